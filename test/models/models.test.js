import { expect } from 'chai';
import {
  ArrayModel,
  QAbstractItemModel,
  QAbstractListModel,
  QItemSelection,
  QItemSelectionModel,
  QModelIndex,
  QObject,
  QPersistentModelIndex,
  QSortFilterProxyModel,
  QStandardItem,
  QStandardItemModel,
  QStringListModel,
  Qt,
} from 'cutelit';
import { areCollected, emissions } from '../support/page.js';
import { isChromium } from '../support/input.js';

const ROOT = new QModelIndex();
const { Select, NoUpdate } = QItemSelectionModel.SelectionFlag;
const texts = (model, parent = ROOT) =>
  Array.from({ length: model.rowCount(parent) }, (_, row) => model.index(row, 0, parent).data());

class Numbers extends QAbstractListModel {
  reads = 0;
  constructor(count) {
    super();
    this.count = count;
  }
  rowCount() {
    return this.count;
  }
  data(index) {
    this.reads++;
    return index.row();
  }
  flags(index) {
    this.reads++;
    return super.flags(index);
  }
}

function proxyOf(source, Proxy = QSortFilterProxyModel) {
  return Object.assign(new Proxy(), { sourceModel: source });
}

describe('a model that breaks its contract', () => {
  it('is told what it lacks', () => {
    expect(() => new QAbstractListModel().index(0)).to.throw('must override rowCount');
    expect(() => proxyOf(new Numbers(undefined)).rowCount()).to.throw('Numbers: rowCount() returned undefined');
  });

  it('is told of a wrong range, a wrong pair and a wrong count', () => {
    const model = new Numbers(3);
    expect(() => model.beginRemoveRows(ROOT, 2, 3)).to.throw('beginRemoveRows() got rows 2 to 3 of 3');
    expect(() => model.beginInsertRows(0, 0)).to.throw('takes an index of this model first');
    expect(() => model.endInsertRows()).to.throw('follows no beginInsertRows()');
    model.beginResetModel();
    expect(() => model.endRemoveRows()).to.throw('endRemoveRows() follows beginResetModel()');
    model.beginInsertRows(ROOT, 0, 1);
    model.count++;
    expect(() => model.endInsertRows()).to.throw(
      'rowCount() is 4 at endInsertRows(), but beginInsertRows() announced 5',
    );
  });

  it('is stopped from mixing up models and items', () => {
    const source = new QStringListModel(['a']);
    const proxy = proxyOf(source);
    expect(() => proxy.mapToSource(source.index(0))).to.throw('belongs to QStringListModel');
    expect(() => new QItemSelectionModel(proxy).select(source.index(0), Select)).to.throw('another model');
    expect(() => proxy.setSourceModel(proxyOf(proxy))).to.throw('its own source');
    const item = new QStandardItem('a');
    expect(() => item.appendRow(item)).to.throw('already has a place');
  });
});

describe('QAbstractItemModel', () => {
  it('keeps its QObject parent when a subclass overrides parent(index)', () => {
    class Tree extends QAbstractItemModel {
      parent(index) {
        return index.internalPointer();
      }
    }
    const owner = new QObject();
    expect(new QObject(new Tree(owner)).parent().parent()).to.equal(owner);
  });

  it('lets go of persistent indexes that nobody holds', async function () {
    if (!isChromium) this.skip();
    const model = new Numbers(3);
    expect(await areCollected([new WeakRef(new QPersistentModelIndex(model.index(1)))])).to.equal(true);
    expect(model.persistentIndexList()).to.eql([]);
  });

  it('carries dragged rows with their descendants, each once', () => {
    const [from, to] = [new QStandardItemModel(), new QStandardItemModel()];
    for (const text of ['a', 'b']) from.appendRow(new QStandardItem(text));
    from.item(0).appendRow(new QStandardItem('child'));
    const data = from.mimeData([from.index(1, 0), from.item(0).child(0).index(), from.index(0, 0)]);
    expect(to.dropMimeData(data, Qt.DropAction.CopyAction, -1, -1, ROOT)).to.equal(true);
    expect([texts(to), texts(to, to.index(0, 0))]).to.eql([['a', 'b'], ['child']]);
  });
});

