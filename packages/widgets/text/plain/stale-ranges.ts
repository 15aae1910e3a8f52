/** More than this are joined, so that noting an edit takes constant time. */
const MOST_RANGES = 16;

/** A stretch of the document as it is now, and how much longer it is than what the view shows in its place. */
interface StaleRange {
  from: number;
  to: number;
  growth: number;
}

/** Where a view differs from its document. A log that is cut at the top and grows at the bottom has two such places. */
export class StaleRanges {
  #ranges: StaleRange[] = [];

  get isEmpty(): boolean {
    return !this.#ranges.length;
  }

  /** Notes that the text between two positions has given way to `length` characters. */
  add(from: number, to: number, length: number): void {
    const growth = length - (to - from);
    const joined = { from, to, growth };
    const [before, after]: StaleRange[][] = [[], []];
    for (const range of this.#ranges) {
      if (range.to < from) before.push(range);
      else if (range.from > to) after.push({ ...range, from: range.from + growth, to: range.to + growth });
      else {
        joined.from = Math.min(joined.from, range.from);
        joined.to = Math.max(joined.to, range.to);
        joined.growth += range.growth;
      }
    }
    joined.to += growth;
    this.#ranges = [...before, joined, ...after];
    if (this.#ranges.length > MOST_RANGES) this.#joinNearest();
  }

  /** Hands the ranges over and forgets them. `from` and `to` are the view's, `start` and `end` the document's. */
  take(): { from: number; to: number; start: number; end: number }[] {
    let shift = 0;
    return this.#ranges.splice(0).map(({ from: start, to: end, growth }) => {
      const from = start - shift;
      shift += growth;
      return { from, to: end - shift, start, end };
    });
  }

  #joinNearest(): void {
    const gaps = this.#ranges.slice(1).map((range, at) => range.from - this.#ranges[at].to);
    const at = gaps.indexOf(Math.min(...gaps));
    const [first, second] = this.#ranges.slice(at);
    this.#ranges.splice(at, 2, { from: first.from, to: second.to, growth: first.growth + second.growth });
  }
}
