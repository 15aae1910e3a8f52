// Where a view's cells are, and how far it has scrolled. Axis 0 runs across, and axis 1 down.
import { QPoint, QRect } from '../../core/geometry.js';
import type { QAbstractItemView } from './abstract-item-view.js';
import { ScrollHint } from './enums.js';
import type { Area, Place, Track } from './ruler.js';

type Axis = 0 | 1;

/** Past this many pixels, one pixel of the browser's scroll bar stands for several. */
const SCALED_FROM = 8e6;

export class ItemLayout {
  /** The viewport's width and height. */
  size = [0, 0];
  /** The height of a row of one line. */
  rowHeight = 24;
  isMirrored = false;
  isMeasured = false;
  /** What to scroll to once the view has a size. */
  wanted: (() => void) | undefined;
  readonly #view: QAbstractItemView;
  /** The width and height that the viewport would have without the bars that come as needed. */
  #fullSize = [0, 0];
  #isBusy = false;
  #wheelRest = 0;

  constructor(view: QAbstractItemView) {
    this.#view = view;
  }

  track(axis: Axis): Track {
    return this.#view._track(axis);
  }

  offset(axis: Axis): number {
    const { value } = this.#view._bar(axis);
    const track = this.track(axis);
    return this.#isPerPixel(axis) ? value : track.position(Math.max(track.steps.nearest(value), 0));
  }

  visible(axis: Axis): number[] {
    return this.track(axis).within(this.offset(axis), this.size[axis]);
  }

  measure(): void {
    const view = this.#view;
    this.size = [view.viewport().clientWidth, view.viewport().clientHeight];
    const { offsetWidth, clientWidth, offsetHeight, clientHeight } = view._scroller;
    const bars = [offsetWidth - clientWidth, offsetHeight - clientHeight];
    this.#fullSize = this.size.map((size, axis) => size + (view._barPolicy(1 - axis) ? 0 : bars[axis]));
    this.rowHeight = view._painter.gauge.offsetHeight || this.rowHeight;
    this.isMirrored = view.isRightToLeft();
  }

  /** Brings the sizes of the cells and the ranges of the bars up to date. */
  arrange(): void {
    if (this.#isBusy) return;
    this.#isBusy = true;
    try {
      this.#view._arrange();
      this.#setRange(0);
      this.#setRange(1);
    } finally {
      this.#isBusy = false;
    }
  }

  rectOf([top, left, bottom, right]: Area, indent = 0): QRect {
    const [columns, rows] = [this.track(0), this.track(1)];
    const x = columns.position(left) + indent;
    const width = columns.position(right + 1) - x;
    const start = x - this.offset(0);
    const y = rows.position(top);
    const height = rows.position(bottom + 1) - y;
    return new QRect(this.isMirrored ? this.size[0] - start - width : start, y - this.offset(1), width, height);
  }

  /** A point of the viewport as a position in the content. */
  contentPoint(point: QPoint): QPoint {
    const x = this.isMirrored ? this.size[0] - 1 - point.x() : point.x();
    return new QPoint(x + this.offset(0), point.y() + this.offset(1));
  }

  /** With `at`, a point beside the cells gives -1. */
  placeAt(point: QPoint, how: 'at' | 'nearest' = 'at'): Place {
    const position = this.contentPoint(point);
    return [this.track(1)[how](position.y()), this.track(0)[how](position.x())];
  }

  reveal(axis: Axis, item: number, hint: ScrollHint): void {
    const track = this.track(axis);
    const start = track.position(item);
    const spare = Math.max(this.size[axis] - track.size(item), 0);
    const offset = this.offset(axis);
    const wanted = [Math.min(start, Math.max(offset, start - spare)), start, start - spare, start - spare / 2][hint];
    if (wanted !== offset) this.#view._bar(axis).value = this.#valueAt(axis, wanted);
  }

  #isPerPixel(axis: Axis): boolean {
    return !!(axis ? this.#view.verticalScrollMode : this.#view.horizontalScrollMode) || this.track(axis).count === 1;
  }

  /** The least value of the bar that scrolls at least to a position. */
  #valueAt(axis: Axis, position: number): number {
    if (position <= 0) return 0;
    const track = this.track(axis);
    if (this.#isPerPixel(axis)) return Math.ceil(position);
    return Math.min(track.steps.position(track.nearest(position - 1) + 1), track.steps.length - 1);
  }

  #setRange(axis: Axis): void {
    const view = this.#view;
    const bar = view._bar(axis);
    const { length, unit } = this.track(axis);
    const room = this.size[axis];
    const scale = (view._pixelsPerValue[axis] = this.#isPerPixel(axis) ? 1 : unit);
    // A view that is not on the screen keeps its place.
    if (!room) return;
    // Two bars must not stay only because each takes room from the other.
    const fits = this.#fullSize.every((size, each) => this.track(each as Axis).length <= size);
    bar.setRange(0, fits ? 0 : this.#valueAt(axis, length - room));
    bar.pageStep = Math.max(1, Math.floor(room / scale));
    bar.singleStep = scale > 1 ? 1 : this.rowHeight;
    if (!axis) return;
    if (length > SCALED_FROM) view._scroller.addEventListener('wheel', this.#onWheel, { passive: false });
    else view._scroller.removeEventListener('wheel', this.#onWheel);
  }

  /** Where the bar is scaled, the browser's own wheel would skip rows. */
  readonly #onWheel = (event: WheelEvent): void => {
    if (event.ctrlKey || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
    const pixels = event.deltaY * [1, this.rowHeight, this.size[1]][event.deltaMode];
    this.#wheelRest += pixels / this.#view._pixelsPerValue[1];
    this.#view._bar(1).value += Math.trunc(this.#wheelRest);
    this.#wheelRest %= 1;
    event.preventDefault();
  };
}
