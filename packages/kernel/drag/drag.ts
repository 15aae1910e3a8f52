import { QPoint } from '../../core/geometry.js';
import { type Members, signal } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import { copyOf } from '../../core/value.js';
import { currentModifiers } from '../../dispatch/state/key-state.js';
import { QMimeData } from '../../models/mime-data.js';
import type { QPixmap } from '../../paint/pixmap.js';
import { wrong } from '../../util/errors.js';
import { optionalClass } from '../../util/optional-classes.js';
import { takePointer } from '../pointer/pointer.js';
import type { QWidget } from '../widget.js';
import { PointerDrag } from './pointer-drag.js';

const { CopyAction, MoveAction, LinkAction, IgnoreAction } = Qt.DropAction;
const CURSORS: Record<number, string> = { [CopyAction]: 'copy', [MoveAction]: 'grabbing', [LinkAction]: 'alias' };
const LABEL_HOT_SPOT = new QPoint(-12, -12);

const members = {
  /** What a drop would do has changed. */
  actionChanged: signal<[action: Qt.DropAction]>(),
  targetChanged: signal<[target: QObject | null]>(),
};

let running: PointerDrag | undefined;
const labels = new WeakMap<QDrag, string>();

/** Lets a text follow the pointer in place of a pixmap. */
export function setDragLabel(drag: QDrag, text: string): void {
  labels.set(drag, text);
}

function canvasOf(pixmap: QPixmap): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: pixmap.width(), height: pixmap.height() });
  canvas.style.width = `${pixmap.width() / pixmap.devicePixelRatio()}px`;
  const bytes = pixmap.toImage().convertToFormat(optionalClass('QImage').Format.Format_RGBA8888).constBits();
  canvas.getContext('2d')!.putImageData(new ImageData(new Uint8ClampedArray(bytes), canvas.width), 0, 0);
  return canvas;
}

function checked(pixmap: QPixmap, method: string): QPixmap {
  return typeof pixmap?.toImage === 'function' ? copyOf(pixmap) : wrong('a QPixmap', pixmap, `QDrag.${method}()`);
}

export interface QDrag extends Members<typeof members> {}

/** A drag from a widget to any other in the page. Start it from a mouse press or move. */
export class QDrag extends QObject {
  static {
    declareBuiltIn(this, 'QDrag', members);
  }

  /** Calls off the drag that is under way. */
  static cancel(): void {
    running?.cancel();
  }

  readonly #source: QObject;
  readonly #cursors = new Map<Qt.DropAction, [pixmap: QPixmap, css: string]>();
  #data: QMimeData | null = null;
  #pixmap: QPixmap | undefined;
  #hotSpot = new QPoint();
  #target: QObject | null = null;
  #actions: Qt.DropAction = IgnoreAction;
  #defaultAction: Qt.DropAction = IgnoreAction;

  constructor(source: QObject) {
    if (!(source instanceof QObject)) wrong('the widget that is dragged from', source, 'QDrag');
    super();
    this.#source = source;
  }

  source(): QObject {
    return this.#source;
  }

  /** The widget that has accepted the drag, and afterwards the one that it was dropped on. */
  target(): QObject | null {
    return this.#target;
  }

  mimeData(): QMimeData | null {
    return this.#data;
  }

  setMimeData(data: QMimeData): void {
    this.#data = data instanceof QMimeData ? data : wrong('a QMimeData', data, 'QDrag.setMimeData()');
  }

  pixmap(): QPixmap {
    return copyOf(this.#pixmap) ?? new (optionalClass('QPixmap'))();
  }

  setPixmap(pixmap: QPixmap): void {
    this.#pixmap = checked(pixmap, 'setPixmap');
  }

  hotSpot(): QPoint {
    return copyOf(this.#hotSpot);
  }

  /** The point of the pixmap that is under the pointer. */
  setHotSpot(point: QPoint): void {
    this.#hotSpot = point instanceof QPoint ? copyOf(point) : wrong('a QPoint', point, 'QDrag.setHotSpot()');
  }

  dragCursor(action: Qt.DropAction): QPixmap {
    return copyOf(this.#cursors.get(action)?.[0]) ?? new (optionalClass('QPixmap'))();
  }

  setDragCursor(pixmap: QPixmap, action: Qt.DropAction): void {
    if (checked(pixmap, 'setDragCursor').isNull()) this.#cursors.delete(action);
    else this.#cursors.set(action, [copyOf(pixmap), `url(${canvasOf(pixmap).toDataURL()}),`]);
  }

  supportedActions(): Qt.DropAction {
    return this.#actions;
  }

  defaultAction(): Qt.DropAction {
    return this.#defaultAction;
  }

  /**
   * Resolves to the action that the target has carried out, or to `IgnoreAction`, as it does at once when no button is
   * down. The source gets no release event.
   */
  exec(actions: Qt.DropAction = MoveAction, defaultAction: Qt.DropAction = IgnoreAction): Promise<Qt.DropAction> {
    const [data, source] = [this.#data, this.#source];
    if (!data) throw new Error('QDrag.exec() has nothing to drag: call setMimeData() first.');
    defaultAction ||= [MoveAction, CopyAction, LinkAction].find((action) => action & actions) ?? IgnoreAction;
    [this.#actions, this.#defaultAction] = [actions, defaultAction];
    const start = !running && takePointer();
    if (!start) return Promise.resolve(IgnoreAction);
    return new Promise((resolve) => {
      const connections = [this, source].map((each) => each.destroyed.connect(() => QDrag.cancel()));
      let lastAction: Qt.DropAction = IgnoreAction;
      running = new PointerDrag(
        { source, data, actions, defaultAction },
        { ...start, modifiers: currentModifiers() },
        {
          picture: this.#picture(),
          hotSpot: labels.has(this) ? LABEL_HOT_SPOT : this.#hotSpot,
          cursorFor: (action) => (this.#cursors.get(action)?.[1] ?? '') + (CURSORS[action] ?? 'no-drop'),
          answered: (target: QWidget | null, action) => {
            if (target !== this.#target) this.targetChanged.emit((this.#target = target));
            if (action !== lastAction) this.actionChanged.emit((lastAction = action));
          },
          ended: (action) => {
            running = undefined;
            for (const connection of connections) connection.disconnect();
            resolve(action);
          },
        },
      );
      running.move();
    });
  }

  #picture(): HTMLElement {
    if (this.#pixmap && !this.#pixmap.isNull()) return canvasOf(this.#pixmap);
    const textContent = labels.get(this);
    return Object.assign(document.createElement('div'), textContent ? { className: 'label', textContent } : {});
  }
}
