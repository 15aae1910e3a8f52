import { type CSSResultGroup, html, nothing, type PropertyValues, render, unsafeCSS } from 'lit';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { type Members, oneOf } from '../../core/members.js';
import { declareClass } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import type { KeyBinding } from '../../dispatch/key-table.js';
import { QPointerEvent } from '../../dispatch/pointer-events.js';
import { QFrame } from '../display/frame.js';
import { paintNow } from '../kernel/paint.js';
import { QSizePolicy } from '../kernel/size-policy.js';
import { handle } from '../kernel/widget-handlers.js';
import { type Parent, QWidget } from '../kernel/widget.js';
import styles from './abstract-scroll-area.scss?inline';
import type { SliderAction } from './abstract-slider.js';
import { QScrollBar } from './scroll-bar.js';

/** Firefox lays out nothing longer than 17 million pixels. A longer range is scaled down to this. */
const MAX_EXTENT = 8e6;
/** A share of the range that moves the thumb by less than a pixel. */
const UNSEEN = 1 / 4096;
const CATCH_UP_MILLISECONDS = 250;
const AXES = [0, 1] as const;
const OFFSET = ['scrollLeft', 'scrollTop'] as const;
const POLICY = new QSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding);

const members = {
  horizontalScrollBarPolicy: oneOf(Qt.ScrollBarPolicy, Qt.ScrollBarPolicy.ScrollBarAsNeeded),
  verticalScrollBarPolicy: oneOf(Qt.ScrollBarPolicy, Qt.ScrollBarPolicy.ScrollBarAsNeeded),
};

export interface QAbstractScrollArea extends Members<typeof members> {}

function scrollKey(keys: string, axis: 0 | 1, action: SliderAction): KeyBinding<QAbstractScrollArea> {
  return {
    keys,
    description: 'Scroll',
    anyModifiers: action < 3,
    command: (area) => area._bar(axis).triggerAction((!axis && area.isRightToLeft() ? 3 - action : action) as 1),
  };
}

/**
 * A viewport with the browser's scroll bars, for which two QScrollBar objects stand. A subclass gives them their
 * ranges, and shows in the viewport what their values ask for.
 */
export class QAbstractScrollArea extends QFrame {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<never>[] = [
    scrollKey('Right', 0, 1),
    scrollKey('Left', 0, 2),
    scrollKey('Down', 1, 1),
    scrollKey('Up', 1, 2),
    scrollKey('PgDown', 1, 3),
    scrollKey('PgUp', 1, 4),
  ];

  static {
    declareClass(this, 'QAbstractScrollArea', members);
  }

  /** @internal The element that scrolls. A subclass may put its own here, with the part name `scroller`. */
  _scroller: HTMLElement = Object.assign(document.createElement('div'), { part: 'scroller', tabIndex: -1 });
  /** @internal Whether the content lies in the scroller and decides the ranges, which are then in pixels. */
  _scrollsNatively = false;
  /** @internal How many pixels of the browser's scrolling make one value of each bar: horizontal, then vertical. */
  _pixelsPerValue = [1, 1];
  readonly #viewport = this._addPart(new QWidget());
  readonly #bars: QScrollBar[] = [];
  /** The offsets that were last read from the scroller or written to it. */
  readonly #offsets = [0, 0];
  readonly #catchUps: (ReturnType<typeof setTimeout> | undefined)[] = [];
  #isStale = false;
  #isFollowing = false;

