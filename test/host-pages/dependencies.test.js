import { expect } from 'chai';
import { QDialog, QLabel, QPushButton, QTableWidget, QTextEdit } from 'cutelit';
import { QTest } from 'cutelit/testing';
import DOMPurify from 'dompurify';
import { OnDemand } from '../../packages/util/on-demand.js';
import { standInClock } from '../support/clock.js';
import { devTools, isChromium } from '../support/input.js';
import { afterTest, embed, reportedErrors } from '../support/page.js';

describe('a file that fails to load', () => {
  it('is asked for again, and what waits for it is done once', async () => {
    const clock = standInClock(window);
    afterTest(clock.uninstall);
    const [errors, done] = [reportedErrors(), []];
    let attempts = 0;
    const late = new OnDemand(async () => (++attempts < 3 ? Promise.reject(new Error('offline')) : 'module'));
    late.need((module) => done.push(module));
    await clock.advance(60_000);
    expect([attempts, done, errors]).to.deep.equal([3, ['module'], ['offline']]);
  });

  it('costs no style sheet, title bar, rich label or widget of a cell', async function () {
    if (!isChromium) this.skip();
    const errors = reportedErrors();
    await devTools('Network.enable');
    afterTest(() => devTools('Network.disable'));
    await devTools('Network.setCacheDisabled', { cacheDisabled: true });
    const files = ['engine', 'frame', 'rich-label'];
    await devTools('Network.setBlockedURLs', { urls: files.map((name) => `*/assets/${name}-*`) });
    const [label, table, inCell] = [embed(new QLabel('<b>Bold</b>')), embed(new QTableWidget(1, 1)), new QPushButton()];
    table.setCellWidget(0, 0, inCell);
    const button = embed(Object.assign(new QPushButton('Go'), { styleSheet: 'color: rgb(1, 2, 3)' }));
    const dialog = new QDialog();
    dialog.show();
    await QTest.qWaitFor(() => errors.length >= files.length, 10_000);
    expect(files.filter((name) => !errors.join().includes(`/${name}-`))).to.deep.equal([]);
    await devTools('Network.setBlockedURLs', { urls: [] });
    const isWhole = () =>
      getComputedStyle(button).color === 'rgb(1, 2, 3)' &&
      dialog.shadowRoot.querySelector('[part=title-bar]') &&
      label.shadowRoot.querySelector('b') &&
      inCell.visible;
    expect(await QTest.qWaitFor(isWhole, 20_000)).to.equal(true);
  });
});

describe("the application's own DOMPurify", () => {
  it('has no say in what rich text keeps', async () => {
    DOMPurify.setConfig({ ALLOWED_TAGS: ['button'] });
    DOMPurify.addHook('afterSanitizeAttributes', (node) => node.setAttribute?.('title', 'hooked'));
    afterTest(() => (DOMPurify.clearConfig(), DOMPurify.removeAllHooks()));
    const html = '<b>Bold</b><button>Go</button>';
    const [label, edit] = [embed(new QLabel(html)), embed(new QTextEdit())];
    edit.setHtml(html);
    expect(await QTest.qWaitFor(() => label.shadowRoot.querySelector('b'), 5000)).to.equal(true);
    for (const { shadowRoot } of [label, edit]) expect(shadowRoot.querySelector('button, [title]')).to.equal(null);
  });
});
