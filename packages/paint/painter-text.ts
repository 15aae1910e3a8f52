import { BGMode, LayoutDirection, TextFlag } from '../core/qt.js';
import type { QRect, QRectF } from '../core/rect.js';
import { inheritFont, type QFont } from './font.js';
import type { PainterCanvas } from './painter-canvas.js';
import { multiply } from './painter-matrix.js';
import { fillBox } from './painter-shapes.js';
import { combinedMatrix } from './painter-state.js';
import { layOutText, lineWidth, TAB_STOP } from './text-layout.js';
import { textStyleOf, type TextStyle } from './text-measure.js';

export function fontOf({ state, surface }: PainterCanvas): QFont {
  return inheritFont(state.font, surface.font);
}

function styleOf(canvas: PainterCanvas): TextStyle {
  return (canvas.state.textStyle ??= textStyleOf(fontOf(canvas)));
}

/** Draws one line of text, whose baseline starts at (x, y). */
export function drawTextLine(canvas: PainterCanvas, x: number, y: number, text: string): void {
  const { stroke, backgroundMode, background, direction } = canvas.state;
  if (stroke.isNone || !text) return;
  const style = styleOf(canvas);
  const { traits, stretch } = style;
  const isLined = traits.underline || traits.overline || traits.strikeOut;
  const isOpaque = backgroundMode === BGMode.OpaqueMode;
  const isMeasured = isLined || isOpaque || !stroke.ink.css;
  const width = isMeasured ? style.width(text) : 0;
  const ascent = isMeasured ? style.ascent : 0;
  if (isMeasured) canvas.bounds = [x, y - ascent, width, style.height];
  if (isOpaque) fillBox(canvas, canvas.bounds, background);
  const context = canvas.prepare(
    stretch === 1 ? canvas.matrix : multiply([stretch, 0, 0, 1, x - x * stretch, 0], canvas.matrix),
  );
  canvas.setFont(style, direction === LayoutDirection.RightToLeft);
  canvas.paint(stroke.ink, () => context.fillText(style.cased(text), x, y));
  if (traits.underline) rule(canvas, x, y + style.lineWidth, width);
  if (traits.overline) rule(canvas, x, y - ascent, width);
  if (traits.strikeOut) rule(canvas, x, y - Math.round(ascent / 3), width);
}

function rule(canvas: PainterCanvas, x: number, y: number, width: number): void {
  fillBox(canvas, [x, y, width, styleOf(canvas).lineWidth], canvas.state.stroke.ink);
}

/** Returns what the text covers. */
export function drawTextBlock(
  canvas: PainterCanvas,
  rect: QRect,
  flags: number,
  text: string,
  tabStop = TAB_STOP,
): QRectF {
  const { state } = canvas;
  const style = styleOf(canvas);
  const { lines, bounds } = layOutText(
    style,
    rect,
    flags,
    text,
    state.direction === LayoutDirection.RightToLeft,
    tabStop,
  );
  if (flags & TextFlag.TextDontPrint) return bounds;
  const { clip, isClipping } = state;
  const clips = !(flags & TextFlag.TextDontClip) && (bounds.width() > rect.width() || bounds.height() > rect.height());
  if (clips) {
    state.clip = {
      before: isClipping ? clip : null,
      shape: [rect.getRect()],
      matrix: combinedMatrix(state),
      isSmooth: false,
    };
    state.isClipping = true;
  }
  lines.forEach(({ text, x, gap, mnemonic }, row) => {
    const top = bounds.y() + row * style.height;
    if (clips && (top > rect.y() + rect.height() || top + style.height < rect.y())) return;
    const y = top + style.ascent;
    let offset = 0;
    for (const piece of gap || text.includes('\t') ? text.split(gap ? /([\t ])/ : /(\t)/) : [text]) {
      if (piece !== '\t') drawTextLine(canvas, x + offset, y, piece);
      if (piece === '\t') offset = (Math.floor(offset / tabStop) + 1) * tabStop;
      else if (piece !== text) offset += style.width(piece) + (piece === ' ' ? gap : 0);
    }
    if (mnemonic < 0) return;
    rule(
      canvas,
      x + lineWidth(style, text.slice(0, mnemonic), tabStop),
      y + style.lineWidth,
      style.width(text.charAt(mnemonic)),
    );
  });
  state.clip = clip;
  state.isClipping = isClipping;
  return bounds;
}
