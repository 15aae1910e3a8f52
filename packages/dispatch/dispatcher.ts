// The way of a key, from the browser to the shortcuts and widgets and back.
import { filtered, loop, runPosted, send } from '../core/event-loop.js';
import { EventType } from '../core/event-type.js';
import type { QObject } from '../core/object.js';
import * as Qt from '../core/qt.js';
import { isModifierKey } from './chord.js';
import { onEachDocument } from './documents.js';
import { input, setModifiers } from './input-state.js';
import { keyEventOf, type Stroke, translate } from './key-translation.js';
import { activatesWith, editsWith, getsKeysFirst, isEditor } from './native-controls.js';
import { dropSequence, finishSequenceBefore, isSequencePending, matchShortcut } from './shortcut-map.js';
import { deepActiveElement, floats, isWidget, stateOf, widgetAt } from './widget-tree.js';

/** Starts listening for keys, once. */
export function startDispatcher(): void {
  onEachDocument(listen);
}

function listen(document: Document, signal: AbortSignal): void {
  document.addEventListener('keydown', onKeyDown, { capture: true, signal });
  document.addEventListener('keyup', onKeyUp, { capture: true, signal });
  document.defaultView?.addEventListener('blur', dropSequence, { signal });
}

function targetOf(native: Event): Element {
  const target = native.target as Element;
  if (isWidget(target)) return deepActiveElement(target.shadowRoot!) ?? target;
  return target.shadowRoot ? (native.composedPath()[0] as Element) : ((target as Node as Document).body ?? target);
}

/** With no widget to receive it, a key goes to the application, so that its filters still see it. */
function receiverFor(target: Element): QObject | null {
  const popup = input.popups.at(-1);
  return (
    input.grabber ??
    popup?.focusWidget() ??
    popup ??
    input.focusWidget ??
    (input.hasWidgets ? widgetAt(target) : null) ??
    input.activeWindow ??
    loop.application
  );
}

function onKeyDown(native: KeyboardEvent): void {
  const stroke = translate(native);
  if (!stroke) return;
  const target = targetOf(native);
  if (isWidget(target) || isSequencePending() || !getsKeysFirst(target)) return press(stroke, target);
  const afterEditor = (bubbled: Event): unknown =>
    bubbled === native && !native.defaultPrevented && press(stroke, target);
  target.ownerDocument.addEventListener('keydown', afterEditor, { once: true });
}

function onKeyUp(native: KeyboardEvent): void {
  input.tab = null;
  const stroke = (input.hasWidgets || loop.application) && translate(native);
  if (!stroke) return;
  runPosted();
  setModifiers(stroke.modifiers);
  if (release(stroke, input.focusWidget ?? targetOf(native))) native.preventDefault();
}

function release(stroke: Stroke, target: Element): boolean {
  const receiver = receiverFor(target);
  const event = keyEventOf(EventType.KeyRelease, stroke);
  return !!receiver && send(receiver, event) && event.isAccepted() && !event._forBrowser;
}

function press(stroke: Stroke, target: Element): void {
  const { native, key, candidates } = stroke;
  runPosted();
  setModifiers(stroke.modifiers);
  input.tab = native.isTrusted && native.key === 'Tab' ? native : null;
  input.tabIsForBrowser = false;
  if (!isModifierKey(key)) [input.previousKey, input.key] = [input.key, key];
  if (native.repeat) release(stroke, target);
  finishSequenceBefore(candidates);

  const editor = !isWidget(target) && isEditor(target);
  const isOwnField = editor && isFieldOfWidget(target);
  const foreign = !isOwnField && !input.grabber && !input.popups.length;
  const event = keyEventOf(EventType.KeyPress, stroke);
  const edits = editor && editsWith(target, event);

  const overridden = !isSequencePending() && ((foreign && edits) || overrides(stroke, receiverFor(target)));
  if (!overridden && matchShortcut(candidates, native.repeat)) return native.preventDefault();

  const receiver = receiverFor(target);
  if (!receiver) return;
  if (foreign && (edits || activatesWith(target, key))) {
    if (filtered(loop.application, receiver, event)) native.preventDefault();
    return;
  }
  if (key === Qt.Key.Key_Menu && isWidget(receiver) && input.menuKey?.(receiver)) {
    native.preventDefault();
    if (input.popups.length) return;
  }
  const used = send(receiver, event) && event.isAccepted();
  if (used ? !event._forBrowser && !input.tabIsForBrowser : edits || isTrappedTab(key)) native.preventDefault();
}

function overrides(stroke: Stroke, receiver: QObject | null): boolean {
  if (!receiver) return false;
  const event = keyEventOf(EventType.ShortcutOverride, stroke);
  send(receiver, event);
  return event.isAccepted();
}

/** Tab stays inside a floating window, even where there is nowhere to go. */
function isTrappedTab(key: number): boolean {
  const window = input.popups[0] ?? input.activeWindow;
  return (key === Qt.Key.Key_Tab || key === Qt.Key.Key_Backtab) && !!window && floats(window);
}

function isFieldOfWidget(element: Element): boolean {
  const widget = widgetAt(element);
  return !!widget && stateOf(widget).field === element;
}
