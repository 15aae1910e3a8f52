// What a widget is told of a drag over it.
import { EventType } from '../../core/event-type.js';
import { QEvent } from '../../core/event.js';
import { type QPoint, QPointF, QRect } from '../../core/geometry.js';
import type { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import type { QMimeData } from '../../models/mime-data.js';
import { ALT, CTRL, SHIFT } from '../keys/chord.js';

/** Where a drag comes from, and what it does while no modifier is held. */
export interface DragOrigin {
  source: QObject | null;
  defaultAction: Qt.DropAction;
}

const origins = new WeakMap<QDropEvent, DragOrigin>();

/** Marks an event as part of a drag that the user is making. */
export function fromDrag<E extends QDropEvent>(event: E, origin: DragOrigin): E {
  origins.set(event, origin);
  return event;
}

type DropArguments = [position: QPoint, actions: Qt.DropAction, data: QMimeData, buttons: number, modifiers: number];

/** Something was dropped on a widget. Unlike most events it starts out ignored. */
export class QDropEvent extends QEvent {
  readonly #position: QPointF;
  readonly #actions: Qt.DropAction;
  readonly #data: QMimeData;
  readonly #buttons: number;
  readonly #modifiers: number;
  #action: Qt.DropAction | undefined;

  constructor(...[position, actions, data, buttons, modifiers, type]: [...DropArguments, type?: number]) {
    super(type ?? EventType.Drop);
    this.#position = new QPointF(position);
    this.#actions = actions;
    this.#data = data;
    this.#buttons = buttons;
    this.#modifiers = modifiers;
    this.ignore();
  }

  position(): QPointF {
    return new QPointF(this.#position);
  }

  pos(): QPoint {
    return this.#position.toPoint();
  }

  buttons(): number {
    return this.#buttons;
  }

  modifiers(): number {
    return this.#modifiers;
  }

  mimeData(): QMimeData {
    return this.#data;
  }

  /** The QDrag's source. Null for a drag from another program. */
  source(): QObject | null {
    return origins.get(this)?.source ?? null;
  }

  /** What the drag's source allows. */
  possibleActions(): Qt.DropAction {
    return this.#actions;
  }

  /** Ctrl asks for a copy, Shift for a move, and both, or Alt, for a link. */
  proposedAction(): Qt.DropAction {
    const { CopyAction, MoveAction, LinkAction, IgnoreAction } = Qt.DropAction;
    const keys = this.#modifiers;
    let wanted = keys & ALT ? LinkAction : (origins.get(this)?.defaultAction ?? IgnoreAction);
    if (keys & SHIFT) wanted = keys & CTRL ? LinkAction : MoveAction;
    else if (keys & CTRL) wanted = CopyAction;
    return [wanted, CopyAction, MoveAction, LinkAction].find((action) => action & this.#actions) ?? IgnoreAction;
  }

  dropAction(): Qt.DropAction {
    return this.#action ?? this.proposedAction();
  }

  /** An action that is not possible stands for the proposed one. */
  setDropAction(action: Qt.DropAction): void {
    this.#action = !action || action & this.#actions ? action : undefined;
  }

  /** Accepts the drop, as the copy, move or link that the user asked for. */
  acceptProposedAction(): void {
    this.#action = undefined;
    this.accept();
  }

  override spontaneous(): boolean {
    return origins.has(this);
  }
}

/** A drag moves over a widget. It starts out with the answer to the enter or move before it. */
export class QDragMoveEvent extends QDropEvent {
  #rect: QRect | undefined;

  constructor(...[position, actions, data, buttons, modifiers, type]: [...DropArguments, type?: number]) {
    super(position, actions, data, buttons, modifiers, type ?? EventType.DragMove);
  }

  /** The rectangle for which the answer holds. */
  answerRect(): QRect {
    return this.#rect ? new QRect(this.#rect) : new QRect(this.pos().x(), this.pos().y(), 1, 1);
  }

  override accept(rect?: QRect): void {
    if (rect) this.#rect = new QRect(rect);
    super.accept();
  }

  override ignore(rect?: QRect): void {
    if (rect) this.#rect = new QRect(rect);
    super.ignore();
  }
}

/**
 * A drag has come over a widget. Only a widget that accepts it gets the moves and the drop. While ignored it goes on
 * to the parents.
 */
export class QDragEnterEvent extends QDragMoveEvent {
  constructor(...values: DropArguments) {
    super(...values, EventType.DragEnter);
  }
}

/** A drag has left the widget, or was given up over it. */
export class QDragLeaveEvent extends QEvent {
  constructor() {
    super(EventType.DragLeave);
  }
}
