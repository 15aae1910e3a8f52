// The part of a key's way that leads through widgets and event filters.
import { filtered, loop, runPosted, send } from '../core/event-loop.js';
import { EventType } from '../core/event-type.js';
import type { QObject } from '../core/object.js';
import * as Qt from '../core/qt.js';
import { isModifierKey, modifierOfKey } from './chord.js';
import { type Delivery, dispatcher, startDispatcher, targetOf } from './dispatcher.js';
import { onEachDocument } from './documents.js';
import { input, keyReceiver, setModifiers } from './input-state.js';
import { QKeyEvent } from './key-event.js';
import { type Stroke, translate } from './key-translation.js';
import { activatesWith } from './native-controls.js';
import { floats, isWidget, stateOf, widgetAt } from './widget-tree.js';

/** With no widget to receive it, a key goes to the application, so that its filters still see it. */
function receiverFor(target: Element): QObject | null {
  return keyReceiver(input.focusWidget ?? widgetAt(target)) ?? loop.application;
}

/** Whether the target is the page's own, and nothing has taken the keyboard from it. */
function isForeign(target: Element): boolean {
  const widget = widgetAt(target);
  return !(widget && (widget === target || stateOf(widget).field === target)) && !input.grabber && !input.popups.length;
}

function eventOf(type: number, { key, modifiers, text, native }: Stroke): QKeyEvent {
  const event = new QKeyEvent(type, key, modifiers ^ modifierOfKey(key), text, native.repeat);
  event._native = native;
  event._spontaneous = true;
  return event;
}

/** Tab stays inside a floating window, even where there is nowhere to go. */
function isTrappedTab(key: number): boolean {
  const window = input.popups[0] ?? input.activeWindow;
  return (key === Qt.Key.Key_Tab || key === Qt.Key.Key_Backtab) && !!window && floats(window);
}

function release(stroke: Stroke, target: Element): boolean {
  const receiver = receiverFor(target);
  const event = eventOf(EventType.KeyRelease, stroke);
  return !!receiver && send(receiver, event) && event.isAccepted() && !event._forBrowser;
}

const delivery: Delivery = {
  begin(stroke, target) {
    const { native, key } = stroke;
    setModifiers(stroke.modifiers);
    input.tab = (key === Qt.Key.Key_Tab || key === Qt.Key.Key_Backtab) && native.isTrusted ? native : null;
    input.tabIsForBrowser = false;
    if (!isModifierKey(key)) [input.previousKey, input.key] = [input.key, key];
    if (native.repeat) release(stroke, target);
  },

  overrides(stroke, target, edits) {
    if (edits && isForeign(target)) return true;
    const receiver = receiverFor(target);
    const event = eventOf(EventType.ShortcutOverride, stroke);
    if (receiver) send(receiver, event);
    return event.isAccepted();
  },

  press(stroke, target, edits) {
    const receiver = receiverFor(target);
    if (!receiver) return false;
    const { key } = stroke;
    const event = eventOf(EventType.KeyPress, stroke);
    if ((edits || activatesWith(target, key)) && isForeign(target)) return filtered(loop.application, receiver, event);
    const askedForMenu = key === Qt.Key.Key_Menu && isWidget(receiver) && !!input.menuKey?.(receiver);
    if (askedForMenu && input.popups.length) return true;
    const used = send(receiver, event) && event.isAccepted();
    return askedForMenu || (used ? !event._forBrowser && !input.tabIsForBrowser : edits || isTrappedTab(key));
  },
};

function onKeyUp(native: KeyboardEvent): void {
  input.tab = null;
  const stroke = translate(native);
  if (!stroke) return;
  runPosted();
  setModifiers(stroke.modifiers);
  if (release(stroke, input.focusWidget ?? targetOf(native))) native.preventDefault();
}

function listen(document: Document, signal: AbortSignal): void {
  document.addEventListener('keyup', onKeyUp, { capture: true, signal });
}

/** Starts taking keys to widgets and filters, once. */
export function startDelivery(): void {
  dispatcher.delivery ??= delivery;
  startDispatcher();
  onEachDocument(listen);
}
