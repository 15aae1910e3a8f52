// The DOM of the cells in view. Scrolling moves one container and refills only the rows that come into view.
import { render } from 'lit';
import * as Qt from '../../core/qt.js';
import type { QModelIndex } from '../../models/model-index.js';
import { textOf } from '../../models/values.js';
import type { QAbstractItemView } from './abstract-item-view.js';
import { SelectionBehavior, SelectionMode } from './enums.js';
import type { Area } from './ruler.js';

/** What a view says about one of its rows. */
export interface RowFacts {
  /** The item of a column, in the order shown. */
  indexAt: (column: number) => QModelIndex;
  /** ARIA attributes, without their prefix. */
  aria?: Record<string, unknown>;
  /** The column that is indented, by how many pixels, and the state of its branch. */
  branch?: [column: number, indent: number, state: '' | 'open' | 'closed'];
  /** Called when the row is put on the screen. */
  shown?: () => void;
}

interface Cell {
  element: HTMLElement;
  column: number;
  index: QModelIndex;
  /** The part names that depend on the data, and then on the selection too. */
  names: string;
  state?: string;
}

interface Row {
  element: HTMLElement;
  cells: Cell[];
}

/** Rows are placed from a nearby origin, since browsers lay out no more than some million pixels. */
const REBASE = 2 ** 18;

export const div = (properties: object): HTMLElement => Object.assign(document.createElement('div'), properties);

export function setAria(element: Element, attributes: Record<string, unknown> = {}): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(`aria-${name}`);
    else element.setAttribute(`aria-${name}`, textOf(value));
  }
}

/** A value of Qt.AlignmentFlag as CSS, for a flex row of text. */
export function align(style: CSSStyleDeclaration, flags: number): void {
  style.textAlign = flags & Qt.AlignmentFlag.AlignRight ? 'end' : flags & Qt.AlignmentFlag.AlignHCenter ? 'center' : '';
  style.alignItems = flags & Qt.AlignmentFlag.AlignTop ? 'start' : flags & Qt.AlignmentFlag.AlignBottom ? 'end' : '';
}

export class ItemPainter {
  readonly body = div({ className: 'rows' });
  /** Holds the DOM's focus and the view's role. */
  readonly field = div({ className: 'field' });
  /** As high as the styles want a row. */
  readonly gauge = div({ className: 'gauge' });
  /** Whether the cells must ask the model again. */
  isStale = true;
  /** Counts the changes to the model and to the view's properties. */
  version = 0;
  /** Set during the view's update. */
  isBusy = false;
  readonly #view: QAbstractItemView;
  #rows = new Map<number, Row>();
  #frame = '';

  constructor(view: QAbstractItemView) {
    this.#view = view;
  }

  /** The element that shows an item, if one does. */
  elementOf(index: QModelIndex): HTMLElement | undefined {
    const cells = this.#rows.get(this.#view._placeOf(index)?.[0] ?? -1)?.cells;
    return cells?.find((cell) => cell.index.equals(index))?.element;
  }

  /** Lays the view out and paints it. */
  update(): void {
    const view = this.#view;
    const layout = view._layout;
    if (!layout.isMeasured || this.isStale) layout.measure();
    layout.isMeasured = !!layout.size[1];
    layout.arrange();
    if (layout.wanted && layout.isMeasured) {
      view._whenSized(layout.wanted);
      layout.arrange();
    }
    if (this.isStale) {
      const [role, aria] = view._describe();
      const { iconSize, selectionMode } = view;
      this.field.role = role;
      setAria(this.field, {
        ...aria,
        multiselectable: selectionMode > SelectionMode.SingleSelection,
        disabled: !view.enabled || undefined,
      });
      this.body.className = `rows elide-${view.textElideMode}${view.wordWrap ? ' wrap' : ''}`;
      this.body.style.cssText = iconSize.isValid()
        ? `--icon-width:${iconSize.width()}px;--icon-height:${iconSize.height()}px`
        : '';
      view.viewport().mouseTracking ||= view.mouseTracking;
    }
    this.#paint();
    view._editors?.place();
    if (layout.isMeasured && view._bar(1).value === view._bar(1).maximum) view._fetchMore(view.rootIndex());
  }

  #paint(): void {
    const view = this.#view;
    const layout = view._layout;
    const current = view.currentIndex();
    const [rows, columns] = [layout.visible(1), layout.visible(0)];
    const left = layout.track(0).position(columns[0] ?? 0);
    const top = layout.offset(1) - (layout.offset(1) % REBASE);
    // The current item keeps its element wherever it is, and with it the screen reader's place. So do cells that reach into view.
    const kept = [view._placeOf(current), ...view._spansIn(rows, columns)];
    [rows, columns].forEach((list, axis) => {
      for (const place of kept) if (place && !list.includes(place[axis])) list.push(place[axis]);
      list.sort((a, b) => a - b);
    });

