import { matchesSelector } from '../../../util/dom.js';
import { boxFromViewport, boxToViewport } from '../../../kernel/interfaces/text-input.js';
import { LINE_BREAK } from '../document/fragment.js';
import { type Ends, selectionIn } from '../../../util/shadow-selection.js';
import type { QTextEdit } from '../text-edit.js';
import { View, type ViewHost } from '../view.js';
import { applyInput, BrowserEdit } from './native-input.js';
import type { QImage } from '../../../paint/image.js';
import { resourcesOf, ResourceType } from '../document/resources.js';
import { rootInsets } from '../document/root-insets.js';
import { dataUrlOf } from './pictures.js';
import { toggleMarker } from './rich-edits.js';
import { Selections } from './selections.js';
import { ShownBlocks } from './shown-blocks.js';
import { TextGeometry } from './text-geometry.js';

/** An editable element. Each input is made in the document in place of the DOM, which then follows that. */
export class RichView extends View<HTMLDivElement> {
  readonly #blocks = new ShownBlocks(this.element);
  readonly #geometry = new TextGeometry(this.element, this.#blocks, this.host);
  readonly #selections = new Selections(this.element, this.host, this.#geometry);
  readonly #resizes = new ResizeObserver(() => this.#isShown() && this.#selections.showBands());
  #browserEdit: BrowserEdit | undefined;
  /** What to do once the browser has made an edit that could not be refused. */
  #afterInput: (() => void) | undefined;
  /** The empty block that has the cursor. */
  #current: HTMLElement | undefined;
  /** Where Up and Down last came to, and the distance from the left that they aim for. */
  #goal: [position: number, x: number] | undefined;
  /** Where the mouse was pressed, and where it is. */
  #sweep: [anchor: number, x: number, y: number] | undefined;
  /** Set while a button of the mouse is down. */
  #press: AbortController | undefined;
  #indentWidth = 40;
  #inSight: [first: number, last: number] | undefined;
  #resources = 0;

