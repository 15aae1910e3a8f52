import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import {
  bool,
  destroy,
  isPlacedByCode,
  type Members,
  oneOf,
  type Parent,
  property,
  setCustomState,
  setHostStyle,
  signal,
} from '../../authoring/api.js';
import { type QChildEvent, QEvent, QPoint, QRect, QSize, Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import { type KeyBinding, QApplication, type QKeyEvent, QKeySequence } from '../../dispatch/index.js';
import type { QWidget } from '../../kernel/index.js';
import { type BrushLike, QBrush, toBrush } from '../../paint/brush.js';
import { childElements, matchesSelector } from '../../util/dom.js';
import { wrong } from '../../util/errors.js';
import { SIDES } from '../containers/tab-members.js';
import { QAbstractScrollArea } from '../scrolling/abstract-scroll-area.js';
import { isWidget } from '../shared/widget-tree.js';
import { AreaTabs } from './area-tabs.js';
import { cascaded, freePosition, iconPosition, tiled, TITLE_HEIGHT } from './arrangement.js';
import styles from './mdi-area.scss?inline';
import { linkOf, QMdiSubWindow, type SubWindowHost } from './mdi-sub-window.js';

const AreaOption = { DontMaximizeSubWindowOnActivation: 1 } as const;
const ViewMode = { SubWindowView: 0, TabbedView: 1 } as const;
const WindowOrder = { CreationOrder: 0, StackingOrder: 1, ActivationHistoryOrder: 2 } as const;
const { WindowNoState, WindowMaximized } = Qt.WindowState;

const members = {
  /** The colour behind the windows. With no brush it is the theme's. */
  background: property<QBrush, BrushLike>(new QBrush(), (value) => toBrush(value)),
  /** The order of next and previous, and of tiling. */
  activationOrder: oneOf(WindowOrder, WindowOrder.CreationOrder),
  viewMode: oneOf(ViewMode, ViewMode.SubWindowView),
  /** Whether the tabbed view goes without a frame. */
  documentMode: bool(),
  tabsClosable: bool(),
  tabsMovable: bool(),
  tabShape: oneOf({ Rounded: 0, Triangular: 1 }, 0),
  tabPosition: oneOf({ North: 0, South: 1, West: 2, East: 3 }, 0),
  subWindowActivated: signal<[window: QMdiSubWindow | null]>(),
};

export interface QMdiArea extends Members<typeof members> {}

function moveToEnd<T>(list: T[], item: T): void {
  list.push(...list.splice(list.indexOf(item), 1));
}

const isIcon = (window: QMdiSubWindow): boolean => window.isMinimized() && !window.isShaded();

/** Holds documents as windows of their own, or as tabs. In HTML, they are its `<qt-mdi-sub-window>` children. */
export class QMdiArea extends QAbstractScrollArea {
  static readonly AreaOption = AreaOption;
  /** Whether the documents are windows or tabs. */
  static readonly ViewMode = ViewMode;
  static readonly WindowOrder = WindowOrder;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<QMdiArea>[] = [1, -1].map((step) => ({
    keys: step > 0 ? QKeySequence.StandardKey.NextChild : QKeySequence.StandardKey.PreviousChild,
    description: step > 0 ? 'Go to the next document' : 'Go to the previous document',
    when: (area) => area.#windows.length > 1,
    command: (area) => area.#turn(step, (area.#keyOrder ??= area.subWindowList(area.activationOrder))),
  }));

  static {
    function followView(this: QMdiArea): void {
      this.#followView();
    }
    declareBuiltIn(this, 'QMdiArea', members, {
      viewMode: followView,
      tabsClosable: followView,
      tabsMovable: followView,
      tabShape: followView,
      tabPosition: followView,
      background() {
        const isPlain = this.background.style() !== Qt.BrushStyle.NoBrush;
        setHostStyle(this.viewport(), 'background', isPlain ? `${this.background.color()}` : '');
      },
    });
  }

  readonly #windows: QMdiSubWindow[] = [];
  /** From the bottom up. */
  readonly #stack: QMdiSubWindow[] = [];
  /** The latest comes last. */
  readonly #history: QMdiSubWindow[] = [];
  /** The windows that wait for a place and a size, until they show in an area that has room. */
  readonly #unplaced = new Set<QMdiSubWindow>();
  #icons: QMdiSubWindow[] = [];
  #active: QMdiSubWindow | null = null;
  #options = 0;
  #tabs: AreaTabs | undefined;
  #pendingArrangement: (() => void) | undefined;
  /** The tiles, for as long as they are to follow the area's size. */
  #tiles: Map<QMdiSubWindow, QRect> | undefined;
  /** The order that the keys walk while their modifier is held. The history itself changes with each step. */
  #keyOrder: QMdiSubWindow[] | undefined;
  #isScrolling = false;
  /** False while the windows are being shown along with the area. */
  #hasShown = false;
  readonly #host: SubWindowHost = {
    area: this,
    activate: (window) => this.#activate(window),
    shown: (window) => this.#onShown(window),
    hidden: (window) => this.#onHidden(window),
    closed: (window) => this.#onClosed(window),
    changed: (window) => this.#onChanged(window),
    restack: (window, toTop) => this.#restack(window, toTop),
  };

  constructor(parent: Parent = null) {
    super(parent);
    this.focusPolicy = Qt.FocusPolicy.NoFocus;
    this.setFrameStyle(0);
    this.horizontalScrollBarPolicy = this.verticalScrollBarPolicy = Qt.ScrollBarPolicy.ScrollBarAlwaysOff;
    this.#hasShown = this.visible;
    QApplication.instance().focusChanged.connect(this, this.#onFocusChanged);
  }

  /** Wraps the widget in a sub-window that is destroyed when it closes, unless it is one. In a visible area, `show()` it. */
  addSubWindow(widget: QWidget, flags = 0): QMdiSubWindow {
    if (!isWidget(widget) || widget.isAncestorOf(this))
      wrong('a widget that does not hold the area', widget, 'QMdiArea.addSubWindow()');
    const existing = widget instanceof QMdiSubWindow ? widget : widget.parentWidget();
    const isOurs = existing instanceof QMdiSubWindow && (existing === widget || existing.mdiArea() === this);
    const window = isOurs ? existing : new QMdiSubWindow();
    if (!isOurs) {
      window.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose);
      window.setWidget(widget);
    }
    if (flags) window.setWindowFlags(flags);
    if (window.parentNode !== this) window.setParent(this);
    this.#add(window);
    return window;
  }

  /** Takes out a sub-window, or takes a widget out of its sub-window. Neither is destroyed. */
  removeSubWindow(widget: QWidget): void {
    if (this.#all().includes(widget as QMdiSubWindow)) return widget.setParent(null);
    const window = this.#windows.find((each) => each.widget() === widget);
    if (!window) wrong("one of the area's sub-windows, or its widget", widget, 'QMdiArea.removeSubWindow()');
    window.setWidget(null);
  }

  subWindowList(order: number = WindowOrder.CreationOrder): QMdiSubWindow[] {
    return [...([this.#all(), this.#stack, this.#history][order] ?? this.#windows)];
  }

  /** The same as `currentSubWindow()`. */
  activeSubWindow(): QMdiSubWindow | null {
    return this.currentSubWindow();
  }

  /** The window in which the user is working, or null. */
  currentSubWindow(): QMdiSubWindow | null {
    return this.#active;
  }

  setActiveSubWindow(window: QMdiSubWindow | null): void {
    if (window !== null && !this.#all().includes(window))
      wrong("one of the area's sub-windows, or null", window, 'QMdiArea.setActiveSubWindow()');
    this.#activate(window);
  }

  activateNextSubWindow(): void {
    this.#turn(1, this.subWindowList(this.activationOrder));
  }

  activatePreviousSubWindow(): void {
    this.#turn(-1, this.subWindowList(this.activationOrder));
  }

  closeActiveSubWindow(): void {
    void this.#active?.close();
  }

  /** Where a window's `closeEvent()` is async, the next is asked once that has answered. */
  async closeAllSubWindows(): Promise<void> {
    for (const window of this.subWindowList()) {
      const answer = window.close();
      if (answer instanceof Promise) await answer;
    }
  }

  /** The tiles follow the area's size until a window is moved, resized, shown or hidden. */
  tileSubWindows(): void {
    this.#arrange((windows, room) => {
      const icons = this.#icons.length && room.height() - iconPosition(this.#icons.length - 1, room, false).y();
      const cells = tiled(windows.length, new QSize(room.width(), room.height() - icons));
      windows.toReversed().forEach((window, index) => (window.geometry = this.#mirrored(cells[index], room)));
      this.#tiles = new Map(windows.map((window) => [window, window.geometry]));
    });
  }

  /** From the lowest window to the highest, so that each title bar shows. */
  cascadeSubWindows(): void {
    this.#arrange((arranged, room) => {
      const chosen = new Set(arranged);
      const windows = this.#stack.filter((window) => chosen.has(window));
      for (const window of windows) window.adjustSize();
      const sizes = windows.map((window) => window.size);
      cascaded(windows.length, room).forEach((position, index) => {
        const size = sizes[index].boundedTo(new QSize(room.width() - position.x(), room.height() - position.y()));
        windows[index].geometry = this.#mirrored(new QRect(position, size), room);
      });
    });
  }

  testOption(option: number): boolean {
    return !!(this.#options & option);
  }

  setOption(option: number, on = true): void {
    this.#options = on ? this.#options | option : this.#options & ~option;
  }

  override childEvent(event: QChildEvent): void {
    const child = event.child();
    if (#host in this && event.removed() && child instanceof QMdiSubWindow) this.#remove(child);
  }

  override event(event: QEvent): boolean {
    if (#host in this && event.type() === QEvent.Type.Show) this.#onAreaShown();
    else if (#host in this && event.type() === QEvent.Type.Hide) this.#hasShown = false;
    return super.event(event);
  }

  override keyReleaseEvent(event: QKeyEvent): void {
    if ([Qt.Key.Key_Control, Qt.Key.Key_Meta].includes(event.key() as never)) this.#keyOrder = undefined;
    event.ignore();
  }

  override scrollContentsBy(dx: number, dy: number): void {
    this.#isScrolling = true;
    const windows = this.#windows.filter((window) => !window.maximized && !isIcon(window));
    const positions = windows.map((window) => window.pos.plus(new QPoint(dx, dy)));
    windows.forEach((window, index) => (window.pos = positions[index]));
    this.#isScrolling = false;
  }

  protected override viewportResized(): void {
    if (!(#host in this) || !this.visible) return;
    this.#placeWaiting();
    this.#placeIcons();
    const tiles = [...(this.#tiles ?? [])];
    if (tiles.length && tiles.every(([window, rect]) => window.geometry.equals(rect))) this.tileSubWindows();
    this.#updateRanges();
  }

  protected override render(): unknown {
    SIDES.forEach((side, index) => setCustomState(this, side, this.tabPosition === index));
    setCustomState(this, 'paned', this.#tabs && !this.documentMode);
    if (this.#tabs) this.#tabs.bar.accessibleName = this.accessibleName;
    return super.render();
  }

  protected override renderViewport(): unknown {
    return html`<div class="desk"><slot @slotchange=${() => this.#all()}></slot></div>`;
  }

  /** The windows, with those taken in that HTML or a constructor's parent argument has put here. */
  #all(): QMdiSubWindow[] {
    for (const child of childElements(this)) if (child instanceof QMdiSubWindow) this.#add(child);
    return this.#windows;
  }

  #add(window: QMdiSubWindow): void {
    const link = linkOf(window);
    if (link.host === this.#host) return;
    link.host = this.#host;
    for (const list of [this.#windows, this.#stack, this.#history]) list.push(window);
    this.#unplaced.add(window);
    this.#applyStack();
    this.#showAsTab(window);
    this.#tabs?.follow(window);
    if (window.visible) this.#onShown(window, isPlacedByCode(window));
  }

  #remove(window: QMdiSubWindow): void {
    if (!this.#windows.includes(window)) return;
    this.#leave(window);
    for (const list of [this.#windows, this.#stack, this.#history]) list.splice(list.indexOf(window), 1);
    this.#unplaced.delete(window);
    this.#tiles = this.#keyOrder = undefined;
    if (linkOf(window).host === this.#host) linkOf(window).host = null;
    for (const state of ['tab', 'covered']) setCustomState(window, state, false);
    this.#tabs?.follow();
    this.#placeIcons();
    this.#updateRanges();
  }

  /** An area that appears inside a page does not take the focus from the rest of it. */
  #onAreaShown(): void {
    const last = this.#all().findLast((window) => !window.isHidden());
    this.#hasShown = true;
    if (last && !this.#active) this.#activate(last, this.window().isWindow());
    this.#placeWaiting();
  }

  #onShown(window: QMdiSubWindow, takesFocus = true): void {
    if (this.#hasShown) {
      this.#tiles = undefined;
      this.#placeWaiting();
      this.#activate(window, takesFocus);
    }
    this.#onChanged(window);
  }

  #onHidden(window: QMdiSubWindow): void {
    this.#tiles = undefined;
    this.#leave(window);
    this.#onChanged(window);
  }

  /** As in Qt, no window takes over from one that is closed and kept. A tabbed view would be left blank by that. */
  #onClosed(window: QMdiSubWindow): void {
    if (window.testAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)) {
      window.hide();
      window.setParent(null);
    } else if (window === this.#active && !this.#tabs) {
      this.#active = null;
      linkOf(window).setActive(false);
    }
  }

  /** Another window takes over from an active one that goes. */
  #leave(window: QMdiSubWindow): void {
    if (window !== this.#active) return;
    const order = this.subWindowList(this.activationOrder);
    this.#activate(neighbour(order, window, this.activationOrder === WindowOrder.CreationOrder ? 1 : -1));
  }

  #onChanged(window: QMdiSubWindow): void {
    this.#tabs?.follow(window);
    if (this.#icons.includes(window) !== (isIcon(window) && !window.isHidden())) this.#placeIcons();
    this.#updateRanges();
  }

  #onFocusChanged(_old: QWidget | null, focus: QWidget | null): void {
    for (let each = focus; each && !each.isWindow(); each = each.parentWidget())
      if (each instanceof QMdiSubWindow && each.mdiArea() === this) this.#activate(each, false);
  }

  #turn(step: number, order: QMdiSubWindow[]): void {
    const from = this.#active ?? order.at(-1) ?? null;
    const next = neighbour(order, from, step) ?? from;
    if (next) this.#activate(next);
  }

  #activate(window: QMdiSubWindow | null, takesFocus = true): void {
    const old = this.#active;
    if (window && takesFocus && (window.isHidden() || !window.enabled)) return;
    if (window === old) return;
    this.#active = window;
    if (old) linkOf(old).setActive(false);
    if (window) {
      if (old && isIcon(old)) this.#sinkIcon(old);
      const handsOver = !this.testOption(AreaOption.DontMaximizeSubWindowOnActivation);
      const maximized = this.#windows.filter((each) => handsOver && each.maximized && each !== window);
      if (maximized.some((each) => each === old || !each.isHidden())) linkOf(window).setState(WindowMaximized);
      for (const each of maximized) if (!each.isHidden()) linkOf(each).setState(WindowNoState);
      moveToEnd(this.#history, window);
      this.#restack(window, true);
      this.#showAsTab(window);
      linkOf(window).setActive(true);
      if (takesFocus) linkOf(window).takeFocus();
    }
    if (old) this.#showAsTab(old);
    this.#tabs?.follow(window ?? undefined);
    this.#updateRanges();
    if (this.#active === window) this.subWindowActivated.emit(window);
  }

  #restack(window: QMdiSubWindow, toTop: boolean): void {
    moveToEnd(this.#stack, window);
    if (!toTop) this.#stack.unshift(this.#stack.pop()!);
    this.#applyStack();
  }

  /** It goes under the lowest open window. */
  #sinkIcon(icon: QMdiSubWindow): void {
    const lowest = this.#stack.findIndex((window) => !window.isMinimized() && !window.isHidden());
    const at = this.#stack.indexOf(icon);
    if (lowest >= 0 && lowest < at) this.#stack.splice(lowest, 0, ...this.#stack.splice(at, 1));
  }

  /** Only `z-index` changes. A move in the DOM would lose the focus and scroll positions. */
  #applyStack(): void {
    const staysOnTop = (window: QMdiSubWindow): number => window.windowFlags() & Qt.WindowType.WindowStaysOnTopHint;
    this.#stack.sort((a, b) => staysOnTop(a) - staysOnTop(b));
    this.#stack.forEach((window, index) => setHostStyle(window, 'z-index', `${index + 1}`));
  }

  #followView(): void {
    const isTabbed = this.viewMode === ViewMode.TabbedView;
    if (isTabbed) this.#tabs ??= new AreaTabs(this, this.#windows);
    else if (this.#tabs) {
      const hadFocus = matchesSelector(this.#tabs.bar, ':focus-within');
      if (hadFocus && this.#active) linkOf(this.#active).takeFocus();
      destroy(this.#tabs.bar);
      this.#tabs = undefined;
    }
    for (const window of this.#windows) this.#showAsTab(window);
    this.#tabs?.follow();
    this.viewportResized();
  }

  #showAsTab(window: QMdiSubWindow): void {
    const isTab = !!this.#tabs;
    if (isTab && window.isMinimized()) linkOf(window).setState(WindowNoState);
    setCustomState(window, 'tab', isTab);
    setCustomState(window, 'covered', isTab && window !== this.#active);
    window.requestUpdate();
  }

  /** The room for windows, or nothing while they cannot be measured. */
  #room(): QSize | undefined {
    const size = this.visible && !this.#tabs ? this.viewport().size : undefined;
    return size?.isEmpty() ? undefined : size;
  }

  #mirrored(rect: QRect, room: QSize): QRect {
    return this.isRightToLeft() ? rect.translated(room.width() - rect.width() - 2 * rect.x(), 0) : rect;
  }

  #arrange(place: (windows: QMdiSubWindow[], room: QSize) => void): void {
    const room = this.#room();
    this.#pendingArrangement = room ? undefined : () => this.#arrange(place);
    this.#tiles = undefined;
    if (!room) return;
    const windows = this.subWindowList(this.activationOrder).filter((each) => !each.isHidden() && !isIcon(each));
    this.horizontalScrollBar().value = this.verticalScrollBar().value = 0;
    for (const window of windows) {
      this.#unplaced.delete(window);
      window.showNormal();
    }
    place(windows, room);
    this.#updateRanges();
  }

  #placeWaiting(): void {
    this.#pendingArrangement?.();
    const waiting = [...this.#unplaced].filter((each) => each.visible && !each.maximized && !each.isMinimized());
    const room = waiting.length && this.#room();
    if (!room) return;
    for (const window of waiting) {
      // An area that has just come into the page has not laid its windows out yet.
      if (window.size.isEmpty()) continue;
      const others = this.#stack.filter((each) => each.visible && !each.maximized && !this.#unplaced.has(each));
      this.#unplaced.delete(window);
      // With a size of its own, it does not grow with what is typed into it.
      if (!window.style.width) window.size = window.size.boundedTo(room);
      if (window.style.left) continue;
      const taken = others.map((each) => this.#mirrored(each.geometry, room));
      window.pos = this.#mirrored(new QRect(freePosition(window.size, taken, room), window.size), room).topLeft();
    }
  }

  #placeIcons(): void {
    const icons = new Set([...this.#icons, ...this.#windows]);
    this.#icons = [...icons].filter((each) => isIcon(each) && !each.isHidden() && each.mdiArea() === this);
    const room = this.#icons.length && this.#room();
    if (room) this.#icons.forEach((window, index) => (window.pos = iconPosition(index, room, this.isRightToLeft())));
  }

  /** The scroll bars reach as far as the windows do. */
  #updateRanges(): void {
    const policies = [this.horizontalScrollBarPolicy, this.verticalScrollBarPolicy];
    if (this.#isScrolling || policies.every((each) => each === Qt.ScrollBarPolicy.ScrollBarAlwaysOff)) return;
    const room = this.viewport().rect;
    const windows = this.#tabs || this.#active?.maximized ? [] : this.#windows.filter((each) => each.visible);
    const reach = windows.reduce((all, window) => all.united(window.geometry), room);
    const [across, down] = [this.horizontalScrollBar(), this.verticalScrollBar()];
    const [left, right] = [-reach.left(), reach.right() - room.right()];
    const [before, after] = this.isRightToLeft() ? [right, left] : [left, right];
    across.setRange(Math.min(across.value - before, 0), Math.max(across.value + after, 0));
    down.setRange(Math.min(down.value + reach.top(), 0), Math.max(down.value + reach.bottom() - room.bottom(), 0));
    Object.assign(across, { pageStep: room.width(), singleStep: TITLE_HEIGHT });
    Object.assign(down, { pageStep: room.height(), singleStep: TITLE_HEIGHT });
  }
}

/** The nearest other window in a ring that can be activated. */
function neighbour(ring: QMdiSubWindow[], from: QMdiSubWindow | null, step: number): QMdiSubWindow | null {
  if (step < 0) ring = ring.toReversed();
  const at = ring.indexOf(from!);
  return (
    [...ring.slice(at + 1), ...ring.slice(0, Math.max(at, 0))].find((each) => !each.isHidden() && each.enabled) ?? null
  );
}
