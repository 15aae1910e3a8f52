// Rich text is a string with one format for each character.
import { text } from '../../core/members.js';
import { withNewlines } from '../../util/decode-text.js';

/** Formats are never changed, so characters share them. */
export interface Format {
  /** CSS properties. Those of a newline are of no account. */
  readonly style: Readonly<Record<string, string>>;
  readonly href?: string;
  /** The names by which a link can reach this place. */
  readonly anchors?: readonly string[];
  /** What an OBJECT character shows. */
  readonly image?: Element;
  /** On a newline: empty copies of the elements round the block that it starts, outermost first. */
  readonly block?: readonly HTMLElement[];
}

export interface Fragment {
  text: string;
  /** Missing where it is all plain. */
  formats?: Format[];
  /** The format of its first block. */
  first?: Format;
}

export const PLAIN: Format = { style: {} };
export const LINE_BREAK = '\u2028';
export const OBJECT = '\ufffc';

export function repeated(format: Format, count: number): Format[] {
  return new Array<Format>(count).fill(format);
}

/** Takes an empty value for a property's removal. */
export function withStyle(format: Format, name: string, value: string): Format {
  const style = Object.entries({ ...format.style, [name]: value }).filter(([, each]) => each);
  return { ...format, style: Object.fromEntries(style) };
}

export function plainTextOf({ text, formats }: Fragment): string {
  return formats ? text.replaceAll(LINE_BREAK, '\n').replaceAll('\xa0', ' ') : text;
}

export function blockStart(text: string, position: number): number {
  return position && text.lastIndexOf('\n', position - 1) + 1;
}

export function blockEnd(text: string, position: number): number {
  const end = text.indexOf('\n', position);
  return end < 0 ? text.length : end;
}

export function countNewlines(text: string): number {
  let count = 0;
  for (let index = -1; (index = text.indexOf('\n', index + 1)) >= 0;) count++;
  return count;
}

const toText = text().convert;

/** Checks a text, and turns each kind of line end into `\n`. */
export function normalized(value: string): string {
  return withNewlines(toText(value));
}
