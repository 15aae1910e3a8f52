// Actions and menus that are written in HTML.
import type { QAction } from '../../dispatch/actions/action.js';
import { parentNodeOf, widgetAt } from '../../dispatch/state/widget-tree.js';
import type { QWidget } from '../../kernel/index.js';
import type { QObjectElement } from '../../kernel/interfaces/popups.js';
import { closestElement } from '../../util/dom.js';

/** The action that an element stands for, among those of the widget around it. */
export const declaredActions = new WeakMap<Element, QAction>();

/** Adds an element's action to a widget, in front of that of the next sibling which has one there. */
export function insertDeclared(widget: QWidget, element: Element, action: QAction): void {
  let next = element.nextElementSibling;
  while (next && !declaredActions.has(next)) next = next.nextElementSibling;
  declaredActions.set(element, action);
  widget.insertAction(next && declaredActions.get(next)!, action);
}

export function removeDeclared(widget: QWidget, element: Element): void {
  widget.removeAction(declaredActions.get(element)!);
  declaredActions.delete(element);
}

/**
 * Calls `join` with the widget around an element whenever the element is connected, and what that returns when it
 * is taken out. Returns a function that does both afresh.
 */
export function whileInside(
  element: QObjectElement,
  join: (widget: QWidget | null) => (() => void) | void,
): () => void {
  let leave: (() => void) | void;
  const refresh = (): void => {
    leave?.();
    leave = element.isConnected ? join(widgetAt(parentNodeOf(element))) : undefined;
    // Tags are defined one after another, so the one around it may come later.
    const waiting = element.parentElement && closestElement(element.parentElement, ':not(:defined)')?.localName;
    if (waiting && element.isConnected && !customElements.get(waiting))
      void customElements.whenDefined(waiting).then(refresh);
  };
  element.addController({ hostConnected: refresh, hostDisconnected: refresh });
  return refresh;
}
