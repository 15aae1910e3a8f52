import { QRegularExpression, QSyntaxHighlighter, type QTextCharFormat, type QTextDocument } from 'cutelit';
import { ink } from './ink.js';

const FORMATS = {
  comment: ink('#5c6570', '#9aa4b1', { italic: true }),
  string: ink('#116329', '#8ddb8c'),
  keyword: ink('#a3218e', '#f49ad9'),
  number: ink('#9a4a00', '#ffb86b'),
  type: ink('#0b6a78', '#6fd6e0'),
  call: ink('#1d55c4', '#8cb8ff'),
};

/** What may go on for several lines. While one is open, its place in the list, from 1, is the block's state. */
type Span = [opening: string, closing: RegExp, format: QTextCharFormat];

export interface Language {
  readonly name: string;
  readonly suffixes: readonly string[];
  readonly spans: readonly Span[];
  /** Has a group for the opening of a span, and one for each format. */
  readonly tokens: QRegularExpression;
}

function language(name: string, suffixes: string, comment: string, spans: Span[], keywords: string): Language {
  const tokens = [
    `(?<span>${spans.map(([opening]) => QRegularExpression.escape(opening)).join('|')})`,
    `(?<comment>${comment}.*)`,
    String.raw`(?<string>"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?)`,
    String.raw`\b(?:(?<keyword>${keywords.replaceAll(/\s+/g, '|')})\b|(?<number>\d[\w.]*)|(?<type>[A-Z]\w*)|(?<call>\w+(?=\()))`,
  ];
  return { name, suffixes: suffixes.split(' '), spans, tokens: new QRegularExpression(tokens.join('|')) };
}

const BLOCK_COMMENT: Span = ['/*', /.*?\*\//y, FORMATS.comment];

export const LANGUAGES = [
  language(
    'JavaScript',
    'js mjs jsx ts tsx json',
    '//',
    [BLOCK_COMMENT, ['`', /(?:\\.|[^\\`])*`/y, FORMATS.string]],
    `as async await break case catch class const continue default delete do else export extends false finally for from
    function if import in instanceof interface let new null of override readonly return static super switch this throw
    true try type typeof undefined var void while yield`,
  ),
  language(
    'C++',
    'c cc cpp cxx h hpp',
    '//',
    [BLOCK_COMMENT],
    `auto bool break case catch char class const constexpr continue default define delete do double else emit enum explicit
    false float for if include int long namespace new nullptr override private protected public return signals slots static
    struct switch template this throw true try typename unsigned using virtual void while`,
  ),
  language(
    'Python',
    'py pyi',
    '#',
    [
      ['"""', /.*?"""/y, FORMATS.string],
      ["'''", /.*?'''/y, FORMATS.string],
    ],
    `False None True and as assert async await break class continue def del elif else except finally for from global if
    import in is lambda not or pass raise return self try while with yield`,
  ),
];

const KINDS = Object.keys(FORMATS) as (keyof typeof FORMATS)[];

export class CodeHighlighter extends QSyntaxHighlighter {
  readonly language: Language;

  constructor(document: QTextDocument, language: Language) {
    super(document);
    this.language = language;
  }

  override highlightBlock(text: string): void {
    const { spans, tokens } = this.language;
    const open = this.previousBlockState() - 1;
    this.setCurrentBlockState(0);
    let end = open < 0 ? 0 : this.#span(text, open, 0, 0);
    for (let match; (match = tokens.match(text, end)).hasMatch();) {
      const [start, opening] = [match.capturedStart(), match.captured('span')];
      end = match.capturedEnd();
      if (opening)
        end = this.#span(
          text,
          spans.findIndex(([each]) => each === opening),
          start,
          end,
        );
      else this.setFormat(start, end - start, FORMATS[KINDS.find((kind) => match.captured(kind))!]);
    }
  }

  /** Colours a span from `start`, and returns where it ends. */
  #span(text: string, index: number, start: number, inside: number): number {
    const [, closing, format] = this.language.spans[index];
    closing.lastIndex = inside;
    const isClosed = closing.test(text);
    const end = isClosed ? closing.lastIndex : text.length;
    if (!isClosed) this.setCurrentBlockState(index + 1);
    this.setFormat(start, end - start, format);
    return end;
  }
}
