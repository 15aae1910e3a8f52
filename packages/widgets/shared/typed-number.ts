// Numbers as people type them, which is not always as their locale writes them.
import { type NumberSymbols, type NumberText, readNumber } from '../../util/number-text.js';

const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCharCode(code));

/** Replaces the digits of other scripts and the full-width signs. The length stays the same. */
export function withWesternDigits(text: string): string {
  return text.replace(/[\u0660-\uffff]/g, (char) => {
    const code = char.charCodeAt(0);
    if (/[＋-：]/.test(char)) return char.normalize('NFKC');
    // Each script's digits are in a row, from zero.
    let count = 0;
    while (isDigit(code - count)) count++;
    return count ? `${count - 1}` : char;
  });
}

/**
 * Reads a number, or the start of one. A single point or comma that is no grouping is the decimal separator, whatever
 * the locale has. Other misplaced group separators leave the number unfinished.
 */
export function readTypedNumber(typed: string, symbols: NumberSymbols, allowsGroups = true): NumberText | undefined {
  const text = withWesternDigits(typed)
    .replace(/\p{Bidi_Control}/gu, '')
    .replace('٫', symbols.decimal)
    .replaceAll('٬', symbols.group);
  const number = readNumber(text, symbols);
  if (number && !number.hasGroups) return number;
  const isGrouped = /^\D?[1-9]\d{0,2}(\D\d{2,3})*\D\d{3}$/.test(text.split(symbols.decimal)[0]);
  if (number && allowsGroups && isGrouped) return number;
  const other = readNumber(text.replace(/[.,]/, symbols.decimal), symbols);
  if (other && text.match(/[.,]/g)?.length === 1 && !text.includes(symbols.decimal)) return other;
  return number && allowsGroups ? { ...number, value: NaN } : undefined;
}
