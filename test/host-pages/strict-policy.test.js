import { expect } from 'chai';
import { QTest } from 'cutelit/testing';
import { key } from '../support/input.js';
import { embed } from '../support/page.js';

describe("under default-src 'self' and Trusted Types", () => {
  it('every tag, rich text, a style sheet and a dialog work, with no violation', async () => {
    const frame = embed(
      Object.assign(document.createElement('iframe'), { src: '/test/pages/strict.html', width: 900, height: 700 }),
    );
    const result = await new Promise((resolve) => frame.addEventListener('ready', ({ detail }) => resolve(detail)));
    const { label, button, box, problems } = result;
    const isStyled = () => frame.contentWindow.getComputedStyle(button).color === 'rgb(1, 2, 3)';
    expect(await QTest.qWaitFor(() => label.shadowRoot.querySelector('b') && isStyled(), 20_000)).to.equal(true);
    frame.contentWindow.focus();
    await key('Esc');
    expect([box.visible, [...problems]]).to.deep.equal([false, []]);
  });
});
