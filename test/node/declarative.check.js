// The declarative layer in a Vite application of its own, from the built package. Run `npm run build` first.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { build, createServer, preview } from 'vite';
import cutelit from '../../dist/vite/index.js';
import { chromiumOptions } from '../../tools/browser.js';

mkdirSync('.cache', { recursive: true });
const root = mkdtempSync(resolve('.cache/declarative-'));
const browser = await puppeteer.launch(await chromiumOptions());
const config = {
  root,
  configFile: false,
  logLevel: 'silent',
  cacheDir: join(root, 'cache'),
  resolve: { alias: { cutelit: resolve('dist/cutelit.js') } },
  server: { host: '127.0.0.1', port: 0 },
  preview: { host: '127.0.0.1', port: 0 },
};

function write(name, text) {
  mkdirSync(dirname(join(root, name)), { recursive: true });
  writeFileSync(join(root, name), text);
}

function writeProject() {
  write('index.html', '<!doctype html><script type="module" src="./main.ts"></script>');
  write('partials/_colors.scss', '$ink: rgb(1, 2, 3);');
  write('styles/main.scss', '@use "colors"; #shown { color: colors.$ink; }');
  write('card.qss', '#other { color: rgb(7, 7, 7); }');
  write(
    'main.ts',
    `import { entrypoint, make, QLabel, QWidget, state, stylesheet, widget } from 'cutelit';
    @entrypoint({ stylesheet: 'styles/main.scss', scssSearchPaths: ['partials'] })
    @stylesheet('./card.qss')
    @widget
    class Card extends QWidget {
      count = state(0);
      shown = make(QLabel, { bind: '{count}' });
      other = make(QLabel, 'Other');
      setup(): void { globalThis.card = this; }
    }`,
  );
}

async function open(server) {
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  const hasColor = (field, color) =>
    page.waitForFunction(`globalThis.card && getComputedStyle(card.${field}).color === 'rgb(${color})'`, {
      polling: 50,
    });
  await hasColor('shown', '1, 2, 3');
  await hasColor('other', '7, 7, 7');
  return { page, hasColor };
}

after(async () => {
  await browser.close();
  rmSync(root, { recursive: true });
});

test('an edit to a style sheet or a partial applies without losing state', async (context) => {
  writeProject();
  const server = await (await createServer({ ...config, plugins: [cutelit()] })).listen();
  context.after(() => server.close());
  const { page, hasColor } = await open(server);
  await page.evaluate('card.count = 5');
  write('partials/_colors.scss', '$ink: rgb(4, 5, 6);');
  await hasColor('shown', '4, 5, 6');
  write('card.qss', '#other { color: rgb(8, 8, 8); }');
  await hasColor('other', '8, 8, 8');
  write('styles/main.scss', '#shown { color: $missing; }');
  await page.waitForSelector('vite-error-overlay');
  // Vite's watcher drops a second change of one file within 50 ms.
  await sleep(200);
  write('styles/main.scss', '#shown { color: rgb(9, 9, 9); }');
  await hasColor('shown', '9, 9, 9');
  assert.equal(await page.evaluate('card.shown.text'), '5');
});

test('a build has the style sheets and the names of the classes', async (context) => {
  writeProject();
  await build({ ...config, plugins: [cutelit()] });
  const server = await preview(config);
  context.after(() => server.close());
  const { page } = await open(server);
  assert.equal(await page.evaluate('card.objectName'), 'Card');
});
