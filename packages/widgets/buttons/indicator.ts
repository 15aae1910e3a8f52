// What check boxes and radio buttons share.
import { html } from 'lit';
import { measureIn } from '../../authoring/api.js';
import type { QPoint } from '../../core/index.js';
import type { QAbstractButton } from './abstract-button.js';

export function renderWithIndicator(button: QAbstractButton): unknown {
  return html`<span part="indicator"></span>${button._renderLabel()}`;
}

/** Only the indicator and the label click the button, however far a layout has stretched it. */
export function hitsContent(button: QAbstractButton, position: QPoint): boolean {
  if (!button.rect.contains(position)) return false;
  // One that has never been in the page has nothing to measure.
  if (!button.renderRoot) return true;
  const x = position.x();
  const boxes = [...button.renderRoot.children].map((child) => measureIn(button, child));
  return boxes.some(({ left }) => x >= left - 1) && boxes.some(({ right }) => x <= right + 1);
}
