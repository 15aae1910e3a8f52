// A drag within the page: it takes the pointer and the keys from the widgets until the button or the finger lifts.
import { QPoint } from '../../core/geometry.js';
import * as Qt from '../../core/qt.js';
import { attachedDocuments } from '../../dispatch/documents.js';
import { modifiersOf } from '../../dispatch/keys/key-translation.js';
import type { QWidget } from '../widget.js';
import { showOverPage } from './layer.js';
import { type DragContent, DragRouter, type DragStep } from './router.js';
import { elementAt, outermost } from './spots.js';

export interface PointerDragOwner {
  /** What follows the pointer, and the point in it that the pointer holds. */
  picture: HTMLElement;
  hotSpot: QPoint;
  cursorFor(action: Qt.DropAction): string;
  answered(target: QWidget | null, action: Qt.DropAction): void;
  ended(action: Qt.DropAction): void;
}

export class PointerDrag {
  readonly #owner: PointerDragOwner;
  readonly #router: DragRouter;
  readonly #layer: HTMLElement;
  readonly #listening = new AbortController();
  #step: Omit<DragStep, 'element'>;
  #isOver = false;

  constructor(content: DragContent, start: Omit<DragStep, 'element'>, owner: PointerDragOwner) {
    this.#owner = owner;
    this.#step = start;
    this.#router = new DragRouter(content, () => this.#showAnswer());
    this.#layer = showOverPage(outermost(start).document, owner.picture);
    for (const { defaultView } of attachedDocuments()) if (defaultView) this.#listen(defaultView);
  }

  move(): void {
    if (this.#isOver) return;
    const corner = outermost(this.#step).point.minus(this.#owner.hotSpot);
    this.#owner.picture.style.translate = `${corner.x()}px ${corner.y()}px`;
    this.#router.move({ ...this.#step, element: elementAt(this.#step) });
  }

  /** The pointer stays away from the widgets until it lifts, or its next move would start another drag. */
  cancel(): void {
    this.#end(() => {
      this.#router.leave();
      return Qt.DropAction.IgnoreAction;
    });
  }

  #end(finish: () => Qt.DropAction): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#layer.remove();
    this.#owner.ended(finish());
  }

  #showAnswer(): void {
    const { target, action } = this.#router;
    this.#layer.style.cursor = this.#owner.cursorFor(action);
    this.#owner.picture.classList.toggle('refused', !action);
    this.#owner.answered(target, action);
  }

  #listen(window: Window): void {
    const on = <K extends keyof WindowEventMap>(type: K, listener: (event: WindowEventMap[K]) => unknown): void =>
      window.addEventListener(type, listener, { capture: true, signal: this.#listening.signal });
    on('mousemove', (event) => this.#onMove(event, window));
    on('mouseup', (event) => this.#onRelease(event, window));
    on('pointermove', (event) => {
      if (event.pointerType === 'mouse') this.#capture(event);
      else if (event.isPrimary) this.#onMove(event, window);
    });
    on('pointerup', (event) => event.pointerType !== 'mouse' && event.isPrimary && this.#onRelease(event, window));
    on('pointercancel', (event) => event.isPrimary && this.#abandon());
    // A press means that the release was lost, or that a second button calls the drag off.
    on('mousedown', () => this.#abandon());
    on('keydown', (event) => this.#onKey(event));
    on('keyup', (event) => this.#onKey(event));
    for (const type of ['dragstart', 'selectstart', 'contextmenu'] as const)
      on(type, (event) => event.preventDefault());
  }

  /** Shows the layer's cursor everywhere, and keeps the mouse from being lost in a foreign frame. */
  #capture({ pointerId, view, isTrusted }: PointerEvent): void {
    if (isTrusted && !this.#isOver && view?.document === this.#layer.ownerDocument)
      this.#layer.setPointerCapture(pointerId);
  }

  #onMove(event: MouseEvent, { document }: Window): void {
    if (!event.buttons) return this.#abandon();
    event.stopPropagation();
    const point = new QPoint(event.clientX, event.clientY);
    this.#step = { document, point, buttons: event.buttons, modifiers: modifiersOf(event) };
    this.move();
  }

  #onRelease(event: MouseEvent, window: Window): void {
    const { point, modifiers } = this.#step;
    const now = {
      document: window.document,
      point: new QPoint(event.clientX, event.clientY),
      modifiers: modifiersOf(event),
    };
    this.#listening.abort();
    // A release near the press would make a click.
    const swallow = (click: Event): void => {
      click.preventDefault();
      click.stopPropagation();
    };
    window.addEventListener('click', swallow, { capture: true, once: true });
    const stopSwallowing = (): void => window.removeEventListener('click', swallow, true);
    window.addEventListener('mousedown', stopSwallowing, { capture: true, once: true });
    setTimeout(stopSwallowing);
    Object.assign(this.#step, now);
    if (!point.equals(now.point) || modifiers !== now.modifiers) this.move();
    this.#end(() => this.#router.drop());
  }

  #onKey(event: KeyboardEvent): void {
    if (this.#isOver) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Escape') return this.cancel();
    if (modifiersOf(event) === this.#step.modifiers) return;
    this.#step.modifiers = modifiersOf(event);
    this.move();
  }

  #abandon(): void {
    this.#listening.abort();
    this.cancel();
  }
}
