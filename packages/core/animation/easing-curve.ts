import { wrong } from '../../util/errors.js';
import type { ValueOf } from '../../util/types.js';
import { oneOf, property, type WritableProperty } from '../members.js';
import { QPoint, QPointF } from '../point.js';
import { Value } from '../value.js';

// prettier-ignore
const Type = {
  Linear: 0,
  InQuad: 1, OutQuad: 2, InOutQuad: 3, OutInQuad: 4,
  InCubic: 5, OutCubic: 6, InOutCubic: 7, OutInCubic: 8,
  InQuart: 9, OutQuart: 10, InOutQuart: 11, OutInQuart: 12,
  InQuint: 13, OutQuint: 14, InOutQuint: 15, OutInQuint: 16,
  InSine: 17, OutSine: 18, InOutSine: 19, OutInSine: 20,
  InExpo: 21, OutExpo: 22, InOutExpo: 23, OutInExpo: 24,
  InCirc: 25, OutCirc: 26, InOutCirc: 27, OutInCirc: 28,
  InElastic: 29, OutElastic: 30, InOutElastic: 31, OutInElastic: 32,
  InBack: 33, OutBack: 34, InOutBack: 35, OutInBack: 36,
  InBounce: 37, OutBounce: 38, InOutBounce: 39, OutInBounce: 40,
  InCurve: 41, OutCurve: 42, SineCurve: 43, CosineCurve: 44,
  BezierSpline: 45, Custom: 47,
} as const;
type Type = ValueOf<typeof Type>;
type Curve = (progress: number) => number;

const TURN = 2 * Math.PI;
const reversed =
  (curve: Curve): Curve =>
  (t) =>
    1 - curve(1 - t);
const joined =
  (first: Curve, second: Curve): Curve =>
  (t) =>
    t < 0.5 ? first(2 * t) / 2 : 0.5 + second(2 * t - 1) / 2;

/** Four arcs that end at `height`. `amplitude` scales the last three. */
function bounce(t: number, height: number, amplitude: number): number {
  if (t < 4 / 11) return height * 7.5625 * t * t;
  const [middle, floor] = t < 8 / 11 ? [6 / 11, 0.75] : t < 10 / 11 ? [9 / 11, 0.9375] : [21 / 22, 0.984375];
  return height - amplitude * (1 - 7.5625 * (t - middle) ** 2 - floor);
}

/** A swing that dies away towards `height`. */
function spring(t: number, height: number, amplitude: number, period: number): number {
  if (t <= 0 || t >= 1) return t && height;
  const size = Math.max(amplitude, height);
  return height + size * 2 ** (-10 * t) * Math.sin((t * TURN) / period - Math.asin(height / size));
}

/** A swing that grows until it reaches `height`. */
function windUp(t: number, height: number, amplitude: number, period: number): number {
  if (t <= 0 || t >= 1) return t && height;
  const size = Math.max(amplitude, height);
  return -size * 2 ** (10 * t - 10) * Math.sin(((t - 1) * TURN) / period - Math.asin(height / size));
}

/** How an animation's value follows its time: slow at first, with a bounce, and so on. */
export class QEasingCurve extends Value {
  static readonly Type = Type;

  #type: Type = Type.Linear;
  #amplitude = 1;
  #period = 0.3;
  #overshoot = 1.70158;
  #custom: Curve | null = null;
  /** Two control points and an end for each segment. */
  #spline: QPoint[] = [];

