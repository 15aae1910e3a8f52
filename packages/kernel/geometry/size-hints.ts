// A widget's own size hints: its layout's, or else what the browser measures.
import { QSize } from '../../core/geometry.js';
import { renderNow } from '../../core/pending-renders.js';
import { isFloating, isWidget } from '../../dispatch/state/widget-tree.js';
import { childElements } from '../../util/dom.js';
import type { QWidget } from '../widget.js';
import { NO_MAXIMUM, sizePolicyOf } from './geometry.js';
import { isLayout, laysOutChildren } from './layout-managers.js';
import { edgesOf, isInnerQuery, query, trySizes } from './measuring.js';
import { QSizePolicy } from './size-policy.js';

/** Answers that hold until the element changes or the script ends, whichever is first. */
let answers: WeakMap<Node, Map<unknown, unknown>> | undefined;

/** The last measurements, with what the element showed then. Only the toolkit's own passes make do with them. */
const measured = new WeakMap<Node, { content: string; sizes: QSize[] }>();
let trustsMeasured = false;

function answersOf(element: Node): Map<unknown, unknown> {
  if (!answers) queueMicrotask(forgetAnswers);
  answers ??= new WeakMap();
  return answers.get(element) ?? answers.set(element, new Map()).get(element)!;
}

export function forgetAnswers(): void {
  answers = undefined;
}

export function remembered<T>(element: Node, question: unknown, ask: () => T): T {
  const known = answersOf(element);
  if (known.has(question)) return known.get(question) as T;
  const answer = query(ask);
  answersOf(element).set(question, answer);
  return answer;
}

/** Returns whether there is a measurement that may be out of date. `isSure` drops it. */
export function forgetSizes(element: Node, isSure: boolean): boolean {
  for (let each: Node | null = element; answers && each; each = each.parentNode) answers.delete(each);
  return isSure ? measured.delete(element) : measured.has(element);
}

export function trustingMeasured(work: () => void): void {
  trustsMeasured = true;
  try {
    query(work);
  } finally {
    trustsMeasured = false;
    forgetAnswers();
  }
}

/** Changes when a widget's texts or parts do. What scrolls does not count. */
function contentOf(element: HTMLElement): string {
  if (isWidget(element) && element.inherits('QAbstractScrollArea')) return '';
  const root = element.shadowRoot;
  return [element.textContent, root?.textContent, root?.querySelectorAll('*').length].join();
}

export function hasNewContent(element: HTMLElement): boolean {
  return measured.get(element)?.content !== contentOf(element);
}

/** Whether a widget has neither parts nor styles beyond QWidget's. */
export function isBare(widget: QWidget): boolean {
  let base = widget as object;
  for (; !Object.hasOwn(base, 'setLayout'); base = Object.getPrototypeOf(base) as object) {
    if (Object.hasOwn(base, 'render') || (base !== widget && Object.hasOwn(base.constructor, 'styles'))) return false;
  }
  return true;
}

/** The children whose hints make up a container's. */
function managedChildren(widget: HTMLElement): QWidget[] {
  if (!laysOutChildren(widget)) return [];
  return childElements(widget).filter((each): each is QWidget => isWidget(each) && !isFloating(each));
}

/** A widget that shows nothing of its own has no hints, as in Qt. */
function isBlank(element: HTMLElement): boolean {
  return isWidget(element) && isBare(element) && !element.textContent!.trim() && childElements(element).every(isWidget);
}

/** What the layouts around an element will want measured too. */
function measuredWith(element: HTMLElement): HTMLElement[] {
  const holdsItems = (node: Node | null): boolean => isLayout(node) || (isWidget(node) && !!node.layout());
  const leaves = (each: HTMLElement): HTMLElement[] => {
    if (isLayout(each)) return (childElements(each) as HTMLElement[]).flatMap(leaves);
    if (holdsItems(each)) return leaves((each as QWidget).layout()!);
    const isKnown = answersOf(each).has(measured) || (trustsMeasured && measured.has(each));
    const isLeaf = isWidget(each)
      ? !isFloating(each) && !isBlank(each) && !managedChildren(each).length
      : !each.shadowRoot;
    return isLeaf && !isKnown && each !== element ? [each] : [];
  };
  let top = element;
  while (isLayout(top.parentNode) || (isLayout(top) && isWidget(top.parentNode))) top = top.parentNode;
  return [element, ...leaves(top)];
}

