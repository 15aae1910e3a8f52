import { type CSSResultGroup, html, nothing, render, unsafeCSS } from 'lit';
import {
  icon,
  int,
  layOutChildren,
  type Members,
  type Parent,
  placeChild,
  readOnly,
  setCustomState,
  setHostAttribute,
  signal,
  text,
  withoutMnemonic,
} from '../../authoring/api.js';
import { type QChildEvent, Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { KeyBinding } from '../../dispatch/index.js';
import type { QWidget } from '../../kernel/index.js';
import { QIcon } from '../../theme/index.js';
import { QAbstractButton } from '../buttons/index.js';
import { QFrame } from '../display/index.js';
import { Pages } from './pages.js';
import styles from './tool-box.scss?inline';

const ITEM_ATTRIBUTES = ['item-text', 'item-icon', 'item-tool-tip'];

type ItemLabel = [text: string] | [icon: QIcon, text: string];

interface Item {
  readonly page: QWidget;
  readonly button: QAbstractButton;
  readonly heading: HTMLElement;
  readonly pane: HTMLElement;
}

const members = {
  currentIndex: int(-1),
  count: readOnly<number>(),
  currentChanged: signal<[index: number]>(),
};

export interface QToolBox extends Members<typeof members> {}

/** A column of headings, with the page of one of them open. In HTML, its children are the pages, and say their `item-text`. */
export class QToolBox extends QFrame {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<QToolBox>[] = [1, -1].map((step) => ({
    keys: step > 0 ? 'Ctrl+Alt+Down' : 'Ctrl+Alt+Up',
    description: step > 0 ? 'Open the next page' : 'Open the previous page',
    when: (box) => box.count > 1,
    command: (box) => box.#turn(step),
  }));

  static {
    declareBuiltIn(this, 'QToolBox', members);
  }

  readonly #items: Item[] = [];
  readonly #column = this.#createColumn();
  readonly #labels = new MutationObserver((records) => {
    for (const { target } of records) this.#readLabel(target as QWidget);
  });
  readonly #pages: Pages = new Pages(this, {
    changed: (index) => {
      this.#showCurrent();
      this.currentChanged.emit(index);
    },
    successor: () => 0,
    removed: (index) => {
      const [{ button, heading, pane }] = this.#items.splice(index, 1);
      button.setParent(null);
      button.deleteLater();
      heading.remove();
      pane.remove();
      this.itemRemoved(index);
    },
    declared: (index, page) => {
      this.insertItem(index, page, '');
      this.#readLabel(page);
      this.#labels.observe(page, { attributeFilter: ITEM_ATTRIBUTES });
      if (page.disabled) this.setItemEnabled(this.indexOf(page), false);
    },
    reached: (index) => this.setCurrentIndex(index),
  });

  constructor(parent: Parent = null, flags = 0) {
    super(parent, flags);
    layOutChildren(this, () => this.updateGeometry());
  }

  get count(): number {
    return this.#pages.all().length;
  }

  get currentIndex(): number {
    return this.indexOf(this.currentWidget());
  }

  set currentIndex(index: number) {
    this.#pages.want(index);
    this.#pages.show(this.#pages.list[index]);
  }

  addItem(page: QWidget, ...label: ItemLabel): number {
    return this.insertItem(-1, page, ...label);
  }

  /** An index out of range stands for the end. Returns the item's index. */
  insertItem(index: number, page: QWidget, ...label: ItemLabel): number {
    const caption = text().convert(label.at(-1) as string);
    const picture = label.length > 1 ? icon().convert(label[0]) : new QIcon();
    this.#pages.all();
    this.#pages.check(page);
    this.#pages.remove(page);
    if (!this.#items[index]) index = this.#items.length;
    const item = this.#createItem(page, this.#items[index]);
    Object.assign(item.button, { text: caption, icon: picture });
    this.#items.splice(index, 0, item);
    const movesCurrent = index <= this.#pages.list.indexOf(this.#pages.current!);
    this.#pages.insert(index, page);
    this.#showCurrent();
    if (movesCurrent) this.currentChanged.emit(this.currentIndex);
    this.itemInserted(index);
    return index;
  }

  /** The page stays a hidden child: delete it, or put it elsewhere. */
  removeItem(index: number): void {
    this.#pages.remove(this.widget(index)!);
  }

  itemInserted(_index: number): void {}
  itemRemoved(_index: number): void {}

  widget(index: number): QWidget | null {
    return this.#pages.all()[index] ?? null;
  }

  indexOf(page: QWidget | null): number {
    return this.#pages.all().indexOf(page!);
  }

  currentWidget(): QWidget | null {
    this.#pages.all();
    return this.#pages.current;
  }

  setCurrentWidget(page: QWidget): void {
    this.currentIndex = this.indexOf(page);
  }

  itemText(index: number): string {
    return this.#button(index)?.text ?? '';
  }

  setItemText(index: number, text: string): void {
    this.#button(index)?.setText(text);
    this.#showCurrent();
  }

  itemIcon(index: number): QIcon {
    return this.#button(index)?.icon ?? new QIcon();
  }

  setItemIcon(index: number, icon: QIcon): void {
    this.#button(index)?.setIcon(icon);
  }

  itemToolTip(index: number): string {
    return this.#button(index)?.toolTip ?? '';
  }

  setItemToolTip(index: number, toolTip: string): void {
    this.#button(index)?.setToolTip(toolTip);
  }

  isItemEnabled(index: number): boolean {
    return !!this.#button(index)?.enabled;
  }

  /** Disabling the open item opens the nearest enabled one. */
  setItemEnabled(index: number, enabled: boolean): void {
    this.#button(index)?.setEnabled(enabled);
    if (enabled || index !== this.currentIndex) return;
    const nearest = this.#items
      .flatMap((_, distance) => [index + distance, index - distance])
      .find((each) => this.isItemEnabled(each));
    if (nearest !== undefined) this.currentIndex = nearest;
  }

  override childEvent(_event: QChildEvent): void {
    if (#pages in this) this.#pages.follow();
  }

  protected override render(): unknown {
    return this.#column;
  }

  #createColumn(): HTMLElement {
    // The buttons need their place before the first render.
    if (!this.renderRoot) Object.assign(this, { renderRoot: this.createRenderRoot() });
    return this.renderRoot.appendChild(Object.assign(document.createElement('div'), { className: 'column' }));
  }

  #createItem(page: QWidget, before: Item | undefined): Item {
    const heading = Object.assign(document.createElement('div'), { className: 'heading' });
    const pane = Object.assign(document.createElement('div'), { part: 'pane', role: 'group' });
    // Tab visits a widget's parts before its children, and the browser's order must agree. CSS puts the pane in its place.
    this.#column.insertBefore(heading, before?.heading ?? this.#column.querySelector('[part=pane]'));
    this.#column.append(pane);
    const button = Object.assign(new QAbstractButton(), { part: 'button', objectName: 'qt_toolbox_toolboxbutton' });
    // A click leaves the focus where it is.
    button.focusPolicy = Qt.FocusPolicy.TabFocus;
    button.clicked.connect(() => this.setCurrentWidget(page));
    placeChild(heading, button);
    return { page, button, heading, pane };
  }

  #button(index: number): QAbstractButton | undefined {
    this.#pages.all();
    return this.#items[index]?.button;
  }

  /** Only the slot moves, so the pages stay where they are in the DOM. */
  #showCurrent(): void {
    for (const [index, { page, button, heading, pane }] of this.#items.entries()) {
      heading.style.order = pane.style.order = `${index}`;
      const isOpen = page === this.#pages.current;
      setCustomState(button, 'open', isOpen);
      setHostAttribute(button, 'aria-expanded', isOpen);
      pane.hidden = !isOpen;
      pane.ariaLabel = withoutMnemonic(button.text);
      render(isOpen ? html`<slot></slot>` : nothing, pane);
    }
  }

  #readLabel(page: QWidget): void {
    const index = this.indexOf(page);
    const [text, icon, toolTip] = ITEM_ATTRIBUTES.map((name) => page.getAttribute(name) ?? '');
    this.setItemText(index, text);
    this.setItemIcon(index, new QIcon(icon));
    this.setItemToolTip(index, toolTip);
  }

  #turn(step: number): void {
    const [from, count] = [this.currentIndex, this.count];
    const order = this.#items.map((_, by) => (from + step * (by + 1) + count) % count);
    this.currentIndex = order.find((index) => this.isItemEnabled(index)) ?? -1;
    if (!this.currentWidget()?.focusWidget()?.focusPolicy) this.#button(this.currentIndex)?.setFocus();
  }
}
