// Tells a user's attempt to submit a form from a script's `checkValidity()`. Both send the same `invalid` events.
import { internalsOf } from '../element/host.js';
import type { QWidget } from '../widget.js';
import type { FormControl } from './form-control.js';

type Field = QWidget & FormControl;

/** The form whose submit button is being pressed, or in whose field Return is. */
let attempt: { form: HTMLFormElement; refused: Field[] } | undefined;
const forgetters = new WeakMap<Element, (field: Field) => void>();

function noteAttempt(event: Event): void {
  const { key } = event as KeyboardEvent;
  const path = event.composedPath() as HTMLInputElement[];
  const isReturn = key === 'Enter' && path[0].localName === 'input';
  const presses = key === undefined || key === 'Enter' || key === ' ';
  const form = path.find((each) => (isReturn || (presses && each.type === 'submit')) && each.form)?.form;
  if (form !== attempt?.form) attempt = form ? { form, refused: [] } : undefined;
  if (event.type === 'click') endSoon();
}

function endSoon(): void {
  const ending = attempt;
  if (ending) setTimeout(() => attempt === ending && (attempt = undefined));
}

function end(): void {
  attempt = undefined;
}

function onReset(this: HTMLFormElement, event: Event): void {
  end();
  if (event.defaultPrevented) return;
  for (const each of Reflect.get(HTMLFormElement.prototype, 'elements', this)) forgetters.get(each)?.(each as never);
}

/** `reveal` gets the controls that have stopped an attempt so far, and `forget` a control whose form is reset. */
export function watchSubmits(
  field: Field,
  form: HTMLFormElement,
  reveal: (fields: Field[]) => void,
  forget: (field: Field) => void,
): void {
  const view = field.ownerDocument.defaultView;
  for (const type of ['pointerdown', 'keydown', 'click']) view?.addEventListener(type, noteAttempt, true);
  for (const type of ['pointerup', 'keyup']) view?.addEventListener(type, endSoon, true);
  EventTarget.prototype.addEventListener.call(form, 'submit', end, true);
  EventTarget.prototype.addEventListener.call(form, 'reset', onReset);
  if (forgetters.has(field)) return;
  forgetters.set(field, forget);
  field.addEventListener('invalid', (event) => {
    if (attempt?.form !== internalsOf(field).form || !field.showValidationMessage || !field.visible) return;
    // The browser's own bubble would say the same.
    event.preventDefault();
    const { refused } = attempt;
    // The browser sends these events one after another, so the last of them has to be waited for.
    if (refused.push(field) === 1) requestAnimationFrame(() => reveal(refused.splice(0)));
  });
}
