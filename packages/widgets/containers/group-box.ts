import { type CSSResultGroup, html, nothing, render, unsafeCSS } from 'lit';
import {
  bool,
  flags,
  focusChain,
  isDestroyed,
  measureIn,
  type Members,
  Mnemonic,
  type Parent,
  renderMnemonic,
  setCustomState,
  setDisabledByParent,
  setFocusElement,
  setHostAttribute,
  signal,
  text,
  withoutMnemonic,
} from '../../authoring/api.js';
import { type QChildEvent, Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { KeyBinding, QFocusEvent, QKeyEvent, QMouseEvent } from '../../dispatch/index.js';
import { QWidget } from '../../kernel/index.js';
import { splitParent } from '../../util/arguments.js';
import { innerWidgets, isWidget } from '../shared/widget-tree.js';
import { limitedBy } from '../shared/assignment.js';
import styles from './group-box.scss?inline';

const members = {
  /** `&` marks the mnemonic. It takes the place of the DOM's `title`, and shows no tool tip. */
  title: text(),
  alignment: flags(Qt.AlignmentFlag, Qt.AlignmentFlag.AlignLeft),
  flat: bool(false, 'isFlat'),
  /** Making it checkable checks it. */
  checkable: bool(false, 'isCheckable'),
  /** While it is checkable and not checked, its children are disabled. */
  checked: limitedBy(bool(false, 'isChecked'), 'checkable'),
  clicked: signal<[checked: boolean]>(),
  toggled: signal<[checked: boolean]>(),
};

export interface QGroupBox extends Members<typeof members> {}

/** A frame with a title, which may have a check box. */
export class QGroupBox extends QWidget {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<QGroupBox>[] = [
    {
      keys: 'Space',
      anyModifiers: true,
      description: 'Check or uncheck the group',
      when: (box) => box.checkable,
      command: (box) => box.#setDown(true),
    },
  ];

  static {
    declareBuiltIn(this, 'QGroupBox', members, {
      title() {
        this.#mnemonic.clear();
        this.#mnemonic.setText(this.title);
      },
    });
  }

  readonly #heading: HTMLElement = Object.assign(document.createElement('span'), { part: 'title' });
  readonly #mnemonic = new Mnemonic(this, () => this.#activate());
  #checkable = false;
  #checked = true;
  #isDown = false;

  constructor(parent?: Parent);
  constructor(title: string, parent?: Parent);
  constructor(...args: unknown[]) {
    const [parent, others] = splitParent(args);
    super(parent);
    if (others.length) this.title = others[0] as string;
    this.addController({ hostConnected: () => this.checkable && this.#switchChildren() });
  }

  get checkable(): boolean {
    return this.#checkable;
  }

  set checkable(checkable: boolean) {
    if (!checkable && !this.#checkable) return;
    this.#checkable = checkable;
    this.focusPolicy = checkable ? Qt.FocusPolicy.StrongFocus : Qt.FocusPolicy.NoFocus;
    setFocusElement(this, checkable ? this.#heading : undefined);
    this.checked = true;
    this.#switchChildren();
  }

  get checked(): boolean {
    return this.checkable && this.#checked;
  }

  set checked(checked: boolean) {
    if (!this.checkable || checked === this.#checked) return;
    this.#checked = checked;
    this.#switchChildren();
    this.toggled.emit(checked);
  }

  override childEvent(event: QChildEvent): void {
    const child = event.child();
    const isOff = event.added() && this.checkable && !this.checked;
    if (isWidget(child) && !isDestroyed(child) && this.checkable)
      setDisabledByParent(child, isOff && !child.isWindow());
  }

  override focusInEvent(event: QFocusEvent): void {
    if (!this.focusPolicy) this.#passFocusOn(event.reason());
  }

  override keyReleaseEvent(event: QKeyEvent): void {
    if (event.key() !== Qt.Key.Key_Space || !this.#isDown) event.ignore();
    else if (!event.isAutoRepeat()) this.#click();
  }

  override mousePressEvent(event: QMouseEvent): void {
    if (this.#hits(event)) this.#setDown(true);
    else event.ignore();
  }

  override mouseReleaseEvent(event: QMouseEvent): void {
    if (this.#isDown && this.#hits(event)) return this.#click();
    this.#setDown(false);
    event.ignore();
  }

  protected override render(): unknown {
    const { checkable, alignment } = this;
    const heading = this.#heading;
    setCustomState(this, 'flat', this.flat);
    setCustomState(this, 'checked', this.checked);
    setHostAttribute(this, 'role', 'group');
    heading.role = checkable ? 'checkbox' : null;
    heading.ariaChecked = checkable ? `${this.checked}` : null;
    heading.ariaDisabled = checkable && !this.enabled ? 'true' : null;
    if (!checkable) for (const name of ['tabindex', 'aria-label']) heading.removeAttribute(name);
    heading.style.marginInline =
      alignment & Qt.AlignmentFlag.AlignHCenter ? 'auto' : alignment & Qt.AlignmentFlag.AlignRight ? 'auto 0' : '';
    this.attachInternals().ariaLabel = withoutMnemonic(this.title);
    const indicator = checkable ? html`<span part="indicator"></span>` : nothing;
    render(html`${indicator}<span>${renderMnemonic(this.title)}</span>`, heading);
    // An empty title keeps the browser from showing the host's as a tool tip.
    return html`<header role="none" title="" data-title=${this.title} ?hidden=${!this.title && !checkable}>
        ${heading}
      </header>
      <div part="pane" title=""></div>
      <slot title=""></slot>`;
  }

  #activate(): void {
    if (!this.checkable) return this.#passFocusOn(Qt.FocusReason.ShortcutFocusReason);
    this.#click();
    this.setFocus(Qt.FocusReason.ShortcutFocusReason);
  }

  #hits(event: QMouseEvent): boolean {
    const { left, right, top, bottom } = measureIn(this, this.#heading);
    const [x, y] = [event.pos().x(), event.pos().y()];
    const isInside = x >= left - 1 && x <= right && y >= top - 1 && y <= bottom;
    return this.checkable && event.button() === Qt.MouseButton.LeftButton && isInside;
  }

  #setDown(down: boolean): void {
    setCustomState(this, 'down', (this.#isDown = down));
  }

  #click(): void {
    this.#setDown(false);
    this.checked = !this.checked;
    this.clicked.emit(this.checked);
  }

  #switchChildren(): void {
    for (const child of innerWidgets(this)) setDisabledByParent(child, this.checkable && !this.#checked);
  }

  /** To the child that last had the focus, else to the checked radio button, else to the first stop. */
  #passFocusOn(reason: Qt.FocusReason): void {
    const stops = focusChain(this)
      .slice(1)
      .filter(isWidget)
      .filter((each) => each.focusPolicy & Qt.FocusPolicy.TabFocus && each.isVisibleTo(this));
    const chosen = stops.find((each) => each.inherits('QRadioButton') && each.property('checked'));
    const last = this.focusWidget();
    (last && last !== this ? last : (chosen ?? stops[0]))?.setFocus(reason);
  }
}
