import * as Qt from '../core/qt.js';
import { bisect, type Less } from './list-order.js';
import { type Axis, beginChange, countOf, endChange } from './model-change.js';
import { noIndex, type QModelIndex, snapshot } from './model-index.js';
import { QPersistentModelIndex, release } from './persistent-model-index.js';
import { Lines, Mapping, pathTo, runsOf, span } from './proxy-mapping.js';
import type { QSortFilterProxyModel } from './sort-filter-proxy-model.js';

export const VERTICAL = 1;

/** Past this many runs of rows, a change is told as one change of layout: each run costs a pass over the rest. */
const MOST_RUNS = 64;

/** What a QSortFilterProxyModel decides for the tree of its mappings. Lines and parents are the source's. */
export interface ProxyRules {
  createIndex(row: number, column: number, mapping: Mapping): QModelIndex;
  accepts(axis: Axis, line: number, parent: QModelIndex): boolean;
  /** The source's column that is sorted by, or -1. */
  sortColumn(): number;
  /** Whether one row comes before another. */
  order(parent: QModelIndex): Less<number>;
  sorted(rows: number[], parent: QModelIndex): number[];
}

/** The mappings of a QSortFilterProxyModel, made as parents are visited, and the signals that tell of their changes. */
export class ProxyTree {
  readonly #proxy: QSortFilterProxyModel;
  readonly rules: ProxyRules;
  root: Mapping | undefined;

  constructor(proxy: QSortFilterProxyModel, rules: ProxyRules) {
    this.#proxy = proxy;
    this.rules = rules;
  }

