/* global bench, peer */
const peers = {
  textarea: { adapter: () => 'textarea' },
  cutelit: { keep: '0', adapter: () => 'qt-plain-text-edit', imports: `import 'cutelit/elements/plain-text-edit';` },
};
const MEGABYTES = [1, 10];
const TYPED = 'typing';

export default {
  peers,
  page: 'text.js',
  counts: MEGABYTES,
  async measure(page, megabytes) {
    const openMs = await page.evaluate((size) => bench.open(peer, size), megabytes);
    const times = [];
    for (const char of TYPED) {
      await page.evaluate(() => bench.timeNextKey());
      await page.keyboard.press(char);
      times.push(await page.evaluate(() => bench.keyTime()));
    }
    await page.evaluate((typed) => bench.verify(typed), TYPED);
    return { openMs, keyMs: times.reduce((sum, each) => sum + each) / times.length };
  },
  targets(median) {
    const ratio = (size, figure) => median('cutelit', size, figure) / median('textarea', size, figure);
    return MEGABYTES.flatMap((size) => [
      [`opening ${size} MB, × a textarea`, ratio(size, 'openMs'), 1.5],
      [`a key in ${size} MB, × a textarea`, ratio(size, 'keyMs'), 1.5],
    ]);
  },
};
