// What Return, Backspace and a typed bullet do to paragraphs and lists.
import { caretOf } from '../document/caret.js';
import { PLAIN, withProperty } from '../document/format.js';
import type { QTextCursor } from '../document/text-cursor.js';
import { QTextListFormat } from '../formats/block-format.js';
import { Property as P } from '../formats/properties.js';

const [UNCHECKED, CHECKED] = [1, 2];

/** In an empty paragraph that has a format, such as a list's item, it takes the format off instead. */
export function startParagraph(cursor: QTextCursor): void {
  const caret = caretOf(cursor);
  const { buffer, line } = caret;
  const start = buffer.store.startOf(line.number);
  let { format } = start;
  if (!line.text && format.size && !format.has(P.BlockTrailingHorizontalRulerWidth) && !cursor.hasSelection()) {
    return buffer.edit(() => {
      buffer.setStart(line.number, { ...start, format: PLAIN });
      caret.typingFormat = PLAIN;
    });
  }
  const isHeading = format.has(P.HeadingLevel);
  for (const key of [P.HeadingLevel, P.BlockTrailingHorizontalRulerWidth])
    format = withProperty(format, key, undefined);
  if (format.get(P.BlockMarker) === CHECKED) format = withProperty(format, P.BlockMarker, UNCHECKED);
  if (cursor.currentList()) format = withProperty(format, P.BlockBottomMargin, undefined);
  caret.insertLines(['', ''], isHeading ? PLAIN : undefined, format);
}

/** At the start of a paragraph it first takes that out of its list, and then takes its indent off step by step. */
export function deleteBackwards(cursor: QTextCursor): void {
  if (!cursor.atBlockStart() || cursor.hasSelection()) return cursor.deletePreviousChar();
  const [list, format] = [cursor.currentList(), cursor.blockFormat()];
  if (list) return list.remove(cursor.block());
  if (format.indent() <= 0) return cursor.deletePreviousChar();
  format.setIndent(format.indent() - 1);
  cursor.setBlockFormat(format);
}

export function startBulletList(cursor: QTextCursor): void {
  const [block, list] = [cursor.blockFormat(), new QTextListFormat()];
  list.setStyle(QTextListFormat.Style.ListDisc);
  list.setIndent(block.indent() + 1);
  block.setIndent(0);
  caretOf(cursor).buffer.edit(() => {
    cursor.setBlockFormat(block);
    cursor.createList(list);
  });
}

export function toggleMarker(cursor: QTextCursor): void {
  const format = cursor.blockFormat();
  format.setProperty(P.BlockMarker, format.intProperty(P.BlockMarker) === CHECKED ? UNCHECKED : CHECKED);
  cursor.setBlockFormat(format);
}
