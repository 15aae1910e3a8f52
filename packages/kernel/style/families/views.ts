// Item views, their headers, and the calendar, which in Qt is a table with tool buttons.
import { hasCustomState, setCustomState } from '../../element/host.js';
import type { QWidget } from '../../widget.js';
import type { Family, Sheet, States, SubControl } from '../description.js';
import { along, type Look } from '../look.js';
import { ITEM_STATES, POINTER_STATES } from '../states.js';
import { brightnessOf, sum } from '../values.js';
import {
  changesWithState,
  freeCss,
  glyphCss,
  hasImage,
  inkOn,
  isBoxed,
  rowStates,
  selectionCss,
  shadesCss,
  when,
} from './shared.js';

const VIEW = ['QTableView', 'QAbstractItemView', 'QAbstractScrollArea', 'QFrame', 'QWidget'];
const BUTTON = ['QAbstractButton', 'QWidget'];

/** In a view, `:active` means that it has the focus. */
const FOCUSED = ':host(:is(:focus-within,:state(floating))) *';

const ITEM: States = {
  ...ITEM_STATES,
  ...rowStates('[part~=item]', '[part~=selected]'),
  selected: '[part~=selected]',
  active: FOCUSED,
  focus: '.field:focus [part~=current]',
  checked: ':has(> [part~=checked])',
  unchecked: ':has(> [part=indicator])',
  indeterminate: ':has(> [part~=indeterminate])',
  'has-children': '[part~=open],[part~=closed]',
  closed: ':not([part~=open])',
};

const isVertical = (header: QWidget): boolean => (header as QWidget & { orientation(): number }).orientation() === 2;
const isFramed = (look: Look): boolean => look.has(/^(margin|border)/);

function rowsCss(view: Look): string {
  const [brush, alternate] = [view.get('selection-brush'), view.get('--qt-alternate-base')];
  return (
    when(brush, `& :where([part~=item][part~=selected]){background:${brush}}`) +
    when(alternate && !view.get('color'), `& :where([part~=alternate]){color:${inkOn(alternate)}}`)
  );
}

/** The view lays its rows out by the gauge. */
function gaugeCss(item: Look): string {
  if (!isBoxed(item) && !item.has(/height$/)) return '';
  const [across, down] = [along(item.insets(), 0), along(item.insets(), 1)];
  const least = item.get('min-height') ?? '0px';
  const given = sum(`max(${item.get('height') ?? '1lh'},${least})`, down);
  const height = item.get('height') ? given : `max(${given},1lh + 6px*(1 - var(--qt-compact,0)))`;
  return `& .gauge{height:${height};width:calc(${height} - 1lh);left:calc(${across} + 16px)}`;
}

function itemCss(look: Look, sheet: Sheet): string {
  const [view, plain] = [sheet.look(), sheet.look('item')];
  const [top, right, bottom, left] = look.padding;
  // The box of a framed item starts after the branches.
  const isInset = isFramed(sheet.anyLook('item')) || !sheet.anyLook('branch').isEmpty;
  const margins = look.margin.map((each, side) =>
    sum(
      each,
      'var(--gap,0px)',
      side === 1 || side === 2 ? 'var(--grid,0px)' : '0px',
      side === 3 ? 'var(--indent,0px)' : '0px',
    ),
  );
  const text = look.has(/^padding/) ? '3px' : 'calc(7px - 4px*var(--qt-compact,0))';
  const box = isInset
    ? `${when(!look.hasBorder, 'border-width:0;')}margin-block:${margins[0]} ${margins[2]};margin-inline:${margins[3]} ${margins[1]};
      --inset:${along(margins, 0)};height:calc(100% - ${along(margins, 1)});box-shadow:var(--grid-lines);
      padding-inline:${sum(left, text)} ${sum(right, text)};&>canvas{inset-inline-start:0}`
    : `height:100%;padding-inline:${sum(left, text, 'var(--indent,0px)')} ${sum(right, text)};`;
  // Our selection stays unless the sheet has one of its own.
  const hidesSelection =
    look.hasBackground && changesWithState(plain, sheet.anyLook('item'), /^(background|border|color)/);
  const ink =
    look.get('color') ?? view.get('--qt-selected-text') ?? view.get('color') ?? inkOn(look.get('background-color'));
  const selected = hidesSelection
    ? `${when(!look.get('background-brush') && !look.get('background-image'), 'background-image:none;')}color:${ink}`
    : `${view.get('selection-brush') ? `background:${view.get('selection-brush')}` : 'background-image:linear-gradient(var(--qt-selection) 0 0)'};${when(look.get('color') === plain.get('color'), `color:var(--qt-selected-text,${view.get('color') ?? 'var(--qt-text)'})`)}`;
  return `box-sizing:border-box;min-height:0;max-height:none;min-width:0;${when(look.has(/^padding/), `padding-block:${top} ${bottom};`)}${box}
    ${when(look.get('color') !== plain.get('color'), '&>*{opacity:1}')}&:where([part~=selected]){${selected}}`;
}

