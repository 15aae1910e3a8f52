import { expect } from 'chai';
import { QTextEdit } from 'cutelit';
import { isWebKit, key, type } from '../support/input.js';
import { afterTest, embed } from '../support/page.js';

(isWebKit ? describe.skip : describe)('QTextEdit without getComposedRanges()', () => {
  it('types, and follows a selection that the browser has made', async () => {
    const method = Object.getOwnPropertyDescriptor(Selection.prototype, 'getComposedRanges');
    delete Selection.prototype.getComposedRanges;
    afterTest(() => method && Object.defineProperty(Selection.prototype, 'getComposedRanges', method));
    const edit = embed(new QTextEdit());
    edit.setFocus();
    await type('ab\ncd');
    await key('Shift+Up');
    expect([edit.textCursor().anchor(), edit.textCursor().position()]).to.eql([5, 2]);
    await type('x');
    expect(edit.toPlainText()).to.equal('abx');
  });
});
