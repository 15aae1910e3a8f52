import { type CSSResultGroup, unsafeCSS } from 'lit';
import type { Parent } from '../../authoring/api.js';
import { QSize } from '../../core/geometry.js';
import { bool, geometric, int, type Members, oneOf } from '../../core/members.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import type { QModelIndex } from '../../models/model-index.js';
import { QAbstractItemView } from './abstract-item-view.js';
import { type CursorAction, Flow } from './enums.js';
import { ListGrid } from './grid/list-grid.js';
import { itemHeight } from './item-sizes.js';
import styles from './list-view.scss?inline';

const ViewMode = { ListMode: 0, IconMode: 1 } as const;

const members = {
  /** Icons above their text, in rows that wrap. Setting it also sets the flow, the wrapping and the rubber band. */
  viewMode: oneOf(ViewMode, ViewMode.ListMode),
  flow: oneOf(Flow, Flow.TopToBottom),
  isWrapping: bool(),
  /** The size of every item. Without it, items that flow sideways or wrap are as large as the largest of the first hundred. */
  gridSize: geometric(QSize, new QSize(), 'a QSize'),
  modelColumn: int(),
  selectionRectVisible: bool(false, 'isSelectionRectVisible'),
  spacing: int(),
  uniformItemSizes: bool(),
};

export interface QListView extends Members<typeof members> {}

/** Shows one column of a model, as a list or as a grid of icons. */
export class QListView extends QAbstractItemView {
  static readonly Flow = Flow;
  static readonly ViewMode = ViewMode;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QListView', members, {
      viewMode() {
        this.isWrapping = this.selectionRectVisible = !!this.viewMode;
        this.flow = this.viewMode ? Flow.LeftToRight : Flow.TopToBottom;
      },
    });
  }

  readonly #grid = (this._context.surface = new ListGrid(this));

  constructor(parent: Parent = null) {
    super(parent);
    this.defaultDropAction = Qt.DropAction.CopyAction;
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
    return this.#grid.moveCursor(action);
  }

  override sizeHintForRow(row: number): number {
    const index = this.model()?.index(row, this.modelColumn, this.rootIndex());
    return index?.isValid() ? itemHeight(this._context, index) : -1;
  }
}
