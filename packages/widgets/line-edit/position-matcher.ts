// A RegExp tries one way after another, and a group that repeats can give it billions. This follows all ways at once.
import { ATOM, GROUP, UNICODE_ATOM } from './partial-match.js';

export type Matcher = Pick<RegExp, 'test'>;

/** Given where in the text a part of a pattern may start, says where it may end. */
type Step = (starts: number[], text: string) => number[];

const QUANTIFIER = /([*+?]|\{\d+(?:,\d*)?\})\??/y;
const REPEATED_GROUP = /\)[*+{]/;
/** Back references, octal escapes, and groups with flags of their own. */
const UNSUPPORTED = /\\[\dk]|\(\?[\w-]+:/;

export function needsPositionMatcher({ source, flags }: RegExp): boolean {
  return REPEATED_GROUP.test(source) && !UNSUPPORTED.test(source) && !flags.includes('v');
}

/** Tests whether the pattern matches at the start of a text. */
export function positionMatcher({ source, flags }: RegExp): Matcher {
  let position = 0;
  const take = (token: RegExp): string | undefined => {
    token.lastIndex = position;
    const found = token.exec(source)?.[0];
    position += found?.length ?? 0;
    return found;
  };
  const term = (): Step => {
    const start = position;
    const group = take(GROUP);
    if (!group) return native((flags.includes('u') && take(UNICODE_ATOM)) || take(ATOM)!, flags);
    const inner = alternatives();
    if (/<[=!]$/.test(group)) return native(source.slice(start, position), flags);
    if (!/[=!]$/.test(group)) return inner;
    return (starts, text) => starts.filter((each) => !inner([each], text).length === group.endsWith('!'));
  };
  /** Reads to the end of the group. */
  const alternatives = (): Step => {
    const branches: Step[][] = [[]];
    while (position < source.length && !take(/\)/y)) {
      if (take(/\|/y)) branches.push([]);
      else branches.at(-1)!.push(repeated(term(), take(QUANTIFIER)));
    }
    return (starts, text) => [
      ...new Set(branches.flatMap((steps) => steps.reduce((ends, step) => step(ends, text), starts))),
    ];
  };
  const whole = alternatives();
  return { test: (text) => whole([0], text).length > 0 };
}

function native(source: string, flags: string): Step {
  const atom = new RegExp(source, `${flags.replace(/[gy]/g, '')}y`);
  return (starts, text) =>
    starts.flatMap((start) => {
      atom.lastIndex = start;
      return atom.test(text) ? atom.lastIndex : [];
    });
}

function repeated(step: Step, quantifier: string | undefined): Step {
  if (!quantifier) return step;
  const bounds = { '*': '0,', '+': '1,', '?': '0,1' }[quantifier[0]] ?? /[\d,]+/.exec(quantifier)![0];
  const [least, most = least] = bounds.split(',').map((bound) => (bound ? Number(bound) : Infinity));
  return (starts, text) => {
    for (let count = 0; count < least && starts.length; count++) starts = step(starts, text);
    const ends = new Set(starts);
    for (let count = least; count < most && starts.length; count++)
      starts = step(starts, text).filter((end) => !ends.has(end) && ends.add(end));
    return [...ends];
  };
}
