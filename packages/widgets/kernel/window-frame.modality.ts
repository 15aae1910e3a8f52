// What a modal window blocks is made inert, so that the page's own handlers and screen readers leave it alone too.
import { blockerOf, input } from '../../dispatch/input-state.js';
import { above, floats, parentOf, windowOf } from '../../dispatch/widget-tree.js';
import { setState, stateOf } from './state.js';

let inert: HTMLElement[] = [];

/** Makes an element inert, but for the windows and popups that stand inside it. */
function block(element: Element, spared: Set<Node>, paths: Set<Node>): void {
  if (spared.has(element) || !(element instanceof HTMLElement) || element.inert) return;
  if (element === document.body || paths.has(element)) {
    for (const child of [...element.children]) block(child, spared, paths);
    for (const child of element.shadowRoot?.children ?? []) {
      if (!child.matches('slot') && !child.querySelector('slot')) block(child, spared, paths);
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
  const pageBlocker = blockerOf(null);
  for (const window of input.windows) {
    const blocker = blockerOf(window);
    setState(window, 'blocks-page', window === pageBlocker);
    setState(window, 'blocked', blocker && blocker !== pageBlocker);
  }
  const modals = input.windows.filter((each) => stateOf(each).modality);
  const embedded = modals.flatMap((each) => windowOf(parentOf(each)) ?? []).filter((each) => !floats(each));
  // What blocks a window in the page shows that as if it blocked the page.
  for (const window of embedded) setState(pageBlocker ?? blockerOf(window)!, 'blocks-page', true);
  const spared = new Set<Node>([...input.windows, ...input.popups]);
  const paths = new Set<Node>();
  for (const each of spared) for (let node = above(each); node; node = above(node)) paths.add(node);
  for (const root of pageBlocker ? [document.body] : embedded) block(root, spared, paths);
}
