import type { PropertyValues } from 'lit';
import * as Qt from '../../core/qt.js';
import type { QMouseEvent } from '../../dispatch/pointer-events.js';
import { formControl } from '../kernel/form-control.js';
import { QAbstractSlider, type SliderAction } from '../scrolling/abstract-slider.js';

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

  override update(changes?: PropertyValues): void {
    super.update(changes);
    if (!changes) return;
    this._reflect('role', 'slider');
    this._css('--at', `${(this.sliderPosition - this.minimum) / (this.maximum - this.minimum || 1)}`);
  }

  /** @internal Sends `input` if the value changes, and `change` once no drag is under way. */
  _byUser(action: () => unknown): void {
    const before = this.value;
    action();
    if (this.value !== before) {
      this.#owesChange = true;
      this._fire('input');
    }
    if (!this.#owesChange || this.sliderDown) return;
    this.#owesChange = false;
    this._fire('change');
  }

  /** @internal */
  override _userAction(action: SliderAction): void {
    this._byUser(() => this.triggerAction(action));
  }

  /** @internal */
  override _formValue(): string {
    return String(this.value);
  }

  /** @internal A `<label>` clicks the element itself. */
  override _refusesClick(_click: MouseEvent, byMouse: boolean): boolean {
    if (!byMouse) this.focus();
    return false;
  }
}