  constructor(type: Type | QEasingCurve = Type.Linear) {
    super();
    if (!(type instanceof QEasingCurve)) this.setType(type);
    else {
      [this.#type, this.#custom, this.#spline] = [type.#type, type.#custom, type.#spline];
      [this.#amplitude, this.#period, this.#overshoot] = [type.#amplitude, type.#period, type.#overshoot];
    }
  }

  type(): Type {
    return this.#type;
  }

  setType(type: Type): void {
    this.#type = oneOf(Type, Type.Linear).convert(type);
  }

  /** The height of a bounce or an elastic swing. */
  amplitude(): number {
    return this.#amplitude;
  }

  setAmplitude(amplitude: number): void {
    this.#amplitude = amplitude;
  }

  /** The length of an elastic swing, as a share of the time. */
  period(): number {
    return this.#period;
  }

  setPeriod(period: number): void {
    this.#period = period;
  }

  /** How far the Back curves go past their ends. */
  overshoot(): number {
    return this.#overshoot;
  }

  setOvershoot(overshoot: number): void {
    this.#overshoot = overshoot;
  }

  /** The function that `setCustomType()` was given. */
  customType(): Curve | null {
    return this.#custom;
  }

  setCustomType(curve: (progress: number) => number): void {
    this.#custom = typeof curve === 'function' ? curve : wrong('a function', curve, 'setCustomType()');
    this.#type = Type.Custom;
  }

  /** For `BezierSpline`, which starts at (0, 0) and is to end at (1, 1). */
  addCubicBezierSegment(first: QPoint, second: QPoint, end: QPoint): void {
    this.#spline = [...this.#spline, ...[first, second, end].map((point) => new QPointF(point))];
  }

  /** The control points of the Bézier segments that were added. */
  toCubicSpline(): QPoint[] {
    return this.#spline.map((point) => new QPointF(point));
  }

  /** Takes a progress from 0 to 1. The result may lie outside that range. */
  valueForProgress(progress: number): number {
    return this.#curve()(Math.max(0, Math.min(progress, 1)));
  }

  equals(other: QEasingCurve): boolean {
    const traits = (each: QEasingCurve): unknown[] => [
      each.#type,
      each.#custom,
      each.#amplitude,
      each.#period,
      each.#overshoot,
      String(each.#spline.map((point) => [point.x(), point.y()])),
    ];
    return traits(this).every((trait, at) => trait === traits(other)[at]);
  }

  #curve(): Curve {
    const [type, amplitude, period] = [this.#type, this.#amplitude, this.#period];
    const rise: Curve = (t) => 0.5 - Math.cos(t * Math.PI) / 2;
    const smoothStart: Curve = (t) => t + (rise(t) - t) * Math.max(0, Math.min(1.3 - 2 * t, 1));
    const back =
      (s: number): Curve =>
      (t) =>
        t * t * (t + s * (t - 1));
    const special: Partial<Record<Type, Curve>> = {
      [Type.Linear]: Number,
      [Type.InOutExpo]: (t) =>
        t % 1 ? (t < 0.5 ? 2 ** (20 * t - 11) - 0.0005 : 0.50025 * (2 - 2 ** (10 - 20 * t))) : t,
      [Type.OutInElastic]: (t) =>
        t < 0.5 ? spring(2 * t, 0.5, amplitude, period) : 0.5 + windUp(2 * t - 1, 0.5, amplitude, period),
      [Type.InOutBack]: joined(back(this.#overshoot * 1.525), reversed(back(this.#overshoot * 1.525))),
      [Type.OutInBounce]: (t) => (t < 0.5 ? bounce(2 * t, 0.5, amplitude) : 1 - bounce(2 - 2 * t, 0.5, amplitude)),
      [Type.InCurve]: smoothStart,
      [Type.OutCurve]: reversed(smoothStart),
      [Type.SineCurve]: (t) => rise(2 * t),
      [Type.CosineCurve]: (t) => (Math.sin(t * TURN) + 1) / 2,
      [Type.BezierSpline]: (t) => this.#onSpline(t),
      [Type.Custom]: this.#custom ?? Number,
    };
    if (special[type]) return special[type];
    const family = (type - 1) >> 2;
    const easeIn = [
      ...[2, 3, 4, 5].map(
        (power): Curve =>
          (t) =>
            t ** power,
      ),
      (t: number) => 1 - Math.cos((t * Math.PI) / 2),
      (t: number) => (t % 1 ? 2 ** (10 * t - 10) - 0.001 : t),
      (t: number) => 1 - Math.sqrt(1 - t * t),
      (t: number) => windUp(t, 1, amplitude, period),
      back(this.#overshoot),
      reversed((t) => bounce(t, 1, amplitude)),
    ][family];
    const outs: Record<number, Curve> = {
      5: (t) => (t < 1 ? 1.001 * (1 - 2 ** (-10 * t)) : 1),
      7: (t) => spring(t, 1, amplitude, period),
    };
    const easeOut = outs[family] ?? reversed(easeIn);
    return [easeIn, easeOut, joined(easeIn, easeOut), joined(easeOut, easeIn)][(type - 1) % 4];
  }

  #onSpline(x: number): number {
    const points = [new QPoint(), ...this.#spline];
    const end = points.findIndex((point, at) => at && !(at % 3) && point.x() >= x);
    if (end < 0) return x;
    const along = (axis: 'x' | 'y', t: number): number =>
      [1, 3, 3, 1].reduce(
        (sum, weight, at) => sum + weight * (1 - t) ** (3 - at) * t ** at * points[end - 3 + at][axis](),
        0,
      );
    let t = 0.5;
    for (let step = 0.25; step > 1e-9; step /= 2) t += along('x', t) < x ? step : -step;
    return along('y', t);
  }
}

/** Declares a property that takes a curve or its type. */
export function easingCurve(initial: Type): WritableProperty<QEasingCurve, QEasingCurve | Type> {
  return property(new QEasingCurve(initial), (curve: QEasingCurve | Type) => new QEasingCurve(curve));
}
