import { expect } from 'chai';
import { QPushButton } from 'cutelit';
import { nextFrame } from '../support/clock.js';
import { floatsAlways, makeWidget, widgetClasses } from '../support/every-widget.js';
import { embed, mount } from '../support/page.js';
import { RESETS } from './resets.js';

const style = (css) => Object.assign(document.createElement('style'), { textContent: css });

function lookOf(element) {
  const { padding, borderWidth, borderColor, margin, boxSizing } = getComputedStyle(element);
  return [element.localName, padding, borderWidth, borderColor, margin, boxSizing, element.offsetHeight].join(' ');
}

for (const [name, css] of Object.entries(RESETS)) {
  describe(`under ${name}`, () => {
    for (const place of ['the page', 'a shadow root']) {
      it(`every widget in ${place} keeps its box`, async () => {
        const holder = embed(document.createElement('div'));
        const root = place === 'the page' ? holder : holder.attachShadow({ mode: 'open' });
        root.innerHTML = '<qt-widget><qt-v-box-layout><qt-line-edit></qt-line-edit></qt-v-box-layout></qt-widget>';
        root.append(...widgetClasses.map(([, type]) => makeWidget(type)).filter((each) => !floatsAlways(each)));
        await nextFrame();
        const elements = [...root.querySelectorAll('*')].filter((each) => each.localName.startsWith('qt-'));
        const before = elements.map(lookOf);
        root.append(style(css));
        expect(elements.map(lookOf)).to.deep.equal(before);
      });
    }

    it("a rule that names the element wins, and the page's own elements stay reset", async () => {
      const find = await mount(
        `<style>${css} qt-line-edit { padding: 3px }</style><qt-line-edit></qt-line-edit><p></p>`,
      );
      expect(getComputedStyle(find('qt-line-edit')).paddingLeft).to.equal('3px');
      expect(getComputedStyle(find('p')).marginTop).to.equal('0px');
    });
  });
}

describe('beside the undoing of resets', () => {
  it("Tailwind's utilities win", () => {
    embed(style(`${RESETS["Tailwind's preflight"]} @layer utilities { .p-5 { padding: 20px } }`));
    const button = embed(Object.assign(new QPushButton('Go'), { className: 'p-5' }));
    expect(getComputedStyle(button).paddingLeft).to.equal('20px');
  });

  it('backgrounds are printed', async () => {
    const find = await mount('<qt-check-box checked></qt-check-box>');
    const indicator = find('qt-check-box').shadowRoot.querySelector('[part~=indicator]');
    expect(getComputedStyle(indicator).printColorAdjust).to.equal('exact');
  });
});
