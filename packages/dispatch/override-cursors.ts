// The stack of cursors that show over the whole page, whatever is under the pointer.
import type { QCursor } from './cursor.js';
import { attachedDocuments } from './documents.js';

export const overrideCursors: QCursor[] = [];
const sheets = new WeakMap<Document, CSSStyleSheet>();

/** The page's rule does not reach into shadow roots, where the toolkit's styles read the custom property instead. */
export function showOverrideCursor(): void {
  const cursor = overrideCursors.at(-1)?.toString();
  for (const page of new Set([globalThis.document, ...attachedDocuments()])) {
    if (!page?.defaultView) continue;
    const sheet = sheets.get(page) ?? new page.defaultView.CSSStyleSheet();
    sheets.set(page, sheet);
    if (!page.adoptedStyleSheets.includes(sheet)) page.adoptedStyleSheets.push(sheet);
    sheet.replaceSync(cursor ? `:root{--qt-override-cursor:${cursor}}*{cursor:${cursor}!important}` : '');
  }
}
