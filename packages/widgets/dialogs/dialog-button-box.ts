import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { addPart, type Parent, placeChild, setCustomState, setHostStyle } from '../../authoring/api.js';
import { EventType } from '../../core/event-type.js';
import { QChildEvent, type QEvent } from '../../core/event.js';
import { bool, flags, type Members, oneOf, signal } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { destroy } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import type { Connection } from '../../core/signal.js';
import { translate } from '../../core/translate.js';
import { isMac } from '../../dispatch/keys/platform.js';
import { QSizePolicy, QWidget } from '../../kernel/index.js';
import { keepTogetherInTabOrder } from '../../kernel/interfaces/windows.js';
import { splitParent } from '../../util/arguments.js';
import { childElements, insertNode } from '../../util/dom.js';
import { report, wrong } from '../../util/errors.js';
import { QAbstractButton } from '../buttons/abstract-button.js';
import { QPushButton } from '../buttons/push-button.js';
import type { QDialog } from './dialog.js';
import styles from './dialog-button-box.scss?inline';
import { arrange, ButtonLayout, ButtonRole, StandardButton, standardButtonFacts } from './standard-buttons.js';

const members = {
  orientation: oneOf(Qt.Orientation, Qt.Orientation.Horizontal),
  /** Setting it replaces the standard buttons, and keeps the others. */
  standardButtons: flags(StandardButton),
  centerButtons: bool(),
  clicked: signal<[button: QAbstractButton]>(),
  accepted: signal(),
  rejected: signal(),
  helpRequested: signal(),
};

const roleType = oneOf(ButtonRole, ButtonRole.ActionRole);

interface Entry {
  role: ButtonRole;
  standard: StandardButton;
  /** The text that the box gave it. A text of the application's own is not translated again. */
  text?: string;
  connection: Connection;
}

export interface QDialogButtonBox extends Members<typeof members> {}

/** A dialog's buttons, in the order of the platform. In HTML, a button inside it says its `button-role`. */
export class QDialogButtonBox extends QWidget {
  static readonly StandardButton = StandardButton;
  /** What a button means, which decides its place and the signal that it causes. */
  static readonly ButtonRole = ButtonRole;
  /** The platforms whose order of buttons it can follow. */
  static readonly ButtonLayout = ButtonLayout;

