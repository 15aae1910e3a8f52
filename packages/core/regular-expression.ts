import { wrong } from '../util/errors.js';
import { CompiledPattern, type Found } from './patterns/compiled-pattern.js';
import { PatternError } from './patterns/pattern-reader.js';
import { LETTERS, PatternOption } from './patterns/translate-pattern.js';

const MatchType = { NormalMatch: 0, PartialPreferCompleteMatch: 1, PartialPreferFirstMatch: 2, NoMatch: 3 } as const;

const MatchOption = { NoMatchOption: 0, AnchorAtOffsetMatchOption: 1, DontCheckSubjectStringMatchOption: 2 } as const;

const WildcardConversionOption = {
  DefaultWildcardConversion: 0,
  UnanchoredWildcardConversion: 1,
  NonPathWildcardConversion: 2,
} as const;

/** What was asked of an expression. It has no `compiled` where the pattern or the offset is invalid. */
interface Search {
  expression: QRegularExpression;
  compiled: CompiledPattern | undefined;
  subject: string;
  type: number;
  options: number;
}

function find({ compiled, subject, type, options }: Search, offset: number): Found | undefined {
  if (!compiled || type === MatchType.NoMatch || offset > subject.length) return undefined;
  const isAnchored = !!(options & MatchOption.AnchorAtOffsetMatchOption);
  const whole = type === MatchType.PartialPreferFirstMatch ? undefined : compiled.find(subject, offset, isAnchored);
  return whole ?? (type ? compiled.findPartial(subject, offset, isAnchored) : undefined);
}

function findAfter(search: Search, { start, texts, isPartial }: Found): Found | undefined {
  if (isPartial) return undefined;
  if (texts[0]) return find(search, start + texts[0].length);
  const next = start + (search.subject.codePointAt(start)! > 0xffff ? 2 : 1);
  return search.compiled!.findLonger(search.subject, start) ?? find(search, next);
}

function foundIn(match: RegExpExecArray): Found {
  const startOf = (group: number): number => match.indices?.[group]?.[0] ?? -1;
  return { start: match.index, texts: [...match], isPartial: false, startOf };
}

/** By number. JavaScript does not say which number a name has, so a group is known by its place, or else by its text. */
function groupNames(match: RegExpExecArray): string[] {
  const names = Array.from(match, () => '');
  const values: unknown[] = match.indices ?? match;
  for (const [name, value] of Object.entries((match.indices ?? match).groups ?? {}))
    names[values.findIndex((each, group) => group > 0 && !names[group] && each === value)] = name;
  return names;
}

/** What a match and an iterator tell of the search that made them. */
abstract class SearchResult {
  readonly #search: Search | undefined;

  /** @internal */
  constructor(search?: Search) {
    this.#search = search;
  }

  /** False where the pattern is invalid, or the offset outside the subject. */
  isValid(): boolean {
    return !this.#search || !!this.#search.compiled;
  }

  regularExpression(): QRegularExpression {
    return new QRegularExpression(this.#search?.expression);
  }

  matchType(): number {
    return this.#search?.type ?? MatchType.NoMatch;
  }

  matchOptions(): number {
    return this.#search?.options ?? 0;
  }
}

/** The outcome of `QRegularExpression.match()`. Groups go by number or by name. */
export class QRegularExpressionMatch extends SearchResult {
  readonly #found: Found | undefined;
  readonly #names: string[];

  /** Wraps a match of JavaScript's own. Its groups have places if its RegExp had the `d` flag. */
  constructor(match?: RegExpExecArray | null);
  /** @internal */
  constructor(search: Search, found: Found | undefined);
  constructor(source: Search | RegExpExecArray | null = null, found?: Found) {
    const isSearch = !!source && !Array.isArray(source);
    super(isSearch ? source : undefined);
    this.#found = isSearch ? found : source ? foundIn(source) : undefined;
    this.#names = isSearch ? (source.compiled?.names ?? []) : source ? groupNames(source) : [];
  }

  hasMatch(): boolean {
    return !!this.#found && !this.#found.isPartial;
  }

  /** Whether the subject ended while it could still match. Only group 0 is then captured. */
  hasPartialMatch(): boolean {
    return !!this.#found?.isPartial;
  }

  /** The text of a group, by number or name. Group 0 is the whole match. */
  captured(group: number | string = 0): string {
    return this.#found?.texts[this.#numberOf(group)] ?? '';
  }

  /** The same as `captured()`. */
  capturedView(group: number | string = 0): string {
    return this.captured(group);
  }

