// The windows and popups that are open, and which of them may have input. The kernel's window modules set them.
import * as Qt from '../../core/qt.js';
import { isBehindNativeModal } from './native-modals.js';
import { parentOf, stateOf, type Widget, windowOf, windowType } from './widget-tree.js';

let active: Widget | null = null;
let windows: readonly Widget[] = [];
let popups: readonly Widget[] = [];

/** Null while the page's own window is active. */
export function activeWindow(): Widget | null {
  return active;
}

export function setActiveWindow(window: Widget | null): void {
  active = window;
}

/** The floating windows that are shown, topmost last. */
export function openWindows(): readonly Widget[] {
  return windows;
}

export function setOpenWindows(list: readonly Widget[]): void {
  windows = list;
}

/** Topmost last. */
export function openPopups(): readonly Widget[] {
  return popups;
}

export function setOpenPopups(list: readonly Widget[]): void {
  popups = list;
}

export function activePopup(): Widget | null {
  return popups.at(-1) ?? null;
}

/** Whether `window` is `ancestor`, or has it among its parents. */
export function descendsFrom(window: Widget | null, ancestor: Widget): boolean {
  while (window && window !== ancestor) window = parentOf(window);
  return !!window;
}

/**
 * The modal window that keeps input from `window`, where null is the page. One that lies behind a native modal
 * dialog blocks nothing for the time being, and counts only with `includeCovered`.
 */
export function blockerOf(window: Widget | null, includeCovered = false): Widget | null {
  for (let index = windows.length; index--;) {
    const modal = windows[index];
    const { windowModality } = modal;
    if (!windowModality || (!includeCovered && isBehindNativeModal(modal))) continue;
    if (descendsFrom(window, modal)) return null;
    if (windowModality === Qt.WindowModality.ApplicationModal) return modal;
    // A window-modal dialog blocks its ancestors, and their other windows.
    for (let parent = parentOf(modal); parent; parent = parentOf(parent)) {
      if (window ? descendsFrom(window, parent) : !windowOf(parent)) return modal;
    }
  }
  return null;
}

/** Whether a modal window or `<dialog>` keeps the keyboard and the mouse from an element. */
export function isBlockedByModal(element: Element): boolean {
  return !!blockerOf(windowOf(element)) || isBehindNativeModal(element);
}

export function isToolOf(tool: Widget | null, window: Widget | null): boolean {
  const parent = tool && windowType(tool) === Qt.WindowType.Tool && parentOf(tool);
  return !!parent && windowOf(parent) === window;
}

/** Shortcuts work in the topmost popup, else in the active window. A tool window keeps its parent's working too. */
export function shortcutsSuspended(window: Widget | null): boolean {
  const current = popups.findLast((popup) => !stateOf(popup).keepsShortcuts) ?? active;
  return window !== current && !isToolOf(current, window);
}

/** The floating windows and popups that are shown, topmost last. */
export function topLevelWidgets(): Widget[] {
  return [...openWindows(), ...openPopups()];
}
