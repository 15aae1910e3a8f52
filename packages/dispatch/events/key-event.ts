import { deliver } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import type { QObject } from '../../core/object.js';
import { KEYPAD, modifierOfKey } from '../keys/chord.js';
import { isStandardChord } from '../keys/key-sequence.js';
import { type Stroke, types } from '../keys/key-translation.js';
import type { StandardKey } from '../keys/standard-keys.js';
import { isSequencePending, matchShortcut } from '../shortcuts/shortcut-map.js';
import { isBehindNativeModal } from '../state/native-modals.js';
import { isWidget, nextUp, type Widget } from '../state/widget-tree.js';
import { fromBrowser, QInputEvent } from './input-event.js';

type KeyDetails = [text?: string, autoRepeat?: boolean, count?: number];
type NativeFields = [scanCode: number, virtualKey: number, nativeModifiers: number];

/** A key press or release, or the question whether a widget wants a key that may be a shortcut. */
export class QKeyEvent extends QInputEvent {
  readonly #key: number;
  readonly #details: KeyDetails;
  readonly #fields: NativeFields | undefined;

  constructor(type: number, key: number, modifiers: number, ...details: KeyDetails);
  constructor(type: number, key: number, modifiers: number, ...details: [...NativeFields, ...KeyDetails]);
  constructor(type: number, key: number, modifiers: number, ...details: unknown[]) {
    // Given the state before the key, a modifier key's own event reports the state after it.
    super(type, modifiers ^ modifierOfKey(key));
    this.#key = key;
    if (typeof details[0] === 'number') this.#fields = details.splice(0, 3) as NativeFields;
    this.#details = details as KeyDetails;
    if (type === EventType.ShortcutOverride) this.ignore();
  }

  key(): number {
    return this.#key;
  }

  /** The key and its modifiers, as one chord for a QKeySequence. */
  keyCombination(): number {
    return this.#key | this.modifiers();
  }

  text(): string {
    return this.#details[0] ?? '';
  }

  isAutoRepeat(): boolean {
    return this.#details[1] ?? false;
  }

  count(): number {
    return this.#details[2] ?? 1;
  }

  matches(key: StandardKey): boolean {
    return isStandardChord(this.keyCombination(), key);
  }

  /** Browsers name a key's place in words: see `nativeEvent().code`. This is a number made from that name. */
  nativeScanCode(): number {
    return (
      this.#fields?.[0] ??
      [...(this.nativeEvent()?.code ?? '')].reduce((hash, char) => (hash * 31 + char.charCodeAt(0)) >>> 0, 0)
    );
  }

  /** The browser's `keyCode`. */
  nativeVirtualKey(): number {
    return this.#fields?.[1] ?? this.nativeEvent()?.keyCode ?? 0;
  }

  /** The physical modifiers, as X11 has them: Shift 1, CapsLock 2, Control 4, Alt 8, NumLock 16, Meta 64, AltGraph 128. */
  nativeModifiers(): number {
    const names = ['Shift', 'CapsLock', 'Control', 'Alt', 'NumLock', '', 'Meta', 'AltGraph'];
    return (
      this.#fields?.[2] ??
      names.reduce((bits, name, bit) => bits | (Number(this.nativeEvent()?.getModifierState(name)) << bit), 0)
    );
  }

  /** The browser's event, where this one came from one. */
  nativeEvent(): KeyboardEvent | null {
    return this._native as KeyboardEvent | null;
  }

  /** Accepts the key, but leaves it to the browser to carry out, as for paste or native text editing. */
  acceptForBrowser(): void {
    this.accept();
    this._forBrowser = true;
  }

  /** @internal A press sent by code meets the shortcuts here; the dispatcher has already tried its own. */
  override _route(receiver: QObject): boolean {
    if (!isWidget(receiver)) return deliver(receiver, this);
    if (!this._spontaneous && this.type() === EventType.KeyPress && this.#isShortcut(receiver)) return true;
    const accepted = this.isAccepted();
    let handled = false;
    for (let widget: Widget | null = receiver; widget; widget = nextUp(widget)) {
      if (this._spontaneous && isBehindNativeModal(widget)) {
        this.ignore();
        break;
      }
      this.setAccepted(accepted);
      handled = deliver(widget, this);
      if (handled && this.isAccepted()) break;
    }
    return handled;
  }

  #isShortcut(receiver: Widget): boolean {
    if (!isSequencePending()) {
      const override = new QKeyEvent(EventType.ShortcutOverride, this.#key, this.modifiers(), ...this.#details);
      override._route(receiver);
      if (override.isAccepted()) return false;
    }
    const chord = this.keyCombination();
    return matchShortcut([[chord], [chord & ~KEYPAD]], this.isAutoRepeat());
  }
}

export function keyEventOf(type: number, { key, modifiers, text, native }: Stroke): QKeyEvent {
  return fromBrowser(new QKeyEvent(type, key, modifiers ^ modifierOfKey(key), text, native.repeat), native);
}

/** Whether the key is a dead key, which composes a character with the next one. */
export function isDeadKey(event: QKeyEvent): boolean {
  return event.nativeEvent()?.key === 'Dead';
}

/** Whether an editor would take the key for text before any shortcut. */
export function isTyping(event: QKeyEvent): boolean {
  return types(event.modifiers(), event.text(), event.nativeEvent());
}
