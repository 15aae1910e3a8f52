// Where a view's cells are, and how far it has scrolled. Axis 0 runs across, and axis 1 down.
import type { Axis } from '../../../authoring/api.js';
import { QPoint, QRect } from '../../../core/geometry.js';
import type { ScrollHint } from '../enums.js';
import type { Place } from '../item-surface.js';
import type { Uses } from '../view-context.js';
import { Pins } from './pins.js';
import type { Area, Track } from './ruler.js';

/** Past this many pixels, one pixel of the browser's scroll bar stands for several. */
const SCALED_FROM = 8e6;

/** What the geometry asks of a grid. */
export interface GridTracks {
  /** The columns (0) or the rows (1). */
  track(axis: Axis): Track;
  /** Fits the tracks to the viewport. */
  fitTracks(): void;
}

export class GridGeometry {
  readonly #context: Uses<'frame' | 'scroller'>;
  readonly #grid: GridTracks;
  #isArranging = false;
  #wheelRest = 0;

  constructor(context: Uses<'frame' | 'scroller'>, grid: GridTracks) {
    this.#context = context;
    this.#grid = grid;
  }

  track(axis: Axis): Track {
    return this.#grid.track(axis);
  }

  offset(axis: Axis): number {
    const { value } = this.#context.scroller.bar(axis);
    const track = this.track(axis);
    if (this.#isPerPixel(axis)) return value;
    const { first, before, after } = this.#zones(axis);
    const offset = track.position(Math.max(track.steps.nearest(value + track.steps.position(first)), 0)) - before;
    return Math.max(after ? Math.min(offset, track.length - this.#context.frame.size[axis]) : offset, 0);
  }

  pins(): Pins {
    return this.#zones(0, this.offset(0));
  }

  visible(axis: Axis): number[] {
    return this.#zones(axis, this.offset(axis)).visible();
  }

  /** Brings the sizes of the cells and the ranges of the bars up to date. */
  arrange(): void {
    if (this.#isArranging) return;
    this.#isArranging = true;
    try {
      this.#grid.fitTracks();
      this.#setRange(0);
      this.#setRange(1);
    } finally {
      this.#isArranging = false;
    }
  }

  rectOf([top, left, bottom, right]: Area, indent = 0): QRect {
    const rows = this.track(1);
    const [x, end] = this.pins().extent(left, right);
    const start = x + indent;
    const width = end - start;
    const y = rows.position(top);
    const height = rows.position(bottom + 1) - y;
    return new QRect(
      this.#context.frame.isMirrored ? this.#context.frame.size[0] - start - width : start,
      y - this.offset(1),
      width,
      height,
    );
  }

  /** A point of the viewport as a position in the content. */
  contentPoint(point: QPoint): QPoint {
    const x = this.#context.frame.isMirrored ? this.#context.frame.size[0] - 1 - point.x() : point.x();
    return new QPoint(this.pins().toContent(x), point.y() + this.offset(1));
  }

  /** With `at`, a point beside the cells gives -1. */
  placeAt(point: QPoint, how: 'at' | 'nearest' = 'at'): Place {
    const position = this.contentPoint(point);
    return [this.track(1)[how](position.y()), this.track(0)[how](position.x())];
  }

  reveal(axis: Axis, item: number, hint: ScrollHint): void {
    const track = this.track(axis);
    const zones = this.#zones(axis);
    if (zones.any && !zones.scrolls(item)) return;
    const start = track.position(item) - zones.before;
    const spare = Math.max(this.#context.frame.size[axis] - zones.before - zones.after - track.size(item), 0);
    const offset = this.offset(axis);
    const wanted = [Math.min(start, Math.max(offset, start - spare)), start, start - spare, start - spare / 2][hint];
    if (wanted !== offset) this.#context.scroller.bar(axis).value = this.#valueAt(axis, wanted);
  }

  #zones(axis: Axis, offset?: number): Pins {
    return new Pins(this.track(axis), this.#context.frame.size[axis], offset);
  }

  #isPerPixel(axis: Axis): boolean {
    const { view } = this.#context;
    return !!(axis ? view.verticalScrollMode : view.horizontalScrollMode) || this.track(axis).count === 1;
  }

  /** The least value of the bar that scrolls at least to a position. */
  #valueAt(axis: Axis, position: number): number {
    if (position <= 0) return 0;
    const track = this.track(axis);
    if (this.#isPerPixel(axis)) return Math.ceil(position);
    const [{ steps }, { first, end, before }] = [track, this.#zones(axis)];
    const step = Math.min(steps.position(track.nearest(position + before - 1) + 1), steps.position(end) - 1);
    return step - steps.position(first);
  }

  #setRange(axis: Axis): void {
    const { scroller, frame } = this.#context;
    const bar = scroller.bar(axis);
    const { length, unit } = this.track(axis);
    const room = this.#context.frame.size[axis];
    const scale = (scroller.pixelsPerValue[axis] = this.#isPerPixel(axis) ? 1 : unit);
    // A view that is not on the screen keeps its place.
    if (!room) return;
    // Two bars must not stay only because each takes room from the other.
    const fits = frame.sizeWithoutBars.every((size, each) => this.track(each as Axis).length <= size);
    bar.setRange(0, fits ? 0 : this.#valueAt(axis, length - room));
    const { before, after } = this.#zones(axis);
    bar.pageStep = Math.max(1, Math.floor((room - before - after) / scale));
    bar.singleStep = scale > 1 ? 1 : this.#context.frame.rowHeight;
    if (!axis) return;
    if (length > SCALED_FROM) scroller.element.addEventListener('wheel', this.#onWheel, { passive: false });
    else scroller.element.removeEventListener('wheel', this.#onWheel);
  }

  /** Where the bar is scaled, the browser's own wheel would skip rows. */
  readonly #onWheel = (event: WheelEvent): void => {
    if (event.ctrlKey || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
    const pixels = event.deltaY * [1, this.#context.frame.rowHeight, this.#context.frame.size[1]][event.deltaMode];
    this.#wheelRest += pixels / this.#context.scroller.pixelsPerValue[1];
    this.#context.scroller.bar(1).value += Math.trunc(this.#wheelRest);
    this.#wheelRest %= 1;
    event.preventDefault();
  };
}
