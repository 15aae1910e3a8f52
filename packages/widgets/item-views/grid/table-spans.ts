// The cells of a table that cover their neighbours.
import type { Area } from './ruler.js';

export class TableSpans {
  areas: Area[] = [];

  static meet(a: Area, b: Area): boolean {
    return a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
  }

  /** The span that holds a cell, or else the cell. */
  static find(spans: Area[], row: number, column: number): Area {
    const cell: Area = [row, column, row, column];
    return spans.find((span) => TableSpans.meet(span, cell)) ?? cell;
  }

  /** The least area that holds `area` and cuts no span. */
  static widen(area: Area, spans: Area[]): Area {
    for (let before = ''; before !== (before = area.join());) {
      for (const span of spans) {
        if (TableSpans.meet(span, area))
          area = area.map((edge, at) => (at < 2 ? Math.min : Math.max)(edge, span[at])) as unknown as Area;
      }
    }
    return area;
  }

  at(row: number, column: number): Area {
    return TableSpans.find(this.areas, row, column);
  }

  set(row: number, column: number, rows: number, columns: number): void {
    if (![row, column, rows - 1, columns - 1].every((each) => Number.isInteger(each) && each >= 0)) {
      throw new RangeError(`setSpan(${row}, ${column}, ${rows}, ${columns}): expected a cell, and sizes from 1 up`);
    }
    const area: Area = [row, column, row + rows - 1, column + columns - 1];
    const others = this.areas.filter(([top, left]) => top !== row || left !== column);
    const other = others.find((span) => TableSpans.meet(span, area));
    if (other) throw new RangeError(`setSpan(): it would overlap the span at row ${other[0]}, column ${other[1]}`);
    this.areas = rows * columns > 1 ? [...others, area] : others;
  }

  /** Follows `count` rows or columns that have come at `first`, or have gone if it is negative. */
  shift(kind: 'rows' | 'columns', first: number, count: number): void {
    const start = (edge: number): number => (edge < first ? edge : Math.max(edge + count, first));
    const end = (edge: number): number => (edge < first ? edge : Math.max(edge + count, first - 1));
    this.areas = this.areas
      .map(([top, left, bottom, right]): Area =>
        kind === 'rows' ? [start(top), left, end(bottom), right] : [top, start(left), bottom, end(right)],
      )
      .filter(([top, left, bottom, right]) => bottom >= top && right >= left && (bottom > top || right > left));
  }
}
