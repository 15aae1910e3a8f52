import { type CSSResultGroup, unsafeCSS } from 'lit';
import {
  bool,
  flags,
  icon,
  int,
  type Members,
  measure,
  Mnemonic,
  oneOf,
  type Parent,
  readOnly,
  renderMnemonic,
  setCustomState,
  setDefaultName,
  signal,
  text,
  withoutMnemonic,
} from '../../authoring/api.js';
import { Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { KeyBinding } from '../../dispatch/index.js';
import type { QWidget } from '../../kernel/index.js';
import { QIcon } from '../../theme/index.js';
import { splitParent } from '../../util/arguments.js';
import { closestElement, isElement } from '../../util/dom.js';
import { report, wrong } from '../../util/errors.js';
import { ownText, watchText } from '../../util/light-text.js';
import { OnDemand } from '../../util/on-demand.js';
import { mightBeRichText } from '../../util/text-format.js';
import { alignmentCss } from '../shared/alignment.js';
import { createPart, fill } from '../shared/text-part.js';
import { isWidget } from '../shared/widget-tree.js';
import { selectionIn, textPoint } from '../../util/shadow-selection.js';
import { QFrame } from './frame.js';
import styles from './label.scss?inline';

const richText = new OnDemand(() => import('./rich-label.js'));
const markdown = new OnDemand(() => import('./markdown-label.js'));

const members = {
  /** With a buddy, `&` marks the mnemonic. Until it is set, the element's text content serves. */
  text: text(),
  /** The id of the buddy, for HTML. */
  for: text(),
  alignment: flags(Qt.AlignmentFlag, Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter),
  wordWrap: bool(),
  /** Pixels round the text. */
  margin: int(),
  /** Pixels before the text, on the side that it is aligned to. */
  indent: int(-1),
  textInteractionFlags: flags(Qt.TextInteractionFlag, Qt.TextInteractionFlag.LinksAccessibleByMouse),
  /** By default a text that looks like HTML is rich. Choose `PlainText` for what users have typed. */
  textFormat: oneOf(Qt.TextFormat, Qt.TextFormat.AutoText),
  /** Whether links to the web and to mail open in the browser, rather than emit `linkActivated`. */
  openExternalLinks: bool(),
  /** A picture in place of the text: a QPixmap, a URL, or anything else that makes a QIcon. */
  pixmap: icon(),
  /** Whether the picture fills the label. */
  scaledContents: bool(false, 'hasScaledContents'),
  selectedText: readOnly<string>(),
  hasSelectedText: readOnly<boolean>(),
  linkActivated: signal<[link: string]>(),
  /** Emitted with an empty text as the pointer leaves the link. */
  linkHovered: signal<[link: string]>(),
};

export interface QLabel extends Members<typeof members> {}

/** Shows a text or a picture. Its mnemonic gives the focus to its buddy, for which it is also the accessible name. */
export class QLabel extends QFrame {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QLabel', members, {
      for() {
        this.#link();
      },
      pixmap() {
        if (!this.pixmap.isNull()) this.text = '';
      },
      textInteractionFlags() {
        const { LinksAccessibleByKeyboard, TextSelectableByKeyboard, TextSelectableByMouse } = Qt.TextInteractionFlag;
        const selects = this.textInteractionFlags & (TextSelectableByKeyboard | TextSelectableByMouse);
        const byMouse = selects ? Qt.FocusPolicy.ClickFocus : Qt.FocusPolicy.NoFocus;
        this.focusPolicy = this.textInteractionFlags & LinksAccessibleByKeyboard ? Qt.FocusPolicy.StrongFocus : byMouse;
      },
    });
  }

  static override keyBindings: readonly KeyBinding<QLabel>[] = [
    { keys: ['Return', 'Enter'], command: (label) => label.#followCurrentLink(), description: 'Follow the link' },
  ];

  readonly #part = createPart('text');
  /** The module that it has asked for. */
  #awaited: unknown;
  #contentFormat = 0;
  /** The rich text or the picture, and what it was made from. */
  #content: [source: unknown, element: HTMLElement] | undefined;
  /** The link that Tab has reached. */
  #currentLink: HTMLElement | undefined;
  /** Whether the text has ever stood otherwise than the styles have it. */
  #isAdjusted = false;
  #text: string | undefined;
  #buddy: WeakRef<HTMLElement> | undefined;
  readonly #mnemonic = new Mnemonic(this, (ambiguous) => this.#activateBuddy(ambiguous));

  constructor(parent?: Parent, flags?: number);
  constructor(text: string, parent?: Parent, flags?: number);
  constructor(...args: unknown[]) {
    const [parent, others] = splitParent(args);
    const label = typeof args[0] === 'string' ? others.shift() : undefined;
    super(parent, others[0] as number);
    this.#text = label as string | undefined;
    // The buddy may stand after the label, or get its class later.
    const linkAgain = (): void => {
      const name = this.buddy()?.localName;
      if (name?.includes('-')) void customElements.whenDefined(name).then(() => this.#link());
      else this.#link();
    };
    this.addController({
      hostConnected: () => {
        if (this.#text === undefined) watchText(this, () => this.#link());
        this.#link();
        if (this.for) queueMicrotask(linkAgain);
      },
    });
  }

  get text(): string {
    return this.#text ?? ownText(this);
  }

  set text(text: string) {
    if (text === this.#text) return;
    this.#text = text;
    if (text && !this.pixmap.isNull()) this.pixmap = new QIcon();
    this.#link();
  }

  setNum(number: number): void {
    this.text = String(Number.isInteger(number) ? number : Number(number.toPrecision(6)));
  }

  clear(): void {
    this.text = '';
    this.pixmap = new QIcon();
  }

  get selectedText(): string {
    return String(this.#selection() ?? '');
  }

  get hasSelectedText(): boolean {
    return !!this.selectedText;
  }

  /** -1 where nothing is selected. */
  selectionStart(): number {
    const selection = this.#selection();
    if (!selection || selection.collapsed) return -1;
    const before = new Range();
    before.setStart(this.#part, 0);
    before.setEnd(selection.startContainer, selection.startOffset);
    return String(before).length;
  }

  #selection(): Range | undefined {
    const ends = this.shadowRoot && selectionIn(this.shadowRoot);
    if (!ends || ![ends.startContainer, ends.endContainer].every((node) => this.shadowRoot!.contains(node)))
      return undefined;
    const range = new Range();
    range.setStart(ends.startContainer, ends.startOffset);
    range.collapse(true);
    if (range.comparePoint(ends.endContainer, ends.endOffset) < 0) range.setStart(ends.endContainer, ends.endOffset);
    else range.setEnd(ends.endContainer, ends.endOffset);
    return range;
  }

  /** Selects part of the text as shown, if `textInteractionFlags` lets it be selected. */
  setSelection(start: number, length: number): void {
    if (!(this.textInteractionFlags & Qt.TextInteractionFlag.TextSelectableByMouse)) return;
    measure(this);
    const [from, to] = [start, start + length].map((offset) => textPoint(this.#part, offset));
    if (from && to) this.ownerDocument.getSelection()!.setBaseAndExtent(...from, ...to);
  }

  /** Tab visits the links before it leaves the label. */
  override focusNextPrevChild(next: boolean): boolean {
    const byKeyboard = this.textInteractionFlags & Qt.TextInteractionFlag.LinksAccessibleByKeyboard;
    const links = [...((byKeyboard && this.#content?.[1].querySelectorAll<HTMLElement>('[part=link]')) || [])];
    if (!next) links.reverse();
    this.#setCurrentLink(links[links.indexOf(this.#currentLink!) + 1]);
    return !!this.#currentLink || super.focusNextPrevChild(next);
  }

  override focusOutEvent(): void {
    this.#setCurrentLink(undefined);
  }

  /** A widget, or a native control. */
  buddy(): QWidget | HTMLElement | null {
    const root = this.getRootNode() as Partial<Document>;
    return this.#buddy?.deref() ?? (this.for ? (root.getElementById?.(this.for) ?? null) : null);
  }

  override hasHeightForWidth(): boolean {
    return this.wordWrap || super.hasHeightForWidth();
  }

  setBuddy(buddy: QWidget | HTMLElement | null): void {
    if (buddy !== null && !isElement(buddy)) wrong('a widget or null', buddy, 'QLabel.setBuddy()');
    const old = this.buddy();
    if (isWidget(old)) {
      setDefaultName(old, undefined);
      old.destroyed.disconnect(this);
    }
    this.#buddy = buddy ? new WeakRef(buddy) : undefined;
    if (isWidget(buddy)) buddy.destroyed.connect(this, () => this.setBuddy(null));
    // Of those that share the mnemonic, this label becomes the last.
    this.#mnemonic.clear();
    this.#link();
  }

  protected override render(): unknown {
    setCustomState(this, 'wraps', this.wordWrap);
    setCustomState(this, 'selectable', this.textInteractionFlags & Qt.TextInteractionFlag.TextSelectableByMouse);
    setCustomState(this, 'scales', this.scaledContents && !this.pixmap.isNull());
    return fill(this.#part, this.#renderContent());
  }

  protected override updated(): void {
    this.#isAdjusted ||= this.alignment !== members.alignment.initial || this.margin > 0 || this.indent > 0;
    if (!this.#isAdjusted) return;
    const { style } = this.#part;
    const side = alignmentCss(this.alignment, 0) ?? 'start';
    const indent = Math.max(this.indent, 0);
    style.textAlign = this.alignment & Qt.AlignmentFlag.AlignJustify ? 'justify' : side;
    style.alignSelf = alignmentCss(this.alignment, 1) ?? 'start';
    style.border = this.margin ? `${this.margin}px solid transparent` : '';
    style.paddingInline = indent ? `${side === 'start' ? indent : 0}px ${side === 'end' ? indent : 0}px` : '';
  }

  #activateBuddy(ambiguous: boolean): void {
    const buddy = this.buddy();
    if (!isWidget(buddy)) buddy?.focus();
    else if (buddy.focusPolicy) buddy.setFocus(Qt.FocusReason.ShortcutFocusReason);
    if (!ambiguous) (buddy as { animateClick?(): void } | null)?.animateClick?.();
  }

  #isRich(): boolean {
    return this.textFormat === Qt.TextFormat.AutoText ? mightBeRichText(this.text) : !!this.textFormat;
  }

  get #reader(): typeof richText {
    return this.textFormat === Qt.TextFormat.MarkdownText ? markdown : richText;
  }

  #renderContent(): unknown {
    const source = this.pixmap.isNull() ? this.#isRich() && this.text : this.pixmap;
    if (source !== this.#content?.[0] || this.textFormat !== this.#contentFormat)
      this.#content = this.#currentLink = undefined;
    this.#contentFormat = this.textFormat;
    if (!source) return this.#hasBuddy() ? renderMnemonic(this.text) : this.text;
    if (!this.#content && source instanceof QIcon) {
      this.#content = [source, createPart('pixmap')];
      this.#content[1].append(source.toElement()!);
    } else if (!this.#content && !this.#reader.module) {
      if (this.#awaited !== this.#reader) this.#reader.need(() => this.requestUpdate());
      this.#awaited = this.#reader;
    } else this.#content ??= [source, this.#makeRich()];
    return this.#content?.[1];
  }

  #makeRich(): HTMLElement {
    try {
      const box = this.#reader.module!.richContent(this.text, this.#hasBuddy());
      for (const type of ['click', 'auxclick', 'mouseover', 'mouseout'])
        box.addEventListener(type, (event) => this.#onLink(event));
      return box;
    } catch (error) {
      report(error);
      return Object.assign(document.createElement('span'), { textContent: this.text });
    }
  }

  #onLink(event: Event): void {
    const link = closestElement<HTMLAnchorElement>(event.target as Element, 'a');
    const href = link?.getAttribute('href');
    if (!link || typeof href !== 'string') return;
    const isLive =
      this.enabled &&
      (link === this.#currentLink || this.textInteractionFlags & Qt.TextInteractionFlag.LinksAccessibleByMouse);
    if (isLive && event.type.startsWith('mouse')) this.linkHovered.emit(event.type === 'mouseover' ? href : '');
    if (isLive && this.openExternalLinks && /^(https?|mailto|tel):$/.test(link.protocol)) return;
    event.preventDefault();
    if (isLive && event.type === 'click') this.linkActivated.emit(href);
  }

  #setCurrentLink(link: HTMLElement | undefined): void {
    this.#currentLink?.classList.remove('current');
    link?.classList.add('current');
    this.#currentLink = link;
  }

  #followCurrentLink(): boolean {
    const link = this.#currentLink;
    link?.click();
    return !!link;
  }

  #hasBuddy(): boolean {
    return !!(this.#buddy ?? this.for);
  }

  #buddyName(): string {
    if (!this.#isRich()) return withoutMnemonic(this.text);
    if (!this.#reader.module) this.#reader.use(() => this.#link());
    return this.#reader.module?.buddyName(this.text) ?? '';
  }

  #link(): void {
    this.#mnemonic.setText(this.#hasBuddy() ? this.text : '');
    const buddy = this.buddy();
    if (isWidget(buddy)) setDefaultName(buddy, () => this.#buddyName());
    else if (buddy && !buddy.localName.includes('-')) buddy.ariaLabelledByElements = [this];
    this.requestUpdate();
  }
}
