/* global bench, peer, EditorView, cutelit */
const imports = `import { QPlainTextEdit, QRegularExpression, QSyntaxHighlighter } from 'cutelit';
  window.cutelit = { QPlainTextEdit, QRegularExpression, QSyntaxHighlighter };`;

const peers = {
  codemirror: {
    keep: 'EditorView',
    imports: `import { EditorView } from '@codemirror/view'; window.EditorView = EditorView;`,
    adapter: () => () => bench.codeMirror(EditorView),
  },
  cutelit: { keep: 'QPlainTextEdit', imports, adapter: () => () => bench.plainTextEdit(cutelit, false) },
  highlighted: { imports, adapter: () => () => bench.plainTextEdit(cutelit, true) },
};
const TYPED = 'typing a few words';

async function medianKey(page, keys) {
  const times = [];
  for (const char of keys) {
    await page.evaluate(() => bench.timeNextKey());
    await page.keyboard.press(char);
    times.push(await page.evaluate(() => bench.keyTime()));
  }
  return times.sort((a, b) => a - b)[times.length >> 1];
}

const WORK = {
  // The first keys come while a highlighter is still at work on the rest of the text.
  async '10 MB'(page) {
    const openMs = await page.evaluate(() => bench.open(peer, 10));
    const keyMs = await medianKey(page, TYPED);
    const settleMs = await page.evaluate(() => bench.settle());
    const settledKeyMs = await medianKey(page, TYPED);
    await page.evaluate((typed) => bench.verify(typed), TYPED.repeat(2));
    await page.evaluate(() => bench.select(0));
    await page.keyboard.press('/');
    return { openMs, keyMs, settleMs, settledKeyMs, commentKeyMs: await medianKey(page, `*${TYPED}`) };
  },
  logs: (page) => page.evaluate(() => (window.cutelit ? bench.logs(peer) : {})),
  loops: (page) => page.evaluate(() => (window.cutelit ? bench.loops(peer) : {})),
};

export default {
  peers,
  page: 'text.js',
  counts: Object.keys(WORK),
  measure: (page, work) => WORK[work](page),
  targets: (median) =>
    ['cutelit', 'highlighted'].flatMap((name) => {
      const beside = (figure) => median(name, '10 MB', figure) / median('codemirror', '10 MB', figure);
      const growth = (work, figure) => median(name, work, `${figure}LargeMs`) / median(name, work, `${figure}SmallMs`);
      return [
        ['opening 10 MB, × CodeMirror', beside('openMs'), 1.5],
        ['a key in 10 MB just opened, × CodeMirror', beside('keyMs'), 1.5],
        ['a key in 10 MB later, × CodeMirror', beside('settledKeyMs'), 1.5],
        ['a key in a comment opened at the top of 10 MB, × CodeMirror', beside('commentKeyMs'), 1.5],
        ['a line added to 1,000,000, × to 1,000', growth('logs', 'line'), 2],
        ['a line added to 1,000,000 with a maximum, × to 1,000', growth('logs', 'limitedLine'), 2],
        ['find and replace in 10 times the text', growth('loops', 'replace'), 15],
        ['a walk over 10 times the blocks', growth('loops', 'walk'), 15],
      ].map(([what, ...figures]) => [`${name}: ${what}`, ...figures]);
    }),
};
