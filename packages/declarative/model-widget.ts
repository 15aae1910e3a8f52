import { QWidget } from '../kernel/widget.js';
import { wrong } from '../util/errors.js';
import type { Target } from './binding.js';
import { at, classNameOf } from './errors.js';
import { isUserField } from './format/reach.js';
import { RecordKeeper, type UndoOptions } from './record.js';
import { modelOwners } from './scope.js';
import { defineState, fieldsOf, isData } from './state.js';

export interface ModelOptions extends UndoOptions {
  /** The class of the record, which is constructed for each widget that is not given one. */
  model?: new () => object;
}

type Field<T> = keyof T & string;
type Path<T> = Field<T> | `${Field<T>}.${string}`;

/** Returns what is wrong with the value, or nothing. */
export type Validator<Value> = (value: Value) => string | null | undefined | false;

const keepers = new WeakMap<object, RecordKeeper>();

function ask<T>(widget: QWidget, question: (keeper: RecordKeeper) => T): T {
  const keeper = keepers.get(widget);
  if (keeper) return question(keeper);
  throw new TypeError(`${classNameOf(widget)} needs @widget, and its record is not ready before setup()`);
}

/** A widget that edits a record. An input whose field has the name of one of the record's is bound to it. */
export class ModelWidget<T extends object = Record<string, unknown>> extends QWidget {
  /** The record. Giving it another one forgets the history and what was unsaved. */
  declare model: T;

  addValidator<K extends Field<T>>(field: K, validator: Validator<T[K]>): void;
  addValidator<Value>(path: `${Field<T>}.${string}`, validator: Validator<Value>): void;
  addValidator(field: string, validator: Validator<never>): void {
    at(`${classNameOf(this)}.addValidator()`, () =>
      ask(this, (keeper) => keeper.addValidator(field, validator as Validator<unknown>)),
    );
  }

  /** What the field's validators have to say. */
  validationFor(field: Path<T>): string[] {
    return ask(this, (keeper) => keeper.errorsOf(field));
  }

  isValid(): boolean {
    return ask(this, (keeper) => keeper.isValid());
  }

  /** Whether that field, or any, differs from what it was at the start or at the last `resetDirty()`. */
  isDirty(field?: Field<T>): boolean {
    const dirty = this.dirtyFields();
    return field === undefined
      ? dirty.length > 0
      : dirty.includes(ask(this, (keeper) => keeper.checkField(field)) as never);
  }

  /** The fields of the model that have unsaved changes. */
  dirtyFields(): Field<T>[] {
    return ask(this, (keeper) => keeper.dirtyFields() as Field<T>[]);
  }

  /** Takes the model's present values as the saved ones. */
  resetDirty(): void {
    ask(this, (keeper) => keeper.markSaved());
  }

  canUndo(field: Field<T>): boolean {
    return ask(this, (keeper) => keeper.canStep(field, 'undo'));
  }

  canRedo(field: Field<T>): boolean {
    return ask(this, (keeper) => keeper.canStep(field, 'redo'));
  }

  undo(field: Field<T>): void {
    ask(this, (keeper) => keeper.step(field, 'undo'));
  }

  redo(field: Field<T>): void {
    ask(this, (keeper) => keeper.step(field, 'redo'));
  }
}

/** The methods that the options `model` and `undo` give a class with another base. Merge it in for their types. */
export type ModelMethods<T extends object> = Omit<ModelWidget<T>, keyof QWidget | 'model'>;

/** Gives a class the methods of a ModelWidget that it lacks. */
export function addModelMethods(prototype: object): void {
  for (const [name, descriptor] of fieldsOf(ModelWidget.prototype)) {
    if (!(name in prototype)) Object.defineProperty(prototype, name, descriptor);
  }
}

/** Makes the record state. A widget with no record keeps the history of its own fields, so those become state. */
export function prepareModel(widget: QWidget, options: ModelOptions): void {
  const fields = widget as unknown as Target;
  if (widget instanceof ModelWidget || options.model || isData(fields.model)) {
    modelOwners.add(widget);
    defineState(widget, 'model', () => keepers.get(widget)?.reset());
    return;
  }
  for (const [name, { value, writable }] of fieldsOf(widget)) {
    const isValue =
      Object(value) !== value || (isData(value) && ![value].flat().some((each) => each instanceof Element));
    if (writable && isValue && isUserField(widget, name)) defineState(widget, name);
  }
}

/** Returns what makes the record's state after `setup()` the starting point. */
export function startModel(widget: QWidget, options: ModelOptions): () => void {
  const fields = widget as unknown as Target;
  if (options.model) fields.model ??= new options.model();
  if (modelOwners.has(widget) && !isData(fields.model))
    wrong('a record in the field model, or its class in the option model', fields.model);
  const keeper = new RecordKeeper(widget, options);
  keepers.set(widget, keeper);
  keeper.watch();
  return () => keeper.reset();
}
