import { translate } from '../../core/translate.js';
import { warnOnce, wrong } from '../../util/errors.js';
import type { ValueOf } from '../../util/types.js';
import { lastSegment, pickedFile, type PickedFile, remember } from '../../util/picked-files.js';
import { OpenModeFlag, QIODevice } from './io-device.js';
import { resourceFile } from './resource-files.js';
import { load, store } from '../../util/file-storage.js';

const FileError = {
  NoError: 0,
  ReadError: 1,
  WriteError: 2,
  ResourceError: 4,
  OpenError: 5,
  PermissionsError: 13,
} as const;
type FileError = ValueOf<typeof FileError>;

/** A file that is still open this long after a write has probably been forgotten. */
const UNCLOSED_MILLISECONDS = 1000;

const megabytes = (bytes: number): string => `${Math.ceil((bytes / 2 ** 20) * 10) / 10} MB`;

/** A file that the user has picked or dropped. `open()` reads it whole, and `close()` writes it whole or not at all. */
export class QFile extends QIODevice {
  static readonly FileError = FileError;

  /** The size in bytes past which `open()` refuses to read. */
  static maximumSize = 64 * 2 ** 20;

  #path = '';
  #written: Uint8Array<ArrayBuffer>[] = [];
  #error: FileError = FileError.NoError;
  #revision = '';
  #reminder: ReturnType<typeof setTimeout> | undefined;

  /** Takes a path from QFileDialog or inside a QDir, or a File, as from a drop. */
  constructor(path: string | File = '') {
    super();
    this.setFileName(path);
  }

  setFileName(path: string | File): void {
    if (this.isOpen()) throw new Error(`QFile "${this.#path}" is open: close() it before setFileName().`);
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
    this.#warnOfLoss();
    this.#written = [];
    this.setOpenMode(OpenModeFlag.NotOpen);
    this.unsetError();
    if (!entry)
      return this._fail(
        FileError.OpenError,
        translate('QFile', 'A page can open only files that the user has picked.'),
      );
    if (mode & WriteOnly && entry.isReadOnly)
      return this._fail(FileError.PermissionsError, translate('QFile', 'The folder can only be read.'));
    // Appending makes a file that a folder does not have yet.
    const isNew =
      mode & Append &&
      (await entry.locate?.(false).then(
        () => false,
        () => true,
      ));
    const content = mode & (ReadOnly | Append) && !isNew ? await this.#load(entry) : new Uint8Array();
    if (content) this.setOpenMode(mode, content);
    return !!content;
  }

  override size(): number {
    return this.#written.reduce((size, part) => size + part.length, super.size());
  }

  /** Takes bytes, or text to write as UTF-8. Returns the number of bytes. */
  write(data: Uint8Array | string): number {
    this.requireMode(OpenModeFlag.WriteOnly);
    if (typeof data !== 'string' && !(data instanceof Uint8Array)) wrong('a Uint8Array or text', data, 'QFile.write()');
    const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : new Uint8Array(data);
    this.#written.push(bytes);
    this.#reminder ??= setTimeout(() => this.#warnOfLoss(), UNCLOSED_MILLISECONDS);
    return bytes.length;
  }

  /** Stores what was written, unless there has been an error. Resolves to whether all went well. */
  async close(): Promise<boolean> {
    const parts = this.#written;
    const mode = this.openMode();
    this.setOpenMode(OpenModeFlag.NotOpen);
    this.#written = [];
    clearTimeout(this.#reminder);
    this.#reminder = undefined;
    if (!(mode & OpenModeFlag.WriteOnly) || this.#error) return !this.#error;
    try {
      this.#revision = await store(pickedFile(this.#path)!, parts, !!(mode & OpenModeFlag.Append));
      return true;
    } catch (error) {
      return this.#failBy(error as Error, FileError.WriteError);
    }
  }

  /** Stands for the content that this object last read or stored. Keep it for `hasChangedSince()`. */
  revision(): string {
    return this.#revision;
  }

  /** Whether another program, or this page, has written the file since then. False for a file that is gone. */
  async hasChangedSince(revision: string): Promise<boolean> {
    const entry = pickedFile(this.#path);
    const now = entry && (await load(entry).catch(() => undefined));
    return !!now && now.revision !== revision;
  }

  /** Whether writing it starts a download, of which a page cannot learn where it went or whether it arrived. */
  isDownload(): boolean {
    const entry = pickedFile(this.#path);
    return !!entry && !entry.handle && !entry.locate;
  }

  error(): FileError {
    return this.#error;
  }

  unsetError(): void {
    this.#error = FileError.NoError;
    this.setErrorString('');
  }

  protected override requireMode(mode: number): void {
    super.requireMode(mode, `QFile "${this.#path}"`);
  }

  /** @internal */
  _fail(error: FileError, message: string): false {
    this.#error = error;
    this.setErrorString(message);
    return false;
  }

  #warnOfLoss(): void {
    clearTimeout(this.#reminder);
    this.#reminder = undefined;
    if (this.#written.length && !this.#error)
      warnOnce(`QFile "${lastSegment(this.#path)}" was written but not closed. Nothing is saved before close().`);
  }

  async #load(entry: PickedFile): Promise<Uint8Array | false> {
    try {
      const { content, revision } = await load(entry);
      if (content.size > QFile.maximumSize) {
        const message = translate('QFile', 'It has %1, and the limit is %2.');
        const sizes = message.replace('%1', megabytes(content.size)).replace('%2', megabytes(QFile.maximumSize));
        return this._fail(FileError.ResourceError, sizes);
      }
      const bytes = new Uint8Array(await content.arrayBuffer());
      this.#revision = revision;
      return bytes;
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
}
