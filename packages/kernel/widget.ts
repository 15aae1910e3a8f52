import { type CSSResultGroup, html, type PropertyValues, unsafeCSS } from 'lit';
import { loop } from '../core/event-loop.js';
import { EventType } from '../core/event-type.js';
import type { QEvent } from '../core/event.js';
import type { Members } from '../core/members.js';
import { declareBuiltIn } from '../core/meta.js';
import { dataOf } from '../core/object-data.js';
import type { QObject } from '../core/object.js';
import { renderNow } from '../core/pending-renders.js';
import * as Qt from '../core/qt.js';
import type { QRect } from '../core/rect.js';
import { startDispatcher } from '../dispatch/dispatcher.js';
import { attachDocument, onEachDocument } from '../dispatch/documents.js';
import type { QKeyEvent } from '../dispatch/events/key-event.js';
import type { QEnterEvent, QMouseEvent, QWheelEvent } from '../dispatch/events/pointer-events.js';
import type { QFocusEvent, QHideEvent, QResizeEvent, QShowEvent } from '../dispatch/events/widget-events.js';
import { findKeyBinding, type KeyBinding } from '../dispatch/keys/key-table.js';
import {
  applicationLook,
  applicationLookChanged,
  applicationStyleChanged,
} from '../dispatch/state/application-style.js';
import { keyboardGrabber } from '../dispatch/state/focus-state.js';
import {
  isFloating,
  isPopup,
  isWidget,
  isWithin,
  parentInWindow,
  parentOf,
  STATE,
} from '../dispatch/state/widget-tree.js';
import { openPopups } from '../dispatch/state/window-state.js';
import type { QRegion } from '../paint/region.js';
import { registerTokens } from '../paint/tokens.js';
import type { QTabletEvent } from '../dispatch/events/tablet-event.js';
import { startColorScheme } from '../theme/color-scheme.js';
import { isElement } from '../util/dom.js';
import { wrong } from '../util/errors.js';
import { describeToBrowser } from './accessibility.js';
import { arrangeCostlyEvents } from './costly-events.js';
import { setHostStyle } from './element/host.js';
import { QObjectElement } from './element/object-element.js';
import { ActionsFacet } from './facets/actions.js';
import { awaitDrags, DropsFacet } from './facets/drops.js';
import { addFacets } from './facets/facet.js';
import { FocusFacet } from './facets/focus.js';
import { followOverriddenHints, GeometryFacet } from './facets/geometry.js';
import { LookFacet } from './facets/look.js';
import { keepAreaUpdates, PaintFacet, scrollContent, updateArea } from './facets/paint.js';
import { WindowFacet } from './facets/window.js';
import { setTabOrder } from './focus/focus-chain.js';
import { clearFocus } from './focus/focus-widget.js';
import { watchFocus } from './focus/watch-focus.js';
import { applyGeometry } from './geometry/geometry.js';
import { unobservePosition } from './geometry/move-events.js';
import { contentChanged } from './geometry/applied-hints.js';
import { isLayout, renderWatch } from './geometry/layout-managers.js';
import { keepWatchingBorder } from './geometry/parent-borders.js';
import { unobserveSize } from './geometry/resize-events.js';
import { QSizePolicy } from './geometry/size-policy.js';
import type { QLayout } from './layout/layout.js';
import { isPainted, paintNow, pausePainting, requestPaint } from './painting/paint-requests.js';
import { isHovered, watchPointer } from './pointer/pointer.js';
import { tipModule } from './pointer/tip-requests.js';
import { KernelState, stateOf, whileConstructing } from './state.js';
import { announceApplicationLook } from './style/inherited.js';
import { restyle, styleSheetChanged } from './style/restyle.js';
import { childrenOf, childWidgets } from './tree/children.js';
import { isEnabledTo, setDisabled, setEnabled } from './tree/enabled.js';
import { notifyWidget } from './tree/notify.js';
import { showChildrenOver } from './tree/overlay.js';
import { followDom, keepFocus, renderAround, reparent } from './tree/reparent.js';
import { isHidden, reshowInPlace, setVisible, showOncePlaced } from './tree/visibility.js';
import { handleEvent } from './widget-handlers.js';
import { widgetMembers } from './widget-members.js';
import styles from './widget.scss?inline';

/** A widget, or any other element for the widget to stand in. */
export type Parent = Element | null;

