// Converts between QMimeData and what the browser drags and pastes.
import { QUrl } from '../core/url.js';
import { FILES_FORMAT, IMAGE_FORMAT, QMimeData } from '../models/mime-data.js';
import { optionalClasses } from '../util/optional-classes.js';
import { remember } from '../util/picked-files.js';

const isPicture = ({ type }: { type: string }): boolean => type.startsWith('image/');

function addFiles(data: QMimeData, files: File[]): void {
  data.setData(FILES_FORMAT, files);
  // A picture from another page comes with its web address, which the page may not be allowed to read.
  data.setUrls(files.map((file) => QUrl.fromLocalFile(remember({ name: file.name, file }))));
}

/** Until the drop, browsers tell only the formats, so their values are empty. */
export function readTransfer(transfer: DataTransfer): QMimeData {
  const data = new QMimeData();
  for (const type of transfer.types) if (type !== 'Files') data.setData(type, transfer.getData(type));
  if (!transfer.types.includes('Files')) return data;
  addFiles(data, [...transfer.files]);
  const items = [...transfer.items].filter((item) => item.kind === 'file');
  if (optionalClasses.QImage && items.length === 1 && isPicture(items[0])) data.setData(IMAGE_FORMAT, null);
  return data;
}

/** Gives the data the picture of a file. One that does not decode leaves it without an image. */
export async function decodeImage(data: QMimeData, file: Blob = data.files()[0]): Promise<void> {
  const image = await optionalClasses.QImage?.fromData(file).catch(() => undefined);
  if (image && !image.isNull()) data.setImageData(image);
  else data.removeFormat(IMAGE_FORMAT);
}

/** Rejects where the browser or the user refuses. */
export async function readSystemClipboard(): Promise<QMimeData> {
  const data = new QMimeData();
  for (const item of await navigator.clipboard.read()) {
    for (const type of item.types) {
      const blob = await item.getType(type);
      if (isPicture(blob)) await decodeImage(data, blob);
      else data.setData(type, await blob.text());
    }
  }
  return data;
}
