import { withoutMnemonic } from '../../authoring/api.js';
import * as Qt from '../../core/qt.js';
import type { QKeyEvent } from '../../dispatch/events/key-event.js';
import type { KeyBinding } from '../../dispatch/keys/key-table.js';
import { isMac, keyboard } from '../../dispatch/keys/platform.js';
import { isSelectable } from './menu-view.js';
import type { QMenu } from './menu.js';

/** Whether the key points towards submenus. */
function leadsIn(menu: QMenu, event?: QKeyEvent): boolean {
  return (event?.key() === Qt.Key.Key_Left) === menu.isRightToLeft();
}

function choose(menu: QMenu): void {
  const action = menu.activeAction();
  if (action) menu._choose(action);
  else menu._highlight(menu._neighbour(true));
}

function goToLetter(menu: QMenu, event: QKeyEvent): boolean {
  const [action, rival] = menu._withMnemonic(event);
  if (action) {
    menu._select(isSelectable(action) ? action : null);
    if (!rival || action.menu()) menu._choose(action);
    return true;
  }
  // macOS has no mnemonics, and goes by first letters.
  const starts = (text: string): boolean => withoutMnemonic(text).toLowerCase().startsWith(event.text().toLowerCase());
  const found = isMac() ? menu._shown().filter((each) => isSelectable(each) && starts(each.text)) : [];
  if (found.length) menu._goTo(found[found.indexOf(menu.activeAction()!) + 1] ?? found[0]);
  return found.length > 0;
}

/** A key that none of these takes goes to the menu bar. */
export const menuKeys: readonly KeyBinding<QMenu>[] = (
  [
    {
      keys: ['Up', 'Down'],
      description: 'Go to the previous or next item',
      command(menu, event) {
        const next = menu._neighbour(event.key() === Qt.Key.Key_Down);
        if (next !== menu._current) menu._goTo(next);
      },
    },
    {
      keys: ['Home', 'End'],
      description: 'Go to the first or last item',
      when: (menu) => menu._scrolls(),
      command: (menu, event) => menu._goTo(menu._neighbour(event.key() === Qt.Key.Key_Home, null)),
    },
    {
      keys: ['Right', 'Left'],
      description: 'Open the submenu',
      when: (menu, event) => leadsIn(menu, event) && isSelectable(menu._current) && !!menu._current.menu(),
      command: choose,
    },
    {
      keys: ['Left', 'Right'],
      description: 'Close the submenu',
      when: (menu, event) => !leadsIn(menu, event) && menu._chain().length > 1,
      command(menu) {
        const outer = menu._chain()[1];
        menu.hide();
        outer.setFocus();
      },
    },
    { keys: ['Return', 'Enter'], description: 'Choose the item', command: choose },
    { keys: 'Space', description: 'Choose the item', when: () => keyboard.platform !== 'x11', command: choose },
    { keys: 'Esc', description: 'Close the menu', command: (menu) => menu._backOut(true) },
    {
      keys: Qt.Key.Key_Alt,
      description: 'Leave the menu',
      when: () => !isMac(),
      command: (menu) => menu._backOut(false),
    },
  ] satisfies KeyBinding<QMenu>[]
)
  .map((row): KeyBinding<QMenu> => ({ ...row, overrides: true }))
  .concat({ description: 'Choose the item with that letter', command: goToLetter })
  .map((row) => ({ ...row, anyModifiers: true }));
