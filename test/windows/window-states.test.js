import { expect } from 'chai';
import { QApplication, QLineEdit, QMainWindow, QPushButton, Qt, QVBoxLayout, QWidget } from 'cutelit';
import { nextFrame } from '../support/clock.js';
import { click, isChromium, key, type } from '../support/input.js';
import { embed, owned } from '../support/page.js';

async function until(condition) {
  while (!condition()) await nextFrame();
}

const part = (window, name) => window.shadowRoot.querySelector(`[part=${name}]`);
const viewport = () => [document.documentElement.clientWidth, document.documentElement.clientHeight];

class Watched extends QWidget {
  changes = [];
  edit = new QLineEdit();

  changeEvent(event) {
    if (event.oldState) this.changes.push(`${event.oldState()}>${this.windowState()}`);
  }
}

async function open(x = 100) {
  const window = owned(new Watched());
  new QVBoxLayout(window).addWidget(window.edit);
  window.setGeometry(x, 100, 300, 200);
  window.show();
  await until(() => part(window, 'title-bar'));
  return window;
}

describe('a minimised window', () => {
  it('leaves its title bar at the foot of the viewport, and comes back by a click', async () => {
    const [other, first, second] = [await open(), await open(450), await open(800)];
    for (const window of [second, first]) await click(part(window, 'minimize-button'));
    const bars = [first, second].map((window) => part(window, 'title-bar').getBoundingClientRect());
    expect([bars[0].right < bars[1].left, bars[0].bottom > viewport()[1] - 10]).to.eql([true, true]);
    expect([first.visible, first.edit.checkVisibility({ visibilityProperty: true })]).to.eql([true, false]);
    expect(QApplication.activeWindow()).to.equal(other);
    await click(part(first, 'title'));
    await type('hi');
    expect([first.changes, first.edit.text, first.x, first.width]).to.eql([['0>1', '1>0'], 'hi', 450, 300]);
    await click(part(second, 'close-button'));
    expect(second.visible).to.equal(false);
  });

  it('goes and comes by keys, and is maximised again', async () => {
    const window = await open();
    window.showMaximized();
    await key('Alt+- N');
    expect([window.windowState(), QApplication.activeWindow()]).to.eql([3, null]);
    await key('Ctrl+F6');
    await type('hi');
    expect([window.windowState(), window.edit.text]).to.eql([2, 'hi']);
  });

  it('has a title bar even if it is frameless', async () => {
    const window = owned(new QWidget(null, Qt.WindowType.FramelessWindowHint));
    window.showMinimized();
    await until(() => part(window, 'title'));
    await click(part(window, 'minimize-button'));
    expect([window.minimized, part(window, 'title').checkVisibility()]).to.eql([false, false]);
  });
});

describe('a full-screen window', () => {
  it('fills the viewport without a frame, until Escape', async () => {
    const window = await open();
    window.showFullScreen();
    expect([window.x, window.y, window.width, window.height]).to.eql([0, 0, ...viewport()]);
    expect(part(window, 'title-bar').checkVisibility()).to.equal(false);
    await key('Esc');
    await until(() => !window.fullScreen && !document.fullscreenElement);
    expect([window.changes, window.x, window.width]).to.eql([['0>4', '4>0'], 100, 300]);
  });

  (isChromium ? it : it.skip)("follows the browser's own full screen, from a place in the page", async () => {
    const [window, button] = [new QMainWindow(), new QPushButton('Full')];
    window.setCentralWidget(button);
    button.clicked.connect(() => window.showFullScreen());
    embed(window);
    for (const leave of [() => document.exitFullscreen(), () => window.hide()]) {
      await click(button);
      await until(() => document.fullscreenElement);
      await nextFrame();
      expect([window.width, window.height]).to.eql(viewport());
      await leave();
      await until(() => !document.fullscreenElement && !(window.fullScreen && window.visible));
    }
  });
});
