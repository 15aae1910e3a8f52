// The mouse in a view: passing it to the scene, the rubber band, the hand, and the items' cursors.
import { send } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import { QEvent, QPoint, QPointF, QRect, Qt } from '../../core/index.js';
import { QApplication, type QCursor, type QMouseEvent } from '../../dispatch/index.js';
import { QPainterPath } from '../../paint/painter-path.js';
import { inputOf } from '../events/input-state.js';
import { QGraphicsSceneMouseEvent } from '../events/scene-events.js';
import { DragMode } from './enums.js';
import { placeEvent, sendToScene } from './forwarding.js';
import type { ViewGeometry } from './geometry.js';
import { placeOverlay } from './overlays.js';
import type { QGraphicsView } from './view.js';

const LEFT = Qt.MouseButton.LeftButton;
/** A press with no more moves than this is a click, also in ScrollHandDrag. */
const MOVES_IN_A_CLICK = 6;

interface Spot {
  event: QMouseEvent;
  pos: QPoint;
  scenePos: QPointF;
}

export class ViewPointer {
  readonly band = Object.assign(document.createElement('div'), { part: 'rubber-band', hidden: true });
  readonly #view: QGraphicsView;
  readonly #geometry: ViewGeometry;
  #last: Spot | undefined;
  #press: Spot | undefined;
  #bandRect = new QRect();
  /** What a press that no item took has started. */
  #drag: 'band' | 'hand' | undefined;
  #handMoves = 0;
  /** The cursor that the viewport had before an item's took its place. */
  #ownCursor: QCursor | null | undefined;

  constructor(view: QGraphicsView, geometry: ViewGeometry) {
    this.#view = view;
    this.#geometry = geometry;
  }

