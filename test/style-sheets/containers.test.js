import { expect } from 'chai';
import {
  QAction,
  QCalendarWidget,
  QDockWidget,
  QLabel,
  QMainWindow,
  QMenu,
  QPoint,
  QSplitter,
  QTabBar,
  QTabWidget,
  QToolBox,
  Qt,
  QWidget,
} from 'cutelit';
import { nextFrame } from '../support/clock.js';
import { click, key, move, park } from '../support/input.js';
import { warnings } from '../support/page.js';
import { all, colorsOf, rectOf, show } from './showing.js';
import { BLUE, boxOf, GREEN, NONE, partOf, RED, restyle, styleOf } from './support.js';

function tabWidget(count = 3) {
  const tabs = new QTabWidget();
  for (let index = 0; index < count; index++) tabs.addTab(new QWidget(), `Tab ${index}`);
  return tabs;
}

describe('style sheets on tabs', () => {
  beforeEach(park);

  it('gives tabs the colour of a rule for all widgets', async () => {
    const tabs = await show(tabWidget(), 'QWidget { background: black; color: white }');
    expect(colorsOf(tabs.tabBar(), 'tab')).to.eql(Array(3).fill('rgb(255, 255, 255)'));
  });

  it('knows the four positions', async () => {
    const seen = warnings();
    const tabs = await show(
      tabWidget(1),
      `QTabBar::tab:top { color: red } QTabBar::tab:bottom { color: green }
       QTabBar::tab:left { color: blue } QTabBar::tab:right { color: transparent }`,
    );
    const colors = [];
    for (const position of [0, 1, 2, 3]) {
      tabs.tabPosition = position;
      await nextFrame();
      colors.push(...colorsOf(tabs.tabBar(), 'tab'));
    }
    expect(colors).to.eql([RED, GREEN, BLUE, NONE]);
    expect(seen).to.eql([]);
  });

  it("knows a tab's place in the row and beside the current one", async () => {
    const tabs = await show(
      tabWidget(),
      `QTabBar::tab:first { color: red } QTabBar::tab:middle { color: green } QTabBar::tab:last { color: blue }
       QTabBar::tab:only-one { color: transparent }
       QTabBar::tab:next-selected { background: red } QTabBar::tab:previous-selected { background: blue }`,
    );
    const bar = tabs.tabBar();
    await click(all(bar, 'tab')[1]);
    await park();
    expect(colorsOf(bar, 'tab')).to.eql([RED, GREEN, BLUE]);
    expect(colorsOf(bar, 'tab', 'backgroundColor')).to.eql([RED, NONE, BLUE]);
    tabs.removeTab(2);
    tabs.removeTab(1);
    await nextFrame();
    expect(colorsOf(bar, 'tab')).to.eql([NONE]);
  });

  it('drops our mark and padding from a tab with a border', async () => {
    const bar = (await show(tabWidget(), 'QTabBar::tab { border: 1px solid red; padding: 3px }')).tabBar();
    expect(styleOf(bar, 'tab').boxShadow).to.equal('none');
    expect(rectOf(partOf(bar, 'tab')).width - rectOf(partOf(bar, 'text')).width).to.be.closeTo(8, 0.1);
  });

  it('moves the top of an absolute pane by its offset', async () => {
    const tabs = await show(tabWidget(), 'QTabWidget { font-size: 20px } QTabWidget::pane { border: 1px solid }');
    const [, top, , height] = boxOf(tabs, 'pane');
    const line = parseFloat(styleOf(tabs).lineHeight);
    await restyle(tabs, `${tabs.styleSheet} QTabWidget::pane { position: absolute; top: -0.5em }`);
    expect(boxOf(tabs, 'pane')[1]).to.be.closeTo(top - line / 2, 1);
    expect(boxOf(tabs, 'pane')[3]).to.be.closeTo(height + line / 2, 1);
  });

  it('aligns and moves the tab bar', async () => {
    const tabs = await show(tabWidget(), 'QTabWidget::tab-bar { alignment: center }');
    const [left, , width] = boxOf(tabs, 'tab-bar');
    expect(left + width / 2).to.be.closeTo(200, 1);
    await restyle(tabs, 'QTabWidget::tab-bar { left: 15px }');
    expect(boxOf(tabs, 'tab-bar')[0]).to.equal(15);
  });

  it('puts the close button on the left, where it still closes', async () => {
    const tabs = Object.assign(tabWidget(), { tabsClosable: true });
    const closed = [];
    tabs.tabCloseRequested.connect((index) => closed.push(index));
    const bar = (await show(tabs, 'QTabBar::close-button { subcontrol-position: left }')).tabBar();
    expect(boxOf(bar, 'close-button')[0]).to.be.below(boxOf(bar, 'text')[0]);
    await click(all(bar, 'close-button')[1]);
    expect(closed).to.eql([1]);
  });

  it('scrolls restyled tabs with buttons, which come and go with the need', async () => {
    const bar = new QTabBar();
    for (let index = 0; index < 8; index++) bar.addTab(`Tab ${index}`);
    await show(
      bar,
      `QTabBar::tab { border: none; width: 60px } QTabBar::scroller { width: 40px } QTabBar QToolButton { background: red }
       QTabBar::tear { background: blue }`,
      200,
      30,
    );
    await nextFrame();
    const [back, forward] = all(bar, 'scroller');
    expect([rectOf(back).width, getComputedStyle(forward).backgroundColor]).to.eql([20, RED]);
    await click(forward);
    expect([bar.tabRect(0).x(), bar.currentIndex]).to.eql([-20, 0]);
    await nextFrame();
    expect(rectOf(bar.shadowRoot.querySelector('.tear')).width).to.equal(4);
    await click(back);
    expect(bar.tabRect(0).x()).to.equal(0);
    while (bar.count > 3) bar.removeTab(3);
    for (let frames = 0; frames < 3; frames++) await nextFrame();
    expect(rectOf(back).width).to.equal(0);
  });
});

