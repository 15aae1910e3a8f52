// Real keys and a real mouse. Keys are named by their place on a US keyboard, as in the recorded cases.
import { executeServerCommand } from '@web/test-runner-commands';

export const isFirefox = navigator.userAgent.includes('Firefox');
export const isChromium = navigator.userAgent.includes('Chrome');
export const isWebKit = !isFirefox && !isChromium;
/** Without the standard `zoom`, as in WebKitGTK, the boxes that a page measures are not where the pointer finds them. */
export const hasStandardZoom = 'currentCSSZoom' in Element.prototype;
export const sleep = (milliseconds = 0) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** WebKit counts two clicks as a double one by their time and distance, and not as it is told. */
const DOUBLE_CLICK = { milliseconds: 700, pixels: 10 };
const AS_REAL = { bubbles: true, cancelable: true, composed: true };
const SHIFTED = Object.fromEntries([...'~!@#$%^&*()_+{}|:"<>?'].map((char, i) => [char, "`1234567890-=[]\\;',./"[i]]));

const held = new Set();
const mouse = { x: 0, y: 0, button: 'left', isDown: false };
let layout = 'us';
let lastClick = { time: 0, x: 0, y: 0 };

function modifiersOf(held) {
  const [ctrlKey, altKey, shiftKey] = ['Ctrl', 'Alt', 'Shift'].map((name) => held.includes(name));
  return { ctrlKey, altKey, shiftKey };
}

function imitateKeypadEnter({ down, held }) {
  let target = document.activeElement;
  while (target.contentDocument) target = target.contentDocument.activeElement;
  const init = { key: 'Enter', code: 'NumpadEnter', location: 3, ...modifiersOf(held) };
  target.dispatchEvent(new KeyboardEvent(down ? 'keydown' : 'keyup', { ...init, ...AS_REAL }));
}

/** The innermost element at a place, and that place in the element's own frame. */
function hit(clientX, clientY, root = document) {
  const target = root.elementFromPoint(clientX, clientY);
  if (target.contentDocument) {
    const { x, y } = target.getBoundingClientRect();
    return hit(clientX - x - target.clientLeft, clientY - y - target.clientTop, target.contentDocument);
  }
  const inner = target.shadowRoot?.elementFromPoint(clientX, clientY);
  return target.shadowRoot?.contains(inner) ? hit(clientX, clientY, target.shadowRoot) : { target, clientX, clientY };
}

function imitateButton({ x, y, button, isDown }) {
  const { target, ...place } = hit(x, y);
  const init = { ...place, button: button === 'right' ? 2 : 1, detail: 1, ...AS_REAL };
  const types = !isDown ? ['mouseup'] : button === 'right' ? ['mousedown', 'contextmenu'] : ['mousedown'];
  for (const type of types) target.dispatchEvent(new MouseEvent(type, init));
}

function imitateWheel({ x, y, deltaY, held }) {
  const { target, ...place } = hit(x, y);
  target.dispatchEvent(new WheelEvent('wheel', { ...place, deltaY, ...modifiersOf(held), ...AS_REAL }));
}

/**
 * WebDriver cannot press the keypad's Enter. WebKit's lets go of no button but the left, and turns the wheel without
 * modifiers. Those are made by hand.
 */
function imitationOf({ name, action, button, held }) {
  if (!isChromium && name === 'NumEnter') return imitateKeypadEnter;
  if (isWebKit && action === 'wheel' && held.length) return imitateWheel;
  return isWebKit && /down|up/.test(action) && button !== 'left' ? imitateButton : undefined;
}

async function perform(...events) {
  if (!events.some(imitationOf)) return executeServerCommand('input', events);
  for (const event of events) await (imitationOf(event) ?? perform)(event);
}

function stroke(name, down, repeat = false) {
  held[down ? 'add' : 'delete'](name);
  return { device: 'key', name, down, repeat, layout, held: [...held] };
}

