// The heights of a tree's or a list's rows. They are learnt as rows come into view; the others count as the first.
import type { ViewFrame } from '../view-frame.js';
import type { GridGeometry } from './grid-geometry.js';
import { Track } from './ruler.js';

export class RowHeights {
  readonly track = new Track(24);
  readonly #frame: ViewFrame;
  readonly #geometry: GridGeometry;
  readonly #heightOf: (row: number) => number;
  readonly #known = new Set<number>();
  #version = -1;

  constructor(frame: ViewFrame, geometry: GridGeometry, heightOf: (row: number) => number) {
    this.#frame = frame;
    this.#geometry = geometry;
    this.#heightOf = heightOf;
  }

  /** Measures the rows in view, or only the first. */
  fit(isUniform: boolean): void {
    const { track } = this;
    const [frame, layout] = [this.#frame, this.#geometry];
    const isNew = this.#version !== frame.version;
    if (isNew || this.#known.size > 1000) this.#known.clear();
    this.#version = frame.version;
    if (isNew && track.count && !layout.offset(1)) track.reset(track.count, this.#heightOf(0));
    if (isUniform) return;
    const top = layout.offset(1);
    for (let row = track.at(top); row >= 0 && track.position(row) < top + frame.size[1]; row = track.step(row, 1)) {
      this.#measure(row);
    }
  }

  measureAbove(last: number): void {
    const { track } = this;
    const room = this.#frame.size[1];
    for (let row = last; row >= 0 && track.position(last + 1) - track.position(row + 1) < room; row--)
      this.#measure(row);
  }

  #measure(row: number): void {
    if (this.#known.has(row)) return;
    this.#known.add(row);
    const height = this.#heightOf(row);
    if (height !== this.track.size(row)) this.#frame.itemsResized();
    this.track.set(row, height);
  }
}
