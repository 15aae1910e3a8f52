import { expect } from 'chai';
import { QApplication, QDockWidget, QLabel, QMainWindow, QShortcut, QTabBar, Qt } from 'cutelit';
import { nextFrame } from '../support/clock.js';
import {
  click,
  dblclick,
  down,
  hasStandardZoom,
  isChromium,
  key,
  move,
  release,
  swipe,
  type,
  up,
} from '../support/input.js';
import { emissions } from '../support/page.js';
import { BOTTOM, box, drag, hold, LEFT, part, preview, RIGHT, spot, TOP, workbench } from './support.js';

const title = (dock) => part(dock, 'title');
const { DockWidgetClosable, DockWidgetMovable } = QDockWidget.DockWidgetFeature;

describe('dragging a dock', () => {
  it('shows where it will land, and puts it there', async () => {
    const { window, central, docks } = workbench([LEFT, LEFT]);
    const moves = emissions(docks[0].dockLocationChanged);
    await hold(title(docks[0]), spot(central, 0.98));
    expect(box(preview()).right).to.be.closeTo(box(window).right, 1);
    expect(window.dockWidgetArea(docks[0])).to.equal(LEFT);
    await release();
    expect(moves).to.eql([[RIGHT]]);
    expect(box(docks[0]).right).to.be.closeTo(box(window).right, 1);
    expect(preview()).to.equal(undefined);
  });

  it('makes a tab in the middle of another dock, and a neighbour at its ends', async () => {
    const { window, docks } = workbench([LEFT, RIGHT, BOTTOM]);
    const [a, b, c] = docks;
    await drag(title(a), spot(b));
    expect(window.tabifiedDockWidgets(b)).to.eql([a]);
    await drag(title(c), spot(a, 0.5, 0.2));
    expect([c.x, c.y < a.y]).to.eql([a.x, true]);
  });

  it('nests only where that is allowed', async () => {
    const { window, docks } = workbench([LEFT, RIGHT]);
    const [a, b] = docks;
    window.dockOptions = 0;
    await drag(title(a), spot(b, 0.9, 0.6));
    expect(a.x).to.equal(b.x);
    window.dockNestingEnabled = true;
    await drag(title(a), spot(b, 0.95, 0.5));
    expect([a.y, a.x > b.x]).to.eql([b.y, true]);
  });

  it('only stacks under ForceTabbedDocks, and takes all tabs along under GroupedDragging', async () => {
    const { window, docks } = workbench([LEFT, LEFT, RIGHT]);
    const [a, b, c] = docks;
    window.tabifyDockWidget(a, b);
    window.dockOptions = QMainWindow.DockOption.ForceTabbedDocks | QMainWindow.DockOption.GroupedDragging;
    await drag(title(b), spot(c, 0.5, 0.95));
    expect(window.tabifiedDockWidgets(b)).to.eql([c, a]);
    expect(b.edit.visible).to.equal(true);
  });

  it('floats where nothing takes it, keeps its shortcuts, and docks again', async () => {
    const { window, central, docks } = workbench([LEFT]);
    const [a] = docks;
    const fired = emissions(new QShortcut('Ctrl+J', window).activated);
    const middle = spot(central);
    await drag(title(a), middle);
    expect([a.floating, a.parentNode]).to.eql([true, window]);
    expect(spot(title(a)).y).to.be.closeTo(middle.y, 6);
    await click(a.edit);
    await key('Ctrl+J');
    expect(fired).to.have.length(1);
    await drag(title(a), spot(central, 0.5, 0.99));
    expect([a.floating, window.dockWidgetArea(a)]).to.eql([false, BOTTOM]);
  });

  it('stays afloat while Ctrl is held', async () => {
    const { docks } = workbench([LEFT, RIGHT]);
    await hold(title(docks[0]), spot(docks[1]));
    await down('Ctrl');
    await release();
    await up('Ctrl');
    expect(docks[0].floating).to.equal(true);
  });

  it('is cancelled by Escape, docked or floating', async () => {
    const { window, docks } = workbench([LEFT, RIGHT]);
    const escapes = emissions(new QShortcut('Esc', window).activated);
    for (const floating of [false, true]) {
      docks[0].floating = floating;
      await nextFrame();
      const before = window.saveState();
      await hold(title(docks[0]), spot(docks[1]));
      await key('Esc');
      expect(preview()).to.equal(undefined);
      await move(spot(docks[1], 0.4));
      await release();
      expect(window.saveState()).to.equal(before);
    }
    expect(escapes).to.eql([]);
  });

  it('keeps to the features and the allowed areas', async () => {
    const { window, central, docks } = workbench([LEFT]);
    const [a] = docks;
    Object.assign(a, { features: DockWidgetMovable, allowedAreas: LEFT | TOP });
    await drag(title(a), spot(central, 0.99));
    expect([window.dockWidgetArea(a), a.floating, part(a, 'close-button').hidden]).to.eql([LEFT, false, true]);
    a.features = DockWidgetClosable;
    await drag(title(a), spot(central, 0.5, 0.01));
    expect(window.dockWidgetArea(a)).to.equal(LEFT);
    await click(part(a, 'close-button'));
    expect(a.isHidden()).to.equal(true);
  });

  it('works by a tab, and by a title bar of its own', async () => {
    const { window, central, docks } = workbench([LEFT, LEFT]);
    const [a, b] = docks;
    window.tabifyDockWidget(a, b);
    box(window);
    const bar = window.findChild(QTabBar);
    await drag(bar.mapToGlobal(bar.tabRect(0).center()), spot(central, 0.99));
    expect([window.dockWidgetArea(a), b.edit.visible]).to.eql([RIGHT, true]);
    b.setTitleBarWidget(new QLabel('Mine'));
    await drag(b.titleBarWidget(), spot(central, 0.5, 0.99));
    expect(window.dockWidgetArea(b)).to.equal(BOTTOM);
  });

  it('floats and docks by a double click and by its button', async () => {
    const [a] = workbench([LEFT]).docks;
    await dblclick(title(a));
    expect(a.floating).to.equal(true);
    await click(part(a, 'float-button'));
    expect(a.floating).to.equal(false);
  });

  it('keeps the focus, the scroll position and the typed text', async () => {
    const { window, central, docks } = workbench([LEFT, RIGHT]);
    const [a, b] = docks;
    await click(a.edit);
    await type('a');
    a.list.verticalScrollBar().value = 20;
    const scrolled = a.list.verticalScrollBar().value;
    expect(scrolled).to.be.above(0);
    const saved = window.saveState();
    for (const step of [
      () => drag(title(a), spot(b)),
      () => drag(title(a), spot(central)),
      () => drag(title(a), spot(central, 0.5, 0.99)),
      () => window.restoreState(saved),
    ]) {
      await step();
      await nextFrame();
      await type('b');
      expect(QApplication.focusWidget()).to.equal(a.edit);
      expect(a.list.verticalScrollBar().value).to.equal(scrolled);
    }
    expect(a.edit.text).to.equal('abbbb');
  });

  for (const css of ['zoom: 0.8', 'transform: scale(0.7)', 'direction: rtl']) {
    it(`finds its place under ${css}`, async function () {
      if (css.includes('zoom') && !hasStandardZoom) this.skip();
      const { window, central, docks } = workbench([BOTTOM]);
      window.style.cssText += css;
      window.animated = false;
      await hold(title(docks[0]), spot(central, 0.99));
      expect(box(preview()).right).to.be.closeTo(box(window).right, 1);
      await release();
      expect(box(docks[0]).right).to.be.closeTo(box(window).right, 1);
      const [edge, before] = [box(docks[0]), box(docks[0]).width];
      await drag({ x: edge.x - 2, y: edge.y + 99 }, { x: edge.x - 52, y: edge.y + 99 });
      expect(box(docks[0]).width).to.be.closeTo(before + 50, 2);
    });
  }

  if (isChromium) {
    it('follows a finger, unless the browser takes that away', async () => {
      const { window, central, docks } = workbench([LEFT]);
      const [from, to] = [spot(title(docks[0])), spot(central, 0.99)];
      await swipe(from, to.x - from.x, to.y - from.y, { end: 'touchCancel' });
      expect(window.dockWidgetArea(docks[0])).to.equal(LEFT);
      await swipe(from, to.x - from.x, to.y - from.y);
      expect(window.dockWidgetArea(docks[0])).to.equal(RIGHT);
    });
  }
});

