import { shown, warnOnce, wrong } from '../../util/errors.js';
import { int, type Members, property, readOnly, signal, text, type WritableProperty } from '../members.js';
import { declareBuiltIn, describeObject } from '../meta.js';
import { isDestroyed } from '../object-data.js';
import { QObject } from '../object.js';
import { copyOf, isSame, mix, Value } from '../value.js';
import { QAbstractAnimation, State } from './abstract-animation.js';
import { easingCurve, QEasingCurve } from './easing-curve.js';

type KeyValue = [step: number, value: unknown];

const anything = (): WritableProperty<unknown> => property<unknown>(undefined, copyOf);
const milliseconds = (): WritableProperty<number> =>
  property(250, (value: number) => (value >= 0 ? int().convert(value) : wrong('milliseconds', value)));

const members = {
  duration: milliseconds(),
  easingCurve: easingCurve(QEasingCurve.Type.Linear),
  /** A number, a point, a size, a rectangle, a line or a QColor. */
  startValue: anything(),
  endValue: anything(),
  currentValue: readOnly<unknown>(),
  /** Its argument has the type of the start and end values. */
  valueChanged: signal<[value: never]>(),
};

export interface QVariantAnimation extends Members<typeof members> {
  duration: number;
}

/** Moves a value from `startValue` to `endValue`, and tells of each step. */
export class QVariantAnimation extends QAbstractAnimation {
  static {
    function recalculate(this: QVariantAnimation): void {
      this.#recalculate();
    }
    declareBuiltIn(this, 'QVariantAnimation', members, { duration: recalculate, easingCurve: recalculate });
  }

  #keys: KeyValue[] = [];
  #value: unknown;
  /** What stands in for the value at which this run starts, where none was given. */
  #initial: unknown;

  get startValue(): unknown {
    return this.keyValueAt(0);
  }

  set startValue(value: unknown) {
    this.setKeyValueAt(0, value);
  }

  get endValue(): unknown {
    return this.keyValueAt(1);
  }

  set endValue(value: unknown) {
    this.setKeyValueAt(1, value);
  }

  get currentValue(): unknown {
    return this.#value;
  }

