/* global bench, peer */
const peers = {
  native: { adapter: () => ({ isNative: true, load: (source, host) => (host.innerHTML = source) }) },
  cutelit: {
    imports: `import { QUiLoader } from 'cutelit/designer'; globalThis.QUiLoader = QUiLoader;`,
    adapter: () => ({
      load(source, host) {
        const loader = new globalThis.QUiLoader();
        loader.load(source, host);
        if (loader.warnings().length) throw new Error(loader.warnings()[0].message);
      },
    }),
  },
};

export default {
  peers,
  page: 'designer.js',
  counts: [500, 5000],
  measure: (page, count) => page.evaluate((count) => bench.load(peer, count), count),
  targets(median) {
    const time = (name, count) => median(name, count, 'loadMs');
    return [
      ['a form of 500 widgets, × as many native controls', time('cutelit', 500) / time('native', 500), 3],
      ['a form of 5,000 widgets, × that of 500', time('cutelit', 5000) / time('cutelit', 500), 11],
    ];
  },
};
