// What the decorators share: a subclass that takes up the fields once the class's own initialisers have run.
import { isBuiltIn, metaOf } from '../core/meta.js';
import { onDestroyed } from '../core/object-data.js';
import { destroy, QObject } from '../core/object.js';
import { isWidget } from '../dispatch/state/widget-tree.js';
import { isElement } from '../util/dom.js';
import { report, wrong } from '../util/errors.js';
import { suspendInputs, type Target } from './binding.js';
import { at, checkOptions, classNameOf } from './errors.js';
import { isLitField } from './format/reach.js';
import { handover, type Recipe, recipeOf, setOption, wire } from './make.js';
import type { FieldValues } from './options.js';
import { claimState, fieldsOf, isPlain } from './state.js';

export type Class<T = QObject> = new (...args: never[]) => T;

/** A decorated class, whose constructor also takes values for its fields. */
export type Declared<C extends Class<object>> = C & (new (values: FieldValues<InstanceType<C>>) => InstanceType<C>);

/** Works as `@name`, `@name(options)`, `name(Class)` and `name(options)(Class)`. */
export interface Decorator<Base extends object, Options extends unknown[]> {
  <C extends Class<Base>>(type: C, context?: ClassDecoratorContext<C>): Declared<C>;
  (...options: Options): <C extends Class<Base>>(type: C, context?: ClassDecoratorContext<C>) => Declared<C>;
}

/** A QObject that a field holds. */
export interface Child {
  field: string;
  object: Target;
  recipe?: Recipe;
}

/** What one decorator does to each object. */
export interface Plan<T> {
  /** The class's name as it was written, which may be empty. */
  className: string;
  /** Members that the decorator adds, and that a field must not hide. */
  reserved?: object;
  /** Runs before the fields get their values and bindings. */
  prepare?(object: T): void;
  /** Runs once the fields have their values. What it returns runs after `setup()`. */
  start?(object: T): (() => void) | void;
  /** Throws for a child that cannot be placed. */
  check?(object: T, children: Child[]): void;
  /** Places the children. */
  arrange(object: T, children: Child[]): void;
  /** Takes the last step, at once unless it is given. */
  schedule?(object: T, finish: () => void): void;
}

/** The decorators of a class and of its bases, by prototype. The nearest one builds the object. */
const plans = new WeakMap<object, unknown>();

/** The prototypes of the user's classes, from this one up to the toolkit's. */
export function chainOf(prototype: object): object[] {
  return isBuiltIn(prototype) ? [] : [prototype, ...chainOf(Object.getPrototypeOf(prototype) as object)];
}

export function hasPlan(prototype: object): boolean {
  return chainOf(prototype).some((each) => plans.has(each));
}

function checkFields(object: Target, reserved = {}): void {
  const base = Object.getPrototypeOf(chainOf(Object.getPrototypeOf(object) as object).at(-1)) as Target;
  for (const [name, { value }] of fieldsOf(object)) {
    const isOurs = !!recipeOf(value) || !Object.getOwnPropertyDescriptor(object, name)!.writable;
    if (isLitField(name) ? !isOurs : !(name in base || name in reserved)) continue;
    delete object[name];
    // A function may stand in for a method.
    if (typeof value === 'function' && typeof object[name] === 'function') object[name] = value;
    else {
      const user = `${metaOf(object)!.className} already uses the name "${name}"`;
      throw new TypeError(`${classNameOf(object)}.${name}: ${user}. Give the field another one`);
    }
  }
}

/** Whether a field holds a widget, layout or action from `new`, rather than refers to one that belongs elsewhere. */
function isLoose(object: Target, args: unknown[]): boolean {
  if (!(object instanceof QObject) || object.parent() || args.includes(object)) return false;
  return isElement(object) ? !object.isConnected : object.inherits('QAction');
}

function childrenOf(owner: Target, args: unknown[]): Child[] {
  return fieldsOf(owner).flatMap(([field, { value }]) =>
    [value].flat().flatMap((object: Target) => {
      const recipe = recipeOf(object);
      const isChild = recipe ? !recipe.isClaimed && !args.includes(object) : field[0] !== '_' && isLoose(object, args);
      return isChild ? [{ field, object, recipe }] : [];
    }),
  );
}

/** Whether the decorator is to place a child: its name does not start with `_`, and it stands nowhere else. */
export function needsPlace(owner: QObject, { field, object }: Child): boolean {
  return field[0] !== '_' && (object.parentNode ?? owner) === owner;
}

/** Gives a made child that has no place its parent. A widget that is no window waits for `setup()` to place it. */
function adoptChild(owner: QObject, { object, recipe }: Child): void {
  if (!recipe || object.parent()) return;
  if (!isElement(object)) object.setParent(owner);
  else if (isWidget(object) && isWidget(owner) && object.windowFlags()) object.setParent(owner, object.windowFlags());
  else onDestroyed(owner, () => object.parent() || destroy(object));
}

