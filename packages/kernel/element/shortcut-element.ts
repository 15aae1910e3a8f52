import { css } from 'lit';
import { type Members, text } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { keySequence, type KeySequenceLike, type QKeySequence } from '../../dispatch/keys/key-sequence.js';
import { QShortcut, shortcutMembers } from '../../dispatch/shortcuts/shortcut.js';
import { parentNodeOf, widgetAt } from '../../dispatch/state/widget-tree.js';
import { isLayout } from '../geometry/layout-managers.js';
import { QObjectElement } from './object-element.js';

const members = {
  ...shortcutMembers,
  /** Another name for `key`, which React and Vue keep for themselves. */
  keySequence: keySequence(),
  whatsThis: text(),
};

export interface QShortcutElement extends Members<typeof members> {}

/** `<qt-shortcut key="Ctrl+S">` gives the element around it a shortcut. */
export class QShortcutElement extends QObjectElement {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  static {
    declareBuiltIn(this, 'QShortcut', members, {
      enabled() {
        this.shortcut.enabled = this.enabled;
      },
      autoRepeat() {
        this.shortcut.autoRepeat = this.autoRepeat;
      },
      context() {
        this.shortcut.context = this.context;
      },
      whatsThis() {
        this.shortcut.setWhatsThis(this.whatsThis);
      },
    });
  }

  /** The QShortcut that the element stands for. */
  readonly shortcut = new QShortcut(this);
  #heard = false;

  constructor() {
    super();
    this.shortcut.activated.connect(this.activated);
    this.shortcut.activatedAmbiguously.connect(this.activatedAmbiguously);
    this.shortcut._hearsAmbiguity = () => this.#heard || this.activatedAmbiguously._isConnected();
    this.objectNameChanged.connect((name) => (this.shortcut.objectName = name));
  }

  get key(): QKeySequence {
    return this.shortcut.key;
  }

  set key(key: KeySequenceLike) {
    this.shortcut.key = key;
  }

  get keySequence(): QKeySequence {
    return this.key;
  }

  set keySequence(key: KeySequenceLike) {
    this.key = key;
  }

  override addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void {
    if (type === 'activated-ambiguously') this.#heard = true;
    super.addEventListener(type, listener, options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const holder = this.parentElement ?? (parentNodeOf(this.getRootNode()) as Element);
    this.shortcut.setParent(isLayout(holder) ? (widgetAt(holder) ?? holder) : holder);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (!this.isConnected) this.shortcut.setParent(this);
  }
}
