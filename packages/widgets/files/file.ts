import { translate } from '../../core/translate.js';
import { wrong } from '../../util/errors.js';
import type { ValueOf } from '../../util/types.js';
import { download } from './download.js';
import { lastSegment, pickedFile, type PickedFile, remember } from './picked-files.js';
import { fetchResource, resourceFile } from './resource-files.js';

const OpenModeFlag = { NotOpen: 0, ReadOnly: 1, WriteOnly: 2, Append: 4, Truncate: 8, Text: 16 } as const;
const FileError = {
  NoError: 0,
  ReadError: 1,
  WriteError: 2,
  ResourceError: 4,
  OpenError: 5,
  PermissionsError: 13,
} as const;
type FileError = ValueOf<typeof FileError>;

const megabytes = (bytes: number): string => `${Math.ceil((bytes / 2 ** 20) * 10) / 10} MB`;

export class QIODevice {
  /** `Text` makes a QTextStream turn every line end into `\n`, and back. */
  static readonly OpenModeFlag = OpenModeFlag;
}

/** The parts of a path. */
export class QFileInfo {
  readonly #path: string;

  constructor(path: string) {
    this.#path = path;
  }

  fileName(): string {
    return lastSegment(this.#path);
  }

  baseName(): string {
    return this.fileName().split('.')[0];
  }

  suffix(): string {
    return /\.([^.]*)$/.exec(this.fileName())?.[1] ?? '';
  }
}

async function store(handle: FileSystemFileHandle, content: Blob): Promise<void> {
  // The browser writes to a copy, which replaces the file on closing.
  const writable = await handle.createWritable();
  try {
    await writable.write(content);
    await writable.close();
  } catch (error) {
    await writable.abort?.().catch(() => {});
    throw error;
  }
}

/** A file that the user has picked or dropped. `open()` reads it whole, and `close()` writes it whole or not at all. */
export class QFile extends QIODevice {
  static readonly FileError = FileError;

  /** The size in bytes past which `open()` refuses to read. */
  static maximumSize = 64 * 2 ** 20;

  readonly #path: string;
  #mode = 0;
  #bytes = new Uint8Array();
  #position = 0;
  #written: Uint8Array<ArrayBuffer>[] = [];
  #error: FileError = FileError.NoError;
  #errorString = '';

  /** Takes a path from QFileDialog, or a File, as from a drop. */
  constructor(path: string | File) {
    super();
    if (typeof path === 'string') this.#path = path;
    else if (path instanceof File) this.#path = remember({ name: path.name, file: path });
    else wrong('a path from QFileDialog (await it), or a File', path, 'QFile');
  }

  fileName(): string {
    return this.#path;
  }

  /** Resolves to whether it worked. If not, `errorString()` says why. */
  async open(mode: number): Promise<boolean> {
    const { ReadOnly, WriteOnly, Append } = OpenModeFlag;
    if (mode & Append) mode |= WriteOnly;
    if (!(mode & ReadOnly) === !(mode & WriteOnly)) wrong('ReadOnly, WriteOnly or Append', mode, 'QFile.open()');
    const entry = mode & WriteOnly ? pickedFile(this.#path) : (pickedFile(this.#path) ?? resourceFile(this.#path));
    this.#mode = this.#position = this.#error = 0;
    this.#errorString = '';
    this.#bytes = new Uint8Array();
    if (!entry)
      return this._fail(
        FileError.OpenError,
        translate('QFile', 'A page can open only files that the user has picked.'),
      );
    if (mode & (ReadOnly | Append) && !(await this.#load(entry))) return false;
    this.#written = [this.#bytes];
    this.#mode = mode;
    return true;
  }

  isOpen(): boolean {
    return !!this.#mode;
  }

  openMode(): number {
    return this.#mode;
  }

  /** Of an open file, in bytes. */
  size(): number {
    return this.#written.reduce((size, part) => size + part.length, 0);
  }

  atEnd(): boolean {
    return this.#position >= this.#bytes.length;
  }

  read(count: number): Uint8Array {
    this.#need(OpenModeFlag.ReadOnly, 'reading');
    const bytes = this.#bytes.subarray(this.#position, this.#position + count);
    this.#position += bytes.length;
    return bytes;
  }

  readAll(): Uint8Array {
    return this.read(Infinity);
  }

  /** Takes bytes, or text to write as UTF-8. Returns the number of bytes. */
  write(data: Uint8Array | string): number {
    this.#need(OpenModeFlag.WriteOnly, 'writing');
    if (typeof data !== 'string' && !(data instanceof Uint8Array)) wrong('a Uint8Array or text', data, 'QFile.write()');
    const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : new Uint8Array(data);
    this.#written.push(bytes);
    return bytes.length;
  }

  /** Stores what was written, unless there has been an error. Resolves to whether all went well. */
  async close(): Promise<boolean> {
    const parts = this.#written;
    const writes = this.#mode & OpenModeFlag.WriteOnly;
    this.#mode = 0;
    this.#written = [];
    this.#bytes = new Uint8Array();
    if (!writes || this.#error) return !this.#error;
    const entry = pickedFile(this.#path)!;
    const content = new Blob(parts, { type: 'application/octet-stream' });
    try {
      if (entry.handle) await store(entry.handle, content);
      else download(entry.name, (entry.file = content));
      return true;
    } catch (error) {
      return this.#failBy(error as Error, FileError.WriteError);
    }
  }

  /** Whether writing it starts a download, of which a page cannot learn where it went or whether it arrived. */
  isDownload(): boolean {
    const entry = pickedFile(this.#path);
    return !!entry && !entry.handle;
  }

  error(): FileError {
    return this.#error;
  }

  errorString(): string {
    return this.#errorString;
  }

  /** @internal */
  _fail(error: FileError, message: string): false {
    this.#error = error;
    this.#errorString = message;
    return false;
  }

  async #load({ handle, file, url }: PickedFile): Promise<boolean> {
    try {
      const content = url ? await fetchResource(url) : ((await handle?.getFile()) ?? file ?? new Blob());
      if (content.size > QFile.maximumSize) {
        const message = translate('QFile', 'It has %1, and the limit is %2.');
        const sizes = message.replace('%1', megabytes(content.size)).replace('%2', megabytes(QFile.maximumSize));
        return this._fail(FileError.ResourceError, sizes);
      }
      this.#bytes = new Uint8Array(await content.arrayBuffer());
      return true;
    } catch (error) {
      return this.#failBy(error as Error, FileError.ReadError);
    }
  }

  #failBy({ name, message }: Error, otherwise: FileError): false {
    if (name === 'NotAllowedError')
      return this._fail(FileError.PermissionsError, translate('QFile', 'The browser was not given permission.'));
    if (name === 'QuotaExceededError')
      return this._fail(FileError.ResourceError, translate('QFile', 'There is not enough room on the disk.'));
    if (name === 'NotFoundError') return this._fail(otherwise, translate('QFile', 'It has been moved or deleted.'));
    return this._fail(otherwise, message);
  }

  #need(mode: number, purpose: string): void {
    if (!(this.#mode & mode)) throw new Error(`QFile "${this.#path}" is not open for ${purpose}: await open() first.`);
  }
}
