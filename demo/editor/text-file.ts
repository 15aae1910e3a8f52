// Reading and writing a whole text file. Each throws an error whose message is for the user.
import { QFile, QIODevice, QStringConverter, QTextStream, type TextFileFormat } from 'cutelit';

const { ReadOnly, WriteOnly, Text } = QIODevice.OpenModeFlag;
const { Utf8, Utf16LE, Utf16BE, Latin1 } = QStringConverter.Encoding;

export const NEW_FILE: TextFileFormat = { encoding: Utf8, byteOrderMark: false, lineEnd: '\n' };

export const ENCODINGS = new Map<number, string>([
  [Utf8, 'UTF-8'],
  [Utf16LE, 'UTF-16 LE'],
  [Utf16BE, 'UTF-16 BE'],
  [Latin1, 'Windows-1252'],
]);

export function describeFormat({ encoding, byteOrderMark, lineEnd, mixedText }: TextFileFormat): string {
  const ends = mixedText ? 'Mixed line ends' : lineEnd.replace('\r', 'CR').replace('\n', 'LF');
  return `${ENCODINGS.get(encoding)}${byteOrderMark ? ' with BOM' : ''} · ${ends}`;
}

export async function readText(path: string): Promise<[text: string, format: TextFileFormat, revision: string]> {
  const file = new QFile(path);
  if (!(await file.open(ReadOnly | Text))) throw new Error(file.errorString());
  const stream = new QTextStream(file);
  return [stream.readAll(), stream.fileFormat(), file.revision()];
}

/** Resolves to the closed file. */
export async function writeBytes(path: string, bytes: Uint8Array): Promise<QFile> {
  const file = new QFile(path);
  if (!(await file.open(WriteOnly))) throw new Error(file.errorString());
  file.write(bytes);
  if (!(await file.close())) throw new Error(file.errorString());
  return file;
}
