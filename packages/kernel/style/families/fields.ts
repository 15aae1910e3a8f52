// Line edits, combo boxes, spin boxes and date edits.
import { parentOf } from '../../../dispatch/state/widget-tree.js';
import { openPopups } from '../../../dispatch/state/window-state.js';
import type { QWidget } from '../../widget.js';
import { shareOf } from '../box.js';
import type { Family, Sheet, States, SubControl } from '../description.js';
import { isOfType } from '../selectors.js';
import { POINTER_STATES } from '../states.js';
import { themeValue } from '../values.js';

const BUTTON_WIDTH = '16px';
const BUTTONS = ['up-button', 'down-button', 'drop-down'];
const ARROWS = ['up-arrow', 'down-arrow'];
const DROP_DOWN = '[part~=drop-down],[part~=drop-down-button]';
const UNBOXED_EDIT =
  'min-height:auto;&>input{padding-inline-start:2px}&:not(:state(clearable))>input{padding-inline-end:2px}';
const EMBEDDED = `border:0;padding:0;margin:0;width:auto;height:auto;min-width:0;min-height:0;max-width:none;max-height:none;
  &::after{content:none}&:focus-within{outline:0;box-shadow:none}`;

/** The field of a spin box or combo box has no box of its own, whatever the rules for line edits say. */
function isEmbedded(edit: QWidget): boolean {
  const parent = parentOf(edit);
  return (
    !!parent && edit.part.contains('editor') && (isOfType(parent, 'QAbstractSpinBox') || isOfType(parent, 'QComboBox'))
  );
}

/** Whether the buttons leave our layout for Qt's. */
function placesButtons(sheet: Sheet): boolean {
  const own = sheet.anyLook();
  return own.hasBorder || own.hasBox || [...BUTTONS, ...ARROWS].some((name) => !sheet.anyLook(name).isEmpty);
}

const OFF: States = {
  off: '.off',
  on: ':not(.off)',
  disabled: '.off,:host(:state(disabled)) *',
  enabled: ':not(.off,:host(:state(disabled)) *)',
};

function button(part: string, position: string, height: number, arrow: string, states: States): SubControl {
  return {
    part,
    states: { ...POINTER_STATES, ...states },
    dropped: 'opacity:1;',
    isNeeded: placesButtons,
    place: (sheet) => ({
      within: sheet.look(),
      isInWidget: true,
      origin: 'padding',
      position,
      size: [BUTTON_WIDTH, height],
    }),
    css: (_, sheet) => (sheet.look(arrow).isDrawn ? 'opacity:1;&::after{content:none}' : ''),
  };
}

/** An arrow has the states of its button. */
function arrow(buttonOf: (sheet: Sheet) => string, states: States): SubControl {
  const ofButton = Object.entries({ ...POINTER_STATES, ...states }).map(([name, css]) => [
    name,
    `[part]:is(${css as string})>*`,
  ]);
  return {
    states: Object.fromEntries(ofButton) as States,
    place: (sheet) => ({ within: sheet.look(buttonOf(sheet)), origin: 'content', position: 'center', size: [1, 1] }),
    css: () => 'pointer-events:none;',
  };
}

/** The room that the buttons take from the contents, at the start and at the end. */
function roomFor(names: string[], sheet: Sheet): string {
  const widthsAt = (share: number): string[] =>
    names
      .map((name) => sheet.look(name))
      .filter((look) => shareOf(look.get('subcontrol-position') ?? 'right', 0) === share)
      .map((look) => look.outerSize(0) ?? BUTTON_WIDTH);
  return [0, 1].map((share) => `max(${['0px', ...widthsAt(share)].join()})`).join(' ');
}

const buttonsOfSpinBox = ({ detail }: Sheet): string[] =>
  detail === 'calendar' ? ['drop-down'] : detail ? [] : BUTTONS.slice(0, 2);
const isOpen = (box: QWidget): boolean => openPopups().some((popup) => parentOf(popup) === box);

export const fields: Family = {
  QLineEdit: {
    frame: 1,
    focus: ':focus-within',
    detail: (edit) => (isEmbedded(edit) ? 'embedded' : ''),
    css: (look, { detail }) => (detail ? EMBEDDED : look.hasBorder || look.hasBox ? UNBOXED_EDIT : ''),
  },
  QAbstractSpinBox: {
    frame: 1,
    focus: ':focus-within',
    unboxed: 'min-height:auto;& [part~=editor]::part(field){padding-inline:2px}& .widest{padding-inline:3px}',
    states: { 'edit-focus': ':focus-within' },
    subControls: {
      'up-button': button('[part~=up-button]', 'top right', 0.5, 'up-arrow', OFF),
      'down-button': button('[part~=down-button]', 'bottom right', 0.5, 'down-arrow', OFF),
      'drop-down': button(DROP_DOWN, 'top right', 1, 'down-arrow', {}),
      'up-arrow': arrow(() => 'up-button', OFF),
      'down-arrow': arrow((sheet) => buttonsOfSpinBox(sheet).at(-1) ?? '', OFF),
    },
    detail: (box) => (box.property('calendarPopup') ? 'calendar' : box.property('buttonSymbols') === 2 ? 'bare' : ''),
    // The buttons may lie on the border.
    css: (_, sheet) =>
      placesButtons(sheet)
        ? `overflow:visible;&>:is([part~=editor],.widest){margin-inline:${roomFor(buttonsOfSpinBox(sheet), sheet)}}`
        : '',
  },
  QComboBox: {
    frame: 1,
    focus: ':focus-visible,:state(editable):focus-within',
    dropped: `background:${themeValue('base')};`,
    unboxed:
      'min-height:auto;padding:0;&>.content{min-height:1lh}& [part~=editor]{inset:0}& [part~=editor]::part(field){padding-inline:2px}& :is([part~=text],.widest){padding-inline:2px}',
    states: {
      on: isOpen,
      open: isOpen,
      off: (box) => !isOpen(box),
      closed: (box) => !isOpen(box),
      pressed: isOpen,
      'edit-focus': ':focus-within',
    },
    subControls: {
      'drop-down': button(DROP_DOWN, 'top right', 1, 'down-arrow', {}),
      'down-arrow': arrow(() => 'drop-down', {}),
    },
    css(_, sheet) {
      const [start, end] = roomFor(['drop-down'], sheet).split(/ (?=max\(0px)/);
      return placesButtons(sheet)
        ? `&>:first-child{margin-inline-start:${start}}&>.content{margin-inline-end:${end}}`
        : '';
    },
  },
};
