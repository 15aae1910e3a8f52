// What an element sets on itself: inline styles, attributes and custom states.
import type { QObject } from '../../core/object.js';
import { itemStylesOf } from '../layout/item-styles.js';
import type { QObjectElement } from './object-element.js';

class HostData {
  /** The inline styles as the element last set them. */
  styles = new Map<string, string>();
  /** Styles wait for the element to be connected, since a constructor may not give it attributes. */
  isWaiting = true;
  /** The attributes as the element last set them. */
  attributes: Record<string, string | null> = {};
  /** The custom states that are on. Asking the browser's own set is slow. */
  states: string[] = [];
  internals: ElementInternals | undefined;
}

const HOST = Symbol();

function hostData(element: HTMLElement): HostData {
  return ((element as { [HOST]?: HostData })[HOST] ??= new HostData());
}

export function internalsOf(element: HTMLElement): ElementInternals {
  return (hostData(element).internals ??= HTMLElement.prototype.attachInternals.call(element));
}

/** Sets an inline style of a widget or layout, or with '' removes it. Unlike `style`, it is safe in a constructor. */
export function setHostStyle(element: QObject & HTMLElement, name: string, value: string): void {
  const { styles, isWaiting } = hostData(element);
  // Shorthands make the order matter.
  styles.delete(name);
  if (value || isWaiting) styles.set(name, value);
  if (!isWaiting) element.style.setProperty(name, value);
}

export function applyWaitingStyles(element: HTMLElement): void {
  const data = hostData(element);
  if (data.isWaiting) data.styles.forEach((value, name) => element.style.setProperty(name, value));
  data.isWaiting = false;
}

/** Puts back what the toolkit has set on an element and the page has taken off, as a morphing library does. */
export function restoreHost(element: HTMLElement): void {
  const data = (element as { [HOST]?: HostData })[HOST];
  for (const [name, value] of [...(data?.styles ?? []), ...Object.entries(itemStylesOf(element))]) {
    if (value && !element.style.getPropertyValue(name)) element.style.setProperty(name, value);
  }
  for (const name in data?.attributes) {
    const value = data.attributes[name];
    if (value !== null && !element.hasAttribute(name)) element.setAttribute(name, value);
  }
  if (data) (element as QObjectElement)._restored?.();
}

/**
 * Sets an attribute such as `role` or `aria-checked`, unless the page has set it. Null, undefined and '' remove it.
 * Call it while rendering.
 */
export function setHostAttribute(
  element: QObject & HTMLElement,
  name: string,
  value: string | number | boolean | null | undefined,
): void {
  const { attributes } = hostData(element);
  const text = value === null || value === undefined || value === '' ? null : String(value);
  const last = attributes[name] ?? null;
  if (text === last || (element.getAttribute(name) ?? last) !== last) return;
  attributes[name] = text;
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}

/** Switches a custom state, which CSS selects with `:state(name)`. */
export function setCustomState(element: QObject & HTMLElement, name: string, on: unknown): void {
  const data = hostData(element);
  if (data.states.includes(name) === !!on) return;
  data.states = on ? [...data.states, name] : data.states.filter((each) => each !== name);
  internalsOf(element).states[on ? 'add' : 'delete'](name);
}

export function hasCustomState(element: QObject & HTMLElement, name: string): boolean {
  return hostData(element).states.includes(name);
}
