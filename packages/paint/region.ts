import type { QPoint } from '../core/point.js';
import type { FillRule } from '../core/qt.js';
import { type PointArguments, QRect, rectOf, xyOf } from '../core/rect.js';
import { round, Value } from '../core/value.js';
import { optionalClasses } from '../util/optional-classes.js';
import type { ValueOf } from '../util/types.js';
import { arcCurves, flatten, type Curve } from './bezier.js';
import { mapped } from './mapped.js';
import { boundsOf, edgesOf, isFilled, type Ring } from './outline.js';
import { ringOf } from './polygon.js';
import { cornersOf, mapRing, QTransform } from './transform.js';

const RegionType = { Rectangle: 0, Ellipse: 1 } as const;
/** Polygons and ellipses are cut into rows of pixels. */
const MOST_ROWS = 100_000;

/** Rows that are covered alike. `edges` holds the left and right edge of each covered stretch, in order. */
interface Band {
  readonly top: number;
  readonly bottom: number;
  readonly edges: readonly number[];
}

type Rule = (inFirst: boolean, inSecond: boolean) => boolean;
const either: Rule = (first, second) => first || second;

/** A set of whole pixels. Iterating gives its rectangles, from the top left. */
export class QRegion extends Value {
  static readonly RegionType = RegionType;

  #bands: readonly Band[] = [];

  constructor(other?: QRegion);
  constructor(rect: QRect, type?: RegionType);
  constructor(x: number, y: number, width: number, height: number, type?: RegionType);
  constructor(polygon: readonly QPoint[], fillRule?: FillRule);
  constructor(...args: unknown[]) {
    super();
    const [first] = args;
    if (first instanceof QRegion) this.#bands = first.#bands;
    else if (Array.isArray(first)) this.#bands = scan([ringOf(first as QPoint[])], args[1] as FillRule);
    else if (first !== undefined) {
      const rect = rectOf(args).toRect();
      if (rect.isEmpty()) return;
      this.#bands = args[first instanceof QRect ? 1 : 4] ? scan([ellipseIn(rect)], 0) : bandsOf(rect);
    }
  }

  isEmpty(): boolean {
    return !this.#bands.length;
  }

  isNull(): boolean {
    return this.isEmpty();
  }

  boundingRect(): QRect {
    if (this.isEmpty()) return new QRect();
    const [left, top, right, bottom] = boundsOf(
      this.#bands.map(({ top, bottom, edges }): Ring => [
        [edges[0], top],
        [edges.at(-1)!, bottom],
      ]),
    );
    return new QRect(left, top, right - left, bottom - top);
  }

  rects(): QRect[] {
    return this.#bands.flatMap(({ top, bottom, edges }) =>
      edges.flatMap((left, index) => (index % 2 ? [] : [new QRect(left, top, edges[index + 1] - left, bottom - top)])),
    );
  }

  rectCount(): number {
    return this.#bands.reduce((count, band) => count + band.edges.length / 2, 0);
  }

  setRects(rects: readonly QRect[]): void {
    this.#bands = unionOf(rects.map((rect) => new QRegion(rect).#bands));
  }

  [Symbol.iterator](): Iterator<QRect> {
    return this.rects().values();
  }

  /** As in Qt, a rectangle need only overlap the region. */
  contains(other: QPoint | QRect): boolean {
    if (other instanceof QRect) return this.intersects(other);
    const [x, y] = [other.x(), other.y()];
    const edges = this.#bands.find((band) => band.top <= y && y < band.bottom)?.edges ?? [];
    return edges.findIndex((edge) => edge > x) % 2 === 1;
  }

  intersects(other: QRegion | QRect): boolean {
    return !this.intersected(other).isEmpty();
  }

  united(other: QRegion | QRect): QRegion {
    return this.#combined(other, either);
  }

  intersected(other: QRegion | QRect): QRegion {
    return this.#combined(other, (first, second) => first && second);
  }

  subtracted(other: QRegion | QRect): QRegion {
    return this.#combined(other, (first, second) => first && !second);
  }

  /** What lies in one of the two, but not in both. */
  xored(other: QRegion | QRect): QRegion {
    return this.#combined(other, (first, second) => first !== second);
  }

  translate(...offset: PointArguments): void {
    const [dx, dy] = xyOf(offset).map(round);
    this.#bands = this.#bands.map(({ top, bottom, edges }) => ({
      top: top + dy,
      bottom: bottom + dy,
      edges: edges.map((x) => x + dx),
    }));
  }

  translated(...offset: PointArguments): QRegion {
    const region = new QRegion(this);
    region.translate(...offset);
    return region;
  }

  equals(other: QRegion): boolean {
    return this.xored(other).isEmpty();
  }

  /** @internal */
  [mapped](transform: QTransform): QRegion {
    const region = new QRegion();
    if (transform.type() <= QTransform.TransformationType.TxScale)
      region.setRects(this.rects().map((rect) => transform.mapRect(rect)));
    else
      region.#bands = scan(
        this.rects().map((rect) => mapRing(transform, cornersOf(rect)).map(([x, y]) => [round(x), round(y)])),
        1,
      );
    return region;
  }

  #combined(other: QRegion | QRect, rule: Rule): QRegion {
    const region = other instanceof QRegion ? new QRegion(other) : new QRegion(other);
    region.#bands = combineBands(this.#bands, region.#bands, rule);
    return region;
  }
}

