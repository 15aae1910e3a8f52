import { type CSSResultGroup, html, type PropertyValues, unsafeCSS } from 'lit';
import { flags, int, type Members, property } from '../../core/members.js';
import { declareBuiltIn, describeObject } from '../../core/meta.js';
import { dataOf } from '../../core/object-data.js';
import { destroy, type QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import { isWidget, parentNodeOf, parentOf, widgetAt } from '../../dispatch/state/widget-tree.js';
import { valueOf } from '../../util/arguments.js';
import { containsNode, insertNode, isElement, removeElement, walk } from '../../util/dom.js';
import { report, wrong } from '../../util/errors.js';
import { toNumber } from '../../util/numbers.js';
import { setCustomState, setHostStyle } from '../element/host.js';
import { QObjectElement } from '../element/object-element.js';
import { invalidateLayout, isLayout, layOutChildren, markAsLayout } from '../geometry/layout-managers.js';
import { QSizePolicy } from '../geometry/size-policy.js';
import { stateOf } from '../state.js';
import { placeChild } from '../tree/containers.js';
import { refreshOverlay } from '../tree/overlay.js';
import { reparent, settle } from '../tree/reparent.js';
import type { QWidget } from '../widget.js';
import { ItemList } from './item-list.js';
import { type Axis, itemPolicy } from './item-policy.js';
import { setItemStyles } from './item-styles.js';
import { elementOf, QLayoutItem, QSpacerItem } from './layout-item.js';
import styles from './layout.scss?inline';
import { QMargins, toMargins } from './margins.js';

const members = {
  /** Pixels between items, or -1 for the theme's. */
  spacing: int(-1),
  /** As an attribute it is one number, two, or left, top, right and bottom. */
  contentsMargins: property(new QMargins(), toMargins),
};

/** What code says of an item's place. In HTML each is an attribute of the item, such as `layout-stretch`. */
export type ItemOptions = Record<string, number | undefined>;

const OPTIONS = ['stretch', 'alignment', 'row', 'column', 'row-span', 'column-span'];
const itemOptions = new WeakMap<Element, ItemOptions>();
const reported = new WeakMap<Element, string>();
const alignmentFlags = flags(Qt.AlignmentFlag);

export interface QLayout extends Omit<Members<typeof members>, 'setContentsMargins'> {}

/** The base of the layouts. A layout is an element, its items are its children, and CSS places them. */
export abstract class QLayout extends QObjectElement {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QLayout', members);
    markAsLayout(this.prototype);
  }

  readonly #observer = new MutationObserver((records) => this.#follow(records));
  readonly #items = new ItemList(this);
  #margins: QMargins | undefined;
  /** The widget that it was last the layout of. */
  #owner: QWidget | null = null;
  #policies: [number?, number?] = [];

  constructor(parent: QWidget | null = null) {
    super();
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
    this.insertElement(widget);
  }

  addItem(item: QSpacerItem | QLayoutItem): void {
    this.insertElement(item);
  }

  count(): number {
    return this.itemElements().length;
  }

  isEmpty(): boolean {
    return !this.#shownItems().some((item) => !(item instanceof QSpacerItem));
  }

  indexOf(item: Element | QLayoutItem): number {
    return this.indexedElements().indexOf(elementOf(item) as HTMLElement);
  }

  itemAt(index: number): QLayoutItem | null {
    const element = this.indexedElements()[index];
    return element ? new QLayoutItem(element) : null;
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
    if (!this.itemElements().includes(element)) return;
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
    return new QLayoutItem(from);
  }

  /** Returns whether the item is in this layout. */
  setAlignment(item: Element, alignment: Qt.AlignmentFlag): boolean {
    return this.setItemOptions(item, { alignment });
  }

  get contentsMargins(): QMargins {
    return this.#margins ?? toMargins(isWidget(this.parentNode) ? 11 : 0);
  }

  set contentsMargins(margins: QMargins) {
    this.#margins = margins === members.contentsMargins.initial ? undefined : margins;
    const sides = [margins.top(), margins.right(), margins.bottom(), margins.left()];
    setHostStyle(this, 'padding', this.#margins ? sides.map((each) => `${Math.max(each, 0)}px`).join(' ') : '');
  }

  setContentsMargins(
    ...margins: [QMargins | number | string] | [left: number, top: number, right: number, bottom: number]
  ): void {
    this.contentsMargins = valueOf(QMargins, margins);
  }

  override update(changes?: PropertyValues): void {
    if (changes) {
      const items = this.#shownItems();
      setCustomState(this, 'empty', !items.length && !this.#owner);
      setCustomState(this, 'nested', isLayout(this.parentNode));
      const [across, down] = this.itemGaps().map((gap) => (gap < 0 ? '' : `${gap}px`));
      setHostStyle(this, '--qt-column-gap', across);
      setHostStyle(this, '--qt-row-gap', down);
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
    return (this.#policies[axis] ??= this.combineItemPolicies(this.#shownItems(), axis));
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
    return this.itemElements().filter((item) => !(isWidget(item) ? item.isHidden() : item.hidden));
  }

  /** An option of an item, from code or else from its attribute. */
  protected itemOption(item: Element, name: string): number | undefined {
    const given = itemOptions.get(item)?.[name];
    const text = given === undefined ? item.getAttribute(`layout-${name}`) : null;
    if (text === null) return given;
    try {
      return name === 'alignment' ? alignmentFlags.convert(text as never) : toNumber(text);
    } catch (error) {
      const message = `<${item.localName} layout-${name}> ${(error as Error).message}`;
      if (reported.get(item) !== message) report(new TypeError(message));
      reported.set(item, message);
      return undefined;
    }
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
    itemOptions.set(element, options);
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

  #attach(): void {
    if (this.hasUpdated) this.requestUpdate();
    refreshOverlay(this);
    const owner = isWidget(this.parentNode) ? this.parentNode : null;
    if (owner === this.#owner) return;
    if (this.#owner) setCustomState(this.#owner, 'laid-out', this.#owner.layout());
    if (owner) setCustomState(owner, 'laid-out', true);
    this.#owner = owner;
    setCustomState(this, 'outermost', owner);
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
