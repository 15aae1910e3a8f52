// How a main window reaches its docks. QDockWidget fills this in, so a page without docks does not load their code.
import type { QDockWidget } from './dock-widget.js';
import type { DockLayout } from './docking/dock-layout.js';
import type { QMainWindow } from './main-window.js';

export const dockSupport: { type?: typeof QDockWidget; layoutOf?(window: QMainWindow): DockLayout } = {};

/** The layouts of the windows that have had a dock. */
export const dockLayouts = new WeakMap<QMainWindow, DockLayout>();

export function isDock(value: unknown): value is QDockWidget {
  return !!dockSupport.type && value instanceof dockSupport.type;
}

export const DockOption = {
  AnimatedDocks: 1,
  AllowNestedDocks: 2,
  AllowTabbedDocks: 4,
  ForceTabbedDocks: 8,
  VerticalTabs: 16,
  GroupedDragging: 32,
} as const;

export const DockWidgetFeature = {
  NoDockWidgetFeatures: 0,
  DockWidgetClosable: 1,
  DockWidgetMovable: 2,
  DockWidgetFloatable: 4,
  DockWidgetVerticalTitleBar: 8,
} as const;
