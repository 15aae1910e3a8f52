// A page has no paths. A file that the user picks gets a made-up one, which ends in its name and lasts until unload.
import { pickedPaths } from './picked-paths.js';
import { load, store } from './file-storage.js';

/** A handle can be read and written. Without one, `file` is what was read or last downloaded. */
export interface PickedFile {
  name: string;
  handle?: FileSystemFileHandle;
  file?: Blob;
  /** Of a registered resource, which can only be read. */
  url?: string;
  /** Settles when the saves that have been started are over. */
  saving?: Promise<unknown>;
  /** How often this page has saved it. */
  saves?: number;
}

const picked = new Map<string, PickedFile>();

export function pickedFile(path: string): PickedFile | undefined {
  return picked.get(path);
}

let picks = 0;

function offer(path: string, entry: PickedFile): string {
  const pick = ++picks;
  pickedPaths.set(path, {
    version: () => `${pick} ${entry.saves}`,
    read: async () => (await load(entry)).content,
    write: (bytes) => store(entry, [bytes], false),
  });
  return path;
}

export function remember(entry: PickedFile): string {
  const path = `/${picked.size + 1}/${entry.name}`;
  picked.set(path, entry);
  return offer(path, entry);
}

/** The same file gets the same path each time. */
export async function rememberHandle(handle: FileSystemFileHandle): Promise<string> {
  for (const [path, entry] of picked) {
    if (entry.name === handle.name && (await entry.handle?.isSameEntry?.(handle))) return offer(path, entry);
  }
  return remember({ name: handle.name, handle });
}

export function lastSegment(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
