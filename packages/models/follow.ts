import { dataOf, onDestroyed } from '../core/object-data.js';
import type { QObject } from '../core/object.js';
import type { Connection, Signal } from '../core/signal.js';
import { isElement } from '../util/dom.js';

/** Connects like `signal.connect(follower, slot)`, but a model does not keep alive a follower that a widget owns. */
export function follow<Args extends unknown[]>(
  signal: Signal<Args>,
  follower: QObject,
  slot: NoInfer<(...args: Args) => unknown>,
): Connection {
  let owner: object | null = follower;
  while (owner && !isElement(owner)) owner = dataOf(owner).parent;
  if (!owner) return signal.connect(follower, slot);
  const link = connectWeakly(signal, new WeakRef(slot));
  const disconnect = (): void => {
    dataOf(follower).cleanups!.delete(disconnect);
    link.disconnect();
  };
  // The follower's cleanups hold the slot.
  onDestroyed(follower, Object.assign(disconnect, { slot }));
  return { disconnect };
}

function connectWeakly<Args extends unknown[]>(
  signal: Signal<Args>,
  ref: WeakRef<(...args: Args) => unknown>,
): Connection {
  const link: Connection = signal.connect((...args: Args) => {
    const slot = ref.deref();
    if (slot) slot(...args);
    else link.disconnect();
  });
  return link;
}
