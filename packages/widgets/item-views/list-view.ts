import { type CSSResultGroup, unsafeCSS } from 'lit';
import type { Parent } from '../../authoring/api.js';
import { QPoint, type QRect, QSize } from '../../core/geometry.js';
import { bool, geometric, int, type Members, oneOf, signal } from '../../core/members.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import type { QDragMoveEvent, QDropEvent } from '../../dispatch/events/drag-events.js';
import type { QMouseEvent } from '../../dispatch/events/pointer-events.js';
import { type QModelIndex, snapshot } from '../../models/model-index.js';
import { QAbstractItemView } from './abstract-item-view.js';
import { type CursorAction, DragDropMode, Flow } from './enums.js';
import { ListGrid } from './grid/list-grid.js';
import { dragModule } from './input/drag-module.js';
import { itemHeight } from './item-sizes.js';
import styles from './list-view.scss?inline';
import { MovedIcons } from './moved-icons.js';
import { contextOf, ownIndex } from './view-context.js';

const ViewMode = { ListMode: 0, IconMode: 1 } as const;
const Movement = { Static: 0, Free: 1, Snap: 2 } as const;
const ResizeMode = { Fixed: 0, Adjust: 1 } as const;
const LayoutMode = { SinglePass: 0, Batched: 1 } as const;

const members = {
  /** Icons above their text, in rows that wrap. The flow, wrapping, movement and rubber band follow it until they are set. */
  viewMode: oneOf(ViewMode, ViewMode.ListMode),
  flow: oneOf(Flow, Flow.TopToBottom),
  isWrapping: bool(),
  /** The size of every item. Without it, items that flow sideways or wrap are as large as the largest of the first hundred. */
  gridSize: geometric(QSize, new QSize(), 'a QSize'),
  /** Whether the user can drag items. In icon mode they stay where they are dropped, or snap to `gridSize`. */
  movement: oneOf(Movement, Movement.Static),
  /** Whether wrapped items flow anew when the view is resized. */
  resizeMode: oneOf(ResizeMode, ResizeMode.Adjust),
  /** This and `batchSize` are hints: only the items in view are ever laid out. */
  layoutMode: oneOf(LayoutMode, LayoutMode.SinglePass),
  /** Only a hint, which keeps its value. */
  batchSize: int(100),
  /** The column of the model that it shows. */
  modelColumn: int(),
  selectionRectVisible: bool(false, 'isSelectionRectVisible'),
  spacing: int(),
  /** Promises that all items are of one size, which saves measuring each. */
  uniformItemSizes: bool(),
  /** The user has dragged items to other positions in the view. */
  indexesMoved: signal<[indexes: QModelIndex[]]>(),
};

type ModeProperties = Pick<Members<typeof members>, 'flow' | 'isWrapping' | 'movement' | 'selectionRectVisible'>;

export interface QListView extends Members<typeof members> {}

