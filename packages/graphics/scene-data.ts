// A scene's state, and how changes reach its views and signals.
import { QRectF } from '../core/rect.js';
import type { QPainterPath } from '../paint/painter-path.js';
import { GraphicsItemFlag as Flag } from './enums.js';
import { forSubtree, ignoresView, type ItemData } from './item-data.js';
import type { QGraphicsItem } from './item.js';
import { type Bounds, boundsOfRect, extend, noBounds, SceneIndex } from './scene-index.js';
import type { QGraphicsScene } from './scene.js';

/** What event routing and the views need to hear. */
export const sceneHooks: {
  /** Called for each item, descendants too. 'unfocusable' says that it has lost ItemIsFocusable. */
  itemLost?(scene: QGraphicsScene, item: QGraphicsItem, why: 'removed' | 'hidden' | 'disabled' | 'unfocusable'): void;
  itemAdded?(scene: QGraphicsScene, item: QGraphicsItem): void;
  cursorChanged?(scene: QGraphicsScene, item: QGraphicsItem): void;
  /** Called once after a run of changes. Null is everything. Effects reach `margin` pixels beyond the area. */
  areaStale?(scene: QGraphicsScene, area: QRectF | null, margin: number): void;
} = {};

export function rectOfBounds({ minX, minY, maxX, maxY }: Bounds): QRectF {
  return minX <= maxX ? new QRectF(minX, minY, maxX - minX, maxY - minY) : new QRectF();
}

export class SceneData {
  readonly scene: QGraphicsScene;
  readonly index = new SceneIndex();
  readonly selected = new Set<ItemData>();
  readonly withEffects = new Set<ItemData>();
  /** The rectangle that was set, if any. */
  fixedRect: QRectF | null = null;
  selectionArea: QPainterPath | null = null;
  #grown = new QRectF();
  #margin: number | null = 0;
  #isAllStale = false;
  #isScheduled = false;
  #selectionDepth = 0;
  #hasSelectionChanged = false;

  constructor(scene: QGraphicsScene) {
    this.scene = scene;
  }

  /** The item's looks or bounds are changing. */
  touch(data: ItemData): void {
    this.index.markStale(data);
    if (ignoresView(data)) this.#isAllStale = true;
    this.schedule();
  }

  /** Null is the whole scene. */
  markArea(area: QRectF | null): void {
    if (area) extend(this.index.changed, boundsOfRect(area));
    else this.#isAllStale = true;
    this.schedule();
  }

  schedule(): void {
    if (!this.#isScheduled) queueMicrotask(() => this.settle());
    this.#isScheduled = true;
  }

  /** Tells the views and the signals' receivers what has changed. */
  settle(): void {
    if (!this.#isScheduled) return;
    this.#isScheduled = false;
    this.index.refresh();
    const whole = this.sceneRect();
    const { changed } = this.index;
    const area = this.#isAllStale ? null : rectOfBounds(changed);
    this.index.changed = noBounds();
    this.#isAllStale = false;
    if (area && changed.minX > changed.maxX) return;
    sceneHooks.areaStale?.(this.scene, area, this.effectMargin());
    this.scene.changed.emit([new QRectF(area ?? whole)]);
  }

  /** Unless one is set, it grows with the items and never shrinks. */
  sceneRect(): QRectF {
    if (this.fixedRect) return this.fixedRect;
    const now = rectOfBounds(this.index.extent());
    const grown = this.#grown.united(now);
    if (!this.#grown.contains(now) && !grown.equals(this.#grown)) {
      this.#grown = grown;
      this.scene.sceneRectChanged.emit(new QRectF(grown));
    }
    return this.#grown;
  }

  effectsChanged(): void {
    this.#margin = null;
    this.markArea(null);
  }

  /** How many pixels the farthest-reaching effect paints beyond its item. */
  effectMargin(): number {
    if (this.#margin !== null) return this.#margin;
    let most = 0;
    for (const data of this.withEffects) {
      let sum = 0;
      for (let each: ItemData | null = data; each; each = each.parent) sum += marginOf(each);
      if (sum > most) most = sum;
    }
    return (this.#margin = most);
  }

  noteSelected(data: ItemData, isSelected: boolean): void {
    if (this.selected.has(data) === isSelected) return;
    if (isSelected) this.selected.add(data);
    else this.selected.delete(data);
    if (this.#selectionDepth) this.#hasSelectionChanged = true;
    else this.scene.selectionChanged.emit();
  }

  /** Runs `action`, and then emits `selectionChanged` at most once. */
  changeSelection(action: () => void): void {
    this.#selectionDepth++;
    try {
      action();
    } finally {
      if (!--this.#selectionDepth && this.#hasSelectionChanged) {
        this.#hasSelectionChanged = false;
        this.scene.selectionChanged.emit();
      }
    }
  }
}

export function marginOf({ extras: { effect } }: ItemData): number {
  if (!effect?.enabled) return 0;
  const rect = effect.boundingRectFor(new QRectF(0, 0, 1, 1));
  return Math.max(0, -rect.left(), -rect.top(), rect.right() - 1, rect.bottom() - 1);
}

const scenes = new WeakMap<object, SceneData>();

export function sceneDataOf(scene: object): SceneData {
  return scenes.get(scene) ?? scenes.set(scene, new SceneData(scene as QGraphicsScene)).get(scene)!;
}

export function touch(data: ItemData): void {
  if (data.children && data.flags & Flag.ItemClipsChildrenToShape) touchSubtree(data);
  else data.scene?.touch(data);
}

function forget(data: ItemData): void {
  data.sceneMatrix = null;
  data.scene?.touch(data);
}

/** For a change that descendants share, such as a move. */
export function touchSubtree(data: ItemData): void {
  forSubtree(data, forget);
}
