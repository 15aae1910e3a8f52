import { copyOf } from '../../core/value.js';
import { unsafeCSS } from 'lit';
import { QPoint, type QRect } from '../../core/geometry.js';
import { OnDemand } from '../../util/on-demand.js';
import { mightBeRichText } from '../../util/text-format.js';
import { sheetFor } from '../element/sheets.js';
import { zoomOf } from '../geometry/coordinates.js';
import type { QWidget } from '../widget.js';
import { type Anchor, anchorAt, keepPlaced, positionBy } from '../windows/popup-placement.js';
import { tipModule } from './tip-requests.js';
import { engine } from '../style/restyle.js';
import styles from './tool-tip.scss?inline';

/** A tool tip, the help of What's This, or a note in plain text on what has just happened. */
type Kind = 'tip' | 'help' | 'note';

const richText = new OnDemand(() => import('../../util/rich-text.js'));
const sheet = unsafeCSS(styles);
let current: { text: string; kind: Kind; ended: AbortController } | undefined;

function reveal(tip: HTMLElement, anchor: Anchor): void {
  if (!tip.isConnected) return;
  tip.showPopover();
  const place = ({ x, y }: DOMRect): void => {
    // The box leaves room for the mouse cursor.
    const position = positionBy(tip, new DOMRect(x + 2, y - 6, 0, 26), 'below', false);
    tip.style.translate = `${position.x() / zoomOf(tip)}px ${position.y() / zoomOf(tip)}px`;
  };
  keepPlaced(tip, anchor, place, hideTip);
}

/** Shows text until a key or a button is pressed. The signal tells when it has gone. */
export function showTip(position: QPoint, text: string, kind: Kind, widget?: QWidget | null): AbortSignal | undefined {
  hideTip();
  if (!text) return undefined;
  const anchor = anchorAt(position, widget);
  const page = anchor.element.ownerDocument;
  const host = page.body.appendChild(document.createElement('div'));
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheetFor(host, sheet)];
  if (kind === 'tip') engine.module?.styleToolTip(host, widget ?? null);
  const role = kind === 'tip' ? 'tooltip' : 'alert';
  const tip = root.appendChild(Object.assign(document.createElement('div'), { popover: 'manual', role }));
  if (kind !== 'note' && mightBeRichText(text)) {
    tip.className = 'rich';
    richText.use(({ richFragment }) => {
      tip.append(richFragment(text));
      reveal(tip, anchor);
    });
  } else {
    tip.textContent = text;
    reveal(tip, anchor);
  }
  current = { text, kind, ended: new AbortController() };
  const { signal } = current.ended;
  signal.addEventListener('abort', () => host.remove());
  // On the window, these come before the dispatcher, and so miss the event that the tip is shown for.
  for (const type of ['keydown', 'mousedown', 'wheel'])
    page.defaultView!.addEventListener(type, () => hideTip(), { capture: true, passive: true, signal });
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
    if ((current && current.kind !== 'tip') || (text && text === current?.text)) return;
    const signal = showTip(position, text, 'tip', widget);
    if (!signal) return;
    const timer = setTimeout(QToolTip.hideText, milliseconds < 0 ? 10_000 + 40 * text.length : milliseconds);
    signal.addEventListener('abort', () => clearTimeout(timer));
    const within = copyOf(rect);
    const hideOutside = (event: MouseEvent): void => {
      const area = within ?? widget!.rect;
      const local = widget!.mapFromGlobal(new QPoint(event.clientX, event.clientY));
      const [left, top] = [local.x() - area.x(), local.y() - area.y()];
      if (left < 0 || top < 0 || left > area.width() || top > area.height()) hideTip();
    };
    widget?.ownerDocument.addEventListener('mousemove', hideOutside, { capture: true, passive: true, signal });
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
