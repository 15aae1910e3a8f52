// The standard effects. Their lengths are in the view's pixels, so zooming does not change them.
import { flags, geometric, type Members, property, real, signal } from '../core/members.js';
import { declareBuiltIn } from '../core/meta.js';
import { QPoint, QPointF } from '../core/point.js';
import { BrushStyle } from '../core/qt.js';
import type { QRectF } from '../core/rect.js';
import { type BrushLike, QBrush, toBrush } from '../paint/brush.js';
import { type ColorLike, QColor, toColor } from '../paint/color.js';
import { canvasOf } from '../paint/painter-settings.js';
import { CompositionMode, RenderHint } from '../paint/painter-state.js';
import { QPainter } from '../paint/painter.js';
import type { QPixmap } from '../paint/pixmap.js';
import { QTransform } from '../paint/transform.js';
import { QGraphicsEffect } from './effect.js';
import { pointFrom } from './item-geometry.js';

/** The deviations of the Gaussian blurs that come closest to Qt's, for a radius of 1. */
const [BLUR_DEVIATION, SHADOW_DEVIATION] = [0.6, 0.25];

function place(painter: QPainter, pixmap: QPixmap, offset: QPointF): void {
  painter.setTransform(new QTransform());
  painter.drawPixmap(offset, pixmap);
}

const BlurHint = { PerformanceHint: 0, QualityHint: 1, AnimationHint: 2 } as const;

const blurMembers = {
  blurRadius: real(5),
  /** Only a hint: the browser does the blurring. */
  blurHints: flags(BlurHint),
  blurRadiusChanged: signal<[blurRadius: number]>(),
  blurHintsChanged: signal<[hints: number]>(),
};

/** Blurs an item and its children. */
export interface QGraphicsBlurEffect extends Members<typeof blurMembers> {}

export class QGraphicsBlurEffect extends QGraphicsEffect {
  static readonly BlurHint = BlurHint;

  static {
    declareBuiltIn(this, 'QGraphicsBlurEffect', blurMembers, {
      blurRadius() {
        this.updateBoundingRect();
        this.blurRadiusChanged.emit(this.blurRadius);
      },
      blurHints() {
        this.blurHintsChanged.emit(this.blurHints);
      },
    });
  }

  override boundingRectFor(rect: QRectF): QRectF {
    const reach = 2.5 * Math.max(this.blurRadius, 0) + 1;
    return rect.adjusted(-reach, -reach, reach, reach);
  }

  draw(painter: QPainter): void {
    if (this.blurRadius <= 1) return this.drawSource(painter);
    const [pixmap, offset] = this.sourcePixmap();
    if (pixmap.isNull()) return;
    const deviation = this.blurRadius * BLUR_DEVIATION * pixmap.devicePixelRatio();
    const context: { filter?: string } = canvasOf(painter).prepare();
    if (context.filter === undefined) {
      // Safari's canvas has no filters. Shrinking and enlarging comes near.
      const smaller = (length: number): number => Math.ceil(length / (2 * deviation));
      const size = pixmap.deviceIndependentSize();
      painter.setTransform(new QTransform());
      painter.setRenderHint(RenderHint.SmoothPixmapTransform);
      const small = pixmap.scaled(smaller(pixmap.width()), smaller(pixmap.height()), 0, 1);
      return painter.drawPixmap(offset.x(), offset.y(), size.width(), size.height(), small);
    }
    context.filter = `blur(${deviation}px)`;
    place(painter, pixmap, offset);
    context.filter = 'none';
  }
}

const shadowMembers = {
  offset: geometric(QPointF, new QPointF(8, 8), 'new QPointF(8, 8)'),
  xOffset: real(8),
  yOffset: real(8),
  blurRadius: real(1),
  color: property<QColor, ColorLike>(new QColor(63, 63, 63, 180), toColor),
  offsetChanged: signal<[offset: QPointF]>(),
  blurRadiusChanged: signal<[blurRadius: number]>(),
  colorChanged: signal<[color: QColor]>(),
};

