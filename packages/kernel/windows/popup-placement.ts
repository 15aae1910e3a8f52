// Where menus, lists and tool tips go: by their anchor and on the screen, for as long as they are open.
import { QPoint } from '../../core/geometry.js';
import { matchesSelector } from '../../util/dom.js';
import { enclosingElements, viewportOf, zoomOf } from '../geometry/coordinates.js';
import { measure } from '../geometry/geometry.js';
import type { QWidget } from '../widget.js';

/** A point that a popup starts at, an item that it stands beside, or a box that it drops from or rises from. */
export type Side = 'point' | 'beside' | 'below' | 'above';

/** What a popup belongs to. */
export interface Anchor {
  /** The popup follows this element. */
  element: Element;
  /** The part of the viewport that the popup stands by. The element's box if left out. */
  box?(): DOMRect;
}

/** The pending frame in which each popup next looks at its anchor. */
const watches = new WeakMap<Element, number>();

/** A point of the viewport that moves with `element`, or without one with whatever is there. */
export function anchorAt(point: QPoint, element?: Element | null): Required<Anchor> {
  const [x, y] = [point.x(), point.y()];
  if (!element?.checkVisibility()) element = document.elementFromPoint(x, y) ?? document.documentElement;
  const start = measure(element);
  const box = (): DOMRect => {
    const now = element.checkVisibility() ? measure(element) : start;
    return new DOMRect(x + now.x - start.x, y + now.y - start.y);
  };
  return { element, box };
}

export function boxOf(anchor: Anchor): DOMRect {
  return anchor.box?.() ?? measure(anchor.element);
}

/** The first of two starts at which `length` fits into `room`; failing both, as near the first as fits. */
function fit([first, second]: number[], length: number, room: number): number {
  const fits = (start: number): boolean => start >= 0 && start + length <= room;
  return Math.round([first, second].find(fits) ?? Math.max(0, Math.min(first, room - length)));
}

/** The global position for an open popup on one side of a box, or on the other where it does not fit. */
export function positionBy(popup: HTMLElement, box: DOMRect, side: Side, mirrored: boolean): QPoint {
  // Viewport units grow with the zoom, so the styles that use them divide by it.
  popup.style.setProperty('--zoom', `${zoomOf(popup)}`);
  const { width, height } = measure(popup);
  const { left, top, right, bottom } = box;
  const [roomAcross, roomDown] = viewportOf(popup);
  const drops = side === 'below' || side === 'above';
  const xs = drops ? [left, right - width] : [right, left - width];
  const ys = side === 'beside' ? [top] : [bottom, top - height];
  if (mirrored) xs.reverse();
  if (side === 'above') ys.reverse();
  return new QPoint(fit(xs, width, roomAcross), fit(ys, height, roomDown));
}

/** Whether some of an element's box shows, in the viewport and in each element that clips it. */
function isInSight(element: Element, box: DOMRect): boolean {
  const { body, documentElement } = element.ownerDocument;
  const clips = [...enclosingElements(element)].filter(
    (each) => ![element, body, documentElement].includes(each) && getComputedStyle(each).overflow !== 'visible',
  );
  return [new DOMRect(0, 0, ...viewportOf(element)), ...clips.map(measure)].every(
    (clip) => box.right >= clip.left && box.left <= clip.right && box.bottom >= clip.top && box.top <= clip.bottom,
  );
}

/**
 * Calls `place` now, and again when the anchor has moved or the viewport has another size. Calls `close` when the
 * anchor has moved out of sight. It looks in each frame, since no event tells of a change of layout or transform.
 */
export function keepPlaced(popup: HTMLElement, anchor: Anchor, place: (box: DOMRect) => void, close: () => void): void {
  const view = popup.ownerDocument.defaultView!;
  const describe = (box: DOMRect): string => [box.x, box.y, box.width, box.height, viewportOf(popup)].join();
  const first = boxOf(anchor);
  let last = describe(first);
  const look = (): void => {
    if (!matchesSelector(popup, ':popover-open')) return;
    watches.set(popup, view.requestAnimationFrame(look));
    if (!anchor.element.checkVisibility()) return;
    const box = boxOf(anchor);
    if (describe(box) === last) return;
    last = describe(box);
    if (isInSight(anchor.element, box)) place(box);
    else close();
  };
  view.cancelAnimationFrame(watches.get(popup) ?? 0);
  watches.set(popup, view.requestAnimationFrame(look));
  place(first);
}

/** Keeps an open popup under its owner, or over it where there is no room. It closes once the owner is out of sight. */
export function keepUnder(popup: QWidget, owner: QWidget): void {
  const gap = 2;
  const place = ({ x, y, width, height }: DOMRect): void =>
    popup.move(positionBy(popup, new DOMRect(x, y - gap, width, height + 2 * gap), 'below', owner.isRightToLeft()));
  keepPlaced(popup, { element: owner }, place, () => popup.close());
}
