import * as Qt from '../../core/qt.js';
import type { QItemSelectionModel } from '../../models/item-selection-model.js';
import { checkedIndex, type QModelIndex } from '../../models/model-index.js';
import type { Scroller } from '../scrolling/scroller.js';
import type { QAbstractItemView } from './abstract-item-view.js';
import type { EditStarter } from './editing/edit-starter.js';
import type { ItemEditors } from './editing/item-editors.js';
import type { ItemMouse } from './input/item-mouse.js';
import type { ItemSelector } from './input/item-selector.js';
import type { ItemSurface } from './item-surface.js';
import type { RowFetcher } from './row-fetcher.js';
import type { ViewFrame } from './view-frame.js';

/** What a view tells the code behind its `items`, and shows for it. */
export interface DataLink {
  readonly element: Element;
  follow(selection: QItemSelectionModel): void;
}

/** The collaborators of one item view. Each is given this, and declares which of the others it uses. */
export interface ViewContext {
  readonly view: QAbstractItemView;
  readonly scroller: Scroller;
  readonly frame: ViewFrame;
  readonly surface: ItemSurface;
  readonly selector: ItemSelector;
  readonly editors: ItemEditors;
  readonly starter: EditStarter;
  readonly mouse: ItemMouse;
  readonly fetcher: RowFetcher;
  /** Only in a view that has been given `items` or `columns`. */
  data?: DataLink;
}

export type Uses<Names extends keyof ViewContext> = Pick<ViewContext, 'view' | Names>;

export function contextOf(view: QAbstractItemView): ViewContext {
  return view._context;
}

/** Returns the index, and throws if it is none or is of another model than the view's. */
export function ownIndex(view: QAbstractItemView, index: QModelIndex, where: string): QModelIndex {
  const model = checkedIndex(index, where).model();
  if (model && model !== view.model()) throw new RangeError(`${where}: the index is of another model than the view's`);
  return index;
}

export const isEnabled = (index: QModelIndex): boolean => !!(index.flags() & Qt.ItemFlag.ItemIsEnabled);
