// Random changes to a model must leave a proxy, a view, a selection and persistent indexes equal to plain arrays.
import { expect } from 'chai';
import {
  ArrayModel,
  QItemSelection,
  QItemSelectionModel,
  QModelIndex,
  QPersistentModelIndex,
  QSortFilterProxyModel,
  QStandardItem,
  QStandardItemModel,
  QTreeView,
} from 'cutelit';
import fc from 'fast-check';
import { embed } from '../support/page.js';

const { Select, Deselect, Rows } = QItemSelectionModel.SelectionFlag;
const ROOT = new QModelIndex();
const idOf = (index) => Number(index.siblingAtColumn(0).data().slice(1));
const flatten = (nodes) => nodes.flatMap((node) => [node, ...flatten(node.children)]);
const byText = (sign) => (a, b) => (a.text < b.text ? -sign : sign);

const sources = {
  QStandardItemModel: {
    make: () => new QStandardItemModel(0, 2),
    insert: (model, parent, row, text) =>
      (model.itemFromIndex(parent) ?? model.invisibleRootItem()).insertRow(row, [
        new QStandardItem(text),
        new QStandardItem('-'),
      ]),
  },
  ArrayModel: {
    make: () => new ArrayModel([], { columns: ['text', 'other'] }),
    insert: (model, parent, row, text) => model.insertItems(row, [{ text }], parent),
  },
};

class World {
  top = { children: [] };
  filter = '';
  recursive = false;
  sign = 0;
  selected = new Set();
  kept = [];
  ids = 0;

  constructor(source, view) {
    Object.assign(this, { source, view, model: source.make(), proxy: new QSortFilterProxyModel() });
    this.proxy.setSourceModel(this.model);
    view.setModel(this.proxy);
    view.selectionMode = QTreeView.SelectionMode.ExtendedSelection;
  }

  pick = (number, nodes = flatten(this.top.children)) => nodes[number % nodes.length];
  pickParent = (number) => this.pick(number, [this.top, this.top, ...flatten(this.top.children)]);
  parentOf = (node) => [this.top, ...flatten(this.top.children)].find((each) => each.children.includes(node));
  rowOf = (node) => this.parentOf(node).children.indexOf(node);
  indexOf = (node) =>
    node === this.top ? ROOT : this.model.index(this.rowOf(node), 0, this.indexOf(this.parentOf(node)));
  accepts = (node) => node.text.includes(this.filter) || (this.recursive && node.children.some(this.accepts));

  shown(node = this.top) {
    const rows = node.children.filter(this.accepts);
    return (this.sign ? rows.sort(byText(this.sign)) : rows).map((each) => ({ ...each, children: this.shown(each) }));
  }

  check() {
    const { proxy, view } = this;
    const read = (parent) =>
      Array.from({ length: proxy.rowCount(parent) }, (_, row) => {
        const index = proxy.index(row, 0, parent);
        expect(index.parent().equals(parent) && proxy.mapFromSource(proxy.mapToSource(index)).equals(index)).to.equal(
          true,
        );
        return { id: idOf(index), text: index.data(), children: read(index) };
      });
    expect(read(ROOT)).to.eql(this.shown());

    const visible = flatten(this.shown()).map((node) => node.id);
    const existing = flatten(this.top.children).map((node) => node.id);
    this.selected = new Set(visible.filter((id) => this.selected.has(id)));
    expect(view.selectionModel().selectedRows().map(idOf)).to.have.members([...this.selected]);
    expect(view.selectionModel().selectedIndexes).to.have.length(2 * this.selected.size);
    for (const entry of this.kept) {
      entry.alive &&= (entry.inProxy ? visible : existing).includes(entry.id);
      expect(entry.index.isValid() && idOf(entry.index)).to.equal(entry.alive && entry.id);
    }

    view.expandAll();
    const order = [];
    for (let index = proxy.index(0, 0); index.isValid(); index = view.indexBelow(index)) order.push(idOf(index));
    expect(order).to.eql(visible);
  }
}

