// A chord is one number: a key code, with the modifiers' bits on top.
import * as Qt from '../../core/qt.js';

export const SHIFT = Qt.KeyboardModifier.ShiftModifier;
export const CTRL = Qt.KeyboardModifier.ControlModifier;
export const ALT = Qt.KeyboardModifier.AltModifier;
export const META = Qt.KeyboardModifier.MetaModifier;
export const KEYPAD = Qt.KeyboardModifier.KeypadModifier;
export const KEY_BITS = SHIFT - 1;

/** Shift, Control, Meta, Alt, AltGr and the lock keys. */
export function isModifierKey(key: number): boolean {
  return (key >= Qt.Key.Key_Shift && key <= Qt.Key.Key_ScrollLock) || key === Qt.Key.Key_AltGr;
}

/** The modifier that `key` is, if any. */
export function modifierOfKey(key: number): number {
  return isModifierKey(key) ? ([SHIFT, CTRL, META, ALT][key - Qt.Key.Key_Shift] ?? 0) : 0;
}
