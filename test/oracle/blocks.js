// The cases and the other tests load different builds, so the caller passes its own classes.
const words = (parts) => parts.filter(Boolean).join(' ');

function styles(format) {
  return words([
    format.fontWeight() > 500 && 'bold',
    format.fontItalic() && 'italic',
    format.fontStrikeOut() && 'struck',
    format.fontUnderline() && !format.isAnchor() && 'underlined',
    format.anchorHref(),
    format.hasProperty(format.constructor.Property.ForegroundBrush) &&
      !format.isAnchor() &&
      format.foreground().color().name(),
    ['', 'super', 'sub'][format.verticalAlignment() % 3],
    format.isImageFormat() && format.toImageFormat().name(),
  ]);
}

function kindOf(block, QTextCursor) {
  const [format, list] = [block.blockFormat(), block.textList()];
  const cell = new QTextCursor(block).currentTable()?.cellAt(block.position());
  const quotes = format.intProperty(format.constructor.Property.BlockQuoteLevel);
  return words([
    cell && `cell ${cell.row()},${cell.column()} ${cell.rowSpan()}x${cell.columnSpan()}`,
    list && `list ${list.format().style()},${list.format().indent()},${list.format().start() + list.itemNumber(block)}`,
    format.marker() && `marker ${format.marker()}`,
    format.headingLevel() && `h${format.headingLevel()}`,
    format.alignment() & 14 && `align ${format.alignment() & 14}`,
    quotes && `quote ${quotes}`,
    format.nonBreakableLines() && 'code',
    format.stringProperty(format.constructor.Property.BlockCodeLanguage),
    format.hasProperty(format.constructor.Property.BlockTrailingHorizontalRulerWidth) && 'rule',
  ]);
}

/** Each block's place and format, and its text in runs. `list_blocks` in tools/qt-oracle/qt_scope.py is its twin. */
export function listBlocks(document, { QTextCursor }) {
  const blocks = [];
  for (let block = document.begin(); block.isValid(); block = block.next()) {
    const runs = [];
    for (const fragment of block) {
      const style = styles(fragment.charFormat());
      if (runs.at(-1)?.style === style) runs.at(-1).text += fragment.text();
      else runs.push({ style, text: fragment.text() });
    }
    const content = runs.map(({ style, text }) => (style ? `<${style}|${text}>` : text)).join('');
    blocks.push(`${kindOf(block, QTextCursor)}: ${content.replaceAll('\u2028', '\n')}`);
  }
  return blocks;
}
