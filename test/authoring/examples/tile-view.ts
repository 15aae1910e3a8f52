import { QModelIndex, QRect, QSize } from 'cutelit';
import { css, declareClass, defineElement, geometric, type Members, QAbstractItemView } from 'cutelit/authoring';

const { CursorAction } = QAbstractItemView;
const GAP = 8;

const members = { tileSize: geometric(QSize, new QSize(96, 64), 'a size, such as "96 64"') };

export interface TileView extends Members<typeof members> {}

/** Shows the rows of a model as tiles, in as many columns as fit. */
export class TileView extends QAbstractItemView {
  static override styles = css`
    [part~='item'] {
      border: 1px solid var(--qt-border, light-dark(#c4c9d1, #4c525c));
      border-radius: 6px;
    }
  `;

  static {
    declareClass(this, 'TileView', members);
  }

  override visualRect(index: QModelIndex): QRect {
    if (!index.isValid() || index.column() !== 0) return new QRect();
    const [width, height, columns] = [this.tileSize.width(), this.tileSize.height(), this.#columns()];
    const x = GAP + (index.row() % columns) * (width + GAP);
    const y = GAP + Math.floor(index.row() / columns) * (height + GAP);
    return new QRect(x - this.horizontalOffset(), y - this.verticalOffset(), width, height);
  }

  override moveCursor(action: number): QModelIndex {
    const [model, root, current] = [this.model(), this.rootIndex(), this.currentIndex()];
    if (!model) return new QModelIndex();
    if (!current.isValid()) return model.index(0, 0, root);
    const [row, last, columns] = [current.row(), model.rowCount(root) - 1, this.#columns()];
    const page = columns * Math.max(1, Math.floor(this.viewport().height / (this.tileSize.height() + GAP)));
    const targets: Record<number, number> = {
      [CursorAction.MoveLeft]: row - 1,
      [CursorAction.MovePrevious]: row - 1,
      [CursorAction.MoveRight]: row + 1,
      [CursorAction.MoveNext]: row + 1,
      [CursorAction.MoveUp]: row - columns,
      [CursorAction.MoveDown]: row + columns,
      [CursorAction.MovePageUp]: Math.max(row - page, 0),
      [CursorAction.MovePageDown]: Math.min(row + page, last),
      [CursorAction.MoveHome]: 0,
      [CursorAction.MoveEnd]: last,
    };
    return model.index(targets[action], 0, root);
  }

  override isIndexHidden(): boolean {
    return false;
  }

  #columns(): number {
    return Math.max(1, Math.floor((this.viewport().width - GAP) / (this.tileSize.width() + GAP)));
  }
}

defineElement('my-tile-view', TileView);
