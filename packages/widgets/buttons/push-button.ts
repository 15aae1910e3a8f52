import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { bool, markChanged, type Members, property, setCustomState, setHostAttribute } from '../../authoring/api.js';
import { Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { KeyBinding, QFocusEvent } from '../../dispatch/index.js';
import { wrong } from '../../util/errors.js';
import type { QMenu } from '../menus/index.js';
import { callForm } from '../shared/submit.js';
import { QAbstractButton } from './abstract-button.js';
import { dropMenu } from './button-menu.js';
import { dialogOf, setDefaultButton } from './default-button.js';
import styles from './push-button.scss?inline';

type ButtonType = 'button' | 'submit' | 'reset';

const members = {
  /** Whether it is the default button while it has the focus. True in a dialog, unless it has been set. */
  autoDefault: bool(),
  /** Whether Return in its dialog clicks it. */
  default: bool(false, 'isDefault'),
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
      when: (button) => button.type !== 'button' || button.autoDefault || button.default,
      command: (button) => button.click(),
    },
  ];

  static {
    declareBuiltIn(this, 'QPushButton', members, {
      flat() {
        setCustomState(this, 'flat', this.flat);
      },
    });
  }

  #submitting = false;
  #autoDefault: boolean | undefined;
  #default = false;
  #menu: QMenu | null = null;

  /** Whether it becomes the default button while it has the focus. In a dialog it does, unless set otherwise. */
  get autoDefault(): boolean {
    return this.#autoDefault ?? !!dialogOf(this);
  }

  set autoDefault(on: boolean) {
    this.#autoDefault = on;
  }

  /** Whether Enter in its dialog clicks it. */
  get default(): boolean {
    return this.#default;
  }

  set default(on: boolean) {
    if (on === this.#default) return;
    this.#markDefault(on);
    const dialog = on && dialogOf(this);
    if (dialog) setDefaultButton(dialog, this, true);
  }

  menu(): QMenu | null {
    return this.#menu;
  }

  /** Pressing the button then opens the menu, in place of a click. */
  setMenu(menu: QMenu | null): void {
    if (menu !== null && !menu?.menuAction) wrong('a QMenu or null', menu, 'setMenu()');
    if (this.#menu) {
      this.#menu.destroyed.disconnect(this);
      this.pressed.disconnect(this.#openMenu);
      this.removeAction(this.#menu.menuAction());
    }
    this.#menu = menu;
    this.requestUpdate();
    if (!menu) return;
    menu.destroyed.connect(this, () => this.setMenu(null));
    this.pressed.connect(this.#openMenu);
    this.addAction(menu.menuAction());
  }

  showMenu(): void {
    if (this.#menu) dropMenu(this, this.#menu);
    this.requestUpdate();
  }

  override focusInEvent(event: QFocusEvent): void {
    const dialog = dialogOf(this);
    if (dialog && event.reason() !== Qt.FocusReason.PopupFocusReason && this.autoDefault && !this.#default) {
      this.#markDefault(true);
      setDefaultButton(dialog, this);
    }
    super.focusInEvent(event);
  }

  override focusOutEvent(event: QFocusEvent): void {
    const dialog = dialogOf(this);
    if (dialog && event.reason() !== Qt.FocusReason.PopupFocusReason && this.autoDefault && this.#default)
      setDefaultButton(dialog, null);
    super.focusOutEvent(event);
  }

  protected override render(): unknown {
    setHostAttribute(this, 'aria-haspopup', this.#menu && 'menu');
    setHostAttribute(this, 'aria-expanded', this.#menu?.visible);
    const label = this._renderLabel();
    return this.#menu ? html`${label}<span part="menu-indicator"></span><slot name="menu"></slot>` : label;
  }

  override formValueCallback(): string | null {
    return this.#submitting ? this.value : super.formValueCallback();
  }

  /** @internal */
  override _afterClick(): void {
    if (this.type === 'reset') callForm(this.form, 'reset');
    if (this.type !== 'submit') return;
    // The form takes the button's own name and value along, as it does a native submitter's.
    this.#submitting = true;
    callForm(this.form, 'requestSubmit');
    this.#submitting = false;
    markChanged(this);
  }

  readonly #openMenu = (): void => this.showMenu();

  #markDefault(on: boolean): void {
    this.#default = on;
    setCustomState(this, 'is-default', on);
  }
}
