// What trees and tables do with their headers.
import { wrong } from '../../core/errors.js';
import { bool, type Members } from '../../core/members.js';
import * as Qt from '../../core/qt.js';
import type { KeyBinding } from '../../dispatch/key-table.js';
import type { QAbstractItemView } from './abstract-item-view.js';
import { fitSections } from './header-fit.js';
import { QHeaderView } from './header-view.js';

export const sortingMembers = {
  /** Whether a click on a column's header sorts the model. Switching it on sorts at once. */
  sortingEnabled: bool(false, 'isSortingEnabled'),
};

type Sortable = QAbstractItemView & Members<typeof sortingMembers>;

/** Makes a header the view's, in place of `old`. */
export function installHeader(
  view: Sortable,
  header: QHeaderView,
  orientation: Qt.Orientation,
  old?: QHeaderView,
): QHeaderView {
  if (header === old) return header;
  if (!(header instanceof QHeaderView) || header.orientation() !== orientation) {
    wrong(`a ${orientation === Qt.Orientation.Horizontal ? 'horizontal' : 'vertical'} QHeaderView`, header, 'header');
  }
  if (old) old._view = undefined;
  old?.hide();
  old?.deleteLater();
  header._view = view;
  header._contentsHint = (section) =>
    header._isAcross ? view.sizeHintForColumn(section) : view.sizeHintForRow(section);
  header.part.add(header._isAcross ? 'header' : 'vertical-header');
  header.setAttribute('exportparts', 'section');
  header.setModel(view.model());
  header.sectionHandleDoubleClicked.connect(view, (section) => header._fitToContents(section));
  if (header._isAcross)
    header.sortIndicatorChanged.connect(view, (...sort) => view.sortingEnabled && view.model()?.sort(...sort));
  view.update();
  return view._addPart(header);
}

export function sortByColumn(view: Sortable, header: QHeaderView, column: number, order: Qt.SortOrder): void {
  const signals =
    view.sortingEnabled && (column !== header.sortIndicatorSection() || order !== header.sortIndicatorOrder());
  header.setSortIndicator(column, order);
  if (!signals) view.model()?.sort(column, order);
}

export function applySorting(view: Sortable, header: QHeaderView): void {
  header.showSortIndicator = view.sortingEnabled;
  if (view.sortingEnabled) view.model()?.sort(header.sortIndicatorSection(), header.sortIndicatorOrder());
}

/** A header takes no focus, so the keyboard sorts from the view. */
export function sortKey<View extends Sortable>(headerOf: (view: View) => QHeaderView): KeyBinding<View> {
  return {
    keys: 'Alt+Shift+Down',
    description: 'Sort by this column',
    when: (view) => view.sortingEnabled && view.currentIndex().isValid(),
    command(view) {
      const [header, column] = [headerOf(view), view.currentIndex().column()];
      const reverses = header.sortIndicatorSection() === column && !header.sortIndicatorOrder();
      header.setSortIndicator(column, reverses ? Qt.SortOrder.DescendingOrder : Qt.SortOrder.AscendingOrder);
      view.scrollTo(view.currentIndex());
    },
  };
}

const fitted = new WeakMap<QHeaderView, string>();

/** Fits and repaints a view's header, if the data or the part in view has changed. */
export function fitHeader(header: QHeaderView): void {
  const { _painter: painter, _layout: layout } = header._view!;
  const state = `${painter.version} ${layout.size.join()} ${header.offset()}`;
  if (state === fitted.get(header)) return;
  fitted.set(header, state);
  fitSections(header);
  header.requestUpdate();
}
