// The events that a view sends to its scene, and the scene to its items.
import { EventType } from '../../core/event-type.js';
import { QEvent, QPoint, QPointF, Qt } from '../../core/index.js';
import type { QMimeData } from '../../models/mime-data.js';
import { QContextMenuEvent } from '../../dispatch/index.js';
import type { QWidget } from '../../kernel/index.js';
import type { ValueOf } from '../../util/types.js';

/**
 * The base of the events that a scene and its items get. Unlike most events, those of a scene are made empty and
 * filled in with setters.
 */
export class QGraphicsSceneEvent extends QEvent {
  #widget: QWidget | null = null;

  constructor(type: number = EventType.None) {
    super(type);
  }

  /** The viewport that the event came from. Its parent is the view. */
  widget(): QWidget | null {
    return this.#widget;
  }

  setWidget(widget: QWidget | null): void {
    this.#widget = widget;
  }
}

/** An event at a place, which it gives in the coordinates of the item, the scene and the screen. */
export class PlacedEvent extends QGraphicsSceneEvent {
  #pos = new QPointF();
  #scenePos = new QPointF();
  #screenPos = new QPoint();
  #modifiers = 0;

  pos(): QPointF {
    return new QPointF(this.#pos);
  }

  setPos(pos: QPointF): void {
    this.#pos = new QPointF(pos);
  }

  scenePos(): QPointF {
    return new QPointF(this.#scenePos);
  }

  setScenePos(pos: QPointF): void {
    this.#scenePos = new QPointF(pos);
  }

  screenPos(): QPoint {
    return new QPoint(this.#screenPos);
  }

  setScreenPos(pos: QPoint): void {
    this.#screenPos = new QPoint(pos);
  }

  modifiers(): number {
    return this.#modifiers;
  }

  setModifiers(modifiers: number): void {
    this.#modifiers = modifiers;
  }
}

/** An event that also tells where the pointer was at the one before. */
export class MovingEvent extends PlacedEvent {
  #lastPos = new QPointF();
  #lastScenePos = new QPointF();
  #lastScreenPos = new QPoint();

  lastPos(): QPointF {
    return new QPointF(this.#lastPos);
  }

  setLastPos(pos: QPointF): void {
    this.#lastPos = new QPointF(pos);
  }

  lastScenePos(): QPointF {
    return new QPointF(this.#lastScenePos);
  }

  setLastScenePos(pos: QPointF): void {
    this.#lastScenePos = new QPointF(pos);
  }

  lastScreenPos(): QPoint {
    return new QPoint(this.#lastScreenPos);
  }

  setLastScreenPos(pos: QPoint): void {
    this.#lastScreenPos = new QPoint(pos);
  }
}

/** The mouse enters, moves over or leaves an item that accepts hover events. */
export class QGraphicsSceneHoverEvent extends MovingEvent {}

/** Asks for a tool tip. */
export class QGraphicsSceneHelpEvent extends PlacedEvent {}

/** A press, move, release or double click in a scene, with its position in the item, the scene and the viewport. */
export class QGraphicsSceneMouseEvent extends MovingEvent {
  #button = 0;
  #buttons = 0;
  readonly #downPos: QPointF[] = [];
  readonly #downScenePos: QPointF[] = [];
  readonly #downScreenPos: QPoint[] = [];

  button(): number {
    return this.#button;
  }

  setButton(button: number): void {
    this.#button = button;
  }

  buttons(): number {
    return this.#buttons;
  }

  setButtons(buttons: number): void {
    this.#buttons = buttons;
  }

  /** Where a button was pressed, in the coordinates that the item had then. */
  buttonDownPos(button: number): QPointF {
    return new QPointF(this.#downPos[button] ?? new QPointF());
  }

  setButtonDownPos(button: number, pos: QPointF): void {
    this.#downPos[button] = new QPointF(pos);
  }

  buttonDownScenePos(button: number): QPointF {
    return new QPointF(this.#downScenePos[button] ?? new QPointF());
  }

  setButtonDownScenePos(button: number, pos: QPointF): void {
    this.#downScenePos[button] = new QPointF(pos);
  }

  buttonDownScreenPos(button: number): QPoint {
    return new QPoint(this.#downScreenPos[button] ?? new QPoint());
  }

  setButtonDownScreenPos(button: number, pos: QPoint): void {
    this.#downScreenPos[button] = new QPoint(pos);
  }
}

/** The mouse wheel has turned over an item or a scene. */
export class QGraphicsSceneWheelEvent extends PlacedEvent {
  #buttons = 0;
  #delta = 0;
  #pixelDelta = new QPoint();
  #orientation: Qt.Orientation = Qt.Orientation.Horizontal;

  buttons(): number {
    return this.#buttons;
  }

  setButtons(buttons: number): void {
    this.#buttons = buttons;
  }

  /** In eighths of a degree: 120 for one notch away from the user. */
  delta(): number {
    return this.#delta;
  }

  setDelta(delta: number): void {
    this.#delta = delta;
  }

  pixelDelta(): QPoint {
    return new QPoint(this.#pixelDelta);
  }

  setPixelDelta(delta: QPoint): void {
    this.#pixelDelta = new QPoint(delta);
  }

  orientation(): Qt.Orientation {
    return this.#orientation;
  }

  setOrientation(orientation: Qt.Orientation): void {
    this.#orientation = orientation;
  }
}

type Reason = ValueOf<typeof QContextMenuEvent.Reason>;

/** Asks an item or a scene for a context menu. */
export class QGraphicsSceneContextMenuEvent extends PlacedEvent {
  static readonly Reason: typeof QContextMenuEvent.Reason = QContextMenuEvent.Reason;

  #reason: Reason = QContextMenuEvent.Reason.Other;

  reason(): Reason {
    return this.#reason;
  }

  setReason(reason: Reason): void {
    this.#reason = reason;
  }
}

/** A drag enters, moves over or leaves an item or a scene, or is dropped there. */
export class QGraphicsSceneDragDropEvent extends PlacedEvent {
  #buttons = 0;
  #mimeData: QMimeData | null = null;
  #source: QWidget | null = null;
  #possibleActions: Qt.DropAction = Qt.DropAction.IgnoreAction;
  #proposedAction: Qt.DropAction = Qt.DropAction.IgnoreAction;
  #dropAction: Qt.DropAction = Qt.DropAction.IgnoreAction;

  buttons(): number {
    return this.#buttons;
  }

  setButtons(buttons: number): void {
    this.#buttons = buttons;
  }

  mimeData(): QMimeData {
    if (!this.#mimeData) throw new Error('QGraphicsSceneDragDropEvent.mimeData(): call setMimeData() first');
    return this.#mimeData;
  }

  setMimeData(data: QMimeData): void {
    this.#mimeData = data;
  }

  source(): QWidget | null {
    return this.#source;
  }

  setSource(source: QWidget | null): void {
    this.#source = source;
  }

  possibleActions(): Qt.DropAction {
    return this.#possibleActions;
  }

  setPossibleActions(actions: Qt.DropAction): void {
    this.#possibleActions = actions;
  }

  proposedAction(): Qt.DropAction {
    return this.#proposedAction;
  }

  setProposedAction(action: Qt.DropAction): void {
    this.#proposedAction = action;
  }

  dropAction(): Qt.DropAction {
    return this.#dropAction;
  }

  setDropAction(action: Qt.DropAction): void {
    this.#dropAction = action;
  }

  acceptProposedAction(): void {
    this.#dropAction = this.#proposedAction;
  }
}

/** The mouse buttons that a browser reports. */
export const BUTTONS = [1, 2, 4, 8, 16];

export function copyPlace<E extends PlacedEvent>(to: E, from: PlacedEvent): E {
  to.setWidget(from.widget());
  to.setScenePos(from.scenePos());
  to.setScreenPos(from.screenPos());
  to.setModifiers(from.modifiers());
  if (to instanceof MovingEvent && from instanceof MovingEvent) {
    to.setLastScenePos(from.lastScenePos());
    to.setLastScreenPos(from.lastScreenPos());
  }
  return to;
}

export function copyDrag(type: number, from: QGraphicsSceneDragDropEvent): QGraphicsSceneDragDropEvent {
  const event = copyPlace(new QGraphicsSceneDragDropEvent(type), from);
  event.setButtons(from.buttons());
  event.setMimeData(from.mimeData());
  event.setSource(from.source());
  event.setPossibleActions(from.possibleActions());
  event.setProposedAction(from.proposedAction());
  event.setDropAction(from.dropAction());
  return event;
}
