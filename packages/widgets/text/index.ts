export { QPlainTextEdit } from './plain-text-edit.js';
export { QTextBlock } from './text-block.js';
export { QTextBrowser } from './text-browser.js';
export { QTextCursor } from './text-cursor.js';
export { QTextDocument } from './text-document.js';
export { QTextEdit } from './text-edit.js';
