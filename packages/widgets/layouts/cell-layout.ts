import { css, type CSSResultGroup } from 'lit';
import { type Axis, describeObject, int } from '../../authoring/api.js';
import { QLayout, QLayoutItem } from '../../kernel/index.js';
import { wrong } from '../../util/errors.js';
import { stretchOf } from './growth.js';
import type { PlacedItem } from './lengths.js';

/** Pairs are indexed by axis: the column, then the row. */
export interface Cell {
  item: HTMLElement;
  start: [number, number];
  span: [number, number];
}

/** The most rows or columns. Browsers stop at about as many tracks. */
export const MAX_TRACKS = 9999;

export const cellMembers = {
  /** Pixels between columns, or -1 for `spacing`. */
  horizontalSpacing: int(-1),
  /** Pixels between rows, or -1 for `spacing`. */
  verticalSpacing: int(-1),
};

/** What the grid and the form share: items that stand in rows and columns. */
export abstract class CellLayout extends QLayout {
  static override styles: CSSResultGroup = css`
    :host {
      display: grid;
    }
  `;

  declare horizontalSpacing: number;
  declare verticalSpacing: number;

  /** @internal The numbers of columns and rows. As in Qt they stay when items go. */
  _extent: [number, number] = [0, 0];
  /** How many items there were when the extent was last right. */
  #counted = 0;

  /** @internal */
  _count(axis: Axis): number {
    const { length } = this.itemElements();
    if (this.#counted !== length) this._cells();
    this.#counted = length;
    return this._extent[axis];
  }

  /** @internal An item that has no place of its own follows the one before it. */
  _cells(): Cell[] {
    const extent = this._extent;
    let next = [0, 0];
    const cells = this.itemElements().map((item): Cell => {
      const [column, row, columns = 1, rows = 1] = ['column', 'row', 'column-span', 'row-span'].map((name) => {
        const value = this.itemOption(item, name);
        return value && Math.min(Math.trunc(value), MAX_TRACKS);
      });
      const width = Math.max(columns, 1);
      const wraps = column === undefined ? next[0] > 0 && next[0] + width > extent[0] : column < next[0];
      const x = Math.max(column ?? ((row === undefined ? wraps : row !== next[1]) ? 0 : next[0]), 0);
      const y = Math.max(row ?? next[1] + Number(wraps), 0);
      next = [x + width, y];
      this._reach(x + width, y + Math.max(rows, 1));
      return { item, start: [x, y], span: [columns, rows] };
    });
    for (const { start, span } of cells) {
      for (const axis of [0, 1]) if (span[axis] < 1) span[axis] = span[axis] ? extent[axis] - start[axis] : 1;
    }
    this.#counted = cells.length;
    return cells;
  }

  /** @internal */
  _cellsOf(items: HTMLElement[]): Cell[] {
    const wanted = new Set(items);
    return this._cells().filter(({ item }) => wanted.has(item));
  }

  /** @internal */
  _cellAt(row: number, column: number): Cell | undefined {
    const covers = ({ start, span }: Cell): boolean =>
      [column, row].every((index, axis) => index >= start[axis] && index < start[axis] + span[axis]);
    return this._cells().find(covers);
  }

  /** @internal */
  _reach(columns: number, rows: number): void {
    this._extent[0] = Math.max(this._extent[0], columns);
    this._extent[1] = Math.max(this._extent[1], rows);
  }

  /** @internal */
  _checkIndex(index: number): number {
    const isRight = Number.isInteger(index) && index >= 0 && index < MAX_TRACKS;
    return isRight ? index : wrong(`a row or column from 0 to ${MAX_TRACKS - 1}`, index, describeObject(this));
  }

  /** @internal */
  _put(item: Element | QLayoutItem, row: number, column: number, span: number[], alignment?: number, index = -1): void {
    const [rows = 1, columns = 1] = span;
    for (const each of [row, column, Math.abs(rows), Math.abs(columns)]) this._checkIndex(each);
    this._count(0);
    const isNew = (item instanceof QLayoutItem ? item.element() : item)?.parentNode !== this;
    this.insertElement(item, index, { row, column, 'row-span': rows, 'column-span': columns, alignment });
    this._reach(column + Math.max(columns, 1), row + Math.max(rows, 1));
    if (isNew) this.#counted++;
  }

  protected override itemGaps(): number[] {
    return [this.horizontalSpacing, this.verticalSpacing].map((each) => (each < 0 ? this.spacing : each));
  }
}

/** The value of `grid-area`, given the line at which each column and row starts. */
export function areaOf({ start, span }: Cell, lines: number[][]): string {
  const [x, y] = start;
  return `${lines[1][y]} / ${lines[0][x]} / ${lines[1][y + span[1]]} / ${lines[0][x + span[0]]}`;
}

/** The grid line before each track, and after the last. Qt leaves no spacing for unused tracks, so they get none. */
export function linesOf(tracks: unknown[]): number[] {
  const lines = [1];
  for (const track of tracks) lines.push(lines.at(-1)! + (track ? 1 : 0));
  return lines;
}

export function placedItem({ item, start, span }: Cell): PlacedItem {
  return { item: new QLayoutItem(item), start, span, stretches: [stretchOf(item, 0), stretchOf(item, 1)] };
}
