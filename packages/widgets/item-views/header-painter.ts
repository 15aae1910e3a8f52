// The DOM of a header's sections.
import { html, nothing, render } from 'lit';
import * as Qt from '../../core/qt.js';
import { textOf } from '../../models/values.js';
import type { QHeaderView } from './header-view.js';
import { align, setAria } from './item-painter.js';
import { iconOf, renderItemIcon } from './styled-item-delegate.js';

export function paintSection(header: QHeaderView, cell: HTMLElement, visual: number, offset: number): HTMLElement {
  const { track } = header._sections;
  const logical = header.logicalIndex(visual);
  const data = (role: number): unknown => header._data(logical, role);
  const [start, size] = header._isAcross ? ['inset-inline-start', 'width'] : ['top', 'height'];
  const sort =
    header.showSortIndicator && logical === header.sortIndicatorSection()
      ? ['ascending', 'descending'][header.sortIndicatorOrder()]
      : undefined;
  const isMarked = header.highlightSections && meetsSelection(header, logical);
  cell.setAttribute('part', `section ${sort ?? ''}${isMarked ? ' selected' : ''}${header._mouse.partsOf(visual)}`);
  cell.style.cssText = `${start}:${track.position(visual) - offset}px;${size}:${track.size(visual)}px`;
  align(cell.style, Number(data(Qt.ItemDataRole.TextAlignmentRole) ?? header.defaultAlignment));
  cell.style.font = textOf(data(Qt.ItemDataRole.FontRole));
  cell.style.color = textOf(data(Qt.ItemDataRole.ForegroundRole));
  cell.style.backgroundColor = textOf(data(Qt.ItemDataRole.BackgroundRole));
  if (header._isAcross && header._view) {
    cell.role = 'columnheader';
    setAria(cell, { sort, colindex: track.steps.position(visual) + 1 });
  }
  const grip = header.sectionResizeMode(logical) ? nothing : html`<span class="grip"></span>`;
  const icon = renderItemIcon(iconOf(data(Qt.ItemDataRole.DecorationRole)));
  render(html`${icon}<span part="text">${textOf(data(Qt.ItemDataRole.DisplayRole))}</span>${grip}`, cell);
  return cell;
}

function meetsSelection(header: QHeaderView, logical: number): boolean {
  const selection = header._view?.selectionModel();
  return !!selection?.[header._isAcross ? 'columnIntersectsSelection' : 'rowIntersectsSelection'](
    logical,
    header._view!.rootIndex(),
  );
}
