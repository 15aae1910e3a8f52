import { wrong } from '../../util/errors.js';

export const OpenModeFlag = { NotOpen: 0, ReadOnly: 1, WriteOnly: 2, Append: 4, Truncate: 8, Text: 16 } as const;

const NEWLINE = 10;

/** The base of QFile: reading from content that is held whole. */
export class QIODevice {
  /** `Text` makes a QTextStream turn every line end into `\n`, and back. */
  static readonly OpenModeFlag = OpenModeFlag;

  #mode = 0;
  #bytes: Uint8Array = new Uint8Array();
  #position = 0;
  #errorString = '';

  isOpen(): boolean {
    return !!this.#mode;
  }

  openMode(): number {
    return this.#mode;
  }

  isReadable(): boolean {
    return !!(this.#mode & OpenModeFlag.ReadOnly);
  }

  isWritable(): boolean {
    return !!(this.#mode & OpenModeFlag.WriteOnly);
  }

  isTextModeEnabled(): boolean {
    return !!(this.#mode & OpenModeFlag.Text);
  }

  /** In bytes, while it is open. */
  size(): number {
    return this.#bytes.length;
  }

  /** Where the next byte is read or written. Writing is always at the end. */
  pos(): number {
    return this.isWritable() ? this.size() : this.#position;
  }

  /** Returns false for a negative position, and unless it is open for reading. */
  seek(position: number): boolean {
    if (!Number.isInteger(position)) wrong('a whole number', position, 'seek()');
    if (position < 0 || !this.isReadable()) return false;
    this.#position = position;
    return true;
  }

  reset(): boolean {
    return this.seek(0);
  }

  bytesAvailable(): number {
    return Math.max(0, this.#bytes.length - this.#position);
  }

  atEnd(): boolean {
    return !this.bytesAvailable();
  }

  /** Like `read()`, but the position stays. */
  peek(count: number): Uint8Array {
    this.requireMode(OpenModeFlag.ReadOnly);
    if (!(count >= 0)) wrong('a number of bytes', count, 'read()');
    return this.#bytes.subarray(this.#position, this.#position + count);
  }

  read(count: number): Uint8Array {
    const bytes = this.peek(count);
    this.#position += bytes.length;
    return bytes;
  }

  readAll(): Uint8Array {
    return this.read(Infinity);
  }

  /** With its `\n`. */
  readLine(): Uint8Array {
    return this.read(this.peek(Infinity).indexOf(NEWLINE) + 1 || Infinity);
  }

  /** Returns how many bytes there were to skip. */
  skip(count: number): number {
    return this.read(count).length;
  }

  errorString(): string {
    return this.#errorString;
  }

  protected setErrorString(text: string): void {
    this.#errorString = text;
  }

  /** Opens or closes the device, at the start of `content`. */
  protected setOpenMode(mode: number, content: Uint8Array = new Uint8Array()): void {
    [this.#mode, this.#bytes, this.#position] = [mode, content, 0];
  }

  /** Throws unless it is open in this mode. */
  protected requireMode(mode: number, name = 'The device'): void {
    const purpose = mode === OpenModeFlag.ReadOnly ? 'reading' : 'writing';
    if (!(this.#mode & mode)) throw new Error(`${name} is not open for ${purpose}: await open() first.`);
  }
}
