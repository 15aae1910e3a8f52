import { QPointF, type QPoint } from '../core/point.js';
import { Value } from '../core/value.js';
import { warnOnce, wrong } from '../util/errors.js';
import type { ValueOf } from '../util/types.js';
import { type ColorLike, QColor, toColor } from './color.js';

const Type = { LinearGradient: 0, RadialGradient: 1, ConicalGradient: 2, NoGradient: 3 } as const;
const Spread = { PadSpread: 0, ReflectSpread: 1, RepeatSpread: 2 } as const;
const CoordinateMode = { LogicalMode: 0, StretchToDeviceMode: 1, ObjectBoundingMode: 2, ObjectMode: 3 } as const;

/** A colour at a position from 0 to 1 along a gradient. */
export type QGradientStop = [position: number, color: QColor];
type Place = [point: QPoint] | [x: number, y: number];

/** The arguments as numbers, two for each point. */
function flatten(args: readonly unknown[], counts: number[], where: string): number[] {
  const numbers = (args as QPoint[]).flatMap<unknown>((each) =>
    typeof each?.x === 'function' ? [each.x(), each.y()] : each,
  );
  if (!counts.includes(numbers.length) || !numbers.every(Number.isFinite))
    wrong('points or numbers', args.join(', '), where);
  return numbers as number[];
}

function toPoint(place: Place): QPointF {
  return new QPointF(...(flatten(place, [2], 'QGradient') as [number, number]));
}

function finite(value: number): number {
  return Number.isFinite(value) ? value : wrong('a number', value, 'QGradient');
}

/** Colours that blend into each other. Without stops it runs from black to white. */
export class QGradient extends Value {
  static readonly Type = Type;
  /** What is painted beyond the gradient's ends: the last colour, a mirror image or a repeat. */
  static readonly Spread = Spread;
  /** Whether its points are the painter's coordinates, or fractions of the shape or the device. */
  static readonly CoordinateMode = CoordinateMode;

  #stops: QGradientStop[] = [];
  #spread: ValueOf<typeof Spread> = Spread.PadSpread;
  #mode: ValueOf<typeof CoordinateMode> = CoordinateMode.LogicalMode;

  constructor(other?: QGradient) {
    super();
    if (!(other instanceof QGradient)) return;
    this.#stops = [...other.#stops];
    this.#spread = other.#spread;
    this.#mode = other.#mode;
  }

  type(): ValueOf<typeof Type> {
    return Type.NoGradient;
  }

