import { expect } from 'chai';
import {
  Qt,
  QLabel,
  QTextBlockFormat,
  QTextBrowser,
  QTextCharFormat,
  QTextCursor,
  QTextDocument,
  QTextDocumentFragment,
  QTextEdit,
  QTextListFormat,
} from 'cutelit';
import 'cutelit/elements';
import fc from 'fast-check';
import { listBlocks } from '../oracle/blocks.js';
import { embed } from '../support/page.js';

const { MarkdownDialectCommonMark, MarkdownDialectGitHub, MarkdownNoHTML } = QTextDocument.MarkdownFeature;
const blocksOf = (document) => listBlocks(document, { QTextCursor });

function read(setter, ...args) {
  const document = new QTextDocument();
  document[setter](...args);
  return document;
}
const fromHtml = (html) => blocksOf(read('setHtml', html));
const fromMarkdown = (...args) => blocksOf(read('setMarkdown', ...args));
const fixture = async (name) => (await fetch(`/test/text/fixtures/${name}.html`)).text();

const SIGNS = [
  ...'ab1 *_`~\\[]()<>!#&|-+=.:"\'é😀',
  '  ',
  '\t',
  '\xa0',
  '&amp;',
  '<b>',
  '1. ',
  '---',
  'www.a.com',
  'http://a.com',
  'a@b.com',
  '[x] ',
];
const texts = (extra = []) =>
  fc.array(fc.constantFrom(...SIGNS, ...extra), { minLength: 1, maxLength: 5 }).map((parts) => parts.join(''));
const often = fc.constantFrom(false, false, true);

function documents(text, kinds) {
  const run = fc.record({
    text,
    bold: often,
    italic: often,
    struck: often,
    underlined: often,
    code: often,
    href: fc.constantFrom('', '', '', 'http://a.b/c_(d) e&amp;'),
  });
  const block = fc.record({ runs: fc.array(run, { minLength: 1, maxLength: 3 }), kind: fc.constantFrom(...kinds) });
  return fc.array(block, { minLength: 1, maxLength: 5 });
}

function build(blocks) {
  const document = new QTextDocument();
  const cursor = new QTextCursor(document);
  let list;
  blocks.forEach(({ runs, kind }, at) => {
    const format = new QTextBlockFormat();
    if (kind === 'heading') format.setHeadingLevel(2);
    if (kind === 'quote') format.setProperty(QTextBlockFormat.Property.BlockQuoteLevel, 2);
    if (kind === 'task') format.setMarker(QTextBlockFormat.MarkerType.Checked);
    if (kind === 'centred') format.setAlignment(Qt.AlignmentFlag.AlignHCenter);
    if (kind === 'code') format.setNonBreakableLines(true);
    if (kind === 'table') cursor.insertTable(2, 2);
    else if (at) cursor.insertBlock(format, new QTextCharFormat());
    else cursor.setBlockFormat(format);
    if (kind === 'table') cursor.movePosition(QTextCursor.MoveOperation.NextBlock, QTextCursor.MoveMode.MoveAnchor, 2);
    if (['numbered', 'task'].includes(kind) && blocks[at - 1]?.kind === kind) list.add(cursor.block());
    else if (kind === 'numbered' || kind === 'task')
      list = cursor.createList(QTextListFormat.Style[kind === 'task' ? 'ListDisc' : 'ListDecimal']);
    for (const { text, bold, italic, struck, underlined, code, href } of runs) {
      const chars = new QTextCharFormat();
      chars.setFontWeight(bold ? 700 : 400);
      chars.setFontItalic(italic);
      chars.setFontStrikeOut(struck);
      chars.setFontUnderline(underlined);
      if (code) chars.setFontFamilies(['monospace']);
      if (href) chars.setAnchor(true);
      if (href) chars.setAnchorHref(href);
      cursor.insertText(text, chars);
    }
    cursor.movePosition(QTextCursor.MoveOperation.End);
  });
  return document;
}

