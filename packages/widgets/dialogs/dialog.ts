import { focusChain, type Parent } from '../../authoring/api.js';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { bool, type Members, oneOf, signal } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { isDestroyed } from '../../core/object-data.js';
import * as Qt from '../../core/qt.js';
import type { QCloseEvent } from '../../dispatch/events/widget-events.js';
import type { KeyBinding } from '../../dispatch/keys/key-table.js';
import { StandardKey } from '../../dispatch/keys/standard-keys.js';
import { isWidget } from '../../dispatch/state/widget-tree.js';
import { QWidget } from '../../kernel/index.js';
import { closeWithoutAsking, sendFocusEvent } from '../../kernel/interfaces/windows.js';
import { toNumber } from '../../util/numbers.js';
import { mainDefaultOf, setDefaultButton } from '../buttons/default-button.js';
import { QPushButton } from '../buttons/push-button.js';
import { reportFields, ValidationMode } from './invalid-fields.js';

const DialogCode = { Rejected: 0, Accepted: 1 } as const;

const members = {
  /** Whether `show()` blocks the rest of the application. */
  modal: bool(false, 'isModal'),
  /** Whether the frame marks the corner by which it is resized. */
  sizeGripEnabled: bool(false, 'isSizeGripEnabled'),
  /** Which invalid fields keep the user from accepting it. */
  validationMode: oneOf(ValidationMode, ValidationMode.FormValidation),
  finished: signal<[result: number]>(),
  accepted: signal(),
  rejected: signal(),
};

export interface QDialog extends Omit<Members<typeof members>, 'modal'> {}

/** A floating window for a short task, even where it has a parent. */
export class QDialog extends QWidget {
  static readonly DialogCode = DialogCode;
  static readonly ValidationMode = ValidationMode;

  static override keyBindings: readonly KeyBinding<never>[] = [
    { keys: StandardKey.Cancel, description: 'Cancel the dialog', command: (dialog: QDialog) => dialog.reject() },
    {
      keys: ['Return', 'Enter'],
      description: 'Click the default button',
      command(dialog: QDialog) {
        const button = dialog
          .findChildren(QPushButton)
          .find((each) => each.default && each.visible && each.window() === dialog.window());
        // A button box knows which of its buttons accept.
        if (button?.parentWidget()?.inherits('QDialogButtonBox') || (button && dialog.reportValidity())) button.click();
      },
    },
  ];

  static {
    declareBuiltIn(this, 'QDialog', members);
  }

  #result = 0;
  /** The modality that `open()` has replaced. */
  #ownModality: Qt.WindowModality | undefined;
  #execution: Promise<number> | undefined;
  #endExecution: (() => void) | undefined;

  constructor(parent?: Parent, flags = 0) {
    super(parent, flags & Qt.WindowType.WindowType_Mask ? flags : flags | Qt.WindowType.Dialog);
    this.destroyed.connect(() => {
      if (!this.#endExecution) return;
      this.#result = DialogCode.Rejected;
      this.#endExecution();
    });
  }

  override get modal(): boolean {
    return !!this.windowModality;
  }

  override set modal(modal: boolean) {
    if (modal !== this.modal) this.windowModality = modal ? Qt.WindowModality.ApplicationModal : 0;
  }

  /** The code that it was last closed with: `Accepted`, `Rejected`, or what `done()` was given. */
  result(): number {
    return this.#result;
  }

  setResult(result: number): void {
    this.#result = toNumber(result);
  }

  /** Shows the dialog, blocking its parent's window, and returns at once. */
  open(): void {
    if (this.windowModality !== Qt.WindowModality.WindowModal) this.#ownModality = this.windowModality;
    this.windowModality = Qt.WindowModality.WindowModal;
    this.#result = 0;
    this.show();
  }

  /** Shows the dialog as a modal one. Resolves to its result once it is hidden, or to Rejected if it is destroyed. */
  exec(): Promise<number> {
    if (isDestroyed(this)) return Promise.resolve(DialogCode.Rejected);
    if (this.#execution) return this.#execution;
    this.#restoreModality();
    const wasModal = this.modal;
    const execution = new Promise<void>((resolve) => {
      this.#endExecution = () => {
        this.#execution = this.#endExecution = undefined;
        this.modal = wasModal;
        resolve();
      };
    }).then(() => this.#result);
    this.#execution = execution;
    this.#result = 0;
    this.modal = true;
    this.show();
    this.activateWindow();
    return execution;
  }

  /** Closes the dialog with that result. Override it to keep the dialog open: `closeEvent()` is not asked. */
  done(result: number): void {
    this._finish(result, result);
  }

  /** In answer to the user's click or key, it first asks `reportValidity()`. At other times it always accepts. */
  accept(): void {
    const isUsers =
      this.sender()?.inherits('QAbstractButton') || this.ownerDocument.defaultView?.event instanceof UIEvent;
    if (!isUsers || this.reportValidity()) this.done(DialogCode.Accepted);
  }

  /** Whether the visible, enabled fields are valid. If not, they show why, and the first gets the focus. */
  reportValidity(): boolean {
    return reportFields(this, this.validationMode);
  }

  /** Closes it with the result `Rejected`, as Esc does. */
  reject(): void {
    this.done(DialogCode.Rejected);
  }

  override closeEvent(event: QCloseEvent): void | Promise<void> {
    if (!this.visible) return;
    this.reject();
    event.setAccepted(!this.visible);
  }

  override event(event: QEvent): boolean {
    if (event.type() === EventType.ShowToParent) this.#prepareFocus();
    else if (event.type() === EventType.Hide) this.#endExecution?.();
    return super.event(event);
  }

  /** @internal `code` says whether the result counts as accepted, as rejected or as neither. */
  _finish(result: number, code: number): void {
    this.setResult(result);
    closeWithoutAsking(this);
    this.#restoreModality();
    if (code === DialogCode.Accepted) this.accepted.emit();
    else if (code === DialogCode.Rejected) this.rejected.emit();
    this.finished.emit(result);
  }

  #restoreModality(): void {
    if (this.windowModality === Qt.WindowModality.WindowModal) this.windowModality = this.#ownModality ?? 1;
    this.#ownModality = undefined;
  }

  /** Picks a default button if there is none, and starts on it where the first stop would be another button. */
  #prepareFocus(): void {
    const start = this.window().focusWidget() ?? this;
    const chain = focusChain(this).filter(isWidget);
    const at = chain.indexOf(start);
    const stops = [...chain.slice(at + 1), ...chain.slice(0, Math.max(at, 0))].filter((each) => each.focusPolicy);
    const buttons = stops.filter((each) => each instanceof QPushButton);
    // A button may have been made the default before it came into the dialog.
    const marked = chain.find((each) => each instanceof QPushButton && each.default) as QPushButton | undefined;
    if (marked && !chain.includes(mainDefaultOf(this)!)) setDefaultButton(this, marked, true);
    const main = chain.includes(mainDefaultOf(this)!) ? mainDefaultOf(this) : null;
    if (main && !start.focusPolicy && stops[0] === buttons[0] && buttons[0] !== main) main.setFocus();
    if (!main && this.isWindow()) buttons.find((button) => button.autoDefault)?.setDefault(true);
    if (!start.hasFocus()) sendFocusEvent(start, EventType.FocusIn, Qt.FocusReason.TabFocusReason);
  }
}
