import { int, oneOf } from '../../core/members.js';
import { wrong } from '../../util/errors.js';
import type { ValueOf } from '../../util/types.js';

const FieldAlignment = { AlignLeft: 0, AlignRight: 1, AlignCenter: 2, AlignAccountingStyle: 3 } as const;
type FieldAlignment = ValueOf<typeof FieldAlignment>;
const RealNumberNotation = { SmartNotation: 0, FixedNotation: 1, ScientificNotation: 2 } as const;
type RealNumberNotation = ValueOf<typeof RealNumberNotation>;

const USUAL_PRECISION = 6;

function scientific(value: number, decimals: number): string {
  return value.toExponential(decimals).replace(/e([+-])(\d)$/, 'e$10$2');
}

/** C's `%g`. */
function shortest(value: number, digits: number): string {
  const exponent = Number(value.toExponential(digits - 1).split('e')[1]);
  const text = exponent < -4 || exponent >= digits ? scientific(value, digits - 1) : value.toPrecision(digits);
  return text.includes('.') ? text.replace(/\.?0*(?=e|$)/, '') : text;
}

/** How a QTextStream writes numbers, and pads what it writes. */
export class StreamFormat {
  static readonly FieldAlignment = FieldAlignment;
  static readonly RealNumberNotation = RealNumberNotation;

  #width = 0;
  #pad = ' ';
  #alignment: FieldAlignment = FieldAlignment.AlignRight;
  #base = 0;
  #notation: RealNumberNotation = RealNumberNotation.SmartNotation;
  #precision: number | undefined;

  fieldWidth(): number {
    return this.#width;
  }

  /** Everything that is written from now on is padded to this many characters. */
  setFieldWidth(width: number): void {
    this.#width = int().convert(width);
  }

  /** What fills a field up to its width. */
  padChar(): string {
    return this.#pad;
  }

  setPadChar(character: string): void {
    this.#pad = character?.length === 1 ? character : wrong('one character', character, 'setPadChar()');
  }

  fieldAlignment(): FieldAlignment {
    return this.#alignment;
  }

  setFieldAlignment(alignment: FieldAlignment): void {
    this.#alignment = oneOf(FieldAlignment, 0).convert(alignment);
  }

  integerBase(): number {
    return this.#base;
  }

  /** 0 stands for 10. */
  setIntegerBase(base: number): void {
    this.#base = [0, 2, 8, 10, 16].includes(base) ? base : wrong('0, 2, 8, 10 or 16', base, 'setIntegerBase()');
  }

  realNumberNotation(): RealNumberNotation {
    return this.#notation;
  }

  /** A fixed or scientific notation applies to whole numbers too, since JavaScript has one type for both. */
  setRealNumberNotation(notation: RealNumberNotation): void {
    this.#notation = oneOf(RealNumberNotation, 0).convert(notation);
  }

  realNumberPrecision(): number {
    return this.#precision ?? USUAL_PRECISION;
  }

  /** Until it is set, the smart notation keeps every digit. */
  setRealNumberPrecision(precision: number): void {
    const fits = Number.isInteger(precision) && precision >= 0 && precision <= 100;
    this.#precision = fits ? precision : wrong('0 to 100 digits', precision, 'setRealNumberPrecision()');
  }

  /** A value as it is written, padded to the field width. */
  protected formatField(value: string | number): string {
    const text = typeof value === 'number' ? this.#number(value) : value;
    const room = Math.max(0, this.#width - text.length);
    const before = [0, room, Math.floor(room / 2), room][this.#alignment];
    const keepsSign = this.#alignment === FieldAlignment.AlignAccountingStyle && typeof value === 'number' && value < 0;
    const sign = keepsSign ? '-' : '';
    return sign + this.#pad.repeat(before) + text.slice(sign.length) + this.#pad.repeat(room - before);
  }

  #number(value: number): string {
    if (!Number.isFinite(value)) return `${value}`;
    if (this.#notation === RealNumberNotation.FixedNotation) return value.toFixed(this.realNumberPrecision());
    if (this.#notation === RealNumberNotation.ScientificNotation) return scientific(value, this.realNumberPrecision());
    if (Number.isInteger(value)) return value.toString(this.#base || 10);
    return this.#precision === undefined ? `${value}` : shortest(value, this.#precision || 1);
  }
}
