// `make()`: builds an object at once, and leaves for the decorator what needs the owner.
import { metaOf, propertyOf } from '../core/meta.js';
import type { QObject } from '../core/object.js';
import { Signal } from '../core/signal.js';
import { report, wrong } from '../util/errors.js';
import { adapterOf } from './adapters.js';
import { bindProperty, bindValue, type Site, type Target } from './binding.js';
import { at, classNameOf } from './errors.js';
import { isUserField, isUserMember } from './format/reach.js';
import type { MakeArgument, MakeOptions, Placement } from './options.js';
import { recordOf } from './scope.js';
import { isPlain } from './state.js';

type Values = Record<string, unknown>;

export interface Recipe extends Placement {
  bind?: unknown;
  bindProp?: Values;
  slots: [signal: string, slot: unknown][];
  /** What went wrong. It is thrown once the name of the field is known. */
  failure?: [unknown];
  isClaimed?: boolean;
}

const recipes = new WeakMap<object, Recipe>();

/** A decorated class takes its options from here, so that its bindings and its `setup()` see them. */
export const handover: { type?: unknown; configure?: (object: QObject) => void } = {};

export function recipeOf(value: unknown): Recipe | undefined {
  return recipes.get(value as object);
}

/** Classes serve both Qt's style sheets, as the property `class`, and the page's. */
export function addClasses(object: QObject, classes: unknown): void {
  if (!Array.isArray(classes)) wrong('a list of names as classes', classes);
  const before = (object.property('class') as string[] | undefined) ?? [];
  object.setProperty('class', [...new Set([...before, ...(classes as string[])])]);
  (object as Partial<Element>).classList?.add(...(classes as string[]));
}

/** Sets a Qt property or a field, or calls the setter of that name. */
export function setOption(target: Target, name: string, value: unknown): void {
  const setter = name === 'items' ? 'addItems' : `set${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  const method = setter in (globalThis.HTMLElement?.prototype ?? {}) ? undefined : target[setter];
  const isField = (isUserField(target, name) || isUserMember(target, name)) && typeof target[name] !== 'function';
  const isCallback = Object.hasOwn(target, name) && typeof value === 'function';
  const takesSeveral = Array.isArray(value) && name !== 'items' && typeof method === 'function' && method.length !== 1;
  if (isField || isCallback) target[name] = value;
  else if (takesSeveral) method.apply(target, value);
  else if (propertyOf(target, name)?.convert && !(name === 'items' && method)) target[name] = value;
  else if (typeof method === 'function') method.call(target, value);
  else if (name === 'classes') addClasses(target, value);
  else throw new TypeError(`${classNameOf(target)} has no property, signal or field "${name}"`);
}

/** Qt properties go last and in their own order, since `checked` needs `checkable` and an index needs its items. */
function configure(target: Target, values: Values, recipe: Recipe): void {
  const order = Object.keys(metaOf(target)!.members);
  for (const name of Object.keys(values).sort((a, b) => order.indexOf(a) - order.indexOf(b))) {
    if (target[name] instanceof Signal) recipe.slots.push([name, values[name]]);
    else setOption(target, name, values[name]);
  }
}

function create(type: unknown, args: unknown[], values: Values, recipe: Recipe): object {
  let object: object = {};
  let isConfigured = false;
  const configureOnce = (target: QObject): void => {
    if (!isConfigured) configure(target as Target, values, recipe);
    isConfigured = true;
  };
  try {
    if (!metaOf((type as { prototype?: object })?.prototype)) wrong('a class such as QLabel', type, 'make()');
    Object.assign(handover, { type, configure: configureOnce });
    object = new (type as new (...args: unknown[]) => QObject)(...args);
    configureOnce(object as QObject);
  } catch (error) {
    recipe.failure = [error];
  }
  handover.type = handover.configure = undefined;
  return object;
}

/**
 * Makes a child of a decorated class: `make(QPushButton, '&Save', { enabled: false, clicked: 'save' })`.
 * The arguments are the constructor's. A last plain object holds properties, signals, bindings and the place.
 */
export function make<T extends QObject>(type: new (...args: never[]) => T, options?: NoInfer<MakeOptions<T>>): T;
export function make<T extends QObject>(
  type: new (...args: never[]) => T,
  argument: MakeArgument,
  options?: NoInfer<MakeOptions<T>>,
): T;
export function make<T extends QObject>(
  type: new (...args: never[]) => T,
  first: MakeArgument,
  second: MakeArgument,
  options?: NoInfer<MakeOptions<T>>,
): T;
export function make<T extends QObject, Args extends unknown[]>(
  type: new (...args: Args) => T,
  ...args: [...Required<Args>, options: NoInfer<MakeOptions<T>>]
): T;
export function make(type: unknown, ...args: unknown[]): object {
  const options = isPlain(args.at(-1)) ? (args.pop() as Values) : {};
  const { bind, bindProp, formLabel, grid, stretch, ...values } = options;
  const recipe = { bind, bindProp, formLabel, grid, stretch, slots: [] } as Recipe;
  const object = create(type, args, values, recipe);
  recipes.set(object, recipe);
  // What no decorator takes up still gets its functions bound and connected.
  queueMicrotask(() => {
    try {
      if (!recipe.isClaimed) wire({ owner: null, target: object as Target, where: 'make()' });
    } catch (error) {
      report(error);
    }
  });
  return object;
}

/** A field may have the name of the method that it calls, so the class is asked too. */
function slotOf(owner: QObject | null, signal: string, slot: unknown): unknown {
  if (typeof slot !== 'string') return slot;
  if (!owner) throw new ReferenceError(`"${slot}" needs make() to be a public field of a decorated class`);
  const own = (owner as Target)[slot];
  const found: unknown = metaOf(own) ? Reflect.get(Object.getPrototypeOf(owner) as object, slot, owner) : own;
  if (typeof found === 'function' || found instanceof Signal) return found;
  throw new ReferenceError(`there is no method "${slot}" for the signal ${signal}`);
}

/** Binds and connects a child. The bindings come first, so that a slot finds the state up to date. */
export function wire(site: Site, field = ''): void {
  const { owner, target, where } = site;
  const recipe = recipes.get(target) ?? { slots: [] };
  const record = owner && recordOf(owner);
  const isRecordField = !!record && field in record && typeof record[field] !== 'function';
  const { bind = isRecordField && adapterOf(target) ? field : undefined, bindProp = {}, slots, failure } = recipe;
  recipe.isClaimed = true;
  at(where, () => {
    if (failure) throw failure[0];
    if (bind !== undefined) bindValue(site, bind);
    if (!isPlain(bindProp)) wrong('an object such as { enabled: "isValid()" } as bindProp', bindProp);
    for (const [name, source] of Object.entries(bindProp)) bindProperty(site, name, source);
    for (const [name, slot] of slots) {
      const found = slotOf(owner, name, slot) as () => void;
      (target[name] as Signal).connect(owner ?? target, found);
    }
  });
}
