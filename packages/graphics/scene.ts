import { type Members, oneOf, property, real, signal, int } from '../core/members.js';
import { declareBuiltIn } from '../core/meta.js';
import { onDestroyed } from '../core/object-data.js';
import type { QObject } from '../core/object.js';
import { QPoint } from '../core/point.js';
import { AspectRatioMode, ClipOperation, ItemSelectionMode, ItemSelectionOperation, SortOrder } from '../core/qt.js';
import { QRect, QRectF, type RectArguments } from '../core/rect.js';
import type { QWidget } from '../kernel/index.js';
import { type BrushLike, QBrush, toBrush } from '../paint/brush.js';
import { QFont } from '../paint/font.js';
import { QLine } from '../paint/line.js';
import { IDENTITY, matrixOf } from '../paint/painter-matrix.js';
import { QPainterPath } from '../paint/painter-path.js';
import { canvasOf } from '../paint/painter-settings.js';
import type { QPainter } from '../paint/painter.js';
import { QPalette } from '../paint/palette.js';
import type { PenLike } from '../paint/pen.js';
import type { QPixmap } from '../paint/pixmap.js';
import { QTransform } from '../paint/transform.js';
import { warnOnce } from '../util/errors.js';
import { GraphicsItemFlag as Flag, ItemIndexMethod, SceneLayer } from './enums.js';
import { SceneEvents } from './events/scene-input.js';
import { byStackingOrder, checkedData, dataOf, type ItemData } from './item-data.js';
import { pointFrom, rectFrom } from './item-geometry.js';
import { addToScene, leaveScene, removeFromScene } from './item-tree.js';
import type { QGraphicsItem } from './item.js';
import { QGraphicsEllipseItem, QGraphicsRectItem } from './items/boxes.js';
import { QGraphicsItemGroup, release } from './items/group.js';
import { type LineArguments, QGraphicsLineItem, QGraphicsPathItem, QGraphicsPolygonItem } from './items/paths.js';
import { QGraphicsPixmapItem } from './items/pixmap.js';
import { QGraphicsProxyWidget } from './items/proxy-widget.js';
import type { QAbstractGraphicsShapeItem } from './items/shape-item.js';
import { QGraphicsSimpleTextItem } from './items/simple-text.js';
import { QGraphicsTextItem } from './items/text.js';
import { destroyObjects } from './object.js';
import { renderItems } from './render.js';
import { rectOfBounds, sceneDataOf } from './scene-data.js';
import { itemsAt, type Place } from './scene-search.js';

type Tools = [pen?: PenLike, brush?: BrushLike];
type Search = [mode?: ItemSelectionMode, order?: SortOrder, deviceTransform?: QTransform];

const members = {
  backgroundBrush: property<QBrush, BrushLike>(new QBrush(), toBrush),
  foregroundBrush: property<QBrush, BrushLike>(new QBrush(), toBrush),
  /** What views let the user scroll over. Unless it is set, it grows with the items and never shrinks. */
  sceneRect: property(new QRectF(), (rect: QRect) => rectFrom([rect], 'QGraphicsScene')),
  /** NoIndex suits a scene in which most items move all the time. */
  itemIndexMethod: oneOf(ItemIndexMethod, ItemIndexMethod.BspTreeIndex),
  /** Only a hint: the index balances itself. */
  bspTreeDepth: int(),
  /** Items that would be narrower or lower than this many pixels are not painted. */
  minimumRenderSize: real(),
  /** The painter's font in `render()`. */
  font: property(new QFont(), (font: QFont) => new QFont(font)),
  /** The palette of the items' style options in `render()`. In a view they get the view's. */
  palette: property(new QPalette(), (palette: QPalette) => new QPalette(palette)),
  /** Emitted once after a run of changes, with one rectangle around them. */
  changed: signal<[region: QRectF[]]>(),
  sceneRectChanged: signal<[rect: QRectF]>(),
  selectionChanged: signal(),
};

