import { expect } from 'chai';
import { QPlainTextEdit, QSyntaxHighlighter, QTextDocument, QTextEdit } from 'cutelit';
import 'cutelit/elements';
import { key } from '../support/input.js';
import { embed } from '../support/page.js';
import { standIn } from './support.js';

const printout = () => document.querySelector('qt-printout')?.shadowRoot;

/** Prints, and gives what `look` saw while the dialog was open. */
async function printed(source, look) {
  let seen;
  standIn('print', () => {
    seen = look(printout());
    dispatchEvent(new Event('afterprint'));
  });
  await source.print();
  return seen;
}

describe('print()', () => {
  it('has every line, in the colours of a highlighter that had not finished', async () => {
    class Numbers extends QSyntaxHighlighter {
      highlightBlock(text) {
        this.setFormat(5, text.length, 'red');
      }
    }
    const edit = embed(new QPlainTextEdit());
    edit.plainText = Array.from({ length: 2000 }, (_, at) => `line ${at}`).join('\n');
    new Numbers(edit.document());
    const spans = await printed(edit, (root) => [...root.querySelectorAll('span')]);
    expect([spans.length, spans.at(-1).textContent]).to.eql([2000, '1999']);
    expect(spans.at(-1).style.color).to.match(/red|255, 0, 0/);
  });

  it('lends the page its title, and leaves the page as it was', async () => {
    const state = () => [document.title, document.adoptedStyleSheets.length, printout()];
    const edit = embed(new QTextEdit('<title>Plan</title><table><tr><td>a</table>'));
    const before = state();
    expect(await printed(edit, (root) => [document.title, root.querySelector('td').textContent])).to.eql(['Plan', 'a']);
    expect(state()).to.eql(before);
  });

  it('ends at the next key where the browser has refused to print', async () => {
    standIn('print', () => {});
    const done = new QTextDocument('a').print();
    await key('A');
    await done;
    expect(printout()).to.equal(undefined);
  });

  it('refuses too many blocks', async () => {
    expect(await new QTextDocument('\n'.repeat(100_000)).print().catch(String)).to.contain('at most 100000 blocks');
  });
});
