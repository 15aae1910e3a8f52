import { expect } from 'chai';
import {
  QComboBox,
  QGraphicsScene,
  QGraphicsView,
  QLabel,
  QListWidget,
  QMdiArea,
  QPlainTextEdit,
  QScrollArea,
  QScrollBar,
  QTableWidget,
  QTextEdit,
  QTreeWidget,
  QTreeWidgetItem,
  Qt,
} from 'cutelit';
import { nextFrame } from '../support/clock.js';
import { click, key, move, park, press, release, wheel } from '../support/input.js';
import { embed } from '../support/page.js';
import { all, colorsOf, rectOf, show } from './showing.js';
import { BLUE, boxOf, GREEN, NONE, partOf, RED, restyle, styleOf } from './support.js';

const LINES = Array.from({ length: 100 }, (_, index) => `Line ${index}`);
const BARS = `
  QScrollBar:vertical { width: 20px; margin: 15px 0; background: green }
  QScrollBar::handle:vertical { background: red; min-height: 30px }
  QScrollBar::sub-line:vertical { height: 15px; background: blue; subcontrol-origin: margin; subcontrol-position: top }
  QScrollBar::add-line:vertical { height: 15px; background: blue; subcontrol-origin: margin; subcontrol-position: bottom }`;

async function until(holds) {
  while (!holds()) await nextFrame();
}

function list(texts = LINES) {
  const view = new QListWidget();
  view.addItems(texts);
  return view;
}

async function drag(element, down) {
  const { x, y, width, height } = rectOf(element);
  await press(element);
  await move({ x: x + width / 2, y: y + height / 2 + down });
  await release();
}

describe('style sheets on a scroll bar', () => {
  const shown = async (sheet) => {
    const bar = await show(new QScrollBar(Qt.Orientation.Horizontal), sheet, 200);
    bar.style.height = '';
    return bar;
  };

  it("lays out Qt's example with both buttons on one side", async () => {
    const bar = await shown(`
      QScrollBar:horizontal { border: 2px solid green; height: 15px; margin: 0 40px 0 0 }
      QScrollBar::handle:horizontal { background: gray; min-width: 20px }
      QScrollBar::add-line { width: 16px; subcontrol-position: right; subcontrol-origin: margin; border: 2px solid }
      QScrollBar::sub-line { width: 16px; subcontrol-position: top right; subcontrol-origin: margin; border: 2px solid;
        position: absolute; right: 20px }
      QScrollBar::left-arrow { width: 3px; height: 3px; background: pink }`);
    expect(['groove', 'handle', 'sub-line', 'add-line'].map((name) => boxOf(bar, name))).to.eql([
      [2, 2, 156, 11],
      [2, 2, 20, 11],
      [160, 0, 20, 15],
      [180, 0, 20, 15],
    ]);
    expect(boxOf(bar, 'left-arrow').slice(1)).to.eql([6, 3, 3]);
  });

  it('steps by its buttons and pages by its groove', async () => {
    const bar = await shown('QScrollBar::add-line, QScrollBar::sub-line { background: red }');
    const values = [];
    for (const name of ['add-line', 'add-page', 'sub-line']) {
      await click(partOf(bar, name));
      values.push(bar.value);
    }
    expect(values).to.eql([1, 11, 10]);
  });
});

