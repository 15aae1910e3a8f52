// Paints the items of a scene that touch an area.
import { QPointF } from '../core/point.js';
import { ClipOperation } from '../core/qt.js';
import { QRectF } from '../core/rect.js';
import type { QWidget } from '../kernel/index.js';
import type { PainterCanvas } from '../paint/painter-canvas.js';
import { combinedMatrix, type PainterState } from '../paint/painter-state.js';
import { invert, type Matrix, multiply } from '../paint/painter-matrix.js';
import { canvasOf } from '../paint/painter-settings.js';
import { QPainter } from '../paint/painter.js';
import type { QPalette } from '../paint/palette.js';
import { QPixmap } from '../paint/pixmap.js';
import { effectSources, type QGraphicsEffect } from './effect.js';
import { GraphicsItemFlag as Flag } from './enums.js';
import { bySiblingOrder, deviceMatrix, isBehindParent, type ItemData, LEAST_OPACITY } from './item-data.js';
import { ignoresView, reportFailure, sceneMatrix, takesOpacity } from './item-data.js';
import { mapRect } from './item-geometry.js';
import type { QGraphicsItem } from './item.js';
import { marginOf, rectOfBounds, sceneDataOf } from './scene-data.js';
import { type Bounds, boundsOfRect, extend, noBounds, overlaps } from './scene-index.js';
import type { QGraphicsScene } from './scene.js';
import { ENABLED, QStyleOptionGraphicsItem, SELECTED } from './style-option.js';

/** Event routing adds the states that it knows: focus, hover and being pressed. */
export const renderHooks: { stateOf?(scene: QGraphicsScene, item: QGraphicsItem): number } = {};

const plainPaints = new Set<unknown>();

/** Says that a class's `paint()` changes only the pen and brush, and reads from its option only the selection. */
export function addPlainPaint(prototype: { paint: unknown }): void {
  plainPaints.add(prototype.paint);
}

function scaleOf(m: Matrix): number {
  return Math.min(Math.hypot(m[0], m[1]), Math.hypot(m[2], m[3]));
}

/** The items to paint, under their parents. An ancestor is there even if it is not exposed itself. */
interface Exposed {
  scene: QGraphicsScene;
  area: Bounds;
  children: Map<ItemData, ItemData[]>;
  widget: QWidget | null;
  palette(): QPalette;
}

/** One pass over exposed items, with one painter. */
class Pass {
  readonly #exposed: Exposed;
  readonly #painter: QPainter;
  readonly #canvas: PainterCanvas;
  readonly #outer: PainterState;
  /** Shared by the standard items, which saves a copy of the state for each. */
  readonly #plain: PainterState;
  readonly #plainOption = new QStyleOptionGraphicsItem();
  readonly #view: Matrix;
  readonly #minimumSize: number;

  constructor(exposed: Exposed, painter: QPainter, view: Matrix) {
    this.#exposed = exposed;
    this.#painter = painter;
    this.#canvas = canvasOf(painter);
    this.#outer = this.#canvas.state;
    this.#plain = { ...this.#outer };
    this.#view = view;
    this.#minimumSize = exposed.scene.minimumRenderSize / scaleOf(view);
  }

