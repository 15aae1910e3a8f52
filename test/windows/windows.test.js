import { expect } from 'chai';
import {
  german,
  QApplication,
  QDialog,
  QDialogButtonBox,
  QKeySequence,
  QLabel,
  QScrollArea,
  QTabWidget,
  QTranslator,
  QVBoxLayout,
  QWidget,
} from 'cutelit';
import { click, dblclick, key, move, press, release, sleep } from '../support/input.js';
import { afterTest, embed, emissions, mount, owned, Probe, reportedErrors } from '../support/page.js';

async function until(condition) {
  while (!condition()) await sleep(10);
}

const partOf = (window, selector) => window.shadowRoot.querySelector(selector);
const boxOf = ({ x, y, width, height }) => [x, y, width, height];

async function shown(window = new Probe(), x = 100) {
  owned(window).setGeometry(x, 100, 300, 200);
  window.show();
  await until(() => partOf(window, '[part=title-bar]'));
  return window;
}

async function drag(element, dx, dy) {
  const { x, y, width, height } = element.getBoundingClientRect();
  await press(element);
  await move({ x: x + width / 2 + dx, y: y + height / 2 + dy });
  await release();
}

describe('a floating window', () => {
  it('moves, resizes, maximises and closes by mouse', async () => {
    const window = await shown();
    await drag(partOf(window, '[part=title]'), 50, 20);
    await drag(partOf(window, '[data-edge=nw]'), -30, -10);
    expect(boxOf(window)).to.deep.equal([120, 110, 330, 210]);
    await dblclick(partOf(window, '[part=title]'));
    expect([window.maximized, window.width]).to.deep.equal([true, innerWidth - 2]);
    await click(partOf(window, '[part=maximize-button]'));
    expect(boxOf(window)).to.deep.equal([120, 110, 330, 210]);
    await click(partOf(window, '[part=close-button]'));
    expect(window.visible).to.equal(false);
  });

  it('moves, resizes, maximises and closes by key', async () => {
    const window = await shown();
    await key('Alt+- Right Down Down Shift+Right Esc Left');
    expect([boxOf(window), window.keys]).to.deep.equal([[116, 132, 316, 200], ['Left']]);
    await key('Alt+- M');
    expect(window.maximized).to.equal(true);
    await key('C');
    expect(window.visible).to.equal(false);
  });

  it('comes to the front by mouse and by key, which also reaches the page', async () => {
    const field = (await mount('<input>'))('input');
    field.focus();
    const [back, front] = [await shown(), await shown(new Probe(), 350)];
    const top = () => document.elementFromPoint(375, 200);
    expect(top()).to.equal(front);
    await click(back);
    expect(top()).to.equal(back);
    await key('Ctrl+F6');
    expect([top() === front, front.isActiveWindow]).to.deep.equal([true, true]);
    await key('Ctrl+F6');
    expect(document.activeElement).to.equal(field);
    await key('Ctrl+F6');
    expect(back.isActiveWindow).to.equal(true);
  });

  it('shrinks below its preferred height, but not below its minimum', async () => {
    const window = new QWidget();
    new QVBoxLayout(window).addWidget(new QScrollArea());
    await shown(window);
    await drag(partOf(window, '[data-edge=s]'), 0, -190);
    expect(window.height).to.be.within(70, 100);
  });

  it('scrolls content that is larger than the viewport', async () => {
    const window = owned(new QWidget());
    const content = new Probe();
    content.setMinimumSize(100, 5000);
    new QVBoxLayout(window).addWidget(content);
    window.show();
    await until(() => window.height < innerHeight);
    window.scrollTop = 9999;
    expect(content.getBoundingClientRect().bottom).to.be.within(innerHeight - 30, innerHeight);
    expect(partOf(window, '[part=title-bar]').getBoundingClientRect().top).to.be.within(0, 2);
  });

  it('marks its title and guards the page while it is modified', async () => {
    const window = await shown();
    const asks = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
    const title = () => (window.repaint(), partOf(window, '[part=title]').textContent);
    window.windowTitle = 'a[*] [*][*]';
    expect([title(), asks()]).to.deep.equal(['a [*]', false]);
    window.windowModified = true;
    await until(asks);
    expect([title(), window.ariaLabel]).to.deep.equal(['a* [*]', 'a* [*]']);
    window.close();
    expect(asks()).to.equal(false);
  });
});

