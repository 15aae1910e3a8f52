import { wrong } from './errors.js';

/** Takes an array, or an attribute's text with spaces or commas between the numbers. */
export function toNumbers(value: readonly number[] | string): number[] {
  return (Array.isArray(value) ? value : (String(value).match(/[^\s,]+/g) ?? [])).map(toNumber);
}

export function toNumber(value: unknown): number {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  return typeof number === 'number' && !Number.isNaN(number) ? number : wrong('a number', value);
}
