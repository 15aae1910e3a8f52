// Asks the browser how large elements would be if nothing stretched or squeezed them.
import { QSize } from '../../core/geometry.js';
import { renderNow } from '../../core/pending-renders.js';
import { isWidget } from '../../dispatch/state/widget-tree.js';
import { hasCustomState, setCustomState } from '../element/host.js';
import { enclosingElements, zoomOf } from './coordinates.js';
import { staging } from './layout-managers.js';

type Undo = (() => void)[];

const UNBOUND = ['width', 'height', 'min-width', 'min-height', 'max-width', 'max-height', 'min-inline-size', 'contain'];
const APART = { position: 'fixed', left: '0', ...Object.fromEntries(UNBOUND.map((name) => [name, ''])) };

let depth = 0;
let isTrying = false;
const afterQuery: Undo = [];

/** Whether what happens to an element now is only part of measuring it. */
export function isMeasuring(): boolean {
  return isTrying;
}

/** Whether a query is running on behalf of another. */
export function isInnerQuery(): boolean {
  return depth > 1;
}

/** What a query brings into the document stays there until the outermost one ends. */
export function query<T>(ask: () => T): T {
  depth++;
  try {
    return ask();
  } finally {
    if (!--depth && afterQuery.length) {
      isTrying = true;
      revert(afterQuery);
      isTrying = staging.isOn = false;
    }
  }
}

function revert(undo: Undo): void {
  while (undo.length) undo.pop()!();
}

function tryStyles({ style }: HTMLElement, styles: Record<string, string>, undo: Undo): void {
  for (const name in styles) {
    const [old, priority] = [style.getPropertyValue(name), style.getPropertyPriority(name)];
    if (old === styles[name]) continue;
    style.setProperty(name, styles[name]);
    undo.push(() => style.setProperty(name, old, priority));
  }
}

function tryState(element: Element, name: string, on: boolean, undo: Undo): void {
  if (!isWidget(element) || hasCustomState(element, name) === on) return;
  setCustomState(element, name, on);
  undo.push(() => setCustomState(element, name, !on));
}

/** Only what is in a document has a size. */
function stage(element: Element): void {
  if (element.isConnected) return;
  const root = [...enclosingElements(element)].at(-1)!;
  const { parentNode, nextSibling } = root;
  const room = document.createElement('div');
  room.style.cssText = 'position:fixed;visibility:hidden';
  staging.isOn = true;
  document.documentElement.appendChild(room).append(root);
  tryState(root, 'top', true, afterQuery);
  afterQuery.push(() => {
    if (parentNode) parentNode.insertBefore(root, nextSibling);
    else room.removeChild(root);
    room.remove();
  });
}

function* innerElements(root: Element | ShadowRoot): Generator<Element> {
  for (const each of root.querySelectorAll('*')) {
    yield each;
    if (each.shadowRoot) yield* innerElements(each.shadowRoot);
  }
}

export interface Trial {
  /** As small as the content allows. */
  least?: boolean;
  width?: number;
  /** Children that are held at a size meanwhile. */
  held?: [HTMLElement, QSize][];
}

/** Lays the page out once for all the elements, and leaves it as it was. Call it inside `query()`. */
export function trySizes(elements: HTMLElement[], { least, width, held = [] }: Trial): QSize[] {
  const undo: Undo = [];
  const wasTrying = isTrying;
  renderNow();
  isTrying = true;
  try {
    elements.forEach(stage);
    renderNow();
    const around = new Set(elements.flatMap((each) => [...enclosingElements(each)]));
    const inside = elements.flatMap((each) =>
      [each, each.shadowRoot].flatMap((root) => (root ? [...innerElements(root)] : [])),
    );
    // A scroller forgets its position when its content fits for a moment.
    for (const each of [...around, ...inside]) {
      const { scrollLeft: left, scrollTop: top } = each;
      if (left || top)
        undo.push(() =>
          Element.prototype.scroll.call<Element, [ScrollToOptions], void>(each, { left, top, behavior: 'instant' }),
        );
    }
    for (const each of around) for (const name of ['hidden', 'collapsed']) tryState(each, name, false, undo);
    for (const each of elements) {
      for (const name of ['sized', 'hinted']) tryState(each, name, false, undo);
      tryState(each, 'measured', true, undo);
      const room = { 'margin-right': least ? '1e5px' : '-1e5px', '--qt-layout-basis': least ? '0px' : 'initial' };
      tryStyles(each, { ...APART, ...room, width: width === undefined ? '' : `${width}px` }, undo);
    }
    for (const [child, size] of held) {
      const [x, y] = [`${size.width()}px`, `${size.height()}px`];
      tryStyles(child, { 'min-width': x, 'max-width': x, 'min-height': y, 'max-height': y }, undo);
    }
    return elements.map(wholeSize);
  } finally {
    revert(undo);
    isTrying = wasTrying;
  }
}

/** Rounded up, since text that lacks a fraction of a pixel would wrap or be cut. */
function wholeSize(element: HTMLElement): QSize {
  const box = element.getBoundingClientRect();
  const whole = (exact: number, rounded: number): number =>
    Math.abs((exact /= zoomOf(element)) - rounded) < 1 ? Math.ceil(exact - 0.02) || 0 : rounded;
  return new QSize(whole(box.width, element.offsetWidth), whole(box.height, element.offsetHeight));
}

/** The room that an element's border and padding take. */
export function edgesOf(element: HTMLElement): QSize {
  const style = getComputedStyle(element);
  const sum = (...sides: string[]): number =>
    sides
      .flatMap((side) => [`padding-${side}`, `border-${side}-width`])
      .reduce((all, name) => all + (parseFloat(style.getPropertyValue(name)) || 0), 0);
  return !element.isConnected && isWidget(element)
    ? new QSize(0, 0).grownBy(element.contentsMargins())
    : new QSize(sum('left', 'right'), sum('top', 'bottom'));
}
