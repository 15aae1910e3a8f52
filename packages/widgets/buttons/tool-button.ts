import { type CSSResultGroup, html, nothing, type PropertyValues, unsafeCSS } from 'lit';
import {
  ariaKeyShortcuts,
  bool,
  markChanged,
  type Members,
  oneOf,
  type Parent,
  renderMnemonic,
  setCustomState,
  setDefaultName,
  setHostAttribute,
  signal,
  withoutMnemonic,
} from '../../authoring/api.js';
import { QEvent, Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { KeyBinding, QAction, QActionEvent, QMouseEvent } from '../../dispatch/index.js';
import { QSizePolicy } from '../../kernel/index.js';
import { wrong } from '../../util/errors.js';
import type { QMenu } from '../menus/index.js';
import { openWhenMade } from '../shared/late-menu.js';
import { QAbstractButton } from './abstract-button.js';
import { dropMenu } from './button-menu.js';
import buttonStyles from './push-button.scss?inline';
import styles from './tool-button.scss?inline';

const POLICY = new QSizePolicy();
const ARROWS = ['', 'M4 10l4-4 4 4', 'M4 6l4 4 4-4', 'M10 4L6 8l4 4', 'M6 4l4 4-4 4'];
/** How long the button is held before a delayed menu opens. */
const POPUP_DELAY = 600;

const ToolButtonPopupMode = { DelayedPopup: 0, MenuButtonPopup: 1, InstantPopup: 2 } as const;

const members = {
  /** Whether its menu opens when it is held, from an arrow of its own, or at once. */
  popupMode: oneOf(ToolButtonPopupMode, ToolButtonPopupMode.DelayedPopup),
  /** A button without an icon shows its text in any style. */
  toolButtonStyle: oneOf(Qt.ToolButtonStyle, Qt.ToolButtonStyle.ToolButtonIconOnly),
  /** Whether it goes without a border, as in a tool bar. */
  autoRaise: bool(),
  /** An arrow to show in place of the icon. */
  arrowType: oneOf(Qt.ArrowType, Qt.ArrowType.NoArrow),
  /** One of its actions, or of its menu's, was triggered. */
  triggered: signal<[action: QAction]>(),
};

export interface QToolButton extends Members<typeof members> {}

/** A compact button, usually with an icon alone. A click does not give it the focus. */
export class QToolButton extends QAbstractButton {
  static override styles: CSSResultGroup = [unsafeCSS(buttonStyles), unsafeCSS(styles)];

  /** Whether its menu opens after a long press, from an arrow of its own, or at once. */
  static readonly ToolButtonPopupMode = ToolButtonPopupMode;

  static override keyBindings: readonly KeyBinding<QToolButton>[] = [
    {
      keys: 'Alt+Down',
      description: 'Open the menu',
      when: (button) => button.#hasMenu(),
      command: (button) => button.showMenu(),
    },
  ];

  static {
    declareBuiltIn(this, 'QToolButton', members);
  }

  static override defaultSizePolicy(): QSizePolicy {
    return POLICY;
  }

  #default: QAction | null = null;
  #menu: QMenu | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(parent?: Parent) {
    super(parent);
    this.focusPolicy = Qt.FocusPolicy.TabFocus;
    setDefaultName(this, () => (this.#showsText() ? '' : withoutMnemonic(this.text)));
    this.pressed.connect(() => this.#pressed());
  }

  defaultAction(): QAction | null {
    return this.#default;
  }

  /** The button then looks like the action, and a click triggers it. */
  setDefaultAction(action: QAction | null): void {
    if (action && !this.actions().includes(action)) this.insertAction(null, action);
    this.#default = action;
    if (action?.menu() && !this.#menu) this.popupMode = ToolButtonPopupMode.MenuButtonPopup;
    this.#followAction();
  }

  menu(): QMenu | null {
    return this.#menu;
  }

  setMenu(menu: QMenu | null): void {
    if (menu !== null && !menu?.menuAction) wrong('a QMenu or null', menu, 'setMenu()');
    if (this.#menu) this.removeAction(this.#menu.menuAction());
    this.#menu = menu;
    if (menu) this.addAction(menu.menuAction());
  }

  /** Opens its menu, else its default action's, else one of its actions. */
  showMenu(): void {
    const menu = this.#menu ?? this.#default?.menu();
    if (menu) return this.#drop(menu);
    if (!this.#hasMenu()) return;
    const making = import('../menus/menu.js').then(({ QMenu }) => new QMenu(this));
    openWhenMade(this, making, (list) => {
      list.addActions(this.actions());
      dropMenu(this, list);
    });
  }

  override nextCheckState(): void {
    if (this.#default) this.#default.trigger();
    else super.nextCheckState();
  }

  override checkStateSet(): void {
    if (this.#default?.checkable) this.#default.checked = this.checked;
  }

  override actionEvent(event: QActionEvent): void {
    const action = event.action();
    if (event.type() === QEvent.Type.ActionAdded) action.triggered.connect(this, () => this.triggered.emit(action));
    else if (event.type() === QEvent.Type.ActionRemoved) {
      action.triggered.disconnect(this);
      if (action === this.#default) this.#default = null;
      if (action === this.#menu?.menuAction()) this.#menu = null;
    } else if (action === this.#default) this.#followAction();
    markChanged(this);
  }

  override mousePressEvent(event: QMouseEvent): void {
    const arrow =
      this.popupMode === ToolButtonPopupMode.MenuButtonPopup && this.renderRoot.querySelector('[part=menu-arrow]');
    const onArrow = arrow && event.nativeEvent()?.composedPath().includes(arrow);
    if (onArrow && event.button() === Qt.MouseButton.LeftButton) this.showMenu();
    else super.mousePressEvent(event);
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    super.update(changes);
    if (!changes) return;
    setHostAttribute(this, 'aria-haspopup', this.#hasMenu() ? 'menu' : null);
    setHostAttribute(this, 'aria-expanded', (this.#menu ?? this.#default?.menu())?.visible);
    if (this.#default) setHostAttribute(this, 'aria-keyshortcuts', ariaKeyShortcuts(this.#default.shortcuts()));
  }

  protected override render(): unknown {
    setCustomState(this, 'split', this.popupMode === ToolButtonPopupMode.MenuButtonPopup);
    const arrow = html`<span part="menu-arrow"
      ><svg viewBox="0 0 16 16" aria-hidden="true"><path d=${ARROWS[Qt.ArrowType.DownArrow]} /></svg><span></span
    ></span>`;
    return html`<span part="label">${this.#renderContent()}</span>${this.#hasMenu() ? arrow : nothing}<slot
        name="menu"
      ></slot>`;
  }

  #renderContent(): unknown {
    const style = this.toolButtonStyle;
    const text = this.#showsText() ? this.text : '';
    const label = text && html`<span part="text">${renderMnemonic(text)}</span>`;
    setCustomState(this, 'flat', this.autoRaise);
    setCustomState(this, 'under', style === Qt.ToolButtonStyle.ToolButtonTextUnderIcon);
    if (style === Qt.ToolButtonStyle.ToolButtonTextOnly) return label;
    if (!this.arrowType) return this._renderLabel(text);
    return html`<span class="arrow-${this.arrowType}"
        ><svg part="arrow" viewBox="0 0 16 16" aria-hidden="true"><path d=${ARROWS[this.arrowType]} /></svg></span
      >${label}`;
  }

  #showsText(): boolean {
    const style = this.toolButtonStyle;
    const iconOnly =
      style === Qt.ToolButtonStyle.ToolButtonIconOnly ||
      style === Qt.ToolButtonStyle.ToolButtonFollowStyle ||
      (style === Qt.ToolButtonStyle.ToolButtonTextBesideIcon && this.#default?.priority === 0);
    return !iconOnly || (this.icon.isNull() && !this.arrowType);
  }

  #hasMenu(): boolean {
    return !!this.#default?.menu() || this.actions().length > (this.#default ? 1 : 0);
  }

  #followAction(): void {
    if (!this.#default) return;
    const { icon, toolTip, statusTip, whatsThis, checkable, checked, enabled } = this.#default;
    const text = this.#default.buttonText();
    Object.assign(this, { text, icon, toolTip, statusTip, whatsThis, checkable, checked, enabled });
  }

  #pressed(): void {
    clearTimeout(this.#timer);
    if (!this.#hasMenu()) return;
    if (this.popupMode === ToolButtonPopupMode.InstantPopup) this.showMenu();
    else if (!this.popupMode) this.#timer = setTimeout(() => this.down && this.showMenu(), POPUP_DELAY);
  }

  #drop(menu: QMenu): void {
    if (menu.visible) return;
    const link = menu.triggered.connect(this, this.triggered);
    // The chosen action is triggered just after the menu has closed.
    menu.aboutToHide.connect(() => queueMicrotask(link.disconnect), Qt.ConnectionType.SingleShotConnection);
    dropMenu(this, menu);
  }
}