describe('a separator between docks', () => {
  const below = (dock, by = 0) => ({ x: spot(dock).x, y: box(dock).bottom + 3 + by });
  const beside = (dock, by = 0) => ({ x: box(dock).right + 3 + by, y: spot(dock).y });

  it('moves with the pointer, and goes back on Escape', async () => {
    const [a, b] = workbench([LEFT, LEFT]).docks;
    const [width, height, total] = [a.width, a.height, a.height + b.height];
    await drag(below(a), below(a, 60));
    await drag(beside(a), beside(a, 40));
    expect([a.width, a.height, a.height + b.height]).to.eql([width + 40, height + 60, total]);
    await hold(beside(a), beside(a, 100));
    await key('Esc');
    await release();
    expect(a.width).to.equal(width + 40);
  });

  it('stops at the limits, and pushes the next dock', async () => {
    const { central, docks } = workbench([LEFT, LEFT, LEFT], [1000, 900]);
    const [a, b, c] = docks;
    b.minimumHeight = 200;
    central.minimumWidth = 500;
    const [first, last] = [a.height, c.height];
    const spare = b.height - 200;
    await drag(below(a), below(a, spare + 30));
    expect(a.height).to.be.closeTo(first + spare + 30, 1);
    expect(b.height).to.equal(200);
    expect(c.height).to.be.closeTo(last - 30, 1);
    await drag(beside(a), beside(a, 600));
    expect([central.width, a.width]).to.eql([500, 494]);
  });

  it('divides the whole window where there is no central widget', async () => {
    const { window, docks } = workbench([LEFT, RIGHT]);
    window.setCentralWidget(null);
    await nextFrame();
    window.resizeDocks(docks, [497, 497], Qt.Orientation.Horizontal);
    await drag(beside(docks[0]), beside(docks[0], 100));
    expect(docks.map((dock) => dock.width)).to.eql([597, 397]);
  });
});
