import { expect } from 'chai';
import {
  ArrayModel,
  QListView,
  QListWidget,
  QModelIndex,
  QSortFilterProxyModel,
  QStandardItem,
  QStandardItemModel,
  QTableWidget,
  QTableWidgetItem,
  QTreeView,
  QTreeWidget,
  QTreeWidgetItem,
  Qt,
} from 'cutelit';
import fc from 'fast-check';
import { nextFrame, standInClock } from '../support/clock.js';
import { key } from '../support/input.js';
import { afterTest, embed, reportedErrors } from '../support/page.js';
import { frames, isInView, Numbers, shown, texts, until } from './support.js';

const listOf = (length, item) => Array.from({ length }, (_, at) => item(at));

async function shownWidget(Type, properties) {
  const view = Object.assign(new Type(), properties);
  view.setFixedSize(400, 300);
  embed(view);
  await frames();
  return view;
}

/** Counts the calls of a method. */
function spyOn(object, name) {
  const [original, spy] = [object[name], { calls: 0 }];
  object[name] = function (...args) {
    spy.calls++;
    return original.apply(this, args);
  };
  afterTest(() => (object[name] = original));
  return spy;
}

describe('a loop that changes a view', () => {
  it('paints a few times while it adds and scrolls, and knows the position at once', async () => {
    const list = await shownWidget(QListWidget);
    const paints = spyOn(list, 'renderViewport');
    for (let row = 0; row < 200; row++) {
      list.addItem(`Line ${row}`);
      list.scrollToBottom();
    }
    const { value } = list.verticalScrollBar();
    expect(paints.calls).to.be.below(6);
    await frames();
    expect([list.verticalScrollBar().value, list.verticalScrollBar().maximum]).to.deep.equal([value, value]);
    expect(isInView(list, 'Line 199')).to.be.true;
  });

  it('paints a few times while it removes the current row', async () => {
    const table = await shownWidget(QTableWidget, { columnCount: 2, rowCount: 200 });
    table.setCurrentCell(0, 0);
    const paints = spyOn(table, 'renderViewport');
    while (table.rowCount) table.removeRow(0);
    expect(paints.calls).to.be.below(6);
  });

  it('waits for a frame if it awaits between changes', async () => {
    const list = await shownWidget(QListWidget);
    const paints = spyOn(list, 'renderViewport');
    for (let row = 0; row < 200; row++) {
      list.insertItem(0, `Line ${row}`);
      for (let turn = 0; turn < 5; turn++) await null;
    }
    expect(paints.calls).to.be.below(12);
    await nextFrame();
    expect(texts(list)[0]).to.equal('Line 199');
  });

  it('keeps heights and expanded items with their rows', () => {
    const steps = fc.array(fc.tuple(fc.boolean(), fc.nat(20), fc.nat(3)), { maxLength: 40, size: 'max' });
    const [table, tree] = [Object.assign(new QTableWidget(), { columnCount: 1 }), new QTreeWidget()];
    const property = fc.property(steps, (changes) => {
      const rows = [];
      table.rowCount = 0;
      tree.clear();
      for (const [removes, place, size] of changes) {
        const row = place % (rows.length + 1);
        rows.splice(row, Number(removes), ...(removes ? [] : [size]));
        if (removes) {
          table.removeRow(row);
          tree.takeTopLevelItem(row);
          continue;
        }
        table.insertRow(row);
        if (size) table.setRowHeight(row, 30 + size);
        const item = new QTreeWidgetItem();
        tree.insertTopLevelItem(row, item);
        item.addChildren(listOf(size, () => new QTreeWidgetItem()));
        item.setExpanded(size > 1);
      }
      let [top, item] = [0, tree.topLevelItem(0)];
      rows.forEach((size, row) => {
        expect(table.verticalHeader().sectionPosition(row)).to.equal(top);
        expect(table.verticalHeader().visualIndexAt((top += 30 + size) - 1)).to.equal(row);
        expect(tree.indexOfTopLevelItem(item)).to.equal(row);
        for (let below = 0; below <= (size > 1 ? size : 0); below++) item = tree.itemBelow(item);
      });
      expect([table.verticalHeader().length(), item]).to.deep.equal([top, null]);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('compares each new item of a sorted table with a few others', () => {
    const table = Object.assign(new QTableWidget(), { columnCount: 1, sortingEnabled: true });
    table.sortByColumn(0, Qt.SortOrder.AscendingOrder);
    const comparisons = spyOn(QTableWidgetItem.prototype, 'lessThan');
    const words = listOf(500, (at) => `${(at * 7919) % 300}`);
    words.forEach((word, at) => {
      const row = at % 2 ? at : 0;
      table.insertRow(row);
      table.setItem(row, 0, new QTableWidgetItem(word));
    });
    expect(comparisons.calls).to.be.below(500 * 10);
    expect(listOf(500, (row) => table.item(row, 0).text())).to.deep.equal(words.sort());
  });

  it('sorts and filters a selected tree by its groups, not by its rows', async () => {
    const groups = listOf(100, (at) => ({ name: `g${at}`, children: listOf(99, (row) => ({ name: `g${row}` })) }));
    const proxy = new QSortFilterProxyModel();
    proxy.setSourceModel(new ArrayModel(groups));
    const view = await shown(QTreeView, proxy, { selectionMode: QTreeView.SelectionMode.ExtendedSelection });
    view.expandAll();
    view.selectAll();
    const indexes = spyOn(proxy, 'index');
    proxy.sort(0, Qt.SortOrder.DescendingOrder);
    proxy.setFilterFixedString('7');
    expect(indexes.calls).to.be.below((100 * 99) / 2);
    expect(view.selectedIndexes().length).to.equal(19 + 19 * 19);
  });
});

describe('removing an expanded group at the cursor', () => {
  it('leaves the view where it is', async () => {
    for (const selectionMode of [QTreeView.SelectionMode.SingleSelection, QTreeView.SelectionMode.ExtendedSelection]) {
      const groups = listOf(3, (at) => ({ name: `Group ${at}`, children: listOf(1000, () => ({ name: 'Item' })) }));
      const view = await shown(QTreeView, groups, { selectionMode });
      view.expandAll();
      view.setCurrentIndex(view.model().index(0, 0));
      view.model().removeRow(0);
      await frames();
      expect([view.verticalScrollBar().value, view.currentIndex().data()]).to.deep.equal([0, 'Group 1']);
    }
  });
});

describe('a search by a letter', () => {
  it('gives the page a turn, and then finds a far item', async () => {
    const model = new Numbers(120_000);
    model.edits.set(110_000, 'zebra');
    const view = await shown(QListView, model);
    view.keyboardSearch('z');
    expect(model.asked.size).to.be.below(51_000);
    await until(() => isInView(view, 'zebra'));
  });

  it('ends when the user moves on', async () => {
    const model = new Numbers(10_000_000);
    model.data = () => undefined;
    const view = await shown(QTreeView, model);
    view.setFocus();
    await key('Z Down');
    await frames();
    const reads = spyOn(model, 'data');
    await frames();
    expect([reads.calls, view.currentIndex().row()]).to.deep.equal([0, 1]);
  });
});

describe('a fetchMore() that fails', () => {
  class Failing extends Numbers {
    calls = 0;
    isUp = false;
    canFetchMore = (parent) => !parent.isValid() && this.count < 2;

    async fetchMore() {
      this.calls++;
      await null;
      if (!this.isUp) return this.fail();
      this.beginInsertRows(new QModelIndex(), 1, 1);
      this.count++;
      this.endInsertRows();
    }
  }
  const failures = {
    rejects: () => Promise.reject(new Error('No connection')),
    'shows its failure in a row'() {
      this.dataChanged.emit(this.index(0, 0), this.index(0, 0));
    },
  };
  for (const [name, fail] of Object.entries(failures)) {
    it(`and ${name} is tried again, ever more seldom`, async () => {
      const errors = reportedErrors();
      const view = await shown(QListView, null);
      const clock = standInClock(window);
      afterTest(() => clock.uninstall());
      const model = Object.assign(new Failing(1), { fail });
      view.setModel(model);
      await clock.advance(10_000);
      expect([model.calls, errors.length]).to.deep.equal([5, name === 'rejects' ? 5 : 0]);
      model.isUp = true;
      await clock.advance(60_000);
      expect([model.calls, model.count]).to.deep.equal([6, 2]);
    });
  }
});

describe('a tree of 10,000 levels', () => {
  const DEPTH = 10_000;

  it('works in a QTreeWidget', async () => {
    const tree = await shownWidget(QTreeWidget, { indentation: 0 });
    const bottom = new QTreeWidgetItem(['bottom']);
    let top = bottom;
    for (let level = 1; level < DEPTH; level++) {
      const child = top;
      (top = new QTreeWidgetItem(['level'])).addChild(child);
    }
    tree.addTopLevelItem(top);
    tree.expandAll();
    tree.setCurrentItem(bottom);
    await nextFrame();
    expect(isInView(tree, 'bottom')).to.be.true;
    expect(tree.findItems('bottom', Qt.MatchFlag.MatchRecursive)[0] === bottom).to.be.true;
    expect(top.clone().childCount()).to.equal(1);
  });

  it('works in a QStandardItemModel behind a proxy', () => {
    const bottom = new QStandardItem('bottom');
    let top = bottom;
    for (let level = 1; level < DEPTH; level++) {
      const child = top;
      (top = new QStandardItem('level')).appendRow(child);
    }
    const [model, proxy] = [new QStandardItemModel(), new QSortFilterProxyModel()];
    model.appendRow(top);
    model.sort(0);
    proxy.setSourceModel(model);
    expect(proxy.mapFromSource(bottom.index()).data()).to.equal('bottom');
    proxy.recursiveFilteringEnabled = true;
    proxy.setFilterFixedString('nothing');
    expect(proxy.rowCount()).to.equal(0);
  });
});
