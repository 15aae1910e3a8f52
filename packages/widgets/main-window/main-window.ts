import { type CSSResultGroup, html, LitElement, type PropertyValues, unsafeCSS } from 'lit';
import { claimChild, isPlacedByCode, type Parent, placeChild, setHostStyle } from '../../authoring/api.js';
import type { QChildEvent, QEvent } from '../../core/event.js';
import { bool, flags, type Members, oneOf, signal } from '../../core/members.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import { QStatusTipEvent } from '../../dispatch/actions/action-events.js';
import type { QContextMenuEvent } from '../../dispatch/events/pointer-events.js';
import type { KeyBinding } from '../../dispatch/keys/key-table.js';
import { isFloating, isWidget } from '../../dispatch/state/widget-tree.js';
import { QWidget } from '../../kernel/index.js';
import { conceal, embedAsWindow } from '../../kernel/interfaces/windows.js';
import { childElements } from '../../util/dom.js';
import { wrong } from '../../util/errors.js';
import { QMenuBar } from '../menus/menu-bar.js';
import { QMenu } from '../menus/menu.js';
import { deleteOnHide } from '../shared/late-menu.js';
import { dockLayouts, DockOption, dockSupport, isDock } from './dock-support.js';
import type { QDockWidget } from './dock-widget.js';
import type { DockLayout } from './docking/dock-layout.js';
import styles from './main-window.scss?inline';
import {
  awaitedDocks,
  fitsCorner,
  isOneArea,
  readState,
  savedName,
  type SavedToolBar,
  takeByName,
  writeState,
} from './saved-state.js';
import { QStatusBar } from './status-bar.js';
import { QToolBar, toolBarLook } from './tool-bar.js';
import { linesOf, toolBarsOf } from './tool-bars/arrangement.js';
import { followToolBarDrag } from './tool-bars/drag.js';
import { movableToolBars, openMoveMenu } from './tool-bars/move-menu.js';
import { floatingPosition, rankToolBars, setFloatingPosition, toolBarHosts } from './tool-bars/places.js';

const AREAS = {
  top: Qt.ToolBarArea.TopToolBarArea,
  left: Qt.ToolBarArea.LeftToolBarArea,
  right: Qt.ToolBarArea.RightToolBarArea,
  bottom: Qt.ToolBarArea.BottomToolBarArea,
};

/** QTabWidget's, which a main window does not load. */
const TabPosition = { North: 0, South: 1, West: 2, East: 3 } as const;
type TabPosition = (typeof TabPosition)[keyof typeof TabPosition];

const members = {
  ...toolBarLook,
  /** What the user may do with the docks. */
  dockOptions: flags(DockOption, DockOption.AnimatedDocks | DockOption.AllowTabbedDocks),
  /** The AnimatedDocks option: whether the preview of a drop glides from place to place. */
  animated: bool(true, 'isAnimated'),
  /** The AllowNestedDocks option. */
  dockNestingEnabled: bool(false, 'isDockNestingEnabled'),
  /** A hint: the tabs of docks have one look. */
  documentMode: bool(),
  /** A hint too. */
  tabShape: oneOf({ Rounded: 0, Triangular: 1 }, 0),
  /** A hint for macOS's own windows. */
  unifiedTitleAndToolBarOnMac: bool(),
  tabifiedDockWidgetActivated: signal<[dock: QDockWidget]>(),
};

function checkArea(area: unknown, where: string): void {
  if (!isOneArea(area)) wrong('one Qt.DockWidgetArea', area, where);
}

function isVertical(orientation: unknown, where: string): boolean {
  if (orientation !== Qt.Orientation.Horizontal && orientation !== Qt.Orientation.Vertical)
    wrong('a Qt.Orientation', orientation, where);
  return orientation === Qt.Orientation.Vertical;
}

type Role = 'menu' | 'central' | 'status';

export interface QMainWindow extends Members<typeof members> {}

