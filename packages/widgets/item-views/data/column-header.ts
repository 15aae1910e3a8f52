// Gives a view's header what the columns declare, and leaves it what the user has changed since.
import * as Qt from '../../../core/qt.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { QHeaderView } from '../header/header-view.js';
import type { QTableView } from '../table-view.js';
import type { QTreeView } from '../tree-view.js';
import type { Column } from './column.js';

/** A list has none. */
export function headerOf(view: QAbstractItemView): QHeaderView | undefined {
  return (view as Partial<QTableView>).horizontalHeader?.() ?? (view as Partial<QTreeView>).header?.();
}

export const haveSameIds = (a: readonly Column[], b: readonly Column[]): boolean =>
  a.length === b.length && a.every(({ id }, at) => id === b[at].id);

/** Call it before the columns change, and what it returns after. */
export function holdHeader(view: QAbstractItemView, before: readonly Column[], after: readonly Column[]): () => void {
  const header = headerOf(view);
  const model = view.model() as { sortColumn?(): number; sortOrder?(): Qt.SortOrder };
  const moves = !haveSameIds(before, after);
  const sections = before.map((column, at) => ({
    column,
    size: moves ? header?.sectionSize(at) : 0,
    hidden: header?.isSectionHidden(at),
    mode: header?.sectionResizeMode(at),
    pinned: header?.sectionPinned(at),
  }));
  const sorted = before[model.sortColumn?.() ?? -1];
  let sort: [number, Qt.SortOrder] | undefined;
  if (moves && sorted) sort = [after.findIndex(({ id }) => id === sorted.id), model.sortOrder!()];
  if (sort) view.model()!.sort(-1);

  return () => {
    const { Interactive, Stretch, ResizeToContents } = QHeaderView.ResizeMode;
    after.forEach(({ id, declared }, at) => {
      const old = moves ? sections.find(({ column }) => column.id === id) : sections[at];
      const was = old?.column.declared ?? {};
      if (declared.sort && declared.sort !== was.sort)
        sort = [at, declared.sort === 'ascending' ? Qt.SortOrder.AscendingOrder : Qt.SortOrder.DescendingOrder];
      else if (id === sorted?.id && typeof declared.compare !== 'function' && declared.compare !== was.compare)
        sort ??= [at, model.sortOrder!()];
      if (!header) return;
      if (moves && before.length) {
        header.setSectionHidden(at, false);
        header.setSectionResizeMode(at, old?.mode ?? Interactive);
        header.resizeSection(at, old?.size || Number(declared.width) || header.defaultSectionSize);
        header.setSectionHidden(at, !!old?.hidden);
        header.setSectionPinned(at, old?.pinned ?? null);
      }
      const { width, hidden, pinned } = declared;
      if (width !== was.width) {
        header.setSectionResizeMode(
          at,
          width === 'stretch' ? Stretch : width === 'contents' ? ResizeToContents : Interactive,
        );
        if (typeof width !== 'string') header.resizeSection(at, width ?? header.defaultSectionSize);
      }
      if (pinned !== was.pinned) header.setSectionPinned(at, pinned ?? null);
      if (!hidden !== !was.hidden) header.setSectionHidden(at, !!hidden);
    });
    if (!sort) return;
    header?.setSortIndicator(...sort);
    view.model()!.sort(...sort);
  };
}
