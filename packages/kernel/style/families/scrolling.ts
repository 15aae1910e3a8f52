// Scroll bars, and the areas that show their QScrollBars in place of the browser's once a sheet draws them.
import { loop } from '../../../core/event-loop.js';
import { parentOf } from '../../../dispatch/state/widget-tree.js';
import { SizeWatcher } from '../../../util/size-watcher.js';
import { hasCustomState, setCustomState } from '../../element/host.js';
import type { QWidget } from '../../widget.js';
import { originInsets } from '../box.js';
import type { Family, Sheet, SubControl } from '../description.js';
import { type Axis, EXTENTS, type Look } from '../look.js';
import { ancestorsOf } from '../selectors.js';
import { POINTER_STATES } from '../states.js';
import { borderSize, boxCss, freeCss, isBoxed, when } from './shared.js';

interface Area extends QWidget {
  horizontalScrollBar(): QWidget;
  verticalScrollBar(): QWidget;
  updateScrollBars(): void;
  viewportResized(): void;
}

const PARTS = ['', 'handle', 'groove', 'add-line', 'sub-line', 'add-page', 'sub-page'];
const ARROWS = { 'sub-line': ['left-arrow', 'up-arrow'], 'add-line': ['right-arrow', 'down-arrow'] };
type Line = keyof typeof ARROWS;

const axisOf = ({ isVertical }: Sheet): Axis => (isVertical ? 1 : 0);
const acrossOf = ({ isVertical }: Sheet): Axis => (isVertical ? 0 : 1);
/** Unlike other widths and heights, this one includes the margin and the border. */
const thicknessOf = (sheet: Sheet): string => sheet.look().get(EXTENTS[acrossOf(sheet)]) ?? '14px';
const arrowOf = (sheet: Sheet, line: Line): Look => sheet.anyLook(ARROWS[line][axisOf(sheet)]);
const isShown = (sheet: Sheet, line: Line): boolean => !sheet.anyLook(line).isEmpty || arrowOf(sheet, line).isDrawn;

function lengthOf(sheet: Sheet, line: Line): string {
  return isShown(sheet, line) ? (sheet.look(line).outerSize(axisOf(sheet)) ?? thicknessOf(sheet)) : '0px';
}

function lineButton(line: Line, positions: string[]): SubControl {
  return {
    states: { ...POINTER_STATES, on: POINTER_STATES.pressed },
    isNeeded: (sheet) => isShown(sheet, line),
    place: (sheet) => ({
      within: sheet.look(),
      isInWidget: true,
      origin: 'border',
      position: positions[axisOf(sheet)],
      size: sheet.isVertical ? [1, thicknessOf(sheet)] : [thicknessOf(sheet), 1],
    }),
    css(look, sheet) {
      const turn = [225, 315, 45, 135][(line === 'add-line' ? 2 : 0) + (sheet.isVertical ? 0 : 1)];
      const isPlain = !look.isDrawn && !arrowOf(sheet, line).isDrawn;
      const chevron = `&::after{content:'';position:absolute;inset:0;width:4px;height:4px;margin:auto;border:solid;
        border-width:0 1.5px 1.5px 0;rotate:${sheet.isVertical ? turn : turn + 180}deg}`;
      return `display:block;overflow:clip;${when(isPlain, chevron)}`;
    },
  };
}

function arrow(line: Line): SubControl {
  return {
    states: { hover: `[part=${line}]:hover > *`, pressed: `[part=${line}]:active > *` },
    place: (sheet) => ({ within: sheet.look(line), origin: 'content', position: 'center', size: [1, 1] }),
    css: (look) => `pointer-events:none;${when(!look.has(/^(width|height)$/), 'max-width:100%;max-height:100%;')}`,
  };
}

const page: SubControl = { states: POINTER_STATES, css: () => `${freeCss(0)}${freeCss(1)}` };

/** The bars that a sheet draws. An area shows both of its own as soon as one is. */
const drawnBars = new WeakSet<QWidget>();
const asked = new WeakSet<Area>();
const watched = new WeakMap<Element, Document>();

function followSize(area: Area): void {
  area.updateScrollBars();
  area.viewportResized();
}

