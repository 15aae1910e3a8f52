// A swipe scrolls a view. A long press starts a drag, of the items or of a selection.
import { widgetAt } from '../../../dispatch/state/widget-tree.js';
import { dragStart } from '../../../dispatch/state/drag-start.js';
import { SelectionMode } from '../enums.js';
import type { Uses } from '../view-context.js';

/** Shorter than the systems' long press, which would open the context menu. */
const HOLD_MILLISECONDS = 350;

export function watchLongPress({ view, mouse }: Uses<'mouse'>): void {
  const viewport = view.viewport();
  let isHeld = false;
  const keep = (event: Event): unknown => isHeld && event.preventDefault();
  // Browsers decide at the first contact whether a touch can be kept from scrolling.
  viewport.addEventListener('touchmove', keep, { passive: false });

  viewport.addEventListener('pointerdown', (down) => {
    const target = down.composedPath()[0] as Element;
    const drags = view.dragEnabled || view.selectionMode > SelectionMode.SingleSelection;
    if (down.pointerType === 'mouse' || !down.isPrimary || !drags || widgetAt(target) !== viewport) return;
    const { clientX, clientY } = down;
    const imitate = (type: string, button: number): boolean =>
      viewport.dispatchEvent(new MouseEvent(type, { clientX, clientY, button, bubbles: true, composed: true }));
    const touch = new AbortController();
    const options = { capture: true, passive: false, signal: touch.signal };
    const timer = setTimeout(() => {
      isHeld = true;
      imitate('mousedown', 0);
    }, HOLD_MILLISECONDS);

    const end = ({ type, x, y }: PointerEvent): void => {
      const hasRested = isHeld && !mouse.isDragging && Math.hypot(x - clientX, y - clientY) < dragStart.distance;
      clearTimeout(timer);
      if (hasRested || type === 'pointercancel') mouse.cancel();
      setTimeout(() => {
        touch.abort();
        isHeld = false;
        if (hasRested && type === 'pointerup') imitate('contextmenu', 2);
      });
    };
    const page = viewport.ownerDocument.defaultView!;
    for (const type of ['pointerup', 'pointercancel'] as const) page.addEventListener(type, end, options);
    // The context menu waits until the finger has lifted without dragging.
    page.addEventListener('contextmenu', (event) => isHeld && (event.stopPropagation(), keep(event)), options);
    // A touch stays with its first target, even once that row has scrolled out of the document.
    for (const type of ['touchmove', 'touchend']) target.addEventListener(type, keep, options);
  });
}
