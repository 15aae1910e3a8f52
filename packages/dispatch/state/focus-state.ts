// Which widget has the keyboard. The kernel's focus modules set it.
import type { Widget } from './widget-tree.js';
import { activePopup, activeWindow } from './window-state.js';

let focused: Widget | null = null;
let grabber: Widget | null = null;

export function focusWidget(): Widget | null {
  return focused;
}

export function setFocusWidget(widget: Widget | null): void {
  focused = widget;
}

export function keyboardGrabber(): Widget | null {
  return grabber;
}

export function setKeyboardGrabber(widget: Widget | null): void {
  grabber = widget;
}

/** The widget that a key is for. `fallback` comes before the active window. */
export function keyReceiver(fallback?: Widget | null): Widget | null {
  const popup = activePopup();
  return grabber ?? popup?.focusWidget() ?? popup ?? focused ?? fallback ?? activeWindow();
}
