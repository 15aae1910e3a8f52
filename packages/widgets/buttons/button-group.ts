import { bool, type Members, signal } from '../../authoring/api.js';
import { QObject } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import { wrong } from '../../util/errors.js';
import { QAbstractButton } from './abstract-button.js';

const members = {
  /** Whether checking one button unchecks the others. */
  exclusive: bool(true),
  buttonPressed: signal<[button: QAbstractButton]>(),
  buttonReleased: signal<[button: QAbstractButton]>(),
  buttonClicked: signal<[button: QAbstractButton]>(),
  buttonToggled: signal<[button: QAbstractButton, checked: boolean]>(),
  idPressed: signal<[id: number]>(),
  idReleased: signal<[id: number]>(),
  idClicked: signal<[id: number]>(),
  idToggled: signal<[id: number, checked: boolean]>(),
};

export interface QButtonGroup extends Members<typeof members> {}

/** Makes buttons exclusive wherever they stand, and gives each an id. It has no look. */
export class QButtonGroup extends QObject {
  static {
    declareBuiltIn(this, 'QButtonGroup', members);
  }

  readonly #buttons = new Set<QAbstractButton>();
  /** `setId()` also takes a button that is not in the group. */
  readonly #ids = new Map<QAbstractButton, number>();
  #checked: QAbstractButton | null = null;

  constructor(parent?: QObject | null) {
    super(parent);
    this.destroyed.connect(() => this.buttons().forEach((button) => this.removeButton(button)));
  }

  /** Without an id, the button gets one below the lowest so far, or -2. */
  addButton(button: QAbstractButton, id = -1): void {
    if (!(button instanceof QAbstractButton)) wrong('a button', button, 'QButtonGroup.addButton()');
    button.group()?.removeButton(button);
    button._group = this;
    this.#buttons.add(button);
    this.#ids.set(button, id !== -1 ? id : this.#ids.size ? Math.min(...this.#ids.values()) - 1 : -2);
    button.destroyed.connect(this, () => this.removeButton(button));
    if (this.exclusive && button.checked) this._noteChecked(button);
  }

  removeButton(button: QAbstractButton): void {
    if (!this.#buttons.delete(button)) return;
    this.#ids.delete(button);
    button._group = null;
    button.destroyed.disconnect(this);
    if (this.#checked === button) this.#findChecked();
  }

  buttons(): QAbstractButton[] {
    return [...this.#buttons];
  }

  button(id: number): QAbstractButton | null {
    return [...this.#ids].find(([, each]) => each === id)?.[0] ?? null;
  }

  /** -1 for a button that has none. */
  id(button: QAbstractButton | null): number {
    return this.#ids.get(button!) ?? -1;
  }

  setId(button: QAbstractButton, id: number): void {
    if (button && id !== -1) this.#ids.set(button, id);
  }

  checkedButton(): QAbstractButton | null {
    return this.#checked;
  }

  checkedId(): number {
    return this.id(this.#checked);
  }

  /** @internal A button has been checked or unchecked. */
  _noteChecked(button: QAbstractButton): void {
    const previous = this.#checked;
    if (!button.checked) return previous === button ? this.#findChecked() : undefined;
    this.#checked = button;
    if (!this.exclusive || !previous || previous === button) return;
    if (previous.checked) previous.nextCheckState();
    // The next state of a partly checked box is checked.
    previous.setChecked(false);
  }

  /** @internal */
  _announce(what: 'Pressed' | 'Released' | 'Clicked' | 'Toggled', button: QAbstractButton, args: boolean[]): void {
    this[`id${what as 'Pressed'}`].emit(this.id(button), ...(args as []));
    this[`button${what as 'Pressed'}`].emit(button, ...(args as []));
  }

  #findChecked(): void {
    this.#checked = this.exclusive ? null : (this.buttons().find((button) => button.checked) ?? null);
  }
}
