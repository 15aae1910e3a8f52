// A pattern with the RegExps that its kinds of search need, each made when it is first used.
import { flagsOf, type Mode, translatePattern, type Translation } from './translate-pattern.js';

export type Span = [start: number, end: number];

/** A group that took no part is undefined. */
export interface Found {
  start: number;
  texts: (string | undefined)[];
  isPartial: boolean;
  /** Places cost time, so they are found only when asked for. */
  startOf(group: number): number;
}

export class CompiledPattern {
  readonly names: string[];
  readonly #translate: (mode: Mode) => Translation;
  readonly #exact: Translation;
  readonly #searches = new Map<string, RegExp>();
  #partial: Translation | undefined;
  #plain: RegExp | undefined;

  /** With `nativeFlags`, the pattern is a RegExp's source and keeps its meaning. Throws where it is invalid. */
  constructor(pattern: string, options: number, nativeFlags?: string) {
    this.#translate = (mode) => translatePattern(pattern, options, mode, nativeFlags !== undefined);
    if (nativeFlags === undefined) this.#exact = this.#translate('exact');
    else {
      const flags = flagsOf(options) + nativeFlags;
      const openings = pattern.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|(\((?!\?))|\(\?<(?![=!])([^>]+)>/gs);
      const names = ['', ...[...openings].flatMap(([, plain, name]) => (plain ? '' : (name ?? [])))];
      const lookBehind = /\(\?<[=!]/.test(pattern) ? 255 : 0;
      this.#exact = { source: pattern, flags, names, groups: [...names.keys()], lookBehind };
      this.#plain = new RegExp(pattern, flags);
    }
    this.names = this.#exact.names;
    this.#search(this.#exact, 'g');
  }

  toRegExp(): RegExp {
    if (this.#plain) return this.#plain;
    const { source, flags } = this.#translate('plain');
    return (this.#plain = new RegExp(source, flags));
  }

  find(subject: string, offset: number, isAnchored: boolean): Found | undefined {
    return this.#find(this.#exact, subject, offset, isAnchored ? 'y' : 'g');
  }

  /** The match at `offset` that is not empty. */
  findLonger(subject: string, offset: number): Found | undefined {
    if (!/\||[*+?}]\?/.test(this.#exact.source)) return undefined;
    // With the text before it cut short, a lookbehind of a fixed length tells whether the match has moved on.
    const from = Math.max(offset - 2 * Math.max(this.#exact.lookBehind, 1), 0);
    const before = subject.slice(from, offset);
    const moved = `(?<!(?<![^])[^]{${(/[uv]/.test(this.#exact.flags) ? [...before] : before).length}})`;
    const found = this.#find(this.#exact, subject.slice(from), before.length, 'y', moved);
    const startOf = (group: number): number => (found!.texts[group] === undefined ? -1 : from + found!.startOf(group));
    return found && { ...found, start: offset, startOf };
  }

  /** The first match, or the first attempt that runs out of text if that comes before it. */
  findPartial(subject: string, offset: number, isAnchored: boolean): Found | undefined {
    const partial = (this.#partial ??= this.#translate('partial'));
    const found = this.#find(partial, `${subject}\0`, offset, isAnchored ? 'y' : 'g');
    if (!found || found.start > subject.length) return undefined;
    if (found.start + found.texts[0]!.length <= subject.length) return found;
    // An attempt that has seen no character counts only if the pattern looks back or can match nothing.
    if (found.start === subject.length && !partial.lookBehind && !this.find('', 0, true))
      return this.find(subject, subject.length, true);
    const start = Math.max(found.start - partial.lookBehind, 0);
    return { start, texts: [subject.slice(start)], isPartial: true, startOf: () => -1 };
  }

  #search(translation: Translation, flags: string, suffix = ''): RegExp {
    const key = `${translation === this.#exact}${flags}${suffix}`;
    if (!this.#searches.has(key))
      this.#searches.set(key, new RegExp(`(?:${translation.source})${suffix}`, translation.flags + flags));
    return this.#searches.get(key)!;
  }

  #find(translation: Translation, subject: string, offset: number, flag: string, suffix = ''): Found | undefined {
    const run = (flags: string, from: number): RegExpExecArray | null => {
      const search = this.#search(translation, flags, suffix);
      search.lastIndex = from;
      return search.exec(subject);
    };
    const match = run(flag, offset);
    if (!match) return undefined;
    let places: (Span | undefined)[] | undefined;
    return {
      start: match.index,
      texts: translation.groups.map((place) => match[place]),
      isPartial: false,
      startOf: (group) => (places ??= run('yd', match.index)!.indices!)[translation.groups[group]]?.[0] ?? -1,
    };
  }
}
