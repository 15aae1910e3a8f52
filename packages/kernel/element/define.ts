// Registration of tags.
import { LitElement } from 'lit';
import { isBuiltIn, metaOf } from '../../core/meta.js';
import type { QObject } from '../../core/object.js';
import { warnOnce, wrong } from '../../util/errors.js';
import { isUnderConstruction } from '../state.js';

type ElementClass = CustomElementConstructor;

export function kebab(name: string): string {
  return name.replace(/\B[A-Z]/g, '-$&').toLowerCase();
}

/** QPushButton is `qt-push-button`. */
function tagOf(type: ElementClass): string {
  const { className } = metaOf(type.prototype)!;
  return `qt-${kebab(className.replace(/^Q/, '').replace(/^LCD/, 'Lcd'))}`;
}

/** A form control's first look at what the browser restores. It returns whether that is dealt with. */
export const RESTORE = Symbol();

interface Callbacks extends HTMLElement {
  connectedCallback(): void;
  formStateRestoreCallback?(state: string): void;
  [RESTORE]?(state: string): boolean;
}

let count = 0;

/** Makes a class constructible: under its own tag if it is the toolkit's, else under a made-up one. */
export function ensureDefined(type: ElementClass): void {
  if (!globalThis.document)
    throw new Error(`${type.name} needs a DOM. Under Node, use the classes of cutelit/core and cutelit/models.`);
  if (customElements.getName(type)) return;
  let tag = tagOf(type);
  if (!isBuiltIn(type.prototype as object) || customElements.get(tag)) {
    const base = tag;
    while (customElements.get((tag = `${base}-${++count}`)));
  }
  register(tag, type);
}

/** Registers a class so that its `connectedCallback` never runs before its constructor has finished. */
export function register(tag: string, type: ElementClass): void {
  const prototype = type.prototype as Callbacks;
  const { connectedCallback: connected, formStateRestoreCallback: restore } = prototype;
  if (restore)
    prototype.formStateRestoreCallback = function (this: Callbacks, state) {
      if (!this[RESTORE]?.(state)) restore.call(this, state);
    };
  prototype.connectedCallback = function (this: HTMLElement) {
    if (!isUnderConstruction(this)) connected.call(this);
    else queueMicrotask(() => this.isConnected && connected.call(this));
  };
  customElements.define(tag, type);
  // The registry has taken the wrappers; calls to `super` must not meet them again.
  prototype.connectedCallback = connected;
  if (restore) prototype.formStateRestoreCallback = restore;
}

/** Gives a class of your own its tag. Call it before the first instance is made. Without a DOM it does nothing. */
export function defineElement(tag: string, type: new (...args: never[]) => QObject & HTMLElement): void {
  if (!metaOf(type?.prototype) || !(type.prototype instanceof LitElement))
    wrong('a widget class', type, 'defineElement()');
  if (!globalThis.document) return;
  const name = customElements.getName(type as never);
  if (name === tag) return;
  if (name) throw new Error(`defineElement(): ${type.name} is <${name}> already. Define it before making one`);
  register(tag, type as never);
}

/** Registers toolkit classes under their tags. */
export function defineElements(...types: ElementClass[]): void {
  if (!globalThis.document) return;
  for (const type of types) {
    const taken = customElements.get(tagOf(type));
    if (!taken) ensureDefined(type);
    else if (taken !== type)
      warnOnce('its tags are registered already, by another copy in this page. HTML uses the first copy.');
  }
}
