// A tree as the list of its visible rows. Only items that are expanded, hidden or spanned take memory.
import type { QAbstractItemModel } from '../../../models/abstract-item-model.js';
import { countOf } from '../../../models/model-change.js';
import { noIndex, type QModelIndex } from '../../../models/model-index.js';
import { QPersistentModelIndex, release } from '../../../models/persistent-model-index.js';
import { runsWithout } from '../header/sections.js';
import type { RowChange } from '../model-link.js';
import { Ruler } from './ruler.js';
import { SparseList } from './sparse-list.js';

/** A parent that a walk is going through, and the row that it has come to. */
interface Visit {
  node: Node;
  parent: QModelIndex;
  level: number;
  row: number;
  count: number;
}

export interface Marks {
  isOpen?: boolean;
  isHidden?: boolean;
  isSpanned?: boolean;
  /** Its childless rows count as expanded, as after `expandAll()`, without a node each. */
  opensLeaves?: boolean;
}

export interface Node extends Marks {
  parent?: Node;
  nodes?: SparseList<Node>;
  /** How many visible rows each child takes up, with its descendants. An open node always has one. */
  extents?: Ruler;
}

export interface Located {
  index: QModelIndex;
  depth: number;
  parent: QModelIndex;
  /** The nodes of the parent and of the item. */
  above: Node;
  node?: Node;
}

interface Owner {
  model(): QAbstractItemModel | null;
  rootIndex(): QModelIndex;
}

/** A text that sorts as the rows of a tree do, and starts with that of the parent. */
export function pathOf(index: QModelIndex): string {
  let path = '';
  for (; index.isValid(); index = index.parent()) path = `${index.row()}`.padStart(12) + path;
  return path;
}

const extentOf = (node: Node): number => (node.isHidden ? 0 : 1 + (node.isOpen ? node.extents!.length : 0));

export class TreeRows {
  readonly #owner: Owner;
  #root: Node = {};
  #held: [QModelIndex, Node][] | undefined;

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  get count(): number {
    return this.#top().extents!.length;
  }

  nodeOf(index: QModelIndex, create = false): Node | undefined {
    const rows = [];
    for (; index.isValid(); index = index.parent()) rows.push(index.row());
    let node: Node | undefined = this.#root;
    while (node && rows.length) node = this.#child(node, rows.pop()!, create);
    return node;
  }

  isOpen(index: QModelIndex): boolean {
    if (!index.isValid()) return false;
    const node = this.nodeOf(index);
    return !!(node ? node.isOpen : this.nodeOf(index.parent())?.opensLeaves && !index.model()!.hasChildren(index));
  }

  mark(index: QModelIndex, marks: Marks): void {
    const isOpen = this.isOpen(index);
    const node = Object.assign(this.nodeOf(index, true)!, { isOpen }, marks);
    if (node.isOpen && !node.extents) this.#recount(node, index);
    this.#propagate(node, index);
  }

  /** The visible row of an item, or -1. */
  rowOf(index: QModelIndex): number {
    const root = this.#owner.rootIndex();
    const rows = [];
    for (; index.isValid() && !index.equals(root); index = index.parent()) rows.push(index.row());
    if (!index.equals(root)) return -1;
    let position = -1;
    for (let node: Node | undefined = this.#top(); rows.length;) {
      const row = rows.pop()!;
      if (!node || row >= node.extents!.count || !node.extents!.size(row)) return -1;
      position += node.extents!.position(row) + 1;
      node = node.nodes?.get(row);
      if (!node?.isOpen) node = undefined;
    }
    return position;
  }

