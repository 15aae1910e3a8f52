import { isElement } from '../util/dom.js';
import { report, warnOnce, wrong } from '../util/errors.js';
import { post } from './event-loop.js';
import { dataOf, onDestroyed, propertyWatch } from './object-data.js';
import type { QObject } from './object.js';
import * as Qt from './qt.js';

/** A function, or another signal to pass the arguments on to. */
export type Slot<Args extends unknown[] = []> = ((...args: Args) => unknown) | { emit(...args: Args): void };

/** What `connect()` returns. */
export interface Connection {
  disconnect(): void;
}

/** A context holds its links among its cleanups, so a signal may hold them weakly. */
interface Link extends Connection {
  context?: object;
  slot: Slot<never>;
  type: number;
  ended?: boolean;
}

type LinkRef = { deref(): Link | undefined };

let sender: QObject | null = null;

/** The owner of the signal whose slot is running. */
export function currentSender(): QObject | null {
  return sender;
}

/** A typed signal. Declare one as a field: `readonly moved = new Signal<[x: number]>(this)`. */
export class Signal<Args extends unknown[] = []> {
  readonly #owner: QObject | null;
  #name: string | undefined;
  #links: readonly LinkRef[] = [];

  /** `name` is that of the DOM event which a widget's signal also sends. It defaults to the field's. */
  constructor(owner: QObject | null = null, name?: string) {
    this.#owner = owner;
    this.#name = name;
  }

  connect(slot: Slot<Args>, type?: Qt.ConnectionType): Connection;
  /** Calls `slot` with `context` as `this`, until `context` is destroyed. It keeps no element context alive. */
  connect(context: QObject, slot: Slot<Args>, type?: Qt.ConnectionType): Connection;
  connect(...args: unknown[]): Connection {
    const context = (isSlot(args[0]) ? undefined : args.shift()) as object | undefined;
    const [slot, type = 0] = args as [Slot<never>, number?];
    if (!isSlot(slot)) wrong('a function or a signal', slot ?? context, 'connect()');
    if (!context && needsThis(slot)) warnOnce(unboundMessage(slot));
    const twin = type & Qt.ConnectionType.UniqueConnection && this.#find(context, slot)[0];
    if (twin) return twin;

    const disconnect = (): void => {
      link.ended = true;
      if (context) dataOf(context).cleanups?.delete(disconnect);
      this.#links = this.#links.filter((ref) => (ref.deref() ?? link) !== link);
    };
    const link: Link = { context, slot, type, disconnect };
    if (context) onDestroyed(context, disconnect);
    this.#links = [...this.#links, isElement(context) ? new WeakRef(link) : { deref: () => link }];
    return link;
  }

  /** Ends the connections to a slot, to a context, to both, or all of them. Returns whether there were any. */
  disconnect(target?: Slot<Args> | QObject | Connection, slot?: Slot<Args>): boolean {
    const found = isSlot(target) ? this.#find(undefined, target) : this.#find(target, slot);
    for (const link of found) link.disconnect();
    return found.length > 0;
  }

  emit(...args: Args): void {
    const owner = this.#owner;
    if (owner) propertyWatch.changed?.(owner, true);
    if (owner && dataOf(owner).blocked) return;
    for (const ref of this.#links) {
      const link = ref.deref();
      if (!link || link.ended) continue;
      if (link.type & Qt.ConnectionType.SingleShotConnection) link.disconnect();
      if (link.type & Qt.ConnectionType.QueuedConnection) post(() => this.#call(link, args), link.context);
      else this.#call(link, args);
    }
    if (owner?._emitted) {
      this.#name ??= Object.keys(owner).find((key) => owner[key as keyof QObject] === (this as unknown));
      owner._emitted(this.#name, args);
    }
  }

  /** @internal */
  _isConnected(): boolean {
    return this.#links.length > 0;
  }

  #call({ context, slot }: Link, args: Args): void {
    const outer = sender;
    sender = this.#owner;
    try {
      const result: unknown =
        typeof slot === 'function' ? slot.apply(context, args as never) : slot.emit(...(args as never));
      if (result instanceof Promise) result.catch(report);
    } catch (error) {
      report(error);
    }
    sender = outer;
  }

  #find(target?: object, slot?: unknown): Link[] {
    return this.#links
      .flatMap((ref) => ref.deref() ?? [])
      .filter((link) => (!target || link.context === target || link === target) && (!slot || link.slot === slot));
  }
}

/** Whether a slot is a method or a `function` that uses `this`. An arrow function or a bound one has its own. */
function needsThis(slot: Slot<never>): slot is (...args: never) => unknown {
  const source = typeof slot === 'function' ? Function.prototype.toString.call(slot) : '';
  return !/^(async\s*)?(\(|[\w$]+\s*=>)/.test(source) && /\bthis\s*[.[,)]/.test(source);
}

function unboundMessage({ name }: { name: string }): string {
  const method = name || 'method';
  return (
    `connect() got ${method}() without its object, so its \`this\` will be undefined. ` +
    `Write connect(object, object.${method}) or connect(() => object.${method}()).`
  );
}

function isSlot(value: unknown): value is Slot<never> {
  return typeof value === 'function' || value instanceof Signal;
}
