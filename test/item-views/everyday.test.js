import { expect } from 'chai';
import {
  QAbstractScrollArea,
  QFont,
  QItemDelegate,
  QListView,
  QListWidget,
  QMenu,
  QPoint,
  QSize,
  QSortFilterProxyModel,
  QStandardItemModel,
  QStringListModel,
  Qt,
  QTableWidget,
  QTableWidgetItem,
  QTreeWidget,
  QTreeWidgetItem,
  QTreeWidgetItemIterator,
} from 'cutelit';
import { key, move, press, release } from '../support/input.js';
import { embed, emissions, owned } from '../support/page.js';
import { until } from './support.js';

const frame = () => new Promise(requestAnimationFrame);
const onScreen = (widget, x, y) => widget.mapToGlobal(new QPoint(x, y));

// The expected walks are those of Qt 6.8.
describe('QTreeWidgetItemIterator', () => {
  const Flag = QTreeWidgetItemIterator.IteratorFlag;
  const texts = (items) => Array.from(items, (item) => item.text(0)).join('');

  function sample() {
    const tree = owned(Object.assign(new QTreeWidget(), { selectionMode: QTreeWidget.SelectionMode.MultiSelection }));
    const items = { tree };
    for (const path of 'a ab abc abd ae f g gh ghi'.split(' '))
      items[path.at(-1)] = new QTreeWidgetItem(items[path.at(-2)] ?? tree, [path.at(-1)]);
    items.b.setHidden(true);
    items.e.setSelected(true);
    items.f.setCheckState(0, Qt.CheckState.Checked);
    items.h.setCheckState(0, Qt.CheckState.PartiallyChecked);
    items.g.setDisabled(true);
    items.d.setFlags(Qt.ItemFlag.ItemIsEditable | Qt.ItemFlag.ItemIsEnabled);
    return items;
  }

  it('passes the items that its flags ask for', () => {
    const { tree } = sample();
    const walks = Object.entries(Flag).map(([name, flag]) => [name, texts(new QTreeWidgetItemIterator(tree, flag))]);
    expect(Object.fromEntries(walks)).to.deep.equal({
      All: 'abcdefghi',
      Hidden: 'b',
      NotHidden: 'acdefghi',
      Selected: 'e',
      Unselected: 'abcdfghi',
      Selectable: 'abcefghi',
      NotSelectable: 'd',
      DragEnabled: 'abcefghi',
      DragDisabled: 'd',
      DropEnabled: 'abcefghi',
      DropDisabled: 'd',
      HasChildren: 'abgh',
      NoChildren: 'cdefi',
      Checked: 'fh',
      NotChecked: 'abcdegi',
      Enabled: 'abcdef',
      Disabled: 'ghi',
      Editable: 'd',
      NotEditable: 'abcefghi',
      UserFlag: 'abcdefghi',
    });
  });

  it('starts anywhere, and goes either way', () => {
    const { tree, b, d, h, i } = sample();
    const walk = (step, ...args) => {
      const items = [];
      for (const at = new QTreeWidgetItemIterator(...args); at.value(); at.next(step)) items.push(at.value());
      return texts(items);
    };
    expect([
      walk(1, d),
      walk(-1, h),
      walk(2, tree, Flag.NoChildren | Flag.Enabled),
      walk(1, b, Flag.NoChildren),
      walk(1, i, Flag.HasChildren),
    ]).to.deep.equal(['defghi', 'hgfedcba', 'ce', 'cdefi', '']);
    expect(() => new QTreeWidgetItemIterator(new QTreeWidgetItem())).to.throw(/an item that is in one/);
  });

  it('goes on after the loop has taken its item out', () => {
    const { tree, a, b, e } = sample();
    const seen = [];
    for (const item of new QTreeWidgetItemIterator(tree)) {
      seen.push(item);
      if (item === b || item === e) a.removeChild(item);
    }
    expect(texts(seen)).to.equal('abefghi');
  });
});

