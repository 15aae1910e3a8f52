import { post } from '../../../core/event-loop.js';
import { declareBuiltIn } from '../../../core/meta.js';
import { QObject } from '../../../core/object.js';
import { onDestroyed } from '../../../core/object-data.js';
import type { Connection } from '../../../core/signal.js';
import { QColor } from '../../../paint/color.js';
import { QFont } from '../../../paint/font.js';
import { report, wrong } from '../../../util/errors.js';
import type { BlockData } from '../document/block-tree.js';
import { type Format, PLAIN } from '../document/format.js';
import { QTextBlock, type QTextBlockUserData } from '../document/text-block.js';
import { bufferOf } from '../document/text-buffer.js';
import { QTextDocument } from '../document/text-document.js';
import { QTextCharFormat } from '../formats/char-format.js';
import { filled, formatOf, QTextFormat } from '../formats/text-format.js';
import { HighlightList } from './highlight-list.js';
import { Schedule } from './schedule.js';

/** How many formats that were made from a colour are kept, for blocks to share. */
const MOST_COLORS = 256;

interface CurrentBlock {
  readonly number: number;
  readonly text: string;
  readonly data: BlockData;
  readonly previousState: number;
  readonly formats: HighlightList;
}

/** Colours a document block by block, without changing it. A subclass overrides `highlightBlock()`. */
export abstract class QSyntaxHighlighter extends QObject {
  static {
    declareBuiltIn(this as never, 'QSyntaxHighlighter', {});
  }

  #attached: { document: QTextDocument; schedule: Schedule; connections: Connection[] } | undefined;
  #current: CurrentBlock | undefined;
  #hasReported = false;
  readonly #colors = new Map<string | number, Format>();

  /** It highlights `parent`, if that is a document or a text edit. */
  constructor(parent: QObject | null = null) {
    super(parent);
    if (!(this.highlightBlock as unknown))
      throw new TypeError('QSyntaxHighlighter is abstract: extend it with a highlightBlock(text) method');
    onDestroyed(this, () => this.setDocument(null));
    const { document } = (parent ?? {}) as { document?: unknown };
    const found: unknown = typeof document === 'function' ? document.call(parent) : (document ?? parent);
    if (found instanceof QTextDocument) this.setDocument(found);
  }

  /** Called for each block that needs it. It calls `setFormat()`, and `setCurrentBlockState()` for what spans blocks. */
  abstract highlightBlock(text: string): void;

  document(): QTextDocument | null {
    return this.#attached?.document ?? null;
  }

