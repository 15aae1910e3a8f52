// Reads HTML, by way of the sanitiser, with its white space folded as a browser folds it.
import * as Qt from '../../../core/qt.js';
import { sanitizePage } from '../../../util/sanitize.js';
import { type Format, merged, PLAIN, TextObject, withProperty } from '../document/format.js';
import {
  type BlockStart,
  type Fragment,
  LINE_BREAK,
  Mark,
  OBJECT,
  PLAIN_START,
  type Run,
  tidyRuns,
} from '../document/fragment.js';
import { checkCellCount, markOf } from '../document/table-edits.js';
import { QTextLength } from '../formats/frame-format.js';
import { Property as P } from '../formats/properties.js';
import {
  cellFormatOf,
  charFormatIn,
  imageFormatOf,
  inheritedFormatIn,
  listFormatOf,
  marginsOf,
  tableFormatOf,
  frameFormatOf,
} from './read-formats.js';
import { applyStyles, extraNumberOf, extraOf } from './styles.js';
import { isWordMarker, WordLists } from './word-lists.js';

const BLOCK =
  /^(address|blockquote|caption|center|d[dlt]|div|h[1-6r]|li|[ou]l|p|pre|t[dh]|article|aside|figcaption|figure|footer|header|main|nav|section)$/;
/** The names that Word and Google Docs give to places that no link leads to. */
const STRAY_ANCHOR = /^(docs-internal-guid|_GoBack|OLE_LINK|_Hlk)/;

/** As in Qt, a cell's paragraphs are aligned left unless they say otherwise. */
const CELL_BLOCK: Format = new Map([[P.BlockAlignment, Qt.AlignmentFlag.AlignLeft]]);

/** What an element hands down to its content. */
interface Context {
  chars: Format;
  block: Format;
  keepsSpace: boolean;
  lists: readonly TextObject[];
}

const isBlockNode = (node: Node | null): boolean =>
  node instanceof HTMLElement && (BLOCK.test(node.localName) || node.localName === 'table');

