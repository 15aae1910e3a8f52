// Every bound key sequence, in a tree of chords.
import { onDestroyed } from '../../core/object-data.js';
import type { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import { warnOnce } from '../../util/errors.js';
import type { QKeySequence } from '../keys/key-sequence.js';
import { isReserved } from '../keys/reserved-keys.js';

export interface ChordNode {
  sequence?: QKeySequence;
  /** In the order of binding. Weak, so that a removed element can be collected with its shortcuts. */
  bindings: WeakRef<ShortcutBinding>[];
  next?: Map<number, ChordNode>;
}

export const root: ChordNode = { bindings: [] };

function nodeFor(sequence: QKeySequence): ChordNode {
  let node = root;
  for (const chord of sequence) {
    const next = (node.next ??= new Map<number, ChordNode>());
    if (!next.has(chord)) next.set(chord, { bindings: [] });
    node = next.get(chord)!;
  }
  node.sequence = sequence;
  return node;
}

/** Takes `ref` off the end of a path, and with it the branches that lead nowhere any more. */
function unbind(node: ChordNode, [chord, ...rest]: number[], ref: WeakRef<ShortcutBinding>): void {
  const child = node.next?.get(chord);
  if (!chord) node.bindings = node.bindings.filter((each) => each !== ref);
  if (!child) return;
  unbind(child, rest, ref);
  if (!child.bindings.length && !child.next?.size) node.next!.delete(chord);
}

interface Registration {
  ref: WeakRef<ShortcutBinding>;
  keys: readonly QKeySequence[];
}

function unbindAll({ ref, keys }: Registration): void {
  for (const sequence of keys) unbind(root, [...sequence], ref);
}

const collected = new FinalizationRegistry(unbindAll);
let lastId = 0;

/** The keys of one owner: a QShortcut, an action or a widget's mnemonic. The owner gets a QShortcutEvent. */
export class ShortcutBinding {
  readonly id = ++lastId;
  enabled = true;
  autoRepeat = true;
  context: Qt.ShortcutContext = Qt.ShortcutContext.WindowShortcut;
  readonly owner: QObject;
  /** Whether the owner can be reached from where the focus is. See `isInContext()`. */
  readonly isReachable: (context: Qt.ShortcutContext) => boolean;
  /** Whether the owner does anything when it shares its keys. If none does, the user is warned. */
  hearsAmbiguity: () => boolean = () => true;
  readonly #registration: Registration = { ref: new WeakRef(this), keys: [] };

  constructor(owner: QObject, isReachable: (context: Qt.ShortcutContext) => boolean) {
    this.owner = owner;
    this.isReachable = isReachable;
    collected.register(this, this.#registration);
    onDestroyed(owner, () => this.bind([]));
  }

  get keys(): readonly QKeySequence[] {
    return this.#registration.keys;
  }

  /** Replaces the keys. The owner becomes the last of those who share them. */
  bind(keys: readonly QKeySequence[]): void {
    const registration = this.#registration;
    unbindAll(registration);
    registration.keys = keys;
    for (const { bindings } of keys.map(nodeFor)) {
      if (bindings.at(-1) !== registration.ref) bindings.push(registration.ref);
    }
    if (keys.length && keys.every(isReserved)) {
      warnOnce(`browsers keep ${keys[0]}: give the shortcut a second key, or a StandardKey.`);
    }
  }
}
