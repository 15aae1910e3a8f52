// The way of a key, from the browser to the shortcuts and widgets and back. The steps are those of docs/keys.md.
import { filtered, loop, runPosted, send } from '../core/event-loop.js';
import { EventType } from '../core/event-type.js';
import type { QObject } from '../core/object.js';
import * as Qt from '../core/qt.js';
import { deepActiveElement } from '../util/dom.js';
import { onEachDocument } from './documents.js';
import { isForBrowser } from './events/input-event.js';
import { keyEventOf } from './events/key-event.js';
import { type Stroke, strokeOf } from './keys/key-translation.js';
import { activatesWith, editsWith, getsKeysFirst } from './keys/native-controls.js';
import {
  dropSequence,
  finishSequenceBefore,
  isKeptFromBrowser,
  isSequencePending,
  matchShortcut,
} from './shortcuts/shortcut-map.js';
import { focusWidget, keyboardGrabber, keyReceiver } from './state/focus-state.js';
import { isTabForBrowser, isTabKey, noteKeyPress, noteKeyRelease, noteModifiers } from './state/key-state.js';
import { noteModalOfFocus, noteModalOfKey } from './state/native-modals.js';
import { isFloating, isWidget, stateOf, widgetAt } from './state/widget-tree.js';
import { activePopup, activeWindow, openPopups } from './state/window-state.js';

/** Watches each key press go its way. */
export interface KeyObserver {
  pressed(stroke: Stroke): void;
  overrideAnswered(isOverridden: boolean, target: Element): void;
}

let observer: KeyObserver | undefined;

export function setKeyObserver(next: KeyObserver | undefined): void {
  observer = next;
}

function onKeyDown(native: KeyboardEvent): void {
  const target = targetOf(native);
  noteModalOfKey(native, target);

  // Steps 1 and 2: what is no key is left alone, and a key is translated.
  const stroke = strokeOf(native);
  if (!stroke) return;
  if (isWidget(target) || isSequencePending() || !getsKeysFirst(target)) return dispatchPress(stroke, target);
  const afterEditor = (bubbled: Event): unknown =>
    bubbled === native && !native.defaultPrevented && dispatchPress(stroke, target);
  target.ownerDocument.addEventListener('keydown', afterEditor, { once: true });
}

function dispatchPress(stroke: Stroke, target: Element): void {
  const { native, candidates } = stroke;
  runPosted();
  observer?.pressed(stroke);
  noteKeyPress(stroke);
  if (native.repeat) sendRelease(stroke, target);
  finishSequenceBefore(candidates);
  const isEditingKey = !isWidget(target) && editsWith(target, stroke);

  // Step 4: a widget or a native editor may take the key from the shortcuts.
  const isOverridden = !isSequencePending() && askOverride(stroke, target, isEditingKey);
  observer?.overrideAnswered(isOverridden, target);
  // Step 5: the shortcuts.
  const isShortcut = !isOverridden && matchShortcut(candidates, native.repeat);
  // Step 6: KeyPress propagates.
  if (native.key === 'Enter') keepFromNextFocus(native, target);
  const isUsed = isShortcut || sendPress(stroke, target, isEditingKey);
  // Step 7: a key that was used loses its default action.
  if (isUsed) native.preventDefault();
}

/** Return in a view or field often moves the focus to an edit, where the browser would then type it. */
function keepFromNextFocus(native: KeyboardEvent, target: Element): void {
  const before = focusWidget();
  // By the time the event has bubbled, slots that await nothing slow have run too.
  const check = (bubbled: Event): unknown => bubbled === native && focusWidget() !== before && native.preventDefault();
  if (before) target.ownerDocument.defaultView?.addEventListener('keydown', check, { once: true });
}

function onKeyUp(native: KeyboardEvent): void {
  noteKeyRelease();
  const stroke = strokeOf(native);
  if (!stroke) return;
  runPosted();
  noteModifiers(stroke.modifiers);
  if (sendRelease(stroke, focusWidget() ?? targetOf(native))) native.preventDefault();
}

/** Step 3. Each event asks anew, since the one before may have moved the focus. */
function receiverFor(target: Element): QObject | null {
  return keyReceiver(focusWidget() ?? widgetAt(target)) ?? loop.application;
}

function askOverride(stroke: Stroke, target: Element, isEditingKey: boolean): boolean {
  if (isEditingKey && isPageControl(target)) return true;
  const receiver = receiverFor(target);
  if (!receiver) return false;
  const event = keyEventOf(EventType.ShortcutOverride, stroke);
  send(receiver, event);
  return event.isAccepted();
}

/** Returns whether the browser is to leave the key alone. */
function sendPress(stroke: Stroke, target: Element, isEditingKey: boolean): boolean {
  const receiver = receiverFor(target);
  if (!receiver) return !isEditingKey && !activatesWith(target, stroke.key) && isKeptFromBrowser(stroke.candidates);
  const { key } = stroke;
  const event = keyEventOf(EventType.KeyPress, stroke);
  // Only the application's filters may take a key from one of the page's own controls.
  if ((isEditingKey || activatesWith(target, key)) && isPageControl(target))
    return filtered(loop.application, receiver, event);
  const askedForMenu = key === Qt.Key.Key_Menu && isWidget(receiver) && receiver._offerMenuKey();
  if (askedForMenu && activePopup()) return true;
  const isAccepted = send(receiver, event) && event.isAccepted();
  if (askedForMenu) return true;
  if (isAccepted) return !isForBrowser(event) && !isTabForBrowser();
  return isEditingKey || isTrappedTab(key) || isKeptFromBrowser(stroke.candidates);
}

function sendRelease(stroke: Stroke, target: Element): boolean {
  const receiver = receiverFor(target);
  if (!receiver) return false;
  const event = keyEventOf(EventType.KeyRelease, stroke);
  return send(receiver, event) && event.isAccepted() && !isForBrowser(event);
}

/** The innermost element that a key is for. */
function targetOf(native: Event): Element {
  const target = native.target as Element;
  if (isWidget(target)) return deepActiveElement(target.shadowRoot!) ?? target;
  return target.shadowRoot ? (native.composedPath()[0] as Element) : ((target as Node as Document).body ?? target);
}

/** Whether the target is the page's own, and nothing has taken the keyboard from it. */
function isPageControl(target: Element): boolean {
  const widget = widgetAt(target);
  const isWidgets = !!widget && (widget === target || stateOf(widget).field === target);
  return !isWidgets && !keyboardGrabber() && !activePopup();
}

/** Tab stays inside a floating window, even where there is nowhere to go. */
function isTrappedTab(key: number): boolean {
  const window = isTabKey(key) && (openPopups()[0] ?? activeWindow());
  return !!window && isFloating(window);
}

function listen(document: Document, signal: AbortSignal): void {
  document.addEventListener('focusin', noteModalOfFocus, { capture: true, signal });
  document.addEventListener('keydown', onKeyDown, { capture: true, signal });
  document.addEventListener('keyup', onKeyUp, { capture: true, signal });
  document.defaultView?.addEventListener('blur', dropSequence, { signal });
}

/** Starts listening for keys, once. */
export function startDispatcher(): void {
  onEachDocument(listen);
}
