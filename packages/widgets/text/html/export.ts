// Makes the elements for a piece of a document: for the screen, for print and for `toHtml()`.
import { insertNode } from '../../../util/dom.js';
import { type Format, objectOf, type TextObject } from '../document/format.js';
import { type BlockStart, type Fragment, LINE_BREAK, Mark, PLAIN_START, sliceRuns } from '../document/fragment.js';
import { ObjectTypes, Property as P } from '../formats/properties.js';
import {
  applyCss,
  blockCss,
  cellCss,
  charCss,
  type Declarations,
  frameCss,
  lengthCss,
  LIST_STYLES,
} from './format-css.js';

/** Where a block's text is in the DOM. */
export interface BlockNode {
  element: HTMLElement;
  /** With the mark after it. */
  length: number;
  /** The outermost element round it. */
  root: HTMLElement;
}

export interface BuildOptions {
  indentWidth?: number;
  /** How many items of a list come before a line of the fragment. */
  itemsBefore?(list: TextObject, line: number): number;
}

/** The document, a frame or a table, while its blocks are being added. */
interface Container {
  object?: TextObject;
  element?: HTMLElement;
  /** Where blocks go: the frame itself, or the table's current cell. */
  content?: HTMLElement;
  lists: [list: TextObject, element: HTMLElement][];
  /** For each column of a table, the first row in which it is free. */
  filled: number[];
  place: number;
}

/** The list, frame or table that an element shows. */
const objects = new WeakMap<Element, TextObject>();

const create = (tag: string): HTMLElement => document.createElement(tag);
const numberIn = (format: Format, key: number, fallback = 0): number =>
  (format.get(key) as number | undefined) ?? fallback;

function imageNode(format: Format): HTMLElement {
  const image = create('img');
  const attributes = { alt: P.ImageAltText, title: P.ImageTitle, width: P.ImageWidth, height: P.ImageHeight };
  image.setAttribute('alt', '');
  for (const [name, key] of Object.entries(attributes))
    if (format.get(key)) image.setAttribute(name, `${format.get(key) as string}`);
  // As `src` it would be fetched before its address has been resolved.
  image.dataset.src = format.get(P.ImageName) as string;
  return image;
}

function runNode(text: string, format: Format): Node {
  const lines = text.split(LINE_BREAK).flatMap((line) => [create('br'), line]);
  const content =
    format.get(P.ObjectType) === ObjectTypes.ImageObject
      ? Array.from(text, () => imageNode(format))
      : lines.slice(1).filter((each) => each);
  const [href, css] = [format.get(P.AnchorHref) as string | undefined, charCss(format)];
  const tag = href !== undefined ? 'a' : (format.has(P.TextToolTip) || Object.values(css).some(Boolean)) && 'span';
  const node = tag ? create(tag) : document.createDocumentFragment();
  for (const id of (format.get(P.AnchorName) as string[] | undefined) ?? [])
    insertNode(node, Object.assign(create('span'), { id }));
  for (const each of content) insertNode(node, typeof each === 'string' ? new Text(each) : each);
  if (!(node instanceof HTMLElement)) return node;
  // A program may have put any text there, and a script's address must not become a live link.
  if (href !== undefined)
    node.setAttribute('href', /^(javascript|vbscript|data):/i.test(href.replace(/[\0- ]/g, '')) ? '' : href);
  if (format.has(P.TextToolTip)) node.title = format.get(P.TextToolTip) as string;
  applyCss(node, css);
  return node;
}

function openFrame(object: TextObject): Container {
  const { format, kind } = object;
  const element = create(kind === 'table' ? 'table' : 'div');
  objects.set(element, object);
  applyCss(element, frameCss(format));
  if (kind === 'table') {
    for (const [name, key] of Object.entries({
      border: P.FrameBorder,
      cellspacing: P.TableCellSpacing,
      cellpadding: P.TableCellPadding,
    }))
      element.setAttribute(name, `${numberIn(format, key)}`);
  }
  return { object, element, content: element, lists: [], filled: [], place: 0 };
}

function openCell(table: Container, format: Format): void {
  const [element, own] = [table.element as HTMLTableElement, table.object!.format];
  const columns = numberIn(own, P.TableColumns, 1);
  while (table.filled[table.place % columns] > Math.floor(table.place / columns)) table.place++;
  const [row, column] = [Math.floor(table.place / columns), table.place % columns];
  const [rowSpan, colSpan] = [numberIn(format, P.TableCellRowSpan, 1), numberIn(format, P.TableCellColumnSpan, 1)];
  const body = element.tBodies[0] ?? element.createTBody();
  while (body.childElementCount <= row) body.append(create('tr'));
  const cell = body.lastElementChild!.appendChild(create(row < numberIn(own, P.TableHeaderRowCount) ? 'th' : 'td'));
  if (rowSpan > 1) cell.setAttribute('rowspan', `${rowSpan}`);
  if (colSpan > 1) cell.setAttribute('colspan', `${colSpan}`);
  const width = colSpan === 1 && lengthCss((own.get(P.TableColumnWidthConstraints) as unknown[] | undefined)?.[column]);
  applyCss(cell, { ...cellCss(format, own), width });
  for (let each = column; each < column + colSpan; each++) table.filled[each] = row + rowSpan;
  Object.assign(table, { content: cell, lists: [] });
}

