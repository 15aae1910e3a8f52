import { type CSSResultGroup, html, type PropertyValues, unsafeCSS } from 'lit';
import { wrong } from '../../core/errors.js';
import { loop } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import type { Members } from '../../core/members.js';
import { declareClass, isDeclared } from '../../core/meta.js';
import { dataOf, isElement } from '../../core/object-data.js';
import type { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import { startDelivery } from '../../dispatch/key-delivery.js';
import { onEachDocument } from '../../dispatch/documents.js';
import { input } from '../../dispatch/input-state.js';
import type { QKeyEvent } from '../../dispatch/key-event.js';
import { findKeyBinding, type KeyBinding } from '../../dispatch/key-table.js';
import type { QEnterEvent, QMouseEvent, QWheelEvent } from '../../dispatch/pointer-events.js';
import { type QFocusEvent, type QHideEvent, type QResizeEvent, type QShowEvent } from '../../dispatch/widget-events.js';
import { floats, isWidget, isWithin, parentInWindow, parentOf, STATE } from '../../dispatch/widget-tree.js';
import { startColorScheme } from '../../theme/color-scheme.js';
import type { QLayout } from '../layouts/layout.js';
import { valueOf } from './arguments.js';
import { childrenOf, childWidgets } from './children.js';
import { underConstruction } from './define.js';
import { ActionsFacet } from './facets/actions.js';
import { addFacets } from './facets/facet.js';
import { FocusFacet } from './facets/focus.js';
import { GeometryFacet } from './facets/geometry.js';
import { LookFacet, restyle, styleSheetChanged } from './facets/look.js';
import { WindowFacet } from './facets/window.js';
import { setTabOrder } from './focus-chain.js';
import { clearFocus, watchFocus } from './focus.js';
import { applyGeometry, observeSize, unobserveSize } from './geometry.js';
import { QObjectElement } from './object-element.js';
import { paintNow } from './paint.js';
import { isHovered, offerMenuKey, onWheel, watchPointer } from './pointer.js';
import { followDom, keepFocus, renderAround, reparent } from './reparent.js';
import { type Policy, QSizePolicy } from './size-policy.js';
import { State, stateOf } from './state.js';
import { isEnabledTo, isHidden, refreshEnabled, setVisible, tell } from './visibility.js';
import { handle } from './widget-handlers.js';
import { widgetMembers } from './widget-members.js';
import styles from './widget.scss?inline';
import { isPopup, rests } from './windows.js';

/** A widget, or any other element for the widget to stand in. */
export type Parent = Element | null;

export interface QWidget
  extends Members<typeof widgetMembers>, ActionsFacet, FocusFacet, GeometryFacet, LookFacet, WindowFacet {}

function start(): void {
  Object.assign(input, { paint: paintNow, menuKey: offerMenuKey, rests, styleSheetChanged });
  startDelivery();
  onEachDocument(watchFocus);
  onEachDocument(watchPointer);
  startColorScheme();
  if (loop.application?.property('styleSheet')) styleSheetChanged();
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
      command: (widget: QWidget) => widget._showWhatsThis(),
    },
  ];

  static {
    addFacets(this, ActionsFacet, FocusFacet, GeometryFacet, LookFacet, WindowFacet);
    declareClass(this, 'QWidget', widgetMembers, {
      toolTip() {
        tell(this, EventType.ToolTipChange);
      },
    });
  }

  /** Puts `second` after `first` in the tab order, and so on for any further widgets. */
  static setTabOrder(...widgets: QWidget[]): void {
    for (const widget of widgets) if (!isWidget(widget)) wrong('a widget', widget, 'setTabOrder()');
    widgets.slice(1).forEach((widget, index) => setTabOrder(widgets[index], widget));
  }

  static keyboardGrabber(): QWidget | null {
    return input.grabber;
  }

  #sizePolicy: QSizePolicy | undefined;
  #direction: Qt.LayoutDirection = Qt.LayoutDirection.LayoutDirectionAuto;

  constructor(parent: Parent = null, flags = 0) {
    super();
    Object.assign(this, { [STATE]: new State(this.attachInternals()) });
    if (!input.paint) start();
    stateOf(this).windowFlags = flags;
    if (parent === null) return;
    const outer = underConstruction.element;
    underConstruction.element = this;
    try {
      QWidget.prototype.setParent.call(this, parent, flags);
    } finally {
      underConstruction.element = outer;
    }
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

  /** As in Qt, a dialog stops being a window unless `flags` says otherwise. */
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
    while (child && !('_install' in child)) child = child.nextElementSibling;
    return child as QLayout | null;
  }

  setLayout(layout: QLayout): void {
    if (!layout?._install) wrong('a layout', layout, 'setLayout()');
    layout._install(this);
  }

  /** With a name it is the DOM's. With a `Qt.WidgetAttribute` it is Qt's. */
  override setAttribute(name: string, value: string): void;
  override setAttribute(attribute: Qt.WidgetAttribute, on?: boolean): void;
  override setAttribute(name: string | number, value: string | boolean = true): void {
    if (typeof name === 'number') (stateOf(this).attributes ??= new Set())[value ? 'add' : 'delete'](name);
    else super.setAttribute(name, value as string);
  }

  testAttribute(attribute: Qt.WidgetAttribute): boolean {
    return !!stateOf(this).attributes?.has(attribute);
  }

  // Visible and enabled

  get visible(): boolean {
    return stateOf(this).shown;
  }

  set visible(visible: boolean) {
    this.setVisible(visible);
  }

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
    if (enabled) stateOf(this).switchedOff = false;
    this.disabled = !enabled;
  }

  get disabled(): boolean {
    return stateOf(this).disabled;
  }

  set disabled(disabled: boolean) {
    stateOf(this).disabled = disabled;
    if (!disabled) this.removeAttribute('disabled');
    refreshEnabled(this);
  }

  isEnabledTo(ancestor: QWidget | null): boolean {
    return isEnabledTo(this, ancestor);
  }

  get focusPolicy(): number {
    return stateOf(this).focusPolicy;
  }

  set focusPolicy(policy: number) {
    const proxy = this.focusProxy();
    stateOf(this).focusPolicy = policy;
    if (proxy) proxy.focusPolicy = policy;
  }

  // Place

  underMouse(): boolean {
    return isHovered(this);
  }

  get sizePolicy(): QSizePolicy {
    return this._sizePolicy._copy();
  }

  set sizePolicy(policy: QSizePolicy) {
    this.#sizePolicy = policy === widgetMembers.sizePolicy.initial ? undefined : policy;
    this.updateGeometry();
  }

  setSizePolicy(...policy: [QSizePolicy] | [horizontal: Policy, vertical: Policy]): void {
    this.sizePolicy = valueOf(QSizePolicy, policy);
  }

  /** Follows the `dir` of the page unless it has been set. */
  get layoutDirection(): Qt.LayoutDirection {
    if (this.#direction !== Qt.LayoutDirection.LayoutDirectionAuto) return this.#direction;
    const inherited =
      this.isConnected && !floats(this) ? Number(getComputedStyle(this).direction === 'rtl') : undefined;
    return (inherited ?? parentOf(this)?.layoutDirection ?? Number(document.dir === 'rtl')) as Qt.LayoutDirection;
  }

  set layoutDirection(direction: Qt.LayoutDirection) {
    const before = this.layoutDirection;
    const announce = (widget: QWidget): void => {
      for (const child of childWidgets(widget))
        if (child.#direction === Qt.LayoutDirection.LayoutDirectionAuto) announce(child);
      tell(widget, EventType.LayoutDirectionChange);
    };
    this.#direction = direction;
    this._css('direction', ['ltr', 'rtl', ''][direction]);
    if (this.layoutDirection !== before) announce(this);
  }

  isRightToLeft(): boolean {
    return this.layoutDirection === Qt.LayoutDirection.RightToLeft;
  }

  // Events

  override event(event: QEvent): boolean {
    return handle(this, event) || super.event(event);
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
    for (const popup of input.popups.slice(input.popups.indexOf(this) + 1).reverse()) popup.close();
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

  enterEvent(_event: QEnterEvent): void {}
  leaveEvent(_event: QEvent): void {}
  focusInEvent(_event: QFocusEvent): void {}
  focusOutEvent(_event: QFocusEvent): void {}
  showEvent(_event: QShowEvent): void {}
  hideEvent(_event: QHideEvent): void {}
  resizeEvent(_event: QResizeEvent): void {}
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
    followDom(this);
  }

  override update(changes?: PropertyValues): void {
    if (!changes) return super.update();
    renderAround(this, () => super.update(changes));
    this.#describe();
  }

  protected override render(): unknown {
    return html`<slot></slot>`;
  }

  /** @internal */
  override _connect(): void {
    super._connect();
    followDom(this);
    // Children that were upgraded first have taken another widget for their parent.
    if (!this.hasUpdated) childWidgets(this).forEach(followDom);
    this.#listen();
    restyle(this);
    keepFocus(this);
  }

  /** @internal */
  override _leave(): void {
    const { focusChild } = stateOf(this);
    if (focusChild) clearFocus(focusChild);
    this.releaseKeyboard();
    reparent(this, null);
  }

  /** @internal Makes a widget a child that lives in the shadow root. The template then gives it its place there. */
  _addPart<T extends QWidget>(part: T): T {
    const self = this as { renderRoot?: HTMLElement | DocumentFragment };
    reparent(part, (self.renderRoot ??= this.createRenderRoot()), { managed: true });
    return part;
  }

  /** @internal The policy itself, not a copy. */
  get _sizePolicy(): QSizePolicy {
    return this.#sizePolicy ?? this._defaultSizePolicy();
  }

  /** @internal The policy of the class. */
  _defaultSizePolicy(): QSizePolicy {
    return widgetMembers.sizePolicy.initial;
  }

  /** @internal Whether to keep a DOM click from the page. `byMouse` is false for one made by a label or a tool. */
  _refusesClick(_click: MouseEvent, _byMouse: boolean): boolean {
    return false;
  }

  /** Resize and wheel events have a cost, so they are only arranged for widgets that could do something with them. */
  #listen(): void {
    const prototype = Object.getPrototypeOf(this) as QWidget;
    const isWatched = !!dataOf(this).filters?.length || (!isDeclared(prototype) && Object.hasOwn(prototype, 'event'));
    if (this.isConnected && (isWatched || this.resizeEvent !== QWidget.prototype.resizeEvent)) observeSize(this);
    if (isWatched || this.wheelEvent !== QWidget.prototype.wheelEvent)
      this.addEventListener('wheel', onWheel, { passive: false });
  }

  /** Tells the browser and assistive technology how the widget takes part. */
  #describe(): void {
    const { field, live, labelText, internals } = stateOf(this);
    const inTabOrder = live && this.focusPolicy & Qt.FocusPolicy.TabFocus && !this.focusProxy();
    const name = this.accessibleName || (field && this.ariaLabel) || labelText?.() || '';
    const description = this.accessibleDescription || this.toolTip;
    if (field) {
      // Any write to the focused element's tabindex forces a layout.
      if (field.getAttribute('tabindex') !== (inTabOrder ? '0' : '-1')) field.tabIndex = inTabOrder ? 0 : -1;
      field.ariaLabel = name || null;
      field.ariaDescription = description || null;
    } else {
      // A negative tabindex takes the children out of the tab order too, so it lasts only while it is needed.
      const holdsFocus = this.hasAttribute('tabindex') && this.matches(':focus');
      this._reflect('tabindex', inTabOrder ? 0 : holdsFocus ? -1 : null);
      this._reflect('aria-label', name || (stateOf(this).perch && this.windowTitle));
      this._reflect('aria-description', description);
      // Only what has a role may have a name. A class's own role is an attribute, which comes first.
      if (name) internals.role = 'group';
    }
    if (dataOf(this).filters) this.#listen();
  }
}
