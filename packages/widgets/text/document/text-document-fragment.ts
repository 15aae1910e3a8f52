import { wrong } from '../../../util/errors.js';
import { exportHtml } from '../html/export.js';
import { importHtml } from '../html/import.js';
import { MarkdownFeature, markdownTools } from '../markdown/features.js';
import { caretOf } from './caret.js';
import {
  type Fragment,
  lengthOf,
  normalized,
  NOTHING,
  plainFragment,
  plainTextOf,
  rawTextOf,
  withOwnObjects,
} from './fragment.js';
import { selectedFragment } from './selection.js';
import { bufferOf } from './text-buffer.js';
import type { QTextCursor } from './text-cursor.js';
import type { QTextDocument } from './text-document.js';

const contents = new WeakMap<QTextDocumentFragment, Fragment>();

export function fragmentOf(fragment: QTextDocumentFragment, where?: string): Fragment {
  return contents.get(fragment) ?? wrong('a QTextDocumentFragment', fragment, where);
}

export function documentFragment(content: Fragment): QTextDocumentFragment {
  const fragment = new QTextDocumentFragment();
  contents.set(fragment, content);
  return fragment;
}

function contentOf(source: QTextDocument | QTextCursor | QTextDocumentFragment): Fragment {
  if (source instanceof QTextDocumentFragment) return fragmentOf(source);
  if (typeof source === 'object' && 'selection' in source) {
    if (!source.hasSelection()) return NOTHING;
    const { buffer, start, end } = caretOf(source);
    return selectedFragment(buffer.store, start, end);
  }
  const { store } = bufferOf(source) ?? wrong('a document, a cursor or a fragment', source, 'QTextDocumentFragment');
  return selectedFragment(store, 0, store.length);
}

/** A piece of formatted text, apart from any document. It never changes. */
export class QTextDocumentFragment {
  /** What is inserted from it takes the cursor's format. */
  static fromPlainText(text: string): QTextDocumentFragment {
    return documentFragment(plainFragment(text));
  }

  static fromHtml(html: string): QTextDocumentFragment {
    return documentFragment(importHtml(normalized(html)));
  }

  static fromMarkdown(
    markdown: string,
    features: number = MarkdownFeature.MarkdownDialectGitHub,
  ): QTextDocumentFragment {
    return documentFragment(markdownTools().read(normalized(markdown), features)[0]);
  }

  /** A copy of a whole document, or of what a cursor has selected. */
  constructor(source: QTextDocument | QTextCursor | QTextDocumentFragment | null = null) {
    contents.set(this, source === null ? NOTHING : withOwnObjects(contentOf(source)));
  }

  isEmpty(): boolean {
    return !lengthOf(fragmentOf(this));
  }

  toPlainText(): string {
    return plainTextOf(fragmentOf(this));
  }

  /** Keeps fixed spaces and line breaks, and has U+2029 between blocks. */
  toRawText(): string {
    return rawTextOf(fragmentOf(this));
  }

  toMarkdown(features: number = MarkdownFeature.MarkdownDialectGitHub): string {
    return markdownTools().write(fragmentOf(this), features);
  }

  toHtml(): string {
    return this.isEmpty() ? '' : exportHtml(fragmentOf(this));
  }
}