  /** `position` runs from 0 to 1. */
  setColorAt(position: number, color: ColorLike): void {
    const stop: QGradientStop = [finite(position), toColor(color, 'setColorAt()')];
    if (position < 0 || position > 1) return warnOnce('setColorAt() ignores a position that is not from 0 to 1.');
    let index = this.#stops.length;
    while (index && this.#stops[index - 1][0] >= position) index--;
    this.#stops.splice(index, Number(this.#stops[index]?.[0] === position), stop);
  }

  /** The colours, each with its position from 0 to 1. */
  stops(): QGradientStop[] {
    if (!this.#stops.length)
      return [
        [0, new QColor(0)],
        [1, new QColor(0xffffff)],
      ];
    return this.#stops.map(([position, color]) => [position, new QColor(color)]);
  }

  setStops(stops: readonly (readonly [position: number, color: ColorLike])[]): void {
    this.#stops = [];
    for (const [position, color] of [...stops].sort((a, b) => a[0] - b[0])) this.setColorAt(position, color);
  }

  /** What lies beyond the ends. */
  spread(): ValueOf<typeof Spread> {
    return this.#spread;
  }

  setSpread(spread: ValueOf<typeof Spread>): void {
    this.#spread = Object.values(Spread).includes(spread) ? spread : wrong('a QGradient.Spread', spread, 'setSpread()');
  }

  coordinateMode(): ValueOf<typeof CoordinateMode> {
    return this.#mode;
  }

  setCoordinateMode(mode: ValueOf<typeof CoordinateMode>): void {
    this.#mode = Object.values(CoordinateMode).includes(mode)
      ? mode
      : wrong('a QGradient.CoordinateMode', mode, 'setCoordinateMode()');
  }

  equals(other: QGradient): boolean {
    const [own, others] = [this.stops(), other.stops()];
    return (
      `${[this.type(), this.#spread, this.#mode, geometryOf(this)]}` ===
        `${[other.type(), other.#spread, other.#mode, geometryOf(other)]}` &&
      own.length === others.length &&
      own.every(([position, color], index) => position === others[index][0] && color.equals(others[index][1]))
    );
  }
}

/** Blends along a line. */
export class QLinearGradient extends QGradient {
  #start: QPointF;
  #end: QPointF;

  constructor(other?: QLinearGradient);
  constructor(start: QPoint, finalStop: QPoint);
  constructor(x1: number, y1: number, x2: number, y2: number);
  constructor(...args: unknown[]) {
    super(args[0] as QGradient);
    const [x1 = 0, y1 = 0, x2 = 1, y2 = 1] =
      args[0] instanceof QLinearGradient ? geometryOf(args[0]) : flatten(args, [0, 4], 'QLinearGradient');
    this.#start = new QPointF(x1, y1);
    this.#end = new QPointF(x2, y2);
  }

  override type(): ValueOf<typeof Type> {
    return Type.LinearGradient;
  }

  start(): QPointF {
    return new QPointF(this.#start);
  }

  setStart(...place: Place): void {
    this.#start = toPoint(place);
  }

  finalStop(): QPointF {
    return new QPointF(this.#end);
  }

  setFinalStop(...place: Place): void {
    this.#end = toPoint(place);
  }
}

/** Blends from a focal point out to a circle. */
export class QRadialGradient extends QGradient {
  #center: QPointF;
  #radius: number;
  #focus: QPointF;
  #focalRadius: number;

  constructor(other?: QRadialGradient);
  constructor(center: QPoint, radius: number, focalPoint?: QPoint, focalRadius?: number);
  constructor(x: number, y: number, radius: number, focalX?: number, focalY?: number, focalRadius?: number);
  constructor(...args: unknown[]) {
    super(args[0] as QGradient);
    const numbers =
      args[0] instanceof QRadialGradient ? geometryOf(args[0]) : flatten(args, [0, 3, 5, 6], 'QRadialGradient');
    const [x = 0, y = 0, radius = 1, focalX = x, focalY = y, focalRadius = 0] = numbers;
    // Without a radius of its own, the focal point is moved to just inside the circle.
    const reach = numbers.length === 5 ? (radius * 0.999) / Math.hypot(focalX - x, focalY - y) : 1;
    this.#center = new QPointF(x, y);
    this.#radius = radius;
    this.#focus =
      reach >= 0 && reach < 1
        ? new QPointF(x + (focalX - x) * reach, y + (focalY - y) * reach)
        : new QPointF(focalX, focalY);
    this.#focalRadius = focalRadius;
  }

  override type(): ValueOf<typeof Type> {
    return Type.RadialGradient;
  }

  center(): QPointF {
    return new QPointF(this.#center);
  }

  setCenter(...place: Place): void {
    this.#center = toPoint(place);
  }

  radius(): number {
    return this.#radius;
  }

  setRadius(radius: number): void {
    this.#radius = finite(radius);
  }

  centerRadius(): number {
    return this.#radius;
  }

  setCenterRadius(radius: number): void {
    this.setRadius(radius);
  }

  focalPoint(): QPointF {
    return new QPointF(this.#focus);
  }

  setFocalPoint(...place: Place): void {
    this.#focus = toPoint(place);
  }

  focalRadius(): number {
    return this.#focalRadius;
  }

  setFocalRadius(radius: number): void {
    this.#focalRadius = finite(radius);
  }
}

/** Blends counter-clockwise around a point, from an angle in degrees. */
export class QConicalGradient extends QGradient {
  #center: QPointF;
  #angle: number;

  constructor(other?: QConicalGradient);
  constructor(center: QPoint, angle: number);
  constructor(x: number, y: number, angle: number);
  constructor(...args: unknown[]) {
    super(args[0] as QGradient);
    const [x = 0, y = 0, angle = 0] =
      args[0] instanceof QConicalGradient ? geometryOf(args[0]) : flatten(args, [0, 3], 'QConicalGradient');
    this.#center = new QPointF(x, y);
    this.#angle = angle;
  }

  override type(): ValueOf<typeof Type> {
    return Type.ConicalGradient;
  }

  center(): QPointF {
    return new QPointF(this.#center);
  }

  setCenter(...place: Place): void {
    this.#center = toPoint(place);
  }

  angle(): number {
    return this.#angle;
  }

  setAngle(angle: number): void {
    this.#angle = finite(angle);
  }
}

/** The numbers that the gradient's constructor takes. */
function geometryOf(gradient: QGradient): number[] {
  let parts: unknown[] = [];
  if (gradient instanceof QLinearGradient) parts = [gradient.start(), gradient.finalStop()];
  if (gradient instanceof QConicalGradient) parts = [gradient.center(), gradient.angle()];
  if (gradient instanceof QRadialGradient)
    parts = [gradient.center(), gradient.radius(), gradient.focalPoint(), gradient.focalRadius()];
  return flatten(parts, [0, 3, 4, 6], 'QGradient');
}
