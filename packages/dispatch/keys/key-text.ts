// Key sequences to and from text.
import { translate, translators } from '../../core/translate.js';
import { shown } from '../../util/errors.js';
import { ALT, CTRL, isModifierKey, KEY_BITS, KEYPAD, META, SHIFT } from './chord.js';
import { characterKey, keyName, keyNames, namedKey } from './key-names.js';
import { isMac } from './platform.js';

/** In Qt's order: the bit, Qt's name, and the other spellings that are read. */
const MODIFIERS: [bit: number, name: string, ...others: string[]][] = [
  [META, 'Meta', '⌃', 'super', 'win'],
  [CTRL, 'Ctrl', '⌘', 'control', 'cmd', 'command', 'mod'],
  [ALT, 'Alt', '⌥', 'option', 'opt'],
  [SHIFT, 'Shift', '⇧'],
  [KEYPAD, 'Num'],
];

/** The symbols of macOS menus for the keys from Esc to PgDown. */
const MAC_KEYS = '⎋⇥⇤⌫↵⌤ ⌦        ↖↘←↑→↓⇞⇟';
const LONGEST_TEXT = 500;

const localName = (name: string): string => translate('QShortcut', name);

export function formatChord(chord: number, native: boolean): string {
  const key = chord & KEY_BITS;
  const named = keyName(key);
  const local = (name: string): string => (native ? localName(name) : name);
  const name = named ? local(named) : key > 32 && key <= 0x10ffff ? String.fromCodePoint(key) : `0x${key.toString(16)}`;
  if (native && isMac()) {
    const symbols = [META, ALT, SHIFT, CTRL].map((bit, index) => (chord & bit ? '⌃⌥⇧⌘'[index] : ''));
    return symbols.join('') + (chord & KEYPAD ? 'Num+' : '') + (MAC_KEYS[key - 0x1000000]?.trim() || name);
  }
  return [...MODIFIERS.filter(([bit]) => chord & bit).map(([, each]) => local(each)), name].join('+');
}

function modifierNamed(word: string): number | undefined {
  const same = (name: string): boolean => name.toLowerCase() === word.toLowerCase();
  return MODIFIERS.find(([, ...names]) => names.some(same) || same(localName(names[0])))?.[0];
}

function keyNamed(words: string): number | undefined {
  const known = namedKey(words.replace(/^arrow ?/i, ''));
  if (known) return known;
  if ([...words].length === 1) return characterKey(words);
  if (/^0x[\da-f]{1,7}$/i.test(words)) return Number(words) & KEY_BITS;
  if (!translators.length) return undefined;
  return [...keyNames()].find(([, name]) => localName(name).toLowerCase() === words.toLowerCase())?.[0];
}

/** Reads Qt's notation, and what people type. Throws a SyntaxError that names what it cannot read. */
export function parseChords(text: string): number[] {
  const fail = (problem: string): never => {
    throw new SyntaxError(`${problem} in the key sequence ${shown(text)}; write it like "Ctrl+K, F2"`);
  };
  if (text.length > LONGEST_TEXT) fail(`More than ${LONGEST_TEXT} characters`);
  let rest = text === ' ' ? 'Space' : text.trim().replace(/\s+/g, ' ');
  const chords: number[] = [];
  while (rest) {
    if (chords.length === 4) fail(`A fifth chord, "${rest}",`);
    let modifiers = 0;
    // After a macOS symbol, a last plus is the key itself.
    for (let match; (match = /^([⌃⌘⌥⇧])(?: ?\+ ?(?!$|, ))?|^(\p{L}+) ?[+-] ?/u.exec(rest));) {
      const bit = modifierNamed(match[1] ?? match[2]);
      if (!bit) break;
      modifiers |= bit;
      rest = rest.slice(match[0].length);
    }
    // A name may have several words, and a space may also part two chords: the longest name wins.
    const words = (/^(?:,|[^,]+)/.exec(rest) ?? fail('A modifier with no key'))[0].split(' ').slice(0, 4);
    let key: number | undefined;
    while (!(key = keyNamed(words.join(' ')))) {
      const word = words.pop()!;
      if (!words.length) fail(`Unknown name "${/^[^+]+/.exec(word)?.[0] ?? word}"`);
    }
    rest = rest.slice(words.join(' ').length);
    if (isModifierKey(key) && /^ [^,]/.test(rest)) fail(`No "+" after "${words[0]}"`);
    if (/^[^ ,]|^ ?, ?$/.test(rest)) fail('A stray ","');
    rest = rest.replace(/^ ?(?:,(?! ?$))? ?/, '');
    chords.push(modifiers | key);
  }
  return chords;
}
