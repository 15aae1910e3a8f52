// Buttons, check boxes and radio buttons.
import { shareOf } from '../box.js';
import type { Description, Family, Sheet, SubControl, Test } from '../description.js';
import type { Look } from '../look.js';
import { POINTER_STATES } from '../states.js';
import { toLength, wordsOf } from '../values.js';

interface MenuOwner {
  menu(): { visible: boolean } | null;
  defaultAction?(): MenuOwner | null;
}

const isOpen: Test = (widget) => {
  const button = widget as unknown as MenuOwner;
  return !!(button.menu() ?? button.defaultAction?.()?.menu())?.visible;
};
const isDown: Test = (widget) => !!widget.property('down') || isOpen(widget);

function iconCss(look: Look): string {
  const [width, height = width] = wordsOf(look.get('icon-size') ?? '').map(toLength);
  const size = `width:${width ?? '16px'}!important;height:${height ?? '16px'}!important;`;
  const icon = look.get('icon');
  if (!icon?.startsWith('url(')) return width ? `& [part~=icon]{${size}}` : '';
  return `& [part~=icon]{display:none}&::before{all:unset;content:'';flex:none;${size}background:${icon} center/contain no-repeat}`;
}

/** Once the sheet gives a box, the button is as large as its label and that box. */
function labelCss(look: Look): string {
  const isBoxed = look.hasBorder || look.hasBox;
  const align = look.get('text-align');
  return [
    isBoxed && '&>[part~=text]{min-width:0}',
    // The text stays above an image.
    look.get('image') && '&>:not(slot){position:relative}',
    align && `align-items:${['start', 'center', 'end'][shareOf(align, 1) * 2]};&>[part~=text]{text-align:inherit}`,
  ]
    .filter(Boolean)
    .join('');
}

/** The box of a check box, radio button or group box. */
export const indicator: SubControl = {
  css(look) {
    const position = look.get('subcontrol-position');
    if (!position) return '';
    const across = ['', 'margin-inline:auto;', 'order:1;margin-inline-start:auto;'][shareOf(position, 0) * 2];
    return `${across}align-self:${['start', 'center', 'end'][shareOf(position, 1) * 2]};`;
  },
};

const hasRules = (name: string) => (sheet: Sheet) => !sheet.anyLook(name).isEmpty;

/** `ownSize` is that of our own arrow, for a sheet that only moves it. */
function menuIndicator(part: string, ownSize: string): SubControl {
  return {
    part,
    dropped: 'rotate:none;margin:0;padding:0;& svg{display:none}',
    place: (sheet, look) =>
      look.isDrawn || look.has(/^subcontrol/)
        ? {
            within: sheet.look(),
            isInWidget: true,
            origin: 'padding',
            position: 'bottom right',
            size: look.isDrawn ? ['13px', '13px'] : [ownSize, ownSize],
          }
        : undefined,
    css: (look) => (look.isDrawn || !look.has(/^subcontrol/) ? '' : 'padding:0;translate:-3px -2px;'),
  };
}

const SPLIT = ':host(:state(split))>[part~=menu-arrow]';
const arrowOfType = (type: number): SubControl => ({
  part: `.arrow-${type}`,
  dropped: '& svg{visibility:hidden}',
  css: () => 'align-items:center;',
});
const checkable: Description = { subControls: { indicator } };

export const buttons: Family = {
  QAbstractButton: { css: iconCss },
  QCheckBox: checkable,
  QRadioButton: checkable,
  QPushButton: {
    frame: 1,
    dropped: 'background:none;color:var(--qss-ink,inherit);',
    unboxed: 'min-width:auto;min-height:auto;padding:0;',
    states: { open: isOpen, closed: (widget) => !isOpen(widget), pressed: isDown },
    subControls: { 'menu-indicator': menuIndicator('[part~=menu-indicator]', '4px') },
    css: labelCss,
  },
  QToolButton: {
    frame: 1,
    dropped: 'background:none;color:var(--qss-ink,inherit);',
    unboxed:
      'min-width:auto;min-height:auto;padding:0;&>[part~=label]{padding:2px}&>[part~=menu-arrow]{margin-inline:0}',
    subControls: {
      'menu-indicator': menuIndicator(':host(:not(:state(split)))>[part~=menu-arrow]', '11px'),
      'menu-button': {
        part: SPLIT,
        states: POINTER_STATES,
        isNeeded: (sheet) => sheet.look().hasBox || hasRules('menu-button')(sheet) || hasRules('menu-arrow')(sheet),
        place: (sheet) => ({
          within: sheet.look(),
          isInWidget: true,
          origin: 'border',
          position: 'top right',
          size: ['14px', 1],
        }),
        css: (look, sheet) =>
          `justify-content:center;${look.has(/^padding/) ? '' : 'padding:0;'}${sheet.look('menu-arrow').isDrawn ? '& svg{display:none}' : ''}`,
      },
      'menu-arrow': {
        part: `${SPLIT}>span`,
        place: (sheet) => ({ within: sheet.look('menu-button'), origin: 'content', position: 'center', size: [1, 1] }),
      },
      'up-arrow': arrowOfType(1),
      'down-arrow': arrowOfType(2),
      'left-arrow': arrowOfType(3),
      'right-arrow': arrowOfType(4),
    },
    // A sheet's padding is to make room for the menu button. Without one, the label does.
    css: (look, sheet) =>
      (look.hasBox || hasRules('menu-button')(sheet) || hasRules('menu-arrow')(sheet)) &&
      parseFloat(look.padding[1]) < 12
        ? `&:state(split)>[part~=label]{margin-inline-end:${sheet.look('menu-button').outerSize(0) ?? '14px'}}`
        : '',
  },
};
