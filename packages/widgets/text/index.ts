export { QPlainTextEdit } from './plain-text-edit.js';
export { QTextBlock } from './document/text-block.js';
export { QTextBrowser } from './text-browser.js';
export { QTextCursor } from './document/text-cursor.js';
export { QTextDocument } from './document/text-document.js';
export { QTextEdit } from './text-edit.js';
