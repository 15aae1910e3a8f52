// Moving or resizing a sub-window, by the pointer or by the arrow keys.
import { QPoint, QRect, type QSize, Qt } from '../../core/index.js';
import { QRubberBand } from '../display/rubber-band.js';
import type { QMdiArea } from './mdi-area.js';
import type { QMdiSubWindow } from './mdi-sub-window.js';

/** How much of a title bar stays inside the area. */
const KEPT_IN_VIEW = 40;

const clamp = (value: number, low: number, high: number): number => Math.max(Math.min(value, high), low);

export class Gesture {
  /** The compass points of the edges that follow. With none, the window moves. */
  readonly edge: string;
  /** Where the pointer was pressed, in the area. Null for the keyboard. */
  readonly origin: QPoint | null;
  readonly #window: QMdiSubWindow;
  readonly #area: QMdiArea;
  readonly #start: QRect;
  readonly #least: QSize;
  readonly #band: QRubberBand | undefined;
  #rect: QRect;

  constructor(window: QMdiSubWindow, edge: string, origin: QPoint | null, least: QSize, usesBand: boolean) {
    this.#window = window;
    this.#area = window.mdiArea()!;
    this.edge = edge;
    this.origin = origin;
    this.#least = least;
    this.#start = this.#rect = window.geometry;
    if (!usesBand) return;
    this.#band = new QRubberBand(QRubberBand.Shape.Rectangle, this.#area.viewport());
    this.#band.style.zIndex = '1';
    this.#band.geometry = this.#start;
    this.#band.show();
  }

  dragTo(point: QPoint): void {
    this.#follow(this.#start, point.minus(this.origin!));
  }

  step(dx: number, dy: number): void {
    this.#follow(this.#rect, new QPoint(dx, dy));
  }

  end(keeps: boolean): void {
    this.#band?.hide();
    this.#band?.deleteLater();
    if (!this.#rect.equals(this.#start)) this.#apply(keeps ? this.#rect : this.#start);
  }

  #follow(from: QRect, by: QPoint): void {
    const [window, area] = [this.#window, this.#area];
    const room = area.viewport().size;
    const isBounded = (policy: number): boolean => policy === Qt.ScrollBarPolicy.ScrollBarAlwaysOff;
    const width = isBounded(area.horizontalScrollBarPolicy) ? room.width() : Infinity;
    const height = isBounded(area.verticalScrollBarPolicy) ? room.height() : Infinity;
    const along = (
      edges: string,
      start: number,
      length: number,
      delta: number,
      least: number,
      most: number,
      end: number,
    ): number[] => {
      if (this.edge.includes(edges[1]))
        return [start, clamp(length + delta, least, Math.min(most, Math.max(end - start, length)))];
      if (!this.edge.includes(edges[0])) return [start, length];
      const grown = clamp(length - delta, least, Math.min(most, length + Math.max(start, 0)));
      return [start + length - grown, grown];
    };
    let [x, w] = along('we', from.x(), from.width(), by.x(), this.#least.width(), window.maximumWidth, width);
    let [y, h] = along('ns', from.y(), from.height(), by.y(), this.#least.height(), window.maximumHeight, height);
    if (!this.edge) {
      [w, h] = [from.width(), from.height()];
      x = clamp(x + by.x(), 3 * KEPT_IN_VIEW - w - (width === Infinity ? width : 0), width - KEPT_IN_VIEW);
      y = clamp(y + by.y(), Math.min(from.y(), 0), Math.max(height - KEPT_IN_VIEW, from.y()));
    }
    this.#rect = new QRect(x, y, w, h);
    if (this.#band) this.#band.geometry = this.#rect;
    else this.#apply(this.#rect);
  }

  /** A move leaves the size alone: a shaded window's is not the one that it shows. */
  #apply(rect: QRect): void {
    if (this.edge) this.#window.geometry = rect;
    else this.#window.pos = rect.topLeft();
  }
}
