// The one clock of animations and painting. It runs only while something waits for a frame.
import { report } from '../util/errors.js';

/** What a hidden page, which has no frames, waits instead. */
const SLOWEST_FRAME = 100;

/** Animations move things before they are painted. */
const phases = { animate: new Set<() => void>(), paint: new Set<() => void>() };
let timer: ReturnType<typeof setTimeout> | undefined;
let request = 0;

function runFrame(): void {
  clearTimeout(timer);
  globalThis.cancelAnimationFrame?.(request);
  for (const waiting of Object.values(phases)) {
    const tasks = [...waiting];
    waiting.clear();
    for (const task of tasks) {
      try {
        task();
      } catch (error) {
        report(error);
      }
    }
  }
  timer = undefined;
  if (phases.animate.size || phases.paint.size) requestFrame();
}

function requestFrame(): void {
  request = globalThis.requestAnimationFrame?.(runFrame);
  timer = setTimeout(runFrame, request ? SLOWEST_FRAME : 16);
}

/** Runs `task` in the next frame, once however often it is asked for. */
export function inNextFrame(task: () => void, phase: keyof typeof phases = 'paint'): void {
  phases[phase].add(task);
  if (timer === undefined) requestFrame();
}
