import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { addPart, destroy, type Parent } from '../../authoring/api.js';
import { bool, int, type Members, readOnly, signal, text } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { translate } from '../../core/translate.js';
import type { QCloseEvent, QShowEvent } from '../../dispatch/events/widget-events.js';
import type { KeyBinding } from '../../dispatch/keys/key-table.js';
import { StandardKey } from '../../dispatch/keys/standard-keys.js';
import { QPushButton } from '../buttons/push-button.js';
import { QLabel } from '../display/label.js';
import { QProgressBar } from '../inputs/progress-bar.js';
import { wrong } from '../../util/errors.js';
import { limitedBy } from '../shared/assignment.js';
import styles from './column.scss?inline';
import { QDialog } from './dialog.js';

/** How long the work must have run before its duration is estimated. */
const SAMPLE_MILLISECONDS = 50;

const members = {
  labelText: text(),
  minimum: int(),
  maximum: int(100),
  value: limitedBy(int(-1), 'minimum', 'maximum'),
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
      when: (dialog) => !!dialog.#button,
      command: (dialog) => dialog.canceled.emit(),
    },
  ];

  static {
    declareBuiltIn(this, 'QProgressDialog', members, {
      labelText() {
        this.#label?.setText(this.labelText);
        this.#bar.accessibleName = this.labelText;
      },
      minimumDuration() {
        if (this.#timer !== undefined) this.#showLater();
      },
    });
  }

  #label: QLabel | null = addPart(this, Object.assign(new QLabel(), { part: 'label', wordWrap: true }));
  #bar = addPart(this, new QProgressBar());
  #button: QPushButton | null = null;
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
    this.setCancelButtonText(translate('QProgressDialog', 'Cancel'));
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
    this.#bar.setMinimum(minimum);
  }

  get maximum(): number {
    return this.#bar.maximum;
  }

  set maximum(maximum: number) {
    this.#bar.setMaximum(maximum);
  }

  get value(): number {
    return this.#bar.value;
  }

  set value(value: number) {
    if (this.#hasStarted && value === this.value) return;
    const starts = value === this.minimum || (!this.#hasStarted && !value);
    this.#bar.setValue(value);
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
    if (text && this.#button) this.#button.text = text;
    else this.setCancelButton(text ? new QPushButton(text) : null);
  }

  /** This, `setLabel()` and `setBar()` take the widget over, and destroy the one that was there. */
  setCancelButton(button: QPushButton | null): void {
    if (button !== null && !(button instanceof QPushButton))
      wrong('a QPushButton or null', button, 'setCancelButton()');
    if (button === this.#button) return;
    this.#button = this.#replace(this.#button, button);
    button?.clicked.connect(this, () => this.canceled.emit());
  }

  setLabel(label: QLabel | null): void {
    if (label !== null && !(label instanceof QLabel)) wrong('a QLabel or null', label, 'setLabel()');
    this.#label = this.#replace(this.#label, label);
    label?.part.add('label');
    this.labelText = label?.text ?? '';
  }

  /** The dialog then has the bar's range and value. */
  setBar(bar: QProgressBar): void {
    if (!(bar instanceof QProgressBar)) wrong('a QProgressBar', bar, 'setBar()');
    this.#bar = this.#replace(this.#bar, bar);
    bar.accessibleName ||= this.labelText;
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

  #replace<T extends QLabel | QProgressBar | QPushButton | null>(old: T, part: T): T {
    if (old === part) return part;
    if (old) destroy(old);
    if (part) addPart(this, part);
    this.requestUpdate();
    return part;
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
