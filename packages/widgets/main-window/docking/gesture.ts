import type { QMouseEvent } from '../../../dispatch/events/pointer-events.js';

/** Calls `cancel` on Escape, which nothing else then sees, or when the page loses the focus. Abort it to stop. */
export function watchForCancel(element: Element, cancel: () => void): AbortController {
  const watch = new AbortController();
  const view = element.ownerDocument.defaultView;
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopImmediatePropagation();
    cancel();
  };
  view?.addEventListener('keydown', onKey, { capture: true, signal: watch.signal });
  view?.addEventListener('blur', cancel, { signal: watch.signal });
  return watch;
}

/** Whether a release only means that the browser has taken the finger away. */
export function isInterrupted(release: QMouseEvent): boolean {
  return release.nativeEvent()?.type === 'pointercancel';
}
