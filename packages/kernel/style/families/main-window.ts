// Main windows, their tool bars, docks and status bars, and the windows of an MDI area.
import { parentOf } from '../../../dispatch/state/widget-tree.js';
import { setCustomState } from '../../element/host.js';
import type { QWidget } from '../../widget.js';
import type { Family, Sheet, States, SubControl } from '../description.js';
import { EXTENTS, type Look } from '../look.js';
import { POINTER_STATES } from '../states.js';
import { themeValue } from '../values.js';
import { borderSize, boxCss, freeCss, glyphCss, hasImage, isBoxed, when } from './shared.js';

type Window = QWidget & { toolBarArea?(bar: QWidget): number };

const AREA_STATES: States = Object.fromEntries(
  ['left', 'right', 'top', 'bottom'].map((name, bit) => [
    name,
    (bar: QWidget) => (parentOf(bar) as Window | null)?.toolBarArea?.(bar) === 1 << bit,
  ]),
);

const hasFeature =
  (bit: number) =>
  (dock: QWidget): boolean =>
    !!(Number(dock.property('features')) & bit);

function markLineEnds({ target }: { target: EventTarget | null }): void {
  const line = target as HTMLSlotElement;
  if (!line.parentElement?.part.contains('tool-bars')) return;
  const bars = (line.assignedElements() as QWidget[]).filter((bar) => !bar.isHidden());
  for (const bar of bars) {
    setCustomState(bar, 'starts-line', bar === bars[0]);
    setCustomState(bar, 'ends-line', bar === bars.at(-1));
  }
}

/** An active title's pale colour would hide the sheet's text. */
const titleCss = (look: Look, title: string): string =>
  when(
    look.get('color') ?? look.hasBackground,
    `& :where(${title}){color:inherit;--qt-selection:color-mix(in srgb,${look.get('--qt-selection') ?? themeValue('highlight')} 45%,#0000)}`,
  );

/** A handle or a separator is as thick as the tool bar. */
function toolBarLine(length: string): SubControl {
  return {
    states: POINTER_STATES,
    css(look, { isVertical }) {
      const [along, across] = isVertical ? ([1, 0] as const) : ([0, 1] as const);
      if (!look.isDrawn && !look.get(EXTENTS[along])) return '';
      return `box-sizing:border-box;${EXTENTS[along]}:${borderSize(look, along, look.size(along) ?? length)};${freeCss(across)}${boxCss(look)}`;
    },
  };
}

/** `property` is the dock's own for the button's picture. */
function dockButton(property: string): SubControl {
  const iconOf = (sheet: Sheet): string | undefined => sheet.look().get(property);
  return {
    states: POINTER_STATES,
    isNeeded: (sheet) => !!iconOf(sheet),
    isRestyled: (look, sheet) => hasImage(look) || !!iconOf(sheet),
    dropped: 'color:#0000;',
    place: (sheet, look) =>
      look.get('subcontrol-position')
        ? { within: sheet.look('title'), origin: 'padding', position: 'right', size: [] }
        : undefined,
    css(look, sheet) {
      const size = `${(parseFloat(look.get('icon-size') ?? '') || 12) + 4}px`;
      const icon = !hasImage(look) && iconOf(sheet)?.startsWith('url') && iconOf(sheet);
      if (!hasImage(look) && !iconOf(sheet) && !look.has(/^(width|height|icon-size|subcontrol)/)) return '';
      return `${glyphCss(look, size)}line-height:1;${when(!look.has(/^(margin|subcontrol)/), 'margin-inline:2px;')}
        ${when(icon, `&::before{content:'';position:absolute;inset:0;background:${icon} center/contain no-repeat}`)}
        ${when(!look.has(/^(width|height)$/), '&::before{inset:2px;width:auto;height:auto}')}`;
    },
  };
}

function windowButton(part: string): SubControl {
  return { part, states: POINTER_STATES, css: (look) => when(hasImage(look), 'color:#0000!important;') };
}

/** Qt has one thickness for all separators, from the rules of no orientation. */
function separatorWidth(look: Look): string | undefined {
  const sizes = ([0, 1] as const).flatMap((axis) => (look.get(EXTENTS[axis]) ? look.outerSize(axis)! : []));
  return sizes.length ? `max(${sizes.join()})` : undefined;
}