/**
 * A window with a menu bar, tool bars, docks, a central widget and a status bar. Placed in the page, it is a window there.
 * In HTML the children take their places by their kinds, and a tool bar or dock by its `area` attribute.
 */
export class QMainWindow extends QWidget {
  static readonly DockOption = DockOption;
  static override styles: CSSResultGroup = unsafeCSS(styles);
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, slotAssignment: 'manual' };

  static override keyBindings: readonly KeyBinding<QMainWindow>[] = [
    ...[1, -1].map((step): KeyBinding<QMainWindow> => ({
      keys: step > 0 ? 'F6' : 'Shift+F6',
      description: step > 0 ? 'Go to the next dock' : 'Go to the previous dock',
      when: (window) => dockLayouts.has(window),
      command: (window) => dockLayouts.get(window)!.cycleFocus(step),
    })),
    {
      keys: 'Ctrl+Shift+F10',
      description: 'Move a tool bar',
      when: (window) => movableToolBars(window).length > 0,
      command: (window) => openMoveMenu(window, movableToolBars(window)),
    },
  ];

  static {
    declareBuiltIn(this, 'QMainWindow', members, {
      iconSize() {
        this.#passLookOn();
        this.iconSizeChanged.emit(this.iconSize);
      },
      toolButtonStyle() {
        this.#passLookOn();
        this.toolButtonStyleChanged.emit(this.toolButtonStyle);
      },
    });
  }

  /** What code has placed. Null where it has emptied the place. */
  readonly #placed: Partial<Record<Role, QWidget | null>> = {};
  readonly #areas = new WeakMap<QToolBar, number>();
  /** Whether a tool bar starts a line, where code has said so. */
  readonly #breaks = new WeakMap<QToolBar, boolean>();
  /** The areas whose next tool bar will. */
  #pendingBreaks = 0;
  /** The area that each `Qt.Corner` belongs to. */
  #corners = [AREAS.top, AREAS.top, AREAS.bottom, AREAS.bottom] as number[];
  readonly #tabPositions = new Map<number, TabPosition>();

  constructor(parent: Parent = null, flags = 0) {
    // As in Qt, a main window with a widget as its parent is a window still.
    super(parent, isWidget(parent) ? flags | Qt.WindowType.Window : flags);
    embedAsWindow(this);
    toolBarHosts.add(this);
    const attributeFilter = ['area', 'break'];
    new MutationObserver((records) => {
      if (records.some(({ target, type }) => (type === 'childList' ? target : target.parentNode) === this))
        markChanged(this);
    }).observe(this, { childList: true, subtree: true, attributeFilter });
  }

  get animated(): boolean {
    return !!(this.dockOptions & DockOption.AnimatedDocks);
  }

  set animated(on: boolean) {
    this.#setOption(DockOption.AnimatedDocks, on);
  }

  /** Whether the user can split a dock area both across and down. */
  get dockNestingEnabled(): boolean {
    return !!(this.dockOptions & DockOption.AllowNestedDocks);
  }

  set dockNestingEnabled(on: boolean) {
    this.#setOption(DockOption.AllowNestedDocks, on);
  }

  centralWidget(): QWidget | null {
    return this.#find('central');
  }

  /** The one before it is destroyed, as are a replaced menu bar and status bar. */
  setCentralWidget(widget: QWidget | null): void {
    this.#put('central', widget);
  }

  takeCentralWidget(): QWidget | null {
    const widget = this.centralWidget();
    widget?.setParent(null);
    return widget;
  }

  /** The menu bar, which is created when first asked for. */
  menuBar(): QMenuBar {
    const bar = this.menuWidget();
    return bar instanceof QMenuBar ? bar : this.#put('menu', new QMenuBar());
  }

  setMenuBar(bar: QMenuBar | null): void {
    this.#put('menu', bar);
  }

  /** The menu bar, or the widget that stands in its place. */
  menuWidget(): QWidget | null {
    return this.#find('menu');
  }

  setMenuWidget(widget: QWidget | null): void {
    this.#put('menu', widget);
  }

  /** The status bar, which is created when first asked for. */
  statusBar(): QStatusBar {
    return (this.#find('status') as QStatusBar | null) ?? this.#put('status', new QStatusBar());
  }

  setStatusBar(bar: QStatusBar | null): void {
    if (bar !== null && !(bar instanceof QStatusBar)) wrong('a QStatusBar or null', bar, 'setStatusBar()');
    this.#put('status', bar);
  }

  /** Adds or moves a tool bar, or makes one from a title. */
  addToolBar(bar: QToolBar | string): QToolBar;
  addToolBar(area: Qt.ToolBarArea, bar: QToolBar): QToolBar;
  addToolBar(...args: unknown[]): QToolBar {
    const last = args.pop();
    return this.#putBar(typeof last === 'string' ? new QToolBar(last) : (last as QToolBar), args[0] ?? AREAS.top, null);
  }

  insertToolBar(before: QToolBar, bar: QToolBar): void {
    if (!this.toolBarArea(before)) wrong('a tool bar of this window', before, 'insertToolBar()');
    this.#putBar(bar, this.toolBarArea(before), before);
  }

  /** Hides the tool bar, which stays a child. */
  removeToolBar(bar: QToolBar): void {
    if (!this.toolBarArea(bar)) return;
    this.#areas.set(bar, Qt.ToolBarArea.NoToolBarArea);
    bar.hide();
  }

  toolBarArea(bar: QToolBar): Qt.ToolBarArea {
    if (bar?.parentNode !== this || !(bar instanceof QToolBar)) return Qt.ToolBarArea.NoToolBarArea;
    return this.#areas.get(bar) ?? AREAS[bar.getAttribute('area')?.toLowerCase() as 'top'] ?? AREAS.top;
  }

  /** The next tool bar that is added to the area starts a new line. */
  addToolBarBreak(area: Qt.ToolBarArea = AREAS.top): void {
    this.#pendingBreaks |= area;
  }

  /** Starts a new row of tool bars with this one. */
  insertToolBarBreak(before: QToolBar): void {
    this.#breaks.set(before, true);
    markChanged(this);
  }

  removeToolBarBreak(before: QToolBar): void {
    this.#breaks.set(before, false);
    markChanged(this);
  }

  /** Whether this tool bar starts a new row. */
  toolBarBreak(bar: QToolBar): boolean {
    return this.#breaks.get(bar) ?? bar.hasAttribute('break');
  }

  /** Adds or moves a dock to the end of an area. `orientation` says whether that is below the others, or beside them. */
  addDockWidget(area: Qt.DockWidgetArea, dock: QDockWidget, orientation?: Qt.Orientation): void {
    checkArea(area, 'addDockWidget()');
    const vertical = orientation === undefined ? undefined : isVertical(orientation, 'addDockWidget()');
    this.#docksFor('addDockWidget()', dock).add(area, dock, vertical);
  }

  /** Puts `second` after `first`, in half of its room. Where `first` is a tab, `second` becomes one too. */
  splitDockWidget(first: QDockWidget, second: QDockWidget, orientation: Qt.Orientation): void {
    this.#docksFor('splitDockWidget()', first, second).addNextTo(
      first,
      second,
      isVertical(orientation, 'splitDockWidget()'),
    );
  }

  /** Puts `second` on top of `first`, with a tab for each. */
  tabifyDockWidget(first: QDockWidget, second: QDockWidget): void {
    this.#docksFor('tabifyDockWidget()', first, second).addNextTo(first, second);
  }

  /** The other docks that have a tab beside this one's. */
  tabifiedDockWidgets(dock: QDockWidget): QDockWidget[] {
    return this.#docksFor('tabifiedDockWidgets()', dock).tabbedWith(dock);
  }

  /** Hides the dock, which stays a child. */
  removeDockWidget(dock: QDockWidget | null): void {
    if (dock) this.#docksFor('removeDockWidget()', dock).removeDock(dock);
  }

  /** For a floating dock, the area that it would go back to. */
  dockWidgetArea(dock: QDockWidget): Qt.DockWidgetArea {
    return this.#docksFor('dockWidgetArea()', dock).areaOf(dock);
  }

  /** Gives docks their widths or heights, as far as their limits allow. Sizes that do not fit count as proportions. */
  resizeDocks(docks: QDockWidget[], sizes: number[], orientation: Qt.Orientation): void {
    if (!Array.isArray(docks)) wrong('an array of docks', docks, 'resizeDocks()');
    if (!Array.isArray(sizes) || sizes.length !== docks.length || !sizes.every((size) => size >= 1 && size < 2 ** 24))
      wrong('a size of at least 1 for each dock', sizes, 'resizeDocks()');
    if (docks.length)
      this.#docksFor('resizeDocks()', ...docks).resize(docks, sizes, isVertical(orientation, 'resizeDocks()'));
  }

  corner(corner: Qt.Corner): Qt.DockWidgetArea {
    return this.#corners[corner] ?? wrong('a Qt.Corner', corner, 'corner()');
  }

  /** Says which of the two areas that meet in a corner fills it. */
  setCorner(corner: Qt.Corner, area: Qt.DockWidgetArea): void {
    if (!this.#corners[corner]) wrong('a Qt.Corner', corner, 'setCorner()');
    if (!fitsCorner(corner, area)) wrong('an area that touches the corner', area, 'setCorner()');
    this.#corners[corner] = area;
    markChanged(this);
  }

  /** A `QTabWidget.TabPosition`. */
  tabPosition(area: Qt.DockWidgetArea): 0 | 1 | 2 | 3 {
    checkArea(area, 'tabPosition()');
    // The outer side of each area.
    if (this.dockOptions & DockOption.VerticalTabs) return ([2, 3, 0, 1] as const)[Math.log2(area)];
    return this.#tabPositions.get(area) ?? TabPosition.South;
  }

  setTabPosition(areas: Qt.DockWidgetArea, position: 0 | 1 | 2 | 3): void {
    const side = oneOf(TabPosition, TabPosition.South).convert(position);
    for (const area of Object.values(AREAS)) if (areas & area) this.#tabPositions.set(area, side);
    markChanged(this);
  }

  /** The places, sizes and visibility of the tool bars and docks, as JSON text. Each is known by its `objectName`. */
  saveState(version = 0): string {
    if (!Number.isInteger(version)) wrong('a whole number', version, 'saveState()');
    const toolBars = this.#toolBars()
      .filter((bar) => this.toolBarArea(bar))
      .map((bar) => ({
        name: savedName(bar),
        area: this.toolBarArea(bar),
        break: this.toolBarBreak(bar),
        hidden: bar.hidden,
        floating: floatingPosition(bar),
      }));
    const docks = this.#docks()?.save() ?? awaitedDocks.get(this);
    return writeState({ toolBars, corners: this.#corners, docks }, version);
  }

  /** Returns false, and changes nothing, for a state that is broken or was saved with another version. */
  restoreState(state: unknown, version = 0): boolean {
    const saved = readState(state, version);
    if (!saved) return false;
    this.#corners = saved.corners;
    this.#restoreToolBars(saved.toolBars);
    const docks = this.#docks();
    if (!docks) awaitedDocks.set(this, saved.docks);
    else if (saved.docks) docks.restore(saved.docks);
    markChanged(this);
    return true;
  }

  /** Gives a dock that was made after `restoreState()` its place from that state. Returns whether it has one. */
  restoreDockWidget(dock: QDockWidget): boolean {
    return this.#docksFor('restoreDockWidget()', dock).restoreDock(dock);
  }

  /** The context menu of the bars and of the docks' titles, which shows and hides them. Null where there are none. */
  createPopupMenu(): QMenu | null {
    const poppedOut =
      this.#docks()
        ?.items()
        .filter((item) => item.popOut) ?? [];
    const docks = [...childElements(this), ...poppedOut.map((item) => item.dock)]
      .filter(isDock)
      .filter((dock) => this.#docks()!.areaOf(dock));
    const bars = this.#toolBars().filter((bar) => this.toolBarArea(bar) && bar.windowTitle);
    if (!docks.length && !bars.length) return null;
    const menu = new QMenu(this);
    menu.addActions(docks.map((dock) => dock.toggleViewAction()));
    if (docks.length) menu.addSeparator();
    menu.addActions(bars.map((bar) => bar.toggleViewAction()));
    return menu;
  }

  override contextMenuEvent(event: QContextMenuEvent): void {
    const bars = [this.menuWidget(), ...this.#toolBars()];
    const onBar = bars.some((bar) => bar?.visible && bar.rect.contains(bar.mapFromGlobal(event.globalPos())));
    const menu = onBar && this.createPopupMenu();
    if (!menu) return event.ignore();
    deleteOnHide(menu).popup(event.globalPos());
  }

  override event(event: QEvent): boolean {
    if (followToolBarDrag(this, event) || dockLayouts.get(this)?.event(event)) return true;
    const bar = event instanceof QStatusTipEvent && (this.#find('status') as QStatusBar | null);
    if (!bar) return super.event(event);
    bar.showMessage((event as QStatusTipEvent).tip());
    return true;
  }

  override childEvent(_event: QChildEvent): void {
    markChanged(this);
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    const docks = changes && this.#docks();
    super.update(changes);
    if (!changes) return;
    const rest = new Set([...this.childNodes] as Element[]);
    const assign = (slot: Element, children: (Element | null)[]): void =>
      (slot as HTMLSlotElement).assign(...children.filter((child): child is Element => rest.delete(child!)));
    const slots = (name: string): NodeListOf<Element> => this.renderRoot.querySelectorAll(`[part~=${name}] > slot`);
    assign(slots('menu')[0], [this.#find('menu')]);
    assign(slots('status')[0], [this.#find('status')]);
    for (const [name, area] of Object.entries(AREAS))
      this.#lines(area).forEach((line, index) => assign(slots(name)[index], line));
    if (docks) {
      const hasCentre =
        !!this.#find('central') ||
        [...rest].some((child) => child.nodeType === 1 && !isWidget(child) && !(child instanceof QObject));
      for (const dock of docks.view.render(this.renderRoot.querySelector('.docks')!, hasCentre)) rest.delete(dock);
    }
    // A widget that code has made a child, but given no place, takes no room from the central one.
    const loose = [...rest].filter(
      (child) => isWidget(child) && isPlacedByCode(child) && child !== this.#placed.central,
    );
    assign(slots('loose')[0], loose);
    assign(
      slots('central')[0],
      [...rest].filter((child) => child.nodeType === 1 || child.nodeType === 3),
    );
    this.#passLookOn();
  }

  protected override render(): unknown {
    const area = (name: keyof typeof AREAS): unknown =>
      html`<div part="tool-bars ${name}">${this.#lines(AREAS[name]).map(() => html`<slot></slot>`)}</div>`;
    const place = (name: string): unknown => html`<div part=${name}><slot></slot></div>`;
    const middle = html`<div class="docks">
      <div part="central"><slot></slot></div>
    </div>`;
    return html`<div class="grid">
      ${[place('menu'), area('top'), area('left'), middle, area('right'), area('bottom'), place('status'), place('loose')]}
    </div>`;
  }

  #setOption(option: number, on: boolean): void {
    this.dockOptions = on ? this.dockOptions | option : this.dockOptions & ~option;
  }

  /** The layout of the docks, with those from HTML in their places. A window that has never had a dock has none. */
  #docks(): DockLayout | undefined {
    const layout =
      dockLayouts.get(this) ?? (childElements(this).some(isDock) ? dockSupport.layoutOf!(this) : undefined);
    layout?.adoptDeclared();
    return layout;
  }

  #docksFor(method: string, ...docks: QDockWidget[]): DockLayout {
    for (const dock of docks) if (!isDock(dock)) wrong('a QDockWidget', dock, method);
    const isByCode = docks.every((dock) => dock.parentNode !== this || isPlacedByCode(dock));
    return (isByCode ? dockLayouts.get(this) : undefined) ?? this.#docks() ?? dockSupport.layoutOf!(this);
  }

  /** Tool bars that the state does not name keep their places, after those that it does. */
  #restoreToolBars(saved: SavedToolBar[]): void {
    const bars = this.#toolBars();
    const take = takeByName(bars);
    const named = new Set<QToolBar>();
    for (const { name, area, hidden, floating, break: breaks } of saved) {
      const bar = take(name);
      if (!bar) continue;
      named.add(bar);
      this.#areas.set(bar, area);
      this.#breaks.set(bar, breaks);
      bar.hidden = hidden;
      setFloatingPosition(bar, floating);
    }
    rankToolBars([...new Set([...named, ...bars])]);
    this.#passLookOn();
  }

  #toolBars(): QToolBar[] {
    return toolBarsOf(this);
  }

  #lines(area: number): QToolBar[][] {
    const floating = this.#toolBars().filter((bar) => bar.floating && this.toolBarArea(bar) === area);
    return [...linesOf(this, area), ...floating.map((bar) => [bar])];
  }

  #passLookOn(): void {
    for (const [index, bar] of this.#toolBars().entries()) {
      // Where room is short, the later ones give way first.
      setHostStyle(bar, 'flex-shrink', `${1000 ** Math.min(index, 4)}`);
      const upright = !bar.floating && this.toolBarArea(bar) & (AREAS.left | AREAS.right);
      bar.orientation = upright ? Qt.Orientation.Vertical : Qt.Orientation.Horizontal;
      bar._inherit(this);
    }
  }

  /** What code has put in a place, else the first child from HTML that is of its kind. */
  #find(role: Role): QWidget | null {
    const placed = this.#placed[role];
    if (placed?.parentNode === this) return placed;
    const roleOf = (child: QWidget): Role | false =>
      child instanceof QMenuBar
        ? 'menu'
        : child instanceof QStatusBar
          ? 'status'
          : !(child instanceof QToolBar) && !isDock(child) && 'central';
    const fromHtml = childElements(this).filter(
      (child): child is QWidget => isWidget(child) && !isFloating(child) && !isPlacedByCode(child),
    );
    return fromHtml.find((child) => roleOf(child) === role) ?? null;
  }

  #put<T extends QWidget | null>(role: Role, widget: T): T {
    if (widget !== null && !isWidget(widget)) wrong('a widget or null', widget, 'QMainWindow');
    const old = this.#find(role);
    if (old === widget) return widget;
    if (widget) placeChild(this, widget);
    this.#placed[role] = widget;
    old?.hide();
    old?.deleteLater();
    markChanged(this);
    return widget;
  }

  #putBar(bar: QToolBar, wanted: unknown, before: QToolBar | null): QToolBar {
    if (!(bar instanceof QToolBar)) wrong('a QToolBar or a title', bar, 'addToolBar()');
    const area = oneOf(AREAS, AREAS.top).convert(wanted as never);
    this.#areas.set(bar, area);
    if (!before && this.#pendingBreaks & area) this.#breaks.set(bar, true);
    else this.#breaks.delete(bar);
    if (!before) this.#pendingBreaks &= ~area;
    const order = this.#toolBars().filter((each) => each !== bar);
    if (bar.parentNode === this && !isFloating(bar)) {
      claimChild(bar);
      conceal(bar, false);
    } else placeChild(this, bar, before);
    if (before !== bar) rankToolBars(order.toSpliced(before ? order.indexOf(before) : Infinity, 0, bar));
    setFloatingPosition(bar);
    this.#passLookOn();
    markChanged(this);
    return bar;
  }
}
