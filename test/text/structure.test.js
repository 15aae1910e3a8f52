import { expect } from 'chai';
import { Qt, QTextCursor, QTextDocument, QTextEdit, QTextFormat, QTextListFormat } from 'cutelit';
import fc from 'fast-check';
import { WriterWindow } from '../../demo/writer/writer-window.js';
import { type } from '../support/input.js';
import { embed, owned } from '../support/page.js';

const { ListDecimal } = QTextListFormat.Style;

/** Where each block stands in its list, frame and table. */
function shapeOf(document) {
  const shape = [];
  for (let block = document.begin(); block.isValid(); block = block.next()) {
    const cursor = new QTextCursor(block);
    const [list, frame, cell] = [block.textList(), cursor.currentFrame(), cursor.currentTable()?.cellAt(cursor)];
    shape.push([
      list && [list.itemNumber(block), list.count()],
      [frame.firstPosition(), frame.lastPosition(), frame.childFrames().length, frame.parentFrame()?.firstPosition()],
      cell && [cell.row(), cell.column(), cell.rowSpan(), cell.columnSpan(), cell.lastPosition()],
    ]);
  }
  return shape;
}

describe('lists and tables', () => {
  it('are after any edits as a copy of the document finds them', () => {
    const edits = [
      (cursor) => cursor.insertText('a\nb'),
      (cursor) => cursor.insertList(ListDecimal),
      (cursor) => cursor.createList(ListDecimal),
      (cursor) => cursor.currentList()?.removeItem(0),
      (cursor) => cursor.insertTable(2, 2),
      (cursor) => cursor.insertHtml('<ol><li>a</ol><table><tr><td rowspan=2>b<td><ul><li>c</ul><tr><td>d</table>'),
      (cursor) => cursor.currentTable()?.appendRows(1),
      (cursor) => cursor.currentTable()?.appendColumns(1),
      (cursor) => cursor.currentTable()?.removeRows(0, 1),
      (cursor) => cursor.currentTable()?.mergeCells(0, 0, 2, 1),
      (cursor) => cursor.currentTable()?.splitCell(0, 0, 1, 1),
      (cursor) => {
        cursor.movePosition(QTextCursor.MoveOperation.NextCharacter, QTextCursor.MoveMode.KeepAnchor, 3);
        cursor.removeSelectedText();
      },
      (cursor) => cursor.document().undo(),
      (cursor) => cursor.document().redo(),
    ];
    const steps = fc.array(fc.tuple(fc.nat(edits.length - 1), fc.nat(200)), { minLength: 14, maxLength: 14 });
    const property = fc.property(steps, (steps) => {
      const document = new QTextDocument();
      for (const [edit, place] of steps) {
        const cursor = new QTextCursor(document);
        cursor.setPosition(place % document.characterCount());
        edits[edit](cursor);
        expect(JSON.stringify(shapeOf(document))).to.equal(JSON.stringify(shapeOf(document.clone())));
      }
    });
    fc.assert(property, { seed: 16, numRuns: 100 });
  });

  // With a pass over the blocks for each step, these take minutes.
  it('can be filled a row or an item at a time', () => {
    const cursor = new QTextCursor(new QTextDocument());
    const table = cursor.insertTable(1, 4);
    for (let row = 1; row <= 8000; row++) {
      table.appendRows(1);
      table.cellAt(row, 3).firstCursorPosition().insertText(`${row}`);
    }
    cursor.movePosition(QTextCursor.MoveOperation.End);
    const list = cursor.insertList(ListDecimal);
    for (; list.itemText(cursor.block()) !== '8000.';) cursor.insertBlock();
    expect([table.cellAt(8000, 3).firstCursorPosition().block().text(), list.count()]).to.eql(['8000', 8000]);
  });

  for (const remove of ['removeRows', 'removeColumns']) {
    it(`keep an edit's cursor when ${remove}() takes the first cell`, () => {
      const edit = embed(new QTextEdit());
      const table = edit.textCursor().insertTable(2, 2);
      edit.setTextCursor(table.cellAt(0, 0).firstCursorPosition());
      table[remove](0, 1);
      expect(edit.textCursor().position()).to.equal(table.firstPosition());
    });
  }

  it('have left-aligned cells when they come from HTML', () => {
    const document = new QTextDocument();
    document.setHtml('<table><tr><td>a</table>');
    const format = document.findBlockByNumber(1).blockFormat();
    expect(format.property(QTextFormat.Property.BlockAlignment)).to.equal(Qt.AlignmentFlag.AlignLeft);
  });

  it('take what is typed once the word processor has inserted them', async () => {
    const window = owned(embed(new WriterWindow()));
    const insert = window.menuBar().actions()[3].menu();
    insert.actions()[0].trigger();
    await type('a');
    expect(window.edit.textCursor().currentTable().cellAt(0, 0).firstCursorPosition().block().text()).to.equal('a');
  });
});
