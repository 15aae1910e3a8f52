// What makes a widget a control of a native <form>.
import type { PropertyValues } from 'lit';
import { bool, type Members, text } from '../../core/members.js';
import { declareClass, metaOf } from '../../core/meta.js';
import { stateOf } from './state.js';
import { refreshEnabled } from './visibility.js';
import type { QWidget } from './widget.js';

const members = {
  /** The name under which a form submits the value. */
  name: text(),
  required: bool(),
};

export type Problem = [flags: ValidityStateFlags, message: string];

export interface FormControl extends Members<typeof members> {
  readonly form: HTMLFormElement | null;
  readonly labels: NodeList;
  readonly validity: ValidityState;
  readonly validationMessage: string;
  readonly willValidate: boolean;
  checkValidity(): boolean;
  reportValidity(): boolean;
  setCustomValidity(message: string): void;
  /** Goes back to the value in the attributes. */
  formResetCallback(): void;
  /** @internal What the form submits. */
  _formValue(): string | null;
  /** @internal Whether `required` is not met. */
  _isMissing(): boolean;
  /** @internal What is wrong with a value that is there. */
  _problem(): Problem | undefined;
  /** @internal Tells the page that the user has changed the value. */
  _fire(type: 'input' | 'change'): void;
}

// A mixin's constructor must be declared like this; the public signatures come from the classes themselves.
/* eslint-disable @typescript-eslint/no-explicit-any */
type Base = new (...args: any[]) => QWidget;
type Mixin = new (...args: any[]) => FormControl;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** Adds form association to a widget class. The subclass supplies `_formValue()` and `formResetCallback()`. */
export function formControl<B extends Base>(base: B): B & Mixin {
  class Control extends base {
    static formAssociated = true;

    static {
      declareClass(this, metaOf(base.prototype)!.className, members);
      for (const name of [
        'form',
        'labels',
        'validity',
        'validationMessage',
        'willValidate',
        'checkValidity',
        'reportValidity',
      ] as const) {
        Object.defineProperty(this.prototype, name, {
          get(this: Control) {
            const { internals } = stateOf(this);
            this.#submit();
            const value = internals[name];
            return typeof value === 'function' ? value.bind(internals) : value;
          },
        });
      }
    }

    #custom = '';
    /** What the browser was last told. Telling it is slow. */
    #submitted: string | null = null;
    #isInvalid = false;

    setCustomValidity(message: string): void {
      this.#custom = message;
      this.#submit();
    }

    formDisabledCallback(disabled: boolean): void {
      // WebKit still reports an attribute that has been taken off again, as `disabled="false"` is.
      stateOf(this).barred = disabled && this.matches(':disabled');
      refreshEnabled(this);
    }

    override update(changes?: PropertyValues): void {
      const state = stateOf(this);
      // A <label> names the element, but it is the field inside that assistive technology meets.
      if (changes && state.field && !state.labelText && (this.id || this.closest('label'))) {
        state.labelText = () => [...state.internals.labels].map((label) => label.textContent?.trim()).join(' ');
      }
      super.update(changes);
      if (changes) this.#submit();
    }

    override _connect(): void {
      super._connect();
      if ((this as unknown as FormControl).name) this.#submit();
    }

    /** A control that the form will ask for is kept current at once. Any other waits for its next render. */
    override _changed(): void {
      super._changed();
      const { name, required } = this as unknown as FormControl;
      if (name || required || (this.hasUpdated && stateOf(this).internals.form)) this.#submit();
    }

    _isMissing(): boolean {
      return !(this as unknown as FormControl)._formValue();
    }

    _problem(): Problem | undefined {
      return undefined;
    }

    _fire(type: string): void {
      this.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
    }

    #submit(): void {
      const self = this as unknown as FormControl;
      const { internals, live, field } = stateOf(this);
      // A form reads the name from the attribute.
      if (self.name && this.parentNode && this.getAttribute('name') !== self.name) this.setAttribute('name', self.name);
      const value = self._formValue();
      const missing: Problem | undefined =
        self.required && this._isMissing() ? [{ valueMissing: true }, this.tr('This field is required.')] : undefined;
      const problem: Problem | undefined = this.#custom
        ? [{ customError: true }, this.#custom]
        : value
          ? this._problem()
          : missing;
      const submitted = live ? value : null;
      if (submitted !== this.#submitted) internals.setFormValue((this.#submitted = submitted));
      if (live && problem) internals.setValidity(...problem, field?.isConnected ? field : undefined);
      else if (this.#isInvalid) internals.setValidity({});
      this.#isInvalid = live && !!problem;
    }
  }
  return Control as never;
}
