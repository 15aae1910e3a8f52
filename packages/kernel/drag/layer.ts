import { unsafeCSS } from 'lit';
import { sheetFor } from '../element/sheets.js';
import { zoomOf } from '../geometry/coordinates.js';
import styles from './layer.scss?inline';

const sheet = unsafeCSS(styles);

/** Shows an element over the whole page, in the viewport's pixels, and returns the layer to remove afterwards. */
export function showOverPage(document: Document, content: HTMLElement): HTMLElement {
  const layer = Object.assign(document.createElement('div'), { popover: 'manual', ariaHidden: 'true' });
  const root = layer.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheetFor(layer, sheet)];
  root.append(content);
  document.body.appendChild(layer).showPopover();
  layer.style.zoom = `${1 / zoomOf(layer)}`;
  return layer;
}
