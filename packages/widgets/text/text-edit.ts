import { type CSSResultGroup, type PropertyValues, unsafeCSS } from 'lit';
import { measureIn, type Parent, setCustomState } from '../../authoring/api.js';
import { bool, flags, int, type Members, oneOf, property, signal, text } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { renderNow } from '../../core/pending-renders.js';
import * as Qt from '../../core/qt.js';
import { splitParent } from '../../util/arguments.js';
import { optionalClasses } from '../../util/optional-classes.js';
import { closestElement } from '../../util/dom.js';
import { toNumber } from '../../util/numbers.js';
import { mightBeRichText } from '../../util/text-format.js';
import { caretOf } from './document/caret.js';
import { QBrush } from '../../paint/brush.js';
import { type QColor, toColor } from '../../paint/color.js';
import { type Format, PLAIN, sameFormat, withProperty } from './document/format.js';
import { rangesOf } from './document/structure.js';
import { CssBrush } from './formats/css-brush.js';
import { LINE_BREAK, normalized, plainFragment, plainTextOf } from './document/fragment.js';
import { QTextBlockFormat } from './formats/block-format.js';
import { QTextCharFormat } from './formats/char-format.js';
import { Property } from './formats/properties.js';
import { filled, formatOf } from './formats/text-format.js';
import { exportHtml } from './html/export.js';
import { importHtml } from './html/import.js';
import { hasUnreadPictures, insertPictures, isPicture } from './rich/pictures.js';
import { AutoFormattingFlag, richKeys } from './rich/rich-keys.js';
import { RichView } from './rich/rich-view.js';
import { dropInto, watchTransfers } from './rich/transfers.js';
import { QPoint } from '../../core/geometry.js';
import type { QDropEvent } from '../../dispatch/events/drag-events.js';
import type { KeyBinding } from '../../dispatch/keys/key-table.js';
import { QFont } from '../../paint/font.js';
import { wrong } from '../../util/errors.js';
import { skipsSame } from '../shared/assignment.js';
import { bufferOf, type TextLayout } from './document/text-buffer.js';
import { markdown } from './markdown/markdown.js';
import { TextControl } from './text-control.js';
import { QTextDocument } from './document/text-document.js';
import styles from './text-edit.scss?inline';
import { editorOf, type TextKind } from './text-editor.js';

const LineWrapMode = { NoWrap: 0, WidgetWidth: 1, FixedPixelWidth: 2, FixedColumnWidth: 3 } as const;

/** Of a longer text Back restores no formats, since its HTML would be written at each key. */
const MAX_REMEMBERED_HTML = 20_000;

const members = {
  /** Setting it clears the undo history. It goes through the sanitiser. */
  html: skipsSame(text()),
  /** The document in GitHub's dialect of Markdown. Setting it clears the undo history. */
  markdown: skipsSame(text()),
  document: property<QTextDocument>(null as never, (document) => document),
  /** Whether pasting and dropping keep formats. */
  acceptRichText: bool(true),
  lineWrapMode: oneOf(LineWrapMode, LineWrapMode.WidgetWidth),
  /** Where lines wrap in the two fixed modes of `lineWrapMode`: in pixels, or in characters. */
  lineWrapColumnOrWidth: int(),
  /** With `AutoBulletList`, typing `*` or `-` at the start of a paragraph starts a list. */
  autoFormatting: flags(AutoFormattingFlag, AutoFormattingFlag.AutoNone),
  /** The cursor has come to text of another format, or the format has been changed. */
  currentCharFormatChanged: signal<[format: QTextCharFormat]>(),
};

const announcedFormats = new WeakMap<QTextEdit, Format>();

function announceFormat(edit: QTextEdit): void {
  const format = withProperty(editorOf(edit).caret.format(), Property.ObjectIndex, undefined);
  if (sameFormat(format, announcedFormats.get(edit) ?? PLAIN)) return;
  announcedFormats.set(edit, format);
  edit.currentCharFormatChanged.emit(filled(new QTextCharFormat(), format));
}

/** The document may outlive the edit, or leave it. */
function layoutOf(edit: WeakRef<QTextEdit>, document: QTextDocument): TextLayout {
  const view = (): RichView | undefined => {
    const shown = edit.deref();
    return shown?.document === document ? (editorOf(shown).view as RichView) : undefined;
  };
  return { lineStarts: (number) => view()?.lineStarts(number) ?? [0], visibleBlocks: () => view()?.visibleBlocks() };
}

