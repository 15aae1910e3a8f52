import { type CSSResultGroup, html, nothing, render, unsafeCSS } from 'lit';
import type { QChildEvent, QEvent } from '../../core/event.js';
import { bool, flags, type Members, signal, text } from '../../core/members.js';
import { declareClass } from '../../core/meta.js';
import { dataOf } from '../../core/object-data.js';
import * as Qt from '../../core/qt.js';
import type { QKeyEvent } from '../../dispatch/key-event.js';
import { QKeySequence, sequencesOf } from '../../dispatch/key-sequence.js';
import type { KeyBinding } from '../../dispatch/key-table.js';
import type { QMouseEvent } from '../../dispatch/pointer-events.js';
import { isInContext } from '../../dispatch/shortcut-context.js';
import { QShortcutEvent } from '../../dispatch/shortcut-event.js';
import { ShortcutBinding } from '../../dispatch/shortcut-registry.js';
import type { QFocusEvent } from '../../dispatch/widget-events.js';
import { floats, isWidget } from '../../dispatch/widget-tree.js';
import { splitParent } from '../kernel/arguments.js';
import { childWidgets } from '../kernel/children.js';
import { renderMnemonic, withoutMnemonic } from '../kernel/content.js';
import { chainOf } from '../kernel/focus-chain.js';
import { focusQuietly } from '../kernel/focus.js';
import { boxOf } from '../kernel/geometry.js';
import { setState, stateOf } from '../kernel/state.js';
import { refreshEnabled } from '../kernel/visibility.js';
import { type Parent, QWidget } from '../kernel/widget.js';
import styles from './group-box.scss?inline';

const members = {
  /** `&` marks the mnemonic. It takes the place of the DOM's `title`, and shows no tool tip. */
  title: text(),
  alignment: flags(Qt.AlignmentFlag, Qt.AlignmentFlag.AlignLeft),
  flat: bool(false, 'isFlat'),
  /** Making it checkable checks it. */
  checkable: bool(false, 'isCheckable'),
  /** While it is checkable and not checked, its children are disabled. */
  checked: bool(false, 'isChecked'),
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
    declareClass(this, 'QGroupBox', members, {
      title() {
        this.#binding ??= new ShortcutBinding(this, (context) => isInContext(this, context));
        this.#binding.bind(sequencesOf(QKeySequence.mnemonic(this.title)));
      },
    });
  }

  readonly #heading: HTMLElement = Object.assign(document.createElement('span'), { part: 'title' });
  #binding: ShortcutBinding | undefined;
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
    stateOf(this).field = checkable ? this.#heading : undefined;
    if (this.hasFocus()) focusQuietly(this);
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

  override event(event: QEvent): boolean {
    if (!(event instanceof QShortcutEvent && event.shortcutId() === this.#binding?.id)) return super.event(event);
    if (!this.checkable) this.#passFocusOn(Qt.FocusReason.ShortcutFocusReason);
    else {
      this.#click();
      this.setFocus(Qt.FocusReason.ShortcutFocusReason);
    }
    return true;
  }

  override childEvent(event: QChildEvent): void {
    const child = event.child();
    const isOff = event.added() && this.checkable && !this.checked;
    if (isWidget(child) && !dataOf(child).destroyed && this.checkable) switchOff(child, isOff && !floats(child));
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
    setState(this, 'flat', this.flat);
    setState(this, 'checked', this.checked);
    this._reflect('role', 'group');
    heading.role = checkable ? 'checkbox' : null;
    heading.ariaChecked = checkable ? `${this.checked}` : null;
    heading.ariaDisabled = checkable && !this.enabled ? 'true' : null;
    if (!checkable) for (const name of ['tabindex', 'aria-label']) heading.removeAttribute(name);
    heading.style.marginInline =
      alignment & Qt.AlignmentFlag.AlignHCenter ? 'auto' : alignment & Qt.AlignmentFlag.AlignRight ? 'auto 0' : '';
    stateOf(this).internals.ariaLabel = withoutMnemonic(this.title);
    const indicator = checkable ? html`<span part="indicator"></span>` : nothing;
    render(html`${indicator}<span>${renderMnemonic(this.title)}</span>`, heading);
    // An empty title keeps the browser from showing the host's as a tool tip.
    return html`<header role="none" title="" ?hidden=${!this.title && !checkable}>${heading}</header>
      <div part="pane" title=""></div>
      <slot title=""></slot>`;
  }

  #hits(event: QMouseEvent): boolean {
    const { left, right, top, bottom } = boxOf(this.#heading);
    const [x, y] = [event.globalPos().x(), event.globalPos().y()];
    const isInside = x >= left - 1 && x <= right && y >= top - 1 && y <= bottom;
    return this.checkable && event.button() === Qt.MouseButton.LeftButton && isInside;
  }

  #setDown(down: boolean): void {
    setState(this, 'down', (this.#isDown = down));
  }

  #click(): void {
    this.#setDown(false);
    this.checked = !this.checked;
    this.clicked.emit(this.checked);
  }

  #switchChildren(): void {
    for (const child of childWidgets(this)) if (!floats(child)) switchOff(child, this.checkable && !this.#checked);
  }

  /** To the child that last had the focus, else to the checked radio button, else to the first stop. */
  #passFocusOn(reason: Qt.FocusReason): void {
    const stops = chainOf(this)
      .slice(1)
      .filter(isWidget)
      .filter((each) => each.focusPolicy & Qt.FocusPolicy.TabFocus && each.isVisibleTo(this));
    const chosen = stops.find((each) => each.inherits('QRadioButton') && each.property('checked'));
    const last = this.focusWidget();
    (last && last !== this ? last : (chosen ?? stops[0]))?.setFocus(reason);
  }
}

function switchOff(widget: QWidget, isOff: boolean): void {
  stateOf(widget).switchedOff = isOff;
  refreshEnabled(widget);
}
