// Searches the names of exports, members, enum values, tags, attributes and events.
import type { Result } from '../search.js';
import { exports, firstSentence } from './exports.js';

interface Entry extends Result {
  name: string;
  path: string;
  /** Among equally good matches, the lower comes first. */
  rank: number;
}

const entry = (name: string, address: string, detail: string, rank: number, title = address): Entry => ({
  name: name.toLowerCase(),
  path: `${address} ${name}`.toLowerCase(),
  address,
  title,
  detail: firstSentence(detail).replaceAll('`', ''),
  rank,
});

function listEntries(): Entry[] {
  return exports.flatMap(({ name: owner, kind, doc, tag, members }) => [
    entry(owner, owner, doc || kind, 0),
    ...(tag ? [entry(tag, tag, `The tag of ${owner}`, 1, `<${tag}>`)] : []),
    ...members.flatMap(({ name, kind, doc, values = [], attribute, event }) => {
      const address = `${owner}.${name}`;
      const inHtml = attribute ?? event;
      return [
        entry(name, address, doc || kind, 2),
        ...values.map((each) => entry(each.name, `${address}.${each.name}`, each.doc ?? 'enum value', 3)),
        ...(inHtml?.includes('-') ? [entry(inHtml, address, doc || kind, 4)] : []),
      ];
    }),
  ]);
}

let entries: Entry[] | undefined;

export function findInApi(given: string[]): Result[] {
  const words = given.flatMap((word) => word.split(/[.:<>()]/)).filter(Boolean);
  const last = words.at(-1) ?? '';
  const distance = ({ name }: Entry): number =>
    name === last || name === `q${last}` ? 0 : name.startsWith(last) || name.startsWith(`q${last}`) ? 1 : 2;
  const found = (entries ??= listEntries())
    .filter(({ name, path }) => name.includes(last) && words.every((word) => path.includes(word)))
    .sort((a, b) => distance(a) - distance(b) || a.rank - b.rank || a.name.length - b.name.length);
  return [...new Map(found.map((each) => [each.address, each])).values()];
}
