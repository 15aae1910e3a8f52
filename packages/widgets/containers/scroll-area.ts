import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { bool, destroy, flags, type Members, type Parent, placeChild, setCustomState } from '../../authoring/api.js';
import { QPoint, Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { QWidget } from '../../kernel/index.js';
import { childElements } from '../../util/dom.js';
import { wrong } from '../../util/errors.js';
import { SizeWatcher } from '../../util/size-watcher.js';
import { QAbstractScrollArea } from '../scrolling/index.js';
import { isWidget } from '../shared/widget-tree.js';
import styles from './scroll-area.scss?inline';

const members = {
  /** Whether the widget fills the area, and scrolls only below its minimum size. */
  widgetResizable: bool(),
  /** Where a widget lies that is smaller than the area. */
  alignment: flags(Qt.AlignmentFlag),
};

export interface QScrollArea extends Members<typeof members> {}

/** Scrolls another widget. In HTML, that is its child. */
export class QScrollArea extends QAbstractScrollArea {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QScrollArea', members);
  }

  readonly #scroller = this.scrollNatively();
  readonly #observer = new SizeWatcher(() => this.updateScrollBars());
  #widget: QWidget | null = null;

  constructor(parent: Parent = null) {
    super(parent);
    this.addController({ hostConnected: () => this.#observe(), hostDisconnected: () => this.#observer.disconnect() });
  }

  widget(): QWidget | null {
    if (this.#widget?.parentNode === this) return this.#widget;
    return (
      childElements(this)
        .filter(isWidget)
        .find((child) => !child.isWindow()) ?? null
    );
  }

  /** Destroys the widget that was there. */
  setWidget(widget: QWidget): void {
    if (!isWidget(widget)) wrong('a widget', widget, 'QScrollArea.setWidget()');
    const old = this.widget();
    placeChild(this, widget);
    if (old && old !== widget) destroy(old);
    this.#widget = widget;
    widget.show();
    this.updateScrollBars();
  }

  takeWidget(): QWidget | null {
    const widget = this.widget();
    widget?.setParent(null);
    this.#widget = null;
    this.updateScrollBars();
    return widget;
  }

  /** Scrolls until a point of the widget is in view, with those margins round it. */
  ensureVisible(x: number, y: number, xMargin = 50, yMargin = 50): void {
    this.#reveal(0, x - xMargin, x + xMargin);
    this.#reveal(1, y - yMargin, y + yMargin);
  }

  ensureWidgetVisible(child: QWidget, xMargin = 50, yMargin = 50): void {
    const widget = this.widget();
    if (!widget?.isAncestorOf(child)) return;
    const origin = child.mapTo(widget, new QPoint());
    this.#reveal(0, origin.x() - xMargin, origin.x() + child.width + xMargin);
    this.#reveal(1, origin.y() - yMargin, origin.y() + child.height + yMargin);
  }

  protected override renderViewport(): unknown {
    const { AlignHCenter, AlignRight, AlignVCenter, AlignBottom } = Qt.AlignmentFlag;
    const side = (middle: number, end: number): string =>
      this.alignment & middle ? 'safe center' : this.alignment & end ? 'safe end' : 'start';
    this.#scroller.style.placeContent = `${side(AlignVCenter, AlignBottom)} ${side(AlignHCenter, AlignRight)}`;
    setCustomState(this, 'resizes', this.widgetResizable);
    return html`<slot @slotchange=${this.#observe}></slot>`;
  }

  readonly #observe = (): void => {
    this.#observer.disconnect();
    for (const child of childElements(this)) this.#observer.observe(child);
  };

  /** What is too large for the area comes to lie in its middle. */
  #reveal(axis: 0 | 1, start: number, end: number): void {
    const bar = axis ? this.verticalScrollBar() : this.horizontalScrollBar();
    if (!axis && this.isRightToLeft()) [start, end] = [end, start].map((x) => bar.maximum + bar.pageStep - x);
    if (end - start > bar.pageStep) bar.value = (start + end - bar.pageStep) / 2;
    else bar.value = Math.min(Math.max(bar.value, end - bar.pageStep), start);
  }
}
