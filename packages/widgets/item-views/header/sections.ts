// The sizes, order and visibility of a model's rows or columns. Only those that differ take memory.
import type { QAbstractItemModel } from '../../../models/abstract-item-model.js';
import { type Axis, countOf } from '../../../models/model-change.js';
import type { QModelIndex } from '../../../models/model-index.js';
import { QPersistentModelIndex, release } from '../../../models/persistent-model-index.js';
import { type Run, Track } from '../grid/ruler.js';
import { SparseList } from '../grid/sparse-list.js';
import type { RowChange } from '../model-link.js';

export interface Section {
  size?: number;
  hidden?: boolean;
  mode?: number;
  pinned?: 'start' | 'end';
}

/** Where an item is after `count` have come at `first`, or have gone if it is negative. -1 if it went. */
export function shifted(item: number, first: number, count: number): number {
  if (item < first) return item;
  return item + count < first ? -1 : item + count;
}

export function runsOf(sorted: number[]): Run[] {
  const runs: Run[] = [];
  for (const each of sorted) {
    const last = runs.at(-1);
    if (last?.[1] === each - 1) last[1] = each;
    else runs.push([each, each]);
  }
  return runs;
}

/** From `first` to `last`, without the sorted `gaps`. */
export function runsWithout(first: number, last: number, gaps: number[]): Run[] {
  return [...gaps, last + 1]
    .map((gap, at): Run => [at ? gaps[at - 1] + 1 : first, gap - 1])
    .filter(([from, to]) => from <= to);
}

export class Sections {
  readonly track: Track;
  /** By logical index. */
  states = new SparseList<Section>();
  /** The logical indexes in the order shown, once any has been moved. */
  order: number[] | undefined;
  #places: number[] = [];
  readonly #axis: Axis;
  #held: [QModelIndex, number, Section][] | undefined;

  constructor(axis: Axis, unit: number) {
    this.#axis = axis;
    this.track = new Track(unit);
  }

  has(section: number): boolean {
    return Number.isInteger(section) && section >= 0 && section < this.track.count;
  }

  logical(visual: number): number {
    return this.has(visual) ? (this.order?.[visual] ?? visual) : -1;
  }

  visual(logical: number): number {
    return this.has(logical) ? (this.order ? this.#places[logical] : logical) : -1;
  }

  /** The logical indexes between two visual ones. */
  runs(first: number, last: number): Run[] {
    return this.order ? runsOf(this.order.slice(first, last + 1).sort((a, b) => a - b)) : [[first, last]];
  }

  change(logical: number, change: Section): void {
    const state = { ...this.states.get(logical), ...change };
    const differs = state.hidden || state.pinned || state.size !== undefined || state.mode !== undefined;
    this.states.set(logical, differs ? state : undefined);
    this.#apply(this.visual(logical), state);
  }

  /** Forgets every size and the order. */
  clear(unit: number): void {
    this.states = new SparseList();
    this.order = undefined;
    this.rebuild(this.track.count, unit);
  }

  reorder(edit: (order: number[]) => unknown): void {
    edit((this.order ??= Array.from({ length: this.track.count }, (_, at) => at)));
    this.rebuild();
  }

  rebuild(count = this.track.count, unit = this.track.unit): void {
    this.track.reset(count, unit);
    if (this.order?.length !== count) this.order = undefined;
    this.#gatherPinned();
    this.#places = [];
    this.order?.forEach((logical, visual) => (this.#places[logical] = visual));
    const states = this.states.entries().map(([logical, state]) => [this.visual(logical), state] as const);
    for (const entry of states.sort((a, b) => a[0] - b[0])) this.#apply(...entry);
  }

  /** Keeps each section's state with its items. */
  follow(change: RowChange, model: QAbstractItemModel | null, root: QModelIndex): void {
    const axis = this.#axis;
    if (change.kind === 'hold') {
      const itemOf = (at: number): QModelIndex =>
        axis === 'row' ? model!.index(at, 0, root) : model!.index(0, at, root);
      this.#held ??= this.states.entries().map(([at, state]) => [new QPersistentModelIndex(itemOf(at)), at, state]);
      return;
    }
    const count = model ? countOf(model, axis, root) : 0;
    let moved: [number, Section][] | undefined;
    if ('first' in change) {
      const { first, parent, kind, count: added } = change;
      if (!parent.equals(root) || (kind !== `${axis}s` && count === this.track.count)) return;
      const shift = (at: number): number => (kind === `${axis}s` ? shifted(at, first, added) : at);
      if (kind === `${axis}s`) {
        this.states.shift(first, added);
        if (!this.order && !this.track.pinned.some(Boolean) && count === this.track.count + added)
          return this.track.shift(first, added);
      }
      const order = this.order?.map(shift).filter((at) => at >= 0);
      const fresh = Array.from({ length: order ? Math.max(added, 0) : 0 }, (_, at) => first + at);
      this.order = order?.slice(0, first).concat(fresh, order.slice(first));
    } else if (this.#held) {
      // A column is still there when the row that stood for it has gone.
      const placeOf = (item: QModelIndex, at: number): number =>
        axis === 'column' ? (item.isValid() ? item.column() : at) : item.parent().equals(root) ? item.row() : -1;
      moved = this.#held.map(([item, at, state]) => [placeOf(item, at), state]);
      for (const [item] of this.#held) release(item);
      this.#held = undefined;
    }
    moved ??= this.states.entries();
    this.states = new SparseList();
    for (const [at, state] of moved.sort((a, b) => a[0] - b[0])) if (at >= 0 && at < count) this.states.set(at, state);
    this.rebuild(count);
  }

  /** The first and the last visual index of the sections that are pinned as the one at `visual` is. */
  groupAt(visual: number): Run {
    const { count, pinned } = this.track;
    const end = count - pinned[1];
    return visual < pinned[0] ? [0, pinned[0] - 1] : visual < end ? [pinned[0], end - 1] : [end, count - 1];
  }

  /** Pins a section or frees it. It goes before the first of its new neighbours that follows it in the model. */
  pin(logical: number, pinned: Section['pinned']): void {
    this.change(logical, { pinned });
    this.reorder((order) => {
      order.splice(order.indexOf(logical), 1);
      const next = order.findIndex((each) => each > logical && this.states.get(each)?.pinned === pinned);
      order.splice(next < 0 ? order.length : next, 0, logical);
    });
    if (this.order!.every((each, at) => each === at)) this.order = undefined;
  }

  /** Keeps the pinned sections at the two ends of the order. */
  #gatherPinned(): void {
    const { track, states } = this;
    track.pinned = [0, 0];
    if (!states.values.some(({ pinned }) => pinned)) return;
    const all = this.order ?? Array.from({ length: track.count }, (_, at) => at);
    const groups = ['start', undefined, 'end'].map((side) => all.filter((each) => states.get(each)?.pinned === side));
    track.pinned = [groups[0].length, groups[2].length];
    if (this.order || groups.flat().some((each, at) => each !== at)) this.order = groups.flat();
  }

  #apply(visual: number, { hidden, size }: Section): void {
    if (visual >= 0) this.track.set(visual, hidden ? 0 : (size ?? this.track.unit));
  }
}
