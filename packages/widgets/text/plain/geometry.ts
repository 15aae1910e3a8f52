// Where things are, in the coordinates of the element that scrolls, and how to scroll to them.
import { type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { boxFromViewport, boxToViewport } from '../../../kernel/interfaces/text-input.js';

const MARGIN = 4;

/** How far a stretch lies outside the room from 0 to `room`. */
function overshoot(start: number, size: number, room: number): number {
  return start < 0 ? start - MARGIN : start + size > room ? start + size - room + MARGIN : 0;
}

/** CodeMirror would scroll the page too. This makes it only lay out the place, and scroll its own box near it. */
export const scrollsOnlyItself: Extension = EditorView.scrollHandler.of((view, { head }) => {
  const geometry = new Geometry(view);
  const { top, height } = geometry.blockBox(head);
  const { scroller } = geometry;
  if (top + height <= 0) scroller.scrollTop += top + height - view.defaultLineHeight / view.scaleY;
  else if (top >= scroller.clientHeight) scroller.scrollTop += top - scroller.clientHeight + MARGIN;
  return true;
});

export class Geometry {
  readonly #view: EditorView;

  constructor(view: EditorView) {
    this.#view = view;
  }

  get scroller(): HTMLElement {
    return this.#view.dom.parentElement!;
  }

  /** Makes CodeMirror do the measuring that it has put off until the next frame. */
  settle(): void {
    this.#view.lineBlockAtHeight(0);
  }

  /** Has the lines laid out that a scroll has brought into sight. */
  remeasure(): void {
    this.#view.requestMeasure();
    this.settle();
  }

  /** An estimate for a block that is far out of sight. */
  blockBox(position: number): { top: number; height: number } {
    const { top, height } = this.#view.lineBlockAt(this.#clip(position));
    return { top: (this.#documentTop + top) / this.#view.scaleY, height: height / this.#view.scaleY };
  }

  /** A position in the block that is at a height. */
  blockAt(y: number): number {
    const block = this.#view.lineBlockAtHeight(y * this.#view.scaleY - this.#documentTop);
    return block.height ? block.from : this.#clip(block.to + 1);
  }

  caretBox(position: number): DOMRect {
    const view = this.#view;
    const { head, assoc } = view.state.selection.main;
    const found = view.coordsAtPos(this.#clip(position), (position === head && assoc) || 1);
    if (!found) return new DOMRect(0, this.blockBox(position).top, 1, view.defaultLineHeight / view.scaleY);
    const { left: x, top: y, bottom } = found;
    const box = boxFromViewport(this.scroller, { x, y, width: 0, height: bottom - y });
    return new DOMRect(box.x, box.y, 1, box.height);
  }

  positionAt(x: number, y: number): number {
    const view = this.#view;
    const point = boxToViewport(this.scroller, { x, y, width: 0, height: 0 });
    // Above and below the text, the first and the last line count.
    const [top, inset] = [view.documentTop, view.defaultLineHeight / 2];
    const bottom = top + view.lineBlockAt(view.state.doc.length).bottom;
    return view.posAtCoords({ x: point.x, y: Math.max(top + inset, Math.min(point.y, bottom - inset)) }, false);
  }

  /** With `centre` 'if hidden', a position that is in sight stays where it is. */
  reveal(position: number, centre: boolean | 'if hidden'): void {
    const { scroller } = this;
    const before = scroller.scrollTop;
    this.#layOut(position);
    if (centre === 'if hidden' && scroller.scrollTop !== before) centre = true;
    // Each scroll replaces estimated heights with true ones, which may move the place again.
    for (let tries = 0; tries < 4; tries++) {
      const { left, top, height } = this.caretBox(position);
      const { clientHeight, clientWidth, clientLeft, scrollTop, scrollLeft } = scroller;
      let down = overshoot(top, height, clientHeight);
      if (centre === true || (centre && down)) down = Math.round(top - (clientHeight - height) / 2);
      const gutter = this.#view.dom.querySelector<HTMLElement>('.cm-gutters')?.offsetWidth ?? 0;
      const start = clientLeft + (this.#view.textDirection ? 0 : gutter);
      const across = overshoot(left - start, 2, clientWidth - gutter);
      if (down || across) Element.prototype.scrollBy.call(scroller, across, down);
      if (scroller.scrollTop === scrollTop && scroller.scrollLeft === scrollLeft) return;
      this.remeasure();
    }
  }

  scrollToEnd(): void {
    const { scroller } = this;
    scroller.scrollTop = scroller.scrollHeight;
    if (!this.#view.inView) this.#layOut(this.#view.state.doc.length);
    for (let tries = 0; tries < 4; tries++) {
      this.remeasure();
      if (isAtBottom(scroller, 1)) return;
      scroller.scrollTop = scroller.scrollHeight;
    }
  }

  get #documentTop(): number {
    return this.#view.documentTop - this.scroller.getBoundingClientRect().top;
  }

  #layOut(position: number): void {
    const view = this.#view;
    const isLaidOut = view.inView && position >= view.viewport.from && position <= view.viewport.to;
    if (!isLaidOut) view.dispatch({ effects: EditorView.scrollIntoView(this.#clip(position)) });
    this.settle();
  }

  #clip(position: number): number {
    return Math.min(position, this.#view.state.doc.length);
  }
}

/** Millions of pixels down, offsets are a few pixels off. */
export function isAtBottom({ scrollTop, clientHeight, scrollHeight }: HTMLElement, slack = 2): boolean {
  return scrollTop + clientHeight >= scrollHeight - slack - scrollHeight * 1e-6;
}
