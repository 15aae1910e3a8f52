import { type CSSResultGroup, render, unsafeCSS } from 'lit';
import { type Parent, setFocusElement } from '../../authoring/api.js';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import type { QPoint, QRect } from '../../core/geometry.js';
import type { Members } from '../../core/members.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import { pendingRenders } from '../../core/pending-renders.js';
import * as Qt from '../../core/qt.js';
import type {
  QDragEnterEvent,
  QDragLeaveEvent,
  QDragMoveEvent,
  QDropEvent,
} from '../../dispatch/events/drag-events.js';
import type { QInputEvent } from '../../dispatch/events/input-event.js';
import { QKeyEvent } from '../../dispatch/events/key-event.js';
import type { QHelpEvent, QMouseEvent } from '../../dispatch/events/pointer-events.js';
import type { QFocusEvent } from '../../dispatch/events/widget-events.js';
import { type Clip, readClipboard } from '../../dispatch/clipboard.js';
import type { KeyBinding } from '../../dispatch/keys/key-table.js';
import { lastKey, previousKey } from '../../dispatch/state/key-state.js';
import type { QWidget } from '../../kernel/index.js';
import { requestToolTip } from '../../kernel/interfaces/views.js';
import { acceptDropsChanged, addFacets } from '../../kernel/interfaces/views.js';
import type { QAbstractItemModel } from '../../models/abstract-item-model.js';
import type { QItemSelectionModel } from '../../models/item-selection-model.js';
import type { QItemSelection } from '../../models/item-selection.js';
import { noIndex, QModelIndex, snapshot } from '../../models/model-index.js';
import { QPersistentModelIndex } from '../../models/persistent-model-index.js';
import { textOf } from '../../models/values.js';
import { report } from '../../util/errors.js';
import { QAbstractScrollArea } from '../scrolling/abstract-scroll-area.js';
import styles from './abstract-item-view.scss?inline';
import { rangeClipboardChanged, rangeModule } from './clipboard/members.js';
import { dataReactions } from './data/members.js';
import { renderStatus } from './data/status.js';
import type { ItemKey } from './data/types.js';
import {
  CursorAction,
  DragDropMode,
  DropIndicatorPosition,
  EditTrigger,
  ScrollHint,
  ScrollMode,
  SelectionBehavior,
  SelectionMode,
  State,
} from './enums.js';
import { DelegatesFacet } from './facets/delegates.js';
import { ItemGeometryFacet } from './facets/geometry.js';
import { dragModule } from './input/drag-module.js';
import { itemViewKeys, moveByKey } from './input/item-keys.js';
import { watchLongPress } from './input/item-touch.js';
import { KeyboardSearch } from './input/keyboard-search.js';
import { selectionCommand } from './input/selection-command.js';
import { itemViewMembers } from './item-view-members.js';
import { ModelLink } from './model-link.js';
import { QStyledItemDelegate } from './styled-item-delegate.js';
import { isEnabled, ownIndex } from './view-context.js';
import { ViewParts } from './view-parts.js';

export interface QAbstractItemView extends Members<typeof itemViewMembers>, DelegatesFacet, ItemGeometryFacet {
  /** The keys of the rows that have a selected cell. It also takes items. */
  get selectedKeys(): readonly ItemKey[];
  set selectedKeys(keys: readonly unknown[]);
  /** The key of the row that has the keyboard's cursor. It also takes an item. */
  get currentKey(): ItemKey | null;
  set currentKey(key: unknown);
}

/**
 * The base of the views of a model. It does the selection, the keys, the mouse, editing and painting.
 * A subclass says where the items are, with `visualRect()`, `moveCursor()` and `isIndexHidden()`.
 */
