// Copies a view's selected range and pastes one, and says what is refused.
import { QPoint } from '../../../core/geometry.js';
import { isDestroyed } from '../../../core/object-data.js';
import * as Qt from '../../../core/qt.js';
import { translate } from '../../../core/translate.js';
import { copyOf } from '../../../core/value.js';
import { type Clip, keepClip, writeClipboard } from '../../../dispatch/clipboard.js';
import { showTip } from '../../../kernel/interfaces/tips.js';
import { textOf } from '../../../models/values.js';
import { localeOf } from '../../../util/element-locale.js';
import { symbolsOf } from '../../../util/number-text.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { datePartsOf } from '../cell-text.js';
import { valueOf } from '../editing/typed-values.js';
import { contextOf } from '../view-context.js';
import type { ClipboardRefusal, RefusedCell } from './members.js';
import { type PastedTable, pasteTable } from './paste.js';
import { cellAt, cellTextOf, selectedCells, type ViewGrid } from './shown-cells.js';
import { MOST_CELLS, MOST_CHARACTERS, readTable, writeHtmlTable, writeTable } from './table-text.js';

const MOST_LISTED = 3;

/** The page's last copy, with the values that its text stands for. */
let own: { mark: string; table: PastedTable; model: WeakRef<object> } | undefined;

const tr = (text: string): string => translate('QAbstractItemView', text);

function gridOf(view: QAbstractItemView): ViewGrid | undefined {
  const { surface, frame } = contextOf(view);
  if (isDestroyed(view) || !view.model() || !('geometry' in surface)) return undefined;
  frame.layOutNow();
  return surface as ViewGrid;
}

function refuse(view: QAbstractItemView, refusal: ClipboardRefusal): void {
  const port = view.viewport();
  const corner = view.visualRect(view.currentIndex()).center();
  const within = (at: number, size: number): number => Math.max(0, Math.min(at, size));
  const point = new QPoint(within(corner.x(), port.clientWidth), within(corner.y(), port.clientHeight));
  if (view.visible) showTip(port.mapToGlobal(point), refusal.message, 'note', view);
  view.clipboardRefused.emit(refusal);
}

function refuseSize(view: QAbstractItemView, action: ClipboardRefusal['action']): void {
  const numbers = symbolsOf(localeOf(view));
  const message = tr('The range is too large. The limit is %1 cells and %2 characters.')
    .replace('%1', numbers.grouped(`${MOST_CELLS}`))
    .replace('%2', numbers.grouped(`${MOST_CHARACTERS}`));
  refuse(view, { action, message, cells: [] });
}

function describe({ index, text, reason }: RefusedCell): string {
  const title = textOf(index.model()?.headerData(index.column(), Qt.Orientation.Horizontal));
  const short = text.slice(0, 30).replace(/\s/g, ' ') + (text.length > 30 ? '…' : '');
  const place = tr('row %1, column %2')
    .replace('%1', `${index.row() + 1}`)
    .replace('%2', () => title);
  return `“${short}”${index.isValid() ? ` (${place})` : ''}: ${reason}`;
}

/** Other objects are not kept, since the copy outlives the model. */
function keptValue(value: unknown): unknown {
  if (value instanceof Date) return new Date(value);
  return datePartsOf(value) ? copyOf(value) : Object(value) === value ? undefined : value;
}

/** `event` is the browser's own `copy`, if that is what asks. */
export function copyRange(view: QAbstractItemView, event?: ClipboardEvent): void {
  const grid = gridOf(view);
  if (!grid) return;
  const selected = selectedCells(grid);
  if (!selected) return refuseSize(view, 'copy');
  let length = 0;
  const table = selected.rows.map((row) =>
    selected.columns.map((column) => {
      const index = selected.has([row, column]) && cellAt(grid, [row, column]);
      if (!index || !index.isValid()) return undefined;
      const text = cellTextOf(view, index);
      length += text.length;
      return { text, value: keptValue(valueOf(index)), column: index.column() };
    }),
  );
  if (!table.length) return;
  const text = length <= MOST_CHARACTERS && writeTable(table.map((row) => row.map((cell) => cell?.text ?? '')));
  if (!text || text.length > MOST_CHARACTERS) return refuseSize(view, 'copy');
  own = { mark: `qt${Math.random()}`, table, model: new WeakRef(view.model()!) };
  const clip = { text, html: writeHtmlTable(table, own.mark) };
  // An event that came before this module had loaded is over by now.
  if (!event?.eventPhase) return writeClipboard(clip);
  event.clipboardData?.setData('text/plain', clip.text);
  event.clipboardData?.setData('text/html', clip.html);
  keepClip(clip, true);
}

function tableOf(view: QAbstractItemView, { text, html }: Clip): PastedTable | undefined {
  if (!own || !html?.includes(own.mark))
    return readTable(text, !!html)?.map((row) => row.map((each) => ({ text: each })));
  if (own.model.deref() === view.model()) return own.table;
  return own.table.map((row) => row.map((cell) => cell && { text: cell.text, value: cell.value }));
}

export function pasteRange(view: QAbstractItemView, clip: Clip): void {
  const grid = gridOf(view);
  if (!grid) return;
  const table = tableOf(view, clip);
  const selected = table && selectedCells(grid);
  if (!table || !selected) return refuseSize(view, 'paste');
  if (!table.length || !selected.rows.length) return;
  const cells = pasteTable(grid, selected, table, MOST_CELLS);
  if (!cells) return refuseSize(view, 'paste');
  if (!cells.length || isDestroyed(view)) return;
  const lines = [
    tr('Values not pasted: %1').replace('%1', `${cells.length}`),
    ...cells.slice(0, MOST_LISTED).map(describe),
  ];
  refuse(view, { action: 'paste', message: lines.join('\n') + (cells.length > MOST_LISTED ? '\n…' : ''), cells });
}
