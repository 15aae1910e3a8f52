// The way of the mouse and of touch, from the browser to the widgets and back.
import { runPosted, send } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import { QEvent } from '../../core/event.js';
import { QPoint } from '../../core/geometry.js';
import * as Qt from '../../core/qt.js';
import { notePointer } from '../../dispatch/cursor.js';
import { QTabletEvent } from '../../dispatch/events/tablet-event.js';
import { noteButtons } from '../../dispatch/state/pointer-state.js';
import { fromBrowser, isForBrowser } from '../../dispatch/events/input-event.js';
import { QHoverEvent } from '../../dispatch/events/paint-events.js';
import {
  QContextMenuEvent,
  QEnterEvent,
  QHelpEvent,
  QMouseEvent,
  type QPointerEvent,
  QWheelEvent,
} from '../../dispatch/events/pointer-events.js';
import { modifiersOf } from '../../dispatch/keys/key-translation.js';
import { focusWidget } from '../../dispatch/state/focus-state.js';
import { currentModifiers, forgetLastKey, lastKey, noteModifiers } from '../../dispatch/state/key-state.js';
import { isWidget, parentInWindow, topOf, widgetAt, windowOf } from '../../dispatch/state/widget-tree.js';
import { activePopup, blockerOf, openPopups } from '../../dispatch/state/window-state.js';
import { closestElement, isElement } from '../../util/dom.js';
import { stateOf } from '../state.js';
import type { QWidget } from '../widget.js';
import { activate } from '../windows/activation.js';

const TOOL_TIP_DELAY = 700;
const BUTTONS = [1, 4, 2, 8, 16];

/** The widget that gets the mouse until the last button is released. */
let pressed: QWidget | null = null;
/** Whether the next `click` comes of a press that the toolkit saw, and whether that press was kept from the page. */
let press: 'seen' | 'blocked' | undefined;
/** The widgets under the pointer, innermost first. */
let hovered: QWidget[] = [];
let lastPoint = new QPoint();
/** Where the pointer last was with a button down, until that is released. */
let held: { document: Document; point: QPoint; buttons: number } | undefined;
let menuKeyTaken = false;
let restTimer: ReturnType<typeof setTimeout> | undefined;

/**
 * Sees each DOM `click` on a widget, and returns true to keep it from the page. `byMouse` is false for a click that a
 * `<label>` or a script has made.
 */
export type ClickFilter<W extends QWidget = QWidget> = (this: W, click: MouseEvent, byMouse: boolean) => boolean;

/** Gives a widget its ClickFilter, in place of any that it had. */
export function setClickFilter<W extends QWidget>(widget: W, filter: ClickFilter<W>): void {
  stateOf(widget).clickFilter = filter as ClickFilter;
}

export function isHovered(widget: QWidget): boolean {
  return hovered.includes(widget);
}

export function forgetPointer(widget: QWidget): void {
  if (pressed === widget) pressed = null;
  if (penOwner === widget) penOwner = null;
  if (isHovered(widget)) hovered = hovered.filter((each) => each !== widget);
}

/** Takes the pressed pointer from its widget, for a drag. */
export function takePointer(): typeof held {
  const start = held;
  [pressed, held] = [null, undefined];
  return start;
}

const targetOf = (native: Event): Element => native.composedPath()[0] as Element;
const pointOf = (native: MouseEvent): QPoint => new QPoint(native.clientX, native.clientY);

function widgetUnder(native: MouseEvent): QWidget | null {
  let widget = widgetAt(targetOf(native));
  while (widget?.testAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)) widget = parentInWindow(widget);
  return widget;
}

/** An open popup gets whatever is not for a popup. */
function receiverOf(native: MouseEvent): QWidget | null {
  const widget = pressed ?? widgetUnder(native);
  const popup = activePopup();
  if (!popup) return blockerOf(windowOf(widget)) ? null : widget;
  return [widget, widgetUnder(native)].find((each) => each && openPopups().includes(topOf(each))) ?? popup;
}

/** Sends the event, and returns whether a widget used it up. */
function offer(widget: QWidget | null, event: QPointerEvent, native: MouseEvent | null): boolean {
  return !!widget && send(widget, fromBrowser(event, native)) && event.isAccepted() && !isForBrowser(event);
}

function mouseEvent(type: number, native: MouseEvent): QMouseEvent {
  const button = type === EventType.MouseMove ? 0 : (BUTTONS[native.button] ?? Qt.MouseButton.LeftButton);
  // Test tools often leave `buttons` out.
  const buttons = type === EventType.MouseButtonRelease ? native.buttons & ~button : native.buttons | button;
  noteModifiers(modifiersOf(native));
  noteButtons(buttons);
  held = buttons
    ? { document: targetOf(native).ownerDocument ?? document, point: pointOf(native), buttons }
    : undefined;
  return new QMouseEvent(type, null, pointOf(native), button, buttons, currentModifiers());
}