  /** The order of the boxes made from now on. Null goes by the platform: MacLayout on macOS, and else WinLayout. */
  static buttonLayout: ButtonLayout | null = null;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QDialogButtonBox', members, {
      orientation() {
        this.#arrange();
        this.updateGeometry();
      },
    });
  }

  static override defaultSizePolicy(widget: QDialogButtonBox): QSizePolicy {
    const { Expanding, Fixed } = QSizePolicy.Policy;
    const isRow = widget.orientation === Qt.Orientation.Horizontal;
    return isRow ? new QSizePolicy(Expanding, Fixed) : new QSizePolicy(Fixed, Expanding);
  }

  readonly #entries = new Map<QAbstractButton, Entry>();
  readonly #layout = QDialogButtonBox.buttonLayout ?? (isMac() ? ButtonLayout.MacLayout : ButtonLayout.WinLayout);
  #spareRoomAt = 0;

  constructor(parent?: Parent);
  constructor(buttonsOrOrientation: StandardButton, parent?: Parent);
  constructor(buttons: StandardButton, orientation: Qt.Orientation, parent?: Parent);
  constructor(...args: unknown[]) {
    const [parent, others] = splitParent(args);
    super(parent);
    for (const value of others as number[]) {
      if (value === Qt.Orientation.Horizontal || value === Qt.Orientation.Vertical) this.orientation = value;
      else this.standardButtons = value;
    }
    // Buttons that got their class before the box did have told it nothing.
    const takeIn = (): void => {
      for (const child of childElements(this)) {
        if (child instanceof QAbstractButton && !this.#entries.has(child)) this.#follow(child, true);
      }
    };
    this.addController({ hostConnected: takeIn });
  }

  get standardButtons(): StandardButton {
    return [...this.#entries.values()].reduce((all, { standard }) => all | standard, 0);
  }

  set standardButtons(buttons: StandardButton) {
    for (const [button, { standard }] of this.#entries) if (standard) destroy(button);
    for (const each of Object.values(StandardButton)) if (buttons & each) this.#addStandard(each);
    this.#arrange();
  }

  addButton(button: StandardButton): QPushButton;
  addButton(text: string, role: ButtonRole): QPushButton;
  addButton(button: QAbstractButton, role: ButtonRole): void;
  addButton(what: StandardButton | string | QAbstractButton, role?: ButtonRole): QAbstractButton {
    const button = typeof what === 'number' ? this.#addStandard(what) : this.#addCustom(what, role);
    this.#arrange();
    return button;
  }

  /** Takes the button out without destroying it. */
  removeButton(button: QAbstractButton): void {
    if (this.#entries.has(button)) button.setParent(null);
  }

  /** Destroys all the buttons. */
  clear(): void {
    this.buttons().forEach(destroy);
  }

  /** By role, and then in the order in which they were added. */
  buttons(): QAbstractButton[] {
    return [...this.#entries.keys()].sort((a, b) => this.buttonRole(a) - this.buttonRole(b));
  }

  button(which: StandardButton): QPushButton | null {
    return (this.buttons().find((each) => which && this.standardButton(each) === which) as QPushButton) ?? null;
  }

  buttonRole(button: QAbstractButton | null): ButtonRole {
    return this.#entries.get(button!)?.role ?? ButtonRole.InvalidRole;
  }

  standardButton(button: QAbstractButton | null): StandardButton {
    return this.#entries.get(button!)?.standard ?? StandardButton.NoButton;
  }

  override event(event: QEvent): boolean {
    const type = event.type();
    if (type === EventType.Show) this.#chooseDefault();
    if (type === EventType.Show || type === EventType.LanguageChange) this.#retranslate();
    if (event instanceof QChildEvent) this.#follow(event.child() as QAbstractButton, event.added());
    return super.event(event);
  }

  protected override render(): unknown {
    setCustomState(this, 'vertical', this.orientation === Qt.Orientation.Vertical);
    setCustomState(this, 'centered', this.centerButtons);
    return html`<slot></slot><span ?hidden=${this.centerButtons}></span>`;
  }

  protected override updated(): void {
    this.renderRoot.querySelector('span')!.style.order = `${this.#spareRoomAt}`;
  }

  #addStandard(standard: StandardButton): QPushButton {
    const { role } = standardButtonFacts(standard) ?? wrong('one StandardButton', standard, 'addButton()');
    const button = addPart(this, new QPushButton());
    button.part.add('button');
    this.#enrol(button, role, standard);
    this.#retranslate();
    return button;
  }

  #addCustom(what: string | QAbstractButton, role: unknown): QAbstractButton {
    const button = typeof what === 'string' ? new QPushButton(what) : what;
    if (!(button instanceof QAbstractButton)) wrong('a button, a text or a StandardButton', what, 'addButton()');
    const checked = roleType.convert(role as ButtonRole);
    if (checked === ButtonRole.InvalidRole) wrong('a valid role', role, 'addButton()');
    if (button.parentWidget() !== this) placeChild(this, button);
    this.#enrol(button, checked);
    return button;
  }

  #enrol(button: QAbstractButton, role: ButtonRole, standard = 0): void {
    this.#drop(button);
    const connection = button.clicked.connect(this, () => {
      const accepts = role === ButtonRole.AcceptRole || role === ButtonRole.YesRole;
      if (accepts && this.#dialog()?.reportValidity() === false) return;
      this.clicked.emit(button);
      if (accepts) this.accepted.emit();
      else if (role === ButtonRole.RejectRole || role === ButtonRole.NoRole) this.rejected.emit();
      else if (role === ButtonRole.HelpRole) this.helpRequested.emit();
    });
    this.#entries.set(button, { role, standard, connection });
  }

  #dialog(): QDialog | null {
    let each = this.parentWidget();
    while (each && !each.inherits('QDialog')) each = each.isWindow() ? null : each.parentWidget();
    return each as QDialog | null;
  }

  #drop(button: QAbstractButton): void {
    this.#entries.get(button)?.connection.disconnect();
    if (this.#entries.delete(button)) setHostStyle(button, 'order', '');
  }

  /** Keeps up with the buttons that HTML puts in, and with any that leave. */
  #follow(button: QAbstractButton, added: boolean): void {
    if (added ? !button.hasAttribute?.('button-role') : !this.#entries.has(button)) return;
    try {
      if (added) this.#addCustom(button, button.getAttribute('button-role'));
      else this.#drop(button);
    } catch (error) {
      report(new TypeError(`<${button.localName} button-role> ${(error as Error).message}`));
    }
    this.#arrange();
  }

  #arrange(): void {
    const roles = new Map([...this.#entries].map(([button, { role }]) => [button, role]));
    const order = arrange(roles, this.#layout, this.orientation === Qt.Orientation.Vertical);
    const buttons = order.filter((each) => each !== null);
    keepTogetherInTabOrder(buttons, this);
    for (const button of buttons) setHostStyle(button, 'order', `${order.indexOf(button)}`);
    this.#spareRoomAt = order.indexOf(null);
    this.#sortParts(buttons.filter((button) => button.parentNode === this.renderRoot));
    // A box with a focus policy of its own is a Tab stop before its buttons.
    const proxy = (!this.focusPolicy && buttons[0]) || null;
    if (this.focusProxy() !== proxy) this.setFocusProxy(proxy);
    this.requestUpdate();
  }

  /** Screen readers, and Tab from outside, go by the order of the DOM. */
  #sortParts(parts: QAbstractButton[]): void {
    parts.reduceRight<Element | null>((next, part) => {
      const isAfter = next && next.compareDocumentPosition(part) & Node.DOCUMENT_POSITION_FOLLOWING;
      if (isAfter) insertNode(next.parentNode!, part, next);
      return part;
    }, null);
  }

  #retranslate(): void {
    for (const [button, entry] of this.#entries) {
      if (!entry.standard || button.text !== (entry.text ?? '')) continue;
      const saysDontSave = entry.standard === StandardButton.Discard && this.#layout === ButtonLayout.MacLayout;
      const english = saysDontSave ? "Don't Save" : standardButtonFacts(entry.standard)!.text;
      button.text = entry.text = translate('QPlatformTheme', english);
    }
  }

  #chooseDefault(): void {
    const first = this.buttons().find((button) => this.buttonRole(button) === ButtonRole.AcceptRole);
    const scope = this.window().inherits('QDialog') ? this.window() : this;
    const isRival = (each: QPushButton): boolean => each.default && each !== first && each.window() === this.window();
    if (first instanceof QPushButton && !scope.findChildren(QPushButton).some(isRival)) first.default = true;
  }
}
