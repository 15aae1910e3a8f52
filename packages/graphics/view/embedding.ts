// Keeps live widgets over the items that they stand for.
import { post } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { QObject } from '../../core/object.js';
import { focusWidget } from '../../dispatch/state/focus-state.js';
import { isPopup, isWithin, parentOf, topOf } from '../../dispatch/state/widget-tree.js';
import type { QWidget } from '../../kernel/index.js';
import { insertNode } from '../../util/dom.js';
import { byStackingOrder, dataOf } from '../item-data.js';
import type { QGraphicsItem } from '../item.js';
import type { QGraphicsScene } from '../scene.js';
import type { QGraphicsView } from './view.js';

export interface EmbeddingOwner {
  /** The view to be in, if that is not simply the first one that shows. */
  readonly view?: QGraphicsView;
  placed(): void;
  /** The focus has entered the element, or left it. */
  focusMoved(isInside: boolean): void;
}

const OVER_CANVAS = 2;

const byItem = new WeakMap<QGraphicsItem, Embedding>();
const byScene = new WeakMap<QGraphicsScene, Set<Embedding>>();
const keepers = new WeakMap<QGraphicsView, FocusKeeper>();

/** A view that hands the focus to an embedded widget has not lost it, as far as its scene is concerned. */
class FocusKeeper extends QObject {
  override eventFilter(view: QGraphicsView, event: QEvent): boolean {
    if (event.type() !== EventType.FocusOut) return false;
    const scene = view.scene();
    return [...((scene && byScene.get(scene)) ?? [])].some((each) => each.view === view && each.hasFocus());
  }
}

/** The widget whose popup this one is in. */
function openerOf(widget: QWidget): QWidget | null {
  const top = topOf(widget);
  return isPopup(top) ? parentOf(top) : null;
}

function clipOf(item: QGraphicsItem): string {
  if (!item.isClipped()) return '';
  const points = [...item.clipPath().toFillPolygon()].map((point) => `${point.x()}px ${point.y()}px`);
  return `polygon(${points.join() || '0 0'})`;
}

/** An element with an item's coordinates, in the viewport of one view. */
export class Embedding {
  readonly element = document.createElement('div');
  readonly item: QGraphicsItem;
  view: QGraphicsView | null = null;
  readonly #owner: EmbeddingOwner;
  #scene: QGraphicsScene | null = null;

  constructor(item: QGraphicsItem, owner: EmbeddingOwner) {
    this.item = item;
    this.#owner = owner;
    this.element.style.cssText = 'position:absolute;left:0;top:0;width:max-content;transform-origin:0 0';
    this.element.style.zIndex = `${OVER_CANVAS}`;
    this.element.addEventListener('focusin', () => post(() => this.hasFocus() && owner.focusMoved(true)));
    this.element.addEventListener('focusout', () => post(() => this.hasFocus() || owner.focusMoved(false)));
    byItem.set(item, this);
  }

  hasFocus(): boolean {
    for (let each = focusWidget(); each; each = openerOf(each)) if (isWithin(each, this.element)) return true;
    return this.element.matches(':focus-within');
  }

  enter(scene: QGraphicsScene | null): void {
    if (this.#scene) byScene.get(this.#scene)!.delete(this);
    this.#scene = scene;
    if (scene && !byScene.has(scene)) {
      byScene.set(scene, new Set());
      scene.changed.connect(() => placeEmbedded(scene));
    }
    if (scene) byScene.get(scene)!.add(this);
    this.place();
  }

  place(): void {
    const { item, element } = this;
    const view = this.#chooseView();
    if (view !== this.view) this.#moveTo(view);
    if (view) {
      const m = item.deviceTransform(view.viewportTransform());
      element.style.transform = `matrix(${[m.m11(), m.m12(), m.m21(), m.m22(), m.dx(), m.dy()].join()})`;
      element.style.opacity = `${item.effectiveOpacity()}`;
      element.style.clipPath = clipOf(item);
      element.inert = !view.interactive;
    }
    this.#owner.placed();
  }

  close(): void {
    byItem.delete(this.item);
    this.enter(null);
  }

  #chooseView(): QGraphicsView | null {
    const views = this.#scene?.views() ?? [];
    if (this.#owner.view) return views.includes(this.#owner.view) ? this.#owner.view : null;
    // An overview is usually not interactive.
    const usable = views.filter((view) => view.visible && view.interactive);
    if (this.view && usable.includes(this.view)) return this.view;
    return usable[0] ?? views.find((view) => view.visible) ?? views[0] ?? null;
  }

  #moveTo(view: QGraphicsView | null): void {
    if (this.hasFocus() && this.view?.visible) this.view.setFocus();
    this.view = view;
    this.item.update();
    if (!view) return this.element.remove();
    if (!keepers.has(view)) view.installEventFilter(keepers.set(view, new FocusKeeper()).get(view)!);
    insertNode(view.viewport(), this.element, null);
  }
}

/** An item has entered a scene, or left one. */
export function moveEmbedded(item: QGraphicsItem, scene: QGraphicsScene | null): void {
  byItem.get(item)?.enter(scene);
}

export function placeEmbedded(scene: QGraphicsScene | null): void {
  const all = scene && byScene.get(scene);
  if (!all) return;
  [...all]
    .sort((a, b) => byStackingOrder(dataOf(a.item), dataOf(b.item)))
    .forEach((each, rank) => {
      each.element.style.zIndex = `${rank + OVER_CANVAS}`;
      each.place();
    });
}
