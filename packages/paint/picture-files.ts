// Decoding, encoding, and the cache of what has been loaded.
import { warnOnce } from '../util/errors.js';
import { pickedPaths } from '../util/picked-paths.js';
import { isResourcePath, resourceUrl } from '../util/resources.js';
import { pictureArrived } from './arrivals.js';
import { Format } from './image-formats.js';
import { checkSize, converted, everyColor, Raster } from './raster.js';
import { qAlpha } from './rgb.js';

export type PictureData = Uint8Array | ArrayBuffer | Blob;

export interface Load {
  /** Undefined while it loads, and null if it has failed. */
  raster: Raster | null | undefined;
  error: string;
  done: Promise<void>;
}

const CACHE_BYTES = 256 * 2 ** 20;
const CACHE_ENTRIES = 10000;
const TYPES: Record<string, string> = { png: 'image/png', jpg: 'image/jpeg', jpeg: 'image/jpeg', webp: 'image/webp' };

// The most recently used come last.
const loads = new Map<string, Load>();
const costs = new WeakMap<Load, number>();
let cachedBytes = 0;

async function decodeSvg(blob: Blob): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(await blob.text())}`;
  await image.decode();
  return image;
}

export async function decode(blob: Blob): Promise<Raster> {
  if (!globalThis.createImageBitmap) throw new Error('Decoding a picture needs a browser.');
  const head = await blob.slice(0, 64).arrayBuffer();
  const view = new DataView(head);
  // A small PNG can claim a huge size, so look before the browser makes room for it.
  if (head.byteLength >= 24 && view.getUint32(0) === 0x89504e47) checkSize(view.getUint32(16), view.getUint32(20));
  const isSvg = /^\s*</.test(new TextDecoder().decode(head));
  const source = await (isSvg ? decodeSvg(blob) : createImageBitmap(blob)).catch(() => {
    throw new Error('It is damaged, or not a picture in a format that this browser reads.');
  });
  try {
    const raster = Raster.of(source, source.width || 300, source.height || 150, Format.Format_ARGB32);
    return everyColor(raster, (color) => qAlpha(color) === 255) ? converted(raster, Format.Format_RGB32) : raster;
  } finally {
    if ('close' in source) source.close();
  }
}

export async function encode(raster: Raster, format: string, quality: number): Promise<Uint8Array<ArrayBuffer>> {
  const name = format.toLowerCase();
  const type = Object.hasOwn(TYPES, name) ? TYPES[name] : '';
  const blob =
    type && (await raster.canvas().convertToBlob({ type, quality: (quality < 0 ? 75 : Math.min(quality, 100)) / 100 }));
  if (!blob || blob.type !== type) throw new Error(`A picture cannot be saved as "${format}". Choose PNG or JPEG.`);
  return new Uint8Array(await blob.arrayBuffer());
}

export function startLoad(read: () => Promise<Blob>): Load {
  const load: Load = { raster: undefined, error: '', done: Promise.resolve() };
  load.done = read()
    .then(decode)
    .then(
      (raster) => void (load.raster = Object.assign(raster, { shared: true })),
      (error: Error) => void Object.assign(load, { raster: null, error: error.message }),
    )
    .then(() => {
      if (load.raster) pictureArrived.emit();
    });
  return load;
}

function forget(key: string): void {
  cachedBytes -= costs.get(loads.get(key)!) ?? 0;
  loads.delete(key);
}

export function forgetLoads(): void {
  loads.clear();
  cachedBytes = 0;
}

/** Failures are kept too, so that a picture made in every paint event is asked for once. */
export function cachedLoad(key: string, read: () => Promise<Blob>): Load {
  const known = loads.get(key);
  const load = known ?? startLoad(read);
  loads.delete(key);
  loads.set(key, load);
  if (known) return load;
  void load.done.then(() => {
    if (loads.get(key) !== load) return;
    costs.set(load, load.raster ? load.raster.width * load.raster.height * 4 : 0);
    cachedBytes += costs.get(load)!;
    for (const old of loads.keys()) {
      if (cachedBytes <= CACHE_BYTES && loads.size <= CACHE_ENTRIES) break;
      if (old !== key) forget(old);
    }
  });
  return load;
}

async function download(url: string): Promise<Blob> {
  if (!url) throw new Error('There is no such resource. Give it a URL with QResource.registerResources().');
  const response = await fetch(url).catch(() => {
    throw new Error('It could not be fetched. A picture from another origin needs CORS headers.');
  });
  if (!response.ok) throw new Error(`The server answered with HTTP ${response.status}.`);
  return response.blob();
}

/** Takes a URL, a `:/` path or a path from QFileDialog. */
export function loadPath(path: string, afresh = false): Load {
  const file = pickedPaths.get(path);
  const url = isResourcePath(path) ? resourceUrl(path) : path;
  const key = file ? `${path} ${file.version()}` : url || path;
  if (afresh && loads.has(key)) forget(key);
  return cachedLoad(key, () => file?.read() ?? download(url));
}

export function warnOfFailure(path: string, load: Load): void {
  void load.done.then(() => load.error && warnOnce(`the picture ${path.slice(0, 200)} did not load. ${load.error}`));
}
