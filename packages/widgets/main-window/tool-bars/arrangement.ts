// The lines of tool bars in a main window, and the moves that a user makes among them.
import { childElements } from '../../../util/dom.js';
import type { QMainWindow } from '../main-window.js';
import { QToolBar } from '../tool-bar.js';
import { byRank, setFloatingPosition } from './places.js';

export const AREA_NAMES = { 1: 'left', 2: 'right', 4: 'top', 8: 'bottom' } as const;
export type Area = keyof typeof AREA_NAMES;
export const AREAS: Area[] = [4, 8, 1, 2];

/** In a line in front of a bar or at its end, or in a new line in front of that one. */
export interface Place {
  area: Area;
  line: number;
  isNewLine?: boolean;
  before?: QToolBar;
}

export function toolBarsOf(window: QMainWindow): QToolBar[] {
  return childElements(window)
    .filter((child) => child instanceof QToolBar)
    .sort(byRank);
}

/** The docked bars of an area, the hidden ones too. */
export function linesOf(window: QMainWindow, area: number): QToolBar[][] {
  const lines: QToolBar[][] = [];
  for (const bar of toolBarsOf(window)) {
    if (window.toolBarArea(bar) !== area || bar.floating) continue;
    if (!lines.length || window.toolBarBreak(bar)) lines.push([]);
    lines.at(-1)!.push(bar);
  }
  return lines;
}

/** Passes a bar's break on to the next, so that the rest of its line stays a line. */
function leaveLine(window: QMainWindow, bar: QToolBar): void {
  const line = linesOf(window, window.toolBarArea(bar)).find((each) => each[0] === bar);
  if (line?.[1] && window.toolBarBreak(bar)) window.insertToolBarBreak(line[1]);
  window.removeToolBarBreak(bar);
}

export function dockToolBar(window: QMainWindow, bar: QToolBar, { area, line, isNewLine, before }: Place): void {
  const lines = linesOf(window, area).map((bars) => bars.filter((each) => each !== bar));
  if (isNewLine || !lines[line]) lines.splice(line, 0, [bar]);
  else lines[line].splice(before ? lines[line].indexOf(before) : Infinity, 0, bar);
  leaveLine(window, bar);
  for (const [number, bars] of lines.filter((each) => each.length).entries()) {
    for (const each of bars) {
      window.addToolBar(area, each);
      if (number && each === bars[0]) window.insertToolBarBreak(each);
      else window.removeToolBarBreak(each);
    }
  }
}

export function floatToolBar(window: QMainWindow, bar: QToolBar, x: number, y: number): void {
  leaveLine(window, bar);
  setFloatingPosition(
    bar,
    [x, y].map((each) => Math.max(Math.round(each), 0)),
  );
}
