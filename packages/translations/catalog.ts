// The messages of a translation file: Qt Linguist's .ts, or the .qm that lrelease makes of it.
import { child, children, parseXml, type XmlElement } from '../util/xml.js';
import { bytesOf, xmlTextOf, type XmlSource } from '../util/xml-source.js';

export interface Message {
  context: string;
  source: string;
  disambiguation: string;
  /** One text, or one for each plural form. */
  forms: string[];
  isPlural: boolean;
}

export interface Catalog {
  language: string;
  messages: Message[];
}

const QM_START = [0x3c, 0xb8, 0x64, 0x18, 0xca, 0xef, 0x9c, 0x95];

/** Parts the variants of a text, from the longest to the shortest. */
const VARIANT_SEPARATOR = '\x9c';

/** The text, with the control characters that XML cannot hold and that stand as `<byte value="x9"/>`. */
function textOf(element: XmlElement | undefined): string {
  if (!element) return '';
  const variant = child(element, 'lengthvariant');
  if (variant) return textOf(variant);
  let [text, at] = ['', 0];
  for (const { attributes, offset, line } of children(element, 'byte')) {
    const code = /^(\d+|x[\da-f]+)$/i.test(attributes.value ?? '') ? Number(`0${attributes.value}`) : NaN;
    if (!(code <= 0xffff)) throw new SyntaxError(`At line ${line}, <byte> needs a value such as "9" or "x1b".`);
    text += element.text.slice(at, offset) + String.fromCharCode(code);
    at = offset;
  }
  return text + element.text.slice(at);
}

export const keyOf = (context: string, source: string, disambiguation = ''): string =>
  `${context}\0${source}\0${disambiguation}`;

type Entry = Message & { type: string | undefined };

function readMessage(message: XmlElement, context: string): Entry {
  const translation = child(message, 'translation');
  const isPlural = message.attributes.numerus === 'yes';
  const forms = isPlural ? children(translation, 'numerusform').map(textOf) : [textOf(translation)];
  const [source, disambiguation] = ['source', 'comment'].map((tag) => textOf(child(message, tag)));
  return { context, source, disambiguation, forms, isPlural, type: translation?.attributes.type };
}

/** The messages that lrelease keeps. Where a source text always has a disambiguation, the first also serves without. */
function released(entries: Entry[]): Message[] {
  const byKey = new Map<string, Entry>();
  for (const entry of entries) {
    const key = keyOf(entry.context, entry.source, entry.disambiguation);
    const first = byKey.get(key);
    if (!first) byKey.set(key, entry);
    else if (!first.forms.some(Boolean)) first.forms = entry.forms;
  }
  const kept = [...byKey.values()].filter(({ type, forms }) =>
    type === 'unfinished' ? forms[0] : type !== 'vanished' && type !== 'obsolete',
  );
  return kept.map((entry) => {
    const key = keyOf(entry.context, entry.source);
    if (byKey.has(key)) return entry;
    byKey.set(key, entry);
    return { ...entry, disambiguation: '' };
  });
}

function readTs(text: string): Catalog {
  if (text.trim() && !/^\s*</.test(text))
    throw new SyntaxError(
      'It is not XML. If a bundler took it for TypeScript, import it with ?raw or serve it as it is.',
    );
  const root = parseXml(text, 'The file');
  if (root.tag !== 'TS') {
    const mend = root.tag === 'xliff' ? ' Convert it with: lconvert -o name.ts name.xlf' : '';
    throw new SyntaxError(`Its root is <${root.tag}>, where a Qt Linguist file has <TS>.${mend}`);
  }
  const messages = children(root, 'context').flatMap((context) => {
    const name = textOf(child(context, 'name'));
    return children(context, 'message').map((message) => readMessage(message, name));
  });
  return { language: root.attributes.language ?? '', messages: released(messages) };
}

/** Both the file and its block of messages are rows of a tag, a length and that many bytes. */
function* recordsOf(bytes: Uint8Array, bareTag?: number): Generator<[tag: number, content: Uint8Array]> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 0; at < bytes.length;) {
    const tag = bytes[at];
    const start = at + (tag === bareTag ? 1 : 5);
    at = start + (tag === bareTag || start > bytes.length ? 0 : Math.max(view.getInt32(start - 4), 0));
    if (at > bytes.length) throw new SyntaxError('It is a .qm file that is damaged or cut short.');
    yield [tag, bytes.subarray(start, at)];
  }
}

function readQm(bytes: Uint8Array): Catalog {
  const [MESSAGES, DEPENDENCIES, LANGUAGE] = [0x69, 0x96, 0xa7];
  const [END, TRANSLATION, SOURCE, CONTEXT, COMMENT] = [1, 3, 6, 7, 8];
  const [narrow, wide] = ['utf-8', 'utf-16be'].map((encoding) => new TextDecoder(encoding, { ignoreBOM: true }));
  const blocks = new Map(recordsOf(bytes.subarray(16)));
  if (blocks.has(DEPENDENCIES) && !blocks.has(MESSAGES))
    throw new Error('It is a .qm file that only names others. Load those, such as qtbase_de.qm for qt_de.qm.');
  const messages: Message[] = [];
  const fields = new Map<number, string>();
  let forms: string[] = [];
  for (const [tag, content] of recordsOf(blocks.get(MESSAGES) ?? new Uint8Array(), END)) {
    if (tag === TRANSLATION) forms.push(wide.decode(content).split(VARIANT_SEPARATOR)[0]);
    else if (tag !== END) fields.set(tag, narrow.decode(content));
    else {
      const [context, source, disambiguation = ''] = [CONTEXT, SOURCE, COMMENT].map((each) => fields.get(each));
      if (context === undefined || source === undefined)
        throw new Error('It is a .qm file without its source texts. Load the .ts, or run lrelease without -compress.');
      messages.push({ context, source, disambiguation, forms, isPlural: forms.length > 1 });
      fields.clear();
      forms = [];
    }
  }
  return { language: narrow.decode(blocks.get(LANGUAGE)), messages };
}

/** Throws for what is neither kind of file. */
export function readCatalog(source: XmlSource): Catalog {
  const bytes = typeof source === 'string' ? undefined : bytesOf(source);
  return bytes && QM_START.every((byte, i) => bytes[i] === byte)
    ? readQm(bytes)
    : readTs(xmlTextOf(source, 'The file'));
}
