type Setup = (document: Document, signal: AbortSignal) => void;

const setups = new Set<Setup>();
const attached = new Map<Document, AbortController>();

/** Runs `setup` once for the page, and for each document that is or will be attached. */
export function onEachDocument(setup: Setup): void {
  if (setups.has(setup) || typeof document === 'undefined') return;
  attachDocument(document);
  setups.add(setup);
  for (const [each, { signal }] of attached) setup(each, signal);
}

export function attachedDocuments(): Document[] {
  return [...attached.keys()];
}

export function attachDocument(target: Document): void {
  if (attached.has(target)) return;
  const controller = new AbortController();
  attached.set(target, controller);
  for (const setup of setups) setup(target, controller.signal);
  if (target !== document) target.defaultView?.addEventListener('pagehide', () => detachDocument(target));
}

export function detachDocument(target: Document): void {
  attached.get(target)?.abort();
  attached.delete(target);
}
