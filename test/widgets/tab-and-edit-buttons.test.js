import { expect } from 'chai';
import {
  QAction,
  QApplication,
  QContextMenuEvent,
  QIcon,
  QLabel,
  QLineEdit,
  QMenu,
  QPoint,
  QSize,
  QTabBar,
  QTabWidget,
  QToolButton,
  QWidgetAction,
} from 'cutelit';
import { click, key } from '../support/input.js';
import { embed, emissions } from '../support/page.js';

const { LeftSide, RightSide } = QTabBar.ButtonPosition;
const { LeadingPosition, TrailingPosition } = QLineEdit.ActionPosition;
const parts = (widget, name) => [...widget.shadowRoot.querySelectorAll(`[part~=${name}]`)];
const boxOf = (element) => element.getBoundingClientRect();

function barOf(type = QTabBar) {
  const bar = embed(Object.assign(new type(), { expanding: false }));
  for (const text of ['One', 'Two']) bar.addTab(text);
  return bar;
}

describe('the buttons of tabs', () => {
  it('lie beside the text, move with their tab, and are left out of its name', async () => {
    const bar = barOf();
    const [left, right] = [new QLabel('L'), new QToolButton()];
    bar.setTabButton(0, LeftSide, left);
    bar.setTabButton(0, RightSide, right);
    bar.moveTab(0, 1);
    await bar.updateComplete;
    const [tab, text] = [parts(bar, 'tab')[1], boxOf(parts(bar, 'text')[1])];
    expect(boxOf(left).left).to.be.within(boxOf(tab).left, text.left);
    expect(boxOf(right).left).to.be.within(text.right, boxOf(tab).right);
    expect([tab.ariaLabel, left.visible, left.parent() === bar]).to.deep.equal(['One', true, true]);
  });

  it('take the close button from one tab', async () => {
    const bar = Object.assign(barOf(), { tabsClosable: true });
    bar.addTab('Three');
    bar.setTabButton(0, RightSide, null);
    bar.tabButton(1, RightSide).resize(0, 0);
    await bar.updateComplete;
    expect(parts(bar, 'close-button').map((each) => each.offsetWidth)).to.deep.equal([0, 18]);
  });

  it('refuse what is no widget, and a late bar', () => {
    expect(() => barOf().setTabButton(0, LeftSide, 'x')).to.throw(/a widget or null/);
    const tabs = embed(new QTabWidget());
    tabs.addTab(new QLabel(), 'a');
    expect(() => tabs.setTabBar(new QTabBar())).to.throw(/before any tabs/);
  });

  it('have the sizes and colours that the program gives them', async () => {
    class Wide extends QTabBar {
      tabSizeHint(index) {
        return new QSize(super.tabSizeHint(index).width() + 40, 50);
      }
    }
    const [plain, wide] = [barOf(), barOf(Wide)];
    wide.setTabTextColor(1, 'red');
    await wide.updateComplete;
    expect([wide.tabRect(1).width(), wide.tabRect(1).height()]).to.deep.equal([plain.tabSizeHint(1).width() + 40, 50]);
    expect(getComputedStyle(parts(wide, 'text')[1]).color).to.equal('rgb(255, 0, 0)');
  });
});

describe('the side actions of a line edit', () => {
  const picture = new QIcon([['rect', { width: 24, height: 24 }]]);
  const add = (edit, text, position) => edit.addAction(new QAction(picture, text, edit), position);

  it('stand round the text, with the first outermost and the clear button innermost', async () => {
    const edit = embed(Object.assign(new QLineEdit('text'), { clearButtonEnabled: true }));
    ['a', 'b'].forEach((text) => add(edit, text, LeadingPosition));
    const [c, d] = ['c', 'd', 'e'].map((text) => add(edit, text, TrailingPosition));
    const order = async () => {
      await edit.updateComplete;
      const all = ['action', 'field', 'clear-button'].flatMap((name) => parts(edit, name));
      return all.sort((x, y) => boxOf(x).left - boxOf(y).left).map((each) => each.ariaLabel ?? each.part[0]);
    };
    expect(await order()).to.deep.equal(['a', 'b', 'field', 'clear-button', 'e', 'd', 'c']);
    c.visible = false;
    edit.removeAction(d);
    expect(await order()).to.deep.equal(['a', 'b', 'field', 'clear-button', 'e']);
  });

  it('are triggered by a click, which leaves the selection alone', async () => {
    const edit = embed(new QLineEdit('text'));
    const action = Object.assign(edit.addAction(picture, TrailingPosition), { checkable: true });
    const triggered = emissions(action.triggered);
    edit.setFocus();
    edit.selectAll();
    await edit.updateComplete;
    await click(parts(edit, 'action')[0]);
    action.enabled = false;
    await click(parts(edit, 'action')[0]);
    expect([triggered, edit.selectedText, edit.hasFocus()]).to.deep.equal([[[true]], 'text', true]);
  });

  it('open their menus, and show their widgets', async () => {
    const edit = embed(new QLineEdit());
    const [menu, holder, label] = [new QMenu(edit), new QWidgetAction(edit), new QLabel('kg')];
    menu.addAction('x');
    add(edit, 'More', LeadingPosition).setMenu(menu);
    holder.setDefaultWidget(label);
    edit.addAction(holder, TrailingPosition);
    await edit.updateComplete;
    expect(boxOf(label).left).to.be.within(boxOf(parts(edit, 'field')[0]).right - 1, boxOf(edit).right - 8);
    await click(parts(edit, 'action')[0]);
    expect(menu.visible).to.equal(true);
    menu.hide();
  });

  it('are in the menu that the keyboard opens', async () => {
    const edit = embed(new QLineEdit());
    const triggered = emissions(add(edit, 'Search', TrailingPosition).triggered);
    (await edit.createStandardContextMenu()).deleteLater();
    edit.setFocus();
    // Firefox's driver has no Menu key.
    QApplication.sendEvent(edit, new QContextMenuEvent(QContextMenuEvent.Reason.Keyboard, new QPoint(5, 5)));
    while (!QApplication.activePopupWidget()) await new Promise(requestAnimationFrame);
    expect(QApplication.activePopupWidget().actions().at(-1).text).to.equal('Search');
    await key('Up');
    await key('Return');
    expect(triggered).to.have.length(1);
  });

  it('move the text, as its margins do', () => {
    const edit = embed(new QLineEdit('text'));
    edit.cursorPosition = 2;
    const before = edit.cursorRect().x();
    edit.setTextMargins(30, 0, 0, 0);
    add(edit, 'a', LeadingPosition);
    expect(edit.cursorRect().x() - before).to.equal(54);
    expect(edit.cursorPositionAt(new QPoint(before + 59, 5))).to.equal(2);
    expect(() => edit.addAction(picture, 2)).to.throw(/LeadingPosition or TrailingPosition/);
  });
});
