// The XML that Designer and Linguist write. DOMParser gives no line numbers, expands entities without limit, and is not in Node.

export interface XmlElement {
  tag: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  /** Its own text, without that of its children. */
  text: string;
  line: number;
  /** How much of its parent's text comes before it. */
  offset: number;
}

const MAX_DEPTH = 256;
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const TOKEN =
  /([^<]+)|<([\w:.-]+)((?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)\s*(\/?)>|<\/([\w:.-]+)\s*>|<!\[CDATA\[([^]*?)\]\]>|<!--[^]*?-->|<\?[^]*?\?>|<!DOCTYPE[^>[]*>/y;
const ATTRIBUTE = /([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

export function child(element: XmlElement | undefined, tag: string): XmlElement | undefined {
  return element?.children.find((each) => each.tag === tag);
}

export function children(element: XmlElement | undefined, tag: string): XmlElement[] {
  return element?.children.filter((each) => each.tag === tag) ?? [];
}

export function childText(element: XmlElement | undefined, tag: string): string {
  return child(element, tag)?.text.trim() ?? '';
}

function unreadable(text: string): string {
  const reason = text.startsWith('<!DOCTYPE') ? ': entities of its own are not expanded, so write them out' : '';
  return `${JSON.stringify(text)} cannot be read${reason}`;
}

/** Returns the root. Throws a SyntaxError that names the line. */
export function parseXml(source: string, subject = 'The form'): XmlElement {
  const text = source.replace(/\r\n?/g, '\n');
  const top: XmlElement = { tag: '', attributes: {}, children: [], text: '', line: 1, offset: 0 };
  const open = [top];
  let line = 1;
  let lineEnd = text.indexOf('\n');
  const fail = (problem: string): never => {
    throw new SyntaxError(`${subject} is not well-formed XML: at line ${line}, ${problem}.`);
  };
  const entity = (all: string, name = ''): string => {
    const code = /^#(\d+|x[\da-f]+)$/i.test(name) ? Number(`0${name.slice(1)}`) : 0;
    if (code && code <= 0x10ffff) return String.fromCodePoint(code);
    return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : fail(`"${all}" is no entity. Write an & as &amp;`);
  };
  const unescape = (raw: string): string => (raw.includes('&') ? raw.replace(/&(?:([#\w]+);)?/g, entity) : raw);

  for (let at = 0; at < text.length; at = TOKEN.lastIndex) {
    for (; lineEnd >= 0 && lineEnd < at; line++) lineEnd = text.indexOf('\n', lineEnd + 1);
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(text) ?? fail(unreadable(text.slice(at, at + 40)));
    const { 1: plain, 2: tag, 3: attributeText, 4: isEmpty, 5: closed, 6: literal } = token;
    const parent = open.at(-1)!;
    if (tag) {
      const element: XmlElement = { tag, attributes: {}, children: [], text: '', line, offset: parent.text.length };
      ATTRIBUTE.lastIndex = 0;
      for (let pair; attributeText && (pair = ATTRIBUTE.exec(attributeText));)
        element.attributes[pair[1]] = unescape(pair[2] ?? pair[3]);
      if (parent.children.push(element) > 1 && parent === top) fail(`<${tag}> stands after the root element`);
      if (!isEmpty && open.push(element) > MAX_DEPTH + 1)
        throw new RangeError(`${subject} nests more than ${MAX_DEPTH} levels of XML, at line ${line}.`);
    } else if (closed) {
      if (open.pop()!.tag !== closed) fail(`</${closed}> does not close <${parent.tag}> of line ${parent.line}`);
    } else if (parent !== top) parent.text += plain ? unescape(plain) : (literal ?? '');
    else if (plain?.trim()) fail(`the text ${JSON.stringify(plain.trim().slice(0, 40))} stands outside any element`);
  }
  if (open.length > 1) fail(`it ends before <${open.at(-1)!.tag}> of line ${open.at(-1)!.line} is closed`);
  return top.children[0] ?? fail('it has no element');
}
