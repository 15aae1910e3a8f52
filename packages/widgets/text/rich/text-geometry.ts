// Between positions in a rich text, points of its DOM, and places on the screen. Boxes are in the viewport's coordinates.
import { childElements, closestElement } from '../../../util/dom.js';
import type { TextBuffer } from '../document/text-buffer.js';
import { LINE_BREAK, OBJECT } from '../document/fragment.js';
import { wrappedLine } from '../document/moves.js';
import { type Cell, cellRange, cellsAround } from '../document/structure.js';
import type { ShownBlocks } from './shown-blocks.js';

/** Up to this length a line is searched in full, since it may run in both directions. */
const SHORT_LINE = 300;

/** The nodes that stand for characters. */
function atomsOf(element: Element): Node[] {
  const atoms: Node[] = [];
  const walker = element.ownerDocument.createTreeWalker(element);
  for (let node; (node = walker.nextNode());) if (/^(#text|BR|IMG)$/.test(node.nodeName)) atoms.push(node);
  return atoms;
}

const lengthOf = (atom: Node): number => (atom as Text).length ?? 1;
const distance = (value: number, low: number, high: number): number => Math.max(low - value, value - high, 0);

/** The text of a block's element, without the line break that props an empty last line open. */
export function textIn(element: Element): string {
  const atoms = atomsOf(element);
  if (atoms.at(-1)?.nodeName === 'BR') atoms.pop();
  return atoms.map((atom) => atom.nodeValue ?? (atom.nodeName === 'BR' ? LINE_BREAK : OBJECT)).join('');
}

/** The first number below `end` that passes a test which all later ones pass too, or else `end`. */
function firstOf(start: number, end: number, passes: (number: number) => boolean): number {
  while (start < end) {
    const middle = (start + end) >> 1;
    if (passes(middle)) end = middle;
    else start = middle + 1;
  }
  return start;
}

function leastBy<T>(items: readonly T[], cost: (item: T) => number): T {
  const costs = items.map(cost);
  return items[costs.reduce((best, each, at) => (each < costs[best] ? at : best), 0)];
}

/** The box of the caret before the character at an offset, or after the last one. */
function caretIn(element: HTMLElement, atoms: Node[], offset: number): DOMRect {
  const atom = atoms.find(
    (each, at) => at === atoms.length - 1 || offset < lengthOf(each) || ((offset -= lengthOf(each)), false),
  );
  if (atom?.nodeValue) {
    const range = element.ownerDocument.createRange();
    range.setStart(atom, offset);
    range.collapse(true);
    const boxes = [...range.getClientRects()];
    // Where a line wraps, the caret may be given at the end of the line above.
    if (offset < lengthOf(atom)) range.setEnd(atom, offset + 1);
    const next = [...range.getClientRects()].at(-1);
    const box = boxes.findLast(({ top }) => top === next?.top) ?? next ?? boxes[0];
    if (box) return new DOMRect(box.left, box.top, 0, box.height);
  }
  const { left, right, top, height } = (atom && !atom.nodeValue ? (atom as Element) : element).getBoundingClientRect();
  const isRight = offset > 0 !== (getComputedStyle(element).direction === 'rtl');
  return new DOMRect(isRight ? right : left, top, 0, height);
}

export class TextGeometry {
  readonly #field: HTMLElement;
  readonly #blocks: ShownBlocks;
  readonly #host: { readonly buffer: TextBuffer };

  constructor(field: HTMLElement, blocks: ShownBlocks, host: { readonly buffer: TextBuffer }) {
    this.#field = field;
    this.#blocks = blocks;
    this.#host = host;
  }

  pointAt(position: number): [node: Node, offset: number] {
    const { number, from } = this.#host.buffer.store.lineAt(position);
    const element = this.#blocks.elementOf(number);
    let offset = position - from;
    for (const atom of atomsOf(element)) {
      if (atom.nodeValue !== null && offset <= lengthOf(atom)) return [atom, offset];
      if (!offset) return [atom.parentNode!, [...atom.parentNode!.childNodes].indexOf(atom as ChildNode)];
      offset -= lengthOf(atom);
    }
    return [element, element.childNodes.length];
  }

  /** A point between blocks counts as the start of the next one, or at the end of a cell or list as its end. */
  positionOf(node: Node, offset: number): number {
    const [{ store }, blocks] = [this.#host.buffer, this.#blocks];
    const point = this.#field.ownerDocument.createRange();
    point.setStart(node, offset);
    point.collapse(true);
    const number = blocks.numberAt(node);
    if (number < 0) {
      const next = firstOf(0, blocks.count, (each) => point.comparePoint(blocks.elementOf(each), 0) >= 0);
      const isAtEnd = next === blocks.count || (next > 0 && offset > 0 && offset === node.childNodes.length);
      return isAtEnd ? store.line(next - 1).to : store.line(next).from;
    }
    let count = 0;
    for (const atom of atomsOf(blocks.elementOf(number))) {
      if (atom === node) count += offset;
      else if (point.comparePoint(atom, 0) < 0) count += lengthOf(atom);
    }
    const { from, to } = store.line(number);
    return Math.min(from + count, to);
  }

  caretBox(position: number): DOMRect {
    const { number, from } = this.#host.buffer.store.lineAt(position);
    const element = this.#blocks.elementOf(number);
    return caretIn(element, atomsOf(element), position - from);
  }

  /** The offsets in a block at which its lines start. */
  lineStarts(number: number): number[] {
    const element = this.#blocks.elementOf(number);
    const [atoms, { length }] = [atomsOf(element), this.#host.buffer.store.line(number).text];
    const starts = [0];
    for (;;) {
      const first = caretIn(element, atoms, starts.at(-1)!);
      const isBelow = (offset: number): boolean => {
        const { top, height } = caretIn(element, atoms, offset);
        return top > first.top + first.height / 2 && top + height / 2 > first.bottom;
      };
      if (!isBelow(length)) return starts;
      starts.push(firstOf(starts.at(-1)! + 1, length, isBelow));
    }
  }

  positionAt(x: number, y: number): number {
    const number = this.#blockAt(this.#field, x, y);
    if (number < 0) return 0;
    const { from, to } = this.#host.buffer.store.line(number);
    const starts = this.lineStarts(number);
    const line = firstOf(0, starts.length - 1, (at) => this.caretBox(from + starts[at]).bottom > y);
    return this.#nearest(from + starts[line], line + 1 < starts.length ? from + starts[line + 1] - 1 : to, x);
  }

  blocksInSight(): [first: number, last: number] {
    const { left, top, right, bottom } = this.#field.getBoundingClientRect();
    const [first, last] = [this.#blockAt(this.#field, left, top), this.#blockAt(this.#field, right, bottom)];
    return [Math.max(0, Math.min(first, last)), Math.max(0, first, last)];
  }

  /** The position on the next line up or down that is nearest to `x`. In a table it keeps to the column. */
  positionBeside(position: number, step: 1 | -1, x: number): number | undefined {
    const { buffer } = this.#host;
    const { store } = buffer;
    const [start, end] = wrappedLine(buffer, position);
    let edge = step > 0 ? end : start;
    for (;;) {
      let target = edge + step;
      if (target < 0 || target > store.length) return undefined;
      if (/[\ufdd0\ufdd1]/.test(store.characterAt(Math.min(edge, target)))) target = this.#pastMark(edge, step, x);
      const line = store.lineAt(target);
      if (line.data?.visible !== false) return this.#nearest(...wrappedLine(buffer, target), x);
      edge = step > 0 ? line.to : line.from;
    }
  }

  /** The element of a table's cell. */
  cellElement({ block }: Cell): HTMLElement {
    return closestElement<HTMLElement>(this.#blocks.elementOf(this.#host.buffer.store.numberOf(block)), 'td, th')!;
  }

  /** Where a vertical move comes to that leaves or enters a cell or a frame at `edge`. */
  #pastMark(edge: number, step: 1 | -1, x: number): number {
    const { store } = this.#host.buffer;
    const [here, there] = [cellsAround(store, edge), cellsAround(store, edge + step)];
    const enters = there.length > here.length;
    const cell = (enters ? there : here).at(-1)!;
    const { grid, cells, object } = cell.frame;
    if (object.kind !== 'table') return edge + step;
    const row = grid[enters ? (step > 0 ? 0 : grid.length - 1) : cell.row + (step > 0 ? cell.rowSpan : -1)];
    if (!row) return step > 0 ? cellRange(store, cells.at(-1)!)[1] + 1 : cellRange(store, cells[0])[0] - 1;
    const inColumn = enters ? [] : row.slice(cell.column, cell.column + cell.columnSpan).filter(Boolean);
    const next = leastBy(inColumn.length ? inColumn : row.filter(Boolean), (each) => {
      const { left, right } = this.cellElement(each).getBoundingClientRect();
      return distance(x, left, right);
    });
    return cellRange(store, next)[step > 0 ? 0 : 1];
  }

  #nearest(start: number, end: number, x: number): number {
    const { number, from, text } = this.#host.buffer.store.lineAt(start);
    const element = this.#blocks.elementOf(number);
    const atoms = atomsOf(element);
    const leftOf = (position: number): number => caretIn(element, atoms, position - from).left;
    if (end - start > SHORT_LINE) {
      const sign = Math.sign(leftOf(end) - leftOf(start));
      const near = firstOf(start, end, (each) => sign * (leftOf(each) - x) >= 0);
      [start, end] = [Math.max(start, near - 20), Math.min(end, near + 20)];
    }
    const places = [end];
    for (const { index } of new Intl.Segmenter().segment(text.slice(start - from, end - from)))
      places.splice(-1, 0, start + index);
    return leastBy(places, (each) => Math.abs(leftOf(each) - x));
  }

  #blockAt(parent: Element, x: number, y: number): number {
    if (this.#blocks.isBlock(parent)) return this.#blocks.numberAt(parent);
    let children = childElements(parent).filter(
      (each) => !each.classList.contains('hidden') || each.childElementCount > 1,
    );
    if (children.length > 64 && parent.localName !== 'tr') {
      const at = firstOf(0, children.length - 1, (each) => children[each].getBoundingClientRect().bottom > y);
      children = children.slice(Math.max(0, at - 3), at + 3);
    }
    // A cell that spans rows reaches out of its own.
    if (/^t(body|head)$/.test(parent.localName))
      children = [
        ...children.flatMap((row) => childElements(row)),
        ...parent.querySelectorAll(':scope > tr > [rowspan]'),
      ];
    children = children.filter((each) => each.getClientRects().length && !/^col/.test(each.localName));
    if (!children.length) return -1;
    const nearest = leastBy(children, (each) => {
      const { left, right, top, bottom } = each.getBoundingClientRect();
      // The empty block beside a table has no height, and is the nearer one from outside.
      return distance(y, top, bottom) * 1e4 + (top === bottom ? -1 : distance(x, left, right));
    });
    return this.#blockAt(nearest, x, y);
  }
}
