// The modifiers and the keys of the last input events.
import * as Qt from '../../core/qt.js';
import { Signal } from '../../core/signal.js';
import { isModifierKey } from '../keys/chord.js';
import type { Stroke } from '../keys/key-translation.js';

let modifiers = 0;
let keys = { last: 0, previous: 0 };
let tab: { native: KeyboardEvent; isForBrowser: boolean } | undefined;

export const modifiersChanged = new Signal();

export function currentModifiers(): number {
  return modifiers;
}

export function noteModifiers(now: number): void {
  if (now === modifiers) return;
  modifiers = now;
  modifiersChanged.emit();
}

export function isTabKey(key: number): boolean {
  return key === Qt.Key.Key_Tab || key === Qt.Key.Key_Backtab;
}

export function noteKeyPress({ key, modifiers, native }: Stroke): void {
  noteModifiers(modifiers);
  tab = isTabKey(key) && native.isTrusted ? { native, isForBrowser: false } : undefined;
  if (!isModifierKey(key)) keys = { last: key, previous: keys.last };
}

export function noteKeyRelease(): void {
  tab = undefined;
}

/** The last key that was pressed, modifiers aside. It is 0 after a mouse press. */
export function lastKey(): number {
  return keys.last;
}

export function previousKey(): number {
  return keys.previous;
}

/** Keeps the last key from counting for the next one, as Escape does for Tab. */
export function forgetLastKey(): void {
  keys.last = 0;
}

/** The browser's event for a real Tab key that is down. */
export function heldTab(): KeyboardEvent | undefined {
  return tab?.native;
}

/** Lets the browser carry out the held Tab, although a widget accepts it. */
export function leaveTabToBrowser(): void {
  if (tab) tab.isForBrowser = true;
}

export function isTabForBrowser(): boolean {
  return !!tab?.isForBrowser;
}
