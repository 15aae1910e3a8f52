// The menu that does what dragging a dock does.
import { translate } from '../../../core/translate.js';
import { requestToolTip } from '../../../kernel/interfaces/views.js';
import { QMenu } from '../../menus/menu.js';
import { DockOption, DockWidgetFeature } from '../dock-support.js';
import { type DockItem, titleOf } from './dock-item.js';
import type { DockLayout, Place } from './dock-layout.js';
import { groupsIn, tabsOf, takesRoom } from './dock-tree.js';

function addCommand(menu: QMenu, text: string, command: () => unknown, enabled = true): void {
  const action = menu.addAction(text);
  action.enabled = enabled;
  action.triggered.connect(() => command());
}

function addMoves(menu: QMenu, layout: DockLayout, item: DockItem): void {
  const { window, tree } = layout;
  const { dock, floats } = item;
  const options = window.dockOptions;
  const isForced = !!(options & DockOption.ForceTabbedDocks);
  const hasTabs = !floats && tabsOf(item.group!).length > 1;
  const isMirrored = window.isRightToLeft();
  const go = (place: Place) => () => layout.drop(item, place);

  const sides = [
    translate('QDockWidget', 'Move to the &Left'),
    translate('QDockWidget', 'Move to the &Right'),
    translate('QDockWidget', 'Move to the &Top'),
    translate('QDockWidget', 'Move to the &Bottom'),
  ];
  sides.forEach((text, side) => {
    const area = isMirrored && side < 2 ? 1 - side : side;
    const tabs = isForced && groupsIn(tree.roots[area]).findLast(takesRoom);
    const isThere = !floats && tree.areaOf(item.group) === area && (!hasTabs || isForced);
    addCommand(menu, text, go(tabs ? { tabs } : { area }), dock.isAreaAllowed(1 << area) && !isThere);
  });

  const others = tree
    .groups()
    .filter((group) => takesRoom(group) && (floats || group !== item.group))
    .filter((group) => dock.isAreaAllowed(1 << tree.areaOf(group)));
  const addChoice = (title: string, placeAt: (group: (typeof others)[0]) => Place): void => {
    const choice = menu.addMenu(title);
    for (const group of others) {
      const titles = (tabsOf(group) as DockItem[]).map(titleOf);
      addCommand(choice, titles.join(', ').replaceAll('&', '&&'), go(placeAt(group)));
    }
  };
  if (!others.length) return;
  menu.addSeparator();
  if (isForced || options & DockOption.AllowTabbedDocks)
    addChoice(translate('QDockWidget', 'Tab &With'), (tabs) => ({ tabs }));
  if (isForced) return;
  const beside =
    (after: boolean, turns = false) =>
    (group: (typeof others)[0]): Place => ({ beside: group, vertical: group.parent.vertical !== turns, after });
  addChoice(translate('QDockWidget', 'Put B&efore'), beside(false));
  addChoice(translate('QDockWidget', 'Put &After'), beside(true));
  if (options & DockOption.AllowNestedDocks) addChoice(translate('QDockWidget', 'S&plit With'), beside(true, true));
}

function popOut({ dock }: DockItem): void {
  if (dock.popOut()) return;
  const message = translate('QDockWidget', 'The browser has blocked the window. Allow pop-ups for this page.');
  requestToolTip(dock.mapToGlobal(dock.rect.topLeft()), message, dock);
}

export function createDockMenu(item: DockItem): QMenu {
  const { dock, layout, floats } = item;
  const menu = new QMenu(dock);
  if (layout && item.has(DockWidgetFeature.DockWidgetMovable)) addMoves(menu, layout, item);
  menu.addSeparator();
  if (layout && !floats) {
    const hasEdge = [false, true].some((vertical) => layout.separators.edgeOf(item, vertical));
    addCommand(menu, translate('QDockWidget', 'Re&size'), () => layout.separators.resizeByKeys(item), hasEdge);
  }
  if (item.has(DockWidgetFeature.DockWidgetFloatable) && (layout || !floats)) {
    const text = floats ? translate('QDockWidget', '&Dock') : translate('QDockWidget', '&Float');
    addCommand(menu, text, () => dock.setFloating(!floats));
    if (layout && !item.popOut) addCommand(menu, translate('QDockWidget', '&Open in New Window'), () => popOut(item));
  }
  if (item.has(DockWidgetFeature.DockWidgetClosable))
    addCommand(menu, translate('QDockWidget', '&Close'), () => dock.close());
  return menu;
}