function sorted(found: ItemData[], order: SortOrder = SortOrder.DescendingOrder): QGraphicsItem[] {
  const items = found.sort(byStackingOrder).map((data) => data.item);
  return order === SortOrder.DescendingOrder ? items.reverse() : items;
}

export interface QGraphicsScene extends Omit<Members<typeof members>, 'setSceneRect' | 'sceneRect'> {}

/** Holds items, finds them by place, and paints them. A QGraphicsView shows it. */
export class QGraphicsScene extends SceneEvents {
  /** Whether items are indexed by place, to be found quickly. */
  static readonly ItemIndexMethod = ItemIndexMethod;
  static readonly SceneLayer = SceneLayer;

  static {
    function repaint(this: QGraphicsScene): void {
      this.update();
    }
    declareBuiltIn(this, 'QGraphicsScene', members, {
      backgroundBrush: repaint,
      foregroundBrush: repaint,
      minimumRenderSize: repaint,
      itemIndexMethod() {
        this.#data.index.usesTree = this.itemIndexMethod === ItemIndexMethod.BspTreeIndex;
      },
    });
  }

  readonly #data = sceneDataOf(this);

  constructor(...args: [...([] | RectArguments), parent?: QObject | null]) {
    const count = args[0] instanceof QRect ? 1 : typeof args[0] === 'number' ? 4 : 0;
    super((args[count] ?? null) as QObject | null);
    if (count) this.sceneRect = rectFrom(args, 'QGraphicsScene');
    onDestroyed(this, () => this.clear());
  }

  get sceneRect(): QRectF {
    return this.#data.sceneRect();
  }

  set sceneRect(rect: QRectF) {
    const data = this.#data;
    if (!rect.getRect().every(Number.isFinite))
      throw new RangeError(`QGraphicsScene.sceneRect: (${rect.getRect().join(', ')}) is not finite`);
    if (rect.equals(data.fixedRect ?? new QRectF())) return;
    data.fixedRect = rect.isNull() ? null : rect;
    this.sceneRectChanged.emit(this.sceneRect);
  }

  /** A null rectangle lets it follow the items again. */
  setSceneRect(...rect: RectArguments): void {
    this.sceneRect = rectFrom(rect, 'setSceneRect()');
  }

  width(): number {
    return this.sceneRect.width();
  }

  height(): number {
    return this.sceneRect.height();
  }

