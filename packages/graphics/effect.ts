import { bool, type Members, signal } from '../core/members.js';
import { declareBuiltIn, describeObject } from '../core/meta.js';
import { onDestroyed } from '../core/object-data.js';
import { QObject } from '../core/object.js';
import type { QPointF } from '../core/point.js';
import { QRectF } from '../core/rect.js';
import type { QPainter } from '../paint/painter.js';
import type { QPixmap } from '../paint/pixmap.js';
import { wrong } from '../util/errors.js';
import { extrasOf, type ItemData } from './item-data.js';
import { touchSubtree } from './scene-data.js';

/** The item and its children, while their effect draws. */
export interface EffectSource {
  draw(painter: QPainter): void;
  pixmap(): [pixmap: QPixmap, offset: QPointF];
}

export const effectSources = new WeakMap<QGraphicsEffect, EffectSource>();
const owners = new WeakMap<QGraphicsEffect, ItemData>();

export function attachEffect(data: ItemData, effect: QGraphicsEffect | null): void {
  if (effect !== null && !(effect instanceof QGraphicsEffect))
    wrong('a QGraphicsEffect or null', effect, 'setGraphicsEffect()');
  const before = data.extras.effect;
  if (effect === before) return;
  if (before) owners.delete(before);
  if (effect) {
    owners.get(effect)?.item.setGraphicsEffect(null);
    owners.set(effect, data);
  }
  extrasOf(data).effect = effect;
  data.scene?.withEffects[effect ? 'add' : 'delete'](data);
  data.scene?.effectsChanged();
}

const members = { enabled: bool(true, 'isEnabled'), enabledChanged: signal<[enabled: boolean]>() };

export interface QGraphicsEffect extends Members<typeof members> {}

/** Changes how an item and its children look. A subclass writes `draw()`, and `boundingRectFor()` if it paints outside. */
export abstract class QGraphicsEffect extends QObject {
  static {
    declareBuiltIn(this, 'QGraphicsEffect', members, {
      enabled() {
        this.updateBoundingRect();
        this.enabledChanged.emit(this.enabled);
      },
    });
  }

  constructor(parent: QObject | null = null) {
    super(parent);
    onDestroyed(this, () => owners.get(this)?.item.setGraphicsEffect(null));
  }

  /** The painter comes with the item's transform. */
  abstract draw(painter: QPainter): void;

  /** What the effect paints for a source that covers `rect`. Both are in the view's pixels. */
  boundingRectFor(rect: QRectF): QRectF {
    return new QRectF(rect);
  }

  boundingRect(): QRectF {
    return owners.has(this) ? this.boundingRectFor(this.sourceBoundingRect()) : new QRectF();
  }

  /** The bounds of the item and its children, in the item's coordinates. */
  sourceBoundingRect(): QRectF {
    const item = owners.get(this)?.item;
    return item?.boundingRect().united(item.childrenBoundingRect()) ?? new QRectF();
  }

  update(): void {
    const owner = owners.get(this);
    if (owner) touchSubtree(owner);
  }

  /** Call this when `boundingRectFor()` changes. */
  updateBoundingRect(): void {
    owners.get(this)?.scene?.effectsChanged();
  }

  /** Inside `draw()`: paints the item and its children as they are. */
  drawSource(painter: QPainter): void {
    this.#source().draw(painter);
  }

  /** Inside `draw()`: the item and its children as a picture, and where it belongs once the transform is reset. */
  sourcePixmap(): [pixmap: QPixmap, offset: QPointF] {
    return this.#source().pixmap();
  }

  #source(): EffectSource {
    const source = effectSources.get(this);
    if (!source) throw new Error(`${describeObject(this)} has a source only inside draw()`);
    return source;
  }
}
