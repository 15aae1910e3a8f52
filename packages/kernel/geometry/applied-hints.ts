// Passes what overridden size hints say on to CSS, and runs the layouts that place their items themselves.
// An override makes its element `sized`: the hint stands for its content. That element and the containers around it
// are `hinted`: they have the minimum that Qt would work out, since CSS would take the hint for it.
import { QSize } from '../../core/geometry.js';
import { pendingRenders, renderNow } from '../../core/pending-renders.js';
import { isFloating, isWidget } from '../../dispatch/state/widget-tree.js';
import { report } from '../../util/errors.js';
import { onFontsLoaded } from '../../util/font-loading.js';
import { SizeWatcher } from '../../util/size-watcher.js';
import { hasCustomState, setCustomState, setHostStyle } from '../element/host.js';
import type { QLayout } from '../layout/layout.js';
import type { QWidget } from '../widget.js';
import { isLayout, laysOutChildren, staging } from './layout-managers.js';
import { edgesOf, isMeasuring } from './measuring.js';
import { forgetAnswers, forgetSizes, hasNewContent, isBare, itemSizes, trustingMeasured } from './size-hints.js';
import { pictureArrived } from '../../paint/arrivals.js';

type Box = QWidget | QLayout;

/** An element that has code of its own for its size. */
export interface HintSource {
  /** Whether its hint stands for its content. */
  isSized: boolean;
  /** Runs before its hints are read. */
  prepare?(): void;
  /** Runs when its size or its items may have changed. */
  place?(): void;
}

/** Hints that change each other, or a height that brings a scroll bar, get this many rounds to settle. */
const ROUNDS = 8;

/** The sources that are in a document. */
const sources = new Map<Box, HintSource>();
const hinted = new WeakSet<Node>();
const outdated = new Set<Box>();
const rendered = new Set<HTMLElement>();
/** The sources whose size matters to them, with the one that they last had. */
const sizes = new Map<Box, string>();
const failures = new WeakMap<Box, string>();
const pass = { performUpdate: applyHints };
let isApplying = false;
let hearsOfPictures = false;

const sizeText = (box: Box): string => `${box.offsetWidth} ${isLayout(box) ? box.offsetHeight : ''}`;

const watcher = /* @__PURE__ */ new SizeWatcher<Box>((box) => {
  if (sizes.get(box) === sizeText(box)) return;
  // Changing a height in here would make the browser report a loop, so only the items move before the next frame.
  if (isLayout(box)) exclusively(() => attempt(box, () => sources.get(box)?.place?.()));
  // The items have moved, so they must be placed again even if the old size comes back by then.
  if (sizes.has(box)) sizes.set(box, '');
  requestAnimationFrame(sizesMayChange);
});

function schedule(): void {
  if (isApplying || pendingRenders.has(pass)) return;
  pendingRenders.add(pass);
  queueMicrotask(applyHints);
}

export function sizesMayChange(): void {
  if (sizes.size) schedule();
}

/** Asks every override again. */
function refreshHints(): void {
  for (const box of sources.keys()) {
    for (const each of box.querySelectorAll('*')) forgetSizes(each, true);
    hintsChanged(box);
  }
}

/** A font or style sheet has changed the look of a widget and of all in it, or without one of everything. */
export function lookChanged(widget?: QWidget): void {
  forgetAnswers();
  if (!widget) refreshHints();
  else if (sources.size) [widget, ...widget.querySelectorAll<HTMLElement>('*')].forEach(hintsChanged);
}

/** Call it when a source has entered or left a document. */
export function followHints(box: Box, source: HintSource): void {
  if (staging.isOn) return;
  if (box.isConnected) {
    if (!hearsOfPictures) pictureArrived.connect(refreshHints);
    hearsOfPictures = true;
    sources.set(box, source);
    hinted.add(box);
    onFontsLoaded(box.ownerDocument, refreshHints);
    hintsChanged(box);
  } else {
    sources.delete(box);
    sizes.delete(box);
    watcher.unobserve(box);
  }
}

/** The layout or container whose hints depend on an element's. */
function containerOf(element: Node): Box | undefined {
  const parent = element.parentNode;
  const counts =
    isWidget(element) && isFloating(element)
      ? false
      : laysOutChildren(parent) || (isLayout(element) && isWidget(parent));
  return counts ? (parent as Box) : undefined;
}

export function hintsChanged(element: HTMLElement): void {
  if (isMeasuring()) return;
  forgetSizes(element, true);
  if (!sources.size && !hinted.has(element)) return;
  for (let each: HTMLElement | undefined = element; each; each = containerOf(each)) {
    if (hinted.has(each)) outdated.add(each as Box);
  }
  if (outdated.size || sizes.size) schedule();
}

