// Follows the DOM's focus when the browser or the page moves it.
import { post } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import * as Qt from '../../core/qt.js';
import { attachedDocuments } from '../../dispatch/documents.js';
import { focusWidget } from '../../dispatch/state/focus-state.js';
import { heldTab } from '../../dispatch/state/key-state.js';
import { noteModalOfFocus } from '../../dispatch/state/native-modals.js';
import { isWidget, windowOf } from '../../dispatch/state/widget-tree.js';
import { activeWindow, blockerOf, openPopups } from '../../dispatch/state/window-state.js';
import { deepActiveElement } from '../../util/dom.js';
import { activate } from '../windows/activation.js';
import { focusOwnerOf, isMovingDomFocus, showFocusRing, syncDomFocus } from './dom-focus.js';
import { deepestProxy, moveFocus, rememberNativeFocus, sendFocusEvent } from './focus-widget.js';
import { setFocus } from './set-focus.js';

function follow(element: Element | null): void {
  const [focused, active, popups, tab] = [focusWidget(), activeWindow(), openPopups(), heldTab()];
  const owner = focusOwnerOf(element);
  if (owner && (owner === focused || (!focused && owner === active) || popups.includes(owner))) return;
  if (!element || element.localName === 'body') {
    if (focused?.visible && !popups.length) moveFocus(null, Qt.FocusReason.OtherFocusReason, false);
    return;
  }
  const window = windowOf(element);
  if (!popups.includes(window!)) {
    if (blockerOf(window)) return active ? syncDomFocus() : activate(blockerOf(window));
    for (const popup of popups.toReversed()) popup.close();
    activate(window, false);
  }
  const reason = !tab
    ? Qt.FocusReason.OtherFocusReason
    : tab.shiftKey
      ? Qt.FocusReason.BacktabFocusReason
      : Qt.FocusReason.TabFocusReason;
  if (owner) return setFocus(owner, reason, deepestProxy(owner) !== owner);
  moveFocus(null, reason, false);
  if (window) rememberNativeFocus(window, element as HTMLElement);
}

/** A move within one shadow root never reaches the document, so each root that the focus enters gets listeners too. */
function listen(root: EventTarget, signal?: AbortSignal): void {
  root.addEventListener('focusin', onFocusIn, { capture: true, signal });
  root.addEventListener('focusout', onFocusOut, { capture: true, signal });
}

function onFocusIn(event: Event): void {
  noteModalOfFocus(event);
  for (const each of event.composedPath()) if ((each as Node).nodeType === Node.DOCUMENT_FRAGMENT_NODE) listen(each);
  if (!isMovingDomFocus()) follow(deepActiveElement((event.target as Node).ownerDocument ?? document));
}

function onFocusOut(event: Event): void {
  // Where the focus goes to another element, its focusin tells.
  if (isMovingDomFocus() || (event as FocusEvent).relatedTarget) return;
  // It may have gone to another browser window of this page.
  const focused = (): Document | undefined => attachedDocuments().findLast((each) => each.hasFocus());
  if (event.composedPath().some(isWidget)) post(() => follow(deepActiveElement(focused())));
}

/** While the page is in the background, its focus widget is told so but keeps its place. */
export function watchFocus(document: Document, signal: AbortSignal): void {
  let away = false;
  const announce = (type: number): void => sendFocusEvent(focusWidget(), type, Qt.FocusReason.ActiveWindowFocusReason);
  listen(document, signal);
  document.addEventListener('keydown', showFocusRing, { capture: true, signal });
  document.defaultView?.addEventListener('blur', () => ((away = true), announce(EventType.FocusOut)), { signal });
  document.defaultView?.addEventListener('focus', () => (away && announce(EventType.FocusIn), (away = false)), {
    signal,
  });
}
