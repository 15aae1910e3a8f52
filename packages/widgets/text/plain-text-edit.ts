import type { PropertyValues } from 'lit';
import { type Parent, setCustomState } from '../../authoring/api.js';
import { int, type Members, oneOf, readOnly, signal } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { splitParent } from '../../util/arguments.js';
import { normalized, plainFragment, plainTextOf } from './document/fragment.js';
import { importHtml } from './html/import.js';
import { PlainView } from './plain-view.js';
import { TextControl } from './text-control.js';
import type { QTextDocument } from './document/text-document.js';
import { editorOf, type TextKind } from './text-editor.js';

const LineWrapMode = { NoWrap: 0, WidgetWidth: 1 } as const;

const members = {
  lineWrapMode: oneOf(LineWrapMode, LineWrapMode.WidgetWidth),
  blockCount: readOnly<number>(),
  /** Above 0, the oldest lines are dropped to keep to this number. Setting it turns undoing off. */
  maximumBlockCount: int(),
  blockCountChanged: signal<[count: number]>(),
  modificationChanged: signal<[modified: boolean]>(),
};

const PLAIN_TEXT: TextKind = {
  makeView: (host) => new PlainView(host),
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

  static {
    declareBuiltIn(this, 'QPlainTextEdit', members);
  }

  constructor(parent?: Parent);
  constructor(text: string, parent?: Parent);
  constructor(...args: unknown[]) {
    const [parent, others] = splitParent(args);
    super(parent, PLAIN_TEXT);
    if (others.length) this.plainText = others[0] as string;
  }

  get blockCount(): number {
    return editorOf(this).document.blockCount;
  }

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

  /** Adds the text of some HTML, without its formats. */
  appendHtml(html: string): void {
    editorOf(this).appendBlock(plainFragment(plainTextOf(importHtml(normalized(html)))));
  }

  centerCursor(): void {
    editorOf(this).reveal(this.textCursor().position(), true);
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    if (changes) setCustomState(this, 'no-wrap', !this.lineWrapMode);
    super.update(changes);
  }
}
