// The layouts and containers that decide where their children go.
import type { QPoint } from '../../core/geometry.js';
import type { QLayout } from '../layout/layout.js';

const managers = new WeakMap<Node, () => void>();
const LAYOUT = Symbol();

/** The layouts that place their items themselves, with where each lies in its widget. */
export const placers = new WeakMap<Node, { origin: QPoint }>();

/** What a layout does at once when code takes a widget away from it. */
export const onItemLeft = new WeakMap<Node, (item: Element) => void>();

/** On while something is in the document only to be measured, which it is not to notice. */
export const staging = { isOn: false };

/** Told of each element that is to render. */
export const renderWatch: { changed?: (element: HTMLElement) => void } = {};

/**
 * Says that a container places its children itself, so their `move()` and `resize()` have no effect.
 * `invalidate` runs when a child's size policy, limits or visibility have changed.
 */
export function layOutChildren(container: HTMLElement, invalidate: () => void): void {
  managers.set(container, invalidate);
}

export function laysOutChildren(node: Node | null): boolean {
  return managers.has(node!);
}

export function invalidateLayout(node: Node | null): void {
  managers.get(node!)?.();
}

export function markAsLayout(prototype: QLayout): void {
  Object.assign(prototype, { [LAYOUT]: true });
}

/** Unlike `instanceof`, it does not load QLayout. */
export function isLayout(value: unknown): value is QLayout {
  return !!(value as { [LAYOUT]?: true } | null)?.[LAYOUT];
}
