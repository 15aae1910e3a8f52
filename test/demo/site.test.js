import { expect } from 'chai';
import { QTest } from 'cutelit/testing';
import { openDemo } from '../support/demo.js';
import { click, type } from '../support/input.js';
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

  it('searches the reference by a member, and links to a base class', async () => {
    const { document } = await openDemo('api', 'article h2');
    document.querySelector('qt-line-edit').setFocus();
    await type('tristate');
    await click([...document.querySelectorAll('.reference li a')].find((link) => link.text === 'QCheckBox'));
    await QTest.qWaitFor(() => document.querySelector('article h2').textContent.includes('QCheckBox'));
    expect(document.querySelector('article a').text).to.equal('QAbstractButton');
  });
});
