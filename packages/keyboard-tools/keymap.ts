import { type Members, readOnly, signal } from '../core/members.js';
import { declareBuiltIn } from '../core/meta.js';
import { isDestroyed, onDestroyed } from '../core/object-data.js';
import { QObject } from '../core/object.js';
import { translate } from '../core/translate.js';
import { QAction } from '../dispatch/actions/action.js';
import { QApplication } from '../dispatch/application.js';
import { type KeySequenceLike, type QKeySequence, sequencesOf } from '../dispatch/keys/key-sequence.js';
import { QShortcut } from '../dispatch/shortcuts/shortcut.js';
import { activeWindow } from '../dispatch/state/window-state.js';
import { wrong } from '../util/errors.js';
import { type Bindings, formatKeymap, type KeymapSource, parseKeymap } from './keymap-format.js';
import { actionsUnder, bindingsUnder, checkRoot, labelOf, widgetsUnder } from './survey.js';

type Owner = QAction | QShortcut;

/** The actions and shortcuts of one `objectName`. */
export interface KeymapCommand {
  name: string;
  description: string;
  owners: Owner[];
  keys: QKeySequence[];
  /** Whether the keys are the user's rather than the program's. */
  isCustom: boolean;
}

/** The keys that the program gave to owners which now have the user's. */
const defaults = new WeakMap<Owner, QKeySequence[]>();

/** Every living keymap, so that those with one storage key can share their changes. */
const keymaps = new Set<WeakRef<QKeymap>>();

/** Whether the user has given the owner these keys, which the program had not. */
export function isChosenByUser(owner: QObject, keys: QKeySequence): boolean {
  return defaults.get(owner as Owner)?.every((each) => !each.equals(keys)) ?? false;
}

const keysOf = (owner: Owner): QKeySequence[] => (owner instanceof QAction ? owner.shortcuts() : owner.keys());

function giveKeys(owner: Owner, keys: QKeySequence[]): void {
  if (owner instanceof QAction) owner.setShortcuts(keys);
  else owner.setKeys(keys);
}

const members = {
  /** Why the keymap could not be read from storage or written to it, or '' where all is well. */
  storageError: readOnly<string>(),
  changed: signal(),
  storageFailed: signal<[message: string]>(),
};

export interface QKeymap extends Members<typeof members> {}

/**
 * The keys that a user has chosen for named actions and shortcuts, kept in localStorage.
 * Make one as the program starts, so that they hold whether or not an editor is ever shown.
 */
export class QKeymap extends QObject {
  static {
    declareBuiltIn(this, 'QKeymap', members);
  }

  readonly #root: WeakRef<Element>;
  readonly #storageKey: string | null;
  #bindings: Bindings = new Map();
  #error = '';
  /** The owners that have been given keys. One on a plain element could not be found again once it has none. */
  #touched: WeakRef<Owner>[] = [];
  /** What was stored but could not be read. It is set aside before anything replaces it. */
  #unreadable: string | null = null;
  /** What the storage held when it was last read or written. */
  #stored: string | null = null;

