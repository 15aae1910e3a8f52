import { type CSSResultGroup, html, type PropertyValues, unsafeCSS } from 'lit';
import {
  measure,
  type Parent,
  setCustomState,
  setDefaultName,
  setHostAttribute,
  setHostStyle,
  withoutMnemonic,
} from '../../authoring/api.js';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { QPoint } from '../../core/geometry.js';
import { bool, type Members, signal, text } from '../../core/members.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import { isDestroyed, onDestroyed } from '../../core/object-data.js';
import type { QObject } from '../../core/object.js';
import { renderNow } from '../../core/pending-renders.js';
import * as Qt from '../../core/qt.js';
import type { QActionEvent } from '../../dispatch/actions/action-events.js';
import { QAction } from '../../dispatch/actions/action.js';
import type { QKeyEvent } from '../../dispatch/events/key-event.js';
import type { QContextMenuEvent, QHelpEvent, QMouseEvent } from '../../dispatch/events/pointer-events.js';
import type { KeyBinding } from '../../dispatch/keys/key-table.js';
import { isMac, keyboard } from '../../dispatch/keys/platform.js';
import { lastKey } from '../../dispatch/state/key-state.js';
import { isWidget } from '../../dispatch/state/widget-tree.js';
import { activePopup, openPopups } from '../../dispatch/state/window-state.js';
import { QToolTip, type QWidget } from '../../kernel/index.js';
import {
  type Anchor,
  anchorAt,
  boxOf,
  focusQuietly,
  isAppended,
  keepPlaced,
  menuModule,
  positionBy,
  type Side,
  zoomOf,
} from '../../kernel/interfaces/popups.js';
import { icon, type QIcon } from '../../theme/icon.js';
import { splitParent } from '../../util/arguments.js';
import { wrong } from '../../util/errors.js';
import { deleteOnHide } from '../shared/late-menu.js';
import { MenuWidgets } from './menu-widgets.js';
import { withoutSpareSeparators } from './action-view.js';
import { insertDeclared, removeDeclared, whileInside } from './declared.js';
import type { QMenuBar } from './menu-bar.js';
import { renderItem } from './menu-item.js';
import { isSelectable, menuSignals, MenuView } from './menu-view.js';
import styles from './menu.scss?inline';
import { explain, QWhatsThis } from './whats-this.js';

declare module '../../dispatch/actions/menu-type.js' {
  interface ActionTypes {
    menu: QMenu;
  }
}

/** How long the pointer rests on an item before its submenu opens, or another's closes. */
const SUBMENU_DELAY = 225;
/** How far the pointer must go before the release of the press that opened the menu chooses an item. */
const DRAG_DISTANCE = 8;

const members = {
  title: text(),
  icon: icon(),
  /** Whether separators at the ends and side by side are left out. */
  separatorsCollapsible: bool(true),
  toolTipsVisible: bool(),
  aboutToShow: signal(),
  aboutToHide: signal(),
  ...menuSignals,
};

/** The action that the user has chosen, while the menus close and it is triggered. */
let chosen: QAction | null = null;

/** Whether the key points towards submenus. */
function leadsIn(menu: QMenu, event?: QKeyEvent): boolean {
  return (event?.key() === Qt.Key.Key_Left) === menu.isRightToLeft();
}

export interface QMenu extends Members<typeof members> {}

