// JavaScript has no partial matching, so a pattern is rewritten to match the beginnings of its matches too.
const END = '(?![^])';

export const GROUP = /\((?:\?(?:<?[=!]|<[^>]+>|[\w-]*:))?/y;
const STRUCTURE = /[|)*+?]|\{\d+(?:,\d*)?\}/y;
const BACK_REFERENCE = /\\[1-9]\d*|\\k<[^>]+>/y;
export const ATOM = /\[(?:\\.|[^\]])*\]|\\(?:u\w{4}|x\w{2}|c\w|.)|./sy;
export const UNICODE_ATOM = /\\[pPu]\{[^}]*\}|\\u[dD][89abAB]\w{2}\\u\w{4}|[\u{10000}-\u{10ffff}]/uy;

/** The end of the class that starts at `from`, where classes nest as they do under the flag `v`. */
function endOfNestedClass(source: string, from: number): number {
  let depth = 0;
  do {
    if (source[from] === '\\') from++;
    else depth += Number(source[from] === '[') - Number(source[from] === ']');
    from++;
  } while (depth);
  return from;
}

/** Matches where the whole text is a match. */
export function wholeMatcher({ source, flags }: RegExp): RegExp {
  return new RegExp(`(?<![^])(?:${source})${END}`, flags);
}

/** Matches where more text could make a whole match. Where it cannot tell, as in a back reference, it says yes. */
export function partialMatcher({ source, flags }: RegExp): RegExp {
  let position = 0;
  const take = (token: RegExp): string | undefined => {
    token.lastIndex = position;
    const found = token.exec(source)?.[0];
    position += found?.length ?? 0;
    return found;
  };
  const atom = (): string => {
    if (flags.includes('v') && source[position] === '[')
      return source.slice(position, (position = endOfNestedClass(source, position)));
    return (/[uv]/.test(flags) && take(UNICODE_ATOM)) || take(ATOM)!;
  };
  /** Rewrites up to the end of the group: each atom may meet the end of the text instead. */
  const sequence = (): string => {
    let result = '';
    while (position < source.length) {
      const start = position;
      let token: string | undefined;
      if ((token = take(GROUP))) {
        const inner = sequence();
        // What must not follow, and what came before, are judged on the text as it is.
        result += /!$|<=$/.test(token) ? `(?:${source.slice(start, position)}|${END})` : `${token}${inner})`;
      } else if ((token = take(STRUCTURE))) {
        if (token === ')') break;
        result += token;
      } else if ((token = take(BACK_REFERENCE))) result += `(?:${token}|[^]*${END})`;
      else result += `(?:${atom()}|${END})`;
    }
    return result;
  };
  return wholeMatcher(new RegExp(sequence(), flags));
}