  /** With null for `storageKey`, nothing is stored. */
  constructor(root: Element = document.body, storageKey: string | null = 'cutelit.keymap') {
    checkRoot(root, 'QKeymap');
    super(root as unknown as QObject);
    this.#root = new WeakRef(root);
    this.#storageKey = storageKey;
    this.#restore();
    // The program may still be making its actions, and each new window brings more.
    queueMicrotask(() => this.apply());
    onDestroyed(this, follow(new WeakRef(this), storageKey, QKeymap.#reload));
  }

  get storageError(): string {
    return this.#error;
  }

  /** The element whose actions and shortcuts it is for. */
  root(): Element | null {
    return this.#root.deref() ?? null;
  }

  /** The named actions and shortcuts whose keys can be changed. */
  commands(): KeymapCommand[] {
    const root = this.root();
    const commands = new Map<string, KeymapCommand>();
    if (!root) return [];
    const paths = actionsUnder(root);
    const shortcuts = [
      ...bindingsUnder(root).map(({ owner }) => owner),
      ...widgetsUnder(root).flatMap((each) => each.childObjects()),
    ];
    for (const owner of new Set<Owner>([
      ...paths.keys(),
      ...shortcuts.filter((each) => each instanceof QShortcut),
      ...this.#cleared(),
    ])) {
      const name = owner.objectName;
      if (!name || commands.get(name)?.owners.push(owner)) continue;
      const description = [...(paths.get(owner as QAction) ?? []), labelOf(owner)].join(' › ');
      commands.set(name, {
        name,
        description,
        owners: [owner],
        keys: keysOf(owner),
        isCustom: this.#bindings.has(name),
      });
    }
    return [...commands.values()];
  }

  /** An empty list leaves the command without keys. The name need not belong to anything yet. */
  setKeys(name: string, keys: KeySequenceLike | readonly KeySequenceLike[]): void {
    if (typeof name !== 'string' || !name) wrong('the objectName of an action or shortcut', name, 'QKeymap.setKeys()');
    this.#commit(new Map(this.#latest()).set(name, sequencesOf(keys)));
  }

  /** Gives a command the program's keys back. Without a name, it does so for all that are present. */
  reset(name?: string): void {
    const names = name === undefined ? this.commands().map((command) => command.name) : [name];
    this.#commit(new Map([...this.#latest()].filter(([each]) => !names.includes(each))));
  }

  /** Replaces the keymap with one that `save()` wrote. A broken one throws, and changes nothing. */
  load(source: KeymapSource): void {
    this.#commit(parseKeymap(source));
  }

  /** The keymap as JSON, with the entries of absent commands too. */
  save(): string {
    return formatKeymap(this.#bindings);
  }

  /** Gives the commands their keys. It runs when another window is activated; call it after making actions otherwise. */
  apply(): void {
    for (const { name, owners } of this.commands()) {
      const keys = this.#bindings.get(name);
      for (const owner of owners) {
        if (keys && !defaults.has(owner)) {
          defaults.set(owner, keysOf(owner));
          this.#touched.push(new WeakRef(owner));
        }
        const wanted = keys ?? defaults.get(owner);
        if (wanted) giveKeys(owner, wanted);
        if (!keys) defaults.delete(owner);
      }
    }
  }

  #cleared(): Owner[] {
    this.#touched = this.#touched.filter((ref) => defaults.has(ref.deref()!));
    return this.#touched.map((ref) => ref.deref()!).filter((owner) => !keysOf(owner).length && !isDestroyed(owner));
  }

  static #reload(keymap: QKeymap): void {
    keymap.#restore();
  }

  /** Another tab may have stored a change whose event has not come yet. */
  #latest(): Bindings {
    try {
      if (this.#storageKey !== null && localStorage.getItem(this.#storageKey) !== this.#stored) this.#restore();
    } catch {
      // Blocked storage is reported when the change is stored.
    }
    return this.#bindings;
  }

  /** The browser tells only other tabs of what is stored, so the keymaps of this one are told here. */
  #commit(bindings: Bindings): void {
    const sharing = [...keymaps]
      .flatMap((ref) => ref.deref() ?? [])
      .filter((each) => each !== this && this.#storageKey !== null && each.#storageKey === this.#storageKey)
      .concat(this);
    this.#bindings = bindings;
    this.#store();
    for (const each of sharing) {
      each.#bindings = bindings;
      each.#stored = this.#stored;
      each.#unreadable = this.#unreadable;
      each.#error = this.#error;
    }
    for (const each of sharing) each.apply();
    for (const each of sharing) each.changed.emit();
  }

  #restore(): void {
    let stored: string | null = null;
    try {
      stored = this.#stored = this.#storageKey === null ? null : localStorage.getItem(this.#storageKey);
      this.#bindings = stored === null ? new Map() : parseKeymap(stored);
      this.#unreadable = null;
    } catch (error) {
      this.#unreadable = stored;
      this.#fail('The stored keys could not be loaded.', error);
    }
    this.apply();
    this.changed.emit();
  }

  #store(): void {
    if (this.#storageKey === null) return;
    try {
      if (this.#unreadable !== null) localStorage.setItem(`${this.#storageKey}.unreadable`, this.#unreadable);
      this.#unreadable = null;
      localStorage.setItem(this.#storageKey, this.save());
      this.#stored = this.save();
      this.#error = '';
    } catch (error) {
      this.#fail('The keys could not be stored. They hold until the page is closed: export them to keep them.', error);
    }
  }

  #fail(what: string, error: unknown): void {
    this.#error = `${translate('QKeymap', what)} (${(error as Error).message})`;
    if (this.storageFailed._isConnected()) this.storageFailed.emit(this.#error);
    else console.warn(`Cutelit: ${this.#error}`);
  }
}

/** Keeps a keymap up with newly activated windows, and with what other tabs store, without keeping it alive. Returns the way to stop. */
function follow(self: WeakRef<QKeymap>, storageKey: string | null, restore: (keymap: QKeymap) => void): () => void {
  let window: WeakRef<Element> | undefined;
  const onStorage = ({ key }: StorageEvent): unknown => key === storageKey && self.deref() && restore(self.deref()!);
  const connection = QApplication.instance().focusChanged.connect(() => {
    const active = activeWindow() ?? document.body;
    if (!self.deref()) stop();
    else if (active !== window?.deref()) self.deref()!.apply();
    window = new WeakRef(active);
  });
  function stop(): void {
    keymaps.delete(self);
    connection.disconnect();
    removeEventListener('storage', onStorage);
  }
  keymaps.add(self);
  addEventListener('storage', onStorage);
  return stop;
}
