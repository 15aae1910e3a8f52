// Frames and group boxes.
import { SizeWatcher } from '../../../util/size-watcher.js';
import type { QWidget } from '../../widget.js';
import { frameCss, hasInnerMargin, originInsets } from '../box.js';
import type { Family, Sheet } from '../description.js';
import { along, type Look } from '../look.js';
import { POINTER_STATES } from '../states.js';
import { themeValue } from '../values.js';
import { indicator } from './buttons.js';

/** Our line is a background, which the sheet's must not take away. */
function lineCss(look: Look): string {
  const color = look.get('color') ?? themeValue('mid');
  const line = (state: string, size: string): string =>
    `&:state(${state}){background-image:linear-gradient(${color} 0 0);background-size:${size};background-position:center;background-repeat:no-repeat}`;
  if (look.hasBorder) return look.hasBackground ? '' : '&:state(h-line),&:state(v-line){background-image:none}';
  const frame = hasInnerMargin(look)
    ? `&:state(boxed)::after{border:var(--line-width,1px) solid ${themeValue('mid')}}`
    : '';
  const plain =
    look.get('color') && !look.has(/^border.*color$/)
      ? `&:state(boxed):not(:state(styled)):not(:state(raised)):not(:state(sunken)){border-color:${color}}`
      : '';
  return plain + line('h-line', '100% var(--line-width,1px)') + line('v-line', 'var(--line-width,1px) 100%') + frame;
}

/** Whether the frame is the sheet's box, and no longer starts under the title. */
const isBoxed = (sheet: Sheet): boolean => sheet.look().hasBorder || sheet.look().hasBox;
const movesTitle = (look: Look): boolean =>
  look.hasBox || look.has(/^(subcontrol|border|position|top|right|bottom|left)|(width|height)$/);
const placesTitle = (sheet: Sheet): boolean => isBoxed(sheet) || movesTitle(sheet.look('title'));

function groupCss(look: Look, sheet: Sheet): string {
  // The header keeps the box as wide as its title.
  const header = placesTitle(sheet)
    ? `& header::before{content:attr(data-title);visibility:hidden;white-space:pre;padding-inline:12px}`
    : '';
  const weight = look.has(/^font/) ? '& [part~=title]{font-weight:inherit}' : '';
  const dimmed = look.get('color') ? '& [part~=title]{opacity:1}' : '';
  if (!isBoxed(sheet)) return header + weight + dimmed;
  // Unlike Qt, the contents stay clear of a title at the top.
  const isAtTop = !/bottom|^(left|right|center)$/.test(sheet.look('title').get('subcontrol-position') ?? '');
  const room = isAtTop ? `max(0px,1lh + ${along(sheet.look('title').insets(), 1)} - ${look.insets()[0]} - 9px)` : 0;
  return `${header}${dimmed}border-color:#0000;border-image:none;&::after{content:none}& header{height:${room}}
    & [part~=title]{font-weight:inherit}
    & [part~=pane]{inset:${originInsets(look, 'border', true).join(' ')};background:none;${look.hasBorder ? 'border:0;border-radius:0;' : ''}${frameCss(look)}}`;
}

const partsOf = (box: Element): HTMLElement[] =>
  ['title', 'pane'].map((name) => box.shadowRoot!.querySelector(`[part~=${name}]`)!);

/** The frame has a gap where the title lies on it. */
function cutFrame(box: Element): void {
  const [title, pane] = partsOf(box);
  const [left, top] = [title.offsetLeft - pane.offsetLeft, title.offsetTop - pane.offsetTop];
  const [right, bottom] = [left + title.offsetWidth, top + title.offsetHeight];
  const gap = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
    [left, top],
  ].map(([x, y]) => `${x}px ${y}px`);
  pane.style.clipPath = `polygon(evenodd,0 0,100% 0,100% 100%,0 100%,0 0,${gap.join()})`;
}

const watcher = new SizeWatcher((part) => cutFrame((part.getRootNode() as ShadowRoot).host));

/** Whether a box is to have a gap at the next frame. */
const pending = new WeakMap<QWidget, boolean>();

function followTitle(box: QWidget, sheet: Sheet): void {
  const parts = partsOf(box);
  if (!placesTitle(sheet) && !parts[1].style.clipPath && !pending.has(box)) return;
  // Observing from within another observer's callback would make the browser report a loop.
  if (!pending.has(box))
    box.ownerDocument.defaultView?.requestAnimationFrame(() => {
      const hasGap = pending.get(box);
      pending.delete(box);
      for (const part of parts) {
        // Observing anew reports once more, for a title that has moved and kept its size.
        watcher.unobserve(part);
        if (hasGap) watcher.observe(part, 'border-box');
      }
      if (!hasGap) parts[1].style.clipPath = '';
    });
  pending.set(box, placesTitle(sheet));
}

export const frames: Family = {
  QFrame: { css: lineCss },
  QLabel: {
    // Qt indents the text of a label that has a frame by half an x.
    detail: (label) =>
      label.property('indent') === -1 && (label.property('alignment') as number) & 1 && label.property('text')
        ? 'indents'
        : '',
    css: (look, { detail }) =>
      detail && look.insets().some((each) => each !== '0px') ? '&>[part~=text]{padding-inline-start:.5ex}' : '',
  },
  QGroupBox: {
    subControls: {
      indicator: { ...indicator, states: { hover: '[part~=title]:hover>*', pressed: '[part~=title]:active>*' } },
      title: {
        states: POINTER_STATES,
        isNeeded: placesTitle,
        place: (sheet, look) =>
          placesTitle(sheet)
            ? {
                within: sheet.look(),
                isInWidget: true,
                origin: movesTitle(look) ? 'border' : 'margin',
                position: `top ${sheet.detail}`,
                size: [],
              }
            : undefined,
        // As in Qt, the title is as high as its text, no wider than the box, and a negative padding moves it.
        css: (look, sheet) =>
          placesTitle(sheet)
            ? `line-height:normal;height:auto;box-sizing:border-box;min-width:min(${look.get('min-width') ?? '0px'},100%);max-width:100%;
              overflow-x:clip;overflow-clip-margin:4px;translate:0 calc(min(0px,${look.padding[0]})/2);`
            : '',
      },
    },
    detail: (box) =>
      (box.property('alignment') as number) & 4
        ? 'center'
        : (box.property('alignment') as number) & 2
          ? 'right'
          : 'left',
    css: groupCss,
    updated: followTitle,
  },
};
