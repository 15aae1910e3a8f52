import { pendingRenders, renderNow } from '../../core/pending-renders.js';
import { containsNode, isElement } from '../../util/dom.js';
import { report } from '../../util/errors.js';
import { SelectionMode } from './enums.js';
import { SizeWatcher } from '../../util/size-watcher.js';
import { div, setAria } from './item-dom.js';
import type { Uses } from './view-context.js';

/** A view that has painted this often between two frames waits for the next. */
const MOST_PAINTS = 10;

/** A view's own elements, the size of its viewport, and when it has to be laid out and painted. */
export class ViewFrame {
  /** Holds the items' elements. */
  readonly body = div({ className: 'rows' });
  /** Holds the DOM's focus and the view's role. */
  readonly field = div({ className: 'field' });
  /** The styles' measures: its height is a row's, its width the room above and below a row's text, and its left the room beside it. */
  readonly gauge = div({ className: 'gauge' });
  readonly #context: Uses<'scroller' | 'surface' | 'editors' | 'fetcher'>;
  #size = [0, 0];
  #sizeWithoutBars = [0, 0];
  #rowHeight = 24;
  #rowPadding = 6;
  #itemPadding = 16;
  #isMirrored = false;
  #isMeasured = false;
  #isStale = true;
  #version = 0;
  #isPainting = false;
  #paints = 0;
  #nextFrame: Promise<unknown> | undefined;
  /** Whether the running script has had the view painted in order to scroll it. */
  #hasScrolled = false;
  /** What to scroll to once the view has a size. */
  #waitingScroll: (() => void) | undefined;

  constructor(context: Uses<'scroller' | 'surface' | 'editors' | 'fetcher'>) {
    this.#context = context;
  }

  /** Lays the view out again whenever the styles give its rows another height. */
  watchGauge(): void {
    // In the next frame, since new rows may bring a scroll bar while sizes are being reported.
    const watcher = new SizeWatcher(() => requestAnimationFrame(() => this.#readGauge()));
    this.#context.view.addController({
      hostConnected: () => watcher.observe(this.gauge),
      hostDisconnected: () => watcher.unobserve(this.gauge),
    });
  }

  /** The viewport's width and height. */
  get size(): readonly number[] {
    return this.#size;
  }

  /** The size that the viewport would have without the bars that come as needed. */
  get sizeWithoutBars(): readonly number[] {
    return this.#sizeWithoutBars;
  }

  /** The height of a row of one line. */
  get rowHeight(): number {
    return this.#rowHeight;
  }

  /** How much of that height is not the text's. */
  get rowPadding(): number {
    return this.#rowPadding;
  }

  /** The room on both sides of an item's contents. */
  get itemPadding(): number {
    return this.#itemPadding;
  }

  get isMirrored(): boolean {
    return this.#isMirrored;
  }

  /** Whether the items must ask the model again. */
  get isStale(): boolean {
    return this.#isStale;
  }

  get isPainting(): boolean {
    return this.#isPainting;
  }

  /** Counts the changes to the model and to the view's properties. */
  get version(): number {
    return this.#version;
  }

  /** The model or a property of the view has changed. */
  invalidate(): void {
    this.#version++;
    this.#isStale = true;
  }

  /** The items have other sizes, though their data is the same. */
  itemsResized(): void {
    this.#isStale = true;
  }

  viewportResized(): void {
    this.#isMeasured = false;
  }

  /** For the surface, as it starts to paint. Returns whether the items must be filled again. */
  takeStale(): boolean {
    const wasStale = this.#isStale;
    this.#isStale = false;
    return wasStale;
  }

  measure(): void {
    const { view, scroller } = this.#context;
    this.#size = [view.viewport().clientWidth, view.viewport().clientHeight];
    const { offsetWidth, clientWidth, offsetHeight, clientHeight } = scroller.element;
    // The browser's bars lie inside the element, and those of a style sheet beside it.
    const bars = [
      offsetWidth - clientWidth + scroller.bar(1).offsetWidth,
      offsetHeight - clientHeight + scroller.bar(0).offsetHeight,
    ];
    this.#sizeWithoutBars = this.#size.map((size, axis) => size + (scroller.policy(1 - axis) ? 0 : bars[axis]));
    this.#readGauge();
    this.#isMirrored = view.isRightToLeft();
  }