describe('HTML', () => {
  it('reads back what toHtml() wrote', () => {
    const kinds = ['plain', 'heading', 'quote', 'task', 'numbered', 'centred', 'code', 'table'];
    const property = fc.property(documents(texts(['\u2028', '']), kinds), (blocks) => {
      const document = build(blocks);
      expect(fromHtml(document.toHtml())).to.eql(blocksOf(document));
    });
    fc.assert(property, { seed: 16, numRuns: 150 });
  });

  const PASTED = {
    word: [
      'h1: <#2f5496|Café plan>',
      ': Some <bold|bold> and a <https://example.com/|link>',
      ': ',
      'list -1,1,1: Beans',
      'list -7,2,4: Dark',
      'list -1,1,2: Milk',
      'list -4,1,3: Grind',
      'cell 0,0 1x1 align 4: Cup',
      'cell 0,1 1x1: ',
      ': ',
    ],
    'google-docs': [
      'h2: Plan',
      ': Some <bold|bold> x<super|2>',
      ': ',
      ': ',
      'list -1,1,1: Beans',
      'list -2,2,1: Dark',
      'list -1,1,2: Milk',
      'list -6,1,1: Grind',
      'cell 0,0 1x1: Cup',
      'cell 0,1 1x1: ',
      ': ',
    ],
    libreoffice: [
      'h1: <bold|Plan>',
      'align 8: Some <italic #c9211e|red> text',
      ': \n\n',
      'list -7,1,1: Beans',
      'list -4,2,1: Dark',
      'list -7,1,2: Milk',
    ],
    excel: [
      ': ',
      'cell 0,0 1x2 align 4: <bold|Costs>',
      'cell 1,0 1x1: Milk',
      'cell 1,1 1x1 align 2: <#ff0000|1,200.50>',
      ': ',
    ],
    qt: [
      'h1: <bold|Title>',
      ': plain <bold|bold> <http://a.b|link>',
      'list -4,1,3: one',
      'list -1,2,1 marker 2: inner',
      'list -4,1,4: two',
      'cell 0,0 1x1: <bold|a>',
      'cell 0,1 1x1: <bold|b>',
      'cell 1,0 1x1: 1',
      'cell 1,1 1x1: ',
      ': end',
      ': ',
      ':   two  spaces\n',
      'list -5,3,1: deep',
      ': framed',
      ': ',
    ],
  };
  for (const [name, blocks] of Object.entries(PASTED)) {
    it(`keeps the structure of ${name}'s HTML, also through toHtml()`, async () => {
      const document = read('setHtml', await fixture(name));
      expect(blocksOf(document)).to.eql(blocks);
      expect(fromHtml(document.toHtml())).to.eql(blocks);
    });
  }

  it("keeps Qt's indents, number affixes and frames", async () => {
    const document = read('setHtml', read('setHtml', await fixture('qt')).toHtml());
    const [indented, item] = [11, 12].map((number) => document.findBlockByNumber(number));
    expect(indented.blockFormat().indent()).to.equal(2);
    expect(item.textList().itemText(item)).to.equal('(a)');
    expect(document.rootFrame().childFrames()[1].frameFormat().border()).to.equal(2);
  });

  it('applies rules by specificity, over the default style sheet and under attributes', () => {
    const document = new QTextDocument();
    document.defaultStyleSheet = '#a { color: red; font-style: italic } p[ { color: red }';
    document.setHtml(
      '<style>.b { color: blue } p { color: lime } @media print { p { color: red } }</style><p id=a>1<p class=b>2<p class=b style="color:gray">3',
    );
    expect(blocksOf(document)).to.eql([': <italic #00ff00|1>', ': <#0000ff|2>', ': <#808080|3>']);
  });

  it('takes no script, and nothing that positions or loads, from a style sheet', () => {
    const html = read(
      'setHtml',
      '<style>p{position:fixed;background:url(/x)}</style><p onclick="x()"><a href="javascript:x()">a</a><script>x()</script>',
    ).toHtml();
    expect(html).not.to.match(/fixed|url\(|x\(\)/);
  });

  it('refuses more rules than it can match in time', () => {
    expect(() => fromHtml(`<style>${'.a{color:red}'.repeat(30_000)}</style>${'<p>a'.repeat(2000)}`)).to.throw(
      RangeError,
      'too many style rules',
    );
  });
});

describe('Markdown', () => {
  /** Markdown has no empty paragraphs, no formats on the spaces around words, and only bold headings. */
  const essence = (document) =>
    blocksOf(document)
      .filter((block) => block !== ': ')
      .map((block) => block.slice(0, block.indexOf(':')));
  function characters(document) {
    const all = [];
    for (let block = document.begin(); block.isValid(); block = block.next())
      for (const fragment of block) {
        const format = fragment.charFormat();
        const look = [
          format.fontWeight() > 500 || !!block.blockFormat().headingLevel(),
          format.fontItalic(),
          format.fontStrikeOut(),
          format.anchorHref() || format.fontUnderline(),
          format.fontFamilies(),
        ];
        for (const sign of fragment.text()) all.push(sign.trim() ? `${sign} ${look}` : sign);
      }
    return all;
  }

  it('reads back what toMarkdown() wrote, whatever the text', () => {
    const kinds = ['plain', 'plain', 'heading', 'quote', 'task', 'numbered', 'table'];
    const property = fc.property(
      documents(
        texts(['\u2028']).filter((text) => text.trim()),
        kinds,
      ),
      (blocks) => {
        const document = build(blocks);
        const copy = read('setMarkdown', document.toMarkdown());
        expect([essence(copy), characters(copy)], JSON.stringify(document.toMarkdown())).to.eql([
          essence(document),
          characters(document),
        ]);
      },
    );
    fc.assert(property, { seed: 16, numRuns: 150 });
  });

  it('writes a usual file back as it was', () => {
    const text =
      '---\ntitle: A\n---\n# Plan\n\nSome **bold**, *slanted* and `a*b` in [a link](x.md "Tip")\\\nand ![a cup](cup.png).\n\n3. one\n   - [x] done\n   - [ ] open\n4. two\n\n   more\n\n> said\n>\n> > before\n\n```js\nif (a)\n\n  b();\n```\n\n| a | b |\n| --- | --: |\n| 1 \\| 2 | ~~3~~ |\n\n- - -\n';
    expect(read('setMarkdown', text).toMarkdown()).to.equal(text);
  });

  it('follows the features', () => {
    const text = '_a_ ~~b~~ <b>c</b> www.a.com notes.md';
    expect(fromMarkdown(text)).to.eql([': <underlined|a> <struck|b> <bold|c> <http://www.a.com|www.a.com> notes.md']);
    expect(fromMarkdown(text, MarkdownDialectCommonMark)).to.eql([': <italic|a> ~~b~~ <bold|c> www.a.com notes.md']);
    expect(fromMarkdown('<b>c</b>', MarkdownDialectGitHub | MarkdownNoHTML)).to.eql([': <b>c</b>']);
  });

  it('is sanitised, and refuses what is too long or too deep', () => {
    expect(fromMarkdown('[a](javascript:x) <script>x()</script>b')).to.eql([': a b']);
    expect(() => fromMarkdown('a'.repeat(2_000_001))).to.throw(RangeError, 'longer than');
    expect(() => fromMarkdown(`${'>'.repeat(200)} a`)).to.throw(RangeError, 'levels deep');
  });

  it('is a property of QTextEdit, and makes fragments', () => {
    const edit = new QTextEdit();
    edit.setMarkdown('*a*');
    edit.textCursor().insertMarkdown('**b**');
    expect(blocksOf(edit.document)).to.eql([': <bold|b><italic|a>']);
    expect(read('setMarkdown', edit.markdown).toPlainText()).to.equal('ba');
    expect(QTextDocumentFragment.fromMarkdown('- a').toMarkdown()).to.equal('- a\n');
  });

  it('shows in a QLabel', async () => {
    const label = new QLabel('**a** <img src=x onerror=x()>');
    embed(label);
    label.textFormat = Qt.TextFormat.MarkdownText;
    while (!label.shadowRoot?.querySelector('strong')) await new Promise(requestAnimationFrame);
    expect(label.shadowRoot.innerHTML).not.to.match(/onerror|<p>/);
  });

  it('shows in a QTextBrowser, by name or by type', async () => {
    const browser = new QTextBrowser();
    browser.loadResource = () => '*a*';
    await browser.setSource('a.md');
    expect([browser.sourceType, browser.plainText]).to.eql([QTextDocument.ResourceType.MarkdownResource, 'a']);
    await browser.setSource('b.html');
    expect(browser.plainText).to.equal('*a*');
    await browser.setSource('c', QTextDocument.ResourceType.MarkdownResource);
    expect(browser.plainText).to.equal('a');
  });
});
