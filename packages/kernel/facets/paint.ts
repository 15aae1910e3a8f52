import { bool, type Members } from '../../core/members.js';
import { markChanged, type Reactions } from '../../core/meta.js';
import { QPoint } from '../../core/point.js';
import { QRect } from '../../core/rect.js';
import type { QMoveEvent, QPaintEvent } from '../../dispatch/events/paint-events.js';
import { isFloating, parentInWindow } from '../../dispatch/state/widget-tree.js';
import type { QPixmap } from '../../paint/pixmap.js';
import type { QRegion } from '../../paint/region.js';
import { openSurface } from '../../paint/surface.js';
import { wrong } from '../../util/errors.js';
import { optionalClass } from '../../util/optional-classes.js';
import { enclosingElements, viewportOf } from '../geometry/coordinates.js';
import { pixelRatioOf, rectFromViewport } from '../painting/canvas.js';
import { isPainted, requestPaint, sendPaintEvent, showBuiltInLook } from '../painting/paint-requests.js';
import { childWidgets } from '../tree/children.js';
import type { QWidget } from '../widget.js';
import { widgetOf } from './facet.js';

/** CSS fixes an inch at 96 pixels. */
const DPI = 96;

const members = {
  /** While it is off, the widget and those inside it get no paint events. Built-in looks go on changing. */
  updatesEnabled: bool(true),
};

const suspended = new WeakSet<QWidget>();

function innerWidgets(widget: QWidget): QWidget[] {
  return childWidgets(widget).filter((child) => !isFloating(child));
}

function repaintTree(widget: QWidget): void {
  requestPaint(widget);
  innerWidgets(widget).forEach(repaintTree);
}

/** Asks for a repaint of a rectangle, a region or four numbers. Returns false if the arguments are none of these. */
export function updateArea(widget: QWidget, args: unknown[]): boolean {
  const [first] = args;
  if (first === undefined || first === null || first instanceof Map) return false;
  const area =
    typeof first === 'number'
      ? new QRect(...(args as [number, number, number, number]))
      : ((first as QRegion).boundingRect?.() ?? first);
  if (!(area instanceof QRect)) return false;
  const [x, y] = [Math.floor(area.x()), Math.floor(area.y())];
  const rect = new QRect(x, y, Math.ceil(area.x() + area.width()) - x, Math.ceil(area.y() + area.height()) - y);
  if (args.length > 1 && args.length !== 4) wrong('x, y, width and height', args.join(), 'update()');
  if (isPainted(widget)) requestPaint(widget, rect);
  else markChanged(widget);
  return true;
}

/** Lets `update(rect)` bypass a class's own `update()`, which is there for Lit and takes any argument for changes. */
export function keepAreaUpdates(prototype: QWidget): void {
  if (!Object.hasOwn(prototype, 'update')) return;
  const own = prototype.update;
  prototype.update = function update(this: QWidget, ...args) {
    if (!updateArea(this, args)) own.apply(this, args);
  };
}

function drawTree(widget: QWidget, context: CanvasRenderingContext2D, ratio: number): void {
  const { rect } = widget;
  context.beginPath();
  context.rect(0, 0, rect.width(), rect.height());
  context.clip();
  context.fillStyle = String(widget.palette.color(widget.backgroundRole()));
  if (widget.autoFillBackground) context.fill();
  context.beginPath();
  sendPaintEvent(widget, rect, ratio, () => (context.save(), context));
  for (const child of innerWidgets(widget)) {
    if (child.hidden) continue;
    context.save();
    context.translate(child.x, child.y);
    drawTree(child, context, ratio);
    context.restore();
  }
}

export function scrollContent(widget: QWidget, dx: number, dy: number, rect?: QRect): void {
  if (!dx && !dy) return;
  if (!rect) for (const child of innerWidgets(widget)) child.move(child.pos.plus(new QPoint(dx, dy)));
  widget.update(rect);
}

export interface PaintFacet extends Members<typeof members> {}

/** What a QWidget has for drawing with a QPainter. */
export class PaintFacet {
  /** @internal */
  static _declaration = { members, reactions: {} as Reactions<QWidget, typeof members> };

  get updatesEnabled(): boolean {
    return !suspended.has(widgetOf(this)) && (parentInWindow(widgetOf(this))?.updatesEnabled ?? true);
  }

  set updatesEnabled(enabled: boolean) {
    if (!enabled) suspended.add(widgetOf(this));
    else if (suspended.delete(widgetOf(this))) repaintTree(widgetOf(this));
  }

  /** Override it to draw with `new QPainter(this)`. A built-in widget's own look shows only if this one is called. */
  paintEvent(_event: QPaintEvent): void {
    showBuiltInLook();
  }

  moveEvent(_event: QMoveEvent): void {}

  /** The screen's pixels to one of the widget's, with the browser's and CSS's zoom. */
  devicePixelRatio(this: QWidget): number {
    return pixelRatioOf(this);
  }

  devicePixelRatioF(this: QWidget): number {
    return pixelRatioOf(this);
  }

  logicalDpiX(): number {
    return DPI;
  }

  physicalDpiX(): number {
    return this.logicalDpiX();
  }

  physicalDpiY(): number {
    return this.logicalDpiY();
  }

  logicalDpiY(): number {
    return DPI;
  }

  /** The part that is neither scrolled out of view nor cut off. What lies over the widget does not count. */
  visibleRegion(this: QWidget): QRegion {
    let rect = this.visible ? this.rect : new QRect();
    const [width, height] = viewportOf(this);
    const boxes = [...enclosingElements(this)]
      .filter((each) => each.parentNode !== this.ownerDocument && each !== this.ownerDocument.body)
      .filter((each) => getComputedStyle(each).overflow !== 'visible')
      .map((each) => each.getBoundingClientRect());
    for (const box of [{ width, height }, ...boxes]) rect = rect.intersected(rectFromViewport(this, box));
    return new (optionalClass('QRegion'))(rect);
  }

  /** A picture of what the widget and its children paint. Built-in looks are HTML, and are not in it. */
  grab(this: QWidget, rect: QRect = this.rect): QPixmap {
    const ratio = pixelRatioOf(this);
    const width = rect.width() < 0 ? this.width - rect.x() : rect.width();
    const height = rect.height() < 0 ? this.height - rect.y() : rect.height();
    const pixmap = new (optionalClass('QPixmap'))(Math.ceil(width * ratio), Math.ceil(height * ratio));
    pixmap.setDevicePixelRatio(ratio);
    pixmap.fill(this.palette.color(this.backgroundRole()));
    const surface = !pixmap.isNull() && openSurface(pixmap);
    if (!surface) return pixmap;
    surface.context.save();
    surface.context.translate(-rect.x(), -rect.y());
    drawTree(this, surface.context as CanvasRenderingContext2D, ratio);
    surface.context.restore();
    surface.end();
    return pixmap;
  }
}
