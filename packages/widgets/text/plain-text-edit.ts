import type { PropertyValues } from 'lit';
import { int, type Members, oneOf, readOnly, signal } from '../../core/members.js';
import { declareClass } from '../../core/meta.js';
import { splitParent } from '../kernel/arguments.js';
import { setState } from '../kernel/state.js';
import type { Parent } from '../kernel/widget.js';
import { plainTextOf } from './format.js';
import { importHtml } from './html-import.js';
import { PlainView } from './plain-view.js';
import { TextControl } from './text-control.js';
import { normalized, type QTextDocument } from './text-document.js';

const LineWrapMode = { NoWrap: 0, WidgetWidth: 1 } as const;

const members = {
  lineWrapMode: oneOf(LineWrapMode, LineWrapMode.WidgetWidth),
  blockCount: readOnly<number>(),
  /** Above 0, the oldest lines are dropped to keep to this number. Setting it turns undoing off. */
  maximumBlockCount: int(),
  blockCountChanged: signal<[count: number]>(),
  modificationChanged: signal<[modified: boolean]>(),
};

export interface QPlainTextEdit extends Members<typeof members> {}

/** An editor for plain text of many lines. */
export class QPlainTextEdit extends TextControl {
  static readonly LineWrapMode = LineWrapMode;

  static {
    declareClass(this, 'QPlainTextEdit', members);
  }

  constructor(parent?: Parent);
  constructor(text: string, parent?: Parent);
  constructor(...args: unknown[]) {
    const [parent, others] = splitParent(args);
    super(parent, (control) => new PlainView(control));
    if (others.length) this.plainText = others[0] as string;
  }

  get blockCount(): number {
    return this._document.blockCount;
  }

  get maximumBlockCount(): number {
    return this._document.maximumBlockCount;
  }

  set maximumBlockCount(count: number) {
    this._document.maximumBlockCount = count;
    this.undoRedoEnabled = false;
  }

  document(): QTextDocument {
    return this._document;
  }

  /** Adds a line at the end. */
  appendPlainText(text: string): void {
    this._append({ text: normalized(text) });
  }

  /** Adds the text of some HTML, without its formats. */
  appendHtml(html: string): void {
    this._append({ text: plainTextOf(importHtml(normalized(html))) });
  }

  centerCursor(): void {
    this._reveal(this.textCursor().position(), true);
  }

  override update(changes?: PropertyValues): void {
    if (changes) setState(this, 'no-wrap', !this.lineWrapMode);
    super.update(changes);
  }

  /** @internal */
  override _documentLinks(): Record<string, unknown> {
    const { blockCountChanged, modificationChanged } = this;
    return { ...super._documentLinks(), blockCountChanged, modificationChanged };
  }
}
