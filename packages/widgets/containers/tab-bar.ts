import { type CSSResultGroup, render, unsafeCSS } from 'lit';
import {
  isOnPart,
  measure,
  measureIn,
  type Members,
  Mnemonic,
  type Parent,
  setCustomState,
  setFocusElement,
  text,
} from '../../authoring/api.js';
import { QEvent, type QPoint, QRect, QSize, Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { KeyBinding, QHelpEvent, QMouseEvent } from '../../dispatch/index.js';
import { QSizePolicy, QWidget } from '../../kernel/index.js';
import { QColor } from '../../paint/index.js';
import { QIcon } from '../../theme/index.js';
import { childElements } from '../../util/dom.js';
import { report } from '../../util/errors.js';
import { ownText, watchText } from '../../util/light-text.js';
import styles from './tab-bar.scss?inline';
import { ButtonPosition, TabButtons } from './tab-buttons.js';
import { members, SelectionBehavior, Shape, SIDES } from './tab-members.js';
import { colorTabs, dragTarget, renderTab, type Span, type Tab } from './tab.js';

export type TabLabel = [text: string] | [icon: QIcon, text: string];

const toText = text().convert;

export interface QTabBar extends Members<typeof members> {}

/** A row of tabs. In HTML, the text of each child element makes a tab. */
export class QTabBar extends QWidget {
  /** The side of the pages that the tabs stand on. */
  static readonly Shape = Shape;
  static readonly ButtonPosition = ButtonPosition;
  static readonly SelectionBehavior = SelectionBehavior;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<QTabBar>[] = [
    {
      keys: ['Ctrl+Shift+Left', 'Ctrl+Shift+Right'],
      description: 'Move the tab',
      when: (bar) => bar.movable,
      command: (bar, event) => bar.moveTab(bar.currentIndex, bar.currentIndex + bar.#stepOf(event.key())),
    },
    {
      keys: ['Left', 'Right'],
      anyModifiers: true,
      description: 'Go to the neighbouring tab',
      command(bar, event) {
        const step = bar.#stepOf(event.key());
        bar.currentIndex = bar.#seek(bar.currentIndex + step, step);
      },
    },
    {
      keys: 'Del',
      description: 'Close the tab',
      when: (bar) => bar.tabsClosable && bar.count > 0,
      command: (bar) => bar.tabCloseRequested.emit(bar.currentIndex),
    },
  ];

  static {
    declareBuiltIn(this, 'QTabBar', members, {
      shape() {
        this.updateGeometry();
      },
      tabsClosable() {
        for (const tab of this.#tabs) tab.buttons.setClosable(this.tabsClosable);
      },
      autoHide() {
        this.#hideIfAlone();
      },
    });
  }

  static override defaultSizePolicy(widget: QTabBar): QSizePolicy {
    const { Fixed, Preferred } = QSizePolicy.Policy;
    return widget.shape & 2 ? new QSizePolicy(Fixed, Preferred) : new QSizePolicy(Preferred, Fixed);
  }

  readonly #tabs: Tab[] = [];
  readonly #list = Object.assign(document.createElement('div'), { role: 'tablist' });
  #current: Tab | undefined;
  #revealed: Tab | undefined;
  #lastId = 0;
  #hidesAlone = false;
  /** The index that was set before the children were read. */
  #wanted: number | undefined;
  /** The tab that the mouse went down on, and whether that was on its close button. */
  #pressed: { tab: Tab; closes: boolean } | undefined;

  constructor(parent: Parent = null) {
    super(parent);
    this.focusPolicy = Qt.FocusPolicy.TabFocus;
    setFocusElement(this, this.#list);
    watchText(this, () => this.#readContent());
    this.addController({ hostConnected: () => this.firstElementChild && this.#readContent() });
  }

  get count(): number {
    return this.#tabs.length;
  }

  get currentIndex(): number {
    return this.#tabs.indexOf(this.#current!);
  }

  set currentIndex(index: number) {
    if (!this.count && !this.hasUpdated) this.#wanted = index;
    const tab = this.#tabs[index];
    if (!tab || tab === this.#current) return;
    tab.previous = this.#current ?? tab.previous;
    this.#current = tab;
    this.currentChanged.emit(index);
  }

  addTab(...label: TabLabel): number {
    return this.insertTab(-1, ...label);
  }

  /** An index out of range stands for the end. Returns the tab's index. */
  insertTab(index: number, ...label: TabLabel): number {
    const text = toText(label.at(-1) as string);
    const icon = new QIcon(label.length > 1 ? label[0] : '');
    const choose = (): void => this.setCurrentIndex(this.#tabs.indexOf(tab));
    const mnemonic = new Mnemonic(this, choose, () => tab.enabled && tab.visible);
    const buttons = new TabButtons(this, this.tabsClosable, () => this.tabCloseRequested.emit(this.#tabs.indexOf(tab)));
    const id = `tab-${++this.#lastId}`;
    const tab: Tab = { id, text, icon, toolTip: '', enabled: true, visible: true, mnemonic, buttons };
    if (!this.#tabs[index]) index = this.count;
    this.#tabs.splice(index, 0, tab);
    this.setTabText(index, text);
    if (!this.#current) this.currentIndex = index;
    this.#hideIfAlone();
    this.tabInserted(index);
    return index;
  }

  removeTab(index: number): void {
    const tab = this.#tabs[index];
    if (!tab) return;
    const before = this.currentIndex;
    this.#tabs.splice(index, 1);
    tab.mnemonic.clear();
    tab.buttons.dispose();
    this.requestUpdate();
    if (index === before) this.#current = undefined;
    if (index === before && this.count) this.currentIndex = this.#successor(tab, index);
    else if (index <= before) this.currentChanged.emit(this.currentIndex);
    this.#hideIfAlone();
    this.tabRemoved(index);
  }

  moveTab(from: number, to: number): void {
    if (from === to || !this.#tabs[from] || !this.#tabs[to]) return;
    const before = this.currentIndex;
    this.#tabs.splice(to, 0, ...this.#tabs.splice(from, 1));
    this.requestUpdate();
    this.tabMoved.emit(from, to);
    if (this.currentIndex !== before) this.currentChanged.emit(this.currentIndex);
  }

  /** For subclasses: called after a tab was added. */
  tabInserted(_index: number): void {}
  tabRemoved(_index: number): void {}

  tabText(index: number): string {
    return this.#tabs[index]?.text ?? '';
  }

  /** `&` marks the mnemonic. */
  setTabText(index: number, text: string): void {
    this.#change(index, { text: toText(text) });
    this.#tabs[index]?.mnemonic.clear();
    this.#tabs[index]?.mnemonic.setText(toText(text));
  }

  tabIcon(index: number): QIcon {
    return this.#tabs[index]?.icon ?? new QIcon();
  }

  setTabIcon(index: number, icon: QIcon): void {
    this.#change(index, { icon: icon instanceof QIcon ? icon : new QIcon(icon) });
  }

  tabToolTip(index: number): string {
    return this.#tabs[index]?.toolTip ?? '';
  }

  setTabToolTip(index: number, toolTip: string): void {
    this.#change(index, { toolTip: toText(toolTip) });
  }

  tabWhatsThis(index: number): string {
    return this.#tabs[index]?.whatsThis ?? '';
  }

  setTabWhatsThis(index: number, text: string): void {
    this.#change(index, { whatsThis: toText(text) });
  }

  accessibleTabName(index: number): string {
    return this.#tabs[index]?.accessibleName ?? '';
  }

  setAccessibleTabName(index: number, name: string): void {
    this.#change(index, { accessibleName: toText(name) });
  }

  tabTextColor(index: number): QColor {
    return new QColor(this.#tabs[index]?.color ?? new QColor());
  }

  /** An invalid colour brings back the theme's. */
  setTabTextColor(index: number, color: QColor | string): void {
    this.#change(index, { color: new QColor(color) });
  }

  /** On the right side of a closable tab, this is its close button. */
  tabButton(index: number, position: ButtonPosition): QWidget | null {
    return this.#tabs[index]?.buttons.get(position) ?? null;
  }

  /** Hides the widget that was there. The bar deletes the widget with its tab. */
  setTabButton(index: number, position: ButtonPosition, widget: QWidget | null): void {
    this.#tabs[index]?.buttons.set(position, widget);
  }

  /** The size that a tab's content needs. Override it to give tabs other sizes. */
  tabSizeHint(index: number): QSize {
    measure(this);
    const element = this.#list.children[index] as HTMLElement | undefined;
    if (!element) return new QSize();
    const { cssText } = element.style;
    element.style.cssText = 'flex:none;align-self:start';
    const { width, height } = measureIn(this, element);
    element.style.cssText = cssText;
    return new QSize(Math.ceil(width), Math.ceil(height));
  }

  /** Any value that you have stored with the tab. */
  tabData(index: number): unknown {
    return this.#tabs[index]?.data;
  }

  setTabData(index: number, data: unknown): void {
    this.#change(index, { data });
  }

  isTabEnabled(index: number): boolean {
    return !!this.#tabs[index]?.enabled;
  }

  setTabEnabled(index: number, enabled: boolean): void {
    this.#change(index, { enabled });
    this.#keepUsable(index, enabled);
  }

  isTabVisible(index: number): boolean {
    return !!this.#tabs[index]?.visible;
  }

  setTabVisible(index: number, visible: boolean): void {
    this.#change(index, { visible });
    this.#keepUsable(index, visible);
  }

  tabRect(index: number): QRect {
    // Measuring renders the tabs that are pending.
    measure(this);
    if (!this.isTabVisible(index) || !this.visible) return new QRect();
    const { x, y, width, height } = measureIn(this, this.#list.children[index]);
    return new QRect(...([x, y, width, height].map(Math.round) as [number, number, number, number]));
  }

  tabAt(position: QPoint): number {
    return this.#tabs.findIndex((_, index) => this.tabRect(index).contains(position));
  }

  override event(event: QEvent): boolean {
    const help = event as QHelpEvent;
    const text = event.type() === QEvent.Type.WhatsThis && this.tabWhatsThis(this.tabAt(help.pos()));
    if (text)
      import('../menus/whats-this.js').then(({ QWhatsThis }) => QWhatsThis.showText(help.globalPos(), text), report);
    return !!text || super.event(event);
  }

  override mousePressEvent(event: QMouseEvent): void {
    if (isOnPart(event, 'scroller')) return;
    const index = this.#usableAt(event);
    const isLeft = event.button() === Qt.MouseButton.LeftButton;
    const closes = isLeft && isOnPart(event, 'close-button');
    const tab = this.#tabs[index];
    this.#pressed = isLeft && tab ? { tab, closes } : undefined;
    if (closes) return;
    this.tabBarClicked.emit(index);
    if (!isLeft) event.ignore();
    else this.currentIndex = this.#tabs.indexOf(tab);
  }

  override mouseDoubleClickEvent(event: QMouseEvent): void {
    if (isOnPart(event, 'scroller')) return;
    if (!isOnPart(event, 'close-button')) this.tabBarDoubleClicked.emit(this.tabAt(event.pos()));
    this.mousePressEvent(event);
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    if (!this.movable || !this.#pressed || this.#pressed.closes) return event.ignore();
    const from = this.#tabs.indexOf(this.#pressed.tab);
    const spans = this.#tabs.map((_, index): Span => {
      const rect = this.tabRect(index);
      return this.#isVertical() ? [rect.y(), rect.height()] : [rect.x(), rect.width()];
    });
    this.moveTab(from, dragTarget(spans, from, this.#isVertical() ? event.pos().y() : event.pos().x()));
  }

  override mouseReleaseEvent(event: QMouseEvent): void {
    const pressed = this.#pressed;
    const index = this.#usableAt(event);
    this.#pressed = undefined;
    if (!pressed) event.ignore();
    else if (pressed.closes && isOnPart(event, 'close-button') && pressed.tab === this.#tabs[index]) {
      this.tabCloseRequested.emit(index);
    }
  }

  protected override render(): unknown {
    SIDES.forEach((side, index) => setCustomState(this, side, this.shape % 4 === index));
    setCustomState(this, 'vertical', this.#isVertical());
    setCustomState(this, 'base', this.drawBase);
    setCustomState(this, 'expanding', this.expanding);
    setCustomState(this, 'movable', this.movable);
    setCustomState(this, 'scrolls', this.usesScrollButtons);
    setCustomState(this, 'elides', this.elideMode !== Qt.TextElideMode.ElideNone);
    const look = { isLive: this.enabled, iconSize: this.iconSize };
    const list = this.#list;
    render(
      this.#tabs.map((tab) => renderTab(tab, { ...look, isCurrent: tab === this.#current })),
      list,
    );
    colorTabs(this.#tabs, list);
    list.ariaOrientation = this.#isVertical() ? 'vertical' : null;
    if (this.#current) list.setAttribute('aria-activedescendant', this.#current.id);
    else list.removeAttribute('aria-activedescendant');
    return list;
  }

  /** Scrolls a new current tab into the bar, without scrolling the page. */
  protected override updated(): void {
    if (this.tabSizeHint !== QTabBar.prototype.tabSizeHint) this.#applySizeHints();
    const isChange = this.#revealed && this.#revealed !== this.#current;
    this.#revealed = this.#current;
    const element = isChange && this.#list.children[this.currentIndex];
    if (!element) return;
    const [tab, list] = [measureIn(this, element), measureIn(this, this.#list)];
    const beyond = (start: number, end: number): number => Math.min(start, Math.max(end, 0));
    this.#list.scrollBy(
      beyond(tab.left - list.left, tab.right - list.right),
      beyond(tab.top - list.top, tab.bottom - list.bottom),
    );
  }

  #applySizeHints(): void {
    const hints = this.#tabs.map((_, index) => this.tabSizeHint(index));
    hints.forEach((hint, index) => {
      const { style } = this.#list.children[index] as HTMLElement;
      style.cssText = `box-sizing:border-box;min-height:0;width:${hint.width()}px;height:${hint.height()}px`;
    });
  }

  #isVertical(): boolean {
    return !!(this.shape & 2);
  }

  #stepOf(key: number): number {
    return (key === Qt.Key.Key_Left) === this.isRightToLeft() ? 1 : -1;
  }

  /** The first tab that can be chosen, from `index` on, or -1. */
  #seek(index: number, step: number): number {
    while (this.#tabs[index] && !(this.isTabEnabled(index) && this.isTabVisible(index))) index += step;
    return this.#tabs[index] ? index : -1;
  }

  #usableAt(event: QMouseEvent): number {
    const index = this.tabAt(event.pos());
    return this.isTabEnabled(index) ? index : -1;
  }

  #change(index: number, changes: Partial<Tab>): void {
    Object.assign(this.#tabs[index] ?? {}, changes);
    this.requestUpdate();
  }

  #keepUsable(index: number, isUsable: boolean): void {
    if (isUsable ? this.#current?.visible : index !== this.currentIndex) return;
    const after = this.#seek(index, 1);
    this.currentIndex = after < 0 ? this.#seek(index, -1) : after;
  }

  /** The tab to make current in place of a removed one. */
  #successor(removed: Tab, index: number): number {
    const behavior = this.selectionBehaviorOnRemove;
    const previous = this.#tabs.indexOf(removed.previous!);
    if (behavior === SelectionBehavior.SelectPreviousTab && this.isTabVisible(previous)) return previous;
    const left = this.#tabs.findLastIndex((tab, at) => tab.visible && at < index);
    const right = this.#tabs.findIndex((tab, at) => tab.visible && at >= index);
    return (behavior === SelectionBehavior.SelectLeftTab ? [left, right] : [right, left]).find((at) => at >= 0) ?? 0;
  }

  #hideIfAlone(): void {
    const hides = this.autoHide && this.count < 2;
    if (hides === this.#hidesAlone) return;
    this.#hidesAlone = hides;
    setCustomState(this, 'alone', hides);
    this.hidden = hides;
  }

  #readContent(): void {
    const texts = (childElements(this) as HTMLElement[]).map(ownText);
    const wanted = this.count ? -1 : (this.#wanted ?? Number(this.getAttribute('current-index')));
    while (this.count > texts.length) this.removeTab(this.count - 1);
    texts.forEach((text, index) => (index < this.count ? this.setTabText(index, text) : this.addTab(text)));
    this.currentIndex = wanted;
  }
}
