// Keeps a scroll area's two QScrollBars and the browser's own scrolling in step.
import { addPart, type Axis, measure } from '../../authoring/api.js';
import { Qt } from '../../core/index.js';
import type { QAbstractScrollArea } from './abstract-scroll-area.js';
import { QScrollBar } from './scroll-bar.js';

/** Firefox lays out nothing longer than 17 million pixels. A longer range is scaled down to this. */
const MAX_EXTENT = 8e6;
/** A share of the range that moves the thumb by less than a pixel. */
const UNSEEN = 1 / 4096;
const CATCH_UP_MILLISECONDS = 250;

const AXES = [0, 1] as const;
const OFFSET = ['scrollLeft', 'scrollTop'] as const;

export class Scroller {
  /** The element that scrolls. */
  element: HTMLElement = Object.assign(document.createElement('div'), { part: 'scroller', tabIndex: -1 });
  /** Whether the content lies in the element and decides the ranges, which are then in pixels. */
  isNative = false;
  /** How many pixels of the browser's scrolling make one value of each bar. */
  readonly pixelsPerValue = [1, 1];

  readonly #area: QAbstractScrollArea;
  readonly #barToggled: () => void;
  readonly #bars: QScrollBar[] = [];
  /** The offsets that were last read from the element or written to it. */
  readonly #offsets = [0, 0];
  readonly #catchUps: (ReturnType<typeof setTimeout> | undefined)[] = [];
  /** The element's offsets while it was last in its place. The browser forgets them when it is moved. */
  readonly #kept = [0, 0];
  #wasMoved = false;
  #isStale = false;
  #isFollowing = false;

  /** `barToggled` runs after a scroll bar has come or gone. */
  constructor(area: QAbstractScrollArea, barToggled: () => void) {
    this.#area = area;
    this.#barToggled = barToggled;
  }

