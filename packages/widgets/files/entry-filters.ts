// Which of a folder's entries are shown.
import { wildcardSource } from '../../models/values.js';
import { wrong } from '../../util/errors.js';
import type { EntryStatus } from './folders.js';

export const Filter = {
  Dirs: 0x1,
  Files: 0x2,
  AllEntries: 0x7,
  Hidden: 0x100,
  AllDirs: 0x400,
  CaseSensitive: 0x800,
  NoDotAndDotDot: 0x6000,
  NoFilter: -1,
} as const;

export function checkedPatterns(patterns: readonly string[], where: string): string[] {
  const isList = Array.isArray(patterns) && patterns.every((each) => typeof each === 'string');
  return isList ? [...patterns] : wrong('a list such as ["*.txt"]', patterns, where);
}

export function passesKind({ name, isDir }: EntryStatus, filter: number): boolean {
  if (name.startsWith('.') && !(filter & Filter.Hidden)) return false;
  return !!(filter & (isDir ? Filter.Dirs | Filter.AllDirs : Filter.Files));
}

export function nameMatcher(
  patterns: readonly string[],
  filter = 0,
): (entry: { name: string; isDir?: boolean }) => boolean {
  if (!patterns.length) return () => true;
  const any = new RegExp(`^(?:${patterns.map(wildcardSource).join('|')})$`, filter & Filter.CaseSensitive ? 's' : 'si');
  return ({ name, isDir }) => !!(isDir && filter & Filter.AllDirs) || any.test(name);
}