/** Qt and Word put something into an empty paragraph, so that a browser gives it a line. */
function isEmptyParagraph(element: HTMLElement): boolean {
  if (extraOf(element, '-qt-paragraph-type') === 'empty') return true;
  return element.className.startsWith('Mso') && element.textContent === '\xa0' && !element.querySelector('img');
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

  readonly #wordLists = new WordLists();
  /** Whether Qt or `toHtml()` has written it, so that each space and line break is meant. */
  readonly #isExact: boolean;

  readonly #cellBlock: Format;

  constructor(isExact: boolean, cellBlock: Format) {
    this.#cellBlock = cellBlock;
    this.#isExact = isExact;
  }

  read(body: HTMLElement): Fragment {
    // The font of Qt's body is that of the widget that wrote it.
    const chars = this.#isExact ? PLAIN : charFormatIn(body, PLAIN, true);
    this.#visitChildren(body, { chars, block: PLAIN, keepsSpace: false, lists: [] });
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

  #open({ block, chars, lists }: Context): void {
    if (this.#isOpen) return;
    if (!this.#isSpare) this.#push(PLAIN_START);
    const start = this.#starts.pop()!;
    // An item's further paragraphs stand under its first.
    if (lists.length && !this.#pending.has(P.ObjectIndex)) block = withProperty(block, P.BlockIndent, lists.length);
    this.#starts.push({
      ...start,
      format: merged(block, this.#pending),
      charFormat: start.mark === Mark.Paragraph ? chars : start.charFormat,
    });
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

  #visitChildren(parent: Node, context: Context): void {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      // Qt starts a new line before a list in an item.
      const endsInLayout = node instanceof Text && this.#isExact && isBlockNode(node.nextSibling);
      if (node instanceof Text) this.#addText(endsInLayout ? node.data.replace(/\n$/, '') : node.data, context);
      else if (node instanceof HTMLElement) this.#visit(node, context);
    }
  }

  #visit(element: HTMLElement, outer: Context): void {
    const { localName: tag } = element;
    if (element.hidden || extraOf(element, 'display') === 'none' || isWordMarker(element)) return;
    const name = element.id || element.getAttribute('name');
    if (name && !STRAY_ANCHOR.test(name)) this.#anchors.push(name);
    if (tag === 'img') return this.#addImage(element, outer);
    if (tag === 'br') return this.#addBreak(element, outer);
    const isBlock = isBlockNode(element);
    const { whiteSpace } = element.style;
    const keepsSpace = whiteSpace
      ? /^(pre|pre-wrap|break-spaces)$/.test(whiteSpace)
      : outer.keepsSpace || tag === 'pre' || (this.#isExact && /^(p|li|h\d)$/.test(tag));
    const context = { ...outer, keepsSpace, chars: charFormatIn(element, outer.chars, isBlock) };
    const frameType = extraOf(element, '-qt-table-type');
    const content = element instanceof HTMLTableElement ? element.rows[0]?.cells[0] : element;
    if (frameType === 'root' && content) this.#visitChildren(content, context);
    else if (frameType === 'frame' && content) this.#addFrame(element, content, context);
    else if (element instanceof HTMLTableElement) this.#addTable(element, context);
    else if (isBlock) this.#addBlock(element, context);
    else this.#visitChildren(element, context);
  }

  #addImage(image: HTMLElement, context: Context): void {
    // Google Docs draws the box of a task as a picture.
    if (image.parentElement!.hasAttribute('aria-checked') && !image.previousSibling) return;
    this.#add(OBJECT, context, merged(context.chars, imageFormatOf(image)));
  }

  #addBreak(element: HTMLElement, context: Context): void {
    if (element.className === 'Apple-interchange-newline') return;
    // Alone in a block or between two, a line break stands for an empty paragraph.
    const next = element.nextSibling;
    const isAlone = next
      ? isBlockNode(next) || (next.nodeName === 'BR' && !!element.previousSibling)
      : element.parentElement!.localName !== 'body';
    if (this.#isOpen || this.#isExact || !isAlone) return this.#add(LINE_BREAK, context);
    this.#open(context);
    this.#isOpen = !next;
  }

  #addFrame(element: HTMLElement, content: HTMLElement, { chars }: Context): void {
    const object = new TextObject('frame', frameFormatOf(element));
    if (!this.#lines.length) this.#push(PLAIN_START);
    this.#push(markOf(object, Mark.FrameStart));
    this.#visitChildren(content, { chars, block: PLAIN, keepsSpace: false, lists: [] });
    this.#push(markOf(object, Mark.FrameEnd));
  }

  /** Notes what belongs to the element's first block alone. */
  #noteItem(element: HTMLElement, context: Context): void {
    const isItem = element.localName === 'li';
    const list = isItem ? context.lists.at(-1) : this.#wordLists.listOf(element);
    if (!list) return;
    const checked = element.getAttribute('aria-checked') ?? { checked: 'true', unchecked: 'false' }[element.className];
    this.#pending = withProperty(
      withProperty(this.#pending, P.ObjectIndex, list),
      P.BlockMarker,
      checked && (checked === 'true' ? 2 : 1),
    );
    // Word's margin is the list's indent over again.
    if (!isItem) context.block = withProperty(context.block, P.BlockLeftMargin, undefined);
  }

  #addBlock(element: HTMLElement, context: Context): void {
    const { localName: tag } = element;
    const isList = tag === 'ul' || tag === 'ol';
    const [top, bottom] = marginsOf(element, isList && !context.lists.length);
    const atLeast = (format: Format, key: number, margin: number): Format =>
      margin > ((format.get(key) as number | undefined) ?? 0) ? withProperty(format, key, margin) : format;
    const [count, wasSpare] = [this.#lines.length, this.#isSpare];
    const outerBlock = context.block;
    context.block = inheritedFormatIn(element, context.block);
    if (isList) {
      context.lists = [
        ...context.lists,
        new TextObject(
          'list',
          listFormatOf(element, extraNumberOf(element, '-qt-list-indent') ?? context.lists.length + 1),
        ),
      ];
      context.keepsSpace = false;
    }
    // An item that begins with a list is an empty one.
    if (isList && this.#pending.has(P.ObjectIndex) && element.parentElement!.style.listStyleType !== 'none') {
      this.#isOpen = false;
      this.#open({ ...context, block: outerBlock });
    }
    this.#noteItem(element, context);
    if (tag === 'hr')
      context.block = withProperty(context.block, P.BlockTrailingHorizontalRulerWidth, new QTextLength());
    this.#pending = atLeast(this.#pending, P.BlockTopMargin, top);
    this.#isOpen = false;
    if (isEmptyParagraph(element)) this.#open(context);
    else this.#visitChildren(element, context);
    const isEmpty = (): boolean => this.#lines.length === count && this.#isSpare === wasSpare;
    if (this.#isOpen && this.#space && !this.#atLineStart) this.#add('', context, this.#space);
    if (isEmpty() && /^(hr|li|td|th)$/.test(tag)) this.#open(context);
    if (isEmpty()) this.#pending = withProperty(this.#pending, P.BlockTopMargin, undefined);
    const last = this.#starts.at(-1);
    if (last && !isEmpty())
      this.#starts[this.#starts.length - 1] = { ...last, format: atLeast(last.format, P.BlockBottomMargin, bottom) };
    this.#isOpen = false;
  }

  /** Places that the HTML leaves without a cell get an empty one. */
  #addTable(table: HTMLTableElement, context: Context): void {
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
        for (const line of grid.slice(y, y + height))
          for (let each = x; each < x + width; each++) line[each] = 'covered';
        grid[y][x] = [cell, height, width];
      }
    });
    if (table.caption) this.#visit(table.caption, context);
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
        if (cell)
          this.#visit(cell, {
            chars: charFormatIn(cell.parentElement!, context.chars, true),
            block: this.#cellBlock,
            keepsSpace: false,
            lists: [],
          });
      }
    }
    this.#push(markOf(object, Mark.FrameEnd));
    // Qt leaves an empty block after a table, except in what it has written itself.
    this.#isSpare = this.#isExact;
  }
}

/** The rules of `defaultStyleSheet` give way to those in the HTML. */
export function importHtml(html: string, defaultStyleSheet = '', cellBlock = CELL_BLOCK): Fragment {
  const root = sanitizePage(html);
  const body = root?.querySelector('body');
  if (!root || !body) return { lines: [''] };
  const sheets = Array.from(html.matchAll(/<style(?:\s[^<>]*)?>([^]*?)(?:<\/style|$)/gi), ([, sheet]) => sheet);
  applyStyles(root, [defaultStyleSheet, sheets.join('\n')]);
  return new Reader(/<meta name="qrichtext"/.test(html), cellBlock).read(body);
}
