import * as Qt from '../../core/qt.js';
import { findNear, insertInto, isSpan } from '../../models/arrays.js';
import { defineRoleMethods, type RoleMethods } from '../../models/item-roles.js';
import { SelectionFlag } from '../../models/item-selection.js';
import { beginChange, endChange } from '../../models/model-change.js';
import { noIndex, type QModelIndex } from '../../models/model-index.js';
import { wrong } from '../../util/errors.js';
import type { TreeModel } from './tree-model.js';
import type { QTreeWidget } from './tree-widget.js';
import { checkFree, type RoleValues, selectIndex, storeRole, valueFor, valueLess } from './widget-items.js';

type Item = QTreeWidgetItem;

const ChildIndicatorPolicy = { ShowIndicator: 0, DontShowIndicator: 1, DontShowIndicatorWhenChildless: 2 } as const;
/** Selectable, checkable, enabled, and open to drags and drops. */
const FLAGS = 61;
const CHECK = Qt.ItemDataRole.CheckStateRole;

export interface QTreeWidgetItem extends RoleMethods<[column: number]> {}

/** A row of a QTreeWidget, with its values for each column, and its children. */
export class QTreeWidgetItem {
  /** When the item has an arrow to expand it. */
  static readonly ChildIndicatorPolicy = ChildIndicatorPolicy;
  /** Values for `type()`. A subclass takes a number from `UserType` up. */
  static readonly ItemType = { Type: 0, UserType: 1000 } as const;

  static {
    defineRoleMethods(
      this.prototype,
      (item, role, column) => item.data(column, role),
      (item, role, value, column) => item.setData(column, role, value),
    );
  }

  /** @internal By column. */
  _values: RoleValues[] = [];
  /** @internal */
  _children: Item[] = [];
  /** @internal */
  _parent: Item | null = null;
  /** @internal Set on a model's root and header items. */
  _owner: TreeModel | null = null;
  /** Where it was last seen, which spares a search. */
  #row = 0;
  /** Where children last came or went. */
  #changedRow = 0;
  #flags = FLAGS;
  /** Set by `setHidden()`, so that the item is hidden again after it has been taken out and put back. */
  #hides = false;
  #policy: number = ChildIndicatorPolicy.DontShowIndicatorWhenChildless;
  readonly #type: number;

  constructor(texts?: readonly string[], type?: number);
  constructor(type: number);
  constructor(parent: QTreeWidget | Item | null, type?: number);
  constructor(parent: QTreeWidget | Item | null, texts: readonly string[], type?: number);
  constructor(parent: QTreeWidget | Item | null, preceding: Item | null, type?: number);
  constructor(...args: unknown[]) {
    const [first, second] = args;
    this.#type = args.find((each) => typeof each === 'number') ?? 0;
    this._values = (args.find(Array.isArray) ?? []).map((text: unknown) => ({ [Qt.ItemDataRole.DisplayRole]: text }));
    const parent = first instanceof QTreeWidgetItem ? first : (first as QTreeWidget | null)?.invisibleRootItem?.();
    if (!parent && first && typeof first !== 'number' && !Array.isArray(first)) {
      wrong('a tree, an item or an array of texts', first, 'QTreeWidgetItem');
    }
    const follows = second instanceof QTreeWidgetItem || second === null;
    parent?.insertChild(follows ? parent.indexOfChild(second) + 1 : parent.childCount(), this);
  }

  type(): number {
    return this.#type;
  }

  /** A copy, with copies of the children. */
  clone(): Item {
    const top = new QTreeWidgetItem();
    const pairs: [Item, Item][] = [[this, top]];
    for (const [item, copy] of pairs) {
      copy._values = item._values.map((values) => ({ ...values }));
      copy.#flags = item.#flags;
      copy.#policy = item.#policy;
      for (const child of item._children) {
        const isPlain = child.clone === QTreeWidgetItem.prototype.clone;
        const childCopy = isPlain ? new QTreeWidgetItem() : child.clone();
        if (isPlain) pairs.push([child, childCopy]);
        copy._splice(copy.childCount(), [childCopy]);
      }
    }
    return top;
  }

