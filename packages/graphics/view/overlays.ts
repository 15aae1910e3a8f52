import type { QRect } from '../../core/index.js';

/** Puts an element over the viewport's canvas, where moving it needs no painting. Null hides it. */
export function placeOverlay(element: HTMLElement, rect: QRect | null): void {
  element.hidden = !rect;
  if (!rect) return;
  const [left, top, width, height] = rect.getRect().map((length) => `${length}px`);
  Object.assign(element.style, { left, top, width, height });
}
