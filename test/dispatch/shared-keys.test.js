// Keys that the browser, the page, a window and a widget may each have a use for.
import { expect } from 'chai';
import {
  describeKeys,
  QAction,
  QApplication,
  QComboBox,
  QKeyGuide,
  QKeySequence,
  QLineEdit,
  QListWidget,
  QMainWindow,
  QMenu,
  QPlainTextEdit,
  QPoint,
  QShortcut,
  QTabWidget,
  QVBoxLayout,
  QWidget,
} from 'cutelit';
import { QTest } from 'cutelit/testing';
import { floatsAlways, makeWidget, widgetClasses } from '../support/every-widget.js';
import { click, isFirefox, key } from '../support/input.js';
import { embed, emissions, mount, owned, usePlatform, warnings } from '../support/page.js';

const { StandardKey } = QKeySequence;

/** Whether the browser was told to leave the last of the keys alone. It is never left to act here. */
async function isPrevented(chords) {
  let prevented;
  const note = (event) => {
    prevented = event.defaultPrevented;
    event.preventDefault();
  };
  addEventListener('keydown', note);
  await key(chords);
  removeEventListener('keydown', note);
  return prevented;
}

function mainWindow(central = new QLineEdit()) {
  const window = new QMainWindow();
  window.setCentralWidget(central);
  const menu = window.menuBar().addMenu('&File');
  const save = menu.addAction('&Save', 'Ctrl+S');
  embed(window);
  return { window, central, menu, save, saved: emissions(save.triggered) };
}

describe('an embedded window, while nothing has the focus', () => {
  it('is activated by its shortcut, and by no other key', async () => {
    const { central, saved } = mainWindow();
    await key('X F2');
    expect([QApplication.activeWindow(), central.text]).to.deep.equal([null, '']);
    await key('Ctrl+S Y');
    expect([saved.length, central.text]).to.deep.equal([1, 'y']);
  });

  for (const chords of ['Alt+F S', 'Alt F S']) {
    it(`opens its menu on ${chords}`, async () => {
      const { saved } = mainWindow();
      await key(chords);
      expect(saved).to.have.length(1);
    });
  }

  it("yields to the page's shortcut, to a focused control and to a second window", async () => {
    const { saved } = mainWindow();
    const shortcut = owned(new QShortcut('Ctrl+S', document.body));
    const page = emissions(shortcut.activated);
    await key('Ctrl+S');
    shortcut.setKeys([]);
    const field = (await mount('<input>'))('input');
    field.focus();
    await isPrevented('Ctrl+S');
    field.blur();
    mainWindow();
    await isPrevented('Ctrl+S');
    expect([page.length, saved.length]).to.deep.equal([1, 0]);
  });
});

describe('the key of a disabled shortcut', () => {
  for (const type of [QLineEdit, QComboBox]) {
    it(`is kept from the browser in a ${type.name}, and before it has the focus`, async () => {
      const { central, save } = mainWindow(new type());
      save.enabled = false;
      const before = await isPrevented('Ctrl+S');
      central.setFocus();
      expect([before, await isPrevented('Ctrl+S'), await isPrevented('Ctrl+R')]).to.deep.equal([true, true, false]);
    });
  }

  it('still types, copies and moves the focus in the page', async () => {
    const $ = await mount('<input><button>Go</button>');
    for (const keys of ['G', 'Tab', 'Ctrl+C', 'Space']) new QShortcut(keys, $()).enabled = false;
    $('input').focus();
    await key('G Tab');
    expect([$('input').value, document.activeElement.localName]).to.deep.equal(['g', 'button']);
    expect([await isPrevented('Ctrl+C'), await isPrevented('Space')]).to.deep.equal([false, false]);
  });
});

