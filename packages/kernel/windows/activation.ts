// Which window is active, and which widget in it gets the focus then.
import { send } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import { QEvent } from '../../core/event.js';
import * as Qt from '../../core/qt.js';
import { focusWidget } from '../../dispatch/state/focus-state.js';
import { isFloating, isWidget, isWithin, parentOf, windowOf } from '../../dispatch/state/widget-tree.js';
import { activeWindow, blockerOf, openWindows, setActiveWindow } from '../../dispatch/state/window-state.js';
import { deepActiveElement } from '../../util/dom.js';
import { setCustomState } from '../element/host.js';
import { syncDomFocus } from '../focus/dom-focus.js';
import { focusChain } from '../focus/focus-chain.js';
import { moveFocus } from '../focus/focus-widget.js';
import { nextStop } from '../focus/tab-key.js';
import { stateOf } from '../state.js';
import { engine } from '../style/restyle.js';
import { childWidgets } from '../tree/children.js';
import type { QWidget } from '../widget.js';
import { raiseWindow } from './stacking.js';

const REASON = Qt.FocusReason.ActiveWindowFocusReason;

/** What had the focus in the page or an embedded window before a floating window took it. */
let pageFocus: WeakRef<HTMLElement> | undefined;

export function rememberPageFocus(element: HTMLElement | null): void {
  pageFocus = element ? new WeakRef(element) : undefined;
}

function sendToTree(widget: QWidget, type: number): void {
  send(widget, new QEvent(type));
  for (const child of childWidgets(widget)) if (child.visible && !isFloating(child)) sendToTree(child, type);
}

function announce(window: QWidget | null, active: boolean): void {
  if (!window) return;
  setCustomState(window, 'active', active);
  engine.module?.followActivation();
  sendToTree(window, active ? EventType.WindowActivate : EventType.WindowDeactivate);
  send(window, new QEvent(EventType.ActivationChange));
}

function giveFocus(element: HTMLElement): void {
  if (isWidget(element)) element.setFocus(REASON);
  else element.focus({ preventScroll: true });
}

function restoreFocus(window: QWidget | null): void {
  if (!window) {
    moveFocus(null, REASON);
    const element = pageFocus?.deref();
    if (element?.isConnected && !windowOf(element)) giveFocus(element);
    return;
  }
  const { focusChild, nativeFocus } = stateOf(window);
  const native = nativeFocus?.deref();
  const remembered = isWithin(native ?? null, window)
    ? native
    : focusChild?.visible && focusChild.enabled && focusChild;
  const target = remembered || nextStop(focusChain(window), window, true, false);
  if (target) giveFocus(target);
  else if (!focusWidget() && window.focusPolicy) giveFocus(window);
  if (focusWidget() && windowOf(focusWidget()) !== window) moveFocus(null, REASON);
  if (!target) syncDomFocus();
}

/** Activates a window, or with null the page. Without `withFocus`, the caller is about to place the focus. */
export function activate(window: QWidget | null, withFocus = true): void {
  window = blockerOf(window) ?? window;
  if (window?.minimized && isFloating(window)) return;
  const old = activeWindow();
  if (window) raiseWindow(window);
  if (window === old) return;
  if (window && isFloating(window) && !(old && isFloating(old))) {
    rememberPageFocus(focusWidget() ?? (deepActiveElement() as HTMLElement));
  }
  setActiveWindow(window);
  announce(old, false);
  announce(window, true);
  if (withFocus && activeWindow() === window) restoreFocus(window);
}

/** Goes back from the floating windows to where the focus was in the page. */
export function activatePage(): void {
  activate(windowOf(pageFocus?.deref() ?? null));
}

/** Passes the activation on from a window that goes away: to its parent's, the topmost one, or the page. */
export function deactivate(window: QWidget): void {
  if (activeWindow() !== window) return;
  setActiveWindow(null);
  announce(window, false);
  moveFocus(null, REASON);
  const parent = parentOf(window);
  const kept = pageFocus;
  const fallback =
    openWindows().findLast((each) => each !== window && !each.minimized) ?? windowOf(kept?.deref() ?? null);
  const next = parent?.visible ? windowOf(parent) : fallback?.visible && fallback !== window ? fallback : null;
  activate(next);
  pageFocus = kept;
  if (!activeWindow()) restoreFocus(null);
}

/** Asks a question while no window is active, as if this one were. No event is sent. */
export function asIfActive<T>(window: QWidget, question: (window: QWidget) => T): T {
  setActiveWindow(window);
  try {
    return question(window);
  } finally {
    setActiveWindow(null);
  }
}
