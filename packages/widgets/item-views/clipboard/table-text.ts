// Tables as spreadsheets put them on the clipboard: tab-separated text, and HTML. No DOM.

export const MOST_CELLS = 100_000;
export const MOST_CHARACTERS = 10_000_000;

export interface CopiedCell {
  text: string;
  value: unknown;
}

/** Leading apostrophes count too, so that taking one off again is never wrong. */
const FORMULA = /^'*\s*[=+\-@＝＋－＠]./s;
const NEGATIVE_NUMBER = /^-(?:\p{Sc} ?)?[.,]?\d[\d.,’ \u00a0\u202f]*(?:e[+-]?\d+)?[%\p{Sc}]?$/iu;

/** An apostrophe keeps a spreadsheet from running text as a formula. */
export function guardFormula(text: string): string {
  return FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text[0] === "'" && guardFormula(text.slice(1)) === text ? text.slice(1) : text;
}

/** Each row ends with a line break, except a lone value, which is often meant for a text field. */
export function writeTable(rows: readonly (readonly string[])[]): string {
  const quoted = (text: string): string => (/^\ufeff|[\t\r\n"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const lines = rows.map((row) => row.map((text) => quoted(guardFormula(text))).join('\t'));
  return rows.length === 1 && rows[0].length === 1 && lines[0] ? lines[0] : `${lines.join('\r\n')}\r\n`;
}

/** Where the quotation that opens at `start` closes, or -1 if it does not close at the end of a cell. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at >= 0 && '\t\r\n'.includes(text[at + 1] ?? '\n') ? at : -1;
}

/**
 * The rows of the text, or undefined past the limits. Spreadsheets quote only what needs it, so in their text
 * other quotation marks belong to the value.
 */
export function readTable(text: string, isFromSpreadsheet = false): string[][] | undefined {
  if (text.length > MOST_CHARACTERS) return undefined;
  const rows: string[][] = [];
  const separator = /[\t\n]|\r\n?|$/g;
  let row: string[] = [];
  for (let at = Number(text[0] === '\ufeff'), count = 0; at < text.length || row.length;) {
    if (++count > MOST_CELLS) return undefined;
    const close = text[at] === '"' ? closingQuote(text, at) : -1;
    const inner = close < 0 ? '' : text.slice(at + 1, close);
    const isQuoted = close >= 0 && (!isFromSpreadsheet || /^\ufeff|[\t\r\n"]/.test(inner));
    separator.lastIndex = isQuoted ? close : at;
    const { index, 0: found } = separator.exec(text)!;
    row.push(unguardFormula(isQuoted ? inner.replaceAll('""', '"').replaceAll('\r\n', '\n') : text.slice(at, index)));
    at = index + found.length;
    if (found === '\t') continue;
    rows.push(row);
    row = [];
  }
  return rows;
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** The attributes are Excel's and LibreOffice's. They keep all digits of a number, and the zeros of "007". */
function typeAttributes({ text, value }: CopiedCell): string {
  if (typeof value === 'number' && Number.isFinite(value) && /\d/.test(text))
    return ` x:num="${value}" sdval="${value}"`;
  const isPlainNumber = /^-?(0|[1-9]\d{0,14})([.,]\d+)?$/.test(text);
  return value === text && text && !isPlainNumber ? ` style="mso-number-format:'\\@'" sdnum="1033;0;@"` : '';
}

/** `mark` lets the page recognise its own copy. */
export function writeHtmlTable(rows: readonly (readonly (CopiedCell | undefined)[])[], mark: string): string {
  const write = (cell: CopiedCell = { text: '', value: null }): string => {
    const text = guardFormula(cell.text)
      .replace(/[&<>]/g, (char) => ESCAPES[char])
      .replace(/\r\n?|\n/g, '<br style="mso-data-placement:same-cell">');
    return `<td${typeAttributes(cell)}>${text}</td>`;
  };
  const body = rows.map((row) => `<tr>${row.map((cell) => write(cell)).join('')}</tr>`).join('');
  return `<meta charset="utf-8"><table data-qt-copy="${mark}" style="white-space:pre-wrap">${body}</table>`;
}
