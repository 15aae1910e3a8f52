import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { addPart, type Parent } from '../../authoring/api.js';
import { bool, int, type Members, readOnly, signal, text } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { translate } from '../../core/translate.js';
import type { QCloseEvent, QShowEvent } from '../../dispatch/events/widget-events.js';
import type { KeyBinding } from '../../dispatch/keys/key-table.js';
import { StandardKey } from '../../dispatch/keys/standard-keys.js';
import { QPushButton } from '../buttons/push-button.js';
import { QLabel } from '../display/label.js';
import { QProgressBar } from '../inputs/progress-bar.js';
import styles from './column.scss?inline';
import { QDialog } from './dialog.js';

/** How long the work must have run before its duration is estimated. */
const SAMPLE_MILLISECONDS = 50;

const members = {
  labelText: text(),
  minimum: int(),
  maximum: int(100),
  value: int(-1),
  /** Whether reaching the maximum calls `reset()`. */
  autoReset: bool(true),
  /** Whether `reset()` hides the dialog. */
  autoClose: bool(true),
  /** The dialog shows itself once the work has taken, or looks set to take, this many milliseconds. */
  minimumDuration: int(4000),
  wasCanceled: readOnly<boolean>(),
  canceled: signal(),
};

export interface QProgressDialog extends Members<typeof members> {}

/** Shows how far slow work has come, and lets the user cancel it. The work must `await` now and then. */
export class QProgressDialog extends QDialog {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<QProgressDialog>[] = [
    {
      keys: StandardKey.Cancel,
      description: 'Cancel the work',
      when: (dialog) => !dialog.#button.hidden,
      command: (dialog) => dialog.canceled.emit(),
    },
  ];

  static {
    declareBuiltIn(this, 'QProgressDialog', members, {
      labelText() {
        this.#label.text = this.#bar.accessibleName = this.labelText;
      },
      minimumDuration() {
        if (this.#timer !== undefined) this.#showLater();
      },
    });
  }

  readonly #label = addPart(this, Object.assign(new QLabel(), { part: 'label', wordWrap: true }));
  readonly #bar = addPart(this, new QProgressBar());
  readonly #button = addPart(this, new QPushButton(translate('QProgressDialog', 'Cancel')));
  #timer: ReturnType<typeof setTimeout> | undefined;
  #startTime = performance.now();
  #hasStarted = false;
  #hasShown = false;
  #wasCanceled = false;

  constructor(parent?: Parent, flags?: number);
  constructor(
    label: string,
    cancelText: string | null,
    minimum: number,
    maximum: number,
    parent?: Parent,
    flags?: number,
  );
  constructor(
    first?: Parent | string,
    second?: number | string | null,
    minimum = 0,
    maximum = 100,
    parent?: Parent,
    flags?: number,
  ) {
    super(...((typeof first === 'string' ? [parent, flags] : [first, second]) as [Parent, number]));
    this.#button.clicked.connect(() => this.canceled.emit());
    this.canceled.connect(() => this.cancel());
    this.destroyed.connect(() => this.#stopTimer());
    if (typeof first !== 'string') return;
    this.labelText = first;
    this.setCancelButtonText(second as string | null);
    this.setRange(minimum, maximum);
    this.#showLater();
  }

  get minimum(): number {
    return this.#bar.minimum;
  }

  set minimum(minimum: number) {
    this.#bar.minimum = minimum;
  }

  get maximum(): number {
    return this.#bar.maximum;
  }

  set maximum(maximum: number) {
    this.#bar.maximum = maximum;
  }

  get value(): number {
    return this.#bar.value;
  }

  set value(value: number) {
    if (this.#hasStarted && value === this.value) return;
    const starts = value === this.minimum || (!this.#hasStarted && !value);
    this.#bar.value = value;
    this.#hasStarted = true;
    if (!this.#hasShown && starts) {
      this.#showLater();
      return;
    }
    if (!this.#hasShown && this.#isSlow(value)) this.forceShow();
    if (value === this.maximum && this.autoReset) this.reset();
  }

  get wasCanceled(): boolean {
    return this.#wasCanceled;
  }

  setRange(minimum: number, maximum: number): void {
    this.#bar.setRange(minimum, maximum);
  }

  /** Null takes the button away. */
  setCancelButtonText(text: string | null): void {
    this.#button.text = text ?? '';
    this.#button.hidden = !text;
  }

  reset(): void {
    if (this.autoClose) this.hide();
    this.#bar.reset();
    this.#stopTimer();
    this.#wasCanceled = this.#hasShown = this.#hasStarted = false;
  }

  /** Hides and resets the dialog. `wasCanceled` is true until the next `reset()`. */
  cancel(): void {
    this.hide();
    this.reset();
    this.#wasCanceled = true;
  }

  /** Shows the dialog, unless it has been shown or cancelled since the work began. */
  forceShow(): void {
    this.#stopTimer();
    if (this.#hasShown || this.#wasCanceled) return;
    this.#hasShown = true;
    this.show();
  }

  override showEvent(_event: QShowEvent): void {
    this.#stopTimer();
  }

  override closeEvent(event: QCloseEvent): void | Promise<void> {
    this.canceled.emit();
    return super.closeEvent(event);
  }

  protected override render(): unknown {
    return html`<div class="column">
      ${this.#label}${this.#bar}
      <div class="end">${this.#button}</div>
    </div>`;
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #showLater(): void {
    this.#stopTimer();
    this.#startTime = performance.now();
    this.#timer = setTimeout(() => this.forceShow(), this.minimumDuration);
  }

  #isSlow(value: number): boolean {
    const elapsed = performance.now() - this.#startTime;
    const remaining = (elapsed * (this.maximum - value)) / Math.max(value - this.minimum, 1);
    return elapsed >= this.minimumDuration || (elapsed > SAMPLE_MILLISECONDS && remaining >= this.minimumDuration);
  }
}
