// Finding a widget's children in the DOM.
import { dataOf } from '../../core/object-data.js';
import { QObject } from '../../core/object.js';
import { isWidget, parentOf } from '../../dispatch/widget-tree.js';
import { type Placement, stateOf } from './state.js';
import type { QWidget } from './widget.js';

/** Visits the elements below `root`, shadow roots first. It goes into one unless `visit` returns false. */
export function walk(root: ParentNode, visit: (element: Element) => boolean): void {
  const { shadowRoot } = root as Element;
  if (shadowRoot) walk(shadowRoot, visit);
  for (let child = root.firstElementChild; child; child = child.nextElementSibling) {
    if (visit(child)) walk(child, visit);
  }
}

export function placementOf(widget: QWidget): Placement | undefined {
  const { placement } = stateOf(widget);
  return placement?.parent === parentOf(widget) ? placement : undefined;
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
