// From text back to the bytes of a file.
import { translate } from '../../core/translate.js';
import type { EncodingName } from '../../util/decode-text.js';

const LINE_END = /\r\n?|\n/g;

/** The kinds of line end in a text, commonest first. */
export function lineEndsOf(text: string): string[] {
  if (!text.includes('\r')) return ['\n'];
  const counts = new Map<string, number>();
  for (const [end] of text.matchAll(LINE_END)) counts.set(end, (counts.get(end) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).map(([end]) => end);
}

/** Ends each line that `original` has as it ended there, and any other with `usual`. */
export function restoreLineEnds(text: string, original: string, usual: string): string {
  const lines = text.split('\n');
  const old = original.split(LINE_END);
  const oldEnds = original.match(LINE_END) ?? [];
  const shared = Math.min(lines.length, old.length);
  const shift = old.length - lines.length;
  let head = 0;
  let tail = 0;
  while (head < shared && lines[head] === old[head]) head++;
  while (tail < shared - head && lines.at(-1 - tail) === old.at(-1 - tail)) tail++;
  // Between the first and the last edit, lines are found by their text.
  const between = new Map<string, string[]>();
  for (let index = old.length - tail - 1; index >= head; index--) {
    if (!between.has(old[index])) between.set(old[index], []);
    between.get(old[index])!.push(oldEnds[index]);
  }
  let last = '';
  const ended = lines.slice(0, -1).map((line, index) => {
    const inTail = index >= lines.length - tail;
    const end = index < head ? oldEnds[index] : inTail ? oldEnds[index + shift] : between.get(line)?.pop();
    // After a CR, an empty line's LF would read as part of the same line end.
    last = last === '\r' && !line && (end ?? usual) === '\n' ? '\r' : (end ?? usual);
    return line + last;
  });
  return ended.join('') + lines.at(-1);
}

function refuse(text: string, index: number, encoding: string): never {
  const code = text.codePointAt(index)!;
  const values = [
    encoding,
    `"${String.fromCodePoint(code)}" (U+${code.toString(16).toUpperCase().padStart(4, '0')})`,
    text.slice(0, index).split(LINE_END).length,
  ];
  const message = translate('QTextStream', '%1 cannot hold the character %2 on line %3.');
  throw new Error(message.replace(/%(\d)/g, (_, place: string) => `${values[Number(place) - 1]}`));
}

function toWindows1252(text: string): Uint8Array {
  const all = new TextDecoder('windows-1252').decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  const byteOf = new Map([...all].map((char, byte) => [char, byte]));
  return new Uint8Array(text.length).map((_, index) => byteOf.get(text[index]) ?? refuse(text, index, 'Windows-1252'));
}

/** Throws, naming the character and its line, where the encoding cannot hold the text. */
export function encodeText(text: string, encoding: EncodingName): Uint8Array {
  if (encoding === 'windows-1252') return toWindows1252(text);
  const half = text.search(/\p{Surrogate}/u);
  if (half >= 0) refuse(text, half, encoding.toUpperCase());
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}
