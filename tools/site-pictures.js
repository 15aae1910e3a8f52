// node tools/site-pictures.js
// Takes the pictures of the site's front page, light and dark, after using each program a little.
import puppeteer from 'puppeteer-core';
import { createServer } from 'vite';
import { chromiumOptions } from './browser.js';

const ONLY_THE_PROGRAM = `.site-header, main > :is(h1, .lead) { display: none !important }
  main { padding: 0 !important }
  main > .card { border: 0; border-radius: 0 }
  main > .card > * { height: 100vh !important }`;

async function chord(page, ...keys) {
  for (const key of keys) await page.keyboard.down(key);
  for (const key of keys.reverse()) await page.keyboard.up(key);
}

async function stroke(page, color, tool, ...points) {
  await page.click(`[role=radio][aria-label=${color}]`);
  await page.keyboard.press(tool);
  await page.mouse.move(...points[0]);
  await page.mouse.down();
  for (const point of points.slice(1)) await page.mouse.move(...point);
  await page.mouse.up();
}

const wave = (y, height) => Array.from({ length: 41 }, (_, at) => [60 + at * 20, y + height * Math.sin(at / 1.5)]);

const SCENES = {
  async workbench(page) {
    await chord(page, 'Control', 'Shift', 'F');
    await page.keyboard.type('height\n');
    await page.waitForNetworkIdle();
    await page.keyboard.press('F4');
  },
  async nodes(page) {
    await page.focus('.scene-view');
    for (const key of ['ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  },
  async drawing(page) {
    await stroke(page, 'Blue', 'b', ...wave(420, 10).toReversed());
    await stroke(page, 'Blue', 'f', [400, 500]);
    await stroke(page, 'Orange', 'o', [650, 150], [760, 260]);
    await stroke(page, 'Yellow', 'f', [705, 205]);
    await stroke(page, 'Brown', 'b', [230, 350], [510, 350], [460, 398], [270, 398], [230, 350]);
    await stroke(page, 'Brown', 'f', [360, 375]);
    await stroke(page, 'Red', 'b', [372, 140], [490, 332], [372, 332], [372, 140]);
    await stroke(page, 'Red', 'f', [400, 300]);
    await stroke(page, 'Orange', 'b', [356, 180], [356, 332], [255, 332], [356, 180]);
    await stroke(page, 'Orange', 'f', [330, 300]);
    await stroke(page, 'White', 'b', ...wave(480, 7).toReversed());
  },
};

const server = await (await createServer({ logLevel: 'warn', server: { host: '127.0.0.1', port: 0 } })).listen();
const browser = await puppeteer.launch(await chromiumOptions());
try {
  for (const [name, use] of Object.entries(SCENES)) {
    const page = await browser.newPage();
    await page.setViewport({ width: 900, height: 600 });
    await page.evaluateOnNewDocument((css) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(css);
      document.adoptedStyleSheets.push(sheet);
    }, ONLY_THE_PROGRAM);
    await page.goto(`${server.resolvedUrls.local[0]}${name}.html`, { waitUntil: 'networkidle0', timeout: 120_000 });
    await use(page);
    for (const scheme of ['light', 'dark']) {
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
      await page.waitForNetworkIdle();
      await page.screenshot({ path: `demo/pictures/${name}-${scheme}.webp`, quality: 70 });
    }
  }
} finally {
  await browser.close();
  await server.close();
}
