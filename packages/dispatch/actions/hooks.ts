// What lets actions, widgets, icons and menus use each other without one loading the other.
import type { QPoint } from '../../core/geometry.js';
import type { QObject } from '../../core/object.js';
import type { Widget } from '../widget-tree.js';
import type { QAction } from './action.js';

/** The theme adds `icon` and `iconSource` to this, and the widgets layer `menu`. */
export interface ActionTypes {}
export type Icon = ActionTypes extends { icon: infer T } ? T : unknown;
export type IconLike = ActionTypes extends { iconSource: infer T } ? T | Icon : unknown;
export type Menu = ActionTypes extends { menu: infer T } ? T : Widget;

/** Each is filled in by the class that it makes, once that has been loaded. */
export const makers: {
  action?: (parent: QObject, args: unknown[], added: (action: QAction) => void) => QAction;
  icon?: (source: unknown) => Icon;
  contextMenu?: (widget: Widget, position: QPoint) => void;
} = {};

/** In What's This mode, shows an action's help in place of triggering it. */
export const help: { explain?: (action: QAction, position: QPoint) => void } = {};
