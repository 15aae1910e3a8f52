import { expect } from 'chai';
import { QApplication, QKeySequence, QMenu, QMenuBar, QPoint, Qt, QToolTip, QWhatsThis } from 'cutelit';
import 'cutelit/elements';
import { click, isChromium, key, move, sleep, tap } from '../support/input.js';
import { embed, emissions, mount, owned, Probe, usePlatform } from '../support/page.js';

const WINDOW = `
  <qt-main-window>
    <qt-menu-bar>
      <qt-menu id="file" title="&File">
        <qt-action id="open" shortcut="Ctrl+O" whats-this="Opens <b>a file</b>">&Open</qt-action>
        <qt-menu id="recent" title="&Recent"><qt-action id="notes">&Notes</qt-action></qt-menu>
        <qt-action separator></qt-action>
        <qt-action checkable checked>&Wrap</qt-action>
        <qt-action checkable group="g" disabled>&Left</qt-action>
      </qt-menu>
      <qt-menu id="edit" title="&Edit"><qt-action>&Copy</qt-action></qt-menu>
    </qt-menu-bar>
    <textarea aria-label="Text"></textarea>
  </qt-main-window>`;

const items = (view) => [...view.shadowRoot.querySelectorAll('[role^=menuitem]')];
const box = (element) => element.getBoundingClientRect();
const tip = (role) =>
  [...document.body.children]
    .map((each) => each.shadowRoot?.querySelector(`[role=${role}]:popover-open`))
    .find(Boolean);

async function until(condition) {
  while (!condition()) await sleep(10);
  return condition();
}

function focusedText() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element.role?.startsWith('menuitem') ? element.textContent.trim().split(/\s/)[0] : element.localName;
}

async function mountWindow(around = 'div') {
  const find = await mount(`<${around}>${WINDOW}</div>`);
  await click(find('textarea'));
  return find;
}

describe('menus in a page', () => {
  it('lead the DOM focus through their items, and give it back to a native field', async () => {
    const find = await mountWindow();
    const triggered = emissions(find('#notes').triggered);
    const trail = [];
    for (const name of ['Alt', 'Down', 'Down', 'Right', 'Left', 'Esc', 'Esc', 'Alt+F', 'R', 'N', 'X']) {
      await key(name);
      trail.push(focusedText());
    }
    expect(trail.join(' ')).to.equal('File Open Recent Notes Recent File textarea Open Notes textarea textarea');
    expect([triggered.length, find('textarea').value]).to.deep.equal([1, 'x']);
  });

  it('have the roles and states of ARIA menus', async () => {
    const find = await mountWindow();
    await key('Alt+F');
    const states = items(find('#file')).map((each) =>
      [each.role, each.ariaChecked, each.ariaHasPopup, each.ariaDisabled].filter(Boolean).join(' '),
    );
    expect(states).to.deep.equal(['menuitem', 'menuitem menu', 'menuitemcheckbox true', 'menuitemradio false true']);
    expect([find('#file').role, find('#file').ariaLabel, items(find('#file'))[0].ariaKeyShortcuts]).to.deep.equal([
      'menu',
      'File',
      'Control+O',
    ]);
    expect(items(find('qt-menu-bar')).map((each) => each.ariaExpanded)).to.deep.equal(['true', 'false']);
    const { default: axe } = await import('axe-core');
    const { violations } = await axe.run(find(), { rules: { region: { enabled: false } } });
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.deep.equal([]);
  });

  it('work by touch', async function () {
    if (!isChromium) this.skip();
    const find = await mountWindow();
    const triggered = emissions(find('#notes').triggered);
    const choose = (item, done) => tap(item).then(() => until(done));
    await choose(items(find('qt-menu-bar'))[1], () => find('#edit').visible);
    await choose(items(find('qt-menu-bar'))[0], () => find('#file').visible);
    await choose(items(find('#file'))[1], () => find('#recent').visible);
    await choose(items(find('#recent'))[0], () => triggered.length);
    expect(QApplication.activePopupWidget()).to.be.null;
  });

  it('mirror their keys and their place from right to left', async () => {
    const find = await mountWindow('div dir="rtl"');
    await key('Alt+F Down Left');
    expect(box(find('#file')).right).to.be.closeTo(box(items(find('qt-menu-bar'))[0]).right, 1);
    expect(box(find('#recent')).right).to.be.closeTo(box(find('#file')).left, 8);
    await key('Right Down Left');
    expect(QApplication.activePopupWidget()).to.equal(find('#edit'));
  });

  it('are reached with F10 on macOS, and go by first letters there', async () => {
    usePlatform('macos');
    const bar = embed(new QMenuBar());
    const menu = bar.addMenu('&File');
    menu.addAction('&Open');
    const triggered = emissions(menu.addAction('E&xit').triggered);
    await key('Alt');
    expect(bar.activeAction()).to.be.null;
    await key('F10 Down E Space');
    expect(triggered).to.have.length(1);
  });
});

