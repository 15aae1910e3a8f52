// Reads HTML, by way of the sanitiser, with its white space folded as a browser folds it.
import { sanitize } from '../../../util/sanitize.js';
import { type Format, merged, PLAIN, TextObject, withProperty } from '../document/format.js';
import { type BlockStart, type Fragment, LINE_BREAK, Mark, OBJECT, PLAIN_START, type Run, tidyRuns } from '../document/fragment.js';
import { checkCellCount, markOf } from '../document/table-edits.js';
import { QTextLength } from '../formats/frame-format.js';
import { Property as P } from '../formats/properties.js';
import { cellFormatOf, charFormatIn, imageFormatOf, inheritedFormatIn, listFormatOf, marginsOf, tableFormatOf } from './read-formats.js';

const BLOCK = /^(address|blockquote|caption|center|d[dlt]|div|h[1-6r]|li|[ou]l|p|pre|t[dh])$/;

/** What an element hands down to its content. */
interface Context {
  chars: Format;
  block: Format;
  keepsSpace: boolean;
  lists: readonly TextObject[];
}

class Reader {
  readonly #lines: string[] = [];
  readonly #runs: Run[][] = [];
  readonly #starts: BlockStart[] = [];
  /** Whether text goes on in the last block. */
  #isOpen = false;
  /** Whether the last block is one that a frame's mark has begun, and that nothing has used yet. */
  #isSpare = false;
  #atLineStart = true;
  #space: Format | undefined;
  #anchors: string[] = [];
  /** What the next block gets from the elements that have begun since the last. */
  #pending: Format = PLAIN;

