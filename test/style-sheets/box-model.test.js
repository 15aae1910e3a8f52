// The figures are those that Qt 6.8 gives for the same rules.
import { expect } from 'chai';
import { QFont, QPoint, QResource, QToolTip, QWidget } from 'cutelit';
import { nextFrame } from '../support/clock.js';
import { click, key, move, park } from '../support/input.js';
import { afterTest, mount, owned, warnings } from '../support/page.js';
import { BLUE, boxOf, GREEN, NONE, RED, restyle, styleOf, under } from './support.js';

const LABEL = '<qt-label>Text</qt-label>';
const BUTTON = '<qt-push-button>Push</qt-push-button>';

async function registerPicture(name, width, height) {
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d').fillRect(0, 0, width, height);
  QResource.registerResources({ [name]: URL.createObjectURL(await canvas.convertToBlob()) });
}

describe("a style sheet's box", () => {
  it('has the minimum and maximum for its contents, and its margin inside the widget', async () => {
    const label = await under('min-width: 100; max-width: 100; margin: 3; padding: 2; border: 1px solid red', LABEL);
    expect([label.width, label.x]).to.eql([112, (await restyle(label, '')).x]);
  });

  it('draws one border, inside the margin', async () => {
    const button = await under('margin: 5px; border: 2px solid red; background: blue', BUTTON);
    expect(styleOf(button)).to.include({ borderTop: `5px solid ${NONE}`, backgroundClip: 'padding-box' });
    expect(styleOf(button, '', '::after')).to.include({ borderTop: `2px solid ${RED}`, top: '0px' });
  });

  it('drops our frame for a border, and keeps it for a colour', async () => {
    const button = await under('border: 1px solid red', BUTTON);
    expect(styleOf(button)).to.include({ backgroundColor: NONE, borderTopLeftRadius: '0px', paddingLeft: '0px' });
    await restyle(button, 'border-color: red');
    expect(styleOf(button)).to.include({ borderTop: `1px solid ${RED}`, borderTopLeftRadius: '6px' });
  });

  it('squares corners that are too large', async () => {
    const label = await under('background: red; border-radius: 20px', '<qt-label style="width: 80px; height: 40px">');
    const hitsCorner = () => document.elementFromPoint(label.offsetLeft + 2, label.offsetTop + 2) === label;
    expect(hitsCorner()).to.equal(false);
    await restyle(label, 'background: red; border-radius: 21px');
    expect(hitsCorner()).to.equal(true);
  });

  it('lets a layout stretch a widget past its width and height', async () => {
    const markup = '<qt-widget style="width: 300px; height: 300px"><qt-grid-layout><qt-text-edit>';
    const top = await under('* { color: red } QTextEdit { width: 20px; height: 20px }', markup);
    expect([top.querySelector('qt-text-edit').width, top.querySelector('qt-text-edit').height]).to.eql([278, 278]);
  });

  it('sizes a sub-control by its image, which never grows', async () => {
    await registerPicture(':/mark.png', 24, 12);
    const box = await under('::indicator { image: url(:/mark.png) }', '<qt-check-box>Box</qt-check-box>');
    while (boxOf(box, 'indicator')[2] !== 24) await nextFrame();
    await restyle(box, '::indicator { image: url(:/mark.png); width: 40px; height: 40px; image-position: right }');
    expect(styleOf(box, 'indicator', '::before')).to.include({ width: '24px', height: '12px', marginRight: '0px' });
    expect(styleOf(box, 'indicator')).to.include({ backgroundColor: NONE, borderTopWidth: '0px' });
  });

  it("reads Qt's border-image, icon and background-clip", async () => {
    await registerPicture(':/skin.png', 24, 24);
    const sheet =
      'border-image: url(:/skin.png) 3 10 repeat; border-width: 3 10; icon: url(:/skin.png); icon-size: 20px';
    const button = await under(`${sheet}; background-clip: content`, BUTTON);
    expect(styleOf(button)).to.include({ borderImageSlice: '3 10 fill', borderLeftWidth: '10px' });
    expect(styleOf(button)).to.include({ borderImageRepeat: 'repeat', backgroundClip: 'content-box' });
    expect(styleOf(button, '', '::before').width).to.equal('20px');
  });

  it('merges the rules of states that hold together', async () => {
    afterTest(park);
    const button = await under(
      '* { border: 1px solid blue } :hover { border-width: 3px } :focus { border-color: red }',
      BUTTON,
    );
    await click(button);
    expect(styleOf(button).borderTop).to.equal(`3px solid ${RED}`);
  });

  it('has an outline only with the focus, and shows the focus without one', async () => {
    const top = await under(
      '* { outline: 1px dotted red } #bare { outline: none }',
      `<qt-widget><qt-line-edit></qt-line-edit>${BUTTON}<qt-push-button id="bare">`,
    );
    const [edit, button, bare] = top.children;
    await click(edit);
    expect(styleOf(button).outlineStyle).to.equal('none');
    await key('Tab');
    expect(styleOf(button)).to.include({ outlineStyle: 'dotted', outlineColor: RED });
    await key('Tab');
    expect(styleOf(bare).outlineStyle).to.equal('none');
    expect(styleOf(bare).boxShadow).to.contain('inset');
  });
});

