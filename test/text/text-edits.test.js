import { expect } from 'chai';
import { QPlainTextEdit, QTextBrowser, QTextCursor, QTextEdit } from 'cutelit';
import 'cutelit/elements';
import fc from 'fast-check';
import { click, dblclick, devTools, isChromium, key, sleep, type } from '../support/input.js';
import { areCollected, embed, emissions, mount } from '../support/page.js';

const fieldOf = (edit) => edit.shadowRoot.querySelector('[part~=field]');
const lines = (count) => Array.from({ length: count }, (_, index) => `line ${index}`).join('\n');

function shown(edit) {
  edit.repaint();
  const field = fieldOf(edit);
  return [...field.querySelectorAll('div,p,li,h1')].map((each) => each.textContent).join('\n');
}

for (const [Edit, tag] of [
  [QPlainTextEdit, 'qt-plain-text-edit'],
  [QTextEdit, 'qt-text-edit'],
]) {
  describe(tag, () => {
    const append = (edit, text) => (edit.appendPlainText ?? edit.append).call(edit, text);

    it('does not type the Return that has given it the focus', async () => {
      const $ = await mount(`<div><qt-line-edit></qt-line-edit><${tag}>old</${tag}></div>`);
      $('qt-line-edit').returnPressed.connect(() => $(tag).setFocus());
      $('qt-line-edit').focus();
      await key('Return');
      expect([document.activeElement === $(tag), $(tag).plainText]).to.eql([true, 'old']);
      await key('Return');
      expect($(tag).plainText).to.contain('\n');
    });

    it('is a form control, which Escape and then Tab leaves', async () => {
      const $ = await mount(`<form><${tag} name="a" required>old</${tag}><input></form>`);
      const events = [];
      for (const name of ['input', 'change']) $('form').addEventListener(name, () => events.push(name));
      $(tag).focus();
      await key('Tab A Esc Tab');
      expect(document.activeElement).to.equal($('input'));
      expect([new FormData($('form')).get('a'), shown($(tag))]).to.eql(['\taold', '\taold']);
      expect(events).to.eql(['input', 'input', 'change']);
      $(tag).clear();
      expect($('form').checkValidity()).to.equal(false);
      $('form').reset();
      expect($(tag).value).to.equal('old');
    });

    it('types over what the mouse has selected', async () => {
      const edit = embed(new Edit('one two three'));
      const cursor = edit.textCursor();
      cursor.setPosition(5);
      await dblclick(edit.viewport().mapToGlobal(edit.cursorRect(cursor).center()));
      await type('2');
      expect([edit.plainText, shown(edit)]).to.eql(['one 2 three', 'one 2 three']);
    });

    it('moves by the lines that the browser has wrapped', async () => {
      const edit = embed(new Edit('word '.repeat(60).trim()));
      edit.resize(200, 300);
      edit.focus();
      await key('Down End');
      expect(edit.textCursor().position()).to.be.within(30, 120);
    });

    it('takes composed text as one edit', async function () {
      if (!isChromium) this.skip();
      const edit = embed(new Edit('ab'));
      edit.focus();
      await key('Right');
      await devTools('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
      await devTools('Input.insertText', { text: '日本' });
      await devTools('Input.insertText', { text: '!' });
      expect([edit.plainText, shown(edit), edit.textCursor().position()]).to.eql(['a日本!b', 'a日本!b', 4]);
      await key('Ctrl+Z');
      expect(shown(edit)).to.equal('ab');
    });

    it('scrolls to what it finds, and its content does not size it', async () => {
      const edit = embed(new Edit());
      edit.plainText = lines(500);
      for (const needle of ['line 200', 'line 260', 'line 499']) {
        expect(edit.find(needle)).to.equal(true);
        expect(edit.cursorRect().center().y()).to.be.within(150, 194);
      }
      const bar = edit.verticalScrollBar();
      expect(bar.value).to.be.closeTo(bar.maximum, 8);
      expect(edit.height).to.equal(194);
    });

    it('stays at the bottom while lines are appended, unless the user has scrolled away', async () => {
      const edit = embed(new Edit());
      const bar = edit.verticalScrollBar();
      append(edit, lines(50));
      expect(bar.value).to.equal(bar.maximum).and.be.above(0);
      bar.value = 40;
      append(edit, 'more');
      expect([bar.value, edit.shadowRoot.querySelector('[part~=scroller]').scrollTop]).to.eql([40, 40]);
    });

    it('shows its document after any edits, and undoes them all', () => {
      const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n'), maxLength: 6 });
      const steps = fc.array(fc.tuple(fc.nat(30), fc.nat(4), text, fc.boolean()), { maxLength: 12 });
      const edit = embed(new Edit());
      const check = (list) => {
        let expected = (edit.plainText = 'x\ny\nz\n\nw');
        for (const [start, length, inserted, paints] of list) {
          const cursor = edit.textCursor();
          const [from, to] = [start, start + length].map((each) => Math.min(each, expected.length));
          cursor.setPosition(from);
          cursor.setPosition(to, QTextCursor.MoveMode.KeepAnchor);
          cursor.insertText(inserted);
          expected = expected.slice(0, from) + inserted + expected.slice(to);
          if (paints) expect(shown(edit)).to.equal(expected);
        }
        expect(shown(edit)).to.equal(expected);
        list.forEach(() => edit.undo());
        expect([shown(edit), edit.textCursor().document().modified]).to.eql(['x\ny\nz\n\nw', false]);
      };
      fc.assert(fc.property(steps, check), { seed: 1, numRuns: 60 });
    });

    it('is collected once removed', async function () {
      if (!isChromium) this.skip();
      const references = [0, 1, 2].map(() => {
        const edit = document.body.appendChild(new Edit('text'));
        edit.verticalScrollBar();
        edit.remove();
        return new WeakRef(edit);
      });
      expect(await areCollected(references)).to.equal(true);
    });
  });
}

describe('rich text', () => {
  it('keeps its formats through toHtml(), the clipboard and undo', async () => {
    const edit = embed(new QTextEdit('<h1>T</h1><ul><li><b>a</b>b</li></ul>'));
    edit.focus();
    await key('Ctrl+End Shift+Home Ctrl+C End Return Ctrl+V');
    edit.setFontUnderline(true);
    await type('  u');
    const html = edit.toHtml();
    expect(fieldOf(edit).querySelectorAll('ul > li')).length(2);
    expect(html.match(/font-weight: 700/g)).length(3);
    expect(html).to.contain('underline;">  u<');
    edit.html = html;
    expect([edit.plainText, edit.html]).to.eql(['T\nab\nab  u', html]);
  });

  it('lets in no script, and nothing that leaves its box', () => {
    const edit = embed(new QTextEdit());
    edit.html = `<style>p{color:red}</style><script>1</script><p onclick="1" class="c"
      style="position:fixed;margin-left:-9px;background:url(x);color:blue">a<a href="javascript:1">b</a></p>`;
    expect(edit.plainText).to.equal('ab');
    expect(edit.html)
      .to.contain('blue')
      .and.not.match(/script|onclick|class|fixed|-9px|url|red/);
    expect(() => (edit.html = '<div>'.repeat(5000))).to.throw(RangeError, 'deep');
    expect(edit.plainText).to.equal('ab');
  });
});

describe('QTextBrowser', () => {
  const PAGES = {
    'a.html': '<title>A</title><a href="b.html#end">next</a>',
    'b.html': `${'<p>b'.repeat(50)}<a name="end">z</a>`,
  };
  class Manual extends QTextBrowser {
    async loadResource(_type, source) {
      return PAGES[source.split('/').pop()] ?? Promise.reject(new Error('missing'));
    }
  }

  it('follows links by mouse and by keyboard, and goes back', async () => {
    const browser = embed(new Manual());
    const clicked = emissions(browser.anchorClicked);
    await browser.setSource('a.html');
    await click(fieldOf(browser).querySelector('a'));
    await sleep();
    expect(browser.source).to.match(/b\.html#end$/);
    expect(browser.verticalScrollBar().value).to.be.above(500);
    await key('Alt+Left');
    expect([browser.source, browser.documentTitle, browser.isForwardAvailable()]).to.eql(['a.html', 'A', true]);
    await key('Tab Return');
    expect(clicked).length(2);
    expect(await browser.setSource('c.html').catch((error) => error.message)).to.equal('missing');
    expect(browser.source).to.contain('b.html');
  });
});
