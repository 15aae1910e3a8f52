import { type CSSResultGroup, type PropertyValues, unsafeCSS } from 'lit';
import { measureIn, type Parent, setCustomState } from '../../authoring/api.js';
import { bool, int, type Members, oneOf, property, text } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { renderNow } from '../../core/pending-renders.js';
import * as Qt from '../../core/qt.js';
import { splitParent } from '../../util/arguments.js';
import { closestElement } from '../../util/dom.js';
import { toNumber } from '../../util/numbers.js';
import { mightBeRichText } from '../../util/text-format.js';
import { caretOf } from './document/caret.js';
import { QBrush } from '../../paint/brush.js';
import { type QColor, toColor } from '../../paint/color.js';
import { type Format, withProperty } from './document/format.js';
import { rangesOf } from './document/structure.js';
import { CssBrush } from './formats/css-brush.js';
import { LINE_BREAK, normalized, plainFragment, plainTextOf } from './document/fragment.js';
import { QTextBlockFormat } from './formats/block-format.js';
import { QTextCharFormat } from './formats/char-format.js';
import { Property } from './formats/properties.js';
import { formatOf } from './formats/text-format.js';
import { exportHtml } from './html/export.js';
import { importHtml } from './html/import.js';
import { RichView } from './rich-view.js';
import { TextControl } from './text-control.js';
import { QTextDocument } from './document/text-document.js';
import styles from './text-edit.scss?inline';
import { editorOf, type TextKind } from './text-editor.js';

const LineWrapMode = { NoWrap: 0, WidgetWidth: 1, FixedPixelWidth: 2, FixedColumnWidth: 3 } as const;

/** Of a longer text Back restores no formats, since its HTML would be written at each key. */
const MAX_REMEMBERED_HTML = 20_000;

const members = {
  /** Setting it clears the undo history. It goes through the sanitiser. */
  html: text(),
  document: property<QTextDocument>(null as never, (document) => document),
  /** Whether pasting and dropping keep formats. */
  acceptRichText: bool(true),
  lineWrapMode: oneOf(LineWrapMode, LineWrapMode.WidgetWidth),
  lineWrapColumnOrWidth: int(),
};

const RICH_TEXT: TextKind = {
  makeView: (host) => new RichView(host),
  breakLine: (cursor) =>
    caretOf(cursor).insert({ lines: [LINE_BREAK], runs: [[[1, caretOf(cursor).formatForText()]]] }),
  clipOf(fragment) {
    const html = fragment.runs && exportHtml(fragment.lines.length > 1 ? fragment : { ...fragment, starts: undefined });
    return { text: plainTextOf(fragment), html };
  },
  acceptsFormatted: (edit: QTextEdit, data) => edit.acceptRichText && data.hasHtml(),
  insertFormatted(edit: QTextEdit, cursor, { html }) {
    if (!html || !edit.acceptRichText) return false;
    cursor.insertHtml(html);
    return true;
  },
};

export interface QTextEdit extends Members<typeof members> {}

