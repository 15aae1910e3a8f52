// How the values in a model are read as text, compared and searched.
import { isSame } from '../core/value.js';
import * as Qt from '../core/qt.js';

export function textOf(value: unknown): string {
  return value instanceof Date && !Number.isNaN(+value) ? value.toISOString() : String(value ?? '');
}

export function sameValue(a: unknown, b: unknown): boolean {
  return isSame(a, b) || (a instanceof Date && b instanceof Date ? +a === +b : (a ?? null) === (b ?? null));
}

/** What `<` can order: a number for numbers and dates, text for the rest, and undefined for an empty cell. */
export type SortKey = number | bigint | string | undefined;

export function sortKey(value: unknown): SortKey {
  if (value === undefined || value === null) return undefined;
  if (typeof value === 'string' || typeof value === 'bigint') return value;
  if (typeof value === 'object' && !(value instanceof Date)) return String(value);
  return Number.isNaN(Number(value)) ? undefined : Number(value);
}

/** Numbers come before text, and empty cells last. */
export function keyLess(a: SortKey, b: SortKey): boolean {
  if (a === undefined || b === undefined) return a !== undefined;
  return (typeof a === 'string') === (typeof b === 'string') ? a < b : typeof b === 'string';
}

/** A test for values, by `Qt.MatchFlag`. */
export function matcher(wanted: unknown, flags: Qt.MatchFlag): (value: unknown) => boolean {
  const kind = flags & 15;
  if (kind === Qt.MatchFlag.MatchExactly) return (value) => sameValue(value, wanted);
  const escaped = textOf(wanted).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const sources: Record<number, string> = {
    [Qt.MatchFlag.MatchContains]: escaped,
    [Qt.MatchFlag.MatchStartsWith]: `^${escaped}`,
    [Qt.MatchFlag.MatchEndsWith]: `${escaped}$`,
    [Qt.MatchFlag.MatchRegularExpression]: textOf(wanted),
    [Qt.MatchFlag.MatchWildcard]: `^${wildcardSource(textOf(wanted))}$`,
  };
  const pattern =
    wanted instanceof RegExp
      ? wanted
      : new RegExp(sources[kind] ?? `^${escaped}$`, flags & Qt.MatchFlag.MatchCaseSensitive ? '' : 'i');
  return (value) => textOf(value).search(pattern) >= 0;
}

/** The regular expression for a pattern with `*`, `?` and `[…]`. */
export function wildcardSource(pattern: string): string {
  return pattern.replace(/\[[^\]\\]+\]|\*+|[$()+.?[\\\]^{|}]/g, (part) => {
    if (part[0] === '*') return '[\\d\\D]*';
    if (part.length > 1) return part.replace('[!', '[^');
    return part === '?' ? '[\\d\\D]' : `\\${part}`;
  });
}

export function isTextRole(role: Qt.ItemDataRole): boolean {
  return role === Qt.ItemDataRole.DisplayRole || role === Qt.ItemDataRole.EditRole;
}