/** The size that an element's content wants, and the least that it needs. */
export function measuredSizes(element: HTMLElement): QSize[] {
  return remembered(element, measured, () => {
    if (trustsMeasured && measured.has(element)) return measured.get(element)!.sizes;
    const all = isInnerQuery() ? measuredWith(element) : [element];
    const [hints, leasts] = [false, true].map((least) => trySizes(all, { least }));
    all.forEach((each, index) => {
      const sizes = [hints[index], leasts[index].boundedTo(hints[index])];
      answersOf(each).set(measured, sizes);
      // The page may hide it for now.
      if (!sizes[0].isNull()) measured.set(each, { content: contentOf(each), sizes });
    });
    return answersOf(element).get(measured) as QSize[];
  });
}

/** What `sizeHint()` returns, or with `least` `minimumSizeHint()`, unless they are overridden. */
export function ownHint(widget: QWidget, least: boolean): QSize {
  renderNow();
  const hint = remembered(widget, least, () => {
    const layout = widget.layout();
    if (layout) {
      const size = least ? layout.minimumSize() : layout.sizeHint();
      if (!least && layout.hasHeightForWidth()) size.setHeight(layout.heightForWidth(size.width()));
      return aroundLayout(widget, size.expandedTo(new QSize(0, 0)));
    }
    const held = managedChildren(widget).map((each): [QWidget, QSize] => [each, itemSizes(each)[+least]]);
    if (held.length) {
      const [size] = trySizes([widget], { least, held });
      return least ? size.boundedTo(ownHint(widget, false)) : size;
    }
    return isBlank(widget) ? new QSize() : measuredSizes(widget)[+least];
  });
  return new QSize(hint);
}

/** The size of a widget whose layout has a size. */
function aroundLayout(widget: QWidget, size: QSize): QSize {
  const layout = widget.layout()!;
  if (!isBare(widget) && !widget.inherits('QDialog'))
    return trySizes([widget], { least: true, held: [[layout, size]] })[0];
  const bar = layout.menuBar();
  return size.plus(edgesOf(widget)).plus(new QSize(0, bar && !bar.isHidden() ? itemSizes(bar)[0].height() : 0));
}

export function ownHeightForWidth(widget: QWidget, width: number): number {
  return remembered(widget, width, () => {
    const layout = widget.layout();
    if (!layout) return widget.hasHeightForWidth() && !isBlank(widget) ? trySizes([widget], { width })[0].height() : -1;
    if (!layout.hasHeightForWidth()) return -1;
    const edges = aroundLayout(widget, new QSize(width, 1000)).minus(new QSize(width, 1000));
    return layout.heightForWidth(width - edges.width()) + edges.height();
  });
}

export function checkedSize(size: QSize, source: HTMLElement, method: string): QSize {
  if (size instanceof QSize) return size;
  throw new TypeError(`${source.constructor.name}.${method}() must return a QSize, not ${String(size)}.`);
}

/** A widget's hint, minimum and maximum as a layout sees them: after its size policy and its limits. */
export function itemSizes(widget: QWidget): QSize[] {
  return remembered(widget, itemSizes, () => {
    const { GrowFlag, ShrinkFlag, IgnoreFlag } = QSizePolicy.PolicyFlag;
    const policy = sizePolicyOf(widget);
    const leastHint = checkedSize(widget.minimumSizeHint(), widget, 'minimumSizeHint');
    const hint = checkedSize(widget.sizeHint(), widget, 'sizeHint').expandedTo(leastHint);
    const [across, down] = (['width', 'height'] as const).map((side, axis) => {
      const flags = axis ? policy.verticalPolicy() : policy.horizontalPolicy();
      const [least, most] = [widget.minimumSize[side](), widget.maximumSize[side]()];
      const needed = flags & IgnoreFlag ? 0 : (flags & ShrinkFlag ? leastHint : hint)[side]();
      return [
        flags & IgnoreFlag ? 0 : Math.max(Math.min(hint[side](), most), least),
        least || Math.max(Math.min(needed, most), 0),
        most < NO_MAXIMUM || flags & GrowFlag ? most : Math.max(hint[side](), least),
      ];
    });
    return across.map((width, index) => new QSize(width, down[index]));
  });
}
