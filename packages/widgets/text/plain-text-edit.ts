import type { Extension } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { type CSSResultGroup, type PropertyValues, unsafeCSS } from 'lit';
import { type Parent, setCustomState } from '../../authoring/api.js';
import { type QPoint, QPointF, type QRect, QRectF } from '../../core/geometry.js';
import { bool, int, type Members, oneOf, property, readOnly, signal } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { QKeyEvent } from '../../dispatch/events/key-event.js';
import { splitParent } from '../../util/arguments.js';
import { wrong } from '../../util/errors.js';
import { QTextBlock } from './document/text-block.js';
import { Property } from './formats/properties.js';
import { normalized, OBJECT, plainFragment, plainTextOf } from './document/fragment.js';
import { importHtml } from './html/import.js';
import { PlainView } from './plain/plain-view.js';
import type { PlainHost } from './plain/settings.js';
import styles from './plain-text-edit.scss?inline';
import { TextControl } from './text-control.js';
import type { QTextDocument } from './document/text-document.js';
import { editorOf, type TextKind } from './text-editor.js';

const LineWrapMode = { NoWrap: 0, WidgetWidth: 1 } as const;

const NO_EXTENSIONS: Extension = Object.freeze([]);

function toExtension(value: Extension | null): Extension {
  const isOne = (each: unknown): boolean =>
    Array.isArray(each) ? each.every(isOne) : typeof each === 'object' && !!each && 'extension' in each;
  if (value === null || value === undefined) return NO_EXTENSIONS;
  return isOne(value)
    ? value
    : wrong('a CodeMirror extension such as json(), or an array of them', value, 'extensions');
}

const members = {
  lineWrapMode: oneOf(LineWrapMode, LineWrapMode.WidgetWidth),
  blockCount: readOnly<number>(),
  /** Above 0, the oldest lines are dropped to keep to this number. Setting it turns undoing off. */
  maximumBlockCount: int(),
  /** Whether the cursor is scrolled to the middle when it leaves the viewport. The text then scrolls past its end. */
  centerOnScroll: bool(),
  /** Whether the room below the text has the window's colour. */
  backgroundVisible: bool(),
  /** Whether each block has its number beside it. Qt has no such property. */
  lineNumbers: bool(),
  /** CodeMirror extensions, such as a language and its colours. Qt has no such property. */
  extensions: property<Extension>(NO_EXTENSIONS, toExtension),
  /** The text in `rect` looks different, or has scrolled down by `dy` pixels. Widgets beside the text repaint on it. */
  updateRequest: signal<[rect: QRect, dy: number]>(),
  blockCountChanged: signal<[count: number]>(),
  modificationChanged: signal<[modified: boolean]>(),
};

const PLAIN_TEXT: TextKind = {
  makeView: (host) => new PlainView(host as PlainHost),
  breakLine: (cursor) => cursor.insertBlock(),
  clipOf: (fragment) => ({ text: plainTextOf(fragment) }),
  connect: (edit: QPlainTextEdit, document) => [
    document.blockCountChanged.connect(edit, edit.blockCountChanged),
    document.modificationChanged.connect(edit, edit.modificationChanged),
  ],
};

export interface QPlainTextEdit extends Members<typeof members> {}

