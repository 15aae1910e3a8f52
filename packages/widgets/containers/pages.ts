// The pages of a stacked widget or a tab widget, of which one is shown.
import {
  claimChild,
  describeObject,
  focusChain,
  isPlacedByCode,
  placeChild,
  setCustomState,
} from '../../authoring/api.js';
import { Qt, type Signal } from '../../core/index.js';
import type { QLayout, QWidget } from '../../kernel/index.js';
import { childElements, matchesSelector } from '../../util/dom.js';
import { warnOnce, wrong } from '../../util/errors.js';
import { isWidget } from '../shared/widget-tree.js';

export interface PageListener {
  changed?(index: number): void;
  removed(index: number): void;
  /** The index of the page that shows after the current one is removed. By default it is a neighbour. */
  successor?(): number;
  /** HTML has put a page here, or moved one. The owner is to insert it. */
  declared(index: number, page: QWidget): void;
  /** The index that was asked for before there were pages has become a valid one. */
  reached(index: number): void;
}

type Owner = (QWidget | QLayout) & { readonly currentChanged: Signal<[index: number]> };

export class Pages {
  readonly list: QWidget[] = [];
  current: QWidget | null = null;
  readonly #owner: Owner;
  readonly #listener: PageListener;
  readonly #observer = new MutationObserver((records) => this.#follow(records));
  /** The children that have been pages. One that code has removed is not taken up again. */
  readonly #known = new WeakSet<Element>();
  #wanted: number | undefined = 0;
  #isBusy = true;
  #showsAll = false;

  constructor(owner: Owner, listener: PageListener) {
    this.#owner = owner;
    this.#listener = listener;
    this.#observer.observe(owner, { childList: true });
    owner.addController({ hostConnected: () => this.follow() });
    this.#isBusy = false;
  }

  /** The pages, with what the DOM has done so far taken in. */
  all(): QWidget[] {
    const records = this.#observer.takeRecords();
    if (records.length) this.#follow(records);
    return this.list;
  }

  /** Takes in the children that have come and gone. */
  follow(): void {
    this.#follow(this.#observer.takeRecords());
  }

  /** HTML says which page is current before it gives the pages, which may get their classes in any order. */
  want(index: number): void {
    this.#wanted = this.all().length && !this.#owner.querySelector(':scope > :not(:defined)') ? undefined : index;
  }

  check(page: QWidget): void {
    if (!isWidget(page)) wrong('a widget as the page', page, describeObject(this.#owner));
  }

  /** An index out of range is the end. Returns where the page went. */
  insert(index: number, page: QWidget): number {
    this.check(page);
    this.remove(page);
    this.#known.add(page);
    if (page.parentNode !== this.#owner || page.isWindow()) placeChild(this.#owner, page);
    if (!this.list[index]) index = this.list.length;
    this.list.splice(index, 0, page);
    setCustomState(page, 'stacked', true);
    claimChild(page);
    if (this.current) page.setVisible(this.#showsAll);
    else this.show(page);
    this.#changed();
    return index;
  }

  /** The page stays a child, and is hidden. */
  remove(page: QWidget): void {
    const index = this.list.indexOf(page);
    if (index < 0) return;
    this.list.splice(index, 1);
    setCustomState(page, 'stacked', false);
    if (page === this.current) {
      this.current = null;
      if (this.list.length) this.show(this.list[this.#listener.successor?.() ?? index] ?? this.list[index - 1]);
      else this.#listener.changed?.(-1);
    }
    this.#listener.removed(index);
    if (page.parentNode === this.#owner) page.hide();
    else this.#known.delete(page);
    this.#changed();
  }

  /** The focus goes along, to where it last was on the new page. */
  show(page: QWidget | undefined): void {
    const old = this.current;
    if (!page || page === old) return;
    const focus = page.window().focusWidget();
    const hadFocus = old?.isAncestorOf(focus) || (old && matchesSelector(old, ':focus-within'));
    old?.clearFocus();
    if (!this.#showsAll) old?.hide();
    this.current = page;
    page.show();
    if (hadFocus) focusIn(page, focus);
    this.#listener.changed?.(this.list.indexOf(page));
  }

  /** Whether the other pages show beneath the current one. */
  showAll(on: boolean): void {
    this.#showsAll = on;
    for (const page of this.all()) page.setVisible(on || page === this.current);
  }

  #changed(): void {
    if (isWidget(this.#owner)) this.#owner.updateGeometry();
    else this.#owner.invalidate();
  }

  #follow(records: MutationRecord[]): void {
    if (this.#isBusy) return;
    this.#isBusy = true;
    const owner = this.#owner;
    let told = this.list.indexOf(this.current!);
    const telling = owner.currentChanged.connect((index) => (told = index));
    for (const page of this.list.filter((each) => each.parentNode !== owner)) this.remove(page);
    const moved = new Set(records.flatMap((record) => [...record.removedNodes]));
    let index = 0;
    for (const child of childElements(owner)) {
      if (isWidget(child)) {
        const isNew = !this.#known.has(child) || (moved.has(child) && this.list.includes(child));
        if (isNew && !isPlacedByCode(child) && !child.isWindow()) this.#listener.declared(index, child);
        index = this.list.indexOf(child) + 1 || index;
      } else if (!/-|^(template|script|style)$/.test(child.localName)) {
        warnOnce(`<${child.localName}> cannot be a page of <${owner.localName}>. Put it into a <qt-widget>.`);
      }
    }
    const wanted = this.#wanted ?? -1;
    if (this.list[wanted] && !isPlacedByCode(this.list[wanted])) this.#listener.reached(wanted);
    telling.disconnect();
    // Code that inserts a page knows that the current one moves, and Qt does not tell it. A template does not know.
    const current = this.list.indexOf(this.current!);
    if (current !== told) owner.currentChanged.emit(current);
    this.#isBusy = false;
  }
}

/** A page that remembers no focus widget gives it to its first stop after `from`. */
function focusIn(page: QWidget, from: QWidget | null): void {
  const takesTab = (each: QWidget): boolean =>
    !!(each.focusPolicy & Qt.FocusPolicy.TabFocus) && !each.focusProxy() && each.isVisibleTo(page) && each.enabled;
  const firstStop = (): HTMLElement | undefined => {
    const stops = new Set(focusChain(page).filter((each) => !isWidget(each) || takesTab(each)));
    const top = page.window();
    const chain = focusChain(top.isWindow() || !top.isConnected ? top : top.ownerDocument.body);
    return [...chain.slice(chain.indexOf(from!) + 1), ...stops].find((each) => stops.has(each));
  };
  const target = page.focusWidget() ?? firstStop() ?? page;
  if (isWidget(target)) target.setFocus();
  else target.focus();
}