describe("style sheets on an area's scroll bars", () => {
  const AREAS = {
    'a list': list,
    'a text edit': () => Object.assign(new QTextEdit(), { plainText: LINES.join('\n') }),
    'a plain text edit': () => Object.assign(new QPlainTextEdit(), { plainText: LINES.join('\n') }),
    'a scroll area'() {
      const area = new QScrollArea();
      area.setWidget(new QLabel(LINES.join('\n')));
      return area;
    },
    'a graphics view'() {
      const view = new QGraphicsView();
      view.setScene(new QGraphicsScene(0, 0, 50, 3000, view));
      return view;
    },
    'an MDI area'() {
      const area = Object.assign(new QMdiArea(), { verticalScrollBarPolicy: Qt.ScrollBarPolicy.ScrollBarAsNeeded });
      embed(area).frameShape = QMdiArea.Shape.StyledPanel;
      const child = area.addSubWindow(new QLabel('Tall'));
      child.resize(200, 900);
      child.show();
      return area;
    },
  };

  for (const [name, make] of Object.entries(AREAS)) {
    it(`draws the bar of ${name} in place of the browser's, and scrolls by it`, async () => {
      const area = await show(make(), BARS);
      const bar = area.verticalScrollBar();
      const scroller = partOf(area, 'scroller');
      await until(() => rectOf(bar).width);
      expect([rectOf(bar).width, rectOf(bar).height, styleOf(bar, 'handle').backgroundColor]).to.eql([20, 238, RED]);
      expect([scroller.clientWidth, rectOf(scroller).right]).to.eql([378, rectOf(bar).left]);
      await drag(partOf(bar, 'handle'), 300);
      expect(bar.value).to.be.above(0);
      expect(scroller.scrollTop).to.be.above(0);
    });
  }

  it('follows the wheel, and gives way to the browser again without the sheet', async () => {
    const view = await show(list(), BARS);
    const bar = view.verticalScrollBar();
    await wheel(view, 300);
    await until(() => boxOf(bar, 'handle')[1] > 15);
    await restyle(view, '');
    await until(() => !rectOf(bar).width);
    expect([partOf(view, 'scroller').offsetWidth, styleOf(view, 'scroller').scrollbarWidth]).to.eql([398, 'thin']);
  });

  it('comes and goes with the text', async () => {
    const edit = await show(new QPlainTextEdit(), BARS);
    const bar = edit.shadowRoot.querySelector('.bar:state(vertical)');
    expect(rectOf(bar).width).to.equal(0);
    edit.plainText = LINES.join('\n');
    await until(() => rectOf(bar).width);
    edit.clear();
    await until(() => !rectOf(bar).width);
  });

  it("takes a sheet that is the bar's own", async () => {
    const view = await show(list(), '');
    await restyle(view.verticalScrollBar(), BARS);
    expect(rectOf(view.verticalScrollBar()).width).to.equal(20);
  });

  it("scrolls a combo box's list, which stays open", async () => {
    const combo = new QComboBox();
    combo.addItems(LINES);
    await show(combo, BARS, 200, 28);
    await click(combo);
    const bar = combo.view().verticalScrollBar();
    await until(() => rectOf(bar).width);
    await click(partOf(bar, 'add-line'));
    expect([bar.value > 0, combo.view().visible, combo.currentIndex]).to.eql([true, true, 0]);
  });

  it('counts the viewport between a scroll area and its content', async () => {
    const area = await show(AREAS['a scroll area'](), 'QScrollArea > QWidget > QWidget { background: red }');
    expect(styleOf(area.widget()).backgroundColor).to.equal(RED);
  });

  it('keeps its size hint, and adds the bar to its least width', async () => {
    const hintsOf = (view) => [view.sizeHint(), view.minimumSizeHint()].map((size) => [size.width(), size.height()]);
    const [plain, drawn] = [await show(list(), ''), await show(list(), BARS)];
    await until(() => rectOf(drawn.verticalScrollBar()).width);
    expect(hintsOf(drawn)[0]).to.eql(hintsOf(plain)[0]);
    expect(hintsOf(drawn)[1]).to.eql([hintsOf(plain)[1][0] + 20, hintsOf(plain)[1][1]]);
  });

  it("leaves the viewport to the area's own rule", async () => {
    for (const area of [list(), new QTextEdit()]) {
      await show(
        area,
        'QWidget { background: red; color: red } QAbstractScrollArea { background: blue; color: green }',
      );
      expect([styleOf(area.viewport()).backgroundColor, styleOf(area.viewport()).color]).to.eql([NONE, GREEN]);
    }
  });
});

