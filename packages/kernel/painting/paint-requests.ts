// Which widgets get paint events, and when. Requests are merged into one event a frame.
import { send } from '../../core/event-loop.js';
import { inNextFrame } from '../../core/frame-clock.js';
import { isBuiltIn, metaOf } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import { QRect } from '../../core/rect.js';
import { Signal } from '../../core/signal.js';
import { QPaintEvent } from '../../dispatch/events/paint-events.js';
import { isFloating } from '../../dispatch/state/widget-tree.js';
import { pictureArrived } from '../../paint/arrivals.js';
import { offerSurface, type PaintSurface, withdrawSurface } from '../../paint/surface.js';
import { collectErrors, report, warnOnce } from '../../util/errors.js';
import { onFontsLoaded } from '../../util/font-loading.js';
import { SizeWatcher } from '../../util/size-watcher.js';
import { setCustomState } from '../element/host.js';
import { announceSize } from '../geometry/resize-events.js';
import { stateOf } from '../state.js';
import type { QWidget } from '../widget.js';
import { adoptCanvasStyles, coverOf, pixelRatioOf, WidgetCanvas } from './canvas.js';
import { renderNow } from '../../core/pending-renders.js';

const EVERYTHING = new QRect(0, 0, 2 ** 30, 2 ** 30);

const paintings = new WeakMap<QWidget, Painting>();
const sizeWatcher = /* @__PURE__ */ new SizeWatcher<QWidget>((widget) => paintings.get(widget)!.resized());
/** A font has arrived, or the screen has another pixel ratio. */
const pageChanged = new Signal();
const watchedPages = new WeakSet<Window>();

/** Whether the paint event under way has reached the built-in handler. */
let reachedBuiltIn = false;

export function showBuiltInLook(): void {
  reachedBuiltIn = true;
}

function watchPage(page: Window): void {
  const watchRatio = (): void =>
    page.matchMedia(`(resolution:${page.devicePixelRatio}dppx)`).addEventListener('change', onRatio, { once: true });
  const onRatio = (): void => {
    watchRatio();
    pageChanged.emit();
  };
  watchedPages.add(page);
  watchRatio();
  onFontsLoaded(page.document, () => pageChanged.emit());
}

/** Windows and plain widgets have no look that a paint event could leave out. */
function hasBuiltInLook(widget: QWidget): boolean {
  let prototype: object = widget;
  while (!isBuiltIn(prototype)) prototype = Object.getPrototypeOf(prototype) as object;
  if (stateOf(widget).embedsAsWindow || isFloating(widget)) return false;
  return metaOf(prototype)!.className !== 'QWidget' || widget.getAttribute('part') === 'viewport';
}

/** Sends a paint event, during which a painter on the widget draws on the context that `open` gives. */
export function sendPaintEvent(widget: QWidget, rect: QRect, ratio: number, open: () => PaintSurface['context']): void {
  const { width, height } = widget;
  offerSurface(widget, () => {
    const { palette, font } = widget;
    const context = open();
    return {
      context,
      ratio,
      width,
      height,
      font: font.toCss(),
      foreground: String(palette.color(widget.foregroundRole())),
      background: String(palette.color(widget.backgroundRole())),
      rightToLeft: widget.isRightToLeft(),
      end: () => context.restore(),
    };
  });
  send(widget, new QPaintEvent(rect));
  withdrawSurface(widget);
}

class Painting {
  readonly #widget: QWidget;
  #canvas: WidgetCanvas | undefined;
  /** The bounds of what has been asked for since the last paint event. */
  #stale: QRect | undefined;
  #paintedRect = new QRect();
  #isPainting = false;
  /** An error is reported only after a paint event that had none. */
  #hasFailed = false;
  readonly #paintStale = (): void => this.paint();

  constructor(widget: QWidget) {
    this.#widget = widget;
  }

