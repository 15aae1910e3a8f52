// The title bar and border of a floating window. They lie outside its box, and load with the first window.
import { html, render, unsafeCSS } from 'lit';
import { translate } from '../../core/translate.js';
import { stateOf } from './state.js';
import type { QWidget } from './widget.js';
import styles from './window-frame.scss?inline';

const sheet = unsafeCSS(styles);
const framed = new WeakSet<QWidget>();

function drag(window: QWidget, start: PointerEvent): void {
  const bar = start.currentTarget as HTMLElement;
  if (start.button || (start.target as Element).closest('button')) return;
  const { x, y, width } = window;
  bar.setPointerCapture(start.pointerId);
  bar.onpointermove = ({ clientX, clientY }) =>
    // Enough of the title bar stays on the screen to drag it back by.
    window.move(
      Math.min(Math.max(x + clientX - start.clientX, 60 - width), innerWidth - 60),
      Math.min(Math.max(y + clientY - start.clientY, bar.offsetHeight), innerHeight),
    );
  bar.onlostpointercapture = () => (bar.onpointermove = null);
}

export function addFrame(window: QWidget): void {
  if (framed.has(window)) return;
  framed.add(window);
  const frame = Object.assign(document.createElement('div'), { part: 'frame' });
  const paint = (): void => {
    const { perch, modality } = stateOf(window);
    if (!window.role || window.role === 'dialog') window._reflect('role', perch && 'dialog');
    window._reflect('aria-modal', perch && modality ? 'true' : null);
    render(
      html`<div part="title-bar" @pointerdown=${(event: PointerEvent) => drag(window, event)}>
        <span part="title">${window.windowTitle}</span>
        <button
          tabindex="-1"
          aria-label=${translate('QWidget', 'Close')}
          @mousedown=${(event: Event) => event.preventDefault()}
          @click=${() => window.close()}
        >
          <svg viewBox="0 0 12 12"><path d="M2 2l8 8m0-8l-8 8" /></svg>
        </button>
      </div>`,
      frame,
    );
  };
  window.shadowRoot!.adoptedStyleSheets.push(sheet.styleSheet!);
  window.shadowRoot!.prepend(frame);
  window.addController({ hostUpdated: paint });
  paint();
}
