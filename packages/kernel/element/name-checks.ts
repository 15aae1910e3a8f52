// Warnings for a subclass that uses a name of the DOM's, Lit's or Qt's for something of its own.
import { LitElement } from 'lit';
import { post } from '../../core/event-loop.js';
import { classNames, isBuiltIn, metaOf, propertyOf } from '../../core/meta.js';
import { renderNow } from '../../core/pending-renders.js';
import { shown, warnOnce } from '../../util/errors.js';

/** Properties of every element that turn what they are given into something else. */
const CONVERTING =
  'dir slot id lang title role className part style tabIndex translate draggable spellcheck inert popover';
/** A field with one of these names hides a member that the toolkit reads. */
const NEEDED =
  /^(id|slot|role|part|style|classList|popover|inert|parent(Node|Element)|shadowRoot|localName|textContent)$/;

const isUsers = (element: object): boolean => !isBuiltIn(Object.getPrototypeOf(element) as object);

function warn(element: object, name: string, problem: string): void {
  const own = `${name[0].toUpperCase()}${name.slice(1)}`;
  warnOnce(`${classNames(element)[0]}.${name} ${problem}. Give your own member another name, such as my${own}.`);
}

function wasKept(name: string, given: unknown, held: unknown): boolean {
  if (given === held || given === null || given === undefined || given === '') return true;
  if (typeof given !== 'string') return false;
  if (name === 'style') return !!(held as CSSStyleDeclaration).cssText;
  return String(held).toLowerCase() === given.toLowerCase();
}

/** Makes the converting properties of `prototype`'s elements warn when they lose a value. */
export function watchDomProperties(prototype: object): void {
  for (const name of CONVERTING.split(' ')) {
    const { get, set } =
      [HTMLElement, Element].flatMap((type) => Object.getOwnPropertyDescriptor(type.prototype, name) ?? [])[0] ?? {};
    if (!get || !set) continue;
    Object.defineProperty(prototype, name, {
      configurable: true,
      get,
      set(this: HTMLElement, value: unknown) {
        set.call(this, value);
        if (name === 'slot') checkSlot(this);
        if (isUsers(this) && !wasKept(name, value, get.call(this)))
          warn(this, name, `is the DOM's property, which does not keep ${shown(value)}`);
      },
    });
  }
}

/** A child that asks for a slot which its parent lacks is not drawn. */
export function checkSlot(element: HTMLElement): void {
  const slot = isUsers(element) && element.getAttribute('slot');
  if (!slot) return;
  post(() => {
    const parent = element.parentElement;
    if (!metaOf(parent) || !element.isConnected || element.getAttribute('slot') !== slot) return;
    renderNow();
    if (!element.assignedSlot)
      warn(element, 'slot', `is the DOM's property. Its parent has no slot ${shown(slot)}, so it is not drawn`);
  });
}

/** Runs once the constructors are through. */
export function checkFields(element: HTMLElement): void {
  if (!isUsers(element)) return;
  if ('__init__' in element) warnOnce('__init__() is never called: write constructor()');
  let base: object = element;
  while (isUsers(base)) base = Object.getPrototypeOf(base) as object;
  base = Object.getPrototypeOf(base) as object;
  for (const [name, member] of Object.entries(metaOf(base)!.members))
    if (metaOf(element)!.members[name] !== member) warn(element, name, 'is declared by its base class already');
  for (const [name, value] of Object.entries(element)) {
    if (propertyOf(element, name)) warn(element, name, 'is a field that hides the Qt property of that name');
    else if (typeof value !== 'function' && name in base && !(name in LitElement.prototype))
      warn(element, name, 'is a field that hides the Qt member of that name');
    else if (NEEDED.test(name)) warn(element, name, "is a field that hides the DOM's property of that name");
  }
}

export function warnOfUpdate(element: HTMLElement): void {
  warn(element, 'update', 'is what Lit renders with. Yours does not call super.update(changes), so nothing is drawn');
}
