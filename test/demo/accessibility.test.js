import axeSource from 'axe-core/axe.min.js?raw';
import { expect } from 'chai';
import { openDemo } from '../support/demo.js';
import { click, isFirefox, sleep } from '../support/input.js';

const PAGES = Object.keys(import.meta.glob('../../demo/*.html', { query: '?url' })).flatMap(
  // A name with a hyphen is an example that another page shows in a frame.
  (path) => /\/(\w+)\.html/.exec(path)?.[1] ?? [],
);

(isFirefox ? describe.skip : describe)('axe-core', () => {
  for (const name of PAGES) {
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
