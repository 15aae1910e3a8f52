// Numbers to and from a locale's text, with its own digits and signs.
import { wrong } from '../../util/errors.js';
import { type NumberSymbols, readNumber, symbolsOf } from '../../util/number-text.js';
import { C_TAG } from './identity.js';

export const NumberOption = {
  DefaultNumberOptions: 0,
  OmitGroupSeparator: 1,
  RejectGroupSeparator: 2,
  OmitLeadingZeroInExponent: 4,
  RejectLeadingZeroInExponent: 8,
  IncludeTrailingZeroesAfterDot: 16,
  RejectTrailingZeroesAfterDot: 32,
} as const;

export const SHORTEST = -128;

export type Sign = 'decimal' | 'group' | 'minus' | 'plus' | 'percent' | 'exponent';

const C_SIGNS = { decimal: '.', group: ',', minus: '-', plus: '+', percent: '%', exponent: 'e' };

/** With the invisible marks beside it, which keep it in place in text from right to left. */
function signIn(tag: string, type: string, value: number, options: Intl.NumberFormatOptions = {}): string {
  const parts = new Intl.NumberFormat([tag, 'en'], options).formatToParts(value);
  const at = parts.findIndex((part) => part.type === type);
  const marks = (index: number): string =>
    parts[index]?.type === 'literal' ? parts[index].value.replace(/\P{Cf}/gu, '') : '';
  return at < 0 ? '' : marks(at - 1) + parts[at].value + marks(at + 1);
}

/** The digits of a positive number, and the power of ten of the first. */
function digitsOf(size: number, count?: number): [digits: string, power: number] {
  const [mantissa, power] = size.toExponential(count && Math.min(count - 1, 100)).split('e');
  return [mantissa.replace('.', '').padEnd(count ?? 0, '0'), Number(power)];
}

function withPoint(digits: string, power: number): string {
  if (power < 0) return `0.${'0'.repeat(-power - 1)}${digits}`;
  return digits.slice(0, power + 1).padEnd(power + 1, '0') + (digits[power + 1] ? `.${digits.slice(power + 1)}` : '');
}

/** As C's printf writes `f`, `e` and `g`. */
function printed(size: number, format: string, precision: number, options: number): string {
  const isShortest = precision === SHORTEST;
  if (format === 'f' && !isShortest) {
    const fixed = size < 1e21 ? size.toFixed(Math.min(precision, 100)) : `${BigInt(size)}`;
    const [whole, fraction = ''] = fixed.split('.');
    return precision ? `${whole}.${fraction.padEnd(precision, '0')}` : whole;
  }
  const count = format === 'e' ? precision + 1 : precision || 1;
  const [all, power] = digitsOf(size, isShortest ? undefined : count);
  const keepsZeros = format === 'e' || options & NumberOption.IncludeTrailingZeroesAfterDot;
  const digits = keepsZeros ? all : all.replace(/(?<=.)0+$/, '');
  const width = options & NumberOption.OmitLeadingZeroInExponent ? 1 : 2;
  const scientific = `${withPoint(digits, 0)}e${power < 0 ? '-' : '+'}${`${Math.abs(power)}`.padStart(width, '0')}`;
  const plain = withPoint(digits, power);
  if (format !== 'g') return format === 'e' ? scientific : plain;
  return (isShortest ? plain.length <= scientific.length : power >= -4 && power < count) ? plain : scientific;
}

export class LocaleNumbers {
  readonly signs: Record<Sign, string>;
  readonly digits: string[];
  /** Those that spin boxes and cells use, which go with Western digits. */
  readonly #western: NumberSymbols;

  constructor(tag: string) {
    const isC = tag === C_TAG;
    const { format } = new Intl.NumberFormat([tag, 'en']);
    this.digits = Array.from({ length: 10 }, (_, digit) => format(digit));
    this.#western = symbolsOf(isC || !Intl.NumberFormat.supportedLocalesOf(tag).length ? 'en' : tag);
    this.signs = isC
      ? C_SIGNS
      : {
          decimal: signIn(tag, 'decimal', 1.5),
          group: signIn(tag, 'group', 1234567),
          minus: signIn(tag, 'minusSign', -1),
          plus: signIn(tag, 'plusSign', 1, { signDisplay: 'always' }),
          percent: signIn(tag, 'percentSign', 1, { style: 'percent' }),
          exponent: signIn(tag, 'exponentSeparator', 1e6, { notation: 'scientific' }),
        };
  }

