// A subclass of each abstract class, with no more than its typings ask for.
import {
  QAbstractAnimation,
  QAbstractButton,
  QAbstractGraphicsShapeItem,
  QAbstractItemDelegate,
  QAbstractItemModel,
  QAbstractListModel,
  QAbstractProxyModel,
  QAbstractSlider,
  QAbstractSpinBox,
  QAbstractTableModel,
  QAbstractTextDocumentLayout,
  QModelIndex,
  type QPainter,
  QRectF,
  QSizePolicy,
  type QStyleOptionViewItem,
  Qt,
  QValidator,
} from 'cutelit';
import {
  css,
  html,
  itemPolicy,
  QAbstractItemView,
  QAbstractScrollArea,
  QLayout,
  setItemStyles,
} from 'cutelit/authoring';

export class BareLayout extends QLayout {}

export class FlowLayout extends QLayout {
  static override styles = css`
    :host {
      display: flex;
      flex-wrap: wrap;
      align-content: start;
    }
  `;

  protected override arrangeItems(items: HTMLElement[]): void {
    for (const item of items) {
      const expands = itemPolicy(item, 0) & QSizePolicy.PolicyFlag.ExpandFlag;
      setItemStyles(item, { 'flex-grow': expands ? '1' : '0' });
    }
  }
}

export class BareView extends QAbstractItemView {
  override moveCursor(action: number): QModelIndex {
    const step = action === QAbstractItemView.CursorAction.MoveUp ? -1 : 1;
    return this.model()!.index(this.currentIndex().row() + step, 0);
  }

  override isIndexHidden(): boolean {
    return false;
  }
}

export class Numbers extends QAbstractScrollArea {
  #linesInView(): number {
    return Math.floor(this.viewport().height / 20);
  }

  protected override viewportResized(): void {
    this.verticalScrollBar().setRange(0, 10_000 - this.#linesInView());
    this.verticalScrollBar().pageStep = this.#linesInView();
    this.update();
  }

  protected override renderViewport(): unknown {
    const first = this.verticalScrollBar().value;
    return Array.from(
      { length: this.#linesInView() + 1 },
      (_, line) => html`<div style="height: 20px">${first + line}</div>`,
    );
  }
}

export class Digits extends QValidator {
  override validate(input: string) {
    return /^\d*$/.test(input) ? QValidator.State.Acceptable : QValidator.State.Invalid;
  }
}

export class Lamp extends QAbstractButton {
  protected override render(): unknown {
    return this.checked ? 'on' : 'off';
  }
}

export class Gauge extends QAbstractSlider {
  protected override render(): unknown {
    return `${this.value}`;
  }
}

export class Stepper extends QAbstractSpinBox {
  steps = 0;

  override stepEnabled(): number {
    return QAbstractSpinBox.StepEnabledFlag.StepUpEnabled;
  }

  override stepBy(steps: number): void {
    this.steps += steps;
  }
}

export class Brackets extends QAbstractItemDelegate {
  override paint(_option: QStyleOptionViewItem, index: QModelIndex): unknown {
    return `[${index.data()}]`;
  }
}

const place = (index: QModelIndex, role: number) =>
  role === Qt.ItemDataRole.DisplayRole ? `${index.row()}:${index.column()}` : undefined;

export class List extends QAbstractListModel {
  override rowCount(parent = new QModelIndex()): number {
    return parent.isValid() ? 0 : 2;
  }

  override data(index: QModelIndex, role: number = Qt.ItemDataRole.DisplayRole): unknown {
    return place(index, role);
  }
}

export class Table extends QAbstractTableModel {
  override rowCount(parent = new QModelIndex()): number {
    return parent.isValid() ? 0 : 2;
  }

  override columnCount(): number {
    return 2;
  }

  override data(index: QModelIndex, role: number = Qt.ItemDataRole.DisplayRole): unknown {
    return place(index, role);
  }
}

export class Tree extends QAbstractItemModel {
  override index(row: number, column: number, parent = new QModelIndex()): QModelIndex {
    return this.hasIndex(row, column, parent) ? this.createIndex(row, column) : new QModelIndex();
  }

  protected override parentIndex(): QModelIndex {
    return new QModelIndex();
  }

  override rowCount(parent = new QModelIndex()): number {
    return parent.isValid() ? 0 : 2;
  }

  override columnCount(): number {
    return 1;
  }

  override data(index: QModelIndex, role: number = Qt.ItemDataRole.DisplayRole): unknown {
    return place(index, role);
  }
}

/** Shows a list from its last row to its first. */
export class Reversed extends QAbstractProxyModel {
  override index(row: number, column: number, parent = new QModelIndex()): QModelIndex {
    return this.hasIndex(row, column, parent) ? this.createIndex(row, column) : new QModelIndex();
  }

  protected override parentIndex(): QModelIndex {
    return new QModelIndex();
  }

  override rowCount(parent = new QModelIndex()): number {
    return parent.isValid() ? 0 : (this.sourceModel?.rowCount() ?? 0);
  }

  override columnCount(): number {
    return 1;
  }

  override mapToSource(index: QModelIndex): QModelIndex {
    return index.isValid() ? this.sourceModel!.index(this.rowCount() - 1 - index.row(), 0) : index;
  }

  override mapFromSource(index: QModelIndex): QModelIndex {
    return index.isValid() ? this.index(this.rowCount() - 1 - index.row(), 0) : index;
  }
}

/** Counts the tenths of a second that have passed. */
export class Tenths extends QAbstractAnimation {
  tenths = 0;

  override get duration(): number {
    return 1000;
  }

  protected override updateCurrentTime(time: number): void {
    this.tenths = Math.floor(time / 100);
  }
}

export class PagedLayout extends QAbstractTextDocumentLayout {
  pagesOf(height: number): number {
    return Math.ceil(this.documentSize().height() / height);
  }
}

export class Pill extends QAbstractGraphicsShapeItem {
  boundingRect(): QRectF {
    return new QRectF(0, 0, 40, 20);
  }

  paint(painter: QPainter): void {
    painter.setPen(this.pen());
    painter.setBrush(this.brush());
    painter.drawRoundedRect(1, 1, 38, 18, 9, 9);
  }
}
