// Closing a widget, which may ask first.
import { loop, send } from '../../core/event-loop.js';
import * as Qt from '../../core/qt.js';
import type { QApplication } from '../../dispatch/application.js';
import { QCloseEvent } from '../../dispatch/events/widget-events.js';
import { isFloating, isPopup, isWidget, isWindow, parentOf, windowType } from '../../dispatch/state/widget-tree.js';
import { openWindows } from '../../dispatch/state/window-state.js';
import { report } from '../../util/errors.js';
import type { QWidget } from '../widget.js';

/** The windows that have closed, and have not been shown since. */
const closed = new WeakSet<QWidget>();
/** The widgets whose `closeEvent()` is under way, with what a second `close()` answers. */
const closing = new WeakMap<QWidget, boolean | Promise<boolean>>();

/** Asks a widget whether it may close, and closes it if so. It is asked only once at a time. */
export function closeWidget(widget: QWidget): boolean | Promise<boolean> {
  if (closing.has(widget)) return closing.get(widget)!;
  if (closed.has(widget) && widget.isHidden()) return true;
  const event = new QCloseEvent();
  const wasVisible = widget.visible;
  const settle = (answered: boolean): boolean => {
    closing.delete(widget);
    if (answered && event.isAccepted()) closeWithoutAsking(widget, wasVisible);
    return answered && event.isAccepted();
  };
  closing.set(widget, true);
  const answered = send(widget, event);
  const answer = event._answer;
  if (!(answer instanceof Promise)) return settle(answered);
  const pending = answer.then(
    () => settle(true),
    (error) => (report(error), settle(false)),
  );
  closing.set(widget, pending);
  return pending;
}

/** Closes a widget without asking. Inside `close()` it only hides it, and leaves the rest to that. */
export function closeWithoutAsking(widget: QWidget, wasVisible = widget.visible): void {
  widget.hide();
  if (closing.has(widget)) return;
  if (widget.testAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)) widget.deleteLater();
  if (!wasVisible) return;
  if (isFloating(widget) && !isPopup(widget)) closed.add(widget);
  const others = [...openWindows(), ...document.querySelectorAll<QWidget>(':state(top)')];
  if (isPrimary(widget) && !others.some((each) => isWidget(each) && each.visible && isPrimary(each))) {
    (loop.application as QApplication | null)?.lastWindowClosed.emit();
  }
}

/** Whether it is a window that keeps an application open. */
function isPrimary(widget: QWidget): boolean {
  return isWindow(widget) && !parentOf(widget) && windowType(widget) <= Qt.WindowType.Dialog;
}

/** Runs when a window is shown, which can then be closed again. */
export function forgetClosed(window: QWidget): void {
  closed.delete(window);
}
