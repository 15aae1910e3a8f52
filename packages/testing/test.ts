import { runPosted, send } from '../core/event-loop.js';
import { EventType } from '../core/event-type.js';
import type { QEvent } from '../core/event.js';
import { QPoint } from '../core/geometry.js';
import * as Qt from '../core/qt.js';
import { QKeyEvent } from '../dispatch/events/key-event.js';
import { QMouseEvent } from '../dispatch/events/pointer-events.js';
import { ALT, CTRL, KEY_BITS, META, SHIFT } from '../dispatch/keys/chord.js';
import { characterKey } from '../dispatch/keys/key-names.js';
import { type KeySequenceLike, QKeySequence } from '../dispatch/keys/key-sequence.js';
import { matchShortcut } from '../dispatch/shortcuts/shortcut-map.js';
import { keyReceiver } from '../dispatch/state/focus-state.js';
import { noteModifiers } from '../dispatch/state/key-state.js';
import { isWidget, windowOf } from '../dispatch/state/widget-tree.js';
import { blockerOf, openPopups } from '../dispatch/state/window-state.js';
import { focusBy } from '../kernel/pointer/pointer.js';
import type { QWidget } from '../kernel/widget.js';
import { wrong } from '../util/errors.js';

/** A key code, or the character to type. */
type Key = number | string;

const CONTROL_TEXT: Record<number, string> = {
  [Qt.Key.Key_Return]: '\r',
  [Qt.Key.Key_Enter]: '\r',
  [Qt.Key.Key_Tab]: '\t',
  [Qt.Key.Key_Escape]: '\x1b',
  [Qt.Key.Key_Backspace]: '\b',
  [Qt.Key.Key_Delete]: '\x7f',
};

function codeAndText(key: Key, modifiers: number): [code: number, text: string] {
  if (typeof key === 'string') {
    if ([...key].length !== 1) wrong('one character or a Qt.Key', key, 'QTest');
    const control = Object.entries(CONTROL_TEXT).find(([, text]) => text === (key === '\n' ? '\r' : key));
    if (!control) return [characterKey(key), modifiers & (CTRL | META) ? '' : key];
    key = Number(control[0]);
  }
  const char = key < Qt.Key.Key_Escape && !(modifiers & (CTRL | ALT | META)) ? String.fromCodePoint(key) : '';
  return [key, CONTROL_TEXT[key] ?? (modifiers & SHIFT ? char : char.toLowerCase())];
}

function deliver(widget: QWidget, event: QEvent): void {
  if (!isWidget(widget)) wrong('a widget', widget, 'QTest');
  runPosted();
  send(widget, event);
}

function sendKey(type: number, target: QWidget | null, key: Key, modifiers = 0): void {
  const [code, text] = codeAndText(key, modifiers);
  const widget = target ?? keyReceiver();
  noteModifiers(modifiers);
  if (widget) deliver(widget, new QKeyEvent(type, code, modifiers, text));
  else if (type === EventType.KeyPress) matchShortcut([[code | modifiers]], false);
  noteModifiers(0);
}

function clickPoint(widget: QWidget): QPoint {
  const centre = widget.rect.center();
  const indicator = widget.inherits('QAbstractButton') && widget.shadowRoot?.querySelector('[part=indicator]');
  if (!indicator) return centre;
  const { x, y, width, height } = indicator.getBoundingClientRect();
  return widget.mapFromGlobal(new QPoint(x + width / 2, y + height / 2));
}

/** The mouse buttons that are down. */
let held = 0;

function sendMouse(type: number, widget: QWidget, button: number, modifiers = 0, position?: QPoint): void {
  if (!isWidget(widget)) wrong('a widget', widget, 'QTest');
  if (blockerOf(windowOf(widget)) && !openPopups().length) return;
  const isRelease = type === EventType.MouseButtonRelease;
  if (!isRelease && type !== EventType.MouseMove) focusBy(Qt.FocusPolicy.ClickFocus, widget);
  held = isRelease ? held & ~button : held | button;
  deliver(widget, new QMouseEvent(type, position ?? clickPoint(widget), button, held, modifiers));
}

/**
 * Simulates input, at once and without the browser. Keys meet shortcuts and event filters as real ones do.
 * With null for the widget, a key goes where a real one would.
 */
export const QTest = {
  keyPress(widget: QWidget | null, key: Key, modifiers?: number): void {
    sendKey(EventType.KeyPress, widget, key, modifiers);
  },

  keyRelease(widget: QWidget | null, key: Key, modifiers?: number): void {
    sendKey(EventType.KeyRelease, widget, key, modifiers);
  },

  keyClick(widget: QWidget | null, key: Key, modifiers?: number): void {
    QTest.keyPress(widget, key, modifiers);
    QTest.keyRelease(widget, key, modifiers);
  },

  /** Types a text, key by key. */
  keyClicks(widget: QWidget | null, text: string, modifiers?: number): void {
    for (const char of text) QTest.keyClick(widget, char, modifiers);
  },

  keySequence(widget: QWidget | null, keys: KeySequenceLike): void {
    for (const chord of new QKeySequence(keys)) QTest.keyClick(widget, chord & KEY_BITS, chord & ~KEY_BITS);
  },

  mousePress(widget: QWidget, button: number = Qt.MouseButton.LeftButton, modifiers?: number, position?: QPoint): void {
    sendMouse(EventType.MouseButtonPress, widget, button, modifiers, position);
  },

  mouseRelease(
    widget: QWidget,
    button: number = Qt.MouseButton.LeftButton,
    modifiers?: number,
    position?: QPoint,
  ): void {
    sendMouse(EventType.MouseButtonRelease, widget, button, modifiers, position);
  },

  mouseMove(widget: QWidget, position?: QPoint): void {
    sendMouse(EventType.MouseMove, widget, 0, 0, position);
  },

  /** Without a position it clicks the middle of the widget, or the indicator of a check box or radio button. */
  mouseClick(widget: QWidget, button?: number, modifiers?: number, position?: QPoint): void {
    QTest.mousePress(widget, button, modifiers, position);
    QTest.mouseRelease(widget, button, modifiers, position);
  },

  mouseDClick(
    widget: QWidget,
    button: number = Qt.MouseButton.LeftButton,
    modifiers?: number,
    position?: QPoint,
  ): void {
    QTest.mouseClick(widget, button, modifiers, position);
    sendMouse(EventType.MouseButtonDblClick, widget, button, modifiers, position);
    QTest.mouseRelease(widget, button, modifiers, position);
  },

  /** Resolves after so many milliseconds. */
  qWait(milliseconds: number): Promise<void> {
    return new Promise((resolve) => setTimeout(resolve, milliseconds));
  },

  /** Resolves with whether `condition` came true within the time. */
  async qWaitFor(condition: () => unknown, milliseconds = 5000): Promise<boolean> {
    const deadline = performance.now() + milliseconds;
    while (!condition() && performance.now() < deadline) await QTest.qWait(10);
    return !!condition();
  },
};
