import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import {
  addPart,
  bool,
  destroy,
  layOutChildren,
  type Members,
  oneOf,
  type Parent,
  placeChild,
  setCustomState,
  text,
  withoutMnemonic,
} from '../../authoring/api.js';
import { type QChildEvent, Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import { type KeyBinding, QApplication, QKeySequence } from '../../dispatch/index.js';
import { QSizePolicy, QWidget } from '../../kernel/index.js';
import { QIcon } from '../../theme/index.js';
import { matchesSelector } from '../../util/dom.js';
import { wrong } from '../../util/errors.js';
import { Pages } from './pages.js';
import { QTabBar, type TabLabel } from './tab-bar.js';
import { sharedMembers, SIDES } from './tab-members.js';
import styles from './tab-widget.scss?inline';

const TabPosition = { North: 0, South: 1, West: 2, East: 3 } as const;
const TabShape = { Rounded: 0, Triangular: 1 } as const;
const POLICY = new QSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding);
const PASSED_ON = ['iconSize', 'elideMode', 'usesScrollButtons', 'tabsClosable', 'movable'] as const;
const TAB_ATTRIBUTES = ['tab-text', 'tab-icon', 'tab-tool-tip'];

const members = {
  ...sharedMembers,
  tabPosition: oneOf(TabPosition, TabPosition.North),
  /** Both look alike. */
  tabShape: oneOf(TabShape, TabShape.Rounded),
  /** Whether the pages go without a frame. */
  documentMode: bool(),
  tabBarAutoHide: bool(),
};

export interface QTabWidget extends Members<typeof members> {}

/** Pages with a tab each. In HTML, its child widgets are the pages, and say their `tab-text`. */
export class QTabWidget extends QWidget {
  static readonly TabPosition = TabPosition;
  static readonly TabShape = TabShape;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<QTabWidget>[] = [1, -1].map((step) => ({
    keys: step > 0 ? QKeySequence.StandardKey.NextChild : QKeySequence.StandardKey.PreviousChild,
    description: step > 0 ? 'Go to the next page' : 'Go to the previous page',
    when: (tabs) => tabs.count > 1,
    command: (tabs) => tabs.#turn(step),
  }));

  static {
    const passOn = (name: string): [string, (this: QTabWidget) => void] => [
      name,
      function () {
        this.#bar.setProperty(name, this.property(name));
      },
    ];
    declareBuiltIn(this, 'QTabWidget', members, {
      ...Object.fromEntries(PASSED_ON.map(passOn)),
      tabPosition() {
        this.#shapeBar();
      },
      tabShape() {
        this.#shapeBar();
      },
      documentMode() {
        this.#bar.drawBase = this.#bar.documentMode = this.documentMode;
      },
      tabBarAutoHide() {
        this.#bar.autoHide = this.tabBarAutoHide;
      },
    });
  }

  static override defaultSizePolicy(): QSizePolicy {
    return POLICY;
  }