  locate(position: number): Located {
    let [above, parent] = [this.#top(), this.#owner.rootIndex()];
    for (let depth = 0; ; depth++) {
      const row = above.extents!.at(position);
      const index = row < 0 ? noIndex : this.#owner.model()!.index(row, 0, parent);
      const node = above.nodes?.get(row);
      position -= above.extents!.position(row) + 1;
      if (position < 0 || !node) return { index, depth, parent, above, node };
      [above, parent] = [node, index];
    }
  }

  /** The runs of siblings that make up the visible rows from `first` to `last`. */
  runs(first: number, last: number): [parent: QModelIndex, first: number, last: number][] {
    const runs: [QModelIndex, number, number][] = [];
    const queue: [Node, QModelIndex, number, number][] = [[this.#top(), this.#owner.rootIndex(), first, last]];
    for (const [node, parent, from, to] of queue) {
      const extents = node.extents!;
      const [top, bottom] = [extents.nearest(from), extents.nearest(to)];
      if (top < 0 || to < 0) continue;
      const special = extents.exceptions(top, bottom);
      const hidden = special.filter((row) => !extents.size(row));
      // The range may start among the descendants of `top`, which then is not in it.
      for (const run of runsWithout(top + Number(extents.position(top) < from), bottom, hidden))
        runs.push([parent, ...run]);
      for (const row of special.filter((each) => extents.size(each))) {
        const start = extents.position(row) + 1;
        queue.push([node.nodes!.get(row)!, this.#owner.model()!.index(row, 0, parent), from - start, to - start]);
      }
    }
    return runs;
  }

  /** Opens what is below an item, down to `depth` levels. Returns the newly opened, in Qt's order for either caller. */
  openBelow(start: QModelIndex, depth: number, listsLeaves: boolean, siblingsFirst: boolean): QModelIndex[] {
    const model = this.#owner.model()!;
    const opened: QModelIndex[] = [];
    const first = this.nodeOf(start, true)!;
    const visit = (node: Node, parent: QModelIndex, level: number): Visit => ({
      node,
      parent,
      level,
      row: 0,
      count: this.#childCount(parent),
    });
    const waiting: Visit[] = [];
    for (let now = depth ? visit(first, start, 1) : undefined; now;) {
      const { node, parent, level } = now;
      if (now.row < now.count) {
        const index = model.index(now.row, 0, parent);
        const hasChildren = model.hasChildren(index);
        const child = this.#child(node, now.row++, hasChildren);
        if (child ? !child.isOpen : listsLeaves && !node.opensLeaves) opened.push(index);
        if (child) child.isOpen = true;
        if (!hasChildren || level === depth) continue;
        const below = visit(child!, index, level + 1);
        waiting.push(siblingsFirst ? below : now);
        if (!siblingsFirst) now = below;
      } else {
        node.opensLeaves = true;
        now = waiting.pop();
      }
    }
    this.#recountAll(first, start);
    this.#propagate(first, start);
    return opened;
  }

  /** Returns the items that were open. */
  closeAll(): QModelIndex[] {
    const all = this.#walk(this.#root, noIndex);
    const closed = all.filter(([node]) => node.isOpen).map(([, index]) => index);
    this.#rebuild(all.map(([{ isHidden, isSpanned }, index]) => [index, { isHidden, isSpanned }]));
    return closed;
  }

  follow(change: RowChange): void {
    if (change.kind === 'reset') this.#rebuild([]);
    else if (change.kind === 'hold') {
      // An expanded leaf that is about to get children needs a node.
      if (change.target && this.isOpen(change.target)) this.mark(change.target, { isOpen: true });
      this.#held ??= this.#walk(this.#root, noIndex)
        .slice(1)
        .map(([node, index]) => [new QPersistentModelIndex(index), node]);
    } else if (change.kind === 'restore') {
      const held = this.#held ?? [];
      const depths = new Map<Node | undefined, number>();
      for (const [, node] of held) depths.set(node, (depths.get(node.parent) ?? 0) + 1);
      // In this order each node is added after its siblings, which is quick.
      held.sort((a, b) => depths.get(a[1])! - depths.get(b[1])! || a[0].row() - b[0].row());
      this.#rebuild([[noIndex, this.#root], ...held.filter(([index]) => index.isValid())]);
      for (const [index] of held) release(index);
    } else if ('first' in change && change.parent.column() <= 0) {
      const { parent, first, count } = change;
      const model = this.#owner.model()!;
      // An expanded leaf stays expanded when it gets its first children.
      const wasLeaf = change.kind === 'rows' && parent.isValid() && model.rowCount(parent) === count;
      let node = this.nodeOf(parent);
      if (!node && wasLeaf && this.nodeOf(parent.parent())?.opensLeaves)
        node = Object.assign(this.nodeOf(parent, true)!, { isOpen: true });
      if (!node) return;
      if (change.kind === 'rows') this.#shift(node, first, count);
      if (node.extents ? node.extents.count !== this.#childCount(parent) : node.isOpen) this.#recount(node, parent);
      this.#propagate(node, parent);
    }
  }

  #shift(node: Node, first: number, count: number): void {
    node.nodes?.shift(first, count);
    node.extents?.shift(first, count);
    // New rows come collapsed. Rather than mark a great many, it takes their neighbours for collapsed too.
    if (count > 1000) node.opensLeaves = false;
    for (let row = first; node.opensLeaves && row < first + count; row++) this.#child(node, row, true);
  }

  #top(): Node {
    const root = this.#owner.rootIndex();
    const node = root.isValid() ? this.nodeOf(root, true)! : this.#root;
    if (!node.extents) this.#recount(node, root);
    return node;
  }

  #child(parent: Node, row: number, create: boolean): Node | undefined {
    let node = parent.nodes?.get(row);
    if (create && !node) (parent.nodes ??= new SparseList()).set(row, (node = { parent }));
    return node;
  }

  #childCount(index: QModelIndex): number {
    const model = this.#owner.model();
    return model && (!index.isValid() || model.hasChildren(index)) ? countOf(model, 'row', index) : 0;
  }

  #recount(node: Node, index: QModelIndex): void {
    const extents = (node.extents ??= new Ruler(1));
    extents.reset(this.#childCount(index));
    for (const [row, child] of node.nodes?.entries() ?? []) extents.set(row, extentOf(child));
  }

  #recountAll(start: Node, index: QModelIndex): void {
    for (const [node, each] of this.#walk(start, index).reverse())
      if (node.isOpen || node.extents) this.#recount(node, each);
  }

  #propagate(node: Node, index: QModelIndex): void {
    for (; node.parent; node = node.parent, index = index.parent())
      node.parent.extents?.set(index.row(), extentOf(node));
  }

  /** A node and all below it, parents first. */
  #walk(start: Node, index: QModelIndex): [Node, QModelIndex][] {
    const all: [Node, QModelIndex][] = [[start, index]];
    for (const [node, parent] of all) {
      for (const [row, child] of node.nodes?.entries() ?? [])
        all.push([child, this.#owner.model()!.index(row, 0, parent)]);
    }
    return all;
  }

  #rebuild(items: [QModelIndex, Partial<Node>][]): void {
    this.#root = {};
    this.#held = undefined;
    for (const [index, { isOpen, isHidden, isSpanned, opensLeaves, parent, nodes }] of items) {
      const marks = { isOpen, isHidden, isSpanned, opensLeaves };
      if (nodes || parent?.opensLeaves || Object.values(marks).includes(true))
        Object.assign(this.nodeOf(index, true)!, marks);
    }
    this.#recountAll(this.#root, noIndex);
  }
}
