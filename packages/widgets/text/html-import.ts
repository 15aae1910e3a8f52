import { sanitize } from '../../util/sanitize.js';
import { type Format, type Fragment, LINE_BREAK, OBJECT, PLAIN } from './document/format.js';

const BLOCK = /^(address|blockquote|caption|center|d[dlt]|div|h[1-6r]|li|[ou]l|p|pre|table|tbody|tfoot|thead|t[dhr])$/;
const INHERITED = /^(color|font|text-(decoration|transform)|(letter|word)-spacing)/;
const INLINE = /^(background-color|vertical-align)/;
const FONT_SIZES = ['x-small', 'small', '', 'larger', 'large', 'x-large', 'xx-large'];

const TAG_STYLES: [RegExp, string, string][] = [
  [/^(b|strong|h[1-6]|th)$/, 'font-weight', '700'],
  [/^(i|em|cite|dfn|var|address)$/, 'font-style', 'italic'],
  [/^(u|ins)$/, 'text-decoration-line', 'underline'],
  [/^(s|strike|del)$/, 'text-decoration-line', 'line-through'],
  [/^(code|tt|kbd|samp)$/, 'font-family', 'monospace'],
  [/^(small|sub|sup)$/, 'font-size', 'smaller'],
  [/^big$/, 'font-size', 'larger'],
  [/^sub$/, 'vertical-align', 'sub'],
  [/^sup$/, 'vertical-align', 'super'],
];

/** The format of an element's text. A block gives up the properties that its text takes over. */
function formatIn(element: HTMLElement, outer: Format, isBlock: boolean): Format {
  const style = { ...outer.style };
  const { localName, style: own } = element;
  for (const [tags, name, value] of TAG_STYLES) if (tags.test(localName)) style[name] = value;
  if (element instanceof HTMLFontElement) {
    const size = Number(element.size) + (/^[+-]/.test(element.size) ? 3 : 0);
    own.color ||= element.color;
    own.fontFamily ||= element.face;
    own.fontSize ||= FONT_SIZES[Math.min(size, 7) - 1] ?? '';
  }
  for (const name of [...own]) {
    if (!INHERITED.test(name) && (isBlock || !INLINE.test(name))) continue;
    const value = own.removeProperty(name);
    if (value && value !== 'initial') style[name] = value;
  }
  return { style, href: (localName === 'a' ? element.getAttribute('href') : null) ?? outer.href };
}

/** Reads HTML, by way of the sanitiser, with its white space folded as a browser folds it. */
export function importHtml(html: string): Fragment {
  const formats: Format[] = [];
  const parts: string[] = [];
  let chain: HTMLElement[] = [];
  let anchors: string[] = [];
  let isOpen = false;
  let atLineStart = true;
  let space: Format | undefined;

  function open(): void {
    if (isOpen) return;
    isOpen = atLineStart = true;
    space = undefined;
    parts.push('\n');
    formats.push({ ...PLAIN, block: chain });
  }

  function add(text: string, format: Format): void {
    open();
    if (space && !atLineStart && text !== LINE_BREAK) {
      parts.push(' ');
      formats.push(space);
    }
    parts.push(text);
    for (let index = 0; index < text.length; index++)
      formats.push(anchors.length ? { ...format, anchors: anchors.splice(0) } : format);
    atLineStart = text === LINE_BREAK;
    space = undefined;
  }

  function addText(text: string, format: Format, keepsSpace: boolean): void {
    if (!keepsSpace) {
      const [, before, words, after] = /^( ?)(.*?)( ?)$/s.exec(text.replace(/[ \t\r\n]+/g, ' '))!;
      if (before) space ??= format;
      if (words) add(words, format);
      if (after) space = format;
      return;
    }
    text.split('\n').forEach((line, index) => {
      if (index) {
        open();
        isOpen = false;
      }
      if (line) add(line, format);
    });
  }

  function visit(node: Node, outer: Format, keepsSpace: boolean): void {
    if (node instanceof Text) return addText(node.data, outer, keepsSpace);
    if (!(node instanceof HTMLElement)) return;
    const { localName: tag } = node;
    const isBlock = BLOCK.test(tag);
    const name = node.id || node.getAttribute('name');
    if (name) anchors = [...anchors, name];
    node.removeAttribute('id');
    if (tag === 'img') return add(OBJECT, { ...outer, image: node });
    // Alone in a block, a line break only keeps the block from collapsing.
    if (tag === 'br') return !isOpen && chain.length && !node.nextSibling ? open() : add(LINE_BREAK, outer);
    const format = formatIn(node, outer, isBlock);
    const keeps = keepsSpace || tag === 'pre' || /^pre(-wrap)?$/.test(node.style.whiteSpace);
    const count = formats.length;
    if (isBlock) {
      chain = [...chain, node.cloneNode() as HTMLElement];
      isOpen = false;
    }
    for (const child of node.childNodes) visit(child, format, keeps);
    if (!isBlock) return;
    if (isOpen && space && !atLineStart) add('', space);
    if (formats.length === count && /^(hr|li|td|th)$/.test(tag)) open();
    chain = chain.slice(0, -1);
    isOpen = false;
  }

  // Qt's own HTML keeps its white space inside blocks, by a style sheet.
  const isQts = html.includes('name="qrichtext"');
  const parsed = sanitize(html);
  if (isQts) for (const block of parsed.querySelectorAll<HTMLElement>('p,li')) block.style.whiteSpace = 'pre-wrap';
  for (const node of parsed.childNodes) visit(node, PLAIN, false);
  return { text: parts.join('').slice(1), first: formats[0] ?? PLAIN, formats: formats.slice(1) };
}
