// Where a dragged dock would land. All boxes are in the main window's coordinates, read from left to right.
import { DockOption } from '../dock-support.js';
import type { Place } from './dock-layout.js';
import { type Area, type Group, isUpright } from './dock-tree.js';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Scene {
  centre: Box;
  /** Null for an area that is empty. */
  areas: (Box | null)[];
  groups: { group: Group; area: Area; box: Box; tabBar?: Box }[];
  options: number;
  allowedAreas: number;
  /** The group that the drag would leave empty. */
  vacated?: Group | null;
  /** The width and height that the dock would like. */
  size: number[];
}

/** A null place is the one that the dock has. */
export interface Target {
  place: Place | null;
  box: Box;
}

/** How far an area reaches into the central widget. */
const REACH = 48;
/** How far an empty one reaches the other way. */
const OUTER_REACH = 16;
const TITLE = 28;

function contains(box: Box, x: number, y: number, margin = 0): boolean {
  return Math.min(...distances(box, x, y)) >= -margin;
}

/** From the left, right, top and bottom edge inwards, in the order of the areas. */
function distances(box: Box, x: number, y: number): number[] {
  return [x - box.x, box.x + box.width - x, y - box.y, box.y + box.height - y];
}

function slice(box: Box, side: number, length: number): Box {
  const [start, extent] = side < 2 ? (['x', 'width'] as const) : (['y', 'height'] as const);
  return { ...box, [start]: box[start] + (side % 2 ? box[extent] - length : 0), [extent]: length };
}

function inArea(scene: Scene, area: Area): Target {
  const { centre, size } = scene;
  const [box, upright] = [scene.areas[area], isUpright(area)];
  const last = scene.groups.findLast((each) => each.area === area);
  if (!box || !last) {
    const room = (upright ? centre.width : centre.height) / 3;
    return { place: { area }, box: slice(centre, area, Math.max(REACH, Math.min(size[+!upright], room))) };
  }
  if (last.group === scene.vacated) return { place: null, box: last.box };
  if (scene.options & DockOption.ForceTabbedDocks) return { place: { tabs: last.group }, box: last.box };
  const share = scene.groups.filter((each) => each.area === area).length + 1;
  return { place: { area }, box: slice(box, upright ? 3 : 1, (upright ? box.height : box.width) / share) };
}

function onGroup(scene: Scene, { group, box, tabBar }: Scene['groups'][0], x: number, y: number): Target {
  const { options } = scene;
  if (group === scene.vacated) return { place: null, box };
  const shares = distances(box, x, y).map((distance, side) => distance / (side < 2 ? box.width : box.height));
  const sides = options & DockOption.AllowNestedDocks ? [0, 1, 2, 3] : group.parent.vertical ? [2, 3] : [0, 1];
  const [side] = sides.sort((a, b) => shares[a] - shares[b]);
  const isOnTabs = (tabBar && contains(tabBar, x, y)) || (y - box.y < TITLE && y - box.y > TITLE / 3);
  const wantsTab = options & DockOption.AllowTabbedDocks && (isOnTabs || shares[side] > 0.25);
  if (wantsTab || options & DockOption.ForceTabbedDocks) return { place: { tabs: group }, box };
  const half = slice(box, side, (side < 2 ? box.width : box.height) / 2);
  return { place: { beside: group, vertical: side >= 2, after: side % 2 === 1 }, box: half };
}

/** Null where the dock cannot land. */
export function findTarget(scene: Scene, x: number, y: number): Target | null {
  const isAllowed = (area: Area): boolean => !!(scene.allowedAreas & (1 << area));
  const depths = distances(scene.centre, x, y);
  const near = [0, 1, 2, 3].filter((area) => isAllowed(area) && depths[area] < REACH);
  near.sort((a, b) => depths[a] - depths[b]);
  const under = scene.groups.find(({ box }) => contains(box, x, y, 3));
  const isNearCentre = contains(scene.centre, x, y, OUTER_REACH);
  // Without a central widget, the docks reach up to the empty areas.
  const isSqueezed = !scene.centre.width || !scene.centre.height;
  const area = near.find((each) => !under || (isSqueezed && !scene.areas[each]));
  if (isNearCentre && area !== undefined) return inArea(scene, area);
  return under && isAllowed(under.area) ? onGroup(scene, under, x, y) : null;
}