  constructor(parent: Parent = null) {
    super(parent);
    this.focusPolicy = Qt.FocusPolicy.StrongFocus;
    this.setFrameStyle(QFrame.Shape.StyledPanel | QFrame.Shadow.Sunken);
    const viewport = Object.assign(this.#viewport, { objectName: 'qt_scrollarea_viewport', part: 'viewport' });
    viewport.event = (event) => this.viewportEvent(event) || QWidget.prototype.event.call(viewport, event);
    this.renderRoot.addEventListener('scroll', () => this.#follow(), true);
    const observer = new ResizeObserver(() => {
      this._contentChanged();
      this._viewportResized();
    });
    this.addController({ hostConnected: () => observer.observe(this), hostDisconnected: () => observer.disconnect() });
  }

  viewport(): QWidget {
    return this.#viewport;
  }

  horizontalScrollBar(): QScrollBar {
    return this._bar(0);
  }

  verticalScrollBar(): QScrollBar {
    return this._bar(1);
  }

  setViewportMargins(left: number, top: number, right: number, bottom: number): void {
    this.#viewport._css('margin', `${top}px ${right}px ${bottom}px ${left}px`);
  }

  /** Called when a bar's value has changed, with the distance by which the content is to move. It repaints. */
  scrollContentsBy(_dx: number, _dy: number): void {
    if (!this._scrollsNatively) this.requestUpdate();
  }

  /** Hands the viewport's mouse events, in its coordinates, to the area's own handlers. */
  viewportEvent(event: QEvent): boolean {
    return event instanceof QPointerEvent && event.type() !== EventType.Enter && handle(this, event);
  }

  override event(event: QEvent): boolean {
    // What the mouse does in the viewport has been here already. The rest is on the frame or a scroll bar.
    const native = event instanceof QPointerEvent && event.type() !== EventType.Enter && event.nativeEvent();
    if (!native || this._scrollsNatively) return super.event(event);
    return !native.composedPath().includes(this.#viewport) && event.type() !== EventType.Wheel;
  }

  override update(changes?: PropertyValues): void {
    super.update(changes);
    if (!changes) return;
    this._scroller.style.overflow = AXES.map((axis) => this.#overflow(axis)).join(' ');
    this._renderScroller();
    if (this._scrollsNatively) return;
    this.#bars.forEach((bar, axis) => {
      this._scroller.style.setProperty(`--extent-${axis}`, `${this.#extent(axis)}px`);
      if (this.#showBar(axis)) queueMicrotask(() => this._viewportResized());
    });
    if (this.#isStale) this.#bars.forEach((_, axis) => this.#lead(axis));
    this.#isStale = false;
  }

  protected override render(): unknown {
    return [this._scrollsNatively ? this.#viewport : nothing, this._scroller];
  }

  /** @internal */
  _renderScroller(): void {
    const options = { host: this };
    if (this._scrollsNatively) return void render(this._renderContent(), this._scroller, options);
    const port = html`<div class="extent"><div class="port">${this._renderPort()}</div></div>`;
    render(port, this._scroller, options);
    render(this._renderContent(), this.#viewport, options);
  }

  /** @internal What stays in view inside the scroll bars: the viewport, and any headers round it. */
  _renderPort(): unknown {
    return this.#viewport;
  }

  /** @internal What the viewport shows, or the scroller where it scrolls natively. */
  _renderContent(): unknown {
    return nothing;
  }

  /** @internal Called when the area's size has changed, or a scroll bar has come or gone. */
  _viewportResized(): void {}

  /** @internal Says that the bars and the scroller may no longer agree. Nothing is measured until it is needed. */
  _contentChanged(): void {
    if (this.#isStale || !this.#bars.length) return;
    this.#isStale = true;
    if (this._scrollsNatively) requestAnimationFrame(() => this.#isStale && this.#follow());
    else this.requestUpdate();
  }

  /** @internal 0 is horizontal and 1 vertical. The bars are made when first asked for. */
  _bar(axis: 0 | 1): QScrollBar {
    if (!this.#bars.length) for (const each of AXES) this.#bars.push(this.#makeBar(each));
    if (this._scrollsNatively) this.#follow();
    return this.#bars[axis];
  }

  /** @internal */
  _barPolicy(axis: number): Qt.ScrollBarPolicy {
    return axis ? this.verticalScrollBarPolicy : this.horizontalScrollBarPolicy;
  }

  /** @internal */
  override _defaultSizePolicy(): QSizePolicy {
    return POLICY;
  }

  #makeBar(axis: 0 | 1): QScrollBar {
    const bar = this._addPart(new QScrollBar(axis ? Qt.Orientation.Vertical : Qt.Orientation.Horizontal));
    let last = 0;
    bar.hide();
    bar.className = 'bar';
    bar.maximum = 0;
    bar._refresh = () => this._scrollsNatively && this.#isStale && this.#follow();
    if (this._scrollsNatively) bar.singleStep = 20;
    else bar.rangeChanged.connect(() => this._contentChanged());
    bar.valueChanged.connect((value) => {
      const by = last - value;
      last = value;
      // Scrolling forces a layout, which is free before the content has been repainted.
      const isReady = this._scrollsNatively || (this.hasUpdated && this.visible && !this.#isStale);
      if (!this.#isFollowing && isReady) this.#lead(axis, true);
      else if (!this.#isFollowing) this._contentChanged();
      this.scrollContentsBy(axis ? 0 : by, axis ? by : 0);
    });
    return bar;
  }

  #needsBar(axis: number): boolean {
    const policy = this._barPolicy(axis);
    return policy
      ? policy === Qt.ScrollBarPolicy.ScrollBarAlwaysOn
      : this.#bars[axis]?.maximum > this.#bars[axis]?.minimum;
  }

  /** Unless the content decides, the browser shows a bar exactly while the QScrollBar has a range. */
  #overflow(axis: number): string {
    if (this._scrollsNatively && !this._barPolicy(axis)) return 'auto';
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
    const pixels = (maximum - minimum) * this._pixelsPerValue[axis];
    return this._scrollsNatively ? pixels : Math.min(pixels, MAX_EXTENT);
  }

  /** Scrolls to a bar's value. In a scaled range only the thumb shows the offset, so a small step `mayWait`. */
  #lead(axis: number, mayWait = false): void {
    const { minimum, maximum, value } = this.#bars[axis];
    const extent = this.#extent(axis);
    const offset = ((value - minimum) / (maximum - minimum || 1)) * extent;
    if (mayWait && extent === MAX_EXTENT && Math.abs(offset - this.#offsets[axis]) < extent * UNSEEN) {
      this.#catchUps[axis] ??= setTimeout(() => this.#lead(axis), CATCH_UP_MILLISECONDS);
      return;
    }
    clearTimeout(this.#catchUps[axis]);
    this.#catchUps[axis] = undefined;
    if (!offset && !this.#offsets[axis]) return;
    this._scroller[OFFSET[axis]] = !axis && this.isRightToLeft() ? -offset : offset;
    this.#offsets[axis] = Math.abs(this._scroller[OFFSET[axis]]);
  }

  /** Brings the bars to where the browser has scrolled. */
  #follow(): void {
    if (this.#isFollowing || !this.#bars.length || (this.#isStale && !this._scrollsNatively)) return;
    paintNow();
    const scroller = this._scroller;
    this.#isStale = false;
    this.#bars.forEach((bar, axis) => {
      const page = axis ? scroller.clientHeight : scroller.clientWidth;
      const range = (axis ? scroller.scrollHeight : scroller.scrollWidth) - page;
      if (!page) return;
      if (this._scrollsNatively) {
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
