import { QTimeLine } from '../core/animation/time-line.js';
import { declareBuiltIn } from '../core/meta.js';
import { QObject } from '../core/object.js';
import { QPoint, QPointF } from '../core/point.js';
import type { Connection } from '../core/signal.js';
import { QTransform } from '../paint/transform.js';
import { wrong } from '../util/errors.js';
import { QGraphicsItem } from './item.js';

function checkStep(step: number): void {
  if (!(step >= 0 && step <= 1)) wrong('a step from 0 to 1', step, 'QGraphicsItemAnimation');
}

/** A pair of numbers that moves in straight lines between its values at some steps. */
class Track {
  #keys: { step: number; values: number[] }[] = [];

  isEmpty(): boolean {
    return !this.#keys.length;
  }

  set(step: number, ...values: number[]): void {
    checkStep(step);
    for (const value of values) if (!Number.isFinite(value)) wrong('a number', value, 'QGraphicsItemAnimation');
    this.#keys = [...this.#keys.filter((key) => key.step !== step), { step, values }].sort((a, b) => a.step - b.step);
  }

  /** `start` is the value at step 0, unless one has been set there. */
  at(step: number, axis: number, start = 0): number {
    step = Math.max(0, Math.min(step, 1));
    const before = this.#keys.findLast((key) => key.step <= step);
    const after = this.#keys.find((key) => key.step > step);
    const [from, fromStep] = [before?.values[axis] ?? start, before?.step ?? 0];
    return after ? from + ((after.values[axis] - from) * (step - fromStep)) / (after.step - fromStep) : from;
  }

  numbers(): [step: number, value: number][] {
    return this.#keys.map(({ step, values }) => [step, values[0]]);
  }

  points(): [step: number, value: QPointF][] {
    return this.#keys.map(({ step, values }) => [step, new QPointF(values[0], values[1])]);
  }

  clear(): void {
    this.#keys = [];
  }
}

/** Moves and transforms an item as a QTimeLine runs. A step goes from 0 to 1. */
export class QGraphicsItemAnimation extends QObject {
  static {
    declareBuiltIn(this, 'QGraphicsItemAnimation');
  }

  #item: QGraphicsItem | null = null;
  #start = new QPointF();
  #timeLine: QTimeLine | null = null;
  #connection: Connection | undefined;
  readonly #position = new Track();
  readonly #rotation = new Track();
  readonly #scale = new Track();
  readonly #shear = new Track();
  readonly #translation = new Track();

  item(): QGraphicsItem | null {
    return this.#item;
  }

  /** It starts from the position that the item has now. */
  setItem(item: QGraphicsItem | null): void {
    if (item !== null && !(item instanceof QGraphicsItem)) wrong('a QGraphicsItem', item, 'setItem()');
    this.#item = item;
    this.#start = item?.pos() ?? new QPointF();
  }

  timeLine(): QTimeLine | null {
    return this.#timeLine;
  }

  setTimeLine(timeLine: QTimeLine | null): void {
    if (timeLine !== null && !(timeLine instanceof QTimeLine)) wrong('a QTimeLine', timeLine, 'setTimeLine()');
    this.#connection?.disconnect();
    this.#timeLine = timeLine;
    this.#connection = timeLine?.valueChanged.connect(this, (step) => this.setStep(Math.max(0, Math.min(step, 1))));
  }

  setPosAt(step: number, position: QPointF): void {
    if (!((position as unknown) instanceof QPoint)) wrong('a QPointF', position, 'setPosAt()');
    this.#position.set(step, position.x(), position.y());
  }

  posAt(step: number): QPointF {
    return new QPointF(this.#position.at(step, 0, this.#start.x()), this.#position.at(step, 1, this.#start.y()));
  }

  posList(): [step: number, position: QPointF][] {
    return this.#position.points();
  }

  setRotationAt(step: number, degrees: number): void {
    this.#rotation.set(step, degrees);
  }

  rotationAt(step: number): number {
    return this.#rotation.at(step, 0);
  }

  rotationList(): [step: number, degrees: number][] {
    return this.#rotation.numbers();
  }

  setScaleAt(step: number, horizontal: number, vertical: number): void {
    this.#scale.set(step, horizontal, vertical);
  }

  horizontalScaleAt(step: number): number {
    return this.#scale.at(step, 0, 1);
  }

  verticalScaleAt(step: number): number {
    return this.#scale.at(step, 1, 1);
  }

  scaleList(): [step: number, scale: QPointF][] {
    return this.#scale.points();
  }

  setShearAt(step: number, horizontal: number, vertical: number): void {
    this.#shear.set(step, horizontal, vertical);
  }

  horizontalShearAt(step: number): number {
    return this.#shear.at(step, 0);
  }

  verticalShearAt(step: number): number {
    return this.#shear.at(step, 1);
  }

  shearList(): [step: number, shear: QPointF][] {
    return this.#shear.points();
  }

  setTranslationAt(step: number, dx: number, dy: number): void {
    this.#translation.set(step, dx, dy);
  }

  xTranslationAt(step: number): number {
    return this.#translation.at(step, 0);
  }

  yTranslationAt(step: number): number {
    return this.#translation.at(step, 1);
  }

  translationList(): [step: number, translation: QPointF][] {
    return this.#translation.points();
  }

  transformAt(step: number): QTransform {
    return new QTransform()
      .rotate(this.rotationAt(step))
      .scale(this.horizontalScaleAt(step), this.verticalScaleAt(step))
      .shear(this.horizontalShearAt(step), this.verticalShearAt(step))
      .translate(this.xTranslationAt(step), this.yTranslationAt(step));
  }

  /** Forgets the values at all steps. */
  clear(): void {
    for (const track of [this.#position, ...this.#transforms()]) track.clear();
  }

  /** Gives the item its position and transform for that step. */
  setStep(step: number): void {
    checkStep(step);
    this.beforeAnimationStep(step);
    if (!this.#position.isEmpty()) this.#item?.setPos(this.posAt(step));
    if (this.#transforms().some((track) => !track.isEmpty())) this.#item?.setTransform(this.transformAt(step));
    this.afterAnimationStep(step);
  }

  /** For a subclass to override. */
  beforeAnimationStep(_step: number): void {}

  afterAnimationStep(_step: number): void {}

  #transforms(): Track[] {
    return [this.#rotation, this.#scale, this.#shear, this.#translation];
  }
}
