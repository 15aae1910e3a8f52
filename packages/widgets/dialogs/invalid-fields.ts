// Finds the fields that keep a dialog from being accepted.
import { focusChain, type FormControl } from '../../authoring/api.js';
import { isWidget } from '../../dispatch/state/widget-tree.js';
import type { QWidget } from '../../kernel/index.js';
import { messageModule } from '../../kernel/interfaces/forms.js';

/** Which invalid fields stop a dialog. By default, a validator or an input mask counts only in a `required` field. */
export const ValidationMode = { NoValidation: 0, FormValidation: 1, FullValidation: 2 } as const;
export type ValidationMode = (typeof ValidationMode)[keyof typeof ValidationMode];

type Field = QWidget & FormControl & { readOnly?: boolean };

/** Returns whether all fields are valid. If not, the first of the others gets the focus, and they show their reasons. */
export function reportFields(dialog: QWidget, mode: ValidationMode): boolean {
  if (!mode) return true;
  const fields = (focusChain(dialog).filter(isWidget) as Field[]).filter((field) => {
    // The user cannot mend these. A field with a focus proxy is part of another, as in a spin box.
    if (field.readOnly || !field.visible || !field.enabled || field.focusProxy()) return false;
    const { validity, required } = field as Partial<Field>;
    return (
      validity?.valid === false && (!validity.patternMismatch || required || mode === ValidationMode.FullValidation)
    );
  });
  if (fields.length) {
    fields[0].setFocus();
    messageModule.need(({ reveal }) => reveal(fields));
    return false;
  }
  const natives = Element.prototype.querySelectorAll.call(dialog, ':is(input,select,textarea):invalid');
  return ([...natives] as HTMLInputElement[]).find((each) => each.checkVisibility())?.reportValidity() ?? true;
}
