// From Qt's Perl-compatible patterns to JavaScript's.
import { classOf, literal, otherCases, posixSet } from './character-sets.js';
import { PatternReader } from './pattern-reader.js';

export const PatternOption = {
  NoPatternOption: 0,
  CaseInsensitiveOption: 1,
  DotMatchesEverythingOption: 2,
  MultilineOption: 4,
  ExtendedPatternSyntaxOption: 8,
  InvertedGreedinessOption: 16,
  DontCaptureOption: 32,
  UseUnicodePropertiesOption: 64,
} as const;

/** The letter of each option's bit, as in `(?i)`. The first three are JavaScript's flags too. */
export const LETTERS = 'ismxUn';
const [CASELESS, DOT_ALL, MULTILINE, EXTENDED, UNGREEDY, NO_CAPTURE, UNICODE] = [1, 2, 4, 8, 16, 32, 64];
const MAX_DEPTH = 250;

/**
 * `exact` keeps Perl's line ends. `plain` leaves `.`, `^` and `$` as they are, for a RegExp that others read.
 * `partial` is for a subject with one more character at its end: a match that takes this character ran out of text.
 */
export type Mode = 'exact' | 'plain' | 'partial';

export interface Translation {
  source: string;
  flags: string;
  /** For each of the pattern's groups, from 0, its number in `source` and its name. */
  groups: number[];
  names: string[];
  /** How many characters it may look back, at most. */
  lookBehind: number;
}

const START = '(?<![^])';
const END = '(?![^])';
/** Takes the added character, and holds from then on. */
const RAN_OUT = `[^]?${END}`;

class Translator {
  readonly #reader: PatternReader;
  readonly #mode: Mode;
  readonly #isNative: boolean;
  readonly #names = [''];
  readonly #references: [group: string, offset: number][] = [];
  /** The options that the RegExp's flags stand for. */
  readonly #flagged: number;
  #options: number;
  #helpers = 0;
  #depth = 0;
  #behind = 0;
  #lookBehind = 0;
  /** The characters read so far, which measures a lookbehind. */
  #width = 0;

  constructor(pattern: string, options: number, mode: Mode, isNative: boolean) {
    this.#reader = new PatternReader(pattern);
    this.#mode = mode;
    this.#isNative = isNative;
    this.#options = options;
    const leading = this.#reader.take(/\(\?([ismxUn]+)\)/y);
    if (leading) this.#setOptions(leading[1]);
    const endsCaseless = /\(\?(\^|[a-zU]*-[a-zU]*i)/.test(pattern);
    this.#flagged = this.#options & ((endsCaseless ? 0 : CASELESS) | (mode === 'plain' ? DOT_ALL | MULTILINE : 0));
  }

  translate(): Translation {
    const [reader, names] = [this.#reader, this.#names];
    const marked = this.#alternatives();
    if (reader.take(/\)/y)) reader.fail('unmatched closing parenthesis');
    const numbers = new Map(names.map((name, number) => [name, number]));
    const numberOf = (group: string): number => (/^\d/.test(group) ? Number(group) : (numbers.get(group) ?? 0));
    for (const [group, offset] of this.#references)
      if (!numberOf(group) || numberOf(group) >= names.length)
        reader.fail('reference to non-existent subpattern', offset);
    // Groups are marked `(?<#id>` until now, because those that stand in for atomic groups shift the numbers.
    const places = new Map<string, number>();
    const source = marked
      .replace(/\(\?<#(-?\d+)>/g, (_, id: string) => {
        places.set(id, places.size + 1);
        return this.#mode === 'plain' && names[Number(id)] ? `(?<${names[Number(id)]}>` : '(';
      })
      .replace(/\(\?&([^)]+)\)/g, (_, id: string) => `(?:\\${places.get(id) ?? places.get(`${numberOf(id)}`)})`);
    return {
      source,
      flags: `${flagsOf(this.#flagged)}u`,
      groups: names.map((_, number) => places.get(`${number}`) ?? 0),
      names,
      lookBehind: this.#lookBehind,
    };
  }

  #setOptions(letters: string): void {
    let isOn = true;
    for (const letter of letters) {
      const bit = 1 << LETTERS.indexOf(letter);
      if (letter === '-') isOn = false;
      else if (letter === '^') this.#options &= UNGREEDY | UNICODE;
      else this.#options = isOn ? this.#options | bit : this.#options & ~bit;
    }
  }

