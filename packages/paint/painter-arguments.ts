// Reads Qt's overloads. Each function takes what it reads off the front of `args`.
import { QPoint } from '../core/point.js';
import { QRect } from '../core/rect.js';
import type { Box } from './painter-matrix.js';

export function expected(what: string, got: unknown): never {
  throw new TypeError(
    `QPainter: expected ${what}, got ${typeof got === 'object' && got ? got.constructor?.name : String(got)}`,
  );
}

export function takeNumber(args: unknown[], what = 'a number'): number {
  const value = args.shift();
  return typeof value === 'number' ? value : expected(what, value);
}

export function takePoint(args: unknown[]): [x: number, y: number] {
  const first = args[0];
  if (!(first instanceof QPoint)) return [takeNumber(args, 'a point or two numbers'), takeNumber(args)];
  args.shift();
  return [first.x(), first.y()];
}

export function takeBox(args: unknown[]): Box {
  if (args[0] instanceof QRect) return (args.shift() as QRect).getRect();
  return [takeNumber(args, 'a rectangle or four numbers'), takeNumber(args), takeNumber(args), takeNumber(args)];
}

/** A list or a polygon, or the items themselves one by one. */
export function takeList(args: unknown[]): unknown[] {
  if (Array.isArray(args[0])) return args.shift() as unknown[];
  if (Symbol.iterator in Object(args[0]) && typeof args[0] === 'object')
    return [...(args.shift() as Iterable<unknown>)];
  const end = args.findIndex((each) => typeof each !== 'object');
  return end ? args.splice(0, end < 0 ? args.length : end) : expected('a list or a polygon', args[0]);
}

/** Gives x and y in turn. */
export function takePoints(args: unknown[]): number[] {
  const numbers = [];
  for (const point of takeList(args)) {
    if (point instanceof QPoint) numbers.push(point.x(), point.y());
    else expected('a point', point);
  }
  return numbers;
}
