// The DOM of a header's sections.
import { html, nothing, render } from 'lit';
import * as Qt from '../../../core/qt.js';
import { cssOf } from '../../../models/item-roles.js';
import { textOf } from '../../../models/values.js';
import { OnDemand } from '../../../util/on-demand.js';
import type { Pins } from '../grid/pins.js';
import { align, setAria } from '../item-dom.js';
import { iconOf, renderItemIcon } from '../styled-item-delegate.js';
import type { QTableView } from '../table-view.js';
import type { HeaderState } from './header-state.js';

const canvases = new OnDemand(() => import('./section-canvas.js'));

/** `draws` says whether the header overrides `paintSection()`. */
export function paintSection(
  state: HeaderState,
  cell: HTMLElement,
  visual: number,
  pins: Pins,
  dragParts: string,
  draws: boolean,
): HTMLElement {
  const { header } = state;
  const { track } = state.sections;
  const logical = header.logicalIndex(visual);
  const data = (role: number): unknown => state.data(logical, role);
  const [start, size] = state.isAcross ? ['inset-inline-start', 'width'] : ['top', 'height'];
  const sort =
    header.showSortIndicator && logical === header.sortIndicatorSection()
      ? ['ascending', 'descending'][header.sortIndicatorOrder()]
      : undefined;
  const isMarked = header.highlightSections && meetsSelection(state, logical);
  cell.setAttribute(
    'part',
    `section ${sort ?? ''}${isMarked ? ' selected' : ''}${pins.scrolls(visual) ? '' : ' pinned'}${dragParts}`,
  );
  cell.style.cssText = `${start}:${pins.extent(visual)[0]}px;${size}:calc(${track.size(visual)}px - var(--inset,0px))`;
  if (pins.any) cell.style.clipPath = pins.clip(visual, visual, header.isRightToLeft());
  cell.classList.toggle('at-end', visual >= pins.end);
  cell.classList.toggle('first', !track.position(visual));
  cell.classList.toggle('last', track.position(visual + 1) >= track.length);
  align(cell.style, Number(data(Qt.ItemDataRole.TextAlignmentRole) ?? header.defaultAlignment));
  cell.style.font = cssOf(data(Qt.ItemDataRole.FontRole));
  cell.style.color = textOf(data(Qt.ItemDataRole.ForegroundRole));
  cell.style.backgroundColor = textOf(data(Qt.ItemDataRole.BackgroundRole));
  if (state.isAcross && state.owner) {
    cell.role = 'columnheader';
    // A table's row titles are its first column.
    const hasRowTitles = (state.owner.view as Partial<QTableView>).verticalHeader?.().hidden === false;
    setAria(cell, { sort, colindex: track.steps.position(visual) + 1 + Number(hasRowTitles) });
  }
  const grip = header.sectionResizeMode(logical) ? nothing : html`<span class="grip"></span>`;
  const icon = renderItemIcon(iconOf(data(Qt.ItemDataRole.DecorationRole)));
  const arrow = sort ? html`<span part=${sort === 'ascending' ? 'up-arrow' : 'down-arrow'}></span>` : nothing;
  if (draws && !canvases.module) canvases.need(() => header.requestUpdate());
  const [canvas, showsTitle = !draws] = (draws && canvases.module?.drawSection(state, cell, logical)) || [];
  // A screen reader still gets the title.
  if (!showsTitle) cell.style.color = 'transparent';
  render(
    html`${showsTitle ? icon : nothing}<span part="text">${textOf(data(Qt.ItemDataRole.DisplayRole))}</span
      >${arrow}${canvas}${grip}`,
    cell,
  );
  return cell;
}

function meetsSelection(state: HeaderState, logical: number): boolean {
  const selection = state.owner?.view.selectionModel();
  return !!selection?.[state.isAcross ? 'columnIntersectsSelection' : 'rowIntersectsSelection'](
    logical,
    state.owner!.view.rootIndex(),
  );
}