describe('closing', () => {
  class Asking extends QWidget {
    questions = [];

    async closeEvent(event) {
      event.setAccepted(await new Promise((resolve, reject) => this.questions.push({ resolve, reject })));
    }
  }

  it('waits for an async closeEvent, and asks once at a time', async () => {
    const window = await shown(new Asking());
    const [first, second] = [window.close(), window.close()];
    expect([window.visible, window.questions.length]).to.deep.equal([true, 1]);
    window.questions[0].resolve(false);
    expect([await first, await second, window.visible]).to.deep.equal([false, false, true]);
    const third = window.close();
    window.questions[1].resolve(true);
    expect([await third, window.visible]).to.deep.equal([true, false]);
  });

  it('keeps the window when closeEvent fails', async () => {
    const errors = reportedErrors();
    const window = await shown(new Asking());
    const closes = window.close();
    window.questions[0].reject(new Error('disk full'));
    expect([await closes, window.visible, errors]).to.deep.equal([false, true, ['disk full']]);
  });

  it('emits lastWindowClosed for the last window that has no parent', async () => {
    const closed = emissions(QApplication.instance().lastWindowClosed);
    const [first, second] = [await shown(), await shown()];
    (await shown(new QDialog(first))).close();
    second.close();
    expect(closed.length).to.equal(0);
    first.close();
    expect(closed.length).to.equal(1);
  });
});

describe('modality', () => {
  it('keeps the mouse and the focus from the page, behind a backdrop', async () => {
    const button = (await mount('<button>Page</button>'))('button');
    const seen = [];
    for (const type of ['pointerdown', 'pointerover', 'click']) button.addEventListener(type, () => seen.push(type));
    const dialog = new QDialog();
    dialog.modal = true;
    const inside = new Probe(dialog);
    await shown(dialog);
    await click(button);
    button.focus();
    expect([seen, inside.hasFocus()]).to.deep.equal([[], true]);
    expect(getComputedStyle(dialog, '::backdrop').backgroundColor).not.to.equal('rgba(0, 0, 0, 0)');
    dialog.reject();
    await click(button);
    expect(seen).to.include('click');
  });

  it('blocks only the parent window after open()', async () => {
    const [parent, other] = [await shown(), await shown(new Probe(), 900)];
    const dialog = new QDialog(parent);
    dialog.open();
    await shown(dialog, 500);
    await click(partOf(parent, '[part=close-button]'));
    expect([parent.visible, dialog.isActiveWindow]).to.deep.equal([true, true]);
    await click(other);
    expect(other.hasFocus()).to.equal(true);
  });
});

describe('translation', () => {
  function install(translator) {
    QApplication.installTranslator(translator);
    afterTest(() => QApplication.removeTranslator(translator));
    return translator;
  }

  it('reaches key names, and buttons that are shown already', () => {
    const { Cancel, Save } = QDialogButtonBox.StandardButton;
    const box = embed(new QDialogButtonBox(Cancel | Save));
    box.button(Save).text = 'Mine';
    const translator = install(german());
    expect([box.button(Cancel).text, box.button(Save).text]).to.deep.equal(['Abbrechen', 'Mine']);
    expect(new QKeySequence('Ctrl+O').toString(QKeySequence.SequenceFormat.NativeText)).to.equal('Strg+O');
    expect(`${new QKeySequence('Strg+Umschalt+Bild auf')}`).to.equal('Ctrl+Shift+PgUp');
    QApplication.removeTranslator(translator);
    expect(box.button(Cancel).text).to.equal('Cancel');
  });

  it('serves tr(), newest translator first, and refuses a wrong table whole', () => {
    install(german());
    const own = install(new QTranslator());
    own.load({ Probe: { Hello: 'Hallo' }, QWidget: { Close: 'Zu' } }, 'de');
    expect(() => own.load({ Probe: { Hello: 3 } })).to.throw('"Hello" in "Probe"');
    const texts = [new Probe().tr('Hello'), new Probe().tr('toString'), QApplication.translate('QWidget', 'Close')];
    expect(texts).to.deep.equal(['Hallo', 'toString', 'Zu']);
  });
});

describe('a window that is a grid', () => {
  it('is as tall as its content', () => {
    const tabs = owned(new QTabWidget());
    tabs.addTab(new QLabel('Page'), 'Tab');
    tabs.show();
    expect(tabs.height).to.be.within(30, 100);
  });
});
