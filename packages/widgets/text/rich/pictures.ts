// Pictures that are pasted, dropped or given to a document as resources.
import { FILES_FORMAT, QMimeData } from '../../../models/mime-data.js';
import type { QImage } from '../../../paint/image.js';
import type { QPixmap } from '../../../paint/pixmap.js';
import { wrong } from '../../../util/errors.js';
import { optionalClass, optionalClasses } from '../../../util/optional-classes.js';
import type { QTextCursor } from '../document/text-cursor.js';

/** A document holds a picture as text, which `toHtml()` and the clipboard then carry. */
const MAX_FILE_SIZE = 8_000_000;

export const isPicture = ({ type }: { type: string }): boolean => /^image\/(png|jpeg|gif|webp|avif|bmp)$/.test(type);

/** The addresses of the files that have been read for a paste or a drop. */
const addresses = new WeakMap<QMimeData, string[]>();

const encoded = new WeakMap<object, [key: unknown, url: string]>();

export function dataUrlOf(picture: QImage | QPixmap): string {
  if (typeof picture?.cacheKey !== 'function') wrong('a QImage, a QPixmap or an address', picture, 'loadResource()');
  if (encoded.get(picture)?.[0] !== picture.cacheKey()) encoded.set(picture, [picture.cacheKey(), encode(picture)]);
  return encoded.get(picture)![1];
}

function encode(picture: QImage | QPixmap): string {
  const image = 'toImage' in picture ? picture.toImage() : picture;
  if (image.isNull()) return '';
  const canvas = Object.assign(document.createElement('canvas'), { width: image.width(), height: image.height() });
  const bytes = image.convertToFormat(optionalClass('QImage').Format.Format_RGBA8888).constBits();
  canvas.getContext('2d')!.putImageData(new ImageData(new Uint8ClampedArray(bytes), canvas.width), 0, 0);
  return canvas.toDataURL();
}

function readAddress(file: File): Promise<string> {
  if (file.size > MAX_FILE_SIZE)
    throw new RangeError(
      `QTextEdit takes pictures of up to ${MAX_FILE_SIZE / 1e6} MB, but ${file.name} has ${(file.size / 1e6).toFixed(1)} MB.`,
    );
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener('load', () => resolve(reader.result as string));
    reader.addEventListener('error', () =>
      reject(new Error(`QTextEdit cannot read ${file.name}: ${reader.error?.message}`)),
    );
    reader.readAsDataURL(file);
  });
}

export function hasUnreadPictures(data: QMimeData): boolean {
  return !addresses.has(data) && data.files().some(isPicture);
}

/** Reads the picture files ahead, so that `insertFromMimeData()` can insert them at once. */
export async function readPictures(data: QMimeData): Promise<void> {
  const files = data.files().filter(isPicture);
  addresses.set(data, await Promise.all(files.map(readAddress)));
  const image = data.imageData() ?? (await optionalClasses.QImage?.fromData(files[0]).catch(() => undefined));
  if (image) data.setImageData(image);
}

export function mimeDataOfFiles(files: File[]): QMimeData {
  const data = new QMimeData();
  data.setData(FILES_FORMAT, files);
  return data;
}

/** Returns whether the data has any. */
export function insertPictures(cursor: QTextCursor, data: QMimeData): boolean {
  const image = data.imageData();
  const names = (addresses.get(data) ?? (image ? [dataUrlOf(image)] : [])).filter(Boolean);
  if (!names.length) return false;
  cursor.beginEditBlock();
  for (const name of names) cursor.insertImage(name);
  cursor.endEditBlock();
  return true;
}
