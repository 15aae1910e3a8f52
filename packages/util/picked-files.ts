// A page has no paths. A file that the user picks gets a made-up one, which ends in its name and lasts until unload.
import { pickedPaths } from './picked-paths.js';
import { load, store } from './file-storage.js';

/** What is used of a FileSystemFileHandle. */
export interface FileHandle {
  readonly kind: 'file';
  readonly name: string;
  getFile(): Promise<File>;
  createWritable(): Promise<{ write(content: Blob): Promise<void>; close(): Promise<void>; abort?(): Promise<void> }>;
}

/** A handle can be read and written. Without one, `file` is what was read or last downloaded. */
export interface PickedFile {
  name: string;
  handle?: FileSystemFileHandle;
  file?: Blob;
  /** Of a file in a folder, which is looked up each time because it may come and go. */
  locate?(create: boolean): Promise<FileHandle>;
  stored?(): Promise<unknown>;
  isReadOnly?: boolean;
  /** Of a registered resource, which can only be read. */
  url?: string;
  /** Settles when the saves that have been started are over. */
  saving?: Promise<unknown>;
  /** How often this page has saved it. */
  saves?: number;
}

const picked = new Map<string, PickedFile>();
const folders = new Map<string, (path: string) => PickedFile>();
let paths = 0;

export function pickedFile(path: string): PickedFile | undefined {
  const root = /^\/\d+\/[^/]+(?=\/.)/.exec(path)?.[0];
  const inFolder = root && folders.get(root);
  if (!inFolder) return picked.get(path);
  const names: string[] = [];
  for (const name of path.slice(root.length).split('/')) {
    if (name !== '..') names.push(...(name && name !== '.' ? [name] : []));
    else if (!names.pop()) return undefined;
  }
  if (!names.length) return undefined;
  const clean = [root, ...names].join('/');
  if (!picked.has(clean)) picked.set(clean, inFolder(clean));
  if (!pickedPaths.has(path)) offer(path, picked.get(clean)!);
  return picked.get(clean);
}

/** Returns the folder's path. `fileAt` is asked once for each path below it. */
export function rememberFolder(name: string, fileAt: (path: string) => PickedFile): string {
  const path = `/${++paths}/${name}`;
  folders.set(path, fileAt);
  pickedPaths.lookUp = pickedFile;
  return path;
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
  const path = `/${++paths}/${entry.name}`;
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
