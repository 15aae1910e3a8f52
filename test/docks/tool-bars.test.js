import { expect } from 'chai';
import { QLineEdit, QToolBar, Qt } from 'cutelit';
import { click, hasStandardZoom, isChromium, key, release, swipe, type } from '../support/input.js';
import { embed, emissions } from '../support/page.js';
import { BOTTOM, box, drag, hold, LEFT, preview, RIGHT, spot, TOP, workbench } from './support.js';

function withBars() {
  const { window, central } = workbench([]);
  const bars = ['a', 'b', 'c'].map((name) => {
    const bar = Object.assign(window.addToolBar(name), { objectName: name });
    for (const text of ['One', 'Two']) bar.addAction(text);
    return bar;
  });
  return { window, central, bars };
}

const handle = (bar) => (box(bar), bar.shadowRoot.querySelector('[part=handle]'));

/** Each bar with its area, and a slash where a line starts. */
const layoutOf = (window) =>
  JSON.parse(window.saveState())
    .toolBars.toSorted((first, second) => first.area - second.area)
    .map((bar) => `${bar.break ? '/' : ''}${bar.name}${bar.floating ? '~' : bar.area}`)
    .join(' ');

describe('moving a tool bar', () => {
  it('goes along its line, to a new line and to another side', async () => {
    const { window, bars } = withBars();
    const [a, b, c] = bars;
    await drag(handle(c), spot(a, 0.2));
    expect([layoutOf(window), box(c).x < box(a).x]).to.eql(['c4 a4 b4', true]);
    await drag(handle(a), spot(b, 0.5, 1.2));
    expect([layoutOf(window), box(a).y >= box(b).bottom]).to.eql(['c4 b4 /a4', true]);
    await drag(handle(b), spot(a, 0.9));
    expect(layoutOf(window)).to.equal('c4 /a4 b4');
    await drag(handle(a), spot(window, 0.005));
    expect([layoutOf(window), a.orientation]).to.eql(['a1 c4 /b4', Qt.Orientation.Vertical]);
  });

  it('shows where it will land, and Escape cancels', async () => {
    const { window, bars } = withBars();
    await hold(handle(bars[0]), spot(window, 0.5, 0.99));
    expect(preview().getBoundingClientRect().bottom).to.be.closeTo(box(window).bottom, 5);
    await key('Esc');
    expect(preview()).to.equal(undefined);
    await release();
    expect(layoutOf(window)).to.equal('a4 b4 c4');
  });

  it('keeps to what is allowed', async () => {
    const { window, bars } = withBars();
    Object.assign(bars[0], { allowedAreas: TOP | BOTTOM, floatable: false });
    bars[1].movable = false;
    for (const across of [0.005, 0.5]) await drag(handle(bars[0]), spot(window, across));
    expect(layoutOf(window)).to.equal('a4 b4 c4');
    const alone = new QToolBar();
    embed(alone);
    expect([bars[0], bars[1], alone].map((bar) => handle(bar).checkVisibility())).to.eql([true, false, false]);
  });

  it('floats over the window, keeps the focus and what was typed, and is saved so', async () => {
    const { window, bars } = withBars();
    const [bar, edit] = [bars[1], new QLineEdit()];
    const floats = emissions(bar.topLevelChanged);
    bar.addWidget(edit);
    await click(edit);
    await type('ab');
    const moves = [];
    new MutationObserver((records) => moves.push(...records)).observe(window, { childList: true });
    await drag(handle(bar), spot(window));
    expect(spot(handle(bar)).y).to.be.closeTo(spot(window).y, 3);
    const [state, { x, y }] = [window.saveState(), box(bar)];
    await drag(handle(bar), spot(window, 0.5, 0.99));
    await type('c');
    expect([layoutOf(window), edit.text, floats.flat()]).to.eql(['a4 c4 b8', 'abc', [true, false]]);
    window.restoreState(state);
    expect([bar.floating, box(bar).x, box(bar).y, window.saveState(), moves]).to.eql([true, x, y, state, []]);
  });

  it('is done by keys, and by a click on the handle', async () => {
    const { window, central, bars } = withBars();
    await click(central);
    await key('Ctrl+Shift+F10 Down Down Right N');
    expect(layoutOf(window)).to.equal('a4 c4 /b4');
    await key('Ctrl+Shift+F10 Down Right A');
    expect(layoutOf(window)).to.equal('c4 a4 /b4');
    await click(handle(bars[2]));
    await key('R');
    expect([window.toolBarArea(bars[2]), central.hasFocus()]).to.eql([RIGHT, true]);
  });

  it('follows the pointer in a zoomed window that reads from right to left', async function () {
    if (!hasStandardZoom) this.skip();
    const { window, bars } = withBars();
    window.layoutDirection = Qt.LayoutDirection.RightToLeft;
    window.style.zoom = 1.25;
    await drag(handle(bars[2]), spot(bars[0], 0.8));
    await drag(handle(bars[1]), spot(window, 0.995));
    expect([layoutOf(window), window.toolBarArea(bars[1])]).to.eql(['b1 c4 a4', LEFT]);
  });

  (isChromium ? it : it.skip)('is done by a finger', async () => {
    const { window, bars } = withBars();
    await swipe(handle(bars[0]), 0, 300);
    expect(window.toolBarArea(bars[0])).to.equal(LEFT);
  });
});