  /** Qt's `operator<`, by which the widget sorts. */
  lessThan(other: Item): boolean {
    const column = this.#model()?.sortColumn() ?? 0;
    return valueLess(this.data(column, 0), other.data(column, 0));
  }

  // Values

  columnCount(): number {
    return this._values.length;
  }

  /** With ItemIsAutoTristate, the check state is that of the children. */
  data(column: number, role: Qt.ItemDataRole): unknown {
    if (role !== CHECK || !this.#sumsChecks()) return valueFor(this._values[column], role);
    const states = new Set(this._children.map((child) => child.data(column, CHECK)));
    if (states.has(undefined)) return undefined;
    return states.size > 1 ? Qt.CheckState.PartiallyChecked : [...states][0];
  }

  setData(column: number, role: Qt.ItemDataRole, value: unknown): void {
    if (!(column >= 0)) return;
    if (this._owner?.headerItem === this && column >= this.columnCount()) this._owner.setColumnCount(column + 1);
    const passesDown = role === CHECK && this.#sumsChecks() && value !== Qt.CheckState.PartiallyChecked;
    const changesChildren = passesDown && this.data(column, CHECK) !== value;
    if (passesDown) {
      // The children's changes must not be told as changes of this item, one by one.
      this.#flags &= ~Qt.ItemFlag.ItemIsAutoTristate;
      for (const child of this._children)
        if (child.data(column, CHECK) !== undefined) child.setData(column, CHECK, value);
      this.#flags |= Qt.ItemFlag.ItemIsAutoTristate;
    }
    const roles = storeRole((this._values[column] ??= {}), role, value) ?? (changesChildren ? [role] : undefined);
    if (!roles) return;
    const model = this.#model();
    model?.itemChanged(this, column, roles);
    for (let above = this._parent; role === CHECK && above && above.#sumsChecks(); above = above._parent) {
      model?.itemChanged(above, column, roles);
    }
  }

  /** An item under a disabled one is disabled too. */
  flags(): Qt.ItemFlag {
    for (let above = this._parent; above && !above._owner; above = above._parent) {
      if (!(above.#flags & Qt.ItemFlag.ItemIsEnabled)) return this.#flags & ~Qt.ItemFlag.ItemIsEnabled;
    }
    return this.#flags;
  }

  setFlags(flags: Qt.ItemFlag): void {
    const changes = flags ^ this.#flags;
    this.#flags = flags;
    const changed: Item[] = [];
    for (const pending: Item[] = changes ? [this] : []; pending.length;) {
      const item = pending.pop()!;
      changed.push(item);
      if (changes & Qt.ItemFlag.ItemIsEnabled) for (const child of item._children) pending.push(child);
    }
    for (const item of changed.reverse()) item.emitDataChanged();
  }

  isDisabled(): boolean {
    return !!(this._parent || !this._owner) && !(this.flags() & Qt.ItemFlag.ItemIsEnabled);
  }

  setDisabled(disabled: boolean): void {
    this.setFlags(disabled ? this.#flags & ~Qt.ItemFlag.ItemIsEnabled : this.#flags | Qt.ItemFlag.ItemIsEnabled);
  }

  childIndicatorPolicy(): number {
    return this.#policy;
  }

  /** ShowIndicator lets the user expand an item whose children are added only then. */
  setChildIndicatorPolicy(policy: number): void {
    this.#policy = policy;
    this.treeWidget()?.doItemsLayout();
  }

  protected emitDataChanged(): void {
    this.#model()?.itemChanged(this, -1, []);
  }

  // The tree

  treeWidget(): QTreeWidget | null {
    return this.#model()?.view ?? null;
  }

  /** Null for a top-level item. */
  parent(): Item | null {
    return this._parent?._owner ? null : this._parent;
  }

  childCount(): number {
    return this._children.length;
  }

  child(index: number): Item | null {
    this.#model()?.settle();
    return this._children[index] ?? null;
  }

  indexOfChild(child: Item | null): number {
    this.#model()?.settle();
    return child?._parent === this ? child._row() : -1;
  }

  addChild(child: Item): void {
    this.addChildren([child]);
  }

  addChildren(children: readonly Item[]): void {
    this.insertChildren(this.childCount(), children);
  }

  insertChild(index: number, child: Item): void {
    this.insertChildren(index, [child]);
  }

  insertChildren(index: number, children: readonly Item[]): void {
    if (!(children.length && index >= 0 && index <= this.childCount())) return;
    const seen = new Set([this.#top()]);
    const isTaken = (child: Item): unknown => child._parent ?? child._owner ?? seen.size === seen.add(child).size;
    for (const child of children) checkFree(child, QTreeWidgetItem, 'QTreeWidgetItem', isTaken);
    const model = this.#model();
    if (model) beginChange(model, 'Insert', 'row', model.indexOf(this), index, index + children.length - 1);
    this._splice(index, children);
    if (model) endChange(model, 'InsertRows');
    const arrived = model ? [...children] : [];
    for (const item of arrived) {
      if (item.#hides) item.setHidden(true);
      for (const child of item._children) arrived.push(child);
    }
    model?.sortLater(this);
  }

  removeChild(child: Item): void {
    this.takeChild(this.indexOfChild(child));
  }

  takeChild(index: number): Item | null {
    this.#model()?.settle();
    return this._take(index, 1)[0] ?? null;
  }

  takeChildren(): Item[] {
    return this._take(0, this.childCount());
  }

  /** Sorts the children, but not theirs. It works only in a tree widget. */
  sortChildren(column: number, order: Qt.SortOrder): void {
    this.#model()?.sortUnder([this], column, order);
  }

  // In the widget

  isSelected(): boolean {
    return !!this.treeWidget()?.selectionModel()!.isSelected(this.#index());
  }

  setSelected(selected: boolean): void {
    const tree = this.treeWidget();
    if (tree) selectIndex(tree, this.#index(), selected, SelectionFlag.Rows);
  }

  isExpanded(): boolean {
    return !!this.treeWidget()?.isExpanded(this.#index());
  }

  setExpanded(expanded: boolean): void {
    this.treeWidget()?.setExpanded(this.#index(), expanded);
  }

  isHidden(): boolean {
    return !!this.treeWidget()?.isRowHidden(...this.#place());
  }

  setHidden(hidden: boolean): void {
    this.#hides = hidden && !!this.treeWidget();
    this.treeWidget()?.setRowHidden(...this.#place(), hidden);
  }

  isFirstColumnSpanned(): boolean {
    return !!this.treeWidget()?.isFirstColumnSpanned(...this.#place());
  }

  setFirstColumnSpanned(spans: boolean): void {
    this.treeWidget()?.setFirstColumnSpanned(...this.#place(), spans);
  }

  /** @internal */
  _row(): number {
    const siblings = this._parent!._children;
    if (siblings[this.#row] === this) return this.#row;
    this.#row = findNear([this.#row, this._parent!.#changedRow], (row) => siblings[row] === this);
    if (this.#row < 0) siblings.forEach((sibling, row) => (sibling.#row = row));
    return this.#row;
  }

  /** @internal Puts children in without a signal. */
  _splice(index: number, children: readonly Item[]): void {
    insertInto(this._children, index, children);
    this.#changedRow = index;
    children.forEach((child, offset) => {
      child._parent = this;
      child.#row = index + offset;
    });
  }

  /** @internal */
  _take(first: number, count: number): Item[] {
    if (!isSpan(first, count, this.childCount())) return [];
    const model = this.#model();
    if (model) beginChange(model, 'Remove', 'row', model.indexOf(this), first, first + count - 1);
    const taken = this._children.splice(first, count);
    this.#changedRow = first;
    for (const child of taken) child._parent = null;
    if (model) endChange(model, 'RemoveRows');
    return taken;
  }

  #top(): Item {
    let top = this._parent;
    while (top?._parent) top = top._parent;
    return top ?? this;
  }

  #model(): TreeModel | null {
    return this.#top()._owner;
  }

  #index(): QModelIndex {
    return this.#model()?.indexOf(this) ?? noIndex;
  }

  #place(): [row: number, parent: QModelIndex] {
    return [this.#index().row(), this.#index().parent()];
  }

  #sumsChecks(): boolean {
    return !!(this.#flags & Qt.ItemFlag.ItemIsAutoTristate) && this._children.length > 0;
  }
}
