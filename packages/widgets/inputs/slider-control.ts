import type { PropertyValues } from 'lit';
import { dispatchFormEvent, formControl, setHostAttribute, setHostStyle } from '../../authoring/api.js';
import { Qt } from '../../core/index.js';
import type { QMouseEvent } from '../../dispatch/index.js';
import type { ValueOf } from '../../util/types.js';
import { QAbstractSlider } from '../scrolling/index.js';

/** What QSlider and QDial share: they take the focus, and are controls of a form. */
export class SliderControl extends formControl(QAbstractSlider) {
  #owesChange = false;

  override mouseReleaseEvent(event: QMouseEvent): void {
    if (event.button() !== Qt.MouseButton.LeftButton) return event.ignore();
    this._byUser(() => (this.sliderDown = false));
  }

  override formResetCallback(): void {
    this.value = Number(this.getAttribute('value')) || 0;
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    super.update(changes);
    if (!changes) return;
    setHostAttribute(this, 'role', 'slider');
    setHostStyle(this, '--at', `${(this.sliderPosition - this.minimum) / (this.maximum - this.minimum || 1)}`);
  }

  /** @internal Sends `input` if the value changes, and `change` once no drag is under way. */
  _byUser(action: () => unknown): void {
    const before = this.value;
    action();
    if (this.value !== before) {
      this.#owesChange = true;
      dispatchFormEvent(this, 'input');
    }
    if (!this.#owesChange || this.sliderDown) return;
    this.#owesChange = false;
    dispatchFormEvent(this, 'change');
  }

  /** @internal */
  override _userAction(action: ValueOf<typeof QAbstractSlider.SliderAction>): void {
    this._byUser(() => this.triggerAction(action));
  }

  override formValueCallback(): string {
    return String(this.value);
  }
}
