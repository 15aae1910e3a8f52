// A form's layouts and spacers.
import type { QSize } from '../core/geometry.js';
import { flags } from '../core/members.js';
import * as Qt from '../core/qt.js';
import { type Policy, QSizePolicy } from '../kernel/geometry/size-policy.js';
import type { Axis } from '../kernel/layout/item-policy.js';
import { QSpacerItem } from '../kernel/layout/layout-item.js';
import type { QLayout } from '../kernel/layout/layout.js';
import type { QWidget } from '../kernel/widget.js';
import { toNumbers } from '../util/numbers.js';
import { QBoxLayout, QHBoxLayout, QVBoxLayout } from '../widgets/layouts/box-layout.js';
import { QFormLayout } from '../widgets/layouts/form-layout.js';
import { QGridLayout } from '../widgets/layouts/grid-layout.js';
import { GROW } from '../widgets/layouts/growth.js';
import type { Build } from './build.js';
import { applyProperties } from './properties.js';
import { enumNames, readValues } from './values.js';
import { child, children, type XmlElement } from '../util/xml.js';
import { QStackedLayout } from '../widgets/containers/stacked-layout.js';

/** Makes the widget of an element, and hands it to `place` before it gets its properties and children. */
export type WidgetBuilder = (element: XmlElement, place: (widget: QWidget) => void) => void;

const LAYOUTS = new Map<string | undefined, new () => QLayout>(
  Object.entries({ QHBoxLayout, QVBoxLayout, QGridLayout, QFormLayout, QStackedLayout }),
);
const GRID_LISTS = {
  columnStretches: 'columnstretch',
  rowStretches: 'rowstretch',
  columnMinimumWidths: 'columnminimumwidth',
  rowMinimumHeights: 'rowminimumheight',
};

function createSpacer(element: XmlElement, build: Build): QSpacerItem {
  const values = readValues(element, 'property', build);
  const hint = values.get('sizeHint') as QSize | undefined;
  const policies = [values.get('sizeType') ?? QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Minimum] as Policy[];
  if (values.get('orientation') === 'Vertical') policies.reverse();
  return build.name(new QSpacerItem(hint?.width() ?? 0, hint?.height() ?? 0, policies[0], policies[1]), element);
}

function addItem(layout: QLayout, { attributes }: XmlElement, element: HTMLElement): void {
  const { row = 0, column = 0, rowspan = 1, colspan = 1, alignment: names = '' } = attributes;
  const alignment = flags(Qt.AlignmentFlag).convert((enumNames(names) || 0) as number);
  if (layout instanceof QBoxLayout) layout.addWidget(element, 0, alignment);
  else if (layout instanceof QStackedLayout) layout.addWidget(element as QWidget);
  else (layout as QGridLayout)._put(element, +row, +column, [+rowspan, +colspan], alignment);
}

/** Takes back the size that a form was drawn at, along the axes where its layout does not allow that. */
function constrain(root: QWidget, layout: QLayout, constraint: string): void {
  const keeps = (axis: Axis): boolean =>
    constraint !== 'SetFixedSize' && !(constraint.includes('Max') && !(layout._policy(axis) & GROW));
  if (!keeps(0) || !keeps(1)) root.resize(keeps(0) ? root.width : -1, keeps(1) ? root.height : -1);
}

/** `margin` is the default, where that is not the theme's. */
function configure(layout: QLayout, element: XmlElement, build: Build, margin: number | undefined): void {
  const isOwn = /^(\w*[mM]argin|sizeConstraint)$/;
  const own = element.children.filter(({ attributes }) => isOwn.test(attributes.name!));
  const values = readValues({ ...element, children: own }, 'property', build);
  const all = values.get('margin') ?? margin;
  const sides = ['left', 'top', 'right', 'bottom'].map((side) => values.get(`${side}Margin`) ?? all) as number[];
  if (sides.some((side) => side !== undefined))
    layout.setContentsMargins(sides.map((side) => (side >= 0 ? side : layout.contentsMargins.left())).join());
  if (layout.parentNode === build.root) constrain(build.root, layout, String(values.get('sizeConstraint')));

  const { spacing } = child(build.ui, 'layoutdefault')?.attributes ?? {};
  if (spacing) layout.spacing = Number(spacing);
  applyProperties(layout, element, build, false, isOwn);
  if (layout instanceof QStackedLayout) applyProperties(layout, element, build, true, isOwn);
  if (layout instanceof QGridLayout) {
    for (const [name, attribute] of Object.entries(GRID_LISTS)) layout.setProperty(name, element.attributes[attribute]);
  } else if (layout instanceof QBoxLayout) {
    toNumbers(element.attributes.stretch ?? '').forEach((stretch, index) => layout.setStretch(index, stretch));
  }
}

export function buildLayout(
  element: XmlElement,
  place: (layout: QLayout) => void,
  build: Build,
  buildWidget: WidgetBuilder,
  margin?: number,
): void {
  const { class: className, name = '' } = element.attributes;
  if (!LAYOUTS.has(className)) build.warn(element, name, `There is no layout ${className}. A QVBoxLayout stands in.`);
  const layout = build.name(new (LAYOUTS.get(className) ?? QVBoxLayout)(), element);
  place(layout);
  for (const item of children(element, 'item')) {
    const [content] = item.children;
    const add = (made: HTMLElement): void => addItem(layout, item, made);
    build.attempt(item, content?.attributes.name ?? name, () => {
      if (content?.tag === 'widget') buildWidget(content, add);
      else if (content?.tag === 'layout') buildLayout(content, add, build, buildWidget);
      else if (content?.tag === 'spacer') add(createSpacer(content, build));
    });
  }
  build.attempt(element, name, () => configure(layout, element, build, margin));
}
