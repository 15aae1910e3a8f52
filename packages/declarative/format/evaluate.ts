// Turns a tree into a function.
import { shown } from '../../util/errors.js';
import { toRaw } from '../state.js';
import type { Expression } from './parser.js';
import { canReach } from './reach.js';
import { applySpec, parseSpec, toText } from './spec.js';

type Holder = Record<string, unknown>;
export type Read = () => unknown;

/** Gives the way to the object that has `name`. It throws for a name that nothing has. */
export type Scope = (name: string) => Read;

/** A name or a member: the object that holds it and its key, or nothing where the way there is cut short. */
export type Place = () => [holder: Holder, key: string] | undefined;

/** As in Python, an empty list is false. */
export function isTrue(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : !!value;
}

function contains(item: unknown, container: unknown): boolean {
  if (typeof container === 'string' || Array.isArray(container)) return container.includes(item as string);
  if (container instanceof Set || container instanceof Map) return container.has(item);
  return canReach(container, String(item));
}

/** The operands may be anything: they are typed as numbers so that the operators compile. */
const OPERATORS: Record<string, (a: number, b: number) => unknown> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '//': (a, b) => Math.floor(a / b),
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '==': (a, b) => (toRaw(a) ?? null) === (toRaw(b) ?? null),
  '!=': (a, b) => (toRaw(a) ?? null) !== (toRaw(b) ?? null),
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  in: contains,
  'not in': (a, b) => !contains(a, b),
  '!': (a) => !isTrue(a),
  '-x': (a) => -a,
  '+x': (a) => +a,
};

function operate(operator: string, [a, b, c]: Read[]): Read {
  if (operator === '?') return () => (isTrue(a()) ? b() : c());
  if (operator === '??') return () => a() ?? b();
  if (operator !== '&&' && operator !== '||') return () => OPERATORS[operator](a() as number, b?.() as number);
  return () => {
    const first = a();
    return isTrue(first) === (operator === '||') ? first : b();
  };
}

function compare(operators: string[], operands: Read[]): Read {
  return () => {
    let left = operands[0]() as number;
    return operators.every((operator, index) => OPERATORS[operator](left, (left = operands[index + 1]() as number)));
  };
}

/** A name with members after it, none of them computed by a call or an operator. */
export function isPath(tree: Expression): boolean {
  if (tree.kind !== 'member') return tree.kind === 'name';
  return isPath(tree.object) && (tree.key.kind === 'literal' || isPath(tree.key));
}

/** Paths are walked once as they are compiled, so that a mistake shows even in a branch that is not taken yet. */
export function compilePlace(tree: Expression, scope: Scope): Place {
  if (tree.kind !== 'name' && tree.kind !== 'member') throw new TypeError('expected a path');
  const object = tree.kind === 'name' ? scope(tree.name) : compile(tree.object, scope);
  const key = tree.kind === 'name' ? () => tree.name : compile(tree.key, scope);
  let mayBeMissing = tree.kind === 'name' || tree.isOptional;
  const place: Place = () => {
    const holder = object() as Holder | null | undefined;
    if (holder === null || holder === undefined) return undefined;
    const name = String(key());
    const isReached = canReach(holder, name);
    if (!isReached && (!mayBeMissing || name in Object(holder)))
      throw new ReferenceError(`${shown(holder)} has no "${name}" that a binding can use`);
    mayBeMissing = true;
    return [holder, name];
  };
  if (isPath(tree)) place();
  return place;
}

export function valueAt(place: Place): unknown {
  const found = place();
  const value = found?.[0][found[1]];
  if (typeof value === 'function') throw new TypeError(`"${found![1]}" is a method: call it with ()`);
  return value;
}

function compileCall(callee: Expression, args: Read[], scope: Scope): Read {
  const place = compilePlace(callee, scope);
  return () => {
    const [holder, name] = place() ?? [];
    if (name === undefined) return undefined;
    const method = holder![name];
    if (typeof method !== 'function') throw new TypeError(`"${name}" is not a method`);
    return method.apply(
      holder,
      args.map((read) => read()),
    ) as unknown;
  };
}

export function compile(tree: Expression, scope: Scope): Read {
  const all = (trees: Expression[]): Read[] => trees.map((each) => compile(each, scope));
  switch (tree.kind) {
    case 'literal':
      return () => tree.value;
    case 'operation':
      return operate(tree.operator, all(tree.operands));
    case 'comparison':
      return compare(tree.operators, all(tree.operands));
    case 'call':
      return compileCall(tree.callee, all(tree.args), scope);
    case 'field': {
      const [value, spec] = all([tree.value, tree.spec]);
      return () => {
        const text = spec() as string;
        return text ? applySpec(value(), parseSpec(text)) : toText(value());
      };
    }
    case 'text': {
      const parts = all(tree.parts);
      return () => parts.map((read) => read()).join('');
    }
    default: {
      const place = compilePlace(tree, scope);
      return () => valueAt(place);
    }
  }
}
