// The DOM of the cells in view. Scrolling moves one container and refills only the rows that come into view.
import type { QModelIndex } from '../../../models/model-index.js';
import { type Cell, paintCell } from '../cell-painter.js';
import { SelectionBehavior } from '../enums.js';
import { div, setAria } from '../item-dom.js';
import type { Aria, Place } from '../item-surface.js';
import type { Uses } from '../view-context.js';
import type { GridGeometry } from './grid-geometry.js';
import type { Pins } from './pins.js';
import type { Area } from './ruler.js';

/** What a grid says about one of its rows. */
export interface RowFacts {
  /** The item of a column, in the order shown. */
  indexAt: (column: number) => QModelIndex;
  aria?: Aria;
  /** The column that is indented, by how many pixels, and the state of its branch. */
  branch?: [column: number, indent: number, state: '' | 'open' | 'closed'];
  /** Called when the row is put on the screen. `left` is where its element starts. */
  shown?: (element: HTMLElement, left: number) => void;
}

/** What the painter asks of a grid. */
export interface GridContent {
  rowFacts(row: number): RowFacts;
  placeOf(index: QModelIndex): Place | null;
  /** All the cells that the item at a place takes up. */
  areaOf(place: Place): Area;
  /** Where the items start that reach into these rows and columns from outside. */
  spansIn?(rows: number[], columns: number[]): Place[];
  itemRole(): string;
  itemAria?(index: QModelIndex, area: Area): Aria;
  linesIn(index: QModelIndex): number;
  /** Whether the whole row shows the focus. */
  focusesRows?(): boolean;
}

interface Row {
  element: HTMLElement;
  cells: (Cell & { area: Area })[];
  branchColumn?: number;
}

/** Rows are placed from a nearby origin, since browsers lay out no more than some million pixels. */
const REBASE = 2 ** 18;

export class GridPainter {
  readonly #context: Uses<'frame' | 'editors'>;
  readonly #grid: GridContent;
  readonly #geometry: GridGeometry;
  #rows = new Map<number, Row>();
  /** The origin and the columns that the rows were filled for. */
  #filledFor = '';

  constructor(context: Uses<'frame' | 'editors'>, grid: GridContent, geometry: GridGeometry) {
    this.#context = context;
    this.#grid = grid;
    this.#geometry = geometry;
  }

  /** The element that shows an item, if one does. */
  elementOf(index: QModelIndex): HTMLElement | undefined {
    const cells = this.#rows.get(this.#grid.placeOf(index)?.[0] ?? -1)?.cells;
    return cells?.find((cell) => cell.index.equals(index))?.element;
  }

