// What users set in their browser or system.
import { expect } from 'chai';
import { QApplication, QMessageBox } from 'cutelit';
import 'cutelit/elements';
import { demoPages, openDemo } from '../support/demo.js';
import { devTools, isChromium, key, sleep } from '../support/input.js';
import { afterTest, mount, owned } from '../support/page.js';

function emulate(name, value) {
  afterTest(() => devTools('Emulation.setEmulatedMedia', { features: [] }));
  return devTools('Emulation.setEmulatedMedia', { features: [{ name, value }] });
}

async function pictureOf(element) {
  await sleep(50);
  const { x, y, width, height } = element.getBoundingClientRect();
  const clip = { x: x - 4, y: y - 4, width: width + 8, height: height + 8, scale: 1 };
  return (await devTools('Page.captureScreenshot', { clip })).data;
}

const withItems = (view) => (view.addItems(['a', 'b']), view);

/** A widget, and a change that its text does not show. */
const STATES = [
  ['<qt-check-box>A</qt-check-box>', (box) => box.toggle()],
  ['<qt-radio-button>A</qt-radio-button>', (button) => button.toggle()],
  ['<qt-push-button checkable>A</qt-push-button>', (button) => button.toggle()],
  ['<qt-tool-button checkable auto-raise>A</qt-tool-button>', (button) => button.toggle()],
  ['<qt-group-box checkable title="A"></qt-group-box>', (box) => box.setChecked(false)],
  ['<qt-slider></qt-slider>', (slider) => slider.setValue(50)],
  ['<qt-dial></qt-dial>', (dial) => dial.setValue(50)],
  ['<qt-scroll-bar></qt-scroll-bar>', (bar) => bar.setValue(50)],
  ['<qt-progress-bar text-visible="false"></qt-progress-bar>', (bar) => bar.setValue(50)],
  ['<qt-tab-bar><span>A</span><span>A</span></qt-tab-bar>', (bar) => bar.setCurrentIndex(1)],
  ['<qt-list-widget></qt-list-widget>', (list) => list.setCurrentRow(1), withItems],
  ['<qt-line-edit></qt-line-edit>', (edit) => edit.setEnabled(false)],
  ['<qt-combo-box></qt-combo-box>', () => key('Tab')],
];

(isChromium ? describe : describe.skip)('with forced colours', () => {
  for (const [html, change, fill] of STATES) {
    it(`${/qt-[\w-]+/.exec(html)} shows its state`, async () => {
      await emulate('forced-colors', 'active');
      const find = await mount(`<input>${html}`);
      const widget = find('input + *');
      fill?.(widget);
      find('input').style.cssText = 'display: block; margin: 20px';
      find('input').focus();
      const before = await pictureOf(widget);
      expect((await pictureOf(widget)) === before).to.equal(true);
      await change(widget);
      expect((await pictureOf(widget)) === before).to.equal(false);
    });
  }
});

(isChromium ? describe : describe.skip)('with reduced motion', () => {
  it('a busy progress bar keeps still', async () => {
    const bar = (await mount('<qt-progress-bar maximum="0"></qt-progress-bar>'))('qt-progress-bar');
    expect(bar.shadowRoot.getAnimations()).to.have.length(1);
    await emulate('prefers-reduced-motion', 'reduce');
    await sleep(50);
    expect(bar.shadowRoot.getAnimations()).to.have.length(0);
  });
});

describe('at 200% zoom and on a phone', () => {
  for (const name of demoPages) {
    it(`the ${name} page does not scroll sideways`, async () => {
      const page = await openDemo(name);
      for (const width of [640, 360]) {
        Object.assign(page.frameElement.style, { width: `${width}px`, height: '400px' });
        await sleep(200);
        const { scrollWidth, clientWidth } = page.document.documentElement;
        expect(scrollWidth).to.equal(clientWidth);
      }
    });
  }

  (isChromium ? it : it.skip)('a dialog stays on the screen, and its buttons within reach', async () => {
    const metrics = (width, height, deviceScaleFactor) =>
      devTools('Emulation.setDeviceMetricsOverride', { width, height, deviceScaleFactor, mobile: false });
    const [width, height] = [innerWidth, innerHeight];
    afterTest(() => metrics(width, height, 1));
    await metrics(360, 300, 2);
    const box = owned(new QMessageBox(QMessageBox.Icon.Warning, 'Title', 'Many words. '.repeat(60), 'Ok|Cancel'));
    box.show();
    await sleep(300);
    await key('Tab');
    const { left, right, top, bottom } = QApplication.focusWidget().getBoundingClientRect();
    expect([left >= 0, top >= 0, right <= innerWidth, bottom <= innerHeight]).to.deep.equal([true, true, true, true]);
  });
});

describe('from right to left, Left goes on', () => {
  const CASES = [
    ['in a tab bar', '<qt-tab-bar><span>A</span><span>B</span></qt-tab-bar>', (bar) => bar.currentIndex === 1],
    ['on a slider', '<qt-slider orientation="horizontal"></qt-slider>', (slider) => slider.value === 1],
    [
      'in a table',
      '<qt-table-widget row-count="1" column-count="2"></qt-table-widget>',
      (table) => table.currentColumn() === 1,
    ],
    [
      'among radio buttons',
      '<qt-radio-button checked>A</qt-radio-button><qt-radio-button>B</qt-radio-button>',
      (first) => first.nextElementSibling.checked,
    ],
    [
      'among buttons',
      '<qt-push-button>A</qt-push-button><qt-push-button>B</qt-push-button>',
      (first) => first.nextElementSibling.hasFocus(),
    ],
  ];
  for (const [where, html, hasGoneOn] of CASES) {
    it(where, async () => {
      const widget = (await mount(`<qt-widget dir="rtl">${html}</qt-widget>`))('qt-widget > *');
      widget.setFocus();
      expect(hasGoneOn(widget)).to.equal(false);
      await key('Left');
      expect(hasGoneOn(widget)).to.equal(true);
    });
  }
});
