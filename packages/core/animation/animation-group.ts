import { wrong } from '../../util/errors.js';
import type { QChildEvent } from '../event.js';
import { type Members, readOnly, signal } from '../members.js';
import { declareBuiltIn } from '../meta.js';
import { destroy } from '../object.js';
import { type Direction, QAbstractAnimation, State } from './abstract-animation.js';
import { QPauseAnimation } from './variant-animation.js';

/** The base of the animations that run others. It owns them. */
export abstract class QAnimationGroup extends QAbstractAnimation {
  static {
    declareBuiltIn(this, 'QAnimationGroup');
  }

  #animations: QAbstractAnimation[] = [];

  animationCount(): number {
    return this.#animations.length;
  }

  animationAt(index: number): QAbstractAnimation | null {
    return this.#animations[index] ?? null;
  }

  indexOfAnimation(animation: QAbstractAnimation): number {
    return this.#animations.indexOf(animation);
  }

  addAnimation(animation: QAbstractAnimation): void {
    this.insertAnimation(this.#animations.length, animation);
  }

  insertAnimation(index: number, animation: QAbstractAnimation): void {
    if (!(animation instanceof QAbstractAnimation)) wrong('an animation', animation, 'addAnimation()');
    animation.setParent(this);
    this.#animations = this.#animations.filter((each) => each !== animation).toSpliced(index, 0, animation);
    this.animationsChanged();
  }

  removeAnimation(animation: QAbstractAnimation): void {
    if (this.#animations.includes(animation)) animation.setParent(null);
  }

  /** Removes an animation without deleting it, and returns it. */
  takeAnimation(index: number): QAbstractAnimation | null {
    const animation = this.animationAt(index);
    animation?.setParent(null);
    return animation;
  }

  /** Destroys the animations. */
  clear(): void {
    this.#animations.forEach(destroy);
  }

  /** An animation that is made with the group as its parent joins it. */
  override childEvent(event: QChildEvent): void {
    const child = event.child();
    if (!(child instanceof QAbstractAnimation)) return;
    this.#animations = this.#animations.filter((each) => each !== child);
    if (event.added()) return void this.#animations.push(child);
    this.animationsChanged();
    if (!this.#animations.length) this.stop();
  }

  protected animations(): readonly QAbstractAnimation[] {
    return this.#animations;
  }

  protected animationsChanged(): void {}

  /** Starts one of its animations afresh, in the group's direction and state. */
  protected launch(animation: QAbstractAnimation): void {
    if (!this.state) return;
    animation.stop();
    animation.direction = this.direction;
    animation.start();
    if (this.state === State.Paused) animation.pause();
  }
}

/** Runs its animations at the same time. */
export class QParallelAnimationGroup extends QAnimationGroup {
  static {
    declareBuiltIn(this, 'QParallelAnimationGroup', { duration: readOnly<number>() });
  }

  #lastLoop = 0;
  #lastTime = 0;

  override get duration(): number {
    const lengths = this.animations().map((each) => each.totalDuration());
    return lengths.includes(-1) ? -1 : Math.max(0, ...lengths);
  }

  protected override updateCurrentTime(time: number): void {
    const turn = Math.sign(this.currentLoop - this.#lastLoop);
    for (const each of turn ? this.animations() : []) {
      if (turn < 0) this.#wake(each);
      if (each.state || turn < 0) each.currentTime = turn > 0 ? this.duration : 0;
      if (turn < 0) each.stop();
    }
    for (const each of this.animations()) {
      const length = each.totalDuration();
      if (turn > 0 || this.#isDue(each, this.#lastTime > length)) this.#wake(each);
      if (each.state !== this.state) continue;
      each.currentTime = time;
      if (length > 0 && time > length) each.stop();
    }
    [this.#lastLoop, this.#lastTime] = [this.currentLoop, time];
  }

  protected override updateState(state: State, previous: State): void {
    for (const each of this.animations()) {
      if (!state || !previous) each.stop();
      if (state === State.Paused) each.pause();
      if (state !== State.Running) continue;
      each.direction = this.direction;
      if (this.#isDue(each, !previous)) each.start();
    }
  }

  protected override updateDirection(direction: Direction): void {
    if (this.state) return this.animations().forEach((each) => (each.direction = direction));
    this.#lastLoop = direction ? Math.max(0, this.loopCount - 1) : 0;
    this.#lastTime = direction ? this.duration : 0;
  }

  #isDue(animation: QAbstractAnimation, alsoAtItsEnd: boolean): boolean {
    const [time, length] = [this.currentLoopTime(), animation.totalDuration()];
    if (length < 0) return true;
    return alsoAtItsEnd ? time <= length : this.direction ? time > 0 && time <= length : time < length;
  }

  /** A paused group starts nothing. */
  #wake(animation: QAbstractAnimation): void {
    if (this.state === State.Running) animation.start();
  }
}

const members = {
  duration: readOnly<number>(),
  currentAnimation: readOnly<QAbstractAnimation | null>(),
  currentAnimationChanged: signal<[current: QAbstractAnimation | null]>(),
};

export interface QSequentialAnimationGroup extends Members<typeof members> {}

/** Runs its animations one after another. */
export class QSequentialAnimationGroup extends QAnimationGroup {
  static {
    declareBuiltIn(this, 'QSequentialAnimationGroup', members);
  }

  #current: QAbstractAnimation | null = null;
  #lastLoop = 0;

  override get duration(): number {
    const lengths = this.animations().map((each) => each.totalDuration());
    return lengths.includes(-1) ? -1 : lengths.reduce((sum, each) => sum + each, 0);
  }

  get currentAnimation(): QAbstractAnimation | null {
    return this.#current ?? this.animationAt(0);
  }

  addPause(milliseconds: number): QPauseAnimation {
    return this.insertPause(this.animationCount(), milliseconds);
  }

  insertPause(index: number, milliseconds: number): QPauseAnimation {
    const pause = new QPauseAnimation(milliseconds);
    this.insertAnimation(index, pause);
    return pause;
  }

  protected override animationsChanged(): void {
    if (!this.animations().includes(this.#current!)) this.#setCurrent(this.animationAt(0));
  }

  protected override updateCurrentTime(time: number): void {
    const all = this.animations();
    if (!all.length) return;
    let index = 0;
    for (; index < all.length - 1; index++) {
      const length = all[index].totalDuration();
      if (length < 0 || time < length || (time === length && this.direction)) break;
      time -= length;
    }
    const turn = Math.sign(this.currentLoop - this.#lastLoop);
    this.#lastLoop = this.currentLoop;
    if (turn) {
      this.#playThrough(turn > 0 ? all.length : -1);
      this.#setCurrent(all.at(turn > 0 ? 0 : -1)!, true);
    }
    this.#playThrough(index);
    this.#setCurrent(all[index]);
    all[index].currentTime = time;
  }

  protected override updateState(state: State, previous: State): void {
    if (!state) this.#current?.stop();
    else if (previous) this.#current?.setPaused(state === State.Paused);
    else {
      this.#lastLoop = this.direction ? Math.max(0, this.loopCount - 1) : 0;
      this.#setCurrent(this.animations().at(this.direction ? -1 : 0) ?? null, true);
    }
  }

  protected override updateDirection(direction: Direction): void {
    if (this.state && this.#current) this.#current.direction = direction;
  }

  /** Takes each animation from the current one up to, but not including, an index to its end or its start. */
  #playThrough(to: number): void {
    const from = this.indexOfAnimation(this.currentAnimation!);
    for (let at = from; at !== to; at += Math.sign(to - from)) {
      const animation = this.animationAt(at);
      if (!animation) return;
      this.#setCurrent(animation);
      animation.currentTime = to > from ? animation.totalDuration() : 0;
    }
  }

  #setCurrent(animation: QAbstractAnimation | null, restarts = false): void {
    const changes = animation !== this.#current;
    if (changes) this.#current?.stop();
    this.#current = animation;
    if (changes) this.currentAnimationChanged.emit(animation);
    if (animation && (changes || restarts)) this.launch(animation);
  }
}
