// The widgets that run under every condition. A row is markup without its end tag, then what a user does
// with it, then what code gives it first. A row with only markup is checked for its look.
import { expect } from 'chai';
import { nextFrame, standInClock } from '../support/clock.js';
import { click, type } from '../support/input.js';
import { afterTest } from '../support/page.js';
import { findAll, part } from './host.js';

const WORDS = Array.from({ length: 12 }, (_, index) => `item ${index}`);
const ACTIONS = '<qt-action>One</qt-action><qt-action checkable>Two</qt-action>';
const VIEW = 'style="height: 130px"';

const withText = (root, selector, text) => findAll(root, selector).find((each) => each.textContent.trim() === text);
const addItems = (widget) => widget.addItems(WORDS);

function addModel(view, { QStandardItem, QStandardItemModel }) {
  const model = new QStandardItemModel(view);
  for (const word of WORDS) model.appendRow([new QStandardItem(word), new QStandardItem('x')]);
  view.setModel(model);
}

function addCells(table, { QTableWidgetItem }) {
  Object.assign(table, { rowCount: 3, columnCount: 2 }).setItem(2, 0, new QTableWidgetItem(WORDS[2]));
}

const addTreeItems = (tree, { QTreeWidgetItem }) => WORDS.forEach((word) => new QTreeWidgetItem(tree, [word]));
const addCompleter = (edit, { QCompleter }) => edit.setCompleter(new QCompleter(WORDS, edit));

/** Clicks the widget, or a part of it, after which a property has a value. */
const clicks = (name, property, value, index) => async (widget, host) => {
  await host.click(name ? part(widget, name, index) : widget);
  expect(widget[property]).to.equal(value);
};

const checks = clicks('indicator', 'checked', true);

/** A button that is held steps again, so the clock stops at the press. */
function stepsUp(spinBox, host) {
  const stopClock = () => afterTest(standInClock(host.window).uninstall);
  spinBox.addEventListener('pointerdown', stopClock, { capture: true, once: true });
  return clicks('up-button', 'value', 1)(spinBox, host);
}

async function types(widget, host) {
  await host.click(widget);
  await type('a');
  expect(widget.toPlainText()).to.equal('a');
}

async function picksRow(view, host) {
  await host.click(withText(view, '[part~=item]', WORDS[2]), 0.5, 0.8);
  expect(view.currentIndex().row()).to.equal(2);
}

async function movesSubWindow(area, host) {
  const [window] = area.subWindowList();
  const before = window.x;
  await host.dragBy(host.pointOf(part(window, 'title')), 20);
  expect(Math.abs(window.x - before)).to.be.closeTo(20, 2);
}

async function resizesColumn(view, host) {
  const [header, section] = [view.horizontalHeader(), part(view.horizontalHeader(), 'section')];
  const before = header.sectionSize(0);
  await host.dragBy(host.pointOf(section, 0.99), 40);
  expect(header.sectionSize(0)).to.be.closeTo(before + 40, 2);
}

async function slides(slider, host) {
  await host.drag(host.pointOf(part(slider, 'handle')), host.pointOf(slider));
  expect(slider.value).to.be.closeTo(50, 2);
}

async function turns(dial, host) {
  await host.click(dial, 0.5, 0.2);
  expect(dial.value).to.be.closeTo(50, 2);
}

function addScene(view, { QGraphicsItem, QGraphicsScene }) {
  view.setScene(new QGraphicsScene(-50, -40, 100, 80));
  view.scene().addRect(-10, -10, 20, 20).setFlag(QGraphicsItem.GraphicsItemFlag.ItemIsMovable);
}

async function dragsItem(view, host) {
  await host.dragBy(host.pointOf(view), 30);
  expect(view.items()[0].x()).to.be.closeTo(host.isMirrored ? -30 : 30, 2);
}

async function splits(splitter, host) {
  const [before] = splitter.sizes();
  await host.dragBy(host.pointOf(splitter.handle(1)), 40);
  expect(splitter.sizes()[0]).to.be.closeTo(before + 40, 2);
}

async function choosesFrom(list, widget, host) {
  await host.expectBy(list, widget);
  await host.click(withText(list, '[part~=item]', WORDS[5]), 0.5, 0.8);
  expect([list.visible, widget.currentText ?? widget.text]).to.deep.equal([false, WORDS[5]]);
}

async function dropsList(box, host) {
  await host.click(box);
  await choosesFrom(box.view(), box, host);
}

async function completes(edit, host) {
  await host.click(edit);
  await type('i');
  await choosesFrom(edit.completer().popup(), edit, host);
}

