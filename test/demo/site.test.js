import { expect } from 'chai';
import { QTest } from 'cutelit/testing';
import { pages } from 'virtual:manual';
import { demoPages, openDemo } from '../support/demo.js';
import { click, key } from '../support/input.js';
import { afterTest } from '../support/page.js';

describe('the demo site', () => {
  it('stays dark on the next page and in its frames', async () => {
    afterTest(() => localStorage.clear());
    const darkBox = (page) => page.document.querySelector('.site-header qt-check-box');
    const schemeOf = (page) => page.getComputedStyle(page.document.documentElement).colorScheme;
    await click(darkBox(await openDemo('index')));
    const next = await openDemo('declarative', '#start-widget qt-push-button');
    expect([darkBox(next).checked, schemeOf(next)]).to.eql([true, 'dark']);

    next.document.querySelector('#start-widget qt-push-button').click();
    const frame = next.document.querySelector('iframe');
    await QTest.qWaitFor(() => frame.contentDocument.querySelector(':popover-open'), 20_000);
    expect(schemeOf(frame.contentWindow)).to.equal('dark');
    await click(darkBox(next));
    expect(await QTest.qWaitFor(() => schemeOf(frame.contentWindow) !== 'dark')).to.equal(true);
  });

  it('links to every page from its header, the examples in a list that keys open and close', async () => {
    const { document } = await openDemo('index');
    const linked = [...document.querySelectorAll('.site-header a')].map((link) => link.getAttribute('href'));
    expect(linked).to.have.members(demoPages.map((name) => `${name}.html`));
    document.querySelector('.site-header button').focus();
    await key('Return Tab');
    expect(document.activeElement.text).to.equal('Workbench');
    await key('Esc');
    expect(document.querySelector('.site-header :popover-open')).to.equal(null);
  });
});

describe('the front page', () => {
  it('shows three programs in pictures that follow the colour scheme', async () => {
    afterTest(() => localStorage.clear());
    const { document } = await openDemo('index');
    const images = [...document.querySelectorAll('a img')];
    for (const scheme of ['light', 'dark']) {
      await Promise.all(images.map((image) => image.decode()));
      const shown = images.map(({ src }) => /(\w+-(light|dark))/.exec(src)[1]);
      expect(shown).to.eql(['workbench', 'nodes', 'drawing'].map((name) => `${name}-${scheme}`));
      await click(document.querySelector('.site-header qt-check-box'));
    }
  });

  it('runs the two examples that it prints, and links only to pages that exist', async () => {
    const { document } = await openDemo('index');
    await key('Alt+N A Alt+R');
    expect(document.querySelector('#name').text).to.equal('a');
    expect(await QTest.qWaitFor(() => !document.querySelector('#tags qt-check-box').checked)).to.equal(true);
    const [slider, bar] = document.querySelector('#classes').children;
    slider.setFocus();
    await key('Right');
    expect(bar.value).to.equal(41);

    for (const link of document.querySelectorAll('main a')) {
      const [page, address] = link.getAttribute('href').split(/\.html#?/);
      expect(demoPages).to.include(page);
      if (address) expect(pages).to.have.property(address);
    }
  });
});
