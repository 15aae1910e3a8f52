import { expect } from 'chai';
import {
  destroy,
  QApplication,
  QColor,
  QFont,
  QPlainTextEdit,
  QRegularExpression,
  QSyntaxHighlighter,
  QTextCharFormat,
  QTextCursor,
  QTextDocument,
  QTextEdit,
  QTextLayout,
} from 'cutelit';
import { nextFrame, standInClock } from '../support/clock.js';
import { isChromium } from '../support/input.js';
import { afterTest, areCollected, embed, emissions, owned, reportedErrors } from '../support/page.js';

function highlighter(parent, highlightBlock) {
  return new (class extends QSyntaxHighlighter {
    highlightBlock(text) {
      highlightBlock(this, text);
    }
  })(parent);
}

function brackets(self, text) {
  const depth = Math.max(0, Math.max(self.previousBlockState(), 0) + text.split('(').length - text.split(')').length);
  self.setCurrentBlockState(depth);
  if (depth) self.setFormat(0, text.length, 'red');
}

function cursorAt(document, position, anchor = position) {
  const cursor = new QTextCursor(document);
  cursor.setPosition(anchor);
  cursor.setPosition(position, QTextCursor.MoveMode.KeepAnchor);
  return cursor;
}

const rangesOf = (block) =>
  block
    .layout()
    .formats()
    .map(({ start, length }) => [start, length]);
const statesOf = (document) =>
  Array.from({ length: document.blockCount }, (_, at) => document.findBlockByNumber(at).userState());

/** Each look at the time finds it a millisecond later. */
function slowClock() {
  const clock = standInClock(window);
  let time = 0;
  performance.now = () => time++;
  afterTest(clock.uninstall);
  return clock;
}

function colorOf(edit, text) {
  const walker = document.createTreeWalker(edit.shadowRoot, NodeFilter.SHOW_TEXT);
  while (walker.nextNode())
    if (walker.currentNode.data === text) return getComputedStyle(walker.currentNode.parentElement).color;
}

