// A widget's built-in keys, as data.
import * as Qt from '../../core/qt.js';
import { isTyping, type QKeyEvent } from '../events/key-event.js';
import { ALT, CTRL, KEYPAD, META } from './chord.js';
import { type KeySequenceLike, type QKeySequence, sequencesOf } from './key-sequence.js';
import { keyboard, type KeyboardPlatform } from './platform.js';

/** One row of a widget class's `static keyBindings`. It drives `keyPressEvent`, ShortcutOverride and the key guide. */
export interface KeyBinding<W> {
  /** Single chords, or standard keys. Without them, the row is for whatever types text. */
  keys?: KeySequenceLike | readonly KeySequenceLike[];
  /** What it does, in a few words. */
  description: string;
  /** Returning false leaves the key ignored, so that it propagates to the parent. */
  command(widget: W, event: QKeyEvent): unknown;
  /** Where this is false, the row does not apply and the next one that fits is tried. */
  when?(widget: W, event?: QKeyEvent): boolean;
  /** Whether the widget takes the key before any shortcut. */
  overrides?: boolean;
  /** Whether the keys match whatever modifiers are held. The keys of tab widgets and window frames never do. */
  anyModifiers?: boolean;
}

interface Row {
  binding: KeyBinding<never>;
  sequences?: QKeySequence[];
  /** The first of each sequence. */
  chords?: number[];
}

/** These turn a tab widget's pages and arrange a window, so they have to get past the widgets inside. */
const CONTAINER_CHORDS = [
  CTRL | ALT | Qt.Key.Key_PageUp,
  CTRL | ALT | Qt.Key.Key_PageDown,
  ALT | Qt.Key.Key_Space,
  ALT | Qt.Key.Key_Minus,
  META | ALT | Qt.Key.Key_Minus,
];

const tables = new WeakMap<object, { platform: KeyboardPlatform; rows: Row[] }>();

/** For a widget that passes keys to objects with tables of their own, such as a scene's items: those, nearest first. */
export const innerKeyReceivers = /* @__PURE__ */ new WeakMap<object, () => object[]>();

/** The rows of a widget class, followed by those of its bases. */
export function keyBindingsOf(type: object | null): KeyBinding<never>[] {
  if (!type) return [];
  const own = Object.hasOwn(type, 'keyBindings') ? (type as { keyBindings: KeyBinding<never>[] }).keyBindings : [];
  return [...own, ...keyBindingsOf(Object.getPrototypeOf(type) as object | null)];
}

/** A class's table with its keys read, for the platform as it is set. */
export function rowsOf(type: object): Row[] {
  let table = tables.get(type);
  if (table?.platform !== keyboard.platform) {
    const rows = keyBindingsOf(type).map((binding) => {
      const sequences = binding.keys === undefined ? undefined : sequencesOf(binding.keys);
      return { binding, sequences, chords: sequences?.map((each) => each.at(0)) };
    });
    tables.set(type, (table = { platform: keyboard.platform, rows }));
  }
  return table.rows;
}

/** The first row of the widget's table that applies to this key. */
export function findKeyBinding<W extends object>(widget: W, event: QKeyEvent): KeyBinding<W> | undefined {
  const exact = event.keyCombination() & ~KEYPAD;
  for (const row of rowsOf(widget.constructor)) {
    const binding = row.binding as KeyBinding<W>;
    const chord = binding.anyModifiers ? event.key() : exact;
    const fits =
      row.chords?.includes(chord) ?? (isTyping(event) || (binding.anyModifiers && /^\P{Cc}/u.test(event.text())));
    if (!fits || (binding.anyModifiers && CONTAINER_CHORDS.includes(exact))) continue;
    if (binding.when?.(widget, event) ?? true) return binding;
  }
  return undefined;
}
