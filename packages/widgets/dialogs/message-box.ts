import { type CSSResultGroup, html, nothing, unsafeCSS } from 'lit';
import { addPart, type Parent, placeChild, renderIcon, setCustomState, setHostAttribute } from '../../authoring/api.js';
import { QSize } from '../../core/geometry.js';
import { flags, type Members, oneOf, signal, text } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { destroy } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import { translate } from '../../core/translate.js';
import type { QKeyEvent } from '../../dispatch/events/key-event.js';
import type { QCloseEvent } from '../../dispatch/events/widget-events.js';
import { KEY_BITS } from '../../dispatch/keys/chord.js';
import type { KeyBinding } from '../../dispatch/keys/key-table.js';
import { StandardKey } from '../../dispatch/keys/standard-keys.js';
import { icon, QIcon } from '../../theme/icon.js';
import { wrong } from '../../util/errors.js';
import type { ValueOf } from '../../util/types.js';
import type { QAbstractButton } from '../buttons/abstract-button.js';
import type { QCheckBox } from '../buttons/check-box.js';
import type { QPushButton } from '../buttons/push-button.js';
import { QLabel } from '../display/label.js';
import { strokeIcon } from '../shared/stroke-icon.js';
import { QDialogButtonBox } from './dialog-button-box.js';
import { QDialog } from './dialog.js';
import styles from './message-box.scss?inline';
import { ButtonRole, StandardButton } from './standard-buttons.js';

const Icon = { NoIcon: 0, Information: 1, Warning: 2, Critical: 3, Question: 4 } as const;
type Icon = ValueOf<typeof Icon>;

const RING = 'M2 12a10 10 0 0 0 20 0 10 10 0 0 0-20 0';
const PICTURES = [
  new QIcon(),
  strokeIcon(`${RING}M12 11v6M12 7.5v.01`),
  strokeIcon('M12 3 2 20h20zM12 10v4M12 17v.01'),
  strokeIcon(`${RING}M9 9l6 6m0-6-6 6`),
  strokeIcon(`${RING}M9.2 9.3a2.9 2.9 0 1 1 4 2.7q-1.2.5-1.2 1.7M12 17v.01`),
];

const Option = { DontUseNativeDialog: 1 } as const;

const members = {
  /** A hint: the box is never a native one. */
  options: flags(Option),
  text: text(),
  /** A longer explanation under the text. */
  informativeText: text(),
  /** Plain text behind a Show Details button. */
  detailedText: text(),
  icon: oneOf(Icon, Icon.NoIcon),
  /** A picture of the application's own, in place of `icon`. */
  iconPixmap: icon(),
  textFormat: oneOf(Qt.TextFormat, Qt.TextFormat.AutoText),
  textInteractionFlags: flags(Qt.TextInteractionFlag, 5),
  standardButtons: flags(StandardButton),
  buttonClicked: signal<[button: QAbstractButton]>(),
};

type Question = [parent: Parent, title: string, text: string, buttons?: StandardButton, defaultButton?: StandardButton];

export interface QMessageBox extends Members<typeof members> {}

