import { wrong } from '../util/errors.js';
import { Format, LAYOUTS, opaque, type PixelLayout, swapRedAndBlue } from './image-formats.js';
import { qAlpha, qBlue, qGray, qGreen, qPremultiply, qRed, qUnpremultiply } from './rgb.js';

const LONGEST_SIDE = 16384;
const MOST_PIXELS = 2 ** 26;

export function checkSize(width: number, height: number): void {
  if (width > LONGEST_SIDE || height > LONGEST_SIDE || width * height > MOST_PIXELS)
    throw new RangeError(
      `A picture of ${width} × ${height} is too large: the limit is ${LONGEST_SIDE} pixels a side, and 8192 × 8192 in all.`,
    );
}

/** The pixels of a picture. They are in bytes, on a canvas, or both, and move over when the other is asked for. */
export class Raster {
  readonly layout: PixelLayout;
  readonly bytesPerLine: number;
  colorTable: number[] = [];
  /** Several pictures have it, so one that writes must clone it first. */
  shared = false;
  /** The program holds the bytes, and may change them at any time. */
  exposed = false;
  painting = false;

  #bytes: Uint8Array<ArrayBuffer> | undefined;
  #view: DataView | undefined;
  #context: OffscreenCanvasRenderingContext2D | undefined;
  #fresh: 'bytes' | 'canvas' | 'both' = 'bytes';

  constructor(
    readonly width: number,
    readonly height: number,
    readonly format: Format,
  ) {
    checkSize(width, height);
    this.layout = LAYOUTS[format] ?? wrong('a QImage.Format', format, 'QImage');
    this.bytesPerLine = Math.ceil((width * this.layout.depth) / 32) * 4;
    if (this.layout.depth === 1) this.colorTable = [0xff000000, 0xffffffff];
  }

  /** An empty raster with the same format and colour table. */
  like(width = this.width, height = this.height): Raster {
    const raster = new Raster(width, height, this.format);
    raster.colorTable = [...this.colorTable];
    return raster;
  }

