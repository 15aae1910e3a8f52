// undefined.css against the real widgets: the same HTML in a frame where no tag is defined, and in this page.
import { expect } from 'chai';
import * as cutelit from 'cutelit';
import 'cutelit/elements';
import styles from '../../packages/theme/undefined.css?raw';
import { mount } from '../support/page.js';

const tags = new Set(
  Object.values(cutelit)
    .flatMap((type) => (typeof type === 'function' && customElements.getName(type)) || [])
    .concat('qt-action', 'qt-shortcut', 'qt-ui'),
);

const FIELD = '<qt-line-edit></qt-line-edit>';
const ROW = `<qt-label>Name</qt-label>${FIELD}`;
const PAGES = `<qt-widget tab-text="A" item-text="A">${FIELD}</qt-widget><qt-widget tab-text="B"><qt-list-view></qt-list-view></qt-widget>`;
const COLUMN = `<qt-v-box-layout>${ROW}</qt-v-box-layout>`;

/** What a tag usually holds. */
const CONTENTS = [
  [/-button$|check-box|label$/, 'Some words'],
  [/combo-box/, '<option>Medium</option>'],
  [/^qt-(form|[vh]-box)-layout/, ROW + ROW],
  [/grid-layout/, `<qt-label>Name</qt-label><qt-line-edit layout-column="1"></qt-line-edit>${ROW}`],
  [/tab-widget|stacked|tool-box/, PAGES],
  [/tab-bar/, '<span>One</span>'],
  [/menu-bar/, '<qt-menu title="File"></qt-menu>'],
  [/dialog-button-box/, '<qt-push-button button-role="AcceptRole">OK</qt-push-button>'],
  [/^qt-(widget|frame|group-box|dialog|dock-widget)$/, COLUMN],
];

/** Returns the element and its box, before and after. */
async function measure(html) {
  const page = `<div style="width: 600px; font: 16px/1.5 serif">${html}</div>`;
  const $ = await mount(`${page}<iframe width="800"></iframe>`);
  const bare = $('iframe').contentDocument;
  bare.write(`<!doctype html><style>${styles}</style>${page}`);
  bare.close();
  return [bare.querySelector('div'), $('div')].map((holder) => {
    const element = holder.querySelector('#it');
    const { width, height } = element.getBoundingClientRect();
    return { element, width, height };
  });
}

describe('before its tag is defined', () => {
  for (const tag of tags) {
    it(`${tag} does not show, and keeps its room`, async () => {
      const content = CONTENTS.find(([pattern]) => pattern.test(tag))?.[1] ?? '';
      const html = `<${tag} id="it" ${tag === 'qt-group-box' ? 'title="Title"' : ''}>${content}</${tag}>`;
      const [before, after] = await measure(tag.endsWith('layout') ? `<qt-widget>${html}</qt-widget>` : html);
      expect(before.element.checkVisibility({ visibilityProperty: true })).to.be.false;
      // The height of many rows differs a little between browsers.
      expect(before.height).to.be.closeTo(after.height, Math.max(4, after.height * 0.04));
      // A width depends on the font.
      if (after.height > 4) expect(before.width).to.be.closeTo(after.width, Math.max(12, after.width * 0.3));
    });
  }

  it('what the page has put into a tab or a dialog does not show', async () => {
    for (const tag of ['qt-tab-widget', 'qt-dialog', 'qt-menu']) {
      const [before] = await measure(`<${tag}><qt-widget><p id="it">Text</p></qt-widget></${tag}>`);
      expect(before.element.checkVisibility({ visibilityProperty: true }), tag).to.be.false;
    }
  });

  it("the page's own sizes win", async () => {
    const [before] = await measure(
      '<style>qt-table-view { height: 90px }</style><qt-table-view id="it"></qt-table-view>',
    );
    expect(before.height).to.equal(90);
  });
});
