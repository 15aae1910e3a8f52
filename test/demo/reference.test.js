import { expect } from 'chai';
import { QTest } from 'cutelit/testing';
import { openDemo } from '../support/demo.js';
import { key, type } from '../support/input.js';

const until = async (condition) => expect(!!(await QTest.qWaitFor(condition, 20_000)), `${condition}`).to.equal(true);

describe('the API reference', () => {
  let page;
  const $ = (selector) => page.document.querySelector(selector);
  const linkTexts = (selector) => [...page.document.querySelectorAll(`${selector} a`)].map(({ text }) => text);

  it('opens a class with its purpose, its page of the manual, its tag and what it inherits', async () => {
    page = await openDemo('api#QCheckBox');
    expect($('h1 + .purpose').textContent).not.to.equal('');
    expect($('.facts a').getAttribute('href')).to.match(/^manual\.html#widgets/);
    expect(linkTexts('.tag')).to.include.members(['tristate', 'checked', 'toggled']);
    expect($('.tag dd:last-child').textContent).to.contain('indicator');
    expect($('.inherited summary').textContent).to.contain('QAbstractButton');
    expect([$('.inherited').open, linkTexts('.inherited').includes('animateClick')]).to.eql([false, true]);
  });

  it('goes from a search to the member, tag or enum value', async () => {
    page = await openDemo('api');
    const searches = {
      'qtabbar elidemode': 'QTabBar.elideMode',
      '<qt-dial>': 'qt-dial',
      key_f12: 'Qt.Key.Key_F12',
      'Qt::ElideLeft': 'Qt.TextElideMode.ElideLeft',
      setcolorscheme: 'setColorScheme',
    };
    for (const [query, address] of Object.entries(searches)) {
      await key('/');
      await type(query);
      await key('Return');
      await until(() => page.location.hash === `#${address}` && page.document.activeElement.closest('article'));
      const target = page.document.activeElement;
      expect(target.textContent).to.contain(address.split('.').at(-1));
      expect(target.getBoundingClientRect().top).to.be.within(0, page.innerHeight);
    }
  });

  it('follows a deep link to the base class that has the member, and links its enum', async () => {
    page = await openDemo('api#QPushButton.focusPolicy', '.target');
    expect($('h1').textContent).to.equal('QWidget');
    expect(linkTexts('.target')).to.include.members(['focusPolicy', 'setFocusPolicy', 'Qt.FocusPolicy']);
    page.location.hash = 'QNothing';
    await until(() => $('[role=alert]')?.textContent.includes('QNothing'));
  });
});