export abstract class QAbstractItemView extends QAbstractScrollArea {
  /** The moves that keys ask `moveCursor()` for. */
  static readonly CursorAction = CursorAction;
  /** Whether items can be dragged out, dropped in, or only moved within the view. */
  static readonly DragDropMode = DragDropMode;
  /** Where a drop would land, relative to the item under the pointer. */
  static readonly DropIndicatorPosition = DropIndicatorPosition;
  static readonly EditTrigger = EditTrigger;
  /** Where in the view `scrollTo()` puts the item. */
  static readonly ScrollHint = ScrollHint;
  /** Whether it scrolls by whole items or by pixels. */
  static readonly ScrollMode = ScrollMode;
  /** Whether a click selects a cell, its row or its column. */
  static readonly SelectionBehavior = SelectionBehavior;
  /** How many items can be selected. `ExtendedSelection` is the usual way, with Ctrl and Shift. */
  static readonly SelectionMode = SelectionMode;
  /** What the user is in the middle of. */
  static readonly State = State;

  static override styles: CSSResultGroup = unsafeCSS(styles);
  static override keyBindings: readonly KeyBinding<never>[] = itemViewKeys;

  static {
    // A view measures itself after it has rendered, and so has to render again.
    this.disableWarning?.('change-in-update');
    addFacets(this, DelegatesFacet, ItemGeometryFacet);
    declareBuiltIn(this, 'QAbstractItemView', itemViewMembers, {
      ...dataReactions,
      rangeClipboard: rangeClipboardChanged,
      acceptDrops() {
        acceptDropsChanged(this);
        if (this.acceptDrops) dragModule.need(() => {});
      },
      dragEnabled() {
        if (this.dragEnabled) dragModule.need(() => {});
      },
      iconSize() {
        this.iconSizeChanged.emit(this.iconSize);
      },
    });
  }

  /** @internal */
  readonly _context: ViewParts = new ViewParts(this, this._scroller);
  readonly #link = new ModelLink(this._context);
  readonly #search = new KeyboardSearch();
  #root = noIndex;
  #hadCurrent = false;
  #movesOnly = false;