describe('style sheets on menus', () => {
  async function open(sheet) {
    const parent = await show(new QWidget(), sheet);
    const menu = new QMenu(parent);
    Object.assign(menu.addAction('Wrap'), { checkable: true, checked: true });
    menu.addSeparator();
    menu.addMenu('More').addAction('Inside');
    menu.popup(new QPoint(60, 60));
    await nextFrame();
    return menu;
  }
  beforeEach(park);

  it('follows the keys with the rule for the selected item', async () => {
    const menu = await open('QMenu::item { background: green } QMenu::item:selected { background: red }');
    await key('Down');
    expect(colorsOf(menu, 'item', 'backgroundColor')).to.eql([RED, GREEN]);
    await key('Down');
    expect(colorsOf(menu, 'item', 'backgroundColor')).to.eql([GREEN, RED]);
  });

  it('keeps a highlight where the sheet has none', async () => {
    const menu = await open('QMenu { selection-background-color: blue } QMenu::item { background: green }');
    await key('Down');
    expect(colorsOf(menu, 'item', 'backgroundColor')).to.eql([BLUE, GREEN]);
  });

  it("draws the indicator, separator and arrow in an item's padding", async () => {
    const menu = await open(`QMenu::item { padding: 4px 30px }
      QMenu::indicator:non-exclusive:checked { background: red; width: 10px; height: 10px }
      QMenu::right-arrow { background: blue; width: 8px; height: 8px }
      QMenu::separator { background: green; height: 3px; margin: 0 10px }`);
    const [first, second] = all(menu, 'item');
    const [mark, arrow] = [first.firstElementChild, second.lastElementChild];
    expect([mark, arrow].map((each) => [rectOf(each).width, getComputedStyle(each).backgroundColor])).to.eql([
      [10, RED],
      [8, BLUE],
    ]);
    expect([mark, arrow].map((each) => rectOf(each.querySelector('svg')).width)).to.eql([0, 0]);
    expect(rectOf(mark).right).to.be.below(rectOf(first).left + 30);
    expect(rectOf(arrow).left).to.be.above(rectOf(second).right - 30);
    expect(boxOf(menu, 'separator').slice(2)).to.eql([Math.round(rectOf(first).width) - 20, 3]);
  });

  it("marks a menu bar's item as selected and then as pressed", async () => {
    const window = new QMainWindow();
    window.menuBar().addMenu('File').addAction('Open');
    await show(window, 'QMenuBar::item:selected { background: green } QMenuBar::item:pressed { background: red }');
    const bar = window.menuBar();
    await move(partOf(bar, 'item'));
    await nextFrame();
    expect(styleOf(bar, 'item').backgroundColor).to.equal(GREEN);
    await click(partOf(bar, 'item'));
    expect(styleOf(bar, 'item').backgroundColor).to.equal(RED);
  });
});

