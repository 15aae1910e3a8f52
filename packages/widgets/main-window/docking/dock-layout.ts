// The docks of one main window: what its methods do to the tree, and what follows from that for each dock.
import { claimChild, isPlacedByCode, markChanged, placeChild, setCustomState } from '../../../authoring/api.js';
import { EventType } from '../../../core/event-type.js';
import type { QChildEvent, QEvent } from '../../../core/event.js';
import { focusWidget } from '../../../dispatch/state/focus-state.js';
import { isWithin } from '../../../dispatch/state/widget-tree.js';
import { childElements } from '../../../util/dom.js';
import { warnOnce } from '../../../util/errors.js';
import { dockLayouts, isDock } from '../dock-support.js';
import type { QDockWidget } from '../dock-widget.js';
import type { QMainWindow } from '../main-window.js';
import { awaitedDocks, type SavedDocks, savedName, takeByName } from '../saved-state.js';
import { DockItem, itemOf, Placeholder } from './dock-item.js';
import { cycleFocus } from './dock-keys.js';
import { resizeGroups } from './dock-sizes.js';
import { restoreItem, restoreTree, saveItem, saveTree } from './dock-state.js';
import {
  addTab,
  type Area,
  AREA_NAMES,
  DockTree,
  type Group,
  groupsIn,
  isUpright,
  removeItem,
  replaceItem,
  splitGroup,
  successor,
  tabsOf,
} from './dock-tree.js';
import { DockView } from './dock-view.js';
import { Separators } from './separators.js';

/** Where a dock is to go: to the end of an area, beside a group, or among a group's tabs. */
export type Place =
  { area: Area; vertical?: boolean } | { beside: Group; vertical: boolean; after: boolean } | { tabs: Group };

export function layoutOf(window: QMainWindow): DockLayout {
  return dockLayouts.get(window) ?? new DockLayout(window);
}

export class DockLayout {
  readonly window: QMainWindow;
  readonly view: DockView;
  readonly separators: Separators;
  tree = new DockTree();
  /** While a state is being restored, the tab that it names stays the current one. */
  #isRestoring = false;
  #hasPlaceholders = false;

  constructor(window: QMainWindow) {
    this.window = window;
    this.view = new DockView(this);
    this.separators = new Separators(this);
    dockLayouts.set(window, this);
    const awaited = awaitedDocks.get(window);
    if (awaited) this.#useTree(restoreTree(awaited, () => undefined)[0]);
  }

  /** In the order of the areas, and within each from the start. */
  items(): DockItem[] {
    return this.tree.items().filter((item) => item instanceof DockItem);
  }

  /** The Qt value, or 0 for a dock that has no place here. */
  areaOf(dock: QDockWidget): number {
    const item = itemOf(dock);
    return item.layout === this ? 1 << this.tree.areaOf(item.group) : 0;
  }

  add(area: number, dock: QDockWidget, vertical?: boolean): void {
    this.put(itemOf(dock), { area: Math.log2(area), vertical });
  }

  /** Without an orientation, or where `first` has tabs, `second` becomes a tab. */
  addNextTo(first: QDockWidget, second: QDockWidget, vertical?: boolean): void {
    const { group } = itemOf(first);
    if (first === second || !this.areaOf(first)) return;
    const hasTabs = group!.items.some(
      (item) => item instanceof DockItem && item.dock !== first && item.dock !== second,
    );
    const isTab = vertical === undefined || hasTabs;
    if (isTab && itemOf(second).group === group) this.raise(itemOf(second));
    this.put(itemOf(second), isTab ? { tabs: group! } : { beside: group!, vertical, after: true });
  }

