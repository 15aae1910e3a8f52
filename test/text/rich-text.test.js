import { expect } from 'chai';
import {
  QColor,
  QDrag,
  QFont,
  QImage,
  QLineEdit,
  QMimeData,
  QPoint,
  QSyntaxHighlighter,
  QTextCharFormat,
  QTextCursor,
  QTextDocument,
  QTextEdit,
  QTextFormat,
  Qt,
  QWidget,
} from 'cutelit';
import { QTest } from 'cutelit/testing';
import { nextFrame } from '../support/clock.js';
import { click, devTools, isChromium, isWebKit, key, move, press, release, type } from '../support/input.js';
import { areCollected, embed, emissions } from '../support/page.js';

const { MoveOperation: Move, MoveMode } = QTextCursor;
const fieldOf = (edit) => edit.shadowRoot.querySelector('[part~=field]');
const all = (edit, selector) => (edit.repaint(), [...fieldOf(edit).querySelectorAll(selector)]);
const position = (edit) => edit.textCursor().position();
const row = (...cells) => `<tr>${cells.map((each) => `<td>${each}</td>`).join('')}</tr>`;
const TABLE = `<table border="1" cellpadding="6">${row('aa', 'bb')}${row('cc', 'dd')}</table>`;

function select(edit, anchor, to = anchor) {
  const cursor = edit.textCursor();
  cursor.setPosition(anchor);
  cursor.setPosition(to, MoveMode.KeepAnchor);
  edit.setTextCursor(cursor);
  return cursor;
}

async function open(html, at = 0, Edit = QTextEdit) {
  const edit = embed(new Edit(html));
  edit.setFixedSize(300, 240);
  await nextFrame();
  edit.focus();
  select(edit, at);
  return edit;
}

function pointAt(edit, at) {
  const cursor = edit.textCursor();
  cursor.setPosition(at);
  const [rect, { x, y }] = [edit.cursorRect(cursor), fieldOf(edit).getBoundingClientRect()];
  return { x: x + rect.x(), y: y + rect.center().y() };
}

function picture() {
  const image = new QImage(8, 6, QImage.Format.Format_RGB32);
  image.fill('red');
  return image;
}

async function pictureFile() {
  const canvas = new OffscreenCanvas(8, 6);
  canvas.getContext('2d').fillRect(0, 0, 8, 6);
  return new File([await canvas.convertToBlob()], 'a.png', { type: 'image/png' });
}

/** Firefox gives an event that a script makes no access to the data. */
function send(target, name, data, rest) {
  const event = new Event(name, { bubbles: true, cancelable: true, composed: true });
  target.dispatchEvent(Object.assign(event, { clipboardData: data, dataTransfer: data, ...rest }));
  return event;
}

