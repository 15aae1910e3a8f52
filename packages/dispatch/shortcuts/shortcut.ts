import type { QEvent } from '../../core/event.js';
import { bool, type Members, oneOf, signal } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { dataOf } from '../../core/object-data.js';
import { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import type { Slot } from '../../core/signal.js';
import { isElement } from '../../util/dom.js';
import { wrong } from '../../util/errors.js';
import { startDispatcher } from '../dispatcher.js';
import { QShortcutEvent } from '../events/shortcut-event.js';
import {
  keySequence,
  type KeySequenceLike,
  primarySequences,
  QKeySequence,
  sequencesOf,
} from '../keys/key-sequence.js';
import { type Widget, widgetAt } from '../state/widget-tree.js';
import { isInContext } from './shortcut-context.js';
import { ShortcutBinding } from './shortcut-registry.js';

export const shortcutMembers = {
  /** The first of `keys()`. */
  key: keySequence(),
  enabled: bool(true, 'isEnabled'),
  /** Whether a held key activates it again and again. */
  autoRepeat: bool(true),
  /** Where the focus must be for the keys to work. */
  context: oneOf(Qt.ShortcutContext, Qt.ShortcutContext.WindowShortcut),
  activated: signal(),
  /** Emitted in place of `activated` when it is this shortcut's turn among several with the same keys. */
  activatedAmbiguously: signal(),
};

type Owner = QObject | Element;
type OptionalSlot = Slot | null;
type Context = Qt.ShortcutContext;

export interface QShortcut extends Members<typeof shortcutMembers> {}

/** Binds key sequences to a signal. Its parent is a widget or any other element. */
export class QShortcut extends QObject {
  static {
    declareBuiltIn(this, 'QShortcut', shortcutMembers, {
      enabled() {
        this.#binding.enabled = this.enabled;
      },
      autoRepeat() {
        this.#binding.autoRepeat = this.autoRepeat;
      },
      context() {
        this.#binding.context = this.context;
        this.#binding.bind(this.#binding.keys);
      },
    });
  }

  readonly #binding = new ShortcutBinding(this, (context) => {
    const element = this.#element();
    return element ? isInContext(element, context) : context === Qt.ShortcutContext.ApplicationShortcut;
  });
  #whatsThis = '';

  constructor(parent: Owner);
  constructor(key: KeySequenceLike, parent: Owner, slot?: OptionalSlot, context?: Context);
  constructor(key: KeySequenceLike, parent: Owner, slot: OptionalSlot, ambiguousSlot: OptionalSlot, context?: Context);
  /** The slots end with their receiver, and get it as `this`. */
  constructor(key: KeySequenceLike, parent: Owner, receiver: QObject, slot: Slot, context?: Context);
  constructor(
    key: KeySequenceLike,
    parent: Owner,
    receiver: QObject,
    slot: Slot,
    ambiguousSlot: Slot,
    context?: Context,
  );
  constructor(
    key: KeySequenceLike,
    parent: Owner,
    receiver: QObject,
    slot: Slot,
    ambiguousReceiver: QObject,
    ambiguousSlot: Slot,
    context?: Context,
  );
  constructor(...args: unknown[]) {
    const [key, parent, ...rest] = args.length < 2 ? [0, args[0]] : args;
    if (!(parent instanceof QObject) && !isElement(parent))
      wrong('a parent, such as document.body', parent, 'QShortcut');
    const keys = sequencesOf(key as KeySequenceLike);
    super(parent as QObject);
    this.#binding.hearsAmbiguity = () => this._hearsAmbiguity();
    const signals = [this.activated, this.activatedAmbiguously];
    let receiver: QObject[] = [];
    for (const each of rest) {
      if (typeof each === 'number') this.context = each as Context;
      else if (each instanceof QObject) receiver = [each];
      else if (each) signals.shift()!.connect(...([...receiver, each] as [Slot]));
      else signals.shift();
    }
    this.#binding.bind(keys);
    startDispatcher();
  }

  get key(): QKeySequence {
    return this.#binding.keys[0] ?? new QKeySequence();
  }

  set key(key: KeySequenceLike) {
    this.setKeys(primarySequences(key));
  }

  keys(): QKeySequence[] {
    return [...this.#binding.keys];
  }

  /** Takes a list, or a standard key for all of its bindings. */
  setKeys(keys: KeySequenceLike | readonly KeySequenceLike[]): void {
    const sequences = sequencesOf(keys);
    if (`${sequences}` !== `${this.#binding.keys}` || sequences.length !== this.#binding.keys.length)
      this.#binding.bind(sequences);
  }

  whatsThis(): string {
    return this.#whatsThis;
  }

  setWhatsThis(text: string): void {
    this.#whatsThis = text;
  }

  override setParent(parent: Owner | null): void {
    super.setParent(parent as QObject);
  }

  parentWidget(): Widget | null {
    return widgetAt(this.#element());
  }

  override event(event: QEvent): boolean {
    if (!(event instanceof QShortcutEvent)) return super.event(event);
    (event.isAmbiguous() ? this.activatedAmbiguously : this.activated).emit();
    return true;
  }

  /** @internal */
  _hearsAmbiguity(): boolean {
    return this.activatedAmbiguously._isConnected();
  }

  #element(): Element | null {
    let parent = dataOf(this).parent;
    while (parent && !isElement(parent)) parent = dataOf(parent).parent;
    return parent;
  }
}
