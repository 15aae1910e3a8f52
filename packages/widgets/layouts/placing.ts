// The CSS values by which the built-in layouts place an item.
import { type Axis, itemPolicy } from '../../authoring/api.js';
import { alignmentCss } from '../shared/alignment.js';
import { isWidget } from '../shared/widget-tree.js';
import { GROW, IGNORE } from './growth.js';
import { matchesSelector } from '../../util/dom.js';

/**
 * Inherited from a widget that has been given a size, as `0px`. Items that expand then start from their minimum and not
 * from their hint, so that the content's height is Qt's minimum size hint.
 */
export const BASIS = '--qt-layout-basis';

/** How an item sits in its cell: as aligned, else filling it, else where Qt puts what cannot grow. */
export function selfAlignment(item: HTMLElement, axis: Axis, alignment: number): string | undefined {
  return alignmentCss(alignment, axis) ?? (itemPolicy(item, axis) & GROW ? undefined : axis ? 'center' : 'start');
}

/** Keeps the content of a widget whose width is ignored from widening the layout. */
export function containment(item: HTMLElement): string | undefined {
  return isWidget(item) && itemPolicy(item, 0) & IGNORE ? 'inline-size' : undefined;
}

/** Whether an item's minimum comes from overridden size hints. Its `min-width` then counts, and not its content. */
export function isHinted(item: HTMLElement): boolean {
  return matchesSelector(item, ':state(hinted)');
}