function item(states: States = {}): SubControl {
  return {
    states: { ...ITEM, ...states },
    isNeeded: (sheet) => !sheet.anyLook('branch').isEmpty,
    isRestyled: () => false,
    css: itemCss,
  };
}

/** Whether a tree needs an element for each branch. */
const hasBranches = (sheet: Sheet): boolean =>
  !sheet.anyLook('branch').isEmpty || isFramed(sheet.anyLook('item')) || hasImage(sheet.anyLook('item'));

const BRANCHES = `& .branches{position:absolute;display:flex;height:100%;overflow:clip;background:none}
  & [part~=branch]{position:relative;flex:none;width:var(--step)}
  & [part~=item]::before{display:none}
  & :where(.has-children)::after{content:'';position:absolute;inset:0;width:5px;height:5px;margin:auto;border:solid;
    border-width:0 1.5px 1.5px 0;rotate:-45deg;opacity:.7}
  & .mirrored{scale:-1 1}& :where(.has-children.open)::after{rotate:45deg}`;

function sortArrow(): SubControl {
  return {
    place: (sheet, look) =>
      look.get('subcontrol-position')
        ? { within: sheet.look('section'), origin: 'padding', position: 'right', size: [] }
        : undefined,
    css: (look) => glyphCss(look, '12px'),
  };
}

function calendarButton(part: string, objectName: string): SubControl {
  return {
    part: `[part=${part}]`,
    standsFor: { types: ['QToolButton', ...BUTTON], objectName },
    states: { ...POINTER_STATES, disabled: ':disabled', enabled: ':enabled' },
    css: (look) =>
      when(hasImage(look), `${glyphCss(look, '16px')}&>svg{visibility:hidden}`) +
      when(look.has(/^padding/) && !look.get('height'), 'height:auto;min-height:16px;'),
  };
}

