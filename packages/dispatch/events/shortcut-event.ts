import { EventType } from '../../core/event-type.js';
import { QEvent } from '../../core/event.js';
import type { QKeySequence } from '../keys/key-sequence.js';

/** Tells the owner of a shortcut that its keys were pressed. */
export class QShortcutEvent extends QEvent {
  readonly #key: QKeySequence;
  readonly #id: number;
  readonly #ambiguous: boolean;

  constructor(key: QKeySequence, id: number, ambiguous = false) {
    super(EventType.Shortcut);
    this.#key = key;
    this.#id = id;
    this.#ambiguous = ambiguous;
  }

  key(): QKeySequence {
    return this.#key;
  }

  shortcutId(): number {
    return this.#id;
  }

  isAmbiguous(): boolean {
    return this.#ambiguous;
  }
}
