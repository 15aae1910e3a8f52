/** A ResizeObserver for elements of any document. One of the page's own reports errors for those in a frame. */
export class SizeWatcher<E extends Element = Element> {
  readonly #onResize: (element: E) => void;
  readonly #byDocument = new WeakMap<Document, ResizeObserver>();
  readonly #byElement = new WeakMap<Element, ResizeObserver>();
  #latest: WeakRef<ResizeObserver> | undefined;

  constructor(onResize: (element: E) => void) {
    this.#onResize = onResize;
  }

  /** Call it again when the element has gone to another document. */
  observe(element: E, box?: ResizeObserverBoxOptions): void {
    const page = element.ownerDocument;
    if (!page.defaultView) return;
    const observer =
      this.#byDocument.get(page) ??
      new page.defaultView.ResizeObserver((entries) => entries.forEach(({ target }) => this.#onResize(target as E)));
    if (this.#byElement.get(element) !== observer) this.unobserve(element);
    this.#byDocument.set(page, observer);
    this.#byElement.set(element, observer);
    if (this.#latest?.deref() !== observer) this.#latest = new WeakRef(observer);
    observer.observe(element, { box });
  }

  unobserve(element: E): void {
    this.#byElement.get(element)?.unobserve(element);
    this.#byElement.delete(element);
  }

  /** Stops watching the elements of the document that was last observed in. */
  disconnect(): void {
    this.#latest?.deref()?.disconnect();
  }
}
