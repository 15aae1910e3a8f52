// From the browser's key events to Qt's.
import * as Qt from '../../core/qt.js';
import type { Candidates } from '../shortcuts/shortcut-map.js';
import { ALT, CTRL, KEYPAD, META, SHIFT } from './chord.js';
import { characterKey, namedKey } from './key-names.js';
import { isMac, keyboard } from './platform.js';

/** A key as Qt sees it. */
export interface Stroke {
  key: number;
  modifiers: number;
  text: string;
  candidates: Candidates;
  native: KeyboardEvent;
}

/** The keys of a US keyboard that are neither letters nor digits; what they and the digits type; and with Shift. */
const US_CODES = 'Backquote Minus Equal BracketLeft BracketRight Backslash Semicolon Quote Comma Period Slash'.split(
  ' ',
);
const US_PLAIN = "`-=[]\\;',./1234567890";
const US_SHIFTED = '~_+{}|:"<>?!@#$%^&*()';

const CONTROL_TEXT: Record<string, string> = {
  Enter: '\r',
  Tab: '\t',
  Escape: '\x1b',
  Backspace: '\b',
  Delete: '\x7f',
};

/** Read afresh from each event, since the release of a modifier can get lost. */
export function modifiersOf(event: KeyboardEvent | MouseEvent): number {
  const mac = isMac();
  return (
    (event.shiftKey ? SHIFT : 0) |
    (event.altKey ? ALT : 0) |
    (event.ctrlKey ? (mac ? META : CTRL) : 0) |
    (event.metaKey ? (mac ? CTRL : META) : 0)
  );
}

/** The letter or digit that the system takes the key for, or else what its place has on a US keyboard. */
function latinOf({ keyCode, code }: KeyboardEvent): string | undefined {
  const char = String.fromCharCode(keyCode);
  return /[\dA-Z]/.test(char) ? char : (/^(?:Key|Digit)(.)/.exec(code)?.[1] ?? US_PLAIN[US_CODES.indexOf(code)]);
}

/** What the key of a shifted symbol types without Shift, where that can be known. */
function unshifted(char: string, native: KeyboardEvent): string | undefined {
  const latin = latinOf(native);
  if (latin === US_PLAIN[US_SHIFTED.indexOf(char)] || /\d/.test(latin ?? '')) return latin;
  // These four codes stand for the same symbols in every layout.
  return native.code ? '+,-.'[native.keyCode - 187] : US_PLAIN[US_SHIFTED.indexOf(char)];
}

function namedStroke(native: KeyboardEvent, name: string, modifiers: number): Stroke {
  let key = namedKey(name) ?? namedKey(name.replace(/^(Arrow|Audio|Browser)|Track/, '')) ?? Qt.Key.Key_unknown;
  if (name === 'Enter') key = modifiers & KEYPAD ? Qt.Key.Key_Enter : Qt.Key.Key_Return;
  else if (name === 'AltGraph') key = Qt.Key.Key_AltGr;
  else if (isMac() && (name === 'Control' || name === 'Meta'))
    key = name === 'Meta' ? Qt.Key.Key_Control : Qt.Key.Key_Meta;
  else if (name === 'Dead' && modifiers & ~SHIFT) key = latinOf(native)?.charCodeAt(0) ?? key;
  if (name === 'Tab' && modifiers & SHIFT) {
    key = Qt.Key.Key_Backtab;
    const candidates = [[(modifiers ^ SHIFT) | key, modifiers | Qt.Key.Key_Tab], [modifiers | key]];
    return { key, modifiers, text: '', candidates, native };
  }
  return { key, modifiers, text: CONTROL_TEXT[name] ?? '', candidates: [[modifiers | key]], native };
}

/** Any character but the letters A to Z, whose place on the keyboard may matter. */
function symbolStroke(native: KeyboardEvent, char: string, modifiers: number): Stroke {
  const latin = latinOf(native) ?? char;
  const foreign = /(?!\p{sc=Latin})[\p{L}\p{M}]/u.test(char);
  const text = char;
  if (isMac()) {
    // Option changes the character, and Command hides what Shift does to it.
    if (modifiers & ALT)
      return { key: latin.charCodeAt(0), modifiers, text, candidates: [[modifiers | latin.charCodeAt(0)]], native };
    if (modifiers & CTRL && modifiers & SHIFT && latin === char) char = US_SHIFTED[US_PLAIN.indexOf(char)] ?? char;
  } else if (
    native.getModifierState('AltGraph') ||
    (keyboard.platform === 'windows' && modifiers & CTRL && modifiers & ALT && !foreign && /[A-Z]/.test(latin))
  ) {
    modifiers &= ~(CTRL | ALT);
  }

  let key = characterKey(char);
  const candidates = [[modifiers | key]];
  if (foreign) {
    candidates[0].unshift(modifiers | latin.charCodeAt(0));
    if (modifiers & CTRL) key = latin.charCodeAt(0);
  } else if (modifiers & SHIFT && !(modifiers & KEYPAD) && !/[\p{L} ]/u.test(char)) {
    const plain = unshifted(char, native);
    candidates.unshift([(modifiers ^ SHIFT) | key, ...(plain ? [modifiers | plain.charCodeAt(0)] : [])]);
  } else if (modifiers & (CTRL | ALT | META) && /\d/.test(latin)) {
    candidates.push([modifiers | latin.charCodeAt(0)]);
  }
  return { key, modifiers, text, candidates, native };
}

/** Nothing for what is no key: IME composition, an on-screen keyboard's placeholder, or autofill. */
export function strokeOf(native: KeyboardEvent): Stroke | undefined {
  // WebKitGTK has no name for Tab with Shift.
  const { keyCode } = native;
  const name = keyCode === 9 ? 'Tab' : native.key;
  if (!name || name === 'Unidentified' || name === 'Process' || native.isComposing || keyCode === 229) return undefined;
  const modifiers = modifiersOf(native) | (native.location === 3 ? KEYPAD : 0);
  const letter = name.length === 1 ? name.charCodeAt(0) & ~32 : 0;
  let stroke: Stroke;
  if (letter >= 65 && letter <= 90) {
    stroke = { key: letter, modifiers, text: name, candidates: [[modifiers | letter]], native };
  } else {
    stroke = (/^[A-Z]\w/.test(name) ? namedStroke : symbolStroke)(native, name, modifiers);
  }

  if (stroke.modifiers & (isMac() ? CTRL | META : CTRL) && stroke.key >= 65 && stroke.key <= 90)
    stroke.text = String.fromCharCode(stroke.key & 31);
  else if (stroke.modifiers & (ALT | META) && keyboard.platform === 'windows') stroke.text = '';
  if (modifiers & KEYPAD)
    stroke.candidates = [...stroke.candidates, stroke.candidates[0].map((chord) => chord & ~KEYPAD)];
  return stroke;
}

/** Whether an editor would take the key for text, or for a dead key, before any shortcut. On macOS, Option types too. */
export function types(modifiers: number, text: string, native: KeyboardEvent | null): boolean {
  return !(modifiers & (CTRL | META | (isMac() ? 0 : ALT))) && (/^\P{Cc}/u.test(text) || native?.key === 'Dead');
}
