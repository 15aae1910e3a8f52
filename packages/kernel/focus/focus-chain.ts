// The order in which Tab visits a window.
import {
  isFloating,
  isWidget,
  isWindow,
  isWithin,
  parentOf,
  topOf,
  widgetAt,
} from '../../dispatch/state/widget-tree.js';
import { matchesSelector, walk } from '../../util/dom.js';
import { stateOf } from '../state.js';
import { placementOf } from '../tree/children.js';
import type { QWidget } from '../widget.js';
import { deepestProxy } from './focus-widget.js';

let lastRank = 0;

function isNativeStop(element: Element): boolean {
  const { tabIndex, isContentEditable, parentElement } = element as HTMLElement;
  if (tabIndex < 0 && !(isContentEditable && !parentElement?.isContentEditable)) return false;
  const widget = widgetAt(element);
  return !(widget && stateOf(widget).field === element) && !matchesSelector(element, ':disabled,a:not([href])');
}

/**
 * The widgets and native stops of a window, in tab order. That is the DOM's order, in which the widgets placed by
 * code trade places to follow their ranks. Each takes along what the DOM has put inside it.
 */
export function focusChain(root: HTMLElement): HTMLElement[] {
  const slots: { group?: object; rank: number; run: HTMLElement[] }[] = [];
  const visit = (parent: Element, inRanked: boolean): void =>
    walk(parent, (element) => {
      const widget = isWidget(element) && element;
      if (widget && isFloating(widget)) return false;
      if (!widget && !isNativeStop(element)) return true;
      const placement = widget && placementOf(widget);
      if (placement) slots.push({ group: placement.tabGroup, rank: placement.tabRank, run: [widget] });
      else if (inRanked) slots.at(-1)!.run.push(element as HTMLElement);
      else slots.push({ rank: 0, run: [element as HTMLElement] });
      if (placement) visit(element, true);
      return !placement;
    });
  visit(root, false);

  const waiting = new Map<object | undefined, HTMLElement[][]>();
  for (const { group, run } of slots.toSorted((a, b) => a.rank - b.rank).reverse()) {
    if (!waiting.get(group)?.push(run)) waiting.set(group, [run]);
  }
  return [root, ...slots.flatMap(({ group }) => waiting.get(group)!.pop()!)];
}

/** The element whose chain a widget is in: its window, or the body for the page's own. */
export function chainRoot(widget: QWidget): HTMLElement {
  const top = topOf(widget);
  return isWindow(top) || !top.isConnected ? top : top.ownerDocument.body;
}

/** Gives widgets the last places in a group's tab order. */
function rank(widgets: HTMLElement[], tabGroup: object): void {
  for (const widget of widgets.filter(isWidget)) {
    const childRank = placementOf(widget)?.childRank ?? 0;
    stateOf(widget).placement = { parent: parentOf(widget), childRank, tabGroup, tabRank: ++lastRank };
  }
}

/** Puts a widget that is inside `host` straight after it in the tab order. Unlike `setTabOrder()`, it walks no window. */
export function followInTabOrder(widget: QWidget, host: QWidget): void {
  const { tabGroup, tabRank } = placementOf(host) ?? {};
  if (!tabGroup) return;
  for (const each of focusChain(widget).filter(isWidget)) Object.assign(placementOf(each) ?? {}, { tabGroup, tabRank });
}

/** Records that code gave a widget its parent. In a new window, it comes last in the tab order. */
export function recordPlacement(widget: QWidget, parent: QWidget): void {
  const before = stateOf(widget).placement;
  if (before?.parent === parent) return;
  const top = topOf(parent);
  if (!before?.parent || topOf(before.parent) !== top) {
    rank(widget.firstElementChild || widget.shadowRoot ? focusChain(widget) : [widget], tabGroupOf(parent));
  }
  Object.assign(stateOf(widget).placement!, { parent, childRank: ++lastRank });
}

/** Makes children follow each other in the tab order, from the place of the oldest of them. */
export function keepTogetherInTabOrder(children: QWidget[], parent: QWidget): void {
  for (const child of children) recordPlacement(child, parent);
  const placements = children.map((child) => stateOf(child).placement!);
  const { tabGroup, tabRank } = { ...placements.toSorted((a, b) => a.tabRank - b.tabRank)[0] };
  placements.forEach((each, index) => Object.assign(each, { tabGroup, tabRank: tabRank + index / 1024 }));
}

function tabGroupOf(parent: QWidget): object {
  return (!isWindow(parent) && placementOf(parent)?.tabGroup) || parent;
}

export function setTabOrder(first: QWidget, second: QWidget): void {
  const root = chainRoot(first);
  if (first === second || !first.focusPolicy || !second.focusPolicy) return;
  if (root !== chainRoot(second)) throw new RangeError('setTabOrder() needs two widgets of one window');
  const chain = focusChain(root);
  // A widget whose proxy is inside it moves as a whole, from itself to its last part that takes the focus.
  // So does one that is the proxy of its own parts, as a spin box is.
  const span = (widget: QWidget): HTMLElement[] => {
    const proxy = deepestProxy(widget);
    if (proxy === widget || !isWithin(proxy, widget))
      return chain.filter((each) => isWithin(each, proxy) && isWidget(each) && deepestProxy(each) === proxy);
    return chain.filter((each) => isWithin(each, widget) && (each === widget || (each as QWidget).focusPolicy));
  };
  const moved = span(second);
  const anchor = span(first).at(-1) ?? first;
  const before = chain.slice(0, Math.max(chain.indexOf(moved[0]), 0));
  const follows = before.findLast((each) => !isWidget(each) || each.focusPolicy) === first;
  if (moved.includes(anchor) || follows) return;
  const rest = chain.filter((each) => !moved.includes(each));
  rest.splice(rest.indexOf(anchor) + 1, 0, ...moved);
  // The chain is a ring that starts at its window.
  rank([...rest.splice(rest.indexOf(root)), ...rest].slice(1), root);
}
