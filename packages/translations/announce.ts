// Tells the application and its widgets that the language has changed.
import { loop, send } from '../core/event-loop.js';
import { EventType } from '../core/event-type.js';
import { QEvent } from '../core/event.js';
import { markChanged } from '../core/meta.js';
import { QObject } from '../core/object.js';

const retranslations = new WeakMap<QObject, (() => void)[]>();
const forms = new Set<WeakRef<QObject>>();
const collected = new FinalizationRegistry<WeakRef<QObject>>((form) => forms.delete(form));

/** Calls `retranslate` before the widget gets each LanguageChange, even while it is not in the page. */
export function followLanguage(widget: QObject, retranslate: () => void): void {
  const form = new WeakRef(widget);
  retranslations.set(widget, [...(retranslations.get(widget) ?? []), retranslate]);
  forms.add(form);
  collected.register(widget, form);
  widget.destroyed.connect(() => forms.delete(form));
}

export function announceLanguage(): void {
  const told = new Set<QObject>();
  if (loop.application) send(loop.application, new QEvent(EventType.LanguageChange));
  if (globalThis.document) announceIn(document, told);
  for (const form of [...forms]) announceTo(form.deref(), told);
}

/** Tells the widgets below `root`, and the hidden windows that they own. */
function announceIn(root: ParentNode, told: Set<QObject>): void {
  for (const element of root.querySelectorAll('*')) {
    if (element instanceof QObject) announceTo(element, told);
    else if (element.shadowRoot) announceIn(element.shadowRoot, told);
  }
}

function announceTo(object: QObject | undefined, told: Set<QObject>): void {
  if (!object?.isWidgetType() || told.has(object)) return;
  told.add(object);
  for (const retranslate of retranslations.get(object) ?? []) retranslate();
  send(object, new QEvent(EventType.LanguageChange));
  markChanged(object);
  for (const child of object.childObjects()) announceTo(child, told);
}
