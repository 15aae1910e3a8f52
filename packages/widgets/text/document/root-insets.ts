import { Property as P } from '../formats/properties.js';
import type { TextBuffer } from './text-buffer.js';

/** The room between a document's edges and its text, in CSS's order: the root frame's margins and its padding. */
export function rootInsets({ root: { format } }: TextBuffer, documentMargin: number): number[] {
  const padding = Number(format.get(P.FramePadding) ?? 0);
  return [P.FrameTopMargin, P.FrameRightMargin, P.FrameBottomMargin, P.FrameLeftMargin].map(
    (side) => Number(format.get(side) ?? documentMargin) + padding,
  );
}