  /** Takes its formats off the old document. The new one is highlighted once the current event is over. */
  setDocument(document: QTextDocument | null): void {
    if (document !== null && !(document instanceof QTextDocument))
      wrong('a QTextDocument or null', document, 'setDocument()');
    const old = this.#detach();
    if (old) clearHighlights(old);
    if (!document) return;
    const schedule = new Schedule(document, (number, text, data, previousState) =>
      this.#highlight({ number, text, data, previousState, formats: new HighlightList() }),
    );
    const connections = [
      document.destroyed.connect(() => this.#detach()),
      bufferOf(document).printing.connect(() => this.finishHighlighting()),
    ];
    this.#attached = { document, schedule, connections };
    if (schedule.awaitsFirstPass) post(() => this.#attached?.schedule.awaitsFirstPass && this.rehighlight(), this);
  }

  rehighlight(): void {
    if (!this.#attached) return;
    this.#attached.schedule.awaitsFirstPass = false;
    this.#start(0, this.#attached.document.blockCount - 1);
  }

  /** Goes on to the following blocks for as long as their states change. */
  rehighlightBlock(block: QTextBlock): void {
    if (!(block instanceof QTextBlock)) wrong('a QTextBlock', block, 'rehighlightBlock()');
    if (block.isValid() && block.document() === this.document()) this.#start(block.blockNumber(), block.blockNumber());
  }

  /** Whether blocks still wait for their turn. Not in Qt, which highlights everything at once. */
  isHighlighting(): boolean {
    return !!this.#attached?.schedule.isBusy;
  }

  /** Highlights all the blocks that wait, however long that takes. Not in Qt. */
  finishHighlighting(): void {
    if (this.#attached?.schedule.awaitsFirstPass) this.rehighlight();
    this.#attached?.schedule.finish();
  }

  /** Replaces what earlier calls gave these characters of the current block. */
  setFormat(start: number, count: number, format: QTextCharFormat | QColor | string | number | QFont): void {
    const current = this.#current;
    if (!Number.isInteger(start) || !Number.isInteger(count))
      wrong('a whole number', Number.isInteger(start) ? count : start, 'setFormat()');
    const properties = format instanceof QTextFormat ? formatOf(format) : this.#formatFor(format);
    const end = Math.min(start + count, current?.text.length ?? 0);
    if (start >= 0 && start < end) current!.formats.set(start, end, properties);
  }

  /** What `setFormat()` has given a character of the current block. */
  format(position: number): QTextCharFormat {
    return filled(new QTextCharFormat(), this.#current?.formats.formatAt(position) ?? PLAIN);
  }

  /** -1 for the first block, and where none was set. */
  previousBlockState(): number {
    return this.#current?.previousState ?? -1;
  }

  /** Until it is set, this is the state from the last time. */
  currentBlockState(): number {
    return this.#current?.data.userState ?? -1;
  }

  /** A state that differs from the last time has the next block highlighted too. */
  setCurrentBlockState(state: number): void {
    if (!Number.isInteger(state)) wrong('a whole number', state, 'setCurrentBlockState()');
    if (this.#current) this.#current.data.userState = state;
  }

  currentBlockUserData<T = QTextBlockUserData>(): T | null {
    return (this.#current?.data.userData ?? null) as T | null;
  }

  setCurrentBlockUserData(data: unknown): void {
    if (this.#current) this.#current.data.userData = data;
  }

  /** Invalid outside `highlightBlock()`. */
  currentBlock(): QTextBlock {
    return this.document()?.findBlockByNumber(this.#current?.number ?? -1) ?? new QTextBlock();
  }

  #start(first: number, last: number): void {
    const { document, schedule } = this.#attached!;
    // A slot that rehighlights on each change would never end, if every pass were announced.
    if (schedule.start(first, last)) document.contentsChanged.emit();
  }

  #detach(): QTextDocument | undefined {
    const attached = this.#attached;
    this.#attached = undefined;
    attached?.schedule.end();
    attached?.connections.forEach((connection) => connection.disconnect());
    return attached?.document;
  }

  #highlight(current: CurrentBlock): void {
    this.#current = current;
    try {
      this.highlightBlock(current.text);
    } catch (error) {
      if (!this.#hasReported) report(error);
      this.#hasReported = true;
    }
    this.#current = undefined;
    if (this.#attached) current.data.highlights = current.formats.result();
  }

  #formatFor(look: QColor | string | number | QFont): Format {
    const key = look instanceof QColor ? look.name(QColor.NameFormat.HexArgb) : look;
    const known = this.#colors.get(key as string);
    if (known) return known;
    const format = new QTextCharFormat();
    if (key instanceof QFont) format.setFont(key);
    else if (typeof key !== 'string' && typeof key !== 'number')
      wrong('a QTextCharFormat, a colour or a QFont', look, 'setFormat()');
    else {
      format.setForeground(typeof look === 'string' ? look : new QColor(look as QColor));
      if (this.#colors.size < MOST_COLORS) this.#colors.set(key, formatOf(format));
    }
    return formatOf(format);
  }
}

function clearHighlights(document: QTextDocument): void {
  const { store, restyled } = bufferOf(document);
  for (const data of store.read(0, store.count)[1]) if (data) data.highlights = undefined;
  restyled.emit(0, store.length);
}
