// Classes that a member of every widget returns, but that few programs use. Each enters itself here when it is
// imported, so that the other programs do not load it.

/** Each class adds its own entry, by declaration merging. */
export interface OptionalClasses {}

export const optionalClasses: Partial<OptionalClasses> = {};

export function optionalClass<Name extends keyof OptionalClasses>(name: Name): OptionalClasses[Name] {
  const type = optionalClasses[name];
  if (!type) throw new Error(`This needs ${name}, which is not in the bundle. Add: import 'cutelit/paint/register'`);
  return type as OptionalClasses[Name];
}
