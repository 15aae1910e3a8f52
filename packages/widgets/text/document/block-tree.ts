// The blocks of a document in a B-tree, so that edits and look-ups by position or number take logarithmic time.
import type { Format } from './format.js';
import { type BlockStart, PLAIN_START, type Runs } from './fragment.js';

const MOST_CHILDREN = 64;

/** A format that a highlighter lays over a block's own. */
export interface Highlight {
  readonly start: number;
  readonly length: number;
  readonly format: Format;
}

/** What a block has besides its text. It is made when first needed, and stays with its block across edits. */
export class BlockData {
  start: BlockStart = PLAIN_START;
  runs: Runs;
  highlights: readonly Highlight[] | undefined;
  userState = -1;
  userData: unknown = null;
  visible = true;
  revision = 0;
  /** Null once the block has been removed. */
  leaf: Leaf | null = null;
}

/** A block as it is until the next edit. */
export interface Line {
  readonly number: number;
  readonly from: number;
  readonly to: number;
  readonly text: string;
  /** Missing for a plain block that nothing has asked about. */
  readonly data: BlockData | undefined;
}

type Datas = (BlockData | undefined)[];

class Leaf {
  parent: Branch | null = null;
  readonly texts: string[];
  readonly datas: Datas;
  /** Counts each block's mark. */
  length = 0;

  constructor(texts: string[], datas: Datas) {
    this.texts = texts;
    this.datas = datas;
    for (const text of texts) this.length += text.length + 1;
    for (const data of datas) if (data) data.leaf = this;
  }

  get count(): number {
    return this.texts.length;
  }
}

class Branch {
  parent: Branch | null = null;
  readonly children: TreeNode[];
  length = 0;
  count = 0;

  constructor(children: TreeNode[]) {
    this.children = children;
    for (const child of children) {
      child.parent = this;
      this.length += child.length;
      this.count += child.count;
    }
  }
}

type TreeNode = Leaf | Branch;

/** Cuts `count` things into equal groups that each fit a node. */
function grouped<T>(count: number, make: (from: number, to: number) => T): T[] {
  const groups = Math.ceil(count / MOST_CHILDREN);
  const edge = (at: number): number => Math.floor((at * count) / groups);
  return Array.from({ length: groups }, (_, at) => make(edge(at), edge(at + 1)));
}

const branchesOf = (nodes: TreeNode[]): Branch[] =>
  grouped(nodes.length, (from, to) => new Branch(nodes.slice(from, to)));

/** The nodes that take the place of `node` once its blocks from `from` to `to` have given way to others. */
function spliced(node: TreeNode, from: number, to: number, texts: readonly string[], datas: Datas): TreeNode[] {
  if (node instanceof Leaf) {
    for (const data of node.datas.slice(from, to)) if (data?.leaf === node) data.leaf = null;
    const isWhole = !from && to >= node.count;
    const allTexts = isWhole ? texts : node.texts.slice(0, from).concat(texts, node.texts.slice(to));
    const hasDatas = datas.length || node.datas.length;
    const padded = (list: Datas, length: number): Datas => Object.assign(list.slice(0, length), { length });
    const allDatas = hasDatas ? padded(node.datas, from).concat(padded(datas, texts.length), node.datas.slice(to)) : [];
    return grouped(allTexts.length, (start, end) => new Leaf(allTexts.slice(start, end), allDatas.slice(start, end)));
  }
  let children: TreeNode[] = [];
  let start = 0;
  for (const child of node.children) {
    const end = start + child.count;
    if (end <= from || start >= to) children.push(child);
    else {
      const isFirst = start <= from;
      children = children.concat(
        spliced(child, Math.max(from - start, 0), to - start, isFirst ? texts : [], isFirst ? datas : []),
      );
    }
    start = end;
  }
  return branchesOf(children);
}

export class BlockTree {
  #root: TreeNode = new Leaf([''], []);
  /** The last line that was looked up. Walks and typing ask for it again and again. */
  #recent: Line | undefined;
  /** Where that line is kept. */
  #leaf = this.#root as Leaf;
  #index = 0;

  get length(): number {
    return this.#root.length - 1;
  }

  get count(): number {
    return this.#root.count;
  }

