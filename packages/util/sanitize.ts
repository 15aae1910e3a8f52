// The one way in for HTML: text edits, rich labels and tool tips.
import createPurifier, { type DOMPurify } from 'dompurify';

/** The most characters of HTML that are taken at once, and how deeply its elements may nest. */
const MAX_LENGTH = 16_000_000;
const MAX_DEPTH = 400;

const TAGS =
  'a abbr address b big blockquote br caption center cite code dd del dfn div dl dt em font h1 h2 h3 h4 h5 h6 hr i ' +
  'img ins kbd li mark nobr ol p pre s samp small span strike strong sub sup table tbody td tfoot th thead tr tt u ul var';
/** What a text document reads besides. */
const PAGE_TAGS = 'article aside body col colgroup figcaption figure footer head header html main nav section';
const PAGE_ATTRIBUTES = 'aria-checked class hidden span';
const ATTRIBUTES =
  'align alt bgcolor border cellpadding cellspacing color colspan dir face height href id lang name rowspan size src ' +
  'start title type valign width';
const NESTING = /<(\/?)(?:div|span|b|i|u|em|strong|font|blockquote|[uod]l|table|center|pre|small|big)(?=[\s>])/gi;

/** Nothing here positions a box or loads a file. */
const PROPERTIES =
  /^(color|background(-color)?|font(-(family|size|style|weight|variant))?|text-(align|decoration(-(line|style|color))?|indent|transform)|(margin|padding|border)(-(top|right|bottom|left))?|border-(color|style|width|collapse)|vertical-align|white-space|list-style|line-height|(letter|word)-spacing|list-style-type|width|height)$/;
/** Functions other than colours, escapes that could spell one, and lengths that reach out of a box. */
const UNSAFE_VALUE = /(?<!\b(?:rgba?|hsla?))\(|\\|(?<![a-z])-[\d.]|\d[sdl]?(v[whib]|vmin|vmax|cq[a-z]+)\b/i;

/** `style` goes through the parser under this name, since a content security policy reports the real one. */
export const STYLE = 'data-qt-style';

/** Not the shared instance, which the application may have given its own configuration and hooks. */
let purifier: DOMPurify | undefined;

function checkSize(html: string): void {
  if (html.length > MAX_LENGTH) throw new RangeError(`The HTML is longer than ${MAX_LENGTH} characters.`);
  let depth = 0;
  for (const [, closes] of html.matchAll(NESTING)) {
    depth = Math.max(0, depth + (closes ? -1 : 1));
    if (depth > MAX_DEPTH) throw new RangeError(`The HTML nests more than ${MAX_DEPTH} elements deep.`);
  }
}

function disarmStyles(html: string): string {
  const rename = (attribute: string, name: string, rest: string): string =>
    name.toLowerCase() === 'style' ? STYLE + rest : attribute;
  return html
    .replace(/<(\/?)style(?=[\s>])/gi, '<$1noembed')
    .replace(/<[a-z][^<>]*>/gi, (tag) => tag.replace(/(?<=\s)([\w-]+)(\s*=\s*(?:"[^"]*"|'[^']*'|\S*))/g, rename));
}

export function declarationsOf(style: string): [name: string, value: string][] {
  return style.split(';').flatMap((declaration): [string, string][] => {
    const colon = declaration.indexOf(':');
    const value = declaration.slice(colon + 1).replace('!important', '');
    return colon < 0 ? [] : [[declaration.slice(0, colon).trim().toLowerCase(), value.trim()]];
  });
}

export function setSafeStyle(element: HTMLElement, name: string, value: string): void {
  if (PROPERTIES.test(name) && !UNSAFE_VALUE.test(value)) element.style.setProperty(name, value);
}

function purify(html: string, isPage: boolean): Node | null {
  checkSize(html);
  purifier ??= createPurifier(window);
  return purifier.sanitize(disarmStyles(html), {
    ALLOWED_TAGS: (isPage ? `${TAGS} ${PAGE_TAGS}` : TAGS).split(' '),
    ALLOWED_ATTR: [...(isPage ? `${ATTRIBUTES} ${PAGE_ATTRIBUTES}` : ATTRIBUTES).split(' '), STYLE],
    ADD_URI_SAFE_ATTR: [STYLE],
    ALLOW_DATA_ATTR: false,
    ALLOW_ARIA_ATTR: false,
    // Links may have an application's own scheme, and images a path such as `:/logo.png`.
    ALLOW_UNKNOWN_PROTOCOLS: true,
    WHOLE_DOCUMENT: isPage,
    RETURN_DOM: true,
  });
}

/**
 * Parses HTML, and keeps what Qt's rich text has: text, its formats, lists, tables, links and images.
 * Throws a RangeError for HTML that is too long or too deeply nested.
 */
export function sanitize(html: string): DocumentFragment {
  const [body, fragment] = [purify(html, false), document.createDocumentFragment()];
  while (body?.firstChild) fragment.append(body.firstChild);
  for (const element of fragment.querySelectorAll<HTMLElement>(`[${STYLE}]`)) {
    for (const [name, value] of declarationsOf(element.getAttribute(STYLE)!)) setSafeStyle(element, name, value);
    element.removeAttribute(STYLE);
  }
  return fragment;
}

/**
 * Like `sanitize()`, for reading only: the `html` element of a document that loads nothing. Its classes are kept, and
 * its styles are still unchecked, in the attribute `STYLE`.
 */
export function sanitizePage(html: string): Element | null {
  return purify(html, true) as Element | null;
}
