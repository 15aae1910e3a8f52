import { type CSSResultGroup, html, LitElement, type PropertyValues, unsafeCSS } from 'lit';
import {
  addPart,
  isPlacedByCode,
  type Parent,
  placeChild,
  setCustomState,
  setDefaultName,
  setHostAttribute,
} from '../../authoring/api.js';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { QSize } from '../../core/geometry.js';
import { bool, flags, geometric, type Members, oneOf, readOnly, signal } from '../../core/members.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import { isDestroyed } from '../../core/object-data.js';
import { destroy } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import { translate } from '../../core/translate.js';
import type { QActionEvent } from '../../dispatch/actions/action-events.js';
import { QAction } from '../../dispatch/actions/action.js';
import { isFloating, isWidget } from '../../dispatch/state/widget-tree.js';
import { QSizePolicy, type QWidget } from '../../kernel/index.js';
import { conceal } from '../../kernel/interfaces/windows.js';
import { splitParent } from '../../util/arguments.js';
import { childElements, removeElement } from '../../util/dom.js';
import { wrong } from '../../util/errors.js';
import { SizeWatcher } from '../../util/size-watcher.js';
import { QToolButton } from '../buttons/tool-button.js';
import { ActionWidgets, widgetActions } from '../shared/action-widgets.js';
import { ActionView } from '../menus/action-view.js';
import { declaredActions, insertDeclared } from '../menus/declared.js';
import { strokeIcon } from '../shared/stroke-icon.js';
import styles from './tool-bar.scss?inline';
import { floatingPosition, setFloatingPosition, toolBarHosts } from './tool-bars/places.js';

/** A main window has these too, for the tool bars that have not been given their own. */
export const toolBarLook = {
  iconSize: geometric(QSize, new QSize(18), 'a QSize'),
  toolButtonStyle: oneOf(Qt.ToolButtonStyle, Qt.ToolButtonStyle.ToolButtonIconOnly),
  iconSizeChanged: signal<[size: QSize]>(),
  toolButtonStyleChanged: signal<[style: Qt.ToolButtonStyle]>(),
};

const members = {
  ...toolBarLook,
  orientation: oneOf(Qt.Orientation, Qt.Orientation.Horizontal),
  /** Whether the user can move it in its main window. */
  movable: bool(true, 'isMovable'),
  /** Where the user may put it. */
  allowedAreas: flags(Qt.ToolBarArea, Qt.ToolBarArea.AllToolBarAreas),
  /** Whether the user can drop it anywhere over its main window. */
  floatable: bool(true, 'isFloatable'),
  floating: readOnly<boolean, 'isFloating'>('isFloating'),
  movableChanged: signal<[movable: boolean]>(),
  allowedAreasChanged: signal<[areas: Qt.ToolBarArea]>(),
  topLevelChanged: signal<[floating: boolean]>(),
  actionTriggered: signal<[action: QAction]>(),
  orientationChanged: signal<[orientation: Qt.Orientation]>(),
  visibilityChanged: signal<[visible: boolean]>(),
};

type Look = Pick<QToolBar, 'iconSize' | 'toolButtonStyle'>;

export interface QToolBar extends Members<typeof members> {}