  run(action: (pass: Pass, state: PainterState) => void): void {
    try {
      action(this, this.#outer);
    } finally {
      this.#canvas.state = this.#outer;
    }
  }

  /** `base` has the ancestors' clipping. `opacity` is the parent's. */
  draw(data: ItemData, base: PainterState, opacity: number): void {
    opacity = takesOpacity(data) ? opacity * data.opacity : data.opacity;
    const { effect } = data.extras;
    const depth = this.#canvas.saved.length;
    try {
      if (effect?.enabled) this.#drawEffect(data, effect, base, opacity);
      else this.drawBare(data, base, opacity);
    } catch (error) {
      reportFailure(data, error);
    }
    if (this.#canvas.saved.length > depth) this.#canvas.saved.length = depth;
  }

  /** Draws an item and its children, without its effect. */
  drawBare(data: ItemData, base: PainterState, opacity: number): void {
    const children = data.children && this.#exposed.children.get(data);
    if (!children) return this.#drawItem(data, base, opacity);
    const inner = data.flags & Flag.ItemClipsChildrenToShape ? this.#clipped(data, base) : base;
    children.sort(bySiblingOrder);
    for (const child of children) if (isBehindParent(child)) this.draw(child, inner, opacity);
    try {
      this.#drawItem(data, base, opacity);
    } catch (error) {
      reportFailure(data, error);
    }
    for (const child of children) if (!isBehindParent(child)) this.draw(child, inner, opacity);
  }

  #enter(data: ItemData, state: PainterState): PainterState {
    state.world = deviceMatrix(data, this.#view);
    state.matrix = null;
    return (this.#canvas.state = state);
  }

  #clipped(data: ItemData, base: PainterState): PainterState {
    const state = this.#enter(data, { ...base });
    this.#painter.setClipPath(data.item.shape(), ClipOperation.IntersectClip);
    return state;
  }

  #drawItem(data: ItemData, base: PainterState, opacity: number): void {
    const { item, flags } = data;
    if (opacity < LEAST_OPACITY || flags & Flag.ItemHasNoContents) return;
    if (!ignoresView(data)) {
      if (!overlaps(data, this.#exposed.area)) return;
      if (Math.min(data.maxX - data.minX, data.maxY - data.minY) < this.#minimumSize) return;
    }
    const clips = flags & Flag.ItemClipsToShape;
    const isPlain =
      base === this.#outer && !clips && !data.isSelected && !data.isInGroup && plainPaints.has(item.paint);
    const state = clips ? this.#clipped(data, base) : this.#enter(data, isPlain ? this.#plain : { ...base });
    state.opacity = this.#outer.opacity * opacity;
    item.paint(this.#painter, isPlain ? this.#plainOption : this.#optionFor(data), this.#exposed.widget);
  }

  #optionFor(data: ItemData): QStyleOptionGraphicsItem {
    const { item } = data;
    const option = new QStyleOptionGraphicsItem();
    const bounds = item.boundingRect();
    option.state = (data.isEnabled ? ENABLED : 0) | (item.isSelected() ? SELECTED : 0);
    option.state |= renderHooks.stateOf?.(this.#exposed.scene, item) ?? 0;
    option.rect = bounds.toRect();
    option.exposedRect =
      data.flags & Flag.ItemUsesExtendedStyleOption && !ignoresView(data)
        ? bounds.intersected(mapRect(invert(sceneMatrix(data)), rectOfBounds(this.#exposed.area)))
        : new QRectF(bounds);
    option.palette = this.#exposed.palette();
    return option;
  }

  #drawEffect(data: ItemData, effect: QGraphicsEffect, base: PainterState, opacity: number): void {
    const own = deviceMatrix(data, this.#view);
    effectSources.set(effect, {
      draw: (painter) => {
        // The effect may have changed the transform.
        const view = multiply(multiply(this.#view, invert(own)), canvasOf(painter).state.world);
        new Pass(this.#exposed, painter, view).run((pass, state) => pass.drawBare(data, state, opacity));
      },
      pixmap: () => this.#pixmapOf(data, opacity),
    });
    this.#enter(data, { ...base });
    try {
      effect.draw(this.#painter);
    } finally {
      effectSources.delete(effect);
    }
  }

  /** Paints as much of a subtree as can show, with a pixel for each of the device's. */
  #pixmapOf(root: ItemData, opacity: number): [QPixmap, QPointF] {
    const { surface } = this.#canvas;
    const { ratio } = surface;
    const margin = sceneDataOf(this.#exposed.scene).effectMargin() + 2;
    const bounds = noBounds();
    const add = (data: ItemData, reach: number): void => {
      reach += marginOf(data);
      extend(bounds, boundsOfRect(mapRect(deviceMatrix(data, this.#view), data.item.boundingRect()), reach));
      for (const child of this.#exposed.children.get(data) ?? []) add(child, reach);
    };
    add(root, 2);
    const whole = new QRectF(-margin, -margin, surface.width + 2 * margin, surface.height + 2 * margin);
    const visible = mapRect(invert(combinedMatrix({ ...this.#outer, hasWorld: false })), whole);
    const box = mapRect([ratio, 0, 0, ratio, 0, 0], rectOfBounds(bounds).intersected(visible)).toAlignedRect();
    const offset = new QPointF(box.x() / ratio, box.y() / ratio);
    if (box.isEmpty()) return [new QPixmap(), offset];
    const pixmap = new QPixmap(box.size());
    pixmap.fill('transparent');
    pixmap.setDevicePixelRatio(ratio);
    const painter = new QPainter(pixmap);
    try {
      const { hints, stroke, ink, direction } = this.#outer;
      Object.assign(canvasOf(painter).state, { hints, stroke, ink, direction });
      painter.setFont(this.#painter.font());
      const view = multiply(this.#view, [1, 0, 0, 1, -offset.x(), -offset.y()]);
      new Pass(this.#exposed, painter, view).run((pass, state) => pass.drawBare(root, state, opacity));
    } finally {
      painter.end();
    }
    return [pixmap, offset];
  }
}

/** The painter's transform is the one from the scene to the device. Its state is the same afterwards. */
export function renderItems(
  scene: QGraphicsScene,
  painter: QPainter,
  exposedRect: QRectF,
  widget: QWidget | null,
): void {
  const sceneData = sceneDataOf(scene);
  const view = canvasOf(painter).state.world;
  if (!scaleOf(view)) return;
  // A cosmetic pen and antialiasing reach a pixel beyond an item's bounds.
  const area = boundsOfRect(exposedRect, (sceneData.effectMargin() + 1) / scaleOf(view));
  const tops: ItemData[] = [];
  const children = new Map<ItemData, ItemData[]>();
  const enter = (data: ItemData): void => {
    if (data.children?.size) {
      if (children.has(data)) return;
      children.set(data, []);
    }
    if (data.parent) enter(data.parent);
    (data.parent ? children.get(data.parent) : tops)?.push(data);
  };
  for (const data of sceneData.index.search(area)) if (data.isVisible) enter(data);
  tops.sort(bySiblingOrder);
  let palette: QPalette | undefined;
  const exposed = { scene, area, children, widget, palette: () => (palette ??= widget?.palette ?? scene.palette) };
  new Pass(exposed, painter, view).run((pass, state) => {
    for (const data of tops) pass.draw(data, state, 1);
  });
}
