// An item's state, and what follows from it and from that of its ancestors.
import type { QCursor } from '../dispatch/cursor.js';
import { IDENTITY, type Matrix, multiply } from '../paint/painter-matrix.js';
import { report, wrong } from '../util/errors.js';
import type { QGraphicsEffect } from './effect.js';
import { type CacheMode, type GraphicsItemChange, GraphicsItemFlag as Flag } from './enums.js';
import type { QGraphicsItem } from './item.js';
import type { SceneData } from './scene-data.js';

/** What most items never set. */
export class ItemExtras {
  transform = IDENTITY;
  rotation = 0;
  scale = 1;
  originX = 0;
  originY = 0;
  toolTip = '';
  cursor: QCursor | null = null;
  cacheMode: CacheMode = 0;
  effect: QGraphicsEffect | null = null;
  values: Map<number, unknown> | null = null;
}

export const NO_EXTRAS: Readonly<ItemExtras> = new ItemExtras();

export class ItemData {
  // The bounds in the scene, as the index last saw them. Not numbers while it has none.
  minX = NaN;
  minY = NaN;
  maxX = NaN;
  maxY = NaN;
  readonly item: QGraphicsItem;
  scene: SceneData | null = null;
  parent: ItemData | null = null;
  children: Set<ItemData> | null = null;
  depth = 0;
  /** Among siblings of one z, the higher is on top. */
  order = 0;
  /** The place in the scene's list. */
  slot = -1;
  x = 0;
  y = 0;
  z = 0;
  opacity = 1;
  flags = 0;
  /** The flags of all ancestors. */
  inherited = 0;
  extras = NO_EXTRAS;
  sceneMatrix: Matrix | null = null;
  isVisible = true;
  isEnabled = true;
  isSelected = false;
  wantsVisible = true;
  wantsEnabled = true;
  isGroup = false;
  isInGroup = false;
  /** A QGraphicsObject, which has signals. */
  isObject = false;
  /** False inside the constructor, where a subclass's `itemChange()` would find its fields missing. */
  isBuilt = false;
  isStale = false;
  isIndexed = false;
  hasFailed = false;

  constructor(item: QGraphicsItem) {
    this.item = item;
  }
}

export let dataOf: (item: ItemBase) => ItemData;
export let isItem: (value: unknown) => value is QGraphicsItem;

export class ItemBase {
  static {
    dataOf = (item) => item.#data;
    isItem = (value): value is QGraphicsItem => typeof value === 'object' && !!value && #data in value;
  }

  readonly #data = new ItemData(this as unknown as QGraphicsItem);
}

/** The data of an argument that must be an item. */
export function checkedData(item: unknown, where: string): ItemData {
  return isItem(item) ? dataOf(item) : wrong('a QGraphicsItem', item, where);
}

/** NaN passes. The scene reports it once, so that one bad sum does not stop a program's loop. */
export function checkedNumber(value: unknown, where: string): number {
  return typeof value === 'number' ? value : wrong('a number', value, where);
}

export function extrasOf(data: ItemData): ItemExtras {
  return data.extras === NO_EXTRAS ? (data.extras = new ItemExtras()) : data.extras;
}

/** Calls `itemChange()`. One that returns nothing lets the value stand. */
export function notify<T>(data: ItemData, change: GraphicsItemChange, value: T): T {
  if (!data.isBuilt) return value;
  const answer = data.item.itemChange(change, value);
  return answer === undefined ? value : (answer as T);
}

/** Emits a QGraphicsObject's signal. */
export function announce(data: ItemData, name: string): void {
  if (data.isObject) (Reflect.get(data.item, name) as { emit(): void }).emit();
}

/** Reports an item's first failure only, since it would come back with every frame. */
export function reportFailure(data: ItemData, error: unknown): void {
  if (!data.hasFailed) report(error);
  data.hasFailed = true;
}

