// Runs the examples of docs/ as the site does. `<!-- not run -->` before a code block leaves it out.
import { expect } from 'chai';
import { pages } from 'virtual:manual';
import { openStage } from '../../demo/manual/stage.js';

let frame;
let stage;

function closeFrame() {
  frame?.remove();
  frame = undefined;
}

/**
 * Returns what went wrong, and the examples that showed widgets. Loading the toolkit takes longer than most examples, so a
 * frame serves until one has changed something for the whole application.
 */
async function run(examples) {
  const outcome = { errors: [], shown: new Set() };
  for (const example of examples) {
    if (!frame) {
      [frame, stage] = openStage(document.body, '/demo/manual-example.html');
      Object.assign(frame, { width: 400, height: 340 });
    }
    await (
      await stage
    ).run(example, {
      printed: (text, isError) => isError && outcome.errors.push(`${example.origin}: ${text}`),
      measured: (height) => height && outcome.shown.add(example),
      focusChanged: (hasFocus) => hasFocus && outcome.errors.push(`${example.origin} takes the focus`),
      left() {},
    });
    for (const window of frame.contentWindow.QApplication.topLevelWidgets()) window.hide();
    frame.contentDocument.body.replaceChildren();
    if (/QApplication\.(in|set)|styleHints|entrypoint|QTest|QtDriver/.test(example.code)) closeFrame();
  }
  return outcome;
}

const WIDGET_PAGES =
  `getting-started actions-and-menus widgets line-edit inputs calendar-and-choosers layouts containers
  windows-and-dialogs docks mdi-and-wizards item-views item-widgets plain-text highlighting rich-text painting animation
  graphics graphics-view custom-widgets declarative`.split(/\s+/);

const loaded = await Promise.all(
  Object.entries(pages).map(async ([name, page]) => [name, (await page.load()).examples]),
);

describe("the manual's examples", () => {
  after(closeFrame);

  it('are found', () => {
    expect(loaded.flatMap(([, examples]) => examples).length).to.be.above(120);
    expect(Object.keys(pages)).to.include.members(WIDGET_PAGES);
  });

  for (const [name, examples] of loaded.filter(([, examples]) => examples.length)) {
    it(`run without an error in ${name}.md`, async () => {
      const { errors, shown } = await run(examples);
      expect(errors).to.deep.equal([]);
      if (WIDGET_PAGES.includes(name)) expect(shown.size, 'examples that show widgets').to.be.above(0);
    });
  }

  it('would fail on a broken example', async () => {
    const { errors } = await run([{ origin: 'here', markup: '', code: 'exampleStarted(); console.assert(false)' }]);
    expect(errors).to.deep.equal(['here: Assertion failed']);
  });
});
