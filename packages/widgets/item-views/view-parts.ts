import type { Scroller } from '../scrolling/scroller.js';
import type { QAbstractItemView } from './abstract-item-view.js';
import { EditStarter } from './editing/edit-starter.js';
import { ItemEditors } from './editing/item-editors.js';
import { FreeSurface } from './free-surface.js';
import { ItemMouse } from './input/item-mouse.js';
import { ItemSelector } from './input/item-selector.js';
import type { ItemSurface } from './item-surface.js';
import { RowFetcher } from './row-fetcher.js';
import type { DataLink, ViewContext } from './view-context.js';
import { ViewFrame } from './view-frame.js';

/** Makes and holds the collaborators of a view. */
export class ViewParts implements ViewContext {
  readonly view: QAbstractItemView;
  readonly scroller: Scroller;
  readonly frame = new ViewFrame(this);
  readonly selector = new ItemSelector(this);
  readonly starter = new EditStarter(this);
  readonly mouse = new ItemMouse(this);
  readonly fetcher = new RowFetcher(this);
  readonly editors: ItemEditors;
  data?: DataLink;
  /** A list, table or tree puts its grid here as it is constructed. */
  surface: ItemSurface = new FreeSurface(this);

  constructor(view: QAbstractItemView, scroller: Scroller) {
    this.view = view;
    this.scroller = scroller;
    this.editors = new ItemEditors(this);
    this.frame.watchGauge();
  }
}
