import { property, type WritableProperty } from '../../core/members.js';
import { wrong } from '../../util/errors.js';
import type { ValueOf } from '../../util/types.js';
import { ALT, KEY_BITS, KEYPAD } from './chord.js';
import { characterKey } from './key-names.js';
import { formatChord, parseChords } from './key-text.js';
import { isMac, keyboard, type KeyboardPlatform, PLATFORMS } from './platform.js';
import { isReserved } from './reserved-keys.js';
import { isStandardKey, standardChords, StandardKey } from './standard-keys.js';

/** Whatever stands for a key sequence: itself, its text, a key code or a StandardKey. */
export type KeySequenceLike = QKeySequence | string | number;

const SequenceFormat = { NativeText: 0, PortableText: 1 } as const;
const SequenceMatch = { NoMatch: 0, PartialMatch: 1, ExactMatch: 2 } as const;
type Format = ValueOf<typeof SequenceFormat>;

function chordOf(code: unknown): number {
  const key = (code as number) & KEY_BITS;
  if (code !== ((code as number) & 0x7fffffff) || !key || (key > 0x10ffff && key < 0x1000000)) {
    wrong('text, a key code or a StandardKey', code, 'QKeySequence');
  }
  return key < 0x1000000 ? (code as number) - key + characterKey(String.fromCodePoint(key)) : (code as number);
}

/** By platform and standard key. */
const standardSequences = new Map<string, QKeySequence[]>();

/** Up to four chords, pressed one after another. It never changes. */
export class QKeySequence {
  static readonly StandardKey = StandardKey;
  /** Native text is for showing to the user, and portable text for storing. */
  static readonly SequenceFormat = SequenceFormat;
  /** Whether typed keys are a whole sequence, its beginning, or neither. */
  static readonly SequenceMatch = SequenceMatch;

  /** Whose standard keys, notation and Command key hold. Set it before making shortcuts. */
  static get platform(): KeyboardPlatform {
    return keyboard.platform;
  }

  static set platform(platform: KeyboardPlatform) {
    keyboard.platform = PLATFORMS.includes(platform) ? platform : wrong(PLATFORMS.join(', '), platform, 'platform');
  }

  static fromString(text: string): QKeySequence {
    return new QKeySequence(text);
  }

  /** The platform's sequences for a standard key, best first. */
  static keyBindings(key: StandardKey): QKeySequence[] {
    if (!isStandardKey(key)) wrong('a StandardKey', key, 'keyBindings()');
    const name = `${keyboard.platform} ${key}`;
    if (!standardSequences.has(name)) standardSequences.set(name, standardChords(key).map(QKeySequence.fromString));
    return [...standardSequences.get(name)!];
  }

  /** Alt and the character after the first single `&`. Empty where mnemonics are off. */
  static mnemonic(text: string): QKeySequence {
    const char = (keyboard.mnemonics ?? !isMac()) && /^(?:[^&]|&&)*&([^&\p{C}])/u.exec(text)?.[1];
    return new QKeySequence(char ? ALT | characterKey(char) : 0);
  }

  /** Parts the text at each `;` that is not itself a key. */
  static listFromString(text: string): QKeySequence[] {
    const items: string[] = [];
    for (const part of text.split(';')) {
      // An item that still lacks a key is followed by the key `;`.
      const lacksKey = items.length && /^ *$|\w\+ *$|\S, $/.test(items.at(-1)!);
      items.push(lacksKey ? `${items.pop()};${part}` : part);
    }
    return items.map(QKeySequence.fromString);
  }

  static listToString(list: readonly QKeySequence[], format?: Format): string {
    return list.map((each) => each.toString(format)).join('; ');
  }

  readonly #chords: readonly number[];
  #portableText: string | undefined;

  /** Text may be in either format, so `format` is only there for code ported from Qt. */
  constructor(keys?: KeySequenceLike, format?: Format);
  constructor(first: number, second: number, third?: number, fourth?: number);
  constructor(first: KeySequenceLike = 0, ...others: (number | undefined)[]) {
    if (isStandardKey(first)) first = standardChords(first)[0] ?? '';
    if (first instanceof QKeySequence) this.#chords = first.#chords;
    else if (typeof first === 'string') this.#chords = parseChords(first);
    else if (others.length > 3) wrong('at most four chords', others[3], 'QKeySequence');
    else this.#chords = [first, ...others].filter((code) => code !== 0 && code !== undefined).map(chordOf);
  }

  count(): number {
    return this.#chords.length;
  }

  isEmpty(): boolean {
    return !this.#chords.length;
  }

  /** The chord at `index`, as a key code with its modifiers, or 0. */
  at(index: number): number {
    return this.#chords[index] ?? 0;
  }

  [Symbol.iterator](): Iterator<number> {
    return this.#chords.values();
  }

  /** Exact where the two are equal, and partial where this one starts `other`. */
  matches(other: KeySequenceLike): ValueOf<typeof SequenceMatch> {
    const theirs = new QKeySequence(other).#chords;
    if (this.#chords.some((chord, index) => chord !== theirs[index])) return SequenceMatch.NoMatch;
    return theirs.length > this.count() ? SequenceMatch.PartialMatch : SequenceMatch.ExactMatch;
  }

  equals(other: KeySequenceLike): boolean {
    return this.matches(other) === SequenceMatch.ExactMatch;
  }

  toString(format: Format = SequenceFormat.PortableText): string {
    const spell = (native: boolean): string => this.#chords.map((chord) => formatChord(chord, native)).join(', ');
    return format === SequenceFormat.NativeText ? spell(true) : (this.#portableText ??= spell(false));
  }

  toJSON(): string {
    return this.toString();
  }
}

/** Whether a chord is one of a standard key's, on the keypad or not. */
export function isStandardChord(chord: number, key: StandardKey): boolean {
  return QKeySequence.keyBindings(key).some((each) => each.at(0) === (chord & ~KEYPAD));
}

/** All the sequences of a list, or of a standard key. Empty ones are left out. */
export function sequencesOf(keys: KeySequenceLike | readonly KeySequenceLike[]): QKeySequence[] {
  return [keys]
    .flat()
    .flatMap((each) => (isStandardKey(each) ? QKeySequence.keyBindings(each) : each))
    .map((each) => (each instanceof QKeySequence ? each : new QKeySequence(each)))
    .filter((each) => !each.isEmpty());
}

/** What `setKey()` and its like bind: one sequence, or all of a standard key's where the first is the browser's. */
export function primarySequences(key: KeySequenceLike): QKeySequence[] {
  const all = sequencesOf(key);
  return all[0] && isReserved(all[0]) ? all : all.slice(0, 1);
}

/** Declares a property that holds a key sequence. The class's setter gets it as given, but known to be valid. */
export function keySequence(): WritableProperty<QKeySequence, KeySequenceLike> {
  return property(new QKeySequence(), (value: KeySequenceLike) =>
    isStandardKey(value) ? (value as never) : new QKeySequence(value),
  );
}
