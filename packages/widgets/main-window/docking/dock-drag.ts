// Dragging a dock by its title bar or tab. A floating one follows the pointer; a docked one stays until it is dropped.
import { unsafeCSS } from 'lit';
import { measureIn } from '../../../authoring/api.js';
import { QPoint, QRect } from '../../../core/geometry.js';
import * as Qt from '../../../core/qt.js';
import type { QMouseEvent } from '../../../dispatch/events/pointer-events.js';
import { boxToViewport, sheetFor, showOverPage, zoomOf } from '../../../kernel/interfaces/docks.js';
import { DockWidgetFeature } from '../dock-support.js';
import { type DockItem, titleOf } from './dock-item.js';
import type { DockLayout } from './dock-layout.js';
import { type Group, tabsOf, takesRoom } from './dock-tree.js';
import styles from './dock-preview.scss?inline';
import { type Box, findTarget, type Scene, type Target } from './drop-target.js';
import { isInterrupted, watchForCancel } from './gesture.js';

const sheet = unsafeCSS(styles);

export class DockDrag {
  readonly #layout: DockLayout | null;
  /** The dock that was grabbed, and then the tabs that go with it. */
  readonly #items: DockItem[];
  /** Where the pointer holds the dock, in the viewport's pixels. */
  readonly #grip: QPoint;
  readonly #start: QPoint;
  readonly #watch: AbortController;
  readonly #preview = Object.assign(document.createElement('div'), { className: 'dock-preview', hidden: true });
  readonly #layer: HTMLElement;
  readonly #scene: Scene | undefined;
  /** The window's width where it is laid out from right to left. */
  readonly #mirror: number | undefined;
  #target: Target | null = null;

  constructor(layout: DockLayout | null, items: DockItem[], pressed: QPoint | null) {
    const [{ dock, floats }] = items;
    this.#layout = layout;
    this.#items = items;
    this.#start = dock.mapToGlobal(new QPoint());
    const grip = pressed?.minus(this.#start) ?? new QPoint(40, 14);
    const [width, height] = items[0].floatingSize();
    this.#grip = floats ? grip : new QPoint(Math.min(grip.x(), width - 40), Math.min(grip.y(), height - 14));
    this.#watch = watchForCancel(dock, () => this.cancel());
    this.#layer = showOverPage(dock.ownerDocument, this.#preview);
    this.#layer.shadowRoot!.adoptedStyleSheets.push(sheetFor(this.#layer, sheet));
    this.#preview.classList.toggle('animated', !!layout?.window.animated);
    this.#preview.style.colorScheme = getComputedStyle(dock).colorScheme;
    if (layout?.window.isRightToLeft()) this.#mirror = layout.window.width;
    if (layout && items[0].has(DockWidgetFeature.DockWidgetMovable)) this.#scene = this.#survey(layout);
  }

  move(event: QMouseEvent): void {
    const [item] = this.#items;
    if (this.#watch.signal.aborted) return;
    const corner = event.globalPos().minus(this.#grip);
    if (item.floats) item.dock.move(corner.x(), Math.max(0, corner.y()));
    const staysAfloat = event.modifiers() & Qt.KeyboardModifier.ControlModifier && this.#canFloat();
    this.#target = null;
    if (this.#scene && !staysAfloat) {
      const point = this.#layout!.window.mapFromGlobal(event.globalPos());
      this.#target = findTarget(this.#scene, this.#mirror ? this.#mirror - point.x() : point.x(), point.y());
    }
    const [width, height] = item.floatingSize().map((length) => length * zoomOf(item.dock));
    if (this.#target) this.#show(boxToViewport(this.#layout!.window, this.#mirrored(this.#target.box)), false);
    else this.#show(!item.floats && this.#canFloat() ? { x: corner.x(), y: corner.y(), width, height } : null, true);
  }

  release(event: QMouseEvent): void {
    const [item, ...others] = this.#items;
    const layout = this.#layout;
    if (this.#watch.signal.aborted) return;
    if (isInterrupted(event) || item.layout !== layout) return this.cancel();
    this.move(event);
    this.#end();
    const corner = event.globalPos().minus(this.#grip);
    if (!this.#target) {
      if (this.#canFloat()) item.setFloating(true, new QRect(corner.x(), corner.y(), ...item.floatingSize()));
      return;
    }
    const { place } = this.#target;
    const group = place && ('tabs' in place ? place.tabs : 'beside' in place ? place.beside : null);
    // The program may have rearranged the docks meanwhile.
    if (!place || (group && !layout!.tree.groups().includes(group))) return;
    if ('tabs' in place && group === item.group && !item.floats) return;
    layout!.drop(item, place);
    for (const other of others) layout!.drop(other, { tabs: item.group! });
    layout!.raise(item);
  }

  cancel(): void {
    if (this.#watch.signal.aborted) return;
    this.#end();
    if (this.#items[0].floats) this.#items[0].dock.move(this.#start);
  }

  #end(): void {
    this.#watch.abort();
    this.#layer.remove();
  }

  #canFloat(): boolean {
    return this.#items[0].floats || this.#items[0].has(DockWidgetFeature.DockWidgetFloatable);
  }

  #show(box: Box | null, floats: boolean): void {
    const preview = this.#preview;
    preview.hidden = !box;
    preview.classList.toggle('floats', floats);
    preview.textContent = floats ? titleOf(this.#items[0]) : '';
    if (!box) return;
    const [left, top, width, height] = [box.x, box.y, box.width, box.height].map((length) => `${length}px`);
    Object.assign(preview.style, { left, top, width, height });
  }

  #mirrored({ x, y, width, height }: Box): Box {
    return { x: this.#mirror ? this.#mirror - x - width : x, y, width, height };
  }

  #survey({ window, view, tree }: DockLayout): Scene {
    const [item] = this.#items;
    const boxOf = (element: Element): Box => this.#mirrored(measureIn(window, element));
    const describe = (group: Group): Scene['groups'][0] => {
      const bar = view.tabBarOf(group);
      return { group, area: tree.areaOf(group), box: boxOf(view.boxOf(group)), tabBar: bar && boxOf(bar) };
    };
    return {
      centre: boxOf(view.centre),
      areas: tree.roots.map((root) => (takesRoom(root) ? boxOf(view.boxOf(root)) : null)),
      groups: tree.groups().filter(takesRoom).map(describe),
      options: window.dockOptions,
      allowedAreas: this.#items.reduce((areas, { dock }) => areas & dock.allowedAreas, 15),
      vacated: !item.floats && tabsOf(item.group!).length === this.#items.length ? item.group : null,
      size: item.floatingSize(),
    };
  }
}
