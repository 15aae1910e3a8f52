// The canvases of a header that overrides paintSection(). This loads with the first such header.
import { QRect } from '../../../core/geometry.js';
import { canvasOf } from '../../../paint/painter-settings.js';
import { QPainter } from '../../../paint/painter.js';
import { offerSurface, withdrawSurface } from '../../../paint/surface.js';
import { report } from '../../../util/errors.js';
import { LONGEST_SIDE, lookOf } from '../cell-canvas.js';
import type { HeaderState } from './header-state.js';

const canvases = new WeakMap<HTMLElement, HTMLCanvasElement>();

/** Returns the section's canvas, and whether the standard title is to show under it. */
export function drawSection(state: HeaderState, cell: HTMLElement, logical: number): [HTMLElement, boolean] {
  const { header, isAcross } = state;
  const { track } = state.sections;
  const visual = header.visualIndex(logical);
  const [size, along] = [track.size(visual), state.pins.extent(visual)[0]];
  const rightToLeft = header.isRightToLeft();
  const rect = isAcross
    ? new QRect(rightToLeft ? state.room - along - size : along, 0, size, header.offsetHeight)
    : new QRect(0, along, header.offsetWidth, size);
  const canvas = canvases.get(cell) ?? document.createElement('canvas');
  const ratio = devicePixelRatio;
  const [width, height] = [rect.width(), rect.height()].map((length) =>
    Math.min(Math.max(Math.round(length * ratio), 1), LONGEST_SIDE),
  );
  canvases.set(cell, Object.assign(canvas, { width, height }));
  canvas.style.cssText = `position:absolute;inset:0;width:${width / ratio}px;height:${height / ratio}px`;
  const context = canvas.getContext('2d')!;
  context.setTransform(ratio, 0, 0, ratio, -Math.round(rect.x() * ratio), -Math.round(rect.y() * ratio));
  const device = { width: header.offsetWidth, height: header.offsetHeight };
  offerSurface(canvas, () => ({ context, ratio, ...device, ...lookOf(header), rightToLeft, end() {} }));
  const painter = new QPainter(canvas);
  let showsTitle = false;
  // In Qt the standard section is opaque, and covers what was drawn before it.
  state.paintStandard = () => {
    showsTitle = true;
    canvasOf(painter).clear();
  };
  try {
    header.paintSection(painter, rect, logical);
  } catch (error) {
    report(error);
  }
  state.paintStandard = undefined;
  withdrawSurface(canvas);
  return [canvas, showsTitle];
}
