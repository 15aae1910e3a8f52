// A piece of a document: what an edit inserts, and what undoing puts back.
import { text } from '../../../core/members.js';
import { withNewlines } from '../../../util/decode-text.js';
import { Property } from '../formats/properties.js';
import { type Format, memoized, objectOf, PLAIN, sameFormat, TextObject, withProperty } from './format.js';

export const LINE_BREAK = '\u2028';
/** Stands for an image. */
export const OBJECT = '\ufffc';

/** The characters that part blocks. A frame, and each cell of a table, begins with a `FrameStart`. */
export const Mark = { Paragraph: '\u2029', FrameStart: '\ufdd0', FrameEnd: '\ufdd1' } as const;

/** The mark before a block, and the block's formats. A frame's marks hold it in `charFormat`, a list's blocks in `format`. */
export interface BlockStart {
  readonly mark: (typeof Mark)[keyof typeof Mark];
  readonly format: Format;
  /** That of the mark, which an empty block gives to what is typed into it. */
  readonly charFormat: Format;
}

export const PLAIN_START: BlockStart = { mark: Mark.Paragraph, format: PLAIN, charFormat: PLAIN };

export type Run = readonly [length: number, format: Format];
/** The formats of a block's text, from its start. Undefined where it is all plain. */
export type Runs = readonly Run[] | undefined;

/** The arrays have an entry for each block that it touches. A missing one is plain. */
export interface Fragment {
  readonly lines: readonly string[];
  readonly runs?: readonly Runs[];
  /** The first is that of the block in which it begins, whose mark is not a part of it. */
  readonly starts?: readonly (BlockStart | undefined)[];
}

export const NOTHING: Fragment = { lines: [''] };

const toText = text().convert;

/** Checks a text, and turns each kind of line end into `\n`. */
export function normalized(value: string): string {
  return withNewlines(toText(value));
}

export function plainFragment(value: string): Fragment {
  return { lines: normalized(value).split('\n') };
}

export function lengthOf({ lines }: Fragment): number {
  let length = lines.length - 1;
  for (const line of lines) length += line.length;
  return length;
}

/** Rich text gives up its line breaks and fixed spaces. Plain text stays as it is, so that a file saves back unchanged. */
export function plainTextOf({ lines, runs, starts }: Fragment): string {
  const joined = lines.join('\n');
  return runs || starts ? joined.replaceAll(LINE_BREAK, '\n').replaceAll('\xa0', ' ') : joined;
}

/** With the marks between its blocks. */
export function rawTextOf({ lines, starts }: Fragment): string {
  return lines.map((line, at) => (at ? (starts?.[at] ?? PLAIN_START).mark : '') + line).join('');
}

export function sliceRuns(runs: Runs, from: number, to: number): Run[] {
  const slice: Run[] = [];
  let start = 0;
  for (const [length, format] of runs ?? [[to, PLAIN]]) {
    const shared = Math.min(start + length, to) - Math.max(start, from);
    if (shared > 0) slice.push([shared, format]);
    start += length;
  }
  return slice;
}

/** Joins neighbours that have the same format. */
export function tidyRuns(runs: readonly Run[]): Runs {
  const tidy: Run[] = [];
  for (const run of runs) {
    const last = tidy.at(-1);
    if (last && sameFormat(last[1], run[1])) tidy[tidy.length - 1] = [last[0] + run[0], last[1]];
    else if (run[0]) tidy.push(run);
  }
  return tidy.some(([, format]) => format.size) ? tidy : undefined;
}

export function formatIn(runs: Runs, offset: number): Format {
  return runs?.find(([length]) => (offset -= length) < 0)?.[1] ?? PLAIN;
}

/** Changes the formats of the characters and marks, and with `changeBlock` those of the blocks. */
export function mapFormats(
  { lines, runs, starts }: Fragment,
  change: (format: Format) => Format,
  changeBlock = (format: Format): Format => format,
): Fragment {
  const [ofChars, ofBlocks] = [memoized(change), memoized(changeBlock)];
  return {
    lines,
    runs: lines.map((line, at) =>
      tidyRuns(sliceRuns(runs?.[at], 0, line.length).map(([length, format]) => [length, ofChars(format)])),
    ),
    starts: lines.map((_, at) => {
      const { mark, format, charFormat } = starts?.[at] ?? PLAIN_START;
      return { mark, format: ofBlocks(format), charFormat: ofChars(charFormat) };
    }),
  };
}

/** A copy whose lists, frames and tables are its own, so that it can be inserted beside the original. */
export function withOwnObjects(fragment: Fragment): Fragment {
  if (!fragment.starts) return fragment;
  const copies = new Map<TextObject, TextObject>();
  const change = (format: Format): Format => {
    const object = objectOf(format);
    if (object && !copies.has(object)) copies.set(object, new TextObject(object.kind, object.format));
    return object ? withProperty(format, Property.ObjectIndex, copies.get(object)) : format;
  };
  return mapFormats(fragment, change, change);
}
