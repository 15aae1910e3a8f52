import { type CSSResultGroup, html, type PropertyValues, unsafeCSS } from 'lit';
import { int, type Members, oneOf, property } from '../../core/members.js';
import { declareBuiltIn, metaOf, describeObject } from '../../core/meta.js';
import { dataOf } from '../../core/object-data.js';
import { destroy, type QObject } from '../../core/object.js';
import type * as Qt from '../../core/qt.js';
import { isWidget, parentNodeOf, parentOf, widgetAt } from '../../dispatch/state/widget-tree.js';
import { valueOf } from '../../util/arguments.js';
import { containsNode, insertNode, isElement, removeElement, walk } from '../../util/dom.js';
import { wrong } from '../../util/errors.js';
import { afterUpgrade } from '../../util/upgrades.js';
import { setCustomState, setHostStyle } from '../element/host.js';
import { QObjectElement } from '../element/object-element.js';
import {
  invalidateLayout,
  isLayout,
  layOutChildren,
  markAsLayout,
  onItemLeft,
  placers,
} from '../geometry/layout-managers.js';
import { QSizePolicy } from '../geometry/size-policy.js';
import { stateOf } from '../state.js';
import { placeChild } from '../tree/containers.js';
import { refreshOverlay } from '../tree/overlay.js';
import { reparent, settle } from '../tree/reparent.js';
import type { QWidget } from '../widget.js';
import { ItemList } from './item-list.js';
import { type Axis, itemPolicy } from './item-policy.js';
import { setItemStyles } from './item-styles.js';
import {
  elementOf,
  itemOf,
  LAYOUT_MAXIMUM,
  type QLayoutItem,
  type QSpacerItem,
  takesRoom,
  unlessAligned,
} from './layout-item.js';
import styles from './layout.scss?inline';
import { QMargins, toMargins } from './margins.js';
import { QPoint, QRect, QSize } from '../../core/geometry.js';
import { renderNow } from '../../core/pending-renders.js';
import { followHints, hintsChanged } from '../geometry/applied-hints.js';
import { ownHint, remembered } from '../geometry/size-hints.js';
import { applyConstraint, alignInWidget, SizeConstraint } from './constraints.js';
import { geometryOf, measuredGeometry, placeItem } from './item-geometry.js';
import { type ItemOptions, itemOptions, optionOf } from './item-options.js';
import { type LayoutSizes, stackedSizes } from './layout-sizes.js';
import { listedItems, OwnItems } from './own-items.js';

const members = {
  /** Pixels between items, or -1 for the theme's. */
  spacing: int(-1),
  /** As an attribute it is one number, two, or left, top, right and bottom. */
  contentsMargins: property(new QMargins(), toMargins),
  /** How the layout limits the size of its widget. */
  sizeConstraint: oneOf(SizeConstraint, SizeConstraint.SetDefaultConstraint),
};

const OPTIONS = ['stretch', 'alignment', 'row', 'column', 'row-span', 'column-span'];

export interface QLayout extends Omit<Members<typeof members>, 'setContentsMargins'> {}

