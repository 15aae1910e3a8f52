// What a model widget knows about its record: the validators, what is unsaved, and each field's history.
import type { QObject } from '../core/object.js';
import { wrong } from '../util/errors.js';
import { classNameOf, located } from './errors.js';
import { compile, type Read } from './format/evaluate.js';
import { parseExpression } from './format/parser.js';
import { batch, catchUp, Effect, newToken, touch, untracked } from './reactive.js';
import { modelOwners, recordOf, scopeOf } from './scope.js';
import { areEqual, restore, type Snapshot, snapshotOf } from './snapshot.js';
import { isStateField } from './state.js';

export interface UndoOptions {
  /** Whether each field keeps a history. A model widget's do, unless this is false. */
  undo?: boolean;
  /** How many steps a field can go back: 20. */
  undoMax?: number;
  /** Changes of a field that follow each other within this time are one step: 300. */
  undoDebounceMs?: number;
}

interface History {
  now: Snapshot;
  undo: Snapshot[];
  redo: Snapshot[];
  changedAt: number;
}

/** A field that holds more values than this is read again only after it has changed. */
const LARGE = 1000;

type Direction = 'undo' | 'redo';
type Data = Record<string, unknown>;

export class RecordKeeper {
  readonly #owner: QObject;
  readonly #options: UndoOptions;
  readonly #token = newToken();
  readonly #validators = new Map<string, { read: Read; checks: ((value: unknown) => unknown)[] }>();
  readonly #histories = new Map<string, History>();
  #saved = new Map<string, Snapshot>();
  readonly #large = new Map<string, Snapshot>();
  /** Whether a snapshot differs from what was saved. */
  #isDirty = new WeakMap<Snapshot, boolean>();

  constructor(owner: QObject, options: UndoOptions) {
    this.#owner = owner;
    this.#options = options;
  }

  /** Takes the record as it is now for saved, with no history. */
  reset(): void {
    this.#histories.clear();
    batch(() => {
      this.markSaved();
      for (const [field, now] of this.#saved) this.#note(field, now);
    });
  }

  /** Starts following the fields, each on its own. */
  watch(): void {
    this.reset();
    const explain = (error: unknown): unknown => located(classNameOf(this.#owner), error);
    const follow = <T>(read: () => T, apply: (value: T) => void): Effect =>
      new Effect(this.#owner, read, apply as (value: unknown) => void, explain);
    const followed = new Set<string>();
    const followField = (field: string): void => {
      if (followed.has(field)) return;
      followed.add(field);
      follow(
        () => (field in this.#data() ? snapshotOf(this.#data()[field]) : undefined),
        (now) => now && this.#note(field, now),
      );
    };
    follow(
      () => this.#fields(),
      (fields) => fields.forEach(followField),
    );
  }

  addValidator(field: string, check: (value: unknown) => unknown): void {
    if (typeof check !== 'function') wrong('a function', check, 'addValidator()');
    this.#validatorsOf(field).checks.push(check);
    touch(this.#token);
  }

  errorsOf(field: string): string[] {
    this.#token.get();
    const { read, checks } = this.#validatorsOf(field);
    return checks.map((check) => check(read())).filter(Boolean) as string[];
  }

  isValid(): boolean {
    this.#token.get();
    return [...this.#validators.keys()].every((field) => !this.errorsOf(field).length);
  }

  dirtyFields(): string[] {
    this.#token.get();
    catchUp(this.#owner);
    const present = new Set(this.#fields());
    return [...new Set([...this.#saved.keys(), ...present])].filter((field) => {
      const now = present.has(field)
        ? (this.#large.get(field) ?? snapshotOf(this.#data()[field]))
        : snapshotOf(undefined);
      if (!this.#isDirty.has(now)) this.#isDirty.set(now, !areEqual(this.#saved.get(field), now));
      return this.#isDirty.get(now);
    });
  }

  markSaved(): void {
    this.#saved = untracked(() => this.#snapshots());
    this.#isDirty = new WeakMap();
    for (const [field, now] of this.#saved) {
      this.#isDirty.set(now, false);
      this.#keepIfLarge(field, now);
    }
    touch(this.#token);
  }

  checkField(field: string): string {
    const fields = this.#fields();
    return !fields.length || fields.includes(field) ? field : wrong(`one of the fields ${fields.join(', ')}`, field);
  }

  canStep(field: string, direction: Direction): boolean {
    this.#token.get();
    return !!this.#historyOf(field)?.[direction].length;
  }

  step(field: string, direction: Direction): void {
    const history = this.#historyOf(field);
    const snapshot = history?.[direction].pop();
    if (!history || !snapshot) return;
    history[direction === 'undo' ? 'redo' : 'undo'].push(history.now);
    history.now = snapshot;
    history.changedAt = -Infinity;
    batch(() => {
      this.#data()[field] = restore(snapshot);
      touch(this.#token);
    });
  }

  #historyOf(field: string): History | undefined {
    if (this.#options.undo === false) throw new Error('there is no history, since the option undo is false');
    catchUp(this.#owner);
    return this.#histories.get(this.checkField(field));
  }

  #validatorsOf(field: string): { read: Read; checks: ((value: unknown) => unknown)[] } {
    if (!this.#validators.has(field))
      this.#validators.set(field, { read: compile(parseExpression(field), scopeOf(this.#owner)), checks: [] });
    return this.#validators.get(field)!;
  }

  /** The record, or for a widget without one the widget itself. */
  #data(): Data {
    return modelOwners.has(this.#owner) ? (recordOf(this.#owner) ?? {}) : (this.#owner as unknown as Data);
  }

  #fields(): string[] {
    const data: object = this.#data();
    return Object.keys(data).filter((name) => data !== this.#owner || isStateField(data, name));
  }

  #snapshots(): Map<string, Snapshot> {
    return new Map(this.#fields().map((field) => [field, snapshotOf(this.#data()[field])]));
  }

  #keepIfLarge(field: string, now: Snapshot): void {
    if (now.size > LARGE) this.#large.set(field, now);
    else this.#large.delete(field);
  }

  #note(field: string, now: Snapshot): void {
    const { undo, undoMax = 20, undoDebounceMs = 300 } = this.#options;
    const time = performance.now();
    const history = this.#histories.get(field);
    this.#keepIfLarge(field, now);
    if (!history) this.#histories.set(field, { now, undo: [], redo: [], changedAt: -Infinity });
    else if (undo !== false && !areEqual(history.now, now)) {
      if (time - history.changedAt >= undoDebounceMs) history.undo.push(history.now);
      if (history.undo.length > undoMax) history.undo.shift();
      Object.assign(history, { now, redo: [], changedAt: time });
    }
    touch(this.#token);
  }
}
