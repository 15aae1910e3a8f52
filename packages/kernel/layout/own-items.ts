// Keeps the DOM in step with a layout that has its own list of items, behind addItem(), itemAt() and takeAt().
import { dataOf } from '../../core/object-data.js';
import { isWidget } from '../../dispatch/state/widget-tree.js';
import { elementOf, itemOf, type QLayoutItem } from './layout-item.js';
import type { QLayout } from './layout.js';

/** An itemAt() that never returns null would hang the page. */
const MOST_ITEMS = 1e6;

export function listedItems(layout: QLayout): QLayoutItem[] {
  const items: QLayoutItem[] = [];
  for (let item; (item = layout.itemAt(items.length));) {
    if (items.push(item) > MOST_ITEMS)
      throw new RangeError(`${layout.constructor.name}.itemAt() must return null past the last item.`);
  }
  return items;
}

export interface ItemHolder {
  children(): HTMLElement[];
  insert(element: HTMLElement): void;
  release(element: HTMLElement): void;
}

export class OwnItems {
  readonly #layout: QLayout;
  readonly #holder: ItemHolder;
  /** The elements that have been both in the list and in the DOM. */
  readonly #known = new WeakSet<Element>();

  constructor(layout: QLayout, holder: ItemHolder) {
    this.#layout = layout;
    this.#holder = holder;
  }

  /** Hands a child to addItem(). */
  offer(element: HTMLElement): void {
    this.#known.add(element);
    this.#layout.addItem(itemOf(element));
  }

  /** An element that is added again loses its old place. */
  forget(element: Element): void {
    if (this.#known.has(element)) this.take(element);
  }

  /** Has the list give up an element. */
  take(element: Element): void {
    const layout = this.#layout;
    this.#known.delete(element);
    for (let index = 0, item; index < MOST_ITEMS && (item = layout.itemAt(index)); index++) {
      if (elementOf(item) === element) return void layout.takeAt(index);
    }
  }

  /** Whichever of the list and the DOM has changed, the other follows. */
  reconcile(): void {
    const layout = this.#layout;
    const listed = listedItems(layout).map(elementOf) as HTMLElement[];
    const isGone = (element: HTMLElement): boolean =>
      element.parentNode !== layout && (this.#known.has(element) || (isWidget(element) && !!dataOf(element).destroyed));
    const staying = new Set(listed.filter((element) => !isGone(element)));
    for (let index = listed.length - 1; index >= 0; index--) {
      if (staying.has(listed[index])) continue;
      this.#known.delete(listed[index]);
      layout.takeAt(index);
    }
    for (const element of staying) {
      if (element.parentNode !== layout) this.#holder.insert(element);
      this.#known.add(element);
    }
    for (const child of this.#holder.children()) {
      if (staying.has(child)) continue;
      if (this.#known.delete(child)) this.#holder.release(child);
      else this.offer(child);
    }
  }
}
