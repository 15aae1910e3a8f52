import { type QPoint, QSize, QSizeF } from '../core/point.js';
import type { AspectRatioMode, TransformationMode } from '../core/qt.js';
import { QRect } from '../core/rect.js';
import { copyOf, round, Value } from '../core/value.js';
import { wrong } from '../util/errors.js';
import { pickedPaths } from '../util/picked-paths.js';
import { type IconPicture, iconPicture } from './icon-picture.js';
import { Format } from './image-formats.js';
import { encode, type Load, loadPath, type PictureData, startLoad, warnOfFailure } from './picture-files.js';
import { Raster } from './raster.js';
import { heuristicMask, rearranged, resized, transformed, trueMatrix } from './raster-operations.js';
import { type PaintSurface, surfaceOf } from './surface.js';
import { QTransform } from './transform.js';

/** What a picture holds. The functions below this class work on it for QImage, QPixmap and the painter. */
export interface Contents {
  raster: Raster | null;
  /** While it loads: gives the raster once there is one. */
  late?: { get(): Raster | null | undefined; done: Promise<void> };
  ratio: number;
  /** 0 after a change, until `cacheKey()` is asked. */
  key: number;
}

export let contentsOf: (picture: Picture) => Contents;
let lastKey = 0;

/** What QImage and QPixmap have in common. A picture that is still loading is null. */
export abstract class Picture extends Value {
  static {
    contentsOf = (picture) => picture.#contents;
  }

  /** The transform that `transformed()` really uses: moved so that the result starts at 0, 0. */
  static trueMatrix(transform: QTransform, width: number, height: number): QTransform {
    return trueMatrix(transform, width, height);
  }

  readonly #contents: Contents = { raster: null, ratio: 1, key: 0 };
  #error = '';

  isNull(): boolean {
    return !rasterOf(this);
  }

  width(): number {
    return rasterOf(this)?.width ?? 0;
  }

  height(): number {
    return rasterOf(this)?.height ?? 0;
  }

  size(): QSize {
    return new QSize(this.width(), this.height());
  }

  rect(): QRect {
    return new QRect(0, 0, this.width(), this.height());
  }

  /** Bits for each pixel. */
  depth(): number {
    return rasterOf(this)?.layout.depth ?? 0;
  }

  hasAlphaChannel(): boolean {
    return rasterOf(this)?.hasAlpha() ?? false;
  }

  /** How many of its pixels are drawn on one of a widget's. */
  devicePixelRatio(): number {
    return this.#contents.ratio;
  }

  devicePixelRatioF(): number {
    return this.#contents.ratio;
  }

  setDevicePixelRatio(ratio: number): void {
    this.#contents.ratio =
      ratio > 0 && Number.isFinite(ratio) ? ratio : wrong('a positive number', ratio, 'setDevicePixelRatio()');
  }

