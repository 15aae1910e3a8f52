// The page's own modal <dialog> elements. The browser has no list of them, but the focus goes into each as it opens.
import { matchesSelector } from '../../util/dom.js';
import { parentNodeOf } from './widget-tree.js';

/** Topmost last. */
let dialogs: Element[] = [];

const isModal = (dialog: Element): boolean => matchesSelector(dialog, ':modal');

/** Takes note of the modal dialog in which a focus or key event happens. */
export function noteNativeModal(event: Event): void {
  const dialog = (event.composedPath() as Element[]).find((each) => each.localName === 'dialog' && isModal(each));
  if (dialog) dialogs = [...dialogs.filter((each) => each !== dialog), dialog];
}

export function isBehindNativeModal(element: Element): boolean {
  if (!dialogs.length) return false;
  dialogs = dialogs.filter(isModal);
  const top = dialogs.findLast((each) => each.ownerDocument === element.ownerDocument);
  let node: Node | null = element;
  while (node && node !== top) node = (node as Element).assignedSlot ?? parentNodeOf(node);
  return !!top && !node;
}
