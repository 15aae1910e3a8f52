// Tabs that a sheet draws are scrolled by two buttons, as in Qt, and not by the browser's scroll bar.
import { SizeWatcher } from '../../../util/size-watcher.js';
import { setCustomState } from '../../element/host.js';
import type { QWidget } from '../../widget.js';
import type { Sheet, SubControl } from '../description.js';
import { POINTER_STATES } from '../states.js';
import { freeCss, glyphCss, hasImage, isBoxed, when } from './shared.js';

const TYPES = ['QToolButton', 'QAbstractButton', 'QWidget'];
/** A selected tab often reaches this far past its place. */
const SLACK = 6;
const CHEVRON = `content:'';width:5px;height:5px;border:solid;border-width:0 1.5px 1.5px 0`;

const isUsed = (sheet: Sheet): boolean =>
  sheet.look('tab').isDrawn || isBoxed(sheet.look('tab')) || !sheet.look('scroller').isEmpty;

export function scrollerCss(sheet: Sheet): string {
  const length = sheet.look('scroller').get('width') ?? '32px';
  const [extent, end, flow] = sheet.detail ? ['height', 'bottom', 'column'] : ['width', 'inline-end', 'row'];
  const turns = sheet.detail ? [225, 45] : [135, 315];
  return when(
    isUsed(sheet),
    `position:relative;& [role=tablist]{scrollbar-width:none}
    &:state(overflows) [role=tablist]{margin-${end}:${length}}
    & .scrollers{position:absolute;inset:0;display:flex;flex-direction:${flow};${extent}:${length};margin-${sheet.detail ? 'top' : 'inline-start'}:auto}
    &:not(:state(overflows)) .scrollers,&:not(:state(torn)) .tear{display:none}
    & :where(.scrollers>*){position:relative;display:grid;flex:1;place-content:center;min-width:0;min-height:0}
    & :where(.scrollers>*>*){display:grid;place-content:center;pointer-events:none}
    & :where(.scrollers>.off){opacity:.4}
    & :where(.scrollers>*>*)::after{${CHEVRON};rotate:${turns[0]}deg}& :where(.scrollers>*+*>*)::after{rotate:${turns[1]}deg}
    & .mirrored>*{scale:-1 1}
    & :where(.tear){position:absolute;inset:0;pointer-events:none;z-index:2}`,
  );
}

function arrow(name: string): [string, SubControl] {
  return [
    `scroller-${name}`,
    {
      part: `.scrollers .${name}`,
      standsFor: { types: TYPES, subControl: name },
      states: { hover: ':hover > *', pressed: ':active > *', disabled: '.off > *', enabled: ':not(.off) > *' },
      css: (look) => when(look.isDrawn, glyphCss(look, '12px')),
    },
  ];
}

export const SCROLLER_PARTS: Record<string, SubControl> = {
  scroller: { part: '.scrollers', css: (_, sheet) => when(sheet.detail, freeCss(0)) },
  'scroller-button': {
    part: '.scrollers > *',
    standsFor: { types: TYPES },
    states: { ...POINTER_STATES, disabled: '.off', enabled: ':not(.off)' },
    css: () => `${freeCss(0)}${freeCss(1)}padding:0;`,
  },
  ...Object.fromEntries(['left-arrow', 'right-arrow', 'up-arrow', 'down-arrow'].map(arrow)),
  tear: {
    part: '.tear',
    css: (look, sheet) =>
      `${freeCss(sheet.detail ? 0 : 1)}${when(!hasImage(look) && !look.has(/^(width|height)$/), `${sheet.detail ? 'height' : 'width'}:4px;`)}`,
  },
};

const listOf = (bar: Element): HTMLDivElement => bar.shadowRoot!.querySelector('[role=tablist]')!;
const isUpright = (bar: Element): boolean => listOf(bar).ariaOrientation === 'vertical';

const isMirrored = (bar: QWidget): boolean => !isUpright(bar) && bar.isRightToLeft();

function showPosition(bar: QWidget): void {
  const [list, buttons] = [listOf(bar), bar.shadowRoot!.querySelector<HTMLDivElement>('.scrollers')];
  if (!buttons) return;
  const [offset, range, taken] = isUpright(bar)
    ? [list.scrollTop, list.scrollHeight - list.clientHeight, buttons.offsetHeight]
    : [Math.abs(list.scrollLeft), list.scrollWidth - list.clientWidth, buttons.offsetWidth];
  setCustomState(bar, 'overflows', range > taken + SLACK);
  setCustomState(bar, 'torn', offset > SLACK);
  buttons.classList.toggle('mirrored', isMirrored(bar));
  buttons.children[0].classList.toggle('off', offset < 1);
  buttons.children[1].classList.toggle('off', buttons.offsetWidth > 0 && offset > range - 1);
  const names = isUpright(bar) ? ['up', 'down'] : ['left', 'right'];
  names.forEach((name, index) => (buttons.children[index].firstElementChild!.className = `${name}-arrow`));
}

/** Brings the next tab that is cut off into view. */
function step(bar: QWidget, isForward: boolean): void {
  const list = listOf(bar);
  const sign = isForward === isMirrored(bar) ? -1 : 1;
  const edge = isUpright(bar) ? (sign > 0 ? 'bottom' : 'top') : sign > 0 ? 'right' : 'left';
  const limit = list.getBoundingClientRect()[edge];
  const tabs = [...list.querySelectorAll('[role=tab]:not([hidden])')];
  const distances = tabs
    .map((tab) => (tab.getBoundingClientRect()[edge] - limit) * sign)
    .filter((each) => each > SLACK);
  const distance = sign * (distances.length > 1 ? Math.min(...distances) : list.scrollWidth + list.scrollHeight);
  list.scrollBy(isUpright(bar) ? { top: distance } : { left: distance });
}

const div = (properties: object): HTMLDivElement => Object.assign(document.createElement('div'), properties);

/** In the next frame, since the buttons change the size that is being reported. */
const watcher = new SizeWatcher((list) =>
  requestAnimationFrame(() => showPosition((list.getRootNode() as ShadowRoot).host as QWidget)),
);

export function followOverflow(bar: QWidget, sheet: Sheet): void {
  const [root, list] = [bar.shadowRoot!, listOf(bar)];
  if (!list) return;
  const hasButtons = !!root.querySelector('.scrollers');
  if (!isUsed(sheet) || !bar.property('usesScrollButtons')) {
    if (!hasButtons) return;
    for (const each of root.querySelectorAll<HTMLDivElement>('.scrollers,.tear')) each.remove();
    setCustomState(bar, 'overflows', false);
    return watcher.unobserve(list);
  }
  if (!hasButtons) {
    // The keys scroll by changing the current tab.
    const buttons = div({ className: 'scrollers', ariaHidden: 'true' });
    for (const isForward of [false, true])
      buttons.appendChild(div({ part: 'scroller', onclick: () => step(bar, isForward) })).append(div({}));
    root.append(buttons, div({ className: 'tear' }));
    list.onscroll = () => showPosition(bar);
  }
  // Observing anew reports once more, for tabs that have changed inside a list that has not.
  watcher.unobserve(list);
  watcher.observe(list);
}
