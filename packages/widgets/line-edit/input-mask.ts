/** What each mask character takes. The lower-case ones, `0` and `#` may also stay blank. */
const TAKES: Record<string, RegExp> = {
  a: /\p{L}/u,
  n: /[\p{L}\p{N}]/u,
  x: /\P{C}/u,
  9: /\p{N}/u,
  0: /\p{N}/u,
  d: /[1-9]/,
  '#': /[\p{N}+-]/u,
  h: /[\da-f]/i,
  b: /[01]/,
};

/** A place in the mask. Without `put` it is a separator. */
interface Slot {
  empty: string;
  /** The character as this place holds it, or nothing where it does not fit. */
  put?(char: string): string | false;
}

/** A parsed `inputMask`. It works on the text as shown, with blanks and separators. */
export class InputMask {
  readonly source: string;
  /** The text with nothing filled in. */
  readonly empty: string;
  readonly #slots: Slot[] = [];

  constructor(source: string) {
    const [pattern, rest] = source.split(';');
    const blank = rest?.[0] ?? ' ';
    let letterCase = '!';
    for (const [token] of pattern.matchAll(/\\?[^\\]|\\\\/g)) {
      const takes = TAKES[token.toLowerCase()];
      const convert = letterCase === '>' ? 'toUpperCase' : letterCase === '<' ? 'toLowerCase' : 'toString';
      const put = (char: string): string | false =>
        (char === blank ? !/[A-Z9]/.test(token) : takes.test(char)) && char[convert]()[0];
      if (/^[<>!]/.test(token)) letterCase = token;
      else if (!/^[[\]{}]/.test(token)) this.#slots.push(takes ? { empty: blank, put } : { empty: token.at(-1)! });
    }
    this.source = blank === ' ' ? pattern : `${pattern};${blank}`;
    this.empty = this.#slots.map((slot) => slot.empty).join('');
  }

  isBlankAt(position: number): boolean {
    return !!this.#slots[position]?.put;
  }

  /** The nearest place from `position` on, in the direction of `step`, that can be typed in; else the end. */
  blankFrom(position: number, step: number): number {
    while (this.#slots[position] && !this.#slots[position].put) position += step;
    return this.#slots[position] || step > 0 ? position : 0;
  }

  /** What typing `input` at `start` writes over `text`. A character that does not fit skips ahead to where it does. */
  fit(text: string, start: number, input: string): string {
    const slots = this.#slots;
    let written = '';
    for (const char of input.split('')) {
      const isSeparator = (slot?: Slot): boolean => !slot?.put && slot?.empty === char;
      let at = start + written.length;
      while (slots[at] && !slots[at].put && !isSeparator(slots[at])) written += slots[at++].empty;
      const find = (test: (slot: Slot) => unknown): number => slots.findIndex((slot, i) => i >= at && test(slot));
      const fitting = find((slot) => slot.put?.(char));
      const separator = find(isSeparator);
      const target = fitting === at || separator < 0 ? fitting : separator;
      // The cursor has just jumped this separator, and the user types it all the same.
      const isRepeated = target === separator && target > at && input.length === 1 && isSeparator(slots[at - 1]);
      if (target >= 0 && !isRepeated) written += text.slice(at, target) + (slots[target].put?.(char) || char);
    }
    return written;
  }

  withoutBlanks(text: string): string {
    return this.#slots.map((slot, i) => (slot.put && text[i] === slot.empty ? '' : text[i])).join('');
  }

  isComplete(text: string): boolean {
    return this.#slots.every((slot, i) => !slot.put || slot.put(text[i]));
  }
}
