// The folders that a page has been given, and what is done to the paths inside them. Failures throw.
import { translate } from '../../core/translate.js';
import { type FileHandle, lastSegment, pickedFile, rememberFolder } from '../../util/picked-files.js';
import { type FolderHandle, type Handle, isName } from './memory-folder.js';

export interface Mount {
  path: string;
  handle: FolderHandle;
  isWritable: boolean;
}

export interface EntryStatus {
  name: string;
  isDir: boolean;
  size: number;
  /** Browsers tell no time for a folder. */
  modified?: number;
}

export interface FolderWatcher {
  /** Without a path, another program may have changed any folder. */
  changed(path?: string): Promise<unknown>;
  renamed(from: string, to: string): void;
}

const mounts = new Map<string, Mount>();
const watchers = new Set<WeakRef<FolderWatcher>>();

export function cleanPath(path: string): string {
  const isAbsolute = path.startsWith('/');
  const names: string[] = [];
  for (const name of path.split('/')) {
    if (name === '..' && names.length && names.at(-1) !== '..') names.pop();
    else if (name && name !== '.') names.push(name);
  }
  return isAbsolute ? `/${names.join('/')}` : names.join('/') || (path && '.');
}

export function folderOf(path: string): string {
  const slash = path.lastIndexOf('/');
  return slash < 0 ? '.' : path.slice(0, slash) || '/';
}

export const mountOf = (path: string): Mount | undefined => mounts.get(cleanPath(path).split('/', 3).join('/'));

/** The names that lead from the given folder to a path inside it. */
export const namesBelow = (path: string): string[] => cleanPath(path).split('/').slice(3);

function activeWatchers(): FolderWatcher[] {
  for (const each of watchers) if (!each.deref()) watchers.delete(each);
  return [...watchers].map((each) => each.deref()!);
}

const announce = (path?: string): Promise<unknown> => Promise.all(activeWatchers().map((each) => each.changed(path)));
const announceReturn = (): void => void announce();

/** The watcher is held weakly. Returns a function that ends the watch. */
export function watchFolders(watcher: FolderWatcher): () => void {
  const reference = new WeakRef(watcher);
  watchers.add(reference);
  globalThis.addEventListener?.('focus', announceReturn);
  return () => void watchers.delete(reference);
}

export function mount(handle: FolderHandle, isWritable: boolean): string {
  const path = rememberFolder(handle.name || 'root', (file) => ({
    name: lastSegment(file),
    isReadOnly: !isWritable,
    locate: async (create) => (await folderAt(folderOf(file))).getFileHandle(lastSegment(file), { create }),
    stored: () => announce(folderOf(file)),
  }));
  mounts.set(path, { path, handle, isWritable });
  return path;
}

/** The same folder gets the same path each time. */
export async function mountOnce(handle: FileSystemDirectoryHandle, isWritable: boolean): Promise<string> {
  for (const known of mounts.values()) {
    const isAlike = known.isWritable === isWritable && known.handle instanceof FileSystemHandle;
    if (isAlike && (await handle.isSameEntry(known.handle as unknown as FileSystemHandle))) return known.path;
  }
  return mount(handle as unknown as FolderHandle, isWritable);
}

export function describeFailure({ name, message }: Error): string {
  if (name === 'NotAllowedError') return translate('QFile', 'The browser was not given permission.');
  if (name === 'QuotaExceededError') return translate('QFile', 'There is not enough room on the disk.');
  if (name === 'NotFoundError') return translate('QFile', 'It has been moved or deleted.');
  if (name === 'InvalidModificationError') return translate('QDir', 'The folder is not empty.');
  return message;
}

function needMount(path: string): Mount {
  const found = mountOf(path);
  if (!found) throw new Error(translate('QFile', 'A page can open only files that the user has picked.'));
  return found;
}

export async function folderAt(path: string, create = false): Promise<FolderHandle> {
  let folder = needMount(path).handle;
  for (const name of namesBelow(path)) folder = await folder.getDirectoryHandle(name, { create });
  return folder;
}

