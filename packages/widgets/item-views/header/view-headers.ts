// What trees and tables do with their headers.
import { addPart, type Axis } from '../../../authoring/api.js';
import { bool, type Members } from '../../../core/members.js';
import { markChanged } from '../../../core/meta.js';
import * as Qt from '../../../core/qt.js';
import type { KeyBinding } from '../../../dispatch/keys/key-table.js';
import { wrong } from '../../../util/errors.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import type { GridGeometry } from '../grid/grid-geometry.js';
import type { Track } from '../grid/ruler.js';
import { contextOf } from '../view-context.js';
import type { ViewFrame } from '../view-frame.js';
import { fitSections } from './header-fit.js';
import type { HeaderOwner, HeaderState } from './header-state.js';
import { QHeaderView } from './header-view.js';

export const sortingMembers = {
  /** Whether a click on a column's header sorts the model. Switching it on sorts at once. */
  sortingEnabled: bool(false, 'isSortingEnabled'),
};

type Sortable = QAbstractItemView & Members<typeof sortingMembers>;

/** A view's hold on one of its headers, which can be replaced. */
export class ViewHeader implements HeaderOwner {
  readonly view: Sortable;
  readonly #frame: ViewFrame;
  readonly #geometry: GridGeometry;
  readonly #axis: Axis;
  #state: HeaderState | undefined;
  /** The data and the part in view that the sections were last fitted for. */
  #fittedFor = '';

  constructor(view: Sortable, geometry: GridGeometry, axis: Axis) {
    this.view = view;
    this.#frame = contextOf(view).frame;
    this.#geometry = geometry;
    this.#axis = axis;
  }

  get state(): HeaderState {
    return this.#state!;
  }

  get widget(): QHeaderView {
    return this.state.header;
  }

  get track(): Track {
    return this.state.sections.track;
  }

  /** Destroys the header that was there. Returns whether `header` is a new one. */
  replace(header: QHeaderView): boolean {
    const [{ view }, old] = [this, this.#state];
    if (header === old?.header) return false;
    const orientation = this.#axis ? Qt.Orientation.Vertical : Qt.Orientation.Horizontal;
    if (!(header instanceof QHeaderView) || header.orientation() !== orientation)
      wrong(`a ${this.#axis ? 'vertical' : 'horizontal'} QHeaderView`, header, 'header');
    if (old) old.owner = undefined;
    old?.header.hide();
    old?.header.deleteLater();
    const state = (this.#state = Object.assign(header._state, { owner: this }));
    this.#fittedFor = '';
    header.part.add(this.#axis ? 'vertical-header' : 'header');
    header.setAttribute('exportparts', 'section');
    header.setModel(view.model());
    header.sectionHandleDoubleClicked.connect(view, (section) => state.fitToContents(section));
    if (!this.#axis)
      header.sortIndicatorChanged.connect(view, (...sort) => view.sortingEnabled && view.model()?.sort(...sort));
    markChanged(view);
    addPart(view, header);
    return true;
  }

  /** Fits and repaints the header, if the data or the part in view has changed. */
  fit(): void {
    const fittedFor = `${this.#frame.version} ${this.#frame.size.join()} ${this.offset()}`;
    if (fittedFor === this.#fittedFor) return;
    this.#fittedFor = fittedFor;
    fitSections(this.state);
    this.widget.requestUpdate();
  }

  offset(): number {
    return this.#geometry.offset(this.#axis);
  }

  room(): number {
    return this.#frame.size[this.#axis];
  }

  contentsHint(section: number): number {
    return this.#axis ? this.view.sizeHintForRow(section) : this.view.sizeHintForColumn(section);
  }

  sectionsResized(): void {
    this.#frame.itemsResized();
  }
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