/** Gives the focus to the nearest widget that takes it this way, unless a nearer one has it. */
export function focusBy(policy: number, widget: QWidget | null): void {
  for (; widget; widget = parentInWindow(widget)) {
    if (widget.enabled && (widget.focusPolicy & policy) === policy)
      return widget.setFocus(Qt.FocusReason.MouseFocusReason);
    if (widget.hasFocus()) return;
  }
}

function block(native: Event): void {
  native.preventDefault();
  native.stopPropagation();
}

/** In Firefox a part of a widget that cannot be selected says `auto`, not `none`. WebKit has only the prefixed name. */
function isUnselectable(target: Element, widget: QWidget): boolean {
  const [own, outer] = [target, widget].map((each) => getComputedStyle(each).getPropertyValue('-webkit-user-select'));
  return (own === 'auto' ? outer : own) === 'none';
}

function onPress(native: MouseEvent): void {
  runPosted();
  clearTimeout(restTimer);
  forgetLastKey();
  notePointer(pointOf(native));
  if (!(native.buttons & ~BUTTONS[native.button])) pressed = null;
  const target = targetOf(native);
  const under = widgetUnder(native);
  const widget = receiverOf(native);
  const isBlocked = openPopups().length ? widget !== under : !!blockerOf(windowOf(under));
  // A native control inside a widget looks after its own focus.
  const control =
    isElement(target) &&
    closestElement(target, 'input,textarea,select,button,summary,a[href],[contenteditable],[tabindex]');
  const isNative =
    !!control && !isWidget(control) && widgetAt(control) === under && !(under && stateOf(under).field === control);
  if (!openPopups().length) activate(windowOf(under), !!under || isBlocked);
  if (!isNative && !isBlocked) focusBy(Qt.FocusPolicy.ClickFocus, widget);

  press = isBlocked ? 'blocked' : 'seen';
  pressed = widget;
  const event = mouseEvent(
    native.detail && native.detail % 2 === 0 ? EventType.MouseButtonDblClick : EventType.MouseButtonPress,
    native,
  );
  const used = offer(widget, event, native);
  if (isBlocked) return block(native);
  // The browser would move the focus, which is only right where there is text to select.
  const isChrome =
    !!under &&
    !isNative &&
    !isForBrowser(event) &&
    (target === under || (!!control && !isWidget(control)) || isUnselectable(target, under));
  if (used || isChrome) native.preventDefault();
}

function onRelease(native: MouseEvent): void {
  const event = mouseEvent(EventType.MouseButtonRelease, native);
  const widget = pressed || openPopups().length ? receiverOf(native) : null;
  if (!event.buttons()) pressed = null;
  offer(widget, event, native);
  if (!pressed) hover(receiverOf(native), native);
  setTimeout(() => (press = undefined));
}

/** A null `from` is outside the widget. */
function sendHover(widget: QWidget, type: number, native: MouseEvent, from: QPoint | null): void {
  if (!widget.testAttribute(Qt.WidgetAttribute.WA_Hover)) return;
  const local = (point: QPoint | null): QPoint => (point ? widget.mapFromGlobal(point) : new QPoint(-1, -1));
  const position = local(type === EventType.HoverLeave ? null : pointOf(native));
  send(widget, new QHoverEvent(type, position, pointOf(native), local(from), modifiersOf(native)));
}

function hover(widget: QWidget | null, native: MouseEvent): void {
  if (widget === (hovered[0] ?? null)) return;
  const before = hovered;
  hovered = [];
  for (let each = widget; each?.visible; each = parentInWindow(each)) hovered.push(each);
  for (const each of before) {
    if (isHovered(each)) continue;
    send(each, new QEvent(EventType.Leave));
    sendHover(each, EventType.HoverLeave, native, pointOf(native));
  }
  for (const each of hovered.toReversed()) {
    if (before.includes(each)) continue;
    send(each, new QEnterEvent(each.mapFromGlobal(pointOf(native)), pointOf(native)));
    sendHover(each, EventType.HoverEnter, native, null);
  }
}

function onMove(native: MouseEvent): void {
  const point = pointOf(native);
  // Browsers also report a pointer that has stayed where it was.
  if (hovered.length && native.isTrusted && point.equals(lastPoint)) return;
  const from = lastPoint;
  notePointer((lastPoint = point));
  noteButtons(native.buttons);
  if (!native.buttons) pressed = null;
  const widget = receiverOf(native);
  clearTimeout(restTimer);
  if (!pressed) hover(widget === activePopup() && widget !== widgetUnder(native) ? null : widget, native);
  if (!widget) return;
  offer(widget, mouseEvent(EventType.MouseMove, native), native);
  for (const each of hovered) sendHover(each, EventType.HoverMove, native, from);
  const rest = (): unknown => offer(hovered[0], new QHelpEvent(EventType.ToolTip, null, point), null);
  if (!native.buttons) restTimer = setTimeout(rest, TOOL_TIP_DELAY);
}

