import { type CSSResultGroup, type PropertyValues, unsafeCSS } from 'lit';
import { wrong } from '../../core/errors.js';
import { bool, int, type Members, oneOf, property, text, toNumber } from '../../core/members.js';
import { declareClass } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import type { Clip } from '../../dispatch/clipboard.js';
import { resolveResource } from '../../theme/resource.js';
import { mightBeRichText } from '../display/text-format.js';
import { splitParent } from '../kernel/arguments.js';
import { paintNow } from '../kernel/paint.js';
import { setState } from '../kernel/state.js';
import type { Parent } from '../kernel/widget.js';
import { blockStart, type Fragment, LINE_BREAK, PLAIN, withStyle } from './format.js';
import { exportHtml } from './html-export.js';
import { importHtml } from './html-import.js';
import { RichView } from './rich-view.js';
import { TextControl } from './text-control.js';
import type { QTextCursor } from './text-cursor.js';
import { normalized, QTextDocument } from './text-document.js';
import styles from './text-edit.scss?inline';

const LineWrapMode = { NoWrap: 0, WidgetWidth: 1, FixedPixelWidth: 2, FixedColumnWidth: 3 } as const;
const ALIGNMENTS: Record<string, number> = { left: 1, right: 2, center: 4, justify: 8 };

const members = {
  /** Setting it clears the undo history. It goes through the sanitiser. */
  html: text(),
  document: property<QTextDocument>(null as never, (document) => document),
  /** Whether pasting and dropping keep formats. */
  acceptRichText: bool(true),
  lineWrapMode: oneOf(LineWrapMode, LineWrapMode.WidgetWidth),
  lineWrapColumnOrWidth: int(),
};

export interface QTextEdit extends Members<typeof members> {}

