// Mnemonics: the `&` in a text, and the key that it stands for.
import { html } from 'lit';
import * as Qt from '../core/qt.js';
import type { QShortcutEvent } from '../dispatch/events/shortcut-event.js';
import { ALT } from '../dispatch/keys/chord.js';
import { type KeySequenceLike, primarySequences, QKeySequence } from '../dispatch/keys/key-sequence.js';
import { isMac, keyboard } from '../dispatch/keys/platform.js';
import { isInContext } from '../dispatch/shortcuts/shortcut-context.js';
import { ShortcutBinding } from '../dispatch/shortcuts/shortcut-registry.js';
import { currentModifiers, modifiersChanged } from '../dispatch/state/key-state.js';
import { isWidget } from '../dispatch/state/widget-tree.js';
import { wrong } from '../util/errors.js';
import { stateOf } from './state.js';
import type { QWidget } from './widget.js';

/** The text as it is read, without its `&` marks. */
export function withoutMnemonic(text: string): string {
  return text.replace(/&(.?)/gsu, '$1');
}

function underlineWhileAlt(): void {
  const underlines = keyboard.platform !== 'windows' || currentModifiers() & ALT;
  const { style } = document.documentElement;
  if (underlines) style.removeProperty('--qt-mnemonic');
  else style.setProperty('--qt-mnemonic', 'none');
}

/** Underlines the mnemonic: always on X11, while Alt is down on Windows, and never on macOS. */
export function renderMnemonic(text: string): unknown {
  if (!text.includes('&')) return text;
  const match = !isMac() && keyboard.mnemonics !== false && /^((?:[^&]|&&)*)&([^&])(.*)/su.exec(text);
  if (!match) return withoutMnemonic(text);
  if (keyboard.platform === 'windows') {
    modifiersChanged.connect(underlineWhileAlt, Qt.ConnectionType.UniqueConnection);
    underlineWhileAlt();
  }
  return html`${withoutMnemonic(match[1])}<u part="mnemonic">${match[2]}</u>${withoutMnemonic(match[3])}`;
}

/** A key that activates a widget while its window is active and the widget is visible and enabled. */
export class Mnemonic {
  readonly #widget: QWidget;
  readonly #activate: (ambiguous: boolean) => void;
  readonly #isAvailable: (() => boolean) | undefined;
  #binding: ShortcutBinding | undefined;

  /** `ambiguous` says that others have the same key, and take turns. `isAvailable` can suspend it. */
  constructor(widget: QWidget, activate: (ambiguous: boolean) => void, isAvailable?: () => boolean) {
    if (!isWidget(widget)) wrong('a widget', widget, 'Mnemonic');
    if (typeof activate !== 'function') wrong('a function to call', activate, 'Mnemonic');
    this.#widget = widget;
    this.#activate = activate;
    this.#isAvailable = isAvailable;
  }

  /** Empty while it has no key. */
  keys(): QKeySequence[] {
    return [...(this.#binding?.keys ?? [])];
  }

  /** Takes Alt and the letter after the text's `&`. A text without one leaves it with no key. */
  setText(text: string): void {
    if (this.#binding || text.includes('&')) this.setKey(QKeySequence.mnemonic(text));
  }

  setKey(key: KeySequenceLike): void {
    const keys = primarySequences(key);
    if (`${keys}` === `${this.keys()}`) return;
    const widget = this.#widget;
    const binding = (this.#binding ??= new ShortcutBinding(
      widget,
      (context) => (this.#isAvailable?.() ?? true) && isInContext(widget, context),
    ));
    const handlers = (stateOf(widget).mnemonics ??= new Map());
    binding.bind(keys);
    // The handler keeps the binding alive, which the shortcut map holds weakly.
    if (keys.length) handlers.set(binding.id, (ambiguous: boolean) => this.#activate(ambiguous));
    else handlers.delete(binding.id);
  }

  /** Gives the key up. With its next one, it is the last of those who share that. */
  clear(): void {
    this.setKey(0);
  }
}

/** Returns whether the event was for one of the widget's mnemonics. */
export function activateMnemonic(widget: QWidget, event: QShortcutEvent): boolean {
  const activate = stateOf(widget).mnemonics?.get(event.shortcutId());
  activate?.(event.isAmbiguous());
  return !!activate;
}
