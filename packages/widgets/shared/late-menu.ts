// Menus whose code loads on first use.
import type { QPoint } from '../../core/index.js';
import { topLevelWidgets } from '../../authoring/api.js';
import type { QContextMenuEvent } from '../../dispatch/index.js';
import type { QWidget } from '../../kernel/index.js';
import { report } from '../../util/errors.js';

/** What these functions need of a QMenu. */
interface Menu {
  readonly aboutToHide: { connect(slot: () => void): unknown };
  popup(position: QPoint): void;
  deleteLater(): void;
}

/** Has a menu destroyed once it has closed, and returns it. */
export function deleteOnHide<M extends Menu>(menu: M): M {
  menu.aboutToHide.connect(() => menu.deleteLater());
  return menu;
}

/** Opens a menu once it has been made. It is dropped if meanwhile its owner has gone, or a popup or window has opened. */
export function openWhenMade<M extends Menu>(owner: QWidget, making: Promise<M>, open: (menu: M) => void): void {
  const count = (): number => topLevelWidgets().length;
  const before = count();
  making
    .then((menu) => (owner.visible && count() <= before ? open(deleteOnHide(menu)) : menu.deleteLater()))
    .catch(report);
}

/** Opens a text field's context menu. A long press keeps the browser's, which has the handles for selecting. */
export function showFieldMenu(field: QWidget, event: QContextMenuEvent, create: () => Promise<Menu>): void {
  if ((event.nativeEvent() as PointerEvent | null)?.pointerType === 'touch') return event.acceptForBrowser();
  const position = event.globalPos();
  openWhenMade(field, create(), (menu) => menu.popup(position));
}
