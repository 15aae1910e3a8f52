// Keeps a document's structure up to date through the edits that build a document, so that those need no scan of it.
import type { BlockData } from './block-tree.js';
import { objectOf } from './format.js';
import { type BlockStart, Mark } from './fragment.js';
import {
  type Cell,
  cellsAround,
  countWhile,
  knownStructure,
  placeCells,
  pushCell,
  scan,
  spansOf,
  type Structure,
} from './structure.js';
import type { TextStore } from './text-store.js';

/** Past this many blocks, a scan costs little beside the edit. */
const MOST_BLOCKS = 10_000;

/** An edit changes a block's start in place, so this holds the one that it had. */
type Part = readonly [block: BlockData, start: BlockStart];

function partsIn(store: TextStore, first: number, end: number): Part[] {
  return store.read(first, end)[1].flatMap((block): Part[] => (block ? [[block, block.start]] : []));
}

const isFrameMark = ([, { mark }]: Part): boolean => mark !== Mark.Paragraph;

function isSameMark([block, start]: Part, other: Part | undefined): boolean {
  if (block !== other?.[0] || start.mark !== other[1].mark) return false;
  const [before, after] = [start.charFormat, other[1].charFormat];
  return objectOf(before) === objectOf(after) && `${spansOf(before)}` === `${spansOf(after)}`;
}

/**
 * Runs `change`, which edits the store between two positions. The structure follows changes to lists and to the looks
 * of cells, new frames, and cells at the end of a table. After anything else it is scanned when it is next asked for.
 */
export function restructure(store: TextStore, from: number, to: number, change: () => void): void {
  const structure = knownStructure(store);
  const [first, end, count] = [store.lineAt(from).number, store.lineAt(to).number + 1, store.count];
  if (!structure || end - first > MOST_BLOCKS) {
    store.structure++;
    return change();
  }
  const [before, around] = [partsIn(store, first, end), cellsAround(store, from).at(-1)];
  const placeIn = (items: BlockData[], number: number): number =>
    countWhile(items, (item) => store.numberOf(item) < number);
  for (const list of new Set(before.map(([, { format }]) => objectOf(format)))) {
    const items = list && structure.lists.get(list);
    if (!items) continue;
    const place = placeIn(items, first);
    items.splice(place, placeIn(items, end) - place);
    if (!items.length) structure.lists.delete(list);
  }
  change();
  const newEnd = end + store.count - count;
  if (newEnd - first > MOST_BLOCKS) return void store.structure++;
  const after = partsIn(store, first, newEnd);
  for (const [list, added] of scan(after.map(([block]) => block)).lists) {
    const items = structure.lists.get(list) ?? structure.lists.set(list, []).get(list)!;
    items.splice(placeIn(items, first), 0, ...added);
  }
  const [oldMarks, newMarks] = [before.filter(isFrameMark), after.filter(isFrameMark)];
  const added = newMarks.slice(oldMarks.length).map(([block]) => block);
  const follows = (): boolean =>
    from === to && (appendCells(store, around, added, newEnd) || addFrames(store, structure, around, added));
  if (!oldMarks.every((part, at) => isSameMark(part, newMarks[at])) || (added.length && !follows())) store.structure++;
}

/** Returns whether the blocks, which end before the number `end`, start further cells after a table's last. */
function appendCells(store: TextStore, around: Cell | undefined, blocks: BlockData[], end: number): boolean {
  if (!around || store.numberOf(around.frame.after) !== end) return false;
  const { frame } = around;
  if (!blocks.every(({ start }) => start.mark === Mark.FrameStart && objectOf(start.charFormat) === frame.object))
    return false;
  for (const block of blocks) pushCell(frame, block);
  placeCells(frame, frame.cells.length - blocks.length);
  return true;
}

/** Returns whether the blocks are the marks of whole, new frames. */
function addFrames(store: TextStore, structure: Structure, around: Cell | undefined, blocks: BlockData[]): boolean {
  const { children, frames } = scan(blocks, around);
  const marks = [...frames.values()].reduce((sum, { cells }) => sum + cells.length + 1, 0);
  if (marks !== blocks.length || [...frames.keys()].some((object) => structure.frames.has(object))) return false;
  for (const [object, frame] of frames) structure.frames.set(object, frame);
  const [siblings, number] = [(around?.frame ?? structure).children, store.numberOf(blocks[0])];
  const place = countWhile(siblings, ({ after }) => store.numberOf(after) < number);
  siblings.splice(place, 0, ...children);
  return true;
}
