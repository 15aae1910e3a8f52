// What a widget's `contextMenuPolicy` makes of a request for a menu.
import * as Qt from '../../core/qt.js';
import type { QContextMenuEvent } from '../../dispatch/events/pointer-events.js';
import { openPopups, openWindows } from '../../dispatch/state/window-state.js';
import { OnDemand } from '../../util/on-demand.js';
import type { QMenu } from '../../widgets/menus/menu.js';
import type { QWidget } from '../widget.js';

/** Any widget can show its actions as a menu. This is the one place where the kernel loads a family. */
export const menuModule = new OnDemand<{ QMenu: typeof QMenu }>(() => import('../../widgets/menus/menu.js'));

export function askForMenu(widget: QWidget, event: QContextMenuEvent): void {
  const policy = widget.contextMenuPolicy;
  if (policy === Qt.ContextMenuPolicy.DefaultContextMenu) widget.contextMenuEvent(event);
  else if (policy === Qt.ContextMenuPolicy.CustomContextMenu) widget.customContextMenuRequested.emit(event.pos());
  else if (policy === Qt.ContextMenuPolicy.ActionsContextMenu && widget.actions().length) {
    const isStillWanted = watchMenuRequest(widget);
    menuModule.use(({ QMenu }) => isStillWanted() && QMenu.exec(widget.actions(), event.globalPos(), null, widget));
  } else if (policy !== Qt.ContextMenuPolicy.PreventContextMenu) event.ignore();
}

/** A menu whose code has to load is dropped if meanwhile its owner has gone, or a popup or window has opened. */
function watchMenuRequest(owner: QWidget): () => boolean {
  const count = (): number => openPopups().length + openWindows().length;
  const before = count();
  return () => owner.visible && count() <= before;
}
