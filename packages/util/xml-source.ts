// From the text or the bytes of an XML file to its text. `subject` names the file in errors.
import { decodeText } from './decode-text.js';

export type XmlSource = string | ArrayBuffer | ArrayBufferView;

const MAX_SIZE = 32_000_000;

function decode(bytes: Uint8Array, subject: string): string {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  try {
    if (declared && !/^utf-?(8|16)/i.test(declared)) {
      // Unless it streams, Node 20 reads Windows-1252 as Latin-1.
      const decoder = new TextDecoder(declared, { fatal: true });
      return decoder.decode(bytes, { stream: true }) + decoder.decode();
    }
    const { text, encoding } = decodeText(bytes);
    if (encoding !== 'windows-1252') return text;
    throw new Error('It is not UTF-8. Save it so, or name its encoding in its first line: <?xml encoding="…"?>.');
  } catch (cause) {
    throw new SyntaxError(`${subject} cannot be decoded. ${(cause as Error).message}`, { cause });
  }
}

export function bytesOf(source: ArrayBuffer | ArrayBufferView): Uint8Array {
  const view = ArrayBuffer.isView(source) ? source : new Uint8Array(source);
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

export function xmlTextOf(source: XmlSource, subject: string): string {
  if ((typeof source === 'string' ? source.length : source.byteLength) > MAX_SIZE)
    throw new RangeError(`${subject} is larger than ${MAX_SIZE / 1e6} MB.`);
  return typeof source === 'string' ? source.replace(/^\uFEFF/, '') : decode(bytesOf(source), subject);
}