const RICH_TEXT: TextKind = {
  makeView: (host) => new RichView(host),
  breakLine: (cursor) =>
    caretOf(cursor).insert({ lines: [LINE_BREAK], runs: [[[1, caretOf(cursor).formatForText()]]] }),
  clipOf(fragment) {
    const html = fragment.runs && exportHtml(fragment.lines.length > 1 ? fragment : { ...fragment, starts: undefined });
    return { text: plainTextOf(fragment), html };
  },
  acceptsFormatted: (edit: QTextEdit, data) =>
    edit.acceptRichText && (data.hasHtml() || data.hasImage() || data.files().some(isPicture)),
  insertFormatted(edit: QTextEdit, cursor, { html, data }) {
    if (!edit.acceptRichText) return false;
    if (html) cursor.insertHtml(html);
    return !!html || (!!data && insertPictures(cursor, data));
  },
  announce: announceFormat,
  connect(edit: QTextEdit, document) {
    bufferOf(document).layout = layoutOf(new WeakRef(edit), document);
    return [];
  },
};

export interface QTextEdit extends Members<typeof members> {}

/** An editor for rich text. */
export class QTextEdit extends TextControl {
  static readonly LineWrapMode = LineWrapMode;
  static readonly AutoFormattingFlag = AutoFormattingFlag;

  static override styles: CSSResultGroup = unsafeCSS(styles);
  static override keyBindings: readonly KeyBinding<never>[] = richKeys;

  static {
    declareBuiltIn(this, 'QTextEdit', members);
    optionalClasses.markdown = markdown;
  }

  readonly #editor = editorOf(this);

  constructor(parent?: Parent);
  constructor(html: string, parent?: Parent);
  constructor(...args: unknown[]) {
    const [parent, others] = splitParent(args);
    super(parent, RICH_TEXT);
    if (others.length) this.html = others[0] as string;
    watchTransfers(this.#editor);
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

  get markdown(): string {
    return this.toMarkdown();
  }

  set markdown(text: string) {
    this.#editor.load(() => this.#editor.document.setMarkdown(text));
  }

  toMarkdown(features?: number): string {
    return this.#editor.document.toMarkdown(features);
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
    this.#editor.appendBlock(
      mightBeRichText(text) ? importHtml(text, this.document.defaultStyleSheet) : plainFragment(text),
    );
  }

  // Each format is that of the selection, or else of what is typed next.

  override setCurrentCharFormat(format: QTextCharFormat): void {
    super.setCurrentCharFormat(format);
    announceFormat(this);
  }

  override mergeCurrentCharFormat(format: QTextCharFormat): void {
    super.mergeCurrentCharFormat(format);
    announceFormat(this);
  }

  /** What the format leaves open is as in the edit's own font. */
  currentFont(): QFont {
    return this.currentCharFormat().font().resolve(this.font);
  }

  setCurrentFont(font: QFont): void {
    if (!(font instanceof QFont)) wrong('a QFont', font, 'setCurrentFont()');
    this.#merge((format) => format.setFont(font));
  }

  fontWeight(): number {
    return this.currentCharFormat().fontWeight();
  }

  /** 400 is normal and 700 bold. */
  setFontWeight(weight: number): void {
    if (!(toNumber(weight) >= 0 && weight <= 1000)) wrong('a weight from 1 to 1000', weight, 'setFontWeight()');
    if (!weight) return this.#clear(Property.FontWeight);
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
    if (!family) return this.#clear(Property.FontFamilies);
    const names = normalized(family).split(',');
    this.#merge((format) => format.setFontFamilies(names.map((name) => name.trim().replace(/^(["'])(.*)\1$/, '$2'))));
  }

  /** 0 where none is set in points. */
  fontPointSize(): number {
    return this.currentCharFormat().fontPointSize();
  }

  setFontPointSize(size: number): void {
    if (!(toNumber(size) >= 0)) wrong('a size in points', size, 'setFontPointSize()');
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

  /** Gives the image of a name that the document has no resource for. Override it to return a QImage, a QPixmap or an address. */
  loadResource(_type: number, name: string): unknown {
    return name;
  }

  /** The address of the link at a point of the viewport, or ''. */
  anchorAt(point: QPoint): string {
    if (!(point instanceof QPoint)) wrong('a QPoint', point, 'anchorAt()');
    renderNow();
    this.#view.flush();
    const position = this.#view.linkAt(point.x(), point.y());
    return position === undefined
      ? ''
      : ((this.#editor.buffer.store.formatAt(position).get(Property.AnchorHref) as string | undefined) ?? '');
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

  override dropEvent(event: QDropEvent): void {
    const data = event.mimeData();
    if (!hasUnreadPictures(data) || this.readOnly || !this.canInsertFromMimeData(data)) return super.dropEvent(event);
    this.#view.showDropPlace();
    void dropInto(this.#editor, data, this.cursorForPosition(event.pos()));
    event.acceptProposedAction();
  }

  override formResetCallback(): void {
    if (this.hasAttribute('html')) this.setHtml(this.getAttribute('html')!);
    else if (this.firstElementChild) this.setHtml(this.innerHTML);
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

  get #view(): RichView {
    return this.#editor.view as RichView;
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
    announceFormat(this);
  }

  #merge(fill: (format: QTextCharFormat) => void): void {
    const format = new QTextCharFormat();
    fill(format);
    this.mergeCurrentCharFormat(format);
  }
}