    const frame = `${top} ${left} ${columns.join()}`;
    const refills = this.isStale || frame !== this.#frame;
    this.isStale = false;
    this.#frame = frame;
    const old = this.#rows;
    const spare = [...old].flatMap(([number, row]) => (rows.includes(number) ? [] : row));
    for (const row of spare) row.element.remove();
    this.#rows = new Map();
    let next = this.body.firstChild;
    for (const number of rows) {
      const row = old.get(number) ?? spare.pop() ?? { element: div({}), cells: [] };
      this.#rows.set(number, row);
      if (refills || !old.has(number)) this.#fill(row, number, columns, left, top);
      for (const cell of row.cells) this.#paintCell(cell, current);
      if (row.element === next) next = next.nextSibling;
      else this.body.insertBefore(row.element, next);
    }
    const x = (left - layout.offset(0)) * (layout.isMirrored ? -1 : 1);
    this.body.style.transform = `translate(${x}px,${top - layout.offset(1)}px)`;

    const cell = this.elementOf(current);
    const readsRow = cell?.role === 'gridcell' && view.selectionBehavior === SelectionBehavior.SelectRows;
    setAria(this.field, { activedescendant: (readsRow ? cell.parentElement : cell)?.id });
  }

  #fill({ element, cells }: Row, number: number, columns: number[], left: number, top: number): void {
    const view = this.#view;
    const [across, down] = [view._track(0), view._track(1)];
    const { indexAt, aria, branch, shown } = view._rowFacts(number);
    shown?.();
    const role = view._itemRole();
    const isGrid = role === 'gridcell';
    element.id = `row-${number}`;
    element.role = isGrid ? 'row' : 'none';
    element.setAttribute(
      'part',
      view.alternatingRowColors && down.steps.position(number) % 2 ? 'row alternate' : 'row',
    );
    element.style.cssText = `top:${Math.max(-2 * REBASE, Math.min(down.position(number) - top, 2 * REBASE))}px;height:${down.size(number)}px`;
    for (const name of element.getAttributeNames()) if (name.startsWith('aria-')) element.removeAttribute(name);
    if (isGrid) setAria(element, aria);

    let used = 0;
    for (const column of columns) {
      const index = indexAt(column);
      const area: Area = view._areaOf([number, column]);
      if (!index.isValid() || area[0] !== number || area[1] !== column) continue;
      const cell = (cells[used++] ??= { element: element.appendChild(div({})) } as Cell);
      const [x, width] = [across.position(column), across.position(area[3] + 1) - across.position(column)];
      const isBranch = branch?.[0] === column;
      Object.assign(cell, { column, index, names: `item ${isBranch ? branch[2] : ''}`, state: undefined });
      Object.assign(cell.element, { id: `item-${number}-${column}`, role });
      cell.element.style.cssText = `inset-inline-start:${x - left}px;width:${width}px${isBranch ? `;--indent:${branch[1]}px` : ''}`;
      if (area[2] > number) cell.element.style.height = `${down.position(area[2] + 1) - down.position(number)}px`;
      setAria(cell.element, {
        ...(isGrid ? { colindex: across.steps.position(column) + 1 } : aria),
        ...view._itemAria(index, area),
      });
    }
    for (const cell of cells.splice(used)) cell.element.remove();
  }

  #paintCell(cell: Cell, current: QModelIndex): void {
    const view = this.#view;
    const { element, index } = cell;
    const selected = !!view.selectionModel()?.isSelected(index);
    const isCurrent =
      index.equals(current) || (view._focusesRows() && index.equals(current.siblingAtColumn(index.column())));
    const state = `${selected ? ' selected' : ''}${isCurrent ? ' current' : ''}`;
    if (state === cell.state) return;
    cell.state = state;
    const delegate = view.itemDelegateForIndex(index);
    const option = Object.assign(view._option(index), { selected, current: isCurrent });
    delegate._prepare(option, index);
    const { style } = element;
    const { checkState, enabled } = option;
    element.setAttribute('part', `${cell.names}${state}${enabled ? '' : ' disabled'}`);
    align(style, option.displayAlignment);
    style.font = option.font;
    style.color = option.foreground;
    style.backgroundColor = option.background;
    const lines = view.wordWrap ? view._linesIn(index) : 0;
    if (lines) style.setProperty('--lines', `${lines}`);
    // A single line shows as many letters as fit, not only whole words.
    if (lines === 1) style.wordBreak = 'break-all';
    render(view._editors?.covers(index) ? null : delegate.paint(option, index), element);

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
      owns: view._editors?.find(index)?.id,
    });
    if (isGrid && view.selectionBehavior === SelectionBehavior.SelectRows)
      setAria(element.parentElement!, { selected });
  }
}
