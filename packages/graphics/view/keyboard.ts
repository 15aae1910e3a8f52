// Working a scene with the arrow keys, and telling a screen reader about it. Qt has neither.
import { QPointF, QRect, QRectF, Qt } from '../../core/index.js';
import { inNextFrame } from '../../core/frame-clock.js';
import { translate } from '../../core/translate.js';
import type { KeyBinding } from '../../dispatch/index.js';
import { GraphicsItemFlag } from '../enums.js';
import { hasFlag } from '../events/delivery.js';
import { canTakeFocus } from '../events/focus.js';
import { movingItems, selectOnly } from '../events/select-and-move.js';
import type { QGraphicsItem } from '../item.js';
import { placeOverlay } from './overlays.js';
import type { QGraphicsView } from './view.js';

type Direction = readonly [dx: number, dy: number];

const ARROWS: Record<string, Direction> = { Left: [-1, 0], Right: [1, 0], Up: [0, -1], Down: [0, 1] };
const LARGE_NUDGE = 10;
/** An item that lies off to the side counts as this many times further away. */
const SIDEWAYS_COST = 2;
const SCROLL_MARGIN = 20;

const canBeCurrent = (item: QGraphicsItem): boolean =>
  hasFlag(item, GraphicsItemFlag.ItemIsSelectable) && item.isVisible() && item.isEnabled() && !item.group();

function textOf(item: QGraphicsItem): string {
  const { text, toPlainText } = item as { text?: unknown; toPlainText?: unknown };
  const read = toPlainText ?? text;
  const own: unknown = typeof read === 'function' ? read.call(item) : read;
  return typeof own === 'string' ? own : item.childItems().map(textOf).filter(Boolean).join(' ');
}

function nameOf(item: QGraphicsItem): string {
  return (
    item.accessibleName() ||
    textOf(item) ||
    item
      .toolTip()
      .replace(/<[^<>]*>/g, ' ')
      .trim() ||
    translate('QGraphicsView', 'Item')
  );
}

export class ViewKeyboard {
  readonly ring = Object.assign(document.createElement('div'), { part: 'current', hidden: true });
  readonly status = Object.assign(document.createElement('div'), { className: 'status', role: 'status' });
  readonly #view: QGraphicsView;
  #current: WeakRef<QGraphicsItem> | undefined;
  /** The ring is only for those who use the keys. */
  #showsRing = false;
  /** Whether the current item is up to date with the selection. */
  #hasFollowed = false;
  #isSelecting = false;

  constructor(view: QGraphicsView) {
    this.#view = view;
  }

  get isOn(): boolean {
    const view = this.#view;
    return view.keyboardNavigation && view.interactive && !!view.scene();
  }

  current(): QGraphicsItem | null {
    const item = this.#current?.deref();
    return item && item.scene() === this.#view.scene() && canBeCurrent(item) ? item : null;
  }

  setCurrent(item: QGraphicsItem | null): void {
    const before = this.current();
    this.#current = item ? new WeakRef(item) : undefined;
    this.placeRing();
    if (item === before) return;
    this.announce();
    this.#view.currentItemChanged.emit(item, before);
  }

  /** The item that the mouse has pressed is where the keys go on from. */
  followMouse(): void {
    const item = this.#view.scene()?.mouseGrabberItem();
    this.#showsRing = false;
    this.#hasFollowed = true;
    this.setCurrent(item && canBeCurrent(item) ? item : null);
  }

  /** So is an item that the program or a rubber band has selected in place of the current one. */
  readonly #followSelection = (): void => {
    if (this.#hasFollowed || this.current()?.isSelected()) return;
    this.#hasFollowed = true;
    const item = this.#view.scene()?.selectedItems().findLast(canBeCurrent);
    if (item) this.setCurrent(item);
    else this.announce();
  };

  /** It is followed once a frame, so that a loop of `setSelected()` stays linear. */
  selectionChanged(): void {
    this.#hasFollowed = this.#isSelecting;
    inNextFrame(this.#followSelection, 'animate');
  }

  #select(change: () => void): void {
    this.#isSelecting = true;
    change();
    this.#isSelecting = false;
  }

  announce(detail?: string): void {
    const item = this.#view.hasFocus() && this.current();
    if (!item) return void (this.status.textContent = '');
    const state = item.isSelected()
      ? translate('QGraphicsView', 'selected')
      : translate('QGraphicsView', 'not selected');
    this.status.textContent = `${nameOf(item)}, ${detail ?? state}`;
  }

  placeRing(): void {
    const item = this.#showsRing && this.current();
    placeOverlay(this.ring, item ? this.#boundsOf(item).toAlignedRect() : null);
  }

  #boundsOf(item: QGraphicsItem): QRectF {
    return item.deviceTransform(this.#view.viewportTransform()).mapRect(item.boundingRect());
  }

  /** The item in view that is nearest to the top left. */
  #first(): QGraphicsItem | undefined {
    const { width, height } = this.#view.viewport();
    return this.#cheapest(new QRect(0, 0, width, height), (center) => center.x() + center.y())[0];
  }

