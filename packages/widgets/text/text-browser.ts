import type { Parent } from '../../authoring/api.js';
import { bool, type Members, readOnly, signal, text } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { renderNow } from '../../core/pending-renders.js';
import * as Qt from '../../core/qt.js';
import type { KeyBinding } from '../../dispatch/keys/key-table.js';
import { StandardKey } from '../../dispatch/keys/standard-keys.js';
import { resolveResource } from '../../util/resources.js';
import { decodeText } from '../../util/decode-text.js';
import { closestElement } from '../../util/dom.js';
import { report } from '../../util/errors.js';
import { caretOf } from './document/caret.js';
import { Property } from './formats/properties.js';
import { QTextDocument } from './document/text-document.js';
import { QTextEdit } from './text-edit.js';
import { editorOf } from './text-editor.js';

const { UnknownResource, HtmlResource, MarkdownResource } = QTextDocument.ResourceType;

const members = {
  /** The address of the document, relative to the one before. */
  source: text(),
  /** Whether following a link loads it. `anchorClicked` comes either way. */
  openLinks: bool(true),
  /** Whether a link to another site opens in a new tab of the browser, in place of `anchorClicked`. */
  openExternalLinks: bool(),
  /** The `QTextDocument.ResourceType` of what is shown. */
  sourceType: readOnly<number>(),
  anchorClicked: signal<[link: string]>(),
  /** The link under the pointer or the keyboard's selection, or ''. */
  highlighted: signal<[link: string]>(),
  sourceChanged: signal<[source: string]>(),
  backwardAvailable: signal<[available: boolean]>(),
  forwardAvailable: signal<[available: boolean]>(),
  historyChanged: signal(),
};

export interface QTextBrowser extends Members<typeof members> {}

interface Visit {
  source: string;
  type: number;
  title: string;
  scrollTop?: number;
}

type Link = [start: number, end: number, href: string];

/** A read-only QTextEdit that follows links, and keeps a history of them. */
export class QTextBrowser extends QTextEdit {
  static override keyBindings: readonly KeyBinding<QTextBrowser>[] = [
    {
      keys: ['Return', 'Enter'],
      description: 'Follow the link',
      when: (browser) => browser.readOnly && !!browser.#selectedLink(),
      command: (browser) => browser.#follow(browser.#selectedLink()![2]),
    },
    { keys: ['Alt+Left', StandardKey.Back], description: 'Go back', when: isViewing, command: (it) => it.backward() },
    { keys: ['Alt+Right', StandardKey.Forward], description: 'Go on', when: isViewing, command: (it) => it.forward() },
    { keys: 'Alt+Up', description: 'Go to the first document', when: isViewing, command: (it) => it.home() },
  ];

  static {
    declareBuiltIn(this, 'QTextBrowser', members);
  }

  readonly #field = editorOf(this).view.element;
  #visits: Visit[] = [];
  #index = -1;
  #home = '';
  /** The address, without its fragment, of what is shown. */
  #shown: string | undefined;
  #requests = 0;
  #highlighted = '';

