// Moving the separators between docks, by the pointer and by the arrow keys.
import { EventType } from '../../../core/event-type.js';
import type { QEvent } from '../../../core/event.js';
import * as Qt from '../../../core/qt.js';
import type { QKeyEvent } from '../../../dispatch/events/key-event.js';
import type { QMouseEvent } from '../../../dispatch/events/pointer-events.js';
import { focusWidget } from '../../../dispatch/state/focus-state.js';
import type { QWidget } from '../../../kernel/index.js';
import { itemSizes, NO_MAXIMUM, spaceOf } from '../../../kernel/interfaces/docks.js';
import type { DockItem } from './dock-item.js';
import { cycleFocus } from './dock-keys.js';
import type { DockLayout } from './dock-layout.js';
import { moveSeparator, type Span } from './dock-sizes.js';
import { type DockNode, isUpright, shownChildren, takesRoom } from './dock-tree.js';
import { isInterrupted, watchForCancel } from './gesture.js';

const STEP = 10;
/** What is left of a central widget that has no least size. */
const LEAST_CENTRE = 24;

/** One separator, from the moment at which it is grabbed. */
class Move {
  readonly vertical: boolean;
  readonly element: HTMLElement;
  readonly #layout: DockLayout;
  readonly #node: DockNode;
  /** What lies in its row. Null is the centre. */
  readonly #row: (DockNode | null)[];
  readonly #spans: Span[];
  readonly #index: number;
  readonly #sign: number;

  constructor(layout: DockLayout, node: DockNode) {
    const { tree, view, window } = layout;
    const area = tree.areaOf(node);
    const vertical = (this.vertical = node.parent?.vertical ?? !isUpright(area));
    this.#layout = layout;
    this.#node = node;
    this.#sign = !vertical && window.isRightToLeft() ? -1 : 1;
    this.element = view.separatorOf(node);
    view.noteSizes();
    const [start, end] = tree.roots.slice(vertical ? 2 : 0);
    const middle = view.hasMiddle(vertical) ? [null] : [];
    this.#row = node.parent ? shownChildren(node.parent) : [start, ...middle, end].filter((at) => !at || takesRoom(at));
    this.#index = this.#row.indexOf(node) + Number(node === start);
    this.#spans = this.#measure();
  }

  /** While it is held, the limits are known, so the browser need not work them out from the content in each frame. */
  hold(isHeld: boolean): void {
    const { grid } = this.#layout.view;
    const { width, height } = isHeld ? getComputedStyle(grid) : { width: '', height: '' };
    Object.assign(grid.style, { width, height });
    grid.classList.toggle('held', isHeld);
    this.element.classList.toggle('moving', isHeld);
  }

  /** `distance` counts from where it was grabbed, to the right or down. */
  by(distance: number): void {
    const { tree, view } = this.#layout;
    const sizes = moveSeparator(this.#spans, this.#index, Math.round(distance) * this.#sign);
    this.#row.forEach((node, index) => {
      if (node) node.size = Math.max(1, sizes[index]);
      else tree.centre[+this.vertical] = sizes[index];
    });
    if (this.#node.parent) view.applySizes(this.#node.parent);
    else view.applyAreaSizes();
    if (!this.element.hasAttribute('tabindex')) return;
    const sum = (all: number[]): number => all.reduce((a, b) => a + b, 0);
    this.element.ariaValueNow = `${Math.round((100 * sum(sizes.slice(0, this.#index))) / sum(sizes))}`;
  }

  #measure(): Span[] {
    const { tree, view, window } = this.#layout;
    const { vertical } = this;
    const hasCentre = this.#row.includes(null);
    // The left and right areas lie between the top and the bottom one.
    const between = vertical && hasCentre ? tree.roots.slice(0, 2).filter(takesRoom) : [];
    const leasts = view.leastLengths([...this.#row.filter((node) => node !== null), ...between], vertical);
    return this.#row.map((node) => {
      if (node) return { size: node.size, least: leasts.get(node)!, most: view.mostLength(node) };
      const central = window.centralWidget();
      const own = central?.visible ? itemSizes(central)[1][vertical ? 'height' : 'width']() : 0;
      const least = Math.max(LEAST_CENTRE, own, ...between.map((root) => leasts.get(root)!));
      return { size: tree.centre[+vertical], least, most: NO_MAXIMUM };
    });
  }
}

