import { classNames } from '../core/meta.js';
import { wrong } from '../util/errors.js';

/** The name of an object's class, or of its nearest base that has one. */
export function classNameOf(object: object): string {
  return classNames(object).find(Boolean)!;
}

/** Puts the place where it happened, such as `Stopwatch.lap`, in front of an error's message. */
export function located(where: string, error: unknown): unknown {
  if (!(error instanceof Error)) return new Error(`${where}: ${String(error)}`);
  return Object.defineProperty(error, 'message', { value: `${where}: ${error.message}`, writable: true });
}

export function at<T>(where: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw located(where, error);
  }
}

export function checkOptions(options: object, known: string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown) throw new TypeError(`there is no option "${unknown}". The options are ${known.join(', ')}`);
}

export function checkSize(size: unknown): void {
  if (size !== undefined && !(Array.isArray(size) && size.length === 2 && size.every(Number.isFinite)))
    wrong('[width, height] as the size', size);
}
