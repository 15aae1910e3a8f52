// The title bar and border of a floating window. They lie outside its box, and load with the first such window.
import { html, nothing, render, unsafeCSS } from 'lit';
import { QSize } from '../../core/geometry.js';
import { translate } from '../../core/translate.js';
import { applicationTitle } from '../../dispatch/state/application-style.js';
import { parentOf } from '../../dispatch/state/widget-tree.js';
import { openWindows } from '../../dispatch/state/window-state.js';
import type { QIcon } from '../../theme/icon.js';
import { closestElement } from '../../util/dom.js';
import { SizeWatcher } from '../../util/size-watcher.js';
import { hasCustomState, setHostAttribute, setHostStyle } from '../element/host.js';
import { renderIcon } from '../element/parts.js';
import { sheetFor } from '../element/sheets.js';
import { stateOf } from '../state.js';
import type { QWidget } from '../widget.js';
import {
  canClose,
  canMaximize,
  canMinimize,
  fit,
  isResizable,
  shift,
  squeeze,
  toggleMaximized,
} from './frame-geometry.js';
import { watchWindowKeys } from './frame-keys.js';
import styles from './frame.scss?inline';
import { adoptStateStyles, lineUpMinimized, minimize, showState, unminimize } from './window-states.js';

const EDGES = ['n', 's', 'w', 'e', 'nw', 'ne', 'sw', 'se'];
const HINT = 'Arrows move, Shift+arrows resize, M maximizes, N minimizes, C closes, Esc ends';

const sheet = unsafeCSS(styles);
const frames = new WeakMap<Element, HTMLElement>();
/** The windows that have been measured since they were shown. */
const measured = new WeakSet<Element>();
let observer: SizeWatcher<QWidget> | undefined;

/** `[*]` is the modified mark, and `[*][*]` stands for itself. */
function titleOf(window: QWidget): string {
  const title = window.windowTitle.replace(
    /\[\*\](\[\*\])?/g,
    (_, twice?: string) => twice ?? (window.windowModified ? '*' : ''),
  );
  const { name = '' } = applicationTitle;
  return title.endsWith(name) ? title : title ? `${title} — ${name}` : name;
}

function iconOf(window: QWidget): QIcon {
  const parent = parentOf(window);
  if (!window.windowIcon.isNull()) return window.windowIcon;
  return parent ? iconOf(parent) : (applicationTitle.icon ?? window.windowIcon);
}

function drag(window: QWidget, start: PointerEvent): void {
  const target = start.target as HTMLElement;
  if (start.button || closestElement(target, 'button') || hasCustomState(window, 'blocked')) return;
  const grip = closestElement<HTMLElement>(target, '[data-edge],[part=title-bar]');
  if (!grip) return;
  const from = window.getBoundingClientRect();
  grip.setPointerCapture(start.pointerId);
  grip.onpointermove = ({ clientX, clientY }) =>
    shift(window, from, clientX - start.clientX, clientY - start.clientY, grip.dataset.edge);
  grip.onlostpointercapture = () => (grip.onpointermove = null);
}

function renderButton(part: string, name: string, path: string, action: () => unknown): unknown {
  const label = translate('QWidget', name);
  return html`<button part=${part} tabindex="-1" aria-label=${label} title=${label} @click=${action}>
    <svg viewBox="0 0 12 12" aria-hidden="true"><path d=${path} /></svg>
  </button>`;
}

