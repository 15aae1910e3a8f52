// The selections that the browser does not draw: of cells, of an edit without the focus, and the extra ones.
import { boxFromViewport } from '../../../kernel/interfaces/text-input.js';
import type { Highlight as Overlay } from '../document/block-tree.js';
import { caretOf } from '../document/caret.js';
import type { Format } from '../document/format.js';
import { wrappedLine } from '../document/moves.js';
import { cellsIn, extentOf, rangesOf } from '../document/structure.js';
import type { ExtraSelection } from '../extra-selection.js';
import { Property as P } from '../formats/properties.js';
import { formatOf } from '../formats/text-format.js';
import type { ViewHost } from '../view.js';
import type { TextGeometry } from './text-geometry.js';

const INACTIVE = 'qt-inactive-selection';

/** As in Qt, an extra selection never moves the text. */
const DRAWN: number[] = [
  P.ForegroundBrush,
  P.BackgroundBrush,
  P.TextUnderlineStyle,
  P.TextUnderlineColor,
  P.FontOverline,
  P.FontStrikeOut,
];

const drawnFormats = new WeakMap<Format, Format>();

function drawnFormat({ format }: ExtraSelection): Format {
  const all = formatOf(format);
  if (!drawnFormats.has(all)) drawnFormats.set(all, new Map([...all].filter(([key]) => DRAWN.includes(key))));
  return drawnFormats.get(all)!;
}

export class Selections {
  readonly #field: HTMLElement;
  readonly #host: ViewHost;
  readonly #geometry: TextGeometry;
  #cells = new Set<HTMLElement>();
  #inactive: [highlight: Highlight, range: Range] | undefined;

  constructor(field: HTMLElement, host: ViewHost, geometry: TextGeometry) {
    this.#field = field;
    this.#host = host;
    this.#geometry = geometry;
  }

  /** The parts of the extra selections that lie in some blocks, by block number. */
  overlays(first: number, end: number): Map<number, Overlay[]> {
    const { store } = this.#host.buffer;
    const [low, high, found] = [store.line(first).from, store.line(end - 1).to, new Map<number, Overlay[]>()];
    for (const extra of this.#extras()) {
      const caret = caretOf(extra.cursor);
      if (caret.start === caret.end || caret.end < low || caret.start > high) continue;
      for (const [from, to] of rangesOf(store, caret.start, caret.end)) {
        for (let at = Math.max(from, low); at < Math.min(to, high);) {
          const line = store.lineAt(at);
          if (!found.has(line.number)) found.set(line.number, []);
          found
            .get(line.number)!
            .push({ start: at - line.from, length: Math.min(to, line.to) - at, format: drawnFormat(extra) });
          at = line.to + 1;
        }
      }
    }
    return found;
  }

  /** Draws the full-width selections, and the cursor of a drag, as the field's background. */
  showBands(dropPosition?: number): void {
    const [field, { buffer }] = [this.#field, this.#host];
    const layers = this.#extras().flatMap(({ cursor, format }) => {
      const color =
        formatOf(format).get(P.FullWidthSelection) && (formatOf(format).get(P.BackgroundBrush) as string | undefined);
      if (!color || !field.clientHeight) return [];
      const { start, end } = caretOf(cursor);
      // A selection reaches the edge only on the lines that it goes past.
      const last = start === end ? start : wrappedLine(buffer, end)[0] - 1;
      if (last < start) return [];
      const [top, bottom] = [start, last].map((each) => boxFromViewport(field, this.#geometry.caretBox(each)));
      const y = top.top + field.scrollTop;
      return [`linear-gradient(${color}, ${color}) 0 ${y}px / 100% ${bottom.bottom - top.top}px no-repeat local`];
    });
    if (dropPosition !== undefined) {
      const { left, top, height } = boxFromViewport(field, this.#geometry.caretBox(dropPosition));
      layers.push(`linear-gradient(currentcolor, currentcolor) ${left}px ${top}px / 2px ${height}px no-repeat`);
    }
    if (layers.length || field.style.background) field.style.background = layers.reverse().join();
  }

  show(start: number, end: number, isFocused: boolean): void {
    const { buffer, widget } = this.#host;
    const extent = extentOf(buffer.store, start, end);
    const cells = new Set(Array.isArray(extent) ? [] : cellsIn(extent).map((cell) => this.#geometry.cellElement(cell)));
    for (const cell of this.#cells) if (!cells.has(cell)) cell.removeAttribute('data-selected');
    for (const cell of cells) cell.toggleAttribute('data-selected', true);
    this.#cells = cells;
    this.#field.toggleAttribute('data-cells', cells.size > 0);
    this.hideInactive();
    const view = this.#field.ownerDocument.defaultView;
    if (isFocused || start === end || cells.size || !widget.isConnected || !view?.CSS.highlights) return;
    const range = this.#field.ownerDocument.createRange();
    range.setStart(...this.#geometry.pointAt(start));
    range.setEnd(...this.#geometry.pointAt(end));
    const highlight = view.CSS.highlights.get(INACTIVE) ?? new view.Highlight();
    view.CSS.highlights.set(INACTIVE, highlight.add(range));
    this.#inactive = [highlight, range];
  }

  /** The page holds on to the range, and through it to the edit. */
  hideInactive(): void {
    this.#inactive?.[0].delete(this.#inactive[1]);
    this.#inactive = undefined;
  }

  #extras(): ExtraSelection[] {
    return this.#host.extraSelections.filter(
      ({ cursor }) => !cursor.isNull() && caretOf(cursor).buffer === this.#host.buffer,
    );
  }
}