export const mainWindow: Family = {
  QMainWindow: {
    css(_, sheet) {
      const width = separatorWidth(sheet.look('separator'));
      return when(width, `& .docks{--separator:${width}}& .docks slot{--separator:initial}`);
    },
    subControls: {
      separator: {
        states: {
          hover: ':hover,.moving',
          pressed: '.moving',
          horizontal: ':not([aria-orientation=horizontal])',
          vertical: '[aria-orientation=horizontal]',
        },
        css: () =>
          `${freeCss(0)}${freeCss(1)}box-sizing:border-box;&:focus-visible{outline:2px solid;outline-offset:-2px}`,
      },
    },
  },
  QToolBar: {
    states: {
      ...AREA_STATES,
      movable: (bar) => !!bar.property('movable'),
      first: ':state(starts-line):not(:state(ends-line))',
      last: ':state(ends-line):not(:state(starts-line))',
      middle: '*:not(:state(starts-line),:state(ends-line))',
      'only-one': ':state(starts-line):state(ends-line)',
    },
    css: (look) =>
      when(look.get('gap'), `gap:0;& [part=items]{gap:${look.get('gap')}}`) +
      when(look.has(/^font/), `& [part=items]{font:${themeValue('font')}}`) +
      // The last bar of a line reaches to its end, which only shows once it is painted.
      when(look.isDrawn, '&:state(ends-line){flex-grow:1}'),
    updated(bar) {
      parentOf(bar)?.shadowRoot?.addEventListener('slotchange', markLineEnds);
      if (bar.assignedSlot) markLineEnds({ target: bar.assignedSlot });
    },
    subControls: { handle: toolBarLine('10px'), separator: toolBarLine('6px') },
  },
  QDockWidget: {
    states: {
      closable: hasFeature(1),
      movable: hasFeature(2),
      floatable: hasFeature(4),
      vertical: hasFeature(8),
      horizontal: (dock) => !hasFeature(8)(dock),
    },
    // Only a floating dock has a frame.
    detail: (dock) => (dock.property('floating') ? 'floating' : ''),
    css: (look, sheet) =>
      when(!sheet.detail, `border-width:0;${when(look.has(/^outline/), 'outline:0;')}`) +
      titleCss(look, '.title') +
      when(look.get('color') ?? sheet.look('title').isDrawn, '& :where(.title>button){color:inherit}'),
    subControls: {
      title: {
        part: '.title',
        dropped: 'margin:0;font:inherit;',
        css: (look) =>
          `position:relative;${when(look.has(/^padding/), `${when(!look.get('height'), 'block-size:auto;')}&>button{max-height:calc(1lh + 4px);line-height:1}`)}`,
      },
      'close-button': dockButton('titlebar-close-icon'),
      'float-button': dockButton('titlebar-normal-icon'),
    },
  },
  QStatusBar: {
    css(look, sheet) {
      const item = sheet.look('item');
      const frame = `outline:${item.border[0]} ${item.get('border-top-style')} ${item.get('border-top-color') ?? ''}`;
      return (
        when(look.hasBackground && !look.hasBorder, 'border-color:#0000;') +
        when(item.hasBorder && item.border[0] !== '0px', `& ::slotted(*){${frame}}`)
      );
    },
  },
  QDialog: {
    subControls: {
      'size-grip': {
        part: '.grip[data-edge=se]',
        standsFor: { types: ['QSizeGrip'] },
        dropped: 'padding:0;clip-path:none;',
        css: (look) => when(look.isDrawn, glyphCss(look, '14px')),
      },
    },
  },
  QMdiSubWindow: {
    frame: 1,
    states: { active: ':state(current)' },
    unstyled: '[part$=-button]',
    css: (look) =>
      titleCss(look, '[part=title-bar]') + when(look.hasBorder, '&>[part=title-bar],&>[part=content]{border-radius:0}'),
    subControls: {
      title: { part: '[part=title-bar]', css: (look) => when(isBoxed(look) && !look.get('height'), 'height:auto;') },
      'close-button': windowButton('[part=close-button]'),
      'minimize-button': windowButton('[part=minimize-button]'),
      'maximize-button': windowButton('[part=maximize-button]'),
      'shade-button': windowButton('[part=shade-button]'),
      'system-menu': windowButton('[part=menu-button]'),
    },
  },
};