/** The base of the layouts. A layout is an element, its items are its children, and CSS places them, unless a subclass's `setGeometry()` does. */
export abstract class QLayout extends QObjectElement {
  /** How a layout limits the size of its widget. */
  static readonly SizeConstraint = SizeConstraint;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QLayout', members, {
      sizeConstraint() {
        this.#followHints();
      },
    });
    markAsLayout(this.prototype);
  }

  readonly #observer = new MutationObserver((records) => this.#follow(records));
  readonly #items = new ItemList(this);
  #margins: QMargins | undefined;
  /** The widget that it was last the layout of. */
  #owner: QWidget | null = null;
  #policies: [number?, number?] = [];
  #menuBar: QWidget | null = null;
  /** Set where a subclass keeps the list of items. */
  readonly #ownItems: OwnItems | undefined;
  /** What `setGeometry()` is being called with. */
  #rect: QRect | undefined;
  #followsHints = false;

  constructor(parent: QWidget | null = null) {
    super();
    const base = QLayout.prototype;
    if (this.setGeometry !== base.setGeometry && this.arrangeItems === base.arrangeItems) {
      placers.set(this, { origin: new QPoint() });
      setCustomState(this, 'places', true);
    }
    if (this.arrangeItems === base.arrangeItems && this.addItem !== base.addItem && this.itemAt !== base.itemAt) {
      this.#ownItems = new OwnItems(this, {
        children: () => this.itemElements(),
        insert: (element) => this.insertElement(element),
        release: (element) => this.#release(element),
      });
      onItemLeft.set(this, (item) => this.#ownItems!.take(item));
    }
    layOutChildren(this, () => this.invalidate());
    const attributeFilter = ['hidden', ...OPTIONS.map((name) => `layout-${name}`)];
    this.#observer.observe(this, { childList: true, subtree: true, attributeFilter });
    this.addController({ hostConnected: () => this.#attach(), hostDisconnected: () => this.#attach() });
    if (parent !== null) this._install(isWidget(parent) ? parent : wrong('a widget', parent, describeObject(this)));
  }

  override parent(): QObject | null {
    return isLayout(this.parentNode) ? this.parentNode : this.parentWidget();
  }

  override childObjects(): QObject[] {
    return [...this.itemElements().filter(isLayout), ...super.childObjects()];
  }

  parentWidget(): QWidget | null {
    return widgetAt(parentNodeOf(this));
  }

  addWidget(widget: QWidget): void {
    this.#ownItems?.forget(widget);
    this.insertElement(widget);
    this.#ownItems?.offer(widget);
  }

  addItem(item: QSpacerItem | QLayoutItem): void {
    this.insertElement(item);
  }

  count(): number {
    return this.itemElements().length;
  }

  isEmpty(): boolean {
    return this.#listed().every((item) => item.isEmpty());
  }

  indexOf(item: Element | QLayoutItem): number {
    const elements: Element[] = this.#ownItems ? listedItems(this).map(elementOf) : this.indexedElements();
    return elements.indexOf(elementOf(item));
  }

  itemAt(index: number): QLayoutItem | null {
    const element = this.indexedElements()[index];
    return element ? itemOf(element) : null;
  }

  takeAt(index: number): QLayoutItem | null {
    const item = this.itemAt(index);
    if (item) this.removeItem(item);
    return item;
  }

  /** The widget stays a child of the layout's widget: hide it, delete it or put it elsewhere. */
  removeWidget(widget: QWidget): void {
    this.removeItem(widget);
  }

  removeItem(item: Element | QLayoutItem): void {
    const element = elementOf(item) as HTMLElement;
    this.#ownItems?.take(element);
    if (this.itemElements().includes(element)) this.#release(element);
  }

  #release(element: HTMLElement): void {
    if (isWidget(element)) reparent(element, this.parentWidget(), { managed: true });
    else removeElement(element);
    itemOptions.delete(element);
    setItemStyles(element);
    this.invalidate();
  }

  /** Puts `to` in the place of `from`, in this layout or one inside it. */
  replaceWidget(from: QWidget, to: QWidget): QLayoutItem | null {
    const layout = from.parentNode;
    if (!isLayout(layout) || !containsNode(this, layout) || from === to) return null;
    const options = OPTIONS.map((name) => [name, layout.itemOption(from, name)] as const);
    layout.insertElement(to, layout.itemElements().indexOf(from), {
      ...itemOptions.get(from),
      ...Object.fromEntries(options),
    });
    layout.removeWidget(from);
    return itemOf(from);
  }

  /** Aligns an item, and returns whether it is in this layout. With an alignment alone it aligns the layout itself. */
  setAlignment(...args: [item: Element, alignment: Qt.AlignmentFlag] | [alignment: Qt.AlignmentFlag]): boolean {
    if (args.length === 2) return this.setItemOptions(args[0], { alignment: args[1] });
    itemOptions.set(this, { ...itemOptions.get(this), alignment: args[0] });
    this.invalidate();
    return true;
  }

  alignment(): Qt.AlignmentFlag {
    return optionOf(this, 'alignment') ?? 0;
  }

  /** Puts a widget above the layout, outside its margins. */
  setMenuBar(bar: QWidget | null): void {
    this.#menuBar = bar === null || isWidget(bar) ? bar : wrong('a widget or null', bar, 'setMenuBar()');
    if (bar && this.#owner) placeChild(this.#owner, bar, this);
    this.invalidate();
  }

  menuBar(): QWidget | null {
    return !this.#owner || this.#menuBar?.parentNode === this.#owner ? this.#menuBar : null;
  }

  // A layout is an item too.

  widget(): QWidget | null {
    return null;
  }

  layout(): QLayout | null {
    return this;
  }

  spacerItem(): QSpacerItem | null {
    return null;
  }

  controlTypes(): number {
    return this.#listed().reduce((all, item) => all | item.controlTypes(), 0) || QSizePolicy.ControlType.DefaultType;
  }

  sizeHint(): QSize {
    return this.#sizes().hint.grownBy(this.contentsMargins);
  }

  minimumSize(): QSize {
    return this.#sizes().least.grownBy(this.contentsMargins);
  }

  /** With the frame and the menu bar of its widget. */
  totalSizeHint(): QSize {
    return this.#owner ? ownHint(this.#owner, false) : this.sizeHint();
  }

  /** The least size of the widget that it lays out, with that widget's margins. */
  totalMinimumSize(): QSize {
    return this.#owner ? ownHint(this.#owner, true) : this.minimumSize();
  }

  maximumSize(): QSize {
    const most = this.#sizes().most.grownBy(this.contentsMargins);
    return unlessAligned(most.boundedTo(new QSize(LAYOUT_MAXIMUM)), this.alignment());
  }

  /** The `Qt.Orientation`s along which it wants more than its hint. */
  expandingDirections(): number {
    return placers.has(this) ? 3 : this.#sizes().expands;
  }

  hasHeightForWidth(): boolean {
    return !placers.has(this) && !!this.#sizes().heightForWidth;
  }

  heightForWidth(width: number): number {
    const margins = new QSize(0, 0).grownBy(this.contentsMargins);
    const height = this.#sizes().heightForWidth?.(width - margins.width());
    return height === undefined ? -1 : height + margins.height();
  }

  /** In the coordinates of its widget. */
  geometry(): QRect {
    return this.#rect ? new QRect(this.#rect) : geometryOf(this);
  }

  /** A subclass overrides it to place its items, and calls this one first. */
  setGeometry(rect: QRect): void {
    if (!(rect instanceof QRect)) wrong('a QRect', rect, 'QLayout.setGeometry()');
    placeItem(this, rect);
    if (placers.has(this) && placers.has(this.parentNode!)) placers.set(this, { origin: rect.topLeft() });
  }

  /** Its geometry without the margins. */
  contentsRect(): QRect {
    const [left, top, right, bottom] = this.getContentsMargins();
    return this.geometry().adjusted(left, top, -right, -bottom);
  }

  getContentsMargins(): [left: number, top: number, right: number, bottom: number] {
    const margins = this.contentsMargins;
    return [margins.left(), margins.top(), margins.right(), margins.bottom()];
  }

  /** Arranges the items now, rather than before the next frame. Returns whether anything was waiting for that. */
  activate(): boolean {
    if (isLayout(this.parentNode)) return this.parentNode.activate();
    const wasWaiting = this.isUpdatePending;
    this.#prepare();
    renderNow();
    if (!this.isConnected && this.#owner) this.#place(this.#owner.rect);
    return wasWaiting;
  }

  get contentsMargins(): QMargins {
    return this.#margins ?? toMargins(isWidget(this.parentNode) ? 11 : 0);
  }

  set contentsMargins(margins: QMargins) {
    hintsChanged(this);
    this.#margins = margins === members.contentsMargins.initial ? undefined : margins;
    const sides = [margins.top(), margins.right(), margins.bottom(), margins.left()];
    setHostStyle(this, 'padding', this.#margins ? sides.map((each) => `${Math.max(each, 0)}px`).join(' ') : '');
  }

  unsetContentsMargins(): void {
    this.setProperty('contentsMargins', null);
  }

  setContentsMargins(
    ...margins: [QMargins | number | string] | [left: number, top: number, right: number, bottom: number]
  ): void {
    this.contentsMargins = valueOf(QMargins, margins);
  }

  override update(changes?: PropertyValues): void {
    if (changes) {
      const items = this.#shownItems();
      for (const each of [this.parentElement, ...items]) if (!metaOf(each)) afterUpgrade(each, this, QLayout.#upgraded);
      setCustomState(this, 'empty', !items.length && !this.#owner && !this.#ownItems);
      setCustomState(this, 'nested', isLayout(this.parentNode));
      const [across, down] = this.itemGaps().map((gap) => (gap < 0 ? '' : `${gap}px`));
      setHostStyle(this, '--qt-column-gap', across);
      setHostStyle(this, '--qt-row-gap', down);
      alignInWidget(this, this.#owner ? this.alignment() : 0);
      this.arrangeItems(items);
    }
    super.update(changes);
  }

  protected override render(): unknown {
    return html`<slot></slot>`;
  }

  /** Gives the items that show their places, with `setItemStyles()`. Without it, the class's styles alone place them. */
  protected arrangeItems(_items: HTMLElement[]): void {}

  /** Pixels between columns and between rows, or -1 for what the layout inherits. */
  protected itemGaps(): number[] {
    return [this.spacing, this.spacing];
  }

  protected itemAlignment(item: Element): Qt.AlignmentFlag {
    return this.itemOption(item, 'alignment') ?? 0;
  }

  /** @internal */
  override _changed(): void {
    this.invalidate();
  }

  /** @internal `combineItemPolicies()`, remembered. */
  _policy(axis: Axis): number {
    this.#follow(this.#observer.takeRecords());
    if (!placers.has(this)) return (this.#policies[axis] ??= this.combineItemPolicies(this.#shownItems(), axis));
    return this.expandingDirections() & (1 << axis) ? QSizePolicy.Policy.Expanding : QSizePolicy.Policy.Preferred;
  }

  /** What the items need together, for `sizeHint()` and its kin. `gaps` is the spacing in effect, across and down. */
  protected combineItemSizes(items: QLayoutItem[], _gaps?: number[]): LayoutSizes {
    return stackedSizes(items);
  }

  #sizes(): LayoutSizes {
    this.#follow(this.#observer.takeRecords());
    return remembered(this, 'sizes', () => this.combineItemSizes(this.#listed(), this.#gaps()));
  }

  #gaps(): number[] {
    const parent = this.parentNode;
    const token = parseFloat(getComputedStyle(this).getPropertyValue('--qt-spacing'));
    const inherited = isLayout(parent) ? parent.#gaps() : [0, 1].map(() => (token >= 0 ? token : 6));
    return this.itemGaps().map((gap, axis) => (gap < 0 ? inherited[axis] : gap));
  }

  #listed(): QLayoutItem[] {
    return this.#ownItems ? listedItems(this) : this.itemElements().map(itemOf);
  }

  /** Lets the code of a subclass, or a constraint, have its say. Plain layouts need none of this. */
  #followHints(): void {
    const overrides = (...names: (keyof QLayout)[]): boolean =>
      names.some((name) => this[name] !== QLayout.prototype[name]);
    const isSized = placers.has(this) || overrides('sizeHint', 'heightForWidth');
    this.#followsHints ||=
      isSized || overrides('setGeometry', 'minimumSize') || !!this.#ownItems || !!this.sizeConstraint;
    if (!this.#followsHints) return;
    const place = (): void => {
      if (!placers.has(this.parentNode!) && this.checkVisibility()) this.#place(measuredGeometry(this));
    };
    followHints(this, { isSized, prepare: () => this.#prepare(), place: overrides('setGeometry') ? place : undefined });
  }

  #prepare(): void {
    this.#ownItems?.reconcile();
    if (this.#owner) applyConstraint(this, this.#owner);
  }

  #place(rect: QRect): void {
    if (placers.has(this)) placers.set(this, { origin: rect.topLeft() });
    this.#rect = rect;
    try {
      this.setGeometry(new QRect(rect));
    } finally {
      this.#rect = undefined;
    }
  }

  /** Whether the layout can grow, can shrink and wants to expand along an axis, as flags of a size policy. */
  protected combineItemPolicies(items: HTMLElement[], axis: Axis): number {
    const { GrowFlag, ExpandFlag, ShrinkFlag } = QSizePolicy.PolicyFlag;
    return items.reduce<number>((all, item) => all | (itemPolicy(item, axis) & (GrowFlag | ExpandFlag)), ShrinkFlag);
  }

  /** The widgets, layouts, spacers and plain elements that it holds, in the DOM's order. */
  protected itemElements(): HTMLElement[] {
    this.#follow(this.#observer.takeRecords());
    return this.#items.all();
  }

  /** The items by their index. */
  protected indexedElements(): HTMLElement[] {
    return this.itemElements();
  }

  #shownItems(): HTMLElement[] {
    return this.itemElements().filter(takesRoom);
  }

  /** An option of an item, from code or else from its attribute. */
  protected itemOption(item: Element, name: string): number | undefined {
    return optionOf(item, name);
  }

  /** Returns whether the item is in this layout. */
  protected setItemOptions(item: Element | undefined, options: ItemOptions): boolean {
    if (item?.parentNode !== this) return false;
    itemOptions.set(item, { ...itemOptions.get(item), ...options });
    this.invalidate();
    return true;
  }

  /** Puts an item at an index, where a negative one is the end. */
  protected insertElement(item: Element | QLayoutItem, index = -1, options: ItemOptions = {}): void {
    const element = elementOf(item);
    if (!isElement(element) || containsNode(element, this))
      wrong('a widget, layout or spacer that does not hold this layout', item, describeObject(this));
    const others = index < 0 ? [] : this.itemElements();
    const before = (element.parentNode === this ? others.filter((each) => each !== element) : others)[index] ?? null;
    invalidateLayout(element.parentNode);
    const own = isLayout(element) ? itemOptions.get(element)?.alignment : undefined;
    itemOptions.set(element, { ...options, alignment: options.alignment || own || options.alignment });
    this.#open();
    if (isWidget(element)) placeChild(this, element, before);
    else moveWithWidgets(element, () => insertNode(this, element, before));
    this.invalidate();
  }

  /** @internal Becomes a widget's layout. */
  _install(widget: QWidget): void {
    if (widget.layout() === this) return;
    if (widget.layout())
      throw new Error(`${describeObject(widget)} has a layout already. Add this one to it with addLayout().`);
    moveWithWidgets(this, () => insertNode(widget, this, widget.firstChild));
    this.#attach();
  }

  /** Says that something about the items has changed. They are arranged again before the next frame. */
  invalidate(): void {
    const wasKnown = this.#policies.length > 0;
    this.#policies = [];
    this.requestUpdate();
    hintsChanged(this);
    if (!wasKnown && !this.hasUpdated) return;
    if (isLayout(this.parentNode)) this.parentNode.invalidate();
    else this.#owner?.updateGeometry();
  }

  /** @internal The widgets stay with their parent. */
  override _leave(): void {
    const parent = this.parentWidget();
    for (const widget of this.itemElements().filter(isWidget)) {
      if (parent && !dataOf(parent).destroyed) this.removeWidget(widget);
      else destroy(widget);
    }
    super._leave();
    this.#attach();
  }

  /** An empty layout is not displayed, and a widget that moved into it would lose the focus. */
  #open(): void {
    setCustomState(this, 'empty', false);
    if (isLayout(this.parentNode)) this.parentNode.#open();
  }

  #follow(records: MutationRecord[]): void {
    const own = records.filter(({ target, type }) => (type === 'childList' ? target : target.parentNode) === this);
    for (const record of own) this.#items.follow(record);
    for (const node of own.flatMap(({ removedNodes }) => [...removedNodes])) {
      if (isElement(node) && !isLayout(node.parentNode)) setItemStyles(node as HTMLElement);
    }
    if (own.length) this.invalidate();
  }

  static #upgraded(layout: QLayout): void {
    layout.#attach();
    layout.invalidate();
  }

  #attach(): void {
    if (this.hasUpdated) this.requestUpdate();
    refreshOverlay(this);
    this.#followHints();
    const owner = isWidget(this.parentNode) ? this.parentNode : null;
    if (owner === this.#owner) return;
    if (this.#owner) setCustomState(this.#owner, 'laid-out', this.#owner.layout());
    if (owner) setCustomState(owner, 'laid-out', true);
    this.#owner = owner;
    setCustomState(this, 'outermost', owner);
    if (owner && this.#menuBar) placeChild(owner, this.#menuBar, this);
    owner?.updateGeometry();
  }
}

/** Moves an element, and lets the widgets inside it settle under their new parent. */
function moveWithWidgets(element: Element, move: () => void): void {
  const widgets: [widget: QWidget, parent: QWidget | null][] = [];
  walk(element, (each) => !isWidget(each) || !widgets.push([each, parentOf(each)]));
  move();
  for (const [widget, old] of widgets) {
    if (parentOf(widget) !== old) settle(widget, stateOf(widget).knownParent);
  }
}
