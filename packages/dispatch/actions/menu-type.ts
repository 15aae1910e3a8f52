// An action can hold a menu, whose class is in a higher layer.
import type { Widget } from '../state/widget-tree.js';

/** QMenu's module adds `menu: QMenu` to this. */
export interface ActionTypes {}
export type Menu = ActionTypes extends { menu: infer T } ? T : Widget;