describe('style sheets on a main window', () => {
  function docked() {
    const [window, dock] = [new QMainWindow(), new QDockWidget('Tools')];
    dock.setWidget(new QLabel('Contents of the dock'));
    window.setCentralWidget(new QWidget());
    window.addDockWidget(Qt.DockWidgetArea.LeftDockWidgetArea, dock);
    return [window, dock];
  }

  it('paints a line of tool bars to its end, and sizes handles and separators', async () => {
    const window = new QMainWindow();
    const bars = ['One', 'Two'].map((title) => window.addToolBar(title));
    for (const bar of bars) bar.addActions([new QAction('A', bar), bar.addSeparator()]);
    await show(
      window,
      `QToolBar:top { background: green } QToolBar:last { background: red }
       QToolBar::handle:horizontal { width: 16px; background: blue } QToolBar::separator { width: 3px; background: blue }`,
    );
    expect(bars.map((bar) => styleOf(bar).backgroundColor)).to.eql([GREEN, RED]);
    expect(rectOf(bars[1]).right).to.be.closeTo(rectOf(window).right, 1);
    expect(['handle', 'separator'].map((name) => boxOf(bars[0], name)[2])).to.eql([16, 3]);
  });

  it("paints a dock's title bar and places its buttons, which still work", async () => {
    const [window, dock] = docked();
    await show(
      window,
      `QDockWidget { color: blue } QDockWidget::title { background: red; padding-left: 30px }
       QDockWidget::close-button { subcontrol-position: left; width: 14px; height: 14px }`,
    );
    expect(getComputedStyle(partOf(dock, 'title').parentElement).backgroundColor).to.equal(RED);
    expect(styleOf(dock, 'title').color).to.equal(BLUE);
    expect([boxOf(dock, 'close-button')[0], boxOf(dock, 'title')[0]]).to.eql([0, 30]);
    await click(partOf(dock, 'close-button'));
    expect(dock.isHidden()).to.equal(true);
  });

  it('gives the separator its width', async () => {
    const [window, dock] = docked();
    await show(window, 'QMainWindow::separator { background: red; width: 11px; height: 11px }');
    expect(styleOf(window, 'separator').backgroundColor).to.equal(RED);
    expect(rectOf(window.centralWidget()).left - rectOf(dock).right).to.be.closeTo(11, 0.1);
  });
});

describe('style sheets on other containers', () => {
  it("sets a splitter's handle width, unless the program has", async () => {
    const splitter = new QSplitter();
    for (const text of 'AB') splitter.addWidget(new QLabel(text));
    await show(splitter, 'QSplitter::handle:horizontal { width: 9px; background: red }');
    expect([splitter.handle(1).width, styleOf(splitter.handle(1)).backgroundColor]).to.eql([9, RED]);
    await restyle(splitter, '');
    expect(splitter.handleWidth).to.equal(4);
    splitter.handleWidth = 2;
    await restyle(splitter, 'QSplitter::handle { width: 9px }');
    expect(splitter.handleWidth).to.equal(2);
  });

  it("paints a tool box's tabs", async () => {
    const box = new QToolBox();
    for (const text of 'AB') box.addItem(new QLabel(text), text);
    await show(box, 'QToolBox::tab { background: green } QToolBox::tab:selected { background: red }');
    await click(all(box, 'button')[1]);
    expect(colorsOf(box, 'button', 'backgroundColor')).to.eql([GREEN, RED]);
  });

  it("gives a calendar's parts the rules for Qt's inner widgets", async () => {
    const calendar = await show(
      new QCalendarWidget(),
      `QWidget#qt_calendar_navigationbar { background: green } QCalendarWidget QToolButton { color: red }
       #qt_calendar_nextmonth { color: blue } QCalendarWidget QAbstractItemView { selection-background-color: red }
       QDialog QToolButton { color: green }`,
    );
    expect(styleOf(calendar, 'navigation-bar').backgroundColor).to.equal(GREEN);
    expect(['month-button', 'next-button'].map((name) => styleOf(calendar, name).color)).to.eql([RED, BLUE]);
    expect(getComputedStyle(calendar.shadowRoot.querySelector('[aria-selected=true]')).backgroundColor).to.equal(RED);
  });
});
