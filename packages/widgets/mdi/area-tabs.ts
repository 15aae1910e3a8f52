// The tab bar of an area in its tabbed view.
import { addPart } from '../../authoring/api.js';
import { translate } from '../../core/translate.js';
import type { QContextMenuEvent } from '../../dispatch/index.js';
import { QTabBar } from '../containers/tab-bar.js';
import type { QMdiArea } from './mdi-area.js';
import { shownTitle } from './sub-window-frame.js';
import type { QMdiSubWindow } from './mdi-sub-window.js';

export class AreaTabs {
  readonly bar: QTabBar;
  readonly #area: QMdiArea;
  /** The area's own list, which a moved tab reorders. */
  readonly #windows: QMdiSubWindow[];
  #isFollowing = false;

  constructor(area: QMdiArea, windows: QMdiSubWindow[]) {
    this.#area = area;
    this.#windows = windows;
    const bar = (this.bar = addPart(area, Object.assign(new QTabBar(), { part: 'tab-bar', expanding: false })));
    bar.setAttribute('exportparts', 'tab, selected, close-button');
    bar.currentChanged.connect((index) => {
      if (this.#isFollowing || !windows[index]) return;
      // The arrow keys go on along the tabs.
      const keepsFocus = bar.hasFocus();
      area.setActiveSubWindow(windows[index]);
      if (keepsFocus) bar.setFocus();
    });
    bar.tabCloseRequested.connect((index) => void windows[index].close());
    bar.tabMoved.connect((from, to) => windows.splice(to, 0, ...windows.splice(from, 1)));
    bar.contextMenuEvent = (event: QContextMenuEvent) =>
      (windows[bar.tabAt(event.pos())] ?? area.currentSubWindow())?.systemMenu()?.popup(event.globalPos());
  }

  /** Brings the bar in line with the area, or only the tab of one window. */
  follow(only?: QMdiSubWindow): void {
    const [bar, area, windows] = [this.bar, this.#area, this.#windows];
    this.#isFollowing = true;
    Object.assign(bar, {
      shape: area.tabPosition + 4 * area.tabShape,
      tabsClosable: area.tabsClosable,
      movable: area.tabsMovable,
    });
    while (bar.count > windows.length) bar.removeTab(bar.count - 1);
    while (bar.count < windows.length) bar.addTab('');
    for (const window of only ? [only] : windows) {
      const index = windows.indexOf(window);
      bar.setTabText(index, shownTitle(window).replaceAll('&', '&&') || translate('QMdiArea', '(Untitled)'));
      bar.setTabIcon(index, window.windowIcon);
      bar.setTabVisible(index, !window.isHidden());
      bar.setTabEnabled(index, !window.disabled);
    }
    bar.hidden = windows.every((window) => window.isHidden());
    bar.currentIndex = windows.indexOf(area.currentSubWindow()!);
    this.#isFollowing = false;
  }
}
