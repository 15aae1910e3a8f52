import { SCOPED, warnOnce, wrong } from '../util/errors.js';
import type { Declaration, Property, SignalDeclaration } from './members.js';
import { dataOf, propertyWatch } from './object-data.js';
import type { QObject } from './object.js';
import { Signal } from './signal.js';
import { copyOf, isSame } from './value.js';

export interface Meta {
  className: string;
  /** Own and inherited, base class first. */
  members: Readonly<Record<string, Declaration>>;
}

/** Runs after a stored property has changed. */
export type Reactions<T, D> = { [K in keyof D]?: (this: T) => void };

const META = Symbol();
type Described = { [META]?: Meta };
type Host = QObject & Record<string, unknown>;

/** The declaration of the nearest declared class, from an instance or a prototype. Nothing for what is no QObject. */
export function metaOf(object: unknown): Meta | undefined {
  return (object as Described | null)?.[META];
}

const builtIn = new WeakSet<object>();

/** Whether `prototype` is that of a toolkit class rather than of a user's subclass. */
export function isBuiltIn(prototype: object): boolean {
  return builtIn.has(prototype);
}

const lineages = new WeakMap<object, readonly string[]>();

/** The names of an object's class and its bases, most derived first. */
export function classNames(object: object): readonly string[] {
  const prototype = Object.getPrototypeOf(object) as object;
  if (!metaOf(prototype)) return [];
  if (!lineages.has(prototype)) {
    const name = Object.hasOwn(prototype, META) ? metaOf(prototype)!.className : prototype.constructor.name;
    lineages.set(prototype, [name, ...classNames(prototype)]);
  }
  return lineages.get(prototype)!;
}

/** Names an object in a message: `QLineEdit "city"`. */
export function describeObject(object: QObject): string {
  return classNames(object)[0] + (object.objectName && ` "${object.objectName}"`);
}

export function propertyOf(object: object, name: string): Property<unknown, unknown, string> | undefined {
  const { members } = metaOf(object)!;
  return Object.hasOwn(members, name) && 'initial' in members[name] ? (members[name] as Property) : undefined;
}

/**
 * Gives a class its Qt name, and derives from `members` its accessors, `setX()` methods, getters and signals.
 * A property is stored for the class, unless the class has an accessor of that name. Either way its value is checked,
 * null and undefined stand for the default, and a widget repaints.
 */
export function declareClass<T extends object, D extends Record<string, Declaration>>(
  type: { prototype: T },
  className: string,
  members = {} as D,
  reactions: Reactions<T, D> = {},
): void {
  const { prototype } = type;
  checkDeclaration(prototype, className, members, reactions);
  const define = (name: PropertyKey, descriptor: PropertyDescriptor): unknown =>
    Object.defineProperty(prototype, name, { configurable: true, ...descriptor });
  const defineMethod = (name: string, value: (this: Host, value: unknown) => unknown): unknown =>
    Object.hasOwn(prototype, name) ||
    define(name, { value: Object.defineProperty(value, 'name', { value: name }), writable: true });

  define(META, { value: { className, members: { ...metaOf(prototype)?.members, ...members } } });
  for (const [name, member] of Object.entries(members)) {
    if ('signal' in member) {
      define(name, {
        get(this: Host) {
          return (dataOf(this).values[name] ??= new Signal(this, name));
        },
      });
      continue;
    }
    const own = Object.getOwnPropertyDescriptor(prototype, name);
    define(name, accessor(name, member as Property, own, reactions[name] as (() => void) | undefined));
    if (member.convert) {
      const setter = `set${name[0].toUpperCase()}${name.slice(1)}`;
      defineMethod(setter, function (value) {
        if (value === undefined && typeof member.initial === 'number') warnOnce(`${setter}() got undefined${SCOPED}`);
        callSetter(this, name, value);
      });
    }
    if (member.getter) {
      defineMethod(member.getter, function () {
        return this[name];
      });
    }
  }
}

/** `declareClass()` for the toolkit's own classes, which get the `qt-` tags. */
export const declareBuiltIn: typeof declareClass = (type, ...declaration) => {
  builtIn.add(type.prototype);
  declareClass(type, ...declaration);
};

/** Says that state outside the declared properties has changed. A widget renders again, and bindings and forms follow. */
export function markChanged(object: QObject): void {
  object._changed();
}

function checkDeclaration(prototype: object, className: string, members: object, reactions: object): void {
  if (typeof className !== 'string' || !className) wrong("the class's name", className, 'declareClass()');
  if (builtIn.has(prototype)) return;
  if (!metaOf(prototype)) throw new TypeError(`declareClass(): ${className} must extend QObject or a widget`);
  for (const [name, member] of Object.entries(members)) {
    if (
      !Object.hasOwn(Object(member) as object, 'initial') &&
      (member as Partial<SignalDeclaration<[]>>)?.signal !== true
    )
      wrong('a declaration such as int(), text() or signal()', member, `${className}.${name}`);
  }
  const stray = Object.keys(reactions).find((name) => !propertyOf({ [META]: { members } }, name));
  if (stray) throw new TypeError(`declareClass(): ${className} reacts to "${stray}", but declares no such property`);
}

/** The object whose setter `callSetter()` is about to enter. */
let called: object | undefined;

/** Sets a property as Qt's `setX()` does, without the allowances that an assignment makes for frameworks. */
export function callSetter(object: object, name: string, value: unknown): boolean {
  called = object;
  try {
    return Reflect.set(object, name, value);
  } finally {
    called = undefined;
  }
}

/** The last assignment that a limit cut short. Frameworks assign in any order, so the limit may be about to change. */
let cutShort: { object: Host; name: string; value: unknown; held: unknown } | undefined;

function accessor(name: string, member: Property, own?: PropertyDescriptor, react?: () => void): PropertyDescriptor {
  const { initial, convert } = member;
  const read = (object: Host): unknown => (own ? own.get!.call(object) : (dataOf(object).values[name] ?? initial));
  return {
    get(this: Host) {
      propertyWatch.read?.(this);
      const value = read(this);
      // A render reads dozens of properties, and few of them are objects.
      return typeof value === 'object' ? copyOf(value) : value;
    },
    set:
      convert &&
      function (this: Host, value: unknown) {
        const isAssignment = called !== this;
        called = undefined;
        try {
          value = value === null || value === undefined ? initial : copyOf(convert(value));
        } catch (error) {
          (error as Error).message = `${describeObject(this)}.${name}: ${(error as Error).message}`;
          throw error;
        }
        const earlier = cutShort?.object === this && isSame(cutShort.held, this[cutShort.name]) && cutShort;
        if (earlier && earlier.name === name) cutShort = undefined;
        if (isAssignment && member.skipsSame && isSame(value, read(this))) return;
        if (own) own.set!.call(this, value);
        else if (isSame(value, read(this))) return;
        else dataOf(this).values[name] = value;
        react?.call(this);
        this._changed();
        propertyWatch.changed?.(this, true);
        if (!isAssignment) return;
        if (earlier && propertyOf(this, earlier.name)!.limitedBy?.includes(name)) this[earlier.name] = earlier.value;
        // A limit that is false, such as `checkable`, leaves the value unset even where it looks right.
        if (member.limitedBy?.some((limit) => this[limit] === false || !isSame(value, read(this)))) {
          cutShort = { object: this, name, value, held: this[name] };
          queueMicrotask(() => (cutShort = undefined));
        }
      },
  };
}
