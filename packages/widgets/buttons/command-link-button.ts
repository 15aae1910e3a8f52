import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { type Members, type Parent, renderIcon, renderMnemonic, text } from '../../authoring/api.js';
import { QSize } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QSizePolicy } from '../../kernel/index.js';
import { splitParent } from '../../util/arguments.js';
import { strokeIcon } from '../shared/stroke-icon.js';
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
    declareBuiltIn(this, 'QCommandLinkButton', members);
  }

  static override defaultSizePolicy(): QSizePolicy {
    return POLICY;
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
}
