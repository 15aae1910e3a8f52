import { oneOf } from '../core/members.js';
import { QPoint } from '../core/point.js';
import * as Qt from '../core/qt.js';
import { copyOf, Value } from '../core/value.js';
import type { QPixmap } from '../paint/pixmap.js';
import { openSurface } from '../paint/surface.js';

/** By Qt.CursorShape. */
const KEYWORDS =
  'default n-resize crosshair wait text ns-resize ew-resize nesw-resize nwse-resize move none row-resize col-resize pointer not-allowed help progress grab grabbing copy move alias';

let pointer = new QPoint();

export function notePointer(position: QPoint): void {
  pointer = position;
}

/** Only a canvas element gives a URL at once. */
function urlOf(pixmap: QPixmap): string {
  const canvas = Object.assign(document.createElement('canvas'), { width: pixmap.width(), height: pixmap.height() });
  const surface = openSurface(copyOf(pixmap))!;
  canvas.getContext('2d')!.drawImage(surface.context.canvas, 0, 0);
  surface.end();
  return canvas.toDataURL();
}

/** The picture of the mouse pointer. */
export class QCursor extends Value {
  /** Where the pointer was last seen, in the viewport's coordinates. */
  static pos(): QPoint {
    return copyOf(pointer);
  }

  #shape: Qt.CursorShape = Qt.CursorShape.BitmapCursor;
  #pixmap: QPixmap | null = null;
  #hotSpot = [0, 0];

  constructor(shape?: Qt.CursorShape | QCursor);
  /** The hot spot is the pixel that points. A negative coordinate stands for the middle. */
  constructor(pixmap: QPixmap, hotX?: number, hotY?: number);
  constructor(source: Qt.CursorShape | QCursor | QPixmap = Qt.CursorShape.ArrowCursor, hotX = -1, hotY = -1) {
    super();
    if (source instanceof QCursor) {
      [this.#shape, this.#pixmap, this.#hotSpot] = [source.#shape, source.#pixmap, source.#hotSpot];
    } else if ((source as QPixmap | null)?.toImage) {
      [this.#pixmap, this.#hotSpot] = [copyOf(source as QPixmap), [hotX, hotY]];
    } else this.setShape(source as Qt.CursorShape);
  }

  shape(): Qt.CursorShape {
    return this.#shape;
  }

  setShape(shape: Qt.CursorShape): void {
    this.#shape = oneOf(Qt.CursorShape, 0).convert(shape);
    [this.#pixmap, this.#hotSpot] = [null, [0, 0]];
  }

  /** Null for a standard shape. */
  pixmap(): QPixmap | null {
    return copyOf(this.#pixmap);
  }

  /** The point of the picture that does the pointing. */
  hotSpot(): QPoint {
    const [[x, y], pixmap] = [this.#hotSpot, this.#pixmap];
    const middle = (length: number): number => Math.trunc(length / 2 / pixmap!.devicePixelRatio());
    return new QPoint(x < 0 ? middle(pixmap!.width()) : x, y < 0 ? middle(pixmap!.height()) : y);
  }

  equals(other: QCursor): boolean {
    return this.toString() === other.toString();
  }

  /** The value of CSS's `cursor`. */
  override toString(): string {
    const [pixmap, spot] = [this.#pixmap, this.hotSpot()];
    if (!pixmap || pixmap.isNull()) return KEYWORDS.split(' ')[this.#shape] ?? 'default';
    return `image-set(url("${urlOf(pixmap)}") ${pixmap.devicePixelRatio()}x) ${spot.x()} ${spot.y()},default`;
  }
}
