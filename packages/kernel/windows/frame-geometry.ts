// Moving and resizing a floating window, and keeping it on the screen.
import * as Qt from '../../core/qt.js';
import { setCustomState } from '../element/host.js';
import { viewportOf, zoomOf } from '../geometry/coordinates.js';
import { stateOf } from '../state.js';
import type { QWidget } from '../widget.js';
import { TITLE } from './frame-size.js';

/** How much of the title bar stays on the screen, to drag the window back by. */
const REACH = 80;

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));

export function isResizable(window: QWidget): boolean {
  const isFixed = window.minimumWidth >= window.maximumWidth && window.minimumHeight >= window.maximumHeight;
  return !isFixed && window.role !== 'alertdialog';
}

/** With CustomizeWindowHint, a title bar has only the buttons that other hints name. */
function hasButton(window: QWidget, hint: number, usually: boolean): boolean {
  const flags = window.windowFlags();
  return !!(flags & hint) || (usually && !(flags & Qt.WindowType.CustomizeWindowHint));
}

export function canClose(window: QWidget): boolean {
  return hasButton(window, Qt.WindowType.WindowCloseButtonHint, true);
}

function isPlain(window: QWidget): boolean {
  return (window.windowFlags() & Qt.WindowType.WindowType_Mask) <= Qt.WindowType.Window;
}

export function canMinimize(window: QWidget): boolean {
  return hasButton(window, Qt.WindowType.WindowMinimizeButtonHint, isPlain(window) && !window.modal);
}

export function canMaximize(window: QWidget): boolean {
  return (
    window.maximized ||
    (isResizable(window) && hasButton(window, Qt.WindowType.WindowMaximizeButtonHint, isPlain(window)))
  );
}

export function toggleMaximized(window: QWidget): void {
  if (canMaximize(window)) window.setWindowState(window.maximized ? 0 : Qt.WindowState.WindowMaximized);
}

/** Lets a window that has been given a height go below its preferred one, until its content sticks out. */
export function squeeze(window: QWidget): void {
  if (!window.layout() && !stateOf(window).embedsAsWindow) return;
  const frame = window.shadowRoot!.querySelector<HTMLElement>('[part=frame]')!;
  setCustomState(window, 'squeezed', true);
  window.style.setProperty('--least-height', `${TITLE}px`);
  frame.hidden = true;
  const { scrollHeight, clientHeight } = window;
  frame.hidden = false;
  const margin = window.layout() ? parseFloat(getComputedStyle(window.layout()!).paddingBottom) : 0;
  if (scrollHeight > clientHeight) window.style.setProperty('--least-height', `${scrollHeight + margin}px`);
}

/** Moves a window from the box `from`, or with `edge`, such as 'nw', those sides of it. All are in the viewport's pixels. */
export function shift(window: QWidget, from: DOMRect, dx: number, dy: number, edge = ''): void {
  const [right, bottom] = viewportOf(window);
  const zoom = zoomOf(window);
  const title = TITLE * zoom;
  if (window.windowState() || (edge && !isResizable(window))) return;
  if (!edge) {
    return window.move(clamp(from.x + dx, REACH - from.width, right - REACH), clamp(from.y + dy, title, bottom));
  }
  const has = (side: string): number => Number(edge.includes(side));
  dy = has('n') ? Math.max(dy, title - from.y) : dy;
  window.resize(
    clamp(from.width + dx * (has('e') - has('w')), 2 * REACH * zoom, right - 2) / zoom,
    clamp(from.height + dy * (has('s') - has('n')), 0, bottom - title - 1) / zoom,
  );
  squeeze(window);
  // The content may have refused to shrink.
  const { width, height } = window.getBoundingClientRect();
  window.move(has('w') ? from.right - width : from.x, has('n') ? from.bottom - height : from.y);
}

/** Makes a window scroll where it is too large for the viewport. With `pull`, it is also moved wholly into view. */
export function fit(window: QWidget, pull: boolean): void {
  const { scrollLeft, scrollTop } = window;
  const [right, bottom] = viewportOf(window);
  const zoom = zoomOf(window);
  const title = TITLE * zoom;
  setCustomState(window, 'too-wide', false);
  setCustomState(window, 'too-tall', false);
  const { x, y, width, height } = window.getBoundingClientRect();
  setCustomState(window, 'too-wide', width > right);
  setCustomState(window, 'too-tall', height > bottom - title);
  Object.assign(window, { scrollLeft, scrollTop });
  if (!pull || window.maximized || window.fullScreen) return;
  const [left, top] = [clamp(x, 0, right - window.offsetWidth * zoom), clamp(y, title, bottom - height)];
  if (left !== x || top !== y) window.move(left, top);
}
