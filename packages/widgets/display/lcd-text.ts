// What an LCD shows for a number, and the segments of each character.

/** C's `%g`, with the exponent as an LCD has it: `1 e10` and `1e-07`. */
function general(value: number, precision: number): string {
  const [digits, power] = value.toExponential(Math.min(precision, 100) - 1).split('e');
  const trim = (text: string): string => (text.includes('.') ? text.replace(/\.?0*$/, '') : text);
  const exponent = Number(power);
  if (exponent >= -4 && exponent < precision) return trim(value.toFixed(Math.min(precision - 1 - exponent, 100)));
  return `${trim(digits)}${exponent < 0 ? 'e-' : ' e'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

const isInt = (value: number): boolean => value === (value | 0);

/** Undefined where it does not fit. A fraction is rounded to fit, and a whole number is not. */
export function numberText(value: number, base: number, places: number): string | undefined {
  const fitting = (text: string): string | undefined => (text.length <= places ? text : undefined);
  if (!Number.isFinite(value)) return undefined;
  if (base !== 10 || isInt(value))
    return isInt(Math.trunc(value)) ? fitting(Math.trunc(value).toString(base)) : undefined;
  for (let precision = places; precision > 0; precision--) {
    const text = fitting(general(value, precision));
    if (text) return text;
  }
  return undefined;
}

/** The last `count` places of a text. A small point shares the place of the character before it. */
export function placesOf(text: string, count: number, hasSmallPoint: boolean): string[] {
  const places = text.match(hasSmallPoint ? /[^.]\.?|\./gsu : /./gsu) ?? [];
  return [...Array<string>(count).fill(' '), ...places].slice(places.length);
}

/** The segments run clockwise from `a` at the top, and `g` is in the middle. */
// prettier-ignore
const GLYPHS: Record<string, string> = {
  0: 'abcdef', 1: 'bc', 2: 'abdeg', 3: 'abcdg', 4: 'bcfg', 5: 'acdfg', 6: 'acdefg', 7: 'abc', 8: 'abcdefg', 9: 'abcdfg',
  A: 'abcefg', B: 'cdefg', C: 'adef', D: 'bcdeg', E: 'adefg', F: 'aefg', h: 'cefg', H: 'bcefg', L: 'def', o: 'cdeg',
  O: 'abcdef', P: 'abefg', R: 'eg', S: 'acdfg', u: 'cde', U: 'bcdef', Y: 'bcdfg', g: 'abcdfg', '-': 'g', "'": 'abfg',
};

export const PLACE_WIDTH = 14;
export const PLACE_HEIGHT = 24;

const across = (y: number): string => `M3.3 ${y}l1-1h5.4l1 1-1 1H4.3z`;
const down = (x: number, y: number): string => `M${x} ${y + 0.3}l1 1v6.4l-1 1-1-1v-6.4z`;
const dot = (x: number, y: number): string => `M${x - 1} ${y - 1}h2v2h-2z`;

const SEGMENTS: Record<string, string> = {
  a: across(3),
  b: down(11, 3),
  c: down(11, 12),
  d: across(21),
  e: down(3, 12),
  f: down(3, 3),
  g: across(12),
};

/** The SVG path of one place. A character that segments cannot show is blank. */
export function pathOf(place: string, hasSmallPoint: boolean): string {
  const [character] = place;
  const point = place.endsWith('.') ? dot(hasSmallPoint ? 13.7 : 7, 21) : '';
  if (character === ':') return dot(7, 8) + dot(7, 16) + point;
  const lit = GLYPHS[character] ?? GLYPHS[character.toUpperCase()] ?? '';
  return [...lit].map((segment) => SEGMENTS[segment]).join('') + point;
}
