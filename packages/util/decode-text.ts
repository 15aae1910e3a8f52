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

/** ASCII, Greek to Arabic, kana and East Asian punctuation. Few of these come from bytes in the wrong order. */
const TELLING = /[\t\n\r -~\u0370-\u06ff\u3000-\u30ff\uff01-\uff5e]/g;
const KANA = /[\u3041-\u30ff]/g;
const UNLIKELY = /[^\P{Cc}\s]|[\p{Co}\p{Cn}\ufffd]/gu;

function shareOf(pattern: RegExp, text: string): number {
  return (text.match(pattern)?.length ?? 0) / text.length;
}

/** The byte order in which more than a share of the characters are `expected`, and hardly any are unlikely. */
function unmarkedUtf16(bytes: Uint8Array, expected: RegExp, least: number): EncodingName | undefined {
  if (bytes.length % 2 || bytes.length < 4) return undefined;
  const [little, big] = ['utf-16le', 'utf-16be'].map((encoding) => {
    const text = new TextDecoder(encoding).decode(bytes.subarray(0, SAMPLE), { stream: true });
    return shareOf(expected, text) - 2 * shareOf(UNLIKELY, text);
  });
  return Math.max(little, big) > least ? (little >= big ? 'utf-16le' : 'utf-16be') : undefined;
}

/** The encodings to try for bytes without a mark. */
function likelyEncodings(bytes: Uint8Array): EncodingName[] {
  const narrow = new TextDecoder().decode(bytes.subarray(0, SAMPLE), { stream: true });
  // Japanese may have no zero byte, and would then pass for Windows-1252.
  const wide = isBinary(narrow)
    ? unmarkedUtf16(bytes, TELLING, 0.02)
    : narrow.includes('\ufffd') && unmarkedUtf16(bytes, KANA, 0.3);
  return [wide || 'utf-8', 'windows-1252'];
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
  const candidates = claimed ? [claimed] : likelyEncodings(body);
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
