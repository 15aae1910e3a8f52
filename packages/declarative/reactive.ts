// Change tracking on @lit-labs/signals. Its SignalWatcher is not used: bindings update at once, and are held weakly.
import { Signal } from '@lit-labs/signals';
import { dataOf, onDestroyed, propertyWatch } from '../core/object-data.js';
import { report } from '../util/errors.js';

/** How often one binding may run for one change before it counts as a loop. */
const MOST_RUNS = 100;
/** An effect that reads more values than this waits for the end of the script, so that a loop over them runs it once. */
const MOST_SOURCES = 1000;

/** Stands for something that changes. It holds no value, so the graph of signals keeps no widget alive. */
export type Token = Signal.State<undefined>;

export function newToken(): Token {
  return new Signal.State(undefined, { equals: () => false });
}

export function isTracking(): boolean {
  return !!Signal.subtle.currentComputed();
}

export function untracked<T>(action: () => T): T {
  return Signal.subtle.untrack(action);
}

const stale = new Set<WeakRef<Effect>>();
/** The stale effects that wait, by their owners. */
const postponed = new Map<object, Set<Effect>>();
let holds = 0;
let isScheduled = false;
let isCatchingUp = false;
let round = 0;

/** Runs the effects whose sources have changed, unless a batch or a computation is under way. */
function flush(): void {
  if (holds || !stale.size || isTracking()) return;
  holds++;
  round++;
  for (const reference of stale) {
    stale.delete(reference);
    reference.deref()?.request();
  }
  holds--;
}

/** Runs the postponed effects of an owner, for whoever is about to look at their results. */
export function catchUp(owner: object): void {
  const effects = postponed.get(owner);
  if (!effects || isTracking()) return;
  postponed.delete(owner);
  batch(() => effects.forEach((effect) => effect.refresh()));
}

function postpone(owner: object, effect: Effect): void {
  if (!postponed.size) {
    queueMicrotask(() => {
      // One round for them all, so that effects which keep changing each other are caught.
      isCatchingUp = true;
      batch(() => [...postponed.keys()].forEach(catchUp));
      isCatchingUp = false;
    });
  }
  postponed.set(owner, (postponed.get(owner) ?? new Set()).add(effect));
}

/** Runs `action`, and updates the bindings once, after it. */
export function batch<T>(action: () => T): T {
  holds++;
  try {
    return action();
  } finally {
    holds--;
    flush();
  }
}

export function touch(...tokens: (Token | undefined)[]): void {
  for (const token of tokens) token?.set(undefined);
  flush();
}

/** A signal of the user's own gives no moment to flush at, so those changes arrive in a microtask. */
function markStale(reference: WeakRef<Effect>): void {
  stale.add(reference);
  if (isScheduled) return;
  isScheduled = true;
  queueMicrotask(() => {
    isScheduled = false;
    flush();
  });
}

const objectTokens = new WeakMap<object, Token>();

/** Makes the Qt properties of every QObject a source. An object has one token for all of them. */
function watchProperties(): void {
  propertyWatch.read = (object) => {
    if (!isTracking()) return catchUp(object);
    if (!objectTokens.has(object)) objectTokens.set(object, newToken());
    objectTokens.get(object)!.get();
  };
  propertyWatch.changed = (object, settled) => {
    const token = objectTokens.get(object);
    token?.set(undefined);
    if (token && settled) flush();
  };
}

let unwatchWhenCollected: FinalizationRegistry<() => void> | undefined;

/** The part of an effect that its sources hold. Apart from the class, so that its closures see only the weak reference. */
function subscribe(reference: WeakRef<Effect>): { poll(): void; end(): void; sourceCount(): number } {
  const computed = new Signal.Computed(() => reference.deref()?.compute());
  const watcher = new Signal.subtle.Watcher(() => markStale(reference));
  watcher.watch(computed);
  return {
    poll() {
      watcher.watch();
      untracked(() => computed.get());
    },
    end: () => watcher.unwatch(computed),
    sourceCount: () => Signal.subtle.introspectSources(computed).length,
  };
}

/** Calls `apply` with what `read` gives, now and whenever that may have changed. Only `owner` keeps it alive. */
export class Effect {
  readonly #read: () => unknown;
  readonly #apply: (value: unknown) => void;
  readonly #subscription = subscribe(new WeakRef(this));
  readonly #owner: object;
  readonly #explain: (error: unknown) => unknown;
  #outcome: { value: unknown } | { error: unknown } | undefined;
  #round = 0;
  #runs = 0;

  /** The first run throws what goes wrong. Later runs report it, in the words of `explain`. */
  constructor(
    owner: object,
    read: () => unknown,
    apply: (value: unknown) => void,
    explain: (error: unknown) => unknown,
  ) {
    this.#owner = owner;
    this.#read = read;
    this.#apply = apply;
    this.#explain = explain;
    if (!unwatchWhenCollected) watchProperties();
    (unwatchWhenCollected ??= new FinalizationRegistry((end) => end())).register(this, this.#subscription.end);
    onDestroyed(owner, () => this.#subscription.end());
    batch(() => this.#run());
  }

  compute(): void {
    try {
      this.#outcome = { value: this.#read() };
    } catch (error) {
      this.#outcome = { error };
    }
  }

  request(): void {
    if (isCatchingUp || this.#subscription.sourceCount() <= MOST_SOURCES) this.refresh();
    else postpone(this.#owner, this);
  }

  refresh(): void {
    if (dataOf(this.#owner).destroyed) return;
    this.#runs = this.#round === round ? this.#runs + 1 : 1;
    this.#round = round;
    try {
      if (this.#runs <= MOST_RUNS) return this.#run();
      // It stays subscribed, so a later change gets another try.
      if (this.#runs === MOST_RUNS + 1) this.#subscription.poll();
      throw new RangeError('the binding keeps changing what it depends on');
    } catch (error) {
      report(this.#explain(error));
    }
  }

  #run(): void {
    this.#subscription.poll();
    const outcome = this.#outcome;
    this.#outcome = undefined;
    if (outcome && 'error' in outcome) throw outcome.error;
    if (outcome) untracked(() => this.#apply(outcome.value));
  }
}
