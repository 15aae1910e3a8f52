import {
  type KeyBinding,
  QColor,
  QImage,
  type QMouseEvent,
  QPainter,
  type QPaintEvent,
  QPen,
  QPoint,
  QRect,
  Qt,
  type QWheelEvent,
  QWidget,
  setHostAttribute,
  Signal,
  QBrush,
  QSize,
} from 'cutelit';
import { floodFill } from './flood-fill.js';
import { blankImage, Picture } from './picture.js';
import { type Tool, TOOLS } from './tools.js';

/** How far an arrow key moves the pen on the screen. */
const KEY_STEP = 10;
const DIRECTIONS = { Left: [-1, 0], Right: [1, 0], Up: [0, -1], Down: [0, 1] };

function checkerboard(): QBrush {
  const tile = blankImage(16, 16);
  const painter = new QPainter(tile);
  painter.fillRect(0, 0, 8, 8, '#d4d4d4');
  painter.fillRect(8, 8, 8, 8, '#d4d4d4');
  painter.end();
  return new QBrush(tile);
}

/** Shows a picture and draws on it. The mouse and the keys move the same pen. */
export class Canvas extends QWidget {
  static override keyBindings: KeyBinding<Canvas>[] = [
    ...Object.entries(DIRECTIONS).flatMap(([key, [x, y]]): KeyBinding<Canvas>[] => [
      {
        keys: key,
        description: `Move the pen ${key.toLowerCase()}`,
        command: (canvas) => canvas.#nudge(new QPoint(x, y).times(Math.ceil(KEY_STEP / canvas.zoom))),
      },
      {
        keys: `Shift+${key}`,
        description: `Move the pen one pixel ${key.toLowerCase()}`,
        command: (canvas) => canvas.#nudge(new QPoint(x, y)),
      },
    ]),
    {
      keys: ['Space', 'Shift+Space'],
      description: 'Put the pen down, or lift it',
      command: (canvas, event) => {
        if (event.isAutoRepeat()) return;
        canvas.#nudge(new QPoint());
        if (canvas.isDrawing) canvas.finishStroke();
        else canvas.#putPenDown();
      },
    },
    {
      keys: 'Esc',
      description: 'Take the stroke back',
      when: (canvas) => canvas.isDrawing,
      command: (canvas) => canvas.cancelStroke(),
    },
  ];

  readonly picture = new Picture(this);
  /** The pen has moved, gone down or been lifted. */
  readonly penChanged = new Signal<[byKey: boolean]>();
  readonly colorPicked = new Signal<[color: QColor]>();
  readonly zoomRequested = new Signal<[steps: number]>();
  tool: Tool = TOOLS.brush;
  color = new QColor('black');
  penWidth = 4;
  readonly #backdrop = checkerboard();
  #zoom = 1;
  #pen = new QPoint(40, 40);
  #usesKeys = true;
  #wheelAngle = 0;
  /** The picture with the stroke so far. It joins the history when the pen is lifted. */
  #stroke: { image: QImage; start: QPoint } | undefined;