  clone(): Raster {
    const raster = this.like();
    if (this.#fresh === 'canvas') raster.#adopt(this.canvas());
    else if (this.#bytes) raster.bytes().set(this.#bytes);
    return raster;
  }

  hasAlpha(): boolean {
    return this.layout.alpha ?? this.colorTable.some((color) => qAlpha(color) < 255);
  }

  /** Call `touch()` after changing them. */
  bytes(): Uint8Array<ArrayBuffer> {
    const bytes = (this.#bytes ??= new Uint8Array(this.bytesPerLine * this.height));
    this.#view ??= new DataView(bytes.buffer);
    if (this.#fresh === 'canvas') this.#readCanvas();
    return bytes;
  }

  touch(): void {
    this.#fresh = 'bytes';
    if (this.painting) this.context();
  }

  /** `bytes()` must have been called since the last painting. */
  stored(x: number, y: number): number {
    const { depth } = this.layout;
    const view = this.#view!;
    const at = y * this.bytesPerLine + ((x * depth) >> 3);
    if (depth === 32) return view.getUint32(at, true);
    if (depth === 24) return view.getUint16(at, true) | (view.getUint8(at + 2) << 16);
    if (depth === 16) return view.getUint16(at, true);
    return depth === 8 ? view.getUint8(at) : (view.getUint8(at) >> this.#bit(x)) & 1;
  }

  store(x: number, y: number, value: number): void {
    const { depth } = this.layout;
    const view = this.#view!;
    const at = y * this.bytesPerLine + ((x * depth) >> 3);
    if (depth === 32) view.setUint32(at, value, true);
    else if (depth === 8) view.setUint8(at, value);
    else if (depth === 1) view.setUint8(at, (view.getUint8(at) & ~(1 << this.#bit(x))) | ((value & 1) << this.#bit(x)));
    else view.setUint16(at, value, true);
    if (depth === 24) view.setUint8(at + 2, value >> 16);
  }

  /** Sets every stored value. */
  generate(value: (x: number, y: number) => number): this {
    this.bytes();
    for (let y = 0; y < this.height; y++) for (let x = 0; x < this.width; x++) this.store(x, y, value(x, y));
    this.touch();
    return this;
  }

  fill(value: number): void {
    // What is on the canvas is not worth reading.
    this.#fresh = 'bytes';
    const bytes = this.bytes();
    for (let x = 0; x < this.width; x++) this.store(x, 0, value);
    for (let done = this.bytesPerLine; done < bytes.length; done *= 2) bytes.copyWithin(done, 0, done);
    this.touch();
  }

  /** 0xAARRGGBB, not premultiplied. */
  color(x: number, y: number): number {
    const { layout } = this;
    const value = layout.read(this.stored(x, y));
    if (layout.indexed) return this.colorTable[value] ?? 0;
    return layout.premultiplied ? qUnpremultiply(value) : value;
  }

  /** The stored value that comes nearest to a colour. */
  encode(rgba: number): number {
    const { layout, colorTable } = this;
    if (!layout.indexed) return layout.write(layout.premultiplied ? qPremultiply(rgba) : rgba);
    let [best, least] = [0, Infinity];
    for (let index = 0; index < colorTable.length && least; index++) {
      const distance = colorDistance(colorTable[index], rgba);
      if (distance < least) [best, least] = [index, distance];
    }
    return best;
  }

  /** To draw from. */
  canvas(): OffscreenCanvas {
    const context = this.#ownContext();
    if (this.#fresh === 'bytes' || (this.exposed && this.#fresh === 'both')) this.#writeCanvas(context);
    return context.canvas;
  }

  /** To draw on. */
  context(): OffscreenCanvasRenderingContext2D {
    this.canvas();
    this.#fresh = 'canvas';
    return this.#context!;
  }

  endPainting(): void {
    this.painting = false;
    if (this.exposed) this.bytes();
    // The canvas has full colour, which a smaller format must lose.
    if (this.layout.depth < 24) {
      this.bytes();
      this.touch();
    }
  }

  static of(source: CanvasImageSource, width: number, height: number, format: Format): Raster {
    const raster = new Raster(width, height, format);
    raster.#adopt(source);
    return raster;
  }

  #adopt(source: CanvasImageSource): void {
    this.#ownContext().drawImage(source, 0, 0, this.width, this.height);
    this.#fresh = 'canvas';
  }

  #bit(x: number): number {
    return this.format === Format.Format_MonoLSB ? x & 7 : 7 - (x & 7);
  }

  #ownContext(): OffscreenCanvasRenderingContext2D {
    if (!globalThis.OffscreenCanvas) throw new Error('Drawing, loading and saving pictures need a browser.');
    return (this.#context ??= new OffscreenCanvas(this.width, this.height).getContext('2d')!);
  }

  #readCanvas(): void {
    const { width, height } = this;
    const pixels = new Uint32Array(this.#context!.getImageData(0, 0, width, height).data.buffer);
    for (let y = 0, at = 0; y < height; y++)
      for (let x = 0; x < width; x++) this.store(x, y, this.encode(swapRedAndBlue(pixels[at++])));
    if (!this.painting) this.#fresh = 'both';
  }

  #writeCanvas(context: OffscreenCanvasRenderingContext2D): void {
    const { width, height } = this;
    if (this.#bytes || !this.layout.alpha) {
      this.bytes();
      const image = context.createImageData(width, height);
      const pixels = new Uint32Array(image.data.buffer);
      for (let y = 0, at = 0; y < height; y++)
        for (let x = 0; x < width; x++) pixels[at++] = swapRedAndBlue(this.color(x, y));
      context.putImageData(image, 0, 0);
    }
    this.#fresh = 'both';
  }
}

function colorDistance(first: number, second: number): number {
  return (
    Math.abs(qRed(first) - qRed(second)) +
    Math.abs(qGreen(first) - qGreen(second)) +
    Math.abs(qBlue(first) - qBlue(second)) +
    Math.abs(qAlpha(first) - qAlpha(second))
  );
}

export function everyColor(raster: Raster, test: (rgba: number) => boolean): boolean {
  raster.bytes();
  for (let y = 0; y < raster.height; y++)
    for (let x = 0; x < raster.width; x++) if (!test(raster.color(x, y))) return false;
  return true;
}

/** A picture of one bit a pixel, in which 1 is black. */
export function maskOf(
  size: Raster,
  isSet: (x: number, y: number) => boolean,
  format: Format = Format.Format_MonoLSB,
): Raster {
  size.bytes();
  const mask = new Raster(size.width, size.height, format);
  mask.colorTable.reverse();
  return mask.generate((x, y) => Number(isSet(x, y)));
}

// Up to 256 colours are kept exactly. More are rounded to six levels a channel, and to opaque or clear.
function indexed(source: Raster): Raster {
  const raster = new Raster(source.width, source.height, Format.Format_Indexed8);
  const seen = new Set<number>();
  const fits = everyColor(source, (color) => seen.add(color).size <= 256);
  const level = (color: number, shift: number): number => (Math.round(((color >> shift) & 255) / 51) * 51) << shift;
  const indexes = new Map<number, number>();
  return raster.generate((x, y) => {
    let color = source.color(x, y);
    if (!fits) color = qAlpha(color) < 128 ? 0 : opaque(level(color, 16) | level(color, 8) | level(color, 0));
    if (!indexes.has(color)) indexes.set(color, raster.colorTable.push(color) - 1);
    return indexes.get(color)!;
  });
}

export function converted(source: Raster, format: Format): Raster {
  if (format === source.format) return source;
  const raster = new Raster(source.width, source.height, format);
  source.bytes();
  if (raster.layout.indexed && source.layout.depth === 1) {
    raster.colorTable = [...source.colorTable];
    return raster.generate((x, y) => source.stored(x, y));
  }
  if (raster.layout.depth === 1) return maskOf(source, (x, y) => qGray(source.color(x, y)) < 128, format);
  if (raster.layout.indexed) return indexed(source);
  if (raster.layout.premultiplied && source.layout.premultiplied)
    return raster.generate((x, y) => raster.layout.write(source.layout.read(source.stored(x, y))));
  return raster.generate((x, y) => raster.encode(source.color(x, y)));
}
