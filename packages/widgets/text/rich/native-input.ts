// Input that comes without a key: from input methods, on-screen keyboards, dictation and spelling corrections.
import { containsNode } from '../../../util/dom.js';
import type { ViewHost } from '../view.js';
import { deleteBackwards, startParagraph } from './rich-edits.js';
import { difference, type ShownBlocks } from './shown-blocks.js';
import { textIn } from './text-geometry.js';
import { LINE_BREAK } from '../document/fragment.js';

/** Carries out an `input` event's wish on the document. `ends` is the text that the browser would have replaced. */
export function applyInput(
  host: ViewHost,
  { inputType: type, data, dataTransfer }: InputEvent,
  ends?: [number, number],
): void {
  if (!/^(insert|delete)/.test(type)) return;
  host.userEdit((cursor) => {
    const { caret } = host;
    const isCollapsed = caret.start === caret.end;
    // The browser's idea of what lies before a block knows nothing of lists, indents and cells.
    if (type === 'deleteContentBackward' && (!isCollapsed || !ends || cursor.atBlockStart()))
      return deleteBackwards(cursor);
    if (type === 'deleteContentForward' && (!isCollapsed || !ends || cursor.atBlockEnd())) return cursor.deleteChar();
    if (ends && !cursor.hasComplexSelection() && `${ends}` !== `${[caret.start, caret.end]}`) caret.select(...ends);
    if (type.startsWith('delete')) cursor.removeSelectedText();
    else if (type === 'insertParagraph') startParagraph(cursor);
    else if (type === 'insertLineBreak') cursor.insertText(LINE_BREAK);
    else if (!dataTransfer || type === 'insertReplacementText')
      cursor.insertText(data ?? dataTransfer?.getData('text') ?? '');
    else host.insertClip({ text: dataTransfer.getData('text'), html: dataTransfer.getData('text/html') });
  });
}

/** A change that the browser makes to the elements, and that cannot be refused. */
export class BrowserEdit {
  readonly #host: ViewHost;
  readonly #blocks: ShownBlocks;
  readonly #targets = new Set<Node>();
  readonly #observer = new MutationObserver((records) => this.#note(records));
  readonly #revision: number;
  readonly #position: number;

  constructor(field: HTMLElement, host: ViewHost, blocks: ShownBlocks) {
    this.#host = host;
    this.#blocks = blocks;
    this.#revision = host.buffer.store.revision;
    this.#position = host.caret.start;
    this.#observer.observe(field, { subtree: true, childList: true, characterData: true });
  }

  /**
   * Has what the browser touched built again. Where that was one block, it returns what has become of its text, since
   * an on-screen keyboard also rewrites words that were there before.
   */
  finish(): [from: number, to: number, text: string] | undefined {
    this.#note(this.#observer.takeRecords());
    this.#observer.disconnect();
    const { store } = this.#host.buffer;
    if (store.revision !== this.#revision) return void this.#blocks.forget();
    const { number, from, text } = store.lineAt(this.#position);
    const element = this.#blocks.elementOf(number);
    if (!element.isConnected || [...this.#targets].some((node) => node.isConnected && !containsNode(element, node)))
      return void this.#blocks.forget();
    this.#blocks.forget(number);
    const [start, end, inserted] = difference(text, textIn(element), this.#position - from);
    return [from + start, from + end, inserted];
  }

  #note(records: MutationRecord[]): void {
    for (const { target } of records) this.#targets.add(target);
  }
}
