// node tools/screenshot.js PAGE OUT.png [--dark] [--width 1280] [--height 800] [--run SCRIPT] [--keys 'Alt+f ArrowDown']
// Takes a picture of a page of the demo, after running a script in it and pressing keys.
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { createServer } from 'vite';
import { chromiumOptions } from './browser.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    dark: { type: 'boolean' },
    width: { type: 'string', default: '1280' },
    height: { type: 'string', default: '800' },
    run: { type: 'string' },
    keys: { type: 'string' },
  },
});
const [name, path] = positionals;

const server = await (await createServer({ logLevel: 'warn', server: { host: '127.0.0.1', port: 0 } })).listen();
const browser = await puppeteer.launch(await chromiumOptions());
try {
  const page = await browser.newPage();
  page.on('pageerror', (error) => console.error(error));
  await page.setViewport({ width: Number(values.width), height: Number(values.height) });
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: values.dark ? 'dark' : 'light' }]);
  await page.goto(`${server.resolvedUrls.local[0]}${name}.html`, { waitUntil: 'networkidle0', timeout: 120_000 });
  if (values.run) await page.evaluate(values.run);
  for (const keys of values.keys?.split(' ').map((chord) => chord.split('+')) ?? []) {
    for (const key of keys) await page.keyboard.down(key);
    for (const key of keys.reverse()) await page.keyboard.up(key);
  }
  await page.waitForNetworkIdle({ idleTime: 300 });
  await page.screenshot({ path });
} finally {
  await browser.close();
  await server.close();
}
