// Where each of a cursor's moves leads. A line is a block here: only the browser knows where it wraps.
import type { ValueOf } from '../../util/types.js';
import { nextCharacter, nextWord } from '../shared/boundaries.js';
import { blockEnd, blockStart } from './format.js';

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
} as const;
export type MoveOperation = ValueOf<typeof MoveOperation>;

/** ASCII's, but for `_`. A run of it counts as a word too. */
const PUNCTUATION = '!-/:-@[-^`{-~';
const WORD = new RegExp(`[${PUNCTUATION}]+|[^\\s${PUNCTUATION}]*`, 'y');
const WORD_PART = new RegExp(`[^\\s${PUNCTUATION}]`);

/** Undefined where there is no such place, and the selection stays. `column` is the one that Up and Down aim for. */
export function destination(text: string, position: number, move: MoveOperation, column: number): number | undefined {
  const M = MoveOperation;
  const start = blockStart(text, position);
  const end = blockEnd(text, position);
  const step = (next: typeof nextWord, forward: boolean): number =>
    position === (forward ? end : start)
      ? Math.max(0, Math.min(text.length, position + (forward ? 1 : -1)))
      : start + next(text.slice(start, end), position - start, forward);
  const inBlock = (from: number): number => {
    const line = text.slice(from, blockEnd(text, from));
    return from + (column < line.length ? nextCharacter(line, column + 1, false) : line.length);
  };
  switch (move) {
    case M.Start:
      return 0;
    case M.End:
      return text.length;
    case M.StartOfLine:
    case M.StartOfBlock:
      return start;
    case M.EndOfLine:
    case M.EndOfBlock:
      return end;
    case M.Up:
      return start ? inBlock(blockStart(text, start - 1)) : position;
    case M.Down:
      return end < text.length ? inBlock(end + 1) : position;
    case M.PreviousBlock:
      return start ? blockStart(text, start - 1) : undefined;
    case M.NextBlock:
      return end < text.length ? end + 1 : undefined;
    case M.StartOfWord:
      if (position === start) return start;
      if (position === end && !WORD_PART.test(text[end - 1])) return undefined;
      return start + nextWord(text.slice(start, end), Math.min(position + 1, end) - start, false);
    case M.EndOfWord:
      WORD.lastIndex = position;
      return position < end ? position + WORD.exec(text)![0].length : undefined;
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
    default:
      return position;
  }
}
