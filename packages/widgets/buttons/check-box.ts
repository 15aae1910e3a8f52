import { type CSSResultGroup, unsafeCSS } from 'lit';
import {
  bool,
  type Members,
  oneOf,
  type Parent,
  setCustomState,
  setHostAttribute,
  signal,
} from '../../authoring/api.js';
import { type QPoint, Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QAbstractButton } from './abstract-button.js';
import styles from './check-box.scss?inline';
import { hitsContent, renderWithIndicator } from './indicator.js';

const members = {
  /** Whether clicks go through a third state, partly checked. */
  tristate: bool(false, 'isTristate'),
  checkStateChanged: signal<[state: Qt.CheckState]>(),
  /** The older name of `checkStateChanged`. */
  stateChanged: signal<[state: Qt.CheckState]>(),
};

export interface QCheckBox extends Members<typeof members> {}

/** An option that is on, off or, where it has three states, in between. */
export class QCheckBox extends QAbstractButton {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QCheckBox', members);
  }

  #partly = false;
  #announced: Qt.CheckState = Qt.CheckState.Unchecked;

  constructor(parent?: Parent);
  constructor(text: string, parent?: Parent);
  constructor(...args: unknown[]) {
    super(...(args as []));
    this.checkable = true;
  }

  setTristate(tristate = true): void {
    this.tristate = tristate;
  }

  checkState(): Qt.CheckState {
    if (this.tristate && this.#partly) return Qt.CheckState.PartiallyChecked;
    return this.checked ? Qt.CheckState.Checked : Qt.CheckState.Unchecked;
  }

  /** Setting it partly checked gives the box three states. */
  setCheckState(state: Qt.CheckState): void {
    state = oneOf(Qt.CheckState, state).convert(state);
    this.#partly = state === Qt.CheckState.PartiallyChecked;
    this.tristate ||= this.#partly;
    this._changingState = true;
    this.checked = state !== Qt.CheckState.Unchecked;
    this._changingState = false;
    this.#announce(state);
  }

  override nextCheckState(): void {
    if (this.tristate) return this.setCheckState(((this.checkState() + 1) % 3) as Qt.CheckState);
    super.nextCheckState();
    this.checkStateSet();
  }

  override formStateCallback(): string | null {
    return this.checkState() === Qt.CheckState.PartiallyChecked ? 'mixed' : super.formStateCallback();
  }

  override formStateRestoreCallback(state: string): void {
    if (state === 'mixed') this.setCheckState(Qt.CheckState.PartiallyChecked);
    else this.setCheckState(state === 'true' ? Qt.CheckState.Checked : Qt.CheckState.Unchecked);
  }

  override checkStateSet(): void {
    this.#partly = false;
    this.#announce(this.checkState());
  }

  override hitButton(position: QPoint): boolean {
    return hitsContent(this, position);
  }

  protected override render(): unknown {
    return renderWithIndicator(this);
  }

  /** @internal */
  override _describeState(): void {
    const partly = this.checkState() === Qt.CheckState.PartiallyChecked;
    setCustomState(this, 'partly', partly);
    setHostAttribute(this, 'role', 'checkbox');
    setHostAttribute(this, 'aria-checked', partly ? 'mixed' : this.checked);
    setHostAttribute(this, 'aria-required', this.required || null);
  }

  #announce(state: Qt.CheckState): void {
    if (state === this.#announced) return;
    this.#announced = state;
    this.checkStateChanged.emit(state);
    this.stateChanged.emit(state);
  }
}