describe('the view of a rich text', () => {
  function outline(node) {
    if (!node.localName) return node.data;
    const attributes = node.getAttributeNames().filter((name) => !/^data-(current|selected)/.test(name));
    const shown = attributes
      .sort()
      .map((name) => `${name}=${node.getAttribute(name)}`)
      .filter((each) => each !== 'start=1');
    return `<${node.localName} ${shown}>${[...node.childNodes].map(outline).join('')}</>`;
  }

  it('shows after any edits what a new view shows', async () => {
    const html = `<h1>T</h1><ol><li>a<ul><li>b</li><li>c</li></ul></li><li>d</li></ol><p>e<b>f</b></p>${TABLE}<hr><p>g</p>`;
    const [edit, fresh] = [await open(html), embed(new QTextEdit())];
    const text = edit.document;
    let seed = 1;
    const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
    const steps = [
      (cursor) => cursor.insertText('x'),
      (cursor) => cursor.insertText('y\nz'),
      (cursor) => cursor.insertBlock(),
      (cursor) => cursor.deletePreviousChar(),
      (cursor) => cursor.createList(-1 - below(5)),
      (cursor) => cursor.currentList()?.remove(cursor.block()),
      (cursor) => below(3) || cursor.insertTable(2, 2),
      (cursor) => cursor.currentTable()?.insertRows(0, 1),
      (cursor) => cursor.currentTable()?.removeColumns(0, 1),
      (cursor) => cursor.block().setVisible(!below(2)),
      () => edit.setFontItalic(!below(2)),
      () => edit.setAlignment(Qt.AlignmentFlag.AlignRight),
      () => text.undo(),
      () => text.redo(),
    ];
    for (let round = 0; round < 400; round++) {
      if (round % 20 === 0) edit.html = html;
      for (let count = 1 + below(2); count--;) {
        const start = below(text.characterCount());
        steps[below(steps.length)](
          select(edit, start, Math.min(text.characterCount() - 1, start + below(2) * below(6))),
        );
      }
      fresh.document = new QTextDocument();
      fresh.repaint();
      fresh.document = text;
      const [shown, wanted] = [edit, fresh].map((each) => all(each, ':scope > *').map(outline));
      expect(shown, `round ${round}`).to.eql(wanted);
      fresh.document = new QTextDocument();
    }
  });

  for (const [name, html] of Object.entries({
    paragraphs: '<p>some text</p>'.repeat(300),
    'a list': `<ol>${'<li>some text</li>'.repeat(300)}</ol>`,
    'a table': `<table>${row('some text', 'some text').repeat(150)}</table>`,
  })) {
    it(`touches only what a key changes: ${name}`, async () => {
      const edit = await open(html, 1004);
      const records = [];
      const observer = new MutationObserver((more) => records.push(...more));
      observer.observe(fieldOf(edit), { subtree: true, childList: true, characterData: true });
      await key('X');
      expect(records.map((each) => each.type)).to.eql(['characterData']);
      await key('Return Y Backspace');
      expect(records.flatMap((each) => [...each.addedNodes, ...each.removedNodes])).to.have.length.below(3);
      observer.disconnect();
    });
  }

  it('draws highlights and extra selections, which stay out of the document', async () => {
    const edit = await open('<p>one two</p><p>three</p>');
    const html = edit.html;
    new (class extends QSyntaxHighlighter {
      highlightBlock(text) {
        if (text.includes('two')) this.setFormat(text.indexOf('two'), 3, new QColor('#ff0000'));
      }
    })(edit.document).rehighlight();
    const [mark, line] = [new QTextEdit.ExtraSelection(), new QTextEdit.ExtraSelection()];
    mark.cursor = edit.document.find('wo');
    mark.format.setBackground('#00ff00');
    line.cursor = edit.document.find('three');
    line.cursor.clearSelection();
    line.format.setBackground('#0000ff');
    line.format.setProperty(QTextFormat.Property.FullWidthSelection, true);
    edit.setExtraSelections([mark, line]);
    expect(edit.html).to.equal(html);
    await type('z');
    const looks = () =>
      all(edit, 'span').map(({ textContent, style }) => [textContent, style.color, style.backgroundColor]);
    expect(looks()).to.eql([
      ['t', 'rgb(255, 0, 0)', ''],
      ['wo', 'rgb(255, 0, 0)', 'rgb(0, 255, 0)'],
    ]);
    expect(parseFloat(fieldOf(edit).style.backgroundPositionY)).to.be.closeTo(edit.cursorRect(line.cursor).y(), 1);
    edit.setExtraSelections([]);
    expect([looks(), fieldOf(edit).style.background]).to.eql([[['two', 'rgb(255, 0, 0)', '']], '']);
  });

  it('shows pictures from resources, also ones that come later', async () => {
    const edit = await open('<img src="res:a" width="16">');
    edit.document.addResource(QTextDocument.ResourceType.ImageResource, 'res:a', picture());
    const [image] = all(edit, 'img');
    await image.decode();
    expect([image.naturalWidth, image.width, image.height]).to.eql([8, 16, 12]);
    expect(() => edit.document.addResource(2, 'b', 5)).to.throw('QImage');
  });

  it('fetches no picture that is a resource, or that is not shown', async () => {
    const edit = await open('');
    edit.setHtml('<img src="stray-resource.png">');
    // This lays the text out, and WebKit then asks for its pictures without waiting for the script to end.
    if (!isWebKit) edit.cursorRect();
    edit.document.addResource(QTextDocument.ResourceType.ImageResource, 'stray-resource.png', picture());
    const unseen = new QTextDocument();
    unseen.setHtml('<img src="stray-imported.png">');
    unseen.setMarkdown(unseen.toMarkdown());
    unseen.toHtml();
    await nextFrame();
    await (await fetch('/package.json')).text();
    expect(
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    ).not.to.contain('stray-');
  });

  it('keeps the selection in sight and in force while another widget has the focus', async function () {
    if (!CSS.highlights) this.skip();
    const [edit, other] = [await open('one two'), embed(new QLineEdit())];
    await key('Shift+Right Shift+Right');
    await click(other);
    const inactive = () => [...CSS.highlights.get('qt-inactive-selection')].map(String);
    edit.setFontWeight(700);
    expect([all(edit, 'span')[0].textContent, inactive()]).to.eql(['on', ['on']]);
    edit.setFocus();
    expect(inactive()).to.eql([]);
    await type('x');
    expect(edit.plainText).to.equal('xe two');
  });

  it('can be collected with a selection, while its document lives', async function () {
    if (!globalThis.gc) this.skip();
    const text = new QTextDocument('abc');
    const reference = (() => {
      const edit = document.body.appendChild(new QTextEdit());
      edit.document = text;
      edit.selectAll();
      edit.repaint();
      edit.remove();
      return new WeakRef(edit);
    })();
    expect(await areCollected([reference])).to.equal(true);
    expect(new QTextCursor(text).movePosition(Move.EndOfLine)).to.equal(true);
  });
});

