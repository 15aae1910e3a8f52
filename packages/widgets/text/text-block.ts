import { blockEnd, blockStart, countNewlines } from './format.js';
import { bufferOf } from './text-buffer.js';
import type { QTextDocument } from './text-document.js';

/** A paragraph of a document. It is good until the next edit before it. */
export class QTextBlock {
  readonly #document: QTextDocument;
  readonly #start: number;

  constructor(document: QTextDocument, position: number) {
    this.#document = document;
    this.#start =
      position < 0 || position > bufferOf(document).text.length ? -1 : blockStart(bufferOf(document).text, position);
  }

  document(): QTextDocument {
    return this.#document;
  }

  isValid(): boolean {
    return this.#start >= 0;
  }

  position(): number {
    return Math.max(this.#start, 0);
  }

  /** With its end. */
  length(): number {
    return this.isValid() ? this.text().length + 1 : 0;
  }

  text(): string {
    const text = bufferOf(this.#document).text;
    return this.isValid() ? text.slice(this.#start, blockEnd(text, this.#start)) : '';
  }

  blockNumber(): number {
    return this.isValid() ? countNewlines(bufferOf(this.#document).text.slice(0, this.#start)) : -1;
  }

  next(): QTextBlock {
    return new QTextBlock(this.#document, this.#start + this.length());
  }

  previous(): QTextBlock {
    return new QTextBlock(this.#document, this.#start - 1);
  }
}
