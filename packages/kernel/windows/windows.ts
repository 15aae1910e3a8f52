// Floating windows and popups: putting them above the page, and taking them off it.
import { EventType } from '../../core/event-type.js';
import { adopt } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import { focusWidget } from '../../dispatch/state/focus-state.js';
import { isPopup, isWidget, isWindow, parentOf, windowOf, windowType } from '../../dispatch/state/widget-tree.js';
import { activePopup, activeWindow, openPopups, openWindows } from '../../dispatch/state/window-state.js';
import { deepActiveElement, insertNode, removeElement } from '../../util/dom.js';
import { OnDemand } from '../../util/on-demand.js';
import { setCustomState, setHostStyle } from '../element/host.js';
import { focusQuietly, syncDomFocus } from '../focus/dom-focus.js';
import { moveFocus, sendFocusEvent } from '../focus/focus-widget.js';
import { zoomOf } from '../geometry/coordinates.js';
import { applyGeometry, measure } from '../geometry/geometry.js';
import { stateOf } from '../state.js';
import type { QWidget } from '../widget.js';
import { activate, deactivate } from './activation.js';
import { forgetClosed } from './closing.js';
import { watchIdleWindow } from './idle-window.js';
import { pushPopup, pushWindow, removeFromStack } from './stacking.js';

const POPUP = Qt.FocusReason.PopupFocusReason;
/** The room that a title bar needs above a window, and the step between stacked windows. */
const TITLE = 36;

/** What had the focus when the first popup opened. */
let beforePopups: WeakRef<HTMLElement> | undefined;

const frameModule = new OnDemand(() => import('./frame.js'));

function isFramed(window: QWidget): boolean {
  return (
    !isPopup(window) &&
    windowType(window) !== Qt.WindowType.ToolTip &&
    !(window.windowFlags() & Qt.WindowType.FramelessWindowHint)
  );
}

/** Puts a window into the browser's top layer. One that is not in the document goes to the end of it. */
export function enterTopLayer(window: QWidget): void {
  const state = stateOf(window);
  forgetClosed(window);
  if (!window.isConnected) {
    adopt(window, parentOf(window), true);
    // Everything outside a modal <dialog> is inert.
    const page = parentOf(window)?.isConnected ? parentOf(window)!.ownerDocument : document;
    const anchor = (state.anchorNode = [...page.querySelectorAll('dialog:modal')].at(-1) ?? page.body);
    state.appended = true;
    insertNode(anchor, window);
  }
  state.anchorNode = window.parentNode;
  window.popover = 'manual';
  window.showPopover();
  setCustomState(window, 'floating', true);
  setCustomState(window, 'framed', isFramed(window));
}

/** Puts a hidden window into another document, to be shown there. It keeps its parent, and leaves when it is hidden. */
export function moveWindowTo(window: QWidget, page: Document): void {
  adopt(window, parentOf(window), true);
  stateOf(window).appended = true;
  insertNode(page.body, window);
}

/** Over its parent; else in the middle, or beside the other windows, or failing that a step below them. */
function position(window: QWidget): void {
  const state = stateOf(window);
  if (!state.wantedSize && isFramed(window))
    setHostStyle(window, 'width', `${Math.max(measure(window).width / zoomOf(window), 220)}px`);
  // Only now is its zoom known.
  if (state.wantedPosition) return applyGeometry(window);
  const { width, height } = measure(window);
  const { innerWidth, innerHeight } = window.ownerDocument.defaultView!;
  const parent = windowOf(parentOf(window));
  const over = parent?.visible ? measure(parent) : new DOMRect(0, 0, innerWidth, innerHeight);
  let x = over.x + (over.width - width) / 2;
  let y = over.y + (over.height - height) * 0.4;
  const others = parentOf(window) || window.windowModality ? [] : openWindows().map(measure);
  if (others.length) {
    const beside = Math.max(...others.map((box) => box.right)) + TITLE;
    const last = others.at(-1)!;
    [x, y] = beside + width < innerWidth ? [beside, last.y] : [last.x + TITLE, last.y + TITLE];
  }
  window.move(
    Math.max(0, Math.min(x, innerWidth - width)),
    Math.max(TITLE * zoomOf(window), Math.min(y, innerHeight - height)),
  );
}

/** Runs when a widget's `windowState()` has changed. */
export function showWindowState(window: QWidget): void {
  if (isWindow(window)) frameModule.need(({ followState }) => followState(window));
}

/** Gives a window that has just been shown its place on the screen and its share of the input. */
export function takeInput(window: QWidget): void {
  position(window);
  if (isFramed(window) || window.windowModality) frameModule.need(({ addFrame }) => addFrame(window));
  if (isPopup(window)) {
    if (!activePopup()) beforePopups = new WeakRef(focusWidget() ?? (deepActiveElement() as HTMLElement));
    pushPopup(window);
    const child = window.focusWidget();
    if (child) child.setFocus(POPUP);
    else if (openPopups().length === 1) sendFocusEvent(focusWidget(), EventType.FocusOut, POPUP);
  } else if (windowType(window) !== Qt.WindowType.ToolTip) {
    pushWindow(window);
    if (window.windowState()) showWindowState(window);
    if (!window.testAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating)) activate(window);
  }
}

/** Takes the input away from a window that is about to be hidden. */
export function releaseInput(window: QWidget): void {
  const wasPopup = openPopups().includes(window);
  removeFromStack(window);
  if (!wasPopup) return deactivate(window);
  const outer = activePopup();
  const before = beforePopups?.deref();
  const next = outer ? outer.focusWidget() : isWidget(before) ? (activeWindow()?.focusWidget() ?? before) : null;
  if (next && next !== focusWidget()) next.setFocus(POPUP);
  else if (!outer) sendFocusEvent(next, EventType.FocusIn, POPUP);
  if (focusWidget() && windowOf(focusWidget()) === window) moveFocus(null, POPUP);
  if (outer || focusWidget()) syncDomFocus(POPUP);
  else if (before) focusQuietly(before);
}

/** Takes a window out of the top layer, and out of the document if it was only there to be shown. */
export function leaveTopLayer(window: QWidget): void {
  const state = stateOf(window);
  const added = state.appended && window.parentNode === state.anchorNode;
  state.anchorNode = null;
  state.appended = false;
  window.popover = null;
  setCustomState(window, 'floating', false);
  setCustomState(window, 'framed', false);
  if (added) removeElement(window);
}

/** Notes that the page has put a window where it is, so that it stays there when it is hidden. */
export function keepInPage(window: QWidget): void {
  stateOf(window).appended = false;
}

/** Makes a widget a window wherever no widget is above it, even inside the page. */
export function embedAsWindow(widget: QWidget): void {
  stateOf(widget).embedsAsWindow = true;
  watchIdleWindow(widget);
}

/** Lets the active window's shortcuts go on working while a popup is open. */
export function keepShortcutsUnder(popup: QWidget): void {
  stateOf(popup).keepsShortcuts = true;
}

/** Whether the window is in the document only because it is shown, and not because the page has put it there. */
export function isAppended(window: QWidget): boolean {
  return stateOf(window).appended;
}
