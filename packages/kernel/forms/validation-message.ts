// Shows why a form control is invalid. The note lies across the control's lower edge, and so takes no room in a layout.
import { unsafeCSS } from 'lit';
import * as Qt from '../../core/qt.js';
import { parentNodeOf } from '../../dispatch/state/widget-tree.js';
import { removeElement } from '../../util/dom.js';
import { hasCustomState, internalsOf, setCustomState } from '../element/host.js';
import { sheetFor } from '../element/sheets.js';
import { zoomOf } from '../geometry/coordinates.js';
import { stateOf } from '../state.js';
import type { QWidget } from '../widget.js';
import type { FormControl } from './form-control.js';
import { watchSubmits } from './submit-attempts.js';
import { leftWith, shownMessages } from './touched.js';
import styles from './validation-message.scss?inline';

type Field = QWidget & FormControl;

const sheet = unsafeCSS(styles);
const notes = new WeakMap<Field, HTMLElement>();

const boxOf = (element: Element): DOMRect => Element.prototype.getBoundingClientRect.call(element);

/** Moves a note as far as it takes to be within the page, and within whatever would cut it off. */
function fit(field: Field, note: HTMLElement): void {
  note.style.translate = '';
  const [box, own, page] = [boxOf(note), boxOf(field), field.ownerDocument];
  let [left, right, bottom] = [0, page.documentElement.clientWidth, Infinity];
  for (let each = parentNodeOf(field); each && each !== page.body; each = parentNodeOf(each)) {
    if (each.nodeType !== Node.ELEMENT_NODE || getComputedStyle(each as Element).overflow === 'visible') continue;
    const clip = boxOf(each as Element);
    // A field that has been scrolled out of a box takes its note along.
    [left, right] = [Math.max(left, Math.min(clip.left, own.left)), Math.min(right, Math.max(clip.right, own.right))];
    if (clip.bottom >= own.bottom - 1) bottom = Math.min(bottom, clip.bottom);
  }
  const x = Math.max(Math.min(Math.max(right, own.right) - box.right, 0), Math.min(left, own.left) - box.left);
  note.style.translate = `${x / zoomOf(field)}px ${Math.min(bottom - box.bottom, 0) / zoomOf(field)}px`;
}

function makeNote(field: Field): HTMLElement {
  const note = document.createElement('div');
  note.part.add('validation-message');
  // In a check box, the text would become part of the name.
  if (stateOf(field).field) note.role = 'alert';
  else note.ariaHidden = 'true';
  const observer = new ResizeObserver(() => {
    if (!note.parentNode) return observer.disconnect();
    if (note.offsetWidth) fit(field, note);
    // A dialog that is opened again starts afresh.
    else if (!field.window().visible) requestAnimationFrame(() => forget(field));
  });
  observer.observe(note);
  observer.observe(field);
  notes.set(field, note);
  return note;
}

function show(field: Field, message: string): void {
  const target = stateOf(field).field ?? field;
  if (message !== (shownMessages.get(field) ?? '')) {
    shownMessages.set(field, message);
    setCustomState(field, 'user-invalid', message);
    if (!message && !hasCustomState(field, 'refused')) target.ariaInvalid = null;
    field.requestUpdate();
  }
  if (!message) {
    if (notes.has(field)) removeElement(notes.get(field)!);
    notes.delete(field);
    return;
  }
  const [root, note, own] = [field.shadowRoot, notes.get(field) ?? makeNote(field), sheetFor(field, sheet)];
  target.ariaInvalid = 'true';
  if (root && !root.adoptedStyleSheets.includes(own)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, own];
  if (note.textContent !== message) note.textContent = message;
  if (note.parentNode !== root) root?.append(note);
}

function forget(field: Field): void {
  leftWith.delete(field);
  show(field, '');
}

/** Brings a control's note up to date with its validity. */
export function follow(field: Field): void {
  const { validationMessage, validity, form } = internalsOf(field);
  const value = field.formValueCallback();
  if (form) watchSubmits(field, form, reveal, forget);
  // A note that shows stays while the user mends the value.
  if (validationMessage && shownMessages.get(field) && field.hasFocus()) leftWith.set(field, value);
  if (leftWith.get(field) !== value) leftWith.delete(field);
  // A cell has no room for it, and its view tells of refusals.
  const isWanted = field.showValidationMessage && !field.classList.contains('editor');
  show(field, isWanted && (leftWith.has(field) || validity.badInput) ? validationMessage : '');
}

/** Shows the notes of controls that have stopped a form or a dialog, and gives the first the focus. */
export function reveal(fields: readonly Field[]): void {
  const groups = new Set<unknown>();
  for (const field of fields) {
    // The radio buttons of a group have one problem between them.
    const group = field.inherits('QRadioButton') ? field.name || field.parentNode : field;
    if (!groups.has(group)) leftWith.set(field, field.formValueCallback());
    groups.add(group);
    follow(field);
  }
  const [first] = fields;
  first.setFocus(Qt.FocusReason.OtherFocusReason);
  for (const each of [notes.get(first), first])
    if (each) Element.prototype.scrollIntoView.call(each, { block: 'nearest' });
}
