import { int, type Members, oneOf, real, signal } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { QObject } from '../../core/object.js';
import type { Signal } from '../../core/signal.js';
import type { ValueOf } from '../../util/types.js';
import { type NumberText, readNumber, symbolsOf, writeNumber } from '../../util/number-text.js';
import { ACCEPTABLE, INTERMEDIATE, INVALID, type State, type Verdict } from '../shared/validation.js';
import { QValidator } from './validator.js';

const Notation = { StandardNotation: 0, ScientificNotation: 1 } as const;
type Notation = ValueOf<typeof Notation>;

/** The validator whose range is being set, and whether that has changed anything. */
let batch: { validator: QValidator; hasChanged: boolean } | undefined;

/** Sets several properties, for which `changed` is emitted once. */
function setTogether(validator: QValidator, values: object): void {
  const outer = batch;
  const own = (batch = { validator, hasChanged: false });
  try {
    Object.assign(validator, values);
  } finally {
    batch = outer;
    if (own.hasChanged) validator.changed.emit();
  }
}

/** For each property, a reaction that emits its own signal and then `changed`. */
function announcing<Name extends string>(...names: Name[]): Record<Name, (this: QValidator) => void> {
  const reactionTo = (name: Name) =>
    function (this: QValidator): void {
      const members = this as unknown as Record<string, unknown>;
      (members[`${name}Changed`] as Signal<[unknown]>).emit(members[name]);
      if (batch?.validator === this) batch.hasChanged = true;
      else this.changed.emit();
    };
  return Object.fromEntries(names.map((name) => [name, reactionTo(name)])) as never;
}

function hasWrongSign({ sign }: NumberText, bottom: number, top: number): boolean {
  return sign === '-' ? bottom >= 0 : sign === '+' && top < 0;
}

function digitCount(value: number): number {
  return Math.floor(Math.log10(Math.max(Math.abs(value), 1))) + 1;
}

const intMembers = {
  bottom: int(-(2 ** 31)),
  top: int(2 ** 31 - 1),
  bottomChanged: signal<[bottom: number]>(),
  topChanged: signal<[top: number]>(),
};

export interface QIntValidator extends Members<typeof intMembers> {}

/** Accepts the whole numbers of a range. */
export class QIntValidator extends QValidator {
  static {
    declareBuiltIn(this, 'QIntValidator', intMembers, announcing('bottom', 'top'));
  }

  constructor(parent?: QObject | null);
  constructor(bottom: number, top: number, parent?: QObject | null);
  constructor(first?: QObject | number | null, top?: number, parent?: QObject | null) {
    super(typeof first === 'number' ? parent : first);
    if (typeof first === 'number') this.setRange(first, top!);
  }

  setRange(bottom: number, top: number): void {
    setTogether(this, { bottom, top });
  }

  validate(input: string, position = 0): Verdict {
    return [this.#stateOf(this.#read(input)), input, position];
  }

  override fixup(input: string): string {
    const value = this.#read(input)?.value;
    return Number.isSafeInteger(value) ? String(value) : input;
  }

  #read(input: string): NumberText | undefined {
    const number = readNumber(input, symbolsOf(this.locale()));
    return (number?.fraction ?? number?.exponent) === undefined ? number : undefined;
  }

  #stateOf(number: NumberText | undefined): State {
    const { bottom, top } = this;
    if (!number || hasWrongSign(number, bottom, top)) return INVALID;
    const { value, whole, wellGrouped } = number;
    if (value >= bottom && value <= top) return wellGrouped ? ACCEPTABLE : INTERMEDIATE;
    // A number that is too large may yet get a minus sign, or have a digit changed.
    const isHopeless = value < 0 ? value < bottom : value > top && -value < bottom && whole.length > digitCount(top);
    return isHopeless ? INVALID : INTERMEDIATE;
  }
}

const doubleMembers = {
  bottom: real(-Infinity),
  top: real(Infinity),
  /** The most digits after the decimal separator, or -1 for any number. */
  decimals: int(-1),
  notation: oneOf(Notation, Notation.ScientificNotation),
  bottomChanged: signal<[bottom: number]>(),
  topChanged: signal<[top: number]>(),
  decimalsChanged: signal<[decimals: number]>(),
  notationChanged: signal<[notation: Notation]>(),
};

export interface QDoubleValidator extends Members<typeof doubleMembers> {}

/** Accepts the numbers of a range, with the locale's decimal separator. */
export class QDoubleValidator extends QValidator {
  static readonly Notation = Notation;

  static {
    declareBuiltIn(this, 'QDoubleValidator', doubleMembers, announcing('bottom', 'top', 'decimals', 'notation'));
  }

  constructor(parent?: QObject | null);
  constructor(bottom: number, top: number, decimals: number, parent?: QObject | null);
  constructor(first?: QObject | number | null, top?: number, decimals?: number, parent?: QObject | null) {
    super(typeof first === 'number' ? parent : first);
    if (typeof first === 'number') this.setRange(first, top!, decimals);
  }

  setRange(bottom: number, top: number, decimals = this.decimals): void {
    setTogether(this, { bottom, top, decimals });
  }

  validate(input: string, position = 0): Verdict {
    return [this.#stateOf(readNumber(input, symbolsOf(this.locale()))), input, position];
  }

  override fixup(input: string): string {
    const symbols = symbolsOf(this.locale());
    const number = readNumber(input, symbols);
    if (!number || !Number.isFinite(number.value)) return input;
    const decimals = this.decimals < 0 ? undefined : Math.min(this.decimals, 100);
    if (this.notation === Notation.StandardNotation)
      return writeNumber(number.value, decimals ?? number.fraction?.length ?? 0, symbols);
    return number.value
      .toExponential(decimals)
      .replace('.', symbols.decimal)
      .replace(/(e.)(\d)$/, '$10$2');
  }

  #stateOf(number: NumberText | undefined): State {
    const { bottom, top, decimals } = this;
    const isStandard = this.notation === Notation.StandardNotation;
    if (!number || hasWrongSign(number, bottom, top)) return INVALID;
    const { value, fraction = '', exponent, wellGrouped } = number;
    if ((isStandard && exponent) || (decimals >= 0 && fraction.length > decimals)) return INVALID;
    if (value >= bottom && value <= top && Number.isFinite(value)) return wellGrouped ? ACCEPTABLE : INTERMEDIATE;
    const limit = 10 ** Math.max(digitCount(bottom), digitCount(top));
    return isStandard && Math.abs(value) >= limit ? INVALID : INTERMEDIATE;
  }
}
