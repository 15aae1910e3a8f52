// Finds a browser for the tests, the benchmark and the screenshots.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const INSTALLED = {
  chromium: [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  ],
  firefox: ['/Applications/Firefox.app/Contents/MacOS/firefox', 'C:\\Program Files\\Mozilla Firefox\\firefox.exe'],
};

/** The headless shell has no browser window to keep up, and takes a quarter less time. */
const CHROMIUMS = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];

function find(browser, setting, names) {
  const given = process.env[setting];
  if (given && !existsSync(given)) throw new Error(`${setting} names ${given}, which does not exist`);
  const onPath = names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));
  return given || [...onPath, ...INSTALLED[browser]].find(existsSync);
}

/** Puppeteer's launch options for Chromium: from CHROME_PATH, from PATH, or else the one that a package ships. */
export async function chromiumOptions(...extraArguments) {
  let executablePath = find('chromium', 'CHROME_PATH', CHROMIUMS);
  if (!executablePath && process.platform !== 'linux') throw new Error('No Chromium or Chrome found: set CHROME_PATH');
  executablePath ??= await (await import('@sparticuz/chromium')).default.executablePath();
  const args = [
    ...['--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking'],
    ...['--disable-component-update', '--disable-sync', ...extraArguments],
    // The address bar's popups are pages of their own, which each new browser would load.
    '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  ];
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  // Scroll bars take room, as they do for users.
  return { executablePath, args, headless: true, ignoreDefaultArgs: ['--hide-scrollbars'] };
}

export function firefoxOptions() {
  const executablePath = find('firefox', 'FIREFOX_PATH', ['firefox', 'firefox-esr']);
  if (!executablePath) throw new Error('No Firefox found: set FIREFOX_PATH');
  return { browser: 'firefox', executablePath, args: [], headless: true };
}
