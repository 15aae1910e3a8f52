// Breaks, aligns and elides plain text, for the painter and the font metrics.
import { AlignmentFlag, TextElideMode, TextFlag } from '../core/qt.js';
import { QRectF, type QRect } from '../core/rect.js';
import type { TextStyle } from './text-measure.js';

export interface TextLine {
  text: string;
  x: number;
  width: number;
  /** Where the letter that is underlined as a mnemonic is, or -1. */
  mnemonic: number;
  /** What is added to each space of a justified line. */
  gap: number;
}

/** The places where a text may be cut without parting a letter from its marks, from 0 to its length. */
function cutsOf(text: string): number[] {
  const letters = text.matchAll(/\p{RI}{2}|.(?:[\p{M}\p{EMod}]|\u200d.)*/gsu);
  return [...Array.from(letters, (match) => match.index), text.length];
}

/** The greatest count up to `most` that fits. It asks about no count beyond twice the answer. */
function mostThatFit(most: number, fits: (count: number) => boolean): number {
  let [low, high] = [0, 1];
  for (; high <= most && fits(high); high *= 2) low = high;
  for (high = Math.min(high, most + 1); high - low > 1;) {
    const middle = (low + high) >> 1;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

export function elide(style: TextStyle, text: string, mode: TextElideMode, width: number, flags = 0): string {
  const fits = (shown: string): boolean =>
    style.width(flags & TextFlag.TextShowMnemonic ? shown.replace(/&(.)/g, '$1') : shown) <= width;
  if (mode === TextElideMode.ElideNone || fits(text)) return text;
  if (!fits('…')) return '';
  const cuts = cutsOf(text);
  const keeping = (count: number): string => {
    const head = mode === TextElideMode.ElideRight ? count : mode === TextElideMode.ElideLeft ? 0 : (count + 1) >> 1;
    return `${text.slice(0, cuts[head])}…${text.slice(cuts.at(head - count - 1))}`;
  };
  return keeping(mostThatFit(cuts.length - 1, (count) => fits(keeping(count))));
}

export const TAB_STOP = 80;

export function lineWidth(style: TextStyle, text: string, tabStop = TAB_STOP): number {
  if (!text.includes('\t')) return style.width(text);
  return text
    .split('\t')
    .reduce((x, part, i) => (i ? (Math.floor(x / tabStop) + 1) * tabStop : 0) + style.width(part), 0);
}

/** The lines of a paragraph, each with the spaces that follow it. */
function wrap(style: TextStyle, text: string, room: number, flags: number): string[] {
  const lines: string[] = [];
  const breaks = text.matchAll(/[ \t\u200b]+|[-/](?=\p{L})|[\u3000-\u9fff](?![、。，）」])/gu);
  const words =
    flags & TextFlag.TextWordWrap ? [...Array.from(breaks, (match) => match.index + match[0].length), text.length] : [];
  const letters = flags & TextFlag.TextWrapAnywhere ? cutsOf(text) : [];
  let [start, word, letter] = [0, 0, 0];
  const fitting = (ends: number[], first: number): number =>
    mostThatFit(
      ends.length - first,
      (count) => lineWidth(style, text.slice(start, ends[first + count - 1]).trimEnd()) <= room,
    );
  do {
    while (words[word]! <= start) word++;
    while (letters[letter]! <= start) letter++;
    const count = fitting(words, word);
    const end =
      (count || !letters.length
        ? words[word + Math.max(count, 1) - 1]
        : letters[letter + Math.max(fitting(letters, letter), 1) - 1]) ?? text.length;
    lines.push(text.slice(start, end));
    start = end;
  } while (start < text.length);
  return lines;
}

/** The lines lie one under the other from the top of `bounds`. */
export function layOutText(
  style: TextStyle,
  rect: QRect,
  flags: number,
  text: string,
  rightToLeft = false,
  tabStop = TAB_STOP,
): { lines: TextLine[]; bounds: QRectF } {
  const room = rect.width();
  const wraps = flags & (TextFlag.TextWordWrap | TextFlag.TextWrapAnywhere);
  const mirrored = rightToLeft && !(flags & AlignmentFlag.AlignAbsolute);
  const across = flags & AlignmentFlag.AlignHCenter ? 0.5 : !(flags & AlignmentFlag.AlignRight) === mirrored ? 1 : 0;
  if (flags & TextFlag.TextSingleLine) text = text.replace(/\r?\n/g, ' ');
  if (!(flags & TextFlag.TextExpandTabs)) text = text.replaceAll('\t', ' ');

  const lines: TextLine[] = [];
  let widest = 0;
  for (let paragraph of text.split(/\r?\n|\u2028/)) {
    let mnemonic = -1;
    if (flags & (TextFlag.TextShowMnemonic | TextFlag.TextHideMnemonic)) {
      let removed = 0;
      paragraph = paragraph.replace(/&(.?)/g, (_, letter: string, at: number) => {
        if (letter !== '&' && mnemonic < 0 && !(flags & TextFlag.TextHideMnemonic)) mnemonic = at - removed;
        removed++;
        return letter;
      });
    }
    const parts = wraps ? wrap(style, paragraph, room, flags) : [paragraph];
    parts.forEach((part, i) => {
      const isLast = i === parts.length - 1;
      const shown = isLast ? part : part.trimEnd();
      let width = lineWidth(style, shown, tabStop);
      const spaces = flags & AlignmentFlag.AlignJustify && !isLast && width < room ? shown.split(' ').length - 1 : 0;
      const gap = spaces && (room - width) / spaces;
      if (gap) width = room;
      widest = Math.max(widest, width);
      lines.push({
        text: shown,
        x: rect.x() + (room - width) * across,
        width,
        gap,
        mnemonic: mnemonic < shown.length ? Math.max(mnemonic, -1) : -1,
      });
      mnemonic -= part.length;
    });
  }
  const height = lines.length * style.height;
  const down = flags & AlignmentFlag.AlignBottom ? 1 : flags & AlignmentFlag.AlignVCenter ? 0.5 : 0;
  return {
    lines,
    bounds: new QRectF(rect.x() + (room - widest) * across, rect.y() + (rect.height() - height) * down, widest, height),
  };
}
