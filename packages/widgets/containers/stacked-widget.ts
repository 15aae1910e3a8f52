import { css, type CSSResultGroup } from 'lit';
import {
  type Axis,
  int,
  itemPolicy,
  layOutChildren,
  type Members,
  type Parent,
  readOnly,
  signal,
} from '../../authoring/api.js';
import type { QChildEvent } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QSizePolicy, type QWidget } from '../../kernel/index.js';
import { QFrame } from '../display/index.js';
import { Pages } from './pages.js';

const members = {
  currentIndex: int(-1),
  count: readOnly<number>(),
  currentChanged: signal<[index: number]>(),
  widgetRemoved: signal<[index: number]>(),
};

export interface QStackedWidget extends Members<typeof members> {}

/** Shows one of its pages at a time. In HTML, its child widgets are the pages. */
export class QStackedWidget extends QFrame {
  static override styles: CSSResultGroup = css`
    :host {
      display: grid;
      grid-template: 1fr / 1fr;
    }

    ::slotted(*) {
      --hint-height: var(--qt-layout-basis);
      grid-area: 1 / 1;
    }
  `;

  static {
    declareBuiltIn(this, 'QStackedWidget', members);
  }

  /** It expands where a page does. */
  static override defaultSizePolicy(widget: QStackedWidget): QSizePolicy {
    const { Expanding, Preferred } = QSizePolicy.Policy;
    const expands = (axis: Axis): boolean =>
      #pages in widget && widget.#pages.list.some((page) => itemPolicy(page, axis) & QSizePolicy.PolicyFlag.ExpandFlag);
    return new QSizePolicy(expands(0) ? Expanding : Preferred, expands(1) ? Expanding : Preferred);
  }

  readonly #pages: Pages = new Pages(this, {
    changed: (index) => this.currentChanged.emit(index),
    removed: (index) => this.widgetRemoved.emit(index),
    declared: (index, page) => this.insertWidget(index, page),
    reached: (index) => this.setCurrentIndex(index),
  });

  constructor(parent: Parent = null, flags = 0) {
    super(parent, flags);
    layOutChildren(this, () => this.updateGeometry());
  }

  get count(): number {
    return this.#pages.all().length;
  }

  get currentIndex(): number {
    return this.indexOf(this.currentWidget());
  }

  set currentIndex(index: number) {
    this.#pages.want(index);
    this.#pages.show(this.#pages.list[index]);
  }

  addWidget(page: QWidget): number {
    return this.insertWidget(-1, page);
  }

  /** An index out of range stands for the end. Returns the page's index. */
  insertWidget(index: number, page: QWidget): number {
    this.#pages.all();
    return this.#pages.insert(index, page);
  }

  /** The page stays a hidden child: delete it, or put it elsewhere. */
  removeWidget(page: QWidget): void {
    this.#pages.remove(page);
  }

  widget(index: number): QWidget | null {
    return this.#pages.all()[index] ?? null;
  }

  indexOf(page: QWidget | null): number {
    return this.#pages.all().indexOf(page!);
  }

  currentWidget(): QWidget | null {
    this.#pages.all();
    return this.#pages.current;
  }

  setCurrentWidget(page: QWidget): void {
    this.currentIndex = this.indexOf(page);
  }

  override childEvent(_event: QChildEvent): void {
    if (#pages in this) this.#pages.follow();
  }
}
