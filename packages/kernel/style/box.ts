// Qt's box model as CSS. The functions give declarations, among which `&…{…}` is a rule for what is inside.
import { CORNERS, isQtProperty, SIDES } from './declarations.js';
import { addSides, along, type Axis, EXTENTS, type Look, type Sides } from './look.js';
import { pictureSize } from './pictures.js';
import { brightnessOf, minus, sum, themeValue, times } from './values.js';

/** Where a sub-control lies unless the sheet says otherwise. */
export interface Placement {
  /** The look of the widget or sub-control in whose element it lies. That element must be positioned. */
  within: Look;
  /** Whether that is the widget, whose margin lies inside its element. */
  isInWidget?: boolean;
  origin: string;
  /** Such as `top right`. */
  position: string;
  /** With border and margin: a length, or a share of the origin's. Without one, it is as large as its content. */
  size: [width?: string | number, height?: string | number];
}

const AXES: Axis[] = [0, 1];
const BOX = /^(margin|padding)-(top|right|bottom|left)$|^border-(top|right|bottom|left)-(width|style|color|.*radius)$/;
const GEOMETRY = /^((min-|max-)?(width|height)|position|top|right|bottom|left)$/;
const NOTHING = ['0px', '0px', '0px', '0px'];

const notNegative = (sides: Sides): string => sides.map((each) => (each[0] === '-' ? 0 : each)).join(' ');

function declared(look: Look, wanted: (name: string) => boolean): string {
  return [...look.values].map(([name, value]) => (wanted(name) ? `${name}:${value};` : '')).join('');
}

function themeFamily(): string {
  const { style } = document.createElement('span');
  style.font = getComputedStyle(document.documentElement).getPropertyValue('--qt-font');
  return style.fontFamily || 'system-ui,sans-serif';
}

/** Colours, fonts, backgrounds and all that is plain CSS. */
function plainCss(look: Look, hasOutline = true): string {
  const isPlain = (name: string): boolean =>
    !BOX.test(name) && !GEOMETRY.test(name) && !isQtProperty(name) && (hasOutline || !name.startsWith('outline'));
  let css = declared(look, isPlain);
  const [brush, image, family, align] = ['background-brush', 'background-image', 'font-family', 'text-align'].map(
    (name) => look.get(name),
  );
  if (brush) {
    const [place, repeat] = [look.get('background-position') ?? '0 0', look.get('background-repeat') ?? ''];
    const picture = image && image !== 'none' ? `${image} ${place} ${repeat},` : '';
    css += `background:${picture}${brush} ${look.get('background-clip') ?? 'border-box'};`;
  }
  if (family && family !== 'inherit') css += `font-family:${family},${themeFamily()};`;
  if (align) {
    const side = /left|right|start|end|justify/.exec(align)?.[0] ?? (align.includes('center') ? 'center' : 'start');
    css += `text-align:${side};justify-content:${side};`;
  }
  return css;
}

/** Qt squares the corners of a box that is too small for them. */
function cornersCss(look: Look, grownBy: Sides, mayBeSmall: boolean): string {
  const radii = CORNERS.map((corner) => look.get(`border-${corner}-radius`));
  const radiusOf = (corner: number, axis: Axis): string => {
    const radius = radii[corner]?.split('/')[axis] ?? '0px';
    const grown = sum(radius, grownBy[axis ? (corner < 2 ? 0 : 2) : corner % 3 ? 1 : 3]);
    const neighbour = radii[axis ? 3 - corner : corner ^ 1]?.split('/')[axis] ?? '0px';
    if (!/^[\d.]+(px|pt|lh|ex)$/.test(radius) || parseFloat(radius) <= (mayBeSmall ? 0 : 10)) return grown;
    return `clamp(0px,(100% - ${sum(radius, neighbour, along(grownBy, axis))} + .1px)*9999,${grown})`;
  };
  return CORNERS.map((corner, at) => {
    const value = radii[at]?.includes('/') ? `${radiusOf(at, 0)} ${radiusOf(at, 1)}` : radii[at];
    return value ? `border-${corner}-radius:${value};` : '';
  }).join('');
}

function borderCss(look: Look): string {
  if (!look.hasBorder || look.get('border')) return declared(look, (name) => /^border-\w+-(width|color)$/.test(name));
  const { border } = look;
  const [picture, brush] = [look.get('border-picture'), look.get('border-brush')];
  const widths = `border-width:${border.join(' ')};`;
  if (picture) {
    const [url, cuts, tiles] = JSON.parse(picture) as string[];
    const slices = cuts || border.map((width) => parseFloat(width) || 0).join(' ');
    return `border:solid #0000;${widths}border-image:${url} ${slices} fill ${tiles};`;
  }
  const styles = SIDES.map((side) => look.get(`border-${side}-style`)?.replace('native', 'none') ?? 'none');
  // Qt lightens two sides of an inset or outset border, where CSS darkens the others.
  const colors = SIDES.map((side, at) => {
    const color = look.get(`border-${side}-color`) ?? 'currentColor';
    return styles[at] === (at % 3 ? 'inset' : 'outset')
      ? `rgb(from ${color} calc(r*1.5) calc(g*1.5) calc(b*1.5))`
      : color;
  });
  // CSS cannot round a border that is an image. A rounded one has the gradient's colour at the middle of each side.
  const isSquare = CORNERS.every((corner) => !parseFloat(look.get(`border-${corner}-radius`) ?? ''));
  const image = brush && isSquare ? `${brush.slice(0, brush.lastIndexOf(')') + 1)} 1` : 'none';
  return `${widths}border-style:${styles.join(' ').replace(/inset|outset/g, 'solid')};border-color:${colors.join(' ')};border-image:${look.get('border-image') ?? image};`;
}