  #skipComments(): void {
    const reader = this.#reader;
    while (reader.take(/\(\?#[^)]*\)|\\E|\\Q\\E/y) || (this.#options & EXTENDED && reader.take(/[\t-\r ]+|#.*/y)));
    if (reader.take(/\(\?#/y)) reader.fail('missing ) after (?# comment', reader.pattern.length);
  }

  #alternatives(): string {
    const [reader, widthBefore] = [this.#reader, this.#width];
    let [source, widest] = ['', 0];
    for (this.#skipComments(); !reader.isAtEnd() && reader.pattern[reader.at] !== ')'; this.#skipComments()) {
      if (reader.take(/\|/y)) {
        source += '|';
        [widest, this.#width] = [Math.max(widest, this.#width), widthBefore];
      } else source += this.#term();
    }
    this.#width = Math.max(widest, this.#width);
    return source;
  }

  #term(): string {
    const reader = this.#reader;
    if (this.#quantifier()) reader.fail('quantifier does not follow a repeatable item');
    const options = reader.take(/\(\?(\^?[ismxUn]*(?:-[ismxUn]*)?)\)/y);
    if (options) this.#setOptions(options[1]);
    const anchor = options ? '' : this.#anchor();
    if (anchor !== undefined) return anchor;
    const quoted = Array.from(reader.quoted() ?? '', (char) => this.#literal(char.codePointAt(0)!));
    const widthBefore = this.#width - Math.min(quoted.length, 1);
    const atom = quoted.pop() ?? this.#atom();
    this.#skipComments();
    const [quantifier, most] = this.#quantifier() ?? [];
    if (!quantifier) return quoted.join('') + atom;
    this.#width = widthBefore + (this.#width - widthBefore) * Math.min(most!, 255);
    this.#skipComments();
    const suffix = reader.take(/[?+]?/y)![0];
    const repeated = (/^\(\?<?[=!]/.test(atom) ? `(?:${atom})` : atom) + quantifier;
    if (suffix === '+') return quoted.join('') + this.#atomic(repeated);
    return quoted.join('') + repeated + (!suffix === !(this.#options & UNGREEDY) ? '' : '?');
  }

  #quantifier(): [text: string, most: number] | undefined {
    const reader = this.#reader;
    const found = reader.take(/[*+?]|\{(?=,?\d)(\d*)(,?)(\d*)\}/y);
    if (!found) return undefined;
    const [all, least, comma, most] = found;
    if (least === undefined) return [all, all === '?' ? 1 : Infinity];
    if (Math.max(+least, +most) > 65535) reader.fail('number too big in {} quantifier', reader.at - 1);
    if (most && +most < +least) reader.fail('numbers out of order in {} quantifier', reader.at - 1);
    return [`{${+least}${comma}${most}}`, comma ? Number(most || Infinity) : +least];
  }

  #anchor(): string | undefined {
    const token = this.#reader.take(/[$^]|\\[AbBzZ]/y)?.[0];
    if (!token) return undefined;
    const [isPartial, isMultiline] = [this.#mode === 'partial', this.#options & MULTILINE];
    if (/[AbB]/.test(token)) this.#lookBehind ||= 1;
    if (/[bB]/.test(token)) {
      const word = `[${posixSet('word', true)}]`;
      const [same, other] = token === '\\b' ? '!=' : '=!';
      return this.#orRanOut(
        this.#options & UNICODE ? `(?:(?<=${word})(?${same}${word})|(?<!${word})(?${other}${word}))` : token,
      );
    }
    if (token.length === 1 && this.#mode === 'plain' && isMultiline === (this.#flagged & MULTILINE)) return token;
    if (token === '^' || token === '\\A') {
      const start = token === '^' && isMultiline ? `(?:${START}|(?<=\\n)(?=[^]${isPartial ? '{2}' : ''}))` : START;
      return isPartial ? `(?:${END}|${start})` : start;
    }
    if (token === '\\z') return this.#orRanOut(END);
    if (token === '$' && isMultiline) return this.#orRanOut('(?![^\\n])');
    return isPartial ? `(?:\\n[^]${END}|${RAN_OUT})` : `(?=\\n?${END})`;
  }

  #orRanOut(source: string): string {
    return this.#mode === 'partial' && !this.#behind ? `(?:${RAN_OUT}|${source})` : source;
  }

  #single(source: string): string {
    this.#width++;
    return this.#orRanOut(source);
  }

  #foldsCase(): boolean {
    return !!(this.#options & ~this.#flagged & CASELESS);
  }

  #literal(code: number): string {
    const others = this.#foldsCase() ? otherCases(code, code) : '';
    return this.#single(others ? `[${literal(code)}${others}]` : literal(code));
  }

  #atom(): string {
    const reader = this.#reader;
    const [isUnicode, isCaseless] = [!!(this.#options & UNICODE), !!(this.#options & CASELESS)];
    const options = { isUnicode, isCaseless, foldsCase: this.#foldsCase(), isNative: this.#isNative };
    const reference = this.#reference();
    if (reference) return reference;
    if (reader.take(/\(/y)) return this.#group();
    if (reader.take(/\[/y)) return this.#single(reader.characterClass(options));
    if (reader.take(/\./y)) {
      const isAll = this.#options & DOT_ALL;
      return this.#single(
        this.#mode === 'plain' && isAll === (this.#flagged & DOT_ALL) ? '.' : isAll ? '[^]' : '[^\\n]',
      );
    }
    if (!reader.take(/\\/y)) return this.#literal(reader.character());
    if (reader.take(/N/y)) return this.#single('[^\\n]');
    if (reader.take(/R/y)) return this.#single('(?:\\r\\n|(?!\\r\\n)[\\n-\\r\\x85\\u2028\\u2029])');
    const escaped = reader.escape(options);
    if (typeof escaped === 'number') return this.#literal(escaped);
    return this.#single(/^\\[dw]$/i.test(escaped.body) ? escaped.body : classOf([escaped], false));
  }

  #reference(): string | undefined {
    const [reader, start] = [this.#reader, this.#reader.at];
    const found = reader.take(/\\([1-9]\d*)|\\g(-?\d+)|\\[gk]\{(-?\w+)\}|\\k<(\w+)>|\\k'(\w+)'|\(\?P=(\w+)\)/y);
    if (!found) return undefined;
    // A number past the groups so far is a character in octal.
    if (/^[1-7]\d/.test(found[1] ?? '') && +found[1] >= this.#names.length) return void (reader.at = start);
    const given = found.findLast(Boolean)!;
    const group = given[0] === '-' ? `${Math.max(this.#names.length + Number(given), 0)}` : given;
    this.#references.push([group, found[1] ? reader.at : start + found[0].lastIndexOf(given)]);
    return this.#orRanOut(`(?&${group})`);
  }

  #helper(): [open: string, reference: string] {
    this.#helpers++;
    return [`(?<#-${this.#helpers}>`, `(?&-${this.#helpers})`];
  }

  /** A lookahead is never entered again, which is what makes a group atomic. */
  #atomic(source: string): string {
    if (this.#behind) return `(?:${source})`;
    const [open, taken] = this.#helper();
    return `(?:(?=${open}${source}))${taken})`;
  }

  #group(): string {
    const [reader, outer, widthBefore] = [this.#reader, this.#options, this.#width];
    if (++this.#depth > MAX_DEPTH) reader.fail('parentheses are too deeply nested');
    const open = this.#opening();
    const [isBehind, isAhead] = [/^\(\?<[=!]/.test(open), /^\(\?[=!]/.test(open)];
    this.#behind += Number(isBehind);
    const inner = this.#alternatives();
    if (!reader.take(/\)/y)) reader.fail('missing closing parenthesis');
    this.#behind -= Number(isBehind);
    this.#depth--;
    this.#options = outer;
    if (isBehind) this.#lookBehind = Math.max(this.#lookBehind, this.#width - widthBefore);
    if (isBehind || isAhead) this.#width = widthBefore;
    if (open === '(?>') return this.#atomic(inner);
    if (this.#mode !== 'partial' || this.#behind || !(isBehind || isAhead)) return `${open}${inner})`;
    if (isBehind) return `(?:${END}|${open}${inner}))`;
    // A lookahead that runs out of text makes the whole match run out.
    const [[seenOpen, seen], [restOpen, rest]] = [this.#helper(), this.#helper()];
    return `(?:(?=${seenOpen}${inner})${restOpen}[^]*)|)(?:${seen}${END}|${open}${seen}${rest}${END})))`;
  }

  /** Reads what follows a `(`. */
  #opening(): string {
    const [reader, names] = [this.#reader, this.#names];
    const kind = reader.take(/\?(?:<?[=!]|>)/y);
    if (kind) return `(${kind[0]}`;
    const options = reader.take(/\?(\^?[ismxUn]*(?:-[ismxUn]*)?):/y);
    if (options) {
      this.#setOptions(options[1]);
      return '(?:';
    }
    const named = reader.take(/\?(?:P?<|('))/y);
    if (named) return `(?<#${names.push(this.#name(named[1] ?? '>')) - 1}>`;
    if (reader.take(/\?(?:[R&(|]|[+-]?\d|P>)|\*[A-Za-z:]/y))
      reader.fail("recursion, conditions, branch resets and verbs are not supported by JavaScript's engine");
    if (reader.take(/\*(?!\)|$)/y)) reader.fail('(*VERB) not recognized or malformed');
    if (reader.take(/\?[ismxUn^-]*/y))
      reader.fail(reader.take(/[^]/y) ? 'unrecognized character after (? or (?-' : 'missing closing parenthesis');
    return this.#options & NO_CAPTURE ? '(?:' : `(?<#${names.push('') - 1}>`;
  }

  #name(closing: string): string {
    const reader = this.#reader;
    if (reader.take(/\d/y)) reader.fail('subpattern name must start with a non-digit');
    const name = reader.take(/[\p{L}\d_]+/uy)?.[0] ?? reader.fail('subpattern name expected');
    if (reader.pattern[reader.at] !== closing) reader.fail('syntax error in subpattern name (missing terminator?)');
    reader.at++;
    if (this.#names.includes(name)) reader.fail('two named subpatterns have the same name (PCRE2_DUPNAMES not set)');
    return name;
  }
}

export function flagsOf(options: number): string {
  return [...LETTERS.slice(0, 3)].filter((_, bit) => options & (1 << bit)).join('');
}

/** Throws a PatternError. `isNative` marks the source of a RegExp. */
export function translatePattern(pattern: string, options: number, mode: Mode, isNative = false): Translation {
  return new Translator(pattern, options, mode, isNative).translate();
}
