/* global bench */
// Ordinary loops over a widget that shows, at one size and at ten times that.
const LOOPS = {
  addAndExpand: 'adding a tree item with a child, and expanding it',
  addAfterExpandAll: 'adding tree items after expandAll()',
  appendAndSize: 'insertRow() at the end, and setRowHeight()',
  prependAndSize: 'insertRow(0) and setRowHeight()',
  takeFirstItem: 'takeItem(0) with a current row',
  removeFirstRow: 'removeRow(0) with a current row',
  addAndScroll: 'addItem() and scrollToBottom()',
  takeFirstWidget: "a layout's takeAt(0)",
  removeFirstFormRow: "a form's removeRow(0)",
  fillSortedTable: 'setItem() in a sorted table',
  sortSelectedTree: 'sorting expanded rows that are all selected',
  filterSelectedTree: 'filtering them',
  changeUnderSum: 'changing each row under a bound sum',
  typeBesideRows: 'typing in a ModelWidget that holds many rows',
  validateRepeats: 'a validator whose pattern has nested repeats',
};
const VIEWS = ['QListView', 'QTableView', 'QTreeView'];
const KEYS = ['z', 'End', 'Home', 'PageDown', 'ArrowDown', 'Control+End', 'Control+a', 'Shift+PageUp'];

/** The longest that a key or a click holds the main thread, in a view of ten million rows. */
async function longestInput(page, view) {
  await page.evaluate((name) => bench.showTenMillion(name), view);
  await page.mouse.click(120, 100);
  for (const chord of KEYS) {
    const keys = chord.split('+');
    for (const key of keys) await page.keyboard.down(key);
    for (const key of keys.reverse()) await page.keyboard.up(key);
    await page.evaluate(() => bench.painted());
  }
  await page.mouse.click(120, 10);
  await page.mouse.click(120, 200);
  return page.evaluate(() => bench.longestTask());
}

export default {
  peers: { cutelit: { adapter: () => ({}) } },
  page: 'loops.js',
  // Each loop's own size is multiplied by these.
  counts: [1, 10],
  async measure(page, scale) {
    const figures = {};
    for (const name of Object.keys(LOOPS))
      figures[name] = await page.evaluate((...loop) => bench.time(...loop), name, scale);
    if (scale > 1) for (const view of VIEWS) figures[view] = await longestInput(page, view);
    return figures;
  },
  targets: (median) => [
    ...Object.entries(LOOPS).map(([name, what]) => [
      `${what}, growth from n to 10n`,
      median('cutelit', 10, name) / median('cutelit', 1, name),
      15,
    ]),
    ...VIEWS.map((view) => [`a key or click in a ${view} of ten million rows, ms`, median('cutelit', 10, view), 200]),
  ],
};