/** A modal dialog that tells or asks something. `exec()` resolves to the standard button that was clicked. */
export class QMessageBox extends QDialog {
  static readonly Icon = Icon;
  static readonly Option = Option;
  static readonly StandardButton = StandardButton;
  static readonly ButtonRole = ButtonRole;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<QMessageBox>[] = [
    { keys: StandardKey.Cancel, description: 'Click the escape button', command: (box) => box.#escape?.click() },
    {
      description: 'Click the button with that mnemonic',
      when: (box, event) => !event || !!box.#buttonFor(event),
      command: (box, event) => box.#buttonFor(event)!.animateClick(),
    },
  ];

  static {
    function showTexts(this: QMessageBox): void {
      const { textFormat, textInteractionFlags } = this;
      Object.assign(this.#label, { textFormat, textInteractionFlags, text: this.text });
      Object.assign(this.#informative, { textFormat, textInteractionFlags, text: this.informativeText });
      this.#informative.hidden = !this.informativeText;
    }
    declareBuiltIn(this, 'QMessageBox', members, {
      text: showTexts,
      informativeText: showTexts,
      textFormat: showTexts,
      textInteractionFlags: showTexts,
      detailedText() {
        if (this.detailedText) this.#detailsButton ??= this.#box.addButton('', ButtonRole.ActionRole);
        else if (this.#detailsButton) destroy(this.#detailsButton);
        if (!this.detailedText) this.#detailsButton = undefined;
        this.#showDetails(this.#showsDetails && !!this.detailedText);
      },
    });
  }

  /** These resolve to the button that was clicked, or to NoButton if the box or its parent is destroyed first. */
  static information(...args: Question): Promise<StandardButton> {
    return ask(Icon.Information, StandardButton.Ok, args);
  }

  /** Asks with Yes and No, unless given other buttons, and resolves to the one that was chosen. */
  static question(...args: Question): Promise<StandardButton> {
    return ask(Icon.Question, StandardButton.Yes | StandardButton.No, args);
  }

  static warning(...args: Question): Promise<StandardButton> {
    return ask(Icon.Warning, StandardButton.Ok, args);
  }

  static critical(...args: Question): Promise<StandardButton> {
    return ask(Icon.Critical, StandardButton.Ok, args);
  }

  /** Shows a text with the icon of the parent's window. */
  static async about(parent: Parent, title: string, text: string): Promise<void> {
    const box = new QMessageBox(Icon.NoIcon, title, text, StandardButton.Ok, parent);
    box.iconPixmap = box.parentWidget()?.window().windowIcon ?? new QIcon();
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose);
    await box.exec();
  }

  readonly #label = this.#addLabel('text');
  readonly #informative = this.#addLabel('informative-text');
  readonly #box = addPart(this, new QDialogButtonBox());
  /** The buttons that are not standard ones. The result of each is its index. */
  #custom: QAbstractButton[] = [];
  #default: QPushButton | null = null;
  #chosenEscape: QAbstractButton | null = null;
  #escape: QAbstractButton | undefined;
  #clicked: QAbstractButton | null = null;
  #checkBox: QCheckBox | null = null;
  #detailsButton: QPushButton | undefined;
  #showsDetails = false;

  constructor(parent?: Parent);
  constructor(icon: Icon, title: string, text: string, buttons?: StandardButton, parent?: Parent, flags?: number);
  constructor(first?: Parent | Icon, title = '', text = '', buttons = 0, parent?: Parent, flags?: number) {
    super(typeof first === 'number' ? parent : first, flags);
    if (typeof first === 'number') this.icon = first;
    Object.assign(this, { windowTitle: title, text, standardButtons: buttons, modal: true });
    this.#informative.hide();
    this.#box.part.add('buttons');
    this.#box.clicked.connect((button) => this.#answer(button));
  }

  get standardButtons(): StandardButton {
    return this.#box.standardButtons;
  }

  set standardButtons(buttons: StandardButton) {
    this.#box.standardButtons = buttons;
  }

  addButton(button: StandardButton): QPushButton;
  addButton(text: string, role: ButtonRole): QPushButton;
  addButton(button: QAbstractButton, role: ButtonRole): void;
  addButton(what: StandardButton | string | QAbstractButton, role?: ButtonRole): QAbstractButton {
    const button = this.#box.addButton(what as string, role!);
    if (typeof what !== 'number') this.#custom = [...this.#custom.filter((each) => each !== button), button];
    return button;
  }

  removeButton(button: QAbstractButton): void {
    this.#custom = this.#custom.filter((each) => each !== button);
    this.#box.removeButton(button);
  }

  buttons(): QAbstractButton[] {
    return this.#box.buttons();
  }

  button(which: StandardButton): QPushButton | null {
    return this.#box.button(which);
  }

  buttonRole(button: QAbstractButton | null): ButtonRole {
    return this.#box.buttonRole(button);
  }

  standardButton(button: QAbstractButton | null): StandardButton {
    return this.#box.standardButton(button);
  }

  /** Null while the box is open. */
  clickedButton(): QAbstractButton | null {
    return this.#clicked;
  }

  defaultButton(): QPushButton | null {
    return this.#own(this.#default);
  }

  setDefaultButton(button: QPushButton | StandardButton): void {
    const own = this.#own(button);
    if (!own) return;
    this.#default = own;
    own.default = true;
    own.setFocus();
  }

  escapeButton(): QAbstractButton | null {
    return this.#own(this.#chosenEscape);
  }

  /** Without one, Escape clicks Cancel, or the only button, or the only one that rejects or says no. */
  setEscapeButton(button: QAbstractButton | StandardButton): void {
    this.#chosenEscape = this.#own(button) ?? this.#chosenEscape;
  }

  setOption(option: number, on = true): void {
    this.options = on ? this.options | option : this.options & ~option;
  }

  testOption(option: number): boolean {
    return !!(this.options & option);
  }

  checkBox(): QCheckBox | null {
    return this.#checkBox;
  }

  /** Shows a check box under the texts, and destroys the one that was there. */
  setCheckBox(checkBox: QCheckBox | null): void {
    if (checkBox === this.#checkBox) return;
    if (checkBox !== null && !checkBox?.checkable) wrong('a QCheckBox or null', checkBox, 'setCheckBox()');
    if (this.#checkBox) destroy(this.#checkBox);
    this.#checkBox = checkBox;
    if (checkBox) placeChild(this, checkBox);
  }

  override setVisible(visible: boolean): void {
    if (visible && !this.visible) {
      if (this.buttons().every((button) => button === this.#detailsButton)) this.addButton(StandardButton.Ok);
      this.#clicked = null;
      this.#escape = this.#findEscape();
    }
    super.setVisible(visible);
  }

  /** Closing counts as the escape button, and is refused where there is none. */
  override closeEvent(event: QCloseEvent): void | Promise<void> {
    if (!this.#escape) return event.ignore();
    this.#clicked ??= this.#escape;
    void super.closeEvent(event);
    this.setResult(this.#resultOf(this.#clicked));
  }

  protected override render(): unknown {
    setCustomState(this, 'warning', this.icon === Icon.Warning);
    setCustomState(this, 'critical', this.icon === Icon.Critical);
    setCustomState(this, 'informative', this.informativeText);
    setHostAttribute(this, 'role', 'alertdialog');
    const picture = this.iconPixmap.isNull() ? PICTURES[this.icon] : this.iconPixmap;
    const name = translate('QMessageBox', 'Details');
    const details = html`<textarea part="details" readonly aria-label=${name} .value=${this.detailedText}></textarea>`;
    return html`<div class="body">
        ${renderIcon(this, picture, new QSize(32))}
        <div class="texts">${this.#label}${this.#informative}<slot></slot></div>
      </div>
      ${this.#box}${this.#showsDetails ? details : nothing}`;
  }

  protected override updated(): void {
    const texts = [this.#label, this.#informative].map((label) => label.shadowRoot?.textContent.trim());
    setHostAttribute(this, 'aria-description', this.accessibleDescription || texts.join(' ').trim());
  }

  #addLabel(part: string): QLabel {
    const label = addPart(this, new QLabel());
    label.part.add(part);
    label.wordWrap = true;
    return label;
  }

  #own<T extends QAbstractButton>(button: T | StandardButton | null): T | QPushButton | null {
    if (typeof button === 'number') return this.button(button);
    return this.buttons().includes(button!) ? button : null;
  }

  #buttonFor(event: QKeyEvent): QAbstractButton | undefined {
    return this.buttons().find((button) => (button.shortcut.at(0) & KEY_BITS) === event.key());
  }

  #findEscape(): QAbstractButton | undefined {
    const buttons = this.buttons().filter((button) => button !== this.#detailsButton);
    const withRole = (role: ButtonRole): QAbstractButton[] => buttons.filter((each) => this.buttonRole(each) === role);
    const [only] =
      [buttons, withRole(ButtonRole.RejectRole), withRole(ButtonRole.NoRole)].find((each) => each.length === 1) ?? [];
    return this.escapeButton() ?? this.button(StandardButton.Cancel) ?? only;
  }

  #resultOf(button: QAbstractButton): number {
    return this.standardButton(button) || this.#custom.indexOf(button);
  }

  #answer(button: QAbstractButton): void {
    if (button === this.#detailsButton) return this.#showDetails(!this.#showsDetails);
    const role = this.buttonRole(button);
    const accepts = role === ButtonRole.AcceptRole || role === ButtonRole.YesRole;
    const rejects = role === ButtonRole.RejectRole || role === ButtonRole.NoRole;
    this.#clicked = button;
    this.buttonClicked.emit(button);
    this._finish(this.#resultOf(button), accepts ? 1 : rejects ? 0 : -1);
  }

  #showDetails(shown: boolean): void {
    this.#showsDetails = shown;
    this.#detailsButton?.setText(translate('QMessageBox', shown ? 'Hide Details...' : 'Show Details...'));
    this.requestUpdate();
  }
}

async function ask(icon: Icon, usual: StandardButton, args: Question): Promise<StandardButton> {
  const [parent, title, text, buttons = usual, defaultButton] = args;
  // Older programs pass two buttons, as in `Yes, No`, and Qt shows both.
  const box = new QMessageBox(icon, title, text, buttons | (defaultButton ?? 0), parent);
  const accepting = box.buttons().find((button) => box.buttonRole(button) === ButtonRole.AcceptRole);
  box.setDefaultButton(defaultButton || box.standardButton(accepting ?? null));
  await box.exec();
  box.deleteLater();
  return box.standardButton(box.clickedButton());
}
