// The content of a document, and the one way to change it. It knows nothing of undoing or signals.
import { BlockData, BlockTree } from './block-tree.js';
import { type Format, PLAIN } from './format.js';
import {
  type BlockStart,
  formatIn,
  type Fragment,
  Mark,
  PLAIN_START,
  type Runs,
  sliceRuns,
  tidyRuns,
} from './fragment.js';

/** A text slice keeps all of the text that it came from alive. From this length on, that is worth a copy. */
const LONG_LINE = 10_000;

const isPlain = ({ mark, format, charFormat }: BlockStart): boolean =>
  mark === Mark.Paragraph && !format.size && !charFormat.size;

export class TextStore extends BlockTree {
  /** Whether it has held formats since it was last filled. */
  isRich = false;
  /** Grows with each edit. */
  revision = 0;
  /** Grows when lists, frames or tables may have changed. */
  structure = 0;

  startOf(number: number): BlockStart {
    return this.line(number).data?.start ?? PLAIN_START;
  }

  /** The character after a position: a mark at the end of a block. */
  characterAt(position: number): string {
    const { from, to, text, number } = this.lineAt(position);
    return position < to
      ? text[position - from]
      : number + 1 < this.count
        ? this.startOf(number + 1).mark
        : Mark.Paragraph;
  }

  /** The format of the character after a position. At -1 it is that of the first block. */
  formatAt(position: number): Format {
    if (position < 0) return this.startOf(0).charFormat;
    const { from, to, data, number } = this.lineAt(position);
    if (position < to) return formatIn(data?.runs, position - from);
    return number + 1 < this.count ? this.startOf(number + 1).charFormat : PLAIN;
  }

  slice(from: number, to: number): Fragment {
    const [first, last] = [this.lineAt(from), this.lineAt(to)];
    const [texts, datas] = this.read(first.number, last.number + 1);
    const rangeIn = (at: number): [number, number] => [
      at ? 0 : from - first.from,
      at < texts.length - 1 ? texts[at].length : to - last.from,
    ];
    const lines = texts.map((text, at) => {
      const part = text.slice(...rangeIn(at));
      return text.length > LONG_LINE && part.length < text.length ? structuredClone(part) : part;
    });
    if (!this.isRich) return { lines };
    const runs = texts.map((_, at) => datas[at]?.runs && tidyRuns(sliceRuns(datas[at].runs, ...rangeIn(at))));
    return { lines, runs, starts: texts.map((_, at) => datas[at]?.start) };
  }

  /** Replaces everything. No block stays. */
  fill(fragment: Fragment): void {
    this.isRich = !!(fragment.runs || fragment.starts);
    this.revision++;
    this.structure++;
    const datas = this.isRich
      ? fragment.lines.map((_, at) => dressed(undefined, fragment.starts?.[at], fragment.runs?.[at]))
      : [];
    this.splice(0, this.count, fragment.lines, datas);
  }

  /**
   * The block at `from` stays, with its user data, and keeps its start unless `setsStart`. It takes the state of a
   * block that joins it. With `isInFront` it is the last block that stays.
   */
  replace(from: number, to: number, { lines, runs, starts }: Fragment, setsStart = false, isInFront = false): void {
    const [first, last] = [this.lineAt(from), this.lineAt(to)];
    const [head, tail] = [first.text.slice(0, from - first.from), last.text.slice(to - last.from)];
    const end = lines.length - 1;
    const texts = lines.slice();
    texts[0] = head + texts[0];
    texts[end] += tail;
    const datas: (BlockData | undefined)[] = [];
    if (isInFront) datas[end] = last.data;
    else datas[0] = first.data;
    const userState = last.data?.userState ?? -1;
    if (!isInFront && userState !== (first.data?.userState ?? -1)) (datas[0] ??= new BlockData()).userState = userState;
    this.isRich ||= !!(runs || starts);
    if (this.isRich) {
      const before = sliceRuns(first.data?.runs, 0, head.length);
      const after = sliceRuns(last.data?.runs, to - last.from, last.text.length);
      const firstStart = setsStart ? starts?.[0] : first.data?.start;
      lines.forEach((line, at) => {
        const all = [...(at ? [] : before), ...sliceRuns(runs?.[at], 0, line.length), ...(at === end ? after : [])];
        datas[at] = dressed(datas[at], at ? starts?.[at] : firstStart, tidyRuns(all));
      });
    }
    this.revision++;
    for (const data of datas) if (data) data.revision = this.revision;
    this.splice(first.number, last.number + 1, texts, datas);
  }

  /** Gives the text at `from` the formats of a fragment that has the same text. */
  restyle(from: number, { lines, runs, starts }: Fragment, setsStart = false): void {
    const first = this.lineAt(from);
    this.isRich = true;
    this.revision++;
    lines.forEach((line, at) => {
      const data = this.dataOf(first.number + at);
      const offset = at ? 0 : from - first.from;
      const rest = sliceRuns(data.runs, offset + line.length, this.line(first.number + at).text.length);
      data.runs = tidyRuns([...sliceRuns(data.runs, 0, offset), ...sliceRuns(runs?.[at], 0, line.length), ...rest]);
      if (at || setsStart) data.start = starts?.[at] ?? PLAIN_START;
    });
  }
}

function dressed(data: BlockData | undefined, start: BlockStart = PLAIN_START, runs: Runs): BlockData | undefined {
  return data || runs || !isPlain(start) ? Object.assign(data ?? new BlockData(), { start, runs }) : undefined;
}
