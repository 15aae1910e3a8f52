// Which widget has the focus, and which one each of its ancestors remembers.
import { loop, send } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import { QEvent } from '../../core/event.js';
import * as Qt from '../../core/qt.js';
import type { QApplication } from '../../dispatch/application.js';
import { QFocusEvent } from '../../dispatch/events/widget-events.js';
import { focusWidget, keyboardGrabber, setFocusWidget, setKeyboardGrabber } from '../../dispatch/state/focus-state.js';
import { parentInWindow } from '../../dispatch/state/widget-tree.js';
import type { FormControl } from '../forms/form-control.js';
import { leftWith } from '../forms/touched.js';
import { stateOf } from '../state.js';
import type { QWidget } from '../widget.js';
import { syncDomFocus } from './dom-focus.js';

/** A hidden widget that was given the focus, and gets it when shown. */
let waiting: WeakRef<QWidget> | undefined;

export function deepestProxy(widget: QWidget): QWidget {
  for (let proxy; (proxy = stateOf(widget).focusProxy);) widget = proxy;
  return widget;
}

export function sendFocusEvent(widget: QWidget | null, type: number, reason: Qt.FocusReason): void {
  if (widget) send(widget, new QFocusEvent(type, reason));
}

/** Makes a widget the application's focus widget, and tells everybody. */
export function moveFocus(widget: QWidget | null, reason: Qt.FocusReason, withDom = true): void {
  const old = focusWidget();
  waiting = undefined;
  if (widget === old) return;
  if (widget?.isHidden()) return void (waiting = new WeakRef(widget));
  setFocusWidget(widget);
  old?.requestUpdate();
  widget?.requestUpdate();
  if (withDom) syncDomFocus(reason);
  sendFocusEvent(old, EventType.FocusOut, reason);
  // The reasons up to Backtab are the mouse and the Tab key, but hiding or disabling a widget counts as Tab too.
  const isUsers =
    !withDom || reason <= Qt.FocusReason.BacktabFocusReason || reason === Qt.FocusReason.ShortcutFocusReason;
  if (isUsers && old?.visible && old.enabled) leftWith.set(old, (old as Partial<FormControl>).formValueCallback?.());
  if (focusWidget() === widget) sendFocusEvent(widget, EventType.FocusIn, reason);
  (loop.application as QApplication | null)?.focusChanged.emit(old, focusWidget());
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

/** Records that a native control is the one to have a window's focus. */
export function rememberNativeFocus(window: QWidget, element: HTMLElement): void {
  stateOf(window).nativeFocus = new WeakRef(element);
}

export function grab(widget: QWidget): void {
  setKeyboardGrabber(widget);
}

export function releaseGrab(widget: QWidget): void {
  if (keyboardGrabber() === widget) setKeyboardGrabber(null);
}
