import { expect } from 'chai';
import {
  QAbstractTextDocumentLayout,
  QFont,
  QImage,
  QPainter,
  QPointF,
  QRectF,
  Qt,
  QTextBlockFormat,
  QTextCharFormat,
  QTextCursor,
  QTextDocument,
  QTextDocumentFragment,
  QTextEdit,
  QTextFormat,
  QTextFrameFormat,
  QTextListFormat,
  destroy,
} from 'cutelit';
import { fill, outline } from '../oracle/documents.js';

const { KeepAnchor } = QTextCursor.MoveMode;

/** Gives a whole number below its argument. */
const randomFrom = (seed) => (limit) => ((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) >>> 8) % limit;

function cursorAt(document, anchor, position = anchor) {
  const cursor = new QTextCursor(document);
  cursor.setPosition(anchor);
  cursor.setPosition(position, KeepAnchor);
  return cursor;
}

function editAtRandom(document, random) {
  const place = () => random(document.characterCount());
  const cursor = random(3) ? cursorAt(document, place()) : cursorAt(document, place(), place());
  const [bold, indented, table] = [new QTextCharFormat(), new QTextBlockFormat(), cursor.currentTable()];
  bold.setFontWeight(100 + 100 * random(9));
  indented.setIndent(random(3));
  const edits = [
    () => cursor.insertText(['ab', 'c\nd', '\n'][random(3)]),
    () => cursor.deleteChar(),
    () => cursor.deletePreviousChar(),
    () => cursor.mergeCharFormat(bold),
    () => cursor.mergeBlockFormat(indented),
    () => cursor.createList(QTextListFormat.Style.ListDecimal),
    () => cursor.insertImage('a.png'),
    () => cursor.insertFrame(new QTextFrameFormat()),
    () => fill(cursor.insertTable(1 + random(3), 1 + random(3))),
    () =>
      cursorAt(document, 1 + random(document.characterCount() - 1 || 1) - Number(document.isEmpty())).insertFragment(
        cursor.selection(),
      ),
    () => table?.insertRows(random(3), 1),
    () => table?.insertColumns(random(3), 1),
    () => table?.removeRows(random(3), 1),
    () => table?.removeColumns(random(3), 1),
    () => table?.mergeCells(random(2), random(2), 1 + random(2), 1 + random(2)),
    () => table?.splitCell(random(2), random(2), 1, 1),
  ];
  edits[random(edits.length)]();
}

/** Counts the blocks that a frame leads to, and checks that each table's cells cover it exactly. */
function checkedBlocks(frame) {
  let count = 0;
  for (const part of frame) count += 'childFrames' in part ? checkedBlocks(part) : 1;
  for (let row = 0; row < (frame.rows?.() ?? 0); row++) {
    for (let column = 0; column < frame.columns(); column++) {
      const cell = frame.cellAt(row, column);
      expect(cell.isValid(), `cell ${row}, ${column} of ${outline(frame.document())}`).to.equal(true);
      expect(cell.row() + cell.rowSpan()).to.be.within(row + 1, frame.rows());
    }
  }
  return count;
}

describe('a document under random edits', () => {
  it('has the blocks that a plain text has', () => {
    const random = randomFrom(1);
    const lines = (count) => Array.from({ length: count }, () => 'x'.repeat(random(4))).join('\n');
    let text = lines(6000);
    const document = new QTextDocument(text);
    for (let round = 0; round < 300; round++) {
      const from = random(text.length + 1);
      const [to, added] = [
        Math.min(text.length, from + random([3, 300, 3000][random(3)])),
        lines(random([2, 100, 1500][random(3)])),
      ];
      cursorAt(document, from, to).insertText(added);
      text = text.slice(0, from) + added + text.slice(to);
      const all = text.split('\n');
      const number = random(all.length);
      const block = document.findBlockByNumber(number);
      const position = number && all.slice(0, number).join('\n').length + 1;
      expect([document.blockCount, block.text(), block.position(), block.blockNumber()]).to.eql([
        all.length,
        all[number],
        position,
        number,
      ]);
    }
    expect(document.toPlainText()).to.equal(text);
  });

  it('keeps its frames whole, and comes back by undoing and by redoing', () => {
    for (let seed = 1; seed <= 150; seed++) {
      const [random, document] = [randomFrom(seed), new QTextDocument('one two\nthree\n\nfour')];
      const first = outline(document);
      for (let round = 0; round < 30; round++) {
        editAtRandom(document, random);
        expect(checkedBlocks(document.rootFrame()), `seed ${seed}`).to.equal(document.blockCount);
      }
      const last = outline(document);
      expect(outline(document.clone())).to.equal(last);
      expect(document.size.height()).to.be.above(0);
      while (document.isUndoAvailable()) document.undo();
      expect(outline(document), `seed ${seed}`).to.equal(first);
      while (document.isRedoAvailable()) document.redo();
      expect(outline(document), `seed ${seed}`).to.equal(last);
    }
  });
});

