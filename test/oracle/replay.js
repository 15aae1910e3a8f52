// Plays the cases recorded from Qt, each in a fresh frame and with real input.
import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import facts from '../../tools/qt-oracle/facts/api.json';
import * as input from '../support/input.js';

const ANIMATED_CLICK_MS = 160;

window.qtFacts = facts;

/** A comment `# differs: reason` marks the next step as one where the toolkit must not do as Qt does. */
function parse(text) {
  return text
    .split(/^=== /m)
    .slice(1)
    .map((block) => {
      const [title, ...lines] = block.split('\n');
      const steps = [];
      lines.forEach((line, index) => {
        if (line.startsWith('  > ')) steps.at(-1).expected.push(line.slice(4));
        else if (line.trim() && !line.startsWith('#')) {
          steps.push({ text: line, expected: [], differs: !!lines[index - 1]?.startsWith('# differs: ') });
        }
      });
      return { title, steps, chromiumOnly: block.includes('\n# Chromium only: ') };
    });
}

function inputSteps(player) {
  const at = (action) => async (source) => action(await player.locate(source));
  return {
    wait: (milliseconds) => input.sleep(Number(milliseconds)),
    layout: input.setLayout,
    down: input.down,
    up: input.up,
    repeat: input.repeat,
    async key(chords) {
      for (const chord of chords.split(' ')) {
        await input.key(chord);
        if (chord.split('+').includes('Alt')) await input.sleep(ANIMATED_CLICK_MS);
      }
    },
    type: (text) => input.type(JSON.parse(text)),
    move: at(input.move),
    press: at(input.press),
    release: input.release,
    click: at(input.click),
    dblclick: at(input.dblclick),
  };
}

async function play(folder, steps) {
  const frame = Object.assign(document.createElement('iframe'), { src: '/test/oracle/frame.html' });
  frame.dataset.folder = folder;
  frame.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0';
  await input.move({ x: 1590, y: 1390 });
  const ready = new Promise((resolve) => frame.addEventListener('ready', resolve));
  document.body.append(frame);
  try {
    const player = (await ready).detail;
    const inputs = inputSteps(player);
    frame.contentWindow.focus();
    for (const [position, { text, expected, differs }] of steps.entries()) {
      const [, word, rest] = /^(\S+) ?(.*)$/.exec(text);
      await (Object.hasOwn(inputs, word) && !rest.startsWith('= ')
        ? inputs[word](rest)
        : player.perform(text, word, rest));
      const actual = expect([...(await player.collect())], `step ${position + 1}: ${text}`);
      if (differs) actual.not.to.deep.equal(expected);
      else actual.to.deep.equal(expected);
    }
  } finally {
    await input.letGo();
    frame.remove();
  }
}

/** WebDriver has one keyboard layout, and no Menu key. */
function canPlay({ steps, chromiumOnly }) {
  const has = (pattern) => steps.some(({ text }) => pattern.test(text));
  // WebKit's repeats no key and holds only modifiers, and its Shift+Ins does not paste even into a plain input.
  if (input.isWebKit && has(/^repeat |^down (?!Ctrl|Shift|Alt)|Shift\+Ins/)) return false;
  return input.isChromium || !(chromiumOnly || has(/^layout [^=]|^key .*\bMenu\b/));
}

/** Declares a test for each case in a folder of test/cases. Await it at the top of a test file. */
export async function replayFolder(name) {
  const folder = `/test/cases/${name}`;
  const { files, filter } = await executeServerCommand('cases', name);
  for (const file of files) {
    const cases = parse(await (await fetch(`${folder}/${file}`)).text());
    describe(`${name}/${file}`, () => {
      for (const each of cases.filter(({ title }) => `${name}/${file} === ${title}`.includes(filter)))
        (canPlay(each) ? it : it.skip)(each.title, () => play(folder, each.steps));
    });
  }
}