export class Separators {
  readonly #layout: DockLayout;
  #drag: { move: Move; distanceOf(event: QMouseEvent): number; watch: AbortController } | undefined;
  /** The dock that the arrow keys resize, and what had the focus before. */
  #keyed: { item: DockItem; focus: QWidget | null; element?: HTMLElement } | undefined;

  constructor(layout: DockLayout) {
    this.#layout = layout;
  }

  /** The node behind the separator at a dock's end, or else at its start, along one axis. */
  edgeOf(item: DockItem, vertical: boolean): DockNode | undefined {
    const { tree, view } = this.#layout;
    let node: DockNode = item.group!;
    for (; node.parent; node = node.parent) {
      const row = shownChildren(node.parent);
      if (node.parent.vertical === vertical && row.length > 1) return row[row.indexOf(node) + 1] ?? node;
    }
    const own = isUpright(tree.areaOf(node)) === vertical ? [] : [node];
    const candidates = [...own, ...tree.roots.slice(vertical ? 2 : 0, vertical ? 4 : 2).reverse()];
    return candidates.find((root) => view.separatorOf(root).isConnected);
  }

  /** Gives the focus to a separator of the dock. The arrow keys then move its edges, until any other key. */
  resizeByKeys(item: DockItem): void {
    const edge = this.edgeOf(item, false) ?? this.edgeOf(item, true);
    if (!edge) return;
    this.#keyed = { item, focus: focusWidget() };
    this.#step(edge, 0);
  }

  event(event: QEvent): boolean {
    const type = event.type();
    if (type === EventType.MouseButtonPress || type === EventType.MouseButtonDblClick)
      return this.#press(event as QMouseEvent);
    if (this.#keyed && (type === EventType.KeyPress || type === EventType.ShortcutOverride))
      return this.#key(event as QKeyEvent);
    if (!this.#drag || (type !== EventType.MouseMove && type !== EventType.MouseButtonRelease)) return false;
    this.#drag.move.by(isInterrupted(event as QMouseEvent) ? 0 : this.#drag.distanceOf(event as QMouseEvent));
    if (type === EventType.MouseButtonRelease) this.#endDrag();
    event.accept();
    return true;
  }

  #press(event: QMouseEvent): boolean {
    const node = this.#layout.view.nodeBehind(event.nativeEvent()?.composedPath()[0]);
    this.#endDrag();
    if (!node || event.button() !== Qt.MouseButton.LeftButton) return false;
    const move = new Move(this.#layout, node);
    const cancel = (): void => {
      move.by(0);
      this.#endDrag();
    };
    const toWindow = spaceOf(this.#layout.window).matrix.inverse();
    const placeOf = (each: QMouseEvent): number =>
      toWindow.transformPoint({ x: each.globalPos().x(), y: each.globalPos().y() })[move.vertical ? 'y' : 'x'];
    const from = placeOf(event);
    move.hold(true);
    this.#drag = { move, distanceOf: (each) => placeOf(each) - from, watch: watchForCancel(move.element, cancel) };
    event.accept();
    return true;
  }

  #endDrag(): void {
    this.#drag?.watch.abort();
    this.#drag?.move.hold(false);
    this.#drag = undefined;
  }

  #key(event: QKeyEvent): boolean {
    const { item, focus } = this.#keyed!;
    const key = event.key();
    const isArrow = key >= Qt.Key.Key_Left && key <= Qt.Key.Key_Down;
    const ends = [Qt.Key.Key_Escape, Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Tab].includes(key as never);
    if (!isArrow && !ends) return false;
    event.accept();
    if (event.type() === EventType.ShortcutOverride) return true;
    if (ends || item.layout !== this.#layout || !item.isDocked()) {
      if (focus?.visible) focus.setFocus();
      else cycleFocus(this.#layout, item.dock, 0);
      return true;
    }
    const edge = this.edgeOf(item, key === Qt.Key.Key_Up || key === Qt.Key.Key_Down);
    const step = event.modifiers() & Qt.KeyboardModifier.ShiftModifier ? 5 * STEP : STEP;
    if (edge) this.#step(edge, key <= Qt.Key.Key_Up ? -step : step);
    return true;
  }

  #step(edge: DockNode, distance: number): void {
    const move = new Move(this.#layout, edge);
    const element = (this.#keyed!.element = move.element);
    element.tabIndex = -1;
    element.onblur = () => {
      element.removeAttribute('tabindex');
      element.ariaValueNow = null;
      if (this.#keyed?.element === element) this.#keyed = undefined;
    };
    move.by(distance);
    element.focus({ preventScroll: true });
  }
}
