// What a model widget knows about its record: the validators, what is unsaved, and each field's history.
import type { QObject } from '../core/object.js';
import { wrong } from '../util/errors.js';
import { classNameOf, located } from './errors.js';
import { compile, type Read } from './format/evaluate.js';
import { parseExpression } from './format/parser.js';
import { batch, Effect, newToken, touch, untracked } from './reactive.js';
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

type Direction = 'undo' | 'redo';
type Data = Record<string, unknown>;

export class RecordKeeper {
  readonly #owner: QObject;
  readonly #options: UndoOptions;
  readonly #token = newToken();
  readonly #validators = new Map<string, { read: Read; checks: ((value: unknown) => unknown)[] }>();
  readonly #histories = new Map<string, History>();
  #saved = new Map<string, Snapshot>();

  constructor(owner: QObject, options: UndoOptions) {
    this.#owner = owner;
    this.#options = options;
  }

  /** Takes the record as it is now for saved, with no history. */
  reset(): void {
    this.#histories.clear();
    untracked(() => this.#note(this.#snapshots()));
    this.markSaved();
  }

  /** Starts following the fields. */
  watch(): void {
    this.reset();
    if (this.#options.undo === false) return;
    const explain = (error: unknown): unknown => located(classNameOf(this.#owner), error);
    new Effect(
      this.#owner,
      () => this.#snapshots(),
      (snapshots) => this.#note(snapshots as Map<string, Snapshot>),
      explain,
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
    const now = this.#snapshots();
    const fields = new Set([...this.#saved.keys(), ...now.keys()]);
    return [...fields].filter((field) => !areEqual(this.#saved.get(field), now.get(field)));
  }

  markSaved(): void {
    this.#saved = untracked(() => this.#snapshots());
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

  #note(snapshots: Map<string, Snapshot>): void {
    const { undoMax = 20, undoDebounceMs = 300 } = this.#options;
    const time = performance.now();
    for (const [field, now] of snapshots) {
      const history = this.#histories.get(field);
      if (!history) this.#histories.set(field, { now, undo: [], redo: [], changedAt: -Infinity });
      else if (!areEqual(history.now, now)) {
        if (time - history.changedAt >= undoDebounceMs) history.undo.push(history.now);
        if (history.undo.length > undoMax) history.undo.shift();
        Object.assign(history, { now, redo: [], changedAt: time });
        touch(this.#token);
      }
    }
  }
}
