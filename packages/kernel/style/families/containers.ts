// Tabs, tool boxes and splitters.
import type { QWidget } from '../../widget.js';
import { hasInnerMargin } from '../box.js';
import type { Family, States } from '../description.js';
import { EXTENTS } from '../look.js';
import { ITEM_STATES, POINTER_STATES } from '../states.js';
import { borderSize, boxCss, freeCss, glyphCss, hasImage, isBoxed, rowStates, when } from './shared.js';
import { followOverflow, SCROLLER_PARTS, scrollerCss } from './tab-scrollers.js';

const sideOf = (widget: QWidget): number => Number(widget.property('shape') ?? widget.property('tabPosition')) % 4;
const SIDE_STATES: States = Object.fromEntries(
  ['top', 'bottom', 'left', 'right'].map((name, side) => [name, (widget: QWidget) => sideOf(widget) === side]),
);
const isUpright = (widget: QWidget): boolean => sideOf(widget) > 1;

/** The widths that sheets have given to splitters. Any other is the program's, and stays. */
const handleWidths = new WeakMap<QWidget, number>();
const HANDLE_WIDTH = 4;

export const containers: Family = {
  QTabBar: {
    states: { ...SIDE_STATES, vertical: isUpright, horizontal: (bar) => !isUpright(bar) },
    detail: (bar) => (isUpright(bar) ? 'upright' : ''),
    css: (_, sheet) => when(sheet.look('tab').isDrawn, '& [role=tablist]{box-shadow:none}') + scrollerCss(sheet),
    updated: followOverflow,
    subControls: {
      ...SCROLLER_PARTS,
      tab: {
        states: {
          ...ITEM_STATES,
          ...rowStates('[part~=tab]:not([hidden])', '[part~=selected]'),
          hover: ':hover:not([aria-disabled=true])',
          focus: ':focus > [part~=selected]',
        },
        dropped: 'color:inherit;',
        css(look, sheet) {
          // All tabs are as thick as the thickest.
          const across = sheet.detail ? 0 : 1;
          const least = look.size(across) ?? look.get(`min-${EXTENTS[across]}`);
          return `${when(isBoxed(look), `${boxCss(look)}min-${EXTENTS[across]}:0;`)}
            ${when(least, `${EXTENTS[across]}:auto;min-${EXTENTS[across]}:${least};`)}
            ${when(look.get('color'), 'opacity:1;')}&[part~=selected]{z-index:1}
            ${when(isBoxed(look), '&>:where([part~=close-button]){margin:0}')}`;
        },
      },
      'close-button': {
        states: { ...POINTER_STATES, selected: '[part~=selected] > *' },
        isRestyled: hasImage,
        css(look) {
          const isFirst = look.get('subcontrol-position')?.includes('left');
          const size = look.has(/^(width|height)$/)
            ? glyphCss(look, '16px')
            : 'box-sizing:border-box;width:18px;height:18px;';
          return `${size}margin:${look.margin.join(' ')};${when(isFirst, 'order:-1;')}${when(!look.has(/^(width|height)$/), 'padding:0;&::before{inset:1px;width:16px;height:16px}')}`;
        },
      },
    },
  },
  QTabWidget: {
    tintsParts: false,
    states: SIDE_STATES,
    detail: (tabs) =>
      `${isUpright(tabs) ? 'upright' : ''} ${tabs.property('documentMode') || tabs.isWindow() ? 'filled' : ''}`,
    css(look, sheet) {
      // Qt draws no background beside the tabs, and the pane has the widget's.
      const color = look.get('background-color');
      const ground = when(
        color && !sheet.detail.includes('filled'),
        `background:none;&>:where([part=pane]){background-color:${color}}`,
      );
      return `${when(!hasInnerMargin(look) && !sheet.detail.includes('filled'), 'padding:0;border-width:0;')}${ground}&>.strip{z-index:1;min-width:0}`;
    },
    subControls: {
      pane: {
        isRestyled: (look) => look.hasBorder,
        css: (look, sheet) =>
          when(
            !look.hasBackground && sheet.look().get('background-color'),
            `background-color:${sheet.look().get('background-color')};`,
          ),
      },
      'tab-bar': {
        isNeeded: (sheet) => sheet.look('pane').hasBorder,
        isRestyled: () => false,
        css(look, sheet) {
          const side = /center|right/.exec(look.get('alignment') ?? look.get('subcontrol-position') ?? '')?.[0];
          const margins = `margin-${sheet.detail.includes('upright') ? 'block' : 'inline'}:${side ? 'auto' : 0} ${side === 'right' ? 0 : 'auto'};`;
          return (
            when(sheet.look('pane').hasBorder, 'margin:0;') +
            when(side || !sheet.detail.includes('filled'), `flex:0 1 auto;${margins}`)
          );
        },
      },
      'left-corner': { part: '.strip > :has(~ [part~=tab-bar])' },
      'right-corner': { part: '[part~=tab-bar] ~ *' },
    },
  },
  QToolBox: {
    css(look, sheet) {
      const hasOwnTabs = sheet.look('tab').isDrawn;
      return (
        when(look.hasBorder || hasOwnTabs, '&>.column{border:0;border-radius:0}') +
        when(hasOwnTabs, '& .heading,& [part=pane]{border:0}')
      );
    },
    subControls: {
      tab: {
        part: '[part=button]',
        states: {
          ...POINTER_STATES,
          selected: ':state(open)',
          disabled: ':state(disabled)',
          enabled: ':not(:state(disabled))',
          first: '.heading:nth-child(1 of .heading):not(:nth-last-child(1 of .heading)) > *',
          last: '.heading:nth-last-child(1 of .heading):not(:nth-child(1 of .heading)) > *',
          middle: '.heading:not(:nth-child(1 of .heading),:nth-last-child(1 of .heading)) > *',
          'only-one': '.heading:nth-child(1 of .heading):nth-last-child(1 of .heading) > *',
          'next-selected': '.heading:has(+ .heading > :state(open)) > *',
          'previous-selected': '.heading:has(> :state(open)) + .heading > *',
        },
        dropped: 'font-weight:inherit;',
      },
    },
  },
  QSplitter: {
    subControls: {
      handle: {
        states: POINTER_STATES,
        dropped: '--grip:0;',
        css: (_, sheet) => `box-sizing:border-box;${freeCss(sheet.isVertical ? 0 : 1)}margin:0;`,
      },
    },
    updated(splitter, sheet) {
      const [look, axis] = [sheet.look('handle'), sheet.isVertical ? 1 : 0] as const;
      const given = look.get(EXTENTS[axis]) ? parseFloat(borderSize(look, axis, '0px')) : NaN;
      const width = given >= 0 ? Math.round(given) : HANDLE_WIDTH;
      if (splitter.property('handleWidth') !== (handleWidths.get(splitter) ?? HANDLE_WIDTH)) return;
      handleWidths.set(splitter, width);
      splitter.setProperty('handleWidth', width);
    },
  },
};
