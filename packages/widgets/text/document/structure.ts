// The frames, tables and lists of a document, worked out from its marks and formats when they are asked for.
import { Property } from '../formats/properties.js';
import type { BlockData } from './block-tree.js';
import { type Format, objectOf, type TextObject } from './format.js';
import { Mark } from './fragment.js';
import type { TextStore } from './text-store.js';

/** A cell of a table, or all of a plain frame. */
export interface Cell {
  readonly frame: Frame;
  /** Its first block. */
  readonly block: BlockData;
  /** Its place among the frame's cells. */
  readonly index: number;
  row: number;
  column: number;
  rowSpan: number;
  columnSpan: number;
}

export interface Frame {
  readonly object: TextObject;
  /** Undefined for a frame in the document itself. */
  readonly outer: Cell | undefined;
  readonly children: Frame[];
  readonly cells: Cell[];
  /** The cell that covers each row and column. */
  readonly grid: Cell[][];
  /** The block that follows it. */
  after: BlockData;
}

export interface Structure {
  /** The outermost frames, in order. */
  readonly children: Frame[];
  readonly frames: Map<TextObject, Frame>;
  readonly lists: Map<TextObject, BlockData[]>;
}

const known = new WeakMap<TextStore, [version: number, Structure]>();

export function structureOf(store: TextStore): Structure {
  if (!knownStructure(store))
    known.set(store, [store.structure, scan(store.isRich ? store.read(0, store.count)[1] : [])]);
  return known.get(store)![1];
}

/** Undefined where it would take a scan. */
export function knownStructure(store: TextStore): Structure | undefined {
  const [version, structure] = known.get(store) ?? [];
  return version === store.structure ? structure : undefined;
}

/** The lists and whole frames among some blocks, which lie in the cell `outer`. */
export function scan(blocks: readonly (BlockData | undefined)[], outer?: Cell): Structure {
  const structure: Structure = { children: [], frames: new Map(), lists: new Map() };
  let cell: Cell | undefined;
  for (const block of blocks) {
    if (!block) continue;
    const { mark, format, charFormat } = block.start;
    const [list, object] = [objectOf(format), objectOf(charFormat)];
    if (list) (structure.lists.get(list) ?? structure.lists.set(list, []).get(list)!).push(block);
    if (mark === Mark.FrameEnd && cell) {
      const { frame } = cell;
      frame.after = block;
      structure.frames.set(frame.object, frame);
      placeCells(frame, 0);
      cell = frame.outer === outer ? undefined : frame.outer;
      (cell?.frame ?? structure).children.push(frame);
    } else if (mark === Mark.FrameStart && object) {
      const frame =
        cell?.frame.object === object
          ? cell.frame
          : { object, outer: cell ?? outer, children: [], cells: [], grid: [], after: block };
      cell = pushCell(frame, block);
    }
  }
  return structure;
}

export const spansOf = (format: Format): number[] =>
  [Property.TableCellRowSpan, Property.TableCellColumnSpan].map((key) => (format.get(key) as number) || 1);

/** It has no row and column until it has been placed. */
export function pushCell(frame: Frame, block: BlockData): Cell {
  const [rowSpan, columnSpan] = spansOf(block.start.charFormat);
  const cell = { frame, block, index: frame.cells.length, row: 0, column: 0, rowSpan, columnSpan };
  frame.cells.push(cell);
  return cell;
}

export function columnsOf({ object }: Frame): number {
  return (object.format.get(Property.TableColumns) as number | undefined) || 1;
}

/** Each cell from the index `first` on takes the next free place, row by row. */
export function placeCells(frame: Frame, first: number): void {
  const [{ grid, cells }, columns] = [frame, columnsOf(frame)];
  let place = first && cells[first - 1].row * columns + cells[first - 1].column;
  for (const cell of cells.slice(first)) {
    while (grid[Math.floor(place / columns)]?.[place % columns]) place++;
    [cell.row, cell.column] = [Math.floor(place / columns), place % columns];
    cell.columnSpan = Math.min(cell.columnSpan, columns - cell.column);
    for (let row = cell.row; row < cell.row + cell.rowSpan; row++)
      for (let column = cell.column; column < cell.column + cell.columnSpan; column++)
        (grid[row] ??= [])[column] = cell;
  }
}

export function positionOf(store: TextStore, block: BlockData): number {
  return store.line(store.numberOf(block)).from;
}

/** The first and the last position inside a cell. */
export function cellRange(store: TextStore, { frame, block, index }: Cell): [first: number, last: number] {
  return [positionOf(store, block), positionOf(store, frame.cells[index + 1]?.block ?? frame.after) - 1];
}

export function frameRange(store: TextStore, { cells, after }: Frame): [first: number, last: number] {
  return [positionOf(store, cells[0].block), positionOf(store, after) - 1];
}

/** How many items pass a test that holds for the first few and for no others. */
export function countWhile<T>(items: readonly T[], isReached: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isReached(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

const lastUpTo = <T>(items: readonly T[], isReached: (item: T) => boolean): T | undefined =>
  items[countWhile(items, isReached) - 1];

/** The cells around a position, outermost first. */
export function cellsAround(store: TextStore, position: number): Cell[] {
  const cells: Cell[] = [];
  const isReached = ({ block }: Cell): boolean => positionOf(store, block) <= position;
  for (let { children } = structureOf(store); ;) {
    const frame = lastUpTo(children, (each) => isReached(each.cells[0]));
    if (!frame || position >= positionOf(store, frame.after)) return cells;
    cells.push(lastUpTo(frame.cells, isReached)!);
    ({ children } = frame);
  }
}

/** A block of a table's cells. */
export interface CellArea {
  frame: Frame;
  row: number;
  column: number;
  rows: number;
  columns: number;
}

export function cellsIn({ frame, row, column, rows, columns }: CellArea): Cell[] {
  const cells = frame.grid.slice(row, row + rows).flatMap((line) => line.slice(column, column + columns));
  return [...new Set(cells)].sort((a, b) => a.index - b.index);
}

/** What lies between two positions: cells where they are in one table, and else a range that cuts no frame in two. */
export function extentOf(store: TextStore, from: number, to: number): CellArea | [from: number, to: number] {
  if (from === to || !structureOf(store).children.length) return [from, to];
  const [starts, ends] = [cellsAround(store, from), cellsAround(store, to)];
  let depth = 0;
  while (starts[depth] && starts[depth] === ends[depth]) depth++;
  const [first, last] = [starts[depth], ends[depth]];
  if (!first || first.frame !== last?.frame)
    return [first ? frameRange(store, first.frame)[0] - 1 : from, last ? frameRange(store, last.frame)[1] + 1 : to];
  const [row, column] = [Math.min(first.row, last.row), Math.min(first.column, last.column)];
  const rows = Math.max(first.row + first.rowSpan, last.row + last.rowSpan) - row;
  const columns = Math.max(first.column + first.columnSpan, last.column + last.columnSpan) - column;
  return { frame: first.frame, row, column, rows, columns };
}

/** The ranges of text that a selection covers, the last first. */
export function rangesOf(store: TextStore, from: number, to: number): [from: number, to: number][] {
  const extent = extentOf(store, from, to);
  return Array.isArray(extent)
    ? [extent]
    : cellsIn(extent)
        .map((cell) => cellRange(store, cell))
        .reverse();
}
