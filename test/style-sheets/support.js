import 'cutelit/elements';
import '../../packages/kernel/style/engine.ts';
import { nextFrame } from '../support/clock.js';
import { mount } from '../support/page.js';

export const [RED, GREEN, BLUE, NONE] = ['rgb(255, 0, 0)', 'rgb(0, 128, 0)', 'rgb(0, 0, 255)', 'rgba(0, 0, 0, 0)'];

export const partOf = (widget, name) => widget.shadowRoot.querySelector(`[part~=${name}]`);
export const styleOf = (widget, name, pseudo) => getComputedStyle(name ? partOf(widget, name) : widget, pseudo);

/** Left, top, width and height of a part, within its widget. */
export function boxOf(widget, name) {
  const [outer, { x, y, width, height }] = [widget, partOf(widget, name)].map((each) => each.getBoundingClientRect());
  return [x - outer.x, y - outer.y, width, height].map(Math.round);
}

/** Resolves once the rules are applied and drawn. */
export async function restyle(widget, sheet) {
  widget.styleSheet = sheet;
  while (!!sheet !== widget.shadowRoot.adoptedStyleSheets.some(isFromSheet)) await nextFrame();
  await nextFrame();
  return widget;
}

const isFromSheet = ({ cssRules }) => [...cssRules].some(({ cssText }) => cssText.includes(':not(#_)'));

/** The first widget of the markup, under a sheet. */
export async function under(sheet, markup) {
  const $ = await mount(markup);
  return restyle($().firstElementChild, sheet);
}
