import type { QSize } from '../core/point.js';
import { MaskMode } from '../core/qt.js';
import { QRect } from '../core/rect.js';
import { wrong } from '../util/errors.js';
import { optionalClasses } from '../util/optional-classes.js';
import { type ColorLike, toColor } from './color.js';
import { iconTools } from './icon-pixmaps.js';
import { QImage } from './image.js';
import { Format } from './image-formats.js';
import { assign, construct, maskByCorners, Picture, rasterOf, setRaster, whole, writable } from './picture.js';
import { converted, maskOf, Raster } from './raster.js';
import { faded } from './raster-operations.js';
import { qAlpha } from './rgb.js';

declare module '../util/optional-classes.js' {
  interface OptionalClasses {
    QPixmap: typeof QPixmap;
    iconTools: typeof iconTools;
  }
}

function picture(value: Picture, where: string): Picture {
  return value instanceof Picture ? value : wrong('a QImage or a QPixmap', value, where);
}

/** A picture to show or to paint on. `toImage()` gives its pixels. */
export class QPixmap extends Picture {
  static {
    optionalClasses.QPixmap = this;
    optionalClasses.iconTools = iconTools;
  }

  static fromImage(image: QImage): QPixmap {
    return new QPixmap(picture(image, 'fromImage()'));
  }

  static defaultDepth(): number {
    return 32;
  }

  /** From a URL, a `:/` path or a path from QFileDialog, it is null until it has loaded. */
  constructor(source?: Picture | string | URL | QSize);
  constructor(width: number, height: number);
  constructor(...args: unknown[]) {
    super();
    construct(this, args.slice(0, 2), Format.Format_RGB32);
  }

  toImage(): QImage {
    return new QImage(this);
  }

  convertFromImage(image: QImage): boolean {
    return !assign(this, picture(image, 'convertFromImage()')).isNull();
  }

  hasAlpha(): boolean {
    return this.hasAlphaChannel();
  }

  isQBitmap(): boolean {
    return this.depth() === 1;
  }

  /** A colour that is not opaque gives the pixmap an alpha channel. */
  fill(color: ColorLike = 'white'): void {
    const rgba = toColor(color, 'fill()').rgba();
    const old = rasterOf(this);
    if (!old) return;
    if (old.painting) throw new Error('fill(): the pixmap is being painted on. End the painter first.');
    const needsAlpha = qAlpha(rgba) < 255 && !old.layout.alpha;
    if (old.layout.depth > 1 && (needsAlpha || old.layout.depth < 32))
      setRaster(
        this,
        new Raster(old.width, old.height, needsAlpha ? Format.Format_ARGB32_Premultiplied : Format.Format_RGB32),
      );
    const raster = writable(this)!;
    raster.fill(raster.encode(raster.layout.depth === 1 && !qAlpha(rgba) ? 0xffffffff : rgba));
  }

  /** Unlike an image's, the part is cut to the pixmap. */
  override copy(rect?: QRect): this;
  override copy(x: number, y: number, width: number, height: number): this;
  override copy(...args: unknown[]): this {
    const rect = (args.length > 1 ? new QRect(...(args as [number, number, number, number])) : args[0]) as
      QRect | undefined;
    return super.copy(!rect || rect.isEmpty() ? undefined : this.isNull() ? rect : rect.intersected(this.rect()));
  }

  /** Moves the pixels within a rectangle. What they leave stays as it was. */
  scroll(dx: number, dy: number, rect: QRect): void;
  scroll(dx: number, dy: number, x: number, y: number, width: number, height: number): void;
  scroll(dx: number, dy: number, ...args: unknown[]): void {
    const rect = (args.length > 1 ? new QRect(...(args as [number, number, number, number])) : args[0]) as QRect;
    const [across, down] = [whole(dx), whole(dy)];
    const area = rect.intersected(this.rect());
    const target = area.intersected(area.translated(across, down));
    const old = rasterOf(this)?.clone();
    old?.bytes();
    writable(this)?.generate((x, y) => (target.contains(x, y) ? old!.stored(x - across, y - down) : old!.stored(x, y)));
  }

  /** Set where the pixmap is not clear. Null if it has no alpha. */
  mask(): QBitmap {
    return assign(new QBitmap(), this, (raster) =>
      raster.hasAlpha() ? maskOf(raster, (x, y) => qAlpha(raster.color(x, y)) > 0) : null,
    );
  }

  /** Makes the pixmap clear where the mask is not set. A null mask makes it opaque. */
  setMask(mask: QBitmap): void {
    const bits = rasterOf(new QBitmap(picture(mask, 'setMask()')));
    if (bits && !mask.size().equals(this.size()))
      throw new RangeError('setMask(): the mask must have the size of the pixmap.');
    bits?.bytes();
    assign(this, this, (raster) =>
      bits ? faded(raster, (x, y) => bits.stored(x, y) * 255) : converted(raster, Format.Format_RGB32),
    );
  }

  createHeuristicMask(clipTight = true): QBitmap {
    return maskByCorners(new QBitmap(), this, clipTight);
  }

  createMaskFromColor(color: ColorLike, mode: MaskMode = MaskMode.MaskInColor): QBitmap {
    return new QBitmap(this.toImage().createMaskFromColor(toColor(color).rgba(), mode));
  }
}

/** A pixmap of one bit a pixel, for masks and patterns. `color1`, which is black, is set. */
export class QBitmap extends QPixmap {
  static override fromImage(image: QImage): QBitmap {
    return new QBitmap(picture(image, 'fromImage()'));
  }

  static fromPixmap(pixmap: QPixmap): QBitmap {
    return new QBitmap(picture(pixmap, 'fromPixmap()'));
  }

  /** Each line starts on a new byte. */
  static fromData(size: QSize, bits: Uint8Array, format: Format = Format.Format_MonoLSB): QBitmap {
    const image = new QImage(bits, size.width(), size.height(), Math.ceil(size.width() / 8), format);
    image.setColorTable([0xffffffff, 0xff000000]);
    return new QBitmap(image);
  }

  constructor(source?: Picture | string | URL | QSize);
  constructor(width: number, height: number);
  constructor(...args: unknown[]) {
    super(...(args as []));
    assign(this, this, (raster) => {
      const isBitmap = raster.format === Format.Format_MonoLSB && raster.colorTable[0] === 0xffffffff;
      return isBitmap ? raster : converted(converted(raster, Format.Format_RGB32), Format.Format_MonoLSB);
    });
  }

  clear(): void {
    this.fill('white');
  }
}
