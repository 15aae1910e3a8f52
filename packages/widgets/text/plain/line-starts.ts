// Where a block wraps. CodeMirror lays out only what is in sight, so a copy of the block is measured.
import { closestElement, insertNode } from '../../../util/dom.js';
import type { Line } from '../document/block-tree.js';
import { LINE_BREAK } from '../document/fragment.js';
import { flattened, layersOf, styleOf } from './spans.js';

/** A longer block counts as one line, since laying it out would stall the page. */
const LONGEST_MEASURED = 50_000;
/** No character is wider than this many times the font's size. */
const WIDEST = 1.5;

export class LineStarts {
  #last: { key: unknown[]; starts: number[] } | undefined;

  /** `content` is the element that holds the lines. */
  of(line: Line, content: HTMLElement): readonly number[] {
    const { text, data } = line;
    const { font, fontSize, whiteSpace, tabSize, lineBreak, overflowWrap, paddingLeft, paddingRight } =
      getComputedStyle(content);
    const width = content.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    const isShort = (text.length + 2) * parseFloat(fontSize) * WIDEST < width && !text.includes('\t') && !data?.runs;
    const mayWrap = text.includes(LINE_BREAK) || (whiteSpace !== 'pre' && !isShort);
    if (!mayWrap || !(width > 0) || text.length > LONGEST_MEASURED) return [0];
    const key = [
      text,
      data?.runs,
      data?.highlights,
      width,
      font,
      fontSize,
      whiteSpace,
      tabSize,
      lineBreak,
      overflowWrap,
    ];
    if (this.#last?.key.every((each, at) => each === key[at])) return this.#last.starts;

    const copy = Object.assign(document.createElement('div'), { className: 'cm-line copy' });
    Object.assign(copy.style, { font, fontSize, whiteSpace, tabSize, lineBreak, overflowWrap, width: `${width}px` });
    const pieces = flattened(layersOf(line), line.from, line.to).map(({ from, to, format }) => {
      const span = copy.appendChild(document.createElement('span'));
      span.style.cssText = styleOf(format);
      const node = new Text(text.slice(from - line.from, to - line.from).replaceAll(LINE_BREAK, '\n'));
      return { start: from - line.from, node: span.appendChild(node) };
    });
    insertNode(closestElement(content, '.plain')!, copy);
    const starts = measure(pieces);
    copy.remove();
    if (text.endsWith(LINE_BREAK)) starts.push(text.length);
    this.#last = { key, starts };
    return starts;
  }
}

function measure(pieces: { start: number; node: Text }[]): number[] {
  const range = new Range();
  const starts = [0];
  let bottom: number | undefined;
  for (const { start, node } of pieces) {
    const boxAt = (offset: number): DOMRect => {
      range.setStart(node, offset);
      range.setEnd(node, offset + 1);
      return [...range.getClientRects()].at(-1) ?? range.getBoundingClientRect();
    };
    const isBelow = (box: DOMRect): boolean => box.top + box.height / 2 > bottom!;
    bottom ??= boxAt(0).bottom;
    for (let low = 0; isBelow(boxAt(node.length - 1));) {
      for (let high = node.length - 1; low < high;) {
        const middle = (low + high) >> 1;
        if (isBelow(boxAt(middle))) high = middle;
        else low = middle + 1;
      }
      starts.push(start + low);
      bottom = boxAt(low).bottom;
    }
  }
  return starts;
}
