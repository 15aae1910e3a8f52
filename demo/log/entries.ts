// The made-up traffic of a small web shop.
export const LEVELS = ['DEBUG', 'INFO', 'WARN', 'ERROR'];

export interface Entry {
  /** An index into LEVELS. */
  readonly level: number;
  readonly line: string;
}

const upTo = (limit: number): number => Math.floor(Math.random() * limit);
const pick = <T>(choices: readonly T[]): T => choices[upTo(choices.length)];
const route = (): string => pick(['GET /products', 'GET /search', 'GET /basket', 'POST /basket', 'POST /orders']);

const EVENTS: [share: number, level: number, source: string, message: () => string][] = [
  [3, 0, 'cache', () => `${pick(['hit', 'hit', 'miss'])} for product:${1000 + upTo(9000)}`],
  [2, 0, 'db', () => `query returned ${upTo(200)} rows in ${1 + upTo(30)} ms`],
  [8, 1, 'http', () => `${route()} 200 in ${3 + upTo(90)} ms`],
  [2, 1, 'orders', () => `order ${40000 + upTo(9999)} paid by ${pick(['card', 'transfer', 'voucher'])}`],
  [1, 2, 'db', () => `slow query took ${600 + upTo(2000)} ms`],
  [1, 2, 'http', () => `${route()} 429, the client must wait ${1 + upTo(20)} s`],
  [1, 3, 'payment', () => `no answer from the bank after ${2 + upTo(4)} tries`],
];
const DRAWS = EVENTS.flatMap((event) => Array.from({ length: event[0] }, () => event));

export function makeEntry(time = new Date()): Entry {
  const [, level, source, message] = pick(DRAWS);
  return {
    level,
    line: `${time.toISOString().slice(11, 23)} ${LEVELS[level].padEnd(5)} ${source.padEnd(7)} ${message()}`,
  };
}
