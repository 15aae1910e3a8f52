// What a scene and its items remember between events.
import type { QPoint, QPointF, QRectF, Qt } from '../../core/index.js';
import type { QGraphicsItem } from '../item.js';
import type { QGraphicsScene } from '../scene.js';
import type { QGraphicsView } from '../view/view.js';
import type { QGraphicsSceneMouseEvent } from './scene-events.js';

/** What a scene tells each of its views. */
export interface ViewLink {
  /** Null is the whole scene. `margin` is in pixels. */
  stale(area: QRectF | null, margin: number): void;
  cursorChanged(): void;
  showTip(text: string, screenPos: QPoint): void;
}

export const viewLinks = new WeakMap<QGraphicsView, ViewLink>();

export class SceneInput {
  /** A scene does not keep its views alive. */
  views: WeakRef<QGraphicsView>[] = [];
  /** Until some item has asked for hover events or a cursor, a mouse without buttons needs no hit test. */
  tracksMouse = false;
  /** The last one has the mouse, and gives it back to the one before. */
  mouseGrabbers: QGraphicsItem[] = [];
  /** Whether the last grabber has the mouse only until the buttons are released. */
  isImplicitGrab = false;
  lastMouseGrabber: QGraphicsItem | null = null;
  /** Where each button went down, for the grabber. */
  readonly presses = new Map<number, { pos: QPointF; scenePos: QPointF; screenPos: QPoint }>();
  /** Where the items that are being dragged started. */
  readonly dragStarts = new Map<QGraphicsItem, QPointF>();
  /** The hovered items, outermost first. */
  hovered: QGraphicsItem[] = [];
  lastHover: QGraphicsSceneMouseEvent | null = null;
  keyboardGrabbers: QGraphicsItem[] = [];
  hasFocus = false;
  focusItem: QGraphicsItem | null = null;
  /** The item that gets the focus when the scene does. */
  passiveFocusItem: QGraphicsItem | null = null;
  /** WindowActivate events less WindowDeactivate events. */
  activations = 0;
  dropTarget: QGraphicsItem | null = null;
  dropAction = 0 as Qt.DropAction;
  /** Each watched item's scene event filters, newest first. */
  readonly filters = new Map<QGraphicsItem, QGraphicsItem[]>();
  /** The items that each filter watches. */
  readonly watched = new Map<QGraphicsItem, Set<QGraphicsItem>>();
}

export interface ItemInput {
  acceptedButtons: number;
  acceptsHover: boolean;
  acceptsDrops: boolean;
  filtersChildEvents: boolean;
  accessibleName: string;
  focusProxy: WeakRef<QGraphicsItem> | null;
}

const DEFAULTS: Readonly<ItemInput> = {
  acceptedButtons: 0x1f,
  acceptsHover: false,
  acceptsDrops: false,
  filtersChildEvents: false,
  accessibleName: '',
  focusProxy: null,
};

const scenes = new WeakMap<QGraphicsScene, SceneInput>();
const items = new WeakMap<QGraphicsItem, ItemInput>();

export function trackMouse(scene: QGraphicsScene | null): void {
  if (!scene || inputOf(scene).tracksMouse) return;
  inputOf(scene).tracksMouse = true;
  for (const view of scene.views()) view.viewport().mouseTracking = true;
}

export function moveView(view: QGraphicsView, from: QGraphicsScene | null, to: QGraphicsScene | null): void {
  if (from) inputOf(from).views = inputOf(from).views.filter((each) => (each.deref() ?? view) !== view);
  if (!to) return;
  inputOf(to).views = [...inputOf(to).views.filter((each) => each.deref()), new WeakRef(view)];
  if (inputOf(to).tracksMouse) view.viewport().mouseTracking = true;
}

export function inputOf(scene: QGraphicsScene): SceneInput {
  let input = scenes.get(scene);
  if (!input) scenes.set(scene, (input = new SceneInput()));
  return input;
}

/** Most items of a large scene have the defaults, and share them. */
export function itemInputOf(item: QGraphicsItem): Readonly<ItemInput> {
  return items.get(item) ?? DEFAULTS;
}

export function setItemInput(item: QGraphicsItem, change: Partial<ItemInput>): void {
  items.set(item, { ...itemInputOf(item), ...change });
}
