// What a selection holds, as a fragment that can stand on its own.
import { Property } from '../formats/properties.js';
import { PLAIN, TextObject, withProperty } from './format.js';
import { type BlockStart, type Fragment, Mark, PLAIN_START, type Runs } from './fragment.js';
import { type CellArea, cellRange, cellsIn, extentOf } from './structure.js';
import { markOf, withSpans } from './table-edits.js';
import type { TextStore } from './text-store.js';

/** Selected cells become a table of their own. */
function tableOf(store: TextStore, area: CellArea): Fragment {
  const format = withProperty(area.frame.object.format, Property.TableColumnWidthConstraints, undefined);
  const table = new TextObject('table', withProperty(format, Property.TableColumns, area.columns));
  const [lines, runs, starts]: [string[], Runs[], (BlockStart | undefined)[]] = [[''], [undefined], [undefined]];
  for (const cell of cellsIn(area)) {
    const rows = Math.min(cell.row + cell.rowSpan, area.row + area.rows) - Math.max(cell.row, area.row);
    const columns = Math.min(cell.column + cell.columnSpan, area.column + area.columns) - Math.max(cell.column, area.column);
    const [content, own] = [store.slice(...cellRange(store, cell)), cell.block.start];
    content.lines.forEach((line, at) => {
      lines.push(line);
      runs.push(content.runs?.[at]);
      starts.push(at ? content.starts?.[at] : markOf(table, Mark.FrameStart, withSpans(own.charFormat, rows, columns), own.format));
    });
  }
  return { lines: [...lines, ''], runs, starts: [...starts, markOf(table, Mark.FrameEnd)] };
}

export function selectedFragment(store: TextStore, from: number, to: number): Fragment {
  const extent = extentOf(store, from, to);
  if (!Array.isArray(extent)) return tableOf(store, extent);
  const { lines, runs = [], starts = [] } = store.slice(...extent);
  if (!store.isRich) return { lines, runs };
  const first = starts[0] ?? PLAIN_START;
  const start = first.mark === Mark.Paragraph ? first : { mark: Mark.Paragraph, format: first.format, charFormat: PLAIN };
  return { lines, runs, starts: starts.with(0, start) };
}
