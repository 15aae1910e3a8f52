// Runs the tests in WebKitGTK, Safari's engine, through its WebDriver. Each browser has a virtual
// display of its own, and with it a keyboard and a mouse.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const KEYS = {
  ...{ Backspace: 3, Tab: 4, Enter: 7, Shift: 8, Control: 9, Alt: 10, Pause: 11, Escape: 12, PageUp: 14, PageDown: 15 },
  ...{ End: 16, Home: 17, ArrowLeft: 18, ArrowUp: 19, ArrowRight: 20, ArrowDown: 21, Insert: 22, Delete: 23, Meta: 61 },
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`F${index + 1}`, 49 + index])),
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** The part of Puppeteer's page that the input commands use. */
function pageOf(send) {
  const act = (source, ...actions) => send('/actions', { actions: [{ id: source.type, ...source, actions }] });
  const point = (...actions) => act({ type: 'pointer' }, ...actions);
  const key = (type, name) =>
    act({ type: 'key' }, { type, value: name in KEYS ? String.fromCharCode(0xe000 + KEYS[name]) : name });
  const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
  let place = { x: 0, y: 0 };
  // The driver scrolls by the difference from the last wheel action.
  let scrolled = 0;
  return {
    keyboard: { down: (name) => key('keyDown', name), up: (name) => key('keyUp', name) },
    mouse: {
      move: (x, y) => point({ type: 'pointerMove', ...(place = { x, y }) }),
      down: () => point(down),
      up: () => point(up),
      click: () => point(down, up, down, up),
      wheel: ({ deltaY }) =>
        act({ type: 'wheel' }, { type: 'scroll', ...place, deltaX: 0, deltaY: (scrolled += deltaY) }),
    },
  };
}

async function run(command, args, options, remedy) {
  const child = spawn(command, args, options);
  await once(child, 'spawn').catch(() => {
    throw new Error(`No ${command} found: ${remedy}`);
  });
  return child;
}

export function webkitLauncher({ width, height }) {
  let display, driver, base, active, page;

  async function send(path, body, method = body ? 'POST' : 'GET') {
    const { value } = await (await fetch(base + path, { method, body: body && JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`WebKitWebDriver, ${path}: ${value.error} ${value.message}`);
    return value;
  }

  async function start() {
    const port = await freePort();
    const screen = ['-displayfd', '1', '-screen', '0', `${width + 100}x${height + 200}x24`];
    display = await run('Xvfb', screen, { stdio: ['ignore', 'pipe', 'ignore'] }, 'install xvfb');
    const DISPLAY = `:${parseInt(await once(display.stdout, 'data'))}`;
    // A virtual display has no GPU.
    const env = { ...process.env, DISPLAY, GDK_BACKEND: 'x11', WEBKIT_DISABLE_COMPOSITING_MODE: '1' };
    // Unlike the other browsers, it would sort and write numbers as the C locale does.
    env.LC_ALL = 'en_US.UTF-8';
    const command = process.env.WEBKIT_DRIVER_PATH ?? 'WebKitWebDriver';
    const remedy = 'install webkit2gtk-driver, or set WEBKIT_DRIVER_PATH';
    driver = await run(command, [`--port=${port}`], { stdio: 'ignore', env }, remedy);
    base = `http://127.0.0.1:${port}`;
    while (driver.exitCode === null && !(await send('/status').catch(() => false))) await sleep(100);
    const { sessionId } = await send('/session', { capabilities: { alwaysMatch: { pageLoadStrategy: 'none' } } });
    base += `/session/${sessionId}`;
    await send('/window/rect', { width, height });
  }

  return {
    name: 'WebKit',
    type: 'webdriver',
    getPage: () => page,
    isActive: (id) => id === active,
    getBrowserUrl: () => send('/url'),
    async startSession(id, url) {
      active = id;
      page = pageOf(send);
      if (!driver) await start();
      await send('/url', { url });
    },
    async stopSession() {
      active = undefined;
      await send('/actions', undefined, 'DELETE');
      await send('/url', { url: 'about:blank' });
      return {};
    },
    async stop() {
      await send('', undefined, 'DELETE').catch(() => {});
      driver?.kill();
      display?.kill();
    },
  };
}
