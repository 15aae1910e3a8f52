// Colours the source of examples.
import { html } from 'lit';
import './highlight.scss';

const STRING = /(?<string>'(?:[^'\\\n]|\\.)*'|"[^"\n]*"|`[^`]*`)/.source;
const TAG = /<\/?[a-z]+-[\w-]+>?/.source;
const KEYWORDS =
  'import from export default class extends interface type static readonly override async await function const let ' +
  'new return if else for of while this super null true false def self';

const pattern = (...kinds: string[]): RegExp => new RegExp(kinds.join('|'), 'g');
const CODE = pattern(
  /(?<comment>\/\*[^]*?\*\/|(?<!\S)(?:\/\/|# ).*)/.source,
  STRING,
  `(?<mark>@\\w+|${TAG})`,
  `(?<![.#])\\b(?<keyword>${KEYWORDS.replaceAll(' ', '|')})\\b(?!:)`,
  /\b(?<class>Q[A-Z]\w+|Qt)\b/.source,
);
const PATTERNS: Record<string, RegExp | undefined> = {
  html: pattern(/(?<comment><!--[^]*?-->)|(?<string>"[^"\n]*")|(?<mark><\/?[\w-]+|(?<![=\s])>)/.source),
  css: pattern(/(?<comment>\/\*[^]*?\*\/)/.source, STRING, /(?<keyword>(?<=^|[\s{])[\w-]+(?=: ))/.source),
  sh: /(?<comment>(?<!\S)#.*)/g,
  '': /(?!)/g,
};

export function highlight(source: string, language = 'ts'): unknown[] {
  const parts: unknown[] = [];
  let end = 0;
  for (const { 0: text, index, groups } of source.matchAll(PATTERNS[language] ?? CODE)) {
    const kind = Object.keys(groups!).find((name) => groups![name]);
    parts.push(source.slice(end, index), html`<span class=${kind!}>${text}</span>`);
    end = index + text.length;
  }
  return [...parts, source.slice(end)];
}
