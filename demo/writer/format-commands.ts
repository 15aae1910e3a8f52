// What the format bar does to the selected paragraphs. Each is one step to undo.
import {
  type QTextBlock,
  QTextBlockFormat,
  QTextCharFormat,
  QTextCursor,
  QTextFormat,
  QTextLength,
  QTextListFormat,
  QTextTableFormat,
} from 'cutelit';

const { Property } = QTextFormat;
const { ListDisc, ListDecimal } = QTextListFormat.Style;
const MOST_INDENT = 8;

function forEachBlock(selection: QTextCursor, change: (cursor: QTextCursor, block: QTextBlock) => void): void {
  const end = selection.selectionEnd();
  selection.beginEditBlock();
  let block = selection.document()!.findBlock(selection.selectionStart());
  for (; block.isValid() && block.position() <= end; block = block.next()) change(new QTextCursor(block), block);
  selection.endEditBlock();
}

/** Level 0 is ordinary text. */
export function setHeading(selection: QTextCursor, level: number): void {
  const paragraph = new QTextBlockFormat();
  paragraph.setHeadingLevel(level);
  const restyled = (format: QTextCharFormat): QTextCharFormat => {
    for (const key of [Property.FontPointSize, Property.FontSizeAdjustment, Property.FontWeight])
      format.clearProperty(key);
    if (level) format.setFontWeight(700);
    if (level) format.setProperty(Property.FontSizeAdjustment, 4 - level);
    return format;
  };
  forEachBlock(selection, (cursor, block) => {
    cursor.mergeBlockFormat(paragraph);
    cursor.setBlockCharFormat(restyled(block.charFormat()));
    for (const { start, length, format } of block.textFormats()) {
      cursor.setPosition(block.position() + start);
      cursor.setPosition(block.position() + start + length, QTextCursor.MoveMode.KeepAnchor);
      cursor.setCharFormat(restyled(format));
    }
  });
}

export function listKind(cursor: QTextCursor): 'bullets' | 'numbers' | undefined {
  const style = cursor.currentList()?.format().style();
  return style === undefined ? undefined : style <= ListDecimal ? 'numbers' : 'bullets';
}

export function toggleList(selection: QTextCursor, kind: 'bullets' | 'numbers'): void {
  if (listKind(selection) !== kind) {
    const format = new QTextListFormat();
    format.setStyle(kind === 'bullets' ? ListDisc : ListDecimal);
    format.setIndent(selection.currentList()?.format().indent() ?? 1);
    return void selection.createList(format);
  }
  forEachBlock(selection, (cursor, block) => {
    block.textList()?.remove(block);
    setIndent(cursor, 0);
  });
}

function setIndent(cursor: QTextCursor, indent: number): void {
  const format = new QTextBlockFormat();
  format.setIndent(Math.max(0, Math.min(indent, MOST_INDENT)));
  cursor.mergeBlockFormat(format);
}

/** An item of a list joins the list of its new depth above it, if there is one. */
export function indent(selection: QTextCursor, steps: number): void {
  forEachBlock(selection, (cursor, block) => {
    const format = block.textList()?.format();
    if (!format) return setIndent(cursor, block.blockFormat().indent() + steps);
    const depth = format.indent() + steps;
    if (depth < 1 || depth > MOST_INDENT) return;
    const depthOf = (each: QTextBlock): number => each.textList()?.format().indent() ?? 0;
    let above = block.previous();
    while (depthOf(above) > depth) above = above.previous();
    format.setIndent(depth);
    if (depthOf(above) === depth) above.textList()!.add(block);
    else cursor.createList(format);
  });
}

/** Returns a cursor in its first cell. */
export function insertTable(cursor: QTextCursor, rows: number, columns: number): QTextCursor {
  const format = new QTextTableFormat();
  const percent = (value: number): QTextLength => new QTextLength(QTextLength.Type.PercentageLength, value);
  format.setBorder(1);
  format.setBorderCollapse(true);
  format.setCellPadding(6);
  format.setTopMargin(8);
  format.setBottomMargin(8);
  format.setWidth(percent(100));
  format.setColumnWidthConstraints(Array.from({ length: columns }, () => percent(100 / columns)));
  return cursor.insertTable(rows, columns, format).cellAt(0, 0).firstCursorPosition();
}
