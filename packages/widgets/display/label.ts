import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { wrong } from '../../core/errors.js';
import type { QEvent } from '../../core/event.js';
import { bool, flags, int, type Members, text } from '../../core/members.js';
import { declareClass } from '../../core/meta.js';
import { isElement } from '../../core/object-data.js';
import * as Qt from '../../core/qt.js';
import { QKeySequence, sequencesOf } from '../../dispatch/key-sequence.js';
import { isInContext } from '../../dispatch/shortcut-context.js';
import { QShortcutEvent } from '../../dispatch/shortcut-event.js';
import { ShortcutBinding } from '../../dispatch/shortcut-registry.js';
import { isWidget } from '../../dispatch/widget-tree.js';
import { splitParent } from '../kernel/arguments.js';
import { renderMnemonic, textOf, watchText, withoutMnemonic } from '../kernel/content.js';
import { setState, stateOf } from '../kernel/state.js';
import type { Parent, QWidget } from '../kernel/widget.js';
import { alignmentCss } from '../layouts/alignment.js';
import { QFrame } from './frame.js';
import styles from './label.scss?inline';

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
};

export interface QLabel extends Members<typeof members> {}

/** Shows a text. Its mnemonic gives the focus to its buddy, for which it is also the accessible name. */
export class QLabel extends QFrame {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareClass(this, 'QLabel', members, {
      for() {
        this.#link();
      },
    });
  }

  #text: string | undefined;
  #buddy: WeakRef<HTMLElement> | undefined;
  #binding: ShortcutBinding | undefined;

  constructor(parent?: Parent, flags?: number);
  constructor(text: string, parent?: Parent, flags?: number);
  constructor(...args: unknown[]) {
    const [parent, others] = splitParent(args);
    const label = typeof args[0] === 'string' ? others.shift() : undefined;
    super(parent, others[0] as number);
    this.#text = label as string | undefined;
    watchText(this, () => this.#link());
    // The buddy may stand after the label, or get its class later.
    const linkAgain = (): void => {
      const name = this.buddy()?.localName;
      if (name?.includes('-')) void customElements.whenDefined(name).then(() => this.#link());
      else this.#link();
    };
    this.addController({
      hostConnected: () => {
        this.#link();
        if (this.for) queueMicrotask(linkAgain);
      },
    });
  }

  get text(): string {
    return this.#text ?? textOf(this);
  }

  set text(text: string) {
    if (text === this.#text) return;
    this.#text = text;
    this.#link();
  }

  setNum(number: number): void {
    this.text = String(Number.isInteger(number) ? number : Number(number.toPrecision(6)));
  }

  clear(): void {
    this.text = '';
  }

  /** A widget, or a native control. */
  buddy(): QWidget | HTMLElement | null {
    const root = this.getRootNode() as Partial<Document>;
    return this.#buddy?.deref() ?? (this.for ? (root.getElementById?.(this.for) ?? null) : null);
  }

  setBuddy(buddy: QWidget | HTMLElement | null): void {
    if (buddy !== null && !isElement(buddy)) wrong('a widget or null', buddy, 'QLabel.setBuddy()');
    const old = this.buddy();
    if (isWidget(old)) {
      stateOf(old).labelText = undefined;
      old.destroyed.disconnect(this);
      old.requestUpdate();
    }
    this.#buddy = buddy ? new WeakRef(buddy) : undefined;
    if (isWidget(buddy)) buddy.destroyed.connect(this, () => this.setBuddy(null));
    this.#link();
  }

  override event(event: QEvent): boolean {
    if (!(event instanceof QShortcutEvent && event.shortcutId() === this.#binding?.id)) return super.event(event);
    const buddy = this.buddy();
    if (!isWidget(buddy)) buddy?.focus();
    else if (buddy.focusPolicy) buddy.setFocus(Qt.FocusReason.ShortcutFocusReason);
    if (!event.isAmbiguous()) (buddy as { animateClick?(): void } | null)?.animateClick?.();
    return true;
  }

  protected override render(): unknown {
    setState(this, 'wraps', this.wordWrap);
    setState(this, 'selectable', this.textInteractionFlags & Qt.TextInteractionFlag.TextSelectableByMouse);
    return html`<span part="text">${this.#hasBuddy() ? renderMnemonic(this.text) : this.text}</span>`;
  }

  protected override updated(): void {
    const { style } = this.renderRoot.querySelector<HTMLElement>('[part=text]')!;
    const side = alignmentCss(this.alignment, 0) ?? 'start';
    const indent = Math.max(this.indent, 0);
    style.textAlign = this.alignment & Qt.AlignmentFlag.AlignJustify ? 'justify' : side;
    style.alignSelf = alignmentCss(this.alignment, 1) ?? 'start';
    style.margin = this.margin ? `${this.margin}px` : '';
    style.paddingInline = indent ? `${side === 'start' ? indent : 0}px ${side === 'end' ? indent : 0}px` : '';
  }

  #hasBuddy(): boolean {
    return !!(this.#buddy ?? this.for);
  }

  #link(): void {
    const keys = this.#hasBuddy() ? sequencesOf(QKeySequence.mnemonic(this.text)) : [];
    if (`${keys}` !== `${this.#binding?.keys ?? ''}`) {
      (this.#binding ??= new ShortcutBinding(this, (context) => isInContext(this, context))).bind(keys);
    }
    const buddy = this.buddy();
    if (isWidget(buddy)) {
      stateOf(buddy).labelText = () => withoutMnemonic(this.text);
      buddy.requestUpdate();
    } else if (buddy && !buddy.localName.includes('-')) buddy.ariaLabelledByElements = [this];
    this.requestUpdate();
  }
}
