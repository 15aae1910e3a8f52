// Between the tree of docks and its saved form.
import { QRect } from '../../../core/geometry.js';
import type { QDockWidget } from '../dock-widget.js';
import { type SavedDock, type SavedDocks, type SavedGroup, savedName, type SavedSplit } from '../saved-state.js';
import { type DockItem, itemOf, Placeholder } from './dock-item.js';
import { addTab, type DockNode, DockTree, Group, insertChild, type Item, Split } from './dock-tree.js';

export function saveItem(item: Item): SavedDock {
  if (item instanceof Placeholder) return item.saved;
  const { dock, floats, isClosed } = item as DockItem;
  const box = floats && dock.geometry;
  const saved = { name: savedName(dock), hidden: isClosed };
  return box ? { ...saved, floating: [box.x(), box.y(), box.width(), box.height()].map(Math.round) } : saved;
}

function saveNode(node: DockNode): SavedGroup | SavedSplit {
  const { size } = node;
  if (node instanceof Split) return { size, vertical: node.vertical, children: node.children.map(saveNode) };
  return { size, current: Math.max(0, node.items.indexOf(node.current!)), tabs: node.items.map(saveItem) };
}

export function saveTree(tree: DockTree): SavedDocks {
  return { areas: tree.roots.map(saveNode) as SavedSplit[], centre: tree.centre };
}

/** Returns the new tree, and what the state says of each dock that `take` has found. */
export function restoreTree(
  saved: SavedDocks,
  take: (name: string) => QDockWidget | undefined,
): [DockTree, Map<DockItem, SavedDock>] {
  const found = new Map<DockItem, SavedDock>();
  const restoreGroup = ({ size, current, tabs }: SavedGroup): Group => {
    const group = Object.assign(new Group(), { size });
    for (const { name, hidden, floating } of tabs) {
      const dock = take(name);
      if (dock) found.set(itemOf(dock), { name, hidden, floating });
      addTab(group, dock ? itemOf(dock) : new Placeholder({ name, hidden, floating }));
    }
    group.current = group.items[current];
    return group;
  };
  const restoreSplit = ({ size, vertical, children }: SavedSplit): Split => {
    const split = Object.assign(new Split(vertical), { size });
    for (const child of children) insertChild(split, 'tabs' in child ? restoreGroup(child) : restoreSplit(child));
    return split;
  };
  return [Object.assign(new DockTree(), { roots: saved.areas.map(restoreSplit), centre: saved.centre }), found];
}

export function restoreItem(item: DockItem, { hidden, floating }: SavedDock): void {
  item.quietly(() => {
    if (hidden) item.dock.hide();
    item.setFloating(!!floating, floating && new QRect(...(floating as [number, number, number, number])));
    if (!hidden) item.dock.show();
  });
}
