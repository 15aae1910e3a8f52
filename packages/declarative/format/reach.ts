// What an expression may reach: data and methods that the user wrote, Qt properties, and a few harmless built-ins.
import { isBuiltIn, metaOf, propertyOf } from '../../core/meta.js';
import { isObject, isStateField, toRaw } from '../state.js';

/** Members of strings, numbers, arrays, dates, maps and sets that change nothing and call nothing. */
const HARMLESS =
  /^(length|size|at|slice|join|includes|indexOf|has|get|(start|end)sWith|trim(Start|End)?|to(Upper|Lower)Case|toFixed|toLocale\w*String|toISOString)$/;
const LIT_FIELD = /^(_[_$].*|renderRoot|renderOptions|isUpdatePending|hasUpdated|enableUpdating)$/;

export function isLitField(name: string): boolean {
  return LIT_FIELD.test(name);
}

/** Whether an object has a field of that name from the user's class. */
export function isUserField(object: object, name: string): boolean {
  if (!Object.hasOwn(object, name) || isLitField(name)) return false;
  return name[0] !== '_' || isStateField(object, name) || !!metaOf(Reflect.get(object, name));
}

function isNative(prototype: object): boolean {
  return Object.hasOwn(prototype, 'constructor') && /\{\s*\[native code\]\s*\}$/.test(String(prototype.constructor));
}

/** Whether a class that the user wrote has a method or an accessor of that name. */
export function isUserMember(object: object, name: string): boolean {
  for (let each = object; (each = Object.getPrototypeOf(each) as object) && !isBuiltIn(each);) {
    if (Object.hasOwn(each, name)) return !/^(constructor|connectedCallback)$/.test(name) && !isNative(each);
  }
  return false;
}

function isQtGetter(object: object, name: string): boolean {
  return Object.values(metaOf(object)!.members).some((member) => 'getter' in member && member.getter === name);
}

export function canReach(value: unknown, name: string): boolean {
  if (typeof value === 'function' || value === null || value === undefined) return false;
  if (!isObject(value)) return (HARMLESS.test(name) || /^\d+$/.test(name)) && name in Object(value);
  const raw = toRaw(value);
  if (metaOf(raw))
    return isUserField(raw, name) || isUserMember(raw, name) || !!propertyOf(raw, name) || isQtGetter(raw, name);
  // Elements, documents and windows lead to the whole page, also those of another frame.
  if (raw instanceof EventTarget || 'ownerDocument' in raw || Object.is(raw.window, raw)) return false;
  return name in value && (Object.hasOwn(raw, name) || HARMLESS.test(name) || isUserMember(raw, name));
}
