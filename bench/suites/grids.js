/* global bench, peer, view, Wunderbaum, createGrid, DataGrid, DataModel, BasicKeyHandler, BasicMouseHandler, BasicSelectionModel, Widget, QTableView, QTreeView, QTest, ArrayModel, QSortFilterProxyModel, QAbstractTableModel, Qt */
import { setTimeout as sleep } from 'node:timers/promises';

// mount(host, rows) returns { ready(): the first row is rendered, row(): the index of the current row }.
const peers = {
  wunderbaum: {
    imports: `import {Wunderbaum} from 'wunderbaum'; import './node_modules/wunderbaum/dist/wunderbaum.css';`,
    keep: 'Wunderbaum',
    adapter: () => ({
      mount(host, rows) {
        const tree = new Wunderbaum({
          element: host,
          source: rows,
          debugLevel: 0,
          navigationModeOption: 'row',
          columns: [
            { id: '*', title: 'title', width: '250px' },
            { id: 'size', title: 'size', width: '200px' },
            { id: 'kind', title: 'kind', width: '200px' },
          ],
          render(e) {
            for (const c of Object.values(e.renderColInfosById)) c.elem.textContent = e.node.data[c.id];
          },
        });
        return { ready: () => host.textContent.includes('Row 0'), row: () => +tree.getActiveNode().title.slice(4) };
      },
    }),
  },
  'ag-grid-community': {
    imports: `import {createGrid, ModuleRegistry, ClientSideRowModelModule} from 'ag-grid-community'; ModuleRegistry.registerModules([ClientSideRowModelModule]);`,
    keep: 'createGrid',
    adapter: () => ({
      mount(host, rows) {
        const api = createGrid(host, {
          rowData: rows,
          columnDefs: ['title', 'size', 'kind'].map((field) => ({ field })),
        });
        return { ready: () => host.textContent.includes('Row 0'), row: () => api.getFocusedCell().rowIndex };
      },
    }),
  },
  '@vaadin/grid': {
    imports: `import '@vaadin/grid';`,
    keep: '0',
    adapter: () => ({
      mount(host, rows) {
        const grid = document.createElement('vaadin-grid');
        grid.style.height = '100%';
        for (const path of ['title', 'size', 'kind'])
          grid.append(Object.assign(document.createElement('vaadin-grid-column'), { path }));
        grid.items = rows;
        host.append(grid);
        return {
          ready: () => host.textContent.includes('Row 0'),
          row: () => grid.shadowRoot.activeElement.closest('tr').index,
        };
      },
    }),
  },
  '@lumino/datagrid': {
    imports: `import {DataGrid, DataModel, BasicKeyHandler, BasicMouseHandler, BasicSelectionModel} from '@lumino/datagrid'; import {Widget} from '@lumino/widgets'; import '@lumino/widgets/style/widget.css'; import '@lumino/widgets/style/scrollbar.css';`,
    keep: '[DataGrid, DataModel, BasicKeyHandler, BasicMouseHandler, BasicSelectionModel, Widget]',
    adapter: () => ({
      mount(host, rows) {
        const cols = ['title', 'size', 'kind'];
        let drawn = false;
        const dataModel = new (class extends DataModel {
          rowCount(region) {
            return region === 'body' ? rows.length : 1;
          }
          columnCount(region) {
            return region === 'body' ? 3 : 0;
          }
          data(region, r, c) {
            if (region !== 'body') return cols[c];
            drawn = true;
            return rows[r][cols[c]];
          }
        })();
        const grid = new DataGrid({
          defaultSizes: { rowHeight: 22, columnWidth: 200, rowHeaderWidth: 0, columnHeaderHeight: 22 },
        });
        Object.assign(grid, {
          dataModel,
          keyHandler: new BasicKeyHandler(),
          mouseHandler: new BasicMouseHandler(),
          selectionModel: new BasicSelectionModel({ dataModel }),
        });
        grid.node.style.height = '100%';
        Widget.attach(grid, host);
        return { ready: () => drawn, row: () => grid.selectionModel.cursorRow };
      },
    }),
  },

  cutelit: {
    imports: `import {QTreeView, QAbstractTableModel, Qt} from 'cutelit';`,
    keep: '[QTreeView, QAbstractTableModel]',
    adapter: () => ({
      mount(host, rows) {
        const columns = ['title', 'size', 'kind'];
        const tree = new QTreeView();
        tree.setModel(
          new (class extends QAbstractTableModel {
            rowCount(parent) {
              return parent?.isValid() ? 0 : rows.length;
            }
            columnCount() {
              return 3;
            }
            data(index, role) {
              return role === Qt.ItemDataRole.DisplayRole ? rows[index.row()][columns[index.column()]] : undefined;
            }
          })(),
        );
        tree.style.height = '100%';
        host.append(tree);
        return { ready: () => tree.shadowRoot.textContent.includes('Row 0'), row: () => tree.currentIndex().row() };
      },
    }),
  },
  // These two take a new array of rows, and compare it with the last by key.
  'ag-grid-refetch': {
    imports: `import {createGrid, ModuleRegistry, ClientSideRowModelModule, RowSelectionModule, RowApiModule} from 'ag-grid-community'; ModuleRegistry.registerModules([ClientSideRowModelModule, RowSelectionModule, RowApiModule]);`,
    adapter: () => ({
      show(host, rows, sort) {
        const api = createGrid(host, {
          rowData: rows,
          getRowId: ({ data }) => data.id,
          rowSelection: { mode: 'singleRow', checkboxes: false },
          columnDefs: [{ field: 'title' }, { field: 'size', sort: sort && 'asc' }, { field: 'kind' }],
        });
        return {
          select: (key) => api.getRowNode(key).setSelected(true),
          selected: () => api.getSelectedRows()[0]?.id,
          replace: (next) => api.setGridOption('rowData', next),
          text: () => host.textContent,
          destroy: () => api.destroy(),
        };
      },
    }),
  },
  'cutelit-refetch': {
    imports: `import {QTableView} from 'cutelit'; import 'cutelit/data-views';`,
    adapter: () => ({
      show(host, rows, sort) {
        const table = host.appendChild(new QTableView());
        table.style.height = '100%';
        table.itemKey = 'id';
        table.columns = ['title', { key: 'size', sort: sort && 'ascending' }, 'kind'];
        table.items = rows;
        return {
          select: (key) => (table.selectedKeys = [key]),
          selected: () => table.selectedKeys[0],
          replace: (next) => (table.items = next),
          text: () => table.shadowRoot.textContent,
          destroy: () => table.deleteLater(),
        };
      },
    }),
  },
  // Cutelit once more, for what the peers are not compared on.
  'cutelit-tree': {
    imports: `import {QTreeView, ArrayModel, QSortFilterProxyModel, Qt} from 'cutelit'; import {QTest} from 'cutelit/testing';`,
    adapter: () => ({ QTreeView, QTest, ArrayModel, QSortFilterProxyModel, Qt }),
  },
};