  constructor(host: ViewHost) {
    super(host, document.createElement('div'));
    const field = this.element;
    field.addEventListener('beforeinput', (event) => this.#onBeforeInput(event));
    field.addEventListener('input', (event) => {
      event.stopPropagation();
      this.#afterInput?.();
    });
    field.addEventListener('compositionstart', () => this.#onCompositionStart(), true);
    // A link would lose the focus when it is next built.
    field.addEventListener('focusin', () => field.focus({ preventScroll: true }));
    field.addEventListener('blur', () => {
      this.forgetSelection();
      this.flush();
    });
    field.addEventListener('mousedown', (event) => this.#onPress(event));
    field.addEventListener('mousemove', ({ clientX, clientY, buttons }) => {
      if (!(buttons & 1) || !this.#press) return;
      this.#sweep &&= [this.#sweep[0], clientX, clientY];
      host.readSelection();
    });
    field.addEventListener('scroll', () => (this.#inSight = this.#geometry.blocksInSight()), { passive: true });
    field.addEventListener('load', () => host.widget.requestUpdate(), true);
    host.widget.addController({
      hostConnected: () => {
        this.#resizes.observe(field);
        this.forgetSelection();
      },
      hostDisconnected: () => {
        this.#resizes.disconnect();
        this.#selections.hideInactive();
      },
    });
  }

  positionAt(x: number, y: number): number {
    const point = boxToViewport(this.element, { x, y, width: 0, height: 0 });
    return this.#geometry.positionAt(point.x, point.y);
  }

  positionInViewport(x: number, y: number): number {
    this.flush();
    return this.#geometry.positionAt(x, y);
  }

  /** That before an element of the text. */
  positionOf(node: Node): number {
    return this.#geometry.positionOf(node.parentNode!, [...node.parentNode!.childNodes].indexOf(node as ChildNode));
  }

  /** Draws the cursor of a drag that the browser does not run, or without a position takes it away. */
  showDropPlace(position?: number): void {
    this.flush();
    this.#selections.showBands(position);
  }

  /** Where the link starts that is at a point in the element's coordinates. */
  linkAt(x: number, y: number): number | undefined {
    const point = boxToViewport(this.element, { x, y, width: 0, height: 0 });
    const { number } = this.host.buffer.store.lineAt(this.positionAt(x, y));
    const covers = ({ left, right, top, bottom }: DOMRect): boolean =>
      point.x >= left && point.x <= right && point.y >= top && point.y <= bottom;
    const link = [...this.#blocks.elementOf(number).querySelectorAll('a')].find((each) =>
      [...each.getClientRects()].some(covers),
    );
    return link && this.positionOf(link);
  }

  /** The offsets in a block at which its lines start on the screen. */
  lineStarts(number: number): readonly number[] {
    const { text, data } = this.host.buffer.store.line(number);
    if (text && data?.visible !== false && !this.composing && this.element.clientWidth) {
      this.flush();
      return this.#geometry.lineStarts(number);
    }
    return [0, ...Array.from(text.matchAll(new RegExp(LINE_BREAK, 'g')), ({ index }) => index + 1)];
  }

  /** Where Up or Down leads from a position. Undefined on the first or last line. */
  positionBeside(position: number, step: 1 | -1): number | undefined {
    this.flush();
    const origin = this.element.getBoundingClientRect().left - this.element.scrollLeft;
    const x = this.#goal?.[0] === position ? this.#goal[1] : this.#geometry.caretBox(position).left - origin;
    const target = this.#geometry.positionBeside(position, step, origin + x);
    this.#goal = [target ?? position, x];
    return target;
  }

  /** As of the last scrolling, so that asking costs no layout. */
  visibleBlocks(): [first: number, last: number] | undefined {
    const last = this.host.buffer.store.count - 1;
    return this.#inSight && [Math.min(this.#inSight[0], last), Math.min(this.#inSight[1], last)];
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
    const { x, y, height } = boxFromViewport(this.element, this.#geometry.caretBox(position));
    return new DOMRect(x, y, 1, height);
  }

  override movedSelection(): [anchor: number, position: number] | undefined {
    const moved = super.movedSelection();
    if (moved) {
      this.#goal = undefined;
      this.#showPlace(...moved);
    }
    return moved;
  }

  protected showText(head: number, tail: number): boolean {
    const { store } = this.host.buffer;
    const first = store.lineAt(Math.min(head, store.length)).number;
    const last = Math.max(first, store.lineAt(Math.max(0, store.length - tail)).number);
    const { indentWidth, documentMargin } = (this.host.widget as QTextEdit).document;
    if (indentWidth !== this.#indentWidth) this.#blocks.forget();
    this.#indentWidth = indentWidth;
    const insets = rootInsets(this.host.buffer, documentMargin);
    this.element.style.padding = insets.every((inset) => inset === 4) ? '' : `${insets.join('px ')}px`;
    const source = {
      store,
      indentWidth,
      overlays: (from: number, end: number) => this.#selections.overlays(from, end),
      imageUrl: (name: string) => this.imageUrl(name),
    };
    const { version } = resourcesOf(this.host.buffer);
    if (version !== this.#resources)
      for (const image of this.element.querySelectorAll('img')) image.src = this.imageUrl(image.dataset.src!);
    this.#resources = version;
    this.#blocks.update(source, first, store.count - 1 - last);
    this.#goal = undefined;
    this.#selections.showBands();
    return false;
  }

  /** The page has one selection, which is not to be taken from whatever has the focus. */
  protected showSelection(anchor: number, position: number): void {
    this.#showPlace(anchor, position);
    if (this.#goal?.[0] !== position) this.#goal = undefined;
    // Setting it again would end a drag of the mouse.
    if (
      !this.#hasFocus() ||
      (this.#sweep && anchor !== position && `${this.readSelection()}` === `${[anchor, position]}`)
    )
      return;
    this.#sweep = undefined;
    this.element.ownerDocument
      .getSelection()!
      .setBaseAndExtent(...this.#geometry.pointAt(anchor), ...this.#geometry.pointAt(position));
  }

  protected readSelection(): [number, number] | undefined {
    const range = this.#hasFocus() ? selectionIn(this.host.widget.shadowRoot!) : undefined;
    // Firefox selects the cells that the mouse sweeps over, and then tells neither end.
    if (range?.startContainer.nodeName === 'TR' && this.#sweep)
      return [this.#sweep[0], this.#geometry.positionAt(this.#sweep[1], this.#sweep[2])];
    return range && this.#endsOf(range);
  }

  protected composed(text: string): void {
    const change = this.#finishBrowserEdit();
    this.host.userEdit((cursor) => {
      const { caret } = this.host;
      if (change && (caret.start !== change[0] || caret.end !== change[1]) && (change[0] < change[1] || change[2]))
        caret.select(change[0], change[1]);
      if (!change || change[0] < change[1] || change[2]) cursor.insertText(change?.[2] ?? text);
    });
  }

  imageUrl(name: string): string {
    const { buffer, isViewer, widget } = this.host;
    const loaded = (): unknown =>
      isViewer ? undefined : (widget as QTextEdit).loadResource(ResourceType.ImageResource, byName.resolve(name));
    const { byName } = resourcesOf(buffer);
    const resource = byName.get(name) ?? loaded() ?? byName.resolve(name);
    return typeof resource === 'string' ? this.host.imageUrl(resource) : dataUrlOf(resource as QImage);
  }

  #hasFocus(): boolean {
    return this.host.widget.shadowRoot?.activeElement === this.element;
  }

  #isShown(): boolean {
    this.flush();
    return !this.composing;
  }

  #showPlace(anchor: number, position: number): void {
    const { number, text } = this.host.buffer.store.lineAt(position);
    const current = !text && anchor === position && this.#hasFocus() ? this.#blocks.elementOf(number) : undefined;
    // The text must not shift under a pressed mouse.
    if (!this.#press) {
      if (current !== this.#current) this.#current?.removeAttribute('data-current');
      (this.#current = current)?.toggleAttribute('data-current', true);
    }
    this.#selections.show(Math.min(anchor, position), Math.max(anchor, position), this.#hasFocus());
  }

  #onPress(event: MouseEvent): void {
    const [target, { host }] = [event.target as Element, this];
    if (event.button || !this.#isShown()) return;
    this.#press?.abort();
    const { signal } = (this.#press = new AbortController());
    for (const type of ['mouseup', 'dragend', 'keydown'])
      this.element.ownerDocument.addEventListener(type, () => this.#onRelease(), { capture: true, signal });
    const { clientX: x, clientY: y } = event;
    this.#sweep = [event.shiftKey ? host.caret.anchor : this.#geometry.positionAt(x, y), x, y];
    if (target === this.element && !event.shiftKey && event.detail < 2) this.#enterGap(event, this.#sweep[0]);
    if (!matchesSelector(target, 'li.checked, li.unchecked') || host.widget.readOnly) return;
    const { left, right, top } = target.getBoundingClientRect();
    const { from } = host.buffer.store.line(this.#blocks.numberAt(target.firstChild));
    if ((x >= left && x <= right) || y < top || y > this.#geometry.caretBox(from).bottom) return;
    event.preventDefault();
    host.userEdit(() => toggleMarker(host.buffer.cursorAt(from)));
  }

  #onRelease(): void {
    this.host.readSelection();
    this.#press?.abort();
    this.#press = undefined;
    if (this.#isShown()) this.#showPlace(this.host.caret.anchor, this.host.caret.position);
  }

  /** The browser would put the cursor into the table, since the empty block beside it has no height. */
  #enterGap(event: MouseEvent, position: number): void {
    const { host, element } = this;
    const isOnScrollBar =
      event.offsetX > element.clientWidth || event.offsetX < 0 || event.offsetY > element.clientHeight;
    if (
      isOnScrollBar ||
      host.widget.readOnly ||
      this.#blocks.elementOf(host.buffer.store.lineAt(position).number).offsetHeight
    )
      return;
    event.preventDefault();
    host.widget.setTextCursor(host.buffer.cursorAt(position));
    element.focus({ preventScroll: true });
  }

  /** The browser would join or empty the blocks of a selection in its own way. */
  #onCompositionStart(): void {
    const { host } = this;
    host.readSelection();
    if (host.caret.end > host.buffer.store.lineAt(host.caret.start).to)
      host.userEdit((cursor) => cursor.removeSelectedText());
    this.flush();
    this.#browserEdit?.finish();
    this.#browserEdit = new BrowserEdit(this.element, host, this.#blocks);
  }

  #finishBrowserEdit(): ReturnType<BrowserEdit['finish']> {
    const change = this.#browserEdit ? this.#browserEdit.finish() : void this.#blocks.forget();
    this.#browserEdit = this.#afterInput = undefined;
    if (change) this.edited(change[0], this.host.buffer.store.length - change[1]);
    else this.edited(0, 0);
    return change;
  }

  #onBeforeInput(event: InputEvent): void {
    if (event.defaultPrevented || this.composing || event.inputType.includes('Composition')) return;
    const [range] = event.getTargetRanges();
    const ends = range && this.#endsOf(range);
    if (event.cancelable) {
      event.preventDefault();
      return applyInput(this.host, event, ends);
    }
    this.host.readSelection();
    this.#browserEdit ??= new BrowserEdit(this.element, this.host, this.#blocks);
    this.#afterInput = () => {
      this.#finishBrowserEdit();
      applyInput(this.host, event, ends);
      this.flush();
    };
  }

  #endsOf({ startContainer, startOffset, endContainer, endOffset }: Ends): [number, number] | undefined {
    if (!this.element.contains(startContainer) || !this.element.contains(endContainer)) return undefined;
    return [this.#geometry.positionOf(startContainer, startOffset), this.#geometry.positionOf(endContainer, endOffset)];
  }
}
