import { bool, int, real, type Members, oneOf, property, readOnly, signal, text } from '../../../core/members.js';
import { declareBuiltIn } from '../../../core/meta.js';
import { QObject } from '../../../core/object.js';
import { type QRect, QSizeF } from '../../../core/geometry.js';
import { QFont, toFont } from '../../../paint/font.js';
import type { QPainter } from '../../../paint/painter.js';
import * as Qt from '../../../core/qt.js';
import { textStyleOf } from '../../../paint/text-measure.js';
import type { ValueOf } from '../../../util/types.js';
import { QTextOption } from '../../../paint/text-option.js';
import { wrong } from '../../../util/errors.js';
import { caretOf } from './caret.js';
import { boxesOf, QAbstractTextDocumentLayout } from './document-layout.js';
import { normalized, plainFragment, rawTextOf, withOwnObjects } from './fragment.js';
import { exportHtml } from '../html/export.js';
import { importHtml } from '../html/import.js';
import { MarkdownFeature, markdownTools } from '../markdown/features.js';
import { printDocument } from '../print.js';
import { FindFlag, type Needle, search } from './search.js';
import { QUrl } from '../../../core/url.js';
import { copyOf } from '../../../core/value.js';
import { keepResource, resourcesOf, ResourceType, setResourceBase } from './resources.js';
import { cellsAround } from './structure.js';
import { hiddenNumbers, QTextBlock } from './text-block.js';
import { bufferOf, TextBuffer } from './text-buffer.js';
import { frameFor, type QTextFrame } from './text-frame.js';
import { QTextCursor } from './text-cursor.js';

const Stacks = { UndoStack: 1, RedoStack: 2, UndoAndRedoStacks: 3 } as const;
const MetaInformation = { DocumentTitle: 0, DocumentUrl: 1, CssMedia: 2, FrontMatter: 3 } as const;

const members = {
  /** Whether it differs, by edits that have not been undone, from when this was last set to false. */
  modified: bool(false, 'isModified'),
  undoRedoEnabled: bool(true, 'isUndoRedoEnabled'),
  blockCount: readOnly<number>(),
  /** Above 0, the oldest blocks are dropped to keep to this number. Setting it turns undoing off. */
  maximumBlockCount: int(),
  /** The pixels of one step of a block's or a list's indent. */
  indentWidth: real(40),
  /** The pixels around the text. */
  documentMargin: real(4),
  /** The font of text that has no other. Until it is set, it is that of the edit which shows the document. */
  defaultFont: property<QFont, QFont | string>(null as never, (font) =>
    font instanceof QFont || typeof font === 'string' ? toFont(font) : wrong('a QFont', font),
  ),
  /** The width at which its lines wrap when it is painted, or -1 for none. Until it is set, it is that of the edit. */
  textWidth: real(-1),
  /** The room that it takes when it is painted. */
  size: readOnly<QSizeF>(),
  /** CSS for the HTML that is set or inserted from now on. */
  defaultStyleSheet: text(),
  /** What the relative names of its images and resources start from. */
  baseUrl: property<QUrl, QUrl | string>(new QUrl(), (url) => new QUrl(url)),
  baseUrlChanged: signal<[url: QUrl]>(),
  contentsChanged: signal(),
  /** Comes for each new step of the history. */
  undoCommandAdded: signal(),
  /** At `position`, so many characters were removed and so many added. */
  contentsChange: signal<[position: number, removed: number, added: number]>(),
  modificationChanged: signal<[modified: boolean]>(),
  undoAvailable: signal<[available: boolean]>(),
  redoAvailable: signal<[available: boolean]>(),
  blockCountChanged: signal<[count: number]>(),
};

export interface QTextDocument extends Members<typeof members> {}

/** The text of a text edit, with its formats and its undo history. */
export class QTextDocument extends QObject {
  static readonly FindFlag = FindFlag;
  static readonly MetaInformation = MetaInformation;
  /** Which history `clearUndoRedoStacks()` clears. */
  static readonly Stacks = Stacks;
  static readonly MarkdownFeature = MarkdownFeature;
  static readonly ResourceType = ResourceType;

  static {
    declareBuiltIn(this, 'QTextDocument', members, {
      undoRedoEnabled() {
        if (this.maximumBlockCount > 0) this.undoRedoEnabled = false;
        this.clearUndoRedoStacks();
      },
      baseUrl() {
        setResourceBase(bufferOf(this), this.baseUrl);
        this.baseUrlChanged.emit(this.baseUrl);
      },
      indentWidth() {
        this.markContentsDirty(0, this.characterCount());
      },
      documentMargin() {
        this.markContentsDirty(0, this.characterCount());
      },
      maximumBlockCount() {
        this._buffer.applyBlockLimit();
        this.undoRedoEnabled = false;
      },
    });
  }

  /** @internal */
  readonly _buffer: TextBuffer = new TextBuffer(this, (position) => {
    const cursor = new QTextCursor(position < 0 ? null : this);
    if (position >= 0) cursor.setPosition(position);
    return cursor;
  });

