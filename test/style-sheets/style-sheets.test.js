import { expect } from 'chai';
import { QApplication, QFont, QLabel, QPushButton } from 'cutelit';
import 'cutelit/elements';
import fc from 'fast-check';
import { parseStyleSheet } from '../../packages/kernel/style/parse.ts';
import { move, sleep } from '../support/input.js';
import { afterTest, mount, warnings } from '../support/page.js';

const [RED, GREEN, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 128, 0)', 'rgb(0, 0, 255)'];
const styleOf = (element, part) =>
  getComputedStyle(part ? element.shadowRoot.querySelector(`[part~=${part}]`) : element);

async function styled(sheet) {
  const $ = await mount(`<qt-widget id="top"><qt-frame id="frame">
    <qt-push-button id="push" class="big">Push</qt-push-button><qt-label id="label">Text</qt-label><p>Plain</p>
    </qt-frame><qt-check-box id="box">Box</qt-check-box></qt-widget><qt-label id="outside">Text</qt-label>`);
  $('#top').styleSheet = sheet;
  await import('../../packages/kernel/style/engine.ts');
  await sleep(20);
  return $;
}

const redOnes = ($) =>
  [...$().querySelectorAll('*')]
    .filter((each) => styleOf(each).backgroundColor === RED)
    .map(({ id }) => id)
    .join(' ');

describe('style sheets', () => {
  for (const [selector, expected] of [
    ['*', 'top frame push label box'],
    ['QAbstractButton', 'push box'],
    ['QFrame', 'frame label'],
    ['.QFrame', 'frame'],
    ['#push, QCheckBox#box', 'push box'],
    ['QFrame QWidget', 'push label'],
    ['#top > *', 'frame box'],
    ['*[text="Text"]', 'label'],
    ['[class~="big"]', 'push'],
    ['QLabel[textFormat="AutoText"]', 'label'],
    ['qt-check-box:unchecked', 'box'],
    ['QPushButton:!enabled', ''],
    ['p', ''],
  ]) {
    it(`match ${selector}`, async () => {
      expect(redOnes(await styled(`${selector} { background-color: red }`))).to.equal(expected);
    });
  }

  it('apply bare declarations to the widget and those inside, until they are taken away', async () => {
    const $ = await styled('background-color: red');
    expect(redOnes($)).to.equal('top frame push label box');
    $('#top').styleSheet = '';
    await sleep();
    expect(redOnes($)).to.equal('');
  });

  it('prefer the nearer sheet, then specificity, then order', async () => {
    const app = QApplication.instance();
    afterTest(() => (app.styleSheet = ''));
    app.styleSheet = '#push, #outside { color: blue }';
    const $ = await styled('#label { color: green } QWidget { color: blue } QWidget { color: red }');
    expect(['#push', '#label', '#outside'].map((id) => styleOf($(id)).color)).to.eql([RED, GREEN, BLUE]);
    $('#label').styleSheet = 'color: blue';
    await sleep();
    expect(styleOf($('#label')).color).to.equal(BLUE);
  });

  it('hand no colour down to children', async () => {
    const $ = await styled('#frame { color: red; text-transform: uppercase }');
    expect(styleOf($('#label')).textTransform).to.equal('none');
    expect(styleOf($('#frame')).color).to.equal(RED);
    expect(styleOf($('#label')).color).not.to.equal(RED);
  });

  it('follow states, properties, classes and new children', async () => {
    class Mine extends QPushButton {}
    const $ = await styled(`:hover[class~=big], :checked, [urgent=true] QLabel, .late, Mine { background-color: red }`);
    await move($('#push'));
    $('#box').checked = true;
    $('#frame').setProperty('urgent', true);
    $('#frame').classList.add('late');
    new Mine($('#top')).id = 'mine';
    await sleep();
    expect(redOnes($)).to.equal('frame push label box mine');
    $('#push').enabled = false;
    $().append($('#label'));
    await sleep();
    expect(redOnes($)).to.equal('frame box mine');
  });

  it('reach sub-controls', async () => {
    const $ = await styled('QCheckBox::indicator { width: 30px } QCheckBox::indicator:checked { background: green }');
    $('#box').checked = true;
    await sleep();
    expect(styleOf($('#box'), 'indicator')).to.include({ width: '30px', backgroundColor: GREEN });
  });

  it("read Qt's values", async () => {
    const $ = await styled(`#label { color: #80ff0000; border: 2 solid rgba(0, 0, 255, 51); font: bold 20px;
      background-color: qlineargradient(x1:0, y1:0, x2:1, y2:0, stop:0 red, stop:1 rgb(0, 0, 255));
      qproperty-alignment: 'AlignRight | AlignTop' } #box { color: palette(highlight) }`);
    expect(styleOf($('#label'))).to.include({
      color: 'rgba(255, 0, 0, 0.5)',
      borderTop: '2px solid rgba(0, 0, 255, 0.2)',
      fontWeight: '700',
      backgroundImage: `linear-gradient(to right, ${RED} 0%, ${BLUE} 100%)`,
    });
    expect($('#label').alignment).to.equal(0x22);
    $().style.setProperty('--qt-accent', 'green');
    expect(styleOf($('#box')).color).to.equal(GREEN);
  });

  it('warn once of what they leave out, and apply the rest', async () => {
    const seen = warnings();
    const $ = await styled(`QLabel::tail { top: 0 } QLabel:wobbly { top: 0 } QLabel + QLabel { top: 0 }
      #label { colour: red; color: rouge; background-color: red } #box { colour: blue }`);
    expect(redOnes($)).to.equal('label');
    expect(seen.map((each) => /sheet: (.*) is not/.exec(each)[1])).to.eql([
      'the sub-control ::tail',
      'the state :wobbly',
      'the selector "QLabel + QLabel"',
      'the property colour',
      'color: rouge',
    ]);
  });

  it('keep the rule that comes first, whatever follows', () => {
    warnings();
    const piece = fc.constantFrom(...'{}();:,"\'[]#.*>!\\ ', '/*', 'QLabel', 'color', 'red', '@media', 'url(', '::');
    const keeps = (pieces) =>
      parseStyleSheet(`* { top: 1px } ${pieces.join('')}`).some(({ longhands }) => longhands.join() === 'top,1px');
    fc.assert(fc.property(fc.array(piece, { maxLength: 15 }), keeps), { seed: 1, numRuns: 500 });
  });

  it('refuse what is past the limits', () => {
    const seen = warnings();
    expect([parseStyleSheet('a{'.repeat(99)), parseStyleSheet(' '.repeat(1e6 + 1))]).to.eql([[], []]);
    expect(seen.join()).to.contain('16 blocks deep').and.contain('longer than 1000000');
  });
});

describe('QFont', () => {
  it('is inherited, and gives way to a style sheet', async () => {
    const $ = await styled('#push { font-size: 10px }');
    $('#frame').font = new QFont('Some "Face"', 15, QFont.Weight.Bold);
    const late = new QLabel('late', $('#frame'));
    await sleep();
    expect(styleOf(late)).to.include({ fontSize: '20px', fontWeight: '700' });
    expect(styleOf($('#push')).fontSize).to.equal('10px');
    expect(() => (late.font = 'bold')).to.throw('a QFont');
  });
});
