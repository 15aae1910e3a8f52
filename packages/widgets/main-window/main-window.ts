import { type CSSResultGroup, html, LitElement, type PropertyValues, unsafeCSS } from 'lit';
import { isPlacedByCode, type Parent, placeChild, setHostStyle } from '../../authoring/api.js';
import type { QChildEvent, QEvent } from '../../core/event.js';
import { type Members, oneOf } from '../../core/members.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import { QStatusTipEvent } from '../../dispatch/actions/action-events.js';
import type { QContextMenuEvent } from '../../dispatch/events/pointer-events.js';
import { isFloating, isWidget } from '../../dispatch/state/widget-tree.js';
import { QWidget } from '../../kernel/index.js';
import { embedAsWindow } from '../../kernel/interfaces/windows.js';
import { childElements } from '../../util/dom.js';
import { wrong } from '../../util/errors.js';
import { QMenuBar } from '../menus/menu-bar.js';
import { QMenu } from '../menus/menu.js';
import { deleteOnHide } from '../shared/late-menu.js';
import styles from './main-window.scss?inline';
import { QStatusBar } from './status-bar.js';
import { QToolBar, toolBarLook } from './tool-bar.js';

const AREAS = {
  top: Qt.ToolBarArea.TopToolBarArea,
  left: Qt.ToolBarArea.LeftToolBarArea,
  right: Qt.ToolBarArea.RightToolBarArea,
  bottom: Qt.ToolBarArea.BottomToolBarArea,
};

const members = toolBarLook;

type Role = 'menu' | 'central' | 'status';

export interface QMainWindow extends Members<typeof members> {}

/**
 * A window with a menu bar, tool bars, a central widget and a status bar. Placed in the page, it is a window there.
 * In HTML the children take their places by their kinds, and a tool bar's by its `area` attribute.
 */
export class QMainWindow extends QWidget {
  static override styles: CSSResultGroup = unsafeCSS(styles);
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, slotAssignment: 'manual' };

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
  /** The tool bars that start a line. */
  readonly #breaks = new WeakSet<QToolBar>();
  /** The areas whose next tool bar will. */
  #pendingBreaks = 0;

  constructor(parent: Parent = null, flags = 0) {
    // As in Qt, a main window with a widget as its parent is a window still.
    super(parent, isWidget(parent) ? flags | Qt.WindowType.Window : flags);
    embedAsWindow(this);
    const attributeFilter = ['area', 'break'];
    new MutationObserver((records) => {
      if (records.some(({ target, type }) => (type === 'childList' ? target : target.parentNode) === this))
        markChanged(this);
    }).observe(this, { childList: true, subtree: true, attributeFilter });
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

  insertToolBarBreak(before: QToolBar): void {
    this.#breaks.add(before);
    markChanged(this);
  }

  removeToolBarBreak(before: QToolBar): void {
    this.#breaks.delete(before);
    markChanged(this);
  }

  toolBarBreak(bar: QToolBar): boolean {
    return this.#breaks.has(bar) || bar.hasAttribute('break');
  }

  /** The context menu of the bars, which shows and hides the tool bars. Null where there are none. */
  createPopupMenu(): QMenu | null {
    const bars = this.#toolBars().filter((bar) => this.toolBarArea(bar) && bar.windowTitle);
    if (!bars.length) return null;
    const menu = new QMenu(this);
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
    return html`<div class="grid">
      ${[place('menu'), area('top'), area('left'), place('central'), area('right'), area('bottom'), place('status'), place('loose')]}
    </div>`;
  }

  #toolBars(): QToolBar[] {
    return childElements(this).filter((child) => child instanceof QToolBar);
  }

  #lines(area: number): QToolBar[][] {
    const lines: QToolBar[][] = [];
    for (const bar of this.#toolBars().filter((each) => this.toolBarArea(each) === area)) {
      if (!lines.length || this.toolBarBreak(bar)) lines.push([]);
      lines.at(-1)!.push(bar);
    }
    return lines;
  }

  #passLookOn(): void {
    for (const [index, bar] of this.#toolBars().entries()) {
      // Where room is short, the later ones give way first.
      setHostStyle(bar, 'flex-shrink', `${1000 ** Math.min(index, 4)}`);
      const upright = this.toolBarArea(bar) & (AREAS.left | AREAS.right);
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
          : !(child instanceof QToolBar) && 'central';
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
    this.#breaks[!before && this.#pendingBreaks & area ? 'add' : 'delete'](bar);
    if (!before) this.#pendingBreaks &= ~area;
    placeChild(this, bar, before);
    this.#passLookOn();
    markChanged(this);
    return bar;
  }
}
