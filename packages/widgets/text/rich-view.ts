import { boxFromViewport } from '../../kernel/interfaces/text-input.js';
import type { TextObject } from './document/format.js';
import { structureOf } from './document/structure.js';
import { type BlockNode, buildBlocks } from './html/export.js';
import { type Ends, selectionIn } from './shadow-selection.js';
import { View, type ViewHost } from './view.js';

/** The nodes that stand for characters. */
function atomsOf(element: Element): Node[] {
  const atoms: Node[] = [];
  const walker = document.createTreeWalker(element);
  for (let node; (node = walker.nextNode());) if (/^(#text|BR|IMG)$/.test(node.nodeName)) atoms.push(node);
  return atoms;
}

/** An editable element. Each input is made in the document in place of the DOM, which is then built from that. */
export class RichView extends View<HTMLDivElement> {
  #blocks: BlockNode[] = [];
  #structure = -1;

  constructor(host: ViewHost) {
    super(host, document.createElement('div'));
    this.element.addEventListener('beforeinput', (event) => this.#onInput(event));
    this.element.addEventListener('input', (event) => event.stopPropagation());
    // A link would lose the focus when it is next built.
    this.element.addEventListener('focusin', () => this.element.focus({ preventScroll: true }));
    this.element.addEventListener('drop', (event) => host.widget.readOnly && event.preventDefault());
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
    const isViewer = this.host.isViewer;
    const attributes = {
      contenteditable: enabled && !readOnly,
      role: isViewer ? 'document' : 'textbox',
      'aria-multiline': !isViewer,
      'aria-readonly': !isViewer && readOnly,
      'aria-required': required,
      'aria-disabled': !enabled,
      'aria-placeholder': !isViewer && placeholderText,
      'data-placeholder': !this.host.buffer.store.length && placeholderText,
    };
    for (const [name, value] of Object.entries(attributes)) {
      if (!value) this.element.removeAttribute(name);
      else if (this.element.getAttribute(name) !== `${value}`) this.element.setAttribute(name, `${value}`);
    }
  }

  caretBox(position: number): DOMRect {
    const [node, offset] = this.#pointAt(position);
    const range = new Range();
    range.setStart(node, offset);
    const box = range.getClientRects()[0] ?? ((node.childNodes[offset] ?? node) as Element).getBoundingClientRect?.();
    if (!box) return new DOMRect();
    const { x, y, height } = boxFromViewport(this.element, box);
    return new DOMRect(x, y, 1, height);
  }

  /** Builds again the outermost elements that the change touches, and one neighbour on each side. */
  protected showText(head: number, tail: number): boolean {
    const { store } = this.host.buffer;
    if (this.#structure !== store.structure) head = tail = 0;
    this.#structure = store.structure;
    const old = this.#blocks;
    let [first, last, from, after] = [0, old.length, 0, 0];
    while (first + 2 < last && from + old[first].length + old[first + 1].length <= head) from += old[first++].length;
    while (first + 2 < last && after + old[last - 1].length + old[last - 2].length <= tail) after += old[--last].length;
    while (first > 0 && old[first - 1].root === old[first].root) from -= old[--first].length;
    while (last < old.length && old[last].root === old[last - 1].root) after -= old[last++].length;

    const itemsBefore = (list: TextObject, line: number): number =>
      structureOf(store)
        .lists.get(list)!
        .indexOf(store.dataOf(first + line));
    const built = buildBlocks(store.slice(from, store.length - after), { itemsBefore });
    const roots = document.createDocumentFragment();
    for (const { root } of built) if (!root.parentNode) roots.append(root);
    for (const link of roots.querySelectorAll('a')) link.tabIndex = -1;
    for (const image of roots.querySelectorAll('img')) image.src = this.host.imageUrl(image.dataset.src!);
    const next = old[last]?.root ?? null;
    for (let node; (node = first ? old[first - 1].root.nextSibling : this.element.firstChild) !== next && node;)
      this.element.removeChild(node);
    this.element.insertBefore(roots, next);
    this.#blocks = old.slice(0, first).concat(built, old.slice(last));
    return false;
  }

  /** The page has one selection, which is not to be taken from whatever has the focus. */
  protected showSelection(anchor: number, position: number): void {
    if (this.element.matches(':focus'))
      this.element.ownerDocument.getSelection()!.setBaseAndExtent(...this.#pointAt(anchor), ...this.#pointAt(position));
  }

  protected readSelection(): [number, number] | undefined {
    const range = this.element.matches(':focus') ? selectionIn(this.host.widget.shadowRoot!) : undefined;
    return range && this.#endsOf(range);
  }

  protected composed(text: string): void {
    this.edited(0, 0);
    this.host.userEdit((cursor) => cursor.insertText(text));
  }

  #onInput(event: InputEvent): void {
    const { inputType: type, data, dataTransfer } = event;
    if (!event.cancelable || event.defaultPrevented || this.composing) return;
    event.preventDefault();
    const [range] = event.getTargetRanges();
    const ends = range && this.#endsOf(range);
    if (!/^(insert|delete)/.test(type)) return;
    this.host.userEdit((cursor) => {
      if (ends && `${ends}` !== `${[cursor.selectionStart(), cursor.selectionEnd()]}`) this.host.caret.select(...ends);
      if (type.startsWith('delete')) cursor.removeSelectedText();
      else if (type === 'insertParagraph' || type === 'insertLineBreak') cursor.insertBlock();
      else if (!dataTransfer) cursor.insertText(data ?? '');
      else this.host.insertClip({ text: dataTransfer.getData('text'), html: dataTransfer.getData('text/html') });
    });
  }

  #endsOf({ startContainer, startOffset, endContainer, endOffset }: Ends): [number, number] | undefined {
    if (!this.element.contains(startContainer) || !this.element.contains(endContainer)) return undefined;
    return [this.#positionOf(startContainer, startOffset), this.#positionOf(endContainer, endOffset)];
  }

  #positionOf(node: Node, offset: number): number {
    const point = new Range();
    point.setStart(node, offset);
    let inner: Node | null = node;
    const elements = new Set<Node>();
    for (; inner && inner !== this.element; inner = inner.parentNode) elements.add(inner);
    const isInside = this.#blocks.some(({ element }) => elements.has(element));
    let start = 0;
    for (const { element, length } of this.#blocks) {
      if (!isInside && point.comparePoint(element, 0) >= 0) return start;
      if (elements.has(element)) {
        let count = 0;
        for (const atom of atomsOf(element)) {
          if (atom === node) count += offset;
          else if (point.comparePoint(atom, 0) < 0) count += (atom as Text).length ?? 1;
        }
        return start + Math.min(count, length - 1);
      }
      start += length;
    }
    return start - 1;
  }

  #pointAt(position: number): [Node, number] {
    const { element } = this.#blocks.find(({ length }) => position < length || ((position -= length), false))!;
    for (const atom of atomsOf(element)) {
      if (atom instanceof Text && position <= atom.length) return [atom, position];
      if (!position) return [atom.parentNode!, [...atom.parentNode!.childNodes].indexOf(atom as ChildNode)];
      position -= (atom as Text).length ?? 1;
    }
    return [element, element.childNodes.length];
  }
}
