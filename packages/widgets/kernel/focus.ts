// Which widget has the focus, and keeping the DOM's focus in step with it.
import { loop, post, send } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import { QEvent } from '../../core/event.js';
import * as Qt from '../../core/qt.js';
import type { QApplication } from '../../dispatch/application.js';
import { blockerOf, input } from '../../dispatch/input-state.js';
import { QFocusEvent } from '../../dispatch/widget-events.js';
import {
  deepActiveElement,
  floats,
  isWidget,
  parentInWindow,
  topOf,
  widgetAt,
  windowOf,
} from '../../dispatch/widget-tree.js';
import { activate, rememberPageFocus } from './activation.js';
import { paintNow } from './paint.js';
import { stateOf } from './state.js';
import type { QWidget } from './widget.js';

/** Set while the toolkit itself moves the DOM's focus. */
let quiet = false;
/** A hidden widget that was given the focus, and gets it when shown. */
let waiting: WeakRef<QWidget> | undefined;

export function deepestProxy(widget: QWidget): QWidget {
  for (let proxy; (proxy = stateOf(widget).focusProxy);) widget = proxy;
  return widget;
}

export function sendFocusEvent(widget: QWidget | null, type: number, reason: Qt.FocusReason): void {
  if (widget) send(widget, new QFocusEvent(type, reason));
}

/** The widget whose focus it is when the DOM's is on `element`. */
function ownerOf(element: Element | null): QWidget | null {
  const widget = widgetAt(element);
  return element === widget || element?.getRootNode() === widget?.shadowRoot ? widget : null;
}

/** Moves the DOM's focus, and nothing else. */
export function focusQuietly(
  element: HTMLElement,
  reason: Qt.FocusReason = Qt.FocusReason.ActiveWindowFocusReason,
): void {
  paintNow();
  if (isWidget(element) && stateOf(element).field) element = stateOf(element).field!;
  else if (isWidget(element) && !element.hasAttribute('tabindex')) element._reflect('tabindex', -1);
  const byMouse = reason === Qt.FocusReason.MouseFocusReason;
  quiet = true;
  HTMLElement.prototype.focus.call(element, {
    preventScroll:
      byMouse || reason === Qt.FocusReason.ActiveWindowFocusReason || reason === Qt.FocusReason.PopupFocusReason,
    ...(byMouse && { focusVisible: false }),
  });
  quiet = false;
}

/** Puts the DOM's focus where keys go: on the focus widget, or else on the popup or floating window. */
export function syncDomFocus(reason?: Qt.FocusReason): void {
  const { focusWidget, activeWindow } = input;
  const active = deepActiveElement() as HTMLElement | null;
  const target = focusWidget ?? input.popups.at(-1) ?? (activeWindow && floats(activeWindow) ? activeWindow : null);
  if (target && (ownerOf(active) !== target || (active === target && stateOf(target).field)))
    focusQuietly(target, reason);
  else if (!target && ownerOf(active)) HTMLElement.prototype.blur.call(active);
}

/** Makes a widget the application's focus widget, and tells everybody. */
export function moveFocus(widget: QWidget | null, reason: Qt.FocusReason, withDom = true): void {
  const old = input.focusWidget;
  waiting = undefined;
  if (widget === old) return;
  if (widget?.isHidden()) return void (waiting = new WeakRef(widget));
  input.focusWidget = widget;
  old?.requestUpdate();
  widget?.requestUpdate();
  if (withDom) syncDomFocus(reason);
  sendFocusEvent(old, EventType.FocusOut, reason);
  if (input.focusWidget === widget) sendFocusEvent(widget, EventType.FocusIn, reason);
  (loop.application as QApplication | null)?.focusChanged.emit(old, input.focusWidget);
}

export function focusIfWaiting(widget: QWidget): void {
  if (waiting?.deref() === widget) widget.setFocus();
}

