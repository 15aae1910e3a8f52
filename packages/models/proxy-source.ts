// How a QSortFilterProxyModel follows the changes of its source.
import * as Qt from '../core/qt.js';
import type { Connection } from '../core/signal.js';
import type { QAbstractItemModel } from './abstract-item-model.js';
import { follow } from './follow.js';
import type { Axis } from './model-change.js';
import { noIndex, type QModelIndex } from './model-index.js';
import { QPersistentModelIndex } from './persistent-model-index.js';
import { type Mapping, pathTo, runsOf, span } from './proxy-mapping.js';
import type { ProxyTree } from './proxy-tree.js';
import type { QSortFilterProxyModel } from './sort-filter-proxy-model.js';

/** The changes of the source that the proxy deals with itself. */
export interface SourceListener {
  /** Top-level columns have come, or with a negative `count` gone. */
  columnsShifted(first: number, count: number): void;
  beginReset(): void;
  endReset(): void;
}

export function followSource(
  proxy: QSortFilterProxyModel,
  tree: ProxyTree,
  source: QAbstractItemModel,
  listener: SourceListener,
): Connection[] {
  let endLayout: (() => void) | undefined;

  /** Shows, hides, moves and repaints some rows of one parent. */
  function update(topLeft: QModelIndex, bottomRight: QModelIndex, roles: number[]): void {
    const mapping = tree.find(topLeft.parent(), false);
    if (!mapping) return;
    const { dynamicSortFilter } = proxy;
    const [gone, added, kept]: number[][] = [[], [], []];
    for (const row of span(topLeft.row(), Math.min(bottomRight.row(), mapping.row.total - 1))) {
      const isShown = mapping.row.placeOf(row) >= 0;
      const accepts = dynamicSortFilter ? tree.rules.accepts('row', row, mapping.source) : isShown;
      if (accepts) (isShown ? kept : added).push(row);
      else if (isShown) gone.push(row);
    }
    tree.hide(mapping, 'row', gone);
    const sortColumn = dynamicSortFilter ? tree.rules.sortColumn() : -1;
    if (sortColumn >= topLeft.column() && sortColumn <= bottomRight.column()) tree.resort(mapping, kept);
    const columns = placesOf(mapping, 'column', span(topLeft.column(), bottomRight.column()));
    for (const [first, last] of columns.length ? fewRuns(placesOf(mapping, 'row', kept)) : []) {
      proxy.dataChanged.emit(
        tree.rules.createIndex(first, columns[0], mapping),
        tree.rules.createIndex(last, columns.at(-1)!, mapping),
        roles,
      );
    }
    tree.show(mapping, 'row', added);
    if (!dynamicSortFilter || !proxy.autoAcceptChildRows) return;
    for (const row of kept) {
      const below = mapping.child(source.index(row, 0, mapping.source));
      if (below) tree.refilter(['row'], below);
    }
  }

  function onDataChanged(topLeft: QModelIndex, bottomRight: QModelIndex, roles: number[] = []): void {
    if (!topLeft.isValid() || !bottomRight.isValid()) return;
    update(topLeft, bottomRight, roles);
    if (!proxy.recursiveFilteringEnabled) return;
    for (let above = topLeft.parent(); above.isValid(); above = above.parent()) update(above, above, roles);
  }

  /** Shows or hides the topmost ancestor that a change among its descendants has made appear or go. */
  function updateAncestors(parent: QModelIndex): void {
    for (const index of proxy.recursiveFilteringEnabled ? pathTo(parent) : []) {
      const mapping = tree.find(index.parent(), false);
      if (!mapping) return;
      const isShown = mapping.row.placeOf(index.row()) >= 0;
      if (isShown !== tree.rules.accepts('row', index.row(), mapping.source)) update(index, index, []);
    }
  }

  /** The other columns have new numbers, so the filter and the sort may be looking at other values. */
  function onColumnsChanged(parent: QModelIndex, first: number, count: number): void {
    if (!parent.isValid()) listener.columnsShifted(first, count);
    if (proxy.dynamicSortFilter) tree.refilter(['row']);
  }

  function onInserted(axis: Axis, parent: QModelIndex, first: number, last: number): void {
    const mapping = tree.find(parent, false);
    if (mapping && mapping[axis].total < source[`${axis}Count`](parent)) {
      mapping.shift(axis, first, last - first + 1);
      tree.show(mapping, axis, tree.accepted(axis, parent, first, last));
    }
    if (axis === 'row') updateAncestors(parent);
    else onColumnsChanged(parent, first, last - first + 1);
  }

  function beforeRemoved(axis: Axis, parent: QModelIndex, first: number, last: number): void {
    const mapping = tree.find(parent, false);
    if (mapping) tree.hide(mapping, axis, span(first, last));
  }

  function onRemoved(axis: Axis, parent: QModelIndex, first: number, last: number): void {
    const mapping = tree.find(parent, false);
    if (mapping && mapping[axis].total > source[`${axis}Count`](parent)) {
      // A slot may have made the mapping after the removal was announced.
      mapping[axis].replace(mapping[axis].shown.filter((line) => line < first || line > last));
      mapping.prune(axis);
      mapping.shift(axis, first, first - last - 1);
    }
    if (axis === 'row') updateAncestors(parent);
    else onColumnsChanged(parent, first, first - last - 1);
  }

  function beforeLayout(parents: QModelIndex[] = [], hint = 0): void {
    const shown = parents.map((parent) => new QPersistentModelIndex(tree.fromSource(parent)));
    endLayout = tree.beginLayout(shown, hint, true);
  }

  function onLayout(): void {
    if (!endLayout) beforeLayout();
    const end = endLayout!;
    endLayout = undefined;
    end();
  }

  function onHeaderChanged(orientation: Qt.Orientation, first: number, last: number): void {
    const axis = orientation === Qt.Orientation.Horizontal ? 'column' : 'row';
    for (const run of fewRuns(placesOf(tree.find(noIndex)!, axis, span(first, last)))) {
      proxy.headerDataChanged.emit(orientation, ...run);
    }
  }

  return [
    follow(source.dataChanged, proxy, onDataChanged),
    follow(source.headerDataChanged, proxy, onHeaderChanged),
    follow(source.layoutAboutToBeChanged, proxy, beforeLayout),
    follow(source.layoutChanged, proxy, onLayout),
    follow(source.modelAboutToBeReset, proxy, () => listener.beginReset()),
    follow(source.modelReset, proxy, () => listener.endReset()),
    ...(['row', 'column'] as const).flatMap((axis) => [
      // Whoever has seen the parent may know that it had no children, and has to be told of the first.
      follow(source[`${axis}sAboutToBeInserted`], proxy, (parent) => {
        if (!parent.isValid() || tree.find(parent.parent(), false)) tree.find(parent);
      }),
      follow(source[`${axis}sInserted`], proxy, (...lines) => onInserted(axis, ...lines)),
      follow(source[`${axis}sAboutToBeRemoved`], proxy, (...lines) => beforeRemoved(axis, ...lines)),
      follow(source[`${axis}sRemoved`], proxy, (...lines) => onRemoved(axis, ...lines)),
      follow(source[`${axis}sAboutToBeMoved`], proxy, () => beforeLayout()),
      follow(source[`${axis}sMoved`], proxy, onLayout),
    ]),
  ];
}

/** Where the proxy shows these lines of the source, in ascending order. */
function placesOf(mapping: Mapping, axis: Axis, lines: readonly number[]): Int32Array {
  const places = new Int32Array(lines.length);
  let count = 0;
  for (const line of lines) if ((places[count] = mapping[axis].placeOf(line)) >= 0) count++;
  return places.subarray(0, count).sort();
}

/** The runs, or where they are many, one that covers them all. */
function fewRuns(places: Int32Array): [number, number][] {
  const runs = runsOf(places);
  return runs.length > 64 ? [[places[0], places.at(-1)!]] : runs;
}
