// The text of one block as Markdown, escaped so that it reads back as the same text.
import type { Format } from '../document/format.js';
import { LINE_BREAK, type Runs, sliceRuns } from '../document/fragment.js';
import { ObjectTypes, Property as P } from '../formats/properties.js';
import { Feature } from './features.js';
import { parserFor } from '../../../util/markdown-to-html.js';

/** A tag's name, or for a link what follows its text. */
type Style = string;

interface Piece {
  text: string;
  styles: Style[];
  isCode: boolean;
  image: string;
}

export interface InlineOptions {
  features: number;
  /** In a heading or a table's first row. */
  isBold?: boolean;
  /** In a heading or a cell. */
  isOneLine?: boolean;
}

const DELIMITERS: Record<Style, string> = { strong: '**', em: '*', s: '~~', u: '_' };

const entities = (text: string): string => text.replace(/[^]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The last three kinds would make a link of a bare address. */
const escapeText = (text: string): string =>
  text.replace(/[\\`*_[\]<~]|&(?=#?\w*(;|$))|!$|@|:(?=\/\/|\/?$)|(?<=www)\./gi, '\\$&');

function escapeLine(line: string): string {
  const [start, end] = [line.length - line.trimStart().length, line.trimEnd().length];
  if (!end) return entities(line);
  const middle = line.slice(start, end).replace(/^(\d+(?=[.)](\s|$))|(?=[#>+=|:-]))/, '$1\\');
  return entities(line.slice(0, start)) + middle + entities(line.slice(end));
}

function target(address: string, title: unknown): string {
  const escape = (text: string): string =>
    text.replace(/[\\<>"]|&(?=#?\w+;)/g, '\\$&').replace(/[\n\r\u2028]/g, entities);
  return `](${/^[^\s()]+$/.test(address) ? escape(address) : `<${escape(address)}>`}${title ? ` "${escape(title as string)}"` : ''})`;
}

function codeSpan(text: string): string {
  const fence = '`'.repeat(longestRun(text, /`+/g) + 1);
  const pad = /^`|`$/.test(text) ? ' ' : '';
  return fence + pad + text + pad + fence;
}

export function longestRun(text: string, runs: RegExp): number {
  return (text.match(runs) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

function pieceOf(text: string, format: Format, isBold: boolean): Piece {
  const href = format.get(P.AnchorHref) as string | undefined;
  // Text that is typed after an image has its name too.
  const source =
    format.get(P.ObjectType) === ObjectTypes.ImageObject ? (format.get(P.ImageName) as string | undefined) : undefined;
  const styles = [
    href !== undefined && target(href, format.get(P.TextToolTip)),
    !isBold && (format.get(P.FontWeight) as number) > 500 && 'strong',
    format.get(P.FontItalic) && 'em',
    format.get(P.FontStrikeOut) && 's',
    href === undefined && format.get(P.TextUnderlineStyle) && 'u',
  ];
  const alt = escapeText(((format.get(P.ImageAltText) as string | undefined) ?? '').replace(/\s/g, ' '));
  return {
    text,
    styles: styles.filter(Boolean) as Style[],
    isCode: !!format.get(P.FontFixedPitch) || /mono|courier|consolas/i.test(String(format.get(P.FontFamilies))),
    image: source === undefined ? '' : `![${alt}${target(source, format.get(P.ImageTitle))}`,
  };
}

/** Joins the runs that differ only in what Markdown cannot say. */
function piecesOf(text: string, runs: Runs, isBold: boolean): Piece[] {
  const pieces: Piece[] = [];
  const kind = ({ styles, isCode, image }: Piece): string => [styles, isCode, image].join();
  let offset = 0;
  for (const [length, format] of sliceRuns(runs, 0, text.length)) {
    const [piece, last] = [pieceOf(text.slice(offset, (offset += length)), format, isBold), pieces.at(-1)];
    if (last && kind(last) === kind(piece)) last.text += piece.text;
    else pieces.push(piece);
  }
  return pieces;
}

/** White space at the ends of a piece goes outside its delimiters, which would otherwise not count. */
function join(pieces: Piece[], usesTag: (style: Style) => boolean): string {
  const open: Style[] = [];
  let [result, space] = ['', ''];
  const closeAllBut = (styles: Style[]): void => {
    const first = open.findIndex((style) => !styles.includes(style));
    for (const style of first < 0 ? [] : open.splice(first).reverse())
      result += style in DELIMITERS ? (usesTag(style) ? `</${style}>` : DELIMITERS[style]) : style;
  };
  for (const { text, styles, isCode, image } of pieces) {
    const core = text.trim();
    space += text.slice(0, text.length - text.trimStart().length);
    if (!core) continue;
    closeAllBut(styles);
    result += space;
    for (const style of styles.filter((each) => !open.includes(each))) {
      open.push(style);
      result += style in DELIMITERS ? (usesTag(style) ? `<${style}>` : DELIMITERS[style]) : '[';
    }
    if (image) result += image.repeat(core.length);
    else
      result += isCode ? core.replace(/[^\u2028]+/g, (line) => line.replace(/\S(.*\S)?/s, codeSpan)) : escapeText(core);
    space = text.slice(text.trimEnd().length);
  }
  closeAllBut([]);
  return result + space;
}

export function writeInline(text: string, runs: Runs, { features, isBold = false, isOneLine }: InlineOptions): string {
  const pieces = piecesOf(text, runs, isBold);
  const hasHtml = !(features & Feature.NoHtml);
  const lacks = (style: Style): boolean =>
    (style === 's' && !(features & Feature.StrikeOut)) || (style === 'u' && !(features & Feature.Underline));
  if (!hasHtml) for (const piece of pieces) piece.styles = piece.styles.filter((style) => !lacks(style));
  const write = (usesTag: (style: Style) => boolean): string => {
    const lines = join(pieces, usesTag).split(LINE_BREAK).map(escapeLine);
    return lines.join(isOneLine || !lines.at(-1) ? (hasHtml ? '<br>' : ' ') : '\\\n');
  };
  const usual = write(lacks);
  if (!hasHtml || !pieces.some(({ styles }) => styles.length)) return usual;
  // Whether a delimiter counts depends on its neighbours, as in `a**"b"**c`. Tags count anywhere.
  const [tagged, parser] = [write(() => true), parserFor(features)];
  return parser.renderInline(usual) === parser.renderInline(tagged) ? usual : tagged;
}