const mouseEvent = (action, more) => ({
  device: 'mouse',
  action,
  ...mouse,
  count: 0,
  deltaY: 0,
  held: [...held],
  ...more,
});

/** One of the layouts in dom-keys.json. Only Chromium has others than `us`. */
export function setLayout(name) {
  layout = name;
}

export const down = (name) => perform(stroke(name, true));
export const up = (name) => perform(stroke(name, false));
export const repeat = (name) => perform(stroke(name, true, true));

/** Presses and releases chords, such as 'Ctrl+K Ctrl+C'. */
export async function key(chords) {
  for (const names of chords.split(' ').map((each) => each.split('+'))) {
    await perform(...names.map((name) => stroke(name, true)), ...names.toReversed().map((name) => stroke(name, false)));
  }
}

export async function type(text) {
  for (const char of text) {
    const shift = /[A-Z]/.test(char) || char in SHIFTED ? 'Shift+' : '';
    await key({ ' ': 'Space', '\n': 'Return' }[char] ?? shift + (SHIFTED[char] ?? char.toUpperCase()));
  }
}

/** Takes an element for its middle, a QPoint, or `{ x, y }`. */
async function pointOf(target) {
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const box = target.getBoundingClientRect?.();
  const [x, y] = box
    ? [box.x + box.width / 2, box.y + box.height / 2]
    : [target.x, target.y].map((each) => (typeof each === 'function' ? each.call(target) : each));
  return { x: Math.round(x), y: Math.round(y) };
}

export async function move(target) {
  Object.assign(mouse, await pointOf(target));
  await perform(mouseEvent('move'));
}

/** Takes the pointer out of the way, into the far corner. */
export async function park() {
  const corner = { x: 1590, y: 1390 };
  if (mouse.x !== corner.x || mouse.y !== corner.y) await move(corner);
}

function button(isDown, count) {
  mouse.isDown = isDown;
  if (isDown) lastClick = { x: mouse.x, y: mouse.y };
  lastClick.time = Date.now();
  return mouseEvent(isDown ? 'down' : 'up', { count });
}

async function approach(target, which = 'left') {
  await move(target);
  if (isWebKit && Math.hypot(mouse.x - lastClick.x, mouse.y - lastClick.y) < DOUBLE_CLICK.pixels)
    await sleep(Math.max(0, lastClick.time + DOUBLE_CLICK.milliseconds - Date.now()));
  mouse.button = which;
}

export async function press(target, which) {
  await approach(target, which);
  await perform(button(true, 1));
}

export const release = () => perform(button(false, 1));

export async function click(target, which) {
  await press(target, which);
  await release();
}

export async function dblclick(target) {
  await approach(target);
  const clicks = [1, 2].flatMap((count) => [button(true, count), button(false, count)]);
  // WebDriver counts clicks only within one command.
  await perform(...(isChromium ? clicks : [mouseEvent('dblclick')]));
}

export async function wheel(target, deltaY) {
  await move(target);
  await perform(mouseEvent('wheel', { deltaY }));
}

/** A finger goes down on the target, waits `hold` milliseconds, moves so far, rests and lifts. Chromium only. */
export async function swipe(target, dx, dy, { hold = 0, end = 'touchEnd' } = {}) {
  const { x, y } = await pointOf(target);
  const touch = (type, ...touchPoints) => devTools('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', { x, y });
  await sleep(hold);
  for (const share of dx || dy ? [0.25, 0.5, 0.75, 1, 1] : []) {
    await touch('touchMove', { x: x + share * dx, y: y + share * dy });
    await sleep(60);
  }
  await touch(end);
  await sleep(60);
}

export const tap = (target) => swipe(target, 0, 0);

/** Lets go of whatever a test left down. */
export async function letGo() {
  layout = 'us';
  for (const name of [...held]) await up(name);
  if (mouse.isDown) await release();
}

/** Sends a DevTools command, for IME input, touch, emulated media or the accessibility tree. Chromium only. */
export const devTools = (method, parameters = {}) => executeServerCommand('devTools', { method, parameters });
