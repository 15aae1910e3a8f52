// One application in each framework, built from the tarball and worked with real keys. Run `npm run build` first.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { after, test } from 'node:test';
import { build } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { compile } from 'svelte/compiler';
import { preview } from 'vite';
import { compileScript, parse } from 'vue/compiler-sfc';
import { chromiumOptions } from '../../tools/browser.js';
import { install } from './tarball.js';

const root = install('test/node/frameworks', ['react-dom', '@types/react', '@types/react-dom', 'vue', 'svelte']);

function node(...args) {
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  return (stdout + stderr).trim();
}

const templates = {
  name: 'templates',
  setup({ onLoad }) {
    const isCustomElement = (tag) => tag.startsWith('qt-');
    const templateOptions = { compilerOptions: { isCustomElement } };
    onLoad({ filter: /\.vue$/ }, ({ path }) => {
      const { descriptor } = parse(readFileSync(path, 'utf8'), { templateParseOptions: { isCustomElement } });
      return { loader: 'ts', contents: compileScript(descriptor, { id: 'app', inlineTemplate: true, templateOptions }).content };
    });
    onLoad({ filter: /\.svelte$/ }, ({ path }) => ({ contents: compile(readFileSync(path, 'utf8'), { dev: true }).js.code }));
  },
};

const common = { absWorkingDir: root, bundle: true, format: 'esm', outdir: 'out', logLevel: 'error' };

// The frameworks' development builds, which are the ones that warn.
await build({
  ...common,
  entryPoints: ['react/main.tsx', 'react-tags/main.tsx', 'vue/main.ts', 'svelte/main.ts'],
  splitting: true,
  conditions: [],
  plugins: [templates],
  define: {
    'process.env.NODE_ENV': '"development"',
    __VUE_OPTIONS_API__: 'false',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
});
await build({ ...common, entryPoints: ['react/server.tsx', 'react-tags/server.tsx'], platform: 'node', packages: 'external' });

const server = await preview({ root, configFile: false, logLevel: 'error', build: { outDir: root }, preview: { host: '127.0.0.1', port: 0 } });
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

/** Opens an application. Its script is held back until the HTML has been painted. */
async function open(name, isFromServer) {
  const html = isFromServer ? node(`out/${name}/server.js`) : '';
  writeFileSync(
    join(root, 'index.html'),
    `<!doctype html><html lang="en"><link rel="icon" href="data:,"><link rel="stylesheet" href="node_modules/cutelit/dist/undefined.css">
    <h1>People</h1><div id="app">${html}</div>${html && `<footer style="height: 50vh">${'Below the widgets. '.repeat(200)}</footer>`}`,
  );
  const page = await browser.newPage();
  await page.setViewport({ width: 800, height: 800 });
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => /^(warn|error)/.test(message.type()) && complaints.push(message.text()));
  await page.setCacheEnabled(false);
  await page.goto(server.resolvedUrls.local[0]);
  await page.evaluate(watch);
  await page.evaluate(() => globalThis.painted());
  assert.doesNotMatch(await page.evaluate(() => document.body.innerText), /secret|Second page|In the dialog/);
  await page.evaluate((path) => import(path).then(() => {}), `/out/${name}/main.js`);
  return { page, complaints };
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
  /** The name, the count, whether and which rows are there, the selection, the page and the dialog. */
  const state = async (pattern) => {
    const output = () => page.$eval('output', (element) => element.textContent);
    await page
      .waitForFunction((source) => new RegExp(source).test(document.querySelector('output')?.textContent), {}, pattern.source)
      .catch(async () => assert.match(await output(), pattern));
    return (await output()).split('|');
  };
  const rowsAre = (count) => page.waitForFunction((rows) => document.querySelector('qt-table-view').model()?.rowCount() === rows, {}, count);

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
    const { page, complaints } = await open(name, isFromServer);
    const shift = await work(page).finally(() => assert.deepEqual(complaints, []));
    context.diagnostic(`layout shift ${shift.toFixed(4)}`);
    assert.ok(shift < 0.02, `layout shift ${shift}`);
    await page.close();
  });
}

test('React and Vue have no type error, but where one is expected', () => {
  assert.equal(node(resolve('node_modules/vue-tsc/bin/vue-tsc.js'), '-p', '.'), '');
});

test('Svelte has no type error, but where one is expected', () => {
  const output = node(resolve('node_modules/svelte-check/bin/svelte-check'), '--workspace', 'svelte', '--output', 'machine');
  const problems = output.split('\n').filter((line) => / (ERROR|WARNING) /.test(line));
  assert.equal(problems.length, 1, output);
  assert.match(problems[0], /wrong\.svelte.*rowz/);
});

test('three components load three widgets, and `cutelit` loads no React', async () => {
  const loaded = async (contents) => {
    const { metafile } = await build({ ...common, stdin: { contents, resolveDir: root }, splitting: true, write: false, metafile: true });
    const start = new Set(['out/stdin.js']);
    for (const path of start)
      for (const link of metafile.outputs[path].imports) if (link.kind === 'import-statement') start.add(link.path);
    const inputs = [...start].flatMap((path) => Object.entries(metafile.outputs[path].inputs));
    return inputs.filter(([, { bytesInOutput }]) => bytesInOutput).map(([path]) => path);
  };
  const widgetsOf = (paths) => paths.filter((path) => path.includes('dist/widgets/')).sort();
  assert.deepEqual(
    widgetsOf(await loaded("export { CheckBox, LineEdit, PushButton } from 'cutelit/react'")),
    widgetsOf(await loaded("export { QCheckBox, QLineEdit, QPushButton } from 'cutelit'")),
  );
  assert.deepEqual((await loaded("export * from 'cutelit'")).filter((path) => /\/react[/.]/.test(path)), []);
  assert.match(readFileSync(join(root, 'node_modules/cutelit/dist/react.js'), 'utf8'), /^'use client'/);
});
