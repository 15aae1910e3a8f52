import { send } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { bool, type Members, oneOf, property, signal, text } from '../../core/members.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import { dataOf, onDestroyed } from '../../core/object-data.js';
import { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import { Signal, type Slot } from '../../core/signal.js';
import { QFont, toFont } from '../../paint/font.js';
import { icon, type IconSource, type QIcon } from '../../theme/icon.js';
import { wrong } from '../../util/errors.js';
import type { ValueOf } from '../../util/types.js';
import { startDispatcher } from '../dispatcher.js';
import { QShortcutEvent } from '../events/shortcut-event.js';
import {
  keySequence,
  type KeySequenceLike,
  primarySequences,
  QKeySequence,
  sequencesOf,
} from '../keys/key-sequence.js';
import { isReserved } from '../keys/reserved-keys.js';
import { isInContext } from '../shortcuts/shortcut-context.js';
import { ShortcutBinding } from '../shortcuts/shortcut-registry.js';
import { isWidget, type Widget } from '../state/widget-tree.js';
import { QActionEvent, QStatusTipEvent } from './action-events.js';
import type { QActionGroup } from './action-group.js';
import type { Menu } from './menu-type.js';

const ActionEvent = { Trigger: 0, Hover: 1 } as const;
const Priority = { LowPriority: 0, NormalPriority: 128, HighPriority: 256 } as const;

const MenuRole = {
  NoRole: 0,
  TextHeuristicRole: 1,
  ApplicationSpecificRole: 2,
  AboutQtRole: 3,
  AboutRole: 4,
  PreferencesRole: 5,
  QuitRole: 6,
} as const;

type Trigger = [slot?: Slot<[checked: boolean]>] | [receiver: QObject, slot: Slot<[checked: boolean]>];
type Label = [text: string] | [icon: QIcon, text: string];
/** What `addAction()` makes an action from: an icon, the text, a shortcut and a slot. Only the text is needed. */
export type ActionArguments = [...Label, ...Trigger] | [...Label, shortcut: KeySequenceLike, ...Trigger];

export const actionMembers = {
  /** `&` marks the mnemonic. What follows a tab stands in a menu's shortcut column. */
  text: text(),
  icon: icon(),
  /** What a tool button shows. Until it is set, it is the text without `&` and `...`. So is `toolTip`. */
  iconText: text(),
  toolTip: text(),
  statusTip: text(),
  whatsThis: text(),
  /** The first of `shortcuts()`. */
  shortcut: keySequence(),
  shortcutContext: oneOf(Qt.ShortcutContext, Qt.ShortcutContext.WindowShortcut),
  /** Whether holding its keys triggers it again and again. */
  autoRepeat: bool(true),
  checkable: bool(false, 'isCheckable'),
  checked: bool(false, 'isChecked'),
  /** False too while it is hidden, or its group is disabled. */
  enabled: bool(true, 'isEnabled'),
  visible: bool(true, 'isVisible'),
  iconVisibleInMenu: bool(true, 'isIconVisibleInMenu'),
  shortcutVisibleInContextMenu: bool(true, 'isShortcutVisibleInContextMenu'),
  /** With a low one, a tool bar that shows text beside icons leaves this action's text out. */
  priority: oneOf(Priority, Priority.NormalPriority),
  /** For its item in a menu. The traits that are not set are the menu's. */
  font: property<QFont, QFont | string>(new QFont(), (font) =>
    font instanceof QFont || typeof font === 'string' ? toFont(font) : wrong('a QFont', font),
  ),
  /** A hint for the application menu of macOS, which a page cannot reach. */
  menuRole: oneOf(MenuRole, MenuRole.TextHeuristicRole),
  changed: signal(),
  enabledChanged: signal<[enabled: boolean]>(),
  checkableChanged: signal<[checkable: boolean]>(),
  visibleChanged: signal(),
  triggered: signal<[checked: boolean]>(),
  hovered: signal(),
  toggled: signal<[checked: boolean]>(),
};

function stripped(text: string): string {
  return text.replaceAll('...', '').replace(/&(.?)/gsu, '$1').trim();
}

export interface QAction extends Members<typeof actionMembers> {}

/** A command that menus, tool bars and shortcuts share. Its shortcut works in the widgets that it is added to. */
export class QAction extends QObject {
  static readonly ActionEvent = ActionEvent;
  /** A tool bar that shows text beside icons leaves out the text of a low-priority action. */
  static readonly Priority = Priority;
  static readonly MenuRole = MenuRole;

  static {
    function announce(this: QAction): void {
      this._announce();
    }
    declareBuiltIn(this, 'QAction', actionMembers, {
      statusTip: announce,
      whatsThis: announce,
      iconVisibleInMenu: announce,
      shortcutVisibleInContextMenu: announce,
      priority: announce,
      font: announce,
      menuRole: announce,
      shortcutContext() {
        this.#bind(this.shortcuts());
      },
      autoRepeat() {
        this.#bind(this.shortcuts());
      },
      checkable() {
        this._announce();
        this.checkableChanged.emit(this.checkable);
        if (this.#checked) this.toggled.emit(this.checkable);
      },
    });
  }

  /** @internal */
  _group: QActionGroup | null = null;
  readonly #texts = { text: '', iconText: '', toolTip: '' };
  #icon = actionMembers.icon.initial;
  #data: unknown = null;
  #menu: Menu | null = null;
  #separator = false;
  #checked = false;
  /** What was asked for, and what came of it. */
  readonly #wanted = { enabled: true, visible: true };
  #enabled = true;
  #visible = true;
  #binding: ShortcutBinding | undefined;
  /** Weak, so that a lasting action keeps no removed widget alive. */
  #holders: WeakRef<Element>[] = [];

  constructor(parent?: QObject | null);
  constructor(text: string, parent?: QObject | null);
  constructor(icon: QIcon, text: string, parent?: QObject | null);
  constructor(...args: unknown[]) {
    const last = args.at(-1);
    const parent = (typeof last === 'string' ? null : (args.pop() ?? null)) as QObject | null;
    super(parent);
    if (args.length) this.text = args.pop() as string;
    if (args.length) this.icon = args[0] as QIcon;
    onDestroyed(this, () => {
      for (const widget of this.associatedObjects()) widget.removeAction(this);
      this._group?.removeAction(this);
    });
    if (parent?.inherits?.('QActionGroup')) (parent as QActionGroup).addAction(this);
  }

  get text(): string {
    return this.#texts.text || this.#texts.iconText.replaceAll('&', '&&');
  }

  set text(text: string) {
    this.#setText('text', text);
  }

  /** The short text for a tool button. By default it is made from `text`. */
  get iconText(): string {
    return this.#texts.iconText || stripped(this.#texts.text);
  }

  set iconText(text: string) {
    this.#setText('iconText', text);
  }

  /** `iconText` as a button's text. Only an icon text that has been set has a mnemonic; any other `&` is doubled. */
  buttonText(): string {
    return this.#texts.iconText || this.iconText.replaceAll('&', '&&');
  }

  get toolTip(): string {
    return this.#texts.toolTip || stripped(this.#texts.text || this.#texts.iconText);
  }

  set toolTip(text: string) {
    this.#setText('toolTip', text);
  }

  get icon(): QIcon {
    return this.#icon;
  }

  set icon(icon: QIcon | IconSource) {
    this.#icon = icon as QIcon;
    this._announce();
  }

  get shortcut(): QKeySequence {
    return this.#binding?.keys[0] ?? new QKeySequence();
  }

  set shortcut(key: KeySequenceLike) {
    this.setShortcuts(primarySequences(key));
  }

  shortcuts(): QKeySequence[] {
    return [...(this.#binding?.keys ?? [])];
  }

  /** Takes a list, or a standard key for all of its bindings. */
  setShortcuts(keys: KeySequenceLike | readonly KeySequenceLike[]): void {
    const sequences = sequencesOf(keys);
    if (sequences.join('\n') !== this.shortcuts().join('\n')) this.#bind(sequences);
  }

  get checked(): boolean {
    return this.#checked && this.checkable;
  }

  set checked(checked: boolean) {
    if (checked === this.#checked) return;
    this.#checked = checked;
    if (!this.checkable) return;
    this._announce();
    this.toggled.emit(checked);
  }

  get enabled(): boolean {
    return this.#enabled;
  }

  set enabled(enabled: boolean) {
    this.#wanted.enabled = enabled;
    this._refresh();
  }

  get visible(): boolean {
    return this.#visible;
  }

  set visible(visible: boolean) {
    if (visible === this.#wanted.visible) return;
    this.#wanted.visible = visible;
    this._refresh();
  }

  setDisabled(disabled: boolean): void {
    this.enabled = !disabled;
  }

  /** Enables it. */
  resetEnabled(): void {
    this.enabled = true;
  }

  data(): unknown {
    return this.#data;
  }

  setData(data: unknown): void {
    if (data === this.#data) return;
    this.#data = data;
    this._announce();
  }

  isSeparator(): boolean {
    return this.#separator;
  }

  /** A separator with a text is the heading of a section. */
  setSeparator(separator: boolean): void {
    if (separator === this.#separator) return;
    this.#separator = separator;
    this._announce();
  }

  menu(): Menu | null {
    return this.#menu && dataOf(this.#menu).destroyed ? null : this.#menu;
  }

  setMenu(menu: Menu | null): void {
    if (menu !== null && !(isWidget(menu) && menu.inherits('QMenu'))) wrong('a QMenu or null', menu, 'setMenu()');
    this.#menu = menu;
    this._announce();
  }

  actionGroup(): QActionGroup | null {
    return this._group;
  }

  setActionGroup(group: QActionGroup | null): void {
    if (group) return void group.addAction(this);
    if (!this._group) return;
    this._group.removeAction(this);
    this._announce();
  }

  /** The widgets that it has been added to. */
  associatedObjects(): Widget[] {
    return this._holders().filter(isWidget);
  }

  trigger(): void {
    this.activate(ActionEvent.Trigger);
  }

  /** Emits `hovered`. */
  hover(): void {
    this.activate(ActionEvent.Hover);
  }

  toggle(): void {
    this.checked = !this.#checked;
  }

  /** Triggers the action, or emits `hovered`. */
  activate(event: ValueOf<typeof ActionEvent>): void {
    if (event === ActionEvent.Hover) return this.hovered.emit();
    const group = this._group;
    if (!this.#wanted.enabled || group?.enabled === false) return;
    if (this.checkable && !(this.#checked && group?._keeps(this))) this.toggle();
    this.triggered.emit(this.#checked);
  }

  /** Sends the status tip to `receiver`, or to the parent. Returns whether there was either. */
  showStatusText(receiver: QObject | null = this.parent()): boolean {
    if (receiver) send(receiver, new QStatusTipEvent(this.statusTip));
    return !!receiver;
  }

  override event(event: QEvent): boolean {
    if (!(event instanceof QShortcutEvent)) return super.event(event);
    if (!event.isAmbiguous()) this.trigger();
    return true;
  }

  /** @internal The shortcut to show: the first that the browser lets through. Few keyboards have Back or Forward. */
  _shownShortcut(): string {
    const arriving = this.shortcuts().filter((each) => !isReserved(each));
    const key = arriving.find((each) => !/^(Back|Forward)$/.test(`${each}`)) ?? arriving[0];
    return key?.toString(QKeySequence.SequenceFormat.NativeText) ?? '';
  }

  /** @internal The widgets, and the plain elements around a `<qt-action>`. */
  _holders(): Element[] {
    return this.#holders.flatMap((each) => each.deref() ?? []);
  }

  /** @internal */
  _setHeldBy(holder: Element, held: boolean): void {
    this.#holders = this.#holders.filter((each) => (each.deref() ?? holder) !== holder);
    if (held) this.#holders.push(new WeakRef(holder));
  }

  /** @internal Whether its shortcut may fire. In a menu, that depends on where the menu is. */
  _isInContext(context: Qt.ShortcutContext, seen = new Set<QAction>()): boolean {
    if (seen.has(this)) return false;
    seen.add(this);
    return this._holders().some((holder) => {
      const opener = (holder as { menuAction?(): QAction }).menuAction?.();
      return opener ? opener.enabled && opener._isInContext(context, seen) : isInContext(holder, context);
    });
  }

  /** @internal Brings `enabled` and `visible` in line with the wishes and the group. */
  _refresh(): void {
    const [wasEnabled, wasVisible] = [this.#enabled, this.#visible];
    const visible = (this.#visible = this.#wanted.visible && this._group?.visible !== false);
    const enabled = (this.#enabled = visible && this.#wanted.enabled && this._group?.enabled !== false);
    if (enabled === wasEnabled && visible === wasVisible) return;
    if (this.#binding) this.#binding.enabled = enabled;
    this._announce();
    if (enabled !== wasEnabled) this.enabledChanged.emit(enabled);
    if (visible !== wasVisible) this.visibleChanged.emit();
  }

  /** @internal */
  _announce(): void {
    markChanged(this);
    for (const widget of this.associatedObjects()) send(widget, new QActionEvent(EventType.ActionChanged, this));
    this.changed.emit();
  }

  #setText(name: 'text' | 'iconText' | 'toolTip', text: string): void {
    if (text === this.#texts[name]) return;
    this.#texts[name] = text;
    this._announce();
  }

  #bind(keys: QKeySequence[]): void {
    const binding = (this.#binding ??= new ShortcutBinding(this, (context) => this._isInContext(context)));
    binding.hearsAmbiguity = () => false;
    binding.enabled = this.#enabled;
    binding.autoRepeat = this.autoRepeat;
    binding.context = this.shortcutContext;
    binding.bind(keys);
    startDispatcher();
    this._announce();
  }
}

/** Makes an action from the arguments of `addAction()`. `added` runs before the action gets its shortcut. */
export function actionFrom(parent: QObject, args: unknown[], added: (action: QAction) => void): QAction {
  const label = args.splice(0, typeof args[1] === 'string' && typeof args[0] !== 'string' ? 2 : 1);
  if (typeof label.at(-1) !== 'string') wrong('a QAction or its text', label.at(-1), 'addAction()');
  const hasKeys = args[0] !== undefined && !isReceiver(args[0]);
  const keys = hasKeys ? primarySequences(args.shift() as KeySequenceLike) : [];
  const action = new QAction(...(label as [string]), parent);
  if (args[0] !== undefined) action.triggered.connect(...(args as [Slot]));
  added(action);
  action.setShortcuts(keys);
  return action;
}

function isReceiver(value: unknown): boolean {
  return typeof value === 'function' || value instanceof QObject || value instanceof Signal;
}
