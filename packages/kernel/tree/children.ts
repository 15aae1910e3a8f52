// Finding a widget's children in the DOM.
import { dataOf } from '../../core/object-data.js';
import { QObject } from '../../core/object.js';
import { isWidget, parentOf } from '../../dispatch/state/widget-tree.js';
import { walk } from '../../util/dom.js';
import { type Placement, stateOf } from '../state.js';
import type { QWidget } from '../widget.js';

export function placementOf(widget: QWidget): Placement | undefined {
  const { placement } = stateOf(widget);
  return placement?.parent === parentOf(widget) ? placement : undefined;
}

/** Whether code gave the widget its parent, rather than HTML or a DOM method. */
export function isPlacedByCode(widget: QWidget): boolean {
  return !!placementOf(widget);
}

/** In the order in which code gave them their parent. What the DOM placed stays behind its neighbour there. */
export function childrenOf(parent: QWidget): QObject[] {
  const found: [child: QObject, rank: number][] = [];
  let rank = 0;
  const add = (child: QObject): unknown =>
    found.push([child, (rank = (isWidget(child) && placementOf(child)?.childRank) || rank)]);
  walk(parent, (element) => {
    if (element instanceof QObject && element.parent() === parent && !dataOf(element).parent) add(element);
    return !isWidget(element);
  });
  dataOf(parent).children?.forEach(add);
  return found.sort((a, b) => a[1] - b[1]).map(([child]) => child);
}

export function childWidgets(parent: QWidget): QWidget[] {
  const isEmpty = !parent.firstElementChild && !parent.shadowRoot?.firstElementChild && !dataOf(parent).children;
  return isEmpty ? [] : childrenOf(parent).filter(isWidget);
}
