import { css, type CSSResultGroup } from 'lit';
import type { QChildEvent } from '../../core/event.js';
import { int, type Members, readOnly, signal } from '../../core/members.js';
import { declareClass } from '../../core/meta.js';
import { QFrame } from '../display/frame.js';
import { QSizePolicy } from '../kernel/size-policy.js';
import type { QWidget } from '../kernel/widget.js';
import { type Axis, EXPAND, policyOf } from '../layouts/growth.js';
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
      grid-area: 1 / 1;
    }
  `;

  static {
    declareClass(this, 'QStackedWidget', members);
  }

  readonly #pages: Pages = new Pages(this, {
    changed: (index) => this.currentChanged.emit(index),
    removed: (index) => this.widgetRemoved.emit(index),
    declared: (index, page) => this.insertWidget(index, page),
    reached: (index) => this.setCurrentIndex(index),
  });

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

  /** @internal The stack lays its pages out. */
  _invalidate(): void {
    this.updateGeometry();
  }

  /** @internal It expands where a page does. */
  override _defaultSizePolicy(): QSizePolicy {
    const { Expanding, Preferred } = QSizePolicy.Policy;
    const expands = (axis: Axis): boolean =>
      #pages in this && this.#pages.list.some((page) => policyOf(page, axis) & EXPAND);
    return new QSizePolicy(expands(0) ? Expanding : Preferred, expands(1) ? Expanding : Preferred);
  }
}
