import {
  type Axis,
  describeObject,
  destroy,
  flags,
  itemPolicy,
  type LayoutSizes,
  type Members,
  oneOf,
  setHostStyle,
  setItemStyles,
} from '../../authoring/api.js';
import { QObject, Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QLayout, QLayoutItem, type QSpacerItem, type QWidget } from '../../kernel/index.js';
import { wrong } from '../../util/errors.js';
import type { ValueOf } from '../../util/types.js';
import { QLabel } from '../display/index.js';
import { alignmentCss } from '../shared/alignment.js';
import { isWidget } from '../shared/widget-tree.js';
import { areaOf, type Cell, CellLayout, cellMembers, linesOf, placedItem } from './cell-layout.js';
import { EXPAND, GROW, stretchOf } from './growth.js';
import { containment, isHinted, selfAlignment } from './placing.js';
import { formSizes } from './lengths.js';

const FieldGrowthPolicy = { FieldsStayAtSizeHint: 0, ExpandingFieldsGrow: 1, AllNonFixedFieldsGrow: 2 } as const;
const RowWrapPolicy = { DontWrapRows: 0, WrapAllRows: 2 } as const;
const ItemRole = { LabelRole: 0, FieldRole: 1, SpanningRole: 2 } as const;
type ItemRole = ValueOf<typeof ItemRole>;

const members = {
  ...cellMembers,
  fieldGrowthPolicy: oneOf(FieldGrowthPolicy, FieldGrowthPolicy.AllNonFixedFieldsGrow),
  rowWrapPolicy: oneOf(RowWrapPolicy, RowWrapPolicy.DontWrapRows),
  labelAlignment: flags(Qt.AlignmentFlag, Qt.AlignmentFlag.AlignLeft),
  /** Where the rows stand when they do not fill the layout. */
  formAlignment: flags(Qt.AlignmentFlag, Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop),
};

/** A widget, a layout or a plain element. */
type Field = HTMLElement;
/** A field alone spans both columns. A text becomes a QLabel with the field as its buddy. */
type Row = [field: Field] | [label: string | HTMLElement | null, field: Field | null];

/** Numbers the items in the order in which code adds them. Those from HTML come first. */
let lastSerial = 0;

export interface QFormLayout extends Members<typeof members> {}

/** Rows of a label and a field. In HTML its children pair up in their order. */
export class QFormLayout extends CellLayout {
  /** Which fields grow to the form's width. */
  static readonly FieldGrowthPolicy = FieldGrowthPolicy;
  /** When a field goes under its label. */
  static readonly RowWrapPolicy = RowWrapPolicy;
  /** The places in a row: the label's, the field's, or both. */
  static readonly ItemRole = ItemRole;

  static {
    declareBuiltIn(this, 'QFormLayout', members);
  }

  /** @internal */
  override _extent: [number, number] = [2, 0];
  /** The column and row of each item, once rows have moved. They overrule the item's options. */
  readonly #places = new WeakMap<Element, number[]>();
  /** What has been worked out since the last change. `placed` says that the cells' starts are those in `#places`. */
  #known: { cells?: Cell[]; placed?: boolean; indexed?: HTMLElement[] } = {};

  rowCount(): number {
    return this._count(1);
  }

  override addWidget(widget: QWidget | HTMLElement): void {
    this.addRow(null, widget);
  }

  override addItem(item: QSpacerItem | QLayoutItem): void {
    this.setItem(this.rowCount(), ItemRole.FieldRole, item);
  }

  addRow(...content: Row): void {
    this.insertRow(-1, ...content);
  }

  /** A row out of range stands for the end. */
  insertRow(row: number, ...content: Row): void {
    const [first, field] = content;
    if (typeof first === 'string' && content.length < 2) wrong('a field after the label', field, describeObject(this));
    const count = this.rowCount();
    if (row >= 0 && row < count) this.#shift(row, 1);
    else row = count;
    const label = typeof first === 'string' ? (first ? new QLabel(first) : null) : first;
    if (label) this.#put(label, row, content.length < 2 ? ItemRole.SpanningRole : ItemRole.LabelRole, row < count);
    if (field) this.#put(field, row, ItemRole.FieldRole, row < count);
    if (field && !(field instanceof QLayout) && label !== first) (label as QLabel | null)?.setBuddy(field);
    this._reach(2, row + 1);
  }

  /** Takes a row out, and deletes its widgets. */
  removeRow(row: number | Field): void {
    const discard = (element: Element): void => {
      if (element instanceof QLayout) itemsOf(element).forEach(discard);
      if (element instanceof QObject) destroy(element);
    };
    for (const item of Object.values(this.takeRow(row))) if (item) discard(item.element());
  }

  takeRow(row: number | Field): { labelItem: QLayoutItem | null; fieldItem: QLayoutItem | null } {
    const index = this.#rowOf(row);
    const labelItem = this.itemAt(index, ItemRole.LabelRole);
    const fieldItem = this.itemAt(index, ItemRole.FieldRole);
    this.#shift(index + 1, -1);
    for (const item of [labelItem, fieldItem]) if (item) this.removeItem(item);
    this._extent[1]--;
    return { labelItem, fieldItem };
  }

