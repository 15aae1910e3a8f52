// Which locale a name or a set of enums means.
import { LANGUAGES, PLACES, SCRIPTS, TERRITORIES } from './tables.js';

interface Table {
  entries: readonly string[];
  aliases: Readonly<Record<string, number>>;
  titles: Readonly<Record<number, string | undefined>>;
}

type NameIn<Entry> = Entry extends `${infer Name}:${string}` ? Name : never;
export type EnumOf<T extends Table> = Readonly<Record<NameIn<T['entries'][number]> | keyof T['aliases'], number>>;

class Codes<T extends Table> {
  readonly values: EnumOf<T>;
  readonly #table: T;
  readonly #codes: string[];

  constructor(table: T) {
    const pairs = table.entries.map((entry) => entry.split(':'));
    this.values = { ...Object.fromEntries(pairs.map(([name], value) => [name, value])), ...table.aliases } as EnumOf<T>;
    this.#table = table;
    this.#codes = pairs.map(([, code]) => code);
  }

  code(value: number): string {
    return this.#codes[value] ?? '';
  }

  /** 0, which means any, for an unknown code. */
  value(code: string): number {
    const wanted = code.toLowerCase();
    return Math.max(
      this.#codes.findIndex((each) => each.toLowerCase() === wanted),
      0,
    );
  }

  title(value: number): string {
    const name = this.#table.entries[value]?.replace(/(Script|Language)?:.*/, '') ?? 'Unknown';
    return this.#table.titles[value] ?? name.replace(/\B[A-Z]/g, ' $&');
  }
}

export const [languages, scripts, territories] = [new Codes(LANGUAGES), new Codes(SCRIPTS), new Codes(TERRITORIES)];

/** Codes, which are empty where any will do. */
export type Identity = readonly [language: string, script: string, territory: string];

export const C: Identity = ['C', '', ''];

/** The tag by which widgets and Intl know the C locale. */
export const C_TAG = 'en-US-u-va-posix';

let all: Identity[] | undefined;

export function matching(wanted: Identity): Identity[] {
  all ??= PLACES.trim()
    .split(/\s+/)
    .flatMap((row) => {
      const [language, script, ...places] = row.split('-');
      return places.map((territory): Identity => [language, script, territory]);
    });
  return all.filter((each) => wanted.every((code, i) => !code || code === each[i]));
}

/** The nearest locale that exists: first the territory gives way, then the script. */
export function nearest([language, script, territory]: Identity): Identity | undefined {
  if (language === 'C') return C;
  if (!language && !script && !territory) return undefined;
  if (language && script && !matching([language, script, '']).length) return nearest([language, '', territory]);
  const likely = new Intl.Locale([language || 'und', script, territory].filter(Boolean).join('-')).maximize();
  const known = language || likely.language;
  const attempts: Identity[] = [
    [known, script || (likely.script ?? ''), territory || (script && (likely.region ?? ''))],
    [known, script, territory],
    [known, script, ''],
    [known, '', ''],
  ];
  return attempts.map((each) => matching(each)[0]).find(Boolean);
}

/** Takes two and three letter codes, and outdated ones such as `iw`. */
export function languageCode(code: string): string {
  if (code === 'C' || !/^[a-z]{2,3}$/i.test(code)) return code === 'C' ? code : '';
  const codeOf = (each: string): string => languages.code(languages.value(each));
  return codeOf(code) || codeOf(new Intl.Locale(code).language.replace(/^no$/, 'nb'));
}

/** Reads `de`, `de_CH`, `sr-Latn-RS` or `de_DE.UTF-8@euro`. */
export function identityNamed(name: string): Identity {
  const [, language = '', script = '', territory = ''] =
    /^([a-z]+)(?:[_-]([a-z]{4})\b_?)?(?:[_-]?([a-z]{2}|\d{3})\b)?/i.exec(name.replaceAll('_', '-')) ?? [];
  const code = name === C_TAG ? '' : languageCode(language);
  const place = territories.code(territories.value(territory));
  return (code && nearest([code, scripts.code(scripts.value(script)), place])) || C;
}

/** Its tags, from the fullest to the shortest that still means it. */
export function tagsOf(identity: Identity): string[] {
  if (identity === C) return ['C'];
  const [language, script, territory] = identity;
  const forms: Identity[] = [identity, [language, '', territory], [language, script, ''], [language, '', '']];
  return forms.filter((form) => nearest(form) === identity).map((form) => form.filter(Boolean).join('-'));
}

/** The key of a table that lists its users, by tag or else by language. */
export function lookUp(table: Record<string, string>, keys: string[]): string {
  const keyFor = (user: string): string | undefined =>
    Object.keys(table).find((key) => table[key].split(' ').includes(user));
  return [...keys, '*'].map(keyFor).find(Boolean)!;
}
