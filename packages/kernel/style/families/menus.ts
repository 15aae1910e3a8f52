// Menus and menu bars.
import type { Family, Sheet, States, SubControl } from '../description.js';
import type { Look } from '../look.js';
import { ITEM_STATES } from '../states.js';
import { themeValue } from '../values.js';
import {
  borderSize,
  boxCss,
  changesWithState,
  freeCss,
  glyphCss,
  hasImage,
  inkOn,
  isBoxed,
  shadesCss,
  when,
} from './shared.js';

const ITEM: States = {
  ...ITEM_STATES,
  selected: '[part~=active]',
  focus: '[part~=active]',
  default: '[part~=default]',
  exclusive: '[role=menuitemradio]',
  'non-exclusive': '[role=menuitemcheckbox]',
  enabled: ':not([aria-disabled=true])',
  disabled: '[aria-disabled=true]',
};

/** The states of the item that a part is in. */
const OF_ITEM: States = Object.fromEntries(
  [
    'focus',
    'selected',
    'hover',
    'pressed',
    'checked',
    'unchecked',
    'exclusive',
    'non-exclusive',
    'enabled',
    'disabled',
  ].map((name) => [name, `[part~=item]:is(${ITEM[name] as string}) > *`]),
);

/** The highlight stays unless the sheet has one of its own, so that the keys can still be followed. */
function highlightCss(look: Look, sheet: Sheet, background: string, text: string): string {
  const [menu, plain] = [sheet.look(), sheet.look('item')];
  const selection = menu.get('--qt-selection');
  if (!changesWithState(plain, sheet.anyLook('item'), /^(background|border)/)) {
    const ink = look.get('color') !== plain.get('color') ? look.get('color') : menu.get('--qt-selected-text');
    return `&:where([part~=active]){background:${menu.get('selection-brush') ?? selection ?? background};color:${ink ?? (selection ? inkOn(selection) : text)}}`;
  }
  const ink = menu.get('--qt-selected-text') ?? menu.get('color') ?? inkOn(look.get('background-color'));
  return `&:where([part~=active]){color:${look.get('color') ?? (look.isDrawn ? ink : text)}}`;
}

/** A colour of the disabled item's own takes the place of our dimming. */
const dimmingCss = (look: Look, sheet: Sheet): string =>
  `opacity:1;&:where([aria-disabled])>*{opacity:${look.get('color') === sheet.look('item').get('color') ? 0.45 : 1}}`;

/** In an item with a box of the sheet's, a mark lies in the padding. */
function mark(part: string, position: string, size: string): SubControl {
  const isPlaced = (sheet: Sheet): boolean => isBoxed(sheet.look('item'));
  return {
    part,
    states: OF_ITEM,
    isNeeded: isPlaced,
    place: (sheet) =>
      isPlaced(sheet) ? { within: sheet.look('item'), origin: 'padding', position, size: [] } : undefined,
    css(look, sheet) {
      const spacing = when(isPlaced(sheet) && !isBoxed(look) && !look.has(/^(left|right)$/), 'margin-inline:3px;');
      const own = when(isPlaced(sheet) || hasImage(look) || look.has(/^(width|height)$/), glyphCss(look, size));
      return `display:grid;place-content:center;justify-self:end;padding:${look.padding.join(' ')};${own}${spacing}
        ${when(hasImage(look) || (look.hasBackground && look.has(/^(width|height)$/)), '&>svg{display:none}')}&>svg{margin:0}`;
    },
  };
}

export const menus: Family = {
  QMenu: {
    frame: 1,
    css(look, sheet) {
      const item = sheet.look('item');
      const isOwn = isBoxed(look) || item.isDrawn || isBoxed(item);
      return (
        shadesCss(look) +
        when(isOwn, '&>[part=items]{padding:0}& [role=separator]{margin-inline:0}') +
        when(item.isDrawn && !look.has(/radius/), 'border-radius:0;')
      );
    },
    subControls: {
      item: {
        states: ITEM,
        isNeeded: (sheet) => sheet.look().has(/^--qt-select/),
        css(look, sheet) {
          const isPlaced = isBoxed(sheet.look('item'));
          const marks = `max(${['indicator', 'icon'].map((name) => (sheet.look(name).get('width') ? sheet.look(name).outerSize(0) : '19px')).join()})`;
          const columns = `position:relative;${boxCss(look)}${when(!look.get('min-height'), 'min-height:0;')}
            &:not([aria-checked])>.mark:not(:has(*)){display:none}&>[part=text]{grid-column:2}&>[part=shortcut]:not(:has(svg)){grid-column:3}
            &:is([part=items]:has([aria-checked],[part=icon]) *)>[part=text]{margin-inline-start:max(14px,${marks} + 6px - ${look.padding[3]})}
            &[aria-haspopup]>[part=text]{grid-column:2/4;margin-inline-end:14px}`;
          return (
            when(isPlaced, columns) +
            when(look.get('color'), '&>[part=shortcut]{color:inherit}') +
            dimmingCss(look, sheet) +
            highlightCss(look, sheet, themeValue('highlight')!, themeValue('highlighted-text')!)
          );
        },
      },
      indicator: mark('.mark:not(:has([part=icon])):is([aria-checked] > *)', 'left', '14px'),
      icon: mark('.mark:has([part=icon])', 'left', '16px'),
      'right-arrow': mark('[aria-haspopup] > [part=shortcut]', 'right', '12px'),
      separator: {
        css: (look) =>
          when(
            look.isDrawn,
            `box-sizing:border-box;height:${borderSize(look, 1, look.hasBackground ? '1px' : '0px')};${freeCss(0)}margin:${look.margin.join(' ')};`,
          ),
      },
    },
  },
  QMenuBar: {
    css(look, sheet) {
      const gap = look.get('gap') ?? (isBoxed(sheet.look('item')) && '6px');
      return when(gap, `&>[part=items]{gap:0 ${gap};padding-inline-start:${gap}}`);
    },
    subControls: {
      item: {
        states: { ...ITEM, pressed: '[aria-expanded=true]' },
        isNeeded: (sheet) => sheet.look().has(/^--qt-select/),
        css: (look, sheet) =>
          'height:auto;align-content:center;' + dimmingCss(look, sheet) + highlightCss(look, sheet, '#8884', 'inherit'),
      },
    },
  },
};
