// From the bytes of a file to text.

export type EncodingName = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface DecodedText {
  /** Without the byte order mark. Line ends are as the file has them. */
  text: string;
  encoding: EncodingName;
  hasMark: boolean;
}

const MARKS: [EncodingName, number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const SAMPLE = 4096;

/** UTF-16 without a mark shows itself by the zero halves of its Latin characters. */
function unmarkedUtf16(bytes: Uint8Array): EncodingName | undefined {
  const sample = bytes.subarray(0, SAMPLE);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(!byte)));
  const most = Math.max(...zeros);
  if (bytes.length % 2 || most < Math.max(2, sample.length / 20) || Math.min(...zeros) * 4 > most) return undefined;
  return zeros[1] === most ? 'utf-16le' : 'utf-16be';
}

function decode(bytes: Uint8Array, encoding: EncodingName): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function isBinary(text: string): boolean {
  // eslint-disable-next-line no-control-regex
  const controls = text.slice(0, SAMPLE).match(/[\x01-\x06\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  return text.includes('\0') || controls > Math.max(4, Math.min(text.length, SAMPLE) / 20);
}

/**
 * Decodes as `wanted`, or else by the byte order mark, or else as the first that fits of UTF-16, UTF-8 and
 * Windows-1252. Throws for bytes that are binary, or damaged in the encoding that they claim.
 */
export function decodeText(bytes: Uint8Array, wanted?: EncodingName): DecodedText {
  const [marked, mark = []] =
    MARKS.find(([name, start]) => name === (wanted ?? name) && start.every((byte, i) => bytes[i] === byte)) ?? [];
  if (marked === 'utf-16le' && bytes[2] === 0 && bytes[3] === 0)
    throw new Error('It is in UTF-32, which is not supported. Convert it to UTF-8.');
  const claimed = wanted ?? marked;
  const body = bytes.subarray(mark.length);
  const candidates: EncodingName[] = claimed ? [claimed] : [unmarkedUtf16(body) ?? 'utf-8', 'windows-1252'];
  for (const encoding of candidates) {
    const text = decode(body, encoding);
    if (text === undefined) continue;
    if (isBinary(text)) throw new Error('It is a binary file, not text.');
    return { text, encoding, hasMark: !!marked };
  }
  throw new Error(`It is not valid ${claimed!.toUpperCase()}: it is damaged or cut short.`);
}

/** Turns each kind of line end into `\n`. */
export function withNewlines(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
