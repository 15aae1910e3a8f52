// The text of QMainWindow.saveState(), and the check that it passes before any of it is used.
import type { QWidget } from '../../kernel/index.js';

const FORMAT = 'QMainWindow';
const VERSION = 1;
const MOST_CHARACTERS = 1_000_000;
const MOST_DEPTH = 100;
const MOST_PIXELS = 16_777_215;

export interface SavedToolBar {
  name: string;
  area: number;
  break: boolean;
  hidden: boolean;
  /** While it floats: x and y in the window. */
  floating?: number[];
}

export interface SavedDock {
  name: string;
  hidden: boolean;
  /** While it floats: x, y, width and height. */
  floating?: number[];
}

export interface SavedGroup {
  size: number;
  current: number;
  tabs: SavedDock[];
}

export interface SavedSplit {
  size: number;
  vertical: boolean;
  children: (SavedGroup | SavedSplit)[];
}

export interface SavedDocks {
  /** Left, right, top and bottom. */
  areas: SavedSplit[];
  centre: number[];
}

export interface SavedState {
  toolBars: SavedToolBar[];
  corners: number[];
  docks?: SavedDocks;
}

/** The docks of the last restored state, for a window that had none yet. */
export const awaitedDocks = new WeakMap<QWidget, SavedDocks | undefined>();

/** What a dock or tool bar is known by in a state. */
export function savedName(widget: QWidget): string {
  return widget.objectName || widget.windowTitle;
}

/** Returns a function that hands out each widget once, by name. Those that share a name come in their order. */
export function takeByName<W extends QWidget>(widgets: W[]): (name: string) => W | undefined {
  const named = new Map<string, W[]>();
  for (const widget of widgets.toReversed()) {
    if (!named.get(savedName(widget))?.push(widget)) named.set(savedName(widget), [widget]);
  }
  return (name) => named.get(name)?.pop();
}

/** A corner belongs to one of the two areas that meet there. */
export function fitsCorner(corner: number, area: unknown): boolean {
  return area === (corner & 1 ? 2 : 1) || area === (corner & 2 ? 8 : 4);
}

export function isOneArea(area: unknown): boolean {
  return [1, 2, 4, 8].includes(area as number);
}

export function writeState(state: SavedState, userVersion: number): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, userVersion, ...state });
}

const isBoolean = (value: unknown): boolean => typeof value === 'boolean';

const isPixels = (value: number, least = 0): boolean =>
  Number.isInteger(value) && value >= least && value <= MOST_PIXELS;

function isList<T>(list: T[], isRight: (each: T, index: number) => boolean, length?: number): boolean {
  return Array.isArray(list) && (length ?? list.length) === list.length && list.every(isRight);
}

function isNamed(saved: SavedDock | SavedToolBar): boolean {
  return typeof saved?.name === 'string' && isBoolean(saved.hidden);
}

function isToolBar(bar: SavedToolBar): boolean {
  const isPosition = bar?.floating === undefined || isList(bar.floating, (each) => isPixels(each), 2);
  return isNamed(bar) && isOneArea(bar.area) && isBoolean(bar.break) && isPosition;
}

function isGroup({ size, current, tabs }: SavedGroup): boolean {
  const isBox = (box: number[]): boolean => isList(box, (each, at) => isPixels(each, at < 2 ? -MOST_PIXELS : 0), 4);
  const isDock = (dock: SavedDock): boolean => isNamed(dock) && (dock.floating === undefined || isBox(dock.floating));
  return isPixels(size) && isList(tabs, isDock) && isPixels(current) && current < tabs.length;
}

function isSplit(split: SavedSplit, depth: number): boolean {
  const isNode = (node: SavedGroup | SavedSplit): boolean =>
    'tabs' in Object(node) ? isGroup(node as SavedGroup) : isSplit(node as SavedSplit, depth + 1);
  return depth < MOST_DEPTH && isPixels(split?.size) && isBoolean(split.vertical) && isList(split.children, isNode);
}

function areDocks(docks: SavedDocks): boolean {
  return isList(docks?.areas, (area) => isSplit(area, 0), 4) && isList(docks.centre, (size) => isPixels(size, -1), 2);
}

/** Null for anything but a whole state of that version. */
export function readState(text: unknown, userVersion: number): SavedState | null {
  if (typeof text !== 'string' || text.length > MOST_CHARACTERS) return null;
  let state;
  try {
    // An editor may have put a byte order mark in front.
    state = JSON.parse(text.trim()) as (SavedState & Record<string, unknown>) | null;
  } catch {
    return null;
  }
  const isWhole =
    state?.format === FORMAT &&
    state.version === VERSION &&
    state.userVersion === userVersion &&
    isList(state.toolBars, isToolBar) &&
    isList(state.corners, (area, corner) => fitsCorner(corner, area), 4) &&
    (state.docks === undefined || areDocks(state.docks));
  return isWhole ? state : null;
}
