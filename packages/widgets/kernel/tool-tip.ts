import { unsafeCSS } from 'lit';
import type { QPoint, QRect } from '../../core/geometry.js';
import styles from './tool-tip.scss?inline';
import type { QWidget } from './widget.js';

let current: { text: string; close(): void } | undefined;

function createTip(text: string, { x, y }: { x: number; y: number }): HTMLElement {
  const host = document.body.appendChild(document.createElement('div'));
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [unsafeCSS(styles).styleSheet!];
  const tip = Object.assign(document.createElement('div'), { popover: 'manual', role: 'tooltip', textContent: text });
  root.append(tip);
  tip.showPopover();
  const { width, height } = tip.getBoundingClientRect();
  tip.style.left = `${Math.max(0, Math.min(x + 2, innerWidth - width - 4))}px`;
  tip.style.top = `${y + 20 + height > innerHeight ? y - height - 6 : y + 20}px`;
  return host;
}

/** The one tool tip of the page. */
export const QToolTip = {
  /**
   * Shows a tip near a global position until a key or button is pressed, the time is up, or the pointer leaves
   * `widget` (or `rect` within it). Empty text hides it.
   */
  showText(
    position: QPoint,
    text: string,
    widget: QWidget | null = null,
    rect: QRect | null = null,
    milliseconds = -1,
  ): void {
    if (text && text === current?.text) return;
    QToolTip.hideText();
    if (!text) return;
    const host = createTip(text, { x: position.x(), y: position.y() });
    const listeners = new AbortController();
    const options = { capture: true, passive: true, signal: listeners.signal };
    const timer = setTimeout(QToolTip.hideText, milliseconds < 0 ? 10_000 + 40 * text.length : milliseconds);
    const hideOutside = (event: MouseEvent): void => {
      const area = rect ?? widget!.rect;
      const { x, y } = widget!.getBoundingClientRect();
      const [left, top] = [event.clientX - x - area.x(), event.clientY - y - area.y()];
      if (left < 0 || top < 0 || left > area.width() || top > area.height()) QToolTip.hideText();
    };
    for (const type of ['keydown', 'mousedown', 'wheel']) document.addEventListener(type, QToolTip.hideText, options);
    if (widget) document.addEventListener('mousemove', hideOutside, options);
    current = {
      text,
      close() {
        clearTimeout(timer);
        listeners.abort();
        host.remove();
      },
    };
  },

  hideText(this: void): void {
    current?.close();
    current = undefined;
  },

  isVisible(): boolean {
    return !!current;
  },

  text(): string {
    return current?.text ?? '';
  },
};