export function whereIs(owner: QObject, { field }: Child): string {
  return `${classNameOf(owner)}.${field}`;
}

/** Calls a method of the user's, if it is there. It may be async. */
export function callHook(object: object, name: string): void {
  const hook = (object as Target)[name];
  if (typeof hook === 'function') Promise.resolve(hook.call(object)).catch(report);
}

/** What the constructor was given. */
interface Given {
  args: unknown[];
  values: Record<string, unknown>;
  configure?(object: QObject): void;
}

function build(owner: Target, plan: Plan<never>, { args, values, configure }: Given): void {
  const className = classNameOf(owner);
  const self = owner as never;
  const children = childrenOf(owner, args);
  for (const { recipe } of children) if (recipe) recipe.isClaimed = true;
  checkFields(owner, plan.reserved);
  at(className, () => plan.prepare?.(self));
  for (const [name, value] of Object.entries(values)) at(`${className}.${name}`, () => setOption(owner, name, value));
  configure?.(owner);
  const started = at(className, () => plan.start?.(self));
  const resumeInputs = suspendInputs(owner);
  for (const child of children) {
    wire({ owner, target: child.object, where: whereIs(owner, child) }, child.field);
    child.object.objectName ||= child.field;
  }
  plan.check?.(self, children);
  const finish = (): void => {
    plan.arrange(self, children);
    for (const child of children) adoptChild(owner, child);
    callHook(owner, 'setup');
    resumeInputs();
    started?.();
  };
  if (plan.schedule) plan.schedule(self, finish);
  else finish();
}

/** Lets a decorator give the objects that code constructs another class. */
export const substitutes = new WeakMap<object, (args: unknown[]) => QObject>();

export function declare<T extends QObject>(type: Class<T>, plan: Plan<T>): Class<T> {
  const Base = type as unknown as new (...args: unknown[]) => Target;
  const Declared = class extends Base {
    constructor(...args: unknown[]) {
      const substitute = substitutes.get(new.target);
      if (substitute) return substitute(args) as Target;
      const chain = chainOf(new.target.prototype);
      const isLast = plans.get(chain.find((each) => plans.has(each))!) === plan;
      const isHandedOver = isLast && chain.some((each) => each.constructor === handover.type);
      const configure = isHandedOver ? handover.configure : undefined;
      if (isHandedOver) handover.type = undefined;
      // A plain object is the fields' values, unless a constructor of the user's has a parameter for it.
      const parameters = Math.max(...chainOf(type.prototype as object).map((each) => each.constructor.length));
      const values = isLast && args.length > parameters && isPlain(args.at(-1)) ? args.pop() : {};
      super(...args);
      claimState(this);
      try {
        if (isLast) build(this, plan, { args, values: values as Given['values'], configure });
      } catch (error) {
        destroy(this);
        throw error;
      }
    }
  };
  plans.set(Declared.prototype, plan);
  return Object.defineProperty(Declared, 'name', { value: plan.className }) as unknown as Class<T>;
}

export interface DecoratorKind<Options> {
  name: string;
  /** The toolkit class that the decorated one must extend. */
  base: string;
  options: string[];
  /** The option that a leading string stands for. */
  shorthand?: string;
  apply(type: Class<never>, options: Options, className: string): Class;
}

/** A decorated subclass starts from the options of its base. */
const optionsOf = new WeakMap<object, object>();

/** Sorts out the ways in which a decorator can be called. */
export function decorate<Options extends object>(kind: DecoratorKind<Options>, args: unknown[]): unknown {
  const { name, base, shorthand } = kind;
  const isBare = typeof args[0] === 'function';
  const first = shorthand && typeof args[0] === 'string' ? { [shorthand]: args.shift() } : {};
  const given = isBare ? {} : (args[0] ?? {});
  if (!isPlain(given)) wrong('a class or an object of options', given, `@${name}`);
  const run = (type: Class<never>, context?: ClassDecoratorContext): unknown => {
    const prototype = type?.prototype as QObject | undefined;
    if (!metaOf(prototype) || !(Object.create(prototype!) as QObject).inherits(base))
      throw new TypeError(`@${name}: ${type?.name || 'the class'} must extend ${base}`);
    const className = context?.name ?? type.name;
    return at(`@${name} ${className}`.trim(), () => {
      checkOptions(given, kind.options);
      const inherited = chainOf(prototype!)
        .map((each) => optionsOf.get(each))
        .find(Boolean);
      const options = { ...inherited, name: undefined, tag: undefined, ...first, ...given };
      const declared = kind.apply(type, options as Options, className);
      optionsOf.set(declared.prototype as object, options);
      return declared;
    });
  };
  return isBare ? run(...(args as [Class<never>])) : run;
}

/** `SaveAction` without `Action` is `Save`. A name that is nothing but the suffix stays. */
export function withoutSuffix(name: string, suffix: string): string {
  return (name.endsWith(suffix) && name.slice(0, -suffix.length)) || name;
}
