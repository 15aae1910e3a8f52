import { html } from 'lit';
import {
  type Axis,
  type LayoutSizes,
  type Members,
  property,
  setHostStyle,
  setItemStyles,
  type WritableProperty,
} from '../../authoring/api.js';
import { QRect, type Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import { type QLayout, QLayoutItem, type QSpacerItem, type QWidget } from '../../kernel/index.js';
import { toNumber, toNumbers } from '../../util/numbers.js';
import { areaOf, type Cell, CellLayout, cellMembers, linesOf, MAX_TRACKS, placedItem } from './cell-layout.js';
import { EXPAND, GROW, SHRINK } from './growth.js';
import { containment, selfAlignment } from './placing.js';
import { addToTracks, newTrack, rankOf, templateOf, type Track } from './tracks.js';
import { gridSizes, newLength } from './lengths.js';

const list = (): WritableProperty<readonly number[], readonly number[] | string> =>
  property<readonly number[], readonly number[] | string>([], (value) => toNumbers(value).slice(0, MAX_TRACKS));

const members = {
  ...cellMembers,
  /** Each column's stretch, for HTML: `column-stretches="0 1"`. Items with no place of their own wrap after as many. */
  columnStretches: list(),
  rowStretches: list(),
  columnMinimumWidths: list(),
  rowMinimumHeights: list(),
};

type ListName = 'columnStretches' | 'rowStretches' | 'columnMinimumWidths' | 'rowMinimumHeights';

/** A span of -1 reaches to the last row or column. */
type Position =
  | []
  | [row: number, column: number, alignment?: Qt.AlignmentFlag]
  | [row: number, column: number, rowSpan: number, columnSpan: number, alignment?: Qt.AlignmentFlag];

export interface QGridLayout extends Members<typeof members> {}

/** Puts its items in rows and columns. */
export class QGridLayout extends CellLayout {
  static {
    function reach(this: QGridLayout): void {
      this._reach(this.columnStretches.length, this.rowStretches.length);
      this._reach(this.columnMinimumWidths.length, this.rowMinimumHeights.length);
    }
    declareBuiltIn(this, 'QGridLayout', members, {
      columnStretches: reach,
      rowStretches: reach,
      columnMinimumWidths: reach,
      rowMinimumHeights: reach,
    });
  }

  /** Empty elements that hold rows and columns open to their minimum. */
  #struts: HTMLElement[] = [];
  /** Where an item goes that code adds without a place. */
  #next: [row: number, column: number] | undefined;

  override addWidget(widget: QWidget | HTMLElement, ...position: Position): void {
    this.#add(widget, position);
  }

  addLayout(layout: QLayout, ...position: Position): void {
    this.#add(layout, position);
  }

  override addItem(
    item: QSpacerItem | QLayoutItem,
    ...position: [row?: number, column?: number, rowSpan?: number, columnSpan?: number, alignment?: Qt.AlignmentFlag]
  ): void {
    const [row, column = 0, rowSpan = 1, columnSpan = 1, alignment] = position;
    this.#add(item, row === undefined ? [] : [row, column, rowSpan, columnSpan, alignment]);
  }

  columnCount(): number {
    return this._count(0) || 1;
  }

  rowCount(): number {
    return this._count(1) || 1;
  }

  itemAtPosition(row: number, column: number): QLayoutItem | null {
    const cell = this._cellAt(row, column);
    return cell ? new QLayoutItem(cell.item) : null;
  }

  getItemPosition(index: number): [row: number, column: number, rowSpan: number, columnSpan: number] {
    const cell = this._cells()[index];
    return cell ? [cell.start[1], cell.start[0], cell.span[1], cell.span[0]] : [-1, -1, -1, -1];
  }

  /** In the coordinates of the widget. It is empty until the layout is shown, and for a row or column that is not used. */
  cellRect(row: number, column: number): QRect {
    const box = this.contentsRect();
    const style = getComputedStyle(this);
    const spans = ([0, 1] as const).map((axis) => {
      const tracks = this.#tracks(this._cells(), axis);
      const index = axis ? row : column;
      const sizes = (axis ? style.gridTemplateRows : style.gridTemplateColumns).split(' ').map(parseFloat);
      const at = linesOf(tracks)[index] - 1;
      if (!tracks[index] || !this.offsetWidth) return undefined;
      const gap = parseFloat(axis ? style.rowGap : style.columnGap);
      // Tracks that cannot grow have the spare room shared out round them.
      const spare = sizes.reduce((left, size) => left - size - gap, (axis ? box.height() : box.width()) + gap);
      const share = Math.max(spare, 0) / (sizes.length + 1);
      return [sizes.slice(0, at).reduce((sum, size) => sum + size + gap + share, share), sizes[at]].map(Math.round);
    });
    if (!spans[0] || !spans[1]) return new QRect();
    const [[x, width], [y, height]] = spans as number[][];
    return new QRect(box.x() + (style.direction === 'rtl' ? box.width() - x - width : x), box.y() + y, width, height);
  }

  /** The column's share of the spare width, relative to the others'. */
  columnStretch(column: number): number {
    return this.columnStretches[column] ?? 0;
  }

  /** The row's share of the spare height, relative to the others'. */
  rowStretch(row: number): number {
    return this.rowStretches[row] ?? 0;
  }

  columnMinimumWidth(column: number): number {
    return this.columnMinimumWidths[column] ?? 0;
  }

  rowMinimumHeight(row: number): number {
    return this.rowMinimumHeights[row] ?? 0;
  }

  setColumnStretch(column: number, stretch: number): void {
    this.#setEntry('columnStretches', column, stretch);
  }

  setRowStretch(row: number, stretch: number): void {
    this.#setEntry('rowStretches', row, stretch);
  }

  setColumnMinimumWidth(column: number, width: number): void {
    this.#setEntry('columnMinimumWidths', column, width);
  }

  setRowMinimumHeight(row: number, height: number): void {
    this.#setEntry('rowMinimumHeights', row, height);
  }

  protected override render(): unknown {
    return html`<slot></slot>${this.#struts}`;
  }

  protected override combineItemPolicies(items: HTMLElement[], axis: Axis): number {
    const ranks = this.#tracks(this._cellsOf(items), axis).map((track) => (track ? rankOf(track) : 0));
    return SHRINK | [0, GROW, GROW | EXPAND][Math.min(Math.max(0, ...ranks), 2)];
  }

  protected override combineItemSizes(_items: QLayoutItem[], gaps: number[]): LayoutSizes {
    const cells = this._cells()
      .map(placedItem)
      .filter(({ item, span }) => !(item.widget() && item.isEmpty()) || span[0] * span[1] > 1);
    const columns = Array.from({ length: this.columnCount() }, (_, at) =>
      newLength(this.columnMinimumWidth(at), this.columnStretch(at)),
    );
    const rows = Array.from({ length: this.rowCount() }, (_, at) =>
      newLength(this.rowMinimumHeight(at), this.rowStretch(at)),
    );
    return gridSizes(cells, [columns, rows], gaps);
  }

  protected override arrangeItems(items: HTMLElement[]): void {
    const cells = this._cellsOf(items);
    const tracks = [this.#tracks(cells, 0), this.#tracks(cells, 1)];
    const lines = tracks.map(linesOf);
    this.#struts = [];
    for (const axis of [0, 1] as const) {
      const used = tracks[axis].filter((track) => !!track);
      const [template, spread] = templateOf(used, axis);
      setHostStyle(this, axis ? 'grid-template-rows' : 'grid-template-columns', template);
      setHostStyle(this, axis ? 'align-content' : 'justify-content', spread);
      used.forEach(({ minimum }, index) => {
        if (!minimum) return;
        const strut = document.createElement('div');
        strut.style.gridArea = axis ? `${index + 1} / 1` : `1 / ${index + 1}`;
        Object.assign(strut.style, { [axis ? 'minHeight' : 'minWidth']: `${minimum}px`, visibility: 'hidden' });
        this.#struts.push(strut);
      });
    }
    for (const cell of cells) {
      const alignment = this.itemAlignment(cell.item);
      setItemStyles(cell.item, {
        'grid-area': areaOf(cell, lines),
        'justify-self': selfAlignment(cell.item, 0, alignment),
        'align-self': selfAlignment(cell.item, 1, alignment),
        contain: containment(cell.item),
      });
    }
  }

  #tracks(cells: Cell[], axis: Axis): (Track | undefined)[] {
    const tracks = Array.from({ length: this._extent[axis] }, (_, index) => {
      const stretch = axis ? this.rowStretch(index) : this.columnStretch(index);
      const minimum = axis ? this.rowMinimumHeight(index) : this.columnMinimumWidth(index);
      return stretch || minimum ? newTrack(stretch, minimum) : undefined;
    });
    const unused = new Set(tracks.filter((track) => track && !track.stretch));
    for (const cell of cells) {
      addToTracks(tracks, cell, axis, this.itemAlignment(cell.item));
      unused.delete(tracks[cell.start[axis]]);
    }
    for (const track of unused) track!.grows = false;
    return tracks;
  }

  #add(item: Element | QLayoutItem, position: Position): void {
    if (!this.#next) {
      this.#next = [0, 0];
      for (const { start, span } of this._cells()) this.#pass(start[1] + span[1] - 1, start[0] + span[0]);
    }
    const [row, column] = position.length ? position : this.#next;
    const [rows = 1, columns = 1] = position.length > 3 ? position.slice(2, 4) : [];
    this._put(item, row, column, [rows, columns], position[position.length > 3 ? 4 : 2]);
    if (rows >= 0) this.#pass(row + rows - 1, columns < 0 ? Infinity : column + columns);
  }

  /** Moves the next free place on to a cell, if that is further on. */
  #pass(row: number, column: number): void {
    const [nextRow, nextColumn] = this.#next!;
    if (row < nextRow || (row === nextRow && column <= nextColumn)) return;
    this.#next = column < this.columnCount() ? [row, column] : [row + 1, 0];
  }

  #setEntry(name: ListName, index: number, value: number): void {
    const length = Math.max(this[name].length, this._checkIndex(index) + 1);
    this[name] = Array.from({ length }, (_, each) => (each === index ? toNumber(value) : (this[name][each] ?? 0)));
  }
}
