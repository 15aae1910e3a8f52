// Floating windows and popups: putting them above the page, stacking them and taking them down.
import { report } from '../../core/errors.js';
import { loop, send } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import { adopt } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import type { QApplication } from '../../dispatch/application.js';
import { input } from '../../dispatch/input-state.js';
import { QCloseEvent } from '../../dispatch/widget-events.js';
import {
  deepActiveElement,
  floats,
  isWidget,
  isWindow,
  parentOf,
  windowOf,
  windowType,
} from '../../dispatch/widget-tree.js';
import { activate, deactivate } from './activation.js';
import { focusQuietly, moveFocus, sendFocusEvent, syncDomFocus } from './focus.js';
import { boxOf } from './geometry.js';
import { setState, stateOf } from './state.js';
import type { QWidget } from './widget.js';

const POPUP = Qt.FocusReason.PopupFocusReason;
/** The room that a title bar needs above a window, and the step between stacked windows. */
const TITLE = 36;

/** What had the focus when the first popup opened. */
let beforePopups: WeakRef<HTMLElement> | undefined;

/** The windows that have closed, and have not been shown since. */
const closed = new WeakSet<QWidget>();
/** The widgets whose `closeEvent()` is under way, with what a second `close()` answers. */
const closing = new WeakMap<QWidget, boolean | Promise<boolean>>();

/** Set once the frame has loaded. It runs when a window or a popup has come or gone, before the focus moves. */
export const windowWatch: { changed?: () => void } = {};

export function isPopup(widget: QWidget): boolean {
  return windowType(widget) === Qt.WindowType.Popup;
}

function isFramed(window: QWidget): boolean {
  return (
    !isPopup(window) &&
    windowType(window) !== Qt.WindowType.ToolTip &&
    !(window.windowFlags() & Qt.WindowType.FramelessWindowHint)
  );
}

/** Puts a window into the browser's top layer. One that is not in the document goes to the end of it. */
export function lift(window: QWidget): void {
  const state = stateOf(window);
  closed.delete(window);
  if (!window.isConnected) {
    adopt(window, parentOf(window), true);
    // Everything outside a modal <dialog> is inert.
    const perch = (state.perch = [...document.querySelectorAll('dialog:modal')].at(-1) ?? document.body);
    state.lifted = true;
    perch.append(window);
  }
  state.perch = window.parentNode;
  window.popover = 'manual';
  window.showPopover();
  setState(window, 'floating', true);
  setState(window, 'framed', isFramed(window));
  if (!isFramed(window) && !state.modality) return;
  import('./window-frame.js').then(({ addFrame }) => addFrame(window), report);
}

/** Over its parent; else in the middle, or beside the other windows, or failing that a step below them. */
function position(window: QWidget): void {
  const state = stateOf(window);
  if (!state.size && isFramed(window)) window._css('width', `${Math.max(boxOf(window).width, 220)}px`);
  if (state.position) return;
  const { width, height } = boxOf(window);
  const parent = windowOf(parentOf(window));
  const over = parent?.visible ? boxOf(parent) : new DOMRect(0, 0, innerWidth, innerHeight);
  let x = over.x + (over.width - width) / 2;
  let y = over.y + (over.height - height) * 0.4;
  const others = parentOf(window) || state.modality ? [] : input.windows.map(boxOf);
  if (others.length) {
    const beside = Math.max(...others.map((box) => box.right)) + TITLE;
    const last = others.at(-1)!;
    [x, y] = beside + width < innerWidth ? [beside, last.y] : [last.x + TITLE, last.y + TITLE];
  }
  window.move(Math.max(0, Math.min(x, innerWidth - width)), Math.max(TITLE, Math.min(y, innerHeight - height)));
}

/** Gives a window that has just been shown its place on the screen and its share of the input. */
export function open(window: QWidget): void {
  position(window);
  if (isPopup(window)) {
    if (input.popups.push(window) === 1)
      beforePopups = new WeakRef(input.focusWidget ?? (deepActiveElement() as HTMLElement));
    windowWatch.changed?.();
    const child = window.focusWidget();
    if (child) child.setFocus(POPUP);
    else if (input.popups.length === 1) sendFocusEvent(input.focusWidget, EventType.FocusOut, POPUP);
  } else if (windowType(window) !== Qt.WindowType.ToolTip) {
    input.windows.push(window);
    windowWatch.changed?.();
    if (!window.testAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating)) activate(window);
  }
}

