/* global bench, peer */
export default {
  peers: {
    cutelit: {
      keep: 'globalThis.layer',
      imports: `
      import { make, QLabel, QWidget, state, widget } from 'cutelit';
      globalThis.layer = { make, QLabel, QWidget, state, widget };`,
      adapter: () => globalThis.layer,
    },
  },
  page: 'bindings.js',
  counts: [100, 10_000],
  measure: (page, count) => page.evaluate((count) => bench.bindings(peer, count), count),
  targets: (median) => [
    [
      'one change among 10,000 bindings, × one among 100',
      median('cutelit', 10_000, 'changeUs') / median('cutelit', 100, 'changeUs'),
      2,
    ],
  ],
};
