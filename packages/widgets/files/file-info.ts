import { QDateTime } from '../../core/date-time.js';
import { wrong } from '../../util/errors.js';
import { lastSegment, pickedFile } from '../../util/picked-files.js';
import { cleanPath, type EntryStatus, folderOf, mountOf, statusAt } from './folders.js';

const statuses = new WeakMap<QFileInfo, EntryStatus | undefined>();

export function infoOf(path: string, status: EntryStatus): QFileInfo {
  const info = new QFileInfo(path);
  statuses.set(info, status);
  return info;
}

/** The parts of a path. One from QDir or QFileSystemModel also knows what is there; any other after `refresh()`. */
export class QFileInfo {
  readonly #path: string;

  constructor(path: string | QFileInfo = '') {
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

  baseName(): string {
    return this.fileName().split('.')[0];
  }

  completeBaseName(): string {
    return this.fileName().replace(/\.[^.]*$/, '');
  }

  suffix(): string {
    return /\.([^.]*)$/.exec(this.fileName())?.[1] ?? '';
  }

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
