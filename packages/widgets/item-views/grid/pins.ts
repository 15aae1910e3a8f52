// Where columns show when some of them do not scroll. Positions count from the viewport's start, also right to left.
import type { Track } from './ruler.js';

/** The side of a view that a column stays at, or null for one that scrolls. */
export type PinnedSide = 'start' | 'end' | null;

/** The pixels that pinned columns must leave to the others. */
const LEAST_ROOM = 60;

export class Pins {
  /** The first column that scrolls, and the one after the last. */
  readonly first: number;
  readonly end: number;
  /** The widths of the pinned columns at the start and at the end. */
  readonly before: number;
  readonly after: number;
  readonly #track: Track;
  readonly #room: number;
  readonly #offset: number;

  constructor(track: Track, room: number, offset = 0) {
    const { count, length, pinned } = track;
    let [first, end] = [pinned[0], length > room ? count - pinned[1] : count];
    // In a view too narrow for them all, the innermost columns of the wider side scroll with the rest.
    for (;;) {
      this.before = track.position(first);
      this.after = length - track.position(end);
      if (length <= room || this.before + this.after <= Math.max(room - LEAST_ROOM, 0)) break;
      if (this.before > this.after) first--;
      else end++;
    }
    [this.first, this.end, this.#track, this.#room, this.#offset] = [first, end, track, room, offset];
  }

  get any(): boolean {
    return this.before + this.after > 0;
  }

  scrolls(column: number): boolean {
    return column >= this.first && column < this.end;
  }

  /** A position in the viewport as one in the content. */
  toContent(x: number): number {
    if (this.before && x < this.before) return x;
    return x + (this.after && x >= this.#room - this.after ? this.#track.length - this.#room : this.#offset);
  }

  /** The columns that are at least partly in view. */
  visible(): number[] {
    const [track, { before, after }] = [this.#track, this];
    return [
      ...track.within(0, before),
      ...track.within(this.#offset + before, this.#room - before - after),
      ...track.within(track.length - after, after),
    ];
  }

  /** Where a run of columns starts and ends in the viewport. One that is partly pinned shrinks as the rest scrolls away. */
  extent(left: number, right = left): [start: number, end: number] {
    let start = this.#track.position(left) - this.#offsetOf(left);
    let end = this.#track.position(right + 1) - this.#offsetOf(right);
    if (left < this.first && right >= this.first) end = Math.max(end, this.before);
    if (left < this.end && right >= this.end) start = Math.min(start, this.#room - this.after);
    return [start, end];
  }

  /** The CSS clip path that keeps a box over these columns from showing through the pinned ones. */
  clip(left: number, right: number, isMirrored: boolean, [start, end] = this.extent(left, right)): string {
    const cuts = [
      this.before && this.scrolls(left) ? this.before - start : 0,
      this.after && this.scrolls(right) ? end - this.#room + this.after : 0,
    ].map((cut) => Math.max(cut, 0));
    if (!isMirrored) cuts.reverse();
    return cuts[0] || cuts[1] ? `inset(0 ${cuts[0]}px 0 ${cuts[1]}px)` : '';
  }

  #offsetOf(column: number): number {
    return column < this.first ? 0 : column < this.end || !this.after ? this.#offset : this.#track.length - this.#room;
  }
}
