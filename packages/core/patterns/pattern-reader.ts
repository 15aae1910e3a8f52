// Reads the characters, escapes and classes of a Perl-compatible pattern. The errors are worded as Qt words them.
import {
  type CharacterSet,
  classOf,
  escapedSet,
  literal,
  otherCases,
  posixSet,
  propertySet,
} from './character-sets.js';

export class PatternError extends SyntaxError {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

export interface ClassOptions {
  isUnicode: boolean;
  isCaseless: boolean;
  /** Whether each letter's other case is to be written out. */
  foldsCase: boolean;
  /** In JavaScript's syntax a `]` ends a class even at its start. */
  isNative: boolean;
}

const CONTROLS: Record<string, number | undefined> = { a: 7, b: 8, e: 27, f: 12, n: 10, r: 13, t: 9 };

export class PatternReader {
  readonly pattern: string;
  at = 0;

  constructor(pattern: string) {
    this.pattern = pattern;
  }

  isAtEnd(): boolean {
    return this.at >= this.pattern.length;
  }

  fail(message: string, offset = this.at): never {
    throw new PatternError(message, offset);
  }

  /** Moves past what a sticky expression matches here. */
  take(expected: RegExp): RegExpExecArray | null {
    expected.lastIndex = this.at;
    const found = expected.exec(this.pattern);
    if (found) this.at = expected.lastIndex;
    return found;
  }

  character(): number {
    return this.take(/[^]/uy)![0].codePointAt(0)!;
  }

  /** The text between `\Q` and `\E`. */
  quoted(): string | undefined {
    return this.take(/\\Q([^]*?)(?:\\E|$)/y)?.[1];
  }

  /** What follows a backslash: a character's code, or a set. */
  escape({ isUnicode, isCaseless }: ClassOptions, isInClass = false): number | CharacterSet {
    if (this.isAtEnd()) this.fail('\\ at end of pattern');
    const property = this.take(/([pP])(?:\{(\^?)([^{}]*)\}|([A-Za-z]))/y);
    if (property) {
      const name = property[3] ?? property[4];
      const body =
        propertySet(isCaseless && /^L[lut]$/.test(name) ? 'L&' : name) ??
        this.fail('unknown property after \\P or \\p');
      return { body: (property[1] === 'P') === !property[2] ? body.replace('p', 'P') : body, isNegated: false };
    }
    if (this.take(/[pP](\{[\w &=^-]*)?[^]?/y)) this.fail('malformed \\P or \\p sequence');
    const number = this.take(/[xu]\{([\dA-Fa-f]+)\}|u([\dA-Fa-f]{4})|x([\dA-Fa-f]{1,2})|o\{([0-7]+)\}|([0-7]{1,3})/y);
    if (number) {
      const hex = number[1] ?? number[2] ?? number[3];
      const code = hex ? parseInt(hex, 16) : parseInt(number[4] ?? number[5], 8);
      if (code > 0x10ffff) this.fail('character code point value in \\x{} or \\o{} is too large', this.at - 1);
      const low = code >> 10 === 0x36 && this.take(/\\u(d[c-f][\da-f]{2})/iy);
      return low ? String.fromCharCode(code, parseInt(low[1], 16)).codePointAt(0)! : code;
    }
    const control = this.take(/c([ -~])/y);
    if (control) return control[1].toUpperCase().charCodeAt(0) ^ 64;
    const code = this.character();
    const char = String.fromCodePoint(code);
    if (!/[A-Za-z]/.test(char)) return code;
    if (char === 'x') this.fail('digits missing after \\x or in \\x{} or \\o{} or \\N{U+}');
    if (isInClass && /[ABGKRXZz]/.test(char)) this.fail('escape sequence is invalid in character class');
    if (/[CGKX]/.test(char)) this.fail(`\\${char} is not supported by JavaScript's engine`);
    return CONTROLS[char] ?? escapedSet(char, isUnicode) ?? this.fail('unrecognized character follows \\');
  }

  /** What follows a `[`, as JavaScript writes it. */
  characterClass(options: ClassOptions): string {
    const { foldsCase, isNative } = options;
    if (this.take(/:\^?\w+:\]/y)) this.fail('POSIX named classes are supported only within a class');
    const isNegated = !!this.take(/\^/y);
    const sets: CharacterSet[] = [];
    const addRange = (from: number, to: number): void => {
      const body = literal(from, true) + (to > from ? `-${literal(to, true)}` : '');
      sets.push({ body: body + (foldsCase ? otherCases(from, to) : ''), isNegated: false });
    };
    // A `[^]` that Perl would find unclosed is JavaScript's "any character".
    const mayBeEmpty = isNative || (isNegated && !this.pattern.includes(']', this.at + 1));
    while (!((sets.length || mayBeEmpty) && this.take(/\]/y))) {
      const quoted = this.quoted();
      if (quoted !== undefined) {
        for (const char of quoted) addRange(char.codePointAt(0)!, char.codePointAt(0)!);
        continue;
      }
      const from = this.#member(options);
      const to = typeof from === 'number' && this.take(/-(?!\]|$)/y) ? this.#member(options) : from;
      if (typeof from === 'number' && typeof to === 'number') {
        if (to < from) this.fail('range out of order in character class');
        addRange(from, to);
      } else {
        // A hyphen beside a set is itself, as in JavaScript.
        if (typeof from === 'number') for (const code of [from, 45]) addRange(code, code);
        sets.push(to as CharacterSet);
      }
    }
    return classOf(sets, isNegated);
  }

  #member(options: ClassOptions): number | CharacterSet {
    if (this.isAtEnd()) this.fail('missing terminating ] for character class');
    const posix = this.take(/\[:(\^?)([^\]]{0,64}):\]/y);
    if (posix)
      return {
        body: posixSet(posix[2], options.isUnicode) ?? this.fail('unknown POSIX class name'),
        isNegated: !!posix[1],
      };
    return this.take(/\\/y) ? this.escape(options, true) : this.character();
  }
}
