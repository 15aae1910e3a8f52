// Reads pasted text as the type that its cell holds, with the readers that the editors use.
import { translate } from '../../../core/translate.js';
import type { QModelIndex } from '../../../models/model-index.js';
import { symbolsOf } from '../../../util/number-text.js';
import { readTypedNumber } from '../../shared/typed-number.js';
import { datePartsOf } from '../cell-text.js';
import { readDateLike, valueOf, valuesAround } from '../editing/typed-values.js';

export type Reading = { value: unknown; reason?: undefined } | { reason: string };

const refuse = (text: string): Reading => ({ reason: translate('QAbstractItemView', text) });

export const kindOf = (value: unknown): unknown => (typeof value === 'object' ? value?.constructor : typeof value);

/** Finds the value that says what type a cell holds: its own or, in an empty cell, that of its neighbours. */
export class Samples {
  /** Cells that are close together share their neighbours. */
  readonly #near = new Map<string, unknown>();

  of(index: QModelIndex): unknown {
    const own = valueOf(index) ?? undefined;
    if (own !== undefined) return own;
    const key = `${index.column()} ${index.row() >> 3}`;
    if (!this.#near.has(key)) {
      const values = valuesAround(index);
      this.#near.set(key, values.every((each) => kindOf(each) === kindOf(values[0])) ? values[0] : undefined);
    }
    return this.#near.get(key);
  }
}

export function readPasted(pasted: string, sample: unknown, locale: string | undefined): Reading {
  if (sample === undefined || typeof sample === 'string') return { value: pasted };
  const text = pasted.trim();
  if (typeof sample === 'boolean') {
    const word = /^(?:(true|yes|1)|false|no|0|)$/i.exec(text);
    return word ? { value: !!word[1] } : refuse('Enter true or false.');
  }
  if (!text) return { value: null };
  if (datePartsOf(sample)) {
    const value = readDateLike(sample, text, locale);
    return value ? { value } : refuse('Enter a date.');
  }
  if (typeof sample !== 'number' && typeof sample !== 'bigint') return refuse('The cell does not take this value.');
  const number = text.length < 400 ? readTypedNumber(text, symbolsOf(locale)) : undefined;
  if (!number || !Number.isFinite(number.value)) return refuse('Enter a number.');
  const whole = number.exponent || Number(number.fraction) ? undefined : BigInt(`${number.sign}0${number.whole}`);
  if (typeof sample === 'bigint') return whole === undefined ? refuse('Enter a whole number.') : { value: whole };
  const isRounded = whole !== undefined && whole !== BigInt(number.value) && `${whole}` !== `${number.value}`;
  return isRounded ? refuse('The number has too many digits.') : { value: number.value };
}
