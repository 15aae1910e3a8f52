import { QPointF } from '../../core/point.js';
import { TransformationMode } from '../../core/qt.js';
import { type PointArguments, QRectF } from '../../core/rect.js';
import { QPainterPath } from '../../paint/painter-path.js';
import { RenderHint } from '../../paint/painter-state.js';
import type { QPainter } from '../../paint/painter.js';
import { contentsOf, rasterOf } from '../../paint/picture.js';
import { QPixmap } from '../../paint/pixmap.js';
import { QTransform } from '../../paint/transform.js';
import { wrong } from '../../util/errors.js';
import type { ValueOf } from '../../util/types.js';
import { GraphicsItemFlag as Flag } from '../enums.js';
import { pointFrom } from '../item-geometry.js';
import { QGraphicsItem } from '../item.js';
import type { QStyleOptionGraphicsItem } from '../style-option.js';
import { drawSelection, grown, isBare, parentAmong } from './shape-item.js';

const ShapeMode = { MaskShape: 0, BoundingRectShape: 1, HeuristicMaskShape: 2 } as const;
type ShapeMode = ValueOf<typeof ShapeMode>;

function pixmapFrom(pixmap: unknown): QPixmap {
  return pixmap instanceof QPixmap ? new QPixmap(pixmap) : wrong('a QPixmap', pixmap, 'QGraphicsPixmapItem');
}

/** Adds a mask's black pixels, with one rectangle for a run that equal rows share. */
function addMask(path: QPainterPath, mask: QPixmap): void {
  const raster = rasterOf(mask)!;
  let [edges, top]: [number[], number] = [[], 0];
  for (let y = 0; y <= raster.height; y++) {
    const row: number[] = [];
    for (let x = 0; y < raster.height && x <= raster.width; x++) {
      const isSet = x < raster.width && !(raster.color(x, y) & 0xffffff);
      if (isSet !== (row.length % 2 === 1)) row.push(x);
    }
    if (row.length === edges.length && row.every((x, i) => x === edges[i])) continue;
    for (let i = 0; i < edges.length; i += 2) path.addRect(edges[i], top, edges[i + 1] - edges[i], y - top);
    [edges, top] = [row, y];
  }
}

/** A picture in a scene. */
export class QGraphicsPixmapItem extends QGraphicsItem {
  static override readonly Type: number = 7;
  /** Which of the picture's pixels count for clicks and collisions. */
  static readonly ShapeMode = ShapeMode;

  #pixmap!: QPixmap;
  #offset = new QPointF();
  #mode: TransformationMode = TransformationMode.FastTransformation;
  #shapeMode: ShapeMode = ShapeMode.MaskShape;
  #shape: QPainterPath | null = null;

  constructor(...args: [...([] | [pixmap: QPixmap]), parent?: QGraphicsItem | null]) {
    const count = isBare(args) ? 0 : 1;
    const pixmap = count ? pixmapFrom(args[0]) : new QPixmap();
    super(parentAmong(args, count));
    this.#take(pixmap);
  }

  override type(): number {
    return QGraphicsPixmapItem.Type;
  }

  pixmap(): QPixmap {
    return new QPixmap(this.#pixmap);
  }

  /** One that is still loading shows once it arrives. */
  setPixmap(pixmap: QPixmap): void {
    this.#take(pixmapFrom(pixmap));
    this.#changed();
  }

  /** Where the picture's top left corner is, in the item's coordinates. */
  offset(): QPointF {
    return new QPointF(this.#offset);
  }

  setOffset(...offset: PointArguments): void {
    this.#offset = pointFrom(offset, 'setOffset()');
    this.prepareGeometryChange();
  }

  transformationMode(): TransformationMode {
    return this.#mode;
  }

  setTransformationMode(mode: TransformationMode): void {
    if (!Object.values(TransformationMode).includes(mode))
      wrong('a Qt.TransformationMode', mode, 'setTransformationMode()');
    this.#mode = mode;
    this.update();
  }

  shapeMode(): ShapeMode {
    return this.#shapeMode;
  }

  /** By default, transparent pixels are no part of the shape. */
  setShapeMode(mode: ShapeMode): void {
    if (!Object.values(ShapeMode).includes(mode)) wrong('a QGraphicsPixmapItem.ShapeMode', mode, 'setShapeMode()');
    this.#shapeMode = mode;
    this.#changed();
  }

  boundingRect(): QRectF {
    if (this.#pixmap.isNull()) return new QRectF();
    const rect = new QRectF(this.#offset, this.#pixmap.deviceIndependentSize());
    return grown(rect, this.flags() & Flag.ItemIsSelectable ? 0.5 : 0);
  }

  override shape(): QPainterPath {
    return (this.#shape ??= this.#outline()).translated(this.#offset);
  }

  override opaqueArea(): QPainterPath {
    return this.shape();
  }

  paint(painter: QPainter, option: QStyleOptionGraphicsItem, _widget?: unknown): void {
    painter.setRenderHint(RenderHint.SmoothPixmapTransform, this.#mode === TransformationMode.SmoothTransformation);
    painter.drawPixmap(this.#offset, this.#pixmap);
    drawSelection(this, painter, option, 0.5);
  }

  #take(pixmap: QPixmap): void {
    this.#pixmap = pixmap;
    void contentsOf(pixmap).late?.done.then(() => this.#changed());
  }

  #changed(): void {
    this.#shape = null;
    this.prepareGeometryChange();
  }

  #outline(): QPainterPath {
    const pixmap = this.#pixmap;
    const path = new QPainterPath();
    if (pixmap.isNull()) return path;
    if (this.#shapeMode === ShapeMode.HeuristicMaskShape) addMask(path, pixmap.createHeuristicMask());
    else if (this.#shapeMode === ShapeMode.MaskShape && pixmap.hasAlphaChannel()) addMask(path, pixmap.mask());
    else path.addRect(0, 0, pixmap.width(), pixmap.height());
    const scale = 1 / pixmap.devicePixelRatio();
    return QTransform.fromScale(scale, scale).map(path);
  }
}
