import { wrong } from '../../util/errors.js';
import type { ValueOf } from '../../util/types.js';
import { int, type Members, oneOf, readOnly, signal } from '../members.js';
import { declareBuiltIn, describeObject } from '../meta.js';
import { isDestroyed, onDestroyed } from '../object-data.js';
import { QObject } from '../object.js';
import type { QAnimationGroup } from './animation-group.js';
import { Ticker } from './ticker.js';

export const State = { Stopped: 0, Paused: 1, Running: 2 } as const;
export const Direction = { Forward: 0, Backward: 1 } as const;
const DeletionPolicy = { KeepWhenStopped: 0, DeleteWhenStopped: 1 } as const;
export type State = ValueOf<typeof State>;
export type Direction = ValueOf<typeof Direction>;

const members = {
  state: readOnly<State>(),
  direction: oneOf(Direction, Direction.Forward),
  /** How often it runs. -1 is until it is stopped. */
  loopCount: int(1),
  currentLoop: readOnly<number>(),
  /** Milliseconds since the start of the first loop. */
  currentTime: int(),
  /** Emitted when it has stopped at its end. */
  finished: signal(),
  stateChanged: signal<[state: State, previous: State]>(),
  currentLoopChanged: signal<[loop: number]>(),
  directionChanged: signal<[direction: Direction]>(),
};

export interface QAbstractAnimation extends Members<typeof members> {
  /** The milliseconds of one loop, or -1 for no end. A subclass defines it as a getter. */
  readonly duration: number;
}

/** The base of the animations. A subclass gives `duration` and `updateCurrentTime()`. */
export abstract class QAbstractAnimation extends QObject {
  static readonly State = State;
  static readonly Direction = Direction;
  /** Whether it deletes itself when it stops. */
  static readonly DeletionPolicy = DeletionPolicy;

  static {
    declareBuiltIn(this, 'QAbstractAnimation', members, {
      direction() {
        if (!this.#state) {
          this.#time = this.direction ? this.duration : 0;
          const loop = this.#loop;
          this.#loop = this.direction ? this.loopCount - 1 : 0;
          if (this.#loop !== loop) this.currentLoopChanged.emit(this.#loop);
        }
        this.updateDirection(this.direction);
        this.directionChanged.emit(this.direction);
      },
    });
  }

  readonly #ticker = new Ticker(
    (passed) => (this.currentTime += this.direction ? -passed : passed),
    () => this.stop(),
  );
  #state: State = State.Stopped;
  #total = 0;
  #time = 0;
  #loop = 0;
  #deletesItself = false;

  constructor(parent: QObject | null = null) {
    super(parent);
    onDestroyed(this, () => this.#ticker.stop());
  }

  get state(): State {
    return this.#state;
  }

  /** Counts from 0. */
  get currentLoop(): number {
    return this.#loop;
  }

  /** Milliseconds from the start, over all loops. */
  get currentTime(): number {
    return this.#total;
  }

  set currentTime(milliseconds: number) {
    const [{ duration }, total, loop] = [this, this.totalDuration(), this.#loop];
    const time = (this.#total = Math.max(0, total < 0 ? milliseconds : Math.min(milliseconds, total)));
    this.#loop = duration > 0 ? Math.floor(time / duration) : 0;
    this.#time = duration > 0 ? time % duration : time;
    // The moment between two loops belongs to the one that is not over yet.
    if (this.#loop === this.loopCount || (this.direction && this.#loop && !this.#time)) {
      this.#time = Math.max(0, duration);
      this.#loop = Math.max(0, this.#loop - 1);
    }
    this.updateCurrentTime(this.#time);
    if (this.#loop !== loop) this.currentLoopChanged.emit(this.#loop);
    if (this.#total === (this.direction ? 0 : total)) this.stop();
  }

  /** Milliseconds since the start of this loop. */
  currentLoopTime(): number {
    return this.#time;
  }

  /** The milliseconds of all loops, or -1 for no end. */
  totalDuration(): number {
    if (typeof this.duration !== 'number') wrong('a getter `duration`', this.duration, describeObject(this));
    return this.duration <= 0 ? this.duration : this.loopCount < 0 ? -1 : this.duration * this.loopCount;
  }

  group(): QAnimationGroup | null {
    const parent = this.parent() as QAnimationGroup | null;
    return parent?.inherits('QAnimationGroup') && parent.indexOfAnimation(this) >= 0 ? parent : null;
  }

  start(policy: ValueOf<typeof DeletionPolicy> = DeletionPolicy.KeepWhenStopped): void {
    if (this.#state === State.Running) return;
    this.#deletesItself = policy === DeletionPolicy.DeleteWhenStopped;
    this.#setState(State.Running);
  }

  stop(): void {
    this.#setState(State.Stopped);
  }

  pause(): void {
    if (this.#state) this.#setState(State.Paused);
  }

  resume(): void {
    if (this.#state === State.Paused) this.#setState(State.Running);
  }

  setPaused(paused: boolean): void {
    this[paused ? 'pause' : 'resume']();
  }

  /** Gets the milliseconds since the start of this loop, in each frame. */
  protected abstract updateCurrentTime(time: number): void;

  /** For subclasses: called when it starts, pauses or stops. */
  protected updateState(_state: State, _previous: State): void {}

  protected updateDirection(_direction: Direction): void {}

  #setState(state: State): void {
    const [previous, time, loop, { direction, loopCount }] = [this.#state, this.#time, this.#loop, this];
    if (state === previous || !loopCount || isDestroyed(this)) return;
    if (!previous) this.#total = this.#time = direction ? (loopCount < 0 ? this.duration : this.totalDuration()) : 0;
    this.#state = state;
    const isOnItsOwn = !this.group()?.state;
    if (state === State.Running && isOnItsOwn) this.#ticker.start();
    else this.#ticker.stop();
    this.updateState(state, previous);
    if (this.#state === state) this.stateChanged.emit(state, previous);
    if (this.#state !== state) return;
    if (state === State.Running && !previous && isOnItsOwn) this.currentTime = this.#total;
    if (state) return;
    if (this.#deletesItself) this.deleteLater();
    const isAtEnd = direction ? !time : time * (loop + 1) === this.duration * loopCount;
    if (this.duration < 0 || loopCount < 0 || isAtEnd) this.finished.emit();
  }
}