describe('a popup menu', () => {
  const filled = (count) => {
    const menu = owned(new QMenu());
    for (let index = 0; index < count; index++) menu.addAction(`Item ${index}`);
    return menu;
  };
  const isOnScreen = (element) => {
    const { left, top, right, bottom } = box(element);
    return left >= 0 && top >= 0 && right <= innerWidth + 0.5 && bottom <= innerHeight + 0.5;
  };

  it('stays on the screen, and so do its submenus', async () => {
    const menu = filled(3);
    const inner = menu.addMenu('&More');
    for (const text of 'abcdef') inner.addAction(text);
    for (const [x, y] of [
      [-50, -50],
      [innerWidth - 2, 5],
      [5, innerHeight - 2],
      [innerWidth + 99, innerHeight + 99],
    ]) {
      menu.popup(new QPoint(x, y));
      await key('M');
      expect([inner.visible, isOnScreen(menu), isOnScreen(inner)], `${x}, ${y}`).to.deep.equal([true, true, true]);
      menu.close();
    }
  });

  it('scrolls when it is taller than the screen', async () => {
    const menu = filled(300);
    menu.popup(new QPoint(10, 200));
    await key('End');
    expect([menu.activeAction().text, isOnScreen(menu), isOnScreen(items(menu).at(-1))]).to.deep.equal([
      'Item 299',
      true,
      true,
    ]);
  });

  it('resolves exec() with the choice, or with null', async () => {
    const menu = filled(2);
    const results = [menu.exec(new QPoint(10, 10))];
    await key('Up Return');
    results.push(menu.exec(new QPoint(10, 10)));
    await key('Esc');
    results.push(menu.exec(new QPoint(10, 10)));
    menu.deleteLater();
    const last = menu.actions()[1];
    expect(await Promise.all(results)).to.have.ordered.members([last, null, null]);
  });

  it('shows text as text, keys that reach a tab, and no spare separators', () => {
    const menu = owned(new QMenu());
    menu.addSeparator();
    menu.addAction('<b>New</b>', QKeySequence.StandardKey.New);
    menu.addSeparator();
    menu.addSeparator();
    menu.addAction('Zoom\tWheel');
    menu.addSeparator();
    menu.popup(new QPoint(10, 10));
    expect(items(menu).map((each) => each.textContent.trim().replace(/\s+/g, ' '))).to.deep.equal([
      '<b>New</b> Ctrl+Alt+N',
      'Zoom Wheel',
    ]);
    expect(menu.shadowRoot.querySelectorAll('[role=separator]')).to.have.length(1);
  });

  it("opens for the right button with a widget's actions, and is destroyed afterwards", async () => {
    const probe = embed(new Probe());
    const triggered = emissions(probe.addAction('Rename').triggered);
    probe.contextMenuPolicy = Qt.ContextMenuPolicy.ActionsContextMenu;
    await click(probe, 'right');
    const menu = await until(QApplication.activePopupWidget);
    expect(triggered).to.be.empty;
    await click(items(menu)[0]);
    QApplication.processEvents();
    expect([triggered.length, probe.findChild(QMenu)]).to.deep.equal([1, null]);
  });

  it("drops from a split tool button's arrow", async () => {
    const find = await mount(
      `<qt-tool-button text="Run" popup-mode="MenuButtonPopup"><qt-menu><qt-action>Debug</qt-action></qt-menu></qt-tool-button>`,
    );
    const button = find('qt-tool-button');
    const [clicked, triggered] = [emissions(button.clicked), emissions(button.triggered)];
    await click(button.shadowRoot.querySelector('[part=menu-arrow]'));
    expect([button.ariaExpanded, Math.round(box(find('qt-menu')).top - box(button).bottom)]).to.deep.equal(['true', 0]);
    await click(items(find('qt-menu'))[0]);
    expect([clicked.length, triggered.length, button.down]).to.deep.equal([0, 1, false]);
    await click(button.shadowRoot.querySelector('[part=text]'));
    expect(clicked).to.have.length(1);
  });
});

describe('help', () => {
  afterEach(() => {
    QWhatsThis.leaveWhatsThisMode();
    QWhatsThis.hideText();
    QToolTip.hideText();
  });

  it("shows in What's This mode in place of a shortcut, a menu item or a click", async () => {
    const find = await mountWindow();
    const button = embed(Object.assign(document.createElement('qt-push-button'), { text: 'Go', whatsThis: 'Goes' }));
    const fired = emissions(find('#open').triggered);
    button.addEventListener('click', () => fired.push('click'));
    const shown = [];
    for (const ask of [() => key('Ctrl+O'), () => key('Alt+F O'), () => click(button)]) {
      QWhatsThis.hideText();
      QWhatsThis.enterWhatsThisMode();
      await ask();
      shown.push((await until(() => tip('alert'))).innerHTML);
    }
    expect([shown, fired]).to.deep.equal([['Opens <b>a file</b>', 'Opens <b>a file</b>', 'Goes'], []]);
    await key('Shift');
    expect(tip('alert')).to.be.undefined;
  });

  it('shows for Shift+F1 on a widget', async () => {
    const probe = embed(Object.assign(new Probe(), { whatsThis: 'A probe' }));
    probe.setFocus();
    await key('Shift+F1');
    expect((await until(() => tip('alert'))).textContent).to.equal('A probe');
  });

  it('sanitises a rich tool tip, and leaves plain text alone', async () => {
    const probe = embed(Object.assign(new Probe(), { toolTip: '<b onclick="x()">Bold</b><script>x()</script>' }));
    await move(probe);
    expect((await until(() => tip('tooltip'))).innerHTML).to.equal('<b>Bold</b>');
    QToolTip.showText(new QPoint(5, 5), 'a < b & c');
    expect(tip('tooltip').textContent).to.equal('a < b & c');
  });
});
