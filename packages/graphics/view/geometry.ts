// Which part of its scene a view shows: the transform, the ranges of the scroll bars, and the anchors.
import { measure } from '../../authoring/api.js';
import { QPoint, QPointF, QRectF, Qt } from '../../core/index.js';
import { round } from '../../core/value.js';
import { QTransform } from '../../paint/transform.js';
import { matchesSelector } from '../../util/dom.js';
import type { QScrollBar } from '../../widgets/scrolling/scroll-bar.js';
import { ViewportAnchor } from './enums.js';
import type { QGraphicsView } from './view.js';

const AXES = [0, 1] as const;
const LARGEST = 2 ** 31 - 1;
const FIT_MARGIN = 2;
const { AlignLeft, AlignRight, AlignTop, AlignBottom } = Qt.AlignmentFlag;

const bounded = (value: number): number => Math.max(-LARGEST, Math.min(LARGEST, Math.round(value) + 0));
const spanOf = (rect: QRectF, axis: number): [start: number, length: number] =>
  axis ? [rect.y(), rect.height()] : [rect.x(), rect.width()];

/** The room that one of the browser's thin scroll bars takes. It is 0 where they lie over the content. */
function measureBar(view: QGraphicsView): number {
  if (matchesSelector(view, ':state(drawn-bars)')) {
    // A style sheet's bar has its width even while it is hidden.
    const { width, maxWidth } = getComputedStyle(view.verticalScrollBar());
    return Math.min(parseFloat(width), parseFloat(maxWidth) || Infinity);
  }
  const probe = document.createElement('div');
  probe.style.cssText = 'position:absolute;width:50px;height:50px;overflow:scroll;scrollbar-width:thin';
  view.shadowRoot!.append(probe);
  const thickness = probe.offsetWidth - probe.clientWidth;
  probe.remove();
  return thickness;
}

/** Without the padding that a style sheet may give. */
function contentSize(view: QGraphicsView): number[] {
  const { paddingLeft, paddingRight, paddingTop, paddingBottom } = getComputedStyle(view);
  return [
    view.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight),
    view.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom),
  ];
}

export class ViewGeometry {
  readonly #view: QGraphicsView;
  #hasDrawnBars = false;
  #matrix = new QTransform();
  #inverse = new QTransform();
  /** The viewport's size with no scroll bars, and with those that it needs. */
  #room = [0, 0];
  readonly size = [0, 0];
  #barThickness: number | undefined;
  /** Where a scene that is smaller than the viewport starts. */
  readonly #indents = [0, 0];
  #laidOut = new QRectF();
  #center = new QPointF();
  #keepsCenter = true;
  /** Whether the bars are being moved to a place that is already decided. */
  isAdjusting = false;
  /** The viewport's margins across and down. */
  margins = [0, 0];

  constructor(view: QGraphicsView) {
    this.#view = view;
  }

  get matrix(): QTransform {
    return this.#matrix;
  }

  bar(axis: number): QScrollBar {
    return axis ? this.#view.verticalScrollBar() : this.#view.horizontalScrollBar();
  }