describe('QSyntaxHighlighter', () => {
  it('takes a format, a colour or a font, and lets a later one replace an earlier', () => {
    const document = new QTextDocument();
    const [bold, font] = [new QTextCharFormat(), new QFont('serif', 20)];
    bold.setFontWeight(700);
    let seen;
    highlighter(document, (self) => {
      self.setFormat(0, 99, new QColor('red'));
      self.setFormat(1, 2, bold);
      self.setFormat(2, 2, font);
      self.setFormat(-1, 3, bold);
      seen = [
        self.format(0).foreground().color().name(),
        self.format(1).fontWeight(),
        self.format(3).fontPointSize(),
        self.format(9).isEmpty(),
      ];
    });
    document.setPlainText('abcdef');
    expect(seen).to.eql(['#ff0000', 700, 20, true]);
    expect(rangesOf(document.begin())).to.eql([
      [0, 1],
      [1, 1],
      [2, 2],
      [4, 2],
    ]);
  });

  it('leaves the text unmodified, and its formats go with it', () => {
    const document = new QTextDocument('(a');
    document.modified = false;
    const [html, changes] = [document.toHtml(), emissions(document.contentsChange)];
    const subject = highlighter(document, brackets);
    expect(rangesOf(document.begin())).to.eql([]);
    QApplication.processEvents();
    expect([rangesOf(document.begin()), document.modified, document.toHtml(), changes]).to.eql([
      [[0, 2]],
      false,
      html,
      [],
    ]);
    destroy(subject);
    expect([rangesOf(document.begin()), subject.document()]).to.eql([[], null]);
  });

  it('keeps user data with its block', () => {
    const document = new QTextDocument();
    highlighter(document, (self, text) => self.currentBlockUserData() ?? self.setCurrentBlockUserData({ text }));
    document.setPlainText('a\nb');
    cursorAt(document, 1).insertText('\nnew');
    cursorAt(document, 6).insertText('x');
    expect([document.lastBlock().text(), document.lastBlock().userData()]).to.eql(['xb', { text: 'b' }]);
  });

  it('reports an exception once, and goes on', () => {
    const [errors, document] = [reportedErrors(), new QTextDocument()];
    highlighter(document, (self) => {
      self.setFormat(0, 1, 'red');
      self.setFormat(0, 1, {});
    });
    document.setPlainText('a\nb\nc');
    expect([errors.length, rangesOf(document.lastBlock())]).to.eql([1, [[0, 1]]]);
    expect(() => new QSyntaxHighlighter(document)).to.throw('highlightBlock');
  });

  it('ends right in slices, whatever is edited meanwhile', async () => {
    const [clock, document] = [slowClock(), new QTextDocument()];
    const subject = highlighter(document, brackets);
    document.setPlainText('a\n'.repeat(300));
    let seed = 1;
    const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
    for (let step = 0; step < 200; step++) {
      const length = document.characterCount();
      const from = random(length);
      if (step % 7 === 6) document.undo();
      else
        cursorAt(document, Math.min(from + random(6), length - 1), from).insertText(
          ['(', ')', '\n', '(\n\n', ''][random(5)],
        );
      if (step % 5 === 0) await clock.advance(1);
    }
    expect(subject.isHighlighting()).to.equal(true);
    while (subject.isHighlighting()) await clock.advance(10);
    const fresh = new QTextDocument(document.toPlainText());
    highlighter(fresh, brackets).finishHighlighting();
    expect(statesOf(document)).to.eql(statesOf(fresh));
  });

  it('does little at once in a long text, and what is in sight first', async () => {
    const edit = owned(embed(new QPlainTextEdit()));
    const clock = slowClock();
    let calls = 0;
    highlighter(edit, (self, text) => self.setFormat(0, text.length, 'red', calls++));
    edit.plainText = `${'line\n'.repeat(20_000)}last`;
    expect(calls).to.be.below(100);
    edit.moveCursor(QTextCursor.MoveOperation.End);
    await nextFrame();
    await nextFrame();
    await clock.advance(1);
    await nextFrame();
    expect([colorOf(edit, 'last'), calls < 1000]).to.eql(['rgb(255, 0, 0)', true]);
  });

  it('sees only the ends of a log that drops its oldest lines', () => {
    const [edit, seen] = [owned(new QPlainTextEdit()), []];
    highlighter(edit, (_, text) => seen.push(text));
    edit.maximumBlockCount = 6;
    edit.plainText = '1\n2\n3\n4\n5\n6';
    seen.length = 0;
    edit.appendPlainText('7');
    expect(seen.sort()).to.eql(['2', '6', '7']);
  });

  for (const Edit of [QPlainTextEdit, QTextEdit]) {
    it(`is drawn by ${Edit.name}, in a colour that follows the page`, async () => {
      const edit = owned(embed(new Edit()));
      edit.style.setProperty('--ink', 'rgb(1, 2, 3)');
      highlighter(edit, (self) => self.setFormat(0, 2, 'var(--ink)'));
      edit.plainText = 'abcd';
      await nextFrame();
      expect(colorOf(edit, 'ab')).to.equal('rgb(1, 2, 3)');
    });
  }

  (isChromium ? it : it.skip)('can be collected with its document', async () => {
    const references = (() => {
      const document = new QTextDocument('a');
      const subject = highlighter(document, brackets);
      QApplication.processEvents();
      return [new WeakRef(document), new WeakRef(subject)];
    })();
    expect(await areCollected(references)).to.equal(true);
  });
});

describe("a block's layout", () => {
  it('takes formats without a highlighter', () => {
    const block = new QTextDocument('abc').begin();
    block.layout().setFormats([Object.assign(new QTextLayout.FormatRange(), { start: 1, length: 2 })]);
    expect(rangesOf(block)).to.eql([[1, 2]]);
    block.layout().clearFormats();
    expect([rangesOf(block), block.next().layout()]).to.eql([[], null]);
  });

  it('has the lines that an edit wraps it into', async () => {
    const edit = owned(embed(new QPlainTextEdit('word '.repeat(30))));
    edit.setFixedSize(200, 300);
    await nextFrame();
    const layout = edit.document().begin().layout();
    const second = layout.lineAt(1);
    expect([second.textStart(), layout.lineForTextPosition(second.textStart()).lineNumber()]).to.eql([
      layout.lineAt(0).textLength(),
      1,
    ]);
    expect(layout.lineAt(layout.lineCount()).isValid()).to.equal(false);
  });
});

describe('QRegularExpression.globalMatch()', () => {
  it('gives each match with its groups, and gets past empty ones', () => {
    const pairs = new QRegularExpression('(?<key>\\w)=(\\d)?');
    const found = [...pairs.globalMatch('a=1 b=2 c=', 1)].map((match) => [
      match.capturedStart('key'),
      match.capturedEnd(2),
      match.lastCapturedIndex(),
      match.hasCaptured(2),
    ]);
    expect([found, pairs.captureCount()]).to.eql([
      [
        [4, 7, 2, true],
        [8, -1, 1, false],
      ],
      2,
    ]);
    expect([...new QRegularExpression('x*').globalMatch('😀x')].map((match) => match.capturedStart())).to.eql([
      0, 2, 3,
    ]);
  });
});
