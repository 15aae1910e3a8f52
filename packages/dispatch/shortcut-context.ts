import * as Qt from '../core/qt.js';
import { blockerOf, input } from './input-state.js';
import { deepActiveElement, isWidget, isWithin, stateOf, widgetAt, windowOf } from './widget-tree.js';

/** Whether a shortcut that `element` owns may fire, given where the focus is. */
export function isInContext(element: Element, context: Qt.ShortcutContext): boolean {
  const widget = widgetAt(element);
  if (!element.isConnected || (widget && !(stateOf(widget).shown && stateOf(widget).live))) return false;
  if (isHiddenByPage(element)) return false;

  const window = windowOf(widget);
  if (blockerOf(window)) return false;
  if (context === Qt.ShortcutContext.ApplicationShortcut) return true;
  if (input.rests?.(window)) return false;
  if (context === Qt.ShortcutContext.WindowShortcut) return true;

  const focus = input.focusWidget ?? deepActiveElement(element.ownerDocument);
  // A window with no focus widget holds the DOM's focus, which does not count.
  if (isWidget(focus) && !input.focusWidget) return false;
  return context === Qt.ShortcutContext.WidgetShortcut ? focus === element : isWithin(focus, element);
}

/** The page's own style can hide an element, unknown to the widgets. */
export function isHiddenByPage(element: Element): boolean {
  if (element === element.ownerDocument.body) return false;
  input.paint?.();
  return !element.checkVisibility() && getComputedStyle(element).display !== 'contents';
}