const [SMALL, LARGE] = [100_000, 1_000_000];
const OTHERS = Object.keys(peers).filter((name) => !/^cutelit|-refetch$/.test(name));
/** How much n log n grows from the small count to the large one. */
const N_LOG_N = (LARGE * Math.log(LARGE)) / (SMALL * Math.log(SMALL));

const REFETCHES = {
  /** All objects are new, as from a server. */
  refetchMs: {},
  /** Only the changed objects are new, as from a reducer. */
  sharedRefetchMs: { shares: true },
  /** The changes are also insertions, removals and moves. */
  movedRefetchMs: { moves: true },
  sortedRefetchMs: { moves: true, sorts: true },
};

async function heapBytes(devTools) {
  await devTools.send('HeapProfiler.collectGarbage');
  return (await devTools.send('Runtime.getHeapUsage')).usedSize;
}

/**
 * The main thread's processor time for replacing the rows by a copy of which 1% differ, up to the painted frame.
 * Each figure is the median of five in a row. Unlike time by the clock, it hardly depends on the machine's load.
 */
async function refetches(page, count, devTools) {
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () =>
    (await devTools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  const figures = {};
  for (const [figure, options] of Object.entries(REFETCHES)) {
    await page.evaluate((...args) => bench.showKeyed(peer, ...args), count, options);
    const times = [];
    for (let round = 0; round < 5; round++) {
      await page.evaluate(() => bench.prepareRefetch());
      const start = await busy();
      await page.evaluate(() => bench.refetch());
      times.push((await busy()) - start);
    }
    figures[figure] = times.sort((a, b) => a - b)[2];
  }
  return figures;
}

export default {
  peers,
  page: 'grids.js',
  counts: [SMALL, LARGE],
  async measure(page, count, devTools) {
    if (await page.evaluate(() => !!peer.show)) return count === SMALL ? refetches(page, count, devTools) : {};
    if (await page.evaluate(() => !peer.mount)) return page.evaluate((n) => bench.operations(peer, n), count);
    await page.evaluate((n) => bench.makeRows(n), count);
    const before = await heapBytes(devTools);
    const firstFrameMs = await page.evaluate(() => bench.firstFrame(peer));
    const viewHeapKB = ((await heapBytes(devTools)) - before) / 1000;
    const row = () => page.evaluate(() => view.row());
    const busy = async () =>
      (await devTools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
    // Real keys, one frame each. The main thread's task time includes what peers defer to frames or timers.
    const steps = async (key, times) => {
      const start = await busy();
      for (let step = 0; step < times; step++) {
        await page.keyboard.press(key);
        await page.evaluate(() => bench.painted());
      }
      await sleep(100);
      return ((await busy()) - start) / times;
    };
    await devTools.send('Performance.enable');
    await sleep(200);
    await page.mouse.click(120, 440);
    await page.mouse.move(1000, 700);
    await steps('ArrowDown', 8); // past the bottom edge, so that every measured step scrolls
    const from = await row();
    const stepMs = await steps('ArrowDown', 25);
    const moved = (await row()) - from;
    if (moved !== 25) throw new Error(`25 steps moved ${moved} rows`);
    return { firstFrameMs, stepMs, idleKeyMs: await steps('F9', 8), viewHeapKB };
  },
  targets(median) {
    const ratio = (figure) =>
      median('cutelit', LARGE, figure) / Math.min(...OTHERS.map((name) => median(name, LARGE, figure)));
    const growth = (figure, name = 'cutelit-tree') => median(name, LARGE, figure) / median(name, SMALL, figure);
    const overArraySort = (figure) =>
      median('cutelit-tree', LARGE, figure) / median('cutelit-tree', LARGE, 'arraySortMs');
    const perRow =
      (1000 * (median('cutelit', LARGE, 'viewHeapKB') - median('cutelit', SMALL, 'viewHeapKB'))) / (LARGE - SMALL);
    const overAgGrid = (figure) => median('cutelit-refetch', SMALL, figure) / median('ag-grid-refetch', SMALL, figure);
    return [
      ['first frame of 1,000,000 rows, × the fastest peer', ratio('firstFrameMs'), 0.5],
      ['a scrolling Down key, × the fastest peer', ratio('stepMs'), 0.6],
      ['first frame, growth from 100,000 rows', growth('firstFrameMs', 'cutelit'), 2],
      ['select-all, growth', growth('selectAllMs'), 2],
      ['End, growth', growth('endMs'), 2],
      ['expanding one node, growth', growth('expandMs'), 2],
      ['expandAll, growth over n log n', growth('expandAllMs') / N_LOG_N, 1],
      ['sort, growth over n log n', growth('sortMs') / N_LOG_N, 1],
      ['sort, × Array.prototype.sort of the same keys', overArraySort('sortMs'), 1.5],
      ['the same with everything selected', overArraySort('selectedSortMs'), 1.5],
      ['filter, growth over n log n', growth('filterMs') / N_LOG_N, 1],
      ['bytes of the view per row of a flat model', perRow, 0.1],
      ['100,000 rows replaced by a keyed copy with 1% changed, × AG Grid', overAgGrid('refetchMs'), 1],
      ['the same with the unchanged objects shared', overAgGrid('sharedRefetchMs'), 1],
      ['the same with rows inserted, removed and moved', overAgGrid('movedRefetchMs'), 1],
      ['the same in a sorted view', overAgGrid('sortedRefetchMs'), 1],
    ];
  },
};
