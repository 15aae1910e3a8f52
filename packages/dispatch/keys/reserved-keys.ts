// The keys that a browser keeps for its own tabs and windows, so that a page never sees them.
import { formatChord } from './key-text.js';
import { keyboard } from './platform.js';

/** These match portable text, in which Ctrl is macOS's Command and Meta is its Control. */
const EVERYWHERE = /^Ctrl\+(Shift\+)?([NTW]|Tab|Backtab|PgUp|PgDown)$/;
const BY_PLATFORM = {
  windows: /^(Ctrl|Alt)\+F4$/,
  x11: /^(Ctrl\+Q|(Ctrl|Alt)\+F4)$/,
  macos: /^(Ctrl\+([Q{}]|Shift\+[[\]]|Alt\+(Left|Right))|Meta\+(Shift\+)?(Tab|Backtab))$/,
};
const IN_FIREFOX = /^Ctrl\+Shift\+[PQ]$/;

/** Whether the browser keeps one of these chords. */
export function isReserved(chords: Iterable<number>): boolean {
  const patterns = [EVERYWHERE, BY_PLATFORM[keyboard.platform]];
  if (globalThis.navigator?.userAgent.includes('Firefox')) patterns.push(IN_FIREFOX);
  return [...chords].some((chord) => patterns.some((pattern) => pattern.test(formatChord(chord, false))));
}