describe('moving in a rich text', () => {
  it('goes by the lines on the screen, and past hidden blocks', async () => {
    const edit = await open(`<p>${'word '.repeat(20)}</p><p>hidden</p><p>word word</p>`, 2);
    edit.document.findBlockByNumber(1).setVisible(false);
    const cursor = edit.textCursor();
    cursor.movePosition(Move.Down);
    expect([cursor.blockNumber(), cursor.columnNumber(), cursor.position() % 5]).to.eql([0, 2, 2]);
    await key('Down');
    expect(position(edit)).to.equal(cursor.position());
    expect(edit.cursorForPosition(edit.cursorRect().center()).position()).to.equal(cursor.position());
    await key('Down Down Down Down');
    expect([edit.textCursor().blockNumber(), edit.textCursor().positionInBlock()]).to.eql([2, 2]);
  });

  it('keeps to a column of a table, and gets past one at either end', async () => {
    const edit = await open(TABLE, 5);
    const heights = () => all(edit, ':scope > p').map((each) => each.offsetHeight > 0);
    expect(heights()).to.eql([false, false]);
    await key('Down');
    expect(position(edit)).to.equal(11);
    await key('Down');
    expect(heights()).to.eql([false, true]);
    await type('z');
    await key('Up Up Up');
    await type('y');
    expect(edit.plainText).to.equal('y\naa\nbb\ncc\ndd\nz');
  });

  it('puts the cursor after a table for a click below it', async () => {
    const edit = await open(TABLE, 1);
    const { x, bottom } = edit.getBoundingClientRect();
    await click({ x: x + 20, y: bottom - 20 });
    await type('z');
    expect(edit.plainText).to.equal('\naa\nbb\ncc\ndd\nz');
  });

  it('selects cells with the mouse', async () => {
    const edit = await open(TABLE, 1);
    await press(pointAt(edit, 2));
    await move(pointAt(edit, 3));
    await move(pointAt(edit, 9));
    await move(pointAt(edit, 8));
    await release();
    expect(all(edit, '[data-selected]').map((each) => each.textContent)).to.eql(['aa', 'cc']);
    await key('Del');
    expect(edit.plainText).to.equal('\n\nbb\n\ndd\n');
    await key('Ctrl+Z');
    expect(edit.plainText).to.equal('\naa\nbb\ncc\ndd\n');
  });

  it('finds the link at a point', async () => {
    const edit = await open('<p>ab<a href="x.html">cd</a></p>', 3);
    const point = edit.cursorRect().center();
    expect([point, new QPoint(250, point.y()), new QPoint(9, point.y())].map((each) => edit.anchorAt(each))).to.eql([
      'x.html',
      '',
      '',
    ]);
  });
});

