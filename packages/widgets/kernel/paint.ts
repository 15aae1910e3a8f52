import type { LitElement } from 'lit';

/** The connected elements that wait for Lit to render them. */
export const unpainted = new Set<LitElement>();

/** Renders now, for whoever is about to measure or focus. */
export function paintNow(): void {
  for (const element of unpainted) {
    unpainted.delete(element);
    (element as unknown as { performUpdate(): void }).performUpdate();
  }
}
