// Dragging a tool bar by its handle. The bar stays where it is until the drop, and an outline shows where it will go.
import { unsafeCSS } from 'lit';
import { EventType } from '../../../core/event-type.js';
import type { QEvent } from '../../../core/event.js';
import type { QPoint } from '../../../core/geometry.js';
import * as Qt from '../../../core/qt.js';
import { QMouseEvent } from '../../../dispatch/events/pointer-events.js';
import { boxToViewport, measureIn, sheetFor, showOverPage } from '../../../kernel/interfaces/docks.js';
import styles from '../docking/dock-preview.scss?inline';
import { isInterrupted, watchForCancel } from '../docking/gesture.js';
import type { QMainWindow } from '../main-window.js';
import type { QToolBar } from '../tool-bar.js';
import { type Area, AREA_NAMES, AREAS, dockToolBar, floatToolBar, linesOf, type Place } from './arrangement.js';
import { movableToolBars, openMoveMenu } from './move-menu.js';

const DRAG_DISTANCE = 6;
/** How near the pointer has to come to an area. */
const REACH = 24;
/** The share of a line, at each of its sides, that stands for a new line. */
const RIM = 0.2;
const MARK = 6;

const sheet = unsafeCSS(styles);
const drags = new WeakMap<QMainWindow, ToolBarDrag>();

/** The box is in the main window's coordinates. Without a place, the bar will float there. */
interface Target {
  box: DOMRect;
  place?: Place;
}

function distanceTo({ left, top, right, bottom }: DOMRect, point: QPoint): number {
  return Math.hypot(Math.max(left - point.x(), 0, point.x() - right), Math.max(top - point.y(), 0, point.y() - bottom));
}

function targetIn(window: QMainWindow, bar: QToolBar, area: Area, areaBox: DOMRect, point: QPoint): Target {
  const isUpright = area < 4;
  const width = window.width;
  const isMirrored = window.isRightToLeft();
  // Seen this way, every area has its lines one below the other, and their bars from left to right.
  const mirror = (box: DOMRect): DOMRect =>
    isMirrored ? new DOMRect(width - box.right, box.y, box.width, box.height) : box;
  const turn = (box: DOMRect): DOMRect => (isUpright ? new DOMRect(box.y, box.x, box.height, box.width) : box);
  const { x, y } = turn(mirror(new DOMRect(point.x(), point.y())));
  const whole = turn(mirror(areaBox));
  const newLine = (line: number, at: number): Target => ({
    place: { area, line, isNewLine: true },
    box: mirror(turn(new DOMRect(whole.x, at - MARK / 2, whole.width, MARK))),
  });
  const lines = linesOf(window, area);
  for (const [line, bars] of lines.entries()) {
    const boxes = bars
      .filter((each) => each.visible)
      .map((each) => ({ each, box: turn(mirror(measureIn(window, each))) }));
    if (!boxes.length) continue;
    const top = boxes[0].box.top;
    const height = Math.max(...boxes.map(({ box }) => box.height));
    if (y < top + height * RIM) return newLine(line, top);
    if (y > top + height * (1 - RIM)) continue;
    const others = boxes.filter(({ each }) => each !== bar);
    const next = others.find(({ box }) => x < box.x + box.width / 2);
    const at = next?.box.left ?? others.at(-1)?.box.right ?? whole.x;
    return {
      place: { area, line, before: next?.each },
      box: mirror(turn(new DOMRect(Math.max(at - MARK / 2, whole.x), top, MARK, height))),
    };
  }
  return newLine(lines.length, whole.bottom);
}

class ToolBarDrag {
  readonly #window: QMainWindow;
  readonly #bar: QToolBar;
  readonly #start: QPoint;
  readonly #watch: AbortController;
  readonly #preview = Object.assign(document.createElement('div'), { className: 'dock-preview' });
  /** There is none until the pointer has gone far enough. */
  #layer: HTMLElement | undefined;