/** An element is to render, which may or may not change its size. */
export function contentChanged(element: HTMLElement): void {
  if (isMeasuring() || !forgetSizes(element, false) || !sources.size) return;
  rendered.add(element);
  schedule();
}

/** An override that throws is reported once, not in each pass. */
function attempt(box: Box, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (failures.get(box) !== String(error)) report(error as Error);
    failures.set(box, String(error));
  }
}

function exclusively(work: () => void): void {
  isApplying = true;
  try {
    trustingMeasured(work);
  } finally {
    isApplying = false;
  }
}

function applyHints(): void {
  pendingRenders.delete(pass);
  if (isApplying || isMeasuring()) return;
  exclusively(() => {
    for (let round = 0; round < ROUNDS && applyOnce(); round++);
    outdated.clear();
  });
}

/** Returns whether there was anything to do. Each step reads for all elements before the next writes. */
function applyOnce(): boolean {
  renderNow();
  for (const each of rendered) if (hasNewContent(each)) hintsChanged(each);
  rendered.clear();
  for (const box of outdated) attempt(box, () => sources.get(box)?.prepare?.());
  renderNow();
  for (const [box, size] of sizes) if (size !== sizeText(box)) outdated.add(box);
  for (const box of outdated) {
    const container = containerOf(box);
    if (container) outdated.add(container);
  }
  const boxes = [...outdated].filter((box) => box.isConnected);
  outdated.clear();
  forgetAnswers();
  const holders = new Set<Node>();
  for (const box of boxes.length ? sources.keys() : []) {
    for (let each: Box | undefined = box; each && !holders.has(each); each = containerOf(each)) holders.add(each);
  }
  const writes: (() => void)[] = [];
  for (const box of boxes) attempt(box, () => writes.push(readHints(box, holders.has(box))));
  for (const write of writes) write();
  for (const box of boxes) attempt(box, () => sources.get(box)?.place?.());
  return boxes.length > 0;
}

/** Returns the function that gives CSS the hints. */
function readHints(box: Box, isHinted: boolean): () => void {
  const source = sources.get(box);
  const parent = box.parentNode;
  const isWindow = isWidget(box) && (isFloating(box) || !box.parentWidget());
  const isFree = isWidget(box) && (isWindow || (!laysOutChildren(parent) && isBare(box.parentWidget()!)));
  let [hint, least] = !isHinted
    ? [new QSize(), new QSize()]
    : isWidget(box)
      ? itemSizes(box)
      : [box.sizeHint(), box.minimumSize()];
  if (isFree && isHinted) {
    const layout = box.layout();
    hint = box.sizeHint();
    // Only a layout keeps a window from being made smaller. 1 is SetNoConstraint.
    least = isWindow && layout && layout.sizeConstraint !== 1 ? box.minimumSizeHint() : new QSize();
  }
  [hint, least] = [hint, least].map((size) => size.expandedTo(new QSize(0, 0)));
  const followsWidth = isHinted && box.hasHeightForWidth();
  const height = followsWidth ? box.heightForWidth(box.offsetWidth || hint.width()) : -1;
  if (height >= 0) {
    hint.setHeight(height);
    if (!isFree) least.setHeight(isWidget(box) ? Math.min(height, box.maximumHeight) : height);
  }
  if (followsWidth || source?.place) {
    if (source && !sizes.has(box)) watcher.observe(box, 'border-box');
    if (source) sizes.set(box, sizeText(box));
  }
  // A widget's own layout has the widget's size, however small that is.
  if (isLayout(box) && isWidget(parent)) least = new QSize(0, 0);
  const content = source?.isSized && hint.minus(edgesOf(box)).expandedTo(new QSize(0, 0));
  const keepsWidth = content && isFree && hint.width() > 0 && !(box.sizePolicy.expandingDirections() & 1);
  return () => {
    if (isHinted !== hasCustomState(box, 'hinted') && isLayout(parent)) parent.requestUpdate();
    hinted[isHinted ? 'add' : 'delete'](box);
    setCustomState(box, 'hinted', isHinted);
    setCustomState(box, 'sized', content);
    setCustomState(box, 'as-wide-as-hint', keepsWidth);
    setHostStyle(box, '--qt-least-width', `${least.width()}px`);
    setHostStyle(box, '--qt-least-height', `${least.height()}px`);
    if (content) setHostStyle(box, '--qt-hint', `${content.width()}px ${content.height()}px`);
  };
}
