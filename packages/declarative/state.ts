// State: fields and nested data whose reads are tracked and whose changes update the bindings.
import { metaOf } from '../core/meta.js';
import { report } from '../util/errors.js';
import { batch, isTracking, newToken, type Token, touch, untracked } from './reactive.js';

type Data = Record<PropertyKey, unknown>;

/** The token for the set of an object's keys. */
const KEYS = Symbol();
const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;
const SEARCHES = /^(includes|indexOf|lastIndexOf)$/;

const proxies = new WeakMap<object, object>();
const targets = new WeakMap<object, object>();
const tokens = new WeakMap<object, Map<PropertyKey, Token>>();
const stateFields = new WeakMap<object, Set<string>>();

export function isObject(value: unknown): value is Data {
  return typeof value === 'object' && value !== null;
}

export function isPlain(value: unknown): value is Data {
  return isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** Arrays, plain objects, and instances with public fields that are neither QObjects nor built in. */
export function isData(value: unknown): value is Data {
  if (Array.isArray(value) || isPlain(value)) return true;
  if (!isObject(value) || metaOf(value) || Object.prototype.toString.call(value) !== '[object Object]') return false;
  // The toolkit's items and indexes have only fields that start with `_`.
  return Object.keys(value).some((name) => name[0] !== '_');
}

export function toRaw<T>(value: T): T {
  return (targets.get(value as object) as T) ?? value;
}

function track(target: object, key: PropertyKey): void {
  if (!isTracking()) return;
  if (!tokens.has(target)) tokens.set(target, new Map());
  const byKey = tokens.get(target)!;
  if (!byKey.has(key)) byKey.set(key, newToken());
  byKey.get(key)!.get();
}

function announce(target: object, keys: PropertyKey[]): void {
  const byKey = tokens.get(target);
  if (byKey) batch(() => keys.forEach((key) => touch(byKey.get(key))));
}

function arrayMethod(target: unknown[], name: string): unknown {
  const method = target[name as 'push'] as (...args: unknown[]) => unknown;
  return function (this: unknown, ...args: unknown[]) {
    if (SEARCHES.test(name)) return method.apply(this, args.map(reactive));
    return batch(() => untracked(() => method.apply(this, args)));
  };
}

const handler: ProxyHandler<Data> = {
  get(target, key, receiver) {
    if (Array.isArray(target) && typeof key === 'string' && (MUTATORS.test(key) || SEARCHES.test(key)))
      return arrayMethod(target, key);
    track(target, key);
    return reactive(Reflect.get(target, key, receiver));
  },
  has(target, key) {
    track(target, key);
    return key in target;
  },
  ownKeys(target) {
    track(target, KEYS);
    return Reflect.ownKeys(target);
  },
  set(target, key, value, receiver) {
    const own = Reflect.getOwnPropertyDescriptor(target, key);
    const { length } = target;
    if (own && 'value' in own && Object.is(toRaw(own.value), toRaw(value))) return true;
    if (!batch(() => Reflect.set(target, key, toRaw(value), receiver))) return false;
    const changed: PropertyKey[] = own ? [key] : [key, KEYS];
    if (Array.isArray(target) && target.length !== length)
      changed.push('length', KEYS, ...(key === 'length' ? (tokens.get(target)?.keys() ?? []) : []));
    announce(target, changed);
    return true;
  },
  deleteProperty(target, key) {
    const isDeleted = Reflect.deleteProperty(target, key);
    announce(target, [key, KEYS]);
    return isDeleted;
  },
};

/** The tracked view of an array or a data object. Anything else comes back as it is. */
export function reactive<T>(value: T): T {
  if (!isObject(value) || targets.has(value)) return value;
  if (proxies.has(value)) return proxies.get(value) as T;
  if (!isData(value) || Object.isFrozen(value)) return value;
  if (Array.isArray(value) || isPlain(value)) {
    const proxy = new Proxy<Data>(value, handler);
    proxies.set(value, proxy);
    targets.set(proxy, value);
    return proxy as T;
  }
  // An instance is tracked in place, since its methods could not reach private fields through a proxy.
  targets.set(value, value);
  for (const [name, { writable, configurable, enumerable }] of fieldsOf(value)) {
    if (writable && configurable && enumerable) defineState(value, name);
  }
  return value;
}

export function fieldsOf(object: object): [string, PropertyDescriptor][] {
  return Object.entries(Object.getOwnPropertyDescriptors(object));
}

/** Holds a field's first value until the decorator makes the field state. */
class Initial {
  readonly value: unknown;
  isClaimed = false;

  constructor(value: unknown) {
    this.value = value;
    queueMicrotask(() => {
      if (!this.isClaimed)
        report(
          new TypeError('state() of a plain value works only in a public field of a decorated class: add @widget'),
        );
    });
  }

  /** Lets a later field's initialiser compute with it. */
  [Symbol.toPrimitive](): unknown {
    return this.value;
  }
}

/**
 * Makes a field of a decorated class state: the bindings that read it follow its changes, at any depth.
 * For an object or an array it also works outside a class, which gives widgets a store to share.
 */
export function state<T>(initial: T): T {
  const tracked = reactive(initial);
  return (targets.has(tracked as object) ? tracked : new Initial(initial)) as T;
}

export function isStateField(owner: object, name: string): boolean {
  return !!stateFields.get(owner)?.has(name) && !!Object.getOwnPropertyDescriptor(owner, name)?.get;
}

/** Turns a field into state. `replaced` runs after each assignment, before the bindings do. */
export function defineState(owner: object, name: string, replaced?: () => void): void {
  const token = newToken();
  let value = (owner as Data)[name];
  if (value instanceof Initial) {
    value.isClaimed = true;
    value = value.value;
  }
  stateFields.set(owner, (stateFields.get(owner) ?? new Set()).add(name));
  Object.defineProperty(owner, name, {
    configurable: true,
    enumerable: true,
    get() {
      token.get();
      return reactive(value);
    },
    set(next) {
      if (Object.is(toRaw(next), toRaw(value))) return;
      value = next;
      batch(() => {
        touch(token);
        replaced?.();
      });
    },
  });
}

/** Turns the fields that `state()` has filled into state. */
export function claimState(owner: object): void {
  for (const [name, { value }] of fieldsOf(owner)) {
    if (value instanceof Initial || targets.has(value as object)) defineState(owner, name);
  }
}
