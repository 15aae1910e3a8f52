import {
  type QContextMenuEvent,
  type QFocusEvent,
  type QGraphicsScene,
  QGraphicsView,
  type QMouseEvent,
  QPainter,
  QPen,
  QPointF,
  QRectF,
  type QResizeEvent,
  QSize,
  Qt,
  QTransform,
  Signal,
} from 'cutelit';
import { faded } from './items.js';

const GRID = 40;

export class SceneView extends QGraphicsView {
  /** The view has scrolled, zoomed or changed its size. */
  readonly areaChanged = new Signal<[]>(this);
  readonly menuRequested = new Signal<[event: QContextMenuEvent]>(this);
  hasGrid = false;
  /** Whether a new size fits the scene again. It ends once the user takes over. */
  staysFitted = false;

  constructor(name: string, minimumZoom: number) {
    super();
    this.className = 'scene-view';
    this.accessibleName = name;
    this.frameShape = QGraphicsView.Shape.NoFrame;
    this.setRenderHint(QPainter.RenderHint.Antialiasing);
    this.pinchZoom = true;
    this.minimumZoom = minimumZoom;
    this.maximumZoom = 4;
    this.zoomed.connect(() => this.areaChanged.emit());
    for (const bar of [this.horizontalScrollBar(), this.verticalScrollBar()]) {
      bar.valueChanged.connect(() => this.areaChanged.emit());
      bar.rangeChanged.connect(() => this.areaChanged.emit());
    }
  }

  get zoom(): number {
    return this.transform().m11();
  }

  set zoom(zoom: number) {
    zoom = Math.max(this.minimumZoom, Math.min(this.maximumZoom, zoom));
    this.setTransform(QTransform.fromScale(zoom, zoom));
    this.areaChanged.emit();
  }

  area(): QRectF {
    return this.mapToScene(this.viewport().rect).boundingRect();
  }

  fit(): void {
    const bounds = this.scene()!.itemsBoundingRect().adjusted(-20, -20, 20, 20);
    this.zoom = Math.min(1, this.viewport().width / bounds.width(), this.viewport().height / bounds.height());
    this.centerOn(bounds.center());
  }

  override resizeEvent(event: QResizeEvent): void {
    super.resizeEvent(event);
    if (this.staysFitted) this.fit();
  }

  override focusInEvent(event: QFocusEvent): void {
    super.focusInEvent(event);
    this.staysFitted = false;
  }

  override contextMenuEvent(event: QContextMenuEvent): void {
    this.menuRequested.emit(event);
  }

  override drawBackground(painter: QPainter, rect: QRectF): void {
    if (!this.hasGrid) return;
    const step = this.zoom < 0.4 ? 5 * GRID : GRID;
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, false);
    painter.setPen(new QPen(faded(this.palette.text().color(), 0.06), 0));
    for (let x = Math.ceil(rect.left() / step) * step; x <= rect.right(); x += step)
      painter.drawLine(new QPointF(x, rect.top()), new QPointF(x, rect.bottom()));
    for (let y = Math.ceil(rect.top() / step) * step; y <= rect.bottom(); y += step)
      painter.drawLine(new QPointF(rect.left(), y), new QPointF(rect.right(), y));
  }
}

/** A second view of the whole scene. Its frame marks what the main view shows, and the mouse moves it. */
export class Overview extends QGraphicsView {
  #main: SceneView | undefined;

  constructor() {
    super();
    this.className = 'scene-view';
    this.accessibleName = 'Overview';
    this.frameShape = QGraphicsView.Shape.NoFrame;
    this.interactive = false;
    this.focusPolicy = Qt.FocusPolicy.NoFocus;
    this.horizontalScrollBarPolicy = this.verticalScrollBarPolicy = Qt.ScrollBarPolicy.ScrollBarAlwaysOff;
    this.setRenderHint(QPainter.RenderHint.Antialiasing);
  }

  override sizeHint(): QSize {
    return new QSize(240, 150);
  }

  follow(main: SceneView, scene: QGraphicsScene): void {
    this.#main = main;
    this.setScene(scene);
    this.fit();
  }

  fit(): void {
    const bounds = this.scene()?.itemsBoundingRect();
    if (!bounds) return;
    const margin = Math.max(120, bounds.width() / 30);
    this.sceneRect = bounds.adjusted(-margin, -margin, margin, margin);
    this.fitInView(this.sceneRect, Qt.AspectRatioMode.KeepAspectRatio);
    this.viewport().update();
  }

  override resizeEvent(event: QResizeEvent): void {
    super.resizeEvent(event);
    this.fit();
  }

  override drawForeground(painter: QPainter): void {
    if (!this.#main) return;
    const { palette } = this;
    // The wide line keeps the frame visible on the map.
    for (const pen of [new QPen(palette.base().color(), 4), new QPen(palette.accent().color(), 2)]) {
      pen.setCosmetic(true);
      painter.setPen(pen);
      painter.drawRect(this.#main.area());
    }
  }

  override mousePressEvent(event: QMouseEvent): void {
    this.mouseMoveEvent(event);
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    if (event.buttons() & Qt.MouseButton.LeftButton) this.#main?.centerOn(this.mapToScene(event.position().toPoint()));
  }
}