  paint(): void {
    const [{ view, frame }, grid, layout] = [this.#context, this.#grid, this.#geometry];
    const { body } = frame;
    const current = view.currentIndex();
    const [rows, columns] = [layout.visible(1), layout.visible(0)];
    const pins = layout.pins();
    // With pinned columns, the container moves only up and down, and each cell is placed across.
    const left = pins.any ? 0 : layout.track(0).position(columns[0] ?? 0);
    const shift = pins.any ? 0 : layout.offset(0) - left;
    const top = layout.offset(1) - (layout.offset(1) % REBASE);
    // The current item keeps its element wherever it is, and with it the screen reader's place. So do cells that reach into view.
    const kept = [grid.placeOf(current), ...(grid.spansIn?.(rows, columns) ?? [])];
    [rows, columns].forEach((list, axis) => {
      for (const place of kept) if (place && !list.includes(place[axis])) list.push(place[axis]);
      list.sort((a, b) => a - b);
    });

    const filledFor = `${top} ${left} ${pins.first} ${pins.end} ${columns.join()}`;
    const refills = frame.takeStale() || filledFor !== this.#filledFor;
    this.#filledFor = filledFor;
    const isCurrent = (index: QModelIndex): boolean =>
      index.equals(current) || (!!grid.focusesRows?.() && index.equals(current.siblingAtColumn(index.column())));
    const linesIn = (index: QModelIndex): number => grid.linesIn(index);
    const old = this.#rows;
    const spare = [...old].flatMap(([number, row]) => (rows.includes(number) ? [] : row));
    for (const row of spare) row.element.remove();
    this.#rows = new Map();
    let next = body.firstChild;
    for (const number of rows) {
      const row: Row = old.get(number) ?? spare.pop() ?? { element: div({}), cells: [] };
      this.#rows.set(number, row);
      if (refills || !old.has(number)) this.#fill(row, number, columns, left, top, pins);
      if (pins.any) this.#placeAcross(row, pins);
      for (const cell of row.cells) paintCell(this.#context, cell, isCurrent(cell.index), linesIn);
      if (row.element === next) next = next.nextSibling;
      else body.insertBefore(row.element, next);
    }
    body.style.transform = `translate(${frame.isMirrored ? shift : -shift}px,${top - layout.offset(1)}px)`;
    // The rows' backgrounds reach the viewport's end, however far the container has moved.
    body.style.marginInlineEnd = `${-shift}px`;
    frame.field.style.setProperty('--pinned', pins.any ? `${pins.before - 1}px ${pins.after - 1}px` : '');
    frame.field.classList.toggle('has-pins', pins.any);

    const cell = this.elementOf(current);
    const readsRow = cell?.role === 'gridcell' && view.selectionBehavior === SelectionBehavior.SelectRows;
    setAria(frame.field, { activedescendant: (readsRow ? cell.parentElement : cell)?.id });
  }

  #placeAcross({ element, cells, branchColumn }: Row, pins: Pins): void {
    const { isMirrored } = this.#context.frame;
    for (const cell of cells) {
      const [, left, , right] = cell.area;
      const [start, end] = pins.extent(left, right);
      const { style } = cell.element;
      style.insetInlineStart = `${start}px`;
      style.clipPath = pins.clip(left, right, isMirrored);
      if (right > left) style.width = `calc(${end - start}px - var(--inset,0px))`;
    }
    const branches = element.firstElementChild as HTMLElement | null;
    if (branches?.className !== 'branches') return;
    const [start] = pins.extent(branchColumn!);
    branches.style.insetInlineStart = `${start}px`;
    branches.style.clipPath = pins.clip(branchColumn!, branchColumn!, isMirrored, [
      start,
      start + parseFloat(branches.style.width),
    ]);
  }

  #fill(row: Row, number: number, columns: number[], left: number, top: number, pins: Pins): void {
    const { element, cells } = row;
    const [{ view }, grid] = [this.#context, this.#grid];
    const [across, down] = [this.#geometry.track(0), this.#geometry.track(1)];
    const { indexAt, aria, branch, shown } = grid.rowFacts(number);
    shown?.(element, left);
    row.branchColumn = branch?.[0];
    const role = grid.itemRole();
    const isGrid = role === 'gridcell';
    element.id = `row-${number}`;
    element.role = isGrid ? 'row' : 'none';
    element.setAttribute(
      'part',
      view.alternatingRowColors && down.steps.position(number) % 2 ? 'row alternate' : 'row',
    );
    element.style.cssText = `top:${Math.max(-2 * REBASE, Math.min(down.position(number) - top, 2 * REBASE))}px;height:${down.size(number)}px`;
    for (const name of element.getAttributeNames()) if (name.startsWith('aria-')) element.removeAttribute(name);
    if (isGrid) setAria(element, aria);

    let used = 0;
    for (const column of columns) {
      const index = indexAt(column);
      const area: Area = grid.areaOf([number, column]);
      if (!index.isValid() || area[0] !== number || area[1] !== column) continue;
      const cell = (cells[used++] ??= { element: element.appendChild(div({})) } as Row['cells'][0]);
      const [x, width] = [across.position(column), across.position(area[3] + 1) - across.position(column)];
      const isBranch = branch?.[0] === column;
      const names = `item ${isBranch ? branch[2] : ''}${pins.scrolls(column) ? '' : ' pinned'}`;
      Object.assign(cell, { index, area, names, state: undefined });
      Object.assign(cell.element, { id: `item-${number}-${column}`, role });
      cell.element.style.cssText = `inset-inline-start:${x - left}px;width:calc(${width}px - var(--inset,0px))${isBranch ? `;--indent:${branch[1]}px` : ''}`;
      if (area[2] > number) cell.element.style.height = `${down.position(area[2] + 1) - down.position(number)}px`;
      setAria(cell.element, {
        ...(isGrid ? { colindex: across.steps.position(column) + 1 } : aria),
        ...grid.itemAria?.(index, area),
      });
    }
    for (const cell of cells.splice(used)) cell.element.remove();
  }
}
