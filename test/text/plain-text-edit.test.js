import { json } from '@codemirror/lang-json';
import { defaultHighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { keymap } from '@codemirror/view';
import { expect } from 'chai';
import {
  QDrag,
  QMimeData,
  QPainter,
  QPlainTextEdit,
  QPoint,
  QRect,
  Qt,
  QTextCursor,
  QTextDocument,
  QTextEdit,
  QTextFormat,
  QTextOption,
  QWidget,
} from 'cutelit';
import 'cutelit/elements';
import fc from 'fast-check';
import { nextFrame } from '../support/clock.js';
import { click, devTools, isChromium, key, move, press, release, type } from '../support/input.js';
import { embed, emissions, mount } from '../support/page.js';

const Move = QTextCursor.MoveOperation;
const lines = (count) => Array.from({ length: count }, (_, index) => `line ${index}`).join('\n');
const find = (edit, selector) => (edit.repaint(), [...edit.shadowRoot.querySelectorAll(selector)]);
const texts = (edit, selector = '.cm-line') => find(edit, selector).map((each) => each.textContent);
const shown = (edit) => edit.editorView().state.doc.toString();

function cursorAt(edit, anchor, position = anchor) {
  const cursor = edit.textCursor();
  cursor.setPosition(anchor);
  cursor.setPosition(position, QTextCursor.MoveMode.KeepAnchor);
  return cursor;
}

const pointAt = (edit, position) => edit.viewport().mapToGlobal(edit.cursorRect(cursorAt(edit, position)).center());

function marked(cursor, color, isFullWidth = false) {
  const selection = new QTextEdit.ExtraSelection();
  selection.cursor = cursor;
  selection.format.setBackground(color);
  selection.format.setProperty(QTextFormat.Property.FullWidthSelection, isFullWidth);
  return selection;
}

describe("a plain text edit's view", () => {
  it('has the text of its document after edits in many places', () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n'), maxLength: 3 });
    const steps = fc.array(fc.tuple(fc.nat(2000), fc.nat(9), text), { maxLength: 60, size: 'max' });
    const edit = embed(new QPlainTextEdit());
    const check = (list) => {
      edit.plainText = lines(250);
      edit.repaint();
      for (const [from, length, inserted] of list) {
        const end = edit.document().characterCount() - 1;
        cursorAt(edit, Math.min(from, end), Math.min(from + length, end)).insertText(inserted);
      }
      expect(shown(edit)).to.equal(edit.plainText);
    };
    fc.assert(fc.property(steps, check), { seed: 1, numRuns: 30 });
  });

  it('is updated once for a loop that finds and replaces', async () => {
    const edit = embed(new QPlainTextEdit(lines(2000)));
    let changes = 0;
    edit.extensions = edit.editorView().constructor.updateListener.of(({ docChanged }) => (changes += docChanged));
    await nextFrame();
    while (edit.find('line')) edit.textCursor().insertText('row');
    await nextFrame();
    expect([changes, texts(edit).at(-1)]).to.eql([1, 'row 1999']);
  });

  it('draws only the end of a long log, which keeps to its limit', () => {
    const edit = embed(new QPlainTextEdit());
    edit.maximumBlockCount = 50_000;
    edit.appendPlainText(lines(50_000));
    edit.repaint();
    edit.appendPlainText('last');
    expect(texts(edit)).to.include('last').and.length.below(200);
    expect(shown(edit).slice(0, 7)).to.equal('line 1\n');
    expect(edit.cursorForPosition(new QPoint(9, 180)).block().text()).to.equal('last');
  });

  it('stays at the top of a text that was loaded just before a line is appended', () => {
    const edit = embed(new QPlainTextEdit());
    edit.plainText = lines(100);
    edit.appendPlainText('more');
    expect(edit.verticalScrollBar().value).to.equal(0);
  });

  it('scrolls only itself, also outside the window', async () => {
    const $ = await mount('<div style="height: 4000px"></div><qt-plain-text-edit></qt-plain-text-edit>');
    const edit = $('qt-plain-text-edit');
    edit.plainText = lines(3000);
    edit.find('line 2000');
    expect(edit.cursorRect().center().y()).to.be.within(150, 194);
    expect(scrollY).to.equal(0);
  });

  it('comes back with its text, place and keys after a time outside the page', async () => {
    const edit = embed(new QPlainTextEdit(lines(300)));
    edit.verticalScrollBar().value = 2000;
    await nextFrame();
    const parent = edit.parentNode;
    edit.remove();
    await nextFrame();
    expect(edit.editorView()).to.equal(null);
    parent.append(edit);
    await nextFrame();
    expect(edit.verticalScrollBar().value).to.be.closeTo(2000, 20);
    edit.setFocus();
    await type('x');
    expect(texts(edit)[0]).to.equal('xline 0');
  });

  it('keeps its styles when it moves into a frame', async () => {
    const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<!doctype html>' });
    await new Promise((resolve) => (embed(frame).onload = resolve));
    const edit = embed(new QPlainTextEdit('one'));
    edit.repaint();
    frame.contentDocument.body.append(edit);
    expect(getComputedStyle(find(edit, '.cm-scroller')[0]).display).to.equal('flex');
    expect(texts(edit)).to.eql(['one']);
    edit.remove();
  });

  it('shares a document, and keeps unusual characters', async () => {
    const text = '\ufeffa\0\xa0\u2028\ufffc\ud800\t \n';
    const [first, second] = [embed(new QPlainTextEdit()), embed(new QPlainTextEdit('old'))];
    const document = new QTextDocument(text, first);
    for (const edit of [first, second]) edit.setDocument(document);
    first.setFocus();
    await type('x');
    expect([second.plainText, shown(second)]).to.eql([`x${text}`, `x${text}`]);
  });

  it('keeps both what is composed and what the program adds meanwhile', async function () {
    if (!isChromium) this.skip();
    const edit = embed(new QPlainTextEdit('ab'));
    edit.setFocus();
    await key('Right');
    await devTools('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
    cursorAt(edit, 0).insertText('>>');
    await nextFrame();
    await devTools('Input.insertText', { text: '日本' });
    expect([edit.plainText, shown(edit), edit.textCursor().position()]).to.eql(['>>a日本b', '>>a日本b', 5]);
  });

  it('takes text that comes without keys, and lets a slot change it', async () => {
    const edit = embed(new QPlainTextEdit());
    edit.textChanged.connect(() => edit.plainText === 'teh' && (edit.plainText = 'the'));
    edit.setFocus();
    document.execCommand('insertText', false, 'teh');
    await nextFrame();
    expect([edit.plainText, texts(edit)]).to.eql(['the', ['the']]);
  });

  it('shows a placeholder, and a cursor where the browser has none', async () => {
    const edit = embed(Object.assign(new QPlainTextEdit(), { placeholderText: '<b>Notes', overwriteMode: true }));
    expect(texts(edit, '.cm-placeholder')).to.eql(['<b>Notes']);
    edit.plainText = 'abc';
    edit.setFocus();
    await type('x');
    await nextFrame();
    expect(texts(edit)).to.eql(['xbc']);
    expect(find(edit, '.cursor')[0].offsetWidth).to.be.above(4);
  });

  it('lets read-only text be selected but not changed', async () => {
    const edit = embed(Object.assign(new QPlainTextEdit('one two'), { readOnly: true }));
    await press(pointAt(edit, 0));
    await move(pointAt(edit, 3));
    await release();
    await key('X Del');
    expect([edit.textCursor().selectedText(), edit.plainText, edit.hasFocus()]).to.eql(['one', 'one two', true]);
  });
});

describe("a plain text edit's formats", () => {
  it('are kept by appendHtml()', () => {
    const edit = embed(new QPlainTextEdit('start'));
    edit.appendHtml('<b>bold</b><img src="data:,"> <font color="red">red</font>');
    edit.appendPlainText('plain');
    expect(edit.plainText).to.equal('start\nbold red\nplain');
    const spans = find(edit, '.cm-line span').map((each) => [each.textContent, getComputedStyle(each)]);
    expect(
      spans.map(([text, { fontWeight, color }]) => [text, fontWeight === '700', color === 'rgb(255, 0, 0)']),
    ).to.eql([
      ['bold', true, false],
      ['red', false, true],
    ]);
  });

  it('lie under extra selections, which follow their text', () => {
    const edit = embed(new QPlainTextEdit('one two\nthree'));
    edit.setExtraSelections([marked(cursorAt(edit, 4, 7), 'red'), marked(cursorAt(edit, 9), 'blue', true)]);
    edit.insertPlainText('zero\n');
    expect(texts(edit, '.cm-line span')).to.eql(['two']);
    expect(find(edit, '.cm-line').map((each) => getComputedStyle(each).backgroundColor === 'rgb(0, 0, 255)')).to.eql([
      false,
      false,
      true,
    ]);
    expect(edit.extraSelections()[0].cursor.selectedText()).to.equal('two');
    expect(() => edit.setExtraSelections([{}])).to.throw(TypeError, 'ExtraSelection');
  });

  it('tell the link at a point', () => {
    const edit = embed(new QPlainTextEdit());
    edit.appendHtml('see <a href="a.html">this</a>');
    const at = (position) => edit.anchorAt(edit.cursorRect(cursorAt(edit, position)).center());
    expect([at(1), at(6), edit.anchorAt(new QPoint(200, 10))]).to.eql(['', 'a.html', '']);
  });
});

describe("a plain text edit's layout", () => {
  it('lets a child widget paint line numbers beside the lines', async () => {
    class Editor extends QPlainTextEdit {
      painted = [];
      constructor() {
        super();
        this.margin = Object.assign(new QWidget(this), { paintEvent: () => this.paintNumbers() });
        this.setViewportMargins(30, 0, 0, 0);
        this.updateRequest.connect((_rect, dy) => (dy ? this.margin.scroll(0, dy) : this.margin.update()));
      }
      resizeEvent(event) {
        super.resizeEvent(event);
        const room = this.contentsRect();
        this.margin.setGeometry(new QRect(room.left(), room.top(), 30, room.height()));
      }
      paintNumbers() {
        const painter = new QPainter(this.margin);
        this.painted = [];
        for (let block = this.firstVisibleBlock(); block.isValid(); block = block.next()) {
          const box = this.blockBoundingGeometry(block).translated(this.contentOffset());
          if (box.top() > this.margin.height) break;
          painter.drawText(box, `${block.blockNumber() + 1}`);
          this.painted.push([block.text(), box.top()]);
        }
      }
    }
    const edit = embed(new Editor());
    edit.resize(256, 192);
    edit.plainText = lines(900).replaceAll(/\d*5$/gm, '$& and some words that make it wrap');
    edit.verticalScrollBar().value = 5000;
    for (let count = 0; count < 3; count++) await nextFrame();
    const margin = edit.margin.getBoundingClientRect();
    const drawn = new Map(find(edit, '.cm-line').map((each) => [each.textContent, each.getBoundingClientRect()]));
    expect(edit.painted).length.above(5);
    expect(edit.painted[0][1]).to.be.within(-60, 1);
    for (const [text, top] of edit.painted) {
      expect(drawn.get(text).top - margin.top).to.be.closeTo(top, 0.6);
      expect(drawn.get(text).left).to.be.closeTo(margin.right, 0.6);
    }
  });

  it('leaves out hidden blocks, also after edits', async () => {
    const edit = embed(Object.assign(new QPlainTextEdit(lines(5)), { lineNumbers: true }));
    const [, second, third] = [0, 1, 2].map((number) => edit.document().findBlockByNumber(number));
    for (const block of [second, third]) block.setVisible(false);
    edit.setFocus();
    await key('Return Down X');
    expect(texts(edit)).to.eql(['', 'line 0', 'xline 3', 'line 4']);
    expect(texts(edit, '.cm-gutterElement').slice(1)).to.eql(['1', '2', '5', '6']);
    expect(edit.blockBoundingRect(third).height()).to.equal(0);
    third.setVisible(true);
    expect(texts(edit)).to.include('line 2').and.not.include('line 1');
  });

  it('moves cursors by wrapped lines, also far out of sight', () => {
    const edit = embed(new QPlainTextEdit(`${lines(500)}\n${'word '.repeat(40)}`));
    edit.resize(256, 192);
    const cursor = new QTextCursor(edit.document().lastBlock());
    cursor.movePosition(Move.Right, 0, 2);
    cursor.movePosition(Move.Down);
    expect([cursor.columnNumber(), cursor.positionInBlock() % 5]).to.eql([2, 2]);
    edit.setTextCursor(cursor);
    const start = edit.cursorRect(new QTextCursor(cursor.block()));
    expect(edit.cursorRect().top() - start.top()).to.be.within(12, 24);
    edit.wordWrapMode = QTextOption.WrapMode.NoWrap;
    expect(cursor.columnNumber()).to.equal(cursor.positionInBlock());
    expect(edit.horizontalScrollBar().maximum).to.be.above(500);
  });

  it('keeps the column through short lines, and pages', async () => {
    const edit = embed(new QPlainTextEdit(`line 00\n\n${lines(100)}`));
    edit.setFocus();
    await key('Right Right Right Down Down');
    expect(edit.textCursor().positionInBlock()).to.equal(3);
    const top = edit.cursorRect().top();
    await key('Shift+PgDown');
    expect(edit.textCursor().selectedText().split('\u2029').length).to.be.within(8, 12);
    expect(edit.cursorRect().top()).to.be.closeTo(top, 1);
  });

  it('finds the cursor for a point, at any zoom', async () => {
    for (const style of ['', 'zoom: 1.5', 'scale: 0.6']) {
      const edit = (await mount(`<qt-plain-text-edit line-numbers style="${style}">`))('qt-plain-text-edit');
      edit.plainText = lines(400);
      edit.find('line 300');
      const cursor = cursorAt(edit, edit.textCursor().position() - 11);
      expect(edit.cursorForPosition(edit.cursorRect(cursor).center()).position(), style).to.equal(cursor.position());
      expect(edit.firstVisibleBlock().blockNumber(), style).to.be.within(289, 293);
      edit.remove();
    }
  });

  it('centres on scrolling, up to the last line', () => {
    const edit = embed(Object.assign(new QPlainTextEdit(lines(200)), { centerOnScroll: true }));
    edit.find('line 5');
    expect(edit.verticalScrollBar().value).to.equal(0);
    for (const needle of ['line 40', 'line 199']) {
      edit.find(needle);
      expect(edit.cursorRect().center().y()).to.be.closeTo(96, 3);
    }
  });

  it("follows its document's text option", () => {
    const edit = embed(new QPlainTextEdit('\ta b\n'));
    const option = edit.document().defaultTextOption();
    option.setTabStopDistance(40);
    option.setFlags(QTextOption.Flag.ShowTabsAndSpaces | QTextOption.Flag.ShowLineAndParagraphSeparators);
    edit.document().setDefaultTextOption(option);
    expect(edit.cursorRect(cursorAt(edit, 1)).x() - edit.cursorRect().x())
      .to.equal(edit.tabStopDistance)
      .and.equal(40);
    expect([texts(edit, '.cm-highlightSpace'), texts(edit, '.sign')]).to.eql([[' '], ['¶']]);
  });
});

describe("a plain text edit's extensions", () => {
  it('highlight a language', () => {
    const edit = embed(new QPlainTextEdit('{"a": "text"}'));
    edit.extensions = [json(), syntaxHighlighting(defaultHighlightStyle)];
    const string = find(edit, '.cm-line span').find((each) => each.textContent === '"text"');
    expect(getComputedStyle(string).color).to.equal('rgb(170, 17, 17)');
    expect(() => (edit.extensions = [json])).to.throw(TypeError, 'json()');
  });

  it('get keys first, and their edits are undone as one', async () => {
    const edit = embed(new QPlainTextEdit('ab'));
    const run = (view) => (
      view.dispatch({
        changes: [
          { from: 0, insert: '(' },
          { from: 2, insert: ')' },
        ],
      }),
      true
    );
    edit.extensions = keymap.of([{ key: 'Enter', run }]);
    const changes = emissions(edit.textChanged);
    edit.setFocus();
    await key('Return');
    expect([edit.plainText, changes.length]).to.eql(['(ab)', 1]);
    await key('Ctrl+Z');
    expect(texts(edit)).to.eql(['ab']);
  });
});

describe("a plain text edit's pasting and dropping", () => {
  it("go through a subclass's methods", async () => {
    class Tagged extends QPlainTextEdit {
      createMimeDataFromSelection() {
        const data = super.createMimeDataFromSelection();
        data.setData('application/x-tag', '!');
        return data;
      }
      insertFromMimeData(data) {
        this.insertPlainText(data.text() + data.data('application/x-tag'));
      }
    }
    const edit = embed(new Tagged('a'));
    edit.setFocus();
    await key('Ctrl+A Ctrl+C End Ctrl+V');
    expect([edit.plainText, edit.canPaste()]).to.eql(['aa!', true]);
  });

  it('take a QDrag at the pointer, unless the text is read-only', async () => {
    const source = embed(new QWidget());
    source.setFixedSize(40, 40);
    source.mousePressEvent = () => {
      const [drag, data] = [new QDrag(source), new QMimeData()];
      data.setText('two ');
      drag.setMimeData(data);
      void drag.exec(Qt.DropAction.CopyAction);
    };
    const edit = embed(new QPlainTextEdit('one three'));
    for (const readOnly of [false, true]) {
      edit.readOnly = readOnly;
      await press(source);
      for (const position of [2, 4]) await move(pointAt(edit, position));
      await release();
      expect([edit.plainText, edit.textCursor().selectedText()]).to.eql(['one two three', 'two ']);
    }
  });

  it('move selected text that is dragged, as one step', async function () {
    // Firefox's driver does not start the browser's own drags.
    if (!isChromium) this.skip();
    const edit = embed(new QPlainTextEdit('first second third'));
    await click(edit);
    edit.setTextCursor(cursorAt(edit, 0, 6));
    await press(pointAt(edit, 2));
    for (const position of [3, 9, 12, 13, 13]) await move(pointAt(edit, position));
    await release();
    await nextFrame();
    expect(edit.plainText).to.equal('second first third');
    edit.undo();
    expect(edit.plainText).to.equal('first second third');
  });
});