  put(item: DockItem, place: Place): void {
    const { dock } = item;
    const focus = isWithin(focusWidget(), dock) && focusWidget();
    this.#adopt(item);
    this.#dropPlaceholder(dock);
    const old = item.group;
    // The place may be described by the group that the dock leaves, so that has to last until the dock has arrived.
    const marker = new Placeholder({ name: '', hidden: true });
    if (old) replaceItem(item, marker);
    if ('area' in place) {
      removeItem(marker);
      this.tree.append(place.area, item, place.vertical);
    } else if ('tabs' in place) addTab(place.tabs, item);
    else splitGroup(place.beside, item, place.vertical, place.after);
    removeItem(marker);
    if (item.isDocked()) item.group!.current = item;
    this.settle(old);
    this.settle(item.group);
    if (focus && !item.floats) focus.setFocus();
    dock.dockLocationChanged.emit(this.areaOf(dock));
  }

  /** What the user does: the dock goes to the place, and stops floating. */
  drop(item: DockItem, place: Place): void {
    this.put(item, place);
    item.setFloating(false);
  }

  /** A dock with a name leaves its place behind, for `restoreDock()`. */
  remove(item: DockItem): void {
    const { group, dock } = item;
    if (item.layout !== this) return;
    if (dock.objectName) replaceItem(item, new Placeholder(saveItem(item)));
    else removeItem(item);
    this.#hasPlaceholders ||= !!dock.objectName;
    item.layout = null;
    setCustomState(dock, 'docked', false);
    item.setBehind(false);
    this.settle(group);
  }

  removeDock(dock: QDockWidget): void {
    if (!this.areaOf(dock)) return;
    const item = itemOf(dock);
    item.change(() => {
      this.remove(item);
      dock.hide();
    });
  }

  tabbedWith(dock: QDockWidget): QDockWidget[] {
    const item = itemOf(dock);
    const tabs = item.layout === this && item.isDocked() ? (tabsOf(item.group!) as DockItem[]) : [];
    return tabs.filter((each) => each !== item).map((each) => each.dock);
  }

  raise(item: DockItem): void {
    if (!item.isBehind) return;
    item.group!.current = item;
    this.settle(item.group);
    this.window.tabifiedDockWidgetActivated.emit(item.dock);
  }