async function handleAt(path: string): Promise<Handle> {
  if (!namesBelow(path).length) return needMount(path).handle;
  const folder = await folderAt(folderOf(path));
  return folder.getFileHandle(lastSegment(path)).catch((error: Error) => {
    if (error.name === 'TypeMismatchError') return folder.getDirectoryHandle(lastSegment(path));
    throw error;
  });
}

async function statusOf(handle: Handle): Promise<EntryStatus> {
  // A file that cannot be read is still listed.
  const file = handle.kind === 'file' ? await handle.getFile().catch(() => undefined) : undefined;
  return { name: handle.name, isDir: handle.kind !== 'file', size: file?.size ?? 0, modified: file?.lastModified };
}

/** Undefined where nothing has that path. */
export const statusAt = (path: string): Promise<EntryStatus | undefined> =>
  handleAt(cleanPath(path)).then(statusOf, () => undefined);

export async function list(path: string): Promise<EntryStatus[]> {
  const entries: Promise<EntryStatus>[] = [];
  for await (const handle of (await folderAt(path)).values()) entries.push(statusOf(handle));
  return Promise.all(entries);
}

function needWritable(path: string): void {
  if (!needMount(path).isWritable) throw new Error(translate('QFile', 'The folder can only be read.'));
  if (!namesBelow(path).length) throw new Error(translate('QDir', 'The chosen folder itself cannot be changed.'));
}

export function needName(name: string): string {
  if (!isName(name)) throw new Error(translate('QDir', 'A name cannot be empty or only dots, or hold a slash.'));
  return name;
}

async function needFree(path: string): Promise<void> {
  needWritable(path);
  needName(lastSegment(path));
  if (await statusAt(path)) throw new Error(translate('QDir', 'A file or folder of that name exists already.'));
}

export async function makeFolder(path: string): Promise<void> {
  await needFree(path);
  await (await folderAt(folderOf(path))).getDirectoryHandle(lastSegment(path), { create: true });
  await announce(folderOf(path));
}

export async function makeFolders(path: string): Promise<void> {
  if ((await statusAt(path))?.isDir) return;
  needWritable(path);
  await makeFolders(folderOf(path));
  await makeFolder(path);
}

export async function removeEntry(path: string, what: 'file' | 'empty folder' | 'anything'): Promise<void> {
  needWritable(path);
  await pickedFile(path)?.saving;
  const folder = await folderAt(folderOf(path));
  const name = lastSegment(path);
  // Each throws for an entry of the other kind.
  if (what === 'file') await folder.getFileHandle(name);
  if (what === 'empty folder') await folder.getDirectoryHandle(name);
  await folder.removeEntry(name, { recursive: what === 'anything' });
  await announce(folderOf(path));
}

async function moveByCopy(source: FileHandle, from: FolderHandle, to: FolderHandle, name: string): Promise<void> {
  const content = await source.getFile();
  const writable = await (await to.getFileHandle(name, { create: true })).createWritable();
  await writable.write(content);
  await writable.close();
  await from.removeEntry(source.name);
}

/** Never replaces anything. */
export async function renameEntry(from: string, to: string): Promise<void> {
  needWritable(from);
  await needFree(to);
  if (mountOf(from) !== mountOf(to) || to.startsWith(`${from}/`))
    throw new Error(translate('QDir', 'It cannot be moved there.'));
  await pickedFile(from)?.saving;
  const [handle, target, name] = [await handleAt(from), await folderAt(folderOf(to)), lastSegment(to)];
  const hasMoved = await handle.move?.(target, name).then(
    () => true,
    (error: Error) => (error.name === 'NotSupportedError' ? false : Promise.reject(error)),
  );
  if (!hasMoved) {
    if (handle.kind !== 'file') throw new Error(translate('QDir', 'This browser cannot rename a folder.'));
    await moveByCopy(handle, await folderAt(folderOf(from)), target, name);
  }
  for (const watcher of activeWatchers()) watcher.renamed(from, to);
  await Promise.all([...new Set([from, to].map(folderOf))].map(announce));
}
