import { keyboard, PLATFORMS } from './platform.js';

/**
 * The chords of each standard key as `Windows|X11|macOS`; a missing column repeats the one before.
 * Where a browser keeps Qt's binding for itself (New, Close, AddTab, NextChild, PreviousChild, Quit),
 * the last chord is one that reaches the page. On Windows Ctrl+Alt types in some layouts, so Alt+Shift comes first.
 */
const BINDINGS = {
  UnknownKey: '',
  HelpContents: 'F1|F1|Ctrl+?',
  WhatsThis: 'Shift+F1',
  Open: 'Ctrl+O',
  Close: 'Ctrl+F4 Ctrl+W Alt+Shift+W Ctrl+Alt+W|Ctrl+W Ctrl+Alt+W|Ctrl+W Ctrl+F4 Ctrl+Alt+W',
  Save: 'Ctrl+S',
  New: 'Ctrl+N Alt+Shift+N Ctrl+Alt+N|Ctrl+N Ctrl+Alt+N',
  Delete: 'Del|Del Ctrl+D|Del Meta+D',
  Cut: 'Ctrl+X Shift+Del|Ctrl+X Shift+Del F20|Ctrl+X Meta+K',
  Copy: 'Ctrl+C Ctrl+Ins|Ctrl+C Ctrl+Ins F16|Ctrl+C',
  Paste: 'Ctrl+V Shift+Ins|Ctrl+V Ctrl+Shift+Ins Shift+Ins F18|Ctrl+V Meta+Y',
  Undo: 'Ctrl+Z Alt+Backspace|Ctrl+Z F14|Ctrl+Z',
  Redo: 'Ctrl+Y Alt+Shift+Backspace Ctrl+Shift+Z|Ctrl+Shift+Z',
  Back: 'Alt+Left Backspace|Alt+Left|Ctrl+[ Ctrl+Left',
  Forward: 'Alt+Right Shift+Backspace|Alt+Right|Ctrl+] Ctrl+Right',
  Refresh: 'F5|F5|Ctrl+R F5',
  ZoomIn: 'Ctrl++',
  ZoomOut: 'Ctrl+-',
  Print: 'Ctrl+P',
  AddTab: 'Ctrl+T Alt+Shift+T',
  NextChild:
    'Ctrl+Tab Ctrl+F6 Forward Ctrl+Alt+PgDown|Ctrl+Tab Forward Ctrl+Alt+PgDown|Ctrl+} Forward Ctrl+Tab Ctrl+Alt+PgDown',
  PreviousChild:
    'Ctrl+Shift+Backtab Ctrl+Shift+F6 Back Ctrl+Alt+PgUp|Ctrl+Shift+Backtab Back Ctrl+Alt+PgUp|Ctrl+{ Back Ctrl+Shift+Backtab Ctrl+Alt+PgUp',
  Find: 'Ctrl+F',
  FindNext: 'F3 Ctrl+G|F3|Ctrl+G',
  FindPrevious: 'Shift+F3 Ctrl+Shift+G|Shift+F3|Ctrl+Shift+G',
  Replace: 'Ctrl+H|',
  SelectAll: 'Ctrl+A',
  Bold: 'Ctrl+B',
  Italic: 'Ctrl+I',
  Underline: 'Ctrl+U',
  MoveToNextChar: 'Right|Right|Right Meta+F',
  MoveToPreviousChar: 'Left|Left|Left Meta+B',
  MoveToNextWord: 'Ctrl+Right|Ctrl+Right|Alt+Right',
  MoveToPreviousWord: 'Ctrl+Left|Ctrl+Left|Alt+Left',
  MoveToNextLine: 'Down|Down|Down Meta+N',
  MoveToPreviousLine: 'Up|Up|Up Meta+P',
  MoveToNextPage: 'PgDown|PgDown|PgDown Alt+PgDown Meta+Down Meta+PgDown Meta+V',
  MoveToPreviousPage: 'PgUp|PgUp|PgUp Alt+PgUp Meta+Up Meta+PgUp',
  MoveToStartOfLine: 'Home|Home|Ctrl+Left Meta+Left',
  MoveToEndOfLine: 'End|End Ctrl+E|Ctrl+Right Meta+Right',
  MoveToStartOfBlock: '||Alt+Up Meta+A',
  MoveToEndOfBlock: '||Alt+Down Meta+E',
  MoveToStartOfDocument: 'Ctrl+Home|Ctrl+Home|Ctrl+Up Home',
  MoveToEndOfDocument: 'Ctrl+End|Ctrl+End|Ctrl+Down End',
  SelectNextChar: 'Shift+Right',
  SelectPreviousChar: 'Shift+Left',
  SelectNextWord: 'Ctrl+Shift+Right|Ctrl+Shift+Right|Alt+Shift+Right',
  SelectPreviousWord: 'Ctrl+Shift+Left|Ctrl+Shift+Left|Alt+Shift+Left',
  SelectNextLine: 'Shift+Down',
  SelectPreviousLine: 'Shift+Up',
  SelectNextPage: 'Shift+PgDown',
  SelectPreviousPage: 'Shift+PgUp',
  SelectStartOfLine: 'Shift+Home|Shift+Home|Ctrl+Shift+Left Meta+Shift+Left',
  SelectEndOfLine: 'Shift+End|Shift+End|Ctrl+Shift+Right Meta+Shift+Right',
  SelectStartOfBlock: '||Alt+Shift+Up Meta+Shift+A',
  SelectEndOfBlock: '||Alt+Shift+Down Meta+Shift+E',
  SelectStartOfDocument: 'Ctrl+Shift+Home|Ctrl+Shift+Home|Ctrl+Shift+Up Shift+Home',
  SelectEndOfDocument: 'Ctrl+Shift+End|Ctrl+Shift+End|Ctrl+Shift+Down Shift+End',
  DeleteStartOfWord: 'Ctrl+Backspace|Ctrl+Backspace|Alt+Backspace',
  DeleteEndOfWord: 'Ctrl+Del|Ctrl+Del|Alt+Del',
  DeleteEndOfLine: '|Ctrl+K|',
  InsertParagraphSeparator: 'Enter Return',
  InsertLineSeparator:
    'Shift+Enter Shift+Return|Shift+Enter Shift+Return|Meta+Enter Meta+Return Meta+O Shift+Enter Shift+Return',
  SaveAs: '||Ctrl+Shift+S',
  Preferences: '||Ctrl+,',
  Quit: '|Ctrl+Q Ctrl+Alt+Q',
  FullScreen: 'F11 Alt+Enter||Ctrl+Meta+F',
  Deselect: '|Ctrl+Shift+A|',
  DeleteCompleteLine: '|Ctrl+U|',
  Backspace: '||Meta+H',
  Cancel: 'Esc|Esc|Esc Ctrl+.',
};

/** Standard keys count from here: past Unicode and below the special keys, so that none is also a key code. */
const FIRST = 0x800000;

/** A common command, such as Save, that stands for the keys which the user's platform has for it. */
export type StandardKey = number & { readonly standardKey: unique symbol };
export const StandardKey = Object.fromEntries(Object.keys(BINDINGS).map((name, index) => [name, FIRST + index])) as {
  readonly [Name in keyof typeof BINDINGS]: StandardKey;
};

const rows = Object.values(BINDINGS);

export function isStandardKey(value: unknown): value is StandardKey {
  return typeof value === 'number' && value - FIRST in rows;
}

/** The portable text of each binding on the current platform, best first. */
export function standardChords(key: StandardKey): string[] {
  const columns = rows[key - FIRST].split('|');
  return (columns[PLATFORMS.indexOf(keyboard.platform)] ?? columns.at(-1)).match(/\S+/g) ?? [];
}
