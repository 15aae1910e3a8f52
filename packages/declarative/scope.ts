import { metaOf } from '../core/meta.js';
import type { Scope } from './format/evaluate.js';
import { canReach, isUserField, isUserMember } from './format/reach.js';
import { defineState, isStateField } from './state.js';

type Owner = Record<string, unknown>;

/** The objects whose `model` field is a record that bindings see into. */
export const modelOwners = new WeakSet<object>();

export function recordOf(owner: object): Owner | undefined {
  return modelOwners.has(owner) ? ((owner as Owner).model as Owner | undefined) : undefined;
}

/**
 * Where a binding finds a name: in the owner's data and methods, then in its model, and then among its children and
 * its Qt properties. A plain field becomes state once a binding names it.
 */
export function scopeOf(owner: object | null): Scope {
  return (name) => {
    if (!owner) throw new ReferenceError(`"${name}" needs make() to be a public field of a decorated class`);
    const isData = isUserField(owner, name) && (isStateField(owner, name) || !metaOf((owner as Owner)[name]));
    if (isData && !Object.getOwnPropertyDescriptor(owner, name)!.get) defineState(owner, name);
    if (!isData && !isUserMember(owner, name) && canReach(recordOf(owner), name)) return () => recordOf(owner);
    if (canReach(owner, name)) return () => owner;
    throw new ReferenceError(`there is no field or method "${name}"`);
  };
}
