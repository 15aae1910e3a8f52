// Menus whose code loads on first use.
import { report } from '../../core/errors.js';
import { input } from '../../dispatch/input-state.js';
import type { QContextMenuEvent } from '../../dispatch/pointer-events.js';
import type { QMenu } from '../menus/menu.js';
import type { QWidget } from './widget.js';

const countWindows = (): number => input.popups.length + input.windows.length;

/** Opens a menu once it has loaded. It is dropped if meanwhile its owner has gone, or a popup or window has opened. */
export function openWhenLoaded<T>(
  owner: QWidget,
  loading: Promise<T>,
  open: (loaded: T) => void,
  drop?: (loaded: T) => void,
): void {
  const count = countWindows();
  loading.then((loaded) => (owner.visible && countWindows() <= count ? open : drop)?.(loaded)).catch(report);
}

/** Opens a text field's context menu. A long press keeps the browser's, which has the handles for selecting. */
export function showFieldMenu(field: QWidget, event: QContextMenuEvent, create: () => Promise<QMenu>): void {
  if ((event.nativeEvent() as PointerEvent | null)?.pointerType === 'touch') return event.acceptForBrowser();
  const position = event.globalPos();
  openWhenLoaded(
    field,
    create(),
    (menu) => menu._once().popup(position),
    (menu) => menu.deleteLater(),
  );
}
