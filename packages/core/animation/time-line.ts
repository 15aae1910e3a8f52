import { wrong } from '../../util/errors.js';
import type { ValueOf } from '../../util/types.js';
import { int, type Members, oneOf, property, signal } from '../members.js';
import { declareBuiltIn } from '../meta.js';
import { onDestroyed } from '../object-data.js';
import { QObject } from '../object.js';
import { Direction } from './abstract-animation.js';
import { easingCurve, QEasingCurve } from './easing-curve.js';
import { Ticker } from './ticker.js';

const State = { NotRunning: 0, Paused: 1, Running: 2 } as const;
type State = ValueOf<typeof State>;

const members = {
  duration: property(1000, (value: number) =>
    value > 0 ? int().convert(value) : wrong('milliseconds above 0', value),
  ),
  currentTime: int(),
  direction: oneOf(Direction, Direction.Forward),
  /** How often it runs. 0 is until it is stopped. */
  loopCount: int(1),
  easingCurve: easingCurve(QEasingCurve.Type.InOutSine),
  /** The least milliseconds between two steps. */
  updateInterval: int(40),
  valueChanged: signal<[value: number]>(),
  frameChanged: signal<[frame: number]>(),
  stateChanged: signal<[state: State]>(),
  finished: signal(),
};

export interface QTimeLine extends Members<typeof members> {}

/** Runs a value from 0 to 1, and a frame number through a range, over a time. */
export class QTimeLine extends QObject {
  static readonly State = State;
  static readonly Direction = Direction;

  static {
    declareBuiltIn(this, 'QTimeLine', members);
  }

  readonly #ticker = new Ticker(
    (passed) => this.#tick(passed),
    () => this.stop(),
  );
  #state: State = State.NotRunning;
  #time = 0;
  #loops = 0;
  #unspent = 0;
  #frames = [0, 0];

  constructor(duration = 1000, parent: QObject | null = null) {
    super(parent);
    this.duration = duration;
    onDestroyed(this, () => this.#ticker.stop());
  }

  get currentTime(): number {
    return this.#time;
  }

  set currentTime(time: number) {
    this.#loops = 0;
    this.#goTo(time);
  }

  state(): State {
    return this.#state;
  }

  startFrame(): number {
    return this.#frames[0];
  }

  endFrame(): number {
    return this.#frames[1];
  }

  setStartFrame(frame: number): void {
    this.#frames[0] = frame;
  }

  setEndFrame(frame: number): void {
    this.#frames[1] = frame;
  }

  setFrameRange(start: number, end: number): void {
    this.#frames = [start, end];
  }

  currentFrame(): number {
    return this.frameForTime(this.#time);
  }

  currentValue(): number {
    return this.valueForTime(this.#time);
  }

  frameForTime(time: number): number {
    const [start, end] = this.#frames;
    return start + (this.direction ? Math.ceil : Math.trunc)((end - start) * this.valueForTime(time));
  }

  /** The eased value at so many milliseconds. */
  valueForTime(time: number): number {
    return this.easingCurve.valueForProgress(time / this.duration);
  }

  /** Starts from the beginning, or backwards from the end. */
  start(): void {
    if (this.#state === State.Running) return;
    this.#setState(State.Running);
    this.currentTime = this.direction ? this.duration : 0;
  }

  /** Goes on from the current time. */
  resume(): void {
    this.#setState(State.Running);
  }

  stop(): void {
    this.#setState(State.NotRunning);
  }

  setPaused(paused: boolean): void {
    if (this.#state) this.#setState(paused ? State.Paused : State.Running);
  }

  toggleDirection(): void {
    this.direction = this.direction ? Direction.Forward : Direction.Backward;
  }

  #tick(passed: number): void {
    if ((this.#unspent += passed) < this.updateInterval) return;
    const step = this.direction ? -this.#unspent : this.#unspent;
    this.#unspent = 0;
    this.#goTo(this.#time + step);
  }

  #goTo(time: number): void {
    const [value, frame, { duration, loopCount, direction }] = [this.currentValue(), this.currentFrame(), this];
    const run = direction ? duration - time : Math.max(0, time);
    const loops = Math.max(0, Math.floor(run / duration));
    this.#loops += loops;
    const isOver = loopCount > 0 && this.#loops >= loopCount;
    const inLoop = isOver ? duration : run % duration;
    this.#time = direction ? duration - inLoop : inLoop;
    if (this.currentValue() !== value) this.valueChanged.emit(this.currentValue());
    const last = this.#frames[1 - direction];
    if (this.currentFrame() !== frame) {
      if (loops && !isOver && last !== this.currentFrame()) this.frameChanged.emit(last);
      this.frameChanged.emit(this.currentFrame());
    }
    if (!isOver || this.#state !== State.Running) return;
    this.stop();
    this.finished.emit();
  }

  #setState(state: State): void {
    if (state === this.#state) return;
    this.#state = state;
    this.#unspent = 0;
    this.#ticker[state === State.Running ? 'start' : 'stop']();
    this.stateChanged.emit(state);
  }
}
