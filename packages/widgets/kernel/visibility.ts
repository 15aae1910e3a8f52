// Showing, hiding, enabling and disabling, and how those reach the children.
import { post, send } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import { QEvent } from '../../core/event.js';
import { propertyWatch } from '../../core/object-data.js';
import * as Qt from '../../core/qt.js';
import { input } from '../../dispatch/input-state.js';
import { QHideEvent, QShowEvent } from '../../dispatch/widget-events.js';
import { floats, isWithin, parentInWindow, parentOf } from '../../dispatch/widget-tree.js';
import { deactivate } from './activation.js';
import { childWidgets } from './children.js';
import { underConstruction } from './define.js';
import { clearFocus, focusIfWaiting, moveFocus } from './focus.js';
import { forgetPointer } from './pointer.js';
import { setState, stateOf } from './state.js';
import type { QWidget } from './widget.js';
import { lift, lower, open, withdraw } from './windows.js';

/** Sends a widget an event. One that is still in its constructor gets it afterwards. */
export function tell(widget: QWidget, event: QEvent | number): void {
  const deliver = (): boolean => send(widget, typeof event === 'number' ? new QEvent(event) : event);
  propertyWatch.changed?.(widget);
  if (underConstruction.element === widget) post(deliver, widget);
  else deliver();
}

export function isHidden(widget: QWidget): boolean {
  const { hidden, awaitsShow, perch } = stateOf(widget);
  return hidden || awaitsShow || (floats(widget) && !perch);
}

function innerWidgets(widget: QWidget): QWidget[] {
  return childWidgets(widget).filter((child) => !floats(child));
}

function showTree(widget: QWidget): void {
  const state = stateOf(widget);
  state.shown = true;
  for (const child of innerWidgets(widget)) {
    if (stateOf(child).shown || isHidden(child)) continue;
    const isFirst = !stateOf(child).everShown;
    showTree(child);
    if (isFirst) tell(child, EventType.ShowToParent);
  }
  state.everShown = true;
  tell(widget, new QShowEvent());
  focusIfWaiting(widget);
}

function hideChildren(widget: QWidget): void {
  forgetPointer(widget);
  for (const child of innerWidgets(widget)) {
    if (!stateOf(child).shown) continue;
    stateOf(child).shown = false;
    hideChildren(child);
    tell(child, new QHideEvent());
  }
}

/** Brings a widget and its children in line with their own wishes and their place. */
export function refreshShown(widget: QWidget): void {
  const state = stateOf(widget);
  const parent = parentInWindow(widget);
  const shown = !isHidden(widget) && (parent ? stateOf(parent).shown : widget.isConnected);
  setState(
    widget,
    'hidden',
    state.hidden || state.awaitsShow || (state.windowFlags & Qt.WindowType.Window && !state.perch),
  );
  setState(widget, 'top', !parent && widget.isConnected);
  if (shown === state.shown) return;
  if (shown) return showTree(widget);
  state.shown = false;
  tell(widget, new QHideEvent());
  hideChildren(widget);
  deactivate(widget);
  if (!isWithin(input.focusWidget, widget)) return;
  if (widget.isConnected) widget.focusNextPrevChild(true);
  else moveFocus(null, Qt.FocusReason.OtherFocusReason);
}

/** Takes a floating window down. */
export function takeDown(window: QWidget): void {
  const state = stateOf(window);
  if (!state.perch) return;
  withdraw(window);
  lower(window);
  refreshShown(window);
}

export function setVisible(widget: QWidget, visible: boolean): void {
  const state = stateOf(widget);
  const changes = isHidden(widget) === visible;
  const isNews = changes || !(state.hidden || state.everShown);
  state.hidden = !visible;
  state.everShown ||= visible;
  state.awaitsShow = false;
  if (visible) widget.removeAttribute('hidden');
  if (!visible) takeDown(widget);
  else if (changes && floats(widget)) lift(widget);
  refreshShown(widget);
  if (changes) widget.updateGeometry();
  if (isNews) tell(widget, visible ? EventType.ShowToParent : EventType.HideToParent);
  if (changes && visible && state.perch) open(widget);
}

function isDisabled(widget: QWidget): boolean {
  const { disabled, barred, switchedOff } = stateOf(widget);
  return disabled || barred || switchedOff;
}

/** Whether it would be enabled if `ancestor` were. */
export function isEnabledTo(widget: QWidget | null, ancestor: QWidget | null): boolean {
  for (; widget && widget !== ancestor; widget = parentOf(widget)) {
    if (isDisabled(widget)) return false;
  }
  return true;
}

export function refreshEnabled(widget: QWidget): void {
  const state = stateOf(widget);
  const parent = parentOf(widget);
  const parentIsLive = !parent || stateOf(parent).live;
  const live = parentIsLive && !isDisabled(widget);
  if (live === state.live) return;
  state.live = live;
  setState(widget, 'disabled', !live);
  if (!live && widget.window().focusWidget() === widget && !(parentIsLive && widget.focusNextPrevChild(true)))
    clearFocus(widget);
  childWidgets(widget).forEach(refreshEnabled);
  widget._changed();
  tell(widget, EventType.EnabledChange);
}
