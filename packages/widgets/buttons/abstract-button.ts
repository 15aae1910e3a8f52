import { type CSSResultGroup, nothing, type PropertyValues, unsafeCSS } from 'lit';
import {
  ariaKeyShortcuts,
  bool,
  dispatchFormEvent,
  formControl,
  geometric,
  icon,
  int,
  keySequence,
  markChanged,
  type Members,
  Mnemonic,
  type Parent,
  renderIcon,
  renderMnemonic,
  setClickFilter,
  setCustomState,
  setHostAttribute,
  signal,
  text,
} from '../../authoring/api.js';
import { QEvent, type QPoint, QSize, Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import {
  type KeyBinding,
  type KeySequenceLike,
  QContextMenuEvent,
  type QFocusEvent,
  type QHideEvent,
  type QKeyEvent,
  QKeySequence,
  QMouseEvent,
} from '../../dispatch/index.js';
import { QSizePolicy, QWidget } from '../../kernel/index.js';
import { QIcon } from '../../theme/index.js';
import { splitParent } from '../../util/arguments.js';
import { ownText, watchText } from '../../util/light-text.js';
import { createPart, fill } from '../shared/text-part.js';
import { limitedBy } from '../shared/assignment.js';
import styles from './abstract-button.scss?inline';
import type { QButtonGroup } from './button-group.js';
import { checkedPeer, isExclusive, peerTowards, takeTabStop } from './exclusion.js';

const ANIMATION_MILLISECONDS = 100;
const POLICY = new QSizePolicy(QSizePolicy.Policy.Minimum, QSizePolicy.Policy.Fixed);

const members = {
  /** `&` marks the mnemonic, and `&&` is an ampersand. Until it is set, the element's text content serves. */
  text: text(),
  icon: icon(),
  iconSize: geometric(QSize, new QSize(16), 'a QSize'),
  /** Setting `text` replaces it with the text's mnemonic. */
  shortcut: keySequence(),
  checkable: bool(false, 'isCheckable'),
  checked: limitedBy(bool(false, 'isChecked'), 'checkable'),
  /** Whether checking it unchecks the other auto-exclusive buttons of its parent. */
  autoExclusive: bool(),
  /** Whether it clicks again and again while it is down. */
  autoRepeat: bool(),
  /** Milliseconds from the press to the first repeat. */
  autoRepeatDelay: int(300),
  autoRepeatInterval: int(100),
  /** Whether it looks pressed. Setting it emits nothing. */
  down: bool(false, 'isDown'),
  /** What a form submits for it while it is checked. */
  value: text('on'),
  pressed: signal(),
  released: signal(),
  clicked: signal<[checked: boolean]>(),
  toggled: signal<[checked: boolean]>(),
};

export interface QAbstractButton extends Members<typeof members> {}

/** What all buttons have in common. */
export class QAbstractButton extends formControl(QWidget) {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<QAbstractButton>[] = [
    {
      keys: 'Space',
      anyModifiers: true,
      description: 'Press the button',
      command(button, event) {
        // A repeat propagates, but must not scroll the page.
        event.nativeEvent()?.preventDefault();
        return !event.isAutoRepeat() && button.#press();
      },
    },
    {
      keys: ['Up', 'Left', 'Down', 'Right'],
      anyModifiers: true,
      description: 'Go to the neighbour',
      command: (button, event) => button.#goToNeighbour(event.key()),
    },
    {
      keys: QKeySequence.StandardKey.Cancel,
      description: 'Let go without a click',
      when: (button) => button.down,
      command: (button) => button.#letGo(),
    },
  ];

  static {
    declareBuiltIn(this, 'QAbstractButton', members, {
      checkable() {
        this.#checked = false;
      },
      autoRepeat() {
        this.#repeatAfter(this.autoRepeatDelay);
      },
    });
  }

  static override defaultSizePolicy(): QSizePolicy {
    return POLICY;
  }

  /** @internal */
  _group: QButtonGroup | null = null;
  /** @internal Set while a click, or a subclass, changes the state and will see to `checkStateSet()` itself. */
  _changingState = false;
  #text: string | undefined;
  #label: HTMLElement | undefined;
  #checked = false;
  #isDown = false;
  readonly #mnemonic = new Mnemonic(this, (ambiguous) => this.#onShortcut(ambiguous));
  #hasOwnShortcut = false;
  #heldByMouse = false;
  /** Whether the DOM click that comes next is for a click that has happened. */
  #owesClick = false;
  #repeatTimer: ReturnType<typeof setTimeout> | undefined;
  #animationTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(parent?: Parent);
  constructor(text: string, parent?: Parent);
  constructor(icon: QIcon, text: string, parent?: Parent);
  constructor(...args: unknown[]) {
    const [parent, others] = splitParent(args);
    super(parent);
    this.focusPolicy = Qt.FocusPolicy.StrongFocus;
    setClickFilter<QAbstractButton>(this, this.#filterClick);
    if (others[0] instanceof QIcon) this.icon = others.shift() as QIcon;
    if (others.length) this.text = others[0] as string;
    this.addController({
      hostConnected: () => {
        if (this.#text === undefined) watchText(this, () => this.#readContent());
        this.#readContent();
      },
    });
  }

  get text(): string {
    return this.#text ?? ownText(this);
  }

  set text(text: string) {
    if (text === this.#text) return;
    this.#text = text;
    this.#hasOwnShortcut = false;
    this.#mnemonic.setText(text);
  }

  get shortcut(): QKeySequence {
    return this.#mnemonic.keys()[0] ?? new QKeySequence();
  }

  set shortcut(key: KeySequenceLike) {
    this.#hasOwnShortcut = true;
    this.#mnemonic.setKey(key);
  }

  get checked(): boolean {
    return this.#checked;
  }

  set checked(checked: boolean) {
    if (!this.checkable || checked === this.#checked) {
      if (!this._changingState) this.checkStateSet();
      return;
    }
    if (!checked && isExclusive(this) && checkedPeer(this) === this) return;
    this.#checked = checked;
    markChanged(this);
    if (!this._changingState) this.checkStateSet();
    if (this._group) this._group._noteChecked(this);
    else if (checked && this.autoExclusive) checkedPeer(this)?.setChecked(false);
    this.#announce('Toggled', checked);
  }

  /** Whether it is held down. */
  get down(): boolean {
    return this.#isDown;
  }

  set down(down: boolean) {
    if (down === this.#isDown) return;
    this.#isDown = down;
    this.#repeatAfter(this.autoRepeatDelay);
  }

  group(): QButtonGroup | null {
    return this._group;
  }

  toggle(): void {
    this.checked = !this.#checked;
  }

  /** Emits all the signals of a click at once, and sends the DOM's `click` event. */
  override click(): void {
    if (!this.enabled) return;
    this.#setDownQuietly(true);
    this.#announce('Pressed');
    this.#setDownQuietly(false);
    this.#finishClick(false);
  }

  /** Presses the button now, and releases it 100 ms later. */
  animateClick(): void {
    if (!this.enabled) return;
    if (this.checkable && this.focusPolicy & Qt.FocusPolicy.ClickFocus) this.setFocus();
    if (this.#animationTimer === undefined) this.#press();
    clearTimeout(this.#animationTimer);
    this.#animationTimer = setTimeout(() => {
      this.#animationTimer = undefined;
      this.#release();
    }, ANIMATION_MILLISECONDS);
  }

  /** Whether a position, in the button's coordinates, is one that clicks it. */
  hitButton(position: QPoint): boolean {
    return this.rect.contains(position);
  }

  /** Called by a click to move on to the next state. */
  nextCheckState(): void {
    if (this.checkable) this.checked = !this.#checked;
  }

  /** Called when code sets `checked`, so that a subclass can reset its intermediate states. */
  checkStateSet(): void {}

  override event(event: QEvent): boolean {
    // Unlike other widgets, a disabled button keeps the mouse from its parent.
    const isMouse = event instanceof QMouseEvent || event instanceof QContextMenuEvent;
    return (isMouse && !this.enabled) || super.event(event);
  }

  override keyReleaseEvent(event: QKeyEvent): void {
    if (event.key() === Qt.Key.Key_Space && !event.isAutoRepeat() && this.down) this.#release();
    else event.ignore();
  }

  override mousePressEvent(event: QMouseEvent): void {
    this.#owesClick = false;
    if (event.button() !== Qt.MouseButton.LeftButton || !this.hitButton(event.pos())) return event.ignore();
    this.#heldByMouse = true;
    this.#press();
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    if (!this.#heldByMouse || !(event.buttons() & Qt.MouseButton.LeftButton)) return event.ignore();
    const hit = this.hitButton(event.pos());
    if (hit === this.down) return event.setAccepted(hit);
    this.down = hit;
    this.#announce(hit ? 'Pressed' : 'Released');
  }

  override mouseReleaseEvent(event: QMouseEvent): void {
    if (event.button() !== Qt.MouseButton.LeftButton) return event.ignore();
    this.#heldByMouse = false;
    if (this.down && this.hitButton(event.pos())) return this.#release(event.nativeEvent());
    this.down = false;
    event.ignore();
  }

  override focusInEvent(_event: QFocusEvent): void {
    takeTabStop(this);
  }

  override focusOutEvent(event: QFocusEvent): void {
    if (event.reason() !== Qt.FocusReason.PopupFocusReason) this.#letGo();
  }

  override hideEvent(_event: QHideEvent): void {
    if (this.#heldByMouse) this.#letGo();
  }

  override changeEvent(event: QEvent): void {
    if (event.type() === QEvent.Type.EnabledChange && !this.enabled) this.#letGo();
  }

  override formResetCallback(): void {
    const checked = this.hasAttribute('checked');
    if (checked || !this.#checked) return void (this.checked = checked);
    // A reset may leave no button of an exclusive set checked.
    this.#checked = false;
    this._group?._noteChecked(this);
    markChanged(this);
    this.checkStateSet();
    this.#announce('Toggled', false);
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    super.update(changes);
    if (!changes) return;
    setCustomState(this, 'down', this.down);
    setCustomState(this, 'checked', this.#checked);
    this._describeState();
    setHostAttribute(this, 'aria-disabled', !this.enabled || null);
    setHostAttribute(this, 'aria-keyshortcuts', ariaKeyShortcuts(this.#mnemonic.keys()));
  }

  protected override render(): unknown {
    return this._renderLabel();
  }

  /** @internal */
  _renderLabel(text = this.text): unknown {
    const label = text ? fill((this.#label ??= createPart('text')), renderMnemonic(text)) : nothing;
    return this.icon.isNull() ? label : [renderIcon(this, this.icon, this.iconSize), label];
  }

  /** @internal Gives assistive technology the role, and the state that goes with it. */
  _describeState(): void {
    setHostAttribute(this, 'role', 'button');
    setHostAttribute(this, 'aria-pressed', this.checkable ? this.#checked : null);
  }

  override formValueCallback(): string | null {
    return this.#checked ? this.value : null;
  }

  override formStateCallback(): string | null {
    return this.checkable ? `${this.#checked}` : null;
  }

  override formStateRestoreCallback(state: string): void {
    this.checked = state === 'true';
  }

  /** @internal Runs after the signals of a click. */
  _afterClick(): void {}

  /** The page gets one DOM click for each `clicked`, and no other. */
  #filterClick(_click: MouseEvent, byMouse: boolean): boolean {
    const owed = this.#owesClick;
    this.#owesClick = false;
    if (!owed && !byMouse) this.click();
    return !owed;
  }

  #onShortcut(ambiguous: boolean): void {
    if (ambiguous) this.setFocus(Qt.FocusReason.ShortcutFocusReason);
    else if (this.#animationTimer === undefined) this.animateClick();
  }

  #readContent(): void {
    if (this.#text !== undefined) return;
    if (!this.#hasOwnShortcut) this.#mnemonic.setText(this.text);
    this.requestUpdate();
  }

  /** Emits one of the button's signals, and its group's two. */
  #announce(what: 'Pressed' | 'Released' | 'Clicked' | 'Toggled', ...args: boolean[]): void {
    this[what.toLowerCase() as 'pressed'].emit(...(args as []));
    this._group?._announce(what, this, what === 'Toggled' ? args : []);
  }

  #setDownQuietly(down: boolean): void {
    this.#isDown = down;
    this.requestUpdate();
  }

  readonly #letGo = (): void => {
    const wasDown = this.down;
    this.#heldByMouse = this.down = false;
    if (wasDown) this.#announce('Released');
  };

  #press(): void {
    this.down = true;
    this.#announce('Pressed');
  }

  /** The end of a click by the user. `native` is the mouse's release, which the browser follows with a click of its own. */
  #release(native?: MouseEvent | null): void {
    this.down = false;
    this.#finishClick(true, native);
  }

  #finishClick(byUser: boolean, native?: MouseEvent | null): void {
    const before = this.#checked;
    this._changingState = byUser;
    try {
      if (!(byUser && before && isExclusive(this) && checkedPeer(this) === this)) this.nextCheckState();
    } finally {
      this._changingState = false;
    }
    this.#announce('Released');
    this.#announce('Clicked', this.#checked);
    if (this.checkable && (this.#checked !== before || !isExclusive(this))) {
      dispatchFormEvent(this, 'input');
      dispatchFormEvent(this, 'change');
    }
    this.#owesClick = true;
    if (native) setTimeout(() => (this.#owesClick = false));
    else {
      this.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, composed: true }));
      this.#owesClick = false;
    }
    this._afterClick();
  }

  #repeatAfter(delay: number): void {
    clearTimeout(this.#repeatTimer);
    // A page that loses the focus never hears of the release.
    globalThis[this.down ? 'addEventListener' : 'removeEventListener']('blur', this.#letGoIfHeld);
    if (!this.down || !this.autoRepeat) return;
    this.#repeatTimer = setTimeout(() => {
      this.#repeatAfter(this.autoRepeatInterval);
      this.#finishClick(false);
      if (this.down) this.#announce('Pressed');
    }, delay);
  }

  readonly #letGoIfHeld = (): void => {
    if (this.#heldByMouse) this.#letGo();
  };

  #goToNeighbour(key: number): boolean {
    const forward = key === Qt.Key.Key_Down || key === Qt.Key.Key_Right;
    if (!this._group && !this.autoExclusive) {
      const mirrored = (key === Qt.Key.Key_Left || key === Qt.Key.Key_Right) && this.isRightToLeft();
      this.focusNextPrevChild(forward !== mirrored);
      return true;
    }
    const peer = peerTowards(this, key);
    if (peer?.checkable && this.#checked && isExclusive(this)) peer.click();
    peer?.setFocus(forward ? Qt.FocusReason.TabFocusReason : Qt.FocusReason.BacktabFocusReason);
    return !this.hasFocus();
  }
}
