import { QIcon } from './icon.js';

/** A line icon in the colour of the text, from the data of an SVG path on a grid of 24. */
export function strokeIcon(path: string): QIcon {
  const make = (name: string, attributes: Record<string, string>): SVGElement => {
    const element = document.createElementNS('http://www.w3.org/2000/svg', name);
    for (const entry of Object.entries(attributes)) element.setAttribute(...entry);
    return element;
  };
  return new QIcon(() => {
    const line = {
      fill: 'none',
      stroke: 'currentColor',
      'stroke-width': '2',
      'stroke-linecap': 'round',
      'stroke-linejoin': 'round',
    };
    const svg = make('svg', { viewBox: '0 0 24 24', ...line });
    svg.append(make('path', { d: path }));
    return svg;
  });
}
