// How far a selection reaches, and what it holds as a fragment that can stand on its own.
import { Property } from '../formats/properties.js';
import { objectOf, PLAIN, TextObject, withProperty } from './format.js';
import { type BlockStart, type Fragment, Mark, PLAIN_START, type Runs } from './fragment.js';
import { type Cell, type CellArea, cellRange, cellsAround, cellsIn, extentOf, frameRange } from './structure.js';
import { markOf, withSpans } from './table-edits.js';
import type { TextStore } from './text-store.js';

/** The two ends of a selection, moved out of the frames that it would cut, and to the edges of cells. */
export function widened(
  store: TextStore,
  anchor: number,
  position: number,
  backwards: boolean,
): [bound: number, position: number] {
  if (anchor === position || !store.isRich) return [anchor, position];
  const [anchors, positions] = [cellsAround(store, anchor), cellsAround(store, position)];
  let depth = 0;
  while (anchors[depth] && anchors[depth].frame === positions[depth]?.frame) depth++;
  const outside = (cell: Cell, before: boolean): number =>
    before ? frameRange(store, cell.frame)[0] - 1 : frameRange(store, cell.frame)[1] + 1;
  if (positions[depth]) position = outside(positions[depth], backwards);
  if (anchors[depth]) anchor = outside(anchors[depth], position >= anchor);
  if (anchors[depth - 1] === positions[depth - 1]) return [anchor, position];
  [position] = cellRange(store, positions[depth - 1]);
  return [cellRange(store, anchors[depth - 1])[position < anchor ? 1 : 0], position];
}

/** The text of a list's item stays one: it starts a new block where the block that it goes `into` is in no list. */
export function placed(fragment: Fragment, into: BlockStart | undefined): Fragment {
  const { lines, runs, starts } = fragment;
  const first = starts?.[0];
  if (!into || !first || !lines[0] || !objectOf(first.format) || objectOf(into.format)) return fragment;
  return { lines: ['', ...lines], runs: [undefined, ...(runs ?? [])], starts: [undefined, ...starts] };
}

/** Selected cells become a table of their own. */
function tableOf(store: TextStore, area: CellArea): Fragment {
  const format = withProperty(area.frame.object.format, Property.TableColumnWidthConstraints, undefined);
  const table = new TextObject('table', withProperty(format, Property.TableColumns, area.columns));
  const [lines, runs, starts]: [string[], Runs[], (BlockStart | undefined)[]] = [[''], [undefined], [undefined]];
  for (const cell of cellsIn(area)) {
    const rows = Math.min(cell.row + cell.rowSpan, area.row + area.rows) - Math.max(cell.row, area.row);
    const columns =
      Math.min(cell.column + cell.columnSpan, area.column + area.columns) - Math.max(cell.column, area.column);
    const [content, own] = [store.slice(...cellRange(store, cell)), cell.block.start];
    content.lines.forEach((line, at) => {
      lines.push(line);
      runs.push(content.runs?.[at]);
      starts.push(
        at
          ? content.starts?.[at]
          : markOf(table, Mark.FrameStart, withSpans(own.charFormat, rows, columns), own.format),
      );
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
  const start =
    first.mark === Mark.Paragraph ? first : { mark: Mark.Paragraph, format: first.format, charFormat: PLAIN };
  const fragment = { lines, runs, starts: starts.with(0, start) };
  if (!extent[0] && lines[0]) return fragment;
  const own = placed(fragment, PLAIN_START);
  return { ...own, starts: own.starts!.with(0, undefined) };
}
