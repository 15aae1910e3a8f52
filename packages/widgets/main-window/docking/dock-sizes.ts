// The arithmetic of moving a separator and of resizeDocks().
import { type DockNode, type DockTree, GAP, Group, isUpright, shownChildren, type Split } from './dock-tree.js';

/** One of the things in a row, with the limits of its length. */
export interface Span {
  size: number;
  least: number;
  most: number;
}

/** The lengths after the separator in front of `index` has moved. A neighbour at its limit passes the push on. */
export function moveSeparator(spans: Span[], index: number, delta: number): number[] {
  const sizes = spans.map((span) => span.size);
  const indexes = [...spans.keys()];
  const [before, after] = [indexes.slice(0, index).reverse(), indexes.slice(index)];
  const [growing, shrinking] = delta > 0 ? [before, after] : [after, before];
  const room = (at: number, sign: number): number =>
    Math.max(0, sign > 0 ? spans[at].most - spans[at].size : spans[at].size - spans[at].least);
  const total = (side: number[], sign: number): number => side.reduce((sum, at) => sum + room(at, sign), 0);
  const distance = Math.min(Math.abs(delta), total(growing, 1), total(shrinking, -1));
  const share = (side: number[], sign: number): void => {
    let left = distance;
    for (const at of side) {
      const step = Math.min(left, room(at, sign));
      sizes[at] += sign * step;
      left -= step;
    }
  };
  share(growing, 1);
  share(shrinking, -1);
  return sizes;
}

/** The greatest length of a node along one axis, from those of its groups. */
export function mostLengthOf(
  node: DockNode,
  vertical: boolean,
  ofGroup: (group: Group, vertical: boolean) => number,
): number {
  if (node instanceof Group) return ofGroup(node, vertical);
  const mosts = shownChildren(node).map((child) => mostLengthOf(child, vertical, ofGroup));
  return node.vertical === vertical ? lengthOf(mosts) : Math.min(...mosts);
}

function lengthOf(sizes: number[]): number {
  return sizes.reduce((sum, size) => sum + size + GAP, -GAP);
}

/** Gives groups their lengths. Across an area that makes it thicker or thinner; along it the others give way. */
export function resizeGroups(tree: DockTree, wanted: Map<Group, number>, vertical: boolean): void {
  const resize = (node: DockNode, isAcross: boolean): number | undefined => {
    if (node instanceof Group) return wanted.get(node);
    const children = shownChildren(node);
    const sizes = children.map((child) => resize(child, isAcross));
    const given = sizes.filter((size) => size !== undefined);
    if (!given.length) return undefined;
    if (node.vertical !== vertical || children.length < 2) return given.at(-1);
    if (!isAcross) giveWay(node, sizes);
    children.forEach((child, index) => (child.size = sizes[index] ?? child.size));
    return lengthOf(children.map((child) => child.size || given[0]));
  };
  tree.roots.forEach((root, area) => {
    const isAcross = vertical !== isUpright(area);
    const size = resize(root, isAcross);
    if (size && isAcross) root.size = size;
  });
}

function giveWay(split: Split, sizes: (number | undefined)[]): void {
  const children = shownChildren(split);
  const others = children.filter((_, index) => sizes[index] === undefined);
  const had = others.reduce((sum, child) => sum + child.size, 0);
  const left = children.reduce((sum, child, index) => sum + child.size - (sizes[index] ?? 0), 0);
  for (const child of others) child.size &&= Math.max(1, Math.round((child.size * left) / had));
}
