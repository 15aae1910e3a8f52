// Moving a widget to another parent, by code or by the DOM.
import { applyGeometry } from '../geometry/geometry.js';
import { EventType } from '../../core/event-type.js';
import { dataOf } from '../../core/object-data.js';
import { adopt, announceChild, checkParent } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import { focusWidget } from '../../dispatch/state/focus-state.js';
import { isFloating, parentOf, topOf, widgetAt } from '../../dispatch/state/widget-tree.js';
import { insertNode, removeElement } from '../../util/dom.js';
import { syncDomFocus } from '../focus/dom-focus.js';
import { recordPlacement } from '../focus/focus-chain.js';
import { forgetFocus, moveFocus, releaseGrab, rememberFocus } from '../focus/focus-widget.js';
import { isUnderConstruction, stateOf } from '../state.js';
import type { QWidget } from '../widget.js';
import { refreshEnabled } from './enabled.js';
import { notifyWidget } from './notify.js';
import { refreshOverlay } from './overlay.js';
import { hideForMove, hideWindow, refreshShown, setAwaitsShow } from './visibility.js';
import { onItemLeft, staging } from '../geometry/layout-managers.js';

export interface Destination {
  /** The window type and hints that the widget will have. */
  flags?: number;
  /** The node to stand in front of; the end by default. */
  before?: Node | null;
  /** Whether a layout or container takes charge of it, so that it needs no `show()`. */
  managed?: boolean;
}

/** The widget whose DOM move is `reparent()`'s own. */
let moving: QWidget | undefined;

/** The widget that is being rendered, and its parts that have left the document meanwhile. */
let inTransit: { host: QWidget; parts: QWidget[] } | undefined;

/** A template takes a part to its place through a detached fragment, which the part is not to notice. */
export function renderAround(host: QWidget, render: () => void): void {
  const outer = inTransit;
  const { parts } = (inTransit = { host, parts: [] });
  try {
    render();
  } finally {
    inTransit = outer;
  }
  parts.forEach(followDom);
}

/** Puts a widget into a node: a widget, a layout, a shadow root or a plain element. A window stays out of the DOM. */
export function reparent(
  widget: QWidget,
  node: Node | null,
  { flags = 0, before = null, managed }: Destination = {},
): void {
  const state = stateOf(widget);
  const old = parentOf(widget);
  const parent = widgetAt(node);
  const isNew = isUnderConstruction(widget);
  const moves = parent !== old || flags !== state.windowFlags || !node || !!state.anchorNode;
  checkParent(widget, parent);
  if (moves && !isNew) {
    notifyWidget(widget, EventType.ParentAboutToChange);
    hideForMove(widget);
    leaveFocus(widget);
  }
  const isWindow = flags & Qt.WindowType.Window;
  state.windowFlags = flags;
  if (moves || managed)
    setAwaitsShow(widget, !managed && !isWindow && !!parent && stateOf(parent).shown && isFloating(topOf(parent)));
  adopt(widget, isWindow ? parent : null, true);
  const from = widget.parentNode;
  moving = widget;
  if (node && !isWindow) insertNode(node, widget, before);
  else removeElement(widget);
  moving = undefined;
  if (from !== widget.parentNode) onItemLeft.get(from!)?.(widget);
  refreshOverlay(widget);
  if (moves) settle(widget, old);
  else refreshShown(widget);
  if (isNew && widget.isConnected) widget._connect();
}

/** Makes a child a window, or the reverse, and leaves it where it is in the DOM. It is then off the screen until shown. */
export function setFlagsInPlace(widget: QWidget, flags: number): void {
  leaveFocus(widget);
  hideForMove(widget);
  stateOf(widget).windowFlags = flags;
  applyGeometry(widget);
}

/** Takes the focus out of a widget that leaves its window. It keeps its own memory of it. */
function leaveFocus(widget: QWidget): void {
  const { focusChild } = stateOf(widget);
  if (!focusChild) return;
  forgetFocus(focusChild, parentOf(widget));
  if (focusWidget() === focusChild) moveFocus(null, Qt.FocusReason.OtherFocusReason);
}

/** Finishes a move by code, once the DOM has the widget under its new parent. */
export function settle(widget: QWidget, old: QWidget | null): void {
  const parent = parentOf(widget);
  const { focusChild } = stateOf(widget);
  stateOf(widget).knownParent = parent;
  if (parent) recordPlacement(widget, parent);
  if (parent && focusChild && !isFloating(widget) && !topOf(parent).focusWidget()) rememberFocus(focusChild);
  if (parent !== old) {
    announceChild(old, EventType.ChildRemoved, widget);
    announceChild(parent, EventType.ChildAdded, widget);
  }
  refreshEnabled(widget);
  refreshShown(widget);
  if (!isUnderConstruction(widget)) notifyWidget(widget, EventType.ParentChange);
}

/** Catches up with a move that the DOM made. */
export function followDom(widget: QWidget): void {
  const state = stateOf(widget);
  if (moving === widget || (staging.isOn && !widgetAt(widget.parentNode))) return;
  refreshOverlay(widget);
  if (!widget.isConnected && inTransit?.host === state.knownParent) return void inTransit.parts.push(widget);
  if (state.anchorNode && !(widget.isConnected && widget.parentNode === state.anchorNode)) hideWindow(widget);
  if (widget.parentNode && !state.appended && dataOf(widget).parent) adopt(widget, null, true);
  const parent = parentOf(widget);
  const known = state.knownParent;
  state.knownParent = parent;
  if (parent !== known) {
    setAwaitsShow(widget, false);
    if (state.focusChild) forgetFocus(state.focusChild, known);
    announceChild(known, EventType.ChildRemoved, widget);
    announceChild(parent, EventType.ChildAdded, widget);
    notifyWidget(widget, EventType.ParentChange);
  }
  refreshEnabled(widget);
  refreshShown(widget);
  if (!widget.isConnected) releaseGrab(widget);
}

/** Gives the DOM's focus back to a widget that lost it by being moved. */
export function keepFocus(widget: QWidget): void {
  if (focusWidget() === widget && widget.isConnected) syncDomFocus();
}