  override removeItem(item: Element | QLayoutItem): void {
    const element = elementOf(item);
    const count = this.itemElements().length;
    const { cells, placed, indexed } = this.#known;
    super.removeItem(item);
    this.#places.delete(element);
    if (this.itemElements().length !== count - 1) return;
    this.#known = {
      cells: placed ? cells?.filter((cell) => cell.item !== element) : undefined,
      placed,
      indexed: indexed?.filter((each) => each !== element),
    };
  }

  override invalidate(): void {
    // A base constructor comes before the fields.
    if (#known in this) this.#known = {};
    super.invalidate();
  }

  setWidget(row: number, role: ItemRole, widget: QWidget | HTMLElement): void {
    this.setItem(row, role, new QLayoutItem(widget));
  }

  setLayout(row: number, role: ItemRole, layout: QLayout): void {
    this.setWidget(row, role, layout);
  }

  setItem(row: number, role: ItemRole, item: QSpacerItem | QLayoutItem): void {
    const columns = role === ItemRole.SpanningRole ? [0, 1] : [role];
    if (row < this.rowCount() && columns.some((column) => this._cellAt(row, column)))
      throw new Error(`${describeObject(this)}: that place in row ${row} is taken. Remove what stands there first.`);
    this.#put(item, row, role, false);
  }

  override itemAt(index: number, role?: ItemRole): QLayoutItem | null {
    if (role === undefined) return super.itemAt(index);
    const cell = this._cellAt(index, role ? 1 : 0);
    return cell && (role === ItemRole.FieldRole || roleOf(cell) === role) ? new QLayoutItem(cell.item) : null;
  }

  /** The row is -1 for what is not in the layout. */
  getItemPosition(index: number): [row: number, role: ItemRole] {
    const element = this.indexedElements()[index];
    const cell = this._cells().find(({ item }) => item === element);
    return cell ? [cell.start[1], roleOf(cell)] : [-1, ItemRole.LabelRole];
  }

  getWidgetPosition(widget: QWidget): [row: number, role: ItemRole] {
    return this.getItemPosition(this.indexOf(widget));
  }

  getLayoutPosition(layout: QLayout): [row: number, role: ItemRole] {
    return this.getItemPosition(this.indexOf(layout));
  }

  labelForField(field: Field): QWidget | null {
    const [row, role] = this.getItemPosition(this.indexOf(field));
    return role === ItemRole.FieldRole ? (this.itemAt(row, ItemRole.LabelRole)?.widget() ?? null) : null;
  }

  setRowVisible(row: number | Field, visible: boolean): void {
    for (const element of this.#leavesOf(row)) element.hidden = !visible;
  }

  isRowVisible(row: number | Field): boolean {
    return this.#leavesOf(row).some((element) => !element.hidden);
  }

  /** The elements stand in reading order, but an inserted row's items get the last indexes. */
  protected override indexedElements(): HTMLElement[] {
    const serialOf = (item: Element): number => this.itemOption(item, 'serial') ?? 0;
    const items = this.itemElements();
    if (this.#known.indexed?.length !== items.length)
      this.#known.indexed = items.sort((a, b) => serialOf(a) - serialOf(b));
    return this.#known.indexed.slice();
  }

  /** @internal */
  override _cells(): Cell[] {
    if (this.itemElements().length !== this.#known.cells?.length) {
      const cells = super._cells();
      this.#known = { cells };
    }
    return this.#known.cells!;
  }

  protected override itemOption(item: Element, name: string): number | undefined {
    const axis = ['column', 'row'].indexOf(name);
    return (axis < 0 ? undefined : this.#places.get(item)?.[axis]) ?? super.itemOption(item, name);
  }

  protected override insertElement(
    item: Element | QLayoutItem,
    index?: number,
    options?: Record<string, number | undefined>,
  ): void {
    this.#places.delete(elementOf(item));
    super.insertElement(item, index, options);
  }

  protected override combineItemPolicies(items: HTMLElement[], axis: Axis): number {
    return super.combineItemPolicies(items, axis) | GROW;
  }

  protected override combineItemSizes(_items: QLayoutItem[], gaps: number[]): LayoutSizes {
    const cells = this._cells().map(placedItem);
    if (this.rowWrapPolicy !== RowWrapPolicy.WrapAllRows) return formSizes(cells, gaps);
    return formSizes(
      cells.map((cell) => ({ ...cell, start: [0, cell.start[1] * 2 + cell.start[0]], span: [2, 1] })),
      gaps,
    );
  }

  protected override arrangeItems(items: HTMLElement[]): void {
    let cells = this._cellsOf(items).map(({ item, start, span }): Cell => ({
      item,
      start: [...start],
      span: [...span],
    }));
    const isStacked = this.rowWrapPolicy === RowWrapPolicy.WrapAllRows;
    const fields = new Map(cells.filter(roleOf).map(({ item, start }) => [start[1], item]));
    const labels = new Map(
      cells.filter((cell) => !roleOf(cell)).map(({ item, start }) => [item, fields.get(start[1])]),
    );
    if (isStacked)
      cells = cells.map(({ item, start }) => ({ item, start: [0, start[1] * 2 + start[0]], span: [2, 1] }));

    const rows: (string | undefined)[] = [];
    for (const { item, start, span } of cells) {
      span.splice(0, 2, Math.min(span[0], 2), 1);
      start[0] = Math.min(start[0], 2 - span[0]);
      const share = stretchOf(item, 1) || (itemPolicy(item, 1) & EXPAND ? 1 : 0);
      rows[start[1]] = share ? `${share}fr` : (rows[start[1]] ?? 'max-content');
      if (isHinted(item) && rows[start[1]] === 'max-content') rows[start[1]] = 'minmax(auto, max-content)';
    }
    const hasLabels = labels.size > 0 && !isStacked;
    const grows = [...fields.values()].some((field) => this.#grows(field));
    const lines = [linesOf([hasLabels, true]), linesOf(rows)];
    const least = items.some(isHinted) ? 'auto' : 'min-content';
    const track = (most: string): string => `minmax(${least}, ${most})`;
    setHostStyle(
      this,
      'grid-template-columns',
      `${hasLabels ? track('max-content') : ''} ${track(grows ? '1fr' : 'max-content')}`,
    );
    setHostStyle(this, 'grid-template-rows', rows.filter(Boolean).join(' '));
    setHostStyle(
      this,
      'place-content',
      ([1, 0] as const).map((axis) => alignmentCss(this.formAlignment, axis) ?? 'start').join(' '),
    );

    for (const cell of cells) {
      const { item } = cell;
      const alignment = this.itemAlignment(item);
      const placing = labels.has(item)
        ? this.#labelPlacing(isStacked ? undefined : labels.get(item))
        : {
            'justify-self': alignmentCss(alignment, 0) ?? (this.#grows(item) ? undefined : 'start'),
            'align-self': selfAlignment(item, 1, alignment),
            contain: containment(item),
          };
      setItemStyles(item, { 'grid-area': areaOf(cell, lines), ...placing });
    }
  }

  /** A label is level with the first line of its field. */
  #labelPlacing(field: HTMLElement | undefined): Record<string, string | undefined> {
    const policy = field ? itemPolicy(field, 1) : 0;
    const isTall =
      field instanceof QLayout ? field.inherits('QVBoxLayout') && field.count() > 1 : policy & GROW && isWidget(field);
    return {
      'justify-self': field ? (alignmentCss(this.labelAlignment, 0) ?? 'start') : 'start',
      'align-self': alignmentCss(this.labelAlignment, 1) ?? (isTall ? 'start' : 'center'),
      'margin-top': policy & EXPAND || (isTall && field instanceof QLayout) ? '4px' : undefined,
    };
  }

  #grows(field: HTMLElement): boolean {
    return !!(itemPolicy(field, 0) & [0, EXPAND, GROW][this.fieldGrowthPolicy]);
  }

  /** `keepsOrder` puts it before the later rows in the DOM, which is the order in which it is read out. */
  #put(item: Element | QLayoutItem, row: number, role: ItemRole, keepsOrder: boolean): void {
    const index = keepsOrder ? this._cells().findIndex(({ start }) => start[1] > row) : -1;
    this._put(item, row, role % 2, [1, role === ItemRole.SpanningRole ? 2 : 1], undefined, index);
    this.setItemOptions(elementOf(item), { serial: ++lastSerial });
  }

  /** Moves the rows from `first` on. */
  #shift(first: number, by: number): void {
    const cells = this._cells();
    if (!this.#known.placed) for (const { item, start } of cells) this.#places.set(item, start);
    for (const { start } of cells) if (start[1] >= first) start[1] += by;
    const known = this.#known;
    this.invalidate();
    this.#known = { ...known, placed: true };
    if (by > 0) this._extent[1] += by;
  }

  #rowOf(row: number | Field): number {
    const index = typeof row === 'number' ? row : this.getItemPosition(this.indexOf(row))[0];
    return index >= 0 && index < this.rowCount() ? index : wrong('a row of this layout', row, describeObject(this));
  }

  #leavesOf(row: number | Field): HTMLElement[] {
    const index = this.#rowOf(row);
    const leaves = (item: HTMLElement): HTMLElement[] =>
      item instanceof QLayout ? itemsOf(item).flatMap(leaves) : [item];
    return this._cells().flatMap(({ item, start }) => (start[1] === index ? leaves(item) : []));
  }
}

function elementOf(item: Element | QLayoutItem): Element {
  return item instanceof QLayoutItem ? item.element() : item;
}

function roleOf({ start, span }: Cell): ItemRole {
  return span[0] > 1 ? ItemRole.SpanningRole : start[0] ? ItemRole.FieldRole : ItemRole.LabelRole;
}

function itemsOf(layout: QLayout): HTMLElement[] {
  return Array.from({ length: layout.count() }, (_, index) => layout.itemAt(index)!.element());
}