export interface QWidget
  extends
    Members<typeof widgetMembers>,
    ActionsFacet,
    DropsFacet,
    FocusFacet,
    GeometryFacet,
    LookFacet,
    PaintFacet,
    WindowFacet {}

const PREFERRED = new QSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred);

let hasStarted = false;

/** Runs when the first widget is made. */
function start(): void {
  hasStarted = true;
  startDispatcher();
  renderWatch.changed = contentChanged;
  onEachDocument(watchFocus);
  onEachDocument(watchPointer);
  onEachDocument(awaitDrags);
  onEachDocument(startColorScheme);
  onEachDocument(registerTokens);
  applicationStyleChanged.connect(() => styleSheetChanged());
  applicationLookChanged.connect(announceApplicationLook);
  if (loop.application?.property('styleSheet') || applicationLook.font || applicationLook.palette) styleSheetChanged();
}

/** The base of all widgets, and a plain container. */
export class QWidget extends QObjectElement {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  /** The class's built-in keys. A subclass's rows are tried before those of its bases. */
  static keyBindings: readonly KeyBinding<never>[] = [
    {
      keys: 'Shift+F1',
      description: 'Show the help',
      when: (widget: QWidget) => !!widget.whatsThis,
      command: (widget: QWidget) =>
        tipModule.use(({ showTip }) => showTip(widget.mapToGlobal(widget._menuPoint()), widget.whatsThis, 'help')),
    },
  ];

  static {
    addFacets(this, ActionsFacet, DropsFacet, FocusFacet, GeometryFacet, LookFacet, PaintFacet, WindowFacet);
    declareBuiltIn(this, 'QWidget', widgetMembers, {
      toolTip() {
        notifyWidget(this, EventType.ToolTipChange);
      },
    });
  }

  protected static override finalize(): void {
    if (this !== QWidget && !Object.hasOwn(this, 'elementStyles')) keepAreaUpdates(this.prototype);
    super.finalize();
  }

  /** Puts `second` after `first` in the tab order, and so on for any further widgets. */
  static setTabOrder(...widgets: QWidget[]): void {
    for (const widget of widgets) if (!isWidget(widget)) wrong('a widget', widget, 'setTabOrder()');
    widgets.slice(1).forEach((widget, index) => setTabOrder(widgets[index], widget));
  }

  /** The size policy of a widget of this class, until it is given another. */
  static defaultSizePolicy(_widget: QWidget): QSizePolicy {
    return PREFERRED;
  }

  /** The widget that has called `grabKeyboard()`, or null. */
  static keyboardGrabber(): QWidget | null {
    return keyboardGrabber();
  }

  #attributes: Set<number> | undefined;
  #direction: Qt.LayoutDirection = Qt.LayoutDirection.LayoutDirectionAuto;

  constructor(parent: Parent = null, flags = 0) {
    super();
    Object.assign(this, { [STATE]: new KernelState(flags) });
    if (!hasStarted) start();
    if (parent !== null) whileConstructing(this, () => QWidget.prototype.setParent.call(this, parent, flags));
  }

  // The tree

  override isWidgetType(): boolean {
    return true;
  }

  override parent(): QWidget | null {
    return parentOf(this);
  }

  parentWidget(): QWidget | null {
    return parentOf(this);
  }

  /** A dialog stops being a window unless `flags` says otherwise, as it does in Qt. */
  override setParent(parent: Parent | QObject, flags = 0): void {
    if (parent !== null && !isElement(parent)) wrong('a widget, an element or null as the parent', parent, 'QWidget');
    if (!isWidget(parent) || parent !== parentOf(this) || flags !== this.windowFlags())
      reparent(this, parent, { flags });
    applyGeometry(this);
  }

  override childObjects(): QObject[] {
    return childrenOf(this);
  }

  isAncestorOf(widget: QWidget | null): boolean {
    return isWithin(widget, this);
  }

  layout(): QLayout | null {
    let child = this.firstElementChild;
    while (child && !isLayout(child)) child = child.nextElementSibling;
    return child as QLayout | null;
  }

  setLayout(layout: QLayout): void {
    if (!isLayout(layout)) wrong('a layout', layout, 'setLayout()');
    layout._install(this);
  }

