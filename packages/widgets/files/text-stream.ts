import { decodeText, type EncodingName, withNewlines } from '../../util/decode-text.js';
import { wrong } from '../../util/errors.js';
import { encodeText, lineEndsOf, restoreLineEnds } from './encode-text.js';
import { QFile } from './file.js';

const Encoding = { Utf8: 0, Utf16LE: 2, Utf16BE: 3, Latin1: 7 } as const;
const NAMES: Record<number, EncodingName> = { 0: 'utf-8', 2: 'utf-16le', 3: 'utf-16be', 7: 'windows-1252' };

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

/** Reads and writes an open QFile as text. Reading throws for a binary or damaged file. */
export class QTextStream {
  readonly #file: QFile;
  #format: TextFileFormat = { encoding: Encoding.Utf8, byteOrderMark: false, lineEnd: '\n' };
  #wanted: EncodingName | undefined;
  #bytes: Uint8Array | undefined;
  #text: string | undefined;
  #position = 0;

  constructor(file: QFile) {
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
    if (!/^(\r\n?|\n)$/.test(format?.lineEnd)) wrong('what fileFormat() returns', format, 'setFileFormat()');
    this.setEncoding(format.encoding);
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
    const { encoding, byteOrderMark, lineEnd, mixedText } = this.#format;
    try {
      let text = typeof value === 'string' || typeof value === 'number' ? `${value}` : wrong('text', value, 'write()');
      if (this.#file.openMode() & QFile.OpenModeFlag.Text) {
        text = withNewlines(text);
        text = mixedText ? restoreLineEnds(text, mixedText, lineEnd) : text.replaceAll('\n', lineEnd);
      }
      const mark = byteOrderMark && encoding !== Encoding.Latin1 && !this.#file.size() ? '\ufeff' : '';
      this.#file.write(encodeText(mark + text, NAMES[encoding]));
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
