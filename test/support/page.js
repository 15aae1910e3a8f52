// A clean page for each test. Importing this file installs the hooks.
import { QApplication, QKeySequence, QWidget, Qt } from 'cutelit';
import { letGo, sleep } from './input.js';

const undo = [];

/** Runs `action` when the test is over. */
export const afterTest = (action) => void undo.push(action);

/** Destroys an object when the test is over. */
export function owned(object) {
  afterTest(() => object.deleteLater());
  return object;
}

/** Puts HTML into the page, and returns a way to find its elements. */
export async function mount(html) {
  const holder = document.body.appendChild(document.createElement('div'));
  afterTest(() => holder.remove());
  holder.innerHTML = html;
  await sleep();
  return (selector) => (selector ? holder.querySelector(selector) : holder);
}

/** Puts an element that code has made into the page. */
export function embed(element) {
  afterTest(() => element.remove());
  return document.body.appendChild(element);
}

/** The arguments of each emission of a signal, as they come. */
export function emissions(signal) {
  const list = [];
  const connection = signal.connect((...args) => list.push(args));
  afterTest(() => connection.disconnect());
  return list;
}

/** The messages that reach `reportError` during the test, in place of failing it. */
export function reportedErrors() {
  return capture(window, 'reportError', (error) => error.message);
}

export function warnings() {
  return capture(console, 'warn', String);
}

function capture(owner, name, describe) {
  const [original, list] = [owner[name], []];
  owner[name] = (value) => list.push(describe(value));
  afterTest(() => (owner[name] = original));
  return list;
}

export function usePlatform(platform) {
  QKeySequence.platform = platform;
}

/** Whether everything that the weak references point to gets collected. Chromium only. */
export async function areCollected(references) {
  for (let round = 0; round < 20 && references.some((each) => each.deref()); round++) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 10)));
    await globalThis.gc({ type: 'major', execution: 'async' });
  }
  return references.every((each) => !each.deref());
}

/** A focusable widget that notes the keys it is pressed, and lets them climb. */
export class Probe extends QWidget {
  keys = [];

  constructor(parent) {
    super(parent);
    this.focusPolicy = Qt.FocusPolicy.StrongFocus;
    this.setMinimumSize(60, 24);
  }

  keyPressEvent(event) {
    const chord = new QKeySequence(event.keyCombination()).toString();
    if (!/(Control|Shift|Alt|Meta)$/.test(chord)) this.keys.push(chord);
    super.keyPressEvent(event);
  }
}

beforeEach(() => usePlatform('x11'));

afterEach(async function () {
  // The runner hangs on a failure whose values hold elements.
  const { err } = this.currentTest;
  const plain = (value) =>
    Array.isArray(value) ? value.map(plain) : value instanceof Node ? `<${value.nodeName}>` : value;
  if (err?.showDiff) Object.assign(err, { actual: plain(err.actual), expected: plain(err.expected) });
  await letGo();
  for (const window of QApplication.topLevelWidgets().reverse()) window.deleteLater();
  for (const action of undo.splice(0).reverse()) await action();
  QApplication.processEvents();
});
