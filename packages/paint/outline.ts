// Shapes made of straight lines: what polygons, paths and regions have in common.
import type { FillRule } from '../core/qt.js';

export type Pair = [x: number, y: number];
export type Ring = Pair[];
export type Bounds = [left: number, top: number, right: number, bottom: number];
export type Operation = 'union' | 'intersection' | 'difference';

/** Each ring counts as closed. */
export interface Outline {
  rings: Ring[];
  fillRule: FillRule;
}

export function samePoint(first: Pair, second: Pair): boolean {
  return Math.abs(first[0] - second[0]) < 1e-10 && Math.abs(first[1] - second[1]) < 1e-10;
}

export function boundsOf(rings: readonly Ring[]): Bounds {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const ring of rings) {
    for (const [x, y] of ring) {
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
    }
  }
  return [left, top, right, bottom];
}

export function boundsTouch(first: Bounds, second: Bounds): boolean {
  return first[0] <= second[2] && second[0] <= first[2] && first[1] <= second[3] && second[1] <= first[3];
}

export function isFilled(winding: number, fillRule: FillRule): boolean {
  return (fillRule ? winding : winding % 2) !== 0;
}

/** The left and top edges are inside, and the right and bottom ones are not. */
export function isInside({ rings, fillRule }: Outline, x: number, y: number): boolean {
  let winding = 0;
  for (const ring of rings) {
    let from = ring[ring.length - 1];
    for (const to of ring) {
      if (from[1] <= y !== to[1] <= y) {
        const [upper, lower] = from[1] < to[1] ? [from, to] : [to, from];
        if (upper[0] + ((lower[0] - upper[0]) / (lower[1] - upper[1])) * (y - upper[1]) <= x)
          winding += upper === from ? 1 : -1;
      }
      from = to;
    }
  }
  return isFilled(winding, fillRule);
}

export function edgesOf(rings: readonly Ring[]): [from: Pair, to: Pair][] {
  return rings.flatMap((ring) => ring.map((to, index): [Pair, Pair] => [ring.at(index - 1)!, to]));
}

/** One ring that fills the same area: it returns to its start after each of the others. */
export function joinRings(rings: readonly Ring[]): Ring {
  return rings.flatMap((ring, index) => [
    ...ring,
    ...(samePoint(ring[0], ring[ring.length - 1]) ? [] : [ring[0]]),
    ...(index ? [rings[0][0]] : []),
  ]);
}

/** Groups the rings whose bounds touch. */
export function overlappingGroups(rings: readonly Ring[]): Ring[][] {
  const groups: { rings: Ring[]; bounds: Bounds[] }[] = [];
  for (const ring of rings) {
    const bounds = boundsOf([ring]);
    const met = groups.filter((group) => group.bounds.some((each) => boundsTouch(each, bounds)));
    if (!met.length) groups.push({ rings: [ring], bounds: [bounds] });
    else {
      for (const group of met.slice(1)) groups.splice(groups.indexOf(group), 1);
      met[0].rings = [...met.flatMap((group) => group.rings), ring];
      met[0].bounds = [...met.flatMap((group) => group.bounds), bounds];
    }
  }
  return groups.map((group) => group.rings);
}
