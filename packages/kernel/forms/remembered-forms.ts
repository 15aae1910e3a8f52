// Firefox files a control's state under its place among those of the form that were defined before it, so after Back
// controls of different tags get each other's. There the states of a form travel together, and are handed out here.

/** Has the browser remember another state for a control, and returns the control's own. */
export const REMEMBER = Symbol();
const MARK = '\0form';

interface Control extends Element {
  [REMEMBER](state: string | null): string | null;
  formStateRestoreCallback(state: string): void;
}

let isListening = false;
const restored = new WeakSet<HTMLFormElement>();

/** Names for the custom elements in a form, which hold whether or not they are defined yet. */
function keysIn(form: HTMLFormElement): Map<Element, string> {
  const [keys, counts] = [new Map<Element, string>(), new Map<string, number>()];
  for (const each of form.querySelectorAll('*')) {
    const kind = `${each.localName} ${each.getAttribute('name')}`;
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    if (each.localName.includes('-')) keys.set(each, `${kind} ${counts.get(kind)}`);
  }
  return keys;
}

function gatherStates(): void {
  for (const form of document.forms) {
    const controls = [...keysIn(form)].filter(([each]) => REMEMBER in each) as [Control, string][];
    const states =
      MARK + JSON.stringify(Object.fromEntries(controls.map(([each, key]) => [key, each[REMEMBER](null)])));
    // Only the first control of a tag can be filed in the form's first place.
    for (const [[first]] of Map.groupBy(controls, ([each]) => each.localName).values()) first[REMEMBER](states);
  }
}

export function rememberForms(): void {
  if (isListening) return;
  isListening = true;
  if (navigator.userAgent.includes('Firefox/')) addEventListener('pagehide', gatherStates);
}

/** Hands out the states of a form. Returns false where `state` is that of a single control. */
export function restoreStates(form: HTMLFormElement | null, state: string): boolean {
  if (!`${state}`.startsWith(MARK)) return false;
  if (!form || restored.has(form)) return true;
  restored.add(form);
  const states = JSON.parse(state.slice(MARK.length)) as Record<string, string | null>;
  for (const [each, key] of keysIn(form)) {
    const own = states[key];
    if (typeof own === 'string')
      void customElements.whenDefined(each.localName).then(() => (each as Control).formStateRestoreCallback(own));
  }
  return true;
}