  /** The bars are made when first asked for. */
  bar(axis: Axis): QScrollBar {
    if (!this.#bars.length) for (const each of AXES) this.#bars.push(this.#makeBar(each));
    if (this.isNative) this.follow();
    return this.#bars[axis];
  }

  policy(axis: number): Qt.ScrollBarPolicy {
    return axis ? this.#area.verticalScrollBarPolicy : this.#area.horizontalScrollBarPolicy;
  }

  /** Says that the bars and the element may no longer agree. Nothing is measured until it is needed. */
  invalidate(): void {
    if (this.#isStale || !this.#bars.length) return;
    this.#isStale = true;
    if (this.isNative) requestAnimationFrame(() => this.#isStale && this.follow());
    else this.#area.requestUpdate();
  }

  /** Runs when the element has scrolled. */
  remember(): void {
    if (!this.#wasMoved && this.element.clientHeight)
      for (const axis of AXES) this.#kept[axis] = this.element[OFFSET[axis]];
  }

  /** Runs when the area has been connected. */
  noteMove(): void {
    this.#wasMoved = this.#kept.some(Boolean);
    if (this.#wasMoved) queueMicrotask(() => this.restore());
  }

  /** After a move, scrolls back to where it was, as soon as the element has a size. */
  restore(): void {
    if (!this.#wasMoved || !measure(this.element).height) return;
    this.#wasMoved = false;
    for (const axis of AXES) this.element[OFFSET[axis]] ||= this.#kept[axis];
  }

  /** Whether the next render will show or hide a bar. */
  togglesBar(): boolean {
    return this.#bars.some((bar, axis) => this.#needsBar(axis) === bar.hidden);
  }

  /** Runs after each render of the area. */
  sync(): void {
    this.element.style.overflow = AXES.map((axis) => this.#overflow(axis)).join(' ');
    if (this.isNative) return;
    this.#bars.forEach((_, axis) => {
      this.element.style.setProperty(`--extent-${axis}`, `${this.#extent(axis)}px`);
      if (this.#showBar(axis)) queueMicrotask(this.#barToggled);
    });
    if (this.#isStale) this.#bars.forEach((_, axis) => this.#scrollToBar(axis));
    this.#isStale = false;
  }

  #makeBar(axis: Axis): QScrollBar {
    const bar = addPart(this.#area, new QScrollBar(axis ? Qt.Orientation.Vertical : Qt.Orientation.Horizontal));
    let last = 0;
    bar.hide();
    bar.className = 'bar';
    bar.maximum = 0;
    bar._refresh = () => this.isNative && this.#isStale && this.follow();
    if (this.isNative) bar.singleStep = 20;
    else bar.rangeChanged.connect(() => this.invalidate());
    bar.valueChanged.connect((value) => {
      const by = last - value;
      last = value;
      // Scrolling forces a layout, which is free before the content has been repainted.
      const isReady = this.isNative || (this.#area.hasUpdated && this.#area.visible && !this.#isStale);
      if (!this.#isFollowing && isReady) this.#scrollToBar(axis, true);
      else if (!this.#isFollowing) this.invalidate();
      this.#area.scrollContentsBy(axis ? 0 : by, axis ? by : 0);
    });
    return bar;
  }

  #needsBar(axis: number): boolean {
    const policy = this.policy(axis);
    return policy
      ? policy === Qt.ScrollBarPolicy.ScrollBarAlwaysOn
      : this.#bars[axis]?.maximum > this.#bars[axis]?.minimum;
  }

  /** Unless the content decides, the browser shows a bar exactly while the QScrollBar has a range. */
  #overflow(axis: number): string {
    if (this.isNative && !this.policy(axis)) return 'auto';
    return this.#needsBar(axis) ? 'scroll' : 'hidden';
  }

  /** Returns whether that is a change. */
  #showBar(axis: number): boolean {
    const bar = this.#bars[axis];
    const changes = this.#needsBar(axis) === bar.hidden;
    if (changes) bar.hidden = !bar.hidden;
    return changes;
  }

  #extent(axis: number): number {
    const { minimum, maximum } = this.#bars[axis];
    const pixels = (maximum - minimum) * this.pixelsPerValue[axis];
    return this.isNative ? pixels : Math.min(pixels, MAX_EXTENT);
  }

  /** Scrolls to a bar's value. In a scaled range only the thumb shows the offset, so a small step `mayWait`. */
  #scrollToBar(axis: number, mayWait = false): void {
    const { minimum, maximum, value } = this.#bars[axis];
    const extent = this.#extent(axis);
    const offset = ((value - minimum) / (maximum - minimum || 1)) * extent;
    if (mayWait && extent === MAX_EXTENT && Math.abs(offset - this.#offsets[axis]) < extent * UNSEEN) {
      this.#catchUps[axis] ??= setTimeout(() => this.#scrollToBar(axis), CATCH_UP_MILLISECONDS);
      return;
    }
    clearTimeout(this.#catchUps[axis]);
    this.#catchUps[axis] = undefined;
    if (!offset && !this.#offsets[axis]) return;
    this.element[OFFSET[axis]] = this.#kept[axis] = !axis && this.#area.isRightToLeft() ? -offset : offset;
    this.#offsets[axis] = Math.abs(this.element[OFFSET[axis]]);
  }

  /** Brings the bars to where the browser has scrolled. */
  follow(): void {
    if (this.#isFollowing || !this.#bars.length || (this.#isStale && !this.isNative)) return;
    // Pending renders may change the content.
    measure(this.element);
    this.restore();
    const scroller = this.element;
    this.#isStale = false;
    this.#bars.forEach((bar, axis) => {
      const page = axis ? scroller.clientHeight : scroller.clientWidth;
      const range = (axis ? scroller.scrollHeight : scroller.scrollWidth) - page;
      if (!page) return;
      if (this.isNative) {
        bar.pageStep = page;
        bar.setRange(0, range);
        this.#showBar(axis);
      }
      const offset = Math.abs(scroller[OFFSET[axis]]);
      if (offset === this.#offsets[axis]) return;
      this.#offsets[axis] = offset;
      // Millions of pixels down, Firefox's offsets are a few pixels off.
      const share = offset > range - 1 - range * 1e-6 ? 1 : offset / range;
      this.#isFollowing = true;
      bar.value = bar.minimum + Math.round(share * (bar.maximum - bar.minimum));
      this.#isFollowing = false;
    });
  }
}
