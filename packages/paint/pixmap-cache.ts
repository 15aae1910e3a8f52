import { wrong } from '../util/errors.js';
import { forgetLoads } from './picture-files.js';
import { QPixmap } from './pixmap.js';

// The most recently used come last.
const entries = new Map<string, [pixmap: QPixmap, kilobytes: number]>();
let limit = 10240;
let used = 0;

function trim(): void {
  for (const key of entries.keys()) {
    if (used <= limit) break;
    QPixmapCache.remove(key);
  }
}

/** Keeps pixmaps that are costly to make, and drops those unused for longest when it is full. */
export const QPixmapCache = {
  /** In kilobytes. */
  cacheLimit(): number {
    return limit;
  },

  setCacheLimit(kilobytes: number): void {
    limit = kilobytes >= 0 ? kilobytes : wrong('a number of kilobytes', kilobytes, 'setCacheLimit()');
    trim();
  },

  /** False if the pixmap is null, or larger than the whole cache. */
  insert(key: string, pixmap: QPixmap): boolean {
    const cost = Math.max(Math.floor((pixmap.width() * pixmap.height() * pixmap.depth()) / 8192), 1);
    QPixmapCache.remove(key);
    if (!key || pixmap.isNull() || cost > limit) return false;
    entries.set(key, [new QPixmap(pixmap), cost]);
    used += cost;
    trim();
    return true;
  },

  find(key: string): QPixmap | null {
    const entry = entries.get(key);
    if (!entry) return null;
    entries.delete(key);
    entries.set(key, entry);
    return new QPixmap(entry[0]);
  },

  remove(key: string): void {
    used -= entries.get(key)?.[1] ?? 0;
    entries.delete(key);
  },

  /** Also forgets the pictures that were loaded from URLs. */
  clear(): void {
    entries.clear();
    used = 0;
    forgetLoads();
  },
};
