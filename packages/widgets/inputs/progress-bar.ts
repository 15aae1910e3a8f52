import { type CSSResultGroup, html, nothing, type PropertyValues, unsafeCSS } from 'lit';
import {
  bool,
  flags,
  int,
  markChanged,
  type Members,
  oneOf,
  readOnly,
  setCustomState,
  setHostAttribute,
  setHostStyle,
  signal,
  text,
} from '../../authoring/api.js';
import { Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QSizePolicy, QWidget } from '../../kernel/index.js';
import { toNumber } from '../../util/numbers.js';
import { textAlign } from '../shared/align.js';
import { limitedBy } from '../shared/assignment.js';
import styles from './progress-bar.scss?inline';

const Direction = { TopToBottom: 0, BottomToTop: 1 } as const;

const members = {
  minimum: int(),
  /** With a minimum and a maximum of 0, the bar only shows that something is going on. */
  maximum: int(100),
  /** A value outside the range is ignored. Before any progress it is one below the minimum. */
  value: limitedBy(int(-1), 'minimum', 'maximum'),
  /** `%p` stands for the percentage, `%v` for the value and `%m` for the number of steps. */
  format: text('%p%'),
  text: readOnly<string>(),
  textVisible: bool(true, 'isTextVisible'),
  /** How the text sits in the room kept for it. */
  alignment: flags(Qt.AlignmentFlag, Qt.AlignmentFlag.AlignLeft),
  orientation: oneOf(Qt.Orientation, Qt.Orientation.Horizontal),
  /** Whether it fills from the other end. */
  invertedAppearance: bool(),
  /** How the text of a vertical bar reads. */
  textDirection: oneOf(Direction, Direction.TopToBottom),
  valueChanged: signal<[value: number]>(),
};

export interface QProgressBar extends Members<typeof members> {}

/** Shows how far a task has come. */
export class QProgressBar extends QWidget {
  static readonly Direction = Direction;
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QProgressBar', members, {
      orientation() {
        this.updateGeometry();
      },
    });
  }

  static override defaultSizePolicy(widget: QProgressBar): QSizePolicy {
    const { Expanding, Fixed } = QSizePolicy.Policy;
    return widget.orientation === Qt.Orientation.Vertical
      ? new QSizePolicy(Fixed, Expanding)
      : new QSizePolicy(Expanding, Fixed);
  }

  #minimum = 0;
  #maximum = 100;
  #value = -1;

  get minimum(): number {
    return this.#minimum;
  }

  set minimum(minimum: number) {
    this.setRange(minimum, Math.max(minimum, this.#maximum));
  }

  get maximum(): number {
    return this.#maximum;
  }

  set maximum(maximum: number) {
    this.setRange(Math.min(maximum, this.#minimum), maximum);
  }

  get value(): number {
    return this.#value;
  }

  set value(value: number) {
    if (value === this.#value || (!this.#isBusy() && (value < this.#minimum || value > this.#maximum))) return;
    this.#value = value;
    this.valueChanged.emit(value);
  }

  get text(): string {
    if (this.#isBusy() || this.#value < this.#minimum) return '';
    const steps = this.#maximum - this.#minimum;
    const percent = steps ? Math.trunc(((this.#value - this.#minimum) * 100) / steps) : 100;
    return this.format.replaceAll('%m', `${steps}`).replaceAll('%v', `${this.#value}`).replaceAll('%p', `${percent}`);
  }

  /** A value that the new range does not hold is reset. */
  setRange(minimum: number, maximum: number): void {
    [minimum, maximum] = [minimum, maximum].map((each) => Math.trunc(toNumber(each)));
    if (minimum === this.#minimum && maximum === this.#maximum) return;
    this.#minimum = minimum;
    this.#maximum = Math.max(minimum, maximum);
    if (this.#value < this.#minimum - 1 || this.#value > this.#maximum) this.reset();
    markChanged(this);
  }

  reset(): void {
    this.#value = this.#minimum - 1;
    markChanged(this);
  }

  resetFormat(): void {
    this.format = members.format.initial;
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    super.update(changes);
    if (!changes) return;
    const progress = Math.max(0, this.#value - this.#minimum);
    const steps = this.#maximum - this.#minimum;
    setCustomState(this, 'busy', this.#isBusy());
    setCustomState(this, 'vertical', this.orientation === Qt.Orientation.Vertical);
    setCustomState(this, 'inverted', this.invertedAppearance);
    setHostStyle(this, '--at', `${steps ? progress / steps : Number(this.#value === this.#minimum)}`);
    setHostStyle(this, 'text-align', textAlign(this.alignment));
    setHostAttribute(this, 'role', 'progressbar');
    setHostAttribute(this, 'aria-valuemin', this.#minimum);
    setHostAttribute(this, 'aria-valuemax', this.#maximum);
    setHostAttribute(this, 'aria-valuenow', this.#isBusy() ? null : this.#minimum + progress);
    setHostAttribute(this, 'aria-valuetext', this.text);
  }

  protected override render(): unknown {
    const label = html`<span part="text" class=${this.textDirection ? 'upwards' : ''}>${this.text}</span>`;
    return html`<div class="frame">
      <div part="groove"><div part="chunk"></div></div>
      ${this.textVisible && !this.#isBusy() ? label : nothing}
    </div>`;
  }

  #isBusy(): boolean {
    return !this.#minimum && !this.#maximum;
  }
}