const dropsMenu = (name) => async (widget, host) => {
  const [anchor, menu] = [name ? part(widget, name) : widget, widget.querySelector('qt-menu')];
  await host.click(anchor);
  await host.expectBy(menu, anchor);
  await host.click(part(menu, 'item', 1));
  expect([menu.visible, menu.actions()[1].checked]).to.deep.equal([false, true]);
};

/** An element of no size in the middle of a widget. */
function middleOf(widget) {
  const getBoundingClientRect = () => {
    const { x, y, width, height } = widget.getBoundingClientRect();
    return new DOMRect(x + width / 2, y + height / 2);
  };
  return { getBoundingClientRect };
}

async function opensContextMenu(widget, host) {
  const menu = new host.cutelit.QMenu(widget);
  menu.addMenu('More').addAction('Inner');
  widget.customContextMenuRequested.connect((position) => menu.popup(widget.mapToGlobal(position)));
  await click(host.pointOf(widget), 'right');
  await host.expectBy(menu, middleOf(widget));
  await host.click(part(menu, 'item'));
  const [outer, inner] = [menu, menu.actions()[0].menu()].map((each) => part(each, 'item').getBoundingClientRect());
  expect(inner.top).to.be.closeTo(outer.top, 3);
  host.expectOnScreen(menu.actions()[0].menu());
  menu.hide();
}

async function showsToolTip(widget, host) {
  host.cutelit.QToolTip.showText(widget.mapToGlobal(widget.rect.center()), 'A tip', widget);
  await host.expectBy(findAll(host.window.document.body, '[role=tooltip]')[0], middleOf(widget), 22);
  host.cutelit.QToolTip.hideText();
}

function placesChild(parent, host) {
  const child = new host.cutelit.QLabel('Child', parent);
  child.setGeometry(31, 17, 50, 20);
  child.show();
  expect([child.x, child.y, child.width, child.height]).to.deep.equal([31, 17, 50, 20]);
  expect(child.getBoundingClientRect().x - parent.getBoundingClientRect().x).to.be.closeTo(31 * host.scale, 1);
}

async function movesAndResizes(dialog, host) {
  dialog.setGeometry(40, 100, 200, 100);
  dialog.show();
  while (!part(dialog, 'title-bar')) await nextFrame();
  const title = host.pointOf(part(dialog, 'title-bar'));
  await host.drag(title, { x: title.x + 30, y: title.y + 20 });
  const { x, y, width } = dialog.getBoundingClientRect();
  expect([x, y, dialog.x, dialog.y].map(Math.round)).to.deep.equal([70, 120, 70, 120]);
  const edge = host.pointOf(findAll(dialog, '[data-edge=e]')[0]);
  await host.drag(edge, { x: edge.x + 40, y: edge.y });
  expect(dialog.getBoundingClientRect().width).to.be.closeTo(width + 40, 2);
  dialog.hide();
}

async function opensOnScreen(dialog, host) {
  dialog.show();
  await nextFrame();
  host.expectOnScreen(dialog);
  await host.click(findAll(dialog, 'qt-push-button').at(-1));
  expect(dialog.visible).to.equal(false);
}

async function picksDay(calendar, host) {
  await host.click(withText(calendar, '[part~=day]', '22'));
  expect(calendar.selectedDate.day()).to.equal(22);
}

async function picksHue(dialog, host) {
  dialog.currentColor = 'red';
  dialog.move(10, 60);
  dialog.show();
  while (!part(dialog, 'title-bar')) await nextFrame();
  await nextFrame();
  await host.click(part(dialog, 'hues'));
  expect(dialog.currentColor.hue()).to.be.closeTo(180, 4);
  dialog.hide();
}

async function hidesOnClick(splash, host) {
  splash.show();
  await nextFrame();
  host.expectOnScreen(splash);
  await host.click(splash);
  expect(splash.visible).to.equal(false);
}

function addHistory(view, { QUndoCommand, QUndoStack }) {
  view.setStack(new QUndoStack(view));
  for (const word of WORDS.slice(1, 4)) view.stack().push(new QUndoCommand(word));
}