  hasCaptured(group: number | string): boolean {
    return this.#found?.texts[this.#numberOf(group)] !== undefined;
  }

  /** The number of the last group that took part in the match, or -1. */
  lastCapturedIndex(): number {
    return this.#found?.texts.findLastIndex((text) => text !== undefined) ?? -1;
  }

  /** Up to the last group that took part. */
  capturedTexts(): string[] {
    return this.#found?.texts.slice(0, this.lastCapturedIndex() + 1).map((text) => text ?? '') ?? [];
  }

  /** Where a group starts in the text, or -1 if it took no part. */
  capturedStart(group: number | string = 0): number {
    if (!this.hasCaptured(group)) return -1;
    return group === 0 ? this.#found!.start : this.#found!.startOf(this.#numberOf(group));
  }

  capturedLength(group: number | string = 0): number {
    return this.captured(group).length;
  }

  capturedEnd(group: number | string = 0): number {
    return this.capturedStart(group) + this.capturedLength(group);
  }

  #numberOf(group: number | string): number {
    return typeof group === 'string' ? this.#names.indexOf(group, group ? 0 : Infinity) : group;
  }
}

/** The matches of `QRegularExpression.globalMatch()`, for `hasNext()` and `next()` or for `for…of`. */
export class QRegularExpressionMatchIterator extends SearchResult {
  readonly #search: Search;
  #next: Found | undefined;

  /** @internal */
  constructor(search: Search, first: Found | undefined) {
    super(search);
    this.#search = search;
    this.#next = first;
  }

  hasNext(): boolean {
    return !!this.#next;
  }

  peekNext(): QRegularExpressionMatch {
    return new QRegularExpressionMatch(this.#search, this.#next);
  }

  next(): QRegularExpressionMatch {
    const match = this.peekNext();
    this.#next &&= findAfter(this.#search, this.#next);
    return match;
  }

  *[Symbol.iterator](): Iterator<QRegularExpressionMatch> {
    while (this.hasNext()) yield this.next();
  }
}

/** A pattern, from text in Qt's Perl-compatible syntax or from a RegExp. JavaScript's engine runs it. */
export class QRegularExpression {
  static readonly PatternOption = PatternOption;
  /** Whether a text that ends in the middle of a match counts, as a partial match. */
  static readonly MatchType = MatchType;
  static readonly MatchOption = MatchOption;
  static readonly WildcardConversionOption = WildcardConversionOption;

  static escape(text: string): string {
    return text.replace(/\W/gu, (char) => (char === '\0' ? '\\0' : `\\${char}`));
  }

  /** A pattern that matches only where this one matches the whole text. */
  static anchoredPattern(pattern: string): string {
    return `\\A(?:${pattern})\\z`;
  }

