// Menus whose code loads on first use.
import { QApplication, type QContextMenuEvent } from '../../dispatch/index.js';
import type { QWidget } from '../../kernel/index.js';
import { report } from '../../util/errors.js';
import type { QMenu } from '../menus/menu.js';

/** Has a menu destroyed once it has closed, and returns it. */
export function deleteOnHide(menu: QMenu): QMenu {
  menu.aboutToHide.connect(() => menu.deleteLater());
  return menu;
}

/** Opens a menu once it has been made. It is dropped if meanwhile its owner has gone, or a popup or window has opened. */
export function openWhenMade(owner: QWidget, making: Promise<QMenu>, open: (menu: QMenu) => void): void {
  const count = (): number => QApplication.topLevelWidgets().length;
  const before = count();
  making
    .then((menu) => (owner.visible && count() <= before ? open(deleteOnHide(menu)) : menu.deleteLater()))
    .catch(report);
}

/** Opens a text field's context menu. A long press keeps the browser's, which has the handles for selecting. */
export function showFieldMenu(field: QWidget, event: QContextMenuEvent, create: () => Promise<QMenu>): void {
  if ((event.nativeEvent() as PointerEvent | null)?.pointerType === 'touch') return event.acceptForBrowser();
  const position = event.globalPos();
  openWhenMade(field, create(), (menu) => menu.popup(position));
}
