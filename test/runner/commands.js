// What a test can ask of the browser that runs it: real keys, a real mouse, and emulation.
import { readFileSync } from 'node:fs';

const DOM_KEYS = JSON.parse(readFileSync('tools/qt-oracle/facts/dom-keys.json', 'utf8'));
const MODIFIER_BITS = { Alt: 1, Ctrl: 2, Meta: 4, Shift: 8 };
/** WebDriver's names for the keypad's keys. */
const WEBDRIVER_KEYS = {
  NumStar: '\uE024',
  NumPlus: '\uE025',
  NumMinus: '\uE027',
  NumLeft: '\uE058',
  NumUp: '\uE059',
  NumRight: '\uE05A',
  NumDown: '\uE05B',
  Return: '\uE006',
};

const sessions = new WeakMap();
const devTools = async (page) => sessions.get(page) ?? sessions.set(page, await page.createCDPSession()).get(page);
const bitsOf = (held) => held.reduce((bits, name) => bits | (MODIFIER_BITS[name] ?? 0), 0);

function domKey({ name, held, layout }) {
  const level = ['AltGr', 'Shift'].filter((each) => held.includes(each));
  const found = DOM_KEYS[layout][[...level, name].join('+')] ?? DOM_KEYS[layout][name] ?? DOM_KEYS.us[name];
  if (!found) throw new Error(`No key is named ${name}: see tools/qt-oracle/facts/x11-keycodes.json`);
  return found;
}

const chromium = {
  async key(page, stroke) {
    const [key, code, windowsVirtualKeyCode, location] = domKey(stroke);
    const modifiers = bitsOf(stroke.held);
    const types = stroke.down && !(modifiers & ~MODIFIER_BITS.Shift);
    const text = !types ? '' : key === 'Enter' ? '\r' : [...key].length === 1 ? key : '';
    const place = location === 3 ? { isKeypad: true } : { location };
    const event = { type: stroke.down ? 'keyDown' : 'keyUp', autoRepeat: !!stroke.repeat, modifiers };
    await (
      await devTools(page)
    ).send('Input.dispatchKeyEvent', { ...event, key, code, windowsVirtualKeyCode, text, ...place });
  },
  async mouse(page, { action, x, y, held, button, isDown, count, deltaY }) {
    const type = { move: 'mouseMoved', down: 'mousePressed', up: 'mouseReleased', wheel: 'mouseWheel' }[action];
    const buttons = isDown ? { left: 1, right: 2, middle: 4 }[button] : 0;
    const event = {
      type,
      x,
      y,
      buttons,
      clickCount: count,
      button: isDown || count ? button : 'none',
      deltaX: 0,
      deltaY,
    };
    await (await devTools(page)).send('Input.dispatchMouseEvent', { ...event, modifiers: bitsOf(held) });
  },
};

/** Firefox and WebKit. */
const webDriver = {
  async key(page, stroke) {
    const key = WEBDRIVER_KEYS[stroke.name] ?? domKey({ ...stroke, held: [] })[0];
    await page.keyboard[stroke.down ? 'down' : 'up'](key);
  },
  async mouse(page, { action, x, y, button, deltaY }) {
    if (action === 'move') await page.mouse.move(x, y);
    else if (action === 'dblclick') await page.mouse.click(x, y, { count: 2 });
    else if (action === 'wheel') await page.mouse.wheel({ deltaY });
    else await page.mouse[action]({ button });
  },
};

const handlers = {
  async input(page, events) {
    const driver = ['firefox', 'webkit'].includes(process.env.BROWSER) ? webDriver : chromium;
    for (const event of events) await driver[event.device](page, event);
  },
  /** Chromium only. */
  devTools: async (page, { method, parameters }) => (await devTools(page)).send(method, parameters),
};

export function commands() {
  return {
    name: 'commands',
    async executeCommand({ command, payload, session }) {
      if (!Object.hasOwn(handlers, command)) return undefined;
      return (await handlers[command](session.browser.getPage(session.id), payload)) ?? true;
    },
  };
}