function renderFrame(window: QWidget, frame: HTMLElement): unknown {
  const toggle = (): void => toggleMaximized(window);
  const maximize = window.maximized
    ? renderButton('maximize-button', 'Restore', 'M1.5 4h6.5v6.5h-6.5zM4 1.5h6.5v6.5', toggle)
    : renderButton('maximize-button', 'Maximize', 'M2 2h8v8h-8z', toggle);
  const close = renderButton('close-button', 'Close', 'M2 2l8 8m0-8l-8 8', () => window.close());
  const shrink = window.minimized
    ? renderButton('minimize-button', 'Restore', 'M2 8l4-4l4 4', () => unminimize(window))
    : canMinimize(window) && renderButton('minimize-button', 'Minimize', 'M2 9h8', () => minimize(window));
  const edges = isResizable(window) && !window.windowState() ? EDGES : [];
  const grip = window.property('sizeGripEnabled') ? 'grip' : nothing;
  const isOnButton = (event: Event): unknown => closestElement(event.target as Element, 'button');
  const onDoubleClick = (event: Event): unknown => isOnButton(event) ?? toggle();
  const onClick = (event: Event): unknown => isOnButton(event) ?? unminimize(window);
  return html`<div part="title-bar" @click=${onClick} @dblclick=${onDoubleClick}>
      ${renderIcon(frame, iconOf(window), new QSize(16))}<span part="title">${titleOf(window)}</span>
      ${shrink || nothing}${canMaximize(window) && !window.minimized ? maximize : nothing}${canClose(window) ? close : nothing}
    </div>
    ${edges.map((edge) => html`<div data-edge=${edge} class=${grip}></div>`)}
    <div role="status">${hasCustomState(window, 'arranging') ? translate('QWidget', HINT) : nothing}</div>`;
}

function paint(window: QWidget, frame: HTMLElement): void {
  const { anchorNode } = stateOf(window);
  const [sheets, own] = [window.shadowRoot!.adoptedStyleSheets, sheetFor(window, sheet)];
  if (window.ownerDocument.defaultView && !sheets.includes(own)) sheets.push(own);
  if (window.windowState()) adoptStateStyles(window);
  if (!window.role || window.role === 'dialog') setHostAttribute(window, 'role', anchorNode && 'dialog');
  setHostAttribute(window, 'aria-modal', anchorNode && window.windowModality ? 'true' : null);
  if (anchorNode && !window.accessibleName) setHostAttribute(window, 'aria-label', titleOf(window));
  setHostStyle(window, 'opacity', anchorNode && window.windowOpacity < 1 ? `${window.windowOpacity}` : '');
  render(renderFrame(window, frame), frame);
}

/** A window that its content makes grow is pulled back into view. One that was given its size stays where it is. */
function follow(window: QWidget, pull = measured.has(window) && !stateOf(window).wantedSize): void {
  if (!hasCustomState(window, 'framed')) {
    measured.delete(window);
    return observer!.unobserve(window);
  }
  if (stateOf(window).embedsAsWindow && stateOf(window).wantedSize?.isValid()) squeeze(window);
  measured.add(window);
  fit(window, pull);
  const { style } = frames.get(window)!;
  style.setProperty('--width', `${window.offsetWidth}px`);
  style.setProperty('--height', `${window.offsetHeight}px`);
}

function start(): SizeWatcher<QWidget> {
  watchWindowKeys();
  addEventListener('resize', () => {
    for (const window of openWindows()) if (frames.has(window)) follow(window, true);
    lineUpMinimized();
  });
  // Fitting changes the size, which an observer may not do.
  return new SizeWatcher((window) => requestAnimationFrame(() => follow(window)));
}

/** Runs each time a window is shown. */
export function addFrame(window: QWidget): void {
  observer ??= start();
  if (!frames.has(window)) {
    const frame = Object.assign(document.createElement('div'), { part: 'frame' });
    frames.set(window, frame);
    frame.onpointerdown = (event) => drag(window, event);
    // The focus stays where it is.
    frame.onmousedown = (event) => event.preventDefault();
    window.shadowRoot!.prepend(frame);
    window.addController({ hostUpdated: () => paint(window, frame) });
  }
  paint(window, frames.get(window)!);
  observer.observe(window);
}

export function followState(window: QWidget): void {
  observer ??= start();
  // Even a window without a frame needs a title bar to be brought back by.
  if (window.minimized && stateOf(window).anchorNode) addFrame(window);
  showState(window);
}
