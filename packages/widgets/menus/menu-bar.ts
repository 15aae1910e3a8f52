import { type CSSResultGroup, html, nothing, type PropertyValues, unsafeCSS } from 'lit';
import { Mnemonic, type Parent, placeChild, renderMnemonic, setCustomState } from '../../authoring/api.js';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { bool, type Members } from '../../core/members.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import { renderNow } from '../../core/pending-renders.js';
import * as Qt from '../../core/qt.js';
import type { QActionEvent } from '../../dispatch/actions/action-events.js';
import type { QAction } from '../../dispatch/actions/action.js';
import type { QMouseEvent } from '../../dispatch/events/pointer-events.js';
import type { KeyBinding } from '../../dispatch/keys/key-table.js';
import { isMac } from '../../dispatch/keys/platform.js';
import { focusWidget } from '../../dispatch/state/focus-state.js';
import { isWidget, parentInWindow, widgetAt, windowOf } from '../../dispatch/state/widget-tree.js';
import { openPopups } from '../../dispatch/state/window-state.js';
import { QSizePolicy, type QWidget } from '../../kernel/index.js';
import { focusQuietly } from '../../kernel/interfaces/popups.js';
import { childElements, deepActiveElement } from '../../util/dom.js';
import { wrong } from '../../util/errors.js';
import { watchAlt } from './alt-key.js';
import styles from './menu-bar.scss?inline';
import { isSelectable, menuSignals, MenuView } from './menu-view.js';
import { QMenu } from './menu.js';

const POLICY = new QSizePolicy(QSizePolicy.Policy.MinimumExpanding, QSizePolicy.Policy.Fixed);
const REASON = Qt.FocusReason.MenuBarFocusReason;

const members = {
  /** Whether its menus open upwards where they fit. */
  defaultUp: bool(false, 'isDefaultUp'),
  /** A hint: a page cannot put its menus into the system's bar. */
  nativeMenuBar: bool(false, 'isNativeMenuBar'),
  ...menuSignals,
};

export interface QMenuBar extends Members<typeof members> {}

/** A row of menus. Alt gives it the keyboard; on macOS, F10 does. */
export class QMenuBar extends MenuView {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<QMenuBar>[] = (
    [
      {
        keys: ['Left', 'Right'],
        description: 'Go to the previous or next menu',
        command: (bar, event) => bar.#step((event.key() === Qt.Key.Key_Right) !== bar.isRightToLeft()),
      },
      {
        keys: ['Down', 'Up', 'Return', 'Enter', 'Space'],
        description: 'Open the menu',
        command(bar, event) {
          const isArrow = event.key() === Qt.Key.Key_Down || event.key() === Qt.Key.Key_Up;
          if (!isArrow || bar._current!.menu()) bar.#choose(bar._current!, true);
        },
      },
      { keys: 'Esc', description: 'Leave the menu bar', overrides: true, command: (bar) => bar._quit() },
      {
        description: 'Open the menu with that letter',
        command(bar, event) {
          const [action] = bar._open ? [] : bar._withMnemonic(event);
          if (action) bar.#choose(action, true);
          return !!action;
        },
      },
    ] satisfies KeyBinding<QMenuBar>[]
  ).map((row) => ({ ...row, anyModifiers: true, when: (bar) => !!bar._current && (bar.hasFocus() || !!bar._open) }));

  static {
    declareBuiltIn(this, 'QMenuBar', members);
  }

  static override defaultSizePolicy(): QSizePolicy {
    return POLICY;
  }

  readonly #mnemonics = new Map<QAction, Mnemonic>();
  /** What gets the focus back when the keyboard leaves. */
  #before: WeakRef<HTMLElement>[] = [];
  /** Whether moving along the bar opens menus. */
  #popping = false;
  /** Set while it closes a menu itself. */
  #switching = false;
  #byTouch = false;

