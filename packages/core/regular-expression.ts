import { wrong } from '../util/errors.js';

const PatternOption = {
  NoPatternOption: 0,
  CaseInsensitiveOption: 1,
  DotMatchesEverythingOption: 2,
  MultilineOption: 4,
} as const;

/** The flag of each option's bit. */
const FLAGS = ['i', 's', 'm'];

/** What Qt's Perl-compatible syntax spells differently from JavaScript's. */
const SPELLINGS: Record<string, string> = {
  '\\A': '(?<![^])',
  '\\z': '(?![^])',
  '\\Z': '(?=\\n?(?![^]))',
  '(?P<': '(?<',
  '[:alpha:]': 'A-Za-z',
  '[:alnum:]': 'A-Za-z\\d',
  '[:digit:]': '\\d',
  '[:xdigit:]': '\\dA-Fa-f',
  '[:lower:]': 'a-z',
  '[:upper:]': 'A-Z',
  '[:space:]': '\\s',
  '[:word:]': '\\w',
  '[:punct:]': '!-/:-@\\[-`{-~',
};

function compile(pattern: string, options: number): RegExp {
  const [prefix = '', inline = ''] = /^\(\?([ism]+)\)/.exec(pattern) ?? [];
  const flags = FLAGS.filter((flag, bit) => options & (1 << bit) || inline.includes(flag)).join('');
  const source = pattern.slice(prefix.length).replace(/\\x\{\w+\}|\\.|\(\?P<|\[:\w+:\]/gs, (token) => {
    if (token.startsWith('\\x{')) return token.replace('x', 'u');
    // Perl lets any punctuation be escaped; a Unicode RegExp does not.
    if (/^\\[ !-#%&',:->@_`~-]/.test(token)) return `\\x${token.charCodeAt(1).toString(16)}`;
    return SPELLINGS[token] ?? token;
  });
  try {
    return new RegExp(source, `${flags}u`);
  } catch {
    return new RegExp(source, flags);
  }
}

function execAt(search: RegExp, subject: string, offset: number): RegExpExecArray | null {
  search.lastIndex = offset;
  return search.exec(subject);
}

/** The outcome of `QRegularExpression.match()`. Groups go by number or by name. */
export class QRegularExpressionMatch {
  #match: RegExpExecArray | null;
  readonly #placed: (() => RegExp) | undefined;

  /** `placed` gives the pattern with the flag `d`. Places cost time, so they are found only when asked for. */
  constructor(match: RegExpExecArray | null = null, placed?: () => RegExp) {
    this.#match = match;
    this.#placed = placed;
  }

  hasMatch(): boolean {
    return !!this.#match;
  }

  captured(group: number | string = 0): string {
    return (typeof group === 'string' ? this.#match?.groups?.[group] : this.#match?.[group]) ?? '';
  }

  hasCaptured(group: number | string): boolean {
    return this.capturedStart(group) >= 0;
  }

  lastCapturedIndex(): number {
    return this.#match?.findLastIndex((text) => text !== undefined) ?? -1;
  }

  capturedTexts(): string[] {
    return Array.from(this.#match ?? [], (text) => text ?? '');
  }

  capturedStart(group: number | string = 0): number {
    const match = this.#match;
    if (group === 0) return match?.index ?? -1;
    if (match && !match.indices && this.#placed) this.#match = execAt(this.#placed(), match.input, match.index);
    const indices = this.#match?.indices;
    return (typeof group === 'string' ? indices?.groups?.[group] : indices?.[group])?.[0] ?? -1;
  }

  capturedLength(group: number | string = 0): number {
    return this.captured(group).length;
  }

  capturedEnd(group: number | string = 0): number {
    return this.capturedStart(group) + this.capturedLength(group);
  }
}

/** The matches of `QRegularExpression.globalMatch()`, for `hasNext()` and `next()` or for `for…of`. */
export class QRegularExpressionMatchIterator {
  readonly #find: (offset: number) => QRegularExpressionMatch;
  readonly #subject: string;
  #next: QRegularExpressionMatch;

  /** @internal */
  constructor(expression: QRegularExpression, subject: string, offset: number) {
    this.#find = (from) => expression.match(subject, from);
    this.#subject = subject;
    this.#next = this.#find(offset);
  }

  hasNext(): boolean {
    return this.#next.hasMatch();
  }

  peekNext(): QRegularExpressionMatch {
    return this.#next;
  }

  next(): QRegularExpressionMatch {
    const match = this.#next;
    const end = match.capturedEnd();
    if (end >= 0)
      this.#next = this.#find(match.capturedLength() ? end : end + (this.#subject.codePointAt(end)! > 0xffff ? 2 : 1));
    return match;
  }

  *[Symbol.iterator](): Iterator<QRegularExpressionMatch> {
    while (this.hasNext()) yield this.next();
  }
}

/** A pattern, from text or from a RegExp. JavaScript's engine runs it. */
export class QRegularExpression {
  static readonly PatternOption = PatternOption;

  static escape(text: string): string {
    return text.replace(/[^\w\u0080-\uffff]/g, '\\$&');
  }

  static anchoredPattern(pattern: string): string {
    return `\\A(?:${pattern})\\z`;
  }

  #pattern = '';
  #options = 0;
  #compiled: RegExp | Error | undefined;
  #searches: [of: RegExp, search: RegExp, placed: () => RegExp] | undefined;

  constructor(pattern: string | RegExp | QRegularExpression = '', options = 0) {
    if (pattern instanceof QRegularExpression) {
      this.#pattern = pattern.#pattern;
      this.#options = pattern.#options;
      this.#compiled = pattern.#compiled;
    } else if (pattern instanceof RegExp) {
      this.#pattern = pattern.source;
      this.#options = FLAGS.reduce((all, flag, bit) => all | (Number(pattern.flags.includes(flag)) << bit), 0);
      this.#compiled = new RegExp(pattern, pattern.flags.replace(/[gyd]/g, ''));
    } else this.setPattern(pattern);
    if (options) this.setPatternOptions(options);
  }

  pattern(): string {
    return this.#pattern;
  }

  setPattern(pattern: string): void {
    this.#pattern = typeof pattern === 'string' ? pattern : wrong('text or a RegExp', pattern, 'QRegularExpression');
    this.#compiled = undefined;
  }

  patternOptions(): number {
    return this.#options;
  }

  setPatternOptions(options: number): void {
    this.#options = options;
    this.#compiled = undefined;
  }

  isValid(): boolean {
    return this.#compile() instanceof RegExp;
  }

  errorString(): string {
    const compiled = this.#compile();
    return compiled instanceof Error ? compiled.message : 'no error';
  }

  /** Finds the first match from `offset` on. An invalid pattern matches nothing. */
  match(subject: string, offset = 0): QRegularExpressionMatch {
    const compiled = this.#compile();
    if (compiled instanceof Error) return new QRegularExpressionMatch();
    if (this.#searches?.[0] !== compiled) {
      let placed: RegExp | undefined;
      const flags = `${compiled.flags}g`;
      this.#searches = [compiled, new RegExp(compiled, flags), () => (placed ??= new RegExp(compiled, `${flags}d`))];
    }
    return new QRegularExpressionMatch(execAt(this.#searches[1], subject, offset), this.#searches[2]);
  }

  /** Finds one match after another, from `offset` on. */
  globalMatch(subject: string, offset = 0): QRegularExpressionMatchIterator {
    return new QRegularExpressionMatchIterator(this, subject, offset);
  }

  /** The number of groups, or -1 for an invalid pattern. */
  captureCount(): number {
    const compiled = this.#compile();
    return compiled instanceof Error ? -1 : new RegExp(`|${compiled.source}`, compiled.flags).exec('')!.length - 1;
  }

  equals(other: QRegularExpression): boolean {
    return this.#pattern === other.#pattern && this.#options === other.#options;
  }

  /** The same pattern for JavaScript, without the flags `g` and `y`. Throws where it is invalid. */
  toRegExp(): RegExp {
    const compiled = this.#compile();
    if (compiled instanceof Error) throw compiled;
    return compiled;
  }

  toString(): string {
    return this.#pattern;
  }

  #compile(): RegExp | Error {
    try {
      return (this.#compiled ??= compile(this.#pattern, this.#options));
    } catch (error) {
      return (this.#compiled = error as Error);
    }
  }
}