describe('editing a rich text', () => {
  it('keeps colours as CSS text, and refuses what is none', async () => {
    const edit = await open('abc');
    edit.selectAll();
    for (const color of ['red', 'var(--x)', '']) {
      edit.setTextColor(color);
      expect([edit.textColor(), all(edit, 'span')[0]?.style.color ?? '']).to.eql([color, color]);
    }
    expect(() => edit.setTextBackgroundColor('no colour')).to.throw('setTextBackgroundColor');
    expect(() => edit.setFontPointSize(-1)).to.throw('setFontPointSize');
  });

  it('sets and tells the current font', async () => {
    const edit = await open('');
    const formats = emissions(edit.currentCharFormatChanged);
    expect(edit.currentFont().family()).to.equal(edit.font.family());
    edit.setCurrentFont(new QFont('serif', 20));
    await type('a');
    expect([edit.currentFont().pointSize(), edit.fontFamily(), formats.length]).to.eql([20, 'serif', 1]);
    edit.setCurrentCharFormat(new QTextCharFormat());
    expect(formats).to.have.length(2);
  });

  it('ticks an item of a check list by a click on its box', async () => {
    const edit = await open('<ul><li>a</li></ul>');
    const format = edit.textCursor().blockFormat();
    format.setMarker(1);
    edit.textCursor().setBlockFormat(format);
    const { x, y } = all(edit, 'li')[0].getBoundingClientRect();
    await click({ x: x - 12, y: y + 10 });
    expect(all(edit, 'li')[0].getAttribute('aria-description')).to.equal('Checked');
    await key('End Return');
    expect(all(edit, 'li').map((each) => each.className)).to.eql(['checked', 'unchecked']);
    await key('Ctrl+Z Ctrl+Z');
    expect(all(edit, 'li').map((each) => each.className)).to.eql(['unchecked']);
  });

  it('composes over a selection of blocks, and over a word that is there', async function () {
    if (!isChromium) this.skip();
    const edit = await open('<ul><li>ab</li><li>cd</li></ul><p>teh end</p>');
    select(edit, 1, 4);
    await devTools('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
    await devTools('Input.insertText', { text: '日' });
    expect([edit.plainText, position(edit)]).to.eql(['a日d\nteh end', 2]);
    edit.html = '<p>a日d teh end</p>';
    select(edit, 7);
    await devTools('Input.imeSetComposition', {
      text: 'th',
      selectionStart: 2,
      selectionEnd: 2,
      replacementStart: 4,
      replacementEnd: 7,
    });
    await devTools('Input.insertText', { text: 'the' });
    expect([edit.plainText, position(edit)]).to.eql(['a日d the end', 7]);
    await devTools('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
    await devTools('Input.imeSetComposition', { text: '', selectionStart: 0, selectionEnd: 0 });
    expect(
      all(edit, 'p')
        .map((each) => each.textContent)
        .join('\n'),
    ).to.equal('a日d the end');
  });

  it("takes an on-screen keyboard's Return and Backspace as it takes the keys", async () => {
    const edit = await open('<ul><li>a</li></ul>', 1);
    const input = (inputType, cancelable) =>
      fieldOf(edit).dispatchEvent(new InputEvent('beforeinput', { inputType, cancelable }));
    input('insertParagraph', true);
    expect(all(edit, 'li')).to.have.length(2);
    input('deleteContentBackward', false);
    all(edit, 'li')[1].remove();
    fieldOf(edit).dispatchEvent(new InputEvent('input'));
    expect([edit.plainText, all(edit, 'li').length, all(edit, 'p').length]).to.eql(['a\n', 1, 2]);
  });

  for (const name of ['paste', 'drop']) {
    it(`takes a picture by a ${name}, as one step`, async () => {
      const edit = await open('ab', 1);
      const data = new DataTransfer();
      data.items.add(await pictureFile());
      const { x: clientX, y: clientY } = pointAt(edit, 1);
      expect(send(fieldOf(edit), name, data, { clientX, clientY }).defaultPrevented).to.equal(true);
      await QTest.qWaitFor(() => edit.plainText === 'a\ufffcb');
      expect(edit.html).to.contain('src="data:image/png');
      edit.undo();
      expect(edit.plainText).to.equal('ab');
    });
  }

  it('moves dragged text with its format, as one step', async () => {
    const edit = await open('<p><b>one</b> two</p>');
    select(edit, 0, 3);
    const [data, { x: clientX, y: clientY }] = [new DataTransfer(), pointAt(edit, 7)];
    send(fieldOf(edit), 'dragstart', data);
    send(fieldOf(edit), 'drop', data, { clientX, clientY });
    expect([edit.plainText, edit.textCursor().selectedText(), edit.fontWeight()]).to.eql([' twoone', 'one', 700]);
    edit.undo();
    expect(edit.plainText).to.equal('one two');
  });

  it('takes the picture of a QDrag', async () => {
    class Source extends QWidget {
      mousePressEvent() {
        const [drag, data] = [new QDrag(this), new QMimeData()];
        data.setImageData(picture());
        drag.setMimeData(data);
        this.dragging = drag.exec(Qt.DropAction.CopyAction);
      }
    }
    const [edit, source] = [await open('ab'), embed(new Source())];
    source.setFixedSize(40, 40);
    await press(source);
    await move(pointAt(edit, 0));
    await move(pointAt(edit, 1));
    await release();
    expect([await source.dragging, edit.plainText]).to.eql([Qt.DropAction.CopyAction, 'a\ufffcb']);
  });
});