describe('the keys of containers', () => {
  const kinds = widgetClasses.filter(([name]) => !/^Q(KeySequenceEdit|TabWidget|KeymapEditor)$/.test(name));

  it('get past every widget', async () => {
    const window = owned(new QTabWidget());
    window.addTab(new QLineEdit(), 'Other');
    window.show();
    await QTest.qWaitFor(() => window.shadowRoot.querySelector('[part=title-bar]'));
    const stuck = [];
    for (const [name, type] of kinds) {
      const widget = owned(makeWidget(type));
      if (floatsAlways(widget) || !widget.focusPolicy) continue;
      window.currentIndex = window.addTab(widget, name);
      widget.setFocus();
      for (const chord of ['Alt+-', 'Alt+Space']) {
        QTest.keySequence(null, chord);
        if (window.matches(':state(arranging)')) QTest.keySequence(null, 'Esc');
        else stuck.push(`${chord} in ${name}`);
      }
      QTest.keySequence(null, 'Ctrl+Alt+PgDown');
      if (window.currentIndex) stuck.push(`Ctrl+Alt+PgDown in ${name}`);
      window.removeTab(1);
    }
    expect(stuck).to.deep.equal([]);
  });

  it('type nothing into the only field of a window', async () => {
    const window = owned(new QWidget());
    const edit = new QPlainTextEdit();
    new QVBoxLayout(window).addWidget(edit);
    window.setGeometry(100, 100, 300, 200);
    window.show();
    await QTest.qWaitFor(() => window.shadowRoot.querySelector('[part=title-bar]'));
    await key('Alt+- Right Return Esc Tab A');
    expect([window.x, edit.plainText]).to.deep.equal([116, 'a']);
  });
});

describe('reserved keys', () => {
  function offered(keys) {
    const menu = owned(new QMenu());
    menu.addAction(Object.assign(new QAction('Do', menu), { shortcut: keys }));
    menu.popup(new QPoint(10, 10));
    menu.repaint();
    const text = menu.shadowRoot.querySelector('[part~=shortcut]')?.textContent.trim() ?? '';
    menu.close();
    return text;
  }

  it('give way in a menu to keys that arrive', () => {
    warnings();
    const shown = (platform, ...names) => {
      usePlatform(platform);
      return names.map((name) => offered(StandardKey[name] ?? name));
    };
    expect(shown('windows', 'New', 'Close', 'Ctrl+W')).to.deep.equal(['Alt+Shift+N', 'Alt+Shift+W', '']);
    expect(shown('x11', 'Quit', 'Ctrl+Shift+P')).to.deep.equal(['Ctrl+Alt+Q', isFirefox ? '' : 'Ctrl+Shift+P']);
    expect(shown('macos', 'Quit', 'NextChild', 'Refresh')).to.deep.equal(['⌥⌘Q', '⌥⌘⇟', '⌘R']);
  });

  it('are left out of the key guide', () => {
    const { window, save } = mainWindow();
    save.setShortcuts(StandardKey.Close);
    const guide = Object.assign(embed(new QKeyGuide()), { root: window });
    const keysIn = (entries) => entries.filter(({ source }) => source === 'action').map(({ keys }) => keys);
    expect([keysIn(describeKeys(window)), keysIn(guide.entries())]).to.deep.equal([
      ['Ctrl+W', 'Ctrl+Alt+W'],
      ['Ctrl+Alt+W'],
    ]);
  });
});

describe('on macOS', () => {
  it('Shift+Return breaks a line, and Control+Shift+Left selects to its start', async () => {
    usePlatform('macos');
    const [text, line] = [embed(new QPlainTextEdit()), embed(new QLineEdit('one two'))];
    text.setFocus();
    await key('A Shift+Return B');
    line.setFocus();
    await key('Ctrl+Shift+Left');
    expect([text.plainText, line.selectedText]).to.deep.equal(['a\nb', 'one two']);
    line.cursorPosition = 0;
    await key('Ctrl+Shift+Right');
    expect(line.selectedText).to.equal('one two');
  });
});

describe('the focus ring', () => {
  it('is hidden by a click, and comes back with a key', async () => {
    const list = embed(new QListWidget());
    list.addItems(['a', 'b', 'c']);
    const hasRing = () => list.shadowRoot.activeElement.matches(':focus-visible');
    await click(list);
    const [afterClick, changes] = [hasRing(), emissions(QApplication.instance().focusChanged)];
    list.addEventListener('focusout', (event) => changes.push(event.type));
    await key('Down');
    expect([afterClick, hasRing(), changes.length]).to.deep.equal([false, true, 0]);
  });
});
