/** A control's name or id hides the form's method of that name. */
export function callForm(form: HTMLFormElement | null, method: 'reset' | 'requestSubmit'): void {
  if (form) HTMLFormElement.prototype[method].call(form);
}

/** Does what Enter does in a form's native text field. Returns whether there is a form. */
export function submitImplicitly(form: HTMLFormElement | null): boolean {
  const button = [...(form ? Reflect.get(HTMLFormElement.prototype, 'elements', form) : [])].find(
    (each) => (each as HTMLButtonElement).type === 'submit',
  );
  // A disabled button ignores the click.
  if (button) (button as HTMLElement).click();
  else callForm(form, 'requestSubmit');
  return !!form;
}
