// The rectangles are those that Qt 6.8 gives for the same rules.
import { expect } from 'chai';
import { QAction, QMenu, QToolButton } from 'cutelit';
import { nextFrame } from '../support/clock.js';
import { click, key, move, press, release, type } from '../support/input.js';
import { BLUE, boxOf, GREEN, NONE, partOf, RED, restyle, styleOf, under } from './support.js';

const sized = (tag, attributes = '', size = 'width: 200px; height: 40px') =>
  `<qt-${tag} ${attributes} style="${size}"></qt-${tag}>`;
const BORDER = '* { border: 2px solid red }';

describe('a slider under a style sheet', () => {
  const GROOVE = `::groove { height: 8px; background: red; border: 1px solid; margin: 2px 10px; padding: 3px }
    ::handle { width: 18px; margin: -4px -6px; border: 1px solid } ::sub-page { background: blue }`;
  const slider = (attributes = '') => sized('slider', `orientation="Horizontal" maximum="100" ${attributes}`);

  it('keeps a handle with margins at the value', async () => {
    const widget = await under('QSlider::handle:horizontal { margin: -2px 0 }', slider('value="50"'));
    expect(boxOf(widget, 'handle')[0]).to.equal(92);
  });

  it("moves the handle within the groove's contents, with a page on each side", async () => {
    const widget = await under(GROOVE, slider());
    expect([boxOf(widget, 'groove'), boxOf(widget, 'handle')]).to.eql([
      [10, 12, 180, 16],
      [8, 12, 20, 16],
    ]);
    widget.value = 100;
    await nextFrame();
    expect(['handle', 'sub-page', 'add-page'].map((name) => boxOf(widget, name))).to.eql([
      [172, 12, 20, 16],
      [0, 10, 182, 20],
      [182, 10, 18, 20],
    ]);
  });

  for (const [attributes, expected] of [
    ['', 75],
    ['dir="rtl"', 25],
    ['inverted-appearance', 25],
  ]) {
    it(`is dragged to the value under the pointer ${attributes}`, async () => {
      const widget = await under(GROOVE, slider(attributes));
      const { x, y } = widget.getBoundingClientRect();
      await press(partOf(widget, 'handle'));
      await move({ x: x + 141, y: y + 20 });
      await release();
      expect([widget.value, boxOf(widget, 'handle')[0]]).to.eql([expected, 131]);
    });
  }

  it('stands upright, with its minimum at the bottom', async () => {
    const sheet =
      '::groove:vertical { width: 6px; background: red } ::handle:vertical { height: 14px; margin: 0 -5px; background: blue }';
    const widget = await under(sheet, sized('slider', 'orientation="Vertical"', 'width: 30px; height: 100px'));
    expect([boxOf(widget, 'handle'), boxOf(widget, 'add-page')]).to.eql([
      [7, 86, 16, 14],
      [12, 93, 6, 7],
    ]);
  });
});

describe('a progress bar under a style sheet', () => {
  it('has its full length, with the text on it', async () => {
    const bar = await under('QProgressBar { text-align: center }', sized('progress-bar', 'value="50"'));
    expect([boxOf(bar, 'chunk'), boxOf(bar, 'text')]).to.eql([
      [1, 1, 99, 38],
      [1, 1, 198, 38],
    ]);
    expect(styleOf(bar, 'text').textAlign).to.equal('center');
  });

  it('is as high as its text, or as low as it is made', async () => {
    const sheet = '* { border: 0; line-height: 13px }';
    expect((await under(sheet, sized('progress-bar', '', ''))).height).to.equal(15);
    expect(boxOf(await under(sheet, sized('progress-bar', '', 'height: 4px')), 'groove')[3]).to.equal(4);
  });

  it('is a row of blocks if the chunk has a width', async () => {
    const bar = await under(
      `${BORDER} ::chunk { background: blue; width: 10px; margin: 1px }`,
      sized('progress-bar', 'value="50"'),
    );
    expect(boxOf(bar, 'chunk')).to.eql([3, 3, 96, 34]);
    expect(styleOf(bar, 'chunk').maskImage).to.contain('12px');
  });
});

describe('a spin box under a style sheet', () => {
  it('has one frame', async () => {
    const box = await under(`${BORDER} QLineEdit { padding: 9px; margin: 3px; min-height: 50px }`, sized('spin-box'));
    expect([styleOf(box).borderTopWidth, styleOf(box, 'editor').borderTopWidth]).to.eql(['2px', '0px']);
    expect(boxOf(box, 'editor')).to.eql([2, 2, 180, 36]);
  });

  it('steps by buttons that the sheet has moved', async () => {
    const box = await under(
      `${BORDER} :up-button { subcontrol-origin: border; width: 20px } ::down-button { subcontrol-position: left; height: 30px }
      ::up-arrow { background: blue; width: 6px; height: 4px } ::up-arrow:hover { background: green } ::down-arrow:off { background: red }`,
      sized('spin-box'),
    );
    expect(['up-button', 'down-button', 'up-arrow'].map((name) => boxOf(box, name))).to.eql([
      [180, 0, 20, 20],
      [2, 5, 16, 30],
      [187, 8, 6, 4],
    ]);
    expect(['up-arrow', 'down-arrow'].map((name) => styleOf(box, name).backgroundColor)).to.eql([BLUE, RED]);
    await click(partOf(box, 'up-arrow'));
    expect(box.value).to.equal(1);
    expect(['up-arrow', 'down-arrow'].map((name) => styleOf(box, name).backgroundColor)).to.eql([GREEN, NONE]);
    await key('Ctrl+A');
    await type('42');
    expect(box.value).to.equal(42);
  });

  it("has a date edit's drop-down", async () => {
    const edit = await under(`${BORDER} ::drop-down { width: 30px }`, sized('date-edit', 'calendar-popup'));
    expect(boxOf(edit, 'drop-down-button')).to.eql([168, 2, 30, 36]);
  });
});