/** A popup list of actions: in a menu bar, on a button, inside another menu or on its own. */
export class QMenu extends MenuView {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  /** A key that none of these takes goes to the menu bar. */
  static override keyBindings: readonly KeyBinding<QMenu>[] = (
    [
      {
        keys: ['Up', 'Down'],
        description: 'Go to the previous or next item',
        command: (menu, event) => menu.#step(event.key() === Qt.Key.Key_Down),
      },
      {
        keys: ['Home', 'End'],
        description: 'Go to the first or last item',
        when: (menu) => menu.#scrolls(),
        command: (menu, event) => menu.#goTo(menu._neighbour(event.key() === Qt.Key.Key_Home, null)),
      },
      {
        keys: ['Right', 'Left'],
        description: 'Open the submenu',
        when: (menu, event) => leadsIn(menu, event) && menu.#isOnSubmenu(),
        command: (menu) => menu.#chooseCurrent(),
      },
      {
        keys: ['Left', 'Right'],
        description: 'Close the submenu',
        when: (menu, event) => !leadsIn(menu, event) && menu.#chain().length > 1,
        command(menu) {
          const outer = menu.#chain()[1];
          menu.hide();
          outer.setFocus();
        },
      },
      { keys: ['Return', 'Enter'], description: 'Choose the item', command: (menu) => menu.#chooseCurrent() },
      {
        keys: 'Space',
        description: 'Choose the item',
        when: () => keyboard.platform !== 'x11',
        command: (menu) => menu.#chooseCurrent(),
      },
      { keys: 'Esc', description: 'Close the menu', command: (menu) => menu.#backOut(true) },
      {
        keys: Qt.Key.Key_Alt,
        description: 'Leave the menu',
        when: () => !isMac(),
        command: (menu) => menu.#backOut(false),
      },
    ] satisfies KeyBinding<QMenu>[]
  )
    .map((row): KeyBinding<QMenu> => ({ ...row, overrides: true }))
    .concat({ description: 'Choose the item with that letter', command: (menu, event) => menu.#goToLetter(event) })
    .map((row) => ({ ...row, anyModifiers: true }));

  static {
    declareBuiltIn(this, 'QMenu', members);
    menuModule.provide({ QMenu: this });
  }

  /** The submenu that an action opens, or null. */
  static menuInAction(action: QAction): QMenu | null {
    return action.menu() as QMenu | null;
  }

  /** Shows the actions in a menu that is destroyed afterwards. */
  static exec(
    actions: readonly QAction[],
    position: QPoint,
    at: QAction | null = null,
    parent: Parent = null,
  ): Promise<QAction | null> {
    const menu = new QMenu(parent);
    menu.addActions(actions);
    return deleteOnHide(menu).exec(position, at);
  }

  readonly #action: QAction = new QAction(this);
  readonly #pictures = new WeakMap<QAction, object>();
  readonly #widgets = new MenuWidgets(this);
  #default: QAction | null = null;
  /** The menu, menu bar or button that has it open. */
  #cause: QWidget | null = null;
  /** Where it was opened, until the pointer has done enough for a release to count. */
  #origin: QPoint | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #onHide: (() => void)[] = [];

  constructor(parent?: Parent);
  constructor(title: string, parent?: Parent);
  constructor(...args: unknown[]) {
    const [parent, [title]] = splitParent(args);
    super(parent, Qt.WindowType.Popup);
    this.mouseTracking = true;
    this.title = title as string;
    this.#action.setMenu(this);
    onDestroyed(this, () => this.visible && this.#hidden());
    setDefaultName(this, () => withoutMnemonic(this.title));
    whileInside(this, (widget) => (widget && !isAppended(this) ? this.#join(widget) : undefined));
  }

  override get title(): string {
    return this.#action.text;
  }

  override set title(title: string) {
    this.#action.text = title;
  }

  get icon(): QIcon {
    return this.#action.icon;
  }

  set icon(icon: QIcon) {
    this.#action.icon = icon;
  }

  /** The action that stands for it in a menu bar or another menu. */
  menuAction(): QAction {
    return this.#action;
  }

  /** A separator with a heading. */
  addSection(text: string): QAction {
    return this.insertSection(null, text);
  }

  insertSection(before: QAction | null, text: string): QAction {
    return Object.assign(this.insertSeparator(before), { text });
  }

  isEmpty(): boolean {
    return !this.actions().some((action) => action.visible && !action.isSeparator());
  }

  defaultAction(): QAction | null {
    return this.#default;
  }

  /** Shows an item in bold. */
  setDefaultAction(action: QAction | null): void {
    this.#default = action;
    markChanged(this);
  }

  /** Highlights an item, and opens its submenu. */
  setActiveAction(action: QAction | null): void {
    this.#goTo(isSelectable(action) ? action : null);
    if (this.visible) this.#openSubmenu(false);
  }

  /** Opens it at a global position, or with the item of `at` there. It moves as far as it must to stay on the screen. */
  popup(position: QPoint, at: QAction | null = null): void {
    if (!(position instanceof QPoint)) wrong('a QPoint', position, 'popup()');
    const anchor = anchorAt(position, this.parentWidget());
    this._show(null, anchor, 'point');
    if (!at || !this.visible) return;
    const raised = position.minus(new QPoint(0, this.actionGeometry(at).y() * zoomOf(this)));
    this.#place(anchorAt(raised, anchor.element), 'beside');
  }

  /** Opens it under a widget, or above where there is no room. `closed` runs once it has closed, or has not opened. */
  popupBelow(widget: QWidget, closed?: () => void): void {
    if (!isWidget(widget)) wrong('a widget', widget, 'popupBelow()');
    this._show(widget, { element: widget }, 'below');
    if (closed && this.visible) this.#onHide.push(closed);
    else closed?.();
  }

  /** Opens it, and resolves with the chosen action, or null, once it has closed. */
  exec(position: QPoint = this.pos, at: QAction | null = null): Promise<QAction | null> {
    this.popup(position, at);
    return new Promise((resolve) => (this.visible ? this.#onHide.push(() => resolve(chosen)) : resolve(null)));
  }

  /** It stays a popup. */
  override setParent(parent: Parent | QObject, flags: number = Qt.WindowType.Popup): void {
    super.setParent(parent, flags);
  }

  override focusNextPrevChild(next: boolean): boolean {
    if (this.visible && !this.#widgets.tabWithin(next)) this.#goTo(this._neighbour(next), next);
    return true;
  }

  override event(event: QEvent): boolean {
    const type = event.type();
    if (type === EventType.Hide) this.#hidden();
    else if (type === EventType.EnabledChange) this.#action.enabled = !this.disabled;
    else if (type === EventType.ToolTip && this.toolTipsVisible && this._current)
      QToolTip.showText(
        (event as QHelpEvent).globalPos(),
        this._current.toolTip,
        this,
        this.actionGeometry(this._current),
      );
    return super.event(event);
  }

  override actionEvent(event: QActionEvent): void {
    super.actionEvent(event);
    if (event.type() === EventType.ActionAdded) this.#widgets.request(event.action());
    else if (event.type() === EventType.ActionRemoved) this.#widgets.release(event.action());
  }

  override keyPressEvent(event: QKeyEvent): void {
    super.keyPressEvent(event);
    if (!event.isAccepted()) this.#bar()?.keyPressEvent(event);
    // These would scroll the page behind the menu.
    if (event.key() === Qt.Key.Key_Space || (event.key() >= Qt.Key.Key_Home && event.key() <= Qt.Key.Key_PageDown))
      event.accept();
  }

  override mousePressEvent(event: QMouseEvent): void {
    if (this._isUnder(event)) {
      this.#origin = null;
      this.#point(this._actionUnder(event));
      return this.#openSubmenu(false);
    }
    const bar = this.#bar();
    if (bar?._actionUnder(event)) bar.mousePressEvent(event);
    else this.#closeAll();
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    if (!this._isUnder(event)) {
      if (!this._open) this.#point(null);
      return this.#bar()?.mouseMoveEvent(event);
    }
    if (this.#origin && event.globalPos().minus(this.#origin).manhattanLength() > DRAG_DISTANCE) this.#origin = null;
    // On the way here, the pointer may have crossed other items of the menus above.
    for (const menu of this.#chain().slice(1)) menu.#returnToSubmenu();
    this.#point(this._actionUnder(event));
  }

  override mouseReleaseEvent(event: QMouseEvent): void {
    const action = this._actionUnder(event);
    if (action && !action.menu() && !this.#widgets.stopsOf(action).length && !this.#origin) this.#choose(action);
  }

  override contextMenuEvent(event: QContextMenuEvent): void {
    event.accept();
  }

  override leaveEvent(_event: QEvent): void {
    if (!this._open) this.#point(null);
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    super.update(changes);
    if (!changes) return;
    setHostAttribute(this, 'role', 'menu');
    this.#showCurrent();
  }

  protected override render(): unknown {
    const inContextMenu = !this.#bar();
    const item = (action: QAction): unknown => {
      if (this.#widgets.get(action)) return this.#widgets.render(action);
      if (!this.#pictures.has(action)) this.#pictures.set(action, {});
      const [active, isDefault] = [action === this._current, action === this.#default];
      const open = this._open === action.menu();
      return renderItem(action, {
        menu: this,
        active,
        open,
        isDefault,
        inContextMenu,
        holder: this.#pictures.get(action)!,
      });
    };
    // The empty title keeps the browser from showing the menu's own as a tool tip.
    return html`<div part="items" role="none" title="">${this._shown().map(item)}</div>
      <slot></slot>`;
  }

  /** @internal */
  _newMenu(title: string): QMenu {
    return new QMenu(title, this);
  }

  /** @internal */
  _shown(): QAction[] {
    const actions = this.actions();
    return this.separatorsCollapsible ? withoutSpareSeparators(actions) : actions.filter((each) => each.visible);
  }

  /** @internal */
  _tipReceiver(): QWidget | null {
    const root = this.#chain().at(-1)!;
    return root.#cause ?? root.parentWidget();
  }

  /** This menu, and those that have it open. */
  #chain(): QMenu[] {
    return [this, ...(this.#cause instanceof QMenu ? this.#cause.#chain() : [])];
  }

  #scrolls(): boolean {
    const { scrollHeight, clientHeight } = this.renderRoot.querySelector('[part=items]')!;
    return scrollHeight > clientHeight;
  }

  /** @internal Code or a shortcut reaches the parents; a choice reaches the menus that it was made through. */
  override _passOn(action: QAction): void {
    super._passOn(action);
    if (chosen === action) return;
    for (let each = this.parentWidget(); each instanceof MenuView; each = each.parentWidget())
      each.triggered.emit(action);
  }

  /** @internal */
  override _hover(action: QAction): void {
    super._hover(action);
    for (const each of this.#causes()) each.hovered.emit(action);
  }

  /** @internal Highlights an item, and closes the submenu of any other. */
  _select(action: QAction | null): void {
    clearTimeout(this.#timer);
    if (this._open !== action?.menu()) this._open?.hide();
    this._highlight(action);
  }

  /** Selects by keyboard. */
  #goTo(action: QAction | null, forward = true): void {
    if (action && action !== this._current && this.visible) this.setFocus(Qt.FocusReason.PopupFocusReason);
    this._select(action);
    renderNow();
    if (this.visible) this.#widgets.enter(action, forward);
    if (action) this._itemFor(action)?.scrollIntoView({ block: 'nearest' });
  }

  /** Opens the item's submenu, or closes the menus and triggers it. */
  #choose(action: QAction): void {
    if (!isSelectable(action)) return;
    if (action.menu()) return this.#openSubmenu(true);
    const causes = this.#causes();
    const position = this.mapToGlobal(this.actionGeometry(action).center());
    const explains = QWhatsThis.inWhatsThisMode();
    const outer = chosen;
    chosen = explains ? null : action;
    this.#closeAll();
    if (explains) explain(action.whatsThis, position);
    else action.trigger();
    chosen = outer;
    if (!explains) for (const each of causes) each.triggered.emit(action);
  }

  /** Closes this menu alone. The keyboard then stays in the menu bar, or leaves it. */
  #backOut(toBar: boolean): void {
    const bar = this.#bar();
    if (toBar && bar && bar === this.#cause) return bar._enter(bar._current);
    this.hide();
    if (!toBar) bar?._giveFocusBack();
  }

  /** @internal Opens it for a menu, a menu bar or a button. */
  _show(cause: QWidget | null, anchor: Anchor, side: Side): void {
    if (cause instanceof QMenu && cause.#chain().includes(this)) return;
    if (this.#cause !== cause) this.hide();
    this.#cause = cause;
    this.aboutToShow.emit();
    if (isDestroyed(this)) return;
    if (cause instanceof MenuView) cause._open = this;
    const { x, y } = boxOf(anchor);
    this.#origin = new QPoint(x, y);
    const mirrored = (cause ?? this).isRightToLeft();
    if (mirrored !== this.isRightToLeft()) this.layoutDirection = cause!.layoutDirection;
    setHostStyle(this, 'direction', mirrored ? 'rtl' : 'ltr');
    setCustomState(this, 'mirrored', mirrored);
    this.move(0, 0);
    markChanged(this);
    this.show();
    if (cause) markChanged(cause);
    this.#place(anchor, side);
    this.#showCurrent();
    addEventListener('blur', this.#closeAll);
  }

  #step(forward: boolean): void {
    const next = this._neighbour(forward);
    if (next !== this.activeAction() || this.#widgets.get(next)) this.#goTo(next);
  }

  #isOnSubmenu(): boolean {
    return isSelectable(this._current) && !!this._current.menu();
  }

  #chooseCurrent(): void {
    const action = this.activeAction();
    if (action) this.#choose(action);
    else this._highlight(this._neighbour(true));
  }

  #goToLetter(event: QKeyEvent): boolean {
    if (this.#widgets.hasFocus()) return false;
    const [action, rival] = this._withMnemonic(event);
    if (action) {
      this._select(isSelectable(action) ? action : null);
      if (!rival || action.menu()) this.#choose(action);
      return true;
    }
    // macOS has no mnemonics, and goes by first letters.
    const starts = (text: string): boolean =>
      withoutMnemonic(text).toLowerCase().startsWith(event.text().toLowerCase());
    const found = isMac() ? this._shown().filter((each) => isSelectable(each) && starts(each.text)) : [];
    if (found.length) this.#goTo(found[found.indexOf(this.activeAction()!) + 1] ?? found[0]);
    return found.length > 0;
  }

  #join(widget: QWidget & { setMenu?(menu: QMenu | null): void }): (() => void) | void {
    if (widget.setMenu) {
      setHostAttribute(this, 'slot', 'menu');
      widget.setMenu(this);
      return () => widget.setMenu!(null);
    }
    if (!('insertSeparator' in widget)) return;
    insertDeclared(widget, this, this.#action);
    return () => removeDeclared(widget, this);
  }

  #place(anchor: Anchor, side: Side): void {
    const place = (box: DOMRect): void => this.move(positionBy(this, box, side, this.isRightToLeft()));
    keepPlaced(this, anchor, place, () => this.hide());
  }

  #bar(): QMenuBar | null {
    const cause = this.#chain().at(-1)!.#cause;
    return cause instanceof MenuView ? (cause as QMenuBar) : null;
  }

  #causes(): MenuView[] {
    return [...this.#chain().slice(1), this.#bar()].filter((each) => each !== null);
  }

  /** Assistive technology follows the DOM's focus, which Qt's focus widget knows nothing of. */
  #showCurrent(): void {
    if (activePopup() !== this || this.#widgets.hasFocus()) return;
    // A text field goes on showing its selection while the mouse works its context menu.
    if (!lastKey() && !this.#chain().at(-1)!.#cause) return;
    focusQuietly((this._itemFor(this._current!) as HTMLElement | undefined) ?? this, Qt.FocusReason.MouseFocusReason);
  }

  /** Follows the pointer. Submenus open and close after a while, so that it can cut across other items. */
  #point(action: QAction | null): void {
    if (!isSelectable(action)) action = null;
    if (action === this._current) return;
    this._highlight(action);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#openSubmenu(false), SUBMENU_DELAY);
  }

  #returnToSubmenu(): void {
    clearTimeout(this.#timer);
    const action = this.actions().find((each) => each.menu() === this._open);
    if (action && action !== this._current) this._highlight(action);
  }

  #openSubmenu(toFirst: boolean): void {
    const menu = this._current?.menu();
    clearTimeout(this.#timer);
    if (this._open !== menu) {
      this._open?.hide();
      if (!menu) return;
      renderNow();
      const element = this._itemFor(this._current!) ?? this;
      const box = (): DOMRect => {
        const [{ x, width }, { y, height }, zoom] = [measure(this), measure(element), zoomOf(this)];
        return new DOMRect(x + 4 * zoom, y - 5 * zoom, width - 8 * zoom, height);
      };
      menu._show(this, { element, box }, 'beside');
    }
    if (toFirst) this._open?._highlight(this._open._neighbour(true, null));
    if (toFirst && this._open) this._open.#widgets.enter(this._open.activeAction(), true);
  }

  readonly #closeAll = (): void => {
    const root = this.#chain().at(-1)!;
    for (const menu of openPopups().toReversed()) {
      if (menu instanceof QMenu && menu.#chain().includes(root)) menu.hide();
    }
  };

  #hidden(): void {
    const cause = this.#cause;
    removeEventListener('blur', this.#closeAll);
    this.aboutToHide.emit();
    this._select(null);
    this.#widgets.leave();
    this.#cause = null;
    for (const action of this.#onHide.splice(0)) action();
    if (!(cause instanceof MenuView) || cause._open !== this) return;
    cause._open = null;
    markChanged(cause);
    if (cause instanceof QMenu) cause.#showCurrent();
    else (cause as QMenuBar)._menuClosed();
  }
}