/** An editor for plain text of many lines. */
export class QPlainTextEdit extends TextControl {
  static readonly LineWrapMode = LineWrapMode;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QPlainTextEdit', members);
  }

  readonly #view = editorOf(this).view as PlainView;

  constructor(parent?: Parent);
  constructor(text: string, parent?: Parent);
  constructor(...args: unknown[]) {
    const [parent, others] = splitParent(args);
    super(parent, PLAIN_TEXT);
    this.#view.repainted.connect(this, (dy) => this.updateRequest.emit(this.viewport().rect, dy));
    if (others.length) this.plainText = others[0] as string;
    this.addController(this.#view);
  }

  get blockCount(): number {
    return editorOf(this).document.blockCount;
  }

  /** The most paragraphs that it keeps, dropping the first. 0 is no limit. */
  get maximumBlockCount(): number {
    return editorOf(this).document.maximumBlockCount;
  }

  set maximumBlockCount(count: number) {
    editorOf(this).document.maximumBlockCount = count;
    this.undoRedoEnabled = false;
  }

  document(): QTextDocument {
    return editorOf(this).document;
  }

  /** Adds a line at the end. */
  appendPlainText(text: string): void {
    editorOf(this).appendBlock(plainFragment(text));
  }

  /** Adds the text of some HTML with its character formats. Lists and tables become plain lines, and images are left out. */
  appendHtml(html: string): void {
    const { lines, runs } = importHtml(normalized(html));
    const textRuns = runs?.map((each) => each?.filter(([, format]) => !format.has(Property.ImageName)));
    editorOf(this).appendBlock({ lines: lines.map((line) => line.replaceAll(OBJECT, '')), runs: textRuns });
  }

  /** The address of the link at a point of the viewport, or ''. */
  anchorAt(point: QPoint): string {
    const cursor = this.cursorForPosition(point);
    const box = this.cursorRect(cursor);
    const position = cursor.position() - Number(point.x() < box.x() !== this.isRightToLeft());
    const isOnText = point.y() >= box.top() && point.y() <= box.bottom() && position >= cursor.block().position();
    return (isOnText && (editorOf(this).buffer.store.formatAt(position).get(Property.AnchorHref) as string)) || '';
  }

  /** The block at the top of the viewport. */
  firstVisibleBlock(): QTextBlock {
    const position = this.#view.geometry()?.blockAt(0.5) ?? 0;
    return this.document().findBlock(Math.min(position, editorOf(this).buffer.store.length));
  }

  /** Where the first visible block begins, in the viewport. */
  contentOffset(): QPointF {
    const geometry = this.#view.geometry();
    return new QPointF(-this.#view.element.scrollLeft || 0, geometry?.blockBox(geometry.blockAt(0.5)).top ?? 0);
  }

  /** Counted from the first visible block. Translate it by `contentOffset()` for the viewport's coordinates. */
  blockBoundingGeometry(block: QTextBlock): QRectF {
    if (!(block instanceof QTextBlock)) wrong('a QTextBlock', block, 'blockBoundingGeometry()');
    const geometry = this.#view.geometry();
    if (!geometry || !block.isValid() || block.document() !== this.document()) return new QRectF();
    const { top, height } = geometry.blockBox(block.position());
    const origin = geometry.blockBox(geometry.blockAt(0.5)).top;
    return new QRectF(
      0,
      top - origin,
      block.isVisible() ? this.#view.element.scrollWidth : 0,
      block.isVisible() ? height : 0,
    );
  }

  /** The block's size. It is empty for a hidden block. */
  blockBoundingRect(block: QTextBlock): QRectF {
    const box = this.blockBoundingGeometry(block);
    return new QRectF(0, 0, box.width(), box.height());
  }

  /** CodeMirror's view, for the commands of extensions. It is null outside a page, and a new one after that. */
  editorView(): EditorView | null {
    this.#view.flush();
    return this.#view.editorView ?? null;
  }

  override keyPressEvent(event: QKeyEvent): void {
    const native = this.extensions !== NO_EXTENSIONS && event.nativeEvent();
    if (native && this.#view.runKeymaps(native)) event.accept();
    else super.keyPressEvent(event);
  }

  centerCursor(): void {
    editorOf(this).reveal(this.textCursor().position(), true);
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    if (changes) {
      setCustomState(this, 'no-wrap', !this.lineWrapMode);
      setCustomState(this, 'centers', this.centerOnScroll);
      setCustomState(this, 'background-visible', this.backgroundVisible);
    }
    super.update(changes);
  }
}