  readonly #layout = new QAbstractTextDocumentLayout(this);
  readonly #about = ['', '', 'screen'];
  #textWidth: number | undefined;

  constructor(parent?: QObject | null);
  constructor(text: string, parent?: QObject | null);
  constructor(first: string | QObject | null = null, parent: QObject | null = null) {
    super(typeof first === 'string' ? parent : first);
    if (typeof first === 'string') this.setPlainText(first);
  }

  get modified(): boolean {
    return this._buffer.modified;
  }

  set modified(modified: boolean) {
    this._buffer.modified = modified;
  }

  get blockCount(): number {
    return this._buffer.store.count;
  }

  get defaultFont(): QFont {
    const { font, shownIn } = bufferOf(this);
    return new QFont(font ?? shownIn?.deref()?.font);
  }

  set defaultFont(font: QFont | string) {
    bufferOf(this).font = new QFont(toFont(font));
    this.markContentsDirty(0, 0);
  }

  /** The width at which lines wrap, or -1 for none. */
  get textWidth(): number {
    return this.#textWidth ?? (bufferOf(this).shownIn?.deref()?.viewport().width || -1);
  }

  set textWidth(width: number) {
    this.#textWidth = width;
  }

  get size(): QSizeF {
    return this.#layout.documentSize();
  }

  /** The width that its lines use, which may be less than `textWidth`. */
  idealWidth(): number {
    return boxesOf(this).idealWidth;
  }

  /** Picks a `textWidth` at which it is somewhat wider than high. */
  adjustSize(): void {
    this.textWidth = 80 * textStyleOf(this.defaultFont).width('x');
    const { idealWidth, height } = boxesOf(this);
    this.textWidth = Math.min(this.textWidth, Math.sqrt((5 * height * this.textWidth) / 3), idealWidth);
    this.textWidth = this.idealWidth();
  }

  documentLayout(): QAbstractTextDocumentLayout {
    return this.#layout;
  }

  /** Paints it from the painter's origin, and only inside `rect` if that is given. */
  drawContents(painter: QPainter, rect?: QRect): void {
    const context = new QAbstractTextDocumentLayout.PaintContext();
    painter.save();
    if (rect?.isValid())
      painter.setClipRect(
        (context.clip = rect),
        painter.hasClipping() ? Qt.ClipOperation.IntersectClip : Qt.ClipOperation.ReplaceClip,
      );
    this.#layout.draw(painter, context);
    painter.restore();
  }

  /** A copy with its content and its settings, but with no history. */
  clone(parent: QObject | null = null): QTextDocument {
    const [copy, from] = [new QTextDocument(parent), bufferOf(this)];
    const [{ indentWidth, documentMargin }, to] = [this, bufferOf(copy)];
    to.reset(withOwnObjects(from.store.slice(0, from.store.length)));
    from.store.read(0, from.store.count)[1].forEach((data, number) => {
      if (data && data.userState !== -1) to.store.dataOf(number).userState = data.userState;
    });
    [to.option, to.root.format, to.font, copy.#textWidth] = [
      from.option,
      from.root.format,
      this.defaultFont,
      this.textWidth,
    ];
    for (const kind of Object.values(MetaInformation)) copy.setMetaInformation(kind, this.metaInformation(kind));
    for (const [name, resource] of resourcesOf(from).byName) resourcesOf(to).byName.set(name, resource);
    return Object.assign(copy, { indentWidth, documentMargin });
  }