  #bar = addPart(this, new QTabBar());
  /** Holds the bar and the corner widgets. */
  readonly #strip = Object.assign(document.createElement('div'), { className: 'strip' });
  readonly #corners: (QWidget | null)[] = [];
  readonly #labels = new MutationObserver((records) => {
    for (const { target } of records) this.#readLabel(target as QWidget);
  });
  readonly #pages: Pages = new Pages(this, {
    removed: (index) => {
      this.#bar.removeTab(index);
      this.tabRemoved(index);
    },
    declared: (index, page) => {
      if (this.indexOf(page) >= 0)
        return this.#bar.moveTab(this.indexOf(page), index - Number(this.indexOf(page) < index));
      this.insertTab(index, page, '');
      this.#readLabel(page);
      this.#labels.observe(page, { attributeFilter: TAB_ATTRIBUTES });
      if (page.disabled) this.#bar.setTabEnabled(index, false);
    },
    reached: (index) => this.setCurrentIndex(index),
  });

  constructor(parent: Parent = null) {
    super(parent);
    layOutChildren(this, () => this.updateGeometry());
    this.focusPolicy = Qt.FocusPolicy.TabFocus;
    this.renderRoot.appendChild(this.#strip);
    this.#takeBar(null);
  }

  get count(): number {
    return this.#pages.all().length;
  }

  get currentIndex(): number {
    return this.tabBar().currentIndex;
  }

  set currentIndex(index: number) {
    this.#pages.want(index);
    this.#bar.currentIndex = index;
  }

  tabBar(): QTabBar {
    this.#pages.all();
    return this.#bar;
  }

  /** Replaces the bar, and destroys the old one. Call it before adding tabs. */
  setTabBar(bar: QTabBar): void {
    if (!(bar instanceof QTabBar)) wrong('a QTabBar', bar, 'setTabBar()');
    const old = this.#bar;
    if (bar === old) return;
    if (this.count) throw new Error('setTabBar() must be called before any tabs are added');
    this.#bar = bar;
    this.#takeBar(old);
    destroy(old);
    this.#shapeBar();
    for (const name of PASSED_ON) this.setProperty(name, bar.property(name));
    this.tabBarAutoHide = bar.autoHide;
  }

  addTab(page: QWidget, ...label: TabLabel): number {
    return this.insertTab(-1, page, ...label);
  }

  /** An index out of range stands for the end. Returns the tab's index. */
  insertTab(index: number, page: QWidget, ...label: TabLabel): number {
    text().convert(label.at(-1) as string);
    this.#pages.all();
    index = this.#bar.insertTab(this.#pages.insert(index, page), ...label);
    this.requestUpdate();
    this.tabInserted(index);
    return index;
  }

  /** The page stays a hidden child: delete it, or put it elsewhere. */
  removeTab(index: number): void {
    this.#pages.remove(this.widget(index)!);
  }

  clear(): void {
    while (this.count) this.removeTab(0);
  }

  tabInserted(_index: number): void {}
  tabRemoved(_index: number): void {}

  widget(index: number): QWidget | null {
    return this.#pages.all()[index] ?? null;
  }

  indexOf(page: QWidget | null): number {
    return this.#pages.all().indexOf(page!);
  }

  currentWidget(): QWidget | null {
    return this.widget(this.currentIndex);
  }

  setCurrentWidget(page: QWidget): void {
    this.currentIndex = this.indexOf(page);
  }

  tabText(index: number): string {
    return this.tabBar().tabText(index);
  }

  setTabText(index: number, text: string): void {
    this.tabBar().setTabText(index, text);
    this.requestUpdate();
  }

  tabIcon(index: number): QIcon {
    return this.tabBar().tabIcon(index);
  }

  setTabIcon(index: number, icon: QIcon): void {
    this.tabBar().setTabIcon(index, icon);
  }

  tabToolTip(index: number): string {
    return this.tabBar().tabToolTip(index);
  }

  setTabToolTip(index: number, toolTip: string): void {
    this.tabBar().setTabToolTip(index, toolTip);
  }

  tabWhatsThis(index: number): string {
    return this.tabBar().tabWhatsThis(index);
  }

  setTabWhatsThis(index: number, text: string): void {
    this.tabBar().setTabWhatsThis(index, text);
  }

  isTabEnabled(index: number): boolean {
    return this.tabBar().isTabEnabled(index);
  }

  /** Enables or disables the page too. */
  setTabEnabled(index: number, enabled: boolean): void {
    this.tabBar().setTabEnabled(index, enabled);
    this.widget(index)?.setEnabled(enabled);
  }

  isTabVisible(index: number): boolean {
    return this.tabBar().isTabVisible(index);
  }

  setTabVisible(index: number, visible: boolean): void {
    this.tabBar().setTabVisible(index, visible);
  }

  cornerWidget(corner: Qt.Corner = Qt.Corner.TopRightCorner): QWidget | null {
    const widget = this.#corners[corner % 2];
    return widget?.parentWidget() === this ? widget : null;
  }

  /** Shows a widget before or after the tabs, and hides the one that was there. */
  setCornerWidget(widget: QWidget | null, corner: Qt.Corner = Qt.Corner.TopRightCorner): void {
    if (widget === this.cornerWidget(corner)) return;
    this.cornerWidget(corner)?.hide();
    this.#corners[corner % 2] = widget;
    if (widget) placeChild(this.#strip, widget, corner % 2 ? null : this.#bar);
  }

  override childEvent(_event: QChildEvent): void {
    if (#pages in this) this.#pages.follow();
  }

  protected override render(): unknown {
    SIDES.forEach((side, index) => setCustomState(this, side, this.tabPosition === index));
    setCustomState(this, 'document', this.documentMode);
    this.#bar.accessibleName = this.accessibleName;
    const name = withoutMnemonic(this.#bar.tabText(this.#bar.currentIndex));
    return html`<div part="pane" role="tabpanel" aria-label=${name}><slot></slot></div>`;
  }

  #takeBar(before: Element | null): void {
    const bar = Object.assign(this.#bar, { part: 'tab-bar', expanding: false, drawBase: this.documentMode });
    placeChild(this.#strip, bar, before);
    bar.setAttribute('exportparts', 'tab, selected, close-button');
    this.setFocusProxy(bar);
    bar.currentChanged.connect((index) => {
      this.#pages.show(this.#pages.list[index]);
      this.requestUpdate();
      this.currentChanged.emit(index);
    });
    bar.tabMoved.connect((from, to) => this.#pages.list.splice(to, 0, ...this.#pages.list.splice(from, 1)));
    bar.tabCloseRequested.connect(this.tabCloseRequested);
    bar.tabBarClicked.connect(this.tabBarClicked);
    bar.tabBarDoubleClicked.connect(this.tabBarDoubleClicked);
  }

  #shapeBar(): void {
    this.#bar.setProperty('shape', this.tabPosition + 4 * this.tabShape);
  }

  #readLabel(page: QWidget): void {
    const index = this.indexOf(page);
    const [text, icon, toolTip] = TAB_ATTRIBUTES.map((name) => page.getAttribute(name) ?? '');
    this.setTabText(index, text);
    this.setTabIcon(index, new QIcon(icon));
    this.setTabToolTip(index, toolTip);
  }

  #turn(step: number): void {
    const order = this.#pages.list.map((_, by) => (this.currentIndex + step * (by + 1) + this.count) % this.count);
    this.currentIndex = order.find((index) => this.isTabEnabled(index) && this.isTabVisible(index)) ?? -1;
    if (!QApplication.focusWidget() && !matchesSelector(this, ':focus-within')) this.#bar.setFocus();
  }
}
