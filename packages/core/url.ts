import { optionalClasses } from '../util/optional-classes.js';
import { wrong } from '../util/errors.js';
import { Value } from './value.js';

const UrlFormattingOption = {
  None: 0,
  RemoveScheme: 1,
  RemovePassword: 2,
  RemoveUserInfo: 6,
  RemovePort: 8,
  RemoveAuthority: 30,
  RemovePath: 32,
  RemoveQuery: 64,
  RemoveFragment: 128,
  PreferLocalFile: 512,
  StripTrailingSlash: 1024,
  RemoveFilename: 2048,
  NormalizePathSegments: 4096,
} as const;

const ComponentFormattingOption = {
  PrettyDecoded: 0,
  EncodeSpaces: 0x100000,
  EncodeUnicode: 0x200000,
  FullyEncoded: 0x1f00000,
  FullyDecoded: 0x7f00000,
} as const;
const { EncodeSpaces, EncodeUnicode, FullyEncoded, FullyDecoded } = ComponentFormattingOption;

interface Parts {
  scheme?: string;
  userInfo?: string;
  host?: string;
  port?: number;
  path: string;
  query?: string;
  fragment?: string;
}

/** The grammar of RFC 3986, which unlike the browser's URL takes relative addresses and changes nothing. */
const GRAMMAR =
  /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/(?:([^/?#]*)@)?(\[[^\]]*\]|[^/?#:]*)(?::(\d*))?)?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is;

function decoded(text = '', decode = decodeURIComponent): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => {
    try {
      return decode(run);
    } catch {
      return run;
    }
  });
}

/** The registries that keep look-alike letters out of their names, as Qt lists them. */
const CAREFUL_DOMAINS =
  'ac ar asia at biz br cat ch cl cn com de dk es fi gr hu il info io ir is jp kr li lt lu lv museum name net no nu nz org pl pr se sh tel th tm tw ua vn'.split(
    ' ',
  );

/** An international name stays readable only where it cannot pass for another. */
function hostFrom(text: string): string {
  const host = text.toLowerCase();
  const staysReadable = /^[ -~]*$/.test(host) || CAREFUL_DOMAINS.includes(host.split('.').at(-1)!);
  return staysReadable ? host : QUrl.toAce(host) || host;
}

const isAll = (options: number, wanted: number): boolean => (options & wanted) === wanted;

/** Encoded text as the `ComponentFormattingOption`s ask for it. Only `FullyDecoded` decodes what changes its meaning. */
function formatted(text = '', options: number): string {
  if (isAll(options, FullyDecoded)) return decoded(text);
  text = decoded(text, (run) =>
    run
      .split(/(%25|%[01].)/)
      .map((part, at) => (at % 2 ? part : decodeURI(part)))
      .join(''),
  );
  if (isAll(options, FullyEncoded)) return text.replace(/[^!#-;=?-[\]_a-z~]+/g, encodeURIComponent);
  if (options & EncodeSpaces) text = text.replaceAll(' ', '%20');
  return options & EncodeUnicode ? text.replace(/[^ -~]+/g, encodeURIComponent) : text;
}

function withoutDots(path: string): string {
  const kept: string[] = [];
  for (const part of path.replace(/(^|\/)\.\.?$/, '$&/').split('/')) {
    if (part === '..' && kept.at(-1) && kept.at(-1) !== '..') kept.pop();
    else if (part !== '.' && (part !== '..' || !path.startsWith('/'))) kept.push(part);
  }
  return kept.join('/');
}

/** An address, absolute or relative. `String(url)` gives its text. */
export class QUrl extends Value {
  /** What to leave out or tidy when an address is written. */
  static readonly UrlFormattingOption = UrlFormattingOption;
  /** Which characters are written with percent signs. */
  static readonly ComponentFormattingOption = ComponentFormattingOption;

  /** The address of a path, such as one from QFileDialog. */
  static fromLocalFile(path: string): QUrl {
    const url = new QUrl();
    if (path) url.#parts = { scheme: 'file', path: '' };
    url.setPath(path);
    return url;
  }

  /** Takes what people type: `example.org` is a web address, and `/a/b` a file. */
  static fromUserInput(text: string): QUrl {
    text = text.trim();
    if (text.startsWith('/')) return QUrl.fromLocalFile(text);
    const scheme = /^ftp\./i.test(text) ? 'ftp' : 'http';
    return new QUrl(!text || /^[a-z][a-z\d+.-]*:(?!\d+(\/|$))/i.test(text) ? text : `${scheme}://${text}`);
  }

  static fromEncoded(encoded: string | Uint8Array): QUrl {
    return new QUrl(encoded instanceof Uint8Array ? new TextDecoder().decode(encoded) : encoded);
  }

  static fromStringList(texts: readonly string[]): QUrl[] {
    return texts.map((text) => new QUrl(text));
  }

  static toStringList(urls: readonly QUrl[], options?: number): string[] {
    return urls.map((url) => url.toString(options));
  }

  /** The ASCII form of an international domain name, or '' for what is no domain name. */
  static toAce(domain: string): string {
    return !/[/?#@:\\]/.test(domain) && URL.canParse(`http://${domain}`) ? new URL(`http://${domain}`).hostname : '';
  }

  /** Encodes all but letters, digits, `-._~` and the characters of `exclude`, and also those of `include`. */
  static toPercentEncoding(text: string, exclude = '', include = ''): string {
    return text.replace(/[^]/gu, (char) => {
      if ((/[\w.~-]/.test(char) || exclude.includes(char)) && !include.includes(char)) return char;
      const code = char.charCodeAt(0);
      return code > 127 ? encodeURIComponent(char) : `%${code.toString(16).toUpperCase().padStart(2, '0')}`;
    });
  }

  static fromPercentEncoding(text: string): string {
    return decoded(text);
  }

  #parts: Parts = { path: '' };

  constructor(url: string | URL | QUrl = '') {
    super();
    if (url instanceof QUrl) this.#parts = { ...url.#parts };
    else this.setUrl(url instanceof URL ? url.href : url);
  }

  setUrl(text: string): void {
    if (typeof text !== 'string') wrong('an address', text, 'QUrl');
    const [, scheme, userInfo, host, port, path, query, fragment] = GRAMMAR.exec(
      text.replace(/%(?![\da-f]{2})/gi, '%25'),
    )!;
    const number = port ? Number(port) : undefined;
    this.#parts = {
      scheme: scheme?.toLowerCase(),
      userInfo,
      host: host && hostFrom(host),
      port: number,
      path,
      query,
      fragment,
    };
  }

  clear(): void {
    this.#parts = { path: '' };
  }

  isEmpty(): boolean {
    return !this.#text();
  }

  isValid(): boolean {
    return !this.isEmpty() && !this.errorString();
  }

  errorString(): string {
    const { host, port = 0, path } = this.#parts;
    if (/[\s<>"^`{|}\\]/.test(host ?? '')) return `Invalid hostname "${host}"`;
    return port > 65535 || (host !== undefined && /^[^/]/.test(path)) ? 'Invalid port or path' : '';
  }

  isRelative(): boolean {
    return !this.#parts.scheme;
  }

  isLocalFile(): boolean {
    return this.#parts.scheme === 'file';
  }

  /** The path for QFile, or '' for an address that is no file's. */
  toLocalFile(): string {
    return this.isLocalFile() ? (this.host() && `//${this.host()}`) + this.path() : '';
  }

  scheme(): string {
    return this.#parts.scheme ?? '';
  }

  setScheme(scheme: string): void {
    this.#parts.scheme = scheme.toLowerCase() || undefined;
  }

  userName(options: number = FullyDecoded): string {
    return formatted(this.#parts.userInfo?.split(':')[0], options);
  }

  setUserName(name: string): void {
    const password = /:.*/s.exec(this.#parts.userInfo ?? '')?.[0] ?? '';
    this.setUserInfo(name.replace(/[%:]/g, encodeURIComponent) + password);
  }

  password(options: number = FullyDecoded): string {
    return formatted(/:(.*)/s.exec(this.#parts.userInfo ?? '')?.[1], options);
  }

  setPassword(password: string | null): void {
    const name = this.#parts.userInfo?.split(':')[0] ?? '';
    this.setUserInfo(password === null ? name : `${name}:${password.replaceAll('%', '%25')}`);
  }

  /** The part `user:password`. */
  userInfo(options = 0): string {
    return formatted(this.#parts.userInfo, options).replace(/%(40|2F|3F|23|5B|5D)/g, decodeURIComponent);
  }

  setUserInfo(info: string): void {
    this.#parts.userInfo = info.replace(/[@/?#[\]]/g, encodeURIComponent) || undefined;
    if (info) this.#parts.host ??= '';
  }

  host(): string {
    return this.#parts.host?.replace(/^\[|\]$/g, '') ?? '';
  }

  setHost(host: string): void {
    this.#parts.host = host.includes(':') ? `[${host}]` : hostFrom(host);
  }

  port(fallback = -1): number {
    return this.#parts.port ?? fallback;
  }

  setPort(port: number): void {
    this.#parts.port = port < 0 ? undefined : port;
  }

  /** The part `user:password@host:port`. */
  authority(): string {
    const { userInfo, host = '', port } = this.#parts;
    return (userInfo ? `${userInfo}@` : '') + host + (port === undefined ? '' : `:${port}`);
  }

  setAuthority(authority: string): void {
    if (/[/?#]/.test(authority)) wrong('user:password@host:port', authority, 'QUrl.setAuthority()');
    const { userInfo, host, port } = new QUrl(`//${authority}`).#parts;
    Object.assign(this.#parts, { userInfo, host, port });
  }

  path(options: number = FullyDecoded): string {
    return formatted(this.#parts.path, options);
  }

  setPath(path: string): void {
    this.#parts.path = path.replace(/[%?#]/g, encodeURIComponent);
  }

  fileName(options?: number): string {
    return this.path(options).split('/').at(-1)!;
  }

  hasQuery(): boolean {
    return this.#parts.query !== undefined;
  }

  query(options = 0): string {
    return formatted(this.#parts.query, options);
  }

  setQuery(query: string | URLSearchParams | null): void {
    this.#parts.query = query?.toString().replaceAll('#', '%23');
  }

  hasFragment(): boolean {
    return this.#parts.fragment !== undefined;
  }

  fragment(options = 0): string {
    return formatted(this.#parts.fragment, options);
  }

  setFragment(fragment: string | null): void {
    this.#parts.fragment = fragment ?? undefined;
  }

  /** Where a link leads from this address. */
  resolved(link: QUrl | string): QUrl {
    const url = new QUrl(link);
    const [base, parts] = [this.#parts, url.#parts];
    if (!parts.scheme && parts.host === undefined) {
      const folder = base.host && !base.path ? '/' : base.path.replace(/[^/]*$/, '');
      if (!parts.path) parts.query ??= base.query;
      parts.path = !parts.path ? base.path : parts.path.startsWith('/') ? parts.path : folder + parts.path;
      Object.assign(parts, { userInfo: base.userInfo, host: base.host, port: base.port });
    }
    parts.scheme ??= base.scheme;
    parts.path = withoutDots(parts.path);
    return url;
  }

  /** A copy without the parts that the `UrlFormattingOption`s name. */
  adjusted(options: number): QUrl {
    const url = new QUrl(this);
    const parts = url.#parts;
    const has = (name: keyof typeof UrlFormattingOption): boolean =>
      (options & UrlFormattingOption[name]) === UrlFormattingOption[name];
    if (has('RemoveScheme')) delete parts.scheme;
    if (has('RemovePassword')) parts.userInfo = parts.userInfo?.split(':')[0];
    if (has('RemoveUserInfo')) delete parts.userInfo;
    if (has('RemovePort')) delete parts.port;
    if (has('RemoveAuthority')) delete parts.host;
    if (has('RemovePath') && this.isLocalFile() && parts.path.startsWith('/')) parts.host ??= '';
    if (has('RemovePath')) parts.path = '';
    if (has('RemoveQuery')) delete parts.query;
    if (has('RemoveFragment')) delete parts.fragment;
    if (has('NormalizePathSegments')) parts.path = withoutDots(parts.path);
    if (has('RemoveFilename')) parts.path = parts.path.replace(/[^/]*$/, '');
    if (has('StripTrailingSlash')) parts.path = parts.path.replace(/(?<=[^/])\/+$/, '');
    return url;
  }

  override toString(options = 0): string {
    const url = this.adjusted(options);
    if (options & UrlFormattingOption.PreferLocalFile && url.isLocalFile()) return url.toLocalFile();
    if (options & EncodeUnicode && /[^ -~]/.test(url.host())) url.setHost(QUrl.toAce(url.host()));
    return formatted(url.#text(), options & FullyEncoded);
  }

  url(options?: number): string {
    return this.toString(options);
  }

  /** The address without its password. */
  toDisplayString(options = 0): string {
    return this.toString(options | UrlFormattingOption.RemovePassword);
  }

  /** With every character that an address may not hold percent-encoded. */
  toEncoded(options = 0): string {
    return this.toString(options | FullyEncoded);
  }

  /** Whether `child` lies below this address. */
  isParentOf(child: QUrl): boolean {
    const [own, other] = [this.path(), child.path()];
    const isSameSite =
      (!child.scheme() || child.scheme() === this.scheme()) &&
      (!child.authority() || child.authority() === this.authority());
    return isSameSite && other.length > own.length && other.startsWith(own.endsWith('/') ? own : `${own}/`);
  }

  /** Whether the two are equal, without the parts that the `UrlFormattingOption`s name. */
  matches(other: QUrl, options: number): boolean {
    return this.adjusted(options).equals(other.adjusted(options));
  }

  equals(other: QUrl): boolean {
    return this.toString() === other.toString();
  }

  #text(): string {
    const { scheme, path, query, fragment } = this.#parts;
    const hasAuthority = this.#parts.host !== undefined || (this.isLocalFile() && path.startsWith('/'));
    const mark = (sign: string, part?: string): string => (part === undefined ? '' : sign + part);
    return (
      (scheme ? `${scheme}:` : '') +
      mark('//', hasAuthority ? this.authority() : undefined) +
      path +
      mark('?', query) +
      mark('#', fragment)
    );
  }
}

declare module '../util/optional-classes.js' {
  interface OptionalClasses {
    QUrl: typeof QUrl;
  }
}

optionalClasses.QUrl = QUrl;