type RegionType = ValueOf<typeof RegionType>;

declare module '../util/optional-classes.js' {
  interface OptionalClasses {
    QRegion: typeof QRegion;
  }
}

optionalClasses.QRegion = QRegion;

function bandsOf(rect: QRect): Band[] {
  const [x, y, width, height] = rect.getRect();
  return [{ top: y, bottom: y + height, edges: [x, x + width] }];
}

function ellipseIn(rect: QRect): Ring {
  const [x, y, width, height] = rect.getRect();
  const ring: Ring = [];
  for (const curve of arcCurves(0, -360)) {
    flatten(curve.map(([u, v]) => [x + (width * (1 + u)) / 2, y + (height * (1 + v)) / 2]) as Curve, 0.5, ring);
  }
  return ring.map(([u, v]) => [round(u), round(v)]);
}

function addBand(bands: Band[], top: number, bottom: number, edges: readonly number[]): void {
  const last = bands.at(-1);
  if (last?.bottom === top && String(last.edges) === String(edges)) bands[bands.length - 1] = { ...last, bottom };
  else if (edges.length) bands.push({ top, bottom, edges });
}

function unionOf(regions: (readonly Band[])[]): readonly Band[] {
  if (regions.length < 2) return regions[0] ?? [];
  const half = regions.length >> 1;
  return combineBands(unionOf(regions.slice(0, half)), unionOf(regions.slice(half)), either);
}

function combineBands(first: readonly Band[], second: readonly Band[], rule: Rule): Band[] {
  const rows = [...new Set([...first, ...second].flatMap((band) => [band.top, band.bottom]))].sort((a, b) => a - b);
  const bands: Band[] = [];
  let [i, j] = [0, 0];
  rows.slice(0, -1).forEach((top, index) => {
    if (first[i]?.bottom <= top) i++;
    if (second[j]?.bottom <= top) j++;
    const [a, b] = [first[i], second[j]].map((band) => (band?.top <= top ? band.edges : []));
    addBand(bands, top, rows[index + 1], combineEdges(a, b, rule));
  });
  return bands;
}

function combineEdges(first: readonly number[], second: readonly number[], rule: Rule): number[] {
  const edges: number[] = [];
  for (let i = 0, j = 0; i < first.length || j < second.length;) {
    const x = Math.min(first[i] ?? Infinity, second[j] ?? Infinity);
    if (first[i] === x) i++;
    if (second[j] === x) j++;
    if (rule(i % 2 === 1, j % 2 === 1) !== (edges.length % 2 === 1)) edges.push(x);
  }
  return edges;
}

/** A pixel is covered if its top left corner is inside. */
function scan(rings: Ring[], fillRule: FillRule): Band[] {
  const [, top, , bottom] = boundsOf(rings).map(Math.ceil);
  if (bottom - top > MOST_ROWS)
    throw new RangeError(`A QRegion from a polygon or an ellipse is at most ${MOST_ROWS} pixels high`);
  const rows = Array.from({ length: bottom - top }, (): [x: number, direction: number][] => []);
  for (const [from, to] of edgesOf(rings)) {
    const [upper, lower] = from[1] < to[1] ? [from, to] : [to, from];
    for (let y = Math.ceil(upper[1]); y < lower[1]; y++) {
      const x = upper[0] + ((lower[0] - upper[0]) * (y - upper[1])) / (lower[1] - upper[1]);
      rows[y - top].push([Math.ceil(x) || 0, upper === from ? 1 : -1]);
    }
  }
  const bands: Band[] = [];
  rows.forEach((crossings, row) => {
    const edges: number[] = [];
    let winding = 0;
    crossings
      .sort((a, b) => a[0] - b[0])
      .forEach(([x, direction], index) => {
        winding += direction;
        if (crossings[index + 1]?.[0] !== x && isFilled(winding, fillRule) !== (edges.length % 2 === 1)) edges.push(x);
      });
    addBand(bands, top + row, top + row + 1, edges);
  });
  return bands;
}
