// A table's row titles for assistive technology, which looks for them in the rows and not in the header beside them.
import * as Qt from '../../../core/qt.js';
import { textOf } from '../../../models/values.js';
import { insertNode, removeElement } from '../../../util/dom.js';
import type { HeaderState } from '../header/header-state.js';

/** Starts a row with an invisible copy of its title. Without a header it has none. */
export function nameRow(row: HTMLElement, header: HeaderState | null, section: number): void {
  let cell = row.firstElementChild?.role === 'rowheader' ? row.firstElementChild : undefined;
  if (!header) return cell && removeElement(cell);
  if (!cell) {
    cell = Object.assign(document.createElement('span'), { role: 'rowheader', ariaColIndex: '1' });
    insertNode(row, cell, row.firstChild);
  }
  const { AccessibleTextRole, DisplayRole } = Qt.ItemDataRole;
  cell.textContent = textOf(header.data(section, AccessibleTextRole) ?? header.data(section, DisplayRole));
}
