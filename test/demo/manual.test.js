import { expect } from 'chai';
import { QTest } from 'cutelit/testing';
import api from 'virtual:api';
import { groups, pages } from 'virtual:manual';
import topics from 'virtual:manual/topics';
import { openDemo } from '../support/demo.js';
import { click, key, type } from '../support/input.js';
import { afterTest } from '../support/page.js';

const until = async (condition) => expect(!!(await QTest.qWaitFor(condition, 40_000)), `${condition}`).to.equal(true);

describe('the manual on the site', () => {
  it("has every page of docs/ in its contents, in the README's groups", () => {
    const files = Object.keys(import.meta.glob('../../docs/*.md', { query: '?url' }));
    expect(groups.flatMap(({ names }) => names)).to.include.members(files.map((path) => /([^/]+)\.md/.exec(path)[1]));
    expect([groups[0].title, groups[0].names[0]]).to.eql(['Start', 'getting-started']);
  });

  it('has no link to a page, heading or class that does not exist', async () => {
    const texts = await Promise.all(Object.values(pages).map(async (page) => (await page.load()).html));
    const all = new DOMParser().parseFromString(texts.join(''), 'text/html');
    const names = new Set(api.map(({ name }) => name));
    const addresses = [...all.links].map((link) => link.getAttribute('href'));
    const isBroken = (address) =>
      address.startsWith('#')
        ? !all.getElementById(decodeURIComponent(address.slice(1)))
        : address.startsWith('api.html#') && !names.has(/#(\w+)/.exec(address)[1]);
    expect(addresses).to.include('api.html#QLineEdit');
    const fromReference = api
      .filter(({ kind }) => kind === 'class')
      .map(({ name, page }) => `#${topics[page]?.[name] ?? page}`);
    expect([...addresses, ...fromReference].filter(isBroken)).to.eql([]);
  });

  it('is searched by keyboard', async () => {
    const page = await openDemo('manual#theming');
    const $ = (selector) => page.document.querySelector(selector);
    await key('/');
    await type('tailwind preflight');
    await until(() => $('search a')?.hash === '#theming:parts-and-states');
    await key('Down');
    await until(() => page.document.activeElement === $('search a'));
    await key('Return');
    await until(() => page.document.activeElement.id === 'theming:parts-and-states');

    await key('/');
    await type('zzzz');
    await until(() => $('search [role=status]').textContent === 'Nothing found');
    await key('Esc');
    await until(() => $('nav [aria-current=page][href^="#"]').checkVisibility());
    expect($('search qt-line-edit').text).to.equal('');
  });

  it('says so where there is no such page', async () => {
    const { document } = await openDemo('manual#constructor');
    expect(document.querySelector('h1').textContent).to.equal('No such page');
  });

  it('runs an example beside its source, in the colours of the page, and leaves it the focus only on request', async () => {
    afterTest(() => localStorage.clear());
    const page = await openDemo('manual#actions-and-menus', '.has-run.has-widgets');
    const listing = page.document.querySelector('.listing');
    await until(() => listing.matches('.has-run.has-widgets'));
    const [source, frame] = listing.querySelectorAll('pre, iframe');
    expect(source.querySelector('.keyword').textContent).to.equal('const');
    expect(frame.getBoundingClientRect().left).to.be.above(source.getBoundingClientRect().right);
    expect([page.document.activeElement.localName, page.scrollY]).to.eql(['body', 0]);

    await click(page.document.querySelector('.site-header qt-check-box'));
    expect(frame.contentWindow.getComputedStyle(frame.contentDocument.documentElement).colorScheme).to.equal('dark');

    const edit = frame.contentDocument.querySelector('qt-plain-text-edit');
    const [outer, inner] = [frame, edit].map((each) => each.getBoundingClientRect());
    await click({ x: outer.x + inner.x + inner.width / 2, y: outer.y + inner.y + inner.height / 2 });
    await type('hi');
    expect(edit.toPlainText()).to.equal('hi');
    await key('Esc Esc');
    await until(() => page.document.activeElement === listing.querySelector('button'));
    await key('Return');
    await until(
      () => listing.querySelector('iframe').contentDocument?.querySelector('qt-plain-text-edit')?.toPlainText() === '',
    );
  });

  it('starts an example when it comes into view, prints its output, and gives a fragment no stage', async () => {
    const page = await openDemo('manual#objects');
    page.frameElement.style.height = '60px';
    page.location.hash = 'painter';
    const listingWith = (text) =>
      [...page.document.querySelectorAll('.listing')].find((each) => each.textContent.includes(text));
    await until(() => listingWith('elidedText'));
    const listing = listingWith('elidedText');
    expect(listing.querySelector('iframe')).to.equal(null);
    listing.scrollIntoView();
    await until(() => listing.matches('.has-run'));
    expect(listing.querySelector('samp').textContent).to.match(/^Quarterly.*…/);
    expect(listing.querySelector('.screen').offsetHeight).to.equal(0);

    const { examples } = await pages.painter.load();
    expect(examples[listingWith('class Share').dataset.example].mayShow).to.equal(false);
  });
});