/** A row or column of buttons for actions, and of other widgets. A button at its end shows what does not fit. */
export class QToolBar extends ActionView {
  static override styles: CSSResultGroup = unsafeCSS(styles);
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, slotAssignment: 'manual' };

  static {
    declareBuiltIn(this, 'QToolBar', members, {
      movable() {
        this.movableChanged.emit(this.movable);
      },
      allowedAreas() {
        this.allowedAreasChanged.emit(this.allowedAreas);
      },
      orientation() {
        this.updateGeometry();
        this.orientationChanged.emit(this.orientation);
      },
    });
  }

  static override defaultSizePolicy(widget: QToolBar): QSizePolicy {
    const { Fixed, Preferred } = QSizePolicy.Policy;
    return widget.orientation === Qt.Orientation.Vertical
      ? new QSizePolicy(Fixed, Preferred)
      : new QSizePolicy(Preferred, Fixed);
  }

  /** What shows each action: a button or a line of the tool bar's, or a slot for one of `#guests`. */
  readonly #items = new Map<QAction, HTMLElement>();
  readonly #guests = new Map<QAction, HTMLElement>();
  readonly #borrowed = new ActionWidgets(this);
  readonly #own: Partial<Look> = {};
  readonly #look: Look = {
    iconSize: toolBarLook.iconSize.initial,
    toolButtonStyle: Qt.ToolButtonStyle.ToolButtonIconOnly,
  };
  #inherited: Look = { ...this.#look };
  readonly #toggle = new QAction(this);
  readonly #more = addPart(this, new QToolButton());
  readonly #row = Object.assign(document.createElement('div'), { part: 'items' });
  readonly #clip = Object.assign(document.createElement('div'), { className: 'clip' });
  /** Measuring changes sizes, which an observer's own callback may not do. */
  readonly #sizes = new SizeWatcher(() => requestAnimationFrame(() => this.#measure()));

  constructor(parent?: Parent);
  constructor(title: string, parent?: Parent);
  constructor(...args: unknown[]) {
    const [parent, [title]] = splitParent(args);
    super(parent);
    this.#clip.append(this.#row);
    this.renderRoot.prepend(this.#clip);
    this.#toggle.checkable = true;
    this.#toggle.triggered.connect((checked) => this.setVisible(checked));
    this.windowTitleChanged.connect((text) => (this.#toggle.text = text));
    this.windowTitle = title as string;
    setDefaultName(this, () => this.windowTitle);
    const icon = strokeIcon('M6 7l5 5-5 5M13 7l5 5-5 5');
    Object.assign(this.#more, {
      objectName: 'qt_toolbar_ext_button',
      icon,
      autoRaise: true,
      checkable: true,
      hidden: true,
      focusPolicy: Qt.FocusPolicy.NoFocus,
    });
    this.#more.toggled.connect(() => this.#measure());
    new MutationObserver(() => this.#adoptChildren()).observe(this, { childList: true });
    this.addController({
      hostConnected: () => queueMicrotask(() => this.#adoptChildren()),
      hostDisconnected: () => this.isConnected || this.#sizes.disconnect(),
    });
  }

  get iconSize(): QSize {
    return this.#look.iconSize;
  }

  set iconSize(size: QSize) {
    this.#own.iconSize = size === toolBarLook.iconSize.initial || !size.isValid() ? undefined : size;
    this._inherit(this.#inherited);
  }

  get toolButtonStyle(): Qt.ToolButtonStyle {
    return this.#look.toolButtonStyle;
  }

  set toolButtonStyle(style: Qt.ToolButtonStyle) {
    this.#own.toolButtonStyle = style;
    this._inherit(this.#inherited);
  }

  get floating(): boolean {
    return !!floatingPosition(this);
  }

  isAreaAllowed(area: Qt.ToolBarArea): boolean {
    return (this.allowedAreas & area) === area;
  }

  /** Returns the action that stands for the widget. Hide or disable that, and the widget follows. */
  addWidget(widget: QWidget): QAction {
    return this.insertWidget(null, widget);
  }

  insertWidget(before: QAction | null, widget: QWidget): QAction {
    if (!isWidget(widget)) wrong('a widget', widget, 'addWidget()');
    placeChild(this, widget);
    const action = this.#actionFor(widget);
    declaredActions.set(widget, action);
    this.insertAction(before, action);
    return action;
  }

  widgetForAction(action: QAction): QWidget | null {
    const item = this.#items.has(action) && (this.#guests.get(action) ?? this.#items.get(action));
    return isWidget(item) ? item : null;
  }

  /** A checkable action that shows and hides the tool bar. */
  toggleViewAction(): QAction {
    return this.#toggle;
  }

  override event(event: QEvent): boolean {
    const type = event.type();
    if (type === EventType.Show || type === EventType.Hide) {
      this.#toggle.checked = !this.isHidden();
      this.visibilityChanged.emit(type === EventType.Show);
    }
    if (type === EventType.ParentChange) {
      setFloatingPosition(this);
      markChanged(this);
    }
    return super.event(event);
  }

  override actionEvent(event: QActionEvent): void {
    super.actionEvent(event);
    const action = event.action();
    const [item, guest] = [this.#items.get(action), this.#guests.get(action)];
    if (guest?.parentNode === this) conceal(guest, !item || !action.visible);
    if (isWidget(guest) && event.type() === EventType.ActionChanged) guest.enabled = action.enabled;
    if (item && !guest && action.isSeparator() !== (item.role === 'separator')) {
      this._follow(action, false);
      this._follow(action, true);
    }
    if (item) this.#items.get(action)!.hidden = !action.visible;
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    super.update(changes);
    if (!changes) return;
    const vertical = this.orientation === Qt.Orientation.Vertical;
    setCustomState(this, 'vertical', vertical);
    setHostAttribute(this, 'role', 'toolbar');
    setHostAttribute(this, 'aria-orientation', vertical ? 'vertical' : null);
    this.#more.text = translate('QToolBar', 'More');
    const guests = new Set<Element>(this.#guests.values());
    const rest = this.renderRoot.querySelector<HTMLSlotElement>('#rest')!;
    rest.assign(...childElements(this).filter((child) => !guests.has(child)));
    for (const [action, guest] of this.#guests) {
      (this.#items.get(action) as HTMLSlotElement | undefined)?.assign(guest);
      const expands =
        isWidget(guest) &&
        guest.sizePolicy[vertical ? 'verticalPolicy' : 'horizontalPolicy']() & QSizePolicy.PolicyFlag.ExpandFlag;
      this.#items.get(action)?.classList.toggle('expands', !!expands);
    }
    this.#sizes.disconnect();
    if (this.isConnected) for (const each of [this.#clip, this.#row]) this.#sizes.observe(each);
  }

  protected override render(): unknown {
    const hasHandle = this.movable && toolBarHosts.has(this.parentNode!);
    const tip = translate('QDockWidget', 'Move');
    return html`<div part="handle" aria-hidden="true" title=${tip} ?hidden=${!hasHandle}></div>
      <slot id="rest"></slot>`;
  }

  /** @internal Takes the main window's look, where it has none of its own. */
  _inherit({ iconSize, toolButtonStyle }: Look): void {
    const before = { ...this.#look };
    this.#inherited = { iconSize, toolButtonStyle };
    this.#look.iconSize = this.#own.iconSize ?? iconSize;
    this.#look.toolButtonStyle = this.#own.toolButtonStyle ?? toolButtonStyle;
    for (const item of this.#items.values()) if (isWidget(item)) Object.assign(item, this.#look);
    if (!this.iconSize.equals(before.iconSize)) this.iconSizeChanged.emit(this.iconSize);
    if (this.toolButtonStyle !== before.toolButtonStyle) this.toolButtonStyleChanged.emit(this.toolButtonStyle);
  }

  /** @internal */
  _itemFor(action: QAction): Element | undefined {
    return this.#items.get(action);
  }

  /** @internal */
  _follow(action: QAction, added: boolean): void {
    const borrowed = added && this.#borrowed.request(action);
    if (borrowed) {
      this.#guests.set(action, borrowed);
      declaredActions.set(borrowed, action);
    }
    const guest = this.#guests.get(action);
    if (!added && this.#borrowed.release(action)) {
      this.#guests.delete(action);
      // A widget that is being deleted is still a child, and must not get an action of its own.
      if (guest!.parentNode !== this) declaredActions.delete(guest!);
    }
    if (added) {
      const item = guest ? document.createElement('slot') : action.isSeparator() ? newLine() : this.#newButton(action);
      const actions = this.actions();
      const next = this.#items.get(actions[actions.indexOf(action) + 1]) ?? null;
      this.#items.set(action, item);
      if (isWidget(item)) placeChild(this.#row, item, next);
      else this.#row.insertBefore(item, next);
      return;
    }
    const item = this.#items.get(action)!;
    this.#items.delete(action);
    if (item instanceof QToolButton) {
      item.removeAction(action);
      destroy(item);
    } else removeElement(item);
  }

  #newButton(action: QAction): QToolButton {
    const button = Object.assign(new QToolButton(), this.#look, {
      autoRaise: true,
      focusPolicy: Qt.FocusPolicy.NoFocus,
    });
    button.setDefaultAction(action);
    button.triggered.connect(this.actionTriggered);
    return button;
  }

  #actionFor(guest: HTMLElement): QAction {
    const action = new QAction(this);
    this.#guests.set(action, guest);
    action.destroyed.connect(() => this.#guests.delete(action));
    return action;
  }

  /** Gives each child that HTML has put here an action, and takes it from each that has left. */
  #adoptChildren(): void {
    if (isDestroyed(this)) return;
    for (const [action, guest] of this.#guests) {
      if (guest.parentNode === this) continue;
      if (declaredActions.get(guest) === action) declaredActions.delete(guest);
      if (widgetActions.has(action)) this.removeAction(action);
      else destroy(action);
    }
    for (const child of childElements(this)) {
      const standsAlone =
        /^qt-(action|menu|shortcut)$/.test(child.localName) ||
        (isWidget(child) && (isFloating(child) || isPlacedByCode(child)));
      if (!standsAlone && !declaredActions.has(child))
        insertDeclared(this, child, this.#actionFor(child as HTMLElement));
    }
    markChanged(this);
  }

  /** Shows the button at the end while the items, on one line, need more room than there is. */
  #measure(): void {
    const [start, end] =
      this.orientation === Qt.Orientation.Vertical ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
    const length = (element: Element): number => {
      const box = element.getBoundingClientRect();
      return box[end] - box[start];
    };
    const items = [...this.#row.children];
    for (const item of items) item.classList.remove('cut');
    setCustomState(this, 'expanded', false);
    setCustomState(this, 'overflows', false);
    const overflows = length(this.#row) > length(this.#clip) + 1;
    if (this.#more.hidden === overflows) this.#more.hidden = !overflows;
    if (!overflows) this.#more.checked = false;
    setCustomState(this, 'overflows', overflows);
    const room = this.#clip.getBoundingClientRect();
    const cut = items.filter((item) => {
      const box = item.getBoundingClientRect();
      return overflows && !this.#more.checked && (box[start] < room[start] - 1 || box[end] > room[end] + 1);
    });
    for (const item of cut) item.classList.add('cut');
    setCustomState(this, 'expanded', this.#more.checked);
  }
}

function newLine(): HTMLElement {
  return Object.assign(document.createElement('div'), { part: 'separator', role: 'separator' });
}
