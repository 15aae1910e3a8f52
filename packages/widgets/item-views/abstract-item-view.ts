import { type CSSResultGroup, type PropertyValues, render, unsafeCSS } from 'lit';
import { report } from '../../core/errors.js';
import { post } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { type QPoint, QRect } from '../../core/geometry.js';
import type { Members } from '../../core/members.js';
import { declareClass } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import { input } from '../../dispatch/input-state.js';
import { type QInputEvent, QKeyEvent } from '../../dispatch/key-event.js';
import type { KeyBinding } from '../../dispatch/key-table.js';
import type { QHelpEvent, QMouseEvent } from '../../dispatch/pointer-events.js';
import type { QFocusEvent } from '../../dispatch/widget-events.js';
import type { QAbstractItemModel } from '../../models/abstract-item-model.js';
import type { QItemSelectionModel } from '../../models/item-selection-model.js';
import { type QItemSelection, SelectionFlag } from '../../models/item-selection.js';
import { checkedIndex, noIndex, QModelIndex, snapshot } from '../../models/model-index.js';
import { QPersistentModelIndex, release } from '../../models/persistent-model-index.js';
import { textOf } from '../../models/values.js';
import { unpainted } from '../kernel/paint.js';
import { addFacets } from '../kernel/facets/facet.js';
import { stateOf } from '../kernel/state.js';
import type { Parent, QWidget } from '../kernel/widget.js';
import { QAbstractScrollArea } from '../scrolling/abstract-scroll-area.js';
import { QAbstractItemDelegate } from './abstract-item-delegate.js';
import styles from './abstract-item-view.scss?inline';
import { EditStarter } from './edit-starter.js';
import {
  CursorAction,
  DragDropMode,
  EditTrigger,
  ScrollHint,
  ScrollMode,
  SelectionBehavior,
  SelectionMode,
  State,
} from './enums.js';
import { DelegatesFacet } from './facets/delegates.js';
import { GridFacet } from './facets/grid.js';
import { PlacesFacet } from './facets/places.js';
import type { ItemEditors } from './item-editors.js';
import { isEnabled, itemViewKeys, KeyboardSearch, moveByKey } from './item-keys.js';
import { ItemLayout } from './item-layout.js';
import { ItemMouse } from './item-mouse.js';
import { ItemPainter, type RowFacts } from './item-painter.js';
import { watchHolds } from './item-touch.js';
import { itemViewMembers } from './item-view-members.js';
import { ModelLink, type RowChange } from './model-link.js';
import type { Area, Place, Track } from './ruler.js';
import { selectionCommand } from './selection-command.js';
import { QStyledItemDelegate } from './styled-item-delegate.js';

export interface QAbstractItemView extends Members<typeof itemViewMembers>, DelegatesFacet, GridFacet, PlacesFacet {}

/** What trees, tables and lists share. A subclass lays its items out on a grid of rows and columns. */
export abstract class QAbstractItemView extends QAbstractScrollArea {
  static readonly CursorAction = CursorAction;
  static readonly DragDropMode = DragDropMode;
  static readonly EditTrigger = EditTrigger;
  static readonly ScrollHint = ScrollHint;
  static readonly ScrollMode = ScrollMode;
  static readonly SelectionBehavior = SelectionBehavior;
  static readonly SelectionMode = SelectionMode;
  static readonly State = State;

  static override styles: CSSResultGroup = unsafeCSS(styles);
  static override keyBindings: readonly KeyBinding<never>[] = itemViewKeys;

  static {
    // A view measures itself after it has rendered, and so has to render again.
    this.disableWarning?.('change-in-update');
    addFacets(this, DelegatesFacet, GridFacet, PlacesFacet);
    declareClass(this, 'QAbstractItemView', itemViewMembers, {
      iconSize() {
        this.iconSizeChanged.emit(this.iconSize);
      },
    });
  }

  /** @internal */
  readonly _layout = new ItemLayout(this);
  /** @internal */
  readonly _painter = new ItemPainter(this);
  /** @internal */
  readonly _mouse = new ItemMouse(this);
  /** @internal Where a selection with Shift starts. */
  _anchor = noIndex;
  /** @internal Set by a `moveCursor()` that has used its key without moving. */
  _cursorActed = false;
  readonly #link = new ModelLink(this);
  /** @internal */
  readonly _starter = new EditStarter(this);
  readonly #search = new KeyboardSearch();
  /** @internal By 'row 3', 'column 1', or '' for the rest. */
  readonly _delegates = new Map<string, QAbstractItemDelegate>();
  #root = noIndex;
  #hadCurrent = false;
  #staysInPlace = false;
  #movesOnly = false;

