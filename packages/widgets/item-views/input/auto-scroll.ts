import type { Axis } from '../../../authoring/api.js';
import type { QPoint } from '../../../core/geometry.js';
import type { Uses } from '../view-context.js';

/** Scrolls a step if the point is near the viewport's edge, the faster the farther out. Returns whether it moved. */
export function scrollToward({ view, frame, scroller }: Uses<'frame' | 'scroller'>, point: QPoint): boolean {
  const { size, isMirrored } = frame;
  const margin = view.autoScrollMargin;
  const moves = [isMirrored ? size[0] - point.x() : point.x(), point.y()].map((at, axis) => {
    const bar = scroller.bar(axis as Axis);
    const { value } = bar;
    const depth = Math.min(at - margin, 0) + Math.max(at + margin - size[axis], 0);
    if (view.autoScroll) bar.value += Math.sign(depth) * Math.ceil(Math.abs(depth) / 24) * bar.singleStep;
    return bar.value !== value;
  });
  return moves.includes(true);
}
