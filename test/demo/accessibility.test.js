import axeSource from 'axe-core/axe.min.js?raw';
import { expect } from 'chai';
import { demoPages, openDemo } from '../support/demo.js';
import { click, isChromium, sleep } from '../support/input.js';

(isChromium ? describe : describe.skip)('axe-core', () => {
  for (const name of demoPages) {
    it(`finds nothing on the ${name} page, light or dark`, async function () {
      this.timeout(240_000);
      const page = await openDemo(name);
      page.document.head.append(Object.assign(page.document.createElement('script'), { textContent: axeSource }));
      for (const scheme of ['light', 'dark']) {
        await sleep(500);
        const { violations } = await page.axe.run();
        const found = violations.flatMap(({ id, nodes }) =>
          nodes.map(({ target }) => `${scheme} ${id}: ${target.flat().join(' ')}`),
        );
        expect([...found]).to.deep.equal([]);
        await click(page.document.querySelector('.site-header qt-check-box'));
      }
    });
  }
});
