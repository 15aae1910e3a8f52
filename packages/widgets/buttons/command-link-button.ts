import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { QSize } from '../../core/geometry.js';
import { type Members, text } from '../../core/members.js';
import { declareClass } from '../../core/meta.js';
import { strokeIcon } from '../../theme/stroke-icon.js';
import { splitParent } from '../kernel/arguments.js';
import { renderIcon, renderMnemonic } from '../kernel/content.js';
import { QSizePolicy } from '../kernel/size-policy.js';
import type { Parent } from '../kernel/widget.js';
import styles from './command-link-button.scss?inline';
import { QPushButton } from './push-button.js';

const POLICY = new QSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred);
const ARROW = strokeIcon('M4 12h16m-6-6l6 6-6 6');

const members = {
  /** Smaller text below the button's own. */
  description: text(),
};

export interface QCommandLinkButton extends Members<typeof members> {}

/** A large button with a description, for choosing how to go on. */
export class QCommandLinkButton extends QPushButton {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareClass(this, 'QCommandLinkButton', members);
  }

  constructor(parent?: Parent);
  constructor(text: string, parent?: Parent);
  constructor(text: string, description: string, parent?: Parent);
  constructor(...args: unknown[]) {
    const [parent, [label, description]] = splitParent(args);
    super(label as string, parent);
    this.description = description as string;
    this.icon = ARROW;
    this.iconSize = new QSize(20);
  }

  protected override render(): unknown {
    const label = html`<span part="text">${renderMnemonic(this.text)}</span>`;
    return [
      renderIcon(this, this.icon, this.iconSize),
      html`<div>${label}<span part="description">${this.description}</span></div>`,
    ];
  }

  /** @internal */
  override _defaultSizePolicy(): QSizePolicy {
    return POLICY;
  }
}
