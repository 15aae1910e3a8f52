// Showing and hiding, and how that reaches the children.
import { EventType } from '../../core/event-type.js';
import * as Qt from '../../core/qt.js';
import { QHideEvent, QShowEvent } from '../../dispatch/events/widget-events.js';
import { focusWidget } from '../../dispatch/state/focus-state.js';
import { isFloating, isWidget, isWithin, parentInWindow } from '../../dispatch/state/widget-tree.js';
import { setCustomState } from '../element/host.js';
import { focusIfWaiting, moveFocus } from '../focus/focus-widget.js';
import { forgetPointer } from '../pointer/pointer.js';
import { stateOf } from '../state.js';
import type { QWidget } from '../widget.js';
import { deactivate } from '../windows/activation.js';
import { enterTopLayer, keepInPage, leaveTopLayer, releaseInput, takeInput } from '../windows/windows.js';
import { matchesSelector } from '../../util/dom.js';
import { childWidgets } from './children.js';
import { notifyWidget } from './notify.js';

export function isHidden(widget: QWidget): boolean {
  const { hidden, awaitsShow, anchorNode } = stateOf(widget);
  return hidden || awaitsShow || (isFloating(widget) && !anchorNode);
}

export function isShown(widget: QWidget): boolean {
  return stateOf(widget).shown;
}

function innerWidgets(widget: QWidget): QWidget[] {
  return childWidgets(widget).filter((child) => !isFloating(child));
}

function showTree(widget: QWidget): void {
  const state = stateOf(widget);
  state.shown = true;
  for (const child of innerWidgets(widget)) {
    if (stateOf(child).shown || isHidden(child)) continue;
    const isFirst = !stateOf(child).shownUnderThisParent;
    showTree(child);
    if (isFirst) notifyWidget(child, EventType.ShowToParent);
  }
  state.shownUnderThisParent = true;
  notifyWidget(widget, new QShowEvent());
  focusIfWaiting(widget);
}

function hideChildren(widget: QWidget): void {
  forgetPointer(widget);
  for (const child of innerWidgets(widget)) {
    if (!stateOf(child).shown) continue;
    stateOf(child).shown = false;
    hideChildren(child);
    notifyWidget(child, new QHideEvent());
  }
}

/** Brings a widget and its children in line with their own wishes and their place. */
export function refreshShown(widget: QWidget): void {
  const state = stateOf(widget);
  const parent = parentInWindow(widget);
  const shown = !isHidden(widget) && (parent ? stateOf(parent).shown : widget.isConnected);
  setCustomState(
    widget,
    'hidden',
    state.hidden || state.awaitsShow || (state.windowFlags & Qt.WindowType.Window && !state.anchorNode),
  );
  setCustomState(widget, 'top', !parent && widget.isConnected);
  if (shown === state.shown) return;
  if (shown) return showTree(widget);
  state.shown = false;
  notifyWidget(widget, new QHideEvent());
  hideChildren(widget);
  deactivate(widget);
  if (!isWithin(focusWidget(), widget)) return;
  if (widget.isConnected) widget.focusNextPrevChild(true);
  else moveFocus(null, Qt.FocusReason.OtherFocusReason);
}

/** Takes a floating window off the screen. */
export function hideWindow(window: QWidget): void {
  const state = stateOf(window);
  if (!state.anchorNode) return;
  releaseInput(window);
  leaveTopLayer(window);
  refreshShown(window);
}

/** The windows that were made visible before the page had put them in their place, as a framework does. */
const unplaced = new WeakSet<QWidget>();

export function showOncePlaced(widget: QWidget): void {
  if (isFloating(widget)) unplaced.add(widget);
  reshowInPlace(widget);
}

/** Runs when a widget is connected. Moving a window takes it out of the top layer. */
export function reshowInPlace(window: QWidget): void {
  if (!unplaced.has(window)) return;
  queueMicrotask(() => {
    if (!window.isConnected || matchesSelector(window, ':popover-open') || !unplaced.delete(window)) return;
    keepInPage(window);
    hideWindow(window);
    window.setVisible(true);
  });
}

export function setVisible(widget: QWidget, visible: boolean): void {
  const state = stateOf(widget);
  const changes = isHidden(widget) === visible;
  const isNews = changes || !(state.hidden || state.shownUnderThisParent);
  state.hidden = !visible;
  if (!visible) unplaced.delete(widget);
  state.shownUnderThisParent ||= visible;
  state.awaitsShow = false;
  if (visible) widget.removeAttribute('hidden');
  if (!visible) hideWindow(widget);
  else if (changes && isFloating(widget)) enterTopLayer(widget);
  refreshShown(widget);
  if (changes) widget.updateGeometry();
  if (isNews) notifyWidget(widget, visible ? EventType.ShowToParent : EventType.HideToParent);
  if (changes && visible && state.anchorNode) takeInput(widget);
}

/** Takes a widget off the screen before it gets another parent. */
export function hideForMove(widget: QWidget): void {
  const wasHidden = isHidden(widget);
  hideWindow(widget);
  setAwaitsShow(widget, true);
  refreshShown(widget);
  stateOf(widget).shownUnderThisParent = false;
  if (!wasHidden) notifyWidget(widget, EventType.HideToParent);
}

/** The caller follows it with `refreshShown()`. */
export function setAwaitsShow(widget: QWidget, awaits: boolean): void {
  stateOf(widget).awaitsShow = awaits;
}

/** Keeps a child off the screen for its container's reasons, and leaves its own `hidden` alone. */
export function conceal(child: Element, concealed: boolean): void {
  if (!isWidget(child)) return;
  setAwaitsShow(child, concealed);
  refreshShown(child);
}

/** Makes the next `show()` send ShowToParent, though the widget has been shown along with its parent. */
export function announceNextShow(widget: QWidget): void {
  stateOf(widget).shownUnderThisParent = false;
}
