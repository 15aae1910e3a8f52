import { QImage, QObject, Signal } from 'cutelit';

export const PAPER = '#ffffff';

/** The oldest steps are forgotten once the history holds more pixels than this, which is 256 MB. */
const HISTORY_PIXELS = 2 ** 26;

export function blankImage(width = 800, height = 400): QImage {
  const image = new QImage(width, height, QImage.Format.Format_ARGB32);
  image.fill(PAPER);
  return image;
}

/** An image and its history. Each step is an image that is never drawn on again. */
export class Picture extends QObject {
  readonly changed = new Signal<[]>();
  #steps = [blankImage()];
  #current = 0;
  #saved = new WeakRef(this.#steps[0]);

  get image(): QImage {
    return this.#steps[this.#current];
  }

  get modified(): boolean {
    return this.image !== this.#saved.deref();
  }

  get canUndo(): boolean {
    return this.#current > 0;
  }

  get canRedo(): boolean {
    return this.#current < this.#steps.length - 1;
  }

  reset(image: QImage): void {
    this.#steps = [image];
    this.#current = 0;
    this.markSaved(image);
  }

  markSaved(image: QImage): void {
    this.#saved = new WeakRef(image);
    this.changed.emit();
  }

  push(image: QImage): void {
    const steps = [...this.#steps.slice(0, this.#current + 1), image];
    const pixels = (step: QImage): number => step.width() * step.height();
    let total = steps.reduce((sum, step) => sum + pixels(step), 0);
    while (total > HISTORY_PIXELS && steps.length > 2) total -= pixels(steps.shift()!);
    this.#steps = steps;
    this.#goTo(steps.length - 1);
  }

  undo(): void {
    if (this.canUndo) this.#goTo(this.#current - 1);
  }

  redo(): void {
    if (this.canRedo) this.#goTo(this.#current + 1);
  }

  #goTo(step: number): void {
    this.#current = step;
    this.changed.emit();
  }
}
