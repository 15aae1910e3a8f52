import { html } from 'lit';
import { type Axis, setCustomState } from '../../../authoring/api.js';
import { QItemSelectionRange } from '../../../models/item-selection-range.js';
import { QItemSelection } from '../../../models/item-selection.js';
import type { QModelIndex } from '../../../models/model-index.js';
import type { QHeaderView } from '../header/header-view.js';
import { ViewHeader } from '../header/view-headers.js';
import { itemHeight } from '../item-sizes.js';
import type { Aria, Place } from '../item-surface.js';
import type { RowChange } from '../model-link.js';
import type { QTableView } from '../table-view.js';
import type { RowFacts } from './grid-painter.js';
import { Grid } from './grid.js';
import { nameRow } from './row-header.js';
import type { Area, Track } from './ruler.js';
import { TableCursor } from './table-cursor.js';
import { TableSpans } from './table-spans.js';

/** A table's items, under and beside its two headers. */
export class TableGrid extends Grid<QTableView> {
  /** Horizontal, then vertical. */
  readonly headers = [new ViewHeader(this.view, this.geometry, 0), new ViewHeader(this.view, this.geometry, 1)];
  readonly spans = new TableSpans();
  readonly cursor = new TableCursor(this);
  /** The width of the row titles, and the frame's version when it was measured. */
  #side = [0, 0];

  /** Looks at a hundred columns from the first in view. */
  sizeHintForRow(row: number): number {
    const visual = this.#widgets[1].visualIndex(row);
    if (visual < 0) return -1;
    const columns = this.track(0);
    const heightOf = (column: number): number =>
      itemHeight(this.context, this.itemAt([visual, column]), columns.size(column));
    const pins = this.geometry.pins();
    const pinned = pins.visible().filter((column) => !pins.scrolls(column));
    return Math.max(0, ...[...pinned, ...columns.within(this.geometry.offset(0), 100 * columns.unit)].map(heightOf));
  }

  track(axis: Axis): Track {
    return this.headers[axis].track;
  }

  placeOf(index: QModelIndex): Place | null {
    const [row, column] = [this.#widgets[1].visualIndex(index.row()), this.#widgets[0].visualIndex(index.column())];
    const isShown = row >= 0 && column >= 0 && this.track(1).size(row) && this.track(0).size(column);
    return isShown && index.parent().equals(this.view.rootIndex()) ? [row, column] : null;
  }

  rowFacts(row: number): RowFacts {
    const [across, down] = this.#widgets;
    const root = this.view.rootIndex();
    return {
      indexAt: (column) => this.view.model()!.index(down.logicalIndex(row), across.logicalIndex(column), root),
      aria: { rowindex: this.track(1).steps.position(row) + 1 + Number(!across.hidden) },
      shown: (element) => nameRow(element, down.hidden ? null : this.headers[1].state, down.logicalIndex(row)),
    };
  }

  selectionIn(area: Area): QItemSelection {
    return this.cellsIn(TableSpans.widen(area, this.#shownSpans()));
  }

  /** The cells of an area, whatever spans it cuts through. */
  cellsIn([top, left, bottom, right]: Area): QItemSelection {
    const [model, root] = [this.view.model()!, this.view.rootIndex()];
    const selection = new QItemSelection();
    for (const rows of this.headers[1].state.sections.runs(top, bottom)) {
      for (const columns of this.headers[0].state.sections.runs(left, right)) {
        selection.append(
          new QItemSelectionRange(model.index(rows[0], columns[0], root), model.index(rows[1], columns[1], root)),
        );
      }
    }
    return selection;
  }

  modelChanged(change: RowChange): void {
    this.cursor.forgetEntry();
    if (change.kind === 'reset') this.spans.areas = [];
    if ('first' in change && change.parent.equals(this.view.rootIndex()))
      this.spans.shift(change.kind, change.first, change.count);
    for (const header of this.headers) header.state.follow(change);
  }

  fitTracks(): void {
    for (const header of this.headers) header.fit();
    const side = this.headers[1];
    if (side.widget.hidden) return;
    // The row titles get the width of the longest in view. It only grows while scrolling, so that the columns keep still.
    const { field, version } = this.context.frame;
    const widths = this.geometry.visible(1).map((row) => side.state.titleWidth(side.widget.logicalIndex(row)));
    const width = Math.max(28, version === this.#side[1] ? this.#side[0] : 0, ...widths);
    const changes = width !== this.#side[0];
    this.#side = [width, version];
    if (!changes) return;
    field.style.setProperty('--side', `${width}px`);
    this.context.frame.measure();
    for (const header of this.headers) header.fit();
  }

  describe(): [string, Aria] {
    const [across, down] = this.#widgets;
    setCustomState(this.view, 'grid', this.view.showGrid && this.view.gridStyle);
    this.context.frame.field.style.setProperty(
      '--grid-line',
      ['', '', 'dashed', 'dotted'][this.view.gridStyle] ?? 'dashed',
    );
    down.ariaHidden = 'true';
    return [
      'grid',
      {
        rowcount: this.track(1).steps.length + Number(!across.hidden),
        colcount: this.track(0).steps.length + Number(!down.hidden),
      },
    ];
  }

  protected override sampledRows(): number {
    return this.headers[0].widget.resizeContentsPrecision();
  }

  itemRole(): string {
    return 'gridcell';
  }

  itemAria(_index: QModelIndex, [top, left, bottom, right]: Area): Aria {
    return {
      colindex: this.track(0).steps.position(left) + 1 + Number(!this.#widgets[1].hidden),
      rowspan: bottom > top ? bottom - top + 1 : undefined,
      colspan: right > left ? right - left + 1 : undefined,
    };
  }

  override renderField(): unknown {
    const [across, down] = this.#widgets;
    return html`<div part="corner" ?hidden=${across.hidden || down.hidden}></div>
      ${across}${down}${this.view.viewport()}`;
  }

  override areaOf([row, column]: Place): Area {
    return TableSpans.find(this.#shownSpans(), row, column);
  }

  spansIn(rows: number[], columns: number[]): Place[] {
    const inView: Area = [rows[0], columns[0], rows.at(-1)!, columns.at(-1)!];
    return this.#shownSpans()
      .filter((span) => TableSpans.meet(span, inView))
      .map(([top, left]) => [top, left]);
  }

  /** The spans by visual index. */
  #shownSpans(): Area[] {
    const [across, down] = this.#widgets;
    if (!across.sectionsMoved() && !down.sectionsMoved()) return this.spans.areas;
    return this.spans.areas.map(([top, left, bottom, right]) => {
      const [row, column] = [down.visualIndex(top), across.visualIndex(left)];
      return [row, column, row + bottom - top, column + right - left];
    });
  }

  get #widgets(): QHeaderView[] {
    return this.headers.map(({ widget }) => widget);
  }
}