  /** The mapping of a parent in the source. There is none under a hidden item, and without `create` none unvisited. */
  find(source: QModelIndex, create = true): Mapping | undefined {
    let mapping = create ? (this.root ??= this.#build(null, noIndex)) : this.root;
    for (const index of pathTo(source)) {
      if (!mapping) break;
      mapping =
        mapping.child(index) ??
        (create && this.indexIn(mapping, index).isValid() ? this.#build(mapping, index) : undefined);
    }
    return mapping;
  }

  /** The mapping of a parent in the proxy. */
  under(parent: QModelIndex): Mapping | undefined {
    if (!parent.isValid()) return this.find(noIndex);
    const source = this.toSource(parent);
    const above = parent.internalPointer<Mapping>();
    return source.isValid() ? (above.child(source) ?? this.#build(above, source)) : undefined;
  }

  toSource(index: QModelIndex): QModelIndex {
    if (!index.isValid()) return noIndex;
    const { row, column, source } = index.internalPointer<Mapping>();
    const [r, c] = [row.shown[index.row()], column.shown[index.column()]];
    return r === undefined || c === undefined ? noIndex : this.#proxy.sourceModel!.index(r, c, source);
  }

  fromSource(source: QModelIndex): QModelIndex {
    return source.isValid() ? this.indexIn(this.find(source.parent()), source) : noIndex;
  }

  indexIn(mapping: Mapping | null | undefined, source: QModelIndex): QModelIndex {
    if (!mapping) return noIndex;
    const [row, column] = [mapping.row.placeOf(source.row()), mapping.column.placeOf(source.column())];
    return row < 0 || column < 0 ? noIndex : this.rules.createIndex(row, column, mapping);
  }

  parentOf(mapping: Mapping): QModelIndex {
    return this.indexIn(mapping.parent, mapping.source);
  }

  accepted(axis: Axis, parent: QModelIndex, first: number, last: number): number[] {
    return span(first, last).filter((line) => this.rules.accepts(axis, line, parent));
  }

  /** Takes lines of the source out of the proxy, last run first. */
  hide(mapping: Mapping, axis: Axis, lines: readonly number[]): void {
    const places = Int32Array.from(lines, (line) => mapping[axis].placeOf(line)).filter((place) => place >= 0);
    const runs = runsOf(places.sort());
    if (runs.length > MOST_RUNS) {
      const gone = new Set(places);
      return this.#inBulk(true, () =>
        this.#replace(
          mapping,
          axis,
          mapping[axis].shown.filter((_, at) => !gone.has(at)),
        ),
      );
    }
    for (const [first, last] of runs.reverse()) {
      beginChange(this.#proxy, 'Remove', axis, this.parentOf(mapping), first, last);
      mapping[axis].splice(first, last - first + 1);
      mapping.prune(axis);
      endChange(this.#proxy, axis === 'row' ? 'RemoveRows' : 'RemoveColumns');
    }
  }

  /** Puts lines of the source into the proxy, last run first. */
  show(mapping: Mapping, axis: Axis, lines: number[]): void {
    const runs = this.#placed(mapping, axis, lines);
    if (runs.length > MOST_RUNS) return this.#inBulk(false, () => this.#merge(mapping[axis], runs));
    for (const [first, added] of runs.reverse()) {
      beginChange(this.#proxy, 'Insert', axis, this.parentOf(mapping), first, first + added.length - 1);
      mapping[axis].splice(first, 0, added);
      endChange(this.#proxy, axis === 'row' ? 'InsertRows' : 'InsertColumns');
    }
  }

  /** Asks the filter again for the visited parents from `top` down. */
  refilter(axes: readonly Axis[], top = this.root): void {
    const changes: [Mapping, Axis, gone: number[], added: number[]][] = [];
    const dropped = new Set<Mapping | null>();
    const hidden = new Map<Mapping | null, Partial<Record<Axis, Uint8Array>>>();
    for (const mapping of top?.all() ?? []) {
      const above = hidden.get(mapping.parent);
      if (dropped.has(mapping.parent) || axes.some((axis) => above?.[axis]?.[mapping.source[axis]()])) {
        dropped.add(mapping);
        continue;
      }
      for (const axis of axes) {
        const lines = mapping[axis];
        const [gone, added, marks] = [[] as number[], [] as number[], new Uint8Array(lines.total)];
        for (let line = 0; line < lines.total; line++) {
          const accepts = this.rules.accepts(axis, line, mapping.source);
          if (accepts !== lines.placeOf(line) >= 0) (accepts ? added : gone).push(line);
          marks[line] = +!accepts;
        }
        if (gone.length) hidden.set(mapping, { ...hidden.get(mapping), [axis]: marks });
        if (gone.length || added.length) changes.push([mapping, axis, gone, added]);
      }
    }
    if (changes.length > MOST_RUNS) {
      return this.#inBulk(!changes.some((change) => change[3].length), () => {
        for (const [mapping, axis, , added] of changes) {
          const marks = hidden.get(mapping)?.[axis];
          this.#replace(
            mapping,
            axis,
            mapping[axis].shown.filter((line) => !marks?.[line]),
          );
          this.#merge(mapping[axis], this.#placed(mapping, axis, added));
        }
      });
    }
    for (const [mapping, axis, gone, added] of changes) {
      this.hide(mapping, axis, gone);
      this.show(mapping, axis, added);
    }
  }

  sortAll(): void {
    this.relayout([], VERTICAL, () => {
      for (const { row, source } of this.root?.all() ?? []) row.replace(this.rules.sorted(row.shown, source));
    });
  }

  /** Moves rows whose values have changed to where they now belong, if that is elsewhere. */
  resort(mapping: Mapping, rows: number[]): void {
    const { shown } = mapping.row;
    const precedes = this.rules.order(mapping.source);
    const isMisplaced = (row: number): boolean => {
      const at = mapping.row.placeOf(row);
      return (at > 0 && precedes(row, shown[at - 1])) || (at + 1 < shown.length && precedes(shown[at + 1], row));
    };
    if (!rows.some(isMisplaced)) return;
    this.relayout([new QPersistentModelIndex(this.parentOf(mapping))], VERTICAL, () => {
      const moved = new Set(rows);
      mapping.row.replace(shown.filter((row) => !moved.has(row)));
      this.#merge(mapping.row, this.#placed(mapping, 'row', rows));
    });
  }

  /** Runs `change` between the layout signals, and keeps the persistent indexes on their items. */
  relayout(parents: QPersistentModelIndex[], hint: number, change: () => void): void {
    const finish = this.beginLayout(parents, hint, false);
    change();
    finish();
  }

  /** `sourceMoves` says that the source's own indexes will have changed by the time the result is called. */
  beginLayout(parents: QPersistentModelIndex[], hint: number, sourceMoves: boolean): () => void {
    const proxy = this.#proxy;
    proxy.layoutAboutToBeChanged.emit(parents, hint);
    const hold = (source: QModelIndex): QModelIndex => (sourceMoves ? new QPersistentModelIndex(source) : source);
    const sources = new Map(proxy._persistent.list().map((index) => [index, hold(this.toSource(index))]));
    return () => {
      if (sourceMoves) this.root = undefined;
      proxy._remap((index) => this.fromSource(sources.get(index) ?? noIndex));
      if (sourceMoves) sources.forEach(release);
      proxy.layoutChanged.emit(parents, hint);
    };
  }

  #build(parent: Mapping | null, source: QModelIndex): Mapping {
    const model = this.#proxy.sourceModel;
    const lines = (axis: Axis): Lines => {
      // A flat model's rowCount() need not look at the parent.
      const isLeaf = !model || (axis === 'row' && source.flags() & Qt.ItemFlag.ItemNeverHasChildren);
      const total = isLeaf ? 0 : countOf(model, axis, source);
      const shown = this.accepted(axis, source, 0, total - 1);
      return new Lines(
        axis === 'row' && this.rules.sortColumn() >= 0 ? this.rules.sorted(shown, source) : shown,
        total,
      );
    };
    return new Mapping(parent, snapshot(source), lines('row'), lines('column'));
  }

  /** Groups new lines by the place where they belong. Each goes after its equals. */
  #placed(mapping: Mapping, axis: Axis, lines: number[]): [at: number, lines: number[]][] {
    const sorts = axis === 'row' && this.rules.sortColumn() >= 0;
    const precedes =
      sorts && this.#proxy.dynamicSortFilter ? this.rules.order(mapping.source) : (a: number, b: number) => a < b;
    const { shown } = mapping[axis];
    const runs: [number, number[]][] = [];
    let at = -1;
    for (const line of sorts ? this.rules.sorted(lines, mapping.source) : lines) {
      if (at < 0 || (at < shown.length && !precedes(line, shown[at]))) {
        at = bisect(shown, (other) => precedes(line, other), at + 1);
        runs.push([at, []]);
      }
      runs.at(-1)![1].push(line);
    }
    return runs;
  }

  #merge(lines: Lines, runs: [at: number, lines: number[]][]): void {
    const all: number[] = [];
    let next = 0;
    for (const [at, added] of [...runs, [lines.shown.length, []] as const]) {
      while (next < at) all.push(lines.shown[next++]);
      for (const line of added) all.push(line);
    }
    lines.replace(all);
  }

  #replace(mapping: Mapping, axis: Axis, shown: number[]): void {
    mapping[axis].replace(shown);
    mapping.prune(axis);
  }

  /** Where rows only go, a selection of them all is still one of them all, which the hint lets it keep cheaply. */
  #inBulk(narrows: boolean, change: () => void): void {
    this.#proxy._dropsRows = true;
    this.relayout([], narrows ? VERTICAL : 0, change);
    this.#proxy._dropsRows = false;
  }
}