  itemsBoundingRect(): QRectF {
    return rectOfBounds(this.#data.index.extent());
  }

  /** Adds the item with its children. It leaves any other scene. */
  addItem(item: QGraphicsItem): void {
    const data = checkedData(item, 'addItem()');
    if (data.scene === this.#data) warnOnce('addItem() ignores an item that is already in the scene.');
    else addToScene(this.#data, data);
  }

  /** Takes out the item with its children. It leaves its parent, and can be added again. */
  removeItem(item: QGraphicsItem): void {
    const data = checkedData(item, 'removeItem()');
    if (data.scene !== this.#data) warnOnce('removeItem() ignores an item that is not in the scene.');
    else removeFromScene(data);
  }

  /** Removes all items, and destroys those that are QGraphicsObjects. */
  clear(): void {
    const { index } = this.#data;
    index.dropTree();
    this.#data.changeSelection(() => {
      for (const data of index.all.filter((each) => !each.parent)) {
        leaveScene(data);
        destroyObjects(data);
      }
    });
  }

  addRect(...args: [...RectArguments, ...Tools]): QGraphicsRectItem {
    return this.#addShape(new QGraphicsRectItem(rectFrom(args, 'addRect()')), args, args[0] instanceof QRect ? 1 : 4);
  }

  addEllipse(...args: [...RectArguments, ...Tools]): QGraphicsEllipseItem {
    const item = new QGraphicsEllipseItem(rectFrom(args, 'addEllipse()'));
    return this.#addShape(item, args, args[0] instanceof QRect ? 1 : 4);
  }

  addPolygon(polygon: readonly QPoint[], ...tools: Tools): QGraphicsPolygonItem {
    return this.#addShape(new QGraphicsPolygonItem(polygon), tools, 0);
  }

  addPath(path: QPainterPath, ...tools: Tools): QGraphicsPathItem {
    return this.#addShape(new QGraphicsPathItem(path), tools, 0);
  }

  addLine(...args: [...LineArguments, pen?: PenLike]): QGraphicsLineItem {
    const count = args[0] instanceof QLine ? 1 : 4;
    const item = new QGraphicsLineItem(...(args.slice(0, count) as LineArguments));
    if (args[count] !== undefined) item.setPen(args[count] as PenLike);
    this.addItem(item);
    return item;
  }

  addPixmap(pixmap: QPixmap): QGraphicsPixmapItem {
    const item = new QGraphicsPixmapItem(pixmap);
    this.addItem(item);
    return item;
  }

  addSimpleText(text: string, font?: QFont): QGraphicsSimpleTextItem {
    const item = new QGraphicsSimpleTextItem(text);
    if (font) item.setFont(font);
    this.addItem(item);
    return item;
  }

  addText(text: string, font?: QFont): QGraphicsTextItem {
    const item = new QGraphicsTextItem(String(text ?? ''));
    if (font) item.setFont(font);
    this.addItem(item);
    return item;
  }

  addWidget(widget: QWidget): QGraphicsProxyWidget {
    const item = new QGraphicsProxyWidget();
    item.setWidget(widget);
    this.addItem(item);
    return item;
  }

  #addShape<T extends QAbstractGraphicsShapeItem>(item: T, args: readonly unknown[], at: number): T {
    if (args[at] !== undefined) item.setPen(args[at] as PenLike);
    if (args[at + 1] !== undefined) item.setBrush(args[at + 1] as BrushLike);
    this.addItem(item);
    return item;
  }

  /** Groups the items under their closest common ancestor. They stay where they are. */
  createItemGroup(items: readonly QGraphicsItem[]): QGraphicsItemGroup {
    let parent = items.length ? checkedData(items[0], 'createItemGroup()').parent?.item : null;
    for (const item of items)
      parent = parent?.commonAncestorItem(checkedData(item, 'createItemGroup()').parent?.item ?? null);
    const group = new QGraphicsItemGroup(parent);
    if (!parent) this.addItem(group);
    for (const item of items) group.addToGroup(item);
    return group;
  }

  /** Removes the group, and leaves its members where they are. */
  destroyItemGroup(group: QGraphicsItemGroup): void {
    checkedData(group, 'destroyItemGroup()');
    for (const item of group.childItems()) release(group, dataOf(item));
    this.removeItem(group);
  }

  /** All items, or the visible ones at a place. The topmost comes first, unless `order` is ascending. */
  items(order?: SortOrder): QGraphicsItem[];
  items(place: Place, ...search: Search): QGraphicsItem[];
  items(x: number, y: number, width: number, height: number, ...search: Search): QGraphicsItem[];
  items(...args: unknown[]): QGraphicsItem[] {
    if (args.length < 2 && typeof args[0] !== 'object') return sorted([...this.#data.index.all], args[0] as SortOrder);
    if (typeof args[0] === 'number') args.splice(0, 4, rectFrom(args, 'items()'));
    const [place, mode = ItemSelectionMode.IntersectsItemShape, order, view] = args as [Place, ...Search];
    return sorted(itemsAt(this.#data, place, mode, view ? matrixOf(view) : IDENTITY), order);
  }

  /** The topmost visible item. `deviceTransform` matters only to items that ignore transformations. */
  itemAt(point: QPoint, deviceTransform?: QTransform): QGraphicsItem | null;
  itemAt(x: number, y: number, deviceTransform?: QTransform): QGraphicsItem | null;
  itemAt(...args: unknown[]): QGraphicsItem | null {
    const view = args[args[0] instanceof QPoint ? 1 : 2] as QTransform | undefined;
    return this.items(pointFrom(args, 'itemAt()'), undefined, undefined, view)[0] ?? null;
  }

  collidingItems(item: QGraphicsItem, mode?: ItemSelectionMode): QGraphicsItem[] {
    return checkedData(item, 'collidingItems()').item.collidingItems(mode);
  }

  /** In the order in which they were selected. */
  selectedItems(): QGraphicsItem[] {
    return [...this.#data.selected].map((data) => data.item);
  }

  clearSelection(): void {
    this.#data.changeSelection(() => this.selectedItems().forEach((item) => item.setSelected(false)));
    this.#data.selectionArea = null;
  }

  /** What `setSelectionArea()` was last given. */
  selectionArea(): QPainterPath {
    return new QPainterPath(this.#data.selectionArea ?? undefined);
  }

  /** Selects the selectable items in `path`. */
  setSelectionArea(path: QPainterPath, deviceTransform: QTransform): void;
  setSelectionArea(
    path: QPainterPath,
    operation?: ItemSelectionOperation,
    mode?: ItemSelectionMode,
    deviceTransform?: QTransform,
  ): void;
  setSelectionArea(
    path: QPainterPath,
    operation?: ItemSelectionOperation | QTransform,
    mode?: ItemSelectionMode,
    view = operation instanceof QTransform ? operation : undefined,
  ): void {
    const inside = this.items(path, mode, undefined, view).filter((item) => item.flags() & Flag.ItemIsSelectable);
    const others = new Set(operation === ItemSelectionOperation.AddToSelection ? [] : this.selectedItems());
    this.#data.selectionArea = new QPainterPath(path);
    this.#data.changeSelection(() => {
      for (const item of inside) {
        others.delete(item);
        item.setSelected(true);
      }
      for (const item of others) item.setSelected(false);
    });
  }

  /** Calls each item's `advance()` with 0, and then each one's with 1. */
  advance(): void {
    for (const phase of [0, 1]) for (const item of this.items()) if (item.scene() === this) item.advance(phase);
  }

  /** Has the views paint an area again, or everything. */
  update(...rect: [] | RectArguments): void {
    const area = rect.length ? rectFrom(rect, 'update()') : null;
    this.#data.markArea(area?.isNull() ? null : area);
  }

  /** The same as `update()`, since views keep no layer. */
  invalidate(...args: [...([] | RectArguments), layers?: SceneLayer]): void {
    if (args[0] instanceof QRect || args.length > 3) this.update(rectFrom(args, 'invalidate()'));
    else this.update();
  }

  /** Paints what lies beneath the items. `rect` is the exposed part of the scene. */
  drawBackground(painter: QPainter, rect: QRectF): void {
    painter.fillRect(rect, this.backgroundBrush);
  }

  drawForeground(painter: QPainter, rect: QRectF): void {
    painter.fillRect(rect, this.foregroundBrush);
  }

  /** Paints `source`, by default the `sceneRect`, into `target`, by default the whole device. */
  render(
    painter: QPainter,
    target?: QRect,
    source?: QRect,
    mode: AspectRatioMode = AspectRatioMode.KeepAspectRatio,
  ): void {
    const canvas = canvasOf(painter);
    const from = source && !source.isNull() ? new QRectF(source) : this.sceneRect;
    const to =
      target && !target.isNull() ? new QRectF(target) : new QRectF(0, 0, canvas.surface.width, canvas.surface.height);
    if (from.isEmpty()) return;
    let [x, y] = [to.width() / from.width(), to.height() / from.height()];
    if (mode !== AspectRatioMode.IgnoreAspectRatio)
      x = y = mode === AspectRatioMode.KeepAspectRatio ? Math.min(x, y) : Math.max(x, y);
    painter.save();
    try {
      painter.setClipRect(to, ClipOperation.IntersectClip);
      painter.setFont(this.font);
      painter.setTransform(new QTransform(x, 0, 0, y, to.x() - from.x() * x, to.y() - from.y() * y), true);
      this.drawBackground(painter, new QRectF(from));
      renderItems(this, painter, from, null);
      this.drawForeground(painter, new QRectF(from));
    } finally {
      painter.restore();
    }
  }
}
