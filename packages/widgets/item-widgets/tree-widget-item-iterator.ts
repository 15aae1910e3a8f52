import * as Qt from '../../core/qt.js';
import { wrong } from '../../util/errors.js';
import { QTreeWidgetItem } from './tree-widget-item.js';
import type { QTreeWidget } from './tree-widget.js';

type Item = QTreeWidgetItem;

const IteratorFlag = {
  All: 0,
  Hidden: 0x1,
  NotHidden: 0x2,
  Selected: 0x4,
  Unselected: 0x8,
  Selectable: 0x10,
  NotSelectable: 0x20,
  DragEnabled: 0x40,
  DragDisabled: 0x80,
  DropEnabled: 0x100,
  DropDisabled: 0x200,
  HasChildren: 0x400,
  NoChildren: 0x800,
  Checked: 0x1000,
  NotChecked: 0x2000,
  Enabled: 0x4000,
  Disabled: 0x8000,
  Editable: 0x10000,
  NotEditable: 0x20000,
  UserFlag: 0x1000000,
} as const;

/** The flags come in pairs, in this order. The first of a pair wants its trait, and the second refuses it. */
const TRAITS: ((item: Item) => unknown)[] = [
  (item) => item.isHidden(),
  (item) => item.isSelected(),
  (item) => item.flags() & Qt.ItemFlag.ItemIsSelectable,
  (item) => item.flags() & Qt.ItemFlag.ItemIsDragEnabled,
  (item) => item.flags() & Qt.ItemFlag.ItemIsDropEnabled,
  (item) => item.childCount(),
  (item) => item.checkState(0),
  (item) => item.flags() & Qt.ItemFlag.ItemIsEnabled,
  (item) => item.flags() & Qt.ItemFlag.ItemIsEditable,
];

interface Step {
  parent: Item;
  row: number;
  item: Item;
}

/** Walks a tree widget's items, each before its children. Iterate it with `for…of`, or use `value()` and `next()`. */
export class QTreeWidgetItemIterator {
  /** Which items it visits. */
  static readonly IteratorFlag = IteratorFlag;

  readonly #flags: number;
  /** From a top-level item down to the current one. It is empty once the walk is over. */
  #path: Step[] = [];

  /** From an item, the walk goes on to the end of the whole tree. */
  constructor(start: QTreeWidget | Item, flags?: number);
  constructor(other: QTreeWidgetItemIterator);
  constructor(start: QTreeWidget | Item | QTreeWidgetItemIterator, flags: number = IteratorFlag.All) {
    if (start instanceof QTreeWidgetItemIterator) {
      this.#flags = start.#flags;
      this.#path = start.#path.map((step) => ({ ...step }));
      return;
    }
    this.#flags = flags;
    const root = (start instanceof QTreeWidgetItem ? start.treeWidget() : start)?.invisibleRootItem?.();
    if (!root) wrong('a QTreeWidget, or an item that is in one', start, 'QTreeWidgetItemIterator');
    for (let item = start; item instanceof QTreeWidgetItem && item !== root; item = this.#path.at(-1)!.parent) {
      const parent = item.parent() ?? root;
      this.#path.push({ parent, row: parent.indexOfChild(item), item });
    }
    if (!this.#path.reverse().length) this.#enter(root, 0);
    this.#skip(() => this.#forward());
  }

  /** The current item, or null past either end. If the item has been taken out, it is the one that followed. */
  value(): Item | null {
    for (const [depth, step] of this.#path.entries()) {
      const row = step.parent.indexOfChild(step.item);
      if (row >= 0) {
        step.row = row;
        continue;
      }
      this.#path.length = depth;
      this.#enter(step.parent, step.row);
      this.#skip(() => this.#forward());
      break;
    }
    return this.#path.at(-1)?.item ?? null;
  }

  /** Qt's `++` and `+=`. */
  next(count = 1): this {
    const move = (): void => (count < 0 ? this.#back() : this.#forward());
    for (let left = Math.abs(count); left > 0 && this.value(); left--) {
      move();
      this.#skip(move);
    }
    return this;
  }

  /** Qt's `--` and `-=`. */
  previous(count = 1): this {
    return this.next(-count);
  }

  /** The items from the current one on. The loop may take out the item that it is at. */
  *[Symbol.iterator](): Generator<Item, void> {
    const walk = new QTreeWidgetItemIterator(this);
    for (let item = walk.value(); item; item = walk.value()) {
      yield item;
      if (walk.value() === item) walk.next();
    }
  }

  /** Goes to a child, or to what follows the parent if it has no such child. */
  #enter(parent: Item, row: number): void {
    for (;;) {
      const item = parent.child(row);
      if (item) return void this.#path.push({ parent, row, item });
      const above = this.#path.pop();
      if (!above) return;
      [parent, row] = [above.parent, above.row + 1];
    }
  }

  #forward(): void {
    this.#enter(this.#path.at(-1)!.item, 0);
  }

  #back(): void {
    const { parent, row } = this.#path.pop()!;
    if (!row) return;
    this.#enter(parent, row - 1);
    for (let { item } = this.#path.at(-1)!; item.childCount(); { item } = this.#path.at(-1)!) {
      this.#enter(item, item.childCount() - 1);
    }
  }

  #skip(move: () => void): void {
    const fails = (item: Item): boolean =>
      TRAITS.some((has, index) => {
        const pair = (this.#flags >> (2 * index)) & 3;
        return pair && pair & (has(item) ? 2 : 1);
      });
    while (this.#path.length && fails(this.#path.at(-1)!.item)) move();
  }
}
