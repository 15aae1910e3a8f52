// One application in each framework, built from the tarball and worked with real keys. Run `npm run build` first.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { after, test } from 'node:test';
import { build } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { compile } from 'svelte/compiler';
import { preview } from 'vite';
import { compileScript, parse } from 'vue/compiler-sfc';
import { startModules } from '../../bench/bundle.js';
import { chromiumOptions } from '../../tools/browser.js';
import { install } from './tarball.js';

const root = install('test/node/frameworks', ['react-dom', '@types/react', '@types/react-dom', 'vue', 'svelte']);

/** Resolves to what a script prints. */
const node = (...args) =>
  new Promise((done) => execFile(process.execPath, args, { cwd: root }, (_, out, error) => done((out + error).trim())));

// These run beside the browser's tests.
const vueCheck = node(resolve('node_modules/vue-tsc/bin/vue-tsc.js'), '-p', '.');
const svelteCheck = vueCheck.then(() =>
  node(resolve('node_modules/svelte-check/bin/svelte-check'), '--workspace', 'svelte', '--output', 'machine'),
);

const templates = {
  name: 'templates',
  setup({ onLoad }) {
    const isCustomElement = (tag) => tag.startsWith('qt-');
    const templateOptions = { compilerOptions: { isCustomElement } };
    onLoad({ filter: /\.vue$/ }, ({ path }) => {
      const { descriptor } = parse(readFileSync(path, 'utf8'), { templateParseOptions: { isCustomElement } });
      return {
        loader: 'ts',
        contents: compileScript(descriptor, { id: 'app', inlineTemplate: true, templateOptions }).content,
      };
    });
    onLoad({ filter: /\.svelte$/ }, ({ path }) => ({
      contents: compile(readFileSync(path, 'utf8'), { dev: true }).js.code,
    }));
  },
};

const common = { absWorkingDir: root, bundle: true, format: 'esm', outdir: 'out', logLevel: 'error' };

// The frameworks' development builds, which are the ones that warn.
await build({
  ...common,
  entryPoints: ['react/main.tsx', 'react-tags/main.tsx', 'vue/main.ts', 'svelte/main.ts'],
  splitting: true,
  conditions: ['development'],
  plugins: [templates],
  define: {
    'process.env.NODE_ENV': '"development"',
    __VUE_OPTIONS_API__: 'false',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
});
await build({
  ...common,
  entryPoints: ['react/server.tsx', 'react-tags/server.tsx'],
  platform: 'node',
  packages: 'external',
});

const server = await preview({
  root,
  configFile: false,
  logLevel: 'error',
  build: { outDir: root },
  preview: { host: '127.0.0.1', port: 0 },
});
const browser = await puppeteer.launch(await chromiumOptions());
after(() => Promise.all([browser.close(), server.close()]));

/** Runs in the page, before the application does. */
function watch() {
  const seen = (globalThis.seen = { shift: 0, password: false });
  const add = (entries) => entries.forEach(({ value }) => (seen.shift += value));
  const observer = new PerformanceObserver((list) => add(list.getEntries()));
  observer.observe({ type: 'layout-shift', buffered: true });
  globalThis.painted = async () => {
    for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
    add(observer.takeRecords());
    return seen;
  };
  (function eachFrame() {
    const input = document.querySelector('#password')?.shadowRoot?.querySelector('input');
    seen.password ||= !!input?.value && input.type !== 'password';
    requestAnimationFrame(eachFrame);
  })();
}

const SHEET = '<link rel="stylesheet" href="node_modules/cutelit/dist/undefined.css">';

/** Opens an application. Its script is held back until the HTML has been painted. */
async function open(name, isFromServer, sheet = SHEET) {
  const html = isFromServer ? await node(`out/${name}/server.js`) : '';
  writeFileSync(
    join(root, 'index.html'),
    `<!doctype html><html lang="en"><link rel="icon" href="data:,">${sheet}
    <h1>People</h1><div id="app">${html}</div>${html && `<footer style="height: 50vh">${'Below the widgets. '.repeat(200)}</footer>`}`,
  );
  const page = await browser.newPage();
  await page.setViewport({ width: 800, height: 800 });
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    if (/^(warn|error)/.test(message.type()) && !message.text().startsWith('Lit is in dev mode'))
      complaints.push(message.text());
  });
  await page.setCacheEnabled(false);
  await page.goto(server.resolvedUrls.local[0]);
  await page.evaluate(watch);
  await page.evaluate(() => globalThis.painted());
  const early = await page.evaluate(() => document.body.innerText);
  await page.evaluate((path) => import(path).then(() => {}), `/out/${name}/main.js`);
  return { page, complaints, early };
}