describe('a document', () => {
  it('keeps user data with its block', () => {
    const document = new QTextDocument('a\nb\nc');
    const block = document.lastBlock();
    block.setUserData('mine');
    cursorAt(document, 0, 4).removeSelectedText();
    expect([block.blockNumber(), block.userData()]).to.eql([0, 'mine']);
    document.undo();
    expect([block.blockNumber(), document.lastBlock().userData()]).to.eql([2, 'mine']);
  });

  it('counts lines without the hidden blocks', () => {
    const document = new QTextDocument('a\nb\nc');
    document.findBlockByNumber(1).setVisible(false);
    expect([
      document.lineCount(),
      document.findBlockByLineNumber(1).text(),
      document.lastBlock().firstLineNumber(),
    ]).to.eql([2, 'c', 1]);
  });

  it('clears one side of its history', () => {
    const document = new QTextDocument();
    let steps = 0;
    document.undoCommandAdded.connect(() => steps++);
    for (let count = 0; count < 3; count++) new QTextCursor(document).insertBlock();
    document.undo();
    document.clearUndoRedoStacks(QTextDocument.Stacks.UndoStack);
    expect([steps, document.availableUndoSteps(), document.availableRedoSteps()]).to.eql([3, 0, 1]);
  });

  it('moves a block out of a list and into it by the object index', () => {
    const cursor = new QTextCursor(new QTextDocument('a'));
    const list = cursor.createList(QTextListFormat.Style.ListDisc);
    const format = new QTextFormat(cursor.blockFormat()).toBlockFormat();
    const counts = [-1, list.objectIndex()].map((index) => {
      format.setObjectIndex(index);
      cursor.setBlockFormat(format);
      return list.count();
    });
    expect(counts).to.eql([0, 1]);
    expect(() => format.setObjectIndex(-5)).to.throw('objectIndex');
  });

  it('copies selected cells as a table, and leaves plain text as it is', () => {
    const document = new QTextDocument();
    const table = new QTextCursor(document).insertTable(2, 3);
    fill(table);
    const copy = new QTextDocument();
    new QTextCursor(copy).insertFragment(cursorAt(document, 1, table.cellAt(1, 1).firstPosition()).selection());
    expect(outline(copy)).to.equal('[0,0 Ap[0,1 Aq[1,0 Bp[1,1 ]');
    const plain = new QTextDocument('a\xa0');
    new QTextCursor(plain).insertFragment(new QTextDocumentFragment(plain));
    expect(plain.toPlainText()).to.equal('a\xa0a\xa0');
  });

  it('shares its default font with its edit', () => {
    const edit = new QTextEdit();
    edit.show();
    edit.font = new QFont('serif', 15);
    expect(edit.document.defaultFont.pointSize()).to.equal(15);
    edit.document.defaultFont = new QFont('serif', 30);
    expect(getComputedStyle(edit.shadowRoot.querySelector('[contenteditable]')).fontSize).to.equal('40px');
    destroy(edit);
  });
});

describe('a painted document', () => {
  it('wraps at its text width', () => {
    const document = new QTextDocument('many many many many');
    const [width, line] = [document.idealWidth(), document.size.height() - 8];
    document.textWidth = width * 0.6;
    expect(document.size.height()).to.equal(2 * line + 8);
    expect(document.idealWidth()).to.be.within(width * 0.4, width * 0.6);
  });

  it('paints its colours inside a rectangle, and finds its links', () => {
    const document = new QTextDocument();
    document.setHtml('<p style="background: red"><a href="to">link</a></p><p style="background: blue">b</p>');
    document.textWidth = 100;
    const layout = document.documentLayout();
    const [upper, lower] = [document.firstBlock(), document.lastBlock()].map((block) =>
      Math.round(layout.blockBoundingRect(block).center().y()),
    );
    const image = new QImage(100, 100, QImage.Format.Format_ARGB32);
    image.fill(Qt.GlobalColor.white);
    const painter = new QPainter(image);
    document.drawContents(painter, new QRectF(0, 0, 80, 100));
    painter.end();
    expect(
      [
        [70, upper],
        [70, lower],
        [90, lower],
      ].map((point) => image.pixelColor(...point).name()),
    ).to.eql(['#ff0000', '#0000ff', '#ffffff']);
    expect(layout).to.be.instanceOf(QAbstractTextDocumentLayout);
    expect([8, 90].map((x) => layout.anchorAt(new QPointF(x, upper)))).to.eql(['to', '']);
  });
});
