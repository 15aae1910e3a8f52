// Tags are defined in any order, so an element may meet a parent or child that has no class yet.

const waiting = new WeakMap<object, Set<string>>();

/** If `element` is waiting for its class, calls `action` once it has it. The owner is held weakly, and waits once for a tag. */
export function afterUpgrade<T extends object>(element: Element | null, owner: T, action: (owner: T) => void): void {
  const tag = element?.localName;
  if (!tag?.includes('-') || customElements.get(tag) || waiting.get(owner)?.has(tag)) return;
  waiting.set(owner, (waiting.get(owner) ?? new Set<string>()).add(tag));
  const held = new WeakRef(owner);
  const run = (): void => held.deref() && action(held.deref()!);
  // SVG has names with a hyphen that no class can take.
  customElements.whenDefined(tag).then(run, () => {});
}
