import { blockEnd, type Format, type Fragment, LINE_BREAK, PLAIN } from './document/format.js';

/** Elements that are repeated for each block in them. Any other holds its blocks as children. */
const PARAGRAPH = /^(p|h[1-6r]|li|dt)$/;

/** Where a block's text is in the DOM. */
export interface BlockNode {
  element: HTMLElement;
  /** With the newline after it. */
  length: number;
  /** The outermost element round it. */
  root: HTMLElement;
}

function runNode(text: string, { style, href, anchors, image }: Format): Node {
  const lines = text.split(LINE_BREAK).flatMap((line) => [document.createElement('br'), line]);
  const content = image ? Array.from(text, () => image.cloneNode()) : lines.slice(1).filter((each) => each);
  const properties = Object.entries(style);
  const tag = href !== undefined ? 'a' : properties.length && 'span';
  const node = tag ? document.createElement(tag) : document.createDocumentFragment();
  for (const id of anchors ?? []) node.append(Object.assign(document.createElement('span'), { id }));
  node.append(...content);
  if (href !== undefined) (node as Element).setAttribute('href', href);
  for (const [name, value] of properties) (node as HTMLElement).style.setProperty(name, value);
  return node;
}

/** Makes the elements for the whole blocks between two positions. `formats` starts with that of the first block. */
export function buildBlocks(text: string, formats: Format[] | undefined, from: number, to: number): BlockNode[] {
  const blocks: BlockNode[] = [];
  const open: [source: HTMLElement, copy: HTMLElement][] = [];
  const formatAt = (position: number): Format => formats?.[position + 1] ?? PLAIN;
  for (let start = from, end; start <= to; start = end + 1) {
    end = blockEnd(text, start);
    const chain = [...(formatAt(start - 1).block ?? [])];
    const own = PARAGRAPH.test(chain.at(-1)?.localName ?? '') ? chain.pop() : undefined;
    const element = (own?.cloneNode() ?? document.createElement('div')) as HTMLElement;
    let shared = 0;
    while (shared < open.length && open[shared][0] === chain[shared]) shared++;
    open.length = shared;
    for (const source of chain.slice(shared)) {
      const copy = source.cloneNode() as HTMLElement;
      open.at(-1)?.[1].appendChild(copy);
      open.push([source, copy]);
    }
    open.at(-1)?.[1].appendChild(element);
    for (let run = start, next; run < end; run = next) {
      for (next = formats ? run + 1 : end; next < end && formatAt(next) === formatAt(run);) next++;
      element.appendChild(runNode(text.slice(run, next), formatAt(run)));
    }
    // An empty line has no height without it.
    if (start === end || text[end - 1] === LINE_BREAK) element.appendChild(document.createElement('br'));
    blocks.push({ element, length: end - start + 1, root: open[0]?.[1] ?? element });
  }
  return blocks;
}

export function exportHtml({ text, formats, first = PLAIN }: Fragment, title = ''): string {
  const body = document.createElement('body');
  for (const { element, root } of buildBlocks(text, formats && [first].concat(formats), 0, text.length)) {
    if (/^ | $| {2}|\t/.test(element.textContent)) element.style.whiteSpace = 'pre-wrap';
    if (!root.parentNode) body.append(root);
  }
  const head = title && Object.assign(document.createElement('title'), { textContent: title }).outerHTML;
  return `<!DOCTYPE html>\n<html><head><meta charset="utf-8">${head}</head>${body.outerHTML}</html>`;
}
