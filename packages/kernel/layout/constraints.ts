// What a widget's own layout asks of that widget.
import { QSize } from '../../core/geometry.js';
import * as Qt from '../../core/qt.js';
import { setHostStyle } from '../element/host.js';
import { ownHint } from '../geometry/size-hints.js';
import type { QWidget } from '../widget.js';
import { LAYOUT_MAXIMUM } from './layout-item.js';
import type { QLayout } from './layout.js';

export const SizeConstraint = {
  SetDefaultConstraint: 0,
  SetNoConstraint: 1,
  SetMinimumSize: 2,
  SetFixedSize: 3,
  SetMaximumSize: 4,
  SetMinAndMaxSize: 5,
} as const;

export function applyConstraint(layout: QLayout, widget: QWidget): void {
  const { SetMinimumSize, SetFixedSize, SetMaximumSize, SetMinAndMaxSize } = SizeConstraint;
  const constraint = layout.sizeConstraint;
  if (constraint < SetMinimumSize) return;
  let least = ownHint(widget, constraint !== SetFixedSize);
  let most = least;
  if (constraint !== SetFixedSize) {
    const around = least.minus(layout.minimumSize());
    most = layout.maximumSize().plus(around).boundedTo(new QSize(LAYOUT_MAXIMUM));
  }
  if (constraint === SetMinimumSize) most = widget.maximumSize;
  if (constraint === SetMaximumSize) least = widget.minimumSize;
  if (constraint === SetMinAndMaxSize) most = most.expandedTo(least);
  if (!least.equals(widget.minimumSize)) widget.minimumSize = least;
  if (!most.equals(widget.maximumSize)) widget.maximumSize = most;
}

const aligned = new WeakSet<QLayout>();

/** An aligned layout keeps its hint, rather than filling its widget. */
export function alignInWidget(layout: QLayout, alignment: number): void {
  if (!alignment && !aligned.delete(layout)) return;
  if (alignment) aligned.add(layout);
  const { AlignLeft, AlignRight, AlignHCenter, AlignTop, AlignBottom, AlignVCenter } = Qt.AlignmentFlag;
  const margins = (start: number, end: number, middle: number): string =>
    alignment & start ? '0 auto' : alignment & end ? 'auto 0' : alignment & middle ? 'auto' : '';
  const down = margins(AlignTop, AlignBottom, AlignVCenter);
  setHostStyle(layout, 'margin-inline', margins(AlignLeft, AlignRight, AlignHCenter));
  setHostStyle(layout, 'margin-block', down);
  setHostStyle(layout, 'flex-grow', down && '0');
}
