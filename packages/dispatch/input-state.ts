import * as Qt from '../core/qt.js';
import { parentOf, stateOf, type Widget, windowOf } from './widget-tree.js';

/** What the widgets layer does for the dispatcher. */
interface Hooks {
  /** Renders the widgets that wait for it. */
  paint?: () => void;
  /** Whether a window's shortcuts rest, because another has the keyboard. */
  rests?: (window: Widget | null) => boolean;
  styleSheetChanged?: () => void;
  modifiersChanged?: () => void;
  /** Offers the Menu key to a widget as a context menu event, and returns whether it was taken. */
  menuKey?: (receiver: Widget) => boolean;
}

const state = {
  focusWidget: null as Widget | null,
  /** Null while the page's own window is active. */
  activeWindow: null as Widget | null,
  grabber: null as Widget | null,
  /** Open popups and shown floating windows, topmost last. */
  popups: [] as Widget[],
  windows: [] as Widget[],
  /** The modifiers of the last input event, and the last two keys that were pressed. */
  modifiers: 0,
  key: 0,
  previousKey: 0,
  /** A real Tab key that is down, and whether the browser is to carry it out although a widget accepted it. */
  tab: null as KeyboardEvent | null,
  tabIsForBrowser: false,
};

/** Where input goes at this moment. The widgets layer keeps it current. */
export const input: typeof state & Hooks = state;

/** The widget that a key is for. `fallback` comes before the active window. */
export function keyReceiver(fallback?: Widget | null): Widget | null {
  const popup = input.popups.at(-1);
  return input.grabber ?? popup?.focusWidget() ?? popup ?? input.focusWidget ?? fallback ?? input.activeWindow;
}

export function setModifiers(modifiers: number): void {
  if (modifiers === input.modifiers) return;
  input.modifiers = modifiers;
  input.modifiersChanged?.();
}

function descendsFrom(window: Widget | null, ancestor: Widget): boolean {
  while (window && window !== ancestor) window = parentOf(window);
  return !!window;
}

/** The modal window that keeps input from `window`, where null is the page. */
export function blockerOf(window: Widget | null): Widget | null {
  for (let index = input.windows.length; index--;) {
    const modal = input.windows[index];
    const { modality } = stateOf(modal);
    if (!modality) continue;
    if (descendsFrom(window, modal)) return null;
    if (modality === Qt.WindowModality.ApplicationModal) return modal;
    // A window-modal dialog blocks its ancestors, and their other windows.
    for (let parent = parentOf(modal); parent; parent = parentOf(parent)) {
      if (window ? descendsFrom(window, parent) : !windowOf(parent)) return modal;
    }
  }
  return null;
}