  localDigits(western: string): string {
    return western.replace(/\d/g, (digit) => this.digits[Number(digit)]);
  }

  westernDigits(text: string): string {
    return text.replace(/\p{Nd}/gu, (char) => (this.digits.includes(char) ? `${this.digits.indexOf(char)}` : char));
  }

  /** Without a format, a whole number is written in full, and any other as by `g`. */
  write(value: number | bigint, format: string | undefined, precision: number, options: number): string {
    if (format !== undefined && !/^[efg]$/i.test(format)) wrong('"f", "e" or "g"', format, 'QLocale.toString()');
    const { signs } = this;
    const inCase = (text: string): string => (/[EFG]/.test(format ?? '') ? text.toUpperCase() : text);
    const sign = value < 0 ? signs.minus : '';
    if (typeof value === 'number' && !Number.isFinite(value)) return sign + inCase(Number.isNaN(value) ? 'nan' : 'inf');
    const decimals = precision < 0 && precision !== SHORTEST ? 6 : precision;
    const text =
      !format && (typeof value === 'bigint' || Number.isSafeInteger(value))
        ? `${value}`.replace('-', '')
        : printed(Math.abs(Number(value)), format?.toLowerCase() ?? 'g', decimals, options);
    const [whole] = /^\d+/.exec(text)!;
    const grouped = options & NumberOption.OmitGroupSeparator ? whole : this.#western.grouped(whole);
    const local = { '.': signs.decimal, e: inCase(signs.exponent), '-': signs.minus, '+': signs.plus };
    const rest = text.slice(whole.length).replace(/\D/g, (char) => local[char as 'e']);
    return sign + this.localDigits(grouped.replace(/\D+/g, signs.group) + rest);
  }

  /** The number as JavaScript writes it, or undefined where the text is none. */
  read(text: string, isWhole: boolean, options: number): string | undefined {
    const unmarked = (each: string): string => each.replace(/\p{Cf}/gu, '');
    const { decimal, group, exponent } = this.signs;
    const plain = this.westernDigits(unmarked(text).trim().replace(unmarked(exponent), 'e'));
    if (!isWhole && /^([+−-]?inf|nan)$/i.test(plain))
      return /nan/i.test(plain) ? 'NaN' : /[−-]/.test(plain) ? '-Infinity' : 'Infinity';
    const grouped = (digits: string): string => this.#western.grouped(digits).replace(/\D+/g, group);
    const number = readNumber(plain, { decimal, group, grouped });
    if (!number?.wellGrouped || !Number.isFinite(number.value)) return undefined;
    const { sign, whole, fraction, exponent: power, hasGroups } = number;
    const isRefused =
      (isWhole && (fraction ?? power) !== undefined) ||
      (hasGroups && options & NumberOption.RejectGroupSeparator) ||
      (/^e[+-]?0\d/i.test(power ?? '') && options & NumberOption.RejectLeadingZeroInExponent) ||
      (fraction?.endsWith('0') && options & NumberOption.RejectTrailingZeroesAfterDot) ||
      (!number.value && /[1-9]/.test(whole + (fraction ?? '')));
    return isRefused ? undefined : isWhole ? sign + whole : `${number.value}`;
  }
}

/** Puts a written amount and a symbol where the locale has them. */
export function withCurrency(tag: string, amount: string, symbol: string, minus: string): string {
  if (tag === C_TAG) return minus + amount + symbol;
  const options = { currency: 'USD', currencyDisplay: 'narrowSymbol', currencySign: 'accounting' } as const;
  const format = new Intl.NumberFormat([tag, 'en'], { style: 'currency', maximumFractionDigits: 0, ...options });
  const fill = (sample: number, number: string): string =>
    format
      .formatToParts(sample)
      .map(({ type, value }) => (type === 'integer' ? number : type === 'currency' ? symbol : value))
      .join('');
  // Qt keeps a plain minus sign beside the digits.
  const isPlain = /^\p{Cf}*[−-]/u.test(format.format(-1));
  return minus && !isPlain ? fill(-1, amount) : fill(1, minus + amount);
}
