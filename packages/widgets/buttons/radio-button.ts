import { type CSSResultGroup, unsafeCSS } from 'lit';
import { markChanged, type Parent, setHostAttribute } from '../../authoring/api.js';
import type { QPoint } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QAbstractButton } from './abstract-button.js';
import { peersOf } from './exclusion.js';
import { hitsContent, renderWithIndicator } from './indicator.js';
import styles from './radio-button.scss?inline';

/** One of several options, of which one at most is on. */
export class QRadioButton extends QAbstractButton {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QRadioButton');
  }

  constructor(parent?: Parent);
  constructor(text: string, parent?: Parent);
  constructor(...args: unknown[]) {
    super(...(args as []));
    this.checkable = this.autoExclusive = true;
  }

  override checkStateSet(): void {
    this._refreshPeers();
  }

  override nextCheckState(): void {
    super.nextCheckState();
    this._refreshPeers();
  }

  override hitButton(position: QPoint): boolean {
    return hitsContent(this, position);
  }

  protected override render(): unknown {
    return renderWithIndicator(this);
  }

  /** @internal */
  override _describeState(): void {
    setHostAttribute(this, 'role', 'radio');
    setHostAttribute(this, 'aria-checked', this.checked);
  }

  /** One checked button satisfies `required` for the whole set. */
  override formMissingCallback(): boolean {
    return !this.checked && !peersOf(this).some((peer) => peer.checked);
  }

  /** @internal */
  _refreshPeers(): void {
    if (this.name) for (const peer of peersOf(this)) if (peer.required) markChanged(peer);
  }
}
