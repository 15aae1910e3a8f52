// localStorage, with memory behind it for what it refuses. Nothing is cached, so each tab reads what the others wrote.
import { warnOnce } from '../../util/errors.js';

/** The changes that storage has refused. Null is a removal. */
const unsaved = new Map<string, string | null>();

/** Called when storage is full or blocked. */
type OnRefusal = () => void;

function attempt<T>(action: (storage: Storage) => T, onRefusal: OnRefusal): T | undefined {
  try {
    return action(localStorage);
  } catch (error) {
    const cause = (error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked';
    warnOnce(`QSettings: localStorage is ${cause}. Changed settings last only until the page is closed.`);
    onRefusal();
    return undefined;
  }
}

export function readItem(name: string, onRefusal: OnRefusal): string | null {
  return (unsaved.has(name) ? unsaved.get(name) : attempt((storage) => storage.getItem(name), onRefusal)) ?? null;
}

/** Null removes the item. Returns whether storage took the change. */
export function writeItem(name: string, text: string | null, onRefusal: OnRefusal): boolean {
  unsaved.set(name, text);
  return !!attempt((storage) => {
    if (text === null) storage.removeItem(name);
    else storage.setItem(name, text);
    return unsaved.delete(name);
  }, onRefusal);
}

/** The names that start with `prefix`, without it. */
export function listItems(prefix: string, onRefusal: OnRefusal): string[] {
  const names = new Set([...(attempt(Object.keys, onRefusal) ?? []), ...unsaved.keys()]);
  return [...names]
    .filter((name) => name.startsWith(prefix) && unsaved.get(name) !== null)
    .map((name) => name.slice(prefix.length));
}

export function retryUnsaved(onRefusal: OnRefusal): void {
  for (const [name, text] of [...unsaved]) writeItem(name, text, onRefusal);
}

export function acceptsWrites(onRefusal: OnRefusal): boolean {
  const probe = 'cutelit.settings.probe';
  return !!attempt((storage) => (storage.setItem(probe, ''), storage.removeItem(probe), true), onRefusal);
}