describe('a proxy with a filter of its own', () => {
  it('tells of the rows that a change removes, though nobody has asked for them', () => {
    class Short extends QSortFilterProxyModel {
      most = 9;
      filterAcceptsRow(row) {
        return this.sourceModel.index(row, 0).data().length <= this.most;
      }
    }
    const proxy = Object.assign(new Short(), { sourceModel: new QStringListModel(['a', 'bbb', 'c']) });
    const removed = emissions(proxy.rowsRemoved);
    proxy.beginFilterChange();
    proxy.most = 1;
    proxy.endFilterChange(QSortFilterProxyModel.Direction.Columns);
    expect(removed).to.have.length(0);
    proxy.endFilterChange();
    expect(removed.map((args) => args.slice(1))).to.deep.equal([[1, 1]]);
  });

  it('has the role names of its source', () => {
    const sourceModel = new QStandardItemModel();
    const proxy = Object.assign(new QSortFilterProxyModel(), { sourceModel });
    expect(proxy.roleNames().get(5)).to.equal('whatsThis');
    sourceModel.setItemRoleNames(new Map([[256, 'id']]));
    expect([...proxy.roleNames()]).to.deep.equal([[256, 'id']]);
  });
});

describe('QItemDelegate', () => {
  it('needs no canvas until a step is overridden, and then draws by its steps', async () => {
    const drawn = [];
    class Loud extends QItemDelegate {
      drawDisplay(painter, option, rect, text) {
        drawn.push(text);
        super.drawDisplay(painter, option, rect, text.toUpperCase());
      }
    }
    const list = embed(new QListWidget());
    list.addItem('one');
    list.setItemDelegate(new QItemDelegate(list));
    await frame();
    expect([list.shadowRoot.querySelector('canvas'), list.viewport().textContent]).to.deep.equal([null, 'one']);
    list.setItemDelegate(new Loud(list));
    await until(() => drawn.length);
    const canvas = list.shadowRoot.querySelector('canvas');
    expect(drawn[0]).to.equal('one');
    expect(canvas.getContext('2d').getImageData(0, 0, 60, canvas.height).data.some(Boolean)).to.equal(true);
  });
});

describe('the icons of a list view', () => {
  function icons(properties, count = 3) {
    const list = embed(new QListWidget());
    Object.assign(list, { viewMode: QListView.ViewMode.IconMode, gridSize: new QSize(80, 60), ...properties });
    list.setFixedSize(300, 250);
    list.addItems(Array.from({ length: count }, (_, row) => `${row}`));
    const corner = (row) => list.rectForIndex(list.model().index(row, 0)).topLeft();
    return [list, (row) => [corner(row).x(), corner(row).y()]];
  }

  async function drag(list) {
    await frame();
    await press(onScreen(list.viewport(), 30, 20));
    await move(onScreen(list.viewport(), 50, 50));
    await until(() => document.querySelector('body > [popover]'));
    await move(onScreen(list.viewport(), 120, 140));
    await move(onScreen(list.viewport(), 125, 145));
    await release();
  }

  for (const [movement, place] of [
    ['Free', [95, 125]],
    ['Snap', [80, 120]],
  ]) {
    it(`stay where they are dropped with ${movement} movement, and leave the model alone`, async () => {
      const [list, cornerOf] = icons({ movement });
      const moved = emissions(list.indexesMoved);
      await drag(list);
      await frame();
      expect([cornerOf(0), cornerOf(1), list.count, moved.length]).to.deep.equal([place, [80, 0], 3, 1]);
      expect(list.itemAt(new QPoint(130, 150)).text()).to.equal('0');
      await key('Up');
      expect(list.currentRow).to.equal(1);
      list.addItem('3');
      await frame();
      expect([cornerOf(0), list.viewport().textContent]).to.deep.equal([[0, 0], '0123']);
    });
  }

  it('keep the view scrolled when one is moved', async () => {
    const [list, cornerOf] = icons({}, 60);
    list.scrollToBottom();
    const offset = list.verticalOffset();
    list.setPositionForIndex(new QPoint(5, 1100), list.model().index(0, 0));
    await frame();
    expect(list.verticalOffset()).to.be.within(offset - 60, offset);
    expect(cornerOf(0)).to.deep.equal([5, 1100]);
  });

  it('flow anew in a resized view, unless the layout is fixed', async () => {
    const views = ['Adjust', 'Fixed'].map((resizeMode) => icons({ resizeMode }));
    for (const [list, cornerOf] of views) {
      expect(cornerOf(2)).to.deep.equal([160, 0]);
      list.setFixedSize(200, 250);
    }
    expect(views.map(([, cornerOf]) => cornerOf(2).join())).to.deep.equal(['0,60', '160,0']);
  });
});

