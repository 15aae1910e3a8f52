import { boxFromViewport } from '../../kernel/interfaces/text-input.js';
import { View, type ViewHost } from './view.js';

/** The browser's own command lays out only what it changes, but is slow for more characters than this. */
const LONGEST_TYPED = 2000;

/** A `<textarea>`. What comes to it by other ways than keys is carried out by the browser, and then read. */
export class PlainView extends View<HTMLTextAreaElement> {
  #length = 0;
  #writing = false;
  /** A block whose height above the top is known, so that measuring can start from there. */
  #landmark = { start: 0, top: 0, layout: '' };

  constructor(host: ViewHost) {
    super(host, document.createElement('textarea'));
    this.element.addEventListener('input', (event) => {
      event.stopPropagation();
      if (!this.#writing && !this.composing) this.composed();
    });
  }

  positionAt(x: number, y: number): number {
    let [low, high] = [0, this.host.buffer.store.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const { left, top, bottom } = this.caretBox(middle);
      if (bottom <= y || (top <= y && left < x)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  showExtraSelections(): void {
    this.edited(0, 0);
  }

  configure(): void {
    const { readOnly, placeholderText, enabled, required } = this.host.widget;
    const wanted = {
      readOnly,
      placeholder: placeholderText,
      disabled: !enabled,
      ariaRequired: required ? 'true' : null,
    };
    for (const [name, value] of Object.entries(wanted))
      if (this.element[name as 'placeholder'] !== value) this.element[name as 'placeholder'] = value as string;
  }

  /** A textarea tells nothing of where its characters are, so a copy of some of the text is laid out. */
  caretBox(position: number): DOMRect {
    const { element } = this;
    const text = this.host.buffer.plainText;
    const { font, fontSize, tabSize, whiteSpace, paddingTop, paddingBottom } = getComputedStyle(element);
    const layout = `${[element.clientWidth, font, tabSize, whiteSpace]}`;
    const start = this.host.buffer.store.lineAt(position).from;
    const height = element.scrollHeight - parseFloat(paddingTop) - parseFloat(paddingBottom);
    const known = [{ start: 0, top: 0 }];
    if (this.#landmark.layout === layout) known.push(this.#landmark);
    if (element.scrollHeight > element.clientHeight) known.push({ start: text.length + 1, top: height });
    const [near] = known.sort((a, b) => Math.abs(a.start - start) - Math.abs(b.start - start));

    const [mirror, between, line] = [0, 1, 2].map(() => document.createElement('div'));
    const rest = document.createElement('span');
    const crossed = text.slice(Math.min(start, near.start), Math.max(start, near.start));
    between.textContent = near.start > text.length ? `${crossed}\n` : crossed;
    rest.textContent = `${text.slice(position, this.host.buffer.store.lineAt(position).to)}\u200b`;
    line.append(text.slice(start, position), rest);
    mirror.append(line, between);
    mirror.className = 'mirror';
    Object.assign(mirror.style, { width: `${element.clientWidth}px`, fontSize, tabSize });
    element.after(mirror);
    const inMirror = (box: DOMRect): DOMRect => boxFromViewport(mirror, box);
    const top = near.top + Math.sign(start - near.start) * inMirror(between.getBoundingClientRect()).height;
    const box = inMirror(rest.getClientRects()[0] ?? mirror.getBoundingClientRect());
    mirror.remove();

    this.#landmark = { start, top, layout };
    const left = this.host.widget.isRightToLeft() ? box.right + element.clientLeft : box.left;
    return new DOMRect(
      left - element.scrollLeft,
      parseFloat(paddingTop) + top + box.top - element.scrollTop,
      1,
      box.height,
    );
  }

  protected showText(head: number, tail: number, byUser: boolean): boolean {
    const { element } = this;
    const text = this.host.buffer.plainText;
    const end = Math.max(head, this.#length - tail);
    const inserted = text.slice(head, text.length - (this.#length - end));
    const isSmall = Math.max(inserted.length, end - head) <= LONGEST_TYPED;
    if (head < this.#landmark.start) this.#landmark.layout = '';
    this.#length = text.length;
    if (element.textLength === text.length && this.#writing) return true;
    if (byUser && isSmall && !element.readOnly && element.matches(':focus') && (inserted || end > head)) {
      this.#writing = true;
      element.setSelectionRange(head, end);
      const isDone = element.ownerDocument.execCommand(inserted ? 'insertText' : 'delete', false, inserted);
      this.#writing = false;
      if (isDone && element.textLength === text.length) return true;
    }
    const scrollTop = (head || tail) && element.scrollTop;
    element.value = text;
    if (scrollTop) element.scrollTop = scrollTop;
    return false;
  }

  protected showSelection(anchor: number, position: number): void {
    if (`${this.readSelection()}` === `${[anchor, position]}`) return;
    const direction = anchor > position ? 'backward' : 'forward';
    this.element.setSelectionRange(Math.min(anchor, position), Math.max(anchor, position), direction);
  }

  protected readSelection(): [number, number] {
    const { selectionStart: start, selectionEnd: end, selectionDirection } = this.element;
    return selectionDirection === 'backward' ? [end, start] : [start, end];
  }

  protected composed(): void {
    const { value, selectionEnd } = this.element;
    const old = this.host.buffer.plainText;
    if (value === old) return;
    const shared = Math.min(old.length, value.length);
    const longestTail = Math.min(shared, value.length - selectionEnd);
    let [head, tail] = [0, 0];
    while (tail < longestTail && old[old.length - 1 - tail] === value[value.length - 1 - tail]) tail++;
    while (head < shared - tail && old[head] === value[head]) head++;
    const selection = this.readSelection();
    this.#writing = true;
    this.host.userEdit(() => {
      const { caret } = this.host;
      caret.select(head, old.length - tail);
      caret.insertLines(value.slice(head, value.length - tail).split('\n'));
      // A slot may have changed the text again.
      if (this.host.buffer.plainText === value) caret.select(...selection);
      else this.#writing = false;
    });
    this.#writing = false;
  }
}