  request(rect = EVERYTHING): void {
    if (rect.isEmpty()) return;
    this.#stale = this.#stale?.united(rect) ?? rect;
    if (this.#widget.visible) inNextFrame(this.#paintStale);
  }

  /** Paints at once, so that no frame shows a canvas of the old size. */
  resized(): void {
    if (!this.#widget.rect.equals(this.#paintedRect)) this.paint();
  }

  release(): void {
    this.#canvas?.release();
  }

  paint(): void {
    const widget = this.#widget;
    if (this.#isPainting) return warnOnce('repaint() was called during a paint event. It waits for the next frame.');
    if (!widget.visible || !widget.updatesEnabled) return;
    announceSize(widget);
    renderNow();
    const { rect } = widget;
    if (!rect.equals(this.#paintedRect)) this.#stale = EVERYTHING;
    this.#paintedRect = rect;
    if (!this.#stale || rect.isEmpty() || !widget.visible) return;
    const ratio = pixelRatioOf(widget);
    const cover = coverOf(widget, ratio);
    const area = this.#canvas?.fit(cover, ratio) ? cover : this.#stale.intersected(cover);
    this.#stale = undefined;
    if (!area.isEmpty()) this.#paintArea(area, cover, ratio);
  }

  #paintArea(area: QRect, cover: QRect, ratio: number): void {
    const widget = this.#widget;
    // The device pixels at the area's edge are erased whole, so they must be drawn whole.
    const rect = ratio % 1 ? area.adjusted(-1, -1, 1, 1).intersected(cover) : area;
    const keeps = [Qt.WidgetAttribute.WA_OpaquePaintEvent, Qt.WidgetAttribute.WA_NoSystemBackground];
    this.#canvas?.begin(area, !keeps.some((attribute) => widget.testAttribute(attribute)));
    this.#canvas?.context.restore();
    const open = (): CanvasRenderingContext2D => {
      if (!this.#canvas) {
        this.#canvas = new WidgetCanvas(widget, () => this.request());
        this.#canvas.fit(cover, ratio);
      }
      this.#canvas.begin(area, false);
      return this.#canvas.context;
    };
    const outer = reachedBuiltIn;
    [reachedBuiltIn, this.#isPainting] = [false, true];
    const errors = collectErrors(() => sendPaintEvent(widget, rect, ratio, open));
    const isBare = !reachedBuiltIn && !errors.length && hasBuiltInLook(widget);
    [reachedBuiltIn, this.#isPainting] = [outer, false];
    if (isBare) adoptCanvasStyles(widget);
    setCustomState(widget, 'bare', isBare);
    if (!this.#hasFailed) errors.forEach(report);
    this.#hasFailed = errors.length > 0;
  }
}

function repaintThis(this: QWidget): void {
  requestPaint(this);
}

/** Starts sending paint events to a connected widget. Only widgets that could draw get them. */
export function startPainting(widget: QWidget): void {
  const page = widget.ownerDocument.defaultView;
  if (page && !watchedPages.has(page)) watchPage(page);
  if (!paintings.has(widget)) {
    paintings.set(widget, new Painting(widget));
    for (const signal of [pageChanged, pictureArrived]) signal.connect(widget, repaintThis);
  }
  sizeWatcher.observe(widget, 'border-box');
  requestPaint(widget);
}

/** Runs when a widget has left its place in the DOM. */
export function pausePainting(widget: QWidget): void {
  paintings.get(widget)?.release();
  if (!widget.isConnected) sizeWatcher.unobserve(widget);
}

export function isPainted(widget: QWidget): boolean {
  return paintings.has(widget);
}

/** Asks for a paint event in the next frame, if the widget gets any. Without a rectangle it is for the whole widget. */
export function requestPaint(widget: QWidget, rect?: QRect): void {
  paintings.get(widget)?.request(rect);
}

/** Sends the paint event that has been asked for now. */
export function paintNow(widget: QWidget): void {
  paintings.get(widget)?.paint();
}