/** Shows one column of a model, as a list or as a grid of icons. */
export class QListView extends QAbstractItemView {
  static readonly Flow = Flow;
  static readonly ViewMode = ViewMode;
  static readonly Movement = Movement;
  /** Whether the items are laid out again when the view is resized. */
  static readonly ResizeMode = ResizeMode;
  static readonly LayoutMode = LayoutMode;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QListView', members, {
      viewMode() {
        this.#kept = {};
        this.#moved?.end();
        this.#allowMoves();
      },
    });
  }

  readonly #grid = (this._context.surface = new ListGrid(this));
  /** What the program has set, and the view mode therefore leaves alone. */
  #chosen: Partial<ModeProperties> = {};
  /** What holds until the view mode changes. */
  #kept: Partial<ModeProperties> = {};
  /** Where in the content the mouse last went down. */
  #pressed = new QPoint();

  constructor(parent: Parent = null) {
    super(parent);
    this.defaultDropAction = Qt.DropAction.CopyAction;
  }

  /** Whether items follow each other across or down. */
  get flow(): ModeProperties['flow'] {
    return this.#chosen.flow ?? this.#kept.flow ?? (this.viewMode ? Flow.LeftToRight : Flow.TopToBottom);
  }

  set flow(value: ModeProperties['flow']) {
    this.#chosen.flow = value;
  }

  get isWrapping(): boolean {
    return this.#chosen.isWrapping ?? this.#kept.isWrapping ?? !!this.viewMode;
  }

  set isWrapping(value: boolean) {
    this.#chosen.isWrapping = value;
  }

  /** Whether dragging shows a rectangle around what it selects. */
  get selectionRectVisible(): boolean {
    return this.#chosen.selectionRectVisible ?? this.#kept.selectionRectVisible ?? !!this.viewMode;
  }

  set selectionRectVisible(value: boolean) {
    this.#chosen.selectionRectVisible = value;
  }

  /** Whether the user can move items, freely or on a grid. */
  get movement(): ModeProperties['movement'] {
    return this.#chosen.movement ?? this.#kept.movement ?? (this.viewMode ? Movement.Free : Movement.Static);
  }

  set movement(value: ModeProperties['movement']) {
    this.#chosen.movement = value;
    this.#allowMoves();
  }

  /** Lets the next change of the view mode set the flow, wrapping, movement and rubber band again. */
  clearPropertyFlags(): void {
    const { flow, isWrapping, movement, selectionRectVisible } = this;
    this.#kept = { flow, isWrapping, movement, selectionRectVisible };
    this.#chosen = {};
  }

  setWrapping(wraps: boolean): void {
    this.isWrapping = wraps;
  }

  isRowHidden(row: number): boolean {
    return this.#grid.isRowHidden(row);
  }

  setRowHidden(row: number, hidden: boolean): void {
    this.#grid.setRowHidden(row, hidden);
    markChanged(this);
  }

  isIndexHidden(index: QModelIndex): boolean {
    return this.isRowHidden(index.row()) || index.column() !== this.modelColumn;
  }

  moveCursor(action: CursorAction, _modifiers?: Qt.KeyboardModifier): QModelIndex {
    return (this.#moved ?? this.#grid).moveCursor(action);
  }

  override sizeHintForRow(row: number): number {
    const index = this.model()?.index(row, this.modelColumn, this.rootIndex());
    return index?.isValid() ? itemHeight(this._context, index) : -1;
  }

  override viewportSizeHint(): QSize {
    const [columns, rows] = [this.#grid.track(0), this.#grid.track(1)];
    const width = columns.count > 1 ? columns.length : this.sizeHintForColumn(this.modelColumn) + 2 * this.spacing;
    return rows.count ? new QSize(width, rows.length) : new QSize(84, 56);
  }

  /** An item's box in the content, which scrolling does not change. */
  rectForIndex(index: QModelIndex): QRect {
    const rect = this.visualRect(index);
    return rect.isEmpty() ? rect : rect.translated(this.#origin());
  }

  /** Moves an icon, unless `movement` is Static. It stays there until rows come or go. */
  setPositionForIndex(position: QPoint, index: QModelIndex): void {
    if (!ownIndex(this, index, 'setPositionForIndex()').isValid() || !this.viewMode || !this.movement) return;
    (this.#moved ?? new MovedIcons(contextOf(this), this.#grid)).move(index, position);
  }

  override mousePressEvent(event: QMouseEvent): void {
    if (this.viewMode) this.#pressed = event.pos().plus(this.#origin());
    super.mousePressEvent(event);
  }

  override dragMoveEvent(event: QDragMoveEvent): void {
    if (this.#movesIcons(event)) event.accept();
    else super.dragMoveEvent(event);
  }

  override dropEvent(event: QDropEvent): void {
    if (!this.#movesIcons(event)) return super.dropEvent(event);
    const { gridSize } = this;
    const snap = (point: QPoint): QPoint => {
      if (this.movement !== Movement.Snap || gridSize.isEmpty()) return point;
      return point.minus(new QPoint(point.x() % gridSize.width(), point.y() % gridSize.height()));
    };
    const way = snap(event.pos().plus(this.#origin())).minus(snap(this.#pressed));
    const indexes = dragModule.module!.draggedItems(this).map(snapshot);
    const corners = indexes.map((index) => this.rectForIndex(index).topLeft().plus(way));
    indexes.forEach((index, at) => this.setPositionForIndex(corners[at], index));
    dragModule.module!.keepDraggedItems();
    event.accept();
    this.indexesMoved.emit(indexes);
  }

  get #moved(): MovedIcons | undefined {
    const { surface } = contextOf(this);
    return surface instanceof MovedIcons ? surface : undefined;
  }

  #origin(): QPoint {
    return new QPoint(this.horizontalOffset() * (this.isRightToLeft() ? -1 : 1), this.verticalOffset());
  }

  #allowMoves(): void {
    this.dragEnabled = this.acceptDrops = !!this.movement;
  }

  /** A view that is set up to move rows goes on doing that. */
  #movesIcons(event: QDropEvent): boolean {
    const movesRows =
      this.dragDropMode === DragDropMode.InternalMove || this.defaultDropAction === Qt.DropAction.MoveAction;
    return !!this.viewMode && !!this.movement && event.source() === this && !movesRows && !!dragModule.module;
  }
}