/** An editor for rich text. */
export class QTextEdit extends TextControl {
  static readonly LineWrapMode = LineWrapMode;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QTextEdit', members);
  }

  readonly #editor = editorOf(this);

  constructor(parent?: Parent);
  constructor(html: string, parent?: Parent);
  constructor(...args: unknown[]) {
    const [parent, others] = splitParent(args);
    super(parent, RICH_TEXT);
    if (others.length) this.html = others[0] as string;
    // A link never takes the page away.
    this.#editor.view.element.addEventListener(
      'click',
      (event) => closestElement(event.target as Element, 'a') && event.preventDefault(),
    );
  }

  get document(): QTextDocument {
    return this.#editor.document;
  }

  set document(document: QTextDocument) {
    this.setDocument(document ?? new QTextDocument(this));
  }

  get html(): string {
    return this.#editor.document.toHtml();
  }

  set html(html: string) {
    this.#editor.load(() => this.#editor.document.setHtml(html));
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
    this.#editor.readSelection();
    this.#editor.cursor.insertHtml(html);
  }

  /** With one string it is Qt's, and adds a paragraph of text or HTML. With anything else it is the DOM's. */
  override append(...nodes: (Node | string)[]): void {
    if (nodes.length !== 1 || typeof nodes[0] !== 'string') return super.append(...nodes);
    const text = normalized(nodes[0]);
    this.#editor.appendBlock(mightBeRichText(text) ? importHtml(text) : plainFragment(text));
  }

  // Each format is that of the selection, or else of what is typed next.

  fontWeight(): number {
    return this.currentCharFormat().fontWeight();
  }

  /** 400 is normal and 700 bold. */
  setFontWeight(weight: number): void {
    this.#merge((format) => format.setFontWeight(toNumber(weight)));
  }

  fontItalic(): boolean {
    return this.currentCharFormat().fontItalic();
  }

  setFontItalic(italic: boolean): void {
    this.#merge((format) => format.setFontItalic(!!italic));
  }

  fontUnderline(): boolean {
    return this.currentCharFormat().fontUnderline();
  }

  setFontUnderline(underline: boolean): void {
    this.#merge((format) => format.setFontUnderline(!!underline));
  }

  fontFamily(): string {
    return this.currentCharFormat().fontFamilies().join(', ');
  }

  setFontFamily(family: string): void {
    this.#merge((format) => format.setFontFamilies(family ? family.split(/\s*,\s*/) : []));
  }

  /** 0 where none is set in points. */
  fontPointSize(): number {
    return this.currentCharFormat().fontPointSize();
  }

  setFontPointSize(size: number): void {
    this.#merge((format) => format.setFontPointSize(toNumber(size)));
  }

  /** A CSS colour, or '' where none is set. */
  textColor(): string {
    return this.#color(Property.ForegroundBrush);
  }

  setTextColor(color: QColor | string): void {
    this.#setColor(Property.ForegroundBrush, color, 'setTextColor()');
  }

  textBackgroundColor(): string {
    return this.#color(Property.BackgroundBrush);
  }

  setTextBackgroundColor(color: QColor | string): void {
    this.#setColor(Property.BackgroundBrush, color, 'setTextBackgroundColor()');
  }

  alignment(): number {
    return this.textCursor().blockFormat().alignment();
  }

  /** Aligns each paragraph that the selection touches. */
  setAlignment(alignment: number): void {
    const format = new QTextBlockFormat();
    format.setAlignment(alignment);
    this.textCursor().mergeBlockFormat(format);
  }

  /** Scrolls to the element that had this `id` or `name`. */
  scrollToAnchor(name: string): void {
    renderNow();
    this.#editor.view.flush();
    const field = this.#editor.view.element;
    const anchor = name && field.querySelector(`#${CSS.escape(name)}`);
    if (anchor) field.scrollTop += measureIn(field, anchor).top;
    this.updateScrollBars();
  }

  override formResetCallback(): void {
    if (this.hasAttribute('html')) this.html = this.getAttribute('html')!;
    else if (this.firstElementChild) this.html = this.innerHTML;
    else super.formResetCallback();
  }

  override formStateCallback(): string | null {
    if (!this.name) return null;
    const { value } = this;
    return value.length > MAX_REMEMBERED_HTML ? `text:${value}` : `html:${this.html}`;
  }

  override formStateRestoreCallback(state: string): void {
    if (state !== this.formStateCallback()) this[state.startsWith('html:') ? 'html' : 'value'] = state.slice(5);
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    if (changes) {
      const unit = ['', '', 'px', 'ch'][this.lineWrapMode];
      setCustomState(this, 'no-wrap', !this.lineWrapMode);
      setCustomState(this, 'links', this.textInteractionFlags & Qt.TextInteractionFlag.LinksAccessibleByMouse);
      this.#editor.view.element.style.setProperty('--wrap-width', unit ? this.lineWrapColumnOrWidth + unit : '');
    }
    super.update(changes);
  }

  #color(key: number): string {
    return `${(formatOf(this.currentCharFormat()).get(key) as string | undefined) ?? ''}`;
  }

  #setColor(key: number, color: QColor | string, where: string): void {
    if (!color) return this.#clear(key);
    const isCss = typeof color === 'string' && CSS.supports('color', color);
    this.#merge((format) => format.setProperty(key, isCss ? new CssBrush(color) : new QBrush(toColor(color, where))));
  }

  #clear(key: number): void {
    this.#editor.readSelection();
    const { buffer, caret } = this.#editor;
    const without = (format: Format): Format => withProperty(format, key, undefined);
    if (caret.start === caret.end) caret.typingFormat = without(caret.formatForText());
    else
      buffer.edit(() =>
        rangesOf(buffer.store, caret.start, caret.end).forEach((range) => buffer.reformat(...range, without)),
      );
  }

  #merge(fill: (format: QTextCharFormat) => void): void {
    const format = new QTextCharFormat();
    fill(format);
    this.mergeCurrentCharFormat(format);
  }
}
