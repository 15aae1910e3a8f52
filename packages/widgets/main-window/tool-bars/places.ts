// What a tool bar and its main window both know of the bar's place.
import { markChanged, setCustomState, setHostStyle } from '../../../authoring/api.js';
import type { QToolBar } from '../tool-bar.js';

/** The main windows. Only there does a tool bar have a handle. */
export const toolBarHosts = new WeakSet<Node>();

const ranks = new WeakMap<QToolBar, number>();
const positions = new WeakMap<QToolBar, number[]>();

/** Orders bars without moving them in the DOM, which would cost their widgets the focus and their undo history. */
export function rankToolBars(bars: QToolBar[]): void {
  bars.forEach((bar, rank) => ranks.set(bar, rank));
}

/** Those without a rank come last. */
export function byRank(first: QToolBar, second: QToolBar): number {
  return (ranks.get(first) ?? Number.MAX_SAFE_INTEGER) - (ranks.get(second) ?? Number.MAX_SAFE_INTEGER);
}

/** The x and y of a floating bar in its main window. */
export function floatingPosition(bar: QToolBar): number[] | undefined {
  return positions.get(bar);
}

/** Without a position, the bar goes back into its area. */
export function setFloatingPosition(bar: QToolBar, position?: number[]): void {
  const floated = positions.has(bar);
  if (position) positions.set(bar, position);
  else if (!positions.delete(bar)) return;
  setCustomState(bar, 'afloat', position);
  ['--float-x', '--float-y'].forEach((name, at) => setHostStyle(bar, name, position ? `${position[at]}px` : ''));
  if (bar.parentWidget()) markChanged(bar.parentWidget()!);
  if (floated !== !!position) bar.topLevelChanged.emit(!floated);
}
