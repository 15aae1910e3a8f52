// Keeps the DOM's focus where the toolkit's is.
import { renderNow } from '../../core/pending-renders.js';
import * as Qt from '../../core/qt.js';
import { focusWidget } from '../../dispatch/state/focus-state.js';
import { isFloating, isWidget, widgetAt } from '../../dispatch/state/widget-tree.js';
import { activePopup, activeWindow } from '../../dispatch/state/window-state.js';
import { deepActiveElement, matchesSelector } from '../../util/dom.js';
import { setHostAttribute } from '../element/host.js';
import { stateOf } from '../state.js';
import type { QWidget } from '../widget.js';

let isMoving = false;
let isRingHidden = false;

/** Whether it is the toolkit that is moving the DOM's focus just now. */
export function isMovingDomFocus(): boolean {
  return isMoving;
}

/** The element that holds the DOM's focus for a widget, if it is not the widget itself. */
export function focusElement(widget: QWidget): HTMLElement | undefined {
  return stateOf(widget).field;
}

/** Lets an element of the shadow root, such as an `<input>`, hold the DOM's focus, the tab index and the name. */
export function setFocusElement(widget: QWidget, element: HTMLElement | undefined): void {
  stateOf(widget).field = element;
  widget.requestUpdate();
  if (focusWidget() === widget) focusQuietly(widget);
}

/** The widget whose focus it is when the DOM's is on `element`. */
export function focusOwnerOf(element: Element | null): QWidget | null {
  const widget = widgetAt(element);
  return element === widget || element?.getRootNode() === widget?.shadowRoot ? widget : null;
}

/** Moves the DOM's focus, and nothing else. */
export function focusQuietly(
  element: HTMLElement,
  reason: Qt.FocusReason = Qt.FocusReason.ActiveWindowFocusReason,
): void {
  renderNow();
  if (isWidget(element) && stateOf(element).field) element = stateOf(element).field!;
  else if (isWidget(element) && !element.hasAttribute('tabindex')) setHostAttribute(element, 'tabindex', -1);
  const byMouse = reason === Qt.FocusReason.MouseFocusReason;
  isRingHidden = byMouse;
  isMoving = true;
  HTMLElement.prototype.focus.call(element, {
    preventScroll:
      byMouse || reason === Qt.FocusReason.ActiveWindowFocusReason || reason === Qt.FocusReason.PopupFocusReason,
    ...(byMouse && { focusVisible: false }),
  });
  isMoving = false;
}

/** A click gives the focus without a ring, and the browser keeps to that. The next key brings the ring back. */
export function showFocusRing(event: KeyboardEvent): void {
  if (!isRingHidden || event.ctrlKey || event.altKey || event.metaKey || event.key === 'Shift') return;
  isRingHidden = false;
  const active = deepActiveElement();
  if (!active || !focusOwnerOf(active) || matchesSelector(active, ':focus-visible,input,textarea,:read-write')) return;
  // The browser decides anew only when the focus arrives. The page is not told of this round trip.
  const silence = new AbortController();
  for (const type of ['blur', 'focusout', 'focus', 'focusin'])
    addEventListener(type, (event) => event.stopPropagation(), { capture: true, signal: silence.signal });
  isMoving = true;
  HTMLElement.prototype.blur.call(active);
  HTMLElement.prototype.focus.call(active, { preventScroll: true, focusVisible: true } as FocusOptions);
  isMoving = false;
  silence.abort();
}

/** Puts the DOM's focus where keys go: on the focus widget, or else on the popup or floating window. */
export function syncDomFocus(reason?: Qt.FocusReason): void {
  const window = activeWindow();
  const active = deepActiveElement() as HTMLElement | null;
  const target = focusWidget() ?? activePopup() ?? (window && isFloating(window) ? window : null);
  if (target && (focusOwnerOf(active) !== target || (active === target && stateOf(target).field)))
    focusQuietly(target, reason);
  else if (!target && focusOwnerOf(active)) HTMLElement.prototype.blur.call(active);
}
