import type { QWidget } from '../kernel/widget.js';

const DELAY = 500;

/** Does something at once, and then again and again while a mouse button is held. */
export class Repeater {
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `action` returns the milliseconds until its next turn, or 0 to stop. */
  start(widget: QWidget, action: (turn: number) => number): void {
    const run = (turn: number): void => {
      const interval = widget.visible && widget.enabled && action(turn);
      if (interval) this.#timer = setTimeout(run, turn ? interval : DELAY, turn + 1);
    };
    this.stop();
    run(0);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }
}
