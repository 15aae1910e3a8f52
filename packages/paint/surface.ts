import type { QRect } from '../core/rect.js';

/** What a painter draws on, from its `begin()` to its `end()`. */
export interface PaintSurface {
  /**
   * The context's transform takes the device's coordinates to the canvas's
   * pixels: a scale by `ratio`, and a shift by whole pixels if the canvas
   * covers only a part of the device. The painter leaves the context's state
   * as it found it.
   */
  readonly context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;
  /** The canvas's pixels to one of the device's. */
  readonly ratio: number;
  /** The device's size, in its own coordinates. */
  readonly width: number;
  readonly height: number;
  /** The font that a painter starts with, as the CSS `font` shorthand. */
  readonly font: string;
  /** The colours of the first pen and of the background, as CSS. */
  readonly foreground: string;
  readonly background: string;
  /** Nothing is drawn outside this, whatever clip the painter sets. */
  readonly clip?: QRect;
  readonly rightToLeft?: boolean;
  /** Called once, when the painter has ended. */
  end(): void;
}

const openers = new WeakMap<object, () => PaintSurface>();
const painters = new WeakMap<object, { end(): unknown }>();

/**
 * Lets painters draw on a device. A picture offers itself for good, and may
 * do so through a method named `[surfaceOf]` instead; a widget, for the time
 * of a paint event.
 */
export function offerSurface(device: object, open: () => PaintSurface): void {
  openers.set(device, open);
}

/** Takes an offer back, and ends the device's painter if it has one. */
export function withdrawSurface(device: object): void {
  openers.delete(device);
  endPainterOf(device);
}

export const surfaceOf = Symbol('surfaceOf');

/** The surface of a device, or null if it cannot be painted on now. */
export function openSurface(device: object): PaintSurface | null {
  return openers.get(device)?.() ?? (device as { [surfaceOf]?(): PaintSurface | null })[surfaceOf]?.() ?? null;
}

export function setPainterOf(device: object, painter: { end(): unknown } | null): void {
  if (painter) painters.set(device, painter);
  else painters.delete(device);
}

export function isBeingPainted(device: object): boolean {
  return painters.has(device);
}

export function endPainterOf(device: object): void {
  painters.get(device)?.end();
}