describe('a large selection', () => {
  it('asks nothing about each row, and stays one range through a sort', () => {
    const model = new Numbers(20_000);
    const proxy = proxyOf(model);
    const selection = new QItemSelectionModel(proxy);
    selection.select(new QItemSelection(proxy.index(0), proxy.index(19_999)), Select);
    expect([selection.hasSelection, selection.isSelected(proxy.index(12_345))]).to.eql([true, true]);
    expect(model.reads).to.be.below(10);
    proxy.sort(0, Qt.SortOrder.DescendingOrder);
    expect([...selection.selection].map((range) => range.height())).to.eql([20_000]);
  });
});

describe('QSortFilterProxyModel', () => {
  it('tells of a scattered filter in one signal, and keeps what stays', () => {
    const proxy = proxyOf(new Numbers(2000));
    const selection = new QItemSelectionModel(proxy);
    selection.select(new QItemSelection(proxy.index(10), proxy.index(27)), Select);
    selection.setCurrentIndex(proxy.index(10), NoUpdate);
    const seen = [proxy.rowsRemoved, proxy.layoutChanged, selection.selectionChanged, selection.currentChanged].map(
      emissions,
    );
    proxy.filterRegularExpression = /7$/;
    expect(seen.map((each) => each.length)).to.eql([0, 1, 1, 1]);
    proxy.setFilterFixedString('');
    expect(selection.selectedIndexes.map((index) => index.data())).to.eql([17, 27]);
    expect(texts(proxy)).to.eql([...Array(2000).keys()]);
  });

  it('filters many open parents at once', () => {
    const rows = Array.from({ length: 100 }, (_, row) => ({
      name: `${row}`,
      children: [{ name: 'x' }, { name: row % 2 ? 'y' : 'z' }],
    }));
    const proxy = Object.assign(proxyOf(new ArrayModel(rows)), { recursiveFilteringEnabled: true });
    const all = () => texts(proxy).map((_, row) => texts(proxy, proxy.index(row, 0)).join(''));
    const before = all();
    proxy.setFilterFixedString('x');
    expect(all()).to.eql(Array(100).fill('x'));
    proxy.setFilterFixedString('');
    expect(all()).to.eql(before);
  });

  it('reads each value once for a sort', () => {
    const model = new Numbers(5000);
    const proxy = proxyOf(model);
    proxy.sort(0, Qt.SortOrder.DescendingOrder);
    expect([model.reads, proxy.index(0).data()]).to.eql([5000, 4999]);
  });

  it('asks a subclass for rows, columns and the order', () => {
    class Short extends QSortFilterProxyModel {
      filterAcceptsRow = (row) => row > 0;
      filterAcceptsColumn = (column) => column === 1;
      lessThan = (a, b) => a.data().length < b.data().length;
    }
    const proxy = proxyOf(
      new ArrayModel([
        [1, 'x'],
        [2, 'aaa'],
        [3, 'zz'],
      ]),
      Short,
    );
    proxy.sort(0);
    expect([proxy.columnCount(), texts(proxy)]).to.eql([1, ['zz', 'aaa']]);
  });
});

describe('ArrayModel', () => {
  it('takes its columns from the first object, and writes edits and sorts to the array', () => {
    const rows = [
      { name: 'b', size: 10, children: [{ name: 'c', size: 1 }] },
      { name: 'a', size: 9 },
    ];
    const model = new ArrayModel(rows, { editable: true });
    expect([model.columnCount(), model.headerData(1, Qt.Orientation.Horizontal)]).to.eql([2, 'size']);
    model.setData(model.index(0, 0, model.index(0, 0)), 'd');
    model.sort(1);
    expect([rows[0].name, rows[1].children[0].name]).to.eql(['a', 'd']);
  });

  it('copies a frozen array, and refuses what is no array', () => {
    const model = new ArrayModel(Object.freeze(['b', 'a']));
    model.sort(0);
    expect(model.items()).to.eql(['a', 'b']);
    expect(() => new ArrayModel('ab')).to.throw('expected an array');
  });
});
