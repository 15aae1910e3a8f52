// Writes the blocks of a document as Markdown. Lines are not wrapped.
import { type Format, objectOf, type TextObject } from '../document/format.js';
import { type BlockStart, type Fragment, LINE_BREAK, Mark, PLAIN_START } from '../document/fragment.js';
import { Property as P } from '../formats/properties.js';
import { Feature } from './features.js';
import { longestRun, writeInline } from './write-inline.js';

interface OpenList {
  list: TextObject;
  /** What follows the number, or the bullet. */
  sign: string;
  /** The spaces before the content of its last item. */
  indent: string;
}

const numberIn = (format: Format, key: number, fallback = 0): number =>
  (format.get(key) as number | undefined) ?? fallback;
const isCode = (format: Format): boolean =>
  !objectOf(format) &&
  (!!format.get(P.BlockNonBreakableLines) || format.has(P.BlockCodeFence) || !!format.get(P.BlockCodeLanguage));
const depthOf = ({ format }: TextObject): number => numberIn(format, P.ListIndent, 1);

class Writer {
  readonly #fragment: Fragment;
  readonly #features: number;
  readonly #output: string[] = [];
  readonly #counts = new Map<TextObject, number>();
  #lists: OpenList[] = [];
  #quotes = 0;
  #last: 'item' | 'empty item' | 'other' = 'other';

  constructor(fragment: Fragment, features: number) {
    this.#fragment = fragment;
    this.#features = features;
  }

  write(): string {
    for (let line = 0; line < this.#fragment.lines.length;) line = this.#block(line);
    return this.#output.map((line) => `${line}\n`).join('');
  }

  #start(line: number): BlockStart {
    return this.#fragment.starts?.[line] ?? PLAIN_START;
  }

  #inline(line: number, isBold = false, isOneLine = isBold): string {
    const text = this.#fragment.lines[line];
    return (
      text.trim() && writeInline(text, this.#fragment.runs?.[line], { features: this.#features, isBold, isOneLine })
    );
  }

  /** Returns the first line that it has not written. */
  #block(line: number): number {
    const { mark, format, charFormat } = this.#start(line);
    const [frame, list] = [objectOf(charFormat), objectOf(format)];
    if (line && mark === Mark.FrameStart && frame?.kind === 'table' && this.#features & Feature.Tables)
      return this.#table(line, frame);
    if (isCode(format)) return this.#code(line);
    const level = Math.min(numberIn(format, P.HeadingLevel), 6);
    const text =
      level > 0 ? `${'#'.repeat(level)} ${this.#inline(line, true).replace(/(?<!\\)#$/, '\\#')}` : this.#inline(line);
    if (list) this.#item(list, format, text);
    else if (text) this.#paragraph(format, text);
    if (format.has(P.BlockTrailingHorizontalRulerWidth)) this.#paragraph(format, '- - -');
    return line + 1;
  }

  #enterQuote(format: Format): void {
    const quotes = Math.max(numberIn(format, P.BlockQuoteLevel), 0);
    if (quotes === this.#quotes) return;
    this.#quotes = Math.min(quotes, this.#quotes);
    this.#gap();
    this.#quotes = quotes;
    this.#lists = [];
    this.#last = 'other';
  }

  #gap(): void {
    if (/[^> ]/.test(this.#output.at(-1) ?? '')) this.#output.push('> '.repeat(this.#quotes).trimEnd());
  }

  #add(text: string, first: string, others = first): void {
    const quotes = '> '.repeat(this.#quotes);
    text.split('\n').forEach((line, at) => {
      const prefix = quotes + (at ? others : first);
      this.#output.push(line ? prefix + line : prefix.trimEnd());
    });
  }

  /** An indented block goes on with the item above it. */
  #paragraph(format: Format, text: string): void {
    this.#enterQuote(format);
    this.#lists = this.#lists.filter(({ list }) => depthOf(list) <= numberIn(format, P.BlockIndent));
    this.#gap();
    this.#add(text, this.#lists.at(-1)?.indent ?? '');
    this.#last = 'other';
  }

