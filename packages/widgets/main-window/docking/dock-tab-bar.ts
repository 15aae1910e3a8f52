import { placeChild, setDefaultName } from '../../../authoring/api.js';
import * as Qt from '../../../core/qt.js';
import { translate } from '../../../core/translate.js';
import type { QMouseEvent } from '../../../dispatch/events/pointer-events.js';
import { QTabBar } from '../../containers/tab-bar.js';
import { DockWidgetFeature } from '../dock-support.js';
import { DockDrag } from './dock-drag.js';
import { type DockItem, labelOf } from './dock-item.js';
import type { DockLayout } from './dock-layout.js';
import type { Group } from './dock-tree.js';

/** How far a tab is pulled out of its bar before its dock comes along. */
const SLACK = 12;

/** The tabs of a group of docks. */
export class DockTabBar extends QTabBar {
  readonly #layout: DockLayout;
  #items: DockItem[] = [];
  #isFollowing = false;
  #pressed: DockItem | undefined;
  #drag: DockDrag | undefined;

  constructor(layout: DockLayout, group: Group, box: HTMLElement) {
    super();
    this.#layout = layout;
    Object.assign(this, { movable: true, expanding: false, drawBase: false, elideMode: Qt.TextElideMode.ElideRight });
    this.part.value = 'dock-tabs';
    setDefaultName(this, () => translate('QDockWidget', 'Panels'));
    this.currentChanged.connect((index) => this.#isFollowing || layout.raise(this.#items[index]));
    this.tabMoved.connect((from, to) => {
      const [moved, passed] = [from, to].map((index) => group.items.indexOf(this.#items[index]));
      group.items.splice(passed, 0, ...group.items.splice(moved, 1));
      this.#items.splice(to, 0, ...this.#items.splice(from, 1));
    });
    placeChild(box, this);
  }

  follow(items: DockItem[], side: number): void {
    this.#isFollowing = true;
    this.#items = items;
    this.shape = side as 0;
    while (this.count > items.length) this.removeTab(this.count - 1);
    items.forEach((item, index) => {
      const text = labelOf(item);
      if (index >= this.count) this.addTab(text);
      else if (text !== this.tabText(index)) this.setTabText(index, text);
    });
    this.currentIndex = items.findIndex((item) => !item.isBehind);
    this.#isFollowing = false;
  }

  override mousePressEvent(event: QMouseEvent): void {
    super.mousePressEvent(event);
    this.#drag?.cancel();
    this.#drag = undefined;
    this.#pressed = event.button() === Qt.MouseButton.LeftButton ? this.#items[this.tabAt(event.pos())] : undefined;
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    const item = this.#pressed;
    const isOutside = (): boolean => !this.rect.adjusted(-SLACK, -SLACK, SLACK, SLACK).contains(event.pos());
    if (item?.has(DockWidgetFeature.DockWidgetMovable) && isOutside()) {
      this.#drag = new DockDrag(this.#layout, [item], null);
      this.#pressed = undefined;
    }
    if (this.#drag) this.#drag.move(event);
    else super.mouseMoveEvent(event);
  }

  override mouseReleaseEvent(event: QMouseEvent): void {
    const drag = this.#drag;
    this.#pressed = this.#drag = undefined;
    super.mouseReleaseEvent(event);
    drag?.release(event);
  }
}
