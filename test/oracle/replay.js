// Plays the cases recorded from Qt, in a frame, with real input and a clock that the case drives.
import { nextFrame, standInClock } from '../support/clock.js';
import * as input from '../support/input.js';
import { areAlikePictures, expectedLines, parseCases } from './case-file.js';

/** The recorder's pauses, in milliseconds. */
const PAUSES = { step: 2, windowsChanged: 70, animatedClick: 160, doubleClick: 450, betweenCases: 5000 };

const facts = await (await fetch('/tools/qt-oracle/facts/api.json')).json();

/** Lets the time pass that passed after each step and key of the recording. */
function settler(player, clock) {
  let before = player.windows();
  return async () => {
    await clock.advance(PAUSES.step);
    const now = player.windows();
    if (now.length === before.length && now.every((each, index) => each === before[index])) return;
    before = now;
    await nextFrame();
    await clock.advance(PAUSES.windowsChanged);
  };
}

function inputSteps(player, clock, settle) {
  let lastClick = -Infinity;
  const at = (action) => async (source) => {
    await nextFrame();
    await action(player.locate(source));
  };
  const pressAt = (action) => async (source) => {
    await clock.advance(Math.max(0, lastClick + PAUSES.doubleClick - clock.now()));
    await at(action)(source);
    lastClick = clock.now();
  };
  return {
    wait: (milliseconds) => clock.advance(Number(milliseconds)),
    layout: input.setLayout,
    down: input.down,
    up: input.up,
    repeat: input.repeat,
    async key(chords) {
      for (const chord of chords.split(' ')) {
        await input.key(chord);
        await settle();
        if (chord.split('+').includes('Alt')) await clock.advance(PAUSES.animatedClick);
      }
    },
    async type(text) {
      for (const char of JSON.parse(text)) {
        await input.type(char);
        await settle();
      }
    },
    move: at(input.move),
    press: pressAt(input.press),
    release: input.release,
    click: pressAt(input.click),
    dblclick: pressAt(input.dblclick),
  };
}

/** Steps that may leave their mark on the application, or depend on its having none. */
const NEEDS_OWN_FRAME =
  /\b(app|QApplication\.set\w+|clipboard|QToolTip|QWhatsThis|QIcon\.set\w+)\b|^(layout|down) |^key .*(Ctrl\+[CXVK]|Ins|Shift\+Del)\b/;

/** The frame that the last case left as good as new. Loading one takes longer than most cases do. */
let spare;

async function openFrame(folder) {
  const frame = Object.assign(document.createElement('iframe'), { src: '/test/oracle/frame.html', facts });
  frame.dataset.folder = folder;
  // What is transparent is laid out and hit as ever, but not rasterised.
  frame.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0; opacity: 0';
  const ready = new Promise((resolve) => frame.addEventListener('ready', resolve));
  document.body.append(frame);
  const player = (await ready).detail;
  return { frame, player, clock: standInClock(frame.contentWindow) };
}

async function play(folder, steps) {
  const isShared = !steps.some(({ text }) => NEEDS_OWN_FRAME.test(text));
  await input.park();
  if (!isShared) spare?.frame.remove();
  const { frame, player, clock } = (isShared && spare) || (await openFrame(folder));
  spare = undefined;
  try {
    const settle = settler(player, clock);
    const inputs = inputSteps(player, clock, settle);
    frame.contentWindow.focus();
    const differences = [];
    for (const [position, step] of steps.entries()) {
      const [, word, rest] = /^(\S+) ?(.*)$/.exec(step.text);
      const isInput = Object.hasOwn(inputs, word) && !rest.startsWith('= ');
      const name = `step ${position + 1}: ${step.text}`;
      try {
        await (isInput ? inputs[word](rest) : player.perform(step.text, word, rest));
      } catch (error) {
        differences.push(`${name}\n    threw ${error.stack ?? error}`);
        break;
      }
      await settle();
      const [expected, actual] = [expectedLines(step), [...player.collect()]];
      const seen = actual.map((line, index) => (areAlikePictures(line, expected[index]) ? expected[index] : line));
      if (seen.join('\n') === expected.join('\n')) continue;
      const lines = [name, ...expected.map((line) => `  > ${line}`), ...seen.map((line) => `got ${line}`)];
      differences.push(lines.join('\n'));
    }
    if (differences.length) throw new Error(['The case differs:', ...differences].join('\n'));
    await input.letGo();
    if (isShared && player.reset()) {
      await clock.advance(PAUSES.betweenCases);
      if (player.reset()) spare = { frame, player, clock };
    }
  } finally {
    await input.letGo();
    if (!spare) frame.remove();
  }
}

/** WebDriver has one keyboard layout, and no Menu key. */
function canPlay({ steps, chromiumOnly }) {
  const has = (pattern) => steps.some(({ text }) => pattern.test(text));
  // WebKit's repeats no key and holds only modifiers, and its Shift+Ins does not paste even into a plain input.
  if (input.isWebKit && has(/^repeat |^down (?!Ctrl|Shift|Alt)|Shift\+Ins/)) return false;
  return input.isChromium || !(chromiumOnly || has(/^layout [^=]|^key .*\bMenu\b/));
}

/** Declares a test for each case of a file that has `filter` in its title. */
export async function replay(path, filter) {
  const cases = parseCases(await (await fetch(path)).text(), input);
  for (const each of cases.filter(({ title }) => title.includes(filter))) {
    (canPlay(each) ? it : it.skip)(each.title, () => play(path.replace(/\/[^/]*$/, ''), each.steps));
  }
}
