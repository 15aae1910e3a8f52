// Laying the fields of a widget out.
import { metaOf } from '../core/meta.js';
import * as Qt from '../core/qt.js';
import { isWidget } from '../dispatch/state/widget-tree.js';
import { QSizePolicy } from '../kernel/geometry/size-policy.js';
import { QSpacerItem } from '../kernel/layout/layout-item.js';
import { QLayout } from '../kernel/layout/layout.js';
import type { QWidget } from '../kernel/widget.js';
import { wrong } from '../util/errors.js';
import { type QBoxLayout, QHBoxLayout, QVBoxLayout } from '../widgets/layouts/box-layout.js';
import { QFormLayout } from '../widgets/layouts/form-layout.js';
import { QGridLayout } from '../widgets/layouts/grid-layout.js';
import { type Child, needsPlace, whereIs } from './declare.js';
import { at, checkOptions } from './errors.js';
import { make, recipeOf } from './make.js';
import type { Placement } from './options.js';

export type LayoutName = 'vertical' | 'horizontal' | 'form' | 'grid' | 'none';

export interface LayoutOptions {
  /** How the fields are laid out: 'vertical' unless it says otherwise. */
  layout?: LayoutName;
  /** Pixels round the layout. */
  margins?: number | readonly [left: number, top: number, right: number, bottom: number];
  /** Pixels between the fields. */
  spacing?: number;
}

export interface SpacerOptions extends Pick<Placement, 'grid' | 'stretch'> {
  /** A fixed number of pixels, in place of all the spare room. */
  size?: number;
}

type Item = QWidget | QLayout | QSpacerItem;

const NAMES = ['vertical', 'horizontal', 'form', 'grid', 'none'];

/** Empty room between fields: all that is spare, a share of that with `stretch`, or `size` pixels. */
export function spacer(options: SpacerOptions = {}): QSpacerItem {
  const { size, grid, stretch } = options;
  const item = make(QSpacerItem, { grid, stretch });
  try {
    checkOptions(options, ['size', 'stretch', 'grid']);
    if (size !== undefined) item.changeSize(size, size, QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed);
  } catch (error) {
    recipeOf(item)!.failure = [error];
  }
  return item;
}

export function checkLayout({ layout = 'vertical', margins = 0 }: LayoutOptions): void {
  const sides = [margins].flat();
  if (!NAMES.includes(layout)) wrong(`one of ${NAMES.join(', ')} as the layout`, layout);
  if (![1, 4].includes(sides.length) || !sides.every(Number.isFinite)) wrong('one number or four as margins', margins);
}

function isItem(owner: QWidget, child: Child): boolean {
  const { object } = child;
  if (!needsPlace(owner, child) || object === (owner.layout() as unknown)) return false;
  if (isWidget(object)) return !(object.windowFlags() & Qt.WindowType.Window);
  return object instanceof QLayout || object instanceof QSpacerItem;
}

/** An option that the layout would ignore is a mistake. */
export function checkPlacement(owner: QWidget, children: Child[], { layout = 'vertical' }: LayoutOptions): void {
  for (const child of children.filter((each) => isItem(owner, each))) {
    const { formLabel, grid, stretch } = child.recipe ?? {};
    at(whereIs(owner, child), () => {
      if (formLabel !== undefined && layout !== 'form') throw new TypeError("formLabel needs the layout 'form'");
      if (grid !== undefined && layout !== 'grid') throw new TypeError("grid needs the layout 'grid'");
      if (stretch !== undefined && !/vertical|horizontal/.test(layout))
        throw new TypeError("stretch needs the layout 'vertical' or 'horizontal'");
      const isCell = Array.isArray(grid) && grid.length >= 2 && grid.every(Number.isInteger);
      if (layout === 'grid' && !isCell) wrong('[row, column] or [row, column, rowSpan, columnSpan] as grid', grid);
    });
  }
}

function addToBox(box: QBoxLayout, item: Item, { stretch }: Placement): void {
  if (item instanceof QLayout) return box.addLayout(item, stretch);
  if (item instanceof QSpacerItem) {
    // A spacer asks for nothing across the box.
    if (box instanceof QVBoxLayout) item.changeSize(0, item.height, undefined, item.verticalPolicy);
    else item.changeSize(item.width, 0, item.horizontalPolicy);
  }
  box.addWidget(item, stretch);
}

function addToForm(form: QFormLayout, item: Item, { formLabel }: Placement): void {
  if (item instanceof QSpacerItem) form.addItem(item);
  else if (formLabel === undefined) form.addRow(item);
  else form.addRow(formLabel, item);
}

function addToGrid(grid: QGridLayout, item: Item, placement: Placement): void {
  const [row, column, rowSpan = 1, columnSpan = 1] = placement.grid!;
  if (item instanceof QSpacerItem) grid.addItem(item, row, column, rowSpan, columnSpan);
  else if (item instanceof QLayout) grid.addLayout(item, row, column, rowSpan, columnSpan);
  else grid.addWidget(item, row, column, rowSpan, columnSpan);
}

export function layOut(owner: QWidget, children: Child[], options: LayoutOptions): void {
  const { layout: name = 'vertical', margins, spacing } = options;
  const items = children.filter((each) => isItem(owner, each));
  if (name === 'none') {
    for (const { object } of items) if (isWidget(object)) object.setParent(owner);
    return;
  }
  // With nothing to lay out, only a plain container gets a layout, for `setup()` to fill.
  if (!items.length && (owner.layout() || !/^Q(Widget|Frame|GroupBox|Dialog)$/.test(metaOf(owner)!.className))) return;
  const types = { vertical: QVBoxLayout, horizontal: QHBoxLayout, form: QFormLayout, grid: QGridLayout };
  const layout = new types[name](owner);
  const add = name === 'form' ? addToForm : name === 'grid' ? addToGrid : addToBox;
  if (margins !== undefined) {
    const [left, top = left, right = left, bottom = left] = [margins].flat();
    layout.setContentsMargins(left, top, right, bottom);
  }
  if (spacing !== undefined) layout.spacing = spacing;
  for (const child of items)
    at(whereIs(owner, child), () => add(layout as never, child.object as unknown as Item, child.recipe ?? {}));
}
