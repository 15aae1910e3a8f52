// The tarball in a new project, as a user has it. Run `npm run build` first.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { build, createServer, preview } from 'vite';
import { chromiumOptions } from '../../tools/browser.js';
import { install, run } from './tarball.js';

const root = install('test/node/app');

const browser = await puppeteer.launch(await chromiumOptions());
after(() => browser.close());

const settings = { root, logLevel: 'error' };
const address = { host: '127.0.0.1', port: 0 };

async function visit(server, path, use) {
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(server.resolvedUrls.local[0] + path, { waitUntil: 'networkidle0', timeout: 120_000 });
    await use(page);
    assert.deepEqual(errors, []);
    await page.close();
  } finally {
    await server.close();
  }
}

async function pressAltWith(page, key) {
  await page.keyboard.down('Alt');
  await page.keyboard.press(key);
  await page.keyboard.up('Alt');
}

async function workTheApp(page) {
  for (const text of ['from a model', 'from a form', 'Count: 0']) await page.waitForSelector(`::-p-text(${text})`);
  assert.equal(await page.$eval('qt-line-edit >>> input', (input) => input.value), 'from HTML');
  await pressAltWith(page, 'a');
  await page.waitForFunction(() => document.querySelector('qt-label').shadowRoot.textContent === 'Count: 1');
}

test("it runs under Vite's development server", async () => {
  await visit(await (await createServer({ ...settings, server: address })).listen(), '', workTheApp);
});

test('it runs in what Vite builds', async () => {
  await build(settings);
  await visit(await preview({ ...settings, preview: address }), '', workTheApp);
});

test('it runs from a bare script tag', async () => {
  const files = await preview({ ...settings, configFile: false, build: { outDir: root }, preview: address });
  await visit(files, 'bare.html', async (page) => {
    await pressAltWith(page, 'b');
    await page.waitForSelector('qt-check-box[aria-checked=true]');
  });
});

test('it imports under Node', () => {
  const script = "import('cutelit').then(({ ArrayModel }) => console.log(new ArrayModel(['a', 'b']).index(1).data()))";
  assert.equal(run(`node -e "${script}"`, root).trim(), 'b');
});
