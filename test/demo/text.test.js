import { expect } from 'chai';
import { QAction, QApplication, QComboBox, QLabel, QMessageBox, QSpinBox, Qt } from 'cutelit';
import { QTest } from 'cutelit/testing';
import { EditorWindow } from '../../demo/editor/editor-window.js';
import { LogWindow } from '../../demo/log/log-window.js';
import { WriterWindow } from '../../demo/writer/writer-window.js';
import { nextFrame, standInClock } from '../support/clock.js';
import { key, type } from '../support/input.js';
import { afterTest, embed, owned } from '../support/page.js';
import { bytesOf, describeWithHandles, fileOnDisk, standIn } from '../text/support.js';

async function until(condition) {
  expect(await QTest.qWaitFor(condition), `${condition}`).to.equal(true);
  return condition();
}

const messageBox = () =>
  until(() => QApplication.topLevelWidgets().find((it) => it instanceof QMessageBox && it.visible));

function show(window) {
  owned(embed(window)).setFixedSize(1100, 500);
  return window;
}

async function offer(name, bytes) {
  const handle = await fileOnDisk(name, bytes);
  standIn('showOpenFilePicker', async () => [handle]);
  standIn('showSaveFilePicker', async () => handle);
  return handle;
}

const colored = (block) =>
  block
    .layout()
    .formats()
    .map(({ start, length }) => block.text().substr(start, length));

describe('the editor demo', () => {
  let window, editor;
  const outcome = () => window.findChild(QLabel, 'outcome').text;

  beforeEach(() => {
    ({ editor } = window = show(new EditorWindow()));
    editor.focus();
  });

  it('finds as one types, both ways and round the end', async () => {
    editor.plainText = 'cat Cat cats';
    const places = [];
    await key('Ctrl+F');
    await type('cat');
    for (const keys of ['Return', 'F3', 'Return', 'Shift+Return'])
      places.push((await key(keys), editor.textCursor().selectionStart()));
    expect([places, outcome(), editor.extraSelections().length]).to.eql([[4, 8, 0, 8], '3 matches', 4]);
    await key('Alt+C Alt+W');
    await until(() => outcome() === '1 match');
    await key('Esc');
    expect([editor.hasFocus(), editor.extraSelections().length]).to.eql([true, 1]);
  });

  it('replaces one, and then all as one step', async () => {
    editor.plainText = 'a a a';
    await key('Ctrl+H A Alt+P A A Return');
    expect(editor.plainText).to.equal('aa a a');
    await key('Alt+A');
    await until(() => outcome().endsWith('replaced'));
    expect([editor.plainText, outcome()]).to.eql(['aaaa aa aa', '4 replaced']);
    await key('Esc Ctrl+Z');
    expect(editor.plainText).to.equal('aa a a');
  });

  it('spreads a comment whose end is removed, and has line numbers', async () => {
    window.showExample();
    editor.find('*/');
    await key('Del');
    const last = editor.document().lastBlock().previous();
    expect([colored(last), editor.lineNumbers]).to.eql([[last.text()], true]);
    await key('Alt+V N Alt+V L Return');
    expect([colored(last), editor.lineNumbers]).to.eql([[], false]);
  });

  describeWithHandles('with files', () => {
    for (const [name, text, expected] of [
      ['a.ts', 'let a = `x` + f(1); // c', ['let', '`x`', 'f', '1', '// c']],
      ['a.cpp', 'int /* c */ a = "/*";', ['int', '/* c */', '"/*"']],
      ['a.py', '"""\nb""" if None # c', ['b"""', 'if', 'None', '# c']],
    ]) {
      it(`highlights ${name}, in place of the example`, async () => {
        window.showExample();
        await offer(name, text);
        await key('Ctrl+O');
        await until(() => editor.plainText === text);
        QApplication.processEvents();
        expect(colored(editor.document().lastBlock())).to.eql(expected);
      });
    }
  });
});

