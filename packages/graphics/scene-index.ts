// Finds items by where they are. Changes are only noted, and are worked in when something is asked.
import RBush from 'rbush';
import { QRect } from '../core/rect.js';
import { wrong } from '../util/errors.js';
import { ignoresView, type ItemData, NO_EXTRAS, reportFailure, sceneMatrix } from './item-data.js';

export interface Bounds {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export function noBounds(): Bounds {
  return { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
}

/** Bounds that are not numbers change nothing. */
export function extend(bounds: Bounds, by: Bounds): void {
  if (by.minX < bounds.minX) bounds.minX = by.minX;
  if (by.minY < bounds.minY) bounds.minY = by.minY;
  if (by.maxX > bounds.maxX) bounds.maxX = by.maxX;
  if (by.maxY > bounds.maxY) bounds.maxY = by.maxY;
}

export function overlaps(a: Bounds, b: Bounds): boolean {
  return a.minX <= b.maxX && a.maxX >= b.minX && a.minY <= b.maxY && a.maxY >= b.minY;
}

export function boundsOfRect(rect: QRect, margin = 0): Bounds {
  const [x, y, width, height] = rect.getRect();
  return {
    minX: Math.min(x, x + width) - margin,
    minY: Math.min(y, y + height) - margin,
    maxX: Math.max(x, x + width) + margin,
    maxY: Math.max(y, y + height) + margin,
  };
}

/** Writes an item's bounds in the scene. They are not numbers if it fails to give any. */
function measure(data: ItemData, into: Bounds): void {
  try {
    const rect = data.item.boundingRect();
    if (!(rect instanceof QRect)) wrong('a QRectF', rect, `${data.item.constructor.name}.boundingRect()`);
    let x = rect.x();
    let y = rect.y();
    let width = rect.width();
    let height = rect.height();
    if (data.parent || data.extras !== NO_EXTRAS) {
      const m = sceneMatrix(data);
      const [ax, ay, bx, by] = [m[0] * width, m[1] * width, m[2] * height, m[3] * height];
      [x, y] = [m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]];
      x += Math.min(ax, 0) + Math.min(bx, 0);
      y += Math.min(ay, 0) + Math.min(by, 0);
      width = Math.abs(ax) + Math.abs(bx);
      height = Math.abs(ay) + Math.abs(by);
    } else {
      x += data.x + Math.min(width, 0);
      y += data.y + Math.min(height, 0);
    }
    into.minX = x;
    into.minY = y;
    into.maxX = x + Math.abs(width);
    into.maxY = y + Math.abs(height);
    if (Number.isFinite(into.maxX + into.maxY)) return;
    // The children of a misplaced item are not to blame.
    if (!data.parent || sceneMatrix(data.parent).every(Number.isFinite))
      throw new RangeError(
        `${data.item.constructor.name} is left out of the scene: its position (${data.x}, ${data.y}), ` +
          'transform or bounding rectangle is not a finite number',
      );
  } catch (error) {
    reportFailure(data, error);
  }
  into.minX = into.minY = into.maxX = into.maxY = NaN;
}

/** When more than this share of the items has changed, a new tree is cheaper than mending the old one. */
const REBUILD_SHARE = 0.25;

export class SceneIndex {
  /** Every item, in no order. */
  readonly all: ItemData[] = [];
  /** The items that ignore transformations. What they cover depends on the view, so every search returns them. */
  readonly unplaced = new Set<ItemData>();
  /** What changed items have covered, before and after, since the scene last took it. */
  changed = noBounds();
  #tree: RBush<ItemData> | null = new RBush();
  #stale: ItemData[] = [];
  #isRefreshing = false;

  get usesTree(): boolean {
    return !!this.#tree;
  }

  set usesTree(usesTree: boolean) {
    this.#tree = usesTree ? new RBush() : null;
    this.#rebuild();
  }

  add(data: ItemData): void {
    data.slot = this.all.push(data) - 1;
    this.markStale(data);
  }

  remove(data: ItemData): void {
    const last = this.all.pop()!;
    if (last !== data) this.all[(last.slot = data.slot)] = last;
    this.#leaveTree(data);
    this.unplaced.delete(data);
    extend(this.changed, data);
    data.minX = data.minY = data.maxX = data.maxY = NaN;
    data.isStale = false;
    data.slot = -1;
  }

  /** Before all items are removed: saves taking them out of the tree one by one. */
  dropTree(): void {
    this.#tree?.clear();
    for (const data of this.all) {
      data.isIndexed = false;
      this.markStale(data);
    }
  }

  markStale(data: ItemData): void {
    if (!data.isStale) this.#stale.push(data);
    data.isStale = true;
  }

  refresh(): void {
    // A boundingRect() may itself ask the scene.
    if (!this.#stale.length || this.#isRefreshing) return;
    const stale = this.#stale;
    const rebuilds = stale.length > 16 + this.all.length * REBUILD_SHARE;
    const next = noBounds();
    this.#stale = [];
    this.#isRefreshing = true;
    for (const data of stale) {
      if (!data.isStale || this.all[data.slot] !== data) continue;
      data.isStale = false;
      measure(data, next);
      if (this.all[data.slot] !== data) continue;
      extend(this.changed, data);
      extend(this.changed, next);
      if (ignoresView(data)) this.unplaced.add(data);
      else if (this.unplaced.size) this.unplaced.delete(data);
      const isSame =
        next.minX === data.minX && next.minY === data.minY && next.maxX === data.maxX && next.maxY === data.maxY;
      if (isSame && data.isIndexed) continue;
      if (!rebuilds) this.#leaveTree(data);
      data.minX = next.minX;
      data.minY = next.minY;
      data.maxX = next.maxX;
      data.maxY = next.maxY;
      if (!rebuilds && this.#tree && (data.isIndexed = !Number.isNaN(data.minX))) this.#tree.insert(data);
    }
    this.#isRefreshing = false;
    if (rebuilds) this.#rebuild();
  }

  /** The items that may touch `area`, hidden ones too, in no order. */
  search(area: Bounds): ItemData[] {
    this.refresh();
    const found = this.#tree?.search(area) ?? this.all.filter((data) => overlaps(data, area));
    for (const data of this.unplaced) if (!overlaps(data, area) && !Number.isNaN(data.minX)) found.push(data);
    return found;
  }

  /** The bounds of all items. */
  extent(): Bounds {
    this.refresh();
    const bounds = noBounds();
    if (this.#tree) extend(bounds, this.#tree.toJSON() as Bounds);
    else for (const data of this.all) extend(bounds, data);
    return bounds;
  }

  #leaveTree(data: ItemData): void {
    if (data.isIndexed) this.#tree!.remove(data);
    data.isIndexed = false;
  }

  #rebuild(): void {
    const placed = this.all.filter((data) => (data.isIndexed = !!this.#tree && !Number.isNaN(data.minX)));
    this.#tree?.clear().load(placed);
  }
}
