import { BGMode, BrushStyle, LayoutDirection } from '../core/qt.js';
import { QRect } from '../core/rect.js';
import type { QFont } from './font.js';
import { IDENTITY, multiply, type Box, type Matrix } from './painter-matrix.js';
import type { QPainterPath } from './painter-path.js';
import { inkOf, strokeOf, type Ink, type Stroke } from './painter-tools.js';
import type { PaintSurface } from './surface.js';
import type { TextStyle } from './text-measure.js';

export const RenderHint = {
  Antialiasing: 1,
  TextAntialiasing: 2,
  SmoothPixmapTransform: 4,
  VerticalSubpixelPositioning: 8,
  LosslessImageRendering: 64,
  NonCosmeticBrushPatterns: 128,
} as const;

export const CompositionMode = {
  CompositionMode_SourceOver: 0,
  CompositionMode_DestinationOver: 1,
  CompositionMode_Clear: 2,
  CompositionMode_Source: 3,
  CompositionMode_Destination: 4,
  CompositionMode_SourceIn: 5,
  CompositionMode_DestinationIn: 6,
  CompositionMode_SourceOut: 7,
  CompositionMode_DestinationOut: 8,
  CompositionMode_SourceAtop: 9,
  CompositionMode_DestinationAtop: 10,
  CompositionMode_Xor: 11,
  CompositionMode_Plus: 12,
  CompositionMode_Multiply: 13,
  CompositionMode_Screen: 14,
  CompositionMode_Overlay: 15,
  CompositionMode_Darken: 16,
  CompositionMode_Lighten: 17,
  CompositionMode_ColorDodge: 18,
  CompositionMode_ColorBurn: 19,
  CompositionMode_HardLight: 20,
  CompositionMode_SoftLight: 21,
  CompositionMode_Difference: 22,
  CompositionMode_Exclusion: 23,
  RasterOp_SourceXorDestination: 26,
} as const;

/** A clip is the area that it has in common with those before it. */
export interface Clip {
  readonly before: Clip | null;
  readonly shape: QPainterPath | readonly Box[];
  /** The transform that was in force, to the device's coordinates. */
  readonly matrix: Matrix;
  readonly isSmooth: boolean;
}

/** What `save()` keeps. The values are replaced and never changed, so a shallow copy is enough. */
export interface PainterState {
  stroke: Stroke;
  ink: Ink;
  origin: Matrix;
  background: Ink;
  backgroundMode: BGMode;
  /** Null for the device's. */
  font: QFont | null;
  textStyle: TextStyle | null;
  direction: LayoutDirection;
  hints: number;
  opacity: number;
  mode: number;
  world: Matrix;
  hasWorld: boolean;
  window: QRect;
  viewport: QRect;
  hasView: boolean;
  /** From the window to the viewport. */
  view: Matrix;
  /** From the painter's coordinates to the canvas's pixels, once it has been worked out. */
  matrix: Matrix | null;
  clip: Clip | null;
  isClipping: boolean;
}

export function firstState(surface: PaintSurface): PainterState {
  const whole = new QRect(0, 0, surface.width, surface.height);
  return {
    stroke: strokeOf(surface.foreground),
    ink: inkOf(BrushStyle.NoBrush),
    origin: IDENTITY,
    background: inkOf(surface.background),
    backgroundMode: BGMode.TransparentMode,
    font: null,
    textStyle: null,
    direction: surface.rightToLeft ? LayoutDirection.RightToLeft : LayoutDirection.LeftToRight,
    hints: RenderHint.TextAntialiasing,
    opacity: 1,
    mode: 0,
    world: IDENTITY,
    hasWorld: true,
    window: whole,
    viewport: whole,
    hasView: false,
    view: IDENTITY,
    matrix: null,
    clip: null,
    isClipping: false,
  };
}

/** From the painter's coordinates to the device's. */
export function combinedMatrix({ world, hasWorld, view, hasView }: PainterState): Matrix {
  return multiply(hasWorld ? world : IDENTITY, hasView ? view : IDENTITY);
}
