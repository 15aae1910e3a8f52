import { isElement } from './dom.js';
import { warnOnce, wrong } from './errors.js';

/** Splits the arguments of an overloaded constructor into its parent and the others. */
export function splitParent(args: unknown[]): [parent: Element | null, others: unknown[]] {
  if (args.some((each) => each?.constructor === Object))
    warnOnce('constructors take no keyword arguments: use setters');
  return [args.find(isElement) ?? null, args.filter((each) => each !== null && each !== undefined && !isElement(each))];
}

/** Takes either the value itself, or the arguments of its constructor. */
export function valueOf<T>(type: new (...args: never[]) => T, args: unknown[]): T {
  if (args.length === 1) return args[0] as T;
  return args.every(Number.isFinite) ? new type(...(args as never[])) : wrong('numbers', args.join(', '), type.name);
}
