import { QFileInfo, QSyntaxHighlighter, type QTextCharFormat, type QTextDocument } from 'cutelit';
import { CodeHighlighter, LANGUAGES } from '../editor/code-highlighter.js';
import { ink } from '../editor/ink.js';

type Rule = [pattern: RegExp, format: QTextCharFormat];

const COMMENT = ink('#5c6570', '#9aa4b1', { italic: true });
const NAME = ink('#a3218e', '#f49ad9');
const VALUE = ink('#116329', '#8ddb8c');
const HEADING = ink('#1d55c4', '#8cb8ff', { bold: true });
/** Longer lines are generated ones, and the rules would take long over them. */
const LONGEST_LINE = 2000;

const MARKUP: Rule[] = [
  [/<[/!?]?[\w:-]+|\/?>/g, NAME],
  [/(?<==)"[^"]*"/g, VALUE],
  [/<!--.*?-->/g, COMMENT],
];
const STYLES: Rule[] = [
  [/^[^{}]+(?=\{)/g, HEADING],
  [/[\w-]+(?=: )/g, NAME],
  [/#[\da-f]{3,8}\b|\b\d[\w.%]*/gi, VALUE],
  [/\/\*.*?\*\//g, COMMENT],
];
const MARKDOWN: Rule[] = [
  [/^\s*([-*+]|\d+\.) |\[[^\]]*\]\([^)]*\)/g, NAME],
  [/`[^`]+`/g, VALUE],
  [/^#{1,6} .*/g, HEADING],
];
const RULES = new Map(
  Object.entries({ md: MARKDOWN, css: STYLES, scss: STYLES, html: MARKUP, xml: MARKUP, svg: MARKUP, ui: MARKUP }),
);

/** Colours each line on its own. A later rule wins. */
class RuleHighlighter extends QSyntaxHighlighter {
  readonly #rules: Rule[];

  constructor(document: QTextDocument, rules: Rule[]) {
    super(document);
    this.#rules = rules;
  }

  override highlightBlock(text: string): void {
    if (text.length > LONGEST_LINE) return;
    for (const [pattern, format] of this.#rules)
      for (const match of text.matchAll(pattern)) this.setFormat(match.index, match[0].length, format);
  }
}

export function highlight(document: QTextDocument, path: string): QSyntaxHighlighter | undefined {
  const suffix = new QFileInfo(path).suffix().toLowerCase();
  const language = LANGUAGES.find(({ suffixes }) => suffixes.includes(suffix));
  const rules = RULES.get(suffix);
  return language ? new CodeHighlighter(document, language) : rules && new RuleHighlighter(document, rules);
}
