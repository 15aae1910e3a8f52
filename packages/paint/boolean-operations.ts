import clipping from 'polygon-clipping';
import {
  boundsOf,
  boundsTouch,
  edgesOf,
  isInside,
  type Operation,
  type Outline,
  type Pair,
  type Ring,
  samePoint,
} from './outline.js';

type Area = Ring[][];

/** The rings of the result are closed, do not cross, and fill the same by either rule. */
export function combine(operation: Operation, first: Outline, second: Outline): Ring[] {
  const [left, top, right, bottom] = boundsOf([...first.rings, ...second.rings]);
  const size = 2 ** Math.ceil(Math.log2(Math.max(right - left, bottom - top) || 1));
  let failure: unknown;
  // Points that differ only by rounding can defeat the library. A grid merges them, and a coarser one more of them.
  for (const steps of [2 ** 30, 2 ** 22, 2 ** 17, 2 ** 13]) {
    try {
      return clipping[operation](areaOf(first, size / steps), areaOf(second, size / steps)).flat();
    } catch (error) {
      failure = error;
    }
  }
  throw new Error(`The ${operation} of these shapes could not be computed`, { cause: failure });
}

function areaOf({ rings, fillRule }: Outline, grid: number): Area {
  const snap = (value: number): number => Math.round(value / grid) * grid;
  const loops = simpleLoops(
    rings.map((ring) => ring.map(([x, y]): Pair => [snap(x), snap(y)])),
    snap,
  )
    .map((ring) => ({ ring, area: signedArea(ring) }))
    .filter((loop) => loop.area);
  if (!loops.length) return [];
  if (!fillRule) return clipping.xor([], ...loops.map((loop) => [loop.ring]));
  const [clockwise, counter] = [1, -1].map((sign) =>
    loops.filter((loop) => loop.area * sign > 0).map((loop) => loop.ring),
  );
  if (!clockwise.length || !counter.length) return loops.map((loop) => [loop.ring]);
  // The winding number is zero where both directions cover a point equally often.
  const [ups, downs] = [coverings(clockwise), coverings(counter)];
  return Array.from({ length: Math.max(ups.length, downs.length) }, (_, depth) =>
    clipping.xor(ups[depth] ?? [], downs[depth] ?? []),
  ).flat();
}

/** What is covered at least once, at least twice, and so on. Halving keeps long lists fast. */
function coverings(rings: Ring[]): Area[] {
  if (rings.length === 1) return [[rings]];
  const half = rings.length >> 1;
  const [first, second] = [coverings(rings.slice(0, half)), coverings(rings.slice(half))];
  const layers: Area[] = [];
  for (let depth = 0; ; depth++) {
    const shared = first.slice(0, depth).map((layer, index) => {
      const other = second[depth - 1 - index];
      return other ? clipping.intersection(layer, other) : [];
    });
    const layer = clipping.union(first[depth] ?? [], second[depth] ?? [], ...shared);
    if (!layer.length) return layers;
    layers.push(layer);
  }
}

function signedArea(ring: Ring): number {
  return edgesOf([ring]).reduce((sum, [from, to]) => sum + (from[0] - to[0]) * (from[1] + to[1]), 0);
}

/** Cuts rings where they cross themselves, since the library knows nothing of fill rules. */
function simpleLoops(rings: Ring[], snap: (value: number) => number): Ring[] {
  const loops: Ring[] = [];
  for (const ring of rings) {
    const edges = edgesOf([ring]).map(([from, to]) => ({ from, to, cuts: [] as Pair[] }));
    forEachNearPair(edges, (first, second) => {
      for (const [x, y] of meetingPoints(first, second)) {
        first.cuts.push([snap(x), snap(y)]);
        second.cuts.push([snap(x), snap(y)]);
      }
    });
    const open: Ring = [];
    const places = new Map<string, number>();
    for (const { from, to, cuts } of edges) {
      const distance = ([x, y]: Pair): number => Math.hypot(x - from[0], y - from[1]);
      for (const point of [from, ...cuts.sort((a, b) => distance(a) - distance(b)), to]) {
        const place = places.get(String(point));
        if (place === undefined) places.set(String(point), open.push(point) - 1);
        else {
          const loop = open.splice(place + 1);
          for (const each of loop) places.delete(String(each));
          if (loop.length > 1) loops.push([point, ...loop]);
        }
      }
    }
  }
  return loops;
}

interface Edge {
  from: Pair;
  to: Pair;
}

/** Sweeps from left to right, so that only edges whose bounds touch are compared. */
function forEachNearPair<T extends Edge>(edges: T[], visit: (first: T, second: T) => void): void {
  const sorted = edges
    .map((edge) => ({ edge, bounds: boundsOf([[edge.from, edge.to]]) }))
    .sort((a, b) => a.bounds[0] - b.bounds[0]);
  sorted.forEach(({ edge, bounds }, index) => {
    for (let next = index + 1; next < sorted.length && sorted[next].bounds[0] <= bounds[2]; next++) {
      if (boundsTouch(bounds, sorted[next].bounds)) visit(edge, sorted[next].edge);
    }
  });
}

function meetingPoints(first: Edge, second: Edge): Pair[] {
  const side = ({ from, to }: Edge, [x, y]: Pair): number =>
    (to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]);
  const [a, b, c, d] = [
    side(second, first.from),
    side(second, first.to),
    side(first, second.from),
    side(first, second.to),
  ];
  if (a * b > 0 || c * d > 0) return [];
  if (a && b && c && d) {
    const share = a / (a - b);
    return [
      [first.from[0] + (first.to[0] - first.from[0]) * share, first.from[1] + (first.to[1] - first.from[1]) * share],
    ];
  }
  const liesOn = (edge: Edge, point: Pair): boolean =>
    !side(edge, point) && boundsTouch(boundsOf([[edge.from, edge.to]]), [...point, ...point]);
  return [first.from, first.to, second.from, second.to].filter(
    (point) => liesOn(first, point) && liesOn(second, point),
  );
}

/** Whether the borders of two shapes touch or cross. */
export function bordersMeet(first: Outline, second: Outline): boolean {
  const edges = [first, second].flatMap((outline, owner) =>
    edgesOf(outline.rings)
      .filter(([from, to]) => !samePoint(from, to))
      .map(([from, to]) => ({ from, to, owner })),
  );
  let found = false;
  forEachNearPair(edges, (a, b) => {
    found ||= a.owner !== b.owner && meetingPoints(a, b).length > 0;
  });
  return found;
}

export function overlap(first: Outline, second: Outline): boolean {
  if (!boundsTouch(boundsOf(first.rings), boundsOf(second.rings))) return false;
  return startsInside(first, second) || startsInside(second, first) || bordersMeet(first, second);
}

export function encloses(outer: Outline, inner: Outline): boolean {
  return (
    inner.rings.every((ring) => isInside(outer, ...ring[0])) &&
    !bordersMeet(outer, inner) &&
    !startsInside(outer, inner)
  );
}

function startsInside(inner: Outline, outer: Outline): boolean {
  return inner.rings.some((ring) => ring.length > 0 && isInside(outer, ...ring[0]));
}
