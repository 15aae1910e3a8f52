// A widget whose template has no <slot>, such as a text edit or a view, shows its child widgets over its content.
import { isWidget } from '../../dispatch/state/widget-tree.js';
import { childElements } from '../../util/dom.js';
import { hasCustomState, setCustomState, setHostAttribute } from '../element/host.js';
import { isLayout } from '../geometry/layout-managers.js';
import type { QWidget } from '../widget.js';

const SLOT = 'qt-overlay';

const isHeld = (child: Element): boolean => isWidget(child) || isLayout(child);

/** Runs when a widget or layout has a new place in the DOM. */
export function refreshOverlay(child: HTMLElement): void {
  const parent = child.parentNode;
  if (child.getAttribute('slot') === SLOT) {
    if (isWidget(parent) && hasCustomState(parent, 'overlaid')) return;
    setHostAttribute(child as QWidget, 'slot', null);
    child.removeAttribute('slot');
  }
  // The child may be in its constructor, which must not give it an attribute.
  if (isWidget(parent) && parent.hasUpdated && !hasDefaultSlot(parent)) parent.requestUpdate();
}

function hasDefaultSlot(widget: QWidget): boolean {
  const root = widget.shadowRoot;
  return !root || root.slotAssignment === 'manual' || !!root.querySelector('slot:not([name])');
}

/** Runs after each render. */
export function showChildrenOver(widget: QWidget): void {
  if (!widget.firstElementChild || hasDefaultSlot(widget)) return;
  const unslotted = childElements(widget).filter((child) => isHeld(child) && !child.hasAttribute('slot'));
  for (const child of unslotted) setHostAttribute(child as QWidget, 'slot', SLOT);
  if (!unslotted.length || hasCustomState(widget, 'overlaid')) return;
  setCustomState(widget, 'overlaid', true);
  // Lit owns what follows its marker.
  widget.shadowRoot!.prepend(Object.assign(document.createElement('slot'), { name: SLOT }));
}
