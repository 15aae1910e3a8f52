import { nextFrame } from '../support/clock.js';
import { embed } from '../support/page.js';
import { restyle } from './support.js';

export const all = (widget, name) => [...widget.shadowRoot.querySelectorAll(`[part~=${name}]`)];
export const colorsOf = (widget, name, property = 'color') =>
  all(widget, name).map((each) => getComputedStyle(each)[property]);
export const rectOf = (element) => element.getBoundingClientRect();

/** Puts a widget into the page, with a size and under a sheet. */
export async function show(widget, sheet, width = 400, height = 240) {
  embed(widget);
  Object.assign(widget.style, { width: `${width}px`, height: `${height}px`, margin: '40px' });
  // The widget needs a rule of its own, for which restyle() waits.
  await restyle(widget, `${sheet} ${widget.localName} { --under-sheet: 1 }`);
  await nextFrame();
  await nextFrame();
  return widget;
}
