// The cases' helpers for text documents. tools/qt-oracle/qt_documents.py has the same for Qt.
const LETTERS = {
  0x1010: 'a',
  0x1030: 'm',
  0x1040: 'n',
  0x1070: 'h',
  0x2001: 's',
  0x2003: 'w',
  0x2004: 'i',
  0x2023: 'u',
  0x5000: '@',
  0x5010: 'x',
};

export function traits(format) {
  const shown = (value) => (typeof value === 'string' ? value : Number(value));
  return Object.entries(LETTERS)
    .map(([key, letter]) => (format.hasProperty(+key) ? letter + shown(format.property(+key)) : ''))
    .join('');
}

const blocks = (document) =>
  Array.from({ length: document.blockCount }, (_, number) => document.findBlockByNumber(number));

function markOf(document, block) {
  const mark = document.characterAt(block.position() - 1);
  if (mark !== '\ufdd0') return { '\ufdd1': ']', '': '' }[mark] ?? '|';
  const cell = document.frameAt(block.position()).cellAt?.(block.position());
  if (!cell) return '[';
  return `[${cell.row()},${cell.column()}${cell.rowSpan() * cell.columnSpan() > 1 ? `+${cell.rowSpan()}x${cell.columnSpan()}` : ''} `;
}

export function outline(document) {
  let text = '';
  for (const block of blocks(document)) {
    const [list, own] = [block.textList(), traits(block.blockFormat()) + traits(block.charFormat())];
    text += markOf(document, block);
    if (list) text += `#${list.itemNumber(block)}/${list.count()}:${list.format().indent()}:${list.itemText(block)} `;
    if (own) text += `(${own})`;
    const stretches = [];
    for (const fragment of block) {
      const [format, part] = [traits(fragment.charFormat()), fragment.text().replaceAll('\ufffc', '*')];
      if (stretches.at(-1)?.[0] === format) stretches.at(-1)[1] += part;
      else stretches.push([format, part]);
    }
    for (const [format, part] of stretches) text += format ? `<${format} ${part}>` : part;
  }
  return text;
}

export function fill(table) {
  for (let row = 0; row < table.rows(); row++) {
    for (let column = 0; column < table.columns(); column++) {
      if ((row + column) % 3 < 2)
        table
          .cellAt(row, column)
          .firstCursorPosition()
          .insertText('ABCD'[row] + 'pqrs'[column]);
    }
  }
}

export const states = (document) =>
  blocks(document)
    .map((block) => `${block.text()}=${block.userState()}`)
    .join('|');
