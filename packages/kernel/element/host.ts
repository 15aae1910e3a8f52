// What an element sets on itself: inline styles, attributes and custom states.
import type { QObject } from '../../core/object.js';

class HostData {
  /** The styles that wait for the element to be connected, since a constructor may not give it attributes. */
  waitingStyles: Map<string, string> | undefined = new Map();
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
  const { waitingStyles } = hostData(element);
  if (!waitingStyles) return element.style.setProperty(name, value);
  // Shorthands make the order matter.
  waitingStyles.delete(name);
  waitingStyles.set(name, value);
}

export function applyWaitingStyles(element: HTMLElement): void {
  const data = hostData(element);
  data.waitingStyles?.forEach((value, name) => element.style.setProperty(name, value));
  data.waitingStyles = undefined;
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
  if (text === last || element.getAttribute(name) !== last) return;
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
