// Qt's gradients. Their points lie in a unit square, which is stretched over the box.
import { isColor, split } from './values.js';

type Stop = [offset: number, color: string];
type Numbers = (name: string) => number;

export interface Brush {
  /** A layer of CSS's `background`, if it is a gradient. */
  layer?: string;
  /** The colour at a point of the unit square. */
  colorAt(x: number, y: number): string;
}

interface Shape {
  layer: string;
  offsetAt(x: number, y: number): number;
}

const percent = (share: number): string => `${Number((share * 100).toFixed(3))}%`;

function listed(stops: Stop[], place: (offset: number) => number): string {
  return stops.map(([offset, color]) => `${color} ${percent(place(offset))}`).join();
}

/** CSS stretches only a gradient from corner to corner. On a larger tile, that runs in any direction. */
function linear(at: Numbers, stops: Stop[]): Shape {
  const [dx, dy] = [at('x2') - at('x1'), at('y2') - at('y1')];
  const longer = Math.max(Math.abs(dx), Math.abs(dy));
  const [across, down] = [dx, dy].map((each) => (Math.abs(each) > longer / 40 ? Math.abs(each) : 0));
  const squared = across ** 2 + down ** 2;
  const start = (dx < 0 ? 1 - at('x1') : at('x1')) * across + (dy < 0 ? 1 - at('y1') : at('y1')) * down;
  const span = across && down ? 2 * longer : longer;
  const side = `${down ? (dy > 0 ? 'bottom' : 'top') : ''} ${across ? (dx > 0 ? 'right' : 'left') : ''}`;
  const tile = [across, down].map((each) => percent(each ? longer / each : 1)).join(' ');
  const image = longer
    ? `linear-gradient(to ${side},${listed(stops, (offset) => (start + offset * squared) / span)})`
    : `linear-gradient(${stops[0][1]} 0 0)`;
  return {
    layer: `${image} ${dx < 0 ? 'right' : 'left'} ${dy < 0 ? 'bottom' : 'top'}/${tile}`,
    offsetAt: (x, y) => ((x - at('x1')) * dx + (y - at('y1')) * dy) / (squared || Infinity),
  };
}

/** CSS has no focal point. The rings share the centre of a middle one, and are right on the line through the box's middle. */
function radial(at: Numbers, stops: Stop[]): Shape {
  const radius = Math.max(at('radius'), 0.001);
  const [dx, dy] = [at('cx') - at('fx'), at('cy') - at('fy')];
  const middle = Math.hypot(dx, dy) < radius ? Math.min(0.5, 0.5 / radius) : 1;
  const [x, y] = [at('fx') + dx * middle, at('fy') + dy * middle];
  const drift = middle < 1 ? (dx * (0.5 - x) + dy * (0.5 - y)) / (Math.hypot(0.5 - x, 0.5 - y) || 1) / radius : 0;
  const rings = listed(stops, (offset) => offset + (offset - middle) * drift);
  return {
    layer: `radial-gradient(${percent(radius)} ${percent(radius)} at ${percent(x)} ${percent(y)},${rings})`,
    offsetAt: (px, py) => Math.hypot(px - x, py - y) / radius,
  };
}

/** Qt turns anticlockwise from three o'clock, and CSS clockwise from twelve. */
function conical(at: Numbers, stops: Stop[]): Shape {
  const turned = listed([...stops].reverse(), (offset) => 1 - offset);
  return {
    layer: `conic-gradient(from ${90 - at('angle')}deg at ${percent(at('cx'))} ${percent(at('cy'))},${turned})`,
    offsetAt: (x, y) => (((Math.atan2(at('cy') - y, x - at('cx')) / Math.PI) * 180 - at('angle') + 720) / 360) % 1,
  };
}

function colorAtOffset(stops: Stop[], offset: number): string {
  const next = stops.findIndex(([each]) => each >= offset);
  if (next <= 0) return stops.at(next)![1];
  const [[from, first], [to, second]] = [stops[next - 1], stops[next]];
  return `color-mix(in srgb,${first},${second} ${percent((offset - from) / (to - from))})`;
}

/** Reads a colour or a gradient, whose colours are CSS already. */
export function toBrush(word: string): Brush | undefined {
  const [, kind, inside] = /^q(linear|radial|conical)gradient\(([^]*)\)$/.exec(word.toLowerCase()) ?? [];
  if (!kind) return isColor(word) ? { colorAt: () => word } : undefined;
  const given = new Map<string, string>();
  const byOffset = new Map<number, string>();
  // Qt's own examples leave out a comma here and there.
  for (const piece of split(inside.replace(/\s(?=[a-z]\w*\s*:)/g, ','), /,/)) {
    const [, name, first, rest] = /^(\w+)\s*:\s*(\S+)\s*([^]*)/.exec(piece) ?? [];
    if (name !== 'stop') given.set(name, first);
    else if (+first >= 0 && +first <= 1 && isColor(rest)) byOffset.set(+first, rest);
  }
  let stops = [...byOffset].sort(([a], [b]) => a - b);
  if (!stops.length) return undefined;
  const spread = kind === 'conical' ? 'pad' : given.get('spread');
  const repeats = spread === 'repeat' || spread === 'reflect';
  if (stops[0][0] > 0 && (repeats || stops.length < 2)) stops.unshift([0, stops[0][1]]);
  if (stops.at(-1)![0] < 1 && (repeats || stops.length < 2)) stops.push([1, stops.at(-1)![1]]);
  if (spread === 'reflect') stops = [...stops, ...stops.map(([offset, color]): Stop => [2 - offset, color]).reverse()];
  const at: Numbers = (name) => Number(given.get(name) ?? given.get(name.replace(/^f/, 'c'))) || 0;
  const shape = (kind === 'linear' ? linear : kind === 'radial' ? radial : conical)(at, stops);
  const period = stops.at(-1)![0];
  const within = (offset: number): number => (repeats ? ((offset % period) + period) % period : offset);
  return {
    layer: `${repeats ? 'repeating-' : ''}${shape.layer}`,
    colorAt: (x, y) => colorAtOffset(stops, within(shape.offsetAt(x, y))),
  };
}