  /** The block that holds a position, which must be in the document. */
  lineAt(position: number): Line {
    const recent = this.#recent;
    if (recent && position >= recent.from && position <= recent.to) return recent;
    return (position - 1 === recent?.to && this.#next(recent)) || this.#find('length', position);
  }

  line(number: number): Line {
    const recent = this.#recent;
    if (recent?.number === number) return recent;
    return (number - 1 === recent?.number && this.#next(recent)) || this.#find('count', number);
  }

  /** The data of a block, made if need be. */
  dataOf(number: number): BlockData {
    const { data: known, from } = this.line(number);
    if (known) return known;
    const data = new BlockData();
    data.leaf = this.#leaf;
    data.leaf.datas[this.#index] = data;
    this.#visit(data.leaf, this.#index, number, from);
    return data;
  }

  /** -1 for a block that has been removed. */
  numberOf(data: BlockData): number {
    if (this.#recent?.data === data) return this.#recent.number;
    if (!data.leaf) return -1;
    let number = data.leaf.datas.indexOf(data);
    for (let node: TreeNode = data.leaf; node.parent; node = node.parent) {
      for (const sibling of node.parent.children) {
        if (sibling === node) break;
        number += sibling.count;
      }
    }
    return number;
  }

  /** The texts and data of the blocks from `first` up to `end`. */
  read(first: number, end: number): [texts: string[], datas: Datas] {
    const [texts, datas]: [string[], Datas] = [[], []];
    const visit = (node: TreeNode, start: number): void => {
      if (node instanceof Leaf) {
        for (let at = Math.max(first - start, 0); at < Math.min(end - start, node.count); at++) {
          if (node.datas[at]) datas[texts.length] = node.datas[at];
          texts.push(node.texts[at]);
        }
        return;
      }
      for (const child of node.children) {
        if (start < end && start + child.count > first) visit(child, start);
        start += child.count;
      }
    };
    visit(this.#root, 0);
    return [texts, datas];
  }

  /** Replaces the blocks from `first` up to `end`. At least one goes, and at least one comes. */
  splice(first: number, end: number, texts: readonly string[], datas: Datas): void {
    if (end === first + 1 && texts.length === 1) return this.#rewrite(first, texts[0], datas[0]);
    this.#recent = undefined;
    let nodes = spliced(this.#root, first, end, texts, datas);
    while (nodes.length > 1) nodes = branchesOf(nodes);
    [this.#root] = nodes;
    while (this.#root instanceof Branch && this.#root.children.length === 1) [this.#root] = this.#root.children;
    this.#root.parent = null;
    // The leaf that was last looked at may have gone, and would keep the old tree alive.
    this.#find('count', first);
  }

  #rewrite(number: number, text: string, data: BlockData | undefined): void {
    const [old, leaf, index] = [this.line(number), this.#leaf, this.#index];
    if (old.data) old.data.leaf = null;
    if (data) data.leaf = leaf;
    if (data || old.data) leaf.datas[index] = data;
    leaf.texts[index] = text;
    for (let node: TreeNode | null = leaf; node; node = node.parent) node.length += text.length - old.text.length;
    this.#recent = undefined;
  }

  /** The line after the recent one, if the same leaf has it. That spares a walk the way down from the root. */
  #next({ number, to }: Line): Line | false {
    return this.#index + 1 < this.#leaf.count && this.#visit(this.#leaf, this.#index + 1, number + 1, to + 1);
  }

  #visit(leaf: Leaf, index: number, number: number, from: number): Line {
    const text = leaf.texts[index];
    this.#leaf = leaf;
    this.#index = index;
    return (this.#recent = { number, from, to: from + text.length, text, data: leaf.datas[index] });
  }

  #find(measure: 'length' | 'count', target: number): Line {
    let [node, number, from] = [this.#root, 0, 0];
    const isPast = (count: number, length: number): boolean =>
      (measure === 'count' ? number + count : from + length) <= target;
    while (node instanceof Branch) {
      const { children } = node;
      let at = 0;
      for (; at < children.length - 1 && isPast(children[at].count, children[at].length); at++) {
        number += children[at].count;
        from += children[at].length;
      }
      node = children[at];
    }
    let index = 0;
    for (; index < node.count - 1 && isPast(1, node.texts[index].length + 1); index++, number++)
      from += node.texts[index].length + 1;
    return this.#visit(node, index, number, from);
  }
}