  /** With a name it is the DOM's. With a `Qt.WidgetAttribute` it is Qt's. */
  override setAttribute(name: string, value: string): void;
  override setAttribute(attribute: Qt.WidgetAttribute, on?: boolean): void;
  override setAttribute(name: string | number, value: string | boolean = true): void {
    if (typeof name === 'number') (this.#attributes ??= new Set())[value ? 'add' : 'delete'](name);
    else super.setAttribute(name ?? wrong('a Qt.WidgetAttribute', name, 'setAttribute()'), value as string);
  }

  testAttribute(attribute: Qt.WidgetAttribute): boolean {
    return !!this.#attributes?.has(attribute);
  }

  // Visible and enabled

  get visible(): boolean {
    return stateOf(this).shown;
  }

  set visible(visible: boolean) {
    // An attribute is read before the window's other attributes and its children are.
    const waits = visible && isFloating(this) && !this.hasUpdated && this.hasAttribute('visible');
    const isEarly = waits || (visible && !this.isConnected);
    if (!waits) this.setVisible(visible);
    if (isEarly) showOncePlaced(this);
  }

  /** Whether it is hidden itself, whatever its parents are. */
  override get hidden(): boolean {
    return stateOf(this).hidden;
  }

  override set hidden(hidden: boolean) {
    if (hidden !== this.hidden) this.setVisible(!hidden);
  }

  setVisible(visible: boolean): void {
    if (!visible || !dataOf(this).destroyed) setVisible(this, visible);
  }

  setHidden(hidden: boolean): void {
    this.setVisible(!hidden);
  }

  show(): void {
    this.setVisible(true);
  }

  hide(): void {
    this.setVisible(false);
  }

  isHidden(): boolean {
    return isHidden(this);
  }

  isVisibleTo(ancestor: QWidget | null): boolean {
    const parent = parentInWindow(this);
    return ancestor
      ? !isHidden(this) && (!parent || parent === ancestor || parent.isVisibleTo(ancestor))
      : this.visible;
  }

  get enabled(): boolean {
    return isEnabledTo(this, null);
  }

  set enabled(enabled: boolean) {
    setEnabled(this, enabled);
  }

  get disabled(): boolean {
    return stateOf(this).disabled;
  }

  set disabled(disabled: boolean) {
    setDisabled(this, disabled);
  }

  isEnabledTo(ancestor: QWidget | null): boolean {
    return isEnabledTo(this, ancestor);
  }

  // Place

  /** Whether the pointer is over it. */
  underMouse(): boolean {
    return isHovered(this);
  }

  /** Follows the `dir` of the page unless it has been set. */
  get layoutDirection(): Qt.LayoutDirection {
    if (this.#direction !== Qt.LayoutDirection.LayoutDirectionAuto) return this.#direction;
    const inherited =
      this.isConnected && !isFloating(this) ? Number(getComputedStyle(this).direction === 'rtl') : undefined;
    return (inherited ?? parentOf(this)?.layoutDirection ?? Number(document.dir === 'rtl')) as Qt.LayoutDirection;
  }

  set layoutDirection(direction: Qt.LayoutDirection) {
    const before = this.layoutDirection;
    const announce = (widget: QWidget): void => {
      for (const child of childWidgets(widget))
        if (child.#direction === Qt.LayoutDirection.LayoutDirectionAuto) announce(child);
      notifyWidget(widget, EventType.LayoutDirectionChange);
    };
    this.#direction = direction;
    setHostStyle(this, 'direction', ['ltr', 'rtl', ''][direction]);
    if (this.layoutDirection !== before) announce(this);
  }

  unsetLayoutDirection(): void {
    this.layoutDirection = Qt.LayoutDirection.LayoutDirectionAuto;
  }

  isLeftToRight(): boolean {
    return !this.isRightToLeft();
  }

  isRightToLeft(): boolean {
    return this.layoutDirection === Qt.LayoutDirection.RightToLeft;
  }

  // Events

  override event(event: QEvent): boolean {
    return handleEvent(this, event) || super.event(event);
  }

  /** Runs the row of `keyBindings` that fits the key, and ignores the key where there is none. */
  keyPressEvent(event: QKeyEvent): void {
    const binding = findKeyBinding(this, event);
    if (binding) event.setAccepted(binding.command(this, event) !== false);
    else if (isPopup(this) && event.key() === Qt.Key.Key_Escape) this.close();
    else event.ignore();
  }

  keyReleaseEvent(event: QKeyEvent): void {
    event.ignore();
  }

  /** A popup closes when the press is outside it. */
  mousePressEvent(event: QMouseEvent): void {
    if (!isPopup(this)) return event.ignore();
    for (const popup of openPopups()
      .slice(openPopups().indexOf(this) + 1)
      .reverse())
      popup.close();
    if (!this.rect.contains(event.pos())) this.close();
  }

  mouseReleaseEvent(event: QMouseEvent): void {
    event.ignore();
  }

  mouseDoubleClickEvent(event: QMouseEvent): void {
    this.mousePressEvent(event);
  }

  mouseMoveEvent(event: QMouseEvent): void {
    event.ignore();
  }

  wheelEvent(event: QWheelEvent): void {
    event.ignore();
  }

  /** Accept the event, or it is followed by a mouse event. */
  tabletEvent(event: QTabletEvent): void {
    event.ignore();
  }

  enterEvent(_event: QEnterEvent): void {}
  leaveEvent(_event: QEvent): void {}
  focusInEvent(_event: QFocusEvent): void {}
  focusOutEvent(_event: QFocusEvent): void {}
  showEvent(_event: QShowEvent): void {}
  hideEvent(_event: QHideEvent): void {}
  resizeEvent(_event: QResizeEvent): void {}
  /** Override it to learn of a change of state, such as being enabled, or another font or language. */
  changeEvent(_event: QEvent): void {}

  // The element

  /** The DOM's: `setFocus()`, and the window is activated too. */
  override focus(options?: FocusOptions): void {
    if (!this.visible) return;
    this.setFocus(options?.preventScroll ? Qt.FocusReason.ActiveWindowFocusReason : undefined);
    this.activateWindow();
  }

  override blur(): void {
    this.clearFocus();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (!this.isConnected) unobserveSize(this);
    if (!this.isConnected) unobservePosition(this);
    pausePainting(this);
    followOverriddenHints(this);
    followDom(this);
  }

  /** Asks for a repaint in the next frame: of the whole widget, or of a rectangle or region. With a Map it is Lit's. */
  override update(changes?: PropertyValues | QRect | QRegion | number, ...rest: number[]): void {
    if (updateArea(this, [changes, ...rest])) return;
    if (!changes) return super.update();
    if (!(changes instanceof Map)) wrong('a QRect, a QRegion or four numbers', changes, 'update()');
    renderAround(this, () => super.update(changes));
    describeToBrowser(this);
    if (dataOf(this).filters || (!isPainted(this) && this.paintEvent !== QWidget.prototype.paintEvent))
      arrangeCostlyEvents(this, QWidget.prototype);
    requestPaint(this);
  }

  /** Like `update()`, but it renders and paints at once. */
  override repaint(...area: [] | [QRect | QRegion] | [x: number, y: number, width: number, height: number]): void {
    if (!updateArea(this, area)) this.requestUpdate();
    renderNow();
    paintNow(this);
  }

  /** Repaints for content that has moved. Without a rectangle, the children move too. */
  override scroll(dx: number, dy: number, rect?: QRect): void;
  /** The DOM's. */
  override scroll(options?: ScrollToOptions): void;
  override scroll(dx?: number | ScrollToOptions, dy = 0, rect?: QRect): void {
    if (typeof dx === 'number') scrollContent(this, dx, dy, rect);
    else super.scroll(dx);
  }

  protected override performUpdate(): void {
    const renders = this.isUpdatePending;
    super.performUpdate();
    // Only now has a subclass's update() put all its slots in place.
    if (renders && this.hasUpdated) showChildrenOver(this);
  }

  protected override render(): unknown {
    return html`<slot></slot>`;
  }

  /** @internal */
  override _connect(): void {
    super._connect();
    if (this.ownerDocument.defaultView) attachDocument(this.ownerDocument);
    followDom(this);
    // Children that were upgraded first have taken another widget for their parent.
    if (!this.hasUpdated) childWidgets(this).forEach(followDom);
    arrangeCostlyEvents(this, QWidget.prototype);
    keepWatchingBorder(this);
    followOverriddenHints(this);
    restyle(this);
    keepFocus(this);
    reshowInPlace(this);
  }

  /** @internal */
  override _restored(): void {
    if (stateOf(this).anchorNode && !this.popover) {
      this.popover = 'manual';
      this.showPopover();
    }
    // Without its tabindex it has lost the DOM's focus.
    if (this.ownerDocument.activeElement === this.ownerDocument.body) keepFocus(this);
  }

  /** @internal */
  override _leave(): void {
    const { focusChild } = stateOf(this);
    if (focusChild) clearFocus(focusChild);
    this.releaseKeyboard();
    reparent(this, null);
  }
}
