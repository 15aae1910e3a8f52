import { unsafeCSS } from 'lit';
import type { QPoint, QRect } from '../../core/geometry.js';
import { OnDemand } from '../../util/on-demand.js';
import { mightBeRichText } from '../../util/text-format.js';
import type { QWidget } from '../widget.js';
import { tipModule } from './tip-requests.js';
import styles from './tool-tip.scss?inline';

/** A tool tip, or the help of What's This. */
type Kind = 'tip' | 'help';

const richText = new OnDemand(() => import('../../util/rich-text.js'));
let current: { text: string; kind: Kind; ended: AbortController } | undefined;

function reveal(tip: HTMLElement, position: QPoint): void {
  const [x, y] = [position.x(), position.y()];
  if (!tip.isConnected) return;
  tip.showPopover();
  const { width, height } = tip.getBoundingClientRect();
  tip.style.left = `${Math.max(0, Math.min(x + 2, innerWidth - width - 4))}px`;
  tip.style.top = `${Math.max(0, y + 20 + height > innerHeight ? y - height - 6 : y + 20)}px`;
}

/** Shows text until a key or a button is pressed. The signal tells when it has gone. */
export function showTip(position: QPoint, text: string, kind: Kind): AbortSignal | undefined {
  hideTip();
  if (!text) return undefined;
  const host = document.body.appendChild(document.createElement('div'));
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [unsafeCSS(styles).styleSheet!];
  const role = kind === 'tip' ? 'tooltip' : 'alert';
  const tip = root.appendChild(Object.assign(document.createElement('div'), { popover: 'manual', role }));
  if (mightBeRichText(text)) {
    tip.className = 'rich';
    richText.use(({ richFragment }) => {
      tip.append(richFragment(text));
      reveal(tip, position);
    });
  } else {
    tip.textContent = text;
    reveal(tip, position);
  }
  current = { text, kind, ended: new AbortController() };
  const { signal } = current.ended;
  signal.addEventListener('abort', () => host.remove());
  // On the window, these come before the dispatcher, and so miss the event that the tip is shown for.
  for (const type of ['keydown', 'mousedown', 'wheel'])
    addEventListener(type, () => hideTip(), { capture: true, passive: true, signal });
  return signal;
}

export function hideTip(kind?: Kind): void {
  if (kind && kind !== current?.kind) return;
  current?.ended.abort();
  current = undefined;
}

/** The one tool tip of the page. */
export const QToolTip = {
  /**
   * Shows a tip near a global position until a key or button is pressed, the time is up, or the pointer leaves
   * `widget` (or `rect` within it). Empty text hides it. Rich text is sanitised.
   */
  showText(
    position: QPoint,
    text: string,
    widget: QWidget | null = null,
    rect: QRect | null = null,
    milliseconds = -1,
  ): void {
    if (current?.kind === 'help' || (text && text === current?.text)) return;
    const signal = showTip(position, text, 'tip');
    if (!signal) return;
    const timer = setTimeout(QToolTip.hideText, milliseconds < 0 ? 10_000 + 40 * text.length : milliseconds);
    signal.addEventListener('abort', () => clearTimeout(timer));
    const hideOutside = (event: MouseEvent): void => {
      const area = rect ?? widget!.rect;
      const { x, y } = widget!.getBoundingClientRect();
      const [left, top] = [event.clientX - x - area.x(), event.clientY - y - area.y()];
      if (left < 0 || top < 0 || left > area.width() || top > area.height()) hideTip();
    };
    if (widget) document.addEventListener('mousemove', hideOutside, { capture: true, passive: true, signal });
  },

  hideText(this: void): void {
    hideTip('tip');
  },

  isVisible(): boolean {
    return current?.kind === 'tip';
  },

  text(): string {
    return current?.kind === 'tip' ? current.text : '';
  },
};

tipModule.provide({ QToolTip, showTip });
