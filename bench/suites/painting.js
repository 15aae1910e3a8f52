/* global bench, peer */
export default {
  peers: {
    cutelit: {
      keep: 'globalThis.layer',
      imports: `
      import { QColor, QPainter, QPixmap, QPointF } from 'cutelit';
      globalThis.layer = { QColor, QPainter, QPixmap, QPointF };`,
      adapter: () => globalThis.layer,
    },
  },
  page: 'painting.js',
  counts: [10_000],
  measure: (page, count) => page.evaluate((count) => bench.painting(peer, count), count),
  targets: (median) => [
    ['10,000 mixed shapes, × the same calls on a bare canvas', median('cutelit', 10_000, 'timesBare'), 1.3],
  ],
};