// prettier-ignore
export const WIDGETS = [
  ['<qt-calendar-widget selected-date="2030-01-15">', picksDay],
  ['<qt-check-box>Check', checks],
  ['<qt-color-dialog>', picksHue],
  ['<qt-combo-box>', dropsList, addItems],
  ['<qt-command-link-button description="More">Go'],
  ['<qt-date-edit>'],
  ['<qt-date-time-edit>'],
  ['<qt-dial maximum="100" style="width: 90px; height: 90px">', turns],
  ['<qt-dialog window-title="Dialog">', movesAndResizes],
  ['<qt-dialog-button-box standard-buttons="Ok|Cancel">'],
  ['<qt-double-spin-box>'],
  ['<qt-error-message>', opensOnScreen],
  ['<qt-font-combo-box>'],
  ['<qt-font-dialog>', opensOnScreen],
  ['<qt-frame frame-shape="Box" line-width="4" style="height: 60px">', placesChild],
  [`<qt-graphics-view ${VIEW}>`, dragsItem, addScene],
  ['<qt-group-box title="Group" checkable><qt-v-box-layout><qt-label>In</qt-label></qt-v-box-layout>', clicks('indicator', 'checked', false)],
  ['<qt-key-sequence-edit>'],
  ['<qt-label>With a tool tip', showsToolTip],
  ['<qt-lcd-number value="42">'],
  ['<qt-line-edit>', completes, addCompleter],
  [`<qt-list-view ${VIEW}>`, picksRow, addModel],
  [`<qt-list-widget ${VIEW}>`, picksRow, addItems],
  ['<qt-dock-widget window-title="Files"><qt-label>Content</qt-label>'],
  ['<qt-main-window style="height: 60px"><qt-label>Central</qt-label>'],
  [`<qt-menu-bar><qt-menu title="File">${ACTIONS}</qt-menu>`, dropsMenu('item')],
  ['<qt-message-box text="Done" standard-buttons="Ok">', opensOnScreen],
  ['<qt-plain-text-edit style="height: 70px">', types],
  ['<qt-progress-bar value="40">'],
  ['<qt-push-button checkable>Push', clicks('', 'checked', true)],
  [`<qt-push-button text="Menu"><qt-menu>${ACTIONS}</qt-menu>`, dropsMenu()],
  ['<qt-radio-button>Radio', checks],
  ['<qt-rubber-band style="position: relative; width: 60px; height: 20px">'],
  ['<qt-scroll-area style="height: 70px"><qt-label>Scrolled</qt-label>'],
  ['<qt-scroll-bar orientation="Horizontal" maximum="100">', slides],
  ['<qt-slider orientation="Horizontal" maximum="100">', slides],
  ['<qt-spin-box>', stepsUp],
  ['<qt-splash-screen>', hidesOnClick],
  ['<qt-splitter><qt-label>One</qt-label><qt-label>Two</qt-label>', splits],
  ['<qt-stacked-widget><qt-label>One</qt-label><qt-label>Two</qt-label>'],
  ['<qt-status-bar><qt-label>Ready</qt-label>'],
  ['<qt-tab-bar>', clicks('tab', 'currentIndex', 2, 2), (bar) => ['A', 'B', 'C'].forEach((text) => bar.addTab(text))],
  ['<qt-tab-widget><qt-label tab-text="A">a</qt-label><qt-label tab-text="B">b</qt-label>', clicks('tab', 'currentIndex', 1, 1)],
  [`<qt-table-view ${VIEW}>`, resizesColumn, addModel],
  [`<qt-table-widget ${VIEW}>`, picksRow, addCells],
  ['<qt-text-browser style="height: 70px">'],
  ['<qt-text-edit style="height: 70px">', types],
  ['<qt-time-edit>'],
  ['<qt-wizard><qt-wizard-page title="One"></qt-wizard-page>', opensOnScreen],
  ['<qt-wizard-page><qt-label>Page</qt-label>'],
  ['<qt-mdi-sub-window window-title="Alone"><qt-label>a</qt-label>'],
  ['<qt-tool-box><qt-label item-text="A">a</qt-label><qt-label item-text="B">b</qt-label>', clicks('button', 'currentIndex', 1, 1)],
  [`<qt-mdi-area ${VIEW}><qt-mdi-sub-window window-title="One" geometry="10 10 170 80"><qt-label>a</qt-label></qt-mdi-sub-window>`, movesSubWindow],
  [`<qt-tool-bar>${ACTIONS}`],
  [`<qt-tool-button text="Tool" popup-mode="InstantPopup"><qt-menu>${ACTIONS}</qt-menu>`, dropsMenu()],
  [`<qt-tree-view ${VIEW}>`, picksRow, addModel],
  [`<qt-tree-widget ${VIEW}>`, picksRow, addTreeItems],
  [`<qt-undo-view ${VIEW}>`, picksRow, addHistory],
  ['<qt-widget context-menu-policy="CustomContextMenu"><qt-stacked-layout><qt-label>Page</qt-label></qt-stacked-layout>', opensContextMenu],
  ['<qt-widget context-menu-policy="CustomContextMenu"><qt-form-layout><qt-label>Form</qt-label></qt-form-layout>', opensContextMenu],
].map(([markup, use, fill]) => {
  const [tag] = /[\w-]+/.exec(markup);
  return { tag, markup: `${markup}</${tag}>`, use, fill };
});
