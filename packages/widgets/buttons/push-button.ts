import { type CSSResultGroup, unsafeCSS } from 'lit';
import { wrong } from '../../core/errors.js';
import { bool, type Members, property } from '../../core/members.js';
import { declareClass } from '../../core/meta.js';
import type { KeyBinding } from '../../dispatch/key-table.js';
import { setState } from '../kernel/state.js';
import { QAbstractButton } from './abstract-button.js';
import styles from './push-button.scss?inline';

type ButtonType = 'button' | 'submit' | 'reset';

const members = {
  /** Whether it goes without a border and a background. */
  flat: bool(false, 'isFlat'),
  /** What a click does to the `<form>` around it. */
  type: property<ButtonType>('button', (value) =>
    /^(button|submit|reset)$/.test(value) ? value : wrong('button, submit or reset', value),
  ),
};

export interface QPushButton extends Members<typeof members> {}

/** A command button, which can also be checkable. */
export class QPushButton extends QAbstractButton {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<QPushButton>[] = [
    {
      keys: ['Return', 'Enter'],
      anyModifiers: true,
      description: 'Click the button',
      when: (button) => button.type !== 'button',
      command: (button) => button.click(),
    },
  ];

  static {
    declareClass(this, 'QPushButton', members, {
      flat() {
        setState(this, 'flat', this.flat);
      },
    });
  }

  #submitting = false;

  /** @internal */
  override _formValue(): string | null {
    return this.#submitting ? this.value : super._formValue();
  }

  /** @internal */
  override _afterClick(): void {
    if (this.type === 'reset') this.form?.reset();
    if (this.type !== 'submit') return;
    // The form takes the button's own name and value along, as it does a native submitter's.
    this.#submitting = true;
    this.form?.requestSubmit();
    this.#submitting = false;
    this._changed();
  }
}
