import { type CSSResultGroup, unsafeCSS } from 'lit';
import { type Members, type Parent, setHostAttribute } from '../../authoring/api.js';
import { send } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import { inNextFrame } from '../../core/frame-clock.js';
import { type QEvent, QPoint, QPointF, QRect, QRectF, Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import { type PointArguments, type RectArguments, rectOf, xyOf } from '../../core/rect.js';
import {
  type KeyBinding,
  QContextMenuEvent,
  type QDragEnterEvent,
  type QDragLeaveEvent,
  type QDragMoveEvent,
  type QDropEvent,
  QFocusEvent,
  type QHelpEvent,
  type QKeyEvent,
  type QMouseEvent,
  type QPaintEvent,
  type QResizeEvent,
  type QWheelEvent,
} from '../../dispatch/index.js';
import { innerKeyReceivers } from '../../dispatch/keys/key-table.js';
import { QPainter, type QPainterPath, type QPolygon, type QPolygonF, QTransform } from '../../paint/index.js';
import { splitParent } from '../../util/arguments.js';
import { wrong } from '../../util/errors.js';
import type { ValueOf } from '../../util/types.js';
import { QAbstractScrollArea } from '../../widgets/scrolling/abstract-scroll-area.js';
import { keyReceivers } from '../events/focus.js';
import { moveView, viewLinks } from '../events/input-state.js';
import { copyDrag, type QGraphicsSceneDragDropEvent } from '../events/scene-events.js';
import type { QGraphicsItem } from '../item.js';
import { QGraphicsScene } from '../scene.js';
import { placeEmbedded } from './embedding.js';
import { CacheModeFlag, DragMode, OptimizationFlag, ViewportAnchor, ViewportUpdateMode } from './enums.js';
import { forwardContextMenu, forwardDrag, forwardHelp, forwardWheel, sendToScene, showTip } from './forwarding.js';
import { ViewGeometry } from './geometry.js';
import { ViewKeyboard, viewKeyBindings } from './keyboard.js';
import { itemsIn, mapShape } from './mapping.js';
import { members } from './members.js';
import { drawLayers, fillWith, renderView } from './painting.js';
import { Pinch } from './pinch.js';
import { ViewPointer } from './pointer.js';
import styles from './view.scss?inline';

/** Antialiasing and thin pens reach this many pixels beyond an item's rectangle. */
const PAINT_MARGIN = 2;

type Mode = Qt.ItemSelectionMode;
type Margins = [xMargin?: number, yMargin?: number];

export interface QGraphicsView extends Omit<Members<typeof members>, 'sceneRect' | 'setSceneRect'> {}

/** Shows a part of a QGraphicsScene, scrolled and transformed, and passes it the mouse and the keys. */
export class QGraphicsView extends QAbstractScrollArea {
  /** Whether dragging on the background scrolls, selects, or does nothing. */
  static readonly DragMode = DragMode;
  static readonly ViewportAnchor = ViewportAnchor;
  static readonly ViewportUpdateMode = ViewportUpdateMode;
  static readonly CacheModeFlag = CacheModeFlag;
  static readonly OptimizationFlag = OptimizationFlag;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<never>[] = viewKeyBindings((view) => view.#keyboard);

  static {
    function repaint(this: QGraphicsView): void {
      this.viewport().update();
    }
    declareBuiltIn(this, 'QGraphicsView', members, {
      backgroundBrush: repaint,
      foregroundBrush: repaint,
      renderHints: repaint,
      alignment() {
        this.#geometry.layOut();
      },
      dragMode() {
        this.#pointer.dragModeChanged();
      },
    });
    Object.defineProperty(this.prototype, 'translate', {
      configurable: true,
      writable: true,
      value(this: QGraphicsView, dx: number, dy: number) {
        this.setTransform(this.transform().translate(dx, dy));
      },
    });
  }

  /** Qt's `translate(dx, dy)`. It takes the place of the DOM's property, whose type it has to keep. */
  declare translate: boolean & ((dx: number, dy: number) => void);

  readonly #geometry = new ViewGeometry(this);
  readonly #pointer = new ViewPointer(this, this.#geometry);
  readonly #keyboard = new ViewKeyboard(this);
  readonly #pinch = new Pinch(
    this,
    (factor, point, place) => this.#zoom(factor, point, place),
    () => {
      this.#pointer.endDrag();
      this.#scene?.mouseGrabberItem()?.ungrabMouse();
    },
  );
  #scene: QGraphicsScene | null = null;
  #ownRect = new QRectF();
  #lastDrag: QGraphicsSceneDragDropEvent | undefined;
  readonly #followScene = (): void => this.#geometry.followScene();

  constructor(parent?: Parent);
  constructor(scene: QGraphicsScene | null, parent?: Parent);
  constructor(...args: unknown[]) {
    const [parent, [scene]] = splitParent(args);
    super(parent);
    this.acceptDrops = this.viewport().acceptDrops = true;
    innerKeyReceivers.set(this, () => (this.#scene && this.interactive ? keyReceivers(this.#scene) : []));
    viewLinks.set(this, {
      stale: (area, margin) => this.#sceneChanged(area, margin),
      cursorChanged: () => this.#pointer.showCursor(),
      showTip: (text, at) => showTip(this, text, at),
    });
    this.destroyed.connect(() => moveView(this, this.#scene, null));
    if (scene) this.setScene(scene as QGraphicsScene);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A screen reader leaves the arrows to an application.
    setHostAttribute(this, 'role', 'application');
  }

  scene(): QGraphicsScene | null {
    return this.#scene;
  }

  setScene(scene: QGraphicsScene | null): void {
    const old = this.#scene;
    if (scene !== null && !(scene instanceof QGraphicsScene))
      wrong('a QGraphicsScene', scene, 'QGraphicsView.setScene()');
    if (scene === old) return;
    this.#pointer.endDrag();
    this.#pointer.leave();
    if (this.hasFocus()) old?.clearFocus();
    old?.destroyed.disconnect(this, this.#dropScene);
    old?.selectionChanged.disconnect(this, this.#selectionChanged);
    this.#scene = scene;
    moveView(this, old, scene);
    scene?.destroyed.connect(this, this.#dropScene);
    scene?.selectionChanged.connect(this, this.#selectionChanged);
    this.#geometry.showNewScene();
    placeEmbedded(old);
    placeEmbedded(scene);
    if (this.hasFocus()) scene?.setFocus();
  }

  /** The part of the scene that can be scrolled to. By default the scene's own rectangle. */
  get sceneRect(): QRectF {
    return this.#ownRect.isNull() && this.#scene ? this.#scene.sceneRect : this.#ownRect;
  }

  set sceneRect(rect: QRectF) {
    this.#ownRect = new QRectF(rect);
    this.#geometry.layOut();
  }

  setSceneRect(...rect: RectArguments): void {
    this.sceneRect = typeof rect[0] === 'number' ? rectOf(rect) : rect[0];
  }

  setRenderHint(hint: ValueOf<typeof QPainter.RenderHint>, on = true): void {
    this.renderHints = on ? this.renderHints | hint : this.renderHints & ~hint;
  }

  setOptimizationFlag(flag: ValueOf<typeof OptimizationFlag>, on = true): void {
    this.optimizationFlags = on ? this.optimizationFlags | flag : this.optimizationFlags & ~flag;
  }

  /** Has the background drawn again. */
  resetCachedContent(): void {
    this.viewport().update();
  }

  /** Repaints a rectangle of the scene, or all of it. */
  invalidateScene(rect: QRectF = new QRectF(), _layers?: number): void {
    this.#scene?.update(rect);
  }

  updateScene(rects: readonly QRectF[]): void {
    for (const rect of rects) this.#sceneChanged(rect);
  }

  /** The rubber band in the viewport, or a null rectangle. */
  rubberBandRect(): QRect {
    return this.#pointer.bandRect();
  }

  /** The item that the arrow keys go on from. */
  currentItem(): QGraphicsItem | null {
    return this.#keyboard.current();
  }

  setCurrentItem(item: QGraphicsItem | null): void {
    this.#keyboard.setCurrent(item);
  }

  transform(): QTransform {
    return new QTransform(this.#geometry.matrix);
  }

  /** From the scene to the viewport: the transform, and then the scrolling. */
  viewportTransform(): QTransform {
    return this.#geometry.toViewport();
  }

  isTransformed(): boolean {
    return !this.viewportTransform().isIdentity();
  }

  /** Keeps the `transformationAnchor` in its place. */
  setTransform(matrix: QTransform, combine = false): void {
    const geometry = this.#geometry;
    if (!(matrix instanceof QTransform) || !Number.isFinite(matrix.determinant() + matrix.dx() + matrix.dy()))
      wrong('a QTransform of finite numbers', matrix, 'QGraphicsView.setTransform()');
    const next = combine ? matrix.times(geometry.matrix) : new QTransform(matrix);
    if (next.equals(geometry.matrix)) return;
    geometry.followSize();
    geometry.setMatrix(next, () => geometry.anchor(this.transformationAnchor, this.#pointer.spot()));
    this.#pointer.replay();
  }

  resetTransform(): void {
    this.setTransform(new QTransform());
  }

  scale(sx: number, sy: number): void {
    this.setTransform(this.transform().scale(sx, sy));
  }

  rotate(degrees: number): void {
    this.setTransform(this.transform().rotate(degrees));
  }

  shear(horizontal: number, vertical: number): void {
    this.setTransform(this.transform().shear(horizontal, vertical));
  }

  centerOn(...target: PointArguments | [item: QGraphicsItem]): void {
    const [first] = target;
    this.#geometry.followSize();
    this.#geometry.centerOn(isItem(first) ? first.sceneBoundingRect().center() : new QPointF(...xyOf(target)));
  }

  /** Scrolls as little as it can. The margins are in pixels, and 50 by default. */
  ensureVisible(...args: [...RectArguments, ...Margins] | [item: QGraphicsItem, ...Margins]): void {
    const [rect, [x = 50, y = 50]] = splitRect(args);
    this.#geometry.followSize();
    this.#geometry.ensureVisible(rect, [x, y]);
  }

  /** Scales and scrolls so that a rectangle of the scene fills the viewport. */
  fitInView(
    ...args: [...RectArguments, mode?: Qt.AspectRatioMode] | [item: QGraphicsItem, mode?: Qt.AspectRatioMode]
  ): void {
    const [rect, [mode = Qt.AspectRatioMode.IgnoreAspectRatio]] = splitRect(args);
    this.#geometry.followSize();
    if (this.#scene) this.#geometry.fit(rect, mode as Qt.AspectRatioMode);
  }

  mapToScene(...point: PointArguments): QPointF;
  mapToScene(...area: RectArguments | [polygon: readonly QPoint[]]): QPolygonF;
  mapToScene(path: QPainterPath): QPainterPath;
  mapToScene(...args: unknown[]): unknown {
    return mapShape(this.#geometry, args, true);
  }

  mapFromScene(...point: PointArguments): QPoint;
  mapFromScene(...area: RectArguments | [polygon: readonly QPoint[]]): QPolygon;
  mapFromScene(path: QPainterPath): QPainterPath;
  mapFromScene(...args: unknown[]): unknown {
    return mapShape(this.#geometry, args, false);
  }

  /** All items, or those at a place in the viewport, topmost first. */
  items(
    ...place: [] | PointArguments | [...RectArguments, mode?: Mode] | [area: QPolygon | QPainterPath, mode?: Mode]
  ): QGraphicsItem[] {
    if (!this.#scene) return [];
    return place.length ? itemsIn(this.#scene, this.#geometry, place) : this.#scene.items();
  }

  itemAt(...point: PointArguments): QGraphicsItem | null {
    return this.items(...point)[0] ?? null;
  }

  /** Draws `source`, a part of the viewport, into `target`. They default to the whole viewport and device. */
  override render(painter: QPainter, target?: QRectF | null, source?: QRect | null, mode?: Qt.AspectRatioMode): void;
  /** Without arguments it is Lit's. */
  override render(): unknown;
  override render(
    painter?: QPainter,
    target: QRectF | null = null,
    source: QRect | null = null,
    mode: Qt.AspectRatioMode = Qt.AspectRatioMode.KeepAspectRatio,
  ): unknown {
    if (!painter) return super.render();
    this.#geometry.followSize();
    const [width, height] = this.#geometry.size;
    return renderView(
      this,
      painter,
      target,
      !source || source.isNull() ? new QRect(0, 0, width, height) : source,
      mode,
    );
  }

  /** Paints behind the items. The painter and `rect`, the exposed part, have the scene's coordinates. */
  drawBackground(painter: QPainter, rect: QRectF): void {
    if (!fillWith(painter, rect, this.backgroundBrush)) this.#scene?.drawBackground(painter, rect);
  }

  drawForeground(painter: QPainter, rect: QRectF): void {
    if (!fillWith(painter, rect, this.foregroundBrush)) this.#scene?.drawForeground(painter, rect);
  }

  /** The mapping follows at once, ahead of the resize event. */
  override resize(...size: Parameters<QAbstractScrollArea['resize']>): void {
    super.resize(...size);
    if (this.visible) this.#geometry.followSize();
  }

  override setViewportMargins(left: number, top: number, right: number, bottom: number): void {
    super.setViewportMargins(left, top, right, bottom);
    this.#geometry.margins = [left + right, top + bottom];
    this.#geometry.followSize();
  }

  override scrollContentsBy(_dx: number, _dy: number): void {
    this.viewport().update();
    if (this.#geometry.isAdjusting) return;
    this.#geometry.noteCenter();
    this.#pointer.replay();
  }

  override event(event: QEvent): boolean {
    // The base classes' constructors send events too.
    if (!(#scene in (this as object))) return super.event(event);
    const [type, scene] = [event.type(), this.#scene];
    if (type === EventType.Show || type === EventType.Resize) this.#geometry.followSize();
    if (type === EventType.ShortcutOverride && scene && this.enabled && sendToScene(this, event)) return true;
    if (type === EventType.KeyPress && this.#takesTab(event as QKeyEvent)) return true;
    return super.event(event);
  }

  override viewportEvent(event: QEvent): boolean {
    const type = event.type();
    if (type === EventType.ToolTip && forwardHelp(this, event as QHelpEvent)) return true;
    if (type === EventType.Paint) this.#geometry.notePainted();
    if (type === EventType.Leave) this.#pointer.leave();
    if (type === EventType.Paint) placeEmbedded(this.#scene);
    if (type === EventType.Enter) {
      const anchors = [this.transformationAnchor, this.resizeAnchor];
      if (this.mouseTracking || anchors.includes(ViewportAnchor.AnchorUnderMouse)) this.viewport().mouseTracking = true;
    }
    if (type === EventType.MouseMove && this.#pinch.isActive) return true;
    if (type === EventType.DragEnter && !this.acceptDrops) return false;
    return super.viewportEvent(event);
  }

  override paintEvent(event: QPaintEvent): void {
    const painter = new QPainter(this.viewport());
    try {
      painter.setRenderHints(painter.renderHints(), false);
      painter.setRenderHints(this.renderHints);
      drawLayers(this, painter, event.rect(), this.viewport());
    } finally {
      painter.end();
    }
    this.#keyboard.placeRing();
    // Else the rubber band and the ring would be hidden with the viewport's own look.
    super.paintEvent(event);
  }

  override resizeEvent(_event: QResizeEvent): void {
    this.#geometry.followSize();
  }

  override mousePressEvent(event: QMouseEvent): void {
    this.#pointer.press(event, EventType.GraphicsSceneMousePress);
    this.#keyboard.followMouse();
  }

  override mouseDoubleClickEvent(event: QMouseEvent): void {
    this.#pointer.press(event, EventType.GraphicsSceneMouseDoubleClick);
    this.#keyboard.followMouse();
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    this.#pointer.move(event);
  }

  override mouseReleaseEvent(event: QMouseEvent): void {
    this.#pointer.release(event);
    this.#keyboard.announce();
  }

  /** The browser scrolls with a wheel that no item has taken. */
  override wheelEvent(event: QWheelEvent): void {
    if (this.pinchZoom && event.nativeEvent()?.ctrlKey) this.#pinch.wheel(event);
    else forwardWheel(this, event);
  }

  /** The Menu key asks for the menu of the item that has the focus, or is current. */
  override contextMenuEvent(event: QContextMenuEvent): void {
    const item =
      event.reason() === QContextMenuEvent.Reason.Keyboard && (this.#scene?.focusItem() ?? this.currentItem());
    forwardContextMenu(this, event, item ? this.mapFromScene(item.sceneBoundingRect().center()) : event.position());
  }

  override keyPressEvent(event: QKeyEvent): void {
    if (sendToScene(this, event)) return;
    event.accept();
    super.keyPressEvent(event);
  }

  override keyReleaseEvent(event: QKeyEvent): void {
    if (!sendToScene(this, event)) super.keyReleaseEvent(event);
  }

  override focusInEvent(event: QFocusEvent): void {
    super.focusInEvent(event);
    if (this.#scene) send(this.#scene, new QFocusEvent(EventType.FocusIn, event.reason()));
    this.#keyboard.announce();
  }

  override focusOutEvent(event: QFocusEvent): void {
    super.focusOutEvent(event);
    if (this.#scene) send(this.#scene, new QFocusEvent(EventType.FocusOut, event.reason()));
    this.#keyboard.announce();
  }

  override dragEnterEvent(event: QDragEnterEvent): void {
    this.#lastDrag = forwardDrag(this, event, EventType.GraphicsSceneDragEnter);
  }

  override dragMoveEvent(event: QDragMoveEvent): void {
    this.#lastDrag = forwardDrag(this, event, EventType.GraphicsSceneDragMove);
  }

  override dragLeaveEvent(_event: QDragLeaveEvent): void {
    if (this.#lastDrag) sendToScene(this, copyDrag(EventType.GraphicsSceneDragLeave, this.#lastDrag));
    this.#lastDrag = undefined;
  }

  override dropEvent(event: QDropEvent): void {
    this.#lastDrag = undefined;
    forwardDrag(this, event, EventType.GraphicsSceneDrop);
  }

  protected override renderViewport(): unknown {
    return [this.#pointer.band, this.#keyboard.ring, this.#keyboard.status];
  }

  protected override viewportResized(): void {
    this.#geometry.followSize();
  }

  #selectionChanged(): void {
    this.#keyboard.selectionChanged();
  }

  #dropScene(): void {
    this.setScene(null);
  }

  /** The focus item sees Tab before it moves the focus. */
  #takesTab(event: QKeyEvent): boolean {
    if ((event.key() !== Qt.Key.Key_Tab && event.key() !== Qt.Key.Key_Backtab) || !this.#scene?.focusItem())
      return false;
    const isTaken = sendToScene(this, event);
    event.accept();
    return isTaken;
  }

  /** A rectangle of the scene is stale, or with null all of it. */
  #sceneChanged(rect: QRectF | null, margin = 0): void {
    const mode = this.viewportUpdateMode;
    if (!this.visible) return;
    inNextFrame(this.#followScene, 'animate');
    if (mode === ViewportUpdateMode.NoViewportUpdate) return;
    if (!rect || mode === ViewportUpdateMode.FullViewportUpdate) return this.viewport().update();
    const [width, height] = this.#geometry.size;
    const reach = margin + PAINT_MARGIN;
    const stale = this.viewportTransform().mapRect(rect).adjusted(-reach, -reach, reach, reach);
    const inView = stale.intersected(new QRectF(0, 0, width + 1, height + 1));
    if (!inView.isEmpty()) this.viewport().update(inView.toAlignedRect());
  }

  #zoom(factor: number, point: QPointF, place: QPointF): void {
    const geometry = this.#geometry;
    const now = Math.sqrt(Math.abs(geometry.matrix.determinant()));
    // A scale that the program has set beyond the limits does not jump back.
    const scale = Math.max(Math.min(now, this.minimumZoom), Math.min(Math.max(now, this.maximumZoom), now * factor));
    if (!(scale > 0)) return;
    geometry.setMatrix(this.transform().scale(scale / now, scale / now), () => geometry.pin(point, place));
    if (scale !== now) this.zoomed.emit(scale);
  }
}

function isItem(value: unknown): value is QGraphicsItem {
  return typeof (value as QGraphicsItem | null)?.sceneBoundingRect === 'function';
}

/** The rectangle of the scene that the first arguments stand for, and the numbers after them. */
function splitRect(args: unknown[]): [QRectF, (number | undefined)[]] {
  const count = typeof args[0] === 'number' ? 4 : 1;
  const rect = isItem(args[0]) ? args[0].sceneBoundingRect() : new QRectF(rectOf(args.slice(0, count)));
  return [rect, args.slice(count) as number[]];
}
