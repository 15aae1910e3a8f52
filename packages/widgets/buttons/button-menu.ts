import { markChanged } from '../../authoring/api.js';
import type { QMenu } from '../menus/index.js';
import { isWidget } from '../shared/widget-tree.js';
import type { QAbstractButton } from './abstract-button.js';

/** Opens a button's menu. The button stays down until the menu closes. */
export function dropMenu(button: QAbstractButton, menu: QMenu): void {
  if (menu.visible) return;
  // The press that opened the menu ends in a DOM click, which must not click the button.
  const swallow = (click: Event): void => {
    if (click.composedPath().find(isWidget) === button) click.stopPropagation();
  };
  const release = (): void => {
    setTimeout(() => removeEventListener('click', swallow, true));
    button.down = false;
    markChanged(button);
  };
  addEventListener('click', swallow, true);
  button.down = true;
  menu.popupBelow(button, release);
}
