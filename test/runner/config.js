// BROWSER is `chromium` (the default), `firefox` or `webkit`.
// CASES picks recorded cases by a part of their title.
import { availableParallelism } from 'node:os';
import { relative } from 'node:path';
import { chromeLauncher } from '@web/test-runner-chrome';
import { defaultReporter } from '@web/test-runner';
import { chromiumOptions, firefoxOptions } from '../../tools/browser.js';
import { commands } from './commands.js';
import { pool } from './pool.js';
import { server } from './server.js';
import { webkitLauncher } from './webkit.js';

const isFirefox = process.env.BROWSER === 'firefox';
const viewport = { width: 1600, height: 1400 };

async function createPage({ context }) {
  const page = await context.newPage();
  await page.setViewport(viewport);
  page.setDefaultNavigationTimeout(120_000);
  // The runner would shrink the page again for each file.
  page.setViewport = async () => {};
  if (!isFirefox) await page.emulateFocusedPage(true);
  return page;
}

async function launcher() {
  // A test mostly waits for frames and input, so two browsers share a core.
  const length = Number(process.env.BROWSERS) || Math.min(8, 2 * availableParallelism());
  if (process.env.BROWSER === 'webkit') return pool(Array.from({ length }, () => webkitLauncher(viewport)));
  const browser = isFirefox ? firefoxOptions() : await chromiumOptions('--js-flags=--expose-gc');
  // Reporting each module's request to the driver costs more than loading it.
  const launchOptions = { ...browser, networkEnabled: false };
  return pool(Array.from({ length }, () => chromeLauncher({ launchOptions, createPage })));
}

/** Names each file as it ends, where there is no progress bar, and ends the output with one line that counts the tests. */
function tally() {
  const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);
  return {
    reportTestFileResults({ testFile, sessionsForTestFile: [session] }) {
      if (process.stdout.isTTY) return;
      const seconds = testsOf(session.testResults).reduce((sum, test) => sum + (test.duration ?? 0), 0) / 1000;
      console.log(`${session.passed ? 'ok' : 'FAILED'} ${relative('.', testFile)} (${seconds.toFixed(0)} s)`);
    },
    stop({ sessions }) {
      const tests = sessions.flatMap((session) => testsOf(session.testResults));
      const skipped = tests.filter((test) => test.skipped).length;
      const passed = tests.filter((test) => test.passed && !test.skipped).length;
      console.log(`${passed} passed, ${tests.length - passed - skipped} failed, ${skipped} skipped`);
    },
  };
}

export default {
  rootDir: process.cwd(),
  hostname: '127.0.0.1',
  // The longest come first.
  files: [
    'test/robustness/random-input-[12].test.js',
    'test/cases/**/random-*.case',
    'test/robustness/*.test.js',
    'test/demo/*.test.js',
    'test/cases/**/*.case',
    'test/**/*.test.js',
  ],
  concurrency: 1,
  browsers: [await launcher()],
  plugins: [server(), commands()],
  reporters: [defaultReporter({ reportTestProgress: !!process.stdout.isTTY }), tally()],
  testRunnerHtml: (framework) => `<!doctype html>
    <script src="/test/runner/uncaught.js"></script>
    <body><script type="module" src="${framework}"></script></body>`,
  browserStartTimeout: 120_000,
  testsStartTimeout: 240_000,
  testsFinishTimeout: 900_000,
  testFramework: { config: { timeout: 60_000 } },
};