async function work(page) {
  const { keyboard } = page;
  const press = async (...keys) => {
    for (const key of keys) await keyboard.press(key);
  };
  const pressWith = async (modifier, key) => {
    await keyboard.down(modifier);
    await keyboard.press(key);
    await keyboard.up(modifier);
  };
  /** Waits for the output: the name, the count, the number of rows, the selection, the page and the dialog. */
  const state = async (pattern) => {
    const output = () => page.$eval('output', (element) => element.textContent);
    await page
      .waitForFunction(
        (source) => new RegExp(source).test(document.querySelector('output')?.textContent),
        {},
        pattern.source,
      )
      .catch(async () => assert.match(await output(), pattern));
    return (await output()).split('|');
  };
  const rowsAre = (count) =>
    page.waitForFunction((rows) => document.querySelector('qt-table-view').model()?.rowCount() === rows, {}, count);

  const rows = Number((await state(/^\|120\|[1-9]\|\|0\|false$/))[2]);
  await rowsAre(rows);
  const { shift } = await page.evaluate(() => globalThis.painted());

  await press('Tab');
  await keyboard.type('Smith');
  await press('Home');
  await keyboard.type('John ');
  await state(/^John Smith\|/);
  await pressWith('Control', 'z');
  await press('Tab', 'x', 'Tab', 'ArrowUp');
  await state(/^Smith\|121\|/);
  assert.equal(await page.$eval('#password', (edit) => edit.text), 'secret');

  // Past the disabled check box to the tabs, and on to the table's last row.
  await press('Tab', 'ArrowRight');
  await state(/\|1\|false$/);
  await press('ArrowLeft', 'Tab', 'PageDown');
  await state(/\|Edsger\|0\|/);
  await page.click('#refetch');
  await rowsAre(rows + 1);
  await state(/\|Edsger\|0\|/);
  assert.equal(await page.$eval('qt-table-view', (view) => view.selectionModel().selectedRows()[0].row()), rows);

  await press('Tab', 'Space');
  await state(/true$/);
  await keyboard.type('yes');
  assert.equal(await page.$eval('#answer', (edit) => edit.text), 'yes');
  await press('Escape');
  await state(/false$/);
  assert.equal(await page.evaluate(() => document.activeElement.text), 'Open');
  assert.equal(await page.evaluate(() => globalThis.seen.password), false);
  return shift;
}

for (const [name, isFromServer] of [
  ['react', false],
  ['react', true],
  ['react-tags', false],
  ['react-tags', true],
  ['vue', false],
  ['svelte', false],
]) {
  test(`${name}${isFromServer ? ', rendered on a server' : ''}`, async (context) => {
    const { page, complaints, early } = await open(name, isFromServer);
    assert.doesNotMatch(early, /secret|Second page|In the dialog/);
    const shift = await work(page).finally(() => assert.deepEqual(complaints, []));
    context.diagnostic(`layout shift ${shift.toFixed(4)}`);
    assert.ok(shift < 0.02, `layout shift ${shift}`);
    await page.close();
  });
}

test('without the style sheet, the closed dialog shows and the page shifts', async (context) => {
  const { page, early } = await open('react', true, '');
  await page.waitForSelector('qt-table-view:defined');
  const { shift } = await page.evaluate(() => globalThis.painted());
  context.diagnostic(`layout shift ${shift.toFixed(4)}`);
  assert.match(early, /In the dialog/);
  assert.ok(shift > 0.02, `layout shift ${shift}`);
  await page.close();
});

test('React and Vue have no type error, but where one is expected', async () => {
  assert.equal(await vueCheck, '');
});

test('Svelte has no type error, but where one is expected', async () => {
  const output = await svelteCheck;
  const problems = output.split('\n').filter((line) => / (ERROR|WARNING) /.test(line));
  assert.equal(problems.length, 1, output);
  assert.match(problems[0], /wrong\.svelte.*rowz/);
});

test('three components load three widgets', async () => {
  const source = "export { CheckBox, LineEdit, PushButton } from 'cutelit/react'";
  const widgetsOf = async (contents) =>
    (await startModules(contents)).filter((path) => path.includes('dist/widgets/')).sort();
  assert.deepEqual(
    await widgetsOf(source),
    await widgetsOf("export { QCheckBox, QLineEdit, QPushButton } from 'cutelit'"),
  );
  assert.match(readFileSync('dist/react.js', 'utf8'), /^'use client'/);
});

test('`cutelit` loads no React', async () => {
  assert.deepEqual(
    (await startModules("export * from 'cutelit'")).filter((path) => /\/react[/.]/.test(path)),
    [],
  );
});
