import { expect } from 'chai';
import { QIcon, QListWidgetItem, setDensity } from 'cutelit';
import 'cutelit/elements';
import { nextFrame } from '../support/clock.js';
import { afterTest, mount } from '../support/page.js';

const heightOf = (element) => Math.round(element.getBoundingClientRect().height);

async function settle() {
  for (let frames = 0; frames < 3; frames++) await nextFrame();
}

describe('density', () => {
  beforeEach(() => afterTest(() => setDensity('normal')));

  // The compact heights are the size hints of Qt 6.8's Fusion style.
  for (const [tag, normal, compact] of [
    ['qt-push-button', 28, 22],
    ['qt-line-edit', 28, 22],
    ['qt-combo-box', 28, 22],
    ['qt-spin-box', 28, 23],
    ['qt-check-box', 22, 20],
    ['qt-status-bar', 26, 22],
  ]) {
    it(`switches ${tag} between ${normal} and ${compact} pixels`, async () => {
      await mount(`<${tag}></${tag}>`);
      const heights = [];
      for (const density of ['normal', 'compact', 'normal']) {
        setDensity(density);
        await nextFrame();
        heights.push(heightOf(document.querySelector(tag)));
      }
      expect(heights).to.eql([normal, compact, normal]);
    });
  }

  it('is chosen for a part of a page by an attribute, and the nearest wins', async () => {
    await mount(`<div>
      <qt-push-button>A</qt-push-button>
      <qt-widget><qt-widget data-qt-density="compact">
        <qt-push-button>B</qt-push-button><qt-push-button data-qt-density="normal">C</qt-push-button>
      </qt-widget></qt-widget></div>`);
    await nextFrame();
    const buttons = [...document.querySelectorAll('qt-push-button')];
    expect(buttons.map(heightOf)).to.eql([28, 22, 28]);
    expect(buttons.map((each) => getComputedStyle(each).fontSize)).to.eql(['13px', '12px', '13px']);
  });

  it('has a view measure its rows again, and leaves room for an icon', async () => {
    await mount('<qt-list-widget style="font: 12px/14px sans-serif; height: 200px"></qt-list-widget>');
    const list = document.querySelector('qt-list-widget');
    list.addItems(['One', 'Two']);
    list.addItem(new QListWidgetItem(QIcon.fromTheme('folder'), 'Three'));
    const heights = () => [...list.shadowRoot.querySelectorAll('[part~=item]')].map(heightOf);
    await settle();
    expect(heights().slice(0, 2)).to.eql([20, 20]);
    setDensity('compact');
    await settle();
    expect(heights()).to.eql([14, 14, 16]);
  });

  it('names a wrong density', () => {
    expect(() => setDensity('tiny')).to.throw(/setDensity.*compact/);
  });
});
