// Which blocks a highlighter sees, and when. A block is right once it has been highlighted after its predecessor's
// state last changed. So blocks may go ahead of their turn, as long as they are seen again when it comes.
import type { Connection } from '../../../core/signal.js';
import type { BlockData, Line } from '../document/block-tree.js';
import { bufferOf, type TextBuffer } from '../document/text-buffer.js';
import type { QTextDocument } from '../document/text-document.js';
import { BlockRanges } from './block-ranges.js';
import { sameHighlights } from './highlight-list.js';

/** The milliseconds that an edit, or one later slice, spends on highlighting. */
const BUDGET = 2;
/** So many blocks follow an edit at once, whatever they take. A short text then never depends on the clock. */
const ALWAYS_AT_ONCE = 32;
/** Qt highlights everything between the edits of one step. Past this many blocks, only the edited ones are. */
const MOST_BETWEEN_EDITS = 100;

/** Gives a block its highlights and its state. */
export type Highlighting = (number: number, text: string, data: BlockData, previousState: number) => void;

export class Schedule {
  readonly #document: QTextDocument;
  readonly #buffer: TextBuffer;
  readonly #highlight: Highlighting;
  readonly #connections: Connection[];
  /** What is left for later slices. */
  readonly #waiting = new BlockRanges();
  /** What has been edited since `contentsChange` was last emitted. */
  readonly #edited = new BlockRanges();
  #count: number;
  /** What was in sight when that last went ahead of its turn. */
  #inSight = '';
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isRunning = false;
  #hasEnded = false;
  /** While this is set, edits are left to the first pass over the whole text. */
  awaitsFirstPass: boolean;

  constructor(document: QTextDocument, highlight: Highlighting) {
    this.#document = document;
    this.#buffer = bufferOf(document);
    this.#highlight = highlight;
    this.#count = document.blockCount;
    this.awaitsFirstPass = !document.isEmpty();
    this.#connections = [
      this.#buffer.edited.connect((from, _to, { lines }) => this.#follow(from, lines.length - 1)),
      document.contentsChange.connect((from, removed, added) =>
        this.#changed(from, from + added + Number(removed > 0)),
      ),
    ];
  }

  get isBusy(): boolean {
    return this.awaitsFirstPass || !!this.#waiting.first;
  }

  end(): void {
    this.#hasEnded = true;
    this.#waiting.takeAll();
    clearTimeout(this.#timer);
    for (const connection of this.#connections) connection.disconnect();
  }

  /** Starts on a range, and goes on past it until a state stays the same. Returns whether any look changed. */
  start(first: number, last: number): boolean {
    let hasChanged = false;
    if (this.#isRunning) this.#waiting.add(first, last);
    else {
      if (!first && last >= this.#count - 1) this.#waiting.takeAll();
      hasChanged = this.#run(first, last, performance.now() + BUDGET, ALWAYS_AT_ONCE);
    }
    this.#inSight = '';
    this.#planSlice();
    return hasChanged;
  }

  finish(): void {
    if (!this.#isRunning) this.#work(Infinity);
  }

  #follow(from: number, added: number): void {
    const { store } = this.#buffer;
    const { number } = store.lineAt(from);
    const removed = this.#count + added - store.count;
    this.#count = store.count;
    this.#waiting.follow(number, removed, added);
    this.#edited.follow(number, removed, added);
    this.#edited.add(number, number + added);
  }

  #changed(from: number, to: number): void {
    const edited = this.#edited.takeAll();
    if (this.#isRunning || this.awaitsFirstPass) return;
    const { store } = this.#buffer;
    const [first, last] = [from, to].map((position) => store.lineAt(Math.min(position, store.length)).number);
    const isSparse = edited.length > 1 && (last - first > MOST_BETWEEN_EDITS || this.#document.maximumBlockCount > 0);
    if (!isSparse) return void this.start(first, last);
    const deadline = performance.now() + BUDGET;
    for (const range of edited) this.#run(...range, deadline, 1);
    this.#inSight = '';
    this.#planSlice();
  }

  #planSlice(): void {
    if (!this.#waiting.first || this.#timer !== undefined || this.#hasEnded) return;
    // Before the next frame, and after the view has followed the edit.
    queueMicrotask(() => this.#serveSight());
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.#work(performance.now() + BUDGET);
      this.#planSlice();
    });
  }

  #serveSight(): void {
    const sight = this.#buffer.layout?.visibleBlocks?.();
    const range = sight && String(sight) !== this.#inSight && this.#waiting.within(...sight);
    if (!range) return;
    this.#inSight = String(sight);
    this.#run(...range, -Infinity, sight[1] - range[0] + 1);
  }

  #work(deadline: number): void {
    for (let range; (range = this.#waiting.takeFirst());) {
      this.#run(...range, deadline, 1, true);
      if (performance.now() >= deadline) break;
    }
  }

  /** Does `least` blocks before it looks at the clock. `inTurn` says that no earlier block waits. */
  #run(first: number, last: number, deadline: number, least: number, inTurn = false): boolean {
    const { store, restyled } = this.#buffer;
    let [changedFirst, changedLast] = [-1, -1];
    let state = first > 0 && first < store.count ? (store.line(first - 1).data?.userState ?? -1) : -1;
    this.#isRunning = true;
    for (let number = first; number <= last && number < store.count && !this.#hasEnded; number++) {
      if (number - first >= least && performance.now() >= deadline) {
        this.#waiting.add(number, last);
        break;
      }
      if (inTurn && this.#waiting.first?.[0] === number) last = Math.max(last, this.#waiting.takeFirst()![1]);
      const { text, data = store.dataOf(number) } = store.line(number);
      const { userState, highlights } = data;
      this.#highlight(number, text, data, state);
      state = data.userState;
      if (state !== userState) last = Math.max(last, number + 1);
      if (sameHighlights(highlights, data.highlights)) data.highlights = highlights;
      else [changedFirst, changedLast] = [changedFirst < 0 ? number : changedFirst, number];
    }
    this.#isRunning = false;
    const lineOf = (number: number): Line => store.line(Math.min(number, store.count - 1));
    if (changedFirst >= 0) restyled.emit(lineOf(changedFirst).from, lineOf(changedLast).to);
    return changedFirst >= 0;
  }
}
