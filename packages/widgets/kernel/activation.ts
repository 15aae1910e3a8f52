// Which window is active, and which widget in it gets the focus then.
import { send } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import { QEvent } from '../../core/event.js';
import * as Qt from '../../core/qt.js';
import { blockerOf, input } from '../../dispatch/input-state.js';
import { deepActiveElement, floats, isWidget, isWithin, parentOf, windowOf } from '../../dispatch/widget-tree.js';
import { childWidgets } from './children.js';
import { chainOf, nextStop } from './focus-chain.js';
import { moveFocus, syncDomFocus } from './focus.js';
import { setState, stateOf } from './state.js';
import type { QWidget } from './widget.js';
import { raise } from './windows.js';

const REASON = Qt.FocusReason.ActiveWindowFocusReason;

/** What had the focus in the page or an embedded window before a floating window took it. */
let pageFocus: WeakRef<HTMLElement> | undefined;

export function rememberPageFocus(element: HTMLElement | null): void {
  pageFocus = element ? new WeakRef(element) : undefined;
}

function tell(widget: QWidget, type: number): void {
  send(widget, new QEvent(type));
  for (const child of childWidgets(widget)) if (child.visible && !floats(child)) tell(child, type);
}

function announce(window: QWidget | null, active: boolean): void {
  if (!window) return;
  setState(window, 'active', active);
  tell(window, active ? EventType.WindowActivate : EventType.WindowDeactivate);
  send(window, new QEvent(EventType.ActivationChange));
}

function give(element: HTMLElement): void {
  if (isWidget(element)) element.setFocus(REASON);
  else element.focus({ preventScroll: true });
}

function restoreFocus(window: QWidget | null): void {
  if (!window) {
    moveFocus(null, REASON);
    const element = pageFocus?.deref();
    if (element?.isConnected && !windowOf(element)) give(element);
    return;
  }
  const { focusChild, nativeFocus } = stateOf(window);
  const native = nativeFocus?.deref();
  const remembered = isWithin(native ?? null, window)
    ? native
    : focusChild?.visible && focusChild.enabled && focusChild;
  const target = remembered || nextStop(chainOf(window), window, true, false);
  if (target) give(target);
  else if (!input.focusWidget && window.focusPolicy) give(window);
  if (input.focusWidget && windowOf(input.focusWidget) !== window) moveFocus(null, REASON);
  if (!target) syncDomFocus();
}

/** Activates a window, or with null the page. Without `withFocus`, the caller is about to place the focus. */
export function activate(window: QWidget | null, withFocus = true): void {
  window = blockerOf(window) ?? window;
  const old = input.activeWindow;
  if (window) raise(window);
  if (window === old) return;
  if (window && floats(window) && !(old && floats(old))) {
    rememberPageFocus(input.focusWidget ?? (deepActiveElement() as HTMLElement));
  }
  input.activeWindow = window;
  announce(old, false);
  announce(window, true);
  if (withFocus && input.activeWindow === window) restoreFocus(window);
}

/** Goes back from the floating windows to where the focus was in the page. */
export function activatePage(): void {
  activate(windowOf(pageFocus?.deref() ?? null));
}

/** Passes the activation on from a window that goes away: to its parent's, the topmost one, or the page. */
export function deactivate(window: QWidget): void {
  if (input.activeWindow !== window) return;
  input.activeWindow = null;
  announce(window, false);
  moveFocus(null, REASON);
  const parent = parentOf(window);
  const kept = pageFocus;
  const fallback = input.windows.findLast((each) => each !== window) ?? windowOf(kept?.deref() ?? null);
  const next = parent?.visible ? windowOf(parent) : fallback?.visible && fallback !== window ? fallback : null;
  activate(next);
  pageFocus = kept;
  if (!input.activeWindow) restoreFocus(null);
}
