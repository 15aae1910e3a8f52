// npm run bench [-- SUITE...]: measures Cutelit beside its peers, and checks the targets. JSON goes to stdout.
// Settings: REPS (5), PEERS (a comma-separated choice), CHROME_PATH, SHOTS (a folder for screenshots).
//
// A suite is a module in suites/ whose default export has:
//   peers    { name: { imports, keep, adapter } }. `adapter` is a function that runs in the page and becomes `peer`.
//            With `keep`, the expression of what a user would use, the size of `imports` is measured too.
//   page     a module in pages/, which becomes `bench` in the page
//   counts   the sizes of the work
//   measure  (page, count, devTools) => { figure: number }, on a fresh Puppeteer page for each sample
//   targets  (median(peer, count, figure)) => [[what, value, limit]]
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { cpus, loadavg } from 'node:os';
import { extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../tools/browser.js';
import { bundle, startSize } from './bundle.js';

const PAGE = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="/stdin.css">
<body style="margin:0"><script type="module" src="/stdin.js"></script>`;

const reps = Number(process.env.REPS ?? 5);
const available = readdirSync(join(import.meta.dirname, 'suites')).map((name) => name.replace('.js', ''));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : available;
const unknown = chosen.find((name) => !available.includes(name));
if (unknown) throw new Error(`There is no suite "${unknown}". There are: ${available.join(', ')}`);

let served;
const server = createServer(({ url }, response) => {
  const type = { '.js': 'javascript', '.css': 'css' }[extname(url)] ?? 'html';
  response.writeHead(200, {
    'content-type': `text/${type}; charset=utf-8`,
    'cache-control': 'no-store',
    // Peers cannot reach a CDN, and the timer has a resolution of 5 µs.
    'content-security-policy': "default-src 'self' 'unsafe-inline' data: blob:",
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  });
  response.end(type === 'html' ? PAGE : served.get(url.slice(1)));
});
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
const browser = await puppeteer.launch({
  ...(await chromiumOptions('--js-flags=--expose-gc')),
  protocolTimeout: 600_000,
});

const round = (number) => Number(number.toPrecision(3));

function summarise(samples) {
  const figures = Object.keys(samples[0]).map((name) => {
    const values = samples.map((sample) => sample[name]).sort((a, b) => a - b);
    if (typeof values[0] !== 'number') return [name, values[0]];
    return [name, { median: round(values[values.length >> 1]), min: round(values[0]), max: round(values.at(-1)) }];
  });
  return samples.find((sample) => sample.error) ?? Object.fromEntries(figures);
}

async function sample(suite, { name, count, files }) {
  served = files;
  const page = await browser.newPage();
  page.on('pageerror', (error) => console.error(name, 'page error:', error.message));
  try {
    await page.setViewport({ width: 1280, height: 800 });
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await sleep(300); // lets the renderer's start-up settle
    const figures = await suite.measure(page, count, await page.createCDPSession());
    if (process.env.SHOTS)
      await page.screenshot({ path: join(process.env.SHOTS, `${name.replace(/\W/g, '')}-${count}.png`) });
    return figures;
  } catch (error) {
    process.exitCode = 1;
    return { error: error.message.split('\n')[0] };
  } finally {
    await page.close();
  }
}

async function runSuite(title) {
  const { default: suite } = await import(`./suites/${title}.js`);
  const [cases, gzipBytes, results] = [[], {}, {}];
  for (const [name, { imports = '', keep, adapter }] of Object.entries(suite.peers)) {
    if (process.env.PEERS && !process.env.PEERS.split(',').includes(name)) continue;
    if (keep) gzipBytes[name] = await startSize(`${imports}\nwindow.keep = ${keep};`);
    const files = await bundle(`${imports}\nimport * as bench from './pages/${suite.page}';
      window.bench = bench; window.peer = (${adapter})();`);
    for (const count of suite.counts) cases.push({ name, count, files, samples: [] });
  }
  // Interleaved, so that a slow minute hits every peer alike.
  for (let rep = 0; rep < reps; rep++) {
    for (const each of cases) {
      each.samples.push(await sample(suite, each));
      console.error(title, each.name, each.count, JSON.stringify(each.samples.at(-1)));
    }
  }
  for (const { name, count, samples } of cases) (results[name] ??= {})[count] = summarise(samples);
  const median = (peer, count, figure) => results[peer]?.[count]?.[figure]?.median ?? NaN;
  return { results, gzipBytes, targets: suite.targets(median).map(judge) };
}

function judge([what, value, limit]) {
  return { what, value: round(value), limit, holds: value <= limit };
}

const report = {
  chromium: await browser.version(),
  processor: `${cpus().length} × ${cpus()[0].model}`,
  reps,
  loadBefore: loadavg()[0],
};
try {
  for (const title of chosen) report[title] = await runSuite(title);
} finally {
  await browser.close();
  server.close();
}
const whole = gzipSync(readFileSync(join(import.meta.dirname, '../dist/cutelit.js')), { level: 9 }).length;
report.bundle = { gzippedKb: round(whole / 1000) };
console.log(JSON.stringify(report, null, 1));
for (const { what, value, limit, holds } of Object.values(report).flatMap((each) => each.targets ?? [])) {
  console.error(`${holds ? 'holds ' : 'MISSES'}  ${what}: ${value} (at most ${limit})`);
}
