// The order in which Tab visits a window.
import * as Qt from '../../core/qt.js';
import { input } from '../../dispatch/input-state.js';
import { isHiddenByPage } from '../../dispatch/shortcut-context.js';
import {
  deepActiveElement,
  floats,
  isWidget,
  isWindow,
  isWithin,
  parentOf,
  topOf,
  widgetAt,
} from '../../dispatch/widget-tree.js';
import { placementOf, walk } from './children.js';
import { deepestProxy, focusQuietly } from './focus.js';
import { stateOf } from './state.js';
import type { QWidget } from './widget.js';

let lastRank = 0;

function isNativeStop(element: Element): boolean {
  const { tabIndex, isContentEditable, parentElement } = element as HTMLElement;
  if (tabIndex < 0 && !(isContentEditable && !parentElement?.isContentEditable)) return false;
  const widget = widgetAt(element);
  return !(widget && stateOf(widget).field === element) && !element.matches(':disabled,a:not([href])');
}

/**
 * The widgets and native stops of a window, in tab order. That is the DOM's order, in which the widgets placed by
 * code trade places to follow their ranks. Each takes along what the DOM has put inside it.
 */
export function chainOf(root: HTMLElement): HTMLElement[] {
  const slots: { group?: object; rank: number; run: HTMLElement[] }[] = [];
  const visit = (parent: Element, inRanked: boolean): void =>
    walk(parent, (element) => {
      const widget = isWidget(element) && element;
      if (widget && floats(widget)) return false;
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
export function rank(widgets: HTMLElement[], tabGroup: object): void {
  for (const widget of widgets.filter(isWidget)) {
    const childRank = placementOf(widget)?.childRank ?? 0;
    stateOf(widget).placement = { parent: parentOf(widget), childRank, tabGroup, tabRank: ++lastRank };
  }
}

/** Puts a widget that is inside `host` straight after it in the tab order. Unlike `setTabOrder()`, it walks no window. */
export function rankWith(widget: QWidget, host: QWidget): void {
  const { tabGroup, tabRank } = placementOf(host) ?? {};
  if (!tabGroup) return;
  for (const each of chainOf(widget).filter(isWidget)) Object.assign(placementOf(each) ?? {}, { tabGroup, tabRank });
}

/** Records that code gave a widget its parent. In a new window, it comes last in the tab order. */
export function place(widget: QWidget, parent: QWidget): void {
  const before = stateOf(widget).placement;
  if (before?.parent === parent) return;
  const top = topOf(parent);
  if (!before?.parent || topOf(before.parent) !== top) {
    rank(widget.firstElementChild || widget.shadowRoot ? chainOf(widget) : [widget], tabGroupOf(parent));
  }
  Object.assign(stateOf(widget).placement!, { parent, childRank: ++lastRank });
}

function tabGroupOf(parent: QWidget): object {
  return (!isWindow(parent) && placementOf(parent)?.tabGroup) || parent;
}

export function setTabOrder(first: QWidget, second: QWidget): void {
  const root = chainRoot(first);
  if (first === second || !first.focusPolicy || !second.focusPolicy) return;
  if (root !== chainRoot(second)) throw new RangeError('setTabOrder() needs two widgets of one window');
  const chain = chainOf(root);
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

function takesTab(element: HTMLElement, from: HTMLElement, forward: boolean): boolean {
  if (!isWidget(element))
    return element.localName !== 'body' && !element.closest('[inert]') && !isHiddenByPage(element);
  const proxy = deepestProxy(element);
  const { shown, live } = stateOf(element);
  // A widget and the proxy inside it are one stop.
  if (proxy !== element && (proxy === from || (forward ? isWithin(element, proxy) : isWithin(proxy, element))))
    return false;
  if (!(proxy.focusPolicy & Qt.FocusPolicy.TabFocus && live && stateOf(proxy).live)) return false;
  // A hidden window keeps track of the widget that is to have the focus.
  const top = topOf(element);
  return shown ? !isHiddenByPage(element) : floats(top) && !top.visible && element.isVisibleTo(top);
}

/** The stop after or before `from`. Only a chain that wraps goes on past its ends. */
export function nextStop(
  chain: HTMLElement[],
  from: HTMLElement,
  forward: boolean,
  wraps: boolean,
): HTMLElement | undefined {
  const order = forward ? chain : chain.toReversed();
  const at = order.indexOf(from);
  return [...order.slice(at + 1), ...(wraps ? order.slice(0, Math.max(at, 0)) : [])].find((each) =>
    takesTab(each, from, forward),
  );
}

/** Moves the focus one stop on in the window of `top`. Returns whether it moved, or will by the browser's hand. */
export function moveAlongChain(top: QWidget, forward: boolean): boolean {
  const root = chainRoot(top);
  const chain = chainOf(root);
  const active = deepActiveElement() as HTMLElement;
  const onNative = active !== root && !isWidget(active) && chain.includes(active);
  const from = onNative ? active : ((root === top ? top.focusWidget() : input.focusWidget) ?? top);
  const byTab = !!input.tab?.eventPhase;
  const wraps = root === top && (floats(top) || !byTab);
  // The widget that a window only remembers is a stop too.
  const isIdle = wraps && !onNative && !input.focusWidget;
  const next = nextStop(chain, from, forward, wraps) ?? (isIdle ? nextStop(chain, root, forward, true) : undefined);

  // The browser knows stops that no script can see, so it moves the focus wherever it would go the same way.
  const crosses = !next || onNative || !isWidget(next) || topOf(next) !== top;
  if (byTab && crosses && (next || !floats(top))) {
    const inDomOrder: HTMLElement[] = [root];
    const members = new Set<Element>(chain);
    walk(root, (element) => !members.has(element) || !!inDomOrder.push(element as HTMLElement));
    // With no next stop, it must set out from the end that the DOM has.
    const end = next ? from : (nextStop(inDomOrder, document.body, !forward, false) ?? from);
    if (end !== from) focusQuietly(end);
    if (!next || next === nextStop(inDomOrder, from, forward, false)) return (input.tabIsForBrowser = true);
  }
  if (isWidget(next)) next.setFocus(forward ? Qt.FocusReason.TabFocusReason : Qt.FocusReason.BacktabFocusReason);
  else next?.focus();
  return !!next;
}
