import { css, type PropertyValues } from 'lit';
import {
  type Axis,
  int,
  itemPolicy,
  type LayoutSizes,
  type Members,
  oneOf,
  setItemStyles,
  signal,
} from '../../authoring/api.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QLayout, QLayoutItem, QSizePolicy, type QSpacerItem, type QWidget } from '../../kernel/index.js';
import { wrong } from '../../util/errors.js';
import { isWidget } from '../shared/widget-tree.js';
import { Pages } from './pages.js';
import { QSize } from '../../core/index.js';

const StackingMode = { StackOne: 0, StackAll: 1 } as const;

const members = {
  currentIndex: int(-1),
  /** With StackAll every page shows, and the current one is on top. */
  stackingMode: oneOf(StackingMode, StackingMode.StackOne),
  currentChanged: signal<[index: number]>(),
  widgetRemoved: signal<[index: number]>(),
};

/** A page counts for the stack's size even while it is hidden. */
class PageItem extends QLayoutItem {
  override isEmpty(): boolean {
    return false;
  }

  /** As in Qt, the page's limits do not count. */
  override sizeHint(): QSize {
    const page = this.widget()!;
    const [hint, policy] = [page.sizeHint(), page.sizePolicy];
    const unlessIgnored = (length: number, along: number): number =>
      along === QSizePolicy.Policy.Ignored ? 0 : length;
    return new QSize(
      unlessIgnored(hint.width(), policy.horizontalPolicy()),
      unlessIgnored(hint.height(), policy.verticalPolicy()),
    );
  }
}

export interface QStackedLayout extends Members<typeof members> {}

/** Shows one of its widgets at a time. In HTML, its child widgets are the pages. As in Qt, it ignores its margins. */
export class QStackedLayout extends QLayout {
  /** Whether only the current widget shows, or all, with the current one on top. */
  static readonly StackingMode = StackingMode;

  static override styles = css`
    :host {
      display: grid;
      grid-template: 1fr / 1fr;
      isolation: isolate;
      padding: 0 !important;
    }

    ::slotted(*) {
      grid-area: 1 / 1;
    }
  `;

  static {
    declareBuiltIn(this, 'QStackedLayout', members, {
      stackingMode() {
        this.#pages.showAll(this.stackingMode === StackingMode.StackAll);
      },
    });
  }

  readonly #pages: Pages = new Pages(this, {
    changed: (index) => {
      this.requestUpdate();
      this.currentChanged.emit(index);
    },
    removed: (index) => this.widgetRemoved.emit(index),
    declared: (index, page) => this.insertWidget(index, page),
    reached: (index) => this.setCurrentIndex(index),
  });

  /** The parent is the widget to lay out, or a layout to be added to. */
  constructor(parent: QWidget | QLayout | null = null) {
    super(parent instanceof QLayout ? null : parent);
    this.setContentsMargins(0);
    if (parent instanceof QLayout) parent.addItem(new QLayoutItem(this));
  }

  get currentIndex(): number {
    return this.#pages.all().indexOf(this.#pages.current!);
  }

  set currentIndex(index: number) {
    this.#pages.want(index);
    this.#pages.show(this.#pages.list[index]);
  }

  override addWidget(page: QWidget): number {
    return this.insertWidget(-1, page);
  }

  override addItem(item: QSpacerItem | QLayoutItem): void {
    this.addWidget(item.widget() ?? wrong('the item of a widget', item, 'QStackedLayout.addItem()'));
  }

  /** An index out of range stands for the end. Returns the page's index. */
  insertWidget(index: number, page: QWidget): number {
    this.#pages.all();
    return this.#pages.insert(index, page);
  }

  /** The page stays a hidden child of the layout's widget: delete it, or put it elsewhere. */
  override removeItem(item: Element | QLayoutItem): void {
    const page = item instanceof QLayoutItem ? item.element() : item;
    if (isWidget(page)) this.#pages.remove(page);
    super.removeItem(item);
  }

  override replaceWidget(from: QWidget, to: QWidget): QLayoutItem | null {
    const index = this.indexOf(from);
    if (index < 0 || from === to) return null;
    this.insertWidget(index, to);
    if (from === this.currentWidget()) this.setCurrentWidget(to);
    this.removeWidget(from);
    return new QLayoutItem(from);
  }

  override count(): number {
    return this.#pages.all().length;
  }

  override widget(index?: number): QWidget | null {
    return this.#pages.all()[index!] ?? null;
  }

  currentWidget(): QWidget | null {
    return this.widget(this.currentIndex);
  }

  setCurrentWidget(page: QWidget): void {
    this.currentIndex = this.indexOf(page);
  }

  override update(changes?: PropertyValues): void {
    if (changes) {
      // Pages from HTML get their classes after the layout.
      this.#pages.follow();
      for (const { localName } of this.querySelectorAll(':scope > :not(:defined)'))
        void customElements.whenDefined(localName).then(() => this.requestUpdate());
    }
    super.update(changes);
  }

  protected override indexedElements(): HTMLElement[] {
    return this.#pages.all();
  }

  protected override arrangeItems(): void {
    const current = this.currentWidget();
    for (const page of this.#pages.list) setItemStyles(page, { 'z-index': page === current ? '1' : '0' });
  }

  /** It expands where a page does, shown or not. */
  protected override combineItemPolicies(_items: HTMLElement[], axis: Axis): number {
    const pages = #pages in this ? this.#pages.list : [];
    return pages.reduce<number>(
      (all, page) => all | (itemPolicy(page, axis) & QSizePolicy.PolicyFlag.ExpandFlag),
      QSizePolicy.Policy.Preferred,
    );
  }

  protected override combineItemSizes(): LayoutSizes {
    const pages = this.#pages.all().map((page) => new PageItem(page));
    const { hint, least, most } = super.combineItemSizes(pages);
    const margins = new QSize(0, 0).grownBy(this.contentsMargins);
    const sizes = { hint: hint.minus(margins), least: least.minus(margins), most, expands: 3 };
    if (!pages.some((page) => page.hasHeightForWidth())) return sizes;
    const heightForWidth = (width: number): number =>
      pages.reduce((all, page) => Math.max(all, page.heightForWidth(width + margins.width())), least.height()) -
      margins.height();
    return { ...sizes, heightForWidth };
  }
}
