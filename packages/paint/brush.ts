import { BrushStyle } from '../core/qt.js';
import { copyOf, Value } from '../core/value.js';
import { warnOnce, wrong } from '../util/errors.js';
import { optionalClass, optionalClasses } from '../util/optional-classes.js';
import { type ColorLike, QColor, toColor } from './color.js';
import { QGradient, QRadialGradient } from './gradient.js';
import type { QImage } from './image.js';
import type { QPixmap } from './pixmap.js';
import { QTransform } from './transform.js';

/** Whatever can fill a shape. */
export type BrushLike = QBrush | ColorLike | QGradient | QPixmap | QImage | BrushStyle;

const BLACK = new QColor(0);

function isPicture(value: unknown): value is QPixmap | QImage {
  const { QImage, QPixmap } = optionalClasses;
  return [QImage, QPixmap].some((type) => type && value instanceof type);
}

/** Such a gradient may leave a part of the plane unpainted. */
function isCone(gradient: QRadialGradient): boolean {
  const [center, focus] = [gradient.center(), gradient.focalPoint()];
  return !!gradient.focalRadius() || Math.hypot(focus.x() - center.x(), focus.y() - center.y()) > gradient.radius();
}

function plainStyle(style: BrushStyle): boolean {
  if (!Object.values(BrushStyle).includes(style)) wrong('a Qt.BrushStyle', style, 'QBrush');
  if (style > BrushStyle.DiagCrossPattern)
    warnOnce('a QBrush gets a gradient or texture style from a gradient or a picture.');
  return style <= BrushStyle.DiagCrossPattern;
}

/** How shapes are filled: with a colour, a pattern, a gradient or a picture. */
export class QBrush extends Value {
  #style: BrushStyle = BrushStyle.NoBrush;
  // These are replaced and never changed, so copies of the brush share them.
  #color = BLACK;
  #gradient: QGradient | null = null;
  #texture: QPixmap | QImage | null = null;
  #transform: QTransform | null = null;

  constructor(brush?: BrushLike);
  constructor(color: ColorLike, style: BrushStyle | QPixmap);
  constructor(first: BrushLike = BrushStyle.NoBrush, second: BrushStyle | QPixmap = BrushStyle.SolidPattern) {
    super();
    if (first instanceof QBrush) {
      this.#style = first.#style;
      this.#color = first.#color;
      this.#gradient = first.#gradient;
      this.#texture = first.#texture;
      this.#transform = first.#transform;
    } else if (first instanceof QGradient) {
      if (first.type() === QGradient.Type.NoGradient) return;
      this.#gradient = copyOf(first);
      this.#color = new QColor();
      this.#style = (BrushStyle.LinearGradientPattern + first.type()) as BrushStyle;
    } else if (typeof first === 'number') this.setStyle(first);
    else if (typeof first !== 'string' && isPicture(first)) this.setTexture(first);
    else {
      this.#color = toColor(first, 'QBrush');
      if (second === BrushStyle.SolidPattern) this.#style = second;
      else if (isPicture(second)) this.setTexture(second);
      else this.setStyle(second);
    }
  }

  style(): BrushStyle {
    return this.#style;
  }

  setStyle(style: BrushStyle): void {
    if (!plainStyle(style)) return;
    this.#style = style;
    this.#gradient = this.#texture = null;
  }

  color(): QColor {
    return new QColor(this.#color);
  }

  setColor(color: ColorLike): void {
    this.#color = toColor(color, 'setColor()');
  }

  gradient(): QGradient | null {
    return copyOf(this.#gradient);
  }

  texture(): QPixmap {
    return new (optionalClass('QPixmap'))(this.#texture ?? undefined);
  }

  /** The picture is repeated. A QBitmap is drawn in the brush's colour. */
  setTexture(picture: QPixmap | QImage): void {
    if (!isPicture(picture)) wrong('a QPixmap or a QImage', picture, 'setTexture()');
    this.#texture = copyOf(picture);
    this.#gradient = null;
    this.#style = BrushStyle.TexturePattern;
  }

  textureImage(): QImage {
    return new (optionalClass('QImage'))(this.#texture ?? undefined);
  }

  setTextureImage(image: QImage): void {
    this.setTexture(image);
  }

  /** Applies to the pattern, gradient or texture, before the painter's own transform. */
  transform(): QTransform {
    return copyOf(this.#transform) ?? new QTransform();
  }

  setTransform(transform: QTransform): void {
    this.#transform =
      transform instanceof QTransform ? copyOf(transform) : wrong('a QTransform', transform, 'setTransform()');
  }

  isOpaque(): boolean {
    if (this.#texture) return !this.#texture.hasAlphaChannel() && this.#texture.depth() > 1;
    if (this.#gradient instanceof QRadialGradient && isCone(this.#gradient)) return false;
    if (this.#gradient) return this.#gradient.stops().every(([, color]) => color.alpha() === 255);
    return this.#style === BrushStyle.SolidPattern && this.#color.alpha() === 255;
  }

  equals(other: BrushLike): boolean {
    const brush = new QBrush(other);
    if (this.#style !== brush.#style || !this.#color.equals(brush.#color)) return false;
    if (!this.transform().equals(brush.transform())) return false;
    return this.#gradient?.equals(brush.#gradient!) ?? this.#texture?.cacheKey() === brush.#texture?.cacheKey();
  }

  /** The brush as one CSS colour. A gradient gives its first. */
  override toString(): string {
    return this.#style ? String(this.#gradient?.stops()[0][1] ?? this.#color) : 'transparent';
  }
}

/** A new QBrush. A text that is no colour throws. */
export function toBrush(value: BrushLike, where?: string): QBrush {
  return new QBrush(value ?? wrong('a brush or a colour', value, where));
}