  /** Brings the layout up to date, for a question about geometry. */
  layOutNow(): this {
    if (this.#isPainting) return this;
    if (!this.#isMeasured || this.#isStale) renderNow();
    this.measure();
    this.#context.surface.arrange?.();
    return this;
  }

  /** Scrolls now, or once the view has a size. A later request replaces one that waits. */
  whenSized(scroll: () => void): void {
    this.#waitingScroll = undefined;
    if (!this.#layOutUnpainted()) this.layOutNow();
    if (!this.#hasScrolled) queueMicrotask(() => (this.#hasScrolled = false));
    this.#hasScrolled = true;
    if (this.#size[1]) scroll();
    else this.#waitingScroll = scroll;
  }

  /** What painting has to wait for, if changes come much faster than frames. */
  nextPaint(): Promise<unknown> | undefined {
    if (!this.#paints++) {
      this.#nextFrame = new Promise((resolve) => {
        requestAnimationFrame(resolve);
        // A hidden page has no frames.
        if (document.hidden) setTimeout(resolve);
      }).then(() => (this.#paints = 0));
    }
    return this.#paints > MOST_PAINTS ? this.#nextFrame : undefined;
  }

  /** Lays the view out and paints it. An exception of a model or a delegate is reported. */
  paint(): void {
    this.#isPainting = true;
    try {
      this.#layOut();
      this.#paintItems();
    } catch (error) {
      this.#isStale = false;
      report(error);
    }
    this.#isPainting = false;
  }

  /** Another density, font or style sheet gives the rows another height. */
  #readGauge(): void {
    const { offsetWidth, offsetHeight, offsetLeft } = this.gauge;
    if (offsetHeight) this.#itemPadding = offsetLeft;
    if (!offsetHeight || (offsetHeight === this.#rowHeight && offsetWidth === this.#rowPadding)) return;
    this.#rowHeight = offsetHeight;
    this.#rowPadding = offsetWidth;
    this.#context.view.doItemsLayout();
  }

  /** For a loop that changes the items and scrolls. Returns false where only painting can tell the viewport's size. */
  #layOutUnpainted(): boolean {
    if (!this.#hasScrolled || !this.#isMeasured || !this.#isStale || this.#isPainting) return false;
    const { view, scroller } = this.#context;
    const isInside = (each: object): boolean => isElement(each) && containsNode(view.shadowRoot!, each);
    const own = [...pendingRenders].filter((each) => each === view || isInside(each));
    for (const each of own) pendingRenders.delete(each);
    renderNow();
    for (const each of own) pendingRenders.add(each);
    this.measure();
    view.updateGeometries();
    return !scroller.togglesBar();
  }

  #layOut(): void {
    const { view, surface } = this.#context;
    if (!this.#isMeasured || this.#isStale) {
      this.measure();
      this.#isMeasured = !!this.#size[1];
      view.updateGeometries();
    }
    surface.arrange?.();
    if (!this.#waitingScroll || !this.#isMeasured) return;
    this.whenSized(this.#waitingScroll);
    surface.arrange?.();
  }

  #paintItems(): void {
    const { view, surface, editors, scroller, fetcher } = this.#context;
    if (this.#isStale) this.#describe();
    surface.paint();
    editors.place();
    if (this.#isMeasured && scroller.bar(1).value === scroller.bar(1).maximum) fetcher.request(view.rootIndex());
  }

  #describe(): void {
    const { view, surface } = this.#context;
    const [role, aria] = surface.describe();
    const { iconSize, selectionMode } = view;
    this.field.role = role;
    setAria(this.field, {
      ...aria,
      multiselectable: selectionMode > SelectionMode.SingleSelection,
      disabled: !view.enabled || undefined,
      busy: view.loading || undefined,
    });
    this.body.className = `rows elide-${view.textElideMode}${view.wordWrap ? ' wrap' : ''}`;
    this.body.style.cssText = iconSize.isValid()
      ? `--icon-width:${iconSize.width()}px;--icon-height:${iconSize.height()}px`
      : '';
    view.viewport().mouseTracking ||= view.mouseTracking;
  }
}