export const views: Family = {
  QAbstractItemView: {
    css: (look, sheet) => shadesCss(look) + selectionCss(look) + rowsCss(look) + gaugeCss(sheet.look('item')),
    subControls: {
      item: item(),
      indicator: {
        states: {
          hover: '[part~=item]:hover > *',
          pressed: ':active',
          selected: '[part~=selected] > *',
          focus: '.field:focus [part~=current] > *',
          checked: '[part~=checked]',
          unchecked: '[part=indicator]',
          indeterminate: '[part~=indeterminate]',
          disabled: '[aria-disabled] > *',
          enabled: ':not([aria-disabled] > *)',
        },
        css: (look) => glyphCss(look, look.hasBorder ? '12px' : '14px'),
      },
    },
  },
  QTreeView: {
    css: (_, sheet) => when(hasBranches(sheet), BRANCHES),
    subControls: {
      item: item({ hover: '[part~=row]:hover > *' }),
      branch: {
        states: {
          hover: '[part~=row]:hover *',
          selected: '.branches:has(~ [part~=selected]) > *',
          active: FOCUSED,
          alternate: '[part~=alternate] *',
          'adjoins-item': '.adjoins-item',
          'has-siblings': '.has-siblings',
          'has-children': '.has-children',
          open: '.open',
          closed: ':not(.open)',
        },
        isNeeded: hasBranches,
        css: (look, sheet) =>
          `box-sizing:border-box;${freeCss(1)}width:var(--step);margin:0;` +
          when(
            !look.isDrawn && !sheet.anyLook('item').hasBackground,
            '&:where(.branches:has(~ [part~=selected]) > *){background:var(--qt-selection);color:var(--qt-selected-text)}',
          ),
      },
    },
    updated(tree, sheet) {
      if (hasBranches(sheet) === hasCustomState(tree, 'branches')) return;
      setCustomState(tree, 'branches', hasBranches(sheet));
      (tree as QWidget & { doItemsLayout(): void }).doItemsLayout();
    },
  },
  QTableView: {
    detail: (table) => (table.property('showGrid') ? 'grid' : ''),
    // An item with a frame of its own lies inside the grid's lines.
    css: (_, sheet) =>
      when(
        sheet.detail,
        '& .rows{--grid:1px;--grid-lines:1px 0 var(--qt-divider),0 1px var(--qt-divider),1px 1px var(--qt-divider)}',
      ),
    subControls: {
      'corner-button': {
        part: '[part=corner]',
        standsFor: { types: ['QTableCornerButton', ...BUTTON], subControl: 'section' },
        states: POINTER_STATES,
        css: () => freeCss(0) + freeCss(1),
      },
    },
  },
  QHeaderView: {
    detail: (header) => (isVertical(header) ? 'vertical' : ''),
    states: { horizontal: (header) => !isVertical(header), vertical: isVertical },
    css(look, sheet) {
      const section = sheet.look('section');
      const own = shadesCss(look) + when(look.hasBackground || section.isDrawn, 'box-shadow:none;');
      if (sheet.detail) {
        const width =
          section.outerSize(0) ?? `max(var(--side,28px),var(--side,28px) - 8px + ${along(section.insets(), 0)})`;
        return own + when(!look.has(/^(min-)?width$/) && (isBoxed(section) || section.size(0)), `min-width:${width};`);
      }
      if (look.get('height') || !(isBoxed(section) || section.has(/height$|^font-size$/))) return own;
      const line = section.get('font-size') ? `${section.get('font-size')}*1.2` : '1lh';
      const natural = `max(${line} + 4px,${section.get('min-height') ?? '0px'}) + ${along(section.insets(), 1)}`;
      return `${own}height:${section.get('height') ? section.outerSize(1) : `max(${natural},28px - 10px*var(--qt-compact,0))`};`;
    },
    subControls: {
      section: {
        states: {
          ...POINTER_STATES,
          ...rowStates('', '[part~=selected]', '.first', '.last'),
          selected: '[part~=selected]',
          checked: '[part~=selected]',
          on: '[part~=selected]',
        },
        isRestyled: (look) => look.hasBorder,
        css(look, sheet) {
          const [axis, across] = sheet.detail ? ([1, 0] as const) : ([0, 1] as const);
          const padding = look.padding.map((each, side) => (side % 2 ? sum(each, '3px') : each)).join(' ');
          return `box-sizing:border-box;${freeCss(0)}${freeCss(1)}--inset:${along(look.margin, axis)};
            ${across ? 'height' : 'width'}:calc(100% - ${along(look.margin, across)});
            ${when(look.has(/^padding/), `padding:${padding};`)}${when(look.isDrawn && !look.get('font-weight'), `font-weight:${sheet.look().get('font-weight') ?? 400};`)}
            ${when(look.isDrawn || sheet.look().get('color'), `&:where([part~=selected]){${when(!look.get('color'), `color:${sheet.look().get('color') ?? 'var(--qss-ink,inherit)'};`)}${when(!look.get('font-weight'), 'font-weight:700')}}`)}`;
        },
      },
      'up-arrow': sortArrow(),
      'down-arrow': sortArrow(),
    },
  },
  QCalendarWidget: {
    frame: 1,
    css: shadesCss,
    subControls: {
      'navigation-bar': { standsFor: { types: ['QWidget'], objectName: 'qt_calendar_navigationbar' } },
      'previous-button': calendarButton('previous-button', 'qt_calendar_prevmonth'),
      'next-button': calendarButton('next-button', 'qt_calendar_nextmonth'),
      'month-button': calendarButton('month-button', 'qt_calendar_monthbutton'),
      'year-button': calendarButton('year-button', 'qt_calendar_yearbutton'),
      view: {
        part: 'table',
        standsFor: { types: VIEW, objectName: 'qt_calendar_calendarview' },
        states: { focus: ':focus' },
        css: (look) =>
          selectionCss(look) +
          when((brightnessOf(look.get('background-color') ?? '') ?? 1) < 0.4, 'color-scheme:dark;') +
          when(look.get('--qt-alternate-base'), '& th{background:var(--ground,var(--qt-alternate-base))}') +
          when(
            look.get('color'),
            '& th:not([part~=weekend]){color:var(--ink,inherit)}& [part~=other-month]{color:color-mix(in srgb,currentColor 55%,#0000)}',
          ) +
          when(
            selectionCss(look) || look.get('--qt-selection'),
            '& td[aria-selected=true]{color:var(--qt-selected-text);background:var(--qt-selection)}',
          ),
      },
      day: {
        standsFor: { types: VIEW, objectName: 'qt_calendar_calendarview', subControl: 'item' },
        states: { ...ITEM_STATES, selected: '[aria-selected=true]' },
        isRestyled: () => false,
      },
    },
  },
};
