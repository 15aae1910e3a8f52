// The part of QIcon that makes pixmaps, which only programs that use QPixmap load.
import { QSize } from '../core/point.js';
import { AlignmentFlag, AspectRatioMode } from '../core/qt.js';
import type { QRect } from '../core/rect.js';
import { optionalClass } from '../util/optional-classes.js';
import { assign, awaitLoad, type Picture } from './picture.js';
import { cachedLoad } from './picture-files.js';
import type { QPixmap } from './pixmap.js';
import type { Raster } from './raster.js';
import { faded, resized } from './raster-operations.js';
import { qAlpha, qGray, qPremultiply, qRgba } from './rgb.js';

export interface IconPainter {
  pen(): { color(): unknown };
  drawPixmap(x: number, y: number, pixmap: QPixmap): void;
}

/** A picture, a URL, or SVG that is drawn at the size asked for. */
export type IconImage = Picture | string | { key: string; svg(): Promise<Element> };

function fromSvg({ key, svg }: Exclude<IconImage, Picture | string>, side: number, color: string): QPixmap {
  const pixmap = new (optionalClass('QPixmap'))();
  const read = async (): Promise<Blob> => {
    const element = (await svg()) as SVGElement;
    for (const name of ['width', 'height']) element.setAttribute(name, `${side}`);
    element.style.color = color;
    return new Blob([new XMLSerializer().serializeToString(element)]);
  };
  awaitLoad(pixmap, cachedLoad(`${side} ${color} ${key}`, read));
  return pixmap;
}

function fitted(raster: Raster, room: QSize): Raster {
  if (raster.width <= room.width() && raster.height <= room.height()) return raster;
  const size = new QSize(raster.width, raster.height).scaled(room, AspectRatioMode.KeepAspectRatio);
  return resized(raster, Math.max(size.width(), 1), Math.max(size.height(), 1), true);
}

function greyed(source: Raster): Raster {
  const raster = faded(source, () => 128);
  return raster.generate((x, y) => {
    const color = raster.color(x, y);
    return qPremultiply(qRgba(qGray(color), qGray(color), qGray(color), qAlpha(color)));
  });
}

export const iconTools = {
  /** No larger than `size`, and never enlarged. */
  pixmap(image: IconImage, size: QSize | undefined, grey: boolean, ratio = 1, color?: string): QPixmap {
    const QPixmap = optionalClass('QPixmap');
    if (size?.isEmpty()) return new QPixmap();
    const room = size && new QSize(Math.round(size.width() * ratio), Math.round(size.height() * ratio));
    const isSvg = typeof image === 'object' && 'svg' in image;
    const pixmap = isSvg
      ? fromSvg(
          image,
          room ? Math.min(room.width(), room.height()) : 32,
          color ?? getComputedStyle(document.body).color,
        )
      : new QPixmap(image);
    if (room) assign(pixmap, pixmap, (raster) => fitted(raster, room));
    if (size)
      pixmap.setDevicePixelRatio(
        isSvg ? ratio : Math.max(pixmap.width() / size.width(), pixmap.height() / size.height(), 1),
      );
    return grey ? assign(pixmap, pixmap, greyed) : pixmap;
  },

  paint(painter: IconPainter, pixmap: QPixmap, rect: QRect, alignment: number): void {
    const { AlignRight, AlignHCenter, AlignBottom, AlignVCenter } = AlignmentFlag;
    const size = pixmap.deviceIndependentSize();
    const offset = (room: number, middle: number, end: number): number =>
      Math.trunc(alignment & middle ? room / 2 : alignment & end ? room : 0);
    const x = rect.x() + offset(rect.width() - size.width(), AlignHCenter, AlignRight);
    painter.drawPixmap(x, rect.y() + offset(rect.height() - size.height(), AlignVCenter, AlignBottom), pixmap);
  },
};
