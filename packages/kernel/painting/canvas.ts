// The canvas of a painted widget: its place, its sharpness, and what makes its pixels stale.
import { unsafeCSS } from 'lit';
import { EventType } from '../../core/event-type.js';
import { inNextFrame } from '../../core/frame-clock.js';
import { QRect } from '../../core/rect.js';
import { SizeWatcher } from '../../util/size-watcher.js';
import { setCustomState } from '../element/host.js';
import { sheetFor } from '../element/sheets.js';
import { boxFromViewport, enclosingElements, viewportOf, zoomOf } from '../geometry/coordinates.js';
import { notifyWidget } from '../tree/notify.js';
import type { QWidget } from '../widget.js';
import styles from './canvas.scss?inline';

/** Beyond these, a canvas covers only what is in view. Safari allows no more pixels. */
const MOST_PIXELS = 4096 * 4096;
const LONGEST_SIDE = 8192;
/** How far such a canvas reaches out of view, so that scrolling seldom has to wait for it. */
const SLACK = 200;

const sheet = /* @__PURE__ */ unsafeCSS(styles);

export function pixelRatioOf(widget: QWidget): number {
  return (widget.ownerDocument.defaultView?.devicePixelRatio ?? 1) * zoomOf(widget);
}

export function adoptCanvasStyles(widget: QWidget): void {
  const own = sheetFor(widget, sheet);
  const { adoptedStyleSheets } = widget.shadowRoot!;
  if (!adoptedStyleSheets.includes(own)) adoptedStyleSheets.push(own);
}

/** A box of the viewport as whole pixels of a widget. */
export function rectFromViewport(widget: QWidget, box: DOMRectInit): QRect {
  const { x, y, right, bottom } = boxFromViewport(widget, box);
  const [left, top] = [Math.round(x), Math.round(y)];
  return new QRect(left, top, Math.round(right) - left, Math.round(bottom) - top);
}

function partInView(widget: QWidget, slack: number): QRect {
  const [width, height] = viewportOf(widget);
  const box = { x: -slack, y: -slack, width: width + 2 * slack, height: height + 2 * slack };
  return rectFromViewport(widget, box).intersected(widget.rect);
}

/** The part of a widget that a canvas has to cover. */
export function coverOf(widget: QWidget, ratio: number): QRect {
  const { rect } = widget;
  const [width, height] = [rect.width() * ratio, rect.height() * ratio];
  return width * height > MOST_PIXELS || Math.max(width, height) > LONGEST_SIDE ? partInView(widget, SLACK) : rect;
}

/** The left, top, width and height of the device pixels that a rectangle touches. */
function pixelsOf(rect: QRect, ratio: number): [number, number, number, number] {
  const [x, y] = [Math.floor(rect.x() * ratio), Math.floor(rect.y() * ratio)];
  return [x, y, Math.ceil((rect.right() + 1) * ratio) - x, Math.ceil((rect.bottom() + 1) * ratio) - y];
}

const canvases = new WeakMap<Element, WidgetCanvas>();
const zoomWatcher = /* @__PURE__ */ new SizeWatcher((element) => canvases.get(element)!.check());

/** Made apart from the canvas's methods, so that the listener holds it weakly. */
function checkOnScroll(target: EventTarget, canvas: WeakRef<WidgetCanvas>, signal: AbortSignal): void {
  const check = (): void => canvas.deref()?.check();
  for (const type of ['scroll', 'resize']) target.addEventListener(type, check, { passive: true, signal });
}

export class WidgetCanvas {
  readonly #widget: QWidget;
  readonly #repaint: () => void;
  readonly #element = document.createElement('canvas');
  readonly context = this.#element.getContext('2d')!;
  #cover = new QRect();
  #ratio = 0;
  /** Ends the watch on scrolling, which only a canvas that covers a part of its widget needs. */
  #scrolling: AbortController | undefined;

  constructor(widget: QWidget, repaint: () => void) {
    this.#widget = widget;
    this.#repaint = repaint;
    const element = Object.assign(this.#element, { className: 'qt-canvas', ariaHidden: 'true' });
    const paletteChanged = (): void => notifyWidget(widget, EventType.PaletteChange);
    canvases.set(element, this);
    element.addEventListener('contextrestored', repaint);
    element.addEventListener('transitionrun', ({ propertyName }) => {
      if (propertyName.endsWith('color')) inNextFrame(paletteChanged, 'animate');
      repaint();
    });
    // Styles that came after the canvas would start its transitions.
    adoptCanvasStyles(widget);
    // Lit owns what follows its marker.
    widget.shadowRoot!.prepend(element);
    setCustomState(widget, 'painted', true);
  }

  /** Asks for a repaint if the pixel ratio is another, or a part that is not covered has come into view. */
  check(): void {
    const widget = this.#widget;
    const wanted = this.#scrolling && partInView(widget, SLACK / 2);
    if (pixelRatioOf(widget) !== this.#ratio || (wanted && !wanted.isEmpty() && !this.#cover.contains(wanted)))
      this.#repaint();
  }

  /** Returns whether the pixels are lost. */
  fit(cover: QRect, ratio: number): boolean {
    const [widget, element] = [this.#widget, this.#element];
    const [x, y, width, height] = pixelsOf(cover, ratio);
    element.style.left = `${x / ratio - widget.clientLeft}px`;
    element.style.top = `${y / ratio - widget.clientTop}px`;
    if (ratio === this.#ratio && cover.equals(this.#cover)) return false;
    [this.#cover, this.#ratio] = [cover, ratio];
    Object.assign(element, { width, height });
    Object.assign(element.style, { width: `${width / ratio}px`, height: `${height / ratio}px` });
    adoptCanvasStyles(widget);
    this.#watch(!cover.equals(widget.rect));
    return true;
  }

  /** Limits drawing to a rectangle until the context is restored, and gives it the widget's coordinates. */
  begin(rect: QRect, erases: boolean): void {
    const { context } = this;
    const [left, top] = pixelsOf(this.#cover, this.#ratio);
    const pixels = pixelsOf(rect, this.#ratio);
    context.save();
    context.setTransform(1, 0, 0, 1, -left, -top);
    if (erases) context.clearRect(...pixels);
    if (!rect.contains(this.#cover)) {
      context.beginPath();
      context.rect(...pixels);
      context.clip();
      context.beginPath();
    }
    context.scale(this.#ratio, this.#ratio);
  }

  /** The widget has left its place. The next `fit()` watches the new one. */
  release(): void {
    this.#ratio = 0;
    this.#scrolling?.abort();
    zoomWatcher.unobserve(this.#element);
  }

  #watch(isPartial: boolean): void {
    // CSS zoom changes only the size in device pixels, which Safari does not report.
    if ('devicePixelContentBoxSize' in ResizeObserverEntry.prototype)
      inNextFrame(() => this.#ratio && zoomWatcher.observe(this.#element, 'device-pixel-content-box'));
    this.#scrolling?.abort();
    this.#scrolling = isPartial ? new AbortController() : undefined;
    if (!this.#scrolling) return;
    for (const target of [...enclosingElements(this.#widget), this.#widget.ownerDocument.defaultView!])
      checkOnScroll(target, new WeakRef(this), this.#scrolling.signal);
  }
}