  constructor(parent: Parent = null) {
    super(parent);
    stateOf(this).field = this._painter.field;
    this.setItemDelegate(new QStyledItemDelegate(this));
    watchHolds(this);
  }

  // The model

  model(): QAbstractItemModel | null {
    return this.#link.model;
  }

  /** An array of values or of objects is wrapped in a model. Objects with `children` make a tree. */
  setModel(model: QAbstractItemModel | readonly unknown[] | null): void {
    this.#link.setModel(model);
  }

  selectionModel(): QItemSelectionModel | null {
    return this.#link.selection;
  }

  setSelectionModel(selection: QItemSelectionModel): void {
    this.#link.setSelection(selection);
  }

  rootIndex(): QModelIndex {
    return snapshot(this.#root);
  }

  setRootIndex(index: QModelIndex): void {
    this.#root = new QPersistentModelIndex(this._own(index, 'setRootIndex()'));
    this._modelChanged({ kind: 'root' });
    this.doItemsLayout();
  }

  /** Forgets the selection, the editors and all else that belonged to the model's items. */
  reset(): void {
    this.#root = noIndex;
    this.#hadCurrent = false;
    this._mouse.cancel();
    this._setAnchor(noIndex);
    this.selectionModel()?.reset();
    this._modelChanged({ kind: 'reset' });
    this._editors?.reset();
    this.doItemsLayout();
  }

  /** Asks the model and the delegates again for all that is in view. */
  doItemsLayout(): void {
    this._changed();
  }

  // The current item and the selection

  currentIndex(): QModelIndex {
    return this.selectionModel()?.currentIndex ?? noIndex;
  }

  setCurrentIndex(index: QModelIndex): void {
    if (!this.model() || (this._own(index, 'setCurrentIndex()').isValid() && !isEnabled(index))) return;
    const command = this.selectionCommand(index);
    this._setAnchor(index);
    this.#hadCurrent = true;
    this.selectionModel()!.setCurrentIndex(index, command);
  }

  /** The selected items that are not hidden. */
  selectedIndexes(): QModelIndex[] {
    return this.selectionModel()?.selectedIndexes.filter((index) => !this.isIndexHidden(index)) ?? [];
  }

  selectAll(): void {
    if (this.selectionMode > SelectionMode.SingleSelection) this._selectAll();
  }

  clearSelection(): void {
    this.selectionModel()?.clearSelection();
  }

  /** Applies `command` to the items between two corners in the viewport. */
  setSelection(rect: QRect, command: number): void {
    const [from, to] = [rect.topLeft(), rect.bottomRight()].map((point) => this._laidOut().placeAt(point, 'nearest'));
    this._selectBetween(from, to, command);
  }

  /** The QItemSelectionModel flags with which an event is to select an item. */
  selectionCommand(index: QModelIndex, event: QInputEvent | null = null): number {
    return selectionCommand(this, index, event);
  }

  keyboardSearch(text: string): void {
    const index = this.#search.find(this, text);
    if (index.isValid()) this.setCurrentIndex(index);
  }

  /** The item that a key leads to. */
  abstract moveCursor(action: CursorAction, modifiers: Qt.KeyboardModifier): QModelIndex;

  abstract isIndexHidden(index: QModelIndex): boolean;

  state(): State {
    if (this._mouse.drag) return State.DraggingState;
    if (this._mouse.isSelecting) return State.DragSelectingState;
    return this._editors?.isEditing ? State.EditingState : State.NoState;
  }

  // Places

  /** With an index it is Qt's. With anything else it is the DOM's. */
  override scrollTo(index: QModelIndex, hint?: ScrollHint): void;
  override scrollTo(options?: ScrollToOptions): void;
  override scrollTo(x: number, y: number): void;
  override scrollTo(index?: QModelIndex | ScrollToOptions | number, hint: number = ScrollHint.EnsureVisible): void {
    if (typeof index === 'number') return this._scroller.scrollTo(index, hint);
    if (!(index instanceof QModelIndex)) return this._scroller.scrollTo(index);
    const item = new QPersistentModelIndex(this._own(index, 'scrollTo()'));
    this._uncover(index);
    this._whenSized(() => {
      const place = this._placeOf(item);
      release(item);
      if (!place) return;
      this._measureAbove(place[0]);
      this._layout.arrange();
      this._layout.reveal(1, place[0], hint as ScrollHint);
      this._layout.reveal(0, place[1], ScrollHint.EnsureVisible);
    });
  }

  // Drag and drop

  get dragDropMode(): DragDropMode {
    const mode = Number(this.dragEnabled) + 2 * Number(this.acceptDrops);
    return (mode === DragDropMode.DragDrop && this.#movesOnly ? DragDropMode.InternalMove : mode) as DragDropMode;
  }

  set dragDropMode(mode: DragDropMode) {
    this.#movesOnly = mode === DragDropMode.InternalMove;
    this.dragEnabled = this.#movesOnly || !!(mode & DragDropMode.DragOnly);
    this.acceptDrops = mode >= DragDropMode.DropOnly;
  }

  setDropIndicatorShown(shown: boolean): void {
    this.showDropIndicator = shown;
  }

  // What the model and the selection model report

  currentChanged(current: QModelIndex, previous: QModelIndex): void {
    this._editors?.leave(previous, current);
    // Committing an editor may have moved the item.
    const index = this.currentIndex();
    if (this.autoScroll && !this.#staysInPlace && index.isValid()) this.scrollTo(index);
    if (this.visible) this.edit(index, EditTrigger.CurrentChanged);
    if (this.hasFocus()) this._starter.prepare(index);
    this.requestUpdate();
  }

  selectionChanged(_selected: QItemSelection, _deselected: QItemSelection): void {
    this.requestUpdate();
  }

  dataChanged(topLeft: QModelIndex, bottomRight: QModelIndex, _roles?: number[]): void {
    this._editors?.dataChanged(topLeft, bottomRight);
    this.update();
  }

  rowsInserted(parent: QModelIndex, first: number, last: number): void {
    this._modelChanged({ kind: 'rows', parent, first, count: last - first + 1 });
  }

  /** With single selection, the selection passes to a neighbour. */
  rowsAboutToBeRemoved(parent: QModelIndex, first: number, last: number): void {
    this._editors?.removing(parent, first, last, 'row');
    const current = this.currentIndex();
    const goes = current.row() >= first && current.row() <= last && current.parent().equals(parent);
    if (!goes || this.selectionMode !== SelectionMode.SingleSelection) return;
    for (const [start, step] of [
      [last + 1, 1],
      [first - 1, -1],
    ]) {
      for (let next = current.siblingAtRow(start); next.isValid(); next = next.siblingAtRow(next.row() + step)) {
        if (isEnabled(next) && !this.isIndexHidden(next)) return this.setCurrentIndex(next);
      }
    }
    if (!parent.equals(this.#root)) this.setCurrentIndex(parent);
  }

  // Events

  override keyPressEvent(event: QKeyEvent): void {
    if (!this.model()) event.ignore();
    else if (!this._starter.waitingKeys?.push(event)) super.keyPressEvent(event);
  }

  override focusNextPrevChild(next: boolean): boolean {
    const leaves = input.previousKey === Qt.Key.Key_Escape && input.key !== Qt.Key.Key_Escape;
    if (this.tabKeyNavigation && this.enabled && this.visible && this.model() && !leaves) {
      const event = new QKeyEvent(EventType.KeyPress, next ? Qt.Key.Key_Tab : Qt.Key.Key_Backtab, 0);
      if (moveByKey(this, next ? CursorAction.MoveNext : CursorAction.MovePrevious, event)) return true;
    }
    return super.focusNextPrevChild(next);
  }

  override focusInEvent(event: QFocusEvent): void {
    const needsCurrent = this.model() && !this.#hadCurrent && !this.currentIndex().isValid();
    const first =
      needsCurrent && event.reason() !== Qt.FocusReason.MouseFocusReason && this.moveCursor(CursorAction.MoveNext, 0);
    if (first && isEnabled(first)) {
      this._setCurrentInPlace(first);
    }
    this._starter.prepare(this.currentIndex());
  }

  override mousePressEvent(event: QMouseEvent): void {
    this._mouse.press(event);
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    this._mouse.move(event);
  }

  override mouseReleaseEvent(event: QMouseEvent): void {
    this._mouse.release(event);
  }

  override mouseDoubleClickEvent(event: QMouseEvent): void {
    this._mouse.doubleClick(event);
  }

  override viewportEvent(event: QEvent): boolean {
    if (event.type() !== EventType.ToolTip) return super.viewportEvent(event);
    const index = this.indexAt((event as QHelpEvent).pos());
    const text = textOf(index.data(Qt.ItemDataRole.ToolTipRole));
    if (text) showItemTip(event as QHelpEvent, text, this.viewport(), this.visualRect(index));
    return !!text || super.viewportEvent(event);
  }

  // Painting

  /** With no argument or with an index, it asks for a repaint. */
  override update(changes?: PropertyValues | QModelIndex): void {
    if (!changes || changes instanceof QModelIndex) return this._changed();
    if (this._painter.isBusy) return;
    this._painter.isBusy = true;
    unpainted.delete(this);
    try {
      if (this.hasUpdated) this._painter.update();
    } catch (error) {
      this._painter.isStale = false;
      report(error);
    }
    this._painter.isBusy = false;
    super.update(changes);
    // The viewport can be measured only after the first render, and a slot may have changed the model meanwhile.
    if (!this.hasUpdated || this._painter.isStale) this.requestUpdate();
  }

  /** @internal */
  override _changed(): void {
    // A base constructor's properties come before the painter.
    if (this._painter) Object.assign(this._painter, { isStale: true, version: this._painter.version + 1 });
    super._changed();
  }

  /** @internal */
  override _viewportResized(): void {
    this._layout.isMeasured = false;
    this.requestUpdate();
  }

  /** @internal */
  override _renderPort(): unknown {
    const { field, gauge } = this._painter;
    render(this._renderField(), field);
    return [gauge, field];
  }

  /** @internal */
  override _renderContent(): unknown {
    return this._painter.body;
  }

  /** @internal */
  override _menuPoint(): QPoint {
    const rect = this.visualRect(this.currentIndex());
    return rect.isEmpty() ? super._menuPoint() : this.viewport().mapTo(this, rect.center());
  }

  // What a subclass gives

  /** @internal The columns (0) or rows (1) of the grid. */
  abstract _track(axis: 0 | 1): Track;
  /** @internal Null for an item that is not shown. */
  abstract _placeOf(index: QModelIndex): Place | null;
  /** @internal */
  abstract _rowFacts(row: number): RowFacts;
  /** @internal The items from one corner of an area to the other. */
  abstract _selectionIn(area: Area): QItemSelection;
  /** @internal */
  abstract _modelChanged(change: RowChange): void;
  /** @internal Fits the grid to the viewport. */
  abstract _arrange(): void;
  /** @internal The view's role, and its ARIA attributes. */
  abstract _describe(): [role: string, aria?: Record<string, unknown>];
  /** @internal */
  abstract _itemRole(): string;

  // For the modules round it

  /** @internal */
  get _editors(): ItemEditors | undefined {
    return this._starter.editors;
  }

  /** @internal */
  _own(index: QModelIndex, where: string): QModelIndex {
    const model = checkedIndex(index, where).model();
    if (model && model !== this.model())
      throw new RangeError(`${where}: the index is of another model than the view's`);
    return index;
  }

  /** @internal */
  _selectBetween(from: Place | null, to: Place | null, command: number): void {
    from ??= to;
    if (!from || !to || !command || Math.min(...from, ...to) < 0) return;
    const [top, bottom] = [from[0], to[0]].sort((a, b) => a - b);
    const [left, right] = [from[1], to[1]].sort((a, b) => a - b);
    this._selectArea([top, left, bottom, right], command);
  }

  /** @internal */
  _setAnchor(index: QModelIndex): void {
    const old = this._anchor;
    this._anchor = new QPersistentModelIndex(index);
    release(old);
  }

  /** @internal Makes an item current without scrolling it from under the pointer. */
  _setCurrentInPlace(index: QModelIndex): void {
    this.#staysInPlace = true;
    this.selectionModel()!.setCurrentIndex(index, SelectionFlag.NoUpdate);
    this.#staysInPlace = false;
  }

  /** @internal Lets the model add to a parent whose last row has come into view. */
  _fetchMore(parent: QModelIndex): void {
    const model = this.model();
    if (!model?.canFetchMore(parent)) return;
    const [kept, isTop] = [new QPersistentModelIndex(parent), !parent.isValid()];
    const count = model.rowCount(parent);
    const isDue = (): boolean =>
      (isTop || kept.isValid()) && model.rowCount(kept) === count && model.canFetchMore(kept);
    post(() => isDue() && model.fetchMore(snapshot(kept)), this);
  }
}

export function showItemTip(event: QHelpEvent, text: string, widget: QWidget, rect: QRect): void {
  import('../kernel/tool-tip.js').then(
    ({ QToolTip }) => QToolTip.showText(event.globalPos(), text, widget, rect),
    report,
  );
}
