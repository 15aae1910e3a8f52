import { PenCapStyle, PenJoinStyle, type PenStyle } from '../core/qt.js';
import { arcCurves, type Curve, distance } from './bezier.js';
import { type Pair, type Ring, samePoint } from './outline.js';
import { QPainterPath, ringsOf } from './painter-path.js';
import { QPen } from './pen.js';

/** A line with more dashes than this is outlined as a solid one. */
const MOST_DASHES = 10_000;

/** Corners, and the curves of round caps and joins. */
type Border = (Pair | Curve)[];

/** Turns the line that a pen would draw along a path into a shape, such as for finding clicks near a curve. */
export class QPainterPathStroker {
  readonly #pen: QPen;
  #dashes: number[];
  #dashOffset: number;
  #curveThreshold = 0.25;

  constructor(pen: QPen = new QPen()) {
    this.#pen = new QPen(pen);
    this.#dashes = pen.dashPattern();
    this.#dashOffset = pen.dashOffset();
    this.setWidth(pen.widthF());
  }

  width(): number {
    return this.#pen.widthF();
  }

  setWidth(width: number): void {
    this.#pen.setWidthF(width <= 0 ? 1 : width);
  }

  capStyle(): PenCapStyle {
    return this.#pen.capStyle();
  }

  setCapStyle(style: PenCapStyle): void {
    this.#pen.setCapStyle(style);
  }

  joinStyle(): PenJoinStyle {
    return this.#pen.joinStyle();
  }

  setJoinStyle(style: PenJoinStyle): void {
    this.#pen.setJoinStyle(style);
  }

  /** How far a pointed corner may stick out, in widths of the line. */
  miterLimit(): number {
    return this.#pen.miterLimit();
  }

  setMiterLimit(limit: number): void {
    this.#pen.setMiterLimit(limit);
  }

