import { expect } from 'chai';
import { QAction, QApplication, QMenu, QPoint, QToolTip } from 'cutelit';
import { nextFrame } from '../support/clock.js';
import { click, key, type } from '../support/input.js';
import { afterTest, emissions, warnings } from '../support/page.js';
import { LEFT, RIGHT, workbench } from './support.js';

function replaceOpen(open) {
  const own = globalThis.open;
  globalThis.open = open;
  afterTest(() => (globalThis.open = own));
}

/** The driver's keys reach only the test's own browser window, so a frame stands in for the new one. */
function openFrames() {
  const frames = [];
  replaceOpen(() => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    frame.style.cssText = 'width: 400px; height: 350px';
    frame.contentWindow.close = () => (frame.hidden = true);
    frames.push(frame);
    afterTest(() => frame.remove());
    return frame.contentWindow;
  });
  return frames;
}

describe('a dock in a browser window of its own', () => {
  it('keeps its look, text, scrolling and shortcuts, and comes back when that window closes', async () => {
    const frames = openFrames();
    const { window, docks } = workbench([LEFT, RIGHT]);
    const [dock] = docks;
    const action = Object.assign(new QAction(window), { shortcut: 'Ctrl+G' });
    const [triggers, changes] = [emissions(action.triggered), emissions(dock.poppedOutChanged)];
    window.addAction(action);
    window.style.setProperty('--qt-window', 'rgb(1, 2, 3)');
    await click(dock.edit);
    await type('ab');
    dock.list.verticalScrollBar().value = 20;
    const state = window.saveState();
    await key('Ctrl+F10 O');
    await type('c');
    await key('Ctrl+G');
    const page = frames[0].contentDocument;
    expect([dock.ownerDocument === page, page.title, dock.parentWidget() === window]).to.eql([true, 'a', true]);
    expect([dock.width, dock.height, getComputedStyle(dock).backgroundColor]).to.eql([400, 350, 'rgb(1, 2, 3)']);
    expect([dock.edit.text, triggers.length, dock.list.verticalScrollBar().value]).to.eql(['abc', 1, 20]);
    expect([window.saveState(), window.createPopupMenu().actions()[1].text]).to.eql([state, 'a']);
    const menu = new QMenu(dock.edit);
    menu.addAction('One');
    menu.popup(new QPoint(10, 10));
    expect(menu.ownerDocument).to.equal(page);
    menu.close();

    frames[0].remove();
    await nextFrame();
    await type('d');
    expect([dock.floating, dock.visible, window.dockWidgetArea(dock), dock.edit.text]).to.eql([
      false,
      true,
      LEFT,
      'abcd',
    ]);
    expect([dock.list.verticalScrollBar().value, changes.flat(), window.saveState()]).to.eql([
      20,
      [true, false],
      state,
    ]);
  });

  it('closes its window whatever takes it away', () => {
    const frames = openFrames();
    const ways = [
      (dock) => dock.popIn(),
      (dock) => dock.close(),
      (dock) => dock.setFloating(false),
      (dock) => dock.setParent(null),
      (dock) => (dock.deleteLater(), QApplication.processEvents()),
      (dock, window) => window.addDockWidget(RIGHT, dock),
      (dock, window) => window.removeDockWidget(dock),
      (dock, window) => window.restoreState(window.saveState()),
      (dock, window) => window.hide(),
    ];
    for (const way of ways) {
      const { window, docks } = workbench([LEFT]);
      expect(docks[0].popOut()).to.equal(true);
      way(docks[0], window);
      expect([docks[0].isPoppedOut(), frames.at(-1).hidden], `${way}`).to.eql([false, true]);
      expect(docks[0].parentNode === window, `${way}`).to.equal(!/setParent|deleteLater/.test(way));
    }
  });

  it('stays where it is when the browser blocks the window, and says so', async () => {
    const warned = warnings();
    replaceOpen(() => null);
    const { docks } = workbench([LEFT]);
    await click(docks[0].edit);
    await key('Ctrl+F10 O');
    expect([docks[0].popOut(), docks[0].floating, warned.length]).to.eql([false, false, 1]);
    while (!QToolTip.isVisible()) await nextFrame();
    expect(QToolTip.text()).to.include('blocked');
  });
});