  /** Turns a bar's value into the distance from the left, or back. They differ from right to left. */
  #mirrored(axis: number, value: number): number {
    const { minimum, maximum } = this.bar(axis);
    return !axis && this.#view.isRightToLeft() ? minimum + maximum - value : value;
  }

  scroll(axis: number): number {
    return this.#mirrored(axis, this.bar(axis).value) - Math.trunc(this.#indents[axis]);
  }

  scrollTo(axis: number, offset: number): void {
    this.bar(axis).value = this.#mirrored(axis, bounded(offset));
  }

  toViewport(): QTransform {
    return this.#matrix.times(QTransform.fromTranslate(-this.scroll(0), -this.scroll(1)));
  }

  toScene(x: number, y: number): QPointF {
    return new QPointF(...this.#inverse.map(x + this.scroll(0), y + this.scroll(1)));
  }

  fromScene(x: number, y: number): QPoint {
    const mapped = this.#matrix.map(x, y);
    return new QPoint(round(mapped[0] - this.scroll(0)), round(mapped[1] - this.scroll(1)));
  }

  #adjust(change: () => void): void {
    const was = this.isAdjusting;
    this.isAdjusting = true;
    try {
      change();
    } finally {
      this.isAdjusting = was;
    }
  }

  /** Sets the bars' ranges, or places a scene that needs none. */
  layOut(): void {
    const view = this.#view;
    const shown = this.#matrix.mapRect((this.#laidOut = view.sceneRect));
    const policies = [view.horizontalScrollBarPolicy, view.verticalScrollBarPolicy];
    const thickness = this.#barThickness ?? 0;
    const needsBar = (axis: number, besideOther: boolean): boolean =>
      policies[axis]
        ? policies[axis] === Qt.ScrollBarPolicy.ScrollBarAlwaysOn
        : spanOf(shown, axis)[1] > this.#room[axis] - (besideOther ? thickness : 0);
    const hasBar = AXES.map((axis) => needsBar(axis, needsBar(1 - axis, false)));
    this.#adjust(() => {
      for (const axis of AXES) {
        this.size[axis] = Math.max(0, this.#room[axis] - (hasBar[1 - axis] ? thickness : 0));
        this.#layOutAxis(axis, ...spanOf(shown, axis));
      }
    });
    view.viewport().update();
  }

  #layOutAxis(axis: number, start: number, length: number): void {
    const [bar, size] = [this.bar(axis), this.size[axis]];
    const [first, last] = [bounded(start), bounded(start + length - size)];
    if (first < last) {
      const indent = this.#indents[axis];
      this.#indents[axis] = 0;
      bar.pageStep = size;
      bar.singleStep = Math.trunc(size / 20);
      bar.setRange(first, last);
      // A scene that has outgrown the viewport stays where it was, if it can.
      if (indent) this.scrollTo(axis, Math.trunc(-indent));
      return;
    }
    const side =
      this.#view.alignment & (axis ? Qt.AlignmentFlag.AlignVertical_Mask : Qt.AlignmentFlag.AlignHorizontal_Mask);
    if (side === AlignLeft || side === AlignTop) this.#indents[axis] = -start;
    else if (side === AlignRight || side === AlignBottom) this.#indents[axis] = size - length - start - 1;
    else this.#indents[axis] = Math.trunc(size / 2) - (start + length / 2);
    bar.setRange(0, 0);
  }

  /** Follows a scene whose rectangle has grown. */
  followScene(): void {
    if (!this.#view.sceneRect.equals(this.#laidOut)) this.layOut();
  }

  /** Measures the view, and follows a change of its size. */
  followSize(): void {
    const view = this.#view;
    measure(view);
    const isShown = view.clientWidth > 0;
    const frame = 2 * view.frameWidth;
    const outer = isShown ? contentSize(view) : [view.width - frame, view.height - frame];
    const room = outer.map((length, axis) => Math.max(0, length - this.margins[axis]));
    const isFirst = isShown && this.#barThickness === undefined;
    const hadDrawnBars = this.#hasDrawnBars;
    this.#hasDrawnBars = matchesSelector(view, ':state(drawn-bars)');
    const hasSameBars = hadDrawnBars === this.#hasDrawnBars;
    if (!isFirst && hasSameBars && room.every((length, axis) => length === this.#room[axis])) return this.followScene();
    if (isShown) this.#barThickness = measureBar(view);
    this.#room = room;
    this.layOut();
    if (this.#keepsCenter || isFirst) this.anchor(view.transformationAnchor || view.resizeAnchor);
    else if (view.resizeAnchor) this.anchor(view.resizeAnchor);
    else this.noteCenter();
  }

  /** Until the first frame the page is still giving the view its size, and the middle stays in the middle. */
  notePainted(): void {
    if (this.#keepsCenter) this.followSize();
    this.#keepsCenter = false;
  }

  /** Starts in the middle of a new scene. */
  showNewScene(): void {
    this.layOut();
    this.#center = this.#laidOut.center();
  }

  noteCenter(): void {
    this.#center = this.toScene(this.size[0] / 2, this.size[1] / 2);
  }

  centerOn(point: QPointF): void {
    const mapped = this.#matrix.map(point.x(), point.y());
    for (const axis of AXES) this.scrollTo(axis, round(mapped[axis] - this.size[axis] / 2));
    this.#center = new QPointF(point);
  }

  /** Scrolls so that a point of the scene is at a place in the viewport. */
  pin(point: QPointF, place: QPointF): void {
    const [x, y] = this.#matrix.map(point.x(), point.y());
    this.scrollTo(0, x - place.x());
    this.scrollTo(1, y - place.y());
    this.noteCenter();
  }

  /** `mouse` has the point of the scene that is under the mouse, and its place in the viewport. */
  anchor(anchor: ViewportAnchor, mouse?: [QPointF, QPointF]): void {
    if (anchor === ViewportAnchor.AnchorUnderMouse && mouse) this.pin(...mouse);
    else if (anchor) this.centerOn(this.#center);
  }

  /** `place` scrolls to where the new transform belongs. */
  setMatrix(matrix: QTransform, place: () => void): void {
    this.#matrix = matrix;
    this.#inverse = matrix.inverted()[0];
    this.#adjust(() => {
      this.layOut();
      place();
    });
  }

  ensureVisible(rect: QRectF, margins: number[]): void {
    const shown = this.#matrix.mapRect(rect);
    for (const axis of AXES) {
      const [start, length] = spanOf(shown, axis);
      const [scroll, size, margin] = [this.scroll(axis), this.size[axis], margins[axis]];
      if (start <= scroll + margin) this.scrollTo(axis, Math.trunc(start - margin - 0.5));
      if (start + length >= scroll + size - margin)
        this.scrollTo(axis, Math.trunc(start + length - size + margin + 0.5));
    }
  }

  fit(rect: QRectF, mode: Qt.AspectRatioMode): void {
    const view = this.#view;
    const unit = this.#matrix.mapRect(new QRectF(0, 0, 1, 1));
    if (unit.isEmpty() || rect.normalized().isEmpty()) return;
    view.scale(1 / unit.width(), 1 / unit.height());
    const shown = this.#matrix.mapRect(rect);
    const [x, y] = AXES.map((axis) => (this.size[axis] - 2 * FIT_MARGIN) / spanOf(shown, axis)[1]);
    if (x <= 0 || y <= 0) return;
    const both = mode === Qt.AspectRatioMode.KeepAspectRatio ? Math.min(x, y) : Math.max(x, y);
    if (mode === Qt.AspectRatioMode.IgnoreAspectRatio) view.scale(x, y);
    else view.scale(both, both);
    this.centerOn(rect.center());
  }
}