  bandRect(): QRect {
    return new QRect(this.#bandRect);
  }

  /** The point of the scene under the mouse and its place in the viewport, while it is there. */
  spot(): [QPointF, QPointF] | undefined {
    return this.#last && [this.#last.scenePos, this.#last.pos];
  }

  #forward(type: number, event: QMouseEvent, pos = event.position()): boolean {
    const [view, last] = [this.#view, this.#last];
    const made = placeEvent(new QGraphicsSceneMouseEvent(type), view, pos, event);
    const now = (this.#last = { event, pos, scenePos: made.scenePos() });
    const isPress = type === EventType.GraphicsSceneMousePress || type === EventType.GraphicsSceneMouseDoubleClick;
    if (isPress) this.#press = now;
    const before = isPress ? now : (last ?? now);
    made.setLastScenePos(before.scenePos);
    made.setLastScreenPos(before.event.globalPos());
    made.setButton(type === EventType.GraphicsSceneMouseMove ? 0 : event.button());
    made.setButtons(event.buttons());
    if (this.#press) {
      made.setButtonDownScenePos(this.#press.event.button(), this.#press.scenePos);
      made.setButtonDownScreenPos(this.#press.event.button(), this.#press.event.globalPos());
    }
    return this.#drag !== 'hand' && sendToScene(view, made);
  }

  press(event: QMouseEvent, type: number): void {
    const view = this.#view;
    event.setAccepted(this.#forward(type, event));
    if (event.isAccepted() || this.#drag) return;
    // A finger has no scroll bars to hold, so it pans wherever it has nothing else to do.
    const isFinger = event.nativeEvent()?.type === 'pointerdown';
    if (view.dragMode === DragMode.RubberBandDrag && view.interactive) {
      if (!(event.modifiers() & Qt.KeyboardModifier.ControlModifier)) view.scene()?.clearSelection();
      this.#drag = 'band';
    } else if (event.button() === LEFT && (view.dragMode === DragMode.ScrollHandDrag || isFinger)) {
      this.#drag = 'hand';
      this.#handMoves = 0;
      this.#showHand();
    } else return;
    event.accept();
  }

  move(event: QMouseEvent): void {
    if (!event.buttons()) this.endDrag();
    if (this.#drag === 'hand' && this.#last) {
      const [from, to, geometry] = [this.#last.pos, event.position(), this.#geometry];
      this.#handMoves++;
      geometry.scrollTo(0, geometry.scroll(0) + from.x() - to.x());
      geometry.scrollTo(1, geometry.scroll(1) + from.y() - to.y());
    }
    this.#moveTo(event, event.position());
  }

  #moveTo(event: QMouseEvent, pos: QPoint): void {
    if (this.#drag === 'band') this.#stretchBand(event, pos);
    this.#forward(EventType.GraphicsSceneMouseMove, event, pos);
    if (!event.buttons()) this.showCursor();
  }

  /** The scene has moved under a mouse that has not. */
  replay(): void {
    if (this.#last && this.#drag !== 'hand') this.#moveTo(this.#last.event, this.#last.pos);
  }

  release(event: QMouseEvent): void {
    const view = this.#view;
    const endsHand = this.#drag === 'hand' && event.button() === LEFT;
    if (endsHand && view.interactive && this.#handMoves <= MOVES_IN_A_CLICK) view.scene()?.clearSelection();
    if (endsHand || !event.buttons()) this.endDrag();
    event.setAccepted(this.#forward(EventType.GraphicsSceneMouseRelease, event));
    if (event.nativeEvent()?.type.startsWith('pointer')) this.leave();
    else if (!event.buttons()) this.showCursor();
  }

  leave(): void {
    const scene = this.#view.scene();
    this.#last = undefined;
    if (scene) send(scene, new QEvent(EventType.GraphicsSceneLeave));
  }

  endDrag(): void {
    const drag = this.#drag;
    this.#drag = undefined;
    if (drag === 'hand') this.#showHand();
    if (this.#bandRect.isNull()) return;
    this.#bandRect = new QRect();
    placeOverlay(this.band, null);
    this.#view.rubberBandChanged.emit(new QRect(), new QPointF(), new QPointF());
  }

  #stretchBand(event: QMouseEvent, to: QPoint): void {
    const [view, press] = [this.#view, this.#press!];
    const distance = Math.abs(to.x() - press.pos.x()) + Math.abs(to.y() - press.pos.y());
    if (distance < QApplication.startDragDistance() && this.#bandRect.isNull()) return;
    const from = view.mapFromScene(press.scenePos);
    const [x, y] = [Math.min(from.x(), to.x()), Math.min(from.y(), to.y())];
    const rect = new QRect(x, y, Math.abs(from.x() - to.x()) + 1, Math.abs(from.y() - to.y()) + 1);
    this.#bandRect = rect;
    placeOverlay(this.band, rect);
    view.rubberBandChanged.emit(new QRect(rect), new QPointF(press.scenePos), view.mapToScene(to));
    const area = new QPainterPath();
    area.addPolygon(view.mapToScene(rect));
    area.closeSubpath();
    const { AddToSelection, ReplaceSelection } = Qt.ItemSelectionOperation;
    const adds = press.event.modifiers() & Qt.KeyboardModifier.ControlModifier && event.buttons();
    view
      .scene()
      ?.setSelectionArea(
        area,
        adds ? AddToSelection : ReplaceSelection,
        view.rubberBandSelectionMode,
        view.viewportTransform(),
      );
  }

  #showHand(): void {
    if (this.#view.dragMode !== DragMode.ScrollHandDrag) return;
    this.#ownCursor = undefined;
    this.#view.viewport().setCursor(this.#drag ? Qt.CursorShape.ClosedHandCursor : Qt.CursorShape.OpenHandCursor);
  }

  dragModeChanged(): void {
    this.endDrag();
    this.#ownCursor = undefined;
    this.#view.viewport().unsetCursor();
    this.#showHand();
  }

  /** Shows the cursor of the topmost item under the mouse that has one. */
  showCursor(): void {
    const scene = this.#view.scene();
    if (!scene || !inputOf(scene).tracksMouse || !this.#last || this.#drag) return;
    const [view, viewport] = [this.#view, this.#view.viewport()];
    const item = view.interactive && view.items(this.#last.pos).find((each) => each.hasCursor() && each.isEnabled());
    if (item) {
      if (this.#ownCursor === undefined) this.#ownCursor = viewport.cursor.equals(view.cursor) ? null : viewport.cursor;
      if (!viewport.cursor.equals(item.cursor())) viewport.setCursor(item.cursor());
    } else if (this.#ownCursor !== undefined) {
      viewport.setCursor(this.#ownCursor);
      this.#ownCursor = undefined;
    }
  }
}
