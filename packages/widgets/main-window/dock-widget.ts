import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import {
  layOutChildren,
  type Parent,
  placeChild,
  setCustomState,
  setDefaultName,
  setHostAttribute,
} from '../../authoring/api.js';
import { EventType } from '../../core/event-type.js';
import type { QChildEvent, QEvent } from '../../core/event.js';
import { QPoint } from '../../core/geometry.js';
import { bool, flags, type Members, signal } from '../../core/members.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import { translate } from '../../core/translate.js';
import { QAction } from '../../dispatch/actions/action.js';
import type { QCloseEvent } from '../../dispatch/events/widget-events.js';
import type { QContextMenuEvent, QMouseEvent } from '../../dispatch/events/pointer-events.js';
import type { KeyBinding } from '../../dispatch/keys/key-table.js';
import { isFloating, isWidget } from '../../dispatch/state/widget-tree.js';
import { QWidget } from '../../kernel/index.js';
import { splitParent } from '../../util/arguments.js';
import { childElements } from '../../util/dom.js';
import { warnOnce, wrong } from '../../util/errors.js';
import { deleteOnHide } from '../shared/late-menu.js';
import { DockOption, dockSupport, DockWidgetFeature } from './dock-support.js';
import styles from './dock-widget.scss?inline';
import { DockDrag } from './docking/dock-drag.js';
import { type DockItem, itemOf, labelOf, titleOf } from './docking/dock-item.js';
import { layoutOf } from './docking/dock-layout.js';
import { createDockMenu } from './docking/dock-menu.js';
import { tabsOf } from './docking/dock-tree.js';
import { PopOut } from './docking/pop-out.js';

const { DockWidgetClosable, DockWidgetMovable, DockWidgetFloatable, DockWidgetVerticalTitleBar } = DockWidgetFeature;
const TITLE_SLOT = 'title-bar';
const DRAG_DISTANCE = 6;

const members = {
  /** Whether it is a window of its own, above its main window. */
  floating: bool(false, 'isFloating'),
  /** What the user may do with it. */
  features: flags(DockWidgetFeature, DockWidgetClosable | DockWidgetMovable | DockWidgetFloatable),
  /** Where the user may put it. */
  allowedAreas: flags(Qt.DockWidgetArea, Qt.DockWidgetArea.AllDockWidgetAreas),
  featuresChanged: signal<[features: number]>(),
  allowedAreasChanged: signal<[areas: Qt.DockWidgetArea]>(),
  topLevelChanged: signal<[floating: boolean]>(),
  poppedOutChanged: signal<[poppedOut: boolean]>(),
  /** Also emitted when its tab comes to the front or goes behind another. */
  visibilityChanged: signal<[visible: boolean]>(),
  dockLocationChanged: signal<[area: Qt.DockWidgetArea]>(),
};

export interface QDockWidget extends Members<typeof members> {}

/**
 * A panel at the side of a QMainWindow, which the user can move, stack with others, float and close.
 * In HTML, `area` gives its side, and `tabbed` puts it behind the dock before it.
 */
