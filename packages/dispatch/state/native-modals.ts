// The page's own modal <dialog> elements. The browser has no list of them, but the focus goes into each as it opens.
import { matchesSelector } from '../../util/dom.js';
import { parentNodeOf } from './widget-tree.js';

/** Topmost last. */
let dialogs: Element[] = [];

const isModal = (dialog: Element): boolean => matchesSelector(dialog, ':modal');

/** The targets of keys that were found to be in no dialog, since the focus last moved. */
let outside = new WeakSet<Element>();

/** Takes note of the modal dialog in which an event happens. Returns whether it is in any dialog. */
function note(event: Event): boolean {
  const around = (event.composedPath() as Element[]).filter((each) => each.localName === 'dialog');
  const dialog = around.find(isModal);
  if (dialog) dialogs = [...dialogs.filter((each) => each !== dialog), dialog];
  return around.length > 0;
}

export function noteModalOfFocus(event: Event): void {
  outside = new WeakSet();
  note(event);
}

/** An event's path is slow to get, so the keys that go to one element look at it once. */
export function noteModalOfKey(event: Event, target: Element): void {
  if (!outside.has(target) && !note(event)) outside.add(target);
}

export function isBehindNativeModal(element: Element): boolean {
  if (!dialogs.length) return false;
  dialogs = dialogs.filter(isModal);
  const top = dialogs.findLast((each) => each.ownerDocument === element.ownerDocument);
  let node: Node | null = element;
  while (node && node !== top) node = (node as Element).assignedSlot ?? parentNodeOf(node);
  return !!top && !node;
}
