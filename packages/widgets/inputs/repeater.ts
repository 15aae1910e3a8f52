import { isBlockedByModal } from '../../authoring/api.js';
import type { QWidget } from '../../kernel/index.js';

const DELAY = 500;

/** Does something at once, and then again and again while a mouse button is held. */
export class Repeater {
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `action` returns the milliseconds until its next turn, or 0 to stop. */
  start(widget: QWidget, action: (turn: number) => number): void {
    // Behind a modal window, which the action itself may open, the widget would never hear of the release.
    const isReachable = (): boolean => widget.visible && widget.enabled && !isBlockedByModal(widget);
    const run = (turn: number): void => {
      const interval = isReachable() && action(turn);
      if (interval && isReachable()) this.#timer = setTimeout(run, turn ? interval : DELAY, turn + 1);
    };
    this.stop();
    run(0);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }
}
