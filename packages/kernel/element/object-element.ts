import { type CSSResultGroup, type CSSResultOrNative, LitElement, type PropertyValues } from 'lit';
import { metaOf, propertyOf } from '../../core/meta.js';
import { dataOf, propertyWatch } from '../../core/object-data.js';
import { QObject } from '../../core/object.js';
import { pendingRenders, renderNow } from '../../core/pending-renders.js';
import { removeElement } from '../../util/dom.js';
import { report } from '../../util/errors.js';
import { borrow } from '../facets/facet.js';
import { ensureDefined, kebab } from './define.js';
import { guardInRoot } from './host-root.js';
import { applyWaitingStyles, internalsOf } from './host.js';
import { checkFields, checkSlot, warnOfUpdate, watchDomProperties } from './name-checks.js';
import { sheetFor } from './sheets.js';
import { renderWatch } from '../geometry/layout-managers.js';

const attributeTables = new WeakMap<object, Map<string, string>>();

/** From attribute to property, in the order of declaration. A server writes `echoMode`, which HTML reads as `echomode`. */
function attributesOf(prototype: object): Map<string, string> {
  const meta = metaOf(prototype)!;
  if (!attributeTables.has(meta)) {
    const writable = Object.keys(meta.members).filter((name) => propertyOf(prototype, name)?.convert);
    attributeTables.set(
      meta,
      new Map(
        writable.flatMap((name) => [
          [name.toLowerCase(), name],
          [kebab(name), name],
        ]),
      ),
    );
  }
  return attributeTables.get(meta)!;
}

/** Lets a framework's adapter meet each element as it is connected. */
export const connectWatch: { connected?: (element: QObjectElement) => void } = {};

export interface QObjectElement extends QObject {}

/** An element that is a QObject: its properties are attributes too, and its signals DOM events. */
export class QObjectElement extends LitElement {
  static {
    borrow(this.prototype, QObject.prototype);
  }

  static override get observedAttributes(): string[] {
    return [...(super.observedAttributes ?? []), ...attributesOf(this.prototype).keys()];
  }

  /** A subclass's styles add to those of its bases. */
  protected static override finalizeStyles(styles?: CSSResultGroup): CSSResultOrNative[] {
    const base = Object.getPrototypeOf(this) as typeof LitElement;
    return [...new Set([...base.elementStyles, ...super.finalizeStyles(styles)])];
  }

  /** Properties that were set before the tag was defined. */
  #early: [string, unknown][] | undefined;
  /** The attributes that were applied ahead of their callbacks. */
  #applied: Set<string> | undefined;
  #hasRendered = false;

  constructor() {
    ensureDefined(new.target);
    super();
    // In another document, whose registry lacks the tag, it would be too late.
    internalsOf(this);
    if (!Object.hasOwn(QObjectElement.prototype, 'dir')) watchDomProperties(QObjectElement.prototype);
    for (const name of Object.keys(this)) {
      if (!propertyOf(this, name)) continue;
      (this.#early ??= []).push([name, this[name as keyof this]]);
      delete this[name as keyof this];
    }
  }

  override connectedCallback(): void {
    this._connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (!this.isConnected) pendingRenders.delete(this);
  }

  /** The browser empties `adoptedStyleSheets` when an element goes to another document. */
  adoptedCallback(): void {
    if (this.shadowRoot && this.ownerDocument.defaultView) this.#adoptStyles(this.shadowRoot);
    this.requestUpdate();
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    const attributes = attributesOf(this);
    if (!attributes.has(attribute)) return super.attributeChangedCallback(attribute, old, value);
    if (!this.#applied) {
      // HTML gives attributes no order, but `checked` needs `checkable` first.
      this.#applied = new Set([...attributes.keys()].filter((each) => this.hasAttribute(each)));
      for (const each of [...this.#applied]) this.#assign(attributes.get(each)!, this.getAttribute(each));
    }
    if (!this.#applied.delete(attribute) || value === null) this.#assign(attributes.get(attribute)!, value);
  }

  override requestUpdate(...args: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...args);
    propertyWatch.changed?.(this);
    renderWatch.changed?.(this);
    if (this.isUpdatePending && this.renderRoot && this.isConnected) pendingRenders.add(this);
  }

  /** With no argument it asks for a repaint, as in Qt. With one it is Lit's. */
  override update(changes?: PropertyValues): void {
    if (!changes) return this._changed();
    this.#hasRendered = true;
    pendingRenders.delete(this);
    super.update(changes);
  }

  /** Returns the same object each time, since the toolkit uses it too. */
  override attachInternals(): ElementInternals {
    return internalsOf(this);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (this.ownerDocument === document) return super.createRenderRoot();
    // Lit would adopt the sheets of the page's own document, which throws in any other.
    const root = this.shadowRoot ?? this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions);
    if (this.ownerDocument.defaultView) this.#adoptStyles(root);
    return root;
  }

  protected override performUpdate(): void {
    const isFirst = this.isUpdatePending && !this.hasUpdated;
    if (isFirst) checkFields(this);
    super.performUpdate();
    if (isFirst && this.hasUpdated && !this.#hasRendered) warnOfUpdate(this);
  }

  /** Renders now, rather than before the next frame. */
  repaint(): void {
    this.requestUpdate();
    renderNow();
  }

  /** @internal The toolkit's part of being connected. It may run inside the constructor of a subclass. */
  _connect(): void {
    super.connectedCallback();
    if (this.isUpdatePending) pendingRenders.add(this);
    applyWaitingStyles(this);
    guardInRoot(this);
    checkSlot(this);
    for (const [name, value] of this.#early?.splice(0) ?? []) this.#assign(name, value);
    connectWatch.connected?.(this);
  }

  /** @internal Runs when the page may have taken attributes off the element, once they are back. */
  _restored?(): void;

  /** @internal */
  _changed(): void {
    this.requestUpdate();
  }

  /** @internal */
  _emitted(name: string | undefined, args: unknown[]): void {
    if (name) this.dispatchEvent(new CustomEvent(kebab(name), { detail: args }));
  }

  /** @internal */
  _leave(): void {
    removeElement(this);
  }

  #adoptStyles(root: ShadowRoot): void {
    const { elementStyles } = this.constructor as typeof LitElement;
    root.adoptedStyleSheets = elementStyles.map((style) => sheetFor(this, style));
  }

  #assign(name: string, value: unknown): void {
    try {
      if (!dataOf(this).destroyed) this[name as keyof this] = value as never;
    } catch (error) {
      (error as Error).message =
        `<${this.localName}${this.id && ` id="${this.id}"`} ${kebab(name)}> ${(error as Error).message}`;
      report(Object.assign(error as Error, { element: this }));
    }
  }
}