describe('the word processor demo', () => {
  let window, edit;
  const box = (name) => window.findChild(QComboBox, name);
  const isChecked = (name) => window.findChild(QAction, name).checked;

  beforeEach(() => {
    ({ edit } = window = show(new WriterWindow()));
    edit.focus();
  });

  it('formats characters, and its bar follows the cursor', async () => {
    await key('A Ctrl+B Ctrl+I Ctrl+U Ctrl+Shift+X Alt+O C Down Return Alt+O H Down Return B');
    const format = edit.textCursor().charFormat();
    const traits = () => ['Bold', 'Italic', 'Underline', 'Strike Out'].map(isChecked);
    expect([traits(), format.foreground().color().name(), format.background().color().name()]).to.eql([
      [true, true, true, true],
      '#c92a2a',
      '#fff3a3',
    ]);
    await key('Left');
    expect(traits()).not.to.include(true);
    await key('Ctrl+A Ctrl+\\');
    expect(edit.document.begin().textFormats()).to.have.length(1);
  });

  it('sets a font and a size from the menu, and goes back to the text', async () => {
    await key('Alt+O N Down Return Alt+O Z Down Return A');
    const format = edit.textCursor().charFormat();
    expect([edit.plainText, format.fontFamily(), format.fontPointSize(), box('Font').currentText]).to.eql([
      'a',
      'serif',
      12,
      'Serif',
    ]);
  });

  it('makes headings and lists, and aligns', async () => {
    await key('Ctrl+Alt+1 A');
    expect([box('Paragraph style').currentText, box('Size').placeholderText, isChecked('Bold')]).to.eql([
      'Heading 1',
      '22',
      true,
    ]);
    await key('Return Ctrl+Alt+0 Ctrl+Shift+O B Return C Ctrl+] Ctrl+Shift+B Return D Ctrl+[');
    expect(
      edit
        .toMarkdown()
        .trim()
        .split(/\n+/)
        .map((line) => line.replace(/ +/g, ' ')),
    ).to.eql(['# a', '1. b', ' - c', '2. d']);
    await key('Ctrl+Shift+O Ctrl+Shift+E');
    expect([edit.textCursor().currentList(), edit.alignment(), isChecked('Centre')]).to.eql([
      null,
      Qt.AlignmentFlag.AlignHCenter,
      true,
    ]);
  });

  it('inserts a table and reshapes it', async () => {
    await key('Alt+I T A Alt+T R Alt+T C Alt+T C');
    const table = edit.textCursor().currentTable();
    expect([table.rows(), table.columns()]).to.eql([4, 5]);
    await key('Alt+T O Alt+T L');
    expect([table.rows(), table.columns()]).to.eql([3, 4]);
    await key('Alt+T T');
    expect(edit.document.rootFrame().childFrames()).to.eql([]);
  });

  it('prints, and lets Esc and Tab leave the text', async () => {
    let prints = 0;
    edit.print = () => prints++;
    await key('Ctrl+P Esc Tab');
    expect([prints, edit.hasFocus(), edit.plainText]).to.eql([1, false, '']);
  });

  describeWithHandles('with files', () => {
    it('opens Markdown, saves it, and saves it as HTML', async () => {
      const markdown = await offer('a.md', '# Title\n\nSome **bold**\n');
      await key('Ctrl+O');
      await until(() => edit.plainText === 'Title\nSome bold');
      await key('X Ctrl+S');
      await until(() => !window.windowModified);
      expect((await bytesOf(markdown)).trim()).to.equal('# xTitle\n\nSome **bold**');
      const html = await offer('a.html', '');
      await key('Ctrl+Shift+S');
      await until(() => window.windowTitle.startsWith('a.html'));
      expect(await bytesOf(html)).to.match(/<h1.*xTitle/);
    });

    it('asks before it loses changes', async () => {
      await key('A Alt+F N');
      await messageBox();
      await key('Esc');
      expect(edit.plainText).to.equal('a');
    });

    it('holds a picture in the document, and refuses what is none', async () => {
      await offer('a.png', atob(document.createElement('canvas').toDataURL().split(',')[1]));
      await key('Alt+I P');
      await until(() => edit.toHtml().includes('src="data:image/png;base64,'));
      await offer('b.png', 'text');
      await key('Alt+I P');
      expect((await messageBox()).text).to.contain('not a picture');
    });
  });
});

describe('the log demo', () => {
  let window, log, clock;
  const entries = (count) =>
    Array.from({ length: count }, (_, at) => ({
      level: at % 2 ? 3 : 1,
      line: `12:00 ${at % 2 ? 'ERROR' : 'INFO'} n${at}`,
    }));

  beforeEach(() => {
    clock = standInClock(globalThis);
    afterTest(clock.uninstall);
    ({ log } = window = show(new LogWindow()));
    log.focus();
  });

  it('grows at its rate, pauses and clears', async () => {
    await clock.advance(550);
    await key('Ctrl+P');
    await clock.advance(500);
    expect(log.blockCount).to.equal(5);
    await key('Ctrl+K Ctrl+P Alt+R Down');
    await clock.advance(150);
    expect(log.blockCount).to.equal(10);
  });

  it('colours, filters and keeps to its maximum', async () => {
    window.add(entries(30));
    expect([colored(log.document().begin()), colored(log.document().lastBlock())]).to.eql([
      ['12:00', 'INFO'],
      ['12:00', 'ERROR n29'],
    ]);
    await key('Alt+K Ctrl+A 1 0 Return');
    expect([log.blockCount, window.findChild(QSpinBox).maximum]).to.eql([10, 1_000_000]);
    await key('Alt+V End');
    expect(log.blockCount).to.equal(5);
    await key('Ctrl+F N 2 3');
    expect(log.plainText).to.equal('12:00 ERROR n23');
  });

  it('follows the newest line unless one has scrolled up', async () => {
    const topAfterMore = async () => {
      window.add(entries(100));
      await nextFrame();
      await nextFrame();
      return log.firstVisibleBlock().blockNumber();
    };
    await topAfterMore();
    expect(await topAfterMore()).to.be.above(150);
    await key('Ctrl+Home');
    await nextFrame();
    expect(await topAfterMore()).to.equal(0);
  });
});