describe('style sheets on item views', () => {
  beforeEach(park);

  it("makes rows as high as an item's box, and finds items there", async () => {
    const view = await show(list(), 'QListView::item { height: 30px; padding: 4px; margin: 1px }');
    expect(view.visualItemRect(view.item(2)).y()).to.equal(80);
    expect(boxOf(view, 'item')[3]).to.equal(38);
    await click(all(view, 'item')[2]);
    expect(view.currentRow).to.equal(2);
  });

  it('counts an item as active while its view has the focus', async () => {
    const view = await show(
      list(['A', 'B']),
      'QListView::item:selected:active { background: red } QListView::item:selected:!active { background: blue }',
    );
    view.currentRow = 0;
    await nextFrame();
    expect(colorsOf(view, 'item', 'backgroundColor')).to.eql([BLUE, NONE]);
    view.setFocus();
    await key('Down');
    expect(colorsOf(view, 'item', 'backgroundColor')).to.eql([NONE, RED]);
    expect(colorsOf(view, 'item', 'backgroundImage')).to.eql(['none', 'none']);
  });

  it('keeps our selection where the sheet has none', async () => {
    const view = await show(list(['A', 'B']), 'QListView::item { background: green }');
    await click(partOf(view, 'item'));
    expect(styleOf(view, 'selected').backgroundImage).to.contain('gradient');
  });

  it("replaces an item's check box, which still checks", async () => {
    const view = list(['A']);
    view.item(0).setCheckState(Qt.CheckState.Unchecked);
    await show(view, 'QListView::indicator { background: green } QListView::indicator:checked { background: red }');
    expect(styleOf(view, 'indicator').backgroundColor).to.equal(GREEN);
    await click(partOf(view, 'indicator'));
    await nextFrame();
    expect([styleOf(view, 'indicator').backgroundColor, styleOf(view, 'indicator', '::after').content]).to.eql([
      RED,
      'none',
    ]);
  });

  it('draws a branch for each level, and expands by it', async () => {
    const tree = new QTreeWidget();
    const [parent] = ['Parent', 'Last'].map((text) => new QTreeWidgetItem(tree, [text]));
    const children = ['One', 'Two', 'Hidden'].map((text) => new QTreeWidgetItem(parent, [text]));
    children[2].setHidden(true);
    await show(
      tree,
      `QTreeView::branch:has-siblings:!adjoins-item { background: green }
       QTreeView::branch:has-siblings:adjoins-item { background: red }
       QTreeView::branch:!has-children:!has-siblings:adjoins-item { background: blue }
       QTreeView::branch:open:has-children:has-siblings { background: transparent }`,
    );
    expect(colorsOf(tree, 'branch', 'backgroundColor')).to.eql([RED, BLUE]);
    await click(partOf(tree, 'branch'));
    await nextFrame();
    expect(colorsOf(tree, 'branch', 'backgroundColor')).to.eql([NONE, GREEN, RED, GREEN, BLUE, BLUE]);
    expect(rectOf(all(tree, 'item')[1]).left).to.equal(rectOf(all(tree, 'branch')[2]).right);
    await restyle(tree, '');
    await nextFrame();
    expect(all(tree, 'branch')).to.eql([]);
  });

  it("styles a header's sections, its sort arrow and the corner button", async () => {
    const table = Object.assign(new QTableWidget(2, 3), { sortingEnabled: true });
    await show(
      table,
      `QHeaderView::section:horizontal { height: 40px; border: 1px solid; background: green }
       QHeaderView::section:horizontal:first { background: red } QHeaderView::section:horizontal:last { background: blue }
       QHeaderView::up-arrow { background: red; width: 7px; height: 5px } QTableCornerButton::section { background: blue }`,
    );
    const header = table.horizontalHeader();
    expect(colorsOf(header, 'section', 'backgroundColor')).to.eql([RED, GREEN, BLUE]);
    expect([header.height, styleOf(table, 'corner').backgroundColor]).to.eql([42, BLUE]);
    await click(all(header, 'section')[1]);
    await nextFrame();
    expect(boxOf(header, 'up-arrow').slice(2)).to.eql([7, 5]);
  });
});
