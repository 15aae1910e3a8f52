// Full-text search of the manual's sections.
import { html } from 'lit';
import type { Section } from 'virtual:manual/sections';
import type { Result } from '../search.js';

/** How often `word` is in `text`, up to five. */
const count = (text: string, word: string): number => text.toLowerCase().split(word, 6).length - 1;

/** Zero unless the section has every word. A heading counts for more than the text. */
function score({ page, title, text }: Section, words: string[]): number {
  const scores = words.map((word) => 8 * count(title, word) + 2 * count(page, word) + count(text, word));
  if (scores.includes(0)) return 0;
  const phrase = words.length > 1 ? 4 * count(`${title} ${text}`, words.join(' ')) : 0;
  return scores.reduce((sum, each) => sum + each, phrase);
}

function excerpt(text: string, words: string[]): unknown {
  const lower = text.toLowerCase();
  const word = [words.join(' '), ...words].find((each) => lower.includes(each));
  if (!word) return `${text.slice(0, 70)}…`;
  const start = lower.indexOf(word);
  const end = start + word.length;
  const before = start > 30 ? text.slice(start - 30, start).replace(/^\S* /, '…') : text.slice(0, start);
  return html`${before}<mark>${text.slice(start, end)}</mark>${text.slice(end, end + 45)}…`;
}

export async function findSections(words: string[]): Promise<Result[]> {
  const { default: sections } = await import('virtual:manual/sections');
  return sections
    .map((section) => ({ ...section, score: score(section, words) }))
    .filter(({ score }) => score)
    .sort((a, b) => b.score - a.score)
    .map(({ address, page, title, text }) => ({
      address,
      title: title === page ? page : `${page} › ${title}`,
      detail: excerpt(text, words),
    }));
}
