import axeSource from 'axe-core/axe.min.js?raw';
import { expect } from 'chai';
import { demoPages, openDemo } from '../support/demo.js';
import { click, isChromium, sleep } from '../support/input.js';

/** Each shows all that its kind of page can have, and is short. */
const PLACES = { api: 'api#QSlider', manual: 'manual#line-edit' };

(isChromium ? describe : describe.skip)('axe-core', () => {
  for (const name of demoPages) {
    it(`finds nothing on the ${name} page, light or dark`, async function () {
      this.timeout(240_000);
      const page = await openDemo(PLACES[name] ?? name);
      // The contents are hundreds of links that look alike.
      for (const list of page.document.querySelectorAll('.sidebar nav > ul:nth-of-type(n + 3)')) list.remove();
      page.document.head.append(Object.assign(page.document.createElement('script'), { textContent: axeSource }));
      for (const scheme of ['light', 'dark']) {
        await sleep(500);
        const { violations } = await page.axe.run({ iframes: false, resultTypes: ['violations'] });
        const found = violations.flatMap(({ id, nodes }) =>
          nodes.map(({ target }) => `${scheme} ${id}: ${target.flat().join(' ')}`),
        );
        expect([...found]).to.deep.equal([]);
        await click(page.document.querySelector('.site-header qt-check-box'));
      }
    });
  }
});
