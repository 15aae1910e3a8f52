// Perl's named sets of characters, spelled for a JavaScript character class.

export interface CharacterSet {
  /** What stands between the brackets. */
  body: string;
  isNegated: boolean;
}

const HORIZONTAL = '\\t\\p{Zs}\\u180e';
const VERTICAL = '\\n-\\r\\x85\\u2028\\u2029';

/** In ASCII, and where it differs, with Unicode properties. */
const SETS = new Map<string, [ascii: string, unicode?: string]>(
  Object.entries({
    alnum: ['A-Za-z\\d', '\\p{L}\\p{N}'],
    alpha: ['A-Za-z', '\\p{L}'],
    ascii: ['\\x00-\\x7f'],
    blank: [' \\t', HORIZONTAL],
    cntrl: ['\\x00-\\x1f\\x7f', '\\p{Cc}'],
    digit: ['\\d', '\\p{Nd}'],
    graph: ['!-~', '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}'],
    lower: ['a-z', '\\p{Ll}'],
    print: [' -~', '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Zs}'],
    punct: ['!-/:-@\\[-`{-~', '\\p{P}$+<=>^`|~'],
    space: ['\\t-\\r ', HORIZONTAL + VERTICAL],
    upper: ['A-Z', '\\p{Lu}'],
    word: ['\\w', '\\p{L}\\p{N}\\p{Mn}\\p{Pc}'],
    xdigit: ['\\dA-Fa-f'],
  }),
);

/** The body for a name such as the `alpha` of `[:alpha:]`. */
export function posixSet(name: string, isUnicode: boolean): string | undefined {
  const [ascii, unicode = ascii] = SETS.get(name) ?? [];
  return isUnicode ? unicode : ascii;
}

/** The set of an escape's letter, such as the `d` of `\d`. */
export function escapedSet(letter: string, isUnicode: boolean): CharacterSet | undefined {
  const small = letter.toLowerCase();
  const name = { d: 'digit', s: 'space', w: 'word' }[small];
  const body = name ? posixSet(name, isUnicode) : { h: HORIZONTAL, v: VERTICAL }[small];
  if (body && /^\\[dw]$/.test(body)) return { body: `\\${letter}`, isNegated: false };
  return body ? { body, isNegated: letter !== small } : undefined;
}

/** The body for the name in `\p{…}`. JavaScript wants a script marked as one. */
export function propertySet(name: string): string | undefined {
  const spellings = [name === 'L&' ? 'LC' : name, `scx=${name}`].map((each) => `\\p{${each}}`);
  return spellings.find((each) => {
    try {
      return new RegExp(each, 'u');
    } catch {
      return false;
    }
  });
}

export function literal(code: number, isInClass = false): string {
  const char = String.fromCodePoint(code);
  if (code < 32) return `\\x${code.toString(16).padStart(2, '0')}`;
  return /[$()*+./?[\\\]^{|}]/.test(char) || (isInClass && char === '-') ? `\\${char}` : char;
}

/** The other cases of a range's letters, for a pattern of which only a part ignores case. */
export function otherCases(from: number, to: number): string {
  let others = '';
  // No later character has a case.
  for (let code = from; code <= Math.min(to, 0x1e943); code++) {
    const char = String.fromCodePoint(code);
    for (const other of [char.toLowerCase(), char.toUpperCase()])
      if (other !== char && other.length === char.length) others += other;
  }
  return others;
}

/** One character from any of the sets, or with `isNegated` from none. */
export function classOf(sets: CharacterSet[], isNegated: boolean): string {
  const plain = sets.flatMap((set) => (set.isNegated ? [] : set.body)).join('');
  const negated = sets.filter((set) => set.isNegated).map(({ body }) => `[^${body}]`);
  if (!negated.length) return `[${isNegated ? '^' : ''}${plain}]`;
  if (sets.length === 1 && !isNegated) return negated[0];
  const any = [`[${plain}]`, ...negated].join('|');
  // Alternatives that overlap would make a repeated class backtrack without end.
  return `(?:(?${isNegated ? '!' : '='}${any})[^])`;
}
