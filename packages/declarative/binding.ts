// `bind` and `bindProp`.
import { propertyOf } from '../core/meta.js';
import type { QObject } from '../core/object.js';
import * as Qt from '../core/qt.js';
import { Signal } from '../core/signal.js';
import { wrong } from '../util/errors.js';
import { adapterOf } from './adapters.js';
import { classNameOf, located } from './errors.js';
import { compile, compilePlace, isPath, isTrue, type Place, type Read, valueAt } from './format/evaluate.js';
import { type Expression, parseExpression, parseFormat } from './format/parser.js';
import { isUserField, isUserMember } from './format/reach.js';
import { toText } from './format/spec.js';
import { Effect, untracked } from './reactive.js';
import { scopeOf } from './scope.js';
import { isSame } from './snapshot.js';

export type Target = QObject & Record<string, unknown>;

/** What the bindings of one field share. */
export interface Site {
  owner: QObject | null;
  target: Target;
  /** The class and the field, for messages. */
  where: string;
}

/** While `setup()` fills and limits an owner's inputs, they write nothing back. These put its state into them again. */
const suspended = new WeakMap<object, (() => void)[]>();

export function suspendInputs(owner: object): () => void {
  const pushes: (() => void)[] = [];
  suspended.set(owner, pushes);
  return () => {
    suspended.delete(owner);
    for (const push of pushes) push();
  };
}

/** A function of the user's, or what a string says. */
type Source = (() => unknown) | Expression;

function parse(source: unknown): Source {
  if (typeof source === 'function') return source as Read;
  if (typeof source !== 'string') wrong('a path, a format string or a function to bind', source);
  return /[{}]/.test(source) ? parseFormat(source) : parseExpression(source);
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** A label guesses whether its text is HTML, and data must not sway that. Returns whether the parts are HTML. */
function settleTextFormat(label: Target, parts: Expression[]): boolean {
  const hasMarkup = parts.some((part) => part.kind === 'literal' && /<\/?[a-z]/i.test(part.value as string));
  if (label.textFormat === Qt.TextFormat.AutoText)
    label.textFormat = hasMarkup ? Qt.TextFormat.RichText : Qt.TextFormat.PlainText;
  return hasMarkup && label.textFormat === Qt.TextFormat.RichText;
}

/** `isText` where the value may become a label's text. */
function reader({ owner, target }: Site, source: Source, isText: boolean): Read {
  const parts = typeof source !== 'function' && source.kind === 'text' ? source.parts : [];
  const isHtml = isText && target.inherits('QLabel') && settleTextFormat(target, parts);
  if (typeof source === 'function') return () => source.call(owner);
  if (isHtml) {
    const reads = parts.map((part) => compile(part, scopeOf(owner)));
    return () =>
      reads.map((read, index) => (parts[index].kind === 'field' ? escapeHtml(toText(read())) : read())).join('');
  }
  // A lone field keeps the type of its value, so that '{count > 0}' can set a flag.
  const [first, second] = parts;
  const isLone = !second && first?.kind === 'field' && first.spec.kind === 'literal' && !first.spec.value;
  return compile(isLone ? first.value : source, scopeOf(owner));
}

function checkProperty(target: Target, name: string): void {
  if (!propertyOf(target, name)?.convert && !isUserField(target, name) && !isUserMember(target, name))
    throw new TypeError(`${classNameOf(target)} has no property "${name}" that can be set`);
}

/** Brings a value to the type of a Qt property that is a flag or a text. */
function fit(target: Target, name: string, value: unknown): unknown {
  const type = typeof propertyOf(target, name)?.initial;
  return type === 'boolean' ? isTrue(value) : type === 'string' ? toText(value) : value;
}

function follow({ target, where }: Site, read: Read, apply: (value: unknown) => void): void {
  new Effect(target, read, apply, (error) => located(where, error));
}

function bindOneWay(site: Site, read: Read, propertyFor: (value: unknown) => string): void {
  const { target } = site;
  let last: [unknown] | undefined;
  const compute = (): [string, unknown] => {
    const value = read();
    const name = untracked(() => propertyFor(value));
    return [name, fit(target, name, value)];
  };
  follow(site, compute, (result) => {
    const [name, value] = result as [string, unknown];
    if (!last) checkProperty(target, name);
    else if (isSame(last[0], value)) return;
    target[name] = value;
    last = [value];
  });
}

export function bindProperty(site: Site, name: string, source: unknown): void {
  bindOneWay(site, reader(site, parse(source), name === 'text'), () => name);
}

function bindTwoWay(site: Site, name: string, changed: Signal, place: Place): void {
  const { owner, target } = site;
  let isPushing = false;
  let isNumber = false;
  let isDate = false;

  /** The state keeps its type: a Date stays one, and a text gives a number, so that "1." stays as it is typed. */
  const entered = (): unknown => {
    const value = target[name];
    if (isDate) return (value as { toJSDate?(): Date }).toJSDate?.() ?? value;
    return isNumber && typeof value === 'string' ? Number(value.trim() || NaN) : value;
  };
  const push = (value: unknown): void => {
    isNumber = typeof value === 'number' || (isNumber && (value === null || value === undefined));
    isDate = value instanceof Date;
    const shown = fit(target, name, Number.isNaN(value) ? null : value);
    if (isSame(entered(), value) || isSame(target[name], shown)) return;
    const cursor = target.property('cursorPosition') as number | undefined;
    const wasAtEnd = cursor === undefined || cursor === String(target[name]).length;
    isPushing = true;
    try {
      target[name] = shown;
    } finally {
      isPushing = false;
    }
    if (!wasAtEnd) target.cursorPosition = cursor;
  };
  const pushNow = (): void => push(untracked(() => valueAt(place)));

  follow(site, () => valueAt(place), push);
  suspended.get(owner!)?.push(pushNow);
  changed.connect(target, () => {
    const [holder, key] = (!isPushing && !suspended.has(owner!) && place()) || [];
    if (key === undefined) return;
    holder![key] = entered();
    // A setter may have refused the value, which is no change that the effect would see.
    pushNow();
  });
}

export function bindValue(site: Site, source: unknown): void {
  const { owner, target } = site;
  const parsed = parse(source);
  const path = typeof parsed !== 'function' && isPath(parsed) ? parsed : undefined;
  const read = reader(site, parsed, true);
  const adapter = adapterOf(target, path && untracked(read));
  if (!adapter)
    throw new TypeError(`bind does not know ${classNameOf(target)}: use bindProp, or call registerBinding() first`);
  const { property, signal } = adapter;
  if (!signal || !path) return bindOneWay(site, read, (value) => adapterOf(target, value)!.property);
  const changed = target[signal];
  checkProperty(target, property);
  if (!(changed instanceof Signal)) throw new TypeError(`${classNameOf(target)} has no signal "${signal}"`);
  bindTwoWay(site, property, changed as Signal, compilePlace(path, scopeOf(owner)));
}