  constructor(window: QMainWindow, bar: QToolBar, start: QPoint) {
    this.#window = window;
    this.#bar = bar;
    this.#start = start;
    this.#watch = watchForCancel(bar, () => this.end());
    // A bar that is hidden gets no release.
    bar.visibilityChanged.connect(this.end);
  }

  readonly end = (): void => {
    this.#watch.abort();
    this.#layer?.remove();
    this.#bar.visibilityChanged.disconnect(this.end);
    drags.delete(this.#window);
  };

  move(event: QMouseEvent): void {
    if (!event.buttons()) return this.end();
    if (!this.#layer && event.globalPos().minus(this.#start).manhattanLength() < DRAG_DISTANCE) return;
    const preview = this.#preview;
    if (!this.#layer) {
      this.#layer = showOverPage(this.#bar.ownerDocument, preview);
      this.#layer.shadowRoot!.adoptedStyleSheets.push(sheetFor(this.#layer, sheet));
      Object.assign(preview.style, { colorScheme: getComputedStyle(this.#bar).colorScheme, padding: '0' });
    }
    const target = this.#targetAt(event.globalPos());
    preview.hidden = !target;
    if (!target) return;
    preview.classList.toggle('floats', !target.place);
    const box = boxToViewport(this.#window, target.box);
    for (const side of ['left', 'top', 'width', 'height'] as const) preview.style[side] = `${box[side]}px`;
  }

  release(event: QMouseEvent): void {
    const [window, bar] = [this.#window, this.#bar];
    this.end();
    if (isInterrupted(event) || !movableToolBars(window).includes(bar)) return;
    if (!this.#layer) return openMoveMenu(window, [bar]);
    const target = this.#targetAt(event.globalPos());
    if (target?.place) dockToolBar(window, bar, target.place);
    else if (target) floatToolBar(window, bar, target.box.x, target.box.y);
  }

  #targetAt(global: QPoint): Target | undefined {
    const [window, bar] = [this.#window, this.#bar];
    const point = window.mapFromGlobal(global);
    const [nearest] = AREAS.filter((area) => bar.isAreaAllowed(area))
      .map((area) => {
        const box = measureIn(window, window.renderRoot.querySelector(`[part="tool-bars ${AREA_NAMES[area]}"]`)!);
        return { area, box, distance: distanceTo(box, point) };
      })
      .sort((first, second) => first.distance - second.distance);
    if (nearest?.distance <= REACH) return targetIn(window, bar, nearest.area, nearest.box, point);
    if (!bar.floatable || !window.rect.contains(point)) return undefined;
    // It floats lying down, with its handle under the pointer.
    const sides = [bar.width, bar.height];
    const [length, thickness] = bar.orientation === Qt.Orientation.Vertical ? sides.reverse() : sides;
    const x = window.isRightToLeft() ? point.x() + MARK - length : point.x() - MARK;
    return { box: new DOMRect(x, point.y() - thickness / 2, length, thickness) };
  }
}

/** Sees the events of a main window, which include those that its bars ignore. Returns whether it has used one up. */
export function followToolBarDrag(window: QMainWindow, event: QEvent): boolean {
  if (!(event instanceof QMouseEvent)) return false;
  const drag = drags.get(window);
  if (event.type() === EventType.MouseMove) drag?.move(event);
  else if (event.type() === EventType.MouseButtonRelease) drag?.release(event);
  else {
    drag?.end();
    const target = event.nativeEvent()?.composedPath()[0] as Element | undefined;
    const isOnHandle = event.button() === Qt.MouseButton.LeftButton && target?.part?.contains('handle');
    const bar = isOnHandle && movableToolBars(window).find((each) => each.renderRoot === target!.parentNode);
    if (bar) drags.set(window, new ToolBarDrag(window, bar, event.globalPos()));
  }
  if (!drag && !drags.has(window)) return false;
  event.accept();
  return true;
}
