// Zooming with two fingers on a screen or a trackpad.
import { QPoint, QPointF } from '../../core/index.js';
import type { QWheelEvent } from '../../dispatch/index.js';
import type { QGraphicsView } from './view.js';

/** A trackpad's pinch comes as Ctrl+wheel, at this many pixels for a factor of e. */
const PIXELS_PER_E = 100;
/** A mouse's notch is far more pixels than a trackpad's step. */
const LARGEST_STEP = 20;

/** Scales by `factor`, and brings a point of the scene to a place in the viewport. */
type Zoom = (factor: number, point: QPointF, place: QPointF) => void;

export class Pinch {
  readonly #view: QGraphicsView;
  readonly #zoom: Zoom;
  readonly #fingers = new Map<number, QPoint>();
  /** The point of the scene between the fingers. It is set from the second touch until all are lifted. */
  #held: QPointF | undefined;

  /** `begin` ends whatever the first finger was doing as a mouse. */
  constructor(view: QGraphicsView, zoom: Zoom, begin: () => void) {
    this.#view = view;
    this.#zoom = zoom;
    const viewport = view.viewport();
    viewport.addEventListener('pointerdown', (event) => {
      if (event.isPrimary) this.#reset();
      if (event.pointerType !== 'touch' || !view.pinchZoom || !view.enabled || this.#fingers.size > 1) return;
      this.#note(event);
      if (this.#fingers.size < 2) return;
      begin();
      this.#held = view.mapToScene(this.#span().middle);
    });
    viewport.addEventListener('pointermove', (event) => this.#move(event));
    for (const type of ['pointerup', 'pointercancel'] as const)
      viewport.addEventListener(type, (event) => {
        this.#fingers.delete(event.pointerId);
        if (!this.#fingers.size) this.#reset();
      });
  }

  get isActive(): boolean {
    return !!this.#held;
  }

  wheel(event: QWheelEvent): void {
    const step = Math.max(-LARGEST_STEP, Math.min(LARGEST_STEP, event.pixelDelta().y()));
    this.#zoom(Math.exp(step / PIXELS_PER_E), this.#view.mapToScene(event.position()), event.position());
    event.accept();
  }

  #reset(): void {
    this.#fingers.clear();
    this.#held = undefined;
  }

  #note({ pointerId, clientX, clientY }: PointerEvent): void {
    this.#fingers.set(pointerId, this.#view.viewport().mapFromGlobal(new QPoint(clientX, clientY)));
  }

  #span(): { middle: QPointF; length: number } {
    const [a, b] = this.#fingers.values();
    const middle = new QPointF((a.x() + b.x()) / 2, (a.y() + b.y()) / 2);
    return { middle, length: Math.max(1, Math.hypot(a.x() - b.x(), a.y() - b.y())) };
  }

  #move(event: PointerEvent): void {
    if (!this.#fingers.has(event.pointerId)) return;
    const before = this.#fingers.size > 1 && this.#span();
    this.#note(event);
    if (!before) return;
    const { middle, length } = this.#span();
    this.#zoom(length / before.length, this.#held!, middle);
  }
}
