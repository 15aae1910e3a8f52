import { Orientation } from '../core/qt.js';
import { QPoint, type QSize } from '../core/point.js';
import { MaskMode } from '../core/qt.js';
import { wrong } from '../util/errors.js';
import { optionalClasses } from '../util/optional-classes.js';
import type { ValueOf } from '../util/types.js';
import { type ColorLike, QColor, toColor } from './color.js';
import { Format, swapRedAndBlue } from './image-formats.js';
import {
  assign,
  construct,
  derive,
  maskByCorners,
  Picture,
  rasterOf,
  setRaster,
  spread,
  whole,
  writable,
} from './picture.js';
import type { PictureData } from './picture-files.js';
import { converted, everyColor, maskOf, type Raster } from './raster.js';
import { faded, mirrored } from './raster-operations.js';
import { qAlpha, qGray, qIsGray, qRgb } from './rgb.js';

declare module '../util/optional-classes.js' {
  interface OptionalClasses {
    QImage: typeof QImage;
  }
}

const InvertMode = { InvertRgb: 0, InvertRgba: 1 } as const;
type Place<Rest extends unknown[] = []> = [point: QPoint, ...Rest] | [x: number, y: number, ...Rest];

/** A picture whose pixels can be read and set. A pixel as a number is 0xAARRGGBB. */
export class QImage extends Picture {
  /** How the pixels are stored. */
  static readonly Format = Format;
  static readonly InvertMode = InvertMode;

  static {
    optionalClasses.QImage = this;
  }

  /** Rejects, with the reason, if the data is no picture. */
  static async fromData(data: PictureData): Promise<QImage> {
    const image = new QImage();
    if (await image.loadFromData(data)) return image;
    throw new Error(`QImage.fromData(): ${image.errorString()}`);
  }

  #texts: ReadonlyMap<string, string> = new Map();

  constructor(source?: Picture | string | URL);
  constructor(size: QSize, format: Format);
  constructor(width: number, height: number, format: Format);
  /** The bytes are copied. */
  constructor(bytes: ArrayBufferView, width: number, height: number, format: Format);
  constructor(bytes: ArrayBufferView, width: number, height: number, bytesPerLine: number, format: Format);
  constructor(...args: unknown[]) {
    super();
    const [first, width, height] = args;
    if (first instanceof QImage) this.#texts = first.#texts;
    if (ArrayBuffer.isView(first) && args.length > 3) {
      construct(this, [width, height, args.at(-1)]);
      this.#copyLines(first, args.length > 4 ? whole(args[3]) : this.bytesPerLine());
    } else construct(this, args);
  }

  format(): Format {
    return rasterOf(this)?.format ?? Format.Format_Invalid;
  }

  convertToFormat(format: Format): QImage {
    return this.#derive((raster) => converted(raster, format));
  }

  convertedTo(format: Format): QImage {
    return this.convertToFormat(format);
  }

  convertTo(format: Format): void {
    assign(this, this, (raster) => converted(raster, format));
  }

  /** Whether the point lies inside the image. */
  valid(...place: Place): boolean {
    const [x, y] = spread(place) as number[];
    return x >= 0 && y >= 0 && x < this.width() && y < this.height();
  }

  /** Premultiplied, if the format is. */
  pixel(...place: Place): number {
    const [raster, x, y] = this.#at(place, 'pixel()');
    return raster.layout.indexed ? raster.color(x, y) : raster.layout.read(raster.stored(x, y));
  }

  /** Takes an index if the format has a colour table. */
  setPixel(...args: Place<[value: number]>): void {
    const [{ layout, colorTable }, x, y] = this.#at(args, 'setPixel()');
    const value = whole(args.at(-1));
    if (layout.indexed && !(value in colorTable))
      throw new RangeError(`setPixel(): the colour table has no index ${value}.`);
    this.#store(x, y, layout.write(value));
  }

  /** Invalid outside the image. */
  pixelColor(...place: Place): QColor {
    if (!this.valid(...place)) return new QColor();
    const [raster, x, y] = this.#at(place, 'pixelColor()');
    return QColor.fromRgba(raster.color(x, y));
  }

  setPixelColor(...args: Place<[color: ColorLike]>): void {
    const [raster, x, y] = this.#at(args, 'setPixelColor()');
    this.#store(x, y, raster.encode(toColor(args.at(-1) as ColorLike, 'setPixelColor()').rgba()));
  }

