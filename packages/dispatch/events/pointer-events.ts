// Events that happen at a place. Global positions are in the viewport's coordinates.
import { copyOf } from '../../core/value.js';
import { deliver, filtered, loop } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import { QPoint } from '../../core/geometry.js';
import type { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import type { ValueOf } from '../../util/types.js';
import { isWidget, parentInWindow, type Widget } from '../state/widget-tree.js';
import { QInputEvent } from './input-event.js';

/**
 * The base of the events that have a position. Propagates to the parents while ignored. Its position is always in the
 * coordinates of the widget that has it.
 */
export class QPointerEvent extends QInputEvent {
  #position: QPoint | null;
  #global: QPoint | null;
  #widget: Widget | null = null;

  /** Either position is worked out from the other where it is null. */
  constructor(type: number, position: QPoint | null, globalPosition: QPoint | null, modifiers?: number) {
    super(type, modifiers);
    this.#position = copyOf(position);
    this.#global = copyOf(globalPosition);
  }

  position(): QPoint {
    return copyOf((this.#position ??= this.#widget!.mapFromGlobal(this.#global!)));
  }

  globalPosition(): QPoint {
    return copyOf(this.#global) ?? this.position();
  }

  pos(): QPoint {
    return this.position();
  }

  globalPos(): QPoint {
    return this.globalPosition();
  }

  x(): number {
    return this.position().x();
  }

  y(): number {
    return this.position().y();
  }

  globalX(): number {
    return this.globalPosition().x();
  }

  globalY(): number {
    return this.globalPosition().y();
  }

  /** In the coordinates of the widget's window. */
  scenePosition(): QPoint {
    return this.#widget?.window().mapFromGlobal(this.globalPosition()) ?? this.position();
  }

  /** The browser's event, where this one came from one. */
  nativeEvent(): MouseEvent | null {
    return this._native as MouseEvent | null;
  }

  /** Accepts the event, but leaves it to the browser to carry out, as for selecting text or scrolling. */
  acceptForBrowser(): void {
    this.accept();
    this._forBrowser = true;
  }

  /** @internal */
  override _route(receiver: QObject): boolean {
    if (!isWidget(receiver)) return deliver(receiver, this);
    this.#global ??= receiver.mapToGlobal(this.#position!);
    let handled = false;
    for (let widget: Widget | null = receiver; widget; widget = parentInWindow(widget)) {
      if (widget !== receiver) this.#position = null;
      this.#widget = widget;
      this.accept();
      if (this.type() === EventType.MouseMove && !(this as unknown as QMouseEvent).buttons() && !widget.mouseTracking) {
        return filtered(loop.application, widget, this);
      }
      handled = deliver(widget, this);
      if ((handled && this.isAccepted()) || widget.testAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)) break;
    }
    return handled;
  }
}

type Buttons = [button: number, buttons: number, modifiers: number];

/** An event of a mouse or a pen. */
export class QSinglePointEvent extends QPointerEvent {
  readonly #button: number;
  readonly #buttons: number;

  constructor(type: number, position: QPoint | null, global: QPoint | null, button = 0, buttons = 0, modifiers = 0) {
    super(type, position, global, modifiers);
    this.#button = button;
    this.#buttons = buttons;
  }

  /** The button that was pressed or released. */
  button(): number {
    return this.#button;
  }

  /** The buttons that are down after the event. */
  buttons(): number {
    return this.#buttons;
  }

  isBeginEvent(): boolean {
    return !!(this.#button & this.#buttons) && this.type() !== EventType.MouseButtonDblClick;
  }

  isUpdateEvent(): boolean {
    return !this.#button || this.type() === EventType.MouseButtonDblClick;
  }

  isEndEvent(): boolean {
    return !!(this.#button & ~this.#buttons);
  }
}

/** A mouse button was pressed, released or double-clicked, or the mouse has moved. */
export class QMouseEvent extends QSinglePointEvent {
  constructor(type: number, position: QPoint, ...buttons: Buttons);
  constructor(type: number, position: QPoint | null, globalPosition: QPoint, ...buttons: Buttons);
  constructor(type: number, position: QPoint | null, ...rest: (QPoint | number)[]) {
    const global = rest[0] instanceof QPoint ? (rest.shift() as QPoint) : null;
    super(type, position, global, ...(rest as Buttons));
  }
}

/** The mouse wheel has turned, or a touchpad has scrolled. */
export class QWheelEvent extends QSinglePointEvent {
  readonly #deltas: [pixels: QPoint, angle: QPoint];

  constructor(
    position: QPoint | null,
    globalPosition: QPoint,
    pixelDelta: QPoint,
    angleDelta: QPoint,
    buttons = 0,
    modifiers = 0,
  ) {
    super(EventType.Wheel, position, globalPosition, 0, buttons, modifiers);
    this.#deltas = [copyOf(pixelDelta), copyOf(angleDelta)];
  }

  /** How far to scroll, in pixels. */
  pixelDelta(): QPoint {
    return copyOf(this.#deltas[0]);
  }

  /** In eighths of a degree: 120 for a notch away from the user. */
  angleDelta(): QPoint {
    return copyOf(this.#deltas[1]);
  }
}

const Reason = { Mouse: 0, Keyboard: 1, Other: 2 } as const;

/** Asks for a context menu. Where no widget accepts it, the browser shows its own. */
export class QContextMenuEvent extends QPointerEvent {
  static readonly Reason = Reason;
  readonly #reason: ValueOf<typeof Reason>;

  constructor(
    reason: ValueOf<typeof Reason>,
    position: QPoint | null,
    globalPosition: QPoint | null = null,
    modifiers = 0,
  ) {
    super(EventType.ContextMenu, position, globalPosition, modifiers);
    this.#reason = reason;
  }

  reason(): ValueOf<typeof Reason> {
    return this.#reason;
  }
}

/** Asks for a tool tip, when the pointer has come to rest. */
export class QHelpEvent extends QPointerEvent {}

/** The pointer has come over a widget. It does not propagate. */
export class QEnterEvent extends QSinglePointEvent {
  constructor(position: QPoint, globalPosition: QPoint) {
    super(EventType.Enter, position, globalPosition);
  }

  /** @internal */
  override _route(receiver: QObject): boolean {
    return deliver(receiver, this);
  }
}
