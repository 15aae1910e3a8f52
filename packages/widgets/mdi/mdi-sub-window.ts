import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { QWindowStateChangeEvent } from '../../dispatch/index.js';
import {
  claimChild,
  focusChain,
  int,
  isPlacedByCode,
  layOutChildren,
  type Members,
  type Parent,
  placeChild,
  setCustomState,
  setDefaultName,
  setHostAttribute,
  signal,
} from '../../authoring/api.js';
import { QEvent, type QObject, QPoint, QSize, Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import { translate } from '../../core/translate.js';
import {
  type KeyBinding,
  QApplication,
  type QCloseEvent,
  type QContextMenuEvent,
  type QFocusEvent,
  type QKeyEvent,
  type QMouseEvent,
  type QMoveEvent,
  type QPointerEvent,
  type QResizeEvent,
} from '../../dispatch/index.js';
import { QWidget } from '../../kernel/index.js';
import { announceNextShow, conceal } from '../../kernel/interfaces/windows.js';
import { childElements, matchesSelector } from '../../util/dom.js';
import { wrong } from '../../util/errors.js';
import type { QMenu } from '../menus/menu.js';
import { isWidget } from '../shared/widget-tree.js';
import { TITLE_HEIGHT } from './arrangement.js';
import { Gesture } from './gesture.js';
import type { QMdiArea } from './mdi-area.js';
import { shownTitle, SubWindowFrame } from './sub-window-frame.js';
import styles from './sub-window.scss?inline';

const SubWindowOption = { RubberBandResize: 4, RubberBandMove: 8 } as const;
const { WindowNoState, WindowMinimized, WindowMaximized, WindowActive } = Qt.WindowState;
const ARROWS = ['Left', 'Up', 'Right', 'Down'];
const STANDARD_HINTS =
  Qt.WindowType.WindowTitleHint |
  Qt.WindowType.WindowSystemMenuHint |
  Qt.WindowType.WindowMinimizeButtonHint |
  Qt.WindowType.WindowMaximizeButtonHint |
  Qt.WindowType.WindowCloseButtonHint;

/** What a sub-window tells the area that it is in. */
export interface SubWindowHost {
  readonly area: QMdiArea;
  activate(window: QMdiSubWindow): void;
  shown(window: QMdiSubWindow): void;
  hidden(window: QMdiSubWindow): void;
  closed(window: QMdiSubWindow): void;
  /** Its title, icon, state or geometry has changed. */
  changed(window: QMdiSubWindow): void;
  restack(window: QMdiSubWindow, toTop: boolean): void;
}

/** What an area does to a sub-window. */
export interface SubWindowLink {
  host: SubWindowHost | null;
  setActive(active: boolean): void;
  /** Changes the state, and neither shows nor activates the window. */
  setState(state: number): void;
  takeFocus(): void;
}

export let linkOf: (window: QMdiSubWindow) => SubWindowLink;

const members = {
  /** The pixels by which an arrow key moves or resizes the window. */
  keyboardSingleStep: int(5),
  /** The same with Shift. */
  keyboardPageStep: int(20),
  aboutToActivate: signal(),
  windowStateChanged: signal<[oldState: number, newState: number]>(),
};

export interface QMdiSubWindow extends Members<typeof members> {}

/** A window inside a QMdiArea, round one widget. In HTML, that is its child. */
export class QMdiSubWindow extends QWidget {
  static readonly SubWindowOption = SubWindowOption;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<QMdiSubWindow>[] = [
    {
      keys: [...ARROWS, ...ARROWS.map((arrow) => `Shift+${arrow}`)],
      description: 'Move or resize the window',
      when: (window) => window.#gesture?.origin === null,
      command: (window, event) => window.#step(event),
    },
    {
      keys: ['Return', 'Enter', 'Esc'],
      description: 'Keep the new place, or go back to the old one',
      when: (window) => !!window.#gesture,
      command: (window, event) => window.#endGesture(event.key() !== Qt.Key.Key_Escape),
    },
    {
      // In a text field on macOS, the first one types.
      keys: ['Alt+-', 'Meta+Alt+-'],
      description: 'Open the window menu',
      command: (window) => window.showSystemMenu(),
    },
  ];

  static {
    linkOf = (window) => window.#link;
    declareBuiltIn(this, 'QMdiSubWindow', members);
  }

  readonly #frame = new SubWindowFrame(this, (edge) => this.#startGesture(edge, null));
  #widget: QWidget | null = null;
  #flags = Qt.WindowType.SubWindow | STANDARD_HINTS;
  #options = 0;
  #state: number = WindowNoState;
  #isActive = false;
  #isShaded = false;
  #isClosing = false;
  /** A window that is restored while it is not active takes the focus itself, as in Qt. */
  #keepsFocus = false;
  #wasActiveAsIcon = false;
  /** False while the widget is being shown along with the window. */
  #hasShown = false;
  /** Whether the widget has had a `show()` of its own. The first one activates the window, as in Qt. */
  #widgetHasShown = false;
  /** Where it was before it was minimised. */
  #normalPosition: QPoint | undefined;
  /** The widget's title when it was last taken over. A title of the window's own differs from it. */
  #takenTitle = '';
  #lastFocus: WeakRef<HTMLElement> | undefined;
  #gesture: Gesture | undefined;
  readonly #link: SubWindowLink = {
    host: null,
    setActive: (active) => this.#setActive(active),
    setState: (state) => this.#setState(state),
    takeFocus: () => this.#takeFocus(),
  };

  constructor(parent: Parent = null, flags = 0) {
    super(parent);
    this.focusPolicy = Qt.FocusPolicy.StrongFocus;
    this.setWindowFlags(flags);
    layOutChildren(this, () => this.updateGeometry());
    setDefaultName(this, () => shownTitle(this));
    this.addEventListener('pointerdown', () => this.enabled && this.#link.host?.activate(this), true);
    this.addEventListener('focusin', (event) => {
      const target = event.composedPath()[0] as HTMLElement;
      if (target === this || !this.#isInContent(target)) return;
      this.#lastFocus = new WeakRef(target);
      // The area hears of a widget's focus from the application, but not of a native control's.
      if (!isWidget(event.target)) this.#link.host?.activate(this);
    });
  }

  mdiArea(): QMdiArea | null {
    return this.#link.host?.area ?? null;
  }

  widget(): QWidget | null {
    if (this.#widget?.parentNode === this) return this.#widget;
    const declared = childElements(this).find(
      (child) => isWidget(child) && !isPlacedByCode(child) && !child.isWindow(),
    );
    this.#widget = null;
    if (declared) this.#adopt(declared as QWidget);
    return this.#widget;
  }

  /** The widget that was there is left without a parent. */
  setWidget(widget: QWidget | null): void {
    if (widget !== null && !isWidget(widget)) wrong('a widget or null', widget, 'QMdiSubWindow.setWidget()');
    const old = this.widget();
    if (old === widget) return;
    old?.removeEventFilter(this);
    old?.setParent(null);
    if (!widget) return;
    placeChild(this, widget);
    this.#adopt(widget);
  }

  systemMenu(): QMenu | null {
    return this.#frame.menu;
  }

  /** Destroys the menu that was there. */
  setSystemMenu(menu: QMenu | null): void {
    if (menu !== null && !(isWidget(menu) && menu.inherits('QMenu'))) wrong('a QMenu or null', menu, 'setSystemMenu()');
    this.#frame.menu = menu;
  }

  showSystemMenu(): void {
    const y = this.mdiArea()?.viewMode ? 0 : TITLE_HEIGHT;
    this.systemMenu()?.popup(this.mapToGlobal(new QPoint(this.isRightToLeft() ? this.width : 0, y)));
  }

  testOption(option: number): boolean {
    return !!(this.#options & option);
  }

  setOption(option: number, on = true): void {
    this.#options = on ? this.#options | option : this.#options & ~option;
  }

  override windowFlags(): number {
    return #flags in this ? this.#flags : Qt.WindowType.SubWindow;
  }

  /** Only the hints count. Without CustomizeWindowHint, the usual buttons are added to them. */
  override setWindowFlags(flags: number): void {
    const { SubWindow, WindowType_Mask, CustomizeWindowHint, FramelessWindowHint } = Qt.WindowType;
    this.#flags = (flags & ~WindowType_Mask) | SubWindow | (flags & CustomizeWindowHint ? 0 : STANDARD_HINTS);
    setCustomState(this, 'frameless', flags & FramelessWindowHint);
    this.#link.host?.restack(this, true);
    this.requestUpdate();
  }

  override get maximized(): boolean {
    return #state in this && !!(this.#state & WindowMaximized);
  }

  override get minimized(): boolean {
    return !!(this.#state & WindowMinimized);
  }

  isShaded(): boolean {
    return this.#isShaded;
  }

  override windowState(): number {
    return this.#state | (this.#isActive ? WindowActive : 0);
  }

  override setWindowState(state: number): void {
    this.#setState(state & WindowMinimized || state & WindowMaximized);
    if (this.visible) this.#link.host?.activate(this);
  }

  override showNormal(): void {
    this.#showAs(WindowNoState);
  }

  override showMaximized(): void {
    this.#showAs(WindowMaximized);
  }

  /** Only the title bar shows, at the bottom of the area. */
  override showMinimized(): void {
    this.#showAs(WindowMinimized);
  }

  /** Only the title bar shows, where it is. */
  showShaded(): void {
    this.#showAs(WindowMinimized, true);
  }

  override raise(): void {
    this.#link.host?.restack(this, true);
  }

  override lower(): void {
    this.#link.host?.restack(this, false);
  }

  /** The widget is asked, and may refuse. */
  override closeEvent(event: QCloseEvent): void | Promise<void> {
    const settle = (closed: boolean): void => {
      this.#isClosing = false;
      event.setAccepted(closed);
      if (closed) this.#link.host?.closed(this);
    };
    this.#isClosing = true;
    const answer = this.widget()?.close() ?? true;
    return answer instanceof Promise ? answer.then(settle) : settle(answer);
  }

  override event(event: QEvent): boolean {
    if (!(#link in this)) return super.event(event);
    switch (event.type()) {
      case QEvent.Type.ShortcutOverride:
        if (!this.#gesture) break;
        event.accept();
        return true;
      case QEvent.Type.Show:
        this.#hasShown = true;
        if (this.widget() && !this.#widgetHasShown) announceNextShow(this.widget()!);
        this.#link.host?.shown(this);
        break;
      case QEvent.Type.Hide:
        this.#hasShown = false;
        this.#endGesture(true);
        break;
      case QEvent.Type.WindowDeactivate:
        this.#endGesture(true);
        break;
      case QEvent.Type.HideToParent:
        this.#link.host?.hidden(this);
        break;
      case QEvent.Type.WindowTitleChange:
      case QEvent.Type.WindowIconChange:
      case QEvent.Type.ModifiedChange:
      case QEvent.Type.EnabledChange:
        this.#link.host?.changed(this);
    }
    return super.event(event);
  }

  /** The window follows its widget's title, icon, modified mark and state, and shows when that does. */
  override eventFilter(watched: QObject, event: QEvent): boolean {
    const widget = this.#widget;
    if (watched !== widget || widget.parentNode !== this) return false;
    const type = event.type();
    if (type === QEvent.Type.WindowTitleChange) this.#takeTitle(widget);
    else if (type === QEvent.Type.ModifiedChange) this.windowModified = widget.windowModified;
    else if (type === QEvent.Type.WindowIconChange) this.windowIcon = widget.windowIcon;
    else if (type === QEvent.Type.WindowStateChange) this.setWindowState(widget.windowState());
    // The area chooses the next window, rather than the tab order.
    else if (type === QEvent.Type.Hide && this.#isClosing && this.#hasFocusWithin())
      QApplication.focusWidget()?.clearFocus();
    else if (type === QEvent.Type.ShowToParent && this.mdiArea() && (this.#hasShown || this.isHidden())) {
      this.#widgetHasShown = true;
      this.show();
      if (this.visible) this.#link.host?.activate(this);
    }
    return false;
  }

  override moveEvent(_event: QMoveEvent): void {
    this.#link.host?.changed(this);
  }

  override resizeEvent(_event: QResizeEvent): void {
    this.#link.host?.changed(this);
  }

  override focusInEvent(event: QFocusEvent): void {
    const reason = event.reason();
    const [firstStop] = this.#stops();
    if (firstStop && reason === Qt.FocusReason.BacktabFocusReason) return void this.focusNextPrevChild(false);
    if (firstStop && reason === Qt.FocusReason.TabFocusReason) focusOn(firstStop, reason);
    else if (firstStop && !this.#keepsFocus) this.#takeFocus();
    this.#keepsFocus = false;
  }

  override keyPressEvent(event: QKeyEvent): void {
    super.keyPressEvent(event);
    if (this.#gesture) event.accept();
  }

  override mousePressEvent(event: QMouseEvent): void {
    this.#endGesture(true);
    const edge = this.#edgeAt(event);
    if (event.button() !== Qt.MouseButton.LeftButton || edge === undefined || this.maximized) return;
    this.#startGesture(edge, this.mdiArea()?.mapFromGlobal(event.globalPos()) ?? null);
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    if (this.#gesture?.origin) this.#gesture.dragTo(this.mdiArea()!.mapFromGlobal(event.globalPos()));
  }

  override mouseReleaseEvent(_event: QMouseEvent): void {
    if (this.#gesture?.origin) this.#endGesture(true);
  }

  override mouseDoubleClickEvent(event: QMouseEvent): void {
    if (event.button() === Qt.MouseButton.LeftButton && this.#edgeAt(event) === '') this.#frame.toggle();
    else this.mousePressEvent(event);
  }

  override contextMenuEvent(event: QContextMenuEvent): void {
    if (this.#edgeAt(event) !== '' && !this.hasFocus()) return event.ignore();
    this.#endGesture(true);
    this.systemMenu()?.popup(event.globalPos());
  }

  protected override render(): unknown {
    setHostAttribute(this, 'role', this.mdiArea()?.viewMode ? 'tabpanel' : 'group');
    const help = this.#gesture?.edge
      ? 'Arrows resize, Enter keeps the size, Esc cancels'
      : 'Arrows move, Enter keeps the place, Esc cancels';
    const status = this.#gesture?.origin === null ? translate('QMdiSubWindow', help) : '';
    return html`${this.#frame.render()}
      <div part="content"><slot @slotchange=${() => this.widget()}></slot></div>
      <div role="status" class=${status ? 'help' : 'quiet'}>${status}</div>`;
  }

  #adopt(widget: QWidget): void {
    this.#widget = widget;
    claimChild(widget);
    conceal(widget, this.isMinimized());
    widget.installEventFilter(this);
    this.#takeTitle(widget);
    if (widget.windowModified) this.windowModified = true;
    if (this.windowIcon.isNull()) this.windowIcon = widget.windowIcon;
  }

  #takeTitle(widget: QWidget): void {
    if (!this.windowTitle || this.windowTitle === this.#takenTitle) this.windowTitle = widget.windowTitle;
    this.#takenTitle = widget.windowTitle;
  }

  #showAs(state: number, isShaded = false): void {
    const changes = state !== this.#state || isShaded !== this.#isShaded;
    this.#setState(state, isShaded);
    this.show();
    if (changes && this.visible) this.#link.host?.activate(this);
  }

  #setState(state: number, isShaded = false): void {
    if (state === this.#state && isShaded === this.#isShaded) return;
    this.#endGesture(true);
    const before = this.windowState();
    const hadFocus = this.#hasFocusWithin() && (this.#isActive || !this.mdiArea());
    const isIcon = state === WindowMinimized && !isShaded;
    this.#keepsFocus = this.#wasActiveAsIcon && !this.#isActive && !this.mdiArea()?.viewMode;
    this.#wasActiveAsIcon = false;
    this.#state = state;
    this.#isShaded = isShaded;
    setCustomState(this, 'fills', state === WindowMaximized);
    setCustomState(this, 'minimized', isIcon);
    setCustomState(this, 'shaded', isShaded);
    if (this.#normalPosition) this.pos = this.#normalPosition;
    this.#normalPosition = isIcon ? this.pos : undefined;
    // Otherwise hiding the widget would send the focus to the next window.
    if (hadFocus && this.isMinimized()) this.setFocus();
    const widget = this.widget();
    if (widget) conceal(widget, this.isMinimized());
    if (hadFocus) this.#takeFocus();
    this.requestUpdate();
    this.#link.host?.changed(this);
    QApplication.sendEvent(this, new QWindowStateChangeEvent(before));
    this.windowStateChanged.emit(before, this.windowState());
  }

  #setActive(active: boolean): void {
    if (active === this.#isActive) return;
    if (active) this.aboutToActivate.emit();
    else this.#endGesture(true);
    const before = this.windowState();
    this.#isActive = active;
    if (!active) this.#wasActiveAsIcon = this.isMinimized();
    setCustomState(this, 'current', active);
    this.windowStateChanged.emit(before, this.windowState());
  }

  #hasFocusWithin(): boolean {
    const focus = QApplication.focusWidget();
    return focus ? this.isAncestorOf(focus) : matchesSelector(this, ':focus-within');
  }

  #isInContent(element: Element): boolean {
    return !isWidget(element) || this.isAncestorOf(element);
  }

  #stops(): HTMLElement[] {
    if (this.isMinimized()) return [];
    const isStop = (each: QWidget): boolean =>
      each !== this && !!(each.focusPolicy & Qt.FocusPolicy.TabFocus) && each.enabled && each.isVisibleTo(this);
    return focusChain(this).filter((each) => !isWidget(each) || isStop(each));
  }

  /** The focus goes to where it last was in the widget, or else to the first stop. */
  #takeFocus(): void {
    if (!this.hasFocus() && this.#hasFocusWithin()) return;
    if (this.#keepsFocus) return this.setFocus();
    const stops = this.#stops();
    const native = stops.find((each) => !isWidget(each) && each === this.#lastFocus?.deref());
    const last = this.isMinimized() ? null : this.widget()?.focusWidget();
    focusOn(native ?? (last?.enabled && last.isVisibleTo(this) ? last : null) ?? stops[0] ?? this);
  }

  /** The edge under the pointer, or '' for the title bar. */
  #edgeAt(event: QPointerEvent): string | undefined {
    const target = event.nativeEvent()?.composedPath()[0] as HTMLElement | undefined;
    if (target?.getRootNode() !== this.renderRoot || isWidget(target)) return undefined;
    return target.dataset.edge ?? (target.closest('[part=title-bar]') ? '' : undefined);
  }

  #startGesture(edge: string, origin: QPoint | null): void {
    if (!this.mdiArea()) return;
    this.#endGesture(true);
    this.#link.host!.activate(this);
    const widget = this.widget();
    const content = (edge && widget?.minimumSizeHint().expandedTo(widget.minimumSize)) || new QSize();
    const least = new QSize(
      this.minimumWidth || Math.max(content.width() + 2, 140),
      this.minimumHeight || Math.max(content.height(), 0) + TITLE_HEIGHT + 2,
    );
    const usesBand = this.testOption(edge ? SubWindowOption.RubberBandResize : SubWindowOption.RubberBandMove);
    this.#gesture = new Gesture(this, edge, origin, least, usesBand);
    this.grabKeyboard();
    setCustomState(this, 'steered', !origin);
    this.requestUpdate();
  }

  #step(event: QKeyEvent): void {
    const pixels =
      event.modifiers() & Qt.KeyboardModifier.ShiftModifier ? this.keyboardPageStep : this.keyboardSingleStep;
    const arrow = event.key() - Qt.Key.Key_Left;
    this.#gesture!.step([-pixels, 0, pixels, 0][arrow], [0, -pixels, 0, pixels][arrow]);
  }

  #endGesture(keeps: boolean): void {
    const gesture = this.#gesture;
    if (!gesture) return;
    this.#gesture = undefined;
    gesture.end(keeps);
    this.releaseKeyboard();
    setCustomState(this, 'steered', false);
    this.requestUpdate();
    this.#link.host?.changed(this);
  }
}

function focusOn(target: HTMLElement, reason?: Qt.FocusReason): void {
  if (isWidget(target)) target.setFocus(reason);
  else target.focus({ preventScroll: true });
}
