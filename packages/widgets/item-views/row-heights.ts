// The heights of a tree's or a list's rows. They are learnt as rows come into view; the others count as the first.
import type { QAbstractItemView } from './abstract-item-view.js';
import { Track } from './ruler.js';

export class RowHeights {
  readonly track = new Track(24);
  readonly #view: QAbstractItemView;
  readonly #heightOf: (row: number) => number;
  readonly #known = new Set<number>();
  #version = -1;

  constructor(view: QAbstractItemView, heightOf: (row: number) => number) {
    this.#view = view;
    this.#heightOf = heightOf;
  }

  /** Measures the rows in view, or only the first. */
  fit(isUniform: boolean): void {
    const { track } = this;
    const { _layout: layout, _painter: painter } = this.#view;
    const isNew = this.#version !== painter.version;
    if (isNew || this.#known.size > 1000) this.#known.clear();
    this.#version = painter.version;
    if (isNew && track.count && !layout.offset(1)) track.reset(track.count, this.#heightOf(0));
    if (isUniform) return;
    const top = layout.offset(1);
    for (let row = track.at(top); row >= 0 && track.position(row) < top + layout.size[1]; row = track.step(row, 1)) {
      this.#measure(row);
    }
  }

  measureAbove(last: number): void {
    const { track } = this;
    const room = this.#view._layout.size[1];
    for (let row = last; row >= 0 && track.position(last + 1) - track.position(row + 1) < room; row--)
      this.#measure(row);
  }

  #measure(row: number): void {
    if (this.#known.has(row)) return;
    this.#known.add(row);
    const height = this.#heightOf(row);
    if (height !== this.track.size(row)) this.#view._painter.isStale = true;
    this.track.set(row, height);
  }
}