  constructor() {
    super();
    this.focusPolicy = Qt.FocusPolicy.StrongFocus;
    this.mouseTracking = true;
    this.setCursor(Qt.CursorShape.CrossCursor);
    this.accessibleName = 'Picture';
    this.accessibleDescription = 'The arrow keys move the pen. Space puts it down and lifts it.';
    // Makes a screen reader pass the arrow keys on.
    setHostAttribute(this, 'role', 'application');
    this.picture.changed.connect(() => this.#fitPicture());
    this.#fitPicture();
  }

  get zoom(): number {
    return this.#zoom;
  }

  set zoom(zoom: number) {
    this.#zoom = zoom;
    this.#fitPicture();
  }

  /** The pixel of the picture that the pen is on. */
  get pen(): QPoint {
    return this.#pen;
  }

  get isDrawing(): boolean {
    return !!this.#stroke;
  }

  finishStroke(): void {
    const stroke = this.#stroke;
    this.cancelStroke();
    if (stroke) this.picture.push(stroke.image);
  }

  cancelStroke(): void {
    this.#stroke = undefined;
    this.#showPen();
  }

  override paintEvent(event: QPaintEvent): void {
    const painter = new QPainter(this);
    painter.fillRect(event.rect(), this.#backdrop);
    painter.save();
    painter.scale(this.zoom, this.zoom);
    painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform, this.zoom < 1);
    painter.drawImage(0, 0, this.#stroke?.image ?? this.picture.image);
    painter.restore();
    if (!this.hasFocus() || !this.#usesKeys) return;

    // White under black shows on any picture.
    painter.translate((this.#pen.x() + 0.5) * this.zoom, (this.#pen.y() + 0.5) * this.zoom);
    painter.setRenderHint(QPainter.RenderHint.Antialiasing);
    for (const pen of [new QPen('white', 3), new QPen('black', 1)]) {
      painter.setPen(pen);
      for (const [x, y] of Object.values(DIRECTIONS)) painter.drawLine(x * 5, y * 5, x * 12, y * 12);
      if (this.isDrawing) painter.drawEllipse(new QRect(-8, -8, 16, 16));
    }
  }

  override mousePressEvent(event: QMouseEvent): void {
    if (event.button() !== Qt.MouseButton.LeftButton) return event.ignore();
    this.finishStroke();
    this.#usesKeys = false;
    this.mouseMoveEvent(event);
    this.#putPenDown();
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    // A nudged mouse must not spoil a stroke that the keys are drawing.
    if (this.#usesKeys && this.hasFocus()) return;
    const { zoom } = this;
    this.#movePen(new QPoint(Math.floor(event.pos().x() / zoom), Math.floor(event.pos().y() / zoom)));
  }

  override mouseReleaseEvent(event: QMouseEvent): void {
    if (event.button() === Qt.MouseButton.LeftButton) this.finishStroke();
  }

  override wheelEvent(event: QWheelEvent): void {
    if (!(event.modifiers() & Qt.KeyboardModifier.ControlModifier)) return event.ignore();
    // A touchpad sends many small turns.
    this.#wheelAngle += event.angleDelta().y();
    if (Math.abs(this.#wheelAngle) < 100) return;
    this.zoomRequested.emit(Math.sign(this.#wheelAngle));
    this.#wheelAngle = 0;
  }

  #fitPicture(): void {
    this.setFixedSize(this.picture.image.size().times(this.zoom).expandedTo(new QSize(1, 1)));
    this.#pen = this.#inside(this.#pen);
    this.update();
  }

  #inside(point: QPoint): QPoint {
    const bounds = this.picture.image.rect();
    const clamp = (value: number, last: number): number => Math.max(0, Math.min(value, last));
    return new QPoint(clamp(point.x(), bounds.right()), clamp(point.y(), bounds.bottom()));
  }

  #nudge(offset: QPoint): void {
    this.#usesKeys = true;
    this.#movePen(this.#inside(this.#pen.plus(offset)));
  }

  #movePen(to: QPoint): void {
    const from = this.#pen;
    this.#pen = to;
    if (!to.equals(from)) this.#draw(from);
    this.#showPen();
  }

  #showPen(): void {
    this.penChanged.emit(this.#usesKeys);
    this.update();
  }

  #putPenDown(): void {
    const image = new QImage(this.picture.image);
    const point = this.#inside(this.#pen);
    if (this.tool === TOOLS.picker) this.colorPicked.emit(image.pixelColor(point));
    else if (this.tool === TOOLS.fill) {
      if (floodFill(image, point, this.color)) this.picture.push(image.copy());
    } else {
      this.#stroke = { image, start: point };
      this.#draw(point);
    }
    this.#showPen();
  }

  #draw(from: QPoint): void {
    const { tool } = this;
    const stroke = this.#stroke;
    if (!stroke) return;
    if (tool.isShape) stroke.image = new QImage(this.picture.image);
    const pen = new QPen(tool.color ?? this.color, tool.width ?? this.penWidth);
    pen.setCapStyle(Qt.PenCapStyle.RoundCap);
    pen.setJoinStyle(Qt.PenJoinStyle.MiterJoin);
    const painter = new QPainter(stroke.image);
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, !!tool.isSmooth);
    painter.setPen(pen);
    tool.draw?.(painter, tool.isShape ? stroke.start : from, this.#pen);
    painter.end();
  }
}
