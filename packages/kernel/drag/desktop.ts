// Drags that the browser runs: from the desktop, from other programs and from the page's own draggable content.
import { QPoint } from '../../core/geometry.js';
import * as Qt from '../../core/qt.js';
import { onEachDocument } from '../../dispatch/documents.js';
import { modifiersOf } from '../../dispatch/keys/key-translation.js';
import { widgetAt } from '../../dispatch/state/widget-tree.js';
import { isBlockedByModal } from '../../dispatch/state/window-state.js';
import { decodeImage, readTransfer } from '../../dispatch/transfer.js';
import { isElement, matchesSelector } from '../../util/dom.js';
import { DragRouter, type DragStep } from './router.js';

const { CopyAction, MoveAction, LinkAction } = Qt.DropAction;
const EFFECTS = [
  ['copy', CopyAction],
  ['move', MoveAction],
  ['link', LinkAction],
] as const;

let router: DragRouter | undefined;
/** Where the last `dragenter` or `dragover` was. */
let over: Element | undefined;
/** Where a drag began, if in the page. */
let origin: WeakRef<Element> | undefined;
/** The event for which a refusal is due, unless the page takes the drag. */
let refused: WeakRef<Event> | undefined;

const targetOf = (event: Event): Element => event.composedPath()[0] as Element;

function actionsOf({ effectAllowed }: DataTransfer): Qt.DropAction {
  const allows = (name: string): boolean => new RegExp(`${name}|all|uninitialized`, 'i').test(effectAllowed);
  return EFFECTS.reduce((all, [name, action]) => all | (allows(name) ? action : 0), 0);
}

const isLineEdit = (element: Element): boolean => !!widgetAt(element)?.inherits('QLineEdit');

/** The browser itself moves text within a line edit, drops it into the page's editors, and fills a file input. */
function isForBrowser(element: Element, transfer: DataTransfer): boolean {
  if (transfer.types.includes('Files')) return isElement(element) && matchesSelector(element, 'input[type=file]');
  if (widgetAt(element)?.inherits('QPlainTextEdit')) return false;
  return isLineEdit(element)
    ? element === origin?.deref()
    : isElement(element) && matchesSelector(element, ':read-write');
}

function stepOf(event: DragEvent): DragStep {
  const element = targetOf(event);
  return {
    document: element.ownerDocument ?? element,
    point: new QPoint(event.clientX, event.clientY),
    element: isForBrowser(element, event.dataTransfer!) ? null : element,
    buttons: Qt.MouseButton.LeftButton,
    modifiers: modifiersOf(event),
  };
}

function end(): void {
  const ended = router;
  router = over = undefined;
  ended?.leave();
}

function onOver(event: DragEvent): void {
  const transfer = event.dataTransfer;
  if (!transfer) return;
  const step = stepOf(event);
  const current = (router ??= new DragRouter({
    source: null,
    data: readTransfer(transfer),
    actions: actionsOf(transfer),
    defaultAction: CopyAction,
  }));
  over = targetOf(event);
  current.move(step);
  const effect = EFFECTS.find(([, action]) => action === current.action);
  if (effect) {
    event.preventDefault();
    transfer.dropEffect = effect[0];
  } else if (current.isOverSite || isBlockedByModal(over) || (step.element && isLineEdit(over))) {
    refused = new WeakRef(event);
  }
}

/** Left to itself, the browser would leave the page for a refused file, or put refused text into a line edit. */
function refuse(event: DragEvent): void {
  if (event !== refused?.deref() || event.defaultPrevented) return;
  event.preventDefault();
  event.dataTransfer!.dropEffect = 'none';
}

function onDrop(event: DragEvent): void {
  const current = router;
  if (!current?.action) {
    if (current?.isOverSite) refused = new WeakRef(event);
    return end();
  }
  router = over = undefined;
  event.preventDefault();
  event.stopPropagation();
  const data = (current.content.data = readTransfer(event.dataTransfer!));
  if (data.hasImage()) void decodeImage(data).then(() => current.drop());
  // The other program must not delete what was not moved.
  else if (current.drop() !== MoveAction) event.dataTransfer!.dropEffect = 'copy';
}

function listen(document: Document, signal: AbortSignal): void {
  const on = (
    type: `drag${'start' | 'end' | 'enter' | 'over' | 'leave'}` | 'drop',
    listener: (event: DragEvent) => unknown,
  ): void => document.addEventListener(type, listener, { capture: true, signal });
  on('dragstart', (event) => (origin = new WeakRef(targetOf(event))));
  on('dragend', () => {
    origin = undefined;
    end();
  });
  on('dragenter', onOver);
  on('dragover', onOver);
  // The next element is entered before the last is left, so only a drag that has gone leaves the one that it is over.
  on('dragleave', (event) => !event.relatedTarget && (targetOf(event) === over || !over?.isConnected) && end());
  on('drop', onDrop);
  // There are no mouse events during a drag, so one tells of an end that went to a removed element.
  document.addEventListener('mousemove', end, { capture: true, signal });
  for (const type of ['dragenter', 'dragover', 'drop'] as const)
    document.defaultView?.addEventListener(type, refuse, { signal });
}

export function watchDesktop(): void {
  onEachDocument(listen);
}
