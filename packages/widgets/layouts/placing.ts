// The inline styles by which a layout places an item. They go when the item leaves.
import { isWidget } from '../../dispatch/widget-tree.js';
import { alignmentCss } from './alignment.js';
import { type Axis, GROW, IGNORE, policyOf } from './growth.js';

export type Placing = Record<string, string | undefined>;

const placings = new WeakMap<Element, Placing>();

/**
 * Inherited from a widget that has been given a size, as `0px`. Items that expand then start from their minimum and not
 * from their hint, so that the content's height is Qt's minimum size hint.
 */
export const BASIS = '--qt-layout-basis';

export function place(item: HTMLElement, placing: Placing = {}): void {
  const old = placings.get(item) ?? {};
  for (const name in { ...old, ...placing }) {
    if (old[name] !== placing[name]) item.style.setProperty(name, placing[name] ?? '');
  }
  placings.set(item, placing);
}

/** How an item sits in its cell: as aligned, else filling it, else where Qt puts what cannot grow. */
export function selfAlignment(item: HTMLElement, axis: Axis, alignment: number): string | undefined {
  return alignmentCss(alignment, axis) ?? (policyOf(item, axis) & GROW ? undefined : axis ? 'center' : 'start');
}

/** Keeps the content of a widget whose width is ignored from widening the layout. */
export function containment(item: HTMLElement): string | undefined {
  return isWidget(item) && policyOf(item, 0) & IGNORE ? 'inline-size' : undefined;
}