/** Adds an item to a list, which goes into the last item of a list that is indented less. */
function openItem(
  container: Container,
  list: TextObject,
  number: number,
  format: Format,
  indentWidth: number,
): HTMLElement {
  const { lists } = container;
  const indentOf = (each?: TextObject): number => (each ? numberIn(each.format, P.ListIndent, 1) : 0);
  while (lists.length && lists.at(-1)![0] !== list && indentOf(lists.at(-1)![0]) >= indentOf(list)) lists.pop();
  if (lists.at(-1)?.[0] !== list) {
    const style = -numberIn(list.format, P.ListStyle, -1);
    const element = create(style > 3 ? 'ol' : 'ul');
    objects.set(element, list);
    const first = number + numberIn(list.format, P.ListStart, 1);
    if (style > 3 && first !== 1) element.setAttribute('start', `${first}`);
    const padding = `${(indentOf(list) - indentOf(lists.at(-1)?.[0])) * indentWidth}px`;
    applyCss(element, { margin: '0', 'padding-inline-start': padding, 'list-style-type': LIST_STYLES[style] });
    (lists.at(-1)?.[1].lastElementChild ?? container.content)?.appendChild(element);
    lists.push([list, element]);
  }
  const item = lists.at(-1)![1].appendChild(create('li'));
  const marker = numberIn(format, P.BlockMarker);
  if (marker) item.className = marker === 2 ? 'checked' : 'unchecked';
  return item;
}

function blockElement({ format }: BlockStart, indentWidth: number): HTMLElement {
  const level = Math.min(numberIn(format, P.HeadingLevel), 6);
  const tag =
    level > 0
      ? `h${level}`
      : format.get(P.BlockNonBreakableLines)
        ? 'pre'
        : format.get(P.BlockQuoteLevel)
          ? 'blockquote'
          : 'p';
  const element = create(format.has(P.BlockTrailingHorizontalRulerWidth) ? 'div' : tag);
  applyCss(element, { ...blockCss(format, indentWidth), 'font-size': level > 0 && '1em' });
  if (format.has(P.LayoutDirection)) element.dir = ['ltr', 'rtl', 'auto'][numberIn(format, P.LayoutDirection)];
  return element;
}

/** The fragment's first mark counts, so that it may begin with a table. */
export function buildBlocks(
  { lines, runs, starts }: Fragment,
  { indentWidth = 40, itemsBefore }: BuildOptions = {},
): BlockNode[] {
  const open: Container[] = [{ lists: [], filled: [], place: 0 }];
  const counts = new Map<TextObject, number>();
  return lines.map((text, line) => {
    const start = starts?.[line] ?? PLAIN_START;
    const [frame, list] = [objectOf(start.charFormat), objectOf(start.format)];
    if (start.mark === Mark.FrameEnd && open.length > 1) open.pop();
    else if (start.mark === Mark.FrameStart && frame) {
      const outer = open.at(-1)!;
      if (outer.object !== frame) {
        open.push(openFrame(frame));
        outer.lists = [];
        outer.content?.appendChild(open.at(-1)!.element!);
      }
      if (frame.kind === 'table') openCell(open.at(-1)!, start.charFormat);
    }
    const [container, element] = [open.at(-1)!, blockElement(start, indentWidth)];
    if (list) counts.set(list, (counts.get(list) ?? (itemsBefore?.(list, line) ?? 0) - 1) + 1);
    else container.lists = [];
    (list ? openItem(container, list, counts.get(list)!, start.format, indentWidth) : container.content)?.appendChild(
      element,
    );
    let offset = 0;
    for (const [length, format] of sliceRuns(runs?.[line], 0, text.length))
      element.appendChild(runNode(text.slice(offset, (offset += length)), format));
    if (start.format.has(P.BlockTrailingHorizontalRulerWidth)) element.appendChild(create('hr'));
    // An empty line has no height without it.
    else if (!text || text.endsWith(LINE_BREAK)) element.appendChild(create('br'));
    return { element, length: text.length + 1, root: open[1]?.element ?? open[0].lists[0]?.[1] ?? element };
  });
}