  /** What the document says about itself, such as its title. */
  metaInformation(kind: ValueOf<typeof MetaInformation>): string {
    if (kind === MetaInformation.FrontMatter) return bufferOf(this).frontMatter;
    return kind ? (this.#about[oneOf(MetaInformation, 0).convert(kind)] ?? '') : bufferOf(this).title;
  }

  setMetaInformation(kind: ValueOf<typeof MetaInformation>, value: string): void {
    if (kind === MetaInformation.FrontMatter) bufferOf(this).frontMatter = normalized(value);
    else if (kind) this.#about[oneOf(MetaInformation, 0).convert(kind)] = normalized(value);
    else bufferOf(this).title = normalized(value);
  }

  isEmpty(): boolean {
    return !this._buffer.store.length;
  }

  /** It counts the end of the last block. */
  characterCount(): number {
    return this._buffer.store.length + 1;
  }

  characterAt(position: number): string {
    return position >= 0 && position <= this._buffer.store.length ? this._buffer.store.characterAt(position) : '';
  }

  toPlainText(): string {
    return this._buffer.plainText;
  }

  /** Keeps fixed spaces and line breaks, and has U+2029 between blocks. */
  toRawText(): string {
    const { store } = bufferOf(this);
    return rawTextOf(store.slice(0, store.length));
  }

  /** Unlike a text edit's, it leaves the document modified. */
  setPlainText(text: string): void {
    this._buffer.reset(plainFragment(text));
  }

  toHtml(): string {
    return exportHtml(this._buffer.store.slice(0, this._buffer.store.length), this._buffer.title);
  }

  setHtml(html: string): void {
    const fragment = importHtml(normalized(html), this.defaultStyleSheet);
    const title = /<title>([^<]*)/i.exec(html);
    this._buffer.title = title ? importHtml(title[1]).lines.join(' ') : '';
    this._buffer.reset(fragment);
  }

  toMarkdown(features: number = MarkdownFeature.MarkdownDialectGitHub): string {
    const { store, frontMatter } = this._buffer;
    return markdownTools().write(store.slice(0, store.length), features, frontMatter);
  }

  setMarkdown(markdown: string, features: number = MarkdownFeature.MarkdownDialectGitHub): void {
    const [fragment, frontMatter] = markdownTools().read(normalized(markdown), features);
    this._buffer.title = '';
    this._buffer.reset(fragment, frontMatter);
  }

  /** Opens the browser's print dialog for this document alone, and resolves when that has closed. */
  print(): Promise<void> {
    return printDocument(this._buffer, { indentWidth: this.indentWidth });
  }

  clear(): void {
    this.setPlainText('');
    this.modified = false;
  }

  defaultTextOption(): QTextOption {
    return new QTextOption(this._buffer.option);
  }

  setDefaultTextOption(option: QTextOption): void {
    if (!(option instanceof QTextOption)) wrong('a QTextOption', option, 'setDefaultTextOption()');
    if (option.equals(this._buffer.option)) return;
    this._buffer.option = new QTextOption(option);
    this._buffer.restyled.emit(0, 0);
  }

  /** Has the views show a stretch anew. */
  markContentsDirty(position: number, length: number): void {
    const { store, restyled } = bufferOf(this);
    const [from, to] = [position, position + length].map((each) => Math.max(0, Math.min(each, store.length)));
    restyled.emit(from, to);
  }

  /** The paragraph that holds this character position. */
  findBlock(position: number): QTextBlock {
    return new QTextBlock(this, position);
  }

  findBlockByNumber(number: number): QTextBlock {
    return this.findBlock(number >= 0 && number < this.blockCount ? this._buffer.store.line(number).from : -1);
  }

  /** An image whose name this is then shows the resource: a QImage, a QPixmap or an address. */
  addResource(type: number, name: QUrl | string, resource: unknown): void {
    keepResource(this._buffer, type, name.toString(), resource);
  }

  /** Undefined where none has been added. As in Qt, the name alone tells resources apart. */
  resource(_type: number, name: QUrl | string): unknown {
    return copyOf(resourcesOf(this._buffer).byName.get(name.toString()));
  }

  /** Each block that is not hidden counts as one line, however it wraps. */
  lineCount(): number {
    const last = this.lastBlock();
    return last.firstLineNumber() + last.lineCount();
  }

  /** The paragraph of this number, not counting hidden ones. */
  findBlockByLineNumber(line: number): QTextBlock {
    for (const hidden of hiddenNumbers(bufferOf(this))) if (hidden <= line && line >= 0) line++;
    return this.findBlockByNumber(line);
  }

  /** The frame that holds the whole document. */
  rootFrame(): QTextFrame {
    return frameFor(this, this._buffer.root);
  }

  /** The innermost frame or table around a position. */
  frameAt(position: number): QTextFrame {
    const { store, root } = bufferOf(this);
    return frameFor(this, cellsAround(store, position).at(-1)?.frame.object ?? root);
  }

  /** Grows with each edit. */
  revision(): number {
    return this._buffer.store.revision;
  }

  begin(): QTextBlock {
    return this.firstBlock();
  }

  /** The invalid block that follows the last. */
  end(): QTextBlock {
    return this.findBlock(-1);
  }

  firstBlock(): QTextBlock {
    return this.findBlock(0);
  }

  lastBlock(): QTextBlock {
    return this.findBlock(this._buffer.store.length);
  }

  /** A cursor that selects the next match, or a null one. A regular expression decides itself about letter case. */
  find(needle: Needle, from: number | QTextCursor = 0, flags = 0): QTextCursor {
    if (typeof from !== 'number') from = flags & FindFlag.FindBackward ? from.selectionStart() : from.selectionEnd();
    const found = search(this._buffer.store, needle, Math.max(from, 0), flags);
    const cursor = new QTextCursor(found ? this : null);
    if (found) caretOf(cursor).select(...found);
    return cursor;
  }

  isUndoAvailable(): boolean {
    return this._buffer.undoSteps > 0;
  }

  isRedoAvailable(): boolean {
    return this._buffer.redoSteps > 0;
  }

  availableUndoSteps(): number {
    return bufferOf(this).undoSteps;
  }

  availableRedoSteps(): number {
    return bufferOf(this).redoSteps;
  }

  /** Puts `cursor`, if given, where the change was. */
  undo(cursor?: QTextCursor): void {
    this._buffer.step('undo', cursor && caretOf(cursor));
  }

  redo(cursor?: QTextCursor): void {
    this._buffer.step('redo', cursor && caretOf(cursor));
  }

  clearUndoRedoStacks(stacks: ValueOf<typeof Stacks> = Stacks.UndoAndRedoStacks): void {
    bufferOf(this).clearHistory(!!(stacks & Stacks.UndoStack), !!(stacks & Stacks.RedoStack));
  }
}