/** An editor for rich text. */
export class QTextEdit extends TextControl {
  static readonly LineWrapMode = LineWrapMode;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareClass(this, 'QTextEdit', members);
  }

  constructor(parent?: Parent);
  constructor(html: string, parent?: Parent);
  constructor(...args: unknown[]) {
    const [parent, others] = splitParent(args);
    super(parent, (control) => new RichView(control));
    if (others.length) this.html = others[0] as string;
    // A link never takes the page away.
    this._scroller.addEventListener(
      'click',
      (event) => (event.target as Element).closest('a') && event.preventDefault(),
    );
  }

  get document(): QTextDocument {
    return this._document;
  }

  set document(document: QTextDocument) {
    this.setDocument(document ?? new QTextDocument(this));
  }

  get html(): string {
    return this._document.toHtml();
  }

  set html(html: string) {
    this._load(() => this._document.setHtml(html));
  }

  /** Stated here so that the property's setter does not take its place. */
  override setDocument(document: QTextDocument): void {
    super.setDocument(document);
  }

  toHtml(): string {
    return this.html;
  }

  /** Takes it for HTML if it looks like that. */
  setText(text: string): void {
    this[mightBeRichText(normalized(text)) ? 'html' : 'plainText'] = text;
  }

  insertHtml(html: string): void {
    this._readSelection();
    this._cursor.insertHtml(html);
  }

  /** With one string it is Qt's, and adds a paragraph of text or HTML. With anything else it is the DOM's. */
  override append(...nodes: (Node | string)[]): void {
    if (nodes.length !== 1 || typeof nodes[0] !== 'string') return super.append(...nodes);
    const text = normalized(nodes[0]);
    this._append(mightBeRichText(text) ? importHtml(text) : { text });
  }

  // Each format is that of the selection, or else of what is typed next.

  fontWeight(): number {
    const weight = this.#style('font-weight');
    return Number(weight) || (weight.startsWith('bold') ? 700 : 400);
  }

  /** 400 is normal and 700 bold. */
  setFontWeight(weight: number): void {
    this.#setStyle('font-weight', toNumber(weight) === 400 ? '' : weight);
  }

  fontItalic(): boolean {
    return /italic|oblique/.test(this.#style('font-style'));
  }

  setFontItalic(italic: boolean): void {
    this.#setStyle('font-style', italic ? 'italic' : '');
  }

  fontUnderline(): boolean {
    return this.#style('text-decoration-line').includes('underline');
  }

  setFontUnderline(underline: boolean): void {
    this.#setStyle('text-decoration-line', underline ? 'underline' : '');
  }

  fontFamily(): string {
    return this.#style('font-family').replaceAll('"', '');
  }

  setFontFamily(family: string): void {
    this.#setStyle('font-family', family);
  }

  /** 0 where none is set in points. */
  fontPointSize(): number {
    return Number(/^[\d.]+(?=pt)/.exec(this.#style('font-size')));
  }

  setFontPointSize(size: number): void {
    this.#setStyle('font-size', `${toNumber(size)}pt`);
  }

  /** A CSS colour, or '' where none is set. */
  textColor(): string {
    return this.#style('color');
  }

  setTextColor(color: string): void {
    this.#setStyle('color', color);
  }

  textBackgroundColor(): string {
    return this.#style('background-color');
  }

  setTextBackgroundColor(color: string): void {
    this.#setStyle('background-color', color);
  }

  alignment(): number {
    const named = this.textCursor()
      ._blockFormat()
      .block?.map((each) => each.style.textAlign || each.getAttribute('align') || each.localName);
    return ALIGNMENTS[named?.findLast((name) => name in ALIGNMENTS) ?? 'left'];
  }

  /** Aligns each paragraph that the selection touches. */
  setAlignment(alignment: number): void {
    const name = Object.keys(ALIGNMENTS).find((each) => ALIGNMENTS[each] & alignment) ?? 'left';
    const cursor = this.textCursor();
    const { _text: text } = this._document;
    this._document._edit(() => {
      for (let start = blockStart(text, cursor.selectionStart()); start <= cursor.selectionEnd();) {
        cursor._reformat(start - 1, start, (format) => {
          const block = [...(format.block ?? [])];
          const own = /^(p|h\d|li|dt)$/.test(block.at(-1)?.localName ?? '') && block.pop()!.cloneNode();
          const aligned = (own || document.createElement('div')) as HTMLElement;
          aligned.style.textAlign = name;
          return { ...format, block: [...block, aligned] };
        });
        start = text.indexOf('\n', start) + 1 || Infinity;
      }
    });
  }

  /** Scrolls to the element that had this `id` or `name`. */
  scrollToAnchor(name: string): void {
    paintNow();
    this._view.flush();
    const field = this._scroller;
    const anchor = name && field.querySelector(`#${CSS.escape(name)}`);
    if (anchor) field.scrollTop += anchor.getBoundingClientRect().top - field.getBoundingClientRect().top;
    this._contentChanged();
  }

  override formResetCallback(): void {
    if (this.hasAttribute('html')) this.html = this.getAttribute('html')!;
    else if (this.firstElementChild) this.html = this.innerHTML;
    else super.formResetCallback();
  }

  override update(changes?: PropertyValues): void {
    if (changes) {
      const unit = ['', '', 'px', 'ch'][this.lineWrapMode];
      setState(this, 'no-wrap', !this.lineWrapMode);
      setState(this, 'links', this.textInteractionFlags & Qt.TextInteractionFlag.LinksAccessibleByMouse);
      this._scroller.style.setProperty('--wrap-width', unit ? this.lineWrapColumnOrWidth + unit : '');
    }
    super.update(changes);
  }

  /** @internal */
  override _locateImage(image: HTMLImageElement): void {
    image.src = resolveResource(image.getAttribute('src') ?? '');
  }

  /** @internal */
  override _breakLine(cursor: QTextCursor): void {
    cursor._insert({ text: LINE_BREAK, formats: [cursor._format()] });
  }

  /** @internal */
  override _clipOf(fragment: Fragment): Clip {
    const { formats } = fragment;
    const isPart = !fragment.text.includes('\n');
    return {
      ...super._clipOf(fragment),
      html: formats && exportHtml(isPart ? { ...fragment, first: PLAIN } : fragment),
    };
  }

  /** @internal */
  override _insertClip(clip: Clip): void {
    if (clip.html && this.acceptRichText) this._cursor.insertHtml(clip.html);
    else super._insertClip(clip);
  }

  #style(name: string): string {
    this._readSelection();
    return this._cursor._format().style[name] ?? '';
  }

  #setStyle(name: string, value: string | number): void {
    if (value && !CSS.supports(name, `${value}`)) wrong(`a value for ${name}`, value, 'QTextEdit');
    const cursor = this._cursor;
    this._readSelection();
    if (!cursor.hasSelection()) cursor._typingFormat = withStyle(cursor._format(), name, `${value}`);
    else cursor._reformat(cursor.selectionStart(), cursor.selectionEnd(), (each) => withStyle(each, name, `${value}`));
  }
}
