/** Does what Enter does in a form's native text field. Returns whether there is a form. */
export function submitImplicitly(form: HTMLFormElement | null): boolean {
  const button = [...(form?.elements ?? [])].find((each) => (each as HTMLButtonElement).type === 'submit');
  // A disabled button ignores the click.
  if (button) (button as HTMLElement).click();
  else form?.requestSubmit();
  return !!form;
}
