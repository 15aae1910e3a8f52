// Random refetches of a flat or nested array. What the view holds by key is compared with plain sets.
import { expect } from 'chai';
import { QModelIndex, QPersistentModelIndex, Qt, QTableView, QTreeView } from 'cutelit';
import { dataView, frozen } from './data-support.js';

function randomFrom(seed) {
  return (below) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * below);
  };
}

const flatten = (items) => items.flatMap((item) => [item, ...flatten(item.children ?? [])]);
const ascending = (keys) => [...keys].sort((a, b) => a - b);

/** A deep copy with some insertions, removals, moves and new values. */
function refetched(items, random, isNested, newId) {
  const next = structuredClone(items);
  const anyList = () => {
    const parent = isNested && random(3) ? flatten(next)[random(flatten(next).length)] : undefined;
    return parent ? (parent.children ??= []) : next;
  };
  const put = (item, list = anyList()) => list.splice(random(list.length + 1), 0, item);
  for (let count = random(8); count--;) {
    const list = anyList();
    const [kind, at] = [list.length ? random(7) : 0, random(list.length)];
    if (kind < 3) put({ id: newId(), rank: random(20) });
    else if (kind === 3) list.splice(at, 1);
    else if (kind === 4) put(list.splice(at, 1)[0]);
    else if (kind === 5) list[at].rank = random(20);
    else list.reverse();
  }
  return frozen(next);
}

/** Checks that the model shows `items`, and returns the index of each key. */
function walk(model, items, isSorted, parent = new QModelIndex(), found = new Map()) {
  const indexes = Array.from({ length: model.rowCount(parent) }, (_, row) => model.index(row, 0, parent));
  const shown = indexes.map((index) => index.data(Qt.ItemDataRole.UserRole));
  if (isSorted) {
    expect(shown).to.have.members(items);
    expect(shown.map(({ rank }) => rank)).to.deep.equal(ascending(items.map(({ rank }) => rank)));
  } else expect(shown).to.have.ordered.members(items);
  indexes.forEach((index, row) => {
    expect(index.parent().equals(parent)).to.equal(true);
    walk(model, shown[row].children ?? [], isSorted, index, found.set(shown[row].id, index));
  });
  return found;
}

describe('random refetches', () => {
  for (let seed = 1; seed <= 16; seed++) {
    const [isNested, isSorted] = [seed % 2, seed & 2];
    it(`keep what is held by key: seed ${seed}`, async () => {
      const random = randomFrom(seed * 7919);
      const columns = () => ['id', { key: 'rank', sort: isSorted ? 'ascending' : undefined }];
      const view = await dataView({ items: [], itemKey: 'id', columns: columns() }, isNested ? QTreeView : QTableView);
      let [lastId, selected, current] = [0, [], null];
      const [expanded, held] = [new Set(), new Map()];
      for (let step = 0; step < 60; step++) {
        view.items = refetched(view.items, random, isNested, () => ++lastId);
        view.columns = columns();
        if (!random(4)) view.repaint();
        await null;
        const indexes = walk(view.model(), view.items, isSorted);
        selected = selected.filter((id) => indexes.has(id));
        expect(ascending(view.selectedKeys)).to.deep.equal(ascending(selected));
        if (indexes.has(current)) expect(view.currentKey).to.equal(current);
        for (const [id, index] of held) expect(index.equals(indexes.get(id) ?? new QModelIndex())).to.equal(true);
        for (const [id, index] of indexes) {
          expect(view.selectionModel().isSelected(index.siblingAtColumn(1))).to.equal(selected.includes(id));
          if (isNested) expect(view.isExpanded(index)).to.equal(expanded.has(id));
        }

        const ids = [...indexes.keys()];
        if (!ids.length) continue;
        const id = ids[random(ids.length)];
        held.set(id, new QPersistentModelIndex(indexes.get(id)));
        if (!random(3)) view.selectedKeys = selected = ids.filter(() => !random(3));
        if (!random(3)) view.currentKey = current = id;
        if (!isNested) continue;
        view.setExpanded(indexes.get(ids[random(ids.length)]), !!random(4));
        for (const [each, index] of indexes) expanded[view.isExpanded(index) ? 'add' : 'delete'](each);
      }
    });
  }
});