export class QDockWidget extends QWidget {
  /** What the user may do with a dock. */
  static readonly DockWidgetFeature = DockWidgetFeature;
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<QDockWidget>[] = [
    { keys: 'F6', description: 'Go to the next dock', command: (dock) => !!itemOf(dock).layout?.cycleFocus(1) },
    {
      keys: 'Shift+F6',
      description: 'Go to the previous dock',
      command: (dock) => !!itemOf(dock).layout?.cycleFocus(-1),
    },
    { keys: ['Ctrl+F10', 'Alt+Shift+F10'], description: "Open the dock's menu", command: (dock) => dock.#openMenu() },
  ];

  static {
    Object.assign(dockSupport, { type: this, layoutOf });
    declareBuiltIn(this, 'QDockWidget', members, {
      features() {
        this.toggleViewAction().enabled = !!(this.features & DockWidgetClosable);
        this.featuresChanged.emit(this.features);
      },
      allowedAreas() {
        this.allowedAreasChanged.emit(this.allowedAreas);
      },
    });
  }

  #toggle: QAction | undefined;
  #widget: QWidget | null | undefined;
  #pressedAt: QPoint | undefined;
  #drag: DockDrag | undefined;

  constructor(parent?: Parent);
  constructor(title: string, parent?: Parent);
  constructor(...args: unknown[]) {
    const [parent, [title]] = splitParent(args);
    super(parent);
    this.windowTitle = title as string;
    setDefaultName(this, () => titleOf(itemOf(this)));
    layOutChildren(this, () => this.updateGeometry());
  }

  get floating(): boolean {
    return isFloating(this);
  }

  set floating(floating: boolean) {
    itemOf(this).setFloating(floating);
  }

  /** As in Qt, a dock behind another's tab counts as visible. */
  override get visible(): boolean {
    return itemOf(this).isBehind ? !!this.parentWidget()?.visible : super.visible;
  }

  override set visible(visible: boolean) {
    this.setVisible(visible);
  }

  override isHidden(): boolean {
    return !itemOf(this).isBehind && super.isHidden();
  }

  override setVisible(visible: boolean): void {
    itemOf(this).setVisible(visible, (shown) => super.setVisible(shown));
  }

  /** Brings its tab to the front, or while it floats, its window. */
  override raise(): void {
    itemOf(this).layout?.raise(itemOf(this));
    if (this.floating) super.raise();
    itemOf(this).popOut?.raise();
  }

  /** Moves it to a browser window of its own. Returns false where the browser blocks that, as it does without a click or key. */
  popOut(): boolean {
    const item = itemOf(this);
    if (!item.layout?.window.visible) throw new Error('popOut(): the dock has to be in a main window that is shown');
    if (item.popOut || PopOut.open(item)) return true;
    warnOnce('popOut(): the browser has blocked the window. Call it from a click or key, and allow pop-ups.');
    return false;
  }

  /** Brings it back to where it was, as closing its browser window does. */
  popIn(): void {
    itemOf(this).popOut?.end();
  }

  isPoppedOut(): boolean {
    return !!itemOf(this).popOut;
  }

  widget(): QWidget | null {
    if (this.#widget === null || this.#widget?.parentNode === this) return this.#widget;
    return this.#children().find((child) => child.slot !== TITLE_SLOT && !child.hidden) ?? null;
  }

  /** The one before it is hidden, and stays a child. */
  setWidget(widget: QWidget | null): void {
    if (widget !== null && !isWidget(widget)) wrong('a widget or null', widget, 'setWidget()');
    if (this.#widget !== widget && this.#widget?.parentNode === this) this.#widget.hide();
    this.#widget = widget;
    if (widget) this.#take(widget, null);
  }

  titleBarWidget(): QWidget | null {
    return this.#children().find((child) => child.slot === TITLE_SLOT) ?? null;
  }

  /** Replaces the title and its buttons. The presses that the widget ignores drag the dock. Null brings them back. */
  setTitleBarWidget(widget: QWidget | null): void {
    if (widget !== null && !isWidget(widget)) wrong('a widget or null', widget, 'setTitleBarWidget()');
    const old = this.titleBarWidget();
    if (old === widget) return;
    old?.hide();
    old?.removeAttribute('slot');
    if (widget) this.#take(widget, TITLE_SLOT);
    markChanged(this);
  }

  isAreaAllowed(area: Qt.DockWidgetArea): boolean {
    return (this.allowedAreas & area) === area;
  }

  /** A checkable action that shows and closes the dock. */
  toggleViewAction(): QAction {
    if (!this.#toggle) {
      this.#toggle = Object.assign(new QAction(this), { checkable: true, checked: this.visible, text: this.#text() });
      this.#toggle.triggered.connect((checked) => this.#toggleView(checked));
      itemOf(this).toggle = this.#toggle;
    }
    return this.#toggle;
  }

  override updateGeometry(): void {
    super.updateGeometry();
    const window = itemOf(this).layout?.window;
    if (window) markChanged(window);
  }

  override event(event: QEvent): boolean {
    const type = event.type();
    // The base constructor sends events too.
    if (!(#toggle in this)) return super.event(event);
    if (type === EventType.Show || type === EventType.Hide) itemOf(this).announce();
    if (type === EventType.Hide) this.#drag?.cancel();
    if (type === EventType.Hide) itemOf(this).popOut?.close();
    if (type === EventType.WindowTitleChange || type === EventType.ModifiedChange) {
      if (this.#toggle) this.#toggle.text = this.#text();
      itemOf(this).popOut?.showTitle();
      this.updateGeometry();
    } else if (type === EventType.ChildAdded || type === EventType.ChildRemoved) {
      const child = (event as QChildEvent).child();
      if (
        isWidget(child) &&
        child.slot === TITLE_SLOT &&
        !(child.parentNode instanceof QDockWidget) &&
        child.parentNode
      )
        child.removeAttribute('slot');
      markChanged(this);
    }
    return super.event(event);
  }

  /** Without DockWidgetClosable it refuses, while its main window is on the screen. */
  override closeEvent(event: QCloseEvent): void | Promise<void> {
    event.setAccepted(itemOf(this).has(DockWidgetClosable) || !this.parentWidget()?.visible);
  }

  override mousePressEvent(event: QMouseEvent): void {
    this.#drag?.cancel();
    this.#pressedAt = this.#drag = undefined;
    const item = itemOf(this);
    if (!this.#isOnTitle(event) || item.popOut || !(item.floats || (item.layout && item.has(DockWidgetMovable))))
      event.ignore();
    else this.#pressedAt = event.globalPos();
  }

  override mouseDoubleClickEvent(event: QMouseEvent): void {
    if (this.#isOnTitle(event) && this.#canToggleFloating()) this.floating = !this.floating;
    else event.ignore();
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    const from = this.#pressedAt;
    if (!from || !event.buttons()) return event.ignore();
    if (!this.#drag && event.globalPos().minus(from).manhattanLength() < DRAG_DISTANCE) return;
    this.#drag ??= new DockDrag(itemOf(this).layout, this.#draggedItems(), from);
    this.#drag.move(event);
  }

  override mouseReleaseEvent(event: QMouseEvent): void {
    const drag = this.#drag;
    if (!this.#pressedAt) event.ignore();
    this.#pressedAt = this.#drag = undefined;
    drag?.release(event);
  }

  /** Its title bar has the main window's menu of docks and tool bars. */
  override contextMenuEvent(event: QContextMenuEvent): void {
    const window = itemOf(this).layout?.window;
    const isOffered = window?.contextMenuPolicy === Qt.ContextMenuPolicy.DefaultContextMenu && this.#isInHeader(event);
    const menu = isOffered && window.createPopupMenu();
    if (menu) deleteOnHide(menu).popup(event.globalPos());
    else event.ignore();
  }

  protected override render(): unknown {
    const item = itemOf(this);
    setHostAttribute(this, 'role', 'region');
    setCustomState(this, 'vertical-title', item.has(DockWidgetVerticalTitleBar));
    setCustomState(this, 'movable', item.floats || item.has(DockWidgetMovable));
    const move = translate('QDockWidget', 'Move');
    const float = item.floats ? translate('QDockWidget', 'Dock') : translate('QDockWidget', 'Float');
    const close = translate('QWidget', 'Close');
    // prettier-ignore
    return html`<div part="header"><slot name="title-bar"><div class="title" @click=${this.#onClick}
      ><span part="title">${titleOf(item)}</span
      ><button part="menu-button" tabindex="-1" title=${move} ?hidden=${!item.layout || !item.has(DockWidgetMovable)}></button
      ><button part="float-button" tabindex="-1" title=${float} ?hidden=${!this.#canToggleFloating()}></button
      ><button part="close-button" tabindex="-1" title=${close} aria-label=${close} ?hidden=${!item.has(DockWidgetClosable)}>×</button
    ></div></slot></div><slot part="content"></slot>`;
  }

  #children(): QWidget[] {
    return childElements(this).filter((child): child is QWidget => isWidget(child) && !isFloating(child));
  }

  #take(widget: QWidget, slot: string | null): void {
    if (slot) widget.slot = slot;
    else widget.removeAttribute('slot');
    placeChild(this, widget);
    if (widget.hidden) widget.show();
    this.updateGeometry();
  }

  #text(): string {
    return labelOf(itemOf(this));
  }

  #toggleView(checked: boolean): void {
    if (checked) {
      this.show();
      this.raise();
      return;
    }
    // Its closeEvent() may refuse.
    const closed = this.close();
    if (closed instanceof Promise) void closed.then(() => itemOf(this).announce());
    else itemOf(this).announce();
  }

  #canToggleFloating(): boolean {
    const item = itemOf(this);
    return item.has(DockWidgetFloatable) && !!item.layout;
  }

  #isInHeader(event: QMouseEvent | QContextMenuEvent): boolean {
    return !!event.nativeEvent()?.composedPath().includes(this.#header());
  }

  #isOnTitle(event: QMouseEvent): boolean {
    const isOnButton = (event.nativeEvent()?.composedPath()[0] as Element | undefined)?.localName === 'button';
    return event.button() === Qt.MouseButton.LeftButton && this.#isInHeader(event) && !isOnButton;
  }

  #header(): HTMLElement {
    return this.renderRoot.querySelector('[part=header]')!;
  }

  #draggedItems(): DockItem[] {
    const item = itemOf(this);
    const isGrouped = !item.floats && item.layout!.window.dockOptions & DockOption.GroupedDragging;
    const others = isGrouped ? (tabsOf(item.group!) as DockItem[]) : [];
    return [item, ...others.filter((each) => each !== item && each.has(DockWidgetMovable))];
  }

  #onClick({ target }: Event): void {
    const { part } = target as Element;
    if (!this.enabled) return;
    if (part.contains('menu-button')) this.#openMenu(target as Element);
    else if (part.contains('float-button')) this.floating = !this.floating;
    else if (part.contains('close-button')) void this.close();
  }

  #openMenu(under: Element = this.#header()): void {
    const { left, right, bottom } = under.getBoundingClientRect();
    const menu = deleteOnHide(createDockMenu(itemOf(this)));
    if (menu.isEmpty()) menu.deleteLater();
    else menu.popup(new QPoint(Math.round(this.isRightToLeft() ? right : left), Math.round(bottom)));
  }
}
