import { expect } from 'chai';
import { embed } from '../support/page.js';

it('the sanitiser keeps inline styles under Trusted Types and a strict policy', async () => {
  // Firefox does not take 'self' to mean the parent's origin in a srcdoc frame.
  const policy = `default-src ${location.origin}; require-trusted-types-for 'script'; trusted-types dompurify`;
  const srcdoc = `<meta http-equiv="Content-Security-Policy" content="${policy}">
    <script type="module" src="/test/text/strict-page.js"></script>`;
  embed(Object.assign(document.createElement('iframe'), { srcdoc }));
  const { data } = await new Promise((resolve) => addEventListener('message', resolve, { once: true }));
  expect(data).to.eql({ color: 'rgb(0, 0, 255)', violations: [] });
});
