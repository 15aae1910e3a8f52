// Python's format specs: [[fill]align][sign][z][#][0][width][grouping][.precision][type].
import { wrong } from '../../util/errors.js';

const SPEC = /^(?:(.)?([<>=^]))?([-+ ])?(z)?(#)?(0)?(\d+)?([,_])?(?:\.(\d+))?([bcdeEfFgGnosxX%])?$/su;
const MOST_DIGITS = 1000;
const RADIX: Record<string, number> = { b: 2, o: 8, d: 10, x: 16, X: 16 };

export interface Spec {
  text: string;
  fill?: string;
  align?: string;
  sign?: string;
  noNegativeZero: boolean;
  alternate: boolean;
  zeroPad: boolean;
  width: number;
  grouping?: string;
  precision?: number;
  type: string;
}

export function parseSpec(text: string): Spec {
  const match = SPEC.exec(text);
  if (!match) throw new SyntaxError(`":${text}" is no format spec`);
  const [, fill, align, sign, z, hash, zero, width = 0, grouping, digits, type = ''] = match as (string | undefined)[];
  const precision = digits === undefined ? undefined : Number(digits);
  const refuse = (reason: string): never => {
    throw new SyntaxError(`the format spec ":${text}" ${reason}`);
  };
  if (Math.max(Number(width), precision ?? 0) > MOST_DIGITS) refuse(`has a width or precision over ${MOST_DIGITS}`);
  if (/[bcdoxX]/.test(type) && (digits || z)) refuse('gives an integer a precision or "z"');
  if (grouping && (grouping === ',' ? /[bcnosxX]/ : /[cns]/).test(type)) refuse(`cannot group "${type}"`);
  if (type === 'c' && (sign || hash)) refuse('gives a character a sign or "#"');
  const flags = { noNegativeZero: !!z, alternate: !!hash, zeroPad: !!zero };
  return { text, fill, align, sign, ...flags, width: Number(width), grouping, precision, type };
}

/** The digits of `value` × 10^`places`, rounded half to even on the exact value. `toFixed()` rounds halves up. */
function scaled(value: number, places: number): string {
  let denominator = 10n ** BigInt(Math.max(-places, 0));
  for (; !Number.isInteger(value); value *= 2) denominator *= 2n;
  const numerator = BigInt(value) * 10n ** BigInt(Math.max(places, 0));
  const whole = numerator / denominator;
  const excess = (numerator % denominator) * 2n + (whole % 2n);
  return String(excess > denominator ? whole + 1n : whole);
}

function fixed(value: number, places: number): string {
  const digits = scaled(value, places).padStart(places + 1, '0');
  return `${digits.slice(0, digits.length - places)}.${digits.slice(digits.length - places)}`;
}

function scientific(value: number, places: number): [mantissa: string, exponent: number] {
  const exponent = Number(value.toExponential(30).split('e')[1]);
  const digits = scaled(value, places - exponent).padStart(places + 1, '0');
  return [`${digits[0]}.${digits.slice(1, places + 1)}`, digits.length > places + 1 ? exponent + 1 : exponent];
}

/** A number that is not negative, by one of the types e, f, g, n and %, or by none. */
function real(value: number, { type, precision, alternate }: Spec): string {
  const kind = type.toLowerCase();
  const suffix = kind === '%' ? '%' : '';
  if (suffix) value *= 100;
  if (!Number.isFinite(value)) return (Number.isNaN(value) ? 'nan' : 'inf') + suffix;
  let mantissa: string;
  let exponent: number | undefined;
  if (kind === 'f' || suffix) mantissa = fixed(value, precision ?? 6);
  else if (kind === 'e') [mantissa, exponent] = scientific(value, precision ?? 6);
  else {
    const isShortest = !kind && precision === undefined;
    const significant = isShortest ? value.toExponential().replace(/\.|e.*/g, '').length : (precision ?? 6) || 1;
    [mantissa, exponent] = scientific(value, significant - 1);
    if (exponent >= -4 && exponent < (isShortest ? 16 : kind ? significant : significant - 1)) {
      mantissa = fixed(value, Math.max(significant - 1 - exponent, 0));
      exponent = undefined;
    }
    if (!alternate) mantissa = mantissa.replace(/(\.\d*?)0*$/, '$1');
    if (!kind && exponent === undefined) mantissa = mantissa.replace(/\.$/, '.0');
  }
  if (!alternate) mantissa = mantissa.replace(/\.$/, '');
  if (exponent === undefined) return mantissa + suffix;
  return `${mantissa}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

/** Puts the separator between groups of digits, with zeros in front until there are `width` characters. */
function group(digits: string, separator: string, size: number, width: number): string {
  let grouped = '';
  for (let count = 0; count < digits.length || grouped.length < width; count++) {
    grouped = (digits.at(-1 - count) ?? '0') + (count && count % size === 0 ? separator : '') + grouped;
  }
  return grouped;
}

function pad(prefix: string, body: string, width: number, fill: string, align: string): string {
  const missing = Math.max(width - prefix.length - [...body].length, 0);
  if (align === '=') return prefix + fill.repeat(missing) + body;
  const before = align === '<' ? 0 : align === '>' ? missing : Math.floor(missing / 2);
  return fill.repeat(before) + prefix + body + fill.repeat(missing - before);
}

function formatNumber(value: number | bigint, spec: Spec, fill: string): string {
  const { type, sign = '-', grouping, width, align = spec.zeroPad ? '=' : '>' } = spec;
  const isWhole = typeof value === 'bigint' || Number.isInteger(value);
  const isForReals = spec.precision !== undefined || spec.noNegativeZero;
  const isInteger = /[bcdoxX]/.test(type) || (isWhole && /^n?$/.test(type) && !isForReals);
  if (isInteger && !isWhole) wrong(`a whole number for ":${spec.text}"`, value);
  if (type === 'c') return pad('', String.fromCodePoint(Number(value)), width, fill, align);

  const radix = RADIX[type] ?? 10;
  const body = isInteger ? BigInt(value).toString(radix).replace('-', '') : real(Math.abs(Number(value)), spec);
  const isZero = /^[0.]+(e|%|$)/.test(body);
  const isNegative = (value < 0 || Object.is(value, -0)) && !(isZero && (isInteger || spec.noNegativeZero));
  const prefix = (isNegative ? '-' : sign.replace('-', '')) + (spec.alternate && radix !== 10 ? `0${type}` : '');
  const [, digits, rest] = (isInteger ? /(.*)()/ : /(\d*)(.*)/).exec(body)!;
  const least = fill === '0' && align === '=' ? width - prefix.length - rest.length : 0;
  const text = grouping && digits ? group(digits, grouping, radix === 10 ? 3 : 4, least) + rest : body;
  return pad(prefix, /[EFGX]/.test(type) ? text.toUpperCase() : text, width, fill, align);
}

/** A value as a text shows it: nothing for null, and the items of a list joined by commas. */
export function toText(value: unknown): string {
  return Array.isArray(value) ? value.map(toText).join(', ') : String(value ?? '');
}

export function applySpec(value: unknown, spec: Spec): string {
  const { type, fill = spec.zeroPad ? '0' : ' ', align = '<', width } = spec;
  if (typeof value === 'boolean' && type && type !== 's') value = Number(value);
  if ((typeof value === 'number' || typeof value === 'bigint') && type !== 's') return formatNumber(value, spec, fill);
  const needsNumber = /[^s]/.test(type) || spec.sign || spec.grouping || spec.alternate || spec.noNegativeZero;
  if ((needsNumber || align === '=') && value !== null && value !== undefined)
    wrong(`a number for ":${spec.text}"`, value);
  return pad('', [...toText(value)].slice(0, spec.precision).join(''), width, fill, align);
}
