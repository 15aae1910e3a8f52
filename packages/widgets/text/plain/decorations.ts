// Formats, highlights and extra selections as CodeMirror's decorations. Only the lines in sight get any.
import { type Extension, type Range, StateEffect } from '@codemirror/state';
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, WidgetType } from '@codemirror/view';
import { TextOptionFlag } from '../../../paint/text-option.js';
import type { Line } from '../document/block-tree.js';
import { caretOf } from '../document/caret.js';
import type { Format } from '../document/format.js';
import { LINE_BREAK } from '../document/fragment.js';
import { Property } from '../formats/properties.js';
import { formatOf } from '../formats/text-format.js';
import { charCss } from '../html/format-css.js';
import type { ViewHost } from '../view.js';
import { cssTextOf, flattened, layersOf, type Span, styleOf } from './spans.js';

/** Says that the decorations are to be built again. */
export const redraw = StateEffect.define<null>();

/** A line break inside a block, or the sign for a block's end. */
class Sign extends WidgetType {
  readonly #sign: string;

  constructor(sign: string) {
    super();
    this.#sign = sign;
  }

  override get lineBreaks(): number {
    return Number(this.#sign === LINE_BREAK);
  }

  toDOM(): HTMLElement {
    if (this.lineBreaks) return document.createElement('br');
    return Object.assign(document.createElement('span'), {
      className: 'sign',
      ariaHidden: 'true',
      textContent: this.#sign,
    });
  }

  override ignoreEvent(): boolean {
    return false;
  }
}

const BREAK = Decoration.replace({ widget: new Sign(LINE_BREAK) });
const [BLOCK_END, DOCUMENT_END] = ['¶', '§'].map((sign) => Decoration.widget({ widget: new Sign(sign), side: 1 }));
/** The browser shows a selection only where the focus is. */
const INACTIVE_SELECTION = Decoration.mark({ class: 'selected' });

const marks = new WeakMap<Format, Decoration>();

function markOf(format: Format): Decoration {
  if (!marks.has(format)) {
    const title = format.get(Property.TextToolTip) as string | undefined;
    marks.set(format, Decoration.mark({ attributes: { style: styleOf(format), ...(title && { title }) } }));
  }
  return marks.get(format)!;
}

function extraSpans({ extraSelections, buffer }: ViewHost, from: number, to: number): Span[] {
  return extraSelections.flatMap(({ cursor, format }) => {
    const caret = cursor.isNull() ? undefined : caretOf(cursor);
    const isInSight = caret?.buffer === buffer && caret.start <= to && caret.end >= from;
    return isInSight ? [{ from: caret.start, to: caret.end, format: formatOf(format) }] : [];
  });
}

/** A full-width selection fills the cursor's line, or each line whose end it takes in. */
function backgroundOf(line: Line, extras: readonly Span[]): Decoration | undefined {
  const fills = ({ from, to, format }: Span): boolean =>
    !!format.get(Property.FullWidthSelection) && format.has(Property.BackgroundBrush) && (from === to || to > line.to);
  const format = extras.findLast(fills)?.format ?? line.data?.start.format;
  if (!format?.has(Property.BackgroundBrush)) return undefined;
  return Decoration.line({
    attributes: { style: cssTextOf({ 'background-color': charCss(format)['background-color'] }) },
  });
}

function build(view: EditorView, host: ViewHost): DecorationSet {
  const { store, option } = host.buffer;
  const ranges: Range<Decoration>[] = [];
  const selection = view.state.selection.main;
  if (!selection.empty && !view.hasFocus) ranges.push(INACTIVE_SELECTION.range(selection.from, selection.to));
  let filled = -1;
  for (const visible of view.visibleRanges) {
    const allExtras = extraSpans(host, store.lineAt(visible.from).from, store.lineAt(visible.to).to);
    for (let position = visible.from; position <= visible.to;) {
      const line = store.lineAt(position);
      const [from, to] = [position, Math.min(line.to, visible.to)];
      position = line.to + 1;
      if (line.data?.visible === false) continue;
      const extras = allExtras.filter((span) => span.from <= line.to && span.to >= line.from);
      const background = line.number > filled && backgroundOf(line, extras);
      if (background) ranges.push(background.range(line.from));
      filled = line.number;
      const layers = layersOf(line).concat(extras);
      for (const span of layers.length ? flattened(layers, from, to) : [])
        if (span.format.size) ranges.push(markOf(span.format).range(span.from, span.to));
      const text = line.text.slice(from - line.from, to - line.from);
      for (let at = -1; (at = text.indexOf(LINE_BREAK, at + 1)) >= 0;)
        ranges.push(BREAK.range(from + at, from + at + 1));
      const isLast = to === store.length;
      const flag = isLast ? TextOptionFlag.ShowDocumentTerminator : TextOptionFlag.ShowLineAndParagraphSeparators;
      if (to === line.to && option.flags() & flag) ranges.push((isLast ? DOCUMENT_END : BLOCK_END).range(to));
    }
  }
  return Decoration.set(ranges, true);
}

/** While the view's text is not the document's, which `isCurrent` tells, the decorations only move with the text. */
export function formats(host: ViewHost, isCurrent: () => boolean): Extension {
  return ViewPlugin.define(
    (view) => ({
      decorations: isCurrent() ? build(view, host) : Decoration.none,
      update({ changes, transactions, viewportChanged, focusChanged, selectionSet }) {
        const isAsked = transactions.some(({ effects }) => effects.some((effect) => effect.is(redraw)));
        const isStale = isAsked || viewportChanged || focusChanged || selectionSet;
        this.decorations = isStale && isCurrent() ? build(view, host) : this.decorations.map(changes);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  );
}
