// What makes a widget a control of a native <form>.
import type { PropertyValues } from 'lit';
import { bool, type Members, text } from '../../core/members.js';
import { classNames, declareBuiltIn, declareClass, isBuiltIn, propertyOf } from '../../core/meta.js';
import { closestElement, matchesSelector } from '../../util/dom.js';
import { setDefaultName } from '../accessibility.js';
import { RESTORE } from '../element/define.js';
import { internalsOf } from '../element/host.js';
import { setClickFilter } from '../pointer/pointer.js';
import { stateOf } from '../state.js';
import { setDisabledByFieldset } from '../tree/enabled.js';
import type { QWidget } from '../widget.js';
import { REMEMBER, rememberForms, restoreStates } from './remembered-forms.js';
import { messageModule } from './touched.js';

const members = {
  /** The name under which a form submits the value. */
  name: text(),
  required: bool(),
  /** Whether it shows why it is invalid, once the user has left it or has tried to submit it. */
  showValidationMessage: bool(true),
};

/** What is wrong with a value: the flags of `validity`, and the `validationMessage`. */
export type FormProblem = [flags: ValidityStateFlags, message: string];

/** What `formControl()` adds to a widget. A subclass overrides the callbacks. */
export interface FormControl extends Members<typeof members> {
  readonly form: HTMLFormElement | null;
  readonly labels: NodeList;
  readonly validity: ValidityState;
  readonly validationMessage: string;
  readonly willValidate: boolean;
  checkValidity(): boolean;
  reportValidity(): boolean;
  setCustomValidity(message: string): void;
  /** What the form submits, or null for nothing. By default it is the declared property `value`. */
  formValueCallback(): string | null;
  /** Runs when the form is reset. By default `value` goes back to its attribute. */
  formResetCallback(): void;
  /** What the browser is to remember for Back and Forward, or null for nothing. By default it is the form's value. */
  formStateCallback(): string | null;
  /** Takes back what `formStateCallback()` gave. By default it sets `value`. */
  formStateRestoreCallback(state: string): void;
  /** Whether `required` is not met. By default that is when the form's value is empty. */
  formMissingCallback(): boolean;
  /** What is wrong with a value that is there. */
  formValidityCallback(): FormProblem | undefined;
}

/** Tells the page that the user has changed a value: `input` at each step, and `change` at the end. */
export function dispatchFormEvent(control: QWidget, type: 'input' | 'change'): void {
  control.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
}

/** A `<label>` clicks the element itself. */
function focusOnLabelClick(this: QWidget, click: MouseEvent, byMouse: boolean): boolean {
  if (!byMouse && click.composedPath()[0] === this) this.focus();
  return false;
}

// A mixin's constructor must be declared like this; the public signatures come from the classes themselves.
/* eslint-disable @typescript-eslint/no-explicit-any */
type Base = new (...args: any[]) => QWidget;
type Mixin = new (...args: any[]) => FormControl;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** Makes a widget class a control of a native `<form>`: `class Rating extends formControl(QWidget)`. */
export function formControl<B extends Base>(base: B): B & Mixin {
  class Control extends base {
    static formAssociated = true;

    static {
      // Over a user's class, it must not hide that class from those who look for the user's.
      const declare = isBuiltIn(base.prototype as object) ? declareBuiltIn : declareClass;
      declare(this, classNames(Object.create(base.prototype as object) as object)[0], members);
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
            const internals = internalsOf(this);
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
    #remembered: string | null = null;
    #isInvalid = false;

    constructor(...args: ConstructorParameters<Base>) {
      super(...args);
      setClickFilter(this, focusOnLabelClick);
      rememberForms();
    }

    setCustomValidity(message: string): void {
      this.#custom = message;
      this.#submit();
    }

    formDisabledCallback(disabled: boolean): void {
      // WebKit still reports an attribute that has been taken off again, as `disabled="false"` is.
      setDisabledByFieldset(this, disabled && matchesSelector(this, ':disabled'));
    }

    override update(changes?: PropertyValues): void {
      const state = stateOf(this);
      // A <label> names the element, but it is the field inside that assistive technology meets.
      if (changes && state.field && !state.defaultName && (this.id || closestElement(this, 'label'))) {
        setDefaultName(this, () => [...internalsOf(this).labels].map((label) => label.textContent?.trim()).join(' '));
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
      if (name || required || (this.hasUpdated && internalsOf(this).form)) this.#submit();
    }

    formValueCallback(): string | null {
      const value = propertyOf(this, 'value') && (this.property('value') as string | number | null);
      return value === null || value === undefined ? null : `${value}`;
    }

    formResetCallback(): void {
      if (propertyOf(this, 'value')) this.setProperty('value', this.getAttribute('value'));
    }

    formStateCallback(): string | null {
      return this.formValueCallback();
    }

    formStateRestoreCallback(state: string): void {
      if (propertyOf(this, 'value')?.convert) this.setProperty('value', state);
    }

    [REMEMBER](state: string | null): string | null {
      internalsOf(this).setFormValue(this.#submitted, (this.#remembered = state));
      return this.#ownState();
    }

    [RESTORE](state: string): boolean {
      return restoreStates(internalsOf(this).form, state);
    }

    #ownState(): string | null {
      return this.getAttribute('autocomplete') === 'off' ? null : this.formStateCallback();
    }

    formMissingCallback(): boolean {
      return !this.formValueCallback();
    }

    formValidityCallback(): FormProblem | undefined {
      return undefined;
    }

    #submit(): void {
      const self = this as unknown as FormControl;
      const { effectivelyEnabled: enabled, field, focusProxy } = stateOf(this);
      const internals = internalsOf(this);
      // A form reads the name from the attribute.
      if (self.name && this.parentNode && this.getAttribute('name') !== self.name) this.setAttribute('name', self.name);
      const value = this.formValueCallback();
      const missing: FormProblem | undefined =
        self.required && this.formMissingCallback()
          ? [{ valueMissing: true }, this.tr('This field is required.')]
          : undefined;
      const problem: FormProblem | undefined = this.#custom
        ? [{ customError: true }, this.#custom]
        : (missing ?? (value ? this.formValidityCallback() : undefined));
      const submitted = enabled ? value : null;
      const state = this.#ownState();
      if (submitted !== this.#submitted || state !== this.#remembered)
        internals.setFormValue((this.#submitted = submitted), (this.#remembered = state));
      if (enabled && problem) internals.setValidity(...problem, field?.isConnected ? field : undefined);
      else if (this.#isInvalid) internals.setValidity({});
      // A control with a focus proxy is part of another, as in a spin box.
      if ((problem || this.#isInvalid) && !focusProxy) messageModule.need(({ follow }) => follow(self as never));
      this.#isInvalid = enabled && !!problem;
    }
  }
  return Control as never;
}
