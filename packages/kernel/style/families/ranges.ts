// Sliders, dials and progress bars.
import { areaOf, type Placement, shareOf } from '../box.js';
import type { Family, Sheet, SubControl } from '../description.js';
import { addSides, along, type Axis, EXTENTS, type Look, type Sides } from '../look.js';
import { POINTER_STATES } from '../states.js';
import { minus, sum, themeValue, times } from '../values.js';

const HANDLE = '16px';
const axisOf = (sheet: Sheet): Axis => (sheet.isVertical ? 1 : 0);
const inset = (sides: Sides): string => `position:absolute;grid-area:auto;place-self:auto;inset:${sides.join(' ')};`;

/** As in Qt, the handle and the pages follow the sheet's groove only if the sheet draws it. */
const drawsGroove = (sheet: Sheet): boolean => sheet.look('groove').isDrawn;

function groovePlace(sheet: Sheet): Placement {
  return { within: sheet.look(), isInWidget: true, origin: 'content', position: 'center', size: [1, 1] };
}

const grooveArea = (sheet: Sheet): Sides => areaOf(sheet.look('groove'), groovePlace(sheet));

/** With border and padding. Its margins only change how far it goes. */
function handleLength(look: Look, axis: Axis): string {
  const size = look.size(axis) ?? look.get(`min-${EXTENTS[axis]}`);
  return size ? sum(size, along(addSides(look.border, look.padding), axis)) : HANDLE;
}

const trackArea = (sheet: Sheet): Sides =>
  addSides(grooveArea(sheet), sheet.look('groove').insets(), sheet.look('handle').margin);

function handleCss(look: Look, sheet: Sheet): string {
  const axis = axisOf(sheet);
  const length = handleLength(look, axis);
  const travel = (share: string): string => `calc(var(${share})*(100% - ${length}))`;
  const extent = `box-sizing:border-box;${EXTENTS[axis]}:${length};min-${EXTENTS[axis]}:0;`;
  if (!drawsGroove(sheet)) return `${extent}margin:0;margin-inline-start:${travel('--at')};`;
  // The track has the margins of the handle at rest.
  const across = addSides(look.margin, sheet.look('handle').margin.map(minus));
  const sides = axis
    ? [travel('--along'), across[1], 'auto', across[3]]
    : [across[0], 'auto', across[2], travel('--along')];
  if (look.isDrawn || look.hasBox)
    return `${extent}${inset(sides)}margin:0;${EXTENTS[1 - axis]}:auto;min-${EXTENTS[1 - axis]}:0;`;
  return `${extent}${inset(sides)}margin:0;${axis ? 'left' : 'top'}:calc(50% - ${HANDLE}/2);`;
}

/** From one end of the groove to the middle of the handle. The sub-page is the left or upper one, whichever way the values run. */
function page(isFirst: boolean): SubControl {
  return {
    isNeeded: drawsGroove,
    isRestyled: (look, sheet) => look.isDrawn || drawsGroove(sheet),
    css(look, sheet) {
      if (!drawsGroove(sheet)) return '';
      const [axis, sides, track] = [axisOf(sheet), grooveArea(sheet), trackArea(sheet)];
      const length = handleLength(sheet.look('handle'), axis);
      const [start, end] = axis ? [0, 2] : [3, 1];
      const middle = sum(
        track[start],
        times(length, 0.5),
        `var(--along)*${sum('100%', minus(along(track, axis)), minus(length))}`,
      );
      if (isFirst) sides[end] = sum('100%', minus(middle));
      else sides[start] = middle;
      return `${inset(addSides(sides, look.margin))}margin:0;width:auto;height:auto;min-width:0;min-height:0;`;
    },
  };
}

function sliderCss(_: Look, sheet: Sheet): string {
  if (!drawsGroove(sheet)) return '';
  return `& .frame{--along:var(--at)}& .mirrored{--along:calc(1 - var(--at));scale:none}
    & .frame>:not([part~=ticks]){writing-mode:horizontal-tb}& .track{${inset(trackArea(sheet))}}`;
}

/** Qt's bar fills the widget, and has its text on it. */
function fillsWidget(sheet: Sheet): boolean {
  const own = sheet.anyLook();
  return own.hasBorder || own.hasBox || own.has(/^text-align$/) || !sheet.anyLook('chunk').isEmpty;
}

function progressCss(look: Look, sheet: Sheet): string {
  if (!fillsWidget(sheet)) return '';
  const align = look.get('text-align');
  const frame = `border:1px solid ${themeValue('mid')};border-radius:${look.get('border-top-left-radius')?.split('/')[0] ?? '3px'};`;
  const place = (axis: Axis): string => ['start', 'center', 'end'][shareOf(align ?? '', axis) * 2];
  return `justify-content:normal;grid-template-${sheet.isVertical ? 'columns' : 'rows'}:minmax(0,1fr);${look.hasBackground ? '' : `background-color:${themeValue('base')};`}${look.get('color') || look.hasBackground ? '' : `color:${themeValue('text')};`}
    ${look.hasBorder || look.has(/radius$|^margin/) ? '' : 'border-radius:3px;'}&>.frame{display:grid;grid:minmax(0,1fr)/minmax(0,1fr);gap:0;align-items:stretch;min-block-size:0;${look.hasBorder ? '' : `${frame}overflow:clip`}}
    &>.frame::before{content:'';grid-area:1/1;block-size:calc(1lh + 2px)}
    & [part~=groove]{grid-area:1/1;min-inline-size:100%;max-inline-size:100%;block-size:auto;background:none;border-radius:0}
    & [part~=chunk]{background:${look.get('--qt-selection') ?? `color-mix(in srgb,${themeValue('accent')} 45%,#0000)`}}
    & [part~=text]{grid-area:1/1;position:relative;display:grid;contain:size;align-content:unsafe ${place(1)};padding-inline:2px;text-align:${align ? place(0) : 'inherit'}}`;
}

/** With a length of its own, the chunk is a row of blocks. */
function chunkCss(look: Look, sheet: Sheet): string {
  const axis = axisOf(sheet);
  const [block, margins] = [look.get(EXTENTS[axis]), along(look.margin, axis)];
  const whole = `${EXTENTS[axis]}:calc(var(--share,var(--at))*100% - ${margins});${EXTENTS[1 - axis]}:auto;box-sizing:border-box;flex:none;`;
  const empty = `opacity:calc(var(--share,var(--at))*1e6*${look.get('opacity') ?? 1});`;
  if (!block || margins === '0px') return whole + empty;
  const length = sum(block, along(addSides(look.border, look.padding), axis));
  return `${whole}${empty}mask:repeating-linear-gradient(${axis ? 0 : 90}deg,#000 0 ${length},#0000 0 ${sum(length, margins)});`;
}

export const ranges: Family = {
  QSlider: {
    tintsParts: false,
    subControls: {
      groove: { place: (sheet) => (drawsGroove(sheet) ? groovePlace(sheet) : undefined) },
      'sub-page': page(true),
      'add-page': page(false),
      handle: { states: { hover: POINTER_STATES.hover }, isNeeded: drawsGroove, css: handleCss },
    },
    css: sliderCss,
  },
  // Qt's dial takes the background for its knob.
  QDial: { css: (look) => (look.hasBackground && !look.hasBorder ? 'background:none;' : '') },
  QProgressBar: {
    states: { indeterminate: ':state(busy)' },
    subControls: { chunk: { css: chunkCss } },
    css: progressCss,
  },
};
