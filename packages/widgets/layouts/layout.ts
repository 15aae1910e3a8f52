import { type CSSResultGroup, html, type PropertyValues, unsafeCSS } from 'lit';
import { report, wrong } from '../../core/errors.js';
import { flags, int, type Members, property, toNumber } from '../../core/members.js';
import { declareClass, describe } from '../../core/meta.js';
import { dataOf, isElement } from '../../core/object-data.js';
import { destroy, type QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import { above, floats, isWidget, parentOf, widgetAt } from '../../dispatch/widget-tree.js';
import { valueOf } from '../kernel/arguments.js';
import { walk } from '../kernel/children.js';
import { applyGeometry } from '../kernel/geometry.js';
import { QObjectElement } from '../kernel/object-element.js';
import { reparent, settle } from '../kernel/reparent.js';
import { setState, stateOf } from '../kernel/state.js';
import type { QWidget } from '../kernel/widget.js';
import { type Axis, EXPAND, GROW, isLayout, policyOf, SHRINK } from './growth.js';
import { elementOf, QLayoutItem, QSpacerItem } from './layout-item.js';
import styles from './layout.scss?inline';
import { QMargins, toMargins } from './margins.js';
import { place } from './placing.js';

const members = {
  /** Pixels between items, or -1 for the theme's. */
  spacing: int(-1),
  /** As an attribute it is one number, two, or left, top, right and bottom. */
  contentsMargins: property(new QMargins(), toMargins),
};

/** What code says of an item's place. In HTML each is an attribute of the item, such as `layout-stretch`. */
export type ItemOptions = Record<string, number | undefined>;

const NOT_ITEMS = /^(qt-shortcut|qt-action|template|script|style)$/;
const OPTIONS = ['stretch', 'alignment', 'row', 'column', 'row-span', 'column-span'];
const itemOptions = new WeakMap<Element, ItemOptions>();
const reported = new WeakMap<Element, string>();
const alignmentFlags = flags(Qt.AlignmentFlag);

export interface QLayout extends Omit<Members<typeof members>, 'setContentsMargins'> {}

/** The base of the layouts. A layout is an element, and its items are its children. */
export abstract class QLayout extends QObjectElement {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareClass(this, 'QLayout', members);
  }

  readonly #states = this.attachInternals().states;
  readonly #observer = new MutationObserver((records) => this.#follow(records));
  #margins: QMargins | undefined;
  /** The widget that it was last the layout of. */
  #owner: QWidget | null = null;
  #policies: [number?, number?] = [];

  constructor(parent: QWidget | null = null) {
    super();
    const attributeFilter = ['hidden', ...OPTIONS.map((name) => `layout-${name}`)];
    this.#observer.observe(this, { childList: true, subtree: true, attributeFilter });
    this.addController({ hostConnected: () => this.#attach(), hostDisconnected: () => this.#attach() });
    if (parent !== null) this._install(isWidget(parent) ? parent : wrong('a widget', parent, describe(this)));
  }

  override parent(): QObject | null {
    return isLayout(this.parentNode) ? this.parentNode : this.parentWidget();
  }

  override childObjects(): QObject[] {
    return [...this._items().filter(isLayout), ...super.childObjects()];
  }

  parentWidget(): QWidget | null {
    return widgetAt(above(this));
  }

  addWidget(widget: QWidget): void {
    this._insert(widget);
  }

  addItem(item: QSpacerItem | QLayoutItem): void {
    this._insert(item);
  }

  count(): number {
    return this._items().length;
  }

  isEmpty(): boolean {
    return !this._shownItems().some((item) => !(item instanceof QSpacerItem));
  }

  indexOf(item: Element | QLayoutItem): number {
    return this._numbered().indexOf(elementOf(item) as HTMLElement);
  }

  itemAt(index: number): QLayoutItem | null {
    const element = this._numbered()[index];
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
    if (!this._items().includes(element)) return;
    if (isWidget(element)) reparent(element, this.parentWidget(), { managed: true });
    else element.remove();
    itemOptions.delete(element);
    place(element);
    this._invalidate();
  }

  /** Puts `to` in the place of `from`, in this layout or one inside it. */
  replaceWidget(from: QWidget, to: QWidget): QLayoutItem | null {
    const layout = from.parentNode;
    if (!isLayout(layout) || !this.contains(layout) || from === to) return null;
    const options = OPTIONS.map((name) => [name, layout._option(from, name)] as const);
    layout._insert(to, layout._items().indexOf(from), { ...itemOptions.get(from), ...Object.fromEntries(options) });
    layout.removeWidget(from);
    return new QLayoutItem(from);
  }

  /** Returns whether the item is in this layout. */
  setAlignment(item: Element, alignment: Qt.AlignmentFlag): boolean {
    return this._setOptions(item, { alignment });
  }

  get contentsMargins(): QMargins {
    return this.#margins ?? toMargins(isWidget(this.parentNode) ? 11 : 0);
  }

  set contentsMargins(margins: QMargins) {
    this.#margins = margins === members.contentsMargins.initial ? undefined : margins;
    const sides = [margins.top(), margins.right(), margins.bottom(), margins.left()];
    this._css('padding', this.#margins ? sides.map((each) => `${Math.max(each, 0)}px`).join(' ') : '');
  }

  setContentsMargins(
    ...margins: [QMargins | number | string] | [left: number, top: number, right: number, bottom: number]
  ): void {
    this.contentsMargins = valueOf(QMargins, margins);
  }

  override update(changes?: PropertyValues): void {
    if (changes) {
      const items = this._shownItems();
      this.#states[items.length || this.#owner ? 'delete' : 'add']('empty');
      this.#states[isLayout(this.parentNode) ? 'add' : 'delete']('nested');
      const [across, down] = this._gaps().map((gap) => (gap < 0 ? '' : `${gap}px`));
      this._css('--qt-column-gap', across);
      this._css('--qt-row-gap', down);
      this._arrange(items);
    }
    super.update(changes);
  }

  protected override render(): unknown {
    return html`<slot></slot>`;
  }

  /** @internal Writes the CSS that places the items. */
  abstract _arrange(items: HTMLElement[]): void;

  /** @internal Pixels between columns and between rows, or -1 for what the layout inherits. */
  _gaps(): number[] {
    return [this.spacing, this.spacing];
  }

  /** @internal */
  _alignmentOf(item: Element): number {
    return this._option(item, 'alignment') ?? 0;
  }

  /** @internal */
  override _changed(): void {
    this._invalidate();
  }

  /** @internal Whether the layout can grow and shrink and wants to expand along an axis, as policy flags. */
  _policy(axis: Axis): number {
    this.#follow(this.#observer.takeRecords());
    return (this.#policies[axis] ??= this._combine(this._shownItems(), axis));
  }

  /** @internal */
  _combine(items: HTMLElement[], axis: Axis): number {
    return items.reduce<number>((all, item) => all | (policyOf(item, axis) & (GROW | EXPAND)), SHRINK);
  }

  /** @internal */
  _items(): HTMLElement[] {
    const items: HTMLElement[] = [];
    for (let child = this.firstElementChild; child; child = child.nextElementSibling) {
      if (isWidget(child) ? !floats(child) : !NOT_ITEMS.test(child.localName)) items.push(child as HTMLElement);
    }
    return items;
  }

  /** @internal The items by their index. */
  _numbered(): HTMLElement[] {
    return this._items();
  }

  /** @internal */
  _shownItems(): HTMLElement[] {
    return this._items().filter((item) => !(isWidget(item) ? item.isHidden() : item.hidden));
  }

  /** @internal An option of an item, from code or else from its attribute. */
  _option(item: Element, name: string): number | undefined {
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

  /** @internal */
  _setOptions(item: Element | undefined, options: ItemOptions): boolean {
    if (item?.parentNode !== this) return false;
    itemOptions.set(item, { ...itemOptions.get(item), ...options });
    this._invalidate();
    return true;
  }

  /** @internal Puts an item at an index, where a negative one is the end. */
  _insert(item: Element | QLayoutItem, index = -1, options: ItemOptions = {}): void {
    const element = elementOf(item);
    if (!isElement(element) || element.contains(this))
      wrong('a widget, layout or spacer that does not hold this layout', item, describe(this));
    const before = index < 0 ? null : (this._items().filter((each) => each !== element)[index] ?? null);
    (element.parentNode as Partial<QLayout> | null)?._invalidate?.();
    itemOptions.set(element, options);
    this.#open();
    if (isWidget(element)) {
      reparent(element, this, { before, managed: true });
      applyGeometry(element);
    } else moveWithWidgets(element, () => this.insertBefore(element, before));
    this._invalidate();
  }

  /** @internal Becomes a widget's layout. */
  _install(widget: QWidget): void {
    if (widget.layout() === this) return;
    if (widget.layout())
      throw new Error(`${describe(widget)} has a layout already. Add this one to it with addLayout().`);
    moveWithWidgets(this, () => widget.prepend(this));
    this.#attach();
  }

  /** @internal Something about the items has changed, which may change what this layout wants in turn. */
  _invalidate(): void {
    const wasKnown = this.#policies.length > 0;
    this.#policies = [];
    this.requestUpdate();
    if (!wasKnown && !this.hasUpdated) return;
    if (isLayout(this.parentNode)) this.parentNode._invalidate();
    else this.#owner?.updateGeometry();
  }

  /** @internal The widgets stay with their parent, as in Qt. */
  override _leave(): void {
    const parent = this.parentWidget();
    for (const widget of this._items().filter(isWidget)) {
      if (parent && !dataOf(parent).destroyed) this.removeWidget(widget);
      else destroy(widget);
    }
    super._leave();
    this.#attach();
  }

  /** An empty layout is not displayed, and a widget that moved into it would lose the focus. */
  #open(): void {
    this.#states.delete('empty');
    if (isLayout(this.parentNode)) this.parentNode.#open();
  }

  #follow(records: MutationRecord[]): void {
    const own = records.filter(({ target, type }) => (type === 'childList' ? target : target.parentNode) === this);
    for (const node of own.flatMap(({ removedNodes }) => [...removedNodes])) {
      if (isElement(node) && !isLayout(node.parentNode)) place(node as HTMLElement);
    }
    if (own.length) this._invalidate();
  }

  #attach(): void {
    if (this.hasUpdated) this.requestUpdate();
    const owner = isWidget(this.parentNode) ? this.parentNode : null;
    if (owner === this.#owner) return;
    if (this.#owner) setState(this.#owner, 'laid-out', this.#owner.layout());
    if (owner) setState(owner, 'laid-out', true);
    this.#owner = owner;
    this.#states[owner ? 'add' : 'delete']('outermost');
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
