// The way of a key, from the browser to the shortcuts and widgets and back.
import { runPosted } from '../core/event-loop.js';
import { onEachDocument } from './documents.js';
import { type Stroke, translate } from './key-translation.js';
import { editsWith, getsKeysFirst } from './native-controls.js';
import { dropSequence, finishSequenceBefore, isSequencePending, matchShortcut } from './shortcut-map.js';
import { deepActiveElement, isWidget } from './widget-tree.js';

/** The steps that involve objects. A page with shortcuts alone neither loads nor takes them. */
export interface Delivery {
  /** Notes the key, and sends the release that comes before a repeat. */
  begin(stroke: Stroke, target: Element): void;
  /** `edits` says whether the target is a native editor that edits with the key. */
  overrides(stroke: Stroke, target: Element, edits: boolean): boolean;
  /** Returns whether the browser is to leave the key alone. */
  press(stroke: Stroke, target: Element, edits: boolean): boolean;
}

export const dispatcher: { delivery?: Delivery } = {};

function dispatch(stroke: Stroke, target: Element): void {
  const { delivery } = dispatcher;
  const { native, candidates } = stroke;
  runPosted();
  delivery?.begin(stroke, target);
  finishSequenceBefore(candidates);
  const edits = !isWidget(target) && editsWith(target, stroke);
  const isOverridden = !isSequencePending() && (delivery?.overrides(stroke, target, edits) ?? edits);
  const isShortcut = !isOverridden && matchShortcut(candidates, native.repeat);
  if (isShortcut || delivery?.press(stroke, target, edits)) native.preventDefault();
}

function onKeyDown(native: KeyboardEvent): void {
  const stroke = translate(native);
  if (!stroke) return;
  const target = targetOf(native);
  if (isWidget(target) || isSequencePending() || !getsKeysFirst(target)) return dispatch(stroke, target);
  const afterEditor = (bubbled: Event): unknown =>
    bubbled === native && !native.defaultPrevented && dispatch(stroke, target);
  target.ownerDocument.addEventListener('keydown', afterEditor, { once: true });
}

/** The innermost element that a key is for. */
export function targetOf(native: Event): Element {
  const target = native.target as Element;
  if (isWidget(target)) return deepActiveElement(target.shadowRoot!) ?? target;
  return target.shadowRoot ? (native.composedPath()[0] as Element) : ((target as Node as Document).body ?? target);
}

function listen(document: Document, signal: AbortSignal): void {
  document.addEventListener('keydown', onKeyDown, { capture: true, signal });
  document.defaultView?.addEventListener('blur', dropSequence, { signal });
}

/** Starts listening for keys, once. */
export function startDispatcher(): void {
  onEachDocument(listen);
}