  read(root: Node, keepsSpace: boolean): Fragment {
    for (const node of root.childNodes) this.#visit(node, { chars: PLAIN, block: PLAIN, keepsSpace: false, lists: [] }, keepsSpace);
    if (!this.#lines.length) this.#push(PLAIN_START);
    return { lines: this.#lines, runs: this.#runs.map(tidyRuns), starts: this.#starts };
  }

  #push(start: BlockStart): void {
    this.#lines.push('');
    this.#runs.push([]);
    this.#starts.push(start);
    this.#isOpen = false;
    this.#isSpare = true;
  }

  #open({ block, chars }: Context): void {
    if (this.#isOpen) return;
    if (!this.#isSpare) this.#push(PLAIN_START);
    const start = this.#starts.pop()!;
    this.#starts.push({ ...start, format: merged(block, this.#pending), charFormat: start.mark === Mark.Paragraph ? chars : start.charFormat });
    this.#isOpen = this.#atLineStart = true;
    this.#isSpare = false;
    this.#space = undefined;
    this.#pending = PLAIN;
  }

  #add(text: string, context: Context, format = context.chars): void {
    this.#open(context);
    const append = (part: string, own: Format): void => {
      this.#lines[this.#lines.length - 1] += part;
      this.#runs.at(-1)!.push([part.length, own]);
    };
    if (this.#space && !this.#atLineStart && text !== LINE_BREAK) append(' ', this.#space);
    const [first = ''] = this.#anchors.length ? text : '';
    if (first) append(first, withProperty(format, P.AnchorName, this.#anchors.splice(0)));
    append(text.slice(first.length), format);
    this.#atLineStart = text === LINE_BREAK;
    this.#space = undefined;
  }

  #addText(text: string, context: Context): void {
    if (!context.keepsSpace) {
      const [, before, words, after] = /^( ?)(.*?)( ?)$/s.exec(text.replace(/[ \t\r\n]+/g, ' '))!;
      if (before) this.#space ??= context.chars;
      if (words) this.#add(words, context);
      if (after) this.#space = context.chars;
      return;
    }
    text.split('\n').forEach((line, index) => {
      if (index) this.#open(context);
      if (index) this.#isOpen = false;
      if (line) this.#add(line, context);
    });
  }

  #visit(node: Node, outer: Context, isQts: boolean): void {
    if (node instanceof Text) return this.#addText(node.data, outer);
    if (!(node instanceof HTMLElement)) return;
    const { localName: tag } = node;
    const name = node.id || node.getAttribute('name');
    if (name) this.#anchors.push(name);
    if (tag === 'img') return this.#add(OBJECT, outer, merged(outer.chars, imageFormatOf(node)));
    // Alone in a block, a line break only keeps the block from collapsing.
    if (tag === 'br') return !this.#isOpen && node.parentElement && !node.nextSibling ? this.#open(outer) : this.#add(LINE_BREAK, outer);
    const isBlock = BLOCK.test(tag) || tag === 'table';
    // Qt's own HTML keeps its white space inside blocks, by a style sheet.
    const keepsSpace = outer.keepsSpace || tag === 'pre' || /^pre(-wrap)?$/.test(node.style.whiteSpace) || (isQts && /^(p|li)$/.test(tag));
    const context = { ...outer, keepsSpace, chars: charFormatIn(node, outer.chars, isBlock) };
    if (node instanceof HTMLTableElement) this.#addTable(node, context, isQts);
    else if (isBlock) this.#addBlock(node, context, isQts);
    else for (const child of node.childNodes) this.#visit(child, context, isQts);
  }

  #addBlock(element: HTMLElement, context: Context, isQts: boolean): void {
    const { localName: tag } = element;
    const isList = tag === 'ul' || tag === 'ol';
    const [top, bottom] = marginsOf(element, isList && !context.lists.length);
    const atLeast = (format: Format, key: number, margin: number): Format =>
      margin > ((format.get(key) as number | undefined) ?? 0) ? withProperty(format, key, margin) : format;
    const [count, wasSpare] = [this.#lines.length, this.#isSpare];
    context.block = inheritedFormatIn(element, context.block);
    if (isList) {
      const bullets = context.lists.filter(({ format }) => (format.get(P.ListStyle) as number) > -4).length;
      context.lists = [...context.lists, new TextObject('list', listFormatOf(element, context.lists.length + 1, bullets))];
      context.keepsSpace = false;
    }
    if (tag === 'li') this.#pending = withProperty(this.#pending, P.ObjectIndex, context.lists.at(-1));
    if (tag === 'hr') context.block = withProperty(context.block, P.BlockTrailingHorizontalRulerWidth, new QTextLength());
    this.#pending = atLeast(this.#pending, P.BlockTopMargin, top);
    this.#isOpen = false;
    for (const child of element.childNodes) this.#visit(child, context, isQts);
    const isEmpty = (): boolean => this.#lines.length === count && this.#isSpare === wasSpare;
    if (this.#isOpen && this.#space && !this.#atLineStart) this.#add('', context, this.#space);
    if (isEmpty() && /^(hr|li|td|th)$/.test(tag)) this.#open(context);
    const last = this.#starts.at(-1);
    if (last && !isEmpty()) this.#starts[this.#starts.length - 1] = { ...last, format: atLeast(last.format, P.BlockBottomMargin, bottom) };
    this.#isOpen = false;
  }

  /** Places that the HTML leaves without a cell get an empty one. */
  #addTable(table: HTMLTableElement, context: Context, isQts: boolean): void {
    const rows = [...table.rows];
    const grid = rows.map((): ([cell: HTMLElement, rows: number, columns: number] | 'covered' | undefined)[] => []);
    let columns = 0;
    rows.forEach((row, y) => {
      let x = 0;
      for (const cell of row.cells) {
        while (grid[y][x]) x++;
        const height = Math.min(cell.rowSpan || 1, rows.length - y);
        let width = 1;
        while (width < cell.colSpan && !grid[y][x + width]) width++;
        checkCellCount(rows.length * (columns = Math.max(columns, x + width)));
        for (const line of grid.slice(y, y + height)) for (let each = x; each < x + width; each++) line[each] = 'covered';
        grid[y][x] = [cell, height, width];
      }
    });
    if (table.caption) this.#visit(table.caption, context, isQts);
    if (!columns) return;
    const object = new TextObject('table', tableFormatOf(table, columns));
    if (!this.#lines.length) this.#push(PLAIN_START);
    for (const line of grid) {
      for (let x = 0; x < columns; x++) {
        const place = line[x];
        if (place === 'covered') continue;
        const [cell, height = 1, width = 1] = place ?? [];
        this.#push(markOf(object, Mark.FrameStart, cellFormatOf(cell, height, width)));
        this.#pending = PLAIN;
        if (cell) this.#visit(cell, { chars: charFormatIn(cell.parentElement!, context.chars, true), block: PLAIN, keepsSpace: false, lists: [] }, isQts);
      }
    }
    this.#push(markOf(object, Mark.FrameEnd));
    this.#isSpare = false;
  }
}

export function importHtml(html: string): Fragment {
  return new Reader().read(sanitize(html), html.includes('name="qrichtext"'));
}