  /** The pattern for one with `*`, `?` and `[…]`. By default it matches a whole name, and no wildcard matches `/`. */
  static wildcardToRegularExpression(wildcard: string, options = 0): string {
    const isPath = !(options & WildcardConversionOption.NonPathWildcardConversion);
    const any = isPath ? '[^/]' : '[\\d\\D]';
    let pattern = '';
    for (const [part, opening, members] of wildcard.matchAll(/\*+|(\[!?\]?)([^\]]*\]?)|[^]/g)) {
      if (opening) {
        const [inName, ...rest] = isPath ? members.split('/') : [members];
        pattern += opening.replace('!', '^') + inName.replaceAll('\\', '\\\\');
        // No name has a slash, so the pattern is left invalid.
        if (rest.length) return pattern;
      } else pattern += part[0] === '*' ? `${any}*` : part === '?' ? any : part.replace(/[$()+.\\^{|}]/, '\\$&');
    }
    return options & WildcardConversionOption.UnanchoredWildcardConversion
      ? pattern
      : QRegularExpression.anchoredPattern(pattern);
  }

  /** It ignores case, unless it is given `Qt.CaseSensitivity.CaseSensitive`. */
  static fromWildcard(wildcard: string, caseSensitivity = 0, options = 0): QRegularExpression {
    const pattern = QRegularExpression.wildcardToRegularExpression(wildcard, options);
    return new QRegularExpression(pattern, caseSensitivity ? 0 : PatternOption.CaseInsensitiveOption);
  }

  #pattern = '';
  #options = 0;
  /** Set for a RegExp: its flags that no option stands for. */
  #nativeFlags: string | undefined;
  #compiled: CompiledPattern | Error | undefined;
  /** The copy that its matches refer to, since it may change later. */
  #snapshot: QRegularExpression | undefined;

  constructor(pattern: string | RegExp | QRegularExpression = '', options = 0) {
    if (pattern instanceof QRegularExpression) {
      this.#pattern = pattern.#pattern;
      this.#options = pattern.#options;
      this.#nativeFlags = pattern.#nativeFlags;
      this.#compiled = pattern.#compiled;
    } else if (pattern instanceof RegExp) {
      this.#pattern = pattern.source;
      for (const flag of pattern.flags.match(/[ism]/g) ?? []) this.#options |= 1 << LETTERS.indexOf(flag);
      this.#nativeFlags = pattern.flags.replace(/[^uv]/g, '');
    } else this.setPattern(pattern);
    if (options) this.setPatternOptions(options);
  }

  pattern(): string {
    return this.#pattern;
  }

  setPattern(pattern: string): void {
    this.#pattern = typeof pattern === 'string' ? pattern : wrong('text or a RegExp', pattern, 'QRegularExpression');
    this.#nativeFlags = this.#compiled = this.#snapshot = undefined;
  }

  patternOptions(): number {
    return this.#options;
  }

  setPatternOptions(options: number): void {
    this.#options = options;
    this.#compiled = this.#snapshot = undefined;
    // A RegExp has no flags for the further options, so its source is then read as Qt would read it.
    if (options >= PatternOption.ExtendedPatternSyntaxOption) this.#nativeFlags = undefined;
  }

  isValid(): boolean {
    return !!this.#usable();
  }

  errorString(): string {
    const compiled = this.#compile();
    return compiled instanceof Error ? compiled.message : 'no error';
  }

  /** Where in the pattern the error was noticed, or -1 if there is none. */
  patternErrorOffset(): number {
    const compiled = this.#compile();
    return compiled instanceof PatternError ? compiled.offset : compiled instanceof Error ? 0 : -1;
  }

  /** Compiles it now, rather than at its first use. */
  optimize(): void {
    this.#compile();
  }

  /** Finds the first match from `offset` on, which counts from the end if negative. An invalid pattern matches nothing. */
  match(subject: string, offset = 0, matchType = 0, matchOptions = 0): QRegularExpressionMatch {
    return new QRegularExpressionMatch(...this.#start(subject, offset, matchType, matchOptions));
  }

  /** The same as `match()`. */
  matchView(subject: string, offset = 0, matchType = 0, matchOptions = 0): QRegularExpressionMatch {
    return this.match(subject, offset, matchType, matchOptions);
  }

  /** Finds one match after another, from `offset` on. */
  globalMatch(subject: string, offset = 0, matchType = 0, matchOptions = 0): QRegularExpressionMatchIterator {
    return new QRegularExpressionMatchIterator(...this.#start(subject, offset, matchType, matchOptions));
  }

  globalMatchView(subject: string, offset = 0, matchType = 0, matchOptions = 0): QRegularExpressionMatchIterator {
    return this.globalMatch(subject, offset, matchType, matchOptions);
  }

  /** The number of groups, or -1 for an invalid pattern. */
  captureCount(): number {
    return this.namedCaptureGroups().length - 1;
  }

  /** The name of each group from 0 on, which is empty where it has none. */
  namedCaptureGroups(): string[] {
    return [...(this.#usable()?.names ?? [])];
  }

  equals(other: QRegularExpression): boolean {
    return this.#pattern === other.#pattern && this.#options === other.#options;
  }

  /** The same pattern for JavaScript, without the flags `g` and `y`. Throws where it is invalid. */
  toRegExp(): RegExp {
    const compiled = this.#compile();
    if (compiled instanceof Error) throw compiled;
    return compiled.toRegExp();
  }

  toString(): string {
    return this.#pattern;
  }

  #start(text: string, offset: number, type: number, options: number): [Search, Found | undefined] {
    const subject = String(text ?? '');
    const compiled = Math.abs(offset) <= subject.length ? this.#usable() : undefined;
    const search = { expression: (this.#snapshot ??= new QRegularExpression(this)), compiled, subject, type, options };
    return [search, find(search, offset < 0 ? offset + subject.length : offset)];
  }

  #usable(): CompiledPattern | undefined {
    const compiled = this.#compile();
    return compiled instanceof Error ? undefined : compiled;
  }

  #compile(): CompiledPattern | Error {
    try {
      return (this.#compiled ??= new CompiledPattern(this.#pattern, this.#options, this.#nativeFlags));
    } catch (error) {
      return (this.#compiled = error as Error);
    }
  }
}
