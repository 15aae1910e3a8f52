// What a modal window blocks is made inert, so that the page's own handlers and screen readers leave it alone too.
import { isFloating, parentNodeOf, parentOf, windowOf } from '../../dispatch/state/widget-tree.js';
import { blockerOf, openPopups, openWindows } from '../../dispatch/state/window-state.js';
import { childElements, containsNode, matchesSelector } from '../../util/dom.js';
import { setCustomState } from '../element/host.js';

let inert: HTMLElement[] = [];

/** Whether it is a native dialog that is, or may yet be, shown modally over the modal windows. */
function isOnTop(element: HTMLElement): boolean {
  if (!matchesSelector(element, 'dialog:is(:modal, :not([open]))')) return false;
  return !openWindows().some((each) => each.windowModality && containsNode(element, each));
}

/** Makes an element inert, but for the windows and popups that stand inside it. */
function block(element: Element, spared: Set<Node>, paths: Set<Node>): void {
  if (spared.has(element) || !(element instanceof HTMLElement) || element.inert) return;
  if (isOnTop(element)) return;
  if (element === document.body || paths.has(element)) {
    for (const child of childElements(element)) block(child, spared, paths);
    for (const child of element.shadowRoot?.children ?? []) {
      if (!matchesSelector(child, 'slot') && !child.querySelector('slot')) block(child, spared, paths);
    }
  } else {
    element.inert = true;
    inert.push(element);
  }
}

/** Brings the page in line with the modal windows that are shown. */
export function applyModality(): void {
  for (const element of inert) element.inert = false;
  inert = [];
  if (!openWindows().length) return;
  const pageBlocker = blockerOf(null, true);
  for (const window of openWindows()) {
    const blocker = blockerOf(window, true);
    setCustomState(window, 'blocks-page', window === pageBlocker);
    setCustomState(window, 'blocked', blocker && blocker !== pageBlocker);
  }
  const modals = openWindows().filter((each) => each.windowModality);
  const embedded = modals.flatMap((each) => windowOf(parentOf(each)) ?? []).filter((each) => !isFloating(each));
  // What blocks a window in the page shows that as if it blocked the page.
  for (const window of embedded) setCustomState(pageBlocker ?? blockerOf(window, true)!, 'blocks-page', true);
  const spared = new Set<Node>([...openWindows(), ...openPopups()]);
  const paths = new Set<Node>();
  for (const each of spared) for (let node = parentNodeOf(each); node; node = parentNodeOf(node)) paths.add(node);
  for (const root of pageBlocker ? [document.body] : embedded) block(root, spared, paths);
}
