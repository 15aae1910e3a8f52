// A form's connections of signals to slots.
import { Signal, type Slot } from '../core/signal.js';
import type { Build } from './build.js';
import { ownMember } from './properties.js';
import { child, children, childText, type XmlElement } from '../util/xml.js';

/** Qt 5's overloads that Qt 6 has renamed. */
const RENAMED = new Map([
  ['activated(QString)', 'textActivated'],
  ['currentIndexChanged(QString)', 'currentTextChanged'],
  ['highlighted(QString)', 'textHighlighted'],
  ['valueChanged(QString)', 'textChanged'],
]);

const nameOf = (signature: string): string => signature.split('(')[0].trim();

function connect(connection: XmlElement, build: Build, slots: object): void {
  const [from, signature, to, slot] = ['sender', 'signal', 'receiver', 'slot'].map((tag) => childText(connection, tag));
  const receiver = build.find(to);
  const signal = ownMember(build.find(from), RENAMED.get(signature) ?? nameOf(signature));
  if (!(signal instanceof Signal)) throw new Error(`${from} has no signal ${signature}.`);

  const name = nameOf(slot);
  // The caller's slots stand for the form's own methods, and for those that a custom widget lacks.
  const owners = receiver === build.root ? [slots, receiver] : [receiver, slots];
  const owner = owners.find((each) => ownMember(each, name));
  const target = owner && ownMember(owner, name);
  const count = /\(\s*\)/.test(slot) ? 0 : slot.split(',').length;
  if (target instanceof Signal) signal.connect(receiver, target as Slot<unknown[]>);
  else if (typeof target !== 'function') throw new Error(`${to} has no slot ${slot}. Pass one in the slots of load().`);
  else signal.connect(receiver, (...args: unknown[]) => target.apply(owner, args.slice(0, count)));
}

/** Connects each method that is named `on_<object>_<signal>`, as Qt's connectSlotsByName() does. */
function connectByName(owner: object, build: Build): void {
  const names = new Set<string>();
  for (let each = owner; each && each !== HTMLElement.prototype; each = Object.getPrototypeOf(each) as object)
    for (const name of Object.getOwnPropertyNames(each)) names.add(name);
  for (const name of names) {
    const [, objectName, signalName] = /^on_(.+)_([^_]+)$/.exec(name) ?? [];
    if (!objectName) continue;
    build.attempt(build.ui, objectName, () => {
      const signal = ownMember(build.find(objectName), signalName);
      if (!(signal instanceof Signal)) throw new Error(`${name}: ${objectName} has no signal ${signalName}.`);
      signal.connect(build.root, (owner[name as keyof object] as () => void).bind(owner));
    });
  }
}

export function buildConnections(build: Build, slots: object): void {
  for (const connection of children(child(build.ui, 'connections'), 'connection'))
    build.attempt(connection, childText(connection, 'sender'), () => connect(connection, build, slots));
  for (const owner of new Set([build.root, slots])) connectByName(owner, build);
}
