import { type KeyBinding, type QMouseEvent, QSizePolicy, Qt } from 'cutelit';
import {
  ariaKeyShortcuts,
  css,
  declareClass,
  defineElement,
  dispatchFormEvent,
  formControl,
  type FormProblem,
  html,
  int,
  isOnPart,
  type Members,
  Mnemonic,
  type Parent,
  QWidget,
  renderMnemonic,
  setCustomState,
  setDefaultName,
  setHostAttribute,
  signal,
  text,
  withoutMnemonic,
} from 'cutelit/authoring';

const members = {
  /** The caption, with `&` before its mnemonic. */
  text: text(),
  /** The number of stars that are lit. With 0 there is no rating. */
  value: int(),
  maximum: int(5),
  valueChanged: signal<[value: number]>(),
};

export interface Rating extends Members<typeof members> {}

/** A row of stars that works as a control of a form. */
export class Rating extends formControl(QWidget) {
  static override styles = css`
    :host {
      display: inline-flex;
      gap: 2px;
      align-items: baseline;
      border-radius: 4px;
      user-select: none;
    }
    :host(:focus-visible) {
      outline: 2px solid var(--qt-accent, light-dark(#2463e0, #6ba3ff));
      outline-offset: 2px;
    }
    :host(:state(disabled)) {
      opacity: 0.45;
    }
    [part='text']:not(:empty) {
      margin-inline-end: 6px;
    }
    [part~='star'] {
      font-size: 20px;
      color: var(--qt-border, light-dark(#c4c9d1, #4c525c));
    }
    [part~='lit'] {
      color: light-dark(#b87700, #ffc94d);
    }
  `;

  static override keyBindings: KeyBinding<Rating>[] = [
    { keys: ['Right', 'Up'], description: 'One star more', command: (rating) => rating.#rate(rating.value + 1) },
    { keys: ['Left', 'Down'], description: 'One star less', command: (rating) => rating.#rate(rating.value - 1) },
    { keys: 'Home', description: 'No rating', command: (rating) => rating.#rate(0) },
    { keys: 'End', description: 'All stars', command: (rating) => rating.#rate(rating.maximum) },
  ];

  static {
    declareClass(this, 'Rating', members, {
      text() {
        this.#mnemonic.setText(this.text);
        setDefaultName(this, () => withoutMnemonic(this.text));
      },
      value() {
        this.valueChanged.emit(this.value);
      },
    });
  }

  static override defaultSizePolicy(): QSizePolicy {
    return new QSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed);
  }

  readonly #mnemonic = new Mnemonic(this, () => this.setFocus(Qt.FocusReason.ShortcutFocusReason));

  constructor(parent: Parent = null) {
    super(parent);
    this.focusPolicy = Qt.FocusPolicy.StrongFocus;
  }

  override mousePressEvent(event: QMouseEvent): void {
    if (event.button() !== Qt.MouseButton.LeftButton || !isOnPart(event, 'star')) return event.ignore();
    this.#rate(Number((event.nativeEvent()!.composedPath()[0] as HTMLElement).dataset.value));
  }

  override formValueCallback(): string | null {
    return this.value ? `${this.value}` : null;
  }

  override formValidityCallback(): FormProblem | undefined {
    return this.value > this.maximum ? [{ rangeOverflow: true }, this.tr('There are too many stars.')] : undefined;
  }

  protected override render(): unknown {
    setHostAttribute(this, 'role', 'slider');
    setHostAttribute(this, 'aria-valuemin', 0);
    setHostAttribute(this, 'aria-valuemax', this.maximum);
    setHostAttribute(this, 'aria-valuenow', this.value);
    setHostAttribute(this, 'aria-keyshortcuts', ariaKeyShortcuts(this.#mnemonic.keys()));
    setCustomState(this, 'rated', this.value > 0);
    const stars = Array.from(
      { length: this.maximum },
      (_, index) =>
        html`<span part="star ${index < this.value ? 'lit' : ''}" data-value=${index + 1} aria-hidden="true">★</span>`,
    );
    return html`<span part="text">${renderMnemonic(this.text)}</span>${stars}`;
  }

  /** A change by the user. */
  #rate(stars: number): void {
    const value = Math.max(0, Math.min(stars, this.maximum));
    if (value === this.value) return;
    this.value = value;
    dispatchFormEvent(this, 'input');
    dispatchFormEvent(this, 'change');
  }
}

defineElement('my-rating', Rating);