  /** The pixel's place in the colour table. Throws for a format that has none. */
  pixelIndex(...place: Place): number {
    const [raster, x, y] = this.#at(place, 'pixelIndex()');
    if (!raster.layout.indexed) throw new Error('pixelIndex(): the format has no colour table.');
    return raster.stored(x, y);
  }

  /** A number is a pixel as the format stores it. */
  fill(color: ColorLike | number): void {
    const raster = writable(this);
    raster?.fill(typeof color === 'number' ? color : raster.encode(toColor(color, 'fill()').rgba()));
  }

  /** The image's own bytes: changing them changes it. */
  bits(): Uint8Array {
    const raster = writable(this);
    return raster ? Object.assign(raster, { exposed: true }).bytes() : new Uint8Array();
  }

  /** The bytes, for reading only. */
  constBits(): Uint8Array {
    return rasterOf(this)?.bytes() ?? new Uint8Array();
  }

  /** The bytes of one row. Writing to them changes the image. */
  scanLine(y: number): Uint8Array {
    return this.#line(this.bits(), y);
  }

  /** The bytes of one row, for reading. */
  constScanLine(y: number): Uint8Array {
    return this.#line(this.constBits(), y);
  }

  bytesPerLine(): number {
    return rasterOf(this)?.bytesPerLine ?? 0;
  }

  sizeInBytes(): number {
    return this.bytesPerLine() * this.height();
  }

  /** The colours that the pixels of an indexed format refer to, each as 0xAARRGGBB. */
  colorTable(): number[] {
    return [...(rasterOf(this)?.colorTable ?? [])];
  }

  setColorTable(colors: readonly number[]): void {
    if (colors.length > 256) throw new RangeError('A colour table has at most 256 colours.');
    const raster = writable(this);
    if (!raster?.layout.indexed) return;
    raster.bytes();
    raster.colorTable = Array.from(colors, (color) => color >>> 0);
    raster.touch();
  }

  colorCount(): number {
    return rasterOf(this)?.colorTable.length ?? 0;
  }

  setColorCount(count: number): void {
    this.setColorTable(Object.assign(this.colorTable(), { length: count }));
  }

  color(index: number): number {
    return rasterOf(this)?.colorTable[index] ?? wrong('an index in the colour table', index, 'color()');
  }

  setColor(index: number, rgba: number): void {
    this.setColorTable(Object.assign(this.colorTable(), { [whole(index)]: rgba }));
  }

  /** Whether every colour has equal red, green and blue. */
  allGray(): boolean {
    const raster = rasterOf(this);
    if (raster?.format === Format.Format_Alpha8) return false;
    return !raster || (raster.layout.indexed ? raster.colorTable.every(qIsGray) : everyColor(raster, qIsGray));
  }

  isGrayscale(): boolean {
    if (this.format() === Format.Format_Indexed8)
      return this.colorTable().every((color, index) => color === qRgb(index, index, index));
    return this.depth() > 1 && this.allGray();
  }

  invertPixels(mode: ValueOf<typeof InvertMode> = InvertMode.InvertRgb): void {
    const raster = writable(this);
    const bits = mode ? ~0 : 0xffffff;
    raster?.generate((x, y) =>
      raster.layout.depth < 32 ? ~raster.stored(x, y) : raster.encode(raster.color(x, y) ^ bits),
    );
  }

  /** A mirrored copy, by default upside down. */
  mirrored(horizontally = false, vertically = true): QImage {
    return this.#derive((raster) => mirrored(raster, horizontally, vertically));
  }

  /** A mirrored copy, by default upside down. */
  flipped(orientations: number = Orientation.Vertical): QImage {
    return this.mirrored(!!(orientations & Orientation.Horizontal), !!(orientations & Orientation.Vertical));
  }

  flip(orientations?: number): void {
    assign(this, this.flipped(orientations));
  }

  mirror(horizontally = false, vertically = true): void {
    assign(this, this.mirrored(horizontally, vertically));
  }