describe('a table', () => {
  it('takes the room for a dragged section from its neighbours', async () => {
    const table = embed(new QTableWidget(1, 4));
    const header = Object.assign(table.horizontalHeader(), { minimumSectionSize: 20, cascadingSectionResizes: true });
    table.setFixedSize(600, 100);
    await frame();
    await press(onScreen(header, 199, 8));
    const sizes = [];
    for (const by of [30, 120, 200, -30, -120]) {
      await move(onScreen(header, 199 + by, 8));
      sizes.push([0, 1, 2, 3].map((section) => header.sectionSize(section)).join());
    }
    await release();
    // The first three are Qt's. On the way back Qt loses count of the room.
    expect(sizes).to.deep.equal([
      '100,130,70,100',
      '100,220,20,60',
      '100,300,20,20',
      '100,70,130,100',
      '60,20,220,100',
    ]);
  });

  it('asks for the size of its contents, always or once', async () => {
    const { AdjustToContents, AdjustToContentsOnFirstShow } = QAbstractScrollArea.SizeAdjustPolicy;
    const tables = [AdjustToContents, AdjustToContentsOnFirstShow].map((sizeAdjustPolicy) =>
      embed(Object.assign(new QTableWidget(3, 2), { sizeAdjustPolicy })),
    );
    await frame().then(frame);
    for (const table of tables) {
      const [down, across] = [table.verticalHeader().width, table.horizontalHeader().height];
      expect([table.sizeHint().width(), table.height]).to.deep.equal([202 + down, 92 + across]);
      expect(table.verticalScrollBar().maximum).to.equal(0);
    }
    const { height } = tables[0];
    for (const table of tables) table.rowCount = 5;
    expect(tables.map((table) => table.sizeHint().height() - height)).to.deep.equal([60, 0]);
    tables[0].rowCount = 100000;
    expect(tables[0].sizeHint().height()).to.equal(4098);
  });

  it('fits a column to as many rows as its header says, and has the grid style', async () => {
    const table = embed(Object.assign(new QTableWidget(500, 1), { gridStyle: Qt.PenStyle.DotLine }));
    table.setItem(499, 0, new QTableWidgetItem('long '.repeat(10)));
    expect(table.sizeHintForColumn(0)).to.be.below(50);
    table.horizontalHeader().setResizeContentsPrecision(-1);
    expect(table.sizeHintForColumn(0)).to.be.above(200);
    await frame();
    expect(getComputedStyle(table.shadowRoot.querySelector('[part~=item]')).borderBottomStyle).to.equal('dotted');
  });
});

describe("an action's font", () => {
  it('shows in its menu, over the font of the menu', async () => {
    const [menu, font] = [owned(new QMenu()), new QFont()];
    font.setBold(true);
    menu.addAction('plain');
    menu.addAction('bold').font = font;
    menu.popup(new QPoint(10, 10));
    await menu.updateComplete;
    const [plain, bold] = [...menu.shadowRoot.querySelectorAll('[part=text]')].map((text) => getComputedStyle(text));
    expect([plain.fontWeight, bold.fontWeight]).to.deep.equal(['400', '700']);
    expect(parseFloat(bold.fontSize)).to.be.closeTo(parseFloat(plain.fontSize), 0.1);
  });
});
