// Time that a test lets pass, in place of waiting for it.
import { withGlobal } from '@sinonjs/fake-timers';

const FAKED = ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance'];

/** Lets the browser run the tasks that wait. Unlike a timer, it is neither clamped nor stood in for. */
export function nextTask() {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** Resolves once the browser has laid out and painted a frame. */
export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve)).then(nextTask);

/** Stops a window's timers and `performance.now()`. Frames stay real. */
export function standInClock(target) {
  const clock = withGlobal(target).install({ toFake: FAKED, shouldClearNativeTimers: true });
  return {
    now: () => clock.now,
    uninstall: () => clock.uninstall(),
    /** Runs the timers that fall due, each in a task of its own. */
    async advance(milliseconds) {
      let isOver = false;
      clock.setTimeout(() => (isOver = true), milliseconds);
      await nextTask();
      while (!isOver) {
        clock.next();
        if (!isOver) await nextTask();
      }
    },
  };
}
