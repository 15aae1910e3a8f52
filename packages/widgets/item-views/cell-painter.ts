// Fills the element of one item, with what its delegate paints.
import { render } from 'lit';
import { markChanged } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import type { QModelIndex } from '../../models/model-index.js';
import { textOf } from '../../models/values.js';
import { OnDemand } from '../../util/on-demand.js';
import { QAbstractItemDelegate } from './abstract-item-delegate.js';
import type { QAbstractItemView } from './abstract-item-view.js';
import { tryItem } from './cell-errors.js';
import { SelectionBehavior } from './enums.js';
import { align, setAria } from './item-dom.js';
import { styleOption } from './item-sizes.js';
import { contextOf, type Uses } from './view-context.js';

const canvases = new OnDemand(() => import('./cell-canvas.js'));

export interface Cell {
  element: HTMLElement;
  index: QModelIndex;
  /** The part names that depend on the data. */
  names: string;
  /** Those that depend on the selection, as last painted. Without them, the cell is painted again. */
  state?: string;
}

/** The text of an item as its delegate writes it. */
export function shownText(view: QAbstractItemView, index: QModelIndex): string {
  const option = styleOption(view, index);
  view.itemDelegateForIndex(index)._prepare(option, index);
  return option.text || textOf(index.data());
}

/** `linesIn` says how many lines of wrapped text an item has room for. */
export function paintCell(
  context: Uses<'editors'>,
  cell: Cell,
  isCurrent: boolean,
  linesIn: (index: QModelIndex) => number,
): void {
  const { element, index } = cell;
  const selected = !!context.view.selectionModel()?.isSelected(index);
  const state = `${selected ? ' selected' : ''}${isCurrent ? ' current' : ''}`;
  if (state === cell.state) return;
  cell.state = state;
  if (tryItem(index, () => fill(context, cell, selected, isCurrent, linesIn))) return;
  // The element may still show another item.
  element.setAttribute('part', cell.names + state);
  canvases.module?.removeCanvas(element);
  render(null, element);
  setAria(element, { selected, checked: undefined, label: undefined, description: undefined });
}

function fill(
  { view, editors }: Uses<'editors'>,
  { element, index, names, state }: Cell,
  selected: boolean,
  isCurrent: boolean,
  linesIn: (index: QModelIndex) => number,
): true {
  const delegate = view.itemDelegateForIndex(index);
  const option = Object.assign(styleOption(view, index), { selected, current: isCurrent });
  delegate._prepare(option, index);
  const { style } = element;
  const { checkState, enabled } = option;
  element.setAttribute('part', `${names}${state}${enabled ? '' : ' disabled'}`);
  align(style, option.displayAlignment);
  style.font = option.font;
  style.color = option.foreground;
  style.backgroundColor = option.background;
  const lines = view.wordWrap ? linesIn(index) : 0;
  if (lines) style.setProperty('--lines', `${lines}`);
  // A single line shows as many letters as fit, not only whole words.
  if (lines === 1) style.wordBreak = 'break-all';
  const isCovered = editors.covers(index);
  if (isCovered || delegate.paintItem === QAbstractItemDelegate.prototype.paintItem) {
    canvases.module?.removeCanvas(element);
    render(isCovered ? null : delegate.paint(option, index), element);
  } else if (canvases.module) canvases.module.paintOnCanvas(contextOf(view), element, option, index);
  else {
    render(null, element);
    canvases.need(() => markChanged(view));
  }

  const checked = checkState === undefined ? undefined : ['false', 'mixed', 'true'][checkState];
  const isGrid = element.role === 'gridcell';
  const box = isGrid && checked && element.querySelector('[part~=indicator]');
  if (box) {
    const label = option.text || (index.model()!.headerData(index.column(), Qt.Orientation.Horizontal) as string);
    setAria(Object.assign(box, { role: 'checkbox' }), { checked, label });
  }
  setAria(element, {
    selected: view.selectionMode ? selected : undefined,
    disabled: !enabled || undefined,
    checked: isGrid ? undefined : checked,
    label: index.data(Qt.ItemDataRole.AccessibleTextRole) ?? undefined,
    description: index.data(Qt.ItemDataRole.AccessibleDescriptionRole) ?? undefined,
    owns: editors.find(index)?.id,
  });
  if (isGrid && view.selectionBehavior === SelectionBehavior.SelectRows) setAria(element.parentElement!, { selected });
  return true;
}
