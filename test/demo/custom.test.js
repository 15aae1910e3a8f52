import { expect } from 'chai';
import { QTest } from 'cutelit/testing';
import { nextFrame } from '../support/clock.js';
import { openDemo } from '../support/demo.js';
import { click, devTools, isChromium, key, move } from '../support/input.js';
import { afterTest } from '../support/page.js';

async function openExample(name, selector) {
  const { document } = await openDemo('custom', `#${name} ${selector}`);
  const widget = document.querySelector(`#${name} ${selector}`);
  widget.scrollIntoView({ block: 'center' });
  widget.focus();
  await nextFrame();
  return widget;
}

function across(widget, share) {
  const box = widget.getBoundingClientRect();
  return { x: box.x + box.width * share, y: box.y + box.height / 2 };
}

describe('the page of custom widgets', () => {
  it('has a clock that changes its zone by key and by click, and follows dark mode', async () => {
    afterTest(() => localStorage.clear());
    const clock = await openExample('clock', '[role=spinbutton]');
    await key('Up');
    expect(clock.ariaValueText).to.match(/^\d\d:\d\d in Kolkata$/);
    await key('Down Down');
    expect(clock.city).to.equal('New York');
    await click(across(clock, 0.7));
    expect(clock.city).to.equal('London');
    await click(across(clock, 0.3));
    expect(clock.city).to.equal('New York');

    const face = () => {
      const canvas = clock.shadowRoot.querySelector('canvas');
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      const opaque = data.filter((_, index) => index % 4 === 1 && data[index + 2] === 255);
      return opaque.reduce((sum, green) => sum + green, 0) / opaque.length;
    };
    expect(face()).to.be.above(200);
    clock.ownerDocument.querySelector('.site-header qt-check-box').click();
    expect(await QTest.qWaitFor(() => face() < 60)).to.equal(true);
  });

  it('has a chart whose bars are chosen by key and by pointing', async () => {
    const chart = await openExample('chart', '[role=slider]');
    const said = [];
    for (const name of ['Right', 'End', 'Left', 'Home']) {
      await key(name);
      said.push(chart.ariaValueText);
    }
    expect(said).to.eql(['Feb: 59 mm', 'Aug: 26 mm', 'Jul: 18 mm', 'Jan: 78 mm']);
    await move(across(chart, 0.45));
    expect(chart.ariaValueText).to.equal('Apr: 42 mm');
  });

  it('has switches that slide on Space and on a mnemonic', async () => {
    const first = await openExample('switch', '[role=switch]');
    const second = first.ownerDocument.querySelectorAll('[role=switch]')[1];
    await key('Space Alt+B');
    expect(await QTest.qWaitFor(() => first.position === 0 && second.position === 1)).to.equal(true);
    expect([first.ariaChecked, second.ariaChecked]).to.eql(['false', 'true']);
  });

  (isChromium ? it : it.skip)('does not slide a switch for those who want less motion', async () => {
    const prefer = (value) =>
      devTools('Emulation.setEmulatedMedia', { features: [{ name: 'prefers-reduced-motion', value }] });
    afterTest(() => prefer(''));
    await prefer('reduce');
    const toggle = await openExample('switch', '[role=switch]');
    expect(toggle.position).to.equal(1);
    toggle.toggle();
    expect(toggle.position).to.equal(0);
  });

  it('has a flow layout that wraps and grows taller as the slider narrows it', async () => {
    const slider = await openExample('flow-layout', 'qt-slider');
    const group = slider.ownerDocument.querySelector('#flow-layout [role=group]');
    const { height } = group;
    await key('Home');
    expect(await QTest.qWaitFor(() => group.height > height)).to.equal(true);
    await nextFrame();
    const outer = group.getBoundingClientRect();
    const boxes = [...group.querySelectorAll('qt-push-button')].map((button) => button.getBoundingClientRect());
    expect(boxes.filter((box) => box.right <= outer.right && box.bottom <= outer.bottom + 1)).to.have.length(8);
    await key('Tab Space');
    expect(group.querySelector('qt-push-button').checked).to.equal(true);
  });

  it('places the flow layout again when its width changes and comes back in the next frame', async () => {
    const group = await openExample('flow-layout', '[role=group]');
    const stage = group.closest('.stage');
    const places = () => [...group.querySelectorAll('qt-push-button')].map((button) => `${button.x} ${button.y}`);
    const inFrame = () => new Promise((resolve) => group.ownerDocument.defaultView.requestAnimationFrame(resolve));
    await nextFrame();
    const before = places();
    await inFrame();
    stage.style.width = '200px';
    await inFrame();
    stage.style.width = '';
    await nextFrame();
    await nextFrame();
    expect(places()).to.eql(before);
  });
});