  constructor(parent: Parent = null) {
    super(parent);
    setFocusElement(this, this._context.frame.field);
    this.setItemDelegate(new QStyledItemDelegate(this));
    watchLongPress(this._context);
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

  /** The item whose children the view shows. It is invalid for the model's top level. */
  rootIndex(): QModelIndex {
    return snapshot(this.#root);
  }

  setRootIndex(index: QModelIndex): void {
    this.#root = new QPersistentModelIndex(ownIndex(this, index, 'setRootIndex()'));
    this._context.surface.modelChanged?.({ kind: 'root' });
    this.doItemsLayout();
  }

  /** Forgets the selection, the editors and all else that belonged to the model's items. */
  reset(): void {
    this.#root = noIndex;
    this.#hadCurrent = false;
    this._context.mouse.cancel();
    this._context.selector.setAnchor(noIndex);
    this.selectionModel()?.reset();
    this._context.surface.modelChanged?.({ kind: 'reset' });
    this._context.editors.reset();
    this.doItemsLayout();
  }

  /** Asks the model and the delegates again for all that is in view. */
  doItemsLayout(): void {
    markChanged(this);
  }

  /** Layout always waits for the next paint or the next question about geometry. */
  scheduleDelayedItemsLayout(): void {
    this.doItemsLayout();
  }

  // The current item and the selection

  currentIndex(): QModelIndex {
    return this.selectionModel()?.currentIndex ?? noIndex;
  }

  setCurrentIndex(index: QModelIndex): void {
    if (!this.model() || (ownIndex(this, index, 'setCurrentIndex()').isValid() && !isEnabled(index))) return;
    const command = this.selectionCommand(index);
    this._context.selector.setAnchor(index);
    this.#hadCurrent = true;
    this.selectionModel()!.setCurrentIndex(index, command);
  }

  /** The selected items that are not hidden. */
  selectedIndexes(): QModelIndex[] {
    return this.selectionModel()?.selectedIndexes.filter((index) => !this.isIndexHidden(index)) ?? [];
  }

  selectAll(): void {
    if (this.model() && this.selectionMode > SelectionMode.SingleSelection) this._context.surface.selectAll();
  }

  clearSelection(): void {
    this.selectionModel()?.clearSelection();
  }

  /** Applies `command` to the items between two corners in the viewport. */
  setSelection(rect: QRect, command: number): void {
    this._context.surface.setSelection(rect, command);
  }

  /** The QItemSelectionModel flags with which an event is to select an item. */
  selectionCommand(index: QModelIndex, event: QInputEvent | null = null): number {
    return selectionCommand(this._context, index, event);
  }

  /** Makes the next item that starts with the text current. Past 50,000 items it goes on in the background. */
  keyboardSearch(text: string): void {
    this.#search.start(this._context, text);
  }

  /** The item that a key leads to. */
  abstract moveCursor(action: CursorAction, modifiers: Qt.KeyboardModifier): QModelIndex;

  /** Whether an item is left out of the view. */
  abstract isIndexHidden(index: QModelIndex): boolean;

  state(): State {
    if (this._context.mouse.isDragging) return State.DraggingState;
    if (this._context.mouse.isSelecting) return State.DragSelectingState;
    return this._context.editors.isEditing ? State.EditingState : State.NoState;
  }

  // The clipboard

  /** Copies the selected cells of a list, table or tree, as Ctrl+C does under `rangeClipboard`. */
  copyRange(): void {
    rangeModule.need(({ copyRange }) => copyRange(this));
  }

  /** Pastes tab-separated text at the selection. Without `text` it reads the clipboard, for which a browser may ask. */
  async pasteRange(text?: string): Promise<void> {
    const paste = (clip: Clip): void => rangeModule.need(({ pasteRange }) => pasteRange(this, clip));
    if (text === undefined) await readClipboard(paste);
    else paste({ text: textOf(text) });
    await rangeModule.load();
  }

  // Places

  /** With an index it is Qt's. With anything else it is the DOM's. */
  override scrollTo(index: QModelIndex, hint?: ScrollHint): void;
  override scrollTo(options?: ScrollToOptions): void;
  override scrollTo(x: number, y: number): void;
  override scrollTo(index?: QModelIndex | ScrollToOptions | number, hint: number = ScrollHint.EnsureVisible): void {
    if (typeof index === 'number') return this._scroller.element.scrollTo(index, hint);
    if (!(index instanceof QModelIndex)) return this._scroller.element.scrollTo(index);
    this._context.surface.scrollTo(ownIndex(this, index, 'scrollTo()'), hint as ScrollHint);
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

  /** Drags the selected items, and takes them away if they were moved elsewhere. */
  startDrag(supportedActions: Qt.DropAction): Promise<void> | void {
    const { module } = dragModule;
    if (module) return module.startDrag(this, supportedActions);
    return dragModule.load().then(({ startDrag }) => startDrag(this, supportedActions));
  }

  /** Where the last drag over the view was, seen from the item under it. */
  dropIndicatorPosition(): DropIndicatorPosition {
    return dragModule.module?.dropIndicatorPosition(this) ?? DropIndicatorPosition.OnItem;
  }

  override dragEnterEvent(event: QDragEnterEvent): void {
    dragModule.module?.dragEnter(this, event);
  }

  override dragMoveEvent(event: QDragMoveEvent): void {
    dragModule.module?.dragMove(this, event);
  }

  override dragLeaveEvent(_event: QDragLeaveEvent): void {
    dragModule.module?.dragLeave(this);
  }

  override dropEvent(event: QDropEvent): void {
    dragModule.module?.drop(this, event);
  }

  // What the model and the selection model report

  currentChanged(current: QModelIndex, previous: QModelIndex): void {
    this._context.editors.leave(previous, current);
    // Committing an editor may have moved the item.
    const index = this.currentIndex();
    this._context.selector.revealCurrent();
    if (this.visible) this.edit(index, EditTrigger.CurrentChanged);
    if (this.hasFocus()) this._context.starter.prepare(index);
    this.requestUpdate();
  }

  selectionChanged(_selected: QItemSelection, _deselected: QItemSelection): void {
    this.requestUpdate();
  }

  dataChanged(topLeft: QModelIndex, bottomRight: QModelIndex, _roles?: number[]): void {
    this._context.editors.dataChanged(topLeft, bottomRight);
    markChanged(this);
  }

  rowsInserted(parent: QModelIndex, first: number, last: number): void {
    this._context.surface.modelChanged?.({ kind: 'rows', parent, first, count: last - first + 1 });
  }

  /** With single selection, the selection passes to a neighbour. */
  rowsAboutToBeRemoved(parent: QModelIndex, first: number, last: number): void {
    this._context.editors.removing(parent, first, last, 'row');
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
    else if (!this._context.starter.keepKey(event)) super.keyPressEvent(event);
  }

  override focusNextPrevChild(next: boolean): boolean {
    const leaves = previousKey() === Qt.Key.Key_Escape && lastKey() !== Qt.Key.Key_Escape;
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
    if (first && isEnabled(first)) this._context.selector.setCurrentInPlace(first);
    this._context.starter.prepare(this.currentIndex());
  }

  override mousePressEvent(event: QMouseEvent): void {
    this._context.mouse.press(event);
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    this._context.mouse.move(event);
  }

  override mouseReleaseEvent(event: QMouseEvent): void {
    this._context.mouse.release(event);
  }

  override mouseDoubleClickEvent(event: QMouseEvent): void {
    this._context.mouse.doubleClick(event);
  }

  override viewportEvent(event: QEvent): boolean {
    // The indicator goes even if a subclass does not pass these on.
    if (event.type() === EventType.Drop || event.type() === EventType.DragLeave) dragModule.module?.dragLeave(this);
    if (event.type() === EventType.WhatsThis && this.#explain(event as QHelpEvent)) return true;
    if (event.type() !== EventType.ToolTip) return super.viewportEvent(event);
    const index = this.indexAt((event as QHelpEvent).pos());
    const text = textOf(index.data(Qt.ItemDataRole.ToolTipRole));
    if (text) requestToolTip((event as QHelpEvent).globalPos(), text, this.viewport(), this.visualRect(index));
    return !!text || super.viewportEvent(event);
  }

  // Painting

  /** With no argument or with an index, it asks for a repaint. */
  override update(changes?: Parameters<QWidget['update']>[0] | QModelIndex): void {
    if (!(changes instanceof Map)) return markChanged(this);
    const { frame } = this._context;
    if (frame.isPainting) return;
    pendingRenders.delete(this);
    if (this.hasUpdated) frame.paint();
    super.update(changes);
    // The viewport can be measured only after the first render, and a slot may have changed the model meanwhile.
    if (!this.hasUpdated || frame.isStale) this.requestUpdate();
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    return this._context.frame.nextPaint()?.then(() => super.scheduleUpdate()) ?? super.scheduleUpdate();
  }

  protected override viewportResized(): void {
    this._context.frame.viewportResized();
    this.requestUpdate();
  }

  /** The elements of the items. A subclass can put a template of its own beside them. */
  protected override renderViewport(): unknown {
    return this._context.frame.body;
  }

  /** @internal */
  override _changed(): void {
    // A base constructor's properties come before the collaborators.
    (this._context as ViewParts | undefined)?.frame.invalidate();
    super._changed();
  }

  /** @internal */
  override _renderPort(): unknown {
    const { frame, surface, data } = this._context;
    render(surface.renderField(), frame.field);
    return [frame.gauge, frame.field, renderStatus(this), data?.element];
  }

  /** @internal */
  override _menuPoint(): QPoint {
    const rect = this._context.surface.placeOf(this.currentIndex()) && this.visualRect(this.currentIndex());
    return !rect || rect.isEmpty() ? super._menuPoint() : this.viewport().mapTo(this, rect.center());
  }

  #explain(event: QHelpEvent): boolean {
    const text = textOf(this.indexAt(event.pos()).data(Qt.ItemDataRole.WhatsThisRole));
    if (text) import('../menus/whats-this.js').then(({ explain }) => explain(text, event.globalPos()), report);
    return !!text;
  }
}
