import type { QPoint } from '../../core/point.js';
import { QSinglePointEvent } from './pointer-events.js';

/** What a pen reports beside its place. */
export interface PenState {
  pressure?: number;
  tangentialPressure?: number;
  tiltX?: number;
  tiltY?: number;
  twist?: number;
}

/** A pen has touched, moved or lifted. Where no widget accepts it, mouse events follow. */
export class QTabletEvent extends QSinglePointEvent {
  readonly #pen: PenState;

  constructor(
    type: number,
    position: QPoint | null,
    globalPosition: QPoint,
    pen: PenState = {},
    button = 0,
    buttons = 0,
    modifiers = 0,
  ) {
    super(type, position, globalPosition, button, buttons, modifiers);
    this.#pen = pen;
  }

  /** From 0 to 1. */
  pressure(): number {
    return this.#pen.pressure ?? 0;
  }

  /** An airbrush's wheel, from -1 to 1. */
  tangentialPressure(): number {
    return this.#pen.tangentialPressure ?? 0;
  }

  /** In degrees, positive to the right. */
  xTilt(): number {
    return this.#pen.tiltX ?? 0;
  }

  /** In degrees, positive towards the user. */
  yTilt(): number {
    return this.#pen.tiltY ?? 0;
  }

  /** About the pen's own axis, in degrees from -180 to 180. */
  rotation(): number {
    const { twist = 0 } = this.#pen;
    return twist > 180 ? twist - 360 : twist;
  }
}