/** Shortcuts work in the topmost popup, else in the active window. A tool window keeps its parent's working too. */
export function rests(window: QWidget | null): boolean {
  const active = input.popups.findLast((popup) => !stateOf(popup).keepsShortcuts) ?? input.activeWindow;
  return window !== active && !isToolOf(active, window);
}

export function isToolOf(tool: QWidget | null, window: QWidget | null): boolean {
  const parent = tool && windowType(tool) === Qt.WindowType.Tool && parentOf(tool);
  return !!parent && windowOf(parent) === window;
}

/** Takes the input away from a window that is about to be hidden. */
export function withdraw(window: QWidget): void {
  input.windows = input.windows.filter((each) => each !== window);
  windowWatch.changed?.();
  if (!input.popups.includes(window)) return deactivate(window);
  input.popups = input.popups.filter((each) => each !== window);
  const outer = input.popups.at(-1);
  const before = beforePopups?.deref();
  const next = outer ? outer.focusWidget() : isWidget(before) ? (input.activeWindow?.focusWidget() ?? before) : null;
  if (next && next !== input.focusWidget) next.setFocus(POPUP);
  else if (!outer) sendFocusEvent(next, EventType.FocusIn, POPUP);
  if (input.focusWidget && windowOf(input.focusWidget) === window) moveFocus(null, POPUP);
  if (outer || input.focusWidget) syncDomFocus(POPUP);
  else if (before) focusQuietly(before);
}

/** Takes a window out of the top layer, and out of the document if `lift()` put it there. */
export function lower(window: QWidget): void {
  const state = stateOf(window);
  const added = state.lifted && window.parentNode === state.perch;
  state.perch = null;
  state.lifted = false;
  window.popover = null;
  setState(window, 'floating', false);
  setState(window, 'framed', false);
  if (added) window.remove();
}

/** Brings a floating window to the front, with the windows that it owns above it. */
export function raise(window: QWidget): void {
  const owned = input.windows.filter((each) => {
    for (let parent: QWidget | null = each; parent; parent = parentOf(parent)) if (parent === window) return true;
    return false;
  });
  restack([...input.windows.filter((each) => !owned.includes(each)), ...owned]);
}

export function restack(order: QWidget[]): void {
  const staysOnTop = (window: QWidget): boolean =>
    !!(window.windowFlags() & Qt.WindowType.WindowStaysOnTopHint) && !order.some((each) => each.modal);
  order = [...order.filter((each) => !staysOnTop(each)), ...order.filter(staysOnTop)];
  const first = order.findIndex((each, index) => each !== input.windows[index]);
  input.windows = order;
  for (const window of first < 0 ? [] : [...order.slice(first), ...input.popups]) {
    window.hidePopover();
    window.showPopover();
  }
}

/** Asks a widget whether it may close, and closes it if so. It is asked only once at a time. */
export function close(widget: QWidget): boolean | Promise<boolean> {
  if (closing.has(widget)) return closing.get(widget)!;
  if (closed.has(widget) && widget.isHidden()) return true;
  const event = new QCloseEvent();
  const wasVisible = widget.visible;
  const settle = (answered: boolean): boolean => {
    closing.delete(widget);
    if (answered && event.isAccepted()) shut(widget, wasVisible);
    return answered && event.isAccepted();
  };
  closing.set(widget, true);
  const answered = send(widget, event);
  if (!(event._answer instanceof Promise)) return settle(answered);
  const pending = event._answer.then(
    () => settle(true),
    (error) => (report(error), settle(false)),
  );
  closing.set(widget, pending);
  return pending;
}

/** Closes a widget without asking. Inside `close()` it only hides it, and leaves the rest to that. */
export function shut(widget: QWidget, wasVisible = widget.visible): void {
  widget.hide();
  if (closing.has(widget)) return;
  if (widget.testAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)) widget.deleteLater();
  if (!wasVisible) return;
  if (floats(widget) && !isPopup(widget)) closed.add(widget);
  const others = [...input.windows, ...document.querySelectorAll<QWidget>(':state(top)')];
  if (isPrimary(widget) && !others.some((each) => isWidget(each) && each.visible && isPrimary(each))) {
    (loop.application as QApplication | null)?.lastWindowClosed.emit();
  }
}

/** Whether it is a window that keeps an application open. */
function isPrimary(widget: QWidget): boolean {
  return isWindow(widget) && !parentOf(widget) && windowType(widget) <= Qt.WindowType.Dialog;
}
