// Word writes a list as paragraphs that name their list and level, and that begin with the number as text.
import { type Format, TextObject } from '../document/format.js';
import { QTextListFormat } from '../formats/block-format.js';
import { Property as P } from '../formats/properties.js';
import { extraOf } from './styles.js';

const { Style } = QTextListFormat;
const ROMAN: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100 };

export const isWordMarker = (element: Element): boolean => extraOf(element, 'mso-list')?.toLowerCase() === 'ignore';

function romanValue(text: string): number {
  return [...text].reduce((sum, digit, at) => sum + ROMAN[digit] * (ROMAN[text[at + 1]] > ROMAN[digit] ? -1 : 1), 0);
}

/** Of a number such as `2.1.` the last part counts. */
function formatFor(marker: string, level: number): Format {
  const [, prefix, count, suffix] = /^(\(?)(?:\w+\.)*(\d+|[a-z]+(?=[.)]))([.)]?)$/i.exec(marker) ?? [];
  const format = new Map<number, unknown>([[P.ListIndent, level]]);
  if (!count) return format.set(P.ListStyle, { o: Style.ListCircle, '§': Style.ListSquare }[marker] ?? Style.ListDisc);
  const lower = count.toLowerCase();
  const [styles, start] = /\d/.test(count)
    ? [[Style.ListDecimal], Number(count)]
    : /^(i|[ivxlc]{2,})$/.test(lower)
      ? [[Style.ListLowerRoman, Style.ListUpperRoman], romanValue(lower)]
      : [[Style.ListLowerAlpha, Style.ListUpperAlpha], lower.charCodeAt(0) - 96];
  if (prefix) format.set(P.ListNumberPrefix, prefix);
  if (suffix === ')') format.set(P.ListNumberSuffix, suffix);
  return format.set(P.ListStyle, styles[lower === count ? 0 : 1]).set(P.ListStart, start);
}

export class WordLists {
  /** For each of Word's lists, ours at each level. */
  readonly #levels = new Map<string, TextObject[]>();

  /** The list that a paragraph is an item of. */
  listOf(paragraph: Element): TextObject | undefined {
    const [, id, digit, instance] = /^(l\d+)\s+level([1-9])\s*(\w*)/.exec(extraOf(paragraph, 'mso-list') ?? '') ?? [];
    if (!id) return undefined;
    const [level, levels] = [Number(digit), this.#levels.get(id + instance) ?? []];
    this.#levels.set(id + instance, levels);
    // Deeper levels count anew under each item.
    levels.length = level + 1;
    const marker = (): string =>
      [...paragraph.querySelectorAll('span')].find(isWordMarker)?.textContent.trim().slice(0, 30) ?? '';
    return (levels[level] ??= new TextObject('list', formatFor(marker(), level)));
  }
}
