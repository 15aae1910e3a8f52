// QGraphicsView's properties and signals.
import { bool, flags, geometric, oneOf, property, real, signal } from '../../authoring/api.js';
import { type QPointF, QRect, QRectF, Qt } from '../../core/index.js';
import { type BrushLike, QBrush, toBrush } from '../../paint/brush.js';
import { QPainter } from '../../paint/painter.js';
import type { QGraphicsItem } from '../item.js';
import { CacheModeFlag, DragMode, OptimizationFlag, ViewportAnchor, ViewportUpdateMode } from './enums.js';

const brush = property<QBrush, BrushLike>(new QBrush(), (value) => toBrush(value));

export const members = {
  alignment: flags(Qt.AlignmentFlag, Qt.AlignmentFlag.AlignCenter),
  backgroundBrush: brush,
  foregroundBrush: brush,
  /** Only a hint, which keeps its value. */
  cacheMode: flags(CacheModeFlag),
  dragMode: oneOf(DragMode, DragMode.NoDrag),
  /** Whether the scene gets the mouse and the keys. */
  interactive: bool(true, 'isInteractive'),
  /** Only a hint, which keeps its value. */
  optimizationFlags: flags(OptimizationFlag),
  renderHints: flags(QPainter.RenderHint, QPainter.RenderHint.TextAntialiasing),
  /** The point of the scene that stays in place when the view is resized. */
  resizeAnchor: oneOf(ViewportAnchor, ViewportAnchor.NoAnchor),
  /** The point of the scene that stays in place when the view zooms or rotates. */
  transformationAnchor: oneOf(ViewportAnchor, ViewportAnchor.AnchorViewCenter),
  /** Whether a dragged rectangle must contain an item to select it, or only touch it. */
  rubberBandSelectionMode: oneOf(Qt.ItemSelectionMode, Qt.ItemSelectionMode.IntersectsItemShape),
  /** The part of the scene that can be scrolled to. A null rectangle stands for the scene's own. */
  sceneRect: geometric<QRectF>(QRect, new QRectF(), 'a QRectF'),
  /** How much of the view is painted again after a change. */
  viewportUpdateMode: oneOf(ViewportUpdateMode, ViewportUpdateMode.MinimalViewportUpdate),
  rubberBandChanged: signal<[band: QRect, from: QPointF, to: QPointF]>(),

  // Qt has none of these.
  /** Whether two fingers, and Ctrl with the wheel, zoom. */
  pinchZoom: bool(),
  minimumZoom: real(0.05),
  maximumZoom: real(20),
  /** The user has zoomed to this scale. */
  zoomed: signal<[scale: number]>(),
  /** Whether the arrows go from item to item. Without it they only scroll. */
  keyboardNavigation: bool(true),
  currentItemChanged: signal<[now: QGraphicsItem | null, before: QGraphicsItem | null]>(),
  /** The keys have moved these items away from these positions. */
  itemsNudged: signal<[items: QGraphicsItem[], oldPositions: QPointF[]]>(),
};
