// How minimised and full-screen windows look, and the browser's own full screen. It loads with the frame.
import { unsafeCSS } from 'lit';
import * as Qt from '../../core/qt.js';
import { isWindow } from '../../dispatch/state/widget-tree.js';
import { SizeWatcher } from '../../util/size-watcher.js';
import { sheetFor } from '../element/sheets.js';
import { viewportOf, zoomOf } from '../geometry/coordinates.js';
import type { QWidget } from '../widget.js';
import { windowsByAge } from './stacking.js';
import styles from './window-states.scss?inline';

/** The width of a minimised window, with the gap after it. */
const BAR_WIDTH = 204;

const sheet = unsafeCSS(styles);
/** The windows that fill the screen now. */
const filling = new Set<QWidget>();
/** The documents that are full screen for a window's sake, and not because the page has asked. */
const entered = new WeakSet<Document>();
/** Notices when a window is shown, hidden or removed, and when the viewport changes under it. */
let watcher: SizeWatcher<QWidget> | undefined;

export function minimize(window: QWidget): void {
  window.setWindowState(window.windowState() | Qt.WindowState.WindowMinimized);
}

export function unminimize(window: QWidget): void {
  window.setWindowState(window.windowState() & ~Qt.WindowState.WindowMinimized);
}

export function leaveFullScreen(window: QWidget): void {
  window.setWindowState(window.windowState() & ~Qt.WindowState.WindowFullScreen);
}

export function adoptStateStyles(window: QWidget): void {
  const [sheets, own] = [window.shadowRoot!.adoptedStyleSheets, sheetFor(window, sheet)];
  if (window.ownerDocument.defaultView && !sheets.includes(own)) sheets.push(own);
}

/** Puts the minimised windows side by side, in as many rows as it takes. */
export function lineUpMinimized(): void {
  for (const [index, window] of windowsByAge()
    .filter((each) => each.minimized)
    .entries()) {
    const columns = Math.max(Math.floor(viewportOf(window)[0] / zoomOf(window) / BAR_WIDTH), 1);
    const style = window.shadowRoot!.querySelector<HTMLElement>('[part=frame]')?.style;
    style?.setProperty('--column', `${index % columns}`);
    style?.setProperty('--row', `${Math.floor(index / columns)}`);
  }
}

function onFullScreenChange({ currentTarget }: Event): void {
  const page = currentTarget as Document;
  if (page.fullscreenElement || !entered.delete(page)) return;
  for (const window of [...filling]) if (window.ownerDocument === page) leaveFullScreen(window);
}

/** The whole page goes full screen, since the menus and dialogs of a window lie outside its element. */
function followFullScreen(window: QWidget): void {
  const page = window.ownerDocument;
  const fills = window.fullScreen && window.visible && !window.minimized && isWindow(window);
  if (fills === filling.has(window)) return;
  if (fills) filling.add(window);
  else filling.delete(window);
  const isWanted = (): boolean => [...filling].some((each) => each.ownerDocument === page);
  const leave = (): unknown => !isWanted() && entered.delete(page) && page.exitFullscreen().catch(() => {});
  if (!fills) return void leave();
  // Browsers allow it only after a click or key. Otherwise the window fills the viewport.
  if (!page.fullscreenEnabled || page.fullscreenElement || !page.defaultView?.navigator.userActivation?.isActive)
    return;
  page.addEventListener('fullscreenchange', onFullScreenChange);
  page.documentElement.requestFullscreen().then(
    () => (entered.add(page), leave()),
    () => {},
  );
}

export function showState(window: QWidget): void {
  adoptStateStyles(window);
  lineUpMinimized();
  followFullScreen(window);
  watcher ??= new SizeWatcher((each) => (lineUpMinimized(), followFullScreen(each)));
  if (window.fullScreen || window.minimized) watcher.observe(window);
  else watcher.unobserve(window);
}
