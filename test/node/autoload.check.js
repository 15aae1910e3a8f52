// dist/autoload.js in a browser. Run `npm run build` first.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { after, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import puppeteer from 'puppeteer-core';
import { chromiumOptions, firefoxOptions } from '../../tools/browser.js';

/** In kB, each file gzipped. To raise it is a decision, which docs/performance.md records. */
const BUDGET = 85;

const LOADER = '/some/folder/autoload.js';
const THREE = '<qt-line-edit></qt-line-edit><qt-check-box>&amp;Bold</qt-check-box><qt-push-button>Go</qt-push-button>';

const isFirefox = process.env.BROWSER === 'firefox';
const browser = await puppeteer.launch(isFirefox ? firefoxOptions() : await chromiumOptions());
after(() => browser.close());

/** Serves `html` at the root, and dist/ in a folder. While `isDown` is set, only the loader itself can be had. */
async function serve(context, html, policy = "default-src 'self'") {
  const site = { fetched: [], isDown: false };
  const server = createServer(({ url }, response) => {
    // Firefox takes a preloaded module from its cache.
    const headers = { 'cache-control': isFirefox ? 'max-age=600' : 'no-store', 'access-control-allow-origin': '*' };
    const file = url.replace('/some/folder/', 'dist/');
    if (url === '/')
      return response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': policy }).end(html);
    if (!file.startsWith('dist/') || !existsSync(file)) return response.writeHead(204).end();
    if (site.isDown && url !== LOADER) return response.writeHead(503).end();
    site.fetched.push(file);
    response.writeHead(200, { ...headers, 'content-type': 'text/javascript' }).end(readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  context.after(() => (server.close(), server.closeAllConnections()));
  return Object.assign(site, { origin: `http://127.0.0.1:${server.address().port}` });
}

const pageWith = (body, origin = '') =>
  `<!doctype html><meta charset="utf-8"><script type="module" src="${origin}${LOADER}"></script>${body}`;

async function open(context, { origin }) {
  const page = await browser.newPage();
  context.after(() => page.close());
  const [errors, warnings] = [[], []];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.text().includes('Cutelit') && warnings.push(message.text()));
  await page.setViewport({ width: 1000, height: 1000 });
  await page.goto(origin);
  return { page, errors, warnings };
}

const ready = (page, origin = '') => page.evaluate(async (url) => (await import(url)).ready(), origin + LOADER);
const sizeOf = (files) => files.reduce((sum, file) => sum + gzipSync(readFileSync(file), { level: 9 }).length, 0);

async function useTheThree(page) {
  await page.click('qt-line-edit');
  await page.keyboard.type('abc');
  for (const key of ['Backspace', 'Tab', ' ']) await page.keyboard.press(key);
  await page.$eval('qt-push-button', (button) => void button.clicked.connect(() => (button.text = 'Gone')));
  await page.click('qt-push-button');
  const state = await page.$$eval('body > *', ([edit, box, button]) => [edit.text, box.checked, button.text]);
  assert.deepEqual(state, ['ab', true, 'Gone']);
}

test(`a button, a check box and a line edit: at most ${BUDGET} kB, and no more when they are used`, async (context) => {
  const site = await serve(context, pageWith(THREE));
  const { page, errors, warnings } = await open(context, site);
  await ready(page);
  const fetched = [...site.fetched];
  context.diagnostic(`${sizeOf(fetched)} bytes in ${fetched.length} files`);
  assert.ok(sizeOf(fetched) <= BUDGET * 1000, `${sizeOf(fetched)} bytes`);
  assert.deepEqual(fetched, [...new Set(fetched)]);
  await useTheThree(page);
  assert.deepEqual([site.fetched, errors, warnings], [fetched, [], []]);
});

test('it loads from another origin', async (context) => {
  const { origin } = await serve(context, '');
  const { page, errors } = await open(context, await serve(context, pageWith(THREE, origin), `script-src ${origin}`));
  await ready(page, origin);
  await useTheThree(page);
  assert.deepEqual(errors, []);
});

test('it finds tags that come later and in shadow roots, and warns once of an unknown one', async (context) => {
  const declared = '<p><template shadowrootmode="open"><qt-dial></qt-dial></template></p>';
  const site = await serve(context, pageWith(`${declared}<div></div><qt-buton></qt-buton><qt-buton></qt-buton>`));
  const { page, errors, warnings } = await open(context, site);
  await ready(page);
  const defined = () =>
    page.evaluate(() => ['qt-dial', 'qt-slider', 'qt-label'].map((tag) => !!customElements.get(tag)));
  assert.deepEqual(await defined(), [true, false, false]);
  const value = await page.evaluate(async () => {
    const root = document.querySelector('div').attachShadow({ mode: 'open' });
    const slider = root.appendChild(Object.assign(document.createElement('qt-slider'), { maximum: 200, value: 150 }));
    document.body.insertAdjacentHTML('beforeend', '<p><qt-label>Late</qt-label><qt-buton></qt-buton></p>');
    await Promise.all(['qt-slider', 'qt-label'].map((tag) => customElements.whenDefined(tag)));
    return slider.value;
  });
  assert.equal(value, 150);
  assert.deepEqual([errors, warnings], [[], ['Cutelit: <qt-buton> is not one of its tags.']]);
  assert.deepEqual(site.fetched, [...new Set(site.fetched)]);
});

test('a failed fetch is reported and tried again', async (context) => {
  const site = Object.assign(await serve(context, pageWith('')), { isDown: true });
  const { page } = await open(context, site);
  const message = await page.evaluate((html) => {
    document.body.innerHTML = html;
    return new Promise((resolve) => addEventListener('error', (event) => resolve(event.message)));
  }, THREE);
  assert.match(message, /Cutelit could not fetch http.*\.js/);
  site.isDown = false;
  await ready(page);
  await useTheThree(page);
});

test('a script gets the classes of the same copy, and what they load late arrives once', async (context) => {
  const site = await serve(context, pageWith(THREE));
  const { page, errors } = await open(context, site);
  const answers = await page.evaluate(async (url) => {
    const { load, ready } = await import(url);
    await ready();
    const button = document.querySelector('qt-push-button');
    const failure = (action) =>
      Promise.resolve()
        .then(action)
        .catch(({ message }) => message);
    const withoutPaint = await failure(() => button.palette);
    const [{ QObject, Qt }, { QPalette }] = await Promise.all([load('core'), load('paint')]);
    const menu = await document.querySelector('qt-line-edit').createStandardContextMenu();
    const QMessageBox = await load('qt-message-box');
    const all = await load('all');
    return [
      withoutPaint,
      await failure(() => load('qt-nothing')),
      button instanceof QObject && button instanceof all.QPushButton && button.palette instanceof QPalette,
      QMessageBox === all.QMessageBox && menu instanceof all.QMenu && Qt.Key.Key_A === 65,
      Object.keys(all),
    ];
  }, LOADER);
  assert.match(answers.shift(), /await load\('paint'\)/);
  assert.match(answers.shift(), /'qt-nothing' is neither a tag nor a layer/);
  assert.deepEqual(answers, [true, true, Object.keys(await import('../../dist/index.js'))]);
  assert.deepEqual([errors, site.fetched], [[], [...new Set(site.fetched)]]);
});

/** Runs in the page. Defines the tags with a frame after each, or with no `order` loads the whole bundle. */
async function defineAndDescribe(url, order) {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const elements = [...document.body.querySelectorAll('*')].filter(({ localName }) => localName.startsWith('qt-'));
  document.querySelector('#name').text = 'Set early';
  // Hides the page from the loader, which would fetch every tag at once.
  document.querySelectorAll = () => [];
  const { load } = await import(order ? url : url.replace('autoload', 'cutelit'));
  delete document.querySelectorAll;
  const tags = [...new Set(elements.map(({ localName }) => localName))];
  for (const tag of order ? (order === 'outside in' ? tags : tags.reverse()) : []) await load(tag).then(frame);
  for (let count = 0; count < 3; count++) await frame();
  const indexOf = (element) => elements.indexOf(element);
  return elements.map((each) => {
    const { x, y, width, height } = each.getBoundingClientRect();
    const { localName, visible, enabled, checked, currentIndex, text, value, count } = each;
    return JSON.stringify({
      localName,
      box: [x, y, width, height].map(Math.round).join(),
      ...{ visible, enabled, checked, currentIndex, text, value, count },
      parent: indexOf(each.parent()),
      buddy: each.buddy && indexOf(each.buddy()),
      actions: each
        .actions?.()
        .map((action) => action.text)
        .join(),
    });
  });
}

test('elements behave the same in whichever order they are defined', async (context) => {
  const site = await serve(context, readFileSync('test/node/autoload/order.html'), '');
  async function outcome(order) {
    const { page, errors, warnings } = await open(context, site);
    const elements = await page.evaluate(defineAndDescribe, LOADER, order);
    const focused = () => page.evaluate(() => document.activeElement.localName);
    await page.$eval('qt-shortcut', (each) => void each.activated.connect(() => (document.title = 'Activated')));
    await page.click('#name');
    const stops = [];
    for (const keys of [['Alt', 'k'], ['Control', 'j'], ...Array(12).fill(['Tab'])]) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
      stops.push(await focused());
    }
    return { elements, stops, title: await page.title(), errors, warnings };
  }
  const expected = await outcome();
  assert.deepEqual([expected.stops[0], expected.title, expected.errors], ['qt-combo-box', 'Activated', []]);
  assert.deepEqual(
    { inward: await outcome('outside in'), outward: await outcome('inside out') },
    { inward: expected, outward: expected },
  );
});
