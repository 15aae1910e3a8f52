// Numbers as a locale writes them, in Western digits.
import { pageLocale, usableLocale } from './page-locale.js';

export interface NumberSymbols {
  decimal: string;
  group: string;
  /** Puts the group separators into a string of digits. */
  grouped(digits: string): string;
}

const ENGLISH: NumberSymbols = {
  decimal: '.',
  group: ',',
  grouped: (digits) => `${BigInt(digits)}`.replace(/\B(?=(\d{3})+$)/g, ','),
};

const known = new Map<string | undefined, NumberSymbols>();

export function symbolsOf(locale = pageLocale()): NumberSymbols {
  // The first use of Intl takes tens of milliseconds.
  if (/^en(-US|-GB)?(-u-va-posix)?$/.test(locale ?? '')) return ENGLISH;
  if (!known.has(locale)) {
    const format = new Intl.NumberFormat(usableLocale(locale), { numberingSystem: 'latn' });
    const parts = format.formatToParts(1234567.5);
    const [decimal, group] = ['decimal', 'group'].map((type) => parts.find((part) => part.type === type)?.value ?? '');
    known.set(locale, { decimal, group, grouped: (digits) => format.format(BigInt(digits)) });
  }
  return known.get(locale)!;
}

export interface NumberText {
  sign: string;
  /** The digits before the decimal separator. */
  whole: string;
  /** Missing where there is no decimal separator. */
  fraction?: string;
  exponent?: string;
  /** NaN while the number is unfinished. */
  value: number;
  hasGroups: boolean;
  /** Whether the group separators, if any, are where the locale has them. */
  wellGrouped: boolean;
}

/** Reads a number, or the start of one. */
export function readNumber(text: string, { decimal, group, grouped }: NumberSymbols): NumberText | undefined {
  // Nobody types the narrow spaces and the typographic apostrophe that some locales group with.
  const isGroup = (char: string): boolean =>
    char === group || (char === ' ' && /\s/.test(group)) || (char === "'" && group === '’');
  const plain = text.replace(/\D/g, (char) =>
    char === decimal ? '.' : isGroup(char) ? ',' : char === '−' ? '-' : /[eE+-]/.test(char) ? char : '?',
  );
  const match = /^([+-]?)((?:\d[\d,]*)?)(?:\.(\d*))?([eE][+-]?\d*)?$/.exec(plain.replace(/,{2}/, '?'));
  if (!match) return undefined;
  const [, sign, digits, fraction, exponent] = match;
  const whole = digits.replaceAll(',', '');
  const value = whole || fraction ? Number(plain.replaceAll(',', '')) : NaN;
  const hasGroups = digits !== whole;
  const wellGrouped = !hasGroups || digits.replaceAll(',', group) === grouped(whole);
  return { sign, whole, fraction, exponent, value, hasGroups, wellGrouped };
}

export function writeNumber(value: number, decimals: number, symbols: NumberSymbols, groups = false): string {
  // Past 1e21, toFixed() gives an exponent.
  const size = Math.abs(value);
  const fixed = size < 1e21 ? size.toFixed(Math.min(decimals, 100)) : `${BigInt(size)}.${'0'.repeat(decimals)}`;
  const [whole, fraction] = fixed.split('.');
  const sign = value < 0 && Number(fixed) ? '-' : '';
  return sign + (groups ? symbols.grouped(whole) : whole) + (fraction ? symbols.decimal + fraction : '');
}

/** With the decimals that it needs. A fraction is cut at 15 digits, which hides the noise of floating point. */
export function writeInFull(value: number, { decimal }: NumberSymbols): string {
  return `${Number.isInteger(value) ? value : Number(value.toPrecision(15))}`.replace('.', decimal);
}
