import { QEvent } from '../../core/event.js';

/** An event from the keyboard or a pointer. */
export class QInputEvent extends QEvent {
  readonly #modifiers: number;
  /** @internal The browser's event. */
  _native: Event | null = null;
  /** @internal */
  _forBrowser = false;

  constructor(type: number, modifiers = 0) {
    super(type);
    this.#modifiers = modifiers;
  }

  /** Milliseconds since the page loaded, or 0 for an event that the program has made. */
  timestamp(): number {
    return Math.round(this._native?.timeStamp ?? 0);
  }

  modifiers(): number {
    return this.#modifiers;
  }
}

/** Marks an event as one that came from the browser. */
export function fromBrowser<E extends QInputEvent>(event: E, native: Event | null): E {
  event._native = native;
  event._spontaneous = true;
  return event;
}

/** Whether a widget has called `acceptForBrowser()`. */
export function isForBrowser(event: QInputEvent): boolean {
  return event._forBrowser;
}
