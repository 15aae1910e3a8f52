// Where each of a cursor's moves leads.
import type { ValueOf } from '../../../util/types.js';
import { nextCharacter, nextWord } from '../../shared/boundaries.js';
import type { Line } from './block-tree.js';
import { cellsAround, positionOf } from './structure.js';
import type { TextBuffer } from './text-buffer.js';
import type { TextStore } from './text-store.js';

export const MoveOperation = {
  NoMove: 0,
  Start: 1,
  Up: 2,
  StartOfLine: 3,
  StartOfBlock: 4,
  StartOfWord: 5,
  PreviousBlock: 6,
  PreviousCharacter: 7,
  PreviousWord: 8,
  Left: 9,
  WordLeft: 10,
  End: 11,
  Down: 12,
  EndOfLine: 13,
  EndOfWord: 14,
  EndOfBlock: 15,
  NextBlock: 16,
  NextCharacter: 17,
  NextWord: 18,
  Right: 19,
  WordRight: 20,
  NextCell: 21,
  PreviousCell: 22,
  NextRow: 23,
  PreviousRow: 24,
} as const;
export type MoveOperation = ValueOf<typeof MoveOperation>;

/** ASCII's, but for `_`. A run of it counts as a word too. */
const PUNCTUATION = '!-/:-@[-^`{-~';
const WORD = new RegExp(`[${PUNCTUATION}]+|[^\\s${PUNCTUATION}]*`, 'y');
const WORD_PART = new RegExp(`[^\\s${PUNCTUATION}]`);

/** Where the line of the screen that holds a position starts and ends. Unless a view knows better, it is the block. */
export function wrappedLine({ store, layout }: TextBuffer, position: number): [start: number, end: number] {
  const { number, from, to } = store.lineAt(position);
  const starts = layout?.lineStarts(number) ?? [0];
  const at = starts.findLastIndex((start) => from + start <= position);
  return [from + starts[at], at + 1 < starts.length ? from + starts[at + 1] - 1 : to];
}

/** The nearest block in a direction that is not hidden. */
function neighbour({ store }: TextBuffer, { number }: Line, step: 1 | -1): Line | undefined {
  for (number += step; number >= 0 && number < store.count; number += step) {
    if (store.line(number).data?.visible !== false) return store.line(number);
  }
  return undefined;
}

/** Undefined where there is no such place, and the selection stays. `column` is the one that Up and Down aim for. */
export function destination(
  buffer: TextBuffer,
  position: number,
  move: MoveOperation,
  column: number,
): number | undefined {
  const M = MoveOperation;
  const block = buffer.store.lineAt(position);
  const { from, to, text } = block;
  const step = (next: typeof nextWord, forward: boolean): number =>
    position === (forward ? to : from)
      ? Math.max(0, Math.min(buffer.store.length, position + (forward ? 1 : -1)))
      : from + next(text, position - from, forward);
  const inLineAt = (place: number | undefined): number => {
    if (place === undefined) return position;
    const [[start, end], line] = [wrappedLine(buffer, place), buffer.store.lineAt(place)];
    return start + column < end ? line.from + nextCharacter(line.text, start - line.from + column + 1, false) : end;
  };
  switch (move) {
    case M.Start:
      return 0;
    case M.End:
      return buffer.store.length;
    case M.StartOfLine:
      return wrappedLine(buffer, position)[0];
    case M.EndOfLine:
      return wrappedLine(buffer, position)[1];
    case M.StartOfBlock:
      return from;
    case M.EndOfBlock:
      return to;
    case M.Up: {
      const [start] = wrappedLine(buffer, position);
      return inLineAt(start > from ? start - 1 : neighbour(buffer, block, -1)?.to);
    }
    case M.Down: {
      const [, end] = wrappedLine(buffer, position);
      return inLineAt(end < to ? end + 1 : neighbour(buffer, block, 1)?.from);
    }
    case M.PreviousBlock:
      return neighbour(buffer, block, -1)?.from;
    case M.NextBlock:
      return neighbour(buffer, block, 1)?.from;
    case M.StartOfWord:
      if (position === from) return from;
      if (position === to && !WORD_PART.test(text.at(-1)!)) return undefined;
      return from + nextWord(text, Math.min(position + 1, to) - from, false);
    case M.EndOfWord:
      WORD.lastIndex = position - from;
      return position < to ? position + WORD.exec(text)![0].length : undefined;
    case M.PreviousCharacter:
    case M.Left:
      return step(nextCharacter, false);
    case M.NextCharacter:
    case M.Right:
      return step(nextCharacter, true);
    case M.PreviousWord:
    case M.WordLeft:
      return step(nextWord, false);
    case M.NextWord:
    case M.WordRight:
      return step(nextWord, true);
    case M.NoMove:
      return position;
    default:
      return cellDestination(buffer, position, move);
  }
}

/** Whether a move sideways would go past the end of a table's row, where a selection stops. */
export function leavesRow(store: TextStore, from: number, to: number, move: MoveOperation): boolean {
  const M = MoveOperation;
  const backwards = move >= M.PreviousBlock && move <= M.WordLeft;
  const cells = backwards || (move >= M.NextBlock && move <= M.WordRight) ? cellsAround(store, from) : [];
  const cell = cells.at(-1);
  if (cell?.frame.object.kind !== 'table') return false;
  const next = cellsAround(store, to)[cells.length - 1];
  return next?.frame !== cell.frame || (backwards ? next.column > cell.column : next.column < cell.column);
}

function cellDestination({ store }: TextBuffer, position: number, move: MoveOperation): number | undefined {
  const cell = cellsAround(store, position).findLast(({ frame }) => frame.object.kind === 'table');
  if (!cell) return undefined;
  const { cells } = cell.frame;
  const target =
    move === MoveOperation.NextRow
      ? cells.find(({ row }) => row > cell.row)
      : move === MoveOperation.PreviousRow
        ? cells.findLast(({ row }) => row < cell.row)
        : cells[cell.index + (move === MoveOperation.NextCell ? 1 : -1)];
  return target && positionOf(store, target.block);
}