/** Paints a shadow behind an item and its children. */
export interface QGraphicsDropShadowEffect extends Omit<
  Members<typeof shadowMembers>,
  'setOffset' | 'xOffset' | 'yOffset'
> {}

export class QGraphicsDropShadowEffect extends QGraphicsEffect {
  static {
    declareBuiltIn(this, 'QGraphicsDropShadowEffect', shadowMembers, {
      offset() {
        this.updateBoundingRect();
        this.offsetChanged.emit(this.offset);
      },
      blurRadius() {
        this.updateBoundingRect();
        this.blurRadiusChanged.emit(this.blurRadius);
      },
      color() {
        this.update();
        this.colorChanged.emit(this.color);
      },
    });
  }

  get xOffset(): number {
    return this.offset.x();
  }

  set xOffset(x: number) {
    this.setOffset(x, this.yOffset);
  }

  get yOffset(): number {
    return this.offset.y();
  }

  set yOffset(y: number) {
    this.setOffset(this.xOffset, y);
  }

  /** One number serves both ways. */
  setOffset(offset: QPoint | number, y?: number): void {
    this.offset = pointFrom(offset instanceof QPoint ? [offset] : [offset, y ?? offset], 'setOffset()');
  }

  override boundingRectFor(rect: QRectF): QRectF {
    const reach = Math.max(this.blurRadius, 0);
    return rect.united(rect.translated(this.offset).adjusted(-reach, -reach, reach, reach));
  }

  draw(painter: QPainter): void {
    const [pixmap, offset] = this.sourcePixmap();
    const context = canvasOf(painter).prepare();
    const ratio = pixmap.devicePixelRatio();
    context.shadowColor = String(this.color);
    context.shadowBlur = 2 * SHADOW_DEVIATION * Math.max(this.blurRadius, 0) * ratio;
    context.shadowOffsetX = this.xOffset * ratio;
    context.shadowOffsetY = this.yOffset * ratio;
    place(painter, pixmap, offset);
    context.shadowColor = 'transparent';
  }
}

const opacityMembers = {
  opacity: property(0.7, (value: number) => Math.min(Math.max(real().convert(value), 0), 1)),
  /** A brush, most often a gradient, whose alpha the item takes. It is in the item's coordinates. */
  opacityMask: property<QBrush, BrushLike>(new QBrush(), toBrush),
  opacityChanged: signal<[opacity: number]>(),
  opacityMaskChanged: signal<[mask: QBrush]>(),
};

export interface QGraphicsOpacityEffect extends Members<typeof opacityMembers> {}

/** Fades an item and its children as one picture, so that they do not show through each other. */
export class QGraphicsOpacityEffect extends QGraphicsEffect {
  static {
    declareBuiltIn(this, 'QGraphicsOpacityEffect', opacityMembers, {
      opacity() {
        this.update();
        this.opacityChanged.emit(this.opacity);
      },
      opacityMask() {
        this.update();
        this.opacityMaskChanged.emit(this.opacityMask);
      },
    });
  }

  draw(painter: QPainter): void {
    const { opacity, opacityMask } = this;
    const hasMask = opacityMask.style() !== BrushStyle.NoBrush;
    if (!opacity) return;
    if (opacity === 1 && !hasMask) return this.drawSource(painter);
    const [pixmap, offset] = this.sourcePixmap();
    if (hasMask && !pixmap.isNull()) {
      const masker = new QPainter(pixmap);
      masker.setCompositionMode(CompositionMode.CompositionMode_DestinationIn);
      masker.translate(-offset.x(), -offset.y());
      masker.setTransform(painter.transform(), true);
      masker.fillRect(this.sourceBoundingRect(), opacityMask);
      masker.end();
    }
    painter.setOpacity(painter.opacity() * opacity);
    place(painter, pixmap, offset);
  }
}
