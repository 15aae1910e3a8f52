import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { bool, type Members, oneOf } from '../../core/members.js';
import { declareClass } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import { renderMnemonic, withoutMnemonic } from '../kernel/content.js';
import { QSizePolicy } from '../kernel/size-policy.js';
import { setState, stateOf } from '../kernel/state.js';
import type { Parent } from '../kernel/widget.js';
import { QAbstractButton } from './abstract-button.js';
import buttonStyles from './push-button.scss?inline';
import styles from './tool-button.scss?inline';

const POLICY = new QSizePolicy();
const ARROWS = ['', 'M4 10l4-4 4 4', 'M4 6l4 4 4-4', 'M10 4L6 8l4 4', 'M6 4l4 4-4 4'];

const members = {
  /** A button without an icon shows its text in any style. */
  toolButtonStyle: oneOf(Qt.ToolButtonStyle, Qt.ToolButtonStyle.ToolButtonIconOnly),
  /** Whether it goes without a border, as in a tool bar. */
  autoRaise: bool(),
  /** An arrow to show in place of the icon. */
  arrowType: oneOf(Qt.ArrowType, Qt.ArrowType.NoArrow),
};

export interface QToolButton extends Members<typeof members> {}

/** A compact button, usually with an icon alone. A click does not give it the focus. */
export class QToolButton extends QAbstractButton {
  static override styles: CSSResultGroup = [unsafeCSS(buttonStyles), unsafeCSS(styles)];

  static {
    declareClass(this, 'QToolButton', members);
  }

  constructor(parent?: Parent) {
    super(parent);
    this.focusPolicy = Qt.FocusPolicy.TabFocus;
    stateOf(this).labelText = () => (this.#showsText() ? '' : withoutMnemonic(this.text));
  }

  protected override render(): unknown {
    const style = this.toolButtonStyle;
    const text = this.#showsText() ? this.text : '';
    const label = text && html`<span part="text">${renderMnemonic(text)}</span>`;
    setState(this, 'flat', this.autoRaise);
    setState(this, 'under', style === Qt.ToolButtonStyle.ToolButtonTextUnderIcon);
    if (style === Qt.ToolButtonStyle.ToolButtonTextOnly) return label;
    if (!this.arrowType) return this._renderLabel(text);
    return html`<svg part="arrow" viewBox="0 0 16 16" aria-hidden="true"><path d=${ARROWS[this.arrowType]} /></svg
      >${label}`;
  }

  /** @internal */
  override _defaultSizePolicy(): QSizePolicy {
    return POLICY;
  }

  #showsText(): boolean {
    const style = this.toolButtonStyle;
    const iconOnly =
      style === Qt.ToolButtonStyle.ToolButtonIconOnly || style === Qt.ToolButtonStyle.ToolButtonFollowStyle;
    return !iconOnly || (this.icon.isNull() && !this.arrowType);
  }
}