  /** Its size in CSS pixels: the size divided by the pixel ratio. */
  deviceIndependentSize(): QSizeF {
    return new QSizeF(this.width() / this.#contents.ratio, this.height() / this.#contents.ratio);
  }

  logicalDpiX(): number {
    return 96;
  }

  physicalDpiX(): number {
    return this.logicalDpiX();
  }

  physicalDpiY(): number {
    return this.logicalDpiY();
  }

  logicalDpiY(): number {
    return 96;
  }

  paintingActive(): boolean {
    return rasterOf(this)?.painting ?? false;
  }

  /** The same for a picture and its copies, until one of them changes. */
  cacheKey(): number {
    return this.isNull() ? 0 : (this.#contents.key ||= ++lastKey);
  }

  /** The whole picture, or a part of it. */
  copy(rect?: QRect): this;
  copy(x: number, y: number, width: number, height: number): this;
  copy(...args: unknown[]): this {
    const rect = (args.length > 1 ? new QRect(...(args as [number, number, number, number])) : args[0]) as
      QRect | undefined;
    if (!rect || rect.isNull()) return copyOf(this);
    const [left, top, width, height] = [rect.x(), rect.y(), rect.width(), rect.height()].map(whole);
    return derive(this, (raster) =>
      width > 0 && height > 0
        ? rearranged(
            raster,
            width,
            height,
            (x) => x + left,
            (_, y) => y + top,
          )
        : null,
    );
  }

  scaled(size: QSize, aspect?: AspectRatioMode, mode?: TransformationMode): this;
  scaled(width: number, height: number, aspect?: AspectRatioMode, mode?: TransformationMode): this;
  scaled(...args: unknown[]): this {
    const [width, height, aspect = 0, mode] = spread(args) as [number, number, AspectRatioMode?, number?];
    const room = new QSize(whole(width), whole(height));
    return derive(this, (raster) => {
      if (room.isEmpty()) return null;
      const size = new QSize(raster.width, raster.height).scaled(room, aspect);
      return resized(raster, Math.max(size.width(), 1), Math.max(size.height(), 1), !!mode);
    });
  }

  scaledToWidth(width: number, mode?: TransformationMode): this {
    return this.#scaledBy('width', whole(width), !!mode);
  }

  scaledToHeight(height: number, mode?: TransformationMode): this {
    return this.#scaledBy('height', whole(height), !!mode);
  }

  /** The result is just large enough, so any translation is ignored. */
  transformed(transform: QTransform, mode?: TransformationMode): this {
    const matrix =
      transform instanceof QTransform ? copyOf(transform) : wrong('a QTransform', transform, 'transformed()');
    return derive(this, (raster) => transformed(raster, matrix, !!mode));
  }

  /** Takes a URL, a `:/` path or a path from QFileDialog, and resolves to whether it worked. */
  load(path: string | URL): Promise<boolean> {
    if (typeof path !== 'string' && !(path instanceof URL)) wrong('a URL or a path', path, 'load()');
    this.#contents.ratio = ratioInName(`${path}`);
    return this.#await(loadPath(`${path}`, true));
  }

  loadFromData(data: PictureData): Promise<boolean> {
    if (!(data instanceof Blob || data instanceof ArrayBuffer || ArrayBuffer.isView(data)))
      wrong('bytes or a Blob', data, 'loadFromData()');
    const blob = new Blob([data as BlobPart]);
    this.#contents.ratio = 1;
    return this.#await(startLoad(() => Promise.resolve(blob)));
  }

  /** Resolves, once the picture is no longer loading, to whether it has pixels. */
  async loaded(): Promise<boolean> {
    await this.#contents.late?.done;
    return !this.isNull();
  }

  /** The picture as a file. `quality` runs from 0 to 100, and counts for JPEG. */
  async toBytes(format = 'PNG', quality = -1): Promise<Uint8Array<ArrayBuffer>> {
    const picture = copyOf(this);
    if (!(await picture.loaded())) throw new Error('A null picture cannot be saved.');
    return encode(rasterOf(picture)!, format, quality);
  }

  /** Writes to a path from QFileDialog, or to a QFile that is open. The name's suffix is the default format. */
  async save(
    target: string | { fileName(): string; write(bytes: Uint8Array): unknown },
    format?: string | null,
    quality = -1,
  ): Promise<boolean> {
    const isPath = typeof target === 'string';
    if (!isPath && !target?.write) wrong('a path from QFileDialog (await it), or a QFile', target, 'save()');
    this.#error = '';
    try {
      const file = isPath ? pickedPaths.get(target) : target;
      if (!file) throw new Error('A page can save only to a path from QFileDialog.getSaveFileName().');
      const suffix = /\.([^./]+)$/.exec(isPath ? target : target.fileName())?.[1];
      await file.write(await this.toBytes(format || suffix, quality));
      return true;
    } catch (error) {
      this.#error = (error as Error).message;
      return false;
    }
  }

  /** Why the last `load()`, `loadFromData()` or `save()` failed. */
  errorString(): string {
    return this.#error;
  }

  /** @internal */
  [surfaceOf](): PaintSurface | null {
    if (rasterOf(this)?.format === Format.Format_Indexed8)
      throw new Error('An image in Format_Indexed8 cannot be painted on. Convert it first.');
    const raster = writable(this);
    if (!raster) return null;
    const { ratio } = this.#contents;
    const context = raster.context();
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    raster.painting = true;
    return {
      context,
      ratio,
      width: raster.width / ratio,
      height: raster.height / ratio,
      font: globalThis.document?.body ? pageFont() : '12px sans-serif',
      foreground: '#000000',
      background: '#ffffff',
      end: () => {
        this.#contents.key = 0;
        raster.endPainting();
      },
    };
  }

  /** @internal */
  [iconPicture](): IconPicture {
    const picture = copyOf(this);
    return {
      picture,
      isNull: () => picture.isNull() && !picture.#contents.late,
      toElement: () => elementOf(picture),
    };
  }

  #scaledBy(side: 'width' | 'height', length: number, smooth: boolean): this {
    return derive(this, (raster) => {
      const scale = (old: number): number => Math.max(round((old * length) / raster[side]), 1);
      return length > 0 ? resized(raster, scale(raster.width), scale(raster.height), smooth) : null;
    });
  }

  async #await(load: Load): Promise<boolean> {
    awaitLoad(this, load);
    await load.done;
    this.#error = load.error;
    return !!load.raster;
  }
}

function pageFont(): string {
  const { fontSize, fontFamily } = getComputedStyle(document.body);
  return `${fontSize} ${fontFamily}`;
}