describe("a style sheet's values", () => {
  for (const [value, expected] of [
    ['hsv(120, 255, 128)', GREEN],
    ['hsva(240, 100%, 100%, 51)', 'rgba(0, 0, 255, 0.2)'],
    ['hsl(120, 255, 64)', GREEN],
    ['hsl(0 100% 50%)', RED],
    ['RGB (0, 0, 255)', BLUE],
    ['rgba(100%, 0%, 0%, 50%)', 'rgba(255, 0, 0, 0.5)'],
    ['"red"', RED],
    ['blue red', RED],
  ]) {
    it(`have the colour ${value}`, async () => {
      expect(styleOf(await under(`background: ${value}`, LABEL)).backgroundColor).to.equal(expected);
    });
  }

  for (const [value, expected] of [
    [
      'qlineargradient(x1:0, y1:.8, x2:0 y2:.4, stop:1 blue, stop:0 red)',
      `linear-gradient(to top, ${RED} 20%, ${BLUE} 60%)`,
    ],
    [
      'qlineargradient(spread:reflect, x2:.25, stop:0 red, stop:1 blue)',
      `repeating-linear-gradient(to right, ${RED} 0%, ${BLUE} 25%, ${BLUE} 25%, ${RED} 50%)`,
    ],
    [
      'qradialgradient(cx:.2, cy:.4, radius:.5, fx:.2, fy:.4, stop:0 red, stop:1 blue)',
      `radial-gradient(50% 50% at 20% 40%, ${RED} 0%, ${BLUE} 100%)`,
    ],
    [
      'qconicalgradient(cx:.2, cy:.4, angle:30, stop:0 red, stop:1 blue)',
      `conic-gradient(from 60deg at 20% 40%, ${BLUE} 0%, ${RED} 100%)`,
    ],
  ]) {
    it(`have the gradient ${value}`, async () => {
      expect(styleOf(await under(`background-color: ${value}`, LABEL)).backgroundImage).to.equal(expected);
    });
  }

  it('have gradients for text and borders', async () => {
    const brush = 'qlineargradient(x2:1, stop:0 red, stop:1 blue)';
    const label = await under(`color: ${brush}; border: 2px solid ${brush}`, LABEL);
    expect(styleOf(label).borderImageSource).to.contain('linear-gradient');
    expect(styleOf(label, 'text')).to.include({ backgroundClip: 'text', color: NONE });
  });

  it("fall back to the theme's font", async () => {
    const label = await under('font: 75 14pt "MS Shell Dlg 2"', LABEL);
    expect(styleOf(label)).to.include({ fontFamily: '"MS Shell Dlg 2", system-ui, sans-serif', fontWeight: '700' });
    expect(label.font.pointSize()).to.equal(new QFont('', 14).pointSize());
  });

  it("keep CSS's own", async () => {
    const label = await under(
      `* { --side: 4px; margin: 0 auto; padding: calc(var(--side) * 2); border-radius: 50%; color: red !important;
        background: linear-gradient(red, blue); box-shadow: 0 0 1 blue } * { color: blue }
        @media (min-width: 1px) { * { border: thin solid green } } @media print { * { border: 0 } }`,
      LABEL,
    );
    expect(styleOf(label)).to.include({
      paddingTop: '8px',
      borderTopLeftRadius: '50%',
      color: RED,
      borderTop: `1px solid ${GREEN}`,
    });
    expect(styleOf(label)).to.include({
      backgroundImage: `linear-gradient(${RED}, ${BLUE})`,
      boxShadow: `${BLUE} 0px 0px 1px 0px`,
    });
  });

  it('apply the usable words of a shorthand, and name the rest', async () => {
    const seen = warnings();
    expect(styleOf(await under('border: 2px solid 3A3939', LABEL)).borderTopWidth).to.equal('2px');
    expect(seen.join()).to.contain('"3A3939" in border');
  });
});

