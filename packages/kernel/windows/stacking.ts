// The order of the floating windows and popups, and what the modal ones among them block.
import * as Qt from '../../core/qt.js';
import {
  descendsFrom,
  openPopups,
  openWindows,
  setOpenPopups,
  setOpenWindows,
} from '../../dispatch/state/window-state.js';
import type { QWidget } from '../widget.js';
import { applyModality } from './modality.js';

/** The floating windows in the order in which they were shown. */
let oldestFirst: QWidget[] = [];

export function windowsByAge(): readonly QWidget[] {
  return oldestFirst;
}

export function pushPopup(popup: QWidget): void {
  setOpenPopups([...openPopups(), popup]);
  applyModality();
}

export function pushWindow(window: QWidget): void {
  setOpenWindows([...openWindows(), window]);
  oldestFirst.push(window);
  applyModality();
}

export function removeFromStack(window: QWidget): void {
  const others = (list: readonly QWidget[]): QWidget[] => list.filter((each) => each !== window);
  setOpenWindows(others(openWindows()));
  setOpenPopups(others(openPopups()));
  oldestFirst = others(oldestFirst);
  applyModality();
}

/** Brings a floating window to the front, with the windows that it owns above it. */
export function raiseWindow(window: QWidget): void {
  const owned = openWindows().filter((each) => descendsFrom(each, window));
  restack([...openWindows().filter((each) => !owned.includes(each)), ...owned]);
}

export function lowerWindow(window: QWidget): void {
  if (openWindows().includes(window)) restack([window, ...openWindows().filter((each) => each !== window)]);
}

function restack(order: QWidget[]): void {
  const hasModal = order.some((each) => each.modal);
  const layerOf = (window: QWidget): number => {
    if (window.windowFlags() & Qt.WindowType.WindowStaysOnTopHint) return 1;
    return window.windowFlags() & Qt.WindowType.WindowStaysOnBottomHint ? -1 : 0;
  };
  if (!hasModal) order.sort((a, b) => layerOf(a) - layerOf(b));
  const first = order.findIndex((each, index) => each !== openWindows()[index]);
  setOpenWindows(order);
  for (const window of first < 0 ? [] : [...order.slice(first), ...openPopups()]) {
    window.hidePopover();
    window.showPopover();
  }
}
