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

/** The outcome of `QRegularExpression.match()`. Groups go by number or by name. */
export class QRegularExpressionMatch {
  readonly #match: RegExpExecArray | null;

  constructor(match: RegExpExecArray | null = null) {
    this.#match = match;
  }

  hasMatch(): boolean {
    return !!this.#match;
  }

  captured(group: number | string = 0): string {
    return (typeof group === 'string' ? this.#match?.groups?.[group] : this.#match?.[group]) ?? '';
  }

  capturedTexts(): string[] {
    return Array.from(this.#match ?? [], (text) => text ?? '');
  }

  capturedStart(group: number | string = 0): number {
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
    const search = new RegExp(compiled, `${compiled.flags}gd`);
    search.lastIndex = offset;
    return new QRegularExpressionMatch(search.exec(subject));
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
