// Where Tab and Shift+Tab take the focus.
import * as Qt from '../../core/qt.js';
import { isHiddenByPage } from '../../dispatch/shortcuts/shortcut-context.js';
import { focusWidget } from '../../dispatch/state/focus-state.js';
import { heldTab, leaveTabToBrowser } from '../../dispatch/state/key-state.js';
import { isFloating, isWidget, isWithin, topOf } from '../../dispatch/state/widget-tree.js';
import { closestElement, deepActiveElement, walk } from '../../util/dom.js';
import { stateOf } from '../state.js';
import type { QWidget } from '../widget.js';
import { focusQuietly } from './dom-focus.js';
import { chainRoot, focusChain } from './focus-chain.js';
import { deepestProxy } from './focus-widget.js';

function takesTab(element: HTMLElement, from: HTMLElement, forward: boolean): boolean {
  if (!isWidget(element))
    return element.localName !== 'body' && !closestElement(element, '[inert]') && !isHiddenByPage(element);
  const proxy = deepestProxy(element);
  const { shown, effectivelyEnabled } = stateOf(element);
  // A widget and the proxy inside it are one stop.
  if (proxy !== element && (proxy === from || (forward ? isWithin(element, proxy) : isWithin(proxy, element))))
    return false;
  if (!(proxy.focusPolicy & Qt.FocusPolicy.TabFocus && effectivelyEnabled && stateOf(proxy).effectivelyEnabled))
    return false;
  // A hidden window keeps track of the widget that is to have the focus.
  const top = topOf(element);
  return shown ? !isHiddenByPage(element) : isFloating(top) && !top.visible && element.isVisibleTo(top);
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

/** Moves the focus one stop on in the window of `top`. Returns whether it moved, or the browser will move it. */
export function moveAlongChain(top: QWidget, forward: boolean): boolean {
  const root = chainRoot(top);
  const chain = focusChain(root);
  const active = deepActiveElement() as HTMLElement;
  const onNative = active !== root && !isWidget(active) && chain.includes(active);
  const from = onNative ? active : ((root === top ? top.focusWidget() : focusWidget()) ?? top);
  const byTab = !!heldTab()?.eventPhase;
  const wraps = root === top && (isFloating(top) || !byTab);
  // The widget that a window only remembers is a stop too.
  const isIdle = wraps && !onNative && !focusWidget();
  const next = nextStop(chain, from, forward, wraps) ?? (isIdle ? nextStop(chain, root, forward, true) : undefined);

  // The browser knows stops that no script can see, so it moves the focus wherever it would go the same way.
  const crosses = !next || onNative || !isWidget(next) || topOf(next) !== top;
  if (byTab && crosses && (next || !isFloating(top))) {
    const inDomOrder: HTMLElement[] = [root];
    const members = new Set<Element>(chain);
    walk(root, (element) => !members.has(element) || !!inDomOrder.push(element as HTMLElement));
    // With no next stop, it must set out from the end that the DOM has.
    const end = next ? from : (nextStop(inDomOrder, document.body, !forward, false) ?? from);
    if (end !== from) focusQuietly(end);
    if (!next || next === nextStop(inDomOrder, from, forward, false)) {
      leaveTabToBrowser();
      return true;
    }
  }
  if (isWidget(next)) next.setFocus(forward ? Qt.FocusReason.TabFocusReason : Qt.FocusReason.BacktabFocusReason);
  else next?.focus();
  return !!next;
}
