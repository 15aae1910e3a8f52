// QDir and QFileInfo, each of which returns the other.
import { QDateTime } from '../../core/date-time.js';
import { wrong } from '../../util/errors.js';
import { lastSegment, pickedFile } from '../../util/picked-files.js';
import { checkedPatterns, Filter, nameMatcher, passesKind } from './entry-filters.js';
import {
  cleanPath,
  describeFailure,
  type EntryStatus,
  folderOf,
  list,
  makeFolder,
  makeFolders,
  mount,
  mountOf,
  nativeHandle,
  removeEntry,
  renameEntry,
  statusAt,
} from './folders.js';
import { type FolderHandle, isName, memoryFolder } from './memory-folder.js';
import { QFile } from './file.js';

const SortFlag = { Name: 0, Time: 1, Size: 2, DirsFirst: 4, Reversed: 8, IgnoreCase: 16, DirsLast: 32 } as const;

function comparer(sort: number): (a: EntryStatus, b: EntryStatus) => number {
  const key = ({ name }: EntryStatus): string => (sort & SortFlag.IgnoreCase ? name.toLowerCase() : name);
  const amount = (entry: EntryStatus): number => [0, entry.modified, entry.size][sort & 3] ?? 0;
  const folders = sort & SortFlag.DirsFirst ? 1 : sort & SortFlag.DirsLast ? -1 : 0;
  const direction = sort & SortFlag.Reversed ? -1 : 1;
  return (a, b) =>
    folders * (+b.isDir - +a.isDir) || direction * (amount(b) - amount(a) || +(key(a) > key(b)) - +(key(a) < key(b)));
}

/** A folder that the page has been given, or one inside it. What asks the disk returns a promise. */
export class QDir {
  /** Which kinds of entries are listed. */
  static readonly Filter = Filter;
  static readonly SortFlag = SortFlag;

  /** Gives a path to one of the browser's folders, such as a dropped one or the origin's private file system. */
  static fromHandle(handle: FileSystemDirectoryHandle, { readOnly = false } = {}): QDir {
    if (handle?.kind !== 'directory') wrong('a FileSystemDirectoryHandle', handle, 'QDir.fromHandle()');
    return new QDir(mount(handle as unknown as FolderHandle, !readOnly));
  }

  /** Makes a folder in memory. The keys are relative paths, and one that ends in a slash is an empty folder. */
  static fromFiles(
    name: string,
    files: Readonly<Record<string, string | Blob | Uint8Array<ArrayBuffer>>>,
    { readOnly = false } = {},
  ): QDir {
    if (typeof name !== 'string' || !isName(name)) wrong('a name without slashes', name, 'QDir.fromFiles()');
    if (!files || typeof files !== 'object') wrong('an object of paths and contents', files, 'QDir.fromFiles()');
    return new QDir(mount(memoryFolder(name, Object.entries(files)), !readOnly));
  }

  /** Resolves `.` and `..`, and drops extra slashes. */
  static cleanPath(path: string): string {
    return cleanPath(path);
  }

  #path = '';
  #errorString = '';

