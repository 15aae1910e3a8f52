// Markdown as HTML, which has yet to go through the sanitiser.
import createParser, { type MarkdownIt, type StateCore } from 'markdown-it';
import { Feature } from './markdown-features.js';

const MAX_LENGTH = 2_000_000;
/** The parser drops what lies deeper. A list and its item count as two levels. */
const MAX_NESTING = 100;

const parsers = new Map<number, MarkdownIt>();

/** Runs before the inline rules, which would take `[x]` for a link. */
function markTasks({ tokens }: StateCore): void {
  tokens.forEach((token, at) => {
    const isFirst =
      token.type === 'inline' && tokens[at - 1]?.type === 'paragraph_open' && tokens[at - 2]?.type === 'list_item_open';
    const box = isFirst && /^\[([ xX])\](\s+|$)/.exec(token.content);
    if (!box) return;
    tokens[at - 2].attrSet('class', box[1] === ' ' ? 'unchecked' : 'checked');
    token.content = token.content.slice(box[0].length);
  });
}

function checkNesting({ tokens }: StateCore): void {
  if (tokens.some(({ level }) => level >= MAX_NESTING - 1))
    throw new RangeError(`The Markdown nests more than ${MAX_NESTING - 2} levels deep.`);
}

function setRenderRules({ renderer, utils: { escapeHtml, unescapeAll } }: MarkdownIt, features: number): void {
  const { rules } = renderer;
  rules.softbreak = () => ' ';
  rules.hardbreak = () => '<br>';
  rules.fence = rules.code_block = (tokens, at) => {
    const { content, info, markup } = tokens[at];
    const language = /^[\w+#.-]*/.exec(unescapeAll(info).trim())![0];
    const style = markup && `--qt-code-fence:'${markup[0]}';--qt-code-language:'${language}'`;
    // HTML drops a line end that follows the tag.
    return `<pre style="${style}">\n${escapeHtml(content)}</pre>`;
  };
  rules.bullet_list_open = (tokens, at) =>
    `<ul type="${{ '*': 'circle', '+': 'square' }[tokens[at].markup] ?? 'disc'}">`;
  rules.ordered_list_open = (tokens, at) =>
    `<ol start="${tokens[at].attrGet('start') ?? 1}"${tokens[at].markup === ')' ? ` style="-qt-list-number-suffix:')'"` : ''}>`;
  rules.table_open = () => '<table border="1" cellpadding="4">';
  rules.th_open = (tokens, at) => `<th style="${tokens[at].attrGet('style') ?? 'text-align:inherit'}">`;
  for (const [type, tag] of Object.entries({
    em_open: 'em',
    em_close: 'em',
    strong_open: 'strong',
    strong_close: 'strong',
  }))
    rules[type] = (tokens, at) => {
      const { markup, nesting } = tokens[at];
      return `<${nesting < 0 ? '/' : ''}${features & Feature.Underline && markup[0] === '_' ? 'u' : tag}>`;
    };
  const renderInline = renderer.renderInline.bind(renderer);
  renderer.renderInline = (...args) => {
    const html = renderInline(...args);
    return /(^|>) | (<|$)| {2}|\t/.test(html) ? `<span style="white-space:pre-wrap">${html}</span>` : html;
  };
}

function makeParser(features: number): MarkdownIt {
  const parser = createParser({
    html: !(features & Feature.NoHtml),
    linkify: !!(features & Feature.BareLinks),
    maxNesting: MAX_NESTING,
  });
  if (!(features & Feature.Tables)) parser.disable('table');
  if (!(features & Feature.StrikeOut)) parser.disable('strikethrough');
  if (features & Feature.TaskLists) parser.core.ruler.after('block', 'tasks', markTasks);
  parser.core.ruler.after('block', 'nesting', checkNesting);
  // An address stays as it was written, and the sanitiser judges it.
  parser.normalizeLink = parser.normalizeLinkText = (address) => address;
  parser.validateLink = () => true;
  // Without a scheme only `www.` makes a link, so that `notes.md` is none.
  const match = parser.linkify.set({ fuzzyLink: true }).match.bind(parser.linkify);
  parser.linkify.match = (text) =>
    (match(text) ?? []).filter(({ schema, raw }) => schema.endsWith(':') || /^www\./i.test(raw));
  setRenderRules(parser, features);
  return parser;
}

export function parserFor(features: number): MarkdownIt {
  return parsers.get(features) ?? parsers.set(features, makeParser(features)).get(features)!;
}

/** Front matter is YAML between two lines of dashes. Its first key tells it from a rule above a heading. */
export function splitFrontMatter(text: string, features: number): [frontMatter: string, body: string] {
  text = text.replace(/^\ufeff/, '');
  const found = features & Feature.FrontMatter ? /^---\n([\w-]+:[^]*?\n)---(\n|$)/.exec(text) : null;
  return [found?.[1] ?? '', text.slice(found?.[0].length)];
}

export function markdownToHtml(text: string, features: number): string {
  if (text.length > MAX_LENGTH) throw new RangeError(`The Markdown is longer than ${MAX_LENGTH} characters.`);
  return parserFor(features).render(text);
}