  keyValueAt(step: number): unknown {
    return copyOf(this.#keys.find(([each]) => each === step)?.[1]);
  }

  /** A value to pass through, at a step from 0 to 1. Undefined removes it. */
  setKeyValueAt(step: number, value: unknown): void {
    if (!(step >= 0 && step <= 1)) wrong('a step from 0 to 1', step, 'setKeyValueAt()');
    this.setKeyValues([...this.#keys.filter(([each]) => each !== step), [step, value]]);
  }

  /** The values that it passes through, each with its step from 0 to 1. */
  keyValues(): KeyValue[] {
    return this.#keys.map(([step, value]) => [step, copyOf(value)]);
  }

  setKeyValues(values: readonly KeyValue[]): void {
    const given = values.filter(([, value]) => value !== undefined);
    this.#keys = given.map(([step, value]): KeyValue => [step, copyOf(value)]).sort((a, b) => a[0] - b[0]);
    this.#recalculate();
  }

  /** Override it to animate a type of your own. */
  protected interpolated(from: unknown, to: unknown, progress: number): unknown {
    if (typeof from === 'number' && typeof to === 'number') return mix(from, to, progress);
    if (from instanceof Value && from._mix && to instanceof Value) return from._mix(to, progress);
    this.stop();
    throw new TypeError(
      `${describeObject(this)} cannot animate from ${shown(from)} to ${shown(to)}. Use numbers, QColors or geometry, or override interpolated().`,
    );
  }

  /** Runs whenever the value has been worked out. */
  protected updateCurrentValue(_value: unknown): void {}

  protected override updateCurrentTime(): void {
    this.#recalculate();
  }

  /** @internal */
  _startFrom(value: unknown): void {
    this.#initial = value;
  }

  #recalculate(): void {
    const keys = [...this.#keys];
    if (this.#initial !== undefined && keys[0]?.[0] !== 0) keys.unshift([0, this.#initial]);
    if (this.#initial !== undefined && keys.at(-1)![0] !== 1) keys.push([1, this.#initial]);
    if (keys.length < 2) return;
    const share = this.duration ? this.currentLoopTime() / this.duration : 1 - this.direction;
    const progress = this.easingCurve.valueForProgress(share);
    const next = keys.findIndex(([step], at) => at && (step >= progress || at === keys.length - 1));
    const [[start, from], [end, to], before] = [keys[next - 1], keys[next], this.#value];
    this.#value = this.interpolated(from, to, (progress - start) / (end - start));
    this.updateCurrentValue(this.#value);
    if (!isSame(before, this.#value)) this.valueChanged.emit(this.currentValue as never);
  }
}

/** A graphics item's properties are methods, which `setProperty()` reaches. */
function isField(target: QObject, name: string): boolean {
  return name in target && typeof Reflect.get(target, name) !== 'function';
}

const propertyMembers = {
  targetObject: property<QObject | null>(null, (value) =>
    value instanceof QObject ? value : wrong('a QObject', value),
  ),
  /** A Qt property, or any accessor or field of the target. */
  propertyName: text(),
};

export interface QPropertyAnimation extends Members<typeof propertyMembers> {}

/** The animation that runs on each property of an object. Starting another stops it. */
const running = new WeakMap<QObject, Map<string, QPropertyAnimation>>();

/** Animates a property of an object. Without a `startValue` it starts from where the property is. */
export class QPropertyAnimation extends QVariantAnimation {
  static {
    declareBuiltIn(this, 'QPropertyAnimation', propertyMembers);
  }

  constructor(parent?: QObject | null);
  constructor(target: QObject, propertyName: string, parent?: QObject | null);
  constructor(first: QObject | null = null, name?: string, parent: QObject | null = null) {
    super(name === undefined ? first : parent);
    if (name !== undefined) Object.assign(this, { targetObject: first, propertyName: name });
  }

  override start(policy?: 0 | 1): void {
    const { targetObject: target, propertyName: name } = this;
    if (!target) throw new Error(`${describeObject(this)} has no targetObject`);
    if (!isField(target, name) && target.property(name) === undefined)
      throw new TypeError(`${describeObject(target)} has no property "${name}" to animate`);
    super.start(policy);
  }

  protected override updateCurrentValue(value: unknown): void {
    const { targetObject: target, propertyName: name } = this;
    if (!this.state || !target) return;
    if (isDestroyed(target)) this.stop();
    else if (isField(target, name)) Reflect.set(target, name, copyOf(value));
    else target.setProperty(name, value);
  }

  protected override updateState(state: State, previous: State): void {
    const { targetObject: target, propertyName: name } = this;
    if (!target) return;
    const others = running.get(target) ?? running.set(target, new Map()).get(target)!;
    let rival: QAbstractAnimation | undefined = others.get(name);
    if (state !== State.Running) return void (rival === this && others.delete(name));
    others.set(name, this);
    if (!previous) this._startFrom(copyOf(isField(target, name) ? Reflect.get(target, name) : target.property(name)));
    if (this[this.direction ? 'startValue' : 'endValue'] === undefined)
      warnOnce(`the animation of "${name}" has no ${this.direction ? 'startValue' : 'endValue'} to move to.`);
    while (rival?.group()?.state && rival.group() !== this.group()) rival = rival.group()!;
    if (rival !== this) rival?.stop();
  }
}

const pauseMembers = { duration: milliseconds() };

export interface QPauseAnimation extends Members<typeof pauseMembers> {
  duration: number;
}

/** Lets time pass in a QSequentialAnimationGroup. */
export class QPauseAnimation extends QAbstractAnimation {
  static {
    declareBuiltIn(this, 'QPauseAnimation', pauseMembers);
  }

  constructor(parent?: QObject | null);
  constructor(duration: number, parent?: QObject | null);
  constructor(first?: number | QObject | null, parent?: QObject | null) {
    super(typeof first === 'number' ? parent : first);
    if (typeof first === 'number') this.duration = first;
  }

  protected override updateCurrentTime(): void {}
}