/** The border and its corners, for an element that draws them for the widget. */
export function frameCss(look: Look): string {
  return borderCss(look) + cornersCss(look, NOTHING, false);
}

export function outlineCss(look: Look): string {
  return declared(look, (name) => name.startsWith('outline') && !isQtProperty(name));
}

/** Where on an axis the words of an alignment put a thing: 0, 0.5 or 1. */
export function shareOf(words: string, axis: Axis): number {
  const [start, end] = axis ? ['top', 'bottom'] : ['left', 'right'];
  return words.includes(start) ? 0 : words.includes(end) ? 1 : 0.5;
}

/** The image lies over the contents. It shrinks to fit, and only SVG grows. */
function imageCss(look: Look, insets: Sides): string {
  const image = look.get('image');
  if (!image?.startsWith('url(')) return image ? '&::before{content:none}' : '';
  const size = /\.svgz?\b|image\/svg/i.test(image) ? undefined : pictureSize(image);
  const shares = AXES.map((axis) => shareOf(look.get('image-position') ?? '', axis));
  const margins = [shares[1] > 0, shares[0] < 1, shares[1] < 1, shares[0] > 0].map((isFree) => (isFree ? 'auto' : 0));
  const extents = AXES.map((axis) => {
    const room = sum('100%', minus(along(insets, axis)));
    return `${EXTENTS[axis]}:${size ? `min(${room},${size[axis]}px)` : room};`;
  });
  return `&::before{all:unset;content:'';position:absolute;inset:${insets.join(' ')};margin:${margins.join(' ')};${extents.join('')}
    background:${image} ${shares.map((share) => `${share * 100}%`).join(' ')}/contain no-repeat;pointer-events:none}`;
}

/** Text that the sheet gives no colour stays readable on a background that it gives, whatever the page's scheme. */
export function inkCss(look: Look, setsColor: boolean): string {
  const brightness = brightnessOf(look.get('background-color') ?? '#0000') ?? 0.5;
  if (brightness > 0.27 && brightness < 0.6) return '';
  const ink = themeValue(brightness < 0.5 ? 'text-on-dark' : 'window-text');
  const scheme =
    brightness < 0.5 ? '--qt-divider:#8884;--qt-border:#8887;' : '--qt-color-scheme:light;color-scheme:light;';
  return `${scheme}--qss-ink:${ink};--qss-shade:none;${setsColor ? `color:${ink};` : ''}`;
}

/** A margin lies inside the widget. The element's border stands for it, and a pseudo-element draws the real one. */
export function hasInnerMargin({ margin }: Look): boolean {
  return margin.some((each) => each !== '0px') && margin.every((each) => /^[\d.]+[a-z]+$/.test(each));
}

/** The outer radii that leave the theme's inside a border of these widths. */
function roundedBy([top, right, bottom, left]: Sides): string {
  const grown = (...widths: string[]): string => widths.map((each) => sum(themeValue('radius')!, each)).join(' ');
  return `border-radius:${grown(left, right, right, left)}/${grown(top, top, bottom, bottom)};`;
}

/** Sizes are those of the contents. A width or height is only a hint in Qt, so a layout may still stretch the widget. */
function geometryCss(look: Look, edges: Sides, stretches: boolean[]): string {
  const css = AXES.flatMap((axis) =>
    ['', 'min-', 'max-'].map((bound) => {
      const value = look.get(bound + EXTENTS[axis]);
      const isLength = /^\d/.test(value ?? '') && !value!.endsWith('%');
      const name = (bound || (isLength && stretches[axis] ? 'min-' : '')) + EXTENTS[axis];
      return value ? `${name}:${isLength ? sum(value, along(edges, axis)) : value};` : '';
    }),
  );
  return (
    css.join('') + (look.get('position') ? declared(look, (name) => name === 'position' || SIDES.includes(name)) : '')
  );
}