  #item(list: TextObject, format: Format, text: string): void {
    this.#enterQuote(format);
    const lists = this.#lists;
    let sibling: OpenList | undefined;
    while (lists.length && depthOf(lists.at(-1)!.list) >= depthOf(list)) sibling = lists.pop();
    const count = this.#counts.get(list) ?? 0;
    this.#counts.set(list, count + 1);
    const number =
      numberIn(list.format, P.ListStyle, -1) < -3
        ? `${Math.max(numberIn(list.format, P.ListStart, 1) + count, 0)}`
        : '';
    // Only another sign tells a numbered list from the one before it.
    const signs = number
      ? list.format.get(P.ListNumberSuffix) === ')'
        ? ').'
        : '.)'
      : (['**', '++'][-2 - numberIn(list.format, P.ListStyle)] ?? '--');
    const sign = sibling?.list === list ? sibling.sign : signs[sibling?.sign === signs[0] ? 1 : 0];
    const box = this.#features & Feature.TaskLists ? (['', '[ ] ', '[x] '][numberIn(format, P.BlockMarker)] ?? '') : '';
    // An empty item, or a number other than 1, cannot interrupt a paragraph.
    if (
      this.#last === 'other' ||
      (this.#last === 'item' && sibling?.list !== list && (!(box + text) || !/^1?$/.test(number)))
    )
      this.#gap();
    const marker = `${lists.at(-1)?.indent ?? ''}${number}${sign} `;
    lists.push({ list, sign, indent: ' '.repeat(marker.length) });
    this.#add(box + text, marker, lists.at(-1)!.indent);
    this.#last = box + text ? 'item' : 'empty item';
  }

  #code(first: number): number {
    const { lines } = this.#fragment;
    const { format } = this.#start(first);
    const goesOn = ({ mark, format: other }: BlockStart): boolean =>
      mark === Mark.Paragraph &&
      isCode(other) &&
      [P.BlockCodeLanguage, P.BlockQuoteLevel, P.BlockIndent].every((key) => other.get(key) === format.get(key));
    let end = first + 1;
    while (end < lines.length && goesOn(this.#start(end))) end++;
    const code = lines.slice(first, end).join('\n').replaceAll(LINE_BREAK, '\n');
    const [sign, runs] = format.get(P.BlockCodeFence) === '~' ? ['~', /~+/g] : ['`', /`+/g];
    const fence = sign.repeat(Math.max(longestRun(code, runs) + 1, 3));
    const language = /^[\w+#.-]*/.exec((format.get(P.BlockCodeLanguage) as string | undefined) ?? '')![0];
    this.#paragraph(format, `${fence}${language}\n${code}\n${fence}`);
    return end;
  }

  /** Merged cells come apart, and a table in a cell becomes lines of that cell. */
  #table(first: number, table: TextObject): number {
    const columns = numberIn(table.format, P.TableColumns, 1);
    const [cells, rules]: string[][] = [[], []];
    let [line, place] = [first, 0];
    for (; line < this.#fragment.lines.length; line++) {
      const { mark, format, charFormat } = this.#start(line);
      const isOwn = mark !== Mark.Paragraph && objectOf(charFormat) === table;
      if (isOwn && mark === Mark.FrameEnd) break;
      if (isOwn) {
        while (cells[place] !== undefined) place++;
        for (let y = 0; y < numberIn(charFormat, P.TableCellRowSpan, 1); y++)
          for (let x = 0; x < numberIn(charFormat, P.TableCellColumnSpan, 1); x++) cells[place + y * columns + x] = '';
        rules[place % columns] ??= ['---', ':--', '--:', '---', ':-:'][numberIn(format, P.BlockAlignment) & 7] ?? '---';
      }
      const text = this.#inline(line, place < columns, true).replaceAll('|', '\\|');
      cells[place] += (cells[place] && text && (this.#features & Feature.NoHtml ? ' ' : '<br>')) + text;
    }
    const row = (texts: string[], from: number, missing: string): string =>
      `| ${Array.from({ length: columns }, (_, x) => texts[from + x] ?? missing).join(' | ')} |`;
    const rows = Array.from({ length: Math.ceil(cells.length / columns) }, (_, y) => row(cells, y * columns, ''));
    this.#paragraph(PLAIN_START.format, rows.toSpliced(1, 0, row(rules, 0, '---')).join('\n'));
    return line;
  }
}

export function writeMarkdown(fragment: Fragment, features: number, frontMatter = ''): string {
  const head = frontMatter && features & Feature.FrontMatter ? `---\n${frontMatter.replace(/\n?$/, '\n')}---\n` : '';
  return head + new Writer(fragment, features).write();
}
