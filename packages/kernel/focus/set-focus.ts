import { send } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import { QEvent } from '../../core/event.js';
import type * as Qt from '../../core/qt.js';
import { focusWidget } from '../../dispatch/state/focus-state.js';
import { isFloating, topOf, windowOf } from '../../dispatch/state/widget-tree.js';
import { activeWindow } from '../../dispatch/state/window-state.js';
import { stateOf } from '../state.js';
import type { QWidget } from '../widget.js';
import { activate, rememberPageFocus } from '../windows/activation.js';
import { syncDomFocus } from './dom-focus.js';
import { deepestProxy, moveFocus, rememberFocus } from './focus-widget.js';

/** Gives a widget the focus of its window, and the application's too where that window is or can become active. */
export function setFocus(widget: QWidget, reason: Qt.FocusReason, withDom = true): void {
  // While a parent is being disabled, a child that has not heard of it yet still takes the focus, as in Qt.
  if (!stateOf(widget).effectivelyEnabled) return;
  const target = deepestProxy(widget);
  if (focusWidget() === target) return withDom ? syncDomFocus(reason) : undefined;
  // The page and the windows embedded in it share the focus freely. A floating window has to be activated.
  const active = activeWindow();
  if (stateOf(target).shown && !isFloating(topOf(target))) {
    if (!active || !isFloating(active)) activate(windowOf(target), false);
    else if (!windowOf(target)) rememberPageFocus(target);
  }
  const isActive = target.isActiveWindow;
  const old = focusWidget();
  if (isActive && old) send(old, new QEvent(EventType.FocusAboutToChange));
  rememberFocus(target);
  if (isActive) moveFocus(target, reason, withDom);
}
