import { expect } from 'chai';
import {
  describeKeys,
  findConflicts,
  keysToMarkdown,
  QAction,
  QApplication,
  QKeyGuide,
  QKeySequence,
  QLabel,
  QLineEdit,
  QMainWindow,
  QPushButton,
  QShortcut,
  Qt,
  QTabWidget,
  QWidget,
} from 'cutelit';
import { key, sleep, type } from '../support/input.js';
import { afterTest, embed, Probe, usePlatform, warnings } from '../support/page.js';

const { WidgetShortcut, WidgetWithChildrenShortcut, ApplicationShortcut } = Qt.ShortcutContext;

class Player extends Probe {
  static keyBindings = [{ keys: 'P', description: 'Play | pause', command() {} }];
}

function editor() {
  const [window, pane] = [new QMainWindow(), new QWidget()];
  window.setCentralWidget(pane);
  const save = window.menuBar().addMenu('&File').addAction('&Save…', 'Ctrl+S');
  const [label, edit, player] = [new QLabel('&Name:', pane), new QLineEdit(pane), new Player(pane)];
  label.setBuddy(edit);
  const home = new QShortcut('Home', window);
  home.setWhatsThis('Go home');
  for (const letter of 'AB') new QShortcut(`Ctrl+J, ${letter}`, window).objectName = `jump${letter}`;
  embed(window);
  return { window, save, edit, player, home };
}

describe('describeKeys()', () => {
  it('lists every source of keys', () => {
    const { window, save } = editor();
    const lines = describeKeys(window).map(({ source, keys, description }) => `${source} ${keys} ${description}`);
    expect(lines).to.include.members([
      'action Ctrl+S Save',
      'mnemonic Alt+F File',
      'mnemonic S Save',
      'mnemonic Alt+N Name',
      'shortcut Home Go home',
      'built-in P Play | pause',
    ]);
    expect(describeKeys(window).find(({ keys }) => keys === 'Ctrl+S').owner).to.equal(save);
    expect(describeKeys(new QWidget())).to.deep.equal([]);
  });

  it('says who would get a key now', () => {
    const { window, edit, player, home } = editor();
    const takers = (text) =>
      describeKeys(window)
        .filter(({ keys, active }) => keys === text && active)
        .map(({ owner }) => owner);
    edit.setFocus();
    expect([...takers('Home'), ...takers('P')]).to.have.ordered.members([edit]);
    player.setFocus();
    expect([...takers('Home'), ...takers('P')]).to.have.ordered.members([home, player]);
  });

  it('exports as Markdown, with the text kept as text', () => {
    expect(keysToMarkdown(describeKeys(new Player())).split('\n').slice(0, 3)).to.deep.equal([
      '| Keys | Does | Owner | Source |',
      '| --- | --- | --- | --- |',
      '| P | Play \\| pause | Player | built-in |',
    ]);
  });
});

describe('the key guide', () => {
  const rows = (guide) =>
    [...guide.shadowRoot.querySelectorAll('[part=row]')].map((row) => row.textContent.replace(/\s+/g, ''));

  it("is searched, in the platform's notation", async () => {
    const guide = Object.assign(embed(new QKeyGuide()), { root: editor().window });
    guide.findChild(QLineEdit).setFocus();
    await type('save ctrl');
    expect(rows(guide)).to.deep.equal(['SaveCtrl+S']);
    usePlatform('macos');
    guide.repaint();
    expect(rows(guide)).to.deep.equal(['Save⌘S']);
  });

  it('shows what may follow a pending sequence', async () => {
    const { window, player } = editor();
    const guide = Object.assign(embed(new QKeyGuide()), { root: window });
    player.setFocus();
    await key('Ctrl+J');
    expect(rows(guide)).to.deep.equal(['jumpAA', 'jumpBB']);
    await key('Esc');
    await sleep();
    expect(rows(guide).length).to.be.above(10);
  });
});

describe('findConflicts()', () => {
  const found = (root, options) =>
    findConflicts(root, options).map(({ kind, keys, owners }) => [kind, keys, owners.length]);

  it('finds none in a sound window', () => expect(findConflicts(editor().window)).to.deep.equal([]));

  it('finds ambiguous keys, mnemonics in a menu and in a window among them', () => {
    const { window, edit } = editor();
    new QShortcut('Ctrl+S', edit, null, WidgetShortcut);
    new QPushButton('&New', window.centralWidget());
    window.menuBar().actions()[0].menu().addAction('&Send');
    expect(found(window)).to.have.deep.members([
      ['ambiguous', 'Ctrl+S', 2],
      ['ambiguous', 'Alt+N', 2],
      ['ambiguous', 'S', 2],
    ]);
  });

  it("finds a key that a tool window shares with its parent's", () => {
    const { window } = editor();
    const tool = new QWidget(window, Qt.WindowType.Tool);
    for (const owner of [window, tool, new QWidget(window, Qt.WindowType.Dialog)]) new QShortcut('F9', owner);
    expect(found(window)).to.deep.equal([['ambiguous', 'F9', 2]]);
  });

  it('finds a sequence that cannot be reached, unless the policy reaches it', () => {
    const { window } = editor();
    const short = new QShortcut('Ctrl+J', window);
    expect(found(window)).to.deep.equal([
      ['prefix', 'Ctrl+J, A', 2],
      ['prefix', 'Ctrl+J, B', 2],
    ]);
    expect(findConflicts(window)[0].owners[0]).to.equal(short);
    QApplication.instance().sequencePolicy = 'WaitForNextKey';
    afterTest(() => (QApplication.instance().sequencePolicy = null));
    expect(found(window)).to.deep.equal([]);
  });

  it('finds keys that the browser keeps, unless there is another', () => {
    const window = new QWidget();
    warnings();
    new QShortcut('Ctrl+T', window);
    window.addAction(Object.assign(new QAction('New', window), { shortcut: QKeySequence.StandardKey.New }));
    expect(found(window)).to.deep.equal([['reserved', 'Ctrl+T', 1]]);
  });

  it('finds a key that a widget takes first, unless the widget does the same with it', () => {
    const { window, save, edit } = editor();
    Object.assign(window, { windowTitle: 'Notes[*]' });
    Object.assign(edit, { accessibleName: 'Name', text: 'secret' });
    window.addAction('Kopieren').setShortcuts(QKeySequence.StandardKey.Copy);
    window.addAction('Cu&t', 'Ctrl+X');
    save.shortcut = 'Ctrl+Z';
    expect(findConflicts(window).map(({ kind, message }) => [kind, message])).to.deep.equal([
      ['overridden', 'Ctrl+Z of “Save” in “Notes” does not work in “Name” in “Notes”, which takes the key first'],
    ]);
  });

  it('knows which contexts never overlap', () => {
    const window = new QWidget();
    const [left, right, tabs, dialog] = [
      new QWidget(window),
      new QWidget(window),
      new QTabWidget(window),
      new QWidget(window, Qt.WindowType.Dialog),
    ];
    for (const pane of [left, right]) new QShortcut('F2', pane, null, WidgetWithChildrenShortcut);
    for (const title of 'AB') tabs.addTab(new QPushButton('&Go'), title);
    new QShortcut('F2', dialog);
    const disabled = Object.assign(new QShortcut('F2', new QWidget(left), null, WidgetShortcut), { enabled: false });
    expect([found(window), found(window, { includeDisabled: true })]).to.deep.equal([[], [['ambiguous', 'F2', 2]]]);
    Object.assign(disabled, { enabled: true, context: ApplicationShortcut });
    expect(found(window)).to.deep.equal([['ambiguous', 'F2', 4]]);
  });
});