  dashPattern(): number[] {
    return [...this.#dashes];
  }

  /** A pen style, or the lengths of dashes and gaps in turn, in widths. */
  setDashPattern(pattern: PenStyle | readonly number[]): void {
    this.#dashes = typeof pattern === 'number' ? new QPen(pattern).dashPattern() : [...pattern];
  }

  dashOffset(): number {
    return this.#dashOffset;
  }

  setDashOffset(offset: number): void {
    this.#dashOffset = offset;
  }

  curveThreshold(): number {
    return this.#curveThreshold;
  }

  /** A smaller one makes curves smoother, with more points. */
  setCurveThreshold(threshold: number): void {
    this.#curveThreshold = threshold;
  }

  /** The outline follows curves by short lines, and needs its `WindingFill`. */
  createStroke(path: QPainterPath): QPainterPath {
    const lines = ringsOf(path, this.#tolerance).flatMap((line) => this.#dashed(withoutRepeats(line)));
    const stroke = new QPainterPath();
    stroke.setFillRule(1);
    for (const border of lines.flatMap((line) => this.#outline(withoutRepeats(line)))) {
      border.forEach((part, index) => {
        const [x, y, ...rest] = part.flat();
        stroke[index ? 'lineTo' : 'moveTo'](x, y);
        if (rest.length) stroke.cubicTo(rest[0], rest[1], rest[2], rest[3], rest[4], rest[5]);
      });
      stroke.closeSubpath();
    }
    return stroke;
  }

  get #tolerance(): number {
    return Math.max(this.#curveThreshold / 25, 1e-4) * Math.min(this.width(), 1);
  }

  #dashed(line: Ring): Ring[] {
    const lengths = this.#dashes.slice(0, this.#dashes.length & ~1).map((each) => Math.max(each, 0) * this.width());
    const period = lengths.reduce((sum, each) => sum + each, 0);
    const steps = line.slice(1).map((point, index) => distance(line[index], point));
    if (!(steps.reduce((sum, each) => sum + each, 0) / period < MOST_DASHES)) return [line];
    let [index, left] = [0, lengths[0] - ((((this.#dashOffset * this.width()) % period) + period) % period)];
    while (left <= 0) left += lengths[++index % lengths.length];
    const dashes: Ring[] = index % 2 ? [] : [[line[0]]];
    steps.forEach((step, at) => {
      const [from, to] = [line[at], line[at + 1]];
      for (; left < step; left += lengths[++index % lengths.length]) {
        const point = moved(from, direction(from, to), left);
        if (index % 2) dashes.push([point]);
        else dashes[dashes.length - 1].push(point);
      }
      left -= step;
      if (!(index % 2)) dashes[dashes.length - 1].push(to);
    });
    return dashes;
  }

  #outline(line: Ring): Border[] {
    if (line.length < 2) return [];
    const isClosed = samePoint(line[0], line[line.length - 1]);
    const sides = [line, line.toReversed()].map((points) => this.#side(points, isClosed));
    return isClosed ? sides : [sides.flat()];
  }

  /** The left border of a line, and the cap at its end. */
  #side(line: Ring, isClosed: boolean): Border {
    return line.slice(1).flatMap((point, index) => {
      const arriving = direction(line[index], point);
      const next = line[index + 2] ?? (isClosed ? line[1] : undefined);
      return next ? this.#join(point, arriving, direction(point, next)) : this.#cap(point, arriving);
    });
  }

  #cap(point: Pair, along: Pair): Border {
    const radius = this.width() / 2;
    if (this.capStyle() === PenCapStyle.RoundCap) return this.#placed(arcCurves(90, -180), point, along);
    const end = moved(point, along, this.capStyle() === PenCapStyle.SquareCap ? radius : 0);
    return [moved(end, leftOf(along), radius), moved(end, leftOf(along), -radius)];
  }

  #join(point: Pair, arriving: Pair, leaving: Pair): Border {
    const [radius, style] = [this.width() / 2, this.joinStyle()];
    const [first, last] = [moved(point, leftOf(arriving), radius), moved(point, leftOf(leaving), radius)];
    const turn = Math.atan2(
      arriving[0] * leaving[1] - arriving[1] * leaving[0],
      arriving[0] * leaving[0] + arriving[1] * leaving[1],
    );
    // Going through the corner keeps the inner side filled where the segments are shorter than the width.
    if (turn < 0 && turn > -Math.PI) return [first, point, last];
    const angle = Math.abs(turn);
    if (style === PenJoinStyle.RoundJoin) {
      const start = (Math.atan2(arriving[0], arriving[1]) * 180) / Math.PI;
      return [first, ...this.#placed(arcCurves(start, (-angle * 180) / Math.PI), point, [1, 0])];
    }
    const [reach, limit] = [radius * Math.tan(angle / 2), this.miterLimit() * this.width()];
    if (
      style === PenJoinStyle.BevelJoin ||
      (style === PenJoinStyle.SvgMiterJoin && Math.hypot(reach, radius) > limit / 2)
    )
      return [first, last];
    return reach > limit
      ? [moved(first, arriving, limit), moved(last, leaving, -limit)]
      : [moved(first, arriving, reach)];
  }

  /** Scales curves of the unit circle to the pen, and turns their x axis to a direction. */
  #placed(curves: Curve[], center: Pair, along: Pair): Curve[] {
    const radius = this.width() / 2;
    const place = ([x, y]: Pair): Pair => moved(moved(center, along, x * radius), leftOf(along), -y * radius);
    return curves.map((curve) => curve.map(place) as Curve);
  }
}

function withoutRepeats(line: Ring): Ring {
  return line.filter((point, index) => !index || !samePoint(point, line[index - 1]));
}

function direction(from: Pair, to: Pair): Pair {
  const length = distance(from, to);
  return [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
}

function leftOf([x, y]: Pair): Pair {
  return [y, -x];
}

function moved([x, y]: Pair, along: Pair, length: number): Pair {
  return [x + along[0] * length, y + along[1] * length];
}