const steps = {
  insert(world, a, b, c) {
    const parent = world.pickParent(a);
    const row = b % (parent.children.length + 1);
    const node = { id: ++world.ids, text: 'abc'[c % 3] + world.ids, children: [] };
    world.source.insert(world.model, world.indexOf(parent), row, node.text);
    parent.children.splice(row, 0, node);
  },
  remove(world, a, b, _, node) {
    const [parent, row] = [world.parentOf(node), world.rowOf(node)];
    const count = Math.min(1 + (b % 2), parent.children.length - row);
    expect(world.model.removeRows(row, count, world.indexOf(parent))).to.equal(true);
    parent.children.splice(row, count);
  },
  move(world, a, b, c, node) {
    const [parent, row, target] = [world.parentOf(node), world.rowOf(node), world.pickParent(b)];
    const to = c % (target.children.length + 1);
    const isLegal = !flatten([node]).includes(target) && !(target === parent && (to === row || to === row + 1));
    expect(world.model.moveRows(world.indexOf(parent), row, 1, world.indexOf(target), to)).to.equal(isLegal);
    if (isLegal)
      target.children.splice(target === parent && to > row ? to - 1 : to, 0, ...parent.children.splice(row, 1));
  },
  rename(world, a, b, _, node) {
    world.model.setData(world.indexOf(node), (node.text = 'abc'[b % 3] + node.id));
  },
  sortSource(world, a) {
    world.model.sort(0, a % 2);
    for (const node of [world.top, ...flatten(world.top.children)]) node.children.sort(byText(a % 2 ? -1 : 1));
  },
  sort(world, a) {
    world.sign = (a % 3) - 1;
    world.proxy.sort(world.sign ? 0 : -1, Number(world.sign < 0));
  },
  filter(world, a) {
    world.proxy.setFilterFixedString((world.filter = ['', '', 'a', 'b'][a % 4]));
  },
  recurse(world) {
    world.proxy.recursiveFilteringEnabled = world.recursive = !world.recursive;
  },
  select(world, a, b, c, node) {
    const first = world.proxy.mapFromSource(world.indexOf(node));
    if (!first.isValid()) return;
    const last = b % world.proxy.rowCount(first.parent());
    world.view
      .selectionModel()
      .select(new QItemSelection(first, first.siblingAtRow(last)), (c % 4 ? Select : Deselect) | Rows);
    for (let row = Math.min(first.row(), last); row <= Math.max(first.row(), last); row++) {
      world.selected[c % 4 ? 'add' : 'delete'](idOf(first.siblingAtRow(row)));
    }
  },
  keep(world, a, b, _, node) {
    const index = b % 2 ? world.proxy.mapFromSource(world.indexOf(node)) : world.indexOf(node);
    world.kept.push({ index: new QPersistentModelIndex(index), id: node.id, inProxy: b % 2, alive: index.isValid() });
  },
};

describe('random changes to a model', () => {
  const names = fc.constantFrom(...Object.keys(steps), 'insert', 'insert', 'insert', 'insert', 'select', 'keep');
  const script = fc.array(fc.tuple(names, fc.nat(99), fc.nat(99), fc.nat(99)), { maxLength: 60, size: 'max' });

  for (const [name, source] of Object.entries(sources)) {
    it(`keep a proxy, a view, a selection and persistent indexes over a ${name} true`, function () {
      this.timeout(120_000);
      const view = embed(new QTreeView());
      const play = (script) => {
        const world = new World(source, view);
        for (const [step, a, b, c] of script) {
          const node = world.pick(a);
          if (node || step === 'insert') steps[step](world, a, b, c, node);
          world.check();
        }
      };
      fc.assert(fc.property(script, play), { seed: 4, numRuns: 100, endOnFailure: true, includeErrorInReport: true });
    });
  }
});
