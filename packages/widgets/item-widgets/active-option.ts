// Tells assistive technology which item of a popup list is highlighted, while a text field keeps the focus.
// ARIA cannot point into the list's shadow root, so an invisible copy of the item stands beside the field.
import * as Qt from '../../core/qt.js';
import type { Connection } from '../../core/signal.js';
import { textOf } from '../../models/values.js';
import { insertNode } from '../../util/dom.js';
import type { QAbstractItemView } from '../item-views/abstract-item-view.js';

const INVISIBLE = 'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

const copies = new WeakMap<HTMLElement, { list: HTMLElement; connection: Connection }>();

/** Follows the current item of `popup`. Without a popup it stops. */
export function followActiveOption(field: HTMLElement, popup: QAbstractItemView | null | undefined): void {
  const old = copies.get(field);
  old?.connection.disconnect();
  old?.list.remove();
  copies.delete(field);
  field.removeAttribute('aria-activedescendant');
  if (!popup) return;

  const list = Object.assign(document.createElement('div'), { role: 'listbox', ariaLabel: popup.accessibleName });
  list.style.cssText = INVISIBLE;
  const update = (): void => {
    const index = popup.currentIndex();
    if (!index.isValid()) {
      list.remove();
      return field.removeAttribute('aria-activedescendant');
    }
    const option = Object.assign(document.createElement('div'), {
      // Only a change of the id is announced.
      id: `active-option-${index.row()}`,
      role: 'option',
      ariaSelected: 'true',
      ariaPosInSet: `${index.row() + 1}`,
      ariaSetSize: `${index.model()!.rowCount(index.parent())}`,
      textContent: textOf(index.data(Qt.ItemDataRole.AccessibleTextRole) ?? index.data()),
    });
    list.replaceChildren(option);
    if (field.parentNode) insertNode(field.parentNode, list, field.nextSibling);
    field.setAttribute('aria-activedescendant', option.id);
  };
  copies.set(field, { list, connection: popup.selectionModel()!.currentChanged.connect(update) });
  update();
}
