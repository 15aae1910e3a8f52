import { widgetAt } from '../../dispatch/widget-tree.js';
import type { QAbstractButton } from '../buttons/abstract-button.js';

/** Keeps a button down for its menu. Returns what lets it go. */
export function holdDown(button: QAbstractButton): () => void {
  // The press that opened the menu ends in a DOM click, which must not click the button.
  const swallow = (click: Event): void => {
    if (widgetAt(click.composedPath()[0] as Node) === button) click.stopPropagation();
  };
  addEventListener('click', swallow, true);
  button.down = true;
  return () => {
    setTimeout(() => removeEventListener('click', swallow, true));
    button.down = false;
    button._changed();
  };
}
