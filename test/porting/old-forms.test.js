// Calls that older Qt programs make.
import { expect } from 'chai';
import { QMessageBox, QTextDocument, QTextEdit } from 'cutelit';
import { key } from '../support/input.js';
import { embed } from '../support/page.js';

function frameDocument(document) {
  const format = document.rootFrame().frameFormat();
  format.setPadding(10);
  format.setLeftMargin(30);
  document.rootFrame().setFrameFormat(format);
}

describe('A ported program', () => {
  it("gets a message box's default button, although it is not among the buttons", async () => {
    const { Save, Cancel } = QMessageBox.StandardButton;
    const answer = QMessageBox.warning(null, 'Notes', 'Save them?', Save, Cancel);
    await key('Return');
    expect(await answer).to.equal(Cancel);
  });

  it("measures a document with its root frame's padding and margins", () => {
    const document = new QTextDocument('Text');
    const before = document.size;
    frameDocument(document);
    expect(document.size.width() - before.width()).to.be.closeTo(46, 0.01);
    expect(document.size.height() - before.height()).to.be.closeTo(20, 0.01);
  });

  it('shows them in a text edit, until that is undone', async () => {
    const edit = embed(new QTextEdit('Text'));
    await edit.updateComplete;
    const before = edit.cursorRect();
    frameDocument(edit.document);
    expect(edit.cursorRect().y() - before.y()).to.equal(10);
    expect(edit.cursorRect().x() - before.x()).to.be.above(30);
    edit.undo();
    expect(edit.cursorRect().y()).to.equal(before.y());
  });
});
