import { isFloating, isWidget } from '../../dispatch/state/widget-tree.js';
import { isElement } from '../../util/dom.js';

const NOT_ITEMS = /^(qt-shortcut|qt-action|template|script|style)$/;

/** A shorter list is read from the DOM each time. */
const KEPT_FROM = 32;

const isItem = (node: Node): node is HTMLElement =>
  isWidget(node) ? !isFloating(node) : isElement(node) && !NOT_ITEMS.test(node.localName);

/** The children of a layout that are its items. A long list is kept while a script runs, so that a loop reads it once. */
export class ItemList {
  readonly #layout: Element;
  #kept: HTMLElement[] | undefined;

  constructor(layout: Element) {
    this.#layout = layout;
  }

  all(): HTMLElement[] {
    if (this.#kept) return this.#kept.slice();
    const items: HTMLElement[] = [];
    for (let child = this.#layout.firstElementChild; child; child = child.nextElementSibling) {
      if (isItem(child)) items.push(child);
    }
    // An element that has yet to be upgraded may turn out to be a window.
    if (items.length < KEPT_FROM || items.some((item) => item.localName.includes('-') && !item.shadowRoot))
      return items;
    this.#kept = items;
    queueMicrotask(() => (this.#kept = undefined));
    return items.slice();
  }

  follow({ addedNodes, removedNodes, nextSibling }: MutationRecord): void {
    const items = this.#kept;
    const count = addedNodes.length + removedNodes.length;
    if (!items || !count) return;
    const [added] = addedNodes;
    const known = (added ? nextSibling : removedNodes[0]) as HTMLElement | null;
    const at = known ? items.indexOf(known) : items.length;
    if (count > 1 || at < 0 || (added && !(isItem(added) && added.shadowRoot))) this.#kept = undefined;
    else if (added) items.splice(at, 0, added);
    else items.splice(at, 1);
  }
}
