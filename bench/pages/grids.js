/* global gc */
import { check, now, painted } from './common.js';

export { painted };

export function makeRows(count) {
  window.rows = Array.from({ length: count }, (_, row) => ({ title: `Row ${row}`, size: row, kind: `k${row % 7}` }));
}

function makeHost() {
  const host = document.body.appendChild(document.createElement('div'));
  host.style.cssText = 'width:800px;height:500px';
  return host;
}

export async function firstFrame(peer) {
  const host = makeHost();
  gc();
  await painted();
  const start = now();
  const view = (window.view = peer.mount(host, window.rows));
  // Readiness is sampled inside the frame, so a later task cannot make an empty frame count.
  for (let ready = false; !ready;) {
    requestAnimationFrame(() => (ready = view.ready()));
    await painted();
    check(now() - start < 60000, 'no first row');
  }
  return now() - start;
}

let keyed;

export async function showKeyed(peer, count, { sorts, ...options }) {
  keyed?.view.destroy();
  keyed?.host.remove();
  const rows = Array.from({ length: count }, (_, row) => ({
    id: `id${row}`,
    title: `Row ${row}`,
    size: (row * 7919) % count,
    kind: `k${row % 7}`,
  }));
  const host = makeHost();
  keyed = { ...options, host, rows, round: 0, view: peer.show(host, rows, sorts || undefined) };
  while (!keyed.view.text().includes('Row 0')) await painted();
  keyed.view.select('id50');
}

/** Changes every hundredth row. The first stays the first, sorted or not, and shows whether the change has arrived. */
export async function prepareRefetch() {
  const { shares, moves } = keyed;
  const round = ++keyed.round;
  const copy = shares ? keyed.rows : JSON.parse(JSON.stringify(keyed.rows));
  const moved = [];
  keyed.rows = copy
    .flatMap((row, at) => {
      if (at % 100) return row;
      const kind = moves ? (at / 100) % 4 : 0;
      if (kind === 0) return { ...row, title: `Round ${round}.`, size: at && row.size + 5000 };
      if (kind === 1) return [row, { ...row, id: `new${round}-${at}` }];
      if (kind === 2) moved.push(row);
      return [];
    })
    .concat(moved);
  gc();
  await painted();
}

export async function refetch() {
  const { view, rows, round } = keyed;
  view.replace(rows);
  for (let frame = 0; frame < 2 || !view.text().includes(`Round ${round}.`); frame++) {
    await painted();
    check(frame < 600, 'the change is not shown');
  }
  check(view.selected() === 'id50', 'the selection is lost');
}

/** The work of a tree of `count` rows in groups of 100, each up to the end of its layout. */
export async function operations({ QTreeView, QTest, ArrayModel, QSortFilterProxyModel, Qt }, count) {
  const leaf = (row) => ({ title: `Row ${(row * 7919) % count}`, size: row });
  const group = (_, at) => ({
    ...leaf(at * 100),
    children: Array.from({ length: 99 }, (_, row) => leaf(at * 100 + row + 1)),
  });
  const tree = makeHost().appendChild(new QTreeView());
  tree.style.height = '100%';
  tree.selectionMode = QTreeView.SelectionMode.ExtendedSelection;
  const show = async (model) => {
    tree.setModel(model);
    tree.setFocus();
    gc();
    await painted();
  };
  const time = (work) => {
    const start = now();
    work();
    tree.repaint();
    tree.getBoundingClientRect();
    return now() - start;
  };
  /** The median of nine, for what is too quick to time once. */
  const quick = (work, undo) => Array.from({ length: 9 }, () => (time(undo), time(work))).sort((a, b) => a - b)[4];
  const press = (key, modifiers) => () => QTest.keyClick(tree, key, modifiers);

  const flat = new ArrayModel(Array.from({ length: count }, (_, row) => leaf(row)));
  await show(flat);
  const selectAllMs = quick(press(Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier), () => tree.clearSelection());
  check(tree.selectionModel().isSelected(flat.index(count - 1, 0)), 'select-all missed the last row');
  const endMs = quick(press(Qt.Key.Key_End), press(Qt.Key.Key_Home));
  check(tree.currentIndex().row() === count - 1, 'End missed the last row');

  const keys = flat.items().map(({ title }) => title);
  const arraySortMs = time(() => keys.sort((a, b) => (a < b ? 1 : a > b ? -1 : 0)));
  const selected = new QSortFilterProxyModel();
  selected.setSourceModel(flat);
  await show(selected);
  tree.selectAll();
  const selectedSortMs = time(() => tree.sortByColumn(0, Qt.SortOrder.DescendingOrder));
  check(selected.index(0, 0).data() === keys[0], 'not sorted while selected');

  const proxy = new QSortFilterProxyModel();
  proxy.setSourceModel(flat);
  await show(proxy);
  const sortMs = time(() => tree.sortByColumn(0, Qt.SortOrder.DescendingOrder));
  check(/^Row 9+$/.test(proxy.index(0, 0).data()), 'not sorted');
  const filterMs = time(() => proxy.setFilterFixedString('77'));
  check(proxy.rowCount() > 0 && proxy.rowCount() < count / 10, 'not filtered');

  const nested = new ArrayModel(Array.from({ length: count / 100 }, group));
  await show(nested);
  const expandMs = quick(
    () => tree.expand(nested.index(3, 0)),
    () => tree.collapse(nested.index(3, 0)),
  );
  const expandAllMs = time(() => tree.expandAll());
  check(tree.isExpanded(nested.index(count / 100 - 1, 0)), 'not expanded');
  return { selectAllMs, endMs, expandMs, expandAllMs, arraySortMs, sortMs, selectedSortMs, filterMs };
}
