import { renderNow } from '../../core/pending-renders.js';
import * as Qt from '../../core/qt.js';
import { deepActiveElement } from '../../util/dom.js';
import { focusWidget } from '../state/focus-state.js';
import { isBehindNativeModal } from '../state/native-modals.js';
import { isWidget, isWithin, parentInWindow, stateOf, widgetAt, windowOfShown } from '../state/widget-tree.js';
import { blockerOf, shortcutsSuspended } from '../state/window-state.js';

/** Whether a shortcut that `element` owns may fire, given where the focus is. */
export function isInContext(element: Element, context: Qt.ShortcutContext): boolean {
  const widget = widgetAt(element);
  if (!element.isConnected || (widget && !(stateOf(widget).shown && stateOf(widget).effectivelyEnabled))) return false;
  if (isHiddenByPage(element)) return false;

  const window = widget && windowOfShown(widget);
  if (blockerOf(window) || isBehindNativeModal(element)) return false;
  if (context === Qt.ShortcutContext.ApplicationShortcut) return true;
  if (shortcutsSuspended(window)) return false;

  const focus = focusWidget() ?? deepActiveElement(element.ownerDocument);
  if (context === Qt.ShortcutContext.WindowShortcut) {
    // Inside a QMdiSubWindow, that counts as the window.
    let scope = widget;
    while (scope && (scope.windowFlags() & Qt.WindowType.WindowType_Mask) !== Qt.WindowType.SubWindow)
      scope = parentInWindow(scope);
    return !scope || isWithin(focus, scope);
  }
  // A window with no focus widget holds the DOM's focus, which does not count.
  if (isWidget(focus) && !focusWidget()) return false;
  return context === Qt.ShortcutContext.WidgetShortcut ? focus === element : isWithin(focus, element);
}

/** The page's own style can hide an element, unknown to the widgets. */
export function isHiddenByPage(element: Element): boolean {
  if (element === element.ownerDocument.body) return false;
  renderNow();
  return !element.checkVisibility() && getComputedStyle(element).display !== 'contents';
}