describe('a style sheet', () => {
  for (const selector of [
    'QLabel::enabled',
    'QLabel:ENABLED',
    'QWidget:hover QLabel',
    'QWidget::item QLabel',
    'QLabel:!selected',
  ]) {
    it(`matches ${selector}, as Qt does`, async () => {
      const top = await under(`* { color: blue } ${selector} { COLOR: RED }`, `<qt-widget>${LABEL}</qt-widget>`);
      expect(styleOf(top.firstChild).color).to.equal(RED);
    });
  }

  it('keeps text readable on its backgrounds, in either scheme', async () => {
    const markup = (scheme) =>
      `<qt-widget style="color-scheme: ${scheme}; --qt-color-scheme: ${scheme}"><qt-frame>${LABEL}`;
    const inkOn = async (color, scheme) =>
      styleOf(
        (await under(`* { order: 0 } .QFrame { background: ${color} }`, markup(scheme))).querySelector('qt-label'),
      ).color;
    expect([await inkOn('#111', 'light'), await inkOn('#eee', 'dark')]).to.eql([
      'rgb(232, 234, 238)',
      'rgb(27, 31, 38)',
    ]);
  });

  it('colours the text of tabs', async () => {
    const tabs = await under('QWidget { background: black; color: white }', '<qt-tab-widget></qt-tab-widget>');
    for (const name of ['One', 'Two']) tabs.addTab(new QWidget(), name);
    await nextFrame();
    const colors = [...tabs.tabBar().shadowRoot.querySelectorAll('[part~=text]')].map((each) => styleOf(each).color);
    expect(colors).to.eql(['rgb(255, 255, 255)', 'rgb(255, 255, 255)']);
  });

  it('styles the tool tips of its widgets', async () => {
    afterTest(QToolTip.hideText);
    const label = await under(
      '* { order: 0 } QLabel QToolTip { background-color: red; border: 2px solid blue; opacity: 51 } QWidget QWidget { background: green }',
      LABEL,
    );
    const tipOf = (widget, text) => {
      QToolTip.showText(new QPoint(9, 9), text, widget);
      return styleOf(document.body.lastChild.shadowRoot.querySelector('[role=tooltip]'));
    };
    expect(tipOf(label, 'Styled')).to.include({ backgroundColor: RED, borderTop: `2px solid ${BLUE}`, opacity: '0.2' });
    expect(tipOf(null, 'Plain').backgroundColor).not.to.equal(RED);
  });

  it('follows the active window', async () => {
    const $ = await mount(LABEL);
    const label = await restyle($('qt-label'), ':active { color: green } :!active { color: red }');
    expect(styleOf(label).color).to.equal(GREEN);
    const window = owned(new QWidget());
    window.show();
    window.activateWindow();
    await move(label);
    expect(styleOf(label).color).to.equal(RED);
  });
});
