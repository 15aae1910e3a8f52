// Runs every widget of widgets.js under every condition of conditions.js.
import { expect } from 'chai';
import { nextFrame } from '../support/clock.js';
import { widgetClasses } from '../support/every-widget.js';
import { hasStandardZoom, letGo } from '../support/input.js';
import { CONDITIONS } from './conditions.js';
import { findAll, Host } from './host.js';
import { WIDGETS } from './widgets.js';

const MARKUP = WIDGETS.map(({ markup }) => `<div style="display: grid; width: 240px">${markup}</div>`).join('');
/** These are made of widgets that have a row, or open from one. */
const WITHOUT_ROW = /^qt-(menu|(input|progress)-dialog|command-palette|event-inspector|key-guide|keymap-editor|ui)$/;

async function setUp(condition) {
  const host = new Host();
  const finish = await condition(host);
  host.holder.innerHTML = MARKUP;
  const widgets = [...host.holder.children].map((cell) => cell.firstElementChild);
  await nextFrame();
  WIDGETS.forEach(({ fill }, index) => fill?.(widgets[index], host.cutelit));
  await nextFrame();
  if (typeof finish === 'function') await finish(MARKUP);
  await nextFrame();
  return { host, widgets };
}

/** What no page may change in a widget, and in the widgets and layouts inside it. */
function lookOf(widget) {
  const inner = findAll(widget, '*').filter((each) => each.localName.startsWith('qt-'));
  return [widget, ...inner].map((each) => {
    const { display, flexDirection, borderTopWidth, paddingTop, paddingInlineStart } = getComputedStyle(each);
    const padding = [paddingTop, paddingInlineStart].map((length) => Math.round(parseFloat(length)));
    const hasBorder = parseFloat(borderTopWidth) > 0;
    return [each.localName, display, flexDirection, hasBorder, padding, each.role, each.tabIndex].join(' ');
  });
}

describe('host pages', () => {
  let usual;

  before(async () => {
    const { host, widgets } = await setUp(() => {});
    usual = widgets.map((widget) => ({ look: lookOf(widget), width: widget.width, height: widget.height }));
    await host.end();
  });

  it('every widget with a tag has a row', () => {
    const tags = widgetClasses.map(([, type]) => customElements.getName(type));
    const missing = tags.filter((tag) => !WITHOUT_ROW.test(tag) && !WIDGETS.some((row) => row.tag === tag));
    expect(missing).to.deep.equal([]);
  });

  for (const [name, condition] of Object.entries(CONDITIONS)) {
    (name.startsWith('zoomed') && !hasStandardZoom ? describe.skip : describe)(name, () => {
      let host, widgets;

      before(async () => ({ host, widgets } = await setUp(condition)));
      after(() => host.end());
      afterEach(async () => {
        await letGo();
        for (const each of host.cutelit.QApplication.topLevelWidgets()) if (each.matches(':popover-open')) each.hide();
      });

      it('every widget has its usual look and size', () => {
        widgets.forEach((widget, index) => {
          expect(lookOf(widget)).to.deep.equal(usual[index].look);
          for (const side of ['width', 'height'])
            expect(widget[side], `the ${side} of ${widget.localName}`).to.be.closeTo(usual[index][side], 3);
        });
      });

      WIDGETS.forEach(({ tag, use }, index) => {
        if (!use) return;
        it(`${tag} ${use.name}`.trim(), async () => {
          const scroller = host.scroller ?? host.window.document.documentElement;
          widgets[index].parentElement.scrollIntoView({ block: 'center' });
          const before = [scroller.scrollLeft, scroller.scrollTop];
          await use(widgets[index], host);
          // Under zoom, Firefox rounds the position now up and now down.
          const moved = Math.hypot(scroller.scrollLeft - before[0], scroller.scrollTop - before[1]);
          expect(moved, 'the change of the scroll position').to.be.at.most(host.scale === 1 ? 0 : 1);
        });
      });
    });
  }
});
