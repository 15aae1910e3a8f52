// BROWSER is `chromium` (the default), `firefox` or `webkit`.
// CASES picks recorded cases by a part of `folder/file === title`.
import { relative } from 'node:path';
import { chromeLauncher } from '@web/test-runner-chrome';
import { defaultReporter } from '@web/test-runner';
import { chromiumOptions, firefoxOptions } from '../../tools/browser.js';
import { commands } from './commands.js';
import { viteServer } from './vite-server.js';
import { webkitLauncher } from './webkit.js';

const isFirefox = process.env.BROWSER === 'firefox';
const viewport = { width: 1600, height: 1400 };

async function createPage({ context }) {
  const page = await context.newPage();
  await page.setViewport(viewport);
  // The first page waits for Vite to compile the packages.
  page.setDefaultNavigationTimeout(240_000);
  // The runner would shrink the page again for each file.
  page.setViewport = async () => {};
  if (!isFirefox) await page.emulateFocusedPage(true);
  return page;
}

async function launcher() {
  if (process.env.BROWSER === 'webkit') return webkitLauncher(viewport);
  const browser = isFirefox ? firefoxOptions() : await chromiumOptions('--js-flags=--expose-gc');
  // Reporting each module's request to the driver costs more than loading it.
  return chromeLauncher({ launchOptions: { ...browser, networkEnabled: false }, createPage });
}

/** Names each file as it ends, where there is no progress bar, and ends the output with one line that counts the tests. */
function tally() {
  const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);
  return {
    reportTestFileResults({ testFile, sessionsForTestFile: [session] }) {
      if (!process.stdout.isTTY) console.log(`${session.passed ? 'ok' : 'FAILED'} ${relative('.', testFile)}`);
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
  files: 'test/**/*.test.js',
  // Real input, the wheel above all, needs its page in front.
  concurrency: 1,
  browsers: [await launcher()],
  plugins: [viteServer(), commands()],
  reporters: [defaultReporter({ reportTestProgress: !!process.stdout.isTTY }), tally()],
  filterBrowserLogs: ({ args }) => !/Lit is in dev mode|\[vite\]|WebSocket closed/.test(args.join()),
  browserStartTimeout: 120_000,
  testsStartTimeout: 240_000,
  testsFinishTimeout: 3_000_000,
  // Real input meets real timers, such as the 400 ms of a double click, which a busy machine can miss.
  testFramework: { config: { timeout: 60_000, retries: 2 } },
};
