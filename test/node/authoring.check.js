// The widgets of test/authoring/examples, written against the tarball. Run `npm run build` first.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, beforeEach, describe, test } from 'node:test';
import { buildSync } from 'esbuild';
import puppeteer from 'puppeteer-core';
import ts from 'typescript';
import { preview } from 'vite';
import { chromiumOptions } from '../../tools/browser.js';
import { install } from './tarball.js';

const root = install('test/authoring/examples');
const filesIn = (folder, ending, recursive) =>
  readdirSync(folder, { recursive }).flatMap((name) => (name.endsWith(ending) ? join(folder, name) : []));

buildSync({ entryPoints: [join(root, 'main.ts')], outdir: root, bundle: true, format: 'esm', target: 'es2022' });
const address = { host: '127.0.0.1', port: 0 };
const server = await preview({ root, configFile: false, logLevel: 'error', build: { outDir: root }, preview: address });
const browser = await puppeteer.launch(await chromiumOptions());
after(() => Promise.all([browser.close(), server.close()]));

const page = await browser.newPage();
await page.setViewport({ width: 560, height: 480 });
const problems = [];
page.on('pageerror', (error) => problems.push(error.message));
page.on('console', (message) => message.type() === 'warn' && problems.push(message.text()));

const SCROLLED = 880;
const nextFrame = () => page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));

function useScrolledPage() {
  beforeEach(async () => {
    await page.goto(server.resolvedUrls.local[0]);
    await page.evaluate((top) => scrollTo(0, top), SCROLLED);
    await nextFrame();
  });
  afterEach(async () => {
    assert.deepEqual(problems.splice(0), []);
    assert.equal(await page.evaluate(() => scrollY), SCROLLED);
  });
}

async function accessibleNodes(role) {
  const within = (node) => (node.role === role ? node : (node.children ?? []).flatMap(within));
  return within(await page.accessibility.snapshot({ interestingOnly: false }));
}

async function holding(modifier, action) {
  await page.keyboard.down(modifier);
  await action();
  await page.keyboard.up(modifier);
}

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key);
  await nextFrame();
}

test('the examples type-check in strict mode', () => {
  const program = ts.createProgram(filesIn(root, '.ts'), {
    strict: true,
    noImplicitOverride: true,
    declaration: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    types: [],
  });
  const messages = ts
    .getPreEmitDiagnostics(program)
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
  assert.deepEqual(messages, []);
});