function ratioInName(path: string): number {
  return Number(/@([2-9])x\.\w+$/.exec(path)?.[1] ?? 1);
}

function elementOf(picture: Picture): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  const draw = (): void => {
    const ratio = picture.devicePixelRatio();
    const [width, height] = [(canvas.width = picture.width()), (canvas.height = picture.height())];
    if (ratio !== 1)
      Object.assign(canvas.style, { contain: 'size', containIntrinsicSize: `${width / ratio}px ${height / ratio}px` });
    if (width) canvas.getContext('2d')!.drawImage(canvasOf(picture)!, 0, 0);
  };
  draw();
  void contentsOf(picture).late?.done.then(draw);
  return canvas;
}

export function whole(value: unknown): number {
  return Number.isFinite(value) ? Math.trunc(value as number) : wrong('a number', value, 'A picture');
}

/** The arguments, with a leading size or point as two numbers. */
export function spread([first, ...others]: unknown[]): unknown[] {
  if (first instanceof QSize) return [first.width(), first.height(), ...others];
  return first instanceof Value && 'x' in first
    ? [(first as QPoint).x(), (first as QPoint).y(), ...others]
    : [first, ...others];
}

export function rasterOf(picture: Picture): Raster | null {
  const contents = contentsOf(picture);
  const arrived = contents.late?.get();
  if (arrived !== undefined) setRaster(picture, arrived);
  return contents.raster;
}

export function setRaster(picture: Picture, raster: Raster | null): void {
  Object.assign(contentsOf(picture), { raster, late: undefined, key: 0 });
}

/** The picture's raster, which no other picture then has. */
export function writable(picture: Picture): Raster | null {
  const raster = rasterOf(picture);
  const contents = contentsOf(picture);
  contents.key = 0;
  return raster?.shared ? (contents.raster = raster.clone()) : raster;
}

/** What to draw for a picture, or null for a null one. It is valid until the picture changes. */
export function canvasOf(picture: Picture): OffscreenCanvas | null {
  return rasterOf(picture)?.canvas() ?? null;
}

export function awaitLoad(picture: Picture, load: Load): void {
  setRaster(picture, null);
  contentsOf(picture).late = { get: () => load.raster, done: load.done };
}

type Change = (raster: Raster) => Raster | null;

/** Gives `target` the pixels of `source` after a change: now, or when they have loaded. */
export function assign<T extends Picture>(target: T, source: Picture, change?: Change): T {
  const raster = rasterOf(source);
  const { late, ratio } = contentsOf(source);
  const key = change ? 0 : source.cacheKey();
  const apply = (from: Raster): Raster | null => {
    const result = change ? change(from) : from;
    if (result !== from || (target === source && !late)) return result;
    return from.painting || from.exposed ? from.clone() : Object.assign(from, { shared: true });
  };
  setRaster(target, raster && apply(raster));
  Object.assign(contentsOf(target), { ratio, key });
  if (!late) return target;
  let result: Raster | null | undefined;
  const get = (): Raster | null | undefined => {
    const from = result === undefined && late.get();
    if (from !== false) result = from && apply(from);
    // Copies that were made while it loaded get the same raster.
    return result && Object.assign(result, { shared: true });
  };
  contentsOf(target).late = { get, done: late.done };
  return target;
}

/** A changed picture of the same class. */
export function derive<T extends Picture>(source: T, change: Change): T {
  const picture = new (source.constructor as new (other: T) => T)(undefined as never);
  return assign(picture, source, change);
}

export function maskByCorners<T extends Picture>(mask: T, source: Picture, tight: boolean): T {
  return assign(mask, source, (raster) => heuristicMask(raster, tight));
}

/** Does the work of the constructors: from nothing, another picture, a path, or a size and a format. */
export function construct(picture: Picture, args: unknown[], defaultFormat?: Format): void {
  const [first] = args;
  if (first === undefined || first === '') return;
  if (first instanceof Picture) assign(picture, first);
  else if (typeof first === 'string' || first instanceof URL) {
    const load = loadPath(`${first}`);
    if (!load.raster) warnOfFailure(`${first}`, load);
    awaitLoad(picture, load);
    contentsOf(picture).ratio = ratioInName(`${first}`);
  } else {
    if (typeof first !== 'number' && !(first instanceof QSize))
      wrong('a size, a URL or a picture (bytes go to loadFromData())', first, picture.constructor.name);
    const [width, height, format = defaultFormat] = spread(args);
    if (whole(width) > 0 && whole(height) > 0 && format !== Format.Format_Invalid)
      setRaster(picture, new Raster(whole(width), whole(height), format as Format));
  }
}
