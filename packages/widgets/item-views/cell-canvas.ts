// The canvases of cells whose delegate overrides paintItem(). This loads with the first such cell.
import { render } from 'lit';
import { inNextFrame } from '../../core/frame-clock.js';
import type { QRect } from '../../core/rect.js';
import type { QModelIndex } from '../../models/model-index.js';
import { pictureArrived } from '../../paint/arrivals.js';
import { canvasOf } from '../../paint/painter-settings.js';
import { QPainter } from '../../paint/painter.js';
import { offerSurface, withdrawSurface } from '../../paint/surface.js';
import { QStyle } from '../../theme/style.js';
import { closestElement, insertNode, matchesSelector } from '../../util/dom.js';
import { onFontsLoaded } from '../../util/font-loading.js';
import { standardPainters, QStyleOptionViewItem } from './abstract-item-delegate.js';
import type { QAbstractItemView } from './abstract-item-view.js';
import { tryItem } from './cell-errors.js';
import type { Uses } from './view-context.js';

type Context = Uses<'frame' | 'surface'>;

/** Of a larger cell, only so many device pixels each way are painted. */
export const LONGEST_SIDE = 4096;

const cells = new WeakMap<Element, PaintedCell>();
const views = new WeakSet<QAbstractItemView>();
const resizes = new ResizeObserver((entries) => {
  for (const { target } of entries) cells.get(target)?.checkSize();
});

function paintedCellsOf(view: QAbstractItemView): PaintedCell[] {
  return Array.from(view.shadowRoot!.querySelectorAll('canvas.over'), (canvas) => cells.get(canvas.parentElement!)!);
}

/** Made apart, so that the page's listeners hold the view weakly. */
function repaintOnArrivals(view: WeakRef<QAbstractItemView>): () => void {
  const repaint = (): void => {
    const alive = view.deref();
    if (alive) for (const cell of paintedCellsOf(alive)) cell.update();
    else listeners.abort();
  };
  const listeners = new AbortController();
  const { signal } = listeners;
  onFontsLoaded(document, repaint, { signal });
  // Zoom comes as a resize.
  addEventListener('resize', repaint, { signal });
  return repaint;
}

function watch(view: QAbstractItemView): void {
  views.add(view);
  const repaint = repaintOnArrivals(new WeakRef(view));
  pictureArrived.connect(view, repaint);
  for (const type of ['focusin', 'focusout']) view.addEventListener(type, repaint);
  for (const type of ['pointerover', 'pointerout', 'transitionrun']) {
    view.shadowRoot!.addEventListener(type, ({ target }) =>
      cells.get(closestElement(target as Element, '[part~=item]')!)?.update(),
    );
  }
}

class PaintedCell {
  readonly #context: Context;
  readonly #element: HTMLElement;
  readonly #over = Object.assign(document.createElement('canvas'), { className: 'over' });
  /** For what the delegate has drawn before it asked for the standard content. */
  #under: HTMLCanvasElement | undefined;
  #item!: [option: QStyleOptionViewItem, index: QModelIndex];
  #rect!: QRect;

  constructor(context: Context, element: HTMLElement) {
    this.#context = context;
    this.#element = element;
    if (!views.has(context.view)) watch(context.view);
    // Lit owns what follows its marker.
    insertNode(element, this.#over, element.firstChild);
    resizes.observe(element);
  }

  show(option: QStyleOptionViewItem, index: QModelIndex): void {
    this.#item = [option, index];
    this.#paint();
  }

  remove(): void {
    this.#over.remove();
    this.#under?.remove();
    resizes.unobserve(this.#element);
    cells.delete(this.#element);
  }

  update(): void {
    inNextFrame(this.#repaint);
  }

  checkSize(): void {
    if (!this.#element.isConnected) return;
    if (!this.#context.surface.rectOf(this.#item[1]).size().equals(this.#rect.size())) this.#repaint();
  }

  readonly #repaint = (): void => {
    if (this.#over.isConnected && !this.#context.frame.isStale) tryItem(this.#item[1], () => this.#paint());
  };

  #paint(): void {
    const { view, surface } = this.#context;
    const [given, index] = this.#item;
    const [element, over] = [this.#element, this.#over];
    const rect = (this.#rect = surface.rectOf(index));
    const option = Object.assign(new QStyleOptionViewItem(given), { rect: rect.translated(0, 0) });
    if (matchesSelector(element, ':hover')) option.state |= QStyle.StateFlag.State_MouseOver;
    if (view.isActiveWindow) option.state |= QStyle.StateFlag.State_Active;

    const ratio = devicePixelRatio;
    const [width, height] = [rect.width(), rect.height()].map((length) =>
      Math.min(Math.max(Math.round(length * ratio), 1), LONGEST_SIDE),
    );
    Object.assign(over, { width, height });
    over.style.cssText = `width:${width! / ratio}px;height:${height! / ratio}px`;
    this.#under?.remove();
    const context = over.getContext('2d')!;
    context.setTransform(ratio, 0, 0, ratio, -Math.round(rect.x() * ratio), -Math.round(rect.y() * ratio));

    const device = view.viewport();
    const { font, foreground, background } = lookOf(view);
    offerSurface(over, () => ({
      context,
      ratio,
      width: device.width,
      height: device.height,
      font,
      foreground,
      background,
      rightToLeft: this.#context.frame.isMirrored,
      end() {},
    }));
    const painter = new QPainter(over);
    const delegate = view.itemDelegateForIndex(index);
    let content: unknown = null;
    standardPainters.set(painter, (shown, item) => {
      content = delegate.paint(shown, item);
      if (!canvasOf(painter).hasDrawn) return;
      const under = (this.#under ??= Object.assign(document.createElement('canvas'), { className: 'under' }));
      if (!under.parentNode) Object.assign(under, { width, height }).style.cssText = over.style.cssText;
      under.getContext('2d')!.drawImage(over, 0, 0);
      over.before(under);
      canvasOf(painter).clear();
    });
    try {
      delegate.paintItem(painter, option, index);
    } finally {
      withdrawSurface(over);
    }
    render(content, element);
    // A screen reader gets the item's text, which a picture does not give.
    Object.assign(
      over,
      content === null && given.text ? { role: 'img', ariaLabel: given.text } : { role: null, ariaLabel: null },
    );
  }
}

const looks = new Map<Element, { font: string; foreground: string; background: string }>();

/** Asked once for all the cells of a frame, as each question after a change makes the browser restyle. */
export function lookOf(view: Element): { font: string; foreground: string; background: string } {
  if (!looks.has(view)) {
    const { fontStyle, fontWeight, fontSize, fontFamily, color, backgroundColor } = getComputedStyle(view);
    looks.set(view, {
      font: `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`,
      foreground: plain(color),
      background: plain(backgroundColor),
    });
    queueMicrotask(() => looks.clear());
  }
  return looks.get(view)!;
}

/** Any colour of CSS, in a form that QColor reads. */
function plain(color: string): string {
  if (color.startsWith('rgb')) return color;
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
  return `rgba(${red}, ${green}, ${blue}, ${alpha! / 255})`;
}

export function paintOnCanvas(
  context: Context,
  element: HTMLElement,
  option: QStyleOptionViewItem,
  index: QModelIndex,
): void {
  if (!cells.has(element)) cells.set(element, new PaintedCell(context, element));
  cells.get(element)!.show(option, index);
}

export function removeCanvas(element: HTMLElement): void {
  cells.get(element)?.remove();
}
