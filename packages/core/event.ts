import { deliver } from './event-loop.js';
import { EventType } from './event-type.js';
import type { QObject } from './object.js';

let lastRegistered: number = EventType.MaxUser + 1;

/** Something that happened to an object. It starts out accepted; a handler that ignores it lets it propagate to the parent. */
export class QEvent {
  /** A type from the user range that nobody else has been given. */
  static registerEventType(): number {
    return --lastRegistered;
  }

  readonly #type: number;
  #accepted = true;
  /** @internal */
  _spontaneous = false;

  constructor(type: number) {
    this.#type = type;
  }

  type(): number {
    return this.#type;
  }

  accept(): void {
    this.#accepted = true;
  }

  ignore(): void {
    this.#accepted = false;
  }

  isAccepted(): boolean {
    return this.#accepted;
  }

  setAccepted(accepted: boolean): void {
    this.#accepted = accepted;
  }

  /** Whether the event came from the browser rather than from `sendEvent()` or `postEvent()`. */
  spontaneous(): boolean {
    return this._spontaneous;
  }

  /** @internal Takes the event to its receiver. Input events go on to the parents. */
  _route(receiver: QObject): boolean {
    return deliver(receiver, this);
  }
}

/** An object has gained or lost a child. */
export class QChildEvent extends QEvent {
  readonly #child: QObject;

  constructor(type: number, child: QObject) {
    super(type);
    this.#child = child;
  }

  child(): QObject {
    return this.#child;
  }

  added(): boolean {
    return this.type() === EventType.ChildAdded;
  }

  removed(): boolean {
    return this.type() === EventType.ChildRemoved;
  }
}

/** A dynamic property was set, changed or removed. */
export class QDynamicPropertyChangeEvent extends QEvent {
  readonly #name: string;

  constructor(name: string) {
    super(EventType.DynamicPropertyChange);
    this.#name = name;
  }

  propertyName(): string {
    return this.#name;
  }
}
