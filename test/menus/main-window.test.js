import { expect } from 'chai';
import { QLabel, QMainWindow, QShortcut, QSize, Qt } from 'cutelit';
import 'cutelit/elements';
import { click, key, sleep } from '../support/input.js';
import { embed, emissions, mount, owned, Probe } from '../support/page.js';

const box = (element) => element.getBoundingClientRect();
const isSeen = (element) => element.checkVisibility({ visibilityProperty: true });

async function until(condition) {
  while (!condition()) await sleep(10);
}

describe('QMainWindow', () => {
  it('places its children from HTML by their kinds, and gives the rest to the central one', async () => {
    const find = await mount(`<qt-main-window size="500 300">
      <qt-status-bar></qt-status-bar>
      <qt-widget></qt-widget>
      <qt-tool-bar id="side" area="left"><qt-action>A</qt-action></qt-tool-bar>
      <qt-tool-bar id="one"><qt-action>B</qt-action></qt-tool-bar>
      <qt-tool-bar id="two" break><qt-action>C</qt-action></qt-tool-bar>
      <qt-menu-bar><qt-menu title="File"></qt-menu></qt-menu-bar>
    </qt-main-window>`);
    const window = find('qt-main-window');
    expect([window.centralWidget(), window.menuBar(), window.statusBar()]).to.have.ordered.members(
      ['qt-widget', 'qt-menu-bar', 'qt-status-bar'].map(find),
    );
    const column = ['qt-menu-bar', '#one', '#two', 'qt-widget', 'qt-status-bar'].map((each) => box(find(each)));
    column.forEach(({ top }, index) => expect(top).to.be.closeTo(column[index - 1]?.bottom ?? box(window).top, 0.5));
    expect(column[0].height).to.be.below(36);
    expect(column.at(-1).bottom).to.be.closeTo(box(window).top + 300, 0.5);
    expect(column[3].left).to.be.closeTo(box(find('#side')).right, 0.5);
    expect([window.isWindow(), find('#side').orientation]).to.deep.equal([true, Qt.Orientation.Vertical]);
  });

  it('keeps the shortcuts of two embedded windows apart', async () => {
    const windows = [embed(new QMainWindow()), embed(new QMainWindow())];
    const seen = windows.map((window) =>
      emissions(window.menuBar().addMenu('&File').addAction('Save', 'F2').triggered),
    );
    for (const window of windows) window.setCentralWidget(new Probe());
    await click(windows[1].centralWidget());
    await key('F2 Alt');
    expect([seen.map((each) => each.length), windows.map((each) => each.menuBar().hasFocus())]).to.deep.equal([
      [0, 1],
      [false, true],
    ]);
  });

  it('passes its look on to the tool bars that have none of their own', () => {
    const window = owned(new QMainWindow());
    const bars = [window.addToolBar('A'), window.addToolBar('B')];
    const buttons = bars.map((bar) => bar.widgetForAction(bar.addAction('X')));
    bars[1].iconSize = new QSize(12);
    window.iconSize = new QSize(32);
    expect(buttons.map((each) => each.iconSize.width())).to.deep.equal([32, 12]);
  });

  it("offers its tool bars in the bars' context menu", async () => {
    const window = embed(new QMainWindow());
    const bar = window.addToolBar('Edit');
    window.menuBar().addMenu('File');
    await click(window.menuBar(), 'right');
    await key('Down Return');
    expect(bar.visible).to.be.false;
  });
});

describe('QToolBar', () => {
  it('keeps widgets and plain elements from HTML in order among its actions', async () => {
    const find = await mount(
      '<qt-tool-bar><qt-action>A</qt-action><qt-line-edit></qt-line-edit><qt-action>B</qt-action><input></qt-tool-bar>',
    );
    const bar = find('qt-tool-bar');
    const [a, field, b] = bar.actions().map((each) => bar.widgetForAction(each));
    const lefts = [a, field, b, find('input')].map((each) => box(each).left);
    expect(lefts).to.deep.equal([...new Set(lefts)].sort((x, y) => x - y));
    expect(field).to.equal(find('qt-line-edit'));
    field.remove();
    await sleep();
    expect(bar.actions()).to.have.length(3);
  });

  it('shows what does not fit on request, until there is room', async () => {
    const window = embed(new QMainWindow());
    window.resize(200, 300);
    const bar = window.addToolBar('Many');
    for (let index = 0; index < 8; index++) bar.addAction(`Item ${index}`);
    const last = bar.widgetForAction(bar.actions().at(-1));
    const more = bar.childObjects().find((each) => each.objectName === 'qt_toolbar_ext_button');
    const triggered = emissions(bar.actionTriggered);
    await until(() => more.visible);
    expect([isSeen(last), box(bar).width, more.focusPolicy]).to.deep.equal([false, 200, 0]);
    await click(more);
    await click(last);
    expect([triggered.length, box(last).right < box(window).right]).to.deep.equal([1, true]);
    window.resize(760, 300);
    await until(() => !more.visible);
    expect([isSeen(last), box(bar).height < 45]).to.deep.equal([true, true]);
  });
});

describe('QStatusBar', () => {
  it('shows a pending sequence, and then its message again', async () => {
    const window = embed(new QMainWindow());
    const bar = window.statusBar();
    const shown = () => bar.shadowRoot.querySelector('[role=status]').textContent;
    window.setCentralWidget(new Probe());
    new QShortcut('Ctrl+K, Ctrl+C', window);
    bar.showMessage('Ready');
    await click(window.centralWidget());
    await key('Ctrl+K');
    expect(shown()).to.equal('Ctrl+K was pressed. Waiting for the next key…');
    await key('Ctrl+C');
    expect(shown()).to.equal('Ready');
  });

  it('brings back only the widgets that a message covered', () => {
    const bar = embed(new QMainWindow()).statusBar();
    const labels = [new QLabel('a'), new QLabel('b')];
    for (const label of labels) bar.addWidget(label);
    labels[1].hide();
    bar.showMessage('Busy');
    bar.clearMessage();
    expect(labels.map((each) => each.visible)).to.deep.equal([true, false]);
  });
});