  constructor(parent: Parent = null) {
    super(parent);
    const editor = editorOf(this);
    editor.isViewer = true;
    editor.imageUrl = (source) => source && resolveResource(this.#resolve(source));
    this.textInteractionFlags = Qt.TextInteractionFlag.TextBrowserInteraction;
    this.undoRedoEnabled = false;
    const hrefAt = ({ target }: Event): string | undefined =>
      this.enabled && this.textInteractionFlags & Qt.TextInteractionFlag.LinksAccessibleByMouse
        ? (closestElement(target as Element, 'a')?.getAttribute('href') ?? undefined)
        : undefined;
    this.#field.addEventListener('mouseover', (event) => this.#highlight(hrefAt(event) ?? ''));
    this.#field.addEventListener('mouseleave', () => this.#highlight(''));
    this.#field.addEventListener('click', (event) => {
      const href = hrefAt(event);
      if (href !== undefined) this.#follow(href);
    });
  }

  get source(): string {
    return this.#visits[this.#index]?.source ?? '';
  }

  set source(source: string) {
    this.setSource(source).catch(report);
  }

  get sourceType(): number {
    return this.#visits[this.#index]?.type ?? UnknownResource;
  }

  /**
   * Resolves once the document is shown. If it cannot be loaded, it rejects and the old one stays.
   * Without a type, a name that ends in .md, .mkd or .markdown is Markdown, and any other is HTML.
   */
  async setSource(source: string, type: number = UnknownResource): Promise<void> {
    const address = this.#resolve(source);
    const known = this.#visits.findLast((each) => each.source.split('#')[0] === address.split('#')[0]);
    type ||= known?.type ?? (/^[^?#]*\.(md|mkd|markdown)($|[?#])/i.test(address) ? MarkdownResource : HtmlResource);
    if (type !== this.sourceType) this.#shown = undefined;
    const visit = { source: address, type, title: '' };
    if (!source) return;
    await this.#show(visit, () => {
      this.#home ||= visit.source;
      if (visit.source !== this.source) this.#visits.splice(++this.#index, Infinity, visit);
      else this.#visits[this.#index].type = type;
    });
  }

  /** Fetches a document. Override it to take documents from elsewhere. */
  override loadResource(_type: number, source: string): string | Promise<string> {
    const url = resolveResource(source);
    if (!url) throw new Error(`QTextBrowser cannot load ${source}: there is no such resource`);
    return fetch(url).then(async (response) => {
      if (!response.ok) throw new Error(`QTextBrowser cannot load ${source}: the server answered ${response.status}`);
      return decodeText(new Uint8Array(await response.arrayBuffer())).text;
    });
  }

  backward(): Promise<void> {
    return this.#go(this.#index - 1);
  }

  forward(): Promise<void> {
    return this.#go(this.#index + 1);
  }

  home(): Promise<void> {
    return this.setSource(this.#home);
  }

  reload(): Promise<void> {
    this.#shown = undefined;
    return this.#go(this.#index);
  }

  isBackwardAvailable(): boolean {
    return this.#index > 0;
  }

  isForwardAvailable(): boolean {
    return this.forwardHistoryCount() > 0;
  }

  backwardHistoryCount(): number {
    return Math.max(this.#index, 0);
  }

  forwardHistoryCount(): number {
    return this.#visits.length - this.#index - 1;
  }

  /** -1 is the document before this one, and 1 the one after. */
  historyUrl(offset: number): string {
    return this.#visits[this.#index + offset]?.source ?? '';
  }

  historyTitle(offset: number): string {
    return this.#visits[this.#index + offset]?.title ?? '';
  }

  clearHistory(): void {
    this.#home = this.source;
    this.#visits = this.#visits.slice(this.#index, this.#index + 1);
    this.#index = this.#visits.length - 1;
    this.#tellHistory();
  }

  /** Tab goes through the links before it leaves. */
  override focusNextPrevChild(next: boolean): boolean {
    const cursor = this.textCursor();
    const links = this.textInteractionFlags & Qt.TextInteractionFlag.LinksAccessibleByKeyboard ? this.#links() : [];
    const before = cursor.hasSelection() ? cursor.selectionStart() : cursor.position() || Infinity;
    const link = next
      ? links.find(([start]) => start >= cursor.selectionEnd())
      : links.findLast(([, end]) => end <= before);
    if (link) caretOf(cursor).select(link[next ? 0 : 1], link[next ? 1 : 0]);
    else if (links.length) cursor.clearSelection();
    this.setTextCursor(cursor);
    this.#highlight(link?.[2] ?? '');
    return !!link || super.focusNextPrevChild(next);
  }

  #links(): Link[] {
    const links: Link[] = [];
    const { store } = editorOf(this).buffer;
    for (let number = 0; store.isRich && number < store.count; number++) {
      const line = store.line(number);
      let end = line.from;
      for (const [length, format] of line.data?.runs ?? []) {
        const [last, href] = [links.at(-1), format.get(Property.AnchorHref) as string | undefined];
        end += length;
        if (href === undefined) continue;
        if (last?.[1] === end - length && last[2] === href) last[1] = end;
        else links.push([end - length, end, href]);
      }
    }
    return links;
  }

  #selectedLink(): Link | undefined {
    const cursor = this.textCursor();
    return this.#links().find(([start, end]) => start === cursor.selectionStart() && end === cursor.selectionEnd());
  }

  #highlight(href: string): void {
    if (href !== this.#highlighted) this.highlighted.emit((this.#highlighted = href) && this.#resolve(href));
  }

  #follow(href: string): void {
    const link = this.#resolve(href);
    const isExternal = /^(?!qrc:)[a-z][\w+.-]*:|^\/\//i.test(href);
    const requests = this.#requests;
    if (this.openLinks && this.openExternalLinks && isExternal) return void open(link, '_blank', 'noopener');
    this.anchorClicked.emit(link);
    // A slot may have set a source of its own.
    if (this.openLinks && !isExternal && requests === this.#requests) this.source = href;
  }

  /** An address stays as it was written until there is a document for it to be relative to. */
  #resolve(href: string): string {
    const { source } = this;
    if (!source || /^[\w+.-]*:/.test(href)) return href;
    if (href.startsWith('#')) return source.split('#')[0] + href;
    return new URL(href, new URL(source.replace(/^:/, 'qrc:'), this.baseURI)).href;
  }

  async #go(index: number): Promise<void> {
    if (this.#visits[index]) await this.#show(this.#visits[index], () => (this.#index = index));
  }

  async #show(visit: Visit, enter: () => unknown): Promise<void> {
    const [address, anchor = ''] = visit.source.split('#');
    const request = ++this.#requests;
    const loading = address && address !== this.#shown ? this.loadResource(visit.type, address) : undefined;
    const content = typeof loading === 'object' ? await loading : loading;
    if (request !== this.#requests) return;
    if (this.#index >= 0) this.#visits[this.#index].scrollTop = this.#field.scrollTop;
    if (content !== undefined)
      this[visit.type === MarkdownResource ? 'markdown' : /\.txt$/i.test(address) ? 'plainText' : 'html'] = content;
    this.#shown = address;
    visit.title = this.documentTitle;
    enter();
    renderNow();
    this.#field.scrollTop = visit.scrollTop ?? 0;
    if (visit.scrollTop === undefined) this.scrollToAnchor(anchor);
    this.sourceChanged.emit(visit.source);
    this.#tellHistory();
  }

  #tellHistory(): void {
    this.backwardAvailable.emit(this.isBackwardAvailable());
    this.forwardAvailable.emit(this.isForwardAvailable());
    this.historyChanged.emit();
  }
}

function isViewing(browser: QTextBrowser): boolean {
  return browser.readOnly;
}
