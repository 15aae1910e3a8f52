import type { Pair, Ring } from './outline.js';

/** A cubic Bézier curve: its start, two control points and its end. */
export type Curve = [Pair, Pair, Pair, Pair];

/** How far along the tangents the control points of a quarter circle lie. */
const KAPPA = 0.5522847498;

function between(from: Pair, to: Pair, share: number): Pair {
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

export function distance(from: Pair, to: Pair): number {
  return Math.hypot(to[0] - from[0], to[1] - from[1]);
}

export function straight(from: Pair, to: Pair): Curve {
  return [from, between(from, to, 1 / 3), between(from, to, 2 / 3), to];
}

export function split([a, b, c, d]: Curve, t: number): [Curve, Curve] {
  const [ab, bc, cd] = [between(a, b, t), between(b, c, t), between(c, d, t)];
  const [abc, bcd] = [between(ab, bc, t), between(bc, cd, t)];
  const point = between(abc, bcd, t);
  return [
    [a, ab, abc, point],
    [point, bcd, cd, d],
  ];
}

export function pointOn(curve: Curve, t: number): Pair {
  return split(curve, t)[1][0];
}

export function tangentOf(curve: Curve, t: number): Pair {
  const [before, after] = split(curve, t);
  return [after[1][0] - before[2][0], after[1][1] - before[2][1]];
}

export function lengthOf(curve: Curve): number {
  const [a, b, c, d] = curve;
  const hull = distance(a, b) + distance(b, c) + distance(c, d);
  if (!(hull - distance(a, d) > Math.max(0.01, hull * 1e-9))) return hull;
  const [first, second] = split(curve, 0.5);
  return lengthOf(first) + lengthOf(second);
}

/** Finds where a function that rises from 0 to 1 reaches a value. */
export function solve(rising: (t: number) => number, value: number): number {
  let t = 0.5;
  for (let step = 0.25; step > 1e-12; step /= 2) t += rising(t) < value ? step : -step;
  return t;
}

/** The points at which the curve turns back in x or in y. */
export function extremesOf(curve: Curve): Ring {
  return [0, 1].flatMap((axis) => {
    const [p0, p1, p2, p3] = curve.map((point) => point[axis]);
    const [a, b, c] = [p3 - 3 * p2 + 3 * p1 - p0, 2 * (p2 - 2 * p1 + p0), p1 - p0];
    const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
    return [q / a, c / q].filter((t) => t > 0 && t < 1).map((t) => pointOn(curve, t));
  });
}

/** Adds the ends of straight lines that stay within a tolerance of the curve. */
export function flatten(curve: Curve, tolerance: number, into: Ring, depth = 9): void {
  const [a, b, c, d] = curve;
  const [dx, dy] = [d[0] - a[0], d[1] - a[1]];
  const chord = Math.abs(dx) + Math.abs(dy);
  const offset = ([x, y]: Pair): number =>
    chord > 2 * tolerance
      ? Math.abs(dx * (y - a[1]) - dy * (x - a[0])) / chord
      : Math.abs(x - a[0]) + Math.abs(y - a[1]);
  if (offset(b) + offset(c) < tolerance || !depth) into.push(d);
  else for (const half of split(curve, 0.5)) flatten(half, tolerance, into, depth - 1);
}

/** A quarter of the unit circle, counterclockwise on the screen. */
function quarter(index: number): Curve {
  let curve: Curve = [
    [1, 0],
    [1, -KAPPA],
    [KAPPA, -1],
    [0, -1],
  ];
  for (let turns = index & 3; turns; turns--) curve = curve.map(([x, y]) => [y, -x]) as Curve;
  return curve;
}

/** Where on a quarter an angle from 0 to 90 degrees lies. */
function parameterAt(degrees: number): number {
  if (degrees < 1e-9 || degrees > 90 - 1e-9) return Math.round(degrees / 90);
  const [curve, radians] = [quarter(0), (degrees * Math.PI) / 180];
  const byX = solve((t) => -pointOn(curve, t)[0], -Math.cos(radians));
  const byY = solve((t) => -pointOn(curve, t)[1], Math.sin(radians));
  // The curve is not quite a circle, so the two differ. Qt's arcs end between them, by a weight fitted to its results.
  const lag = (1.255 * byX) / (1.657 + 0.627 * byX - 1.029 * byX ** 2);
  return byX + ((byY - byX) * (1 - lag ** 2)) / 2;
}

export function pointOnCircle(degrees: number): Pair {
  const index = Math.floor(degrees / 90);
  return pointOn(quarter(index), parameterAt(degrees - index * 90));
}

/** An arc of the unit circle, with a curve for each quarter that it passes. */
export function arcCurves(start: number, sweep: number): Curve[] {
  const end = start + Math.max(-360, Math.min(sweep, 360));
  const [low, high] = [Math.min(start, end), Math.max(start, end)];
  const curves: Curve[] = [];
  for (let index = Math.floor(low / 90), left = 5; index * 90 < high && left; index++, left--) {
    const [from, to] = [
      parameterAt(low - index * 90 > 0 ? low - index * 90 : 0),
      parameterAt(Math.min(high - index * 90, 90)),
    ];
    const head = to < 1 ? split(quarter(index), to)[0] : quarter(index);
    if (to > from) curves.push(from ? split(head, from / to)[1] : head);
  }
  return sweep < 0 ? curves.reverse().map((curve) => curve.reverse() as Curve) : curves;
}