  constructor(path: string | QDir = '') {
    this.setPath(path instanceof QDir ? path.#path : path);
  }

  path(): string {
    return this.#path;
  }

  setPath(path: string): void {
    this.#path = typeof path === 'string' ? cleanPath(path) : wrong('a path (await it)', path, 'QDir');
  }

  absolutePath(): string {
    return this.#path;
  }

  dirName(): string {
    return lastSegment(this.#path);
  }

  /** The path that a file of this name has in the folder, whether or not it exists. */
  filePath(name: string): string {
    return name.startsWith('/') || !this.#path ? name : `${this.#path.replace(/\/$/, '')}/${name}`;
  }

  absoluteFilePath(name: string): string {
    return this.filePath(name);
  }

  relativeFilePath(path: string): string {
    if (!path.startsWith('/')) return cleanPath(path);
    const [own, other] = [this.#path, cleanPath(path)].map((each) => each.split('/').filter(Boolean));
    let shared = 0;
    while (shared < own.length && own[shared] === other[shared]) shared++;
    return [...own.slice(shared).fill('..'), ...other.slice(shared)].join('/') || '.';
  }

  /** Whether the folder exists, or with a name, that file or folder. */
  async exists(name?: string): Promise<boolean> {
    const status = await statusAt(this.#resolve(name ?? '.'));
    return name === undefined ? !!status?.isDir : !!status;
  }

  /** Goes to another folder. Resolves to false, and stays, if there is none of that name. */
  async cd(name: string): Promise<boolean> {
    const path = this.#resolve(name);
    if (!(await statusAt(path))?.isDir) return false;
    this.#path = path;
    return true;
  }

  cdUp(): Promise<boolean> {
    return this.cd(folderOf(this.#path));
  }

  /** Empty if the folder cannot be read. `.` and `..` are never listed. */
  entryInfoList(filter?: number, sort?: number): Promise<QFileInfo[]>;
  entryInfoList(nameFilters: readonly string[], filter?: number, sort?: number): Promise<QFileInfo[]>;
  async entryInfoList(first?: number | readonly string[], ...rest: (number | undefined)[]): Promise<QFileInfo[]> {
    const hasNames = first !== undefined && typeof first !== 'number';
    const [given = Filter.NoFilter, sort = SortFlag.IgnoreCase] = hasNames ? rest : [first, ...rest];
    const filter = given === Filter.NoFilter ? Filter.AllEntries : given;
    const matches = nameMatcher(hasNames ? checkedPatterns(first, 'QDir.entryList()') : [], filter);
    const path = this.#path;
    let entries: EntryStatus[] = [];
    await this.#attempt(list(path).then((found) => (entries = found)));
    return entries
      .filter((entry) => passesKind(entry, filter) && matches(entry))
      .sort(comparer(sort))
      .map((entry) => infoOf(`${path}/${entry.name}`, entry));
  }

  /** The names of the files and folders in it. */
  entryList(filter?: number, sort?: number): Promise<string[]>;
  entryList(nameFilters: readonly string[], filter?: number, sort?: number): Promise<string[]>;
  async entryList(first?: number | readonly string[], ...rest: (number | undefined)[]): Promise<string[]> {
    return (await this.entryInfoList(first as string[], ...rest)).map((info) => info.fileName());
  }

  mkdir(name: string): Promise<boolean> {
    return this.#attempt(makeFolder(this.#resolve(name)));
  }

  /** Makes the folders on the way too, and succeeds if they all exist. */
  mkpath(path: string): Promise<boolean> {
    return this.#attempt(makeFolders(this.#resolve(path)));
  }

  /** Removes an empty folder. */
  rmdir(name: string): Promise<boolean> {
    return this.#attempt(removeEntry(this.#resolve(name), 'empty folder'));
  }

  /** Removes a file. */
  remove(name: string): Promise<boolean> {
    return this.#attempt(removeEntry(this.#resolve(name), 'file'));
  }

  removeRecursively(): Promise<boolean> {
    return this.#attempt(removeEntry(this.#path, 'anything'));
  }

  /** Fails if the new name is taken. */
  rename(oldName: string, newName: string): Promise<boolean> {
    return this.#attempt(renameEntry(this.#resolve(oldName), this.#resolve(newName)));
  }

  /** The browser's handle, which IndexedDB can keep for a later visit. Null where there is none. Not in Qt. */
  async handle(): Promise<FileSystemDirectoryHandle | null> {
    return nativeHandle(this.#path);
  }

  /** Why the last listing or change failed, or '' if it did not. Not in Qt. */
  errorString(): string {
    return this.#errorString;
  }

  #resolve(name: string): string {
    return typeof name === 'string' ? cleanPath(this.filePath(name)) : wrong('a name', name, 'QDir');
  }

  async #attempt(work: Promise<unknown>): Promise<boolean> {
    this.#errorString = await work.then(() => '', describeFailure);
    return !this.#errorString;
  }
}

const statuses = new WeakMap<QFileInfo, EntryStatus | undefined>();

export function infoOf(path: string, status: EntryStatus): QFileInfo {
  const info = new QFileInfo(path);
  statuses.set(info, status);
  return info;
}

/** The parts of a path. One from QDir or QFileSystemModel also knows what is there; any other after `refresh()`. */
export class QFileInfo {
  #path = '';

  constructor(path?: string | QFileInfo | QFile);
  constructor(folder: QDir, name: string);
  constructor(path: string | QFileInfo | QFile | QDir = '', name?: string) {
    this.setFile(path as QDir, name!);
  }

  setFile(path: string | QFileInfo | QFile): void;
  setFile(folder: QDir, name: string): void;
  setFile(given: string | QFileInfo | QFile | QDir, name = ''): void {
    const path = given instanceof QDir ? given.filePath(name) : given instanceof QFile ? given.fileName() : given;
    if (path !== this) statuses.delete(this);
    if (path instanceof QFileInfo) {
      if (statuses.has(path)) statuses.set(this, statuses.get(path));
    } else if (typeof path !== 'string') wrong('a path', path, 'QFileInfo');
    this.#path = typeof path === 'string' ? path : path.#path;
  }

  filePath(): string {
    return this.#path;
  }

  absoluteFilePath(): string {
    return cleanPath(this.#path);
  }

  /** Of the folder that it is in. */
  path(): string {
    return folderOf(this.#path);
  }

  absolutePath(): string {
    return folderOf(cleanPath(this.#path));
  }

  fileName(): string {
    return lastSegment(this.#path);
  }

  /** The folder that it is in. */
  dir(): QDir {
    return new QDir(this.path());
  }

  absoluteDir(): QDir {
    return new QDir(this.absolutePath());
  }

  isAbsolute(): boolean {
    return /^:?\//.test(this.#path);
  }

  isRelative(): boolean {
    return !this.isAbsolute();
  }

  /** The name up to its first dot: `a` for `a.tar.gz`. */
  baseName(): string {
    return this.fileName().split('.')[0];
  }

  /** The name up to its last dot: `a.tar` for `a.tar.gz`. */
  completeBaseName(): string {
    return this.fileName().replace(/\.[^.]*$/, '');
  }

  /** What follows the last dot: `gz` for `a.tar.gz`. */
  suffix(): string {
    return /\.([^.]*)$/.exec(this.fileName())?.[1] ?? '';
  }

  /** What follows the first dot: `tar.gz` for `a.tar.gz`. */
  completeSuffix(): string {
    return this.fileName().slice(this.baseName().length + 1);
  }

  isHidden(): boolean {
    return this.fileName().startsWith('.');
  }

  /** False inside a folder that can only be read. */
  isWritable(): boolean {
    return mountOf(this.#path)?.isWritable ?? !!pickedFile(this.#path);
  }

  /** Asks the browser what is at the path now. */
  async refresh(): Promise<void> {
    if (mountOf(this.#path)) return void statuses.set(this, await statusAt(this.#path));
    const entry = pickedFile(this.#path);
    const file = ((await entry?.handle?.getFile().catch(() => undefined)) ?? entry?.file) as File | undefined;
    statuses.set(this, file && { name: this.fileName(), isDir: false, size: file.size, modified: file.lastModified });
  }

  exists(): boolean {
    return !!this.#status('exists');
  }

  isDir(): boolean {
    return !!this.#status('isDir')?.isDir;
  }

  isFile(): boolean {
    return this.#status('isFile')?.isDir === false;
  }

  size(): number {
    return this.#status('size')?.size ?? 0;
  }

  /** Invalid for a folder. */
  lastModified(): QDateTime {
    const time = this.#status('lastModified')?.modified;
    return time === undefined ? new QDateTime() : QDateTime.fromJSDate(new Date(time));
  }

  #status(member: string): EntryStatus | undefined {
    if (this.#path && !statuses.has(this)) throw new Error(`QFileInfo.${member}() needs "await info.refresh()" first.`);
    return statuses.get(this);
  }
}