test('the typings show no hidden member', () => {
  const member = /^\s*((private|protected|readonly|static|abstract|get|set) )*_[a-z][\w$]*[?(:;<].*/gm;
  const files = filesIn(join(root, 'node_modules/cutelit/dist'), '.d.ts', true);
  assert.ok(files.length > 100);
  assert.deepEqual(
    files.flatMap((file) => (readFileSync(file, 'utf8').match(member) ?? []).map((line) => file + line)),
    [],
  );
});

describe('a rating control', () => {
  useScrolledPage();
  const submitted = () => page.$eval('form', (form) => Object.fromEntries(new FormData(form)));
  const clickStar = (id, value) => page.click(`#${id} >>> [data-value="${value}"]`);
  const focused = () => page.evaluate(() => document.activeElement.id);

  test('submits what was clicked, tells the form, and is reset', async () => {
    assert.deepEqual(await submitted(), { food: '2' });
    const events = await page.evaluateHandle(() => {
      const seen = [];
      for (const type of ['input', 'change', 'value-changed'])
        document.addEventListener(type, ({ target }) => seen.push(`${target.id} ${type}`), true);
      return seen;
    });
    await clickStar('food', 4);
    assert.deepEqual(await events.jsonValue(), ['food value-changed', 'food input', 'food change']);
    await clickStar('service', 1);
    assert.deepEqual(await submitted(), { food: '4', service: '1' });
    await page.click('button');
    assert.deepEqual(await submitted(), { food: '2' });
  });

  test('is invalid while it is required and empty, or out of range', async () => {
    const validity = () =>
      page.$eval('#service', ({ form, validity }) => [
        form.checkValidity(),
        validity.valueMissing,
        validity.rangeOverflow,
      ]);
    assert.deepEqual(await validity(), [false, true, false]);
    await page.$eval('form', (form) => form.reportValidity());
    assert.equal(await focused(), 'service');
    await clickStar('service', 3);
    assert.deepEqual(await validity(), [true, false, false]);
    await page.$eval('#service', (rating) => rating.setMaximum(2));
    assert.deepEqual(await validity(), [false, false, true]);
  });

  test('takes the focus by its mnemonic, its label and Tab, and then keys', async () => {
    await holding('Alt', () => press('f'));
    await press('ArrowRight', 'ArrowUp', 'ArrowLeft');
    await page.click('label');
    await press('End', 'ArrowDown');
    assert.deepEqual(await submitted(), { food: '3', service: '4' });
    await holding('Shift', () => press('Tab'));
    assert.equal(await focused(), 'food');
  });

  test('takes no input in a disabled fieldset', async () => {
    await page.$eval('fieldset', (fieldset) => (fieldset.disabled = true));
    await clickStar('service', 3);
    assert.deepEqual(
      await page.$eval('#service', (rating) => [rating.value, rating.enabled, rating.form.checkValidity()]),
      [0, false, true],
    );
  });

  test('is a named slider to a screen reader', async () => {
    const sliders = await accessibleNodes('slider');
    assert.deepEqual(
      sliders.map(({ name, value, valuemax, keyshortcuts }) => [name, value, valuemax, keyshortcuts]),
      [
        ['Food', 2, 5, 'Alt+F'],
        ['Service', 0, 5, undefined],
      ],
    );
  });

  test('is styled by its state and its parts', async () => {
    await page.addStyleTag({ content: 'my-rating:state(rated)::part(star) { opacity: 0.5 }' });
    const opacity = () => page.$eval('#service >>> [part~=star]', (star) => getComputedStyle(star).opacity);
    assert.equal(await opacity(), '1');
    await clickStar('service', 2);
    assert.equal(await opacity(), '0.5');
  });
});

describe('a tile view', () => {
  useScrolledPage();
  const ask = (question, ...values) => page.$eval('my-tile-view', question, ...values);
  const current = () => ask((view) => view.currentIndex().row());
  const selected = () =>
    ask((view) =>
      view
        .selectedIndexes()
        .map((index) => index.row())
        .sort((a, b) => a - b),
    );
  const texts = (part) =>
    page.$$eval(`my-tile-view >>> [part~=${part}]`, (items) => items.map((item) => item.textContent.trim()));
  const centerOf = (row) =>
    page.$eval(`my-tile-view >>> [aria-posinset="${row + 1}"]`, (item) => {
      const { x, y, width, height } = item.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    });
  const clickTile = async (row, options) => page.mouse.click(...(await centerOf(row)), options);
  const isInView = (row) =>
    ask((view, row) => {
      const rect = view.visualRect(view.model().index(row, 0));
      return rect.top() >= 0 && rect.bottom() < view.viewport().height;
    }, row);

  test('selects by click, Ctrl+click, Shift+click and drag', async () => {
    await clickTile(1);
    await holding('Control', () => clickTile(6));
    assert.deepEqual(await selected(), [1, 6]);
    await holding('Shift', () => clickTile(11));
    assert.deepEqual(await selected(), [1, 6, 7, 10, 11]);
    await page.mouse.move(...(await centerOf(0)));
    await page.mouse.down();
    await page.mouse.move(...(await centerOf(5)), { steps: 3 });
    await page.mouse.up();
    assert.deepEqual(await texts('selected'), ['Tile 0', 'Tile 1', 'Tile 4', 'Tile 5']);
  });

  test('moves, selects and searches by keys', async () => {
    await page.focus('button');
    await press('Tab');
    assert.equal(await current(), 0);
    await press('ArrowLeft', 'ArrowDown', 'ArrowRight');
    await holding('Shift', () => press('ArrowDown'));
    assert.deepEqual(await selected(), [5, 9]);
    await press('t');
    assert.deepEqual(await selected(), [10]);
    await holding('Control', () => press('a'));
    assert.equal((await selected()).length, 200);
  });

  test('scrolls to the current tile and by the wheel, and paints only what is in view', async () => {
    await clickTile(0);
    await press('End');
    assert.ok(await isInView(199));
    assert.ok((await texts('item')).length <= 20);
    await clickTile(196);
    await press('PageUp');
    assert.deepEqual([await current(), await isInView(184)], [184, true]);
    await press('Home');
    const start = await ask((view) => view.verticalOffset());
    await page.mouse.wheel({ deltaY: 360 });
    await page.waitForFunction(
      (end) => document.querySelector('my-tile-view').verticalOffset() === end,
      {},
      start + 360,
    );
    await nextFrame();
    await clickTile(25);
    assert.deepEqual(await selected(), [25]);
  });

  test('edits a tile in its place', async () => {
    await clickTile(0);
    await press('End', 'F2');
    const editor = await page.$eval('my-tile-view >>> input:focus', (input) => input.getBoundingClientRect().toJSON());
    const [x, y] = await centerOf(199);
    assert.ok(editor.left < x && x < editor.right && editor.top < y && y < editor.bottom);
    await page.keyboard.type('Last');
    await press('Enter');
    await clickTile(197, { count: 2 });
    await page.keyboard.type('Dropped');
    await press('Escape');
    assert.deepEqual((await texts('item')).slice(-3), ['Tile 197', 'Tile 198', 'Last']);
  });

  test('follows its size, its attribute and its model', async () => {
    const columns = async () => {
      await nextFrame();
      await nextFrame();
      return page.$$eval(
        'my-tile-view >>> [part~=item]',
        (items) => new Set(items.map((item) => item.offsetLeft)).size,
      );
    };
    assert.equal(await columns(), 4);
    await ask((view) => (view.style.width = '240px'));
    assert.equal(await columns(), 2);
    await ask((view) => view.setAttribute('tile-size', '60 40'));
    assert.equal(await columns(), 3);
    await ask((view) => view.model().removeRows(0, 198));
    assert.equal(await columns(), 2);
    assert.deepEqual(await texts('item'), ['Tile 198', 'Tile 199']);
    assert.equal(await ask((view) => view.verticalScrollBar().maximum), 0);
  });

  test('is a named list box to a screen reader', async () => {
    await clickTile(2);
    const [list] = await accessibleNodes('listbox');
    assert.deepEqual([list.name, list.multiselectable], ['Tiles', true]);
    assert.deepEqual(
      (await accessibleNodes('option')).filter((option) => option.selected).map(({ name }) => name),
      ['Tile 2'],
    );
  });
});