function showBars(area: Area): void {
  const bars = [area.horizontalScrollBar(), area.verticalScrollBar()];
  const areDrawn = bars.some((bar) => drawnBars.has(bar));
  if (areDrawn === hasCustomState(area, 'drawn-bars')) return;
  setCustomState(area, 'drawn-bars', areDrawn);
  for (const bar of bars) {
    setCustomState(bar, 'drawn', areDrawn);
    bar.requestUpdate();
  }
  const root = area.shadowRoot!;
  root.querySelector<HTMLDivElement>('.bar-corner')?.remove();
  if (areDrawn) root.append(Object.assign(document.createElement('div'), { className: 'bar-corner' }));
  if (areDrawn) watchSize(area);
  followSize(area);
}

/** In the next frame, since a bar that comes or goes changes the size that is being reported. */
const watcher = new SizeWatcher((element) =>
  requestAnimationFrame(() => {
    const area = (element.getRootNode() as ShadowRoot).host as Area | undefined;
    if (area) followSize(area);
  }),
);

/** The bars take room from what scrolls, and the content of a text may grow without a render. */
function watchSize(area: Area): void {
  for (const element of area.shadowRoot!.querySelectorAll('[part~=scroller],[part~=scroller] > .cm-editor')) {
    if (watched.get(element) !== area.ownerDocument) watcher.observe(element);
    watched.set(element, area.ownerDocument);
  }
}

export const scrolling: Family = {
  QScrollBar: {
    dropped: 'background:none;',
    css(look, sheet) {
      const [length, across] = [EXTENTS[axisOf(sheet)], EXTENTS[acrossOf(sheet)]];
      return `${when(look.hasBackground, when(!look.has(/radius/), 'border-radius:0;'))}${across}:${thicknessOf(sheet)};
        ${length}:auto;max-${length}:none;`;
    },
    subControls: {
      groove: {
        isNeeded: (sheet) => isShown(sheet, 'sub-line') || isShown(sheet, 'add-line'),
        // A sheet that gives the bar a box has to leave room for the buttons itself.
        css(look, sheet) {
          const room = `margin-${sheet.isVertical ? 'block' : 'inline'}:${lengthOf(sheet, 'sub-line')} ${lengthOf(sheet, 'add-line')};`;
          return freeCss(0) + freeCss(1) + when(!isBoxed(sheet.look()) && !isBoxed(look), room);
        },
      },
      handle: {
        states: { hover: POINTER_STATES.hover },
        css(look, sheet) {
          const axis = axisOf(sheet);
          const least = look.get(`min-${EXTENTS[axis]}`) ? borderSize(look, axis, '0px') : '14px';
          return `${freeCss(0)}${freeCss(1)}box-sizing:border-box;min-${EXTENTS[axis]}:${least};`;
        },
      },
      'sub-page': page,
      'add-page': page,
      'sub-line': lineButton('sub-line', ['left', 'top']),
      'add-line': lineButton('add-line', ['right', 'bottom']),
      'left-arrow': arrow('sub-line'),
      'up-arrow': arrow('sub-line'),
      'right-arrow': arrow('add-line'),
      'down-arrow': arrow('add-line'),
    },
    updated(bar, sheet) {
      if (!bar.classList.contains('bar')) return;
      const looks = PARTS.map((part) => sheet.anyLook(part));
      if (looks.some((look) => look.isDrawn || look.has(/width|height/))) drawnBars.add(bar);
      else drawnBars.delete(bar);
      const area = parentOf(bar);
      if (area && 'viewportResized' in area) showBars(area as Area);
    },
  },
  QAbstractScrollArea: {
    frame: 1,
    unstyled: '[part=viewport]',
    css(look) {
      const insets = originInsets(look, 'content', true).join(' ');
      return when(look.hasBox, `&>[part~=scroller],&>[part=viewport]{inset:${insets}}`);
    },
    subControls: {
      corner: { part: '.bar-corner', css: (look) => `grid-area:corner;${freeCss(0)}${freeCss(1)}${boxCss(look)}` },
    },
    updated(widget) {
      const area = widget as Area;
      const owners = [loop.application, area, ...ancestorsOf(area)] as ({ styleSheet?: string } | null)[];
      // An area makes its bars when first asked, and only then can rules match them.
      if (owners.some((owner) => owner?.styleSheet) && !asked.has(area)) {
        asked.add(area);
        area.verticalScrollBar();
      }
      if (hasCustomState(area, 'drawn-bars')) watchSize(area);
    },
  },
};