  /** A copy with red and blue exchanged. */
  rgbSwapped(): QImage {
    return this.#derive((source) => {
      const { layout } = source;
      const raster = source.clone();
      raster.colorTable = source.colorTable.map(swapRedAndBlue);
      return raster.generate((x, y) =>
        layout.indexed ? raster.stored(x, y) : layout.write(swapRedAndBlue(layout.read(raster.stored(x, y)))),
      );
    });
  }

  rgbSwap(): void {
    assign(this, this.rgbSwapped());
  }

  /** 1 where the image is at least half opaque. Null if it has no alpha. */
  createAlphaMask(): QImage {
    return derive<QImage>(this, (raster) =>
      raster.hasAlpha() ? maskOf(raster, (x, y) => qAlpha(raster.color(x, y)) >= 128) : null,
    );
  }

  /** A one-bit mask that cuts away the background, whose colour is guessed from the corners. */
  createHeuristicMask(clipTight = true): QImage {
    return maskByCorners(new QImage(), this, clipTight);
  }

  /** A one-bit mask that tells the pixels of this colour from the rest. */
  createMaskFromColor(rgba: number, mode: MaskMode = MaskMode.MaskInColor): QImage {
    return derive<QImage>(this, (raster) => {
      const mask = maskOf(raster, (x, y) => (raster.color(x, y) === rgba >>> 0) === (mode === MaskMode.MaskInColor));
      mask.colorTable.reverse();
      return mask;
    });
  }

  /** Multiplies the alpha by the greys of another image. */
  setAlphaChannel(alpha: QImage): void {
    const greys = rasterOf(alpha.scaled(this.size()));
    const raster = rasterOf(this);
    if (!greys || !raster) return;
    greys.bytes();
    const read = greys.format === Format.Format_Alpha8 ? qAlpha : qGray;
    setRaster(
      this,
      faded(raster, (x, y) => read(greys.color(x, y))),
    );
  }

  /** The keys that `setText()` has stored a text under. */
  textKeys(): string[] {
    return [...this.#texts.keys()].sort();
  }

  /** Without a key, all keys and texts. */
  text(key = ''): string {
    if (key) return this.#texts.get(key) ?? '';
    return this.textKeys()
      .map((each) => `${each}: ${this.#texts.get(each)!.trim().replace(/\s+/g, ' ')}`)
      .join('\n\n');
  }

  setText(key: string, text: string): void {
    this.#texts = new Map(this.#texts).set(key, text);
  }

  equals(other: QImage): boolean {
    const [own, others] = [rasterOf(this), rasterOf(other)];
    if (!own || !others || own === others) return own === others;
    if (own.format !== others.format || !this.size().equals(other.size())) return false;
    others.bytes();
    let at = 0;
    return everyColor(own, (color) => color === others.color(at % own.width, Math.floor(at++ / own.width)));
  }

  #derive(change: (raster: Raster) => Raster): QImage {
    const image = derive<QImage>(this, change);
    image.#texts = this.#texts;
    return image;
  }

  #at(args: unknown[], where: string): [Raster, number, number] {
    const place = args[0] instanceof QPoint ? spread(args) : args;
    const [x, y] = [whole(place[0]), whole(place[1])];
    const raster = rasterOf(this);
    if (!raster || x < 0 || y < 0 || x >= raster.width || y >= raster.height)
      throw new RangeError(`${where}: ${x}, ${y} is outside an image of ${this.width()} × ${this.height()}.`);
    raster.bytes();
    return [raster, x, y];
  }

  #store(x: number, y: number, value: number): void {
    const raster = writable(this)!;
    raster.bytes();
    raster.store(x, y, value);
    raster.touch();
  }

  #line(bytes: Uint8Array, y: number): Uint8Array {
    const [{ bytesPerLine }, , row] = this.#at([0, y], 'scanLine()');
    return bytes.subarray(row * bytesPerLine, (row + 1) * bytesPerLine);
  }

  #copyLines(source: ArrayBufferView, step: number): void {
    const raster = rasterOf(this);
    if (!raster) return;
    const length = Math.ceil((raster.width * raster.layout.depth) / 8);
    if (step < length || source.byteLength < step * (raster.height - 1) + length)
      throw new RangeError(
        `QImage: ${source.byteLength} bytes in lines of ${step} are too few for ${raster.width} × ${raster.height} pixels.`,
      );
    for (let y = 0; y < raster.height; y++)
      raster.bytes().set(new Uint8Array(source.buffer, source.byteOffset + y * step, length), y * raster.bytesPerLine);
  }
}
