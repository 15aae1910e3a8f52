// Which docks lie beside and behind which. Each area is a tree of splits, whose leaves are groups of tabs.

export const AREA_NAMES = ['left', 'right', 'top', 'bottom'] as const;

/** An index into `AREA_NAMES`. The area's Qt value is `1 << area`. */
export type Area = number;

/** The thickness of a separator, in pixels. */
export const GAP = 6;

/** A dock, or the place that is kept for one. */
export interface Item {
  group: Group | null;
  /** Whether it takes room or has a tab: it is there, and neither hidden nor floating. */
  isDocked(): boolean;
}

export type DockNode = Group | Split;

export class Group {
  items: Item[] = [];
  current: Item | null = null;
  /** The length along its split in pixels, or 0 while its content decides. */
  size = 0;
  parent!: Split;
}

export class Split {
  children: DockNode[] = [];
  /** As a group's. The root's is the thickness of its area. */
  size = 0;
  parent: Split | null = null;
  vertical: boolean;

  constructor(vertical: boolean) {
    this.vertical = vertical;
  }
}

/** Whether the area is a column: the left and the right one. */
export function isUpright(area: Area): boolean {
  return area < 2;
}

export function groupsIn(node: DockNode): Group[] {
  return node instanceof Group ? [node] : node.children.flatMap(groupsIn);
}

export function tabsOf(group: Group): Item[] {
  return group.items.filter((item) => item.isDocked());
}

export function takesRoom(node: DockNode): boolean {
  return node instanceof Group ? node.items.some((item) => item.isDocked()) : node.children.some(takesRoom);
}

export function shownChildren(split: Split): DockNode[] {
  return split.children.filter(takesRoom);
}

export function averageSize(nodes: DockNode[]): number {
  return Math.round(nodes.reduce((sum, node) => sum + node.size, 0) / (nodes.length || 1));
}

export function insertChild(split: Split, node: DockNode, index = split.children.length): void {
  split.children.splice(index, 0, node);
  node.parent = split;
}

export function addTab(group: Group, item: Item): Group {
  group.items.push(item);
  return (item.group = group);
}

/** Takes a node out, and with it the splits that no longer divide anything. */
function prune(node: DockNode): void {
  const split = node.parent!;
  split.children.splice(split.children.indexOf(node), 1);
  const { parent, children } = split;
  if (!parent || children.length > 1) return;
  if (!children.length) return prune(split);
  children[0].size = split.size;
  children[0].parent = parent;
  parent.children[parent.children.indexOf(split)] = children[0];
}

export function removeItem(item: Item): void {
  const { group } = item;
  if (!group) return;
  if (group.current === item) group.current = successor(group, item);
  group.items.splice(group.items.indexOf(item), 1);
  item.group = null;
  if (!group.items.length) prune(group);
}

export function replaceItem(old: Item, item: Item): void {
  const group = (item.group = old.group!);
  group.items[group.items.indexOf(old)] = item;
  if (group.current === old) group.current = item;
  old.group = null;
}

/** The tab that comes to the front when `item` goes: the next one, or else the one before. */
export function successor(group: Group, item: Item | null): Item | null {
  const index = group.items.indexOf(item!);
  const find = (items: Item[]): Item | undefined => items.find((each) => each !== item && each.isDocked());
  return find(group.items.slice(index + 1)) ?? find(group.items.toReversed()) ?? null;
}

/** Puts an item next to a group, and gives it half of that group's room. */
export function splitGroup(group: Group, item: Item, vertical: boolean, after: boolean): void {
  let split = group.parent;
  const added = addTab(new Group(), item);
  if (split.vertical !== vertical) {
    group.size = split.children.length > 1 ? group.size : 0;
    if (split.children.length > 1) {
      const inner = Object.assign(new Split(vertical), { size: group.size, parent: split });
      split.children[split.children.indexOf(group)] = inner;
      group.size = 0;
      insertChild((split = inner), group);
    }
    split.vertical = vertical;
  }
  added.size = group.size = Math.ceil(group.size / 2);
  insertChild(split, added, split.children.indexOf(group) + Number(after));
}

export class DockTree {
  roots = AREA_NAMES.map((_, area) => new Split(isUpright(area)));
  /** The central widget's width and height as the user last left them, or -1. */
  centre = [-1, -1];

  /** -1 for what is in no area. */
  areaOf(node: DockNode | null): Area {
    while (node?.parent) node = node.parent;
    return this.roots.indexOf(node as Split);
  }

  groups(): Group[] {
    return this.roots.flatMap(groupsIn);
  }

  items(): Item[] {
    return this.groups().flatMap((group) => group.items);
  }

  /** Puts an item at the end of an area: below all that is there, or beside it. */
  append(area: Area, item: Item, vertical = isUpright(area)): void {
    let root = this.roots[area];
    if (root.vertical !== vertical) {
      const old = root;
      root = this.roots[area] = Object.assign(new Split(vertical), { size: old.size });
      const held = old.children.length > 1 ? [old] : old.children;
      for (const node of held) insertChild(root, Object.assign(node, { size: 0 }));
      if (vertical !== isUpright(area)) root.size = 0;
    }
    const group = addTab(new Group(), item);
    if (root.children.every((node) => node.size)) group.size = averageSize(root.children);
    insertChild(root, group);
  }
}