  /** Brings a group's current tab to the front, and puts the others behind it. */
  settle(group: Group | null): void {
    markChanged(this.window);
    if (!group || this.#isRestoring) return;
    if (!group.current?.isDocked()) group.current = successor(group, group.current) ?? group.current;
    const items = group.items.filter((item) => item instanceof DockItem);
    const front = group.current as DockItem;
    const hadFocus = items.some((item) => item !== front && item.isDocked() && isWithin(focusWidget(), item.dock));
    if (items.includes(front)) front.setBehind(false);
    if (hadFocus) cycleFocus(this, front.dock, 0);
    for (const item of items) item.setBehind(item !== group.current && item.isDocked());
  }

  resize(docks: QDockWidget[], sizes: number[], vertical: boolean): void {
    const wanted = new Map<Group, number>();
    docks.forEach((dock, index) => this.areaOf(dock) && wanted.set(itemOf(dock).group!, Math.round(sizes[index])));
    const { roots, centre } = this.tree;
    const thickness = (): number =>
      roots.reduce((sum, root, area) => sum + (isUpright(area) === vertical ? 0 : root.size), 0);
    this.view.noteSizes();
    const before = thickness();
    resizeGroups(this.tree, wanted, vertical);
    if (centre[+vertical] >= 0) centre[+vertical] = Math.max(0, centre[+vertical] + before - thickness());
    markChanged(this.window);
  }

  cycleFocus(step: number): boolean {
    return cycleFocus(this, null, step);
  }

  save(): SavedDocks {
    return saveTree(this.tree);
  }

  /** Docks that the state does not name go to the end of the area that they are in. */
  restore(saved: SavedDocks): void {
    const before = new Map(this.items().map((item) => [item, this.areaOf(item.dock)]));
    const groups = new Map(this.items().map((item) => [item, item.group]));
    const focus = focusWidget();
    const [tree, found] = restoreTree(saved, takeByName(childElements(this.window).filter(isDock)));
    const kept = new Map<Group | null | undefined, Group>();
    for (const [item, area] of before) {
      if (found.has(item)) continue;
      const tabs = kept.get(groups.get(item));
      if (tabs) addTab(tabs, item);
      else tree.append(Math.log2(area), item);
      if (!tabs || !item.isBehind) item.group!.current = item;
      kept.set(groups.get(item), item.group!);
    }
    this.#useTree(tree);
    const fronts = tree.groups().map((group) => [group, group.current] as const);
    this.#isRestoring = true;
    try {
      for (const item of found.keys()) this.#adopt(item);
      for (const [item, state] of found) restoreItem(item, state);
    } finally {
      this.#isRestoring = false;
    }
    for (const [group, current] of fronts) this.settle(Object.assign(group, { current }));
    if (focus?.visible) focus.focus({ preventScroll: true });
    for (const { dock, floats } of found.keys()) if (!floats) dock.dockLocationChanged.emit(this.areaOf(dock));
  }

  restoreDock(dock: QDockWidget): boolean {
    const placeholder = this.#placeholderOf(dock);
    if (!placeholder) return itemOf(dock).layout === this;
    const item = itemOf(dock);
    const old = item.layout === this ? item.group : null;
    this.#adopt(item);
    removeItem(item);
    replaceItem(placeholder, item);
    restoreItem(item, placeholder.saved);
    this.settle(old);
    this.settle(item.group);
    if (!item.floats) dock.dockLocationChanged.emit(this.areaOf(dock));
    return true;
  }

  /** Gives the docks that HTML has declared their places, and follows changes of their `area`. */
  adoptDeclared(): void {
    for (const dock of childElements(this.window).filter(isDock)) {
      const item = itemOf(dock);
      const name = dock.getAttribute('area')?.toLowerCase() ?? 'left';
      const isNew = item.declaredArea === undefined;
      if (item.declaredArea === name || isPlacedByCode(dock)) continue;
      item.declaredArea = name;
      if (isNew && (item.layout === this || this.restoreDock(dock))) continue;
      const area = AREA_NAMES.indexOf(name as 'left');
      if (area < 0) warnOnce(`A dock's area is left, right, top or bottom, not "${name}".`);
      const tabs = dock.hasAttribute('tabbed') && groupsIn(this.tree.roots[Math.max(area, 0)]).at(-1);
      const front = tabs && (tabs.current as DockItem | null);
      this.put(item, tabs ? { tabs } : { area: Math.max(area, 0) });
      if (front) this.settle(Object.assign(tabs, { current: front }));
    }
  }

  /** Sees the window's events first, and returns whether it has used one up. */
  event(event: QEvent): boolean {
    const type = event.type();
    if (type === EventType.Show || type === EventType.Hide) {
      for (const dock of childElements(this.window).filter(isDock)) itemOf(dock).followWindow(type === EventType.Show);
    } else if (type === EventType.ChildRemoved) {
      const child = (event as QChildEvent).child();
      if (isDock(child) && child.parentWidget() !== this.window) {
        itemOf(child).declaredArea = undefined;
        this.remove(itemOf(child));
      }
    }
    return this.separators.event(event);
  }

  #useTree(tree: DockTree): void {
    this.tree = tree;
    this.#hasPlaceholders = true;
    markChanged(this.window);
  }

  #adopt(item: DockItem): void {
    const { dock, floats } = item;
    if (item.layout === this) return;
    item.layout?.remove(item);
    if (dock.parentNode !== this.window) {
      placeChild(this.window, dock);
      item.setFloating(floats);
    } else if (!floats) {
      claimChild(dock);
      if (!dock.hidden && this.window.visible) dock.show();
    }
    item.layout = this;
    setCustomState(dock, 'docked', !floats);
    markChanged(dock);
  }

  #placeholderOf(dock: QDockWidget): Placeholder | undefined {
    const items = this.#hasPlaceholders ? this.tree.items().filter((item) => item instanceof Placeholder) : [];
    return items.find((item) => item.saved.name === savedName(dock));
  }

  #dropPlaceholder(dock: QDockWidget): void {
    const placeholder = this.#placeholderOf(dock);
    if (placeholder) removeItem(placeholder);
  }
}