describe('a combo box under a style sheet', () => {
  const SHEET = `QComboBox { border: 2px solid red; padding: 3px 20px } QComboBox::drop-down { width: 10px; margin: 1px; border: 1px solid }
    QComboBox::down-arrow { background: blue } QComboBox::down-arrow:on { background: green }`;

  it('places its button, mirrored from right to left', async () => {
    expect(boxOf(await under(SHEET, sized('combo-box')), 'drop-down')).to.eql([185, 3, 12, 34]);
    expect(boxOf(await under(SHEET, sized('combo-box', 'dir="rtl"')), 'drop-down')).to.eql([3, 3, 12, 34]);
  });

  it('is as high when empty or editable as with a text', async () => {
    const heightOf = async (attributes) => (await under(BORDER, sized('combo-box', attributes, ''))).height;
    const height = await heightOf('placeholder-text="Choose"');
    expect([await heightOf(''), await heightOf('editable')]).to.eql([height, height]);
  });

  it('is on while its list is open', async () => {
    const box = await under(SHEET, sized('combo-box'));
    box.addItems(['One', 'Two']);
    await click(partOf(box, 'down-arrow'));
    await nextFrame();
    expect(styleOf(box, 'down-arrow').backgroundColor).to.equal(GREEN);
    await key('Down');
    await key('Return');
    await nextFrame();
    expect([box.currentText, styleOf(box, 'down-arrow').backgroundColor]).to.eql(['Two', BLUE]);
  });
});

describe('a group box under a style sheet', () => {
  const group = (attributes = '') => sized('group-box', `title="Title" ${attributes}`, 'width: 200px; height: 100px');
  const FRAME = '* { border: 2px solid red; margin: 10px }';

  it('has one frame, with a gap for the title until the sheet goes', async () => {
    const box = await under(`${FRAME} ::title { top: -9px; left: 8px }`, group());
    expect([boxOf(box, 'pane'), boxOf(box, 'title').slice(0, 2)]).to.eql([
      [10, 10, 180, 80],
      [18, 1],
    ]);
    expect([styleOf(box).borderTopColor, styleOf(box, '', '::after').content]).to.eql([NONE, 'none']);
    expect(styleOf(box, 'pane').borderTop).to.equal(`2px solid ${RED}`);
    await nextFrame();
    expect(styleOf(box, 'pane').clipPath).to.contain('8px -9px');
    await restyle(box, '');
    await nextFrame();
    expect(styleOf(box, 'pane').clipPath).to.equal('none');
  });

  it('is checked by a title that the sheet has moved', async () => {
    const box = await under(
      `${FRAME} ::title { subcontrol-position: bottom right } ::indicator:unchecked { background: blue }`,
      group('checkable'),
    );
    const [x, y, width, height] = boxOf(box, 'title');
    expect([x + width, y + height]).to.eql([190, 90]);
    await click(partOf(box, 'indicator'));
    await nextFrame();
    expect([box.checked, styleOf(box, 'indicator').backgroundColor]).to.eql([false, BLUE]);
  });

  it('keeps its size under a very wide title', async () => {
    const box = await under(
      'QGroupBox::title { min-width: 9999px }',
      sized('group-box', 'title="Title"', 'width: max-content'),
    );
    expect(box.width).to.be.below(100);
    expect(boxOf(box, 'title')[2]).to.equal(box.width);
  });
});

describe('buttons and frames under a style sheet', () => {
  it("place a push button's menu indicator, and know when the menu is open", async () => {
    const button = await under(
      `QPushButton { border: 2px solid red } QPushButton:open { color: green }
      QPushButton::menu-indicator { background: blue; width: 8px; height: 8px; bottom: 4px }`,
      sized('push-button'),
    );
    button.setMenu(new QMenu(button));
    button.menu().addAction(new QAction('One', button));
    await nextFrame();
    expect(boxOf(button, 'menu-indicator')).to.eql([190, 26, 8, 8]);
    await click(button);
    await nextFrame();
    expect(styleOf(button).color).to.equal(GREEN);
    await key('Esc');
  });

  it("open a tool button's menu by its menu button", async () => {
    const button = await under(
      '::menu-button { width: 30px; background: blue } ::menu-arrow { background: red }',
      sized('tool-button'),
    );
    button.popupMode = QToolButton.ToolButtonPopupMode.MenuButtonPopup;
    button.setMenu(new QMenu(button));
    button.menu().addAction(new QAction('One', button));
    await nextFrame();
    expect(boxOf(button, 'menu-arrow')).to.eql([170, 0, 30, 40]);
    await click(partOf(button, 'menu-arrow'));
    expect(button.menu().visible).to.equal(true);
    await key('Esc');
  });

  it('drop the tick of an indicator that the sheet draws', async () => {
    const box = await under(
      '::indicator:checked { border: 1px solid red }',
      '<qt-check-box checked>Box</qt-check-box>',
    );
    expect([styleOf(box, 'indicator').backgroundColor, styleOf(box, 'indicator', '::after').content]).to.eql([
      NONE,
      'none',
    ]);
  });

  it("keep a line, in the sheet's colour", async () => {
    const line = await under('background: blue; color: red', sized('frame', 'frame-shape="HLine"'));
    expect(styleOf(line).backgroundImage).to.contain(RED);
  });
});
