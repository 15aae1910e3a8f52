import { decodeText, type EncodingName, withNewlines } from '../../util/decode-text.js';
import { wrong } from '../../util/errors.js';
import { encodeText, lineEndsOf, restoreLineEnds } from './encode-text.js';
import { QFile } from './file.js';
import { StreamFormat } from './stream-format.js';

const Encoding = { Utf8: 0, Utf16LE: 2, Utf16BE: 3, Latin1: 7 } as const;
const NAMES: Record<number, EncodingName> = { 0: 'utf-8', 2: 'utf-16le', 3: 'utf-16be', 7: 'windows-1252' };

/** Names the text encodings that a QTextStream takes. */
export class QStringConverter {
  /** As everywhere on the web, Latin1 means Windows-1252. */
  static readonly Encoding = Encoding;
}

/** How a file holds its text. */
export interface TextFileFormat {
  encoding: number;
  byteOrderMark: boolean;
  /** The file's commonest line end, which new lines get. */
  lineEnd: string;
  /** The text as it was read, where its line ends are mixed. Lines that are still in it keep theirs. */
  mixedText?: string;
}

function checked(format: TextFileFormat, where: string): TextFileFormat {
  const isFormat = /^(\r\n?|\n)$/.test(format?.lineEnd) && format.encoding in NAMES;
  return isFormat ? format : wrong('what fileFormat() returns', format, where);
}

function withLineEnds(text: string, { lineEnd, mixedText }: TextFileFormat): string {
  const lines = withNewlines(text);
  return mixedText ? restoreLineEnds(lines, mixedText, lineEnd) : lines.replaceAll('\n', lineEnd);
}

function toBytes(text: string, { encoding, byteOrderMark }: TextFileFormat, isStart: boolean): Uint8Array {
  const mark = isStart && byteOrderMark && encoding !== Encoding.Latin1 ? '\ufeff' : '';
  return encodeText(mark + text, NAMES[encoding]);
}

/** Reads and writes an open QFile as text. Reading throws for a binary or damaged file. */
export class QTextStream extends StreamFormat {
  /**
   * The bytes of a whole file, for `QFile.write()`. It throws for a character that the encoding cannot hold, so call it
   * before `getSaveFileName()`, which empties the file.
   */
  static encode(text: string, format: TextFileFormat): Uint8Array {
    if (typeof text !== 'string') wrong('text', text, 'encode()');
    return toBytes(withLineEnds(text, checked(format, 'encode()')), format, true);
  }

  readonly #file: QFile;
  #format: TextFileFormat = { encoding: Encoding.Utf8, byteOrderMark: false, lineEnd: '\n' };
  #wanted: EncodingName | undefined;
  #bytes: Uint8Array | undefined;
  #text: string | undefined;
  #position = 0;

  constructor(file: QFile) {
    super();
    this.#file = file instanceof QFile ? file : wrong('a QFile', file, 'QTextStream');
  }

  device(): QFile {
    return this.#file;
  }

  encoding(): number {
    return this.fileFormat().encoding;
  }

  /** Set it before reading, or the encoding is detected. */
  setEncoding(encoding: number): void {
    this.#wanted = NAMES[encoding] ?? wrong('a QStringConverter.Encoding', encoding, 'setEncoding()');
    this.#format.encoding = encoding;
  }

  generateByteOrderMark(): boolean {
    return this.fileFormat().byteOrderMark;
  }

  setGenerateByteOrderMark(generate: boolean): void {
    this.#format.byteOrderMark = generate;
  }

  /** Of a file that is being read, it is what was found. Give it to the stream that saves the text. */
  fileFormat(): TextFileFormat {
    if (this.#file.openMode() & QFile.OpenModeFlag.ReadOnly) this.#decoded();
    return { ...this.#format };
  }

  setFileFormat(format: TextFileFormat): void {
    this.setEncoding(checked(format, 'setFileFormat()').encoding);
    this.#format = { ...format };
  }

  atEnd(): boolean {
    return this.#position >= this.#decoded().length;
  }

  read(count: number): string {
    const text = this.#decoded().slice(this.#position, this.#position + count);
    this.#position += text.length;
    return text;
  }

  readAll(): string {
    return this.read(Infinity);
  }

  skipWhiteSpace(): void {
    const space = /\s*/y;
    space.lastIndex = this.#position;
    this.#position += space.exec(this.#decoded())![0].length;
  }

  /** How many characters have been read. Keep it for `seek()`. */
  pos(): number {
    return this.#position;
  }

  /** Goes back to 0, or to what `pos()` gave. Returns false for a position outside the text. */
  seek(position: number): boolean {
    const isInside = Number.isInteger(position) && position >= 0 && position <= this.#decoded().length;
    if (isInside) this.#position = position;
    return isInside;
  }

  /** Without its line end. */
  readLine(): string {
    const line = /([^\r\n]*)(\r\n?|\n|$)/y;
    line.lastIndex = this.#position;
    const [whole, text] = line.exec(this.#decoded())!;
    this.#position += whole.length;
    return text;
  }

  /** Qt's `<<`. It throws for a character that the encoding cannot hold, after which `close()` stores nothing. */
  write(value: string | number): this {
    try {
      const text =
        typeof value === 'string' || typeof value === 'number'
          ? this.formatField(value)
          : wrong('text', value, 'write()');
      const ended = this.#file.openMode() & QFile.OpenModeFlag.Text ? withLineEnds(text, this.#format) : text;
      this.#file.write(toBytes(ended, this.#format, !this.#file.size()));
    } catch (error) {
      this.#file._fail(QFile.FileError.WriteError, (error as Error).message);
      throw error;
    }
    return this;
  }

  #decoded(): string {
    if (this.#text !== undefined) return this.#text;
    const { text, encoding, hasMark } = decodeText((this.#bytes ??= this.#file.readAll()), this.#wanted);
    const [lineEnd, other] = lineEndsOf(text);
    this.#format = {
      encoding: Object.values(Encoding).find((each) => NAMES[each] === encoding)!,
      byteOrderMark: hasMark,
      lineEnd,
      ...(other && { mixedText: text }),
    };
    return (this.#text = this.#file.openMode() & QFile.OpenModeFlag.Text ? withNewlines(text) : text);
  }
}