  constructor(parent?: Parent) {
    super(parent);
    this.mouseTracking = true;
    if (isMac()) new Mnemonic(this, () => this._toggle()).setKey('F10');
    this.addController({
      hostConnected: () => watchAlt(this, true),
      hostDisconnected: () => watchAlt(this, this.isConnected),
    });
    for (const type of ['pointerdown', 'pointermove'] as const)
      this.addEventListener(type, (event) => (this.#byTouch = event.pointerType === 'touch'));
  }

  /** Highlights an item, and opens its menu. */
  setActiveAction(action: QAction | null): void {
    if (action) this.#select(action, true);
    else this._quit();
  }

  cornerWidget(corner: Qt.Corner = Qt.Corner.TopRightCorner): QWidget | null {
    return (
      childElements(this)
        .filter(isWidget)
        .find((child) => child.slot === slotOf(corner)) ?? null
    );
  }

  /** Puts a widget before or after the menus. The one that was there is hidden. */
  setCornerWidget(widget: QWidget | null, corner: Qt.Corner = Qt.Corner.TopRightCorner): void {
    const old = this.cornerWidget(corner);
    if (widget !== null && !isWidget(widget)) wrong('a widget or null', widget, 'setCornerWidget()');
    if (old === widget) return;
    old?.hide();
    old?.removeAttribute('slot');
    if (!widget) return;
    widget.slot = slotOf(corner);
    placeChild(this, widget);
  }

  override focusNextPrevChild(next: boolean): boolean {
    if (!this.hasFocus() || !this.visible || !this.enabled || !this._current) return super.focusNextPrevChild(next);
    this.#step(next);
    return true;
  }

  override event(event: QEvent): boolean {
    const type = event.type();
    if (type === EventType.Hide) this._quit();
    else if (type === EventType.FocusOut && !this.#popping && !this.#switching) this.#select(null, false);
    return super.event(event);
  }

  override actionEvent(event: QActionEvent): void {
    super.actionEvent(event);
    const action = event.action();
    if (event.type() === EventType.ActionAdded)
      this.#mnemonics.set(action, new Mnemonic(this, () => this.#onMnemonic(action)));
    const gone = event.type() === EventType.ActionRemoved;
    const mnemonic = this.#mnemonics.get(action)!;
    mnemonic.clear();
    if (!gone && action.visible) mnemonic.setText(action.text);
    if (gone) this.#mnemonics.delete(action);
    if (this.hasFocus() && !this._current?.visible) this._quit();
  }

  override mousePressEvent(event: QMouseEvent): void {
    if (event.button() !== Qt.MouseButton.LeftButton) return event.ignore();
    const action = this._actionUnder(event);
    if (!isSelectable(action) || (action === this._current && this._open)) this._quit();
    else this.#select(action, true);
  }

  override mouseReleaseEvent(event: QMouseEvent): void {
    if (!this.#popping || this._open) return;
    const [action, pressed] = [this._actionUnder(event), this._current];
    this._quit();
    if (!action || action !== pressed) return;
    if (!this.#byTouch) this._current = action;
    action.trigger();
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    // A tap starts with a move, which must not open the menu that its press would then close.
    const action = this.#byTouch ? this._current : this._actionUnder(event);
    if (action === this._current) return;
    if (isSelectable(action)) this.#select(action, this.#popping);
    else if (!this.#popping && !this.hasFocus()) this.#select(null, false);
  }

  override leaveEvent(_event: QEvent): void {
    if (!this._open && !this.hasFocus()) this.#select(null, false);
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    super.update(changes);
    if (!changes) return;
    setCustomState(this, 'keyboard', this.hasFocus());
    const item = this.hasFocus() && !openPopups().length && this._itemFor(this._current!);
    if (item) focusQuietly(item as HTMLElement);
  }

  protected override render(): unknown {
    const item = (action: QAction): unknown =>
      html`<div
        data-item
        part="item${action === this._current ? ' active' : ''}"
        role="menuitem"
        tabindex="-1"
        aria-disabled=${isSelectable(action) ? nothing : true}
        aria-haspopup=${action.menu() ? 'menu' : nothing}
        aria-expanded=${action.menu() ? action.menu() === this._open : nothing}
      >
        <span part="text">${renderMnemonic(action.text)}</span>
      </div>`;
    return html`<slot name="start"></slot>
      <div part="items" role="menubar" aria-label=${this.accessibleName || nothing}>${this._shown().map(item)}</div>
      <slot></slot><slot name="end"></slot>`;
  }

  /** @internal */
  _newMenu(title: string): QMenu {
    return new QMenu(title, this);
  }

  /** @internal */
  _shown(): QAction[] {
    return this.actions().filter((action) => action.visible && !action.isSeparator());
  }

  /** @internal */
  _tipReceiver(): QWidget {
    return this;
  }

  /** @internal */
  _toggle(): void {
    if (this.hasFocus()) this._quit();
    else this._enter(this._shown()[0]);
  }

  /** @internal Takes the keyboard, with no menu open. */
  _enter(action: QAction | null): void {
    if (!action) return;
    this.#select(action, false);
    this.#takeFocus();
  }

  /** @internal Closes its menu, and gives the keyboard back. */
  _quit(): void {
    this.#select(null, false);
    this._giveFocusBack();
  }

  /** @internal */
  _giveFocusBack(): void {
    const [last, ...above] = this.#before.splice(0).map((each) => each.deref());
    // An item view's editor closes when it loses the focus.
    const before = last?.isConnected ? last : above.find((each) => isWidget(each) && each.focusPolicy);
    if (!this.hasFocus()) return;
    if (isWidget(before)) before.setFocus(REASON);
    else before?.focus({ preventScroll: true });
    if (this.hasFocus()) this.clearFocus();
  }

  /** @internal */
  _menuClosed(): void {
    if (!this.#switching) this._quit();
  }

  #noteFocus(): void {
    const focus = focusWidget() ?? (deepActiveElement() as HTMLElement | null);
    if (!focus || focus === this || windowOf(focus) !== windowOf(this)) return;
    this.#before = [new WeakRef(focus)];
    for (let each = widgetAt(focus.parentNode); each; each = parentInWindow(each)) this.#before.push(new WeakRef(each));
  }

  #takeFocus(): void {
    if (!openPopups().length) this.#noteFocus();
    this.setFocus(REASON);
    markChanged(this._open ?? this);
  }

  #onMnemonic(action: QAction): void {
    if (!action.menu()) return this.#choose(action, false);
    this.#noteFocus();
    this.#choose(action, true);
    this.#takeFocus();
  }

  #step(forward: boolean): void {
    const action = this._neighbour(forward);
    if (!action || action === this._current) return;
    const hadFocus = this.hasFocus();
    this.#select(action, this.#popping, true);
    if (hadFocus || !this._open) this.#takeFocus();
  }

  #choose(action: QAction, toFirst: boolean): void {
    if (action.menu()) return this.#select(action, true, toFirst);
    if (!action.enabled) return;
    this._quit();
    action.trigger();
  }

  #select(action: QAction | null, popping: boolean, toFirst = false): void {
    const menu = popping && isSelectable(action) && this.visible ? action.menu() : null;
    this.#switching = true;
    if (this._open !== menu) this._open?.hide();
    this.#switching = false;
    this.#popping = popping;
    if (action !== this._current) this._highlight(action);
    if (!menu) return;
    renderNow();
    menu._show(this, { element: this._itemFor(action!) ?? this }, this.defaultUp ? 'above' : 'below');
    if (toFirst && menu.visible) menu._select(menu._neighbour(true, null));
  }
}

function slotOf(corner: Qt.Corner): string {
  return corner === Qt.Corner.TopLeftCorner ? 'start' : 'end';
}