/** Records in the widget's ancestors that it is the one to have their focus. */
export function rememberFocus(widget: QWidget): void {
  const hidden = widget.isHidden();
  for (let each: QWidget | null = widget; each && (!hidden || each.isHidden()); each = parentInWindow(each)) {
    stateOf(each).focusChild = widget;
    stateOf(each).nativeFocus = undefined;
  }
}

export function setFocus(widget: QWidget, reason: Qt.FocusReason, withDom = true): void {
  // While a parent is being disabled, a child that has not heard of it yet still takes the focus, as in Qt.
  if (!stateOf(widget).live) return;
  const target = deepestProxy(widget);
  if (input.focusWidget === target) return withDom ? syncDomFocus(reason) : undefined;
  // The page and the windows embedded in it share the focus freely. A floating window has to be activated.
  const { activeWindow } = input;
  if (stateOf(target).shown && !floats(topOf(target))) {
    if (!activeWindow || !floats(activeWindow)) activate(windowOf(target), false);
    else if (!windowOf(target)) rememberPageFocus(target);
  }
  const isActive = target.isActiveWindow;
  if (isActive && input.focusWidget) send(input.focusWidget, new QEvent(EventType.FocusAboutToChange));
  rememberFocus(target);
  if (isActive) moveFocus(target, reason, withDom);
}

/** Makes the ancestors forget the widget, starting from `from`. */
export function forgetFocus(widget: QWidget, from: QWidget | null = widget): void {
  for (let each = from; each; each = parentInWindow(each)) {
    if (stateOf(each).focusChild === widget) stateOf(each).focusChild = null;
  }
}

export function clearFocus(widget: QWidget): void {
  const had = widget.hasFocus();
  if (had) send(widget, new QEvent(EventType.FocusAboutToChange));
  forgetFocus(widget);
  if (had) moveFocus(null, Qt.FocusReason.OtherFocusReason);
}

/** Follows the DOM's focus to where the browser or the page has put it. */
function follow(element: Element | null): void {
  const { focusWidget, activeWindow, popups, tab } = input;
  const owner = ownerOf(element);
  if (owner && (owner === focusWidget || (!focusWidget && owner === activeWindow) || popups.includes(owner))) return;
  if (!element || element.localName === 'body') {
    if (focusWidget?.visible && !popups.length) moveFocus(null, Qt.FocusReason.OtherFocusReason, false);
    return;
  }
  const window = windowOf(element);
  if (!popups.includes(window!)) {
    if (blockerOf(window)) return activeWindow ? syncDomFocus() : activate(blockerOf(window));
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
  if (window) stateOf(window).nativeFocus = new WeakRef(element as HTMLElement);
}

/** A move within one shadow root never reaches the document, so each root that the focus enters gets listeners too. */
function listen(root: EventTarget, signal?: AbortSignal): void {
  root.addEventListener('focusin', onFocusIn, { capture: true, signal });
  root.addEventListener('focusout', onFocusOut, { capture: true, signal });
}

function onFocusIn(event: Event): void {
  for (const each of event.composedPath()) if ((each as Node).nodeType === Node.DOCUMENT_FRAGMENT_NODE) listen(each);
  if (!quiet) follow(deepActiveElement((event.target as Node).ownerDocument ?? document));
}

function onFocusOut(event: Event): void {
  if (!quiet && event.composedPath().some(isWidget)) post(() => follow(deepActiveElement()));
}

/** While the page is in the background, its focus widget is told so but keeps its place. */
export function watchFocus(document: Document, signal: AbortSignal): void {
  let away = false;
  const tell = (type: number): void => sendFocusEvent(input.focusWidget, type, Qt.FocusReason.ActiveWindowFocusReason);
  listen(document, signal);
  document.defaultView?.addEventListener('blur', () => ((away = true), tell(EventType.FocusOut)), { signal });
  document.defaultView?.addEventListener('focus', () => (away && tell(EventType.FocusIn), (away = false)), { signal });
}
