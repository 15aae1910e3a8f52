// The exports by name and by entry, and text in which their names are links.
import { html } from 'lit';
import api, { type Export } from 'virtual:api';

export const exports = api.toSorted((a, b) => a.name.localeCompare(b.name));
export const byName = new Map(exports.map((item) => [item.name, item]));
export const byEntry = [...new Set(api.map(({ entry }) => entry))].map(
  (entry) => [entry, exports.filter((item) => item.entry === entry)] as const,
);

/** A class, and then its bases. */
export function lineage(item?: Export): Export[] {
  return item ? [item, ...lineage(byName.get(item.base ?? ''))] : [];
}

export const linkTo = (address: string, text = address): unknown => html`<a href="#${address}">${text}</a>`;

function linkNames(text: string, pattern: RegExp): unknown[] {
  return text.split(pattern).map((part, at) => (at % 2 && byName.has(part.split('.')[0]) ? linkTo(part) : part));
}

export const linkedType = (type: string): unknown[] => linkNames(type, /\b([A-Z]\w+(?:\.[A-Z]\w+)*)/);

/** Text between backticks is code. */
export const prose = (doc: string): unknown[] =>
  doc
    .split('`')
    .map((part, at) => (at % 2 ? html`<code>${linkedType(part)}</code>` : linkNames(part, /\b(Q[A-Z]\w+)/)));

export const firstSentence = (doc: string): string => /^.*?\.(?= [A-Z`]|$)/.exec(doc)?.[0] ?? doc;
