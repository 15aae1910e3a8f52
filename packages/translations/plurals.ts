// Which of a message's plural forms a number takes. The order is Qt Linguist's, which is not that of Intl.PluralRules.

const within = (n: number, least: number, most: number): boolean => n >= least && n <= most;
const endsInOne = (n: number): boolean => n % 10 === 1 && n % 100 !== 11;
const isTeen = (n: number): boolean => within(n % 100, 10, 19);
const endsInFew = (n: number): boolean => within(n % 10, 2, 4) && !isTeen(n);

/** The first test that holds gives the form. If none does, it is the form after them. */
const RULES: [languages: string, tests: (n: number) => boolean[]][] = [
  [
    'aa ab af am as ay az ba bg bn ca co da de el en eo es et eu fi fo fur fy gl gu ha he hi ia ie it ka kk kl km kn ks ' +
      'ku kw ky la lb lg ln lo mg ml mn mr nb ne nl nn no nso oc or pa ps pt-PT qu rm rn rw sd si sn so sq ss st sv sw ' +
      'ta te tg tk tn to ts ug ur uz vo wo xh yi zu',
    (n) => [n === 1],
  ],
  ['br fil fr hy pt ti wa', (n) => [n <= 1]],
  ['be bs hr ru sr uk', (n) => [endsInOne(n), endsInFew(n)]],
  ['cs sk', (n) => [n === 1, within(n, 2, 4)]],
  ['dv ga gv ik iu mi sa se sm', (n) => [n === 1, n === 2]],
  ['ar', (n) => [n === 0, n === 1, n === 2, within(n % 100, 3, 10), n % 100 >= 11]],
  ['cy', (n) => [n === 0, n === 1, within(n, 2, 5), n === 6]],
  ['gd', (n) => [n === 1 || n === 11, n === 2 || n === 12, within(n, 3, 19)]],
  ['is', (n) => [endsInOne(n)]],
  ['lt', (n) => [endsInOne(n), n % 10 !== 0 && !isTeen(n)]],
  ['lv', (n) => [endsInOne(n), n !== 0]],
  ['mk', (n) => [n % 10 === 1, n % 10 === 2]],
  ['mt', (n) => [n === 1, n === 0 || within(n % 100, 1, 10), within(n % 100, 11, 19)]],
  ['pl', (n) => [n === 1, endsInFew(n)]],
  ['ro', (n) => [n === 1, n === 0 || within(n % 100, 1, 19)]],
  ['sl', (n) => [n % 100 === 1, n % 100 === 2, within(n % 100, 3, 4)]],
];

/** A language that is not listed, such as Japanese or Turkish, has one form. Without a language, English serves. */
export function pluralRuleOf(name: string): (n: number) => number {
  const [language, territory] = (name || 'en').toLowerCase().split(/[_@.-]/);
  const key = language === 'pt' && territory && territory !== 'br' ? 'pt-PT' : language;
  const [, tests] = RULES.find(([languages]) => languages.split(' ').includes(key)) ?? [];
  return (n) => (n < 0 || !tests ? 0 : [...tests(n), true].indexOf(true));
}