function onClick(native: MouseEvent): void {
  const widget = widgetUnder(native);
  const byMouse = !!press && widget === hovered[0];
  if (press === 'blocked' || (widget && stateOf(widget).clickFilter?.call(widget, native, byMouse))) block(native);
  // A <label> round the widget would take the focus from the popup that the press has opened.
  else if (press && openPopups().length && !openPopups().includes(windowOf(widget)!)) native.preventDefault();
}

function onContextMenu(native: MouseEvent): void {
  // The Menu key has been dealt with, and the browser's own menu is due only if no widget wanted it.
  if (lastKey() === Qt.Key.Key_Menu && native.button !== 2) return menuKeyTaken ? native.preventDefault() : undefined;
  const byKey = native.button !== 2 && !!lastKey();
  const event = new QContextMenuEvent(QContextMenuEvent.Reason.Mouse, null, pointOf(native), modifiersOf(native));
  const used = byKey ? focusWidget()?._offerMenuKey() : offer(receiverOf(native), event, native);
  if (used || press === 'blocked' || openPopups().length) native.preventDefault();
}

/** Offers the Menu key to a widget as a context menu event, and returns whether that was taken. */
export function offerMenuKey(widget: QWidget): boolean {
  return (menuKeyTaken = offer(
    widget,
    new QContextMenuEvent(QContextMenuEvent.Reason.Keyboard, widget._menuPoint()),
    null,
  ));
}

let lastWheel: WeakRef<Event> | undefined;

/** Only widgets that could care listen, since a wheel listener holds up the browser's scrolling. */
export function onWheel(native: WheelEvent): void {
  if (lastWheel?.deref() === native) return;
  lastWheel = new WeakRef(native);
  const widget = receiverOf(native);
  const scale = [1, 40, 800][native.deltaMode];
  const delta = new QPoint(-native.deltaX * scale || 0, -native.deltaY * scale || 0);
  const { wheelDeltaX, wheelDeltaY } = native as WheelEvent & { wheelDeltaX?: number; wheelDeltaY?: number };
  const angle = native.isTrusted && (wheelDeltaX || wheelDeltaY) ? new QPoint(wheelDeltaX, wheelDeltaY) : delta;
  if (
    offer(widget, new QWheelEvent(null, pointOf(native), delta, angle, native.buttons, modifiersOf(native)), native)
  ) {
    native.preventDefault();
    focusBy(Qt.FocusPolicy.WheelFocus, widget);
  }
}

/** The widget that has accepted a pen's press, until the pen lifts. */
let penOwner: QWidget | null = null;

/** Returns whether a widget has taken the pen's event. */
function offerPen(native: PointerEvent): boolean {
  const isPress = native.type === 'pointerdown';
  const isMove = native.type === 'pointermove';
  const widget = penOwner ?? receiverOf(native);
  if (!penOwner && !isPress && !(isMove && !native.buttons && widget?.tabletTracking)) return false;
  const type = isPress ? EventType.TabletPress : isMove ? EventType.TabletMove : EventType.TabletRelease;
  const button = isMove ? 0 : (BUTTONS[native.button] ?? Qt.MouseButton.LeftButton);
  const event = new QTabletEvent(type, null, pointOf(native), native, button, native.buttons, modifiersOf(native));
  const taken = offer(widget, event, native) || !!penOwner;
  if (!isMove) penOwner = isPress && taken ? widget : null;
  if (isPress && taken) {
    activate(windowOf(widget));
    focusBy(Qt.FocusPolicy.ClickFocus, widget);
    native.preventDefault();
  }
  return taken;
}

/** A tap comes as mouse events. A drag comes this way, from widgets and parts that say `touch-action: none`. */
function onTouch(native: PointerEvent): void {
  if (native.pointerType === 'mouse' || !native.isPrimary) return;
  if (native.pointerType === 'pen' && offerPen(native)) return;
  if (native.type !== 'pointerdown')
    return pressed ? (native.type === 'pointermove' ? onMove : onRelease)(native) : undefined;
  const widget = widgetUnder(native);
  if (!widget || ![targetOf(native), widget].some((each) => getComputedStyle(each).touchAction === 'none')) return;
  onPress(native);
  native.preventDefault();
}

export function watchPointer(document: Document, signal: AbortSignal): void {
  const on = <K extends keyof DocumentEventMap>(type: K, listener: (event: DocumentEventMap[K]) => unknown): void =>
    document.addEventListener(type, listener, { capture: true, signal });
  on('mousedown', onPress);
  on('mouseup', onRelease);
  on('mousemove', onMove);
  on('mouseout', (native) => !native.relatedTarget && !pressed && hover(null, native));
  on('click', onClick);
  on('contextmenu', onContextMenu);
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) on(type, onTouch);
}
