/* global bench, peer */
const MOVES = 60;

const peers = {
  cutelit: {
    imports: `import { QDockWidget, QMainWindow, Qt } from 'cutelit'; globalThis.lib = { QDockWidget, QMainWindow, Qt };`,
    keep: 'lib',
    adapter: () => ({
      separatorLeftOf: (box) => box.x - 3,
      build(host, columns) {
        const { QDockWidget, QMainWindow, Qt } = globalThis.lib;
        const window = new QMainWindow();
        const dockOf = (content) => {
          const dock = new QDockWidget('Panel');
          dock.append(content);
          return dock;
        };
        const tops = columns.map(([content]) => dockOf(content));
        for (const dock of tops) window.addDockWidget(Qt.DockWidgetArea.TopDockWidgetArea, dock);
        columns.forEach(([, ...rest], column) => {
          let above = tops[column];
          for (const dock of rest.map(dockOf)) {
            window.splitDockWidget(above, dock, Qt.Orientation.Vertical);
            above = dock;
          }
        });
        window.style.height = '100%';
        host.append(window);
      },
    }),
  },
  lumino: {
    imports: `import { DockPanel, Widget } from '@lumino/widgets'; import '@lumino/widgets/style/index.css';
      globalThis.lib = { DockPanel, Widget };`,
    keep: 'lib',
    adapter: () => ({
      separatorLeftOf: (box) => box.x - 2,
      build(host, columns) {
        const { DockPanel, Widget } = globalThis.lib;
        const panel = new DockPanel();
        const tabOf = (content) => {
          const widget = new Widget();
          widget.node.append(content);
          Object.assign(widget.title, { label: 'Panel', closable: true });
          return { type: 'tab-area', widgets: [widget], currentIndex: 0 };
        };
        const split = (orientation, children) => ({
          type: 'split-area',
          orientation,
          children,
          sizes: children.map(() => 1),
        });
        const main = split(
          'horizontal',
          columns.map((column) => split('vertical', column.map(tabOf))),
        );
        // Without a theme, its tab bars have no height.
        host.innerHTML = '<style>.lm-TabBar { min-height: 28px }</style>';
        panel.restoreLayout({ main });
        panel.node.style.height = '100%';
        Widget.attach(panel, host);
      },
    }),
  },
  dockview: {
    imports: `import 'dockview-core/dist/dockview-core.js'; globalThis.lib = globalThis['dockview-core'];`,
    keep: 'lib',
    adapter: () => ({
      separatorLeftOf: (box) => box.x,
      build(host, columns) {
        const contents = columns.flat();
        const createComponent = ({ id }) => ({ element: contents[id], init() {} });
        const api = globalThis.lib.createDockview(host, { createComponent });
        const leafOf = (content) => {
          const id = `${contents.indexOf(content)}`;
          return {
            type: 'leaf',
            data: { id: `group ${id}`, views: [id], activeView: id },
            size: 800 / columns[0].length,
          };
        };
        const data = columns.map((column) => ({ type: 'branch', data: column.map(leafOf), size: 1280 / 6 }));
        api.layout(1280, 800);
        api.fromJSON({
          grid: { root: { type: 'branch', data }, width: 1280, height: 800, orientation: 'HORIZONTAL' },
          panels: Object.fromEntries(
            contents.map((_, id) => [id, { id: `${id}`, contentComponent: 'text', title: 'Panel' }]),
          ),
        });
      },
    }),
  },
};

export default {
  peers,
  page: 'docks.js',
  counts: [30],
  /** The drag is a press, a move in each of 60 frames and a release. Its figure is the main thread's busy time. */
  async measure(page, count, devTools) {
    const busyMs = async () =>
      1000 * (await devTools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
    await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
    const { buildMs, x } = await page.evaluate((count) => bench.build(peer, count), count);
    const before = await page.evaluate(() => bench.left());
    await page.mouse.move(x, 100);
    const start = await busyMs();
    await page.mouse.down();
    for (let step = 1; step <= MOVES; step++) {
      await page.mouse.move(x + step, 100);
      await page.evaluate(() => bench.painted());
    }
    await page.mouse.up();
    const dragMs = (await busyMs()) - start;
    const moved = (await page.evaluate(() => bench.left())) - before;
    if (Math.abs(moved - MOVES) > 3) throw new Error(`The separator moved by ${moved}, not by ${MOVES}`);
    return { buildMs, dragMs };
  },
  targets(median) {
    const ratio = (figure) =>
      median('cutelit', 30, figure) / Math.min(median('lumino', 30, figure), median('dockview', 30, figure));
    return [
      ['building 30 docked panels, × the faster of Lumino and dockview', ratio('buildMs'), 1],
      ['dragging a separator, × the faster of Lumino and dockview', ratio('dragMs'), 1],
    ];
  },
};