export function widgetBoxCss(look: Look, frame: number, stretches: boolean[]): string {
  const { margin, border, padding } = look;
  const isInset = hasInnerMargin(look);
  let css = (look.hasBorder ? 'border-radius:0;box-shadow:none;' : '') + plainCss(look, false);
  if (isInset) {
    const own =
      frame && !look.hasBorder
        ? `border:${frame}px solid ${themeValue('mid')};border-radius:${themeValue('radius')};`
        : '';
    css += `border:solid #0000;border-image:none;border-width:${margin.join(' ')};${own && roundedBy(margin)}${cornersCss(look, margin, false)}
      padding:${notNegative(addSides(border, padding))};background-clip:${look.get('background-clip') === 'content-box' ? 'content' : 'padding'}-box;
      &::after{content:'';position:absolute;inset:0;pointer-events:none;${own}${frameCss(look)}}`;
  } else {
    css += declared(look, (name) => /^(margin|padding)-/.test(name) && BOX.test(name)).replace(
      /(padding-\w+):-[^;]*/g,
      '$1:0',
    );
    css += frameCss(look);
  }
  const edges = isInset ? look.insets() : addSides(border, padding);
  return css + geometryCss(look, edges, stretches) + imageCss(look, isInset ? addSides(border, padding) : padding);
}

/** What is drawn of a sub-control, without its size and place. */
export function paintCss(look: Look): string {
  const paddings = look.has(/^padding-/) ? `padding:${notNegative(look.padding)};` : '';
  return plainCss(look) + paddings + borderCss(look) + cornersCss(look, NOTHING, true) + imageCss(look, look.padding);
}

const offsetsOf = (look: Look): Sides => SIDES.map((side) => look.get(side) ?? '0px');

/** The size and place of a sub-control that our own layout places. */
export function flowCss(look: Look): string {
  let css = declared(look, (name) => /^(margin-(top|right|bottom|left)|(min|max)-(width|height))$/.test(name));
  for (const axis of AXES) if (look.size(axis)) css += `${EXTENTS[axis]}:${look.size(axis)};`;
  if (look.has(/^((min-|max-)?(width|height)|image)$/)) css += 'box-sizing:content-box;';
  if (!look.has(/^(top|right|bottom|left)$/)) return css;
  // Absolute offsets move the edges in from where they would be. Relative ones move the whole.
  if (look.get('position') === 'absolute') return `${css}margin:${addSides(look.margin, offsetsOf(look)).join(' ')};`;
  return `${css}position:relative;${declared(look, (name) => SIDES.includes(name))}`;
}

/** From the padding box of an element in to one of its look's rectangles. */
export function originInsets(within: Look, origin: string, isWidget = false): Sides {
  const isInset = isWidget && hasInnerMargin(within);
  return addSides(within.insets(origin), within.insets(isInset ? 'border' : 'padding').map(minus));
}

/** The origin's rectangle, moved or narrowed by the offsets. */
function roomOf(look: Look, { within, isInWidget, origin }: Placement): Sides {
  const offsets = offsetsOf(look);
  const across = offsets[3] === '0px' ? minus(offsets[1]) : offsets[3];
  const down = offsets[0] === '0px' ? minus(offsets[2]) : offsets[0];
  return addSides(
    originInsets(within, look.get('subcontrol-origin') ?? origin, isInWidget),
    look.get('position') === 'absolute' ? offsets : [down, minus(across), minus(down), across],
  );
}

/** With border and margin. Nothing stands for the size of its content. */
function outerSizeOf(look: Look, placement: Placement, axis: Axis): string | undefined {
  const initial = look.get('position') === 'absolute' ? 1 : placement.size[axis];
  if (look.size(axis) || typeof initial !== 'number') return look.outerSize(axis) ?? (initial as string | undefined);
  return times(sum('100%', minus(along(roomOf(look, placement), axis))), initial);
}

/** The insets of a placed sub-control's margin rectangle. */
export function areaOf(look: Look, placement: Placement): Sides {
  const room = roomOf(look, placement);
  const [across, down] = AXES.map((axis) => {
    const outer = outerSizeOf(look, placement, axis);
    const share = shareOf(look.get('subcontrol-position') ?? placement.position, axis);
    const spare = outer ? sum('100%', minus(along(room, axis)), minus(outer)) : '0px';
    return [times(spare, share), times(spare, 1 - share)];
  });
  return addSides(room, [down[0], across[1], down[1], across[0]]);
}

/** The size and place of a sub-control by `subcontrol-origin`, `subcontrol-position` and the offsets. */
export function placedCss(look: Look, placement: Placement): string {
  const insets = addSides(areaOf(look, placement), look.margin);
  const css = AXES.map((axis) => {
    const outer = outerSizeOf(look, placement, axis);
    const extent = look.size(axis) ?? (outer ? sum(outer, minus(along(look.insets(), axis))) : 'max-content');
    const share = shareOf(look.get('subcontrol-position') ?? placement.position, axis);
    const [start, end] = axis ? [insets[0], insets[2]] : [insets[3], insets[1]];
    const line = axis ? 'block' : 'inline';
    return `${EXTENTS[axis]}:${extent};min-${EXTENTS[axis]}:${look.get(`min-${EXTENTS[axis]}`) ?? 0};
      inset-${line}:${share === 1 ? 'auto' : start} ${share ? end : 'auto'};margin-${line}:${share === 0.5 ? 'auto' : 0};`;
  });
  return `position:absolute;box-sizing:content-box;grid-area:auto;align-self:auto;${css.join('')}`;
}