export function forSubtree(data: ItemData, visit: (data: ItemData) => void): void {
  visit(data);
  if (data.children) for (const child of data.children) forSubtree(child, visit);
}

export function isAncestor(ancestor: ItemData, data: ItemData): boolean {
  for (let each = data.parent; each; each = each.parent) if (each === ancestor) return true;
  return false;
}

/** The rotation and scale about the origin point. */
export function turnMatrix({ rotation, scale, originX: x, originY: y }: Readonly<ItemExtras>): Matrix {
  if (rotation === 0 && scale === 1) return IDENTITY;
  const angle = (rotation * Math.PI) / 180;
  const exact = (value: number): number => (rotation % 90 ? value : Math.round(value)) * scale + 0;
  const [cos, sin] = [exact(Math.cos(angle)), exact(Math.sin(angle))];
  return [cos, sin, 0 - sin, cos, x - cos * x + sin * y, y - sin * x - cos * y];
}

/** From the item's coordinates to its parent's. */
export function parentMatrix({ extras, x, y }: ItemData): Matrix {
  if (extras === NO_EXTRAS) return [1, 0, 0, 1, x, y];
  const m = multiply(turnMatrix(extras), extras.transform);
  return [m[0], m[1], m[2], m[3], m[4] + x, m[5] + y];
}

export function sceneMatrix(data: ItemData): Matrix {
  return (data.sceneMatrix ??= multiply(parentMatrix(data), data.parent ? sceneMatrix(data.parent) : IDENTITY));
}

/** Whether the item's size on the screen is the same at any zoom. */
export function ignoresView(data: ItemData): boolean {
  return !!((data.flags | data.inherited) & Flag.ItemIgnoresTransformations);
}

/** From the item's coordinates to those of a view that shows the scene through `view`. */
export function deviceMatrix(data: ItemData, view: Matrix): Matrix {
  if (data.inherited & Flag.ItemIgnoresTransformations)
    return multiply(parentMatrix(data), deviceMatrix(data.parent!, view));
  if (!ignoresView(data)) return multiply(sceneMatrix(data), view);
  const anchor = multiply([1, 0, 0, 1, data.x, data.y], data.parent ? multiply(sceneMatrix(data.parent), view) : view);
  return multiply(multiply(turnMatrix(data.extras), data.extras.transform), [1, 0, 0, 1, anchor[4], anchor[5]]);
}

export function effectiveOpacity(data: ItemData): number {
  let { opacity } = data;
  for (let each = data; each.parent && takesOpacity(each); each = each.parent) opacity *= each.parent.opacity;
  return opacity;
}

export function takesOpacity({ flags, parent }: ItemData): boolean {
  return !(flags & Flag.ItemIgnoresParentOpacity || (parent?.flags ?? 0) & Flag.ItemDoesntPropagateOpacityToChildren);
}

/** Below this, Qt neither paints an item nor finds it. */
export const LEAST_OPACITY = 0.001;

export function isBehindParent(data: ItemData): boolean {
  return !!(data.flags & Flag.ItemStacksBehindParent);
}

/** Sorts siblings from the bottom to the top. */
export function bySiblingOrder(a: ItemData, b: ItemData): number {
  const behind = (b.flags & Flag.ItemStacksBehindParent) - (a.flags & Flag.ItemStacksBehindParent);
  return behind || (a.z === b.z ? a.order - b.order : a.z < b.z ? -1 : 1);
}

/** Sorts any items of one scene from the bottom to the top. */
export function byStackingOrder(a: ItemData, b: ItemData): number {
  for (; a.depth > b.depth; a = a.parent!) if (a.parent === b) return isBehindParent(a) ? -1 : 1;
  for (; b.depth > a.depth; b = b.parent!) if (b.parent === a) return isBehindParent(b) ? 1 : -1;
  for (; a.parent !== b.parent; b = b.parent!) a = a.parent!;
  return bySiblingOrder(a, b);
}
