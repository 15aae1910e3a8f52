// Lit renders in a microtask. Whatever measures or focuses an element has the pending renders done first.
interface Renderer {
  performUpdate(): void;
}

/** The connected elements that wait to be rendered. */
export const pendingRenders = new Set<object>();

export function renderNow(): void {
  for (const element of pendingRenders) {
    pendingRenders.delete(element);
    (element as Renderer).performUpdate();
  }
}
