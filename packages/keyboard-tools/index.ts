export { QCommandPalette } from './command-palette.js';
export { findConflicts, type KeyConflict } from './conflicts.js';
export { describeKeys, type KeyEntry, keysToMarkdown } from './describe-keys.js';
export { QEventInspector } from './event-inspector.js';
export { QKeyGuide } from './key-guide.js';
export { QKeymapEditor } from './keymap-editor.js';
export { type KeymapCommand, QKeymap } from './keymap.js';
export { pickWidget } from './picker.js';
export { type KeyTrace, type ShortcutOutcome, traceKeys } from './trace.js';
