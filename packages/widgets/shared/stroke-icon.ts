import { QIcon } from '../../theme/index.js';

/** A line icon in the colour of the text, from the data of an SVG path on a grid of 24. */
export function strokeIcon(path: string): QIcon {
  return new QIcon([['path', { d: path }]]);
}