const escapeHtml = (text: string): string =>
  text.replace(/[&<>"\xa0]/g, (sign) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }[sign] ?? 'nbsp'};`);

function cssText(format: Format, key: number): string | false {
  return (
    format.has(key) &&
    `'${String(format.get(key)).replace(/[\\';\n]/g, (sign) => `\\${sign.charCodeAt(0).toString(16).padStart(4, '0')} `)}'`
  );
}

/** What a reader needs besides the look, in Qt's properties where it has them. */
function blockExtras(element: HTMLElement, text: string, format: Format): Declarations {
  const [indent, heightType] = [numberIn(format, P.BlockIndent), numberIn(format, P.LineHeightType)];
  return {
    '-qt-paragraph-type': !text && element.localName !== 'div' && 'empty',
    '-qt-block-indent': !!indent && `${indent}`,
    'padding-left': !!indent && `${indent * 40}px`,
    'line-height': heightType > 2 && `${numberIn(format, P.LineHeight)}px`,
    '-qt-line-height-type': ['', '', 'fixed', 'minimum', 'line-distance'][heightType],
    '--qt-quote-level': !!format.get(P.BlockQuoteLevel) && `${numberIn(format, P.BlockQuoteLevel)}`,
    '--qt-code-language': cssText(format, P.BlockCodeLanguage),
    '--qt-code-fence': cssText(format, P.BlockCodeFence),
    'white-space': !element.style.whiteSpace && /(^|\u2028) | ($|\u2028)| {2}|\t/.test(text) && 'pre-wrap',
  };
}

/** The text carries its own formats, so the tags must add none. */
function otherExtras(element: HTMLElement): Declarations {
  const { localName: tag, style } = element;
  const { kind, format } = objects.get(element) ?? {};
  if (kind === 'frame') return { '-qt-table-type': 'frame' };
  if (kind === 'list') {
    return {
      '-qt-list-indent': `${numberIn(format!, P.ListIndent, 1)}`,
      '-qt-list-number-prefix': cssText(format!, P.ListNumberPrefix),
      '-qt-list-number-suffix': cssText(format!, P.ListNumberSuffix),
    };
  }
  return {
    'font-weight': /^(h\d|th)$/.test(tag) && 'inherit',
    'font-family': tag === 'pre' && 'inherit',
    'text-align': tag === 'th' && 'inherit',
    'text-decoration': tag === 'a' && !style.textDecorationLine && 'none',
  };
}

/** Not `outerHTML`: a style declaration drops Qt's properties, and a content security policy refuses the attribute. */
function serialize(node: Node, blocks: Map<Node, Declarations | null>): string {
  if (!(node instanceof HTMLElement)) return escapeHtml(node.textContent!);
  if (blocks.get(node) === null) return '';
  const { localName: tag } = node;
  const extras = Object.entries({ ...otherExtras(node), ...blocks.get(node) }).flatMap(([name, value]) =>
    value ? `${name}: ${value};` : [],
  );
  const attributes = node
    .getAttributeNames()
    .flatMap((name) => (name === 'style' ? [] : [[name.replace('data-', ''), node.getAttribute(name)!]]));
  const style = [node.style.cssText, ...extras].join(' ').trim();
  if (style) attributes.push(['style', style]);
  const start = `<${tag}${attributes.map(([name, value]) => ` ${name}="${escapeHtml(value)}"`).join('')}>`;
  return /^(br|hr|img)$/.test(tag)
    ? start
    : `${start}${Array.from(node.childNodes, (child) => serialize(child, blocks)).join('')}</${tag}>`;
}

export function exportHtml(fragment: Fragment, title = ''): string {
  const startAt = (line: number): BlockStart => starts?.[line] ?? PLAIN_START;
  const starts = fragment.starts?.with(0, { ...(fragment.starts[0] ?? PLAIN_START), mark: Mark.Paragraph });
  const [roots, blocks] = [new Set<Node>(), new Map<Node, Declarations | null>()];
  buildBlocks({ ...fragment, starts }).forEach(({ element, root }, line) => {
    const [text, { mark, format }, next] = [fragment.lines[line], startAt(line), startAt(line + 1).mark];
    roots.add(root);
    if (format.get(P.BlockIndent)) element.style.marginLeft = `${numberIn(format, P.BlockLeftMargin)}px`;
    if (text.endsWith(LINE_BREAK)) element.removeChild(element.lastChild!);
    // Reading the HTML brings back the empty blocks that a table needs on either side.
    const isFiller =
      mark === Mark.FrameEnd
        ? next !== Mark.Paragraph || line === fragment.lines.length - 1
        : !line && next === Mark.FrameStart;
    blocks.set(element, isFiller && !text && !format.size ? null : blockExtras(element, text, format));
  });
  const head = `<meta name="qrichtext" content="1"><meta charset="utf-8">${title && `<title>${escapeHtml(title)}</title>`}`;
  return `<!DOCTYPE html>\n<html><head>${head}</head><body>${Array.from(roots, (root) => serialize(root, blocks)).join('')}</body></html>`;
}
