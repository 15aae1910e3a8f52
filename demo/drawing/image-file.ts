// Reading a picture. It throws an error whose message is for the user.
import { QFile, QImage, QIODevice } from 'cutelit';

const LONGEST_SIDE = 4096;

export function checkSize(image: QImage): void {
  if (Math.max(image.width(), image.height()) > LONGEST_SIDE)
    throw new Error(`It has ${image.width()} × ${image.height()} pixels. The limit is ${LONGEST_SIDE} a side.`);
}

export async function readImage(source: string | File): Promise<QImage> {
  const file = new QFile(source);
  if (!(await file.open(QIODevice.OpenModeFlag.ReadOnly))) throw new Error(file.errorString());
  const image = new QImage();
  if (!(await image.loadFromData(file.readAll()))) throw new Error('It is not a picture that this browser can read.');
  checkSize(image);
  return image.convertToFormat(QImage.Format.Format_ARGB32);
}
