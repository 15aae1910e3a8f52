// A wizard's buttons: their order, texts and states.
import { destroy, placeChild, text } from '../../authoring/api.js';
import { translate } from '../../core/translate.js';
import type { QWidget } from '../../kernel/index.js';
import { keepTogetherInTabOrder } from '../../kernel/interfaces/windows.js';
import { wrong } from '../../util/errors.js';
import { QAbstractButton } from '../buttons/abstract-button.js';
import { QPushButton } from '../buttons/push-button.js';
import { WizardButton, WizardOption as Option } from './enums.js';

const { BackButton, NextButton, CommitButton, FinishButton, CancelButton, HelpButton, Stretch } = WizardButton;
const TEXTS = ['< &Back', '&Next >', 'Commit', '&Finish', 'Cancel', '&Help'];

/** Where the wizard stands, as far as its buttons show it. */
export interface Progress {
  options: number;
  isAtStart: boolean;
  canGoBack: boolean;
  canContinue: boolean;
  canFinish: boolean;
  isComplete: boolean;
  isCommit: boolean;
  pageTexts: Map<number, string> | undefined;
}

function standardLayout(options: number): number[] {
  const has = (option: number): boolean => !!(options & option);
  const help = has(Option.HaveHelpButton) ? [HelpButton] : [];
  const cancel = has(Option.NoCancelButton) ? [] : [CancelButton];
  return [
    ...(has(Option.HelpButtonOnRight) ? [] : help),
    Stretch,
    ...[0, 1, 2].filter((n) => has(Option.HaveCustomButton1 << n)).map((n) => WizardButton.CustomButton1 + n),
    ...(has(Option.CancelButtonOnLeft) ? cancel : []),
    ...[BackButton, NextButton, CommitButton, FinishButton],
    ...(has(Option.CancelButtonOnLeft) ? [] : cancel),
    ...(has(Option.HelpButtonOnRight) ? help : []),
  ];
}

const isButtonId = (which: number): boolean => Number.isInteger(which) && which >= 0 && which < Stretch;

export class WizardButtons {
  readonly row = Object.assign(document.createElement('div'), { part: 'buttons' });
  readonly #wizard: QWidget;
  readonly #clicked: (which: number) => void;
  readonly #buttons = new Map<number, QAbstractButton>();
  readonly #texts = new Map<number, string>();
  /** The texts that were last put on the buttons. One that code has set on a button itself is left alone. */
  readonly #shownTexts = new Map<number, string>();
  #ownLayout: number[] | undefined;
  #layout: number[] = [];

  constructor(wizard: QWidget, clicked: (which: number) => void) {
    this.#wizard = wizard;
    this.#clicked = clicked;
    wizard.renderRoot.append(this.row);
  }

  get(which: number): QAbstractButton | null {
    if (!isButtonId(which)) return null;
    if (!this.#buttons.has(which)) this.#adopt(which, new QPushButton(this.text(which)));
    return this.#buttons.get(which)!;
  }

  set(which: number, button: QAbstractButton): void {
    if (!(button instanceof QAbstractButton)) wrong('a button', button, 'QWizard.setButton()');
    const old = this.#buttons.get(which);
    if (!isButtonId(which) || old === button) return;
    if (old) destroy(old);
    this.#texts.set(which, button.text);
    this.#adopt(which, button);
    this.#layout = [];
  }

  text(which: number): string {
    return this.#texts.get(which) ?? (TEXTS[which] ? translate('QWizard', TEXTS[which]) : '');
  }

  setText(which: number, caption: string): void {
    if (this.get(which)) this.#texts.set(which, text().convert(caption));
  }

  setLayout(layout: readonly number[]): void {
    const buttons = Array.isArray(layout) ? (layout as number[]).filter((each) => each !== Stretch) : [-1];
    if (!buttons.every(isButtonId) || new Set(buttons).size < buttons.length)
      wrong('a list of WizardButton values, with each button once', layout, 'QWizard.setButtonLayout()');
    this.#ownLayout = [...layout];
  }

  update(progress: Progress): void {
    const { options, canContinue, canFinish, isComplete, isCommit } = progress;
    const has = (option: number): boolean => !!(options & option);
    this.#arrange(this.#ownLayout ?? standardLayout(options));
    const state = (which: number, enabled: boolean | null, shown: boolean): void => {
      const button = this.get(which)!;
      if (enabled !== null) button.enabled = enabled;
      button.hidden = !(shown && this.#layout.includes(which));
    };
    state(
      BackButton,
      progress.canGoBack && !(canFinish && has(Option.DisabledBackButtonOnLastPage)),
      !(progress.isAtStart && has(Option.NoBackButtonOnStartPage)) &&
        (canContinue || !has(Option.NoBackButtonOnLastPage)),
    );
    const canAdvance = canContinue && isComplete;
    state(NextButton, canAdvance, !isCommit && (canContinue || has(Option.HaveNextButtonOnLastPage)));
    state(CommitButton, canAdvance, isCommit && canContinue);
    state(FinishButton, canFinish && isComplete, canFinish || has(Option.HaveFinishButtonOnEarlyPages));
    state(CancelButton, null, canContinue || !has(Option.NoCancelButtonOnLastPage));
    const main = !canContinue ? FinishButton : isCommit ? CommitButton : NextButton;
    // The default button comes last, since clearing another brings the former one back.
    for (const which of [...[NextButton, CommitButton, FinishButton].filter((each) => each !== main), main]) {
      const button = this.get(which);
      if (button instanceof QPushButton) button.default = which === main && !has(Option.NoDefaultButton);
    }
    for (const [which, button] of this.#buttons) {
      const caption = progress.pageTexts?.get(which) ?? this.text(which);
      if (caption !== this.#shownTexts.get(which)) button.text = caption;
      this.#shownTexts.set(which, caption);
    }
  }

  #adopt(which: number, button: QAbstractButton): void {
    this.#buttons.set(which, button);
    button.clicked.connect(() => this.#clicked(which));
    placeChild(this.row, button);
    button.hide();
  }

  #arrange(layout: number[]): void {
    if (`${layout}` === `${this.#layout}`) return;
    this.#layout = layout;
    for (const stretch of this.row.querySelectorAll('.stretch')) stretch.remove();
    for (const [which, button] of this.#buttons) if (!layout.includes(which)) button.hide();
    const buttons = layout.flatMap((which, order) => {
      const button = this.get(which);
      const element =
        button ?? this.row.appendChild(Object.assign(document.createElement('span'), { className: 'stretch' }));
      element.style.order = `${order}`;
      if (which >= HelpButton) button?.show();
      return button ?? [];
    });
    if (buttons.length) keepTogetherInTabOrder(buttons, this.#wizard);
  }
}