  #cheapest(
    area: QRect,
    costOf: (center: QPointF, item: QGraphicsItem) => number,
  ): [QGraphicsItem | undefined, number] {
    let best: [QGraphicsItem | undefined, number] = [undefined, Infinity];
    for (const item of this.#view.items(area, Qt.ItemSelectionMode.IntersectsItemBoundingRect).reverse()) {
      const cost = canBeCurrent(item) ? costOf(this.#boundsOf(item).center(), item) : Infinity;
      if (cost < best[1]) best = [item, cost];
    }
    return best;
  }

  /** Searches ever larger squares, so that the cost follows the distance and not the size of the scene. */
  #neighbor(from: QGraphicsItem, [dx, dy]: Direction): QGraphicsItem | undefined {
    const view = this.#view;
    const origin = this.#boundsOf(from).center();
    const whole = view.viewportTransform().mapRect(view.sceneRect.united(from.sceneBoundingRect()));
    const costOf = (center: QPointF): number => {
      const [x, y] = [center.x() - origin.x(), center.y() - origin.y()];
      const ahead = x * dx + y * dy;
      return ahead > 1e-6 ? ahead + SIDEWAYS_COST * Math.abs(x * dy + y * dx) : Infinity;
    };
    for (let reach = 128; reach < 2 ** 30; reach *= 4) {
      const square = new QRectF(origin.x() - reach, origin.y() - reach, 2 * reach, 2 * reach);
      const ahead = square.intersected(square.translated(dx * reach, dy * reach));
      const [item, cost] = this.#cheapest(ahead.toAlignedRect(), costOf);
      if (cost <= reach || square.contains(whole)) return item;
    }
    return undefined;
  }

  /** Returns whether there was an item to go to. */
  step(direction: Direction, selects: boolean): boolean {
    const view = this.#view;
    this.#followSelection();
    const from = this.current() ?? view.scene()!.selectedItems().find(canBeCurrent);
    const item = from ? this.#neighbor(from, direction) : this.#first();
    if (!item) return false;
    this.#showsRing = true;
    if (selects) this.#select(() => selectOnly(item));
    view.scene()?.setFocusItem(canTakeFocus(item) ? item : null, Qt.FocusReason.TabFocusReason);
    this.setCurrent(item);
    view.ensureVisible(item, SCROLL_MARGIN, SCROLL_MARGIN);
    return true;
  }

  toggle(): void {
    const item = this.current()!;
    this.#showsRing = true;
    this.#select(() => item.setSelected(!item.isSelected()));
    this.announce();
  }

  /** Moves the selection by units of the scene, in a direction of the screen. */
  nudge([dx, dy]: Direction, distance: number): boolean {
    const view = this.#view;
    const items = movingItems(view.scene()!);
    if (!items.length) return false;
    const [from, to] = [view.mapToScene(0, 0), view.mapToScene(dx, dy)];
    const share = distance / Math.hypot(to.x() - from.x(), to.y() - from.y());
    const [x, y] = [to.x() - from.x(), to.y() - from.y()].map((length) => Number((length * share).toFixed(6)));
    const starts = items.map((item) => item.pos());
    for (const item of items) {
      const parent = item.parentItem();
      const [a, b] = [new QPointF(), new QPointF(x, y)].map((point) => parent?.mapFromScene(point) ?? point);
      item.moveBy(b.x() - a.x(), b.y() - a.y());
    }
    view.itemsNudged.emit(items, starts);
    const current = this.current();
    if (current?.isSelected()) {
      view.ensureVisible(current, 0, 0);
      this.announce(`x ${Math.round(current.x())}, y ${Math.round(current.y())}`);
    }
    return true;
  }
}

/** A plain arrow that finds no item scrolls, as it does in Qt. */
export function viewKeyBindings(keyboardOf: (view: QGraphicsView) => ViewKeyboard): KeyBinding<QGraphicsView>[] {
  const when = (view: QGraphicsView): boolean => keyboardOf(view).isOn;
  const hasMovable = (view: QGraphicsView): boolean => when(view) && movingItems(view.scene()!).length > 0;
  const scroll = (view: QGraphicsView, [dx, dy]: Direction): void => {
    const bar = dx ? view.horizontalScrollBar() : view.verticalScrollBar();
    bar.value += bar.singleStep * (dy + (view.isRightToLeft() ? -dx : dx));
  };
  const arrows = (
    prefix: string,
    description: string,
    applies: typeof when,
    run: (view: QGraphicsView, direction: Direction) => unknown,
  ): KeyBinding<QGraphicsView>[] =>
    Object.entries(ARROWS).map(([key, direction]) => ({
      keys: prefix + key,
      description,
      when: applies,
      command: (view) => run(view, direction),
    }));
  return [
    ...arrows('', 'Select the next item', when, (view, to) => keyboardOf(view).step(to, true) || scroll(view, to)),
    ...arrows(
      'Ctrl+',
      'Go to the next item, and keep the selection',
      when,
      (view, to) => keyboardOf(view).step(to, false) || scroll(view, to),
    ),
    ...arrows('Shift+', 'Move the selected items', hasMovable, (view, to) => keyboardOf(view).nudge(to, 1)),
    ...arrows('Ctrl+Shift+', 'Move the selected items further', hasMovable, (view, to) =>
      keyboardOf(view).nudge(to, LARGE_NUDGE),
    ),
    {
      keys: 'Ctrl+Space',
      description: 'Select or deselect the item',
      when: (view) => when(view) && !!keyboardOf(view).current(),
      command: (view) => keyboardOf(view).toggle(),
    },
  ];
}
