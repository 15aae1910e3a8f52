// The members of QGraphicsScene that have to do with input, as its base class.
import { send } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import { type QEvent, QObject, type QRectF, Qt } from '../../core/index.js';
import { bool, type Members, signal } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QFocusEvent, type QKeyEvent } from '../../dispatch/index.js';
import type { QGraphicsItem } from '../item.js';
import { sceneHooks } from '../scene-data.js';
import type { QGraphicsScene } from '../scene.js';
import { moveEmbedded } from '../view/embedding.js';
import type { QGraphicsView } from '../view/view.js';
import { itemsUnder, offerToItemsUnder, removeFilter, sendToItem, viewOf } from './delivery.js';
import { routeDragEnd, routeDragEnter, routeDragMove } from './drops.js';
import { focusScene, moveFocus, routeKey, routeShortcutOverride, waitingForFocus } from './focus.js';
import { ungrabKeyboard, ungrabMouse } from './grabs.js';
import { inputOf, trackMouse, viewLinks } from './input-state.js';
import { HANDLERS } from './item-events.js';
import { routeLeave, routeMove, routePress, routeRelease } from './mouse.js';
import type {
  QGraphicsSceneContextMenuEvent,
  QGraphicsSceneDragDropEvent,
  QGraphicsSceneHelpEvent,
  QGraphicsSceneMouseEvent,
  QGraphicsSceneWheelEvent,
} from './scene-events.js';

const members = {
  /** Whether a click where no item takes the focus leaves it where it is. */
  stickyFocus: bool(),
  focusItemChanged: signal<[now: QGraphicsItem | null, before: QGraphicsItem | null, reason: Qt.FocusReason]>(),
};

const SCENE_HANDLERS: Record<number, (typeof HANDLERS)[keyof typeof HANDLERS] | 'helpEvent' | undefined> = {
  ...HANDLERS,
  [EventType.GraphicsSceneHelp]: 'helpEvent',
};

const sceneOf = (base: SceneEvents): QGraphicsScene => base as QGraphicsScene;

function itemLost(scene: QGraphicsScene, item: QGraphicsItem, why: string): void {
  const input = inputOf(scene);
  if (why !== 'unfocusable') ungrabMouse(scene, item);
  if (why === 'hidden' || why === 'removed') ungrabKeyboard(scene, item);
  if (input.passiveFocusItem === item) input.passiveFocusItem = null;
  if (input.focusItem === item) moveFocus(scene, null, Qt.FocusReason.OtherFocusReason);
  if (why !== 'removed') return;
  moveEmbedded(item, null);
  if (input.hovered.includes(item)) input.hovered = input.hovered.slice(0, input.hovered.indexOf(item));
  if (input.lastMouseGrabber === item) input.lastMouseGrabber = null;
  if (input.dropTarget === item) input.dropTarget = null;
  input.dragStarts.delete(item);
  for (const filter of input.filters.get(item) ?? []) removeFilter(scene, item, filter);
  for (const watched of input.watched.get(item) ?? []) removeFilter(scene, watched, item);
}

function itemAdded(scene: QGraphicsScene, item: QGraphicsItem): void {
  moveEmbedded(item, scene);
  if (item.acceptHoverEvents() || item.hasCursor()) trackMouse(scene);
  if (waitingForFocus.delete(item) && !inputOf(scene).focusItem) item.setFocus();
}

function cursorChanged(scene: QGraphicsScene): void {
  trackMouse(scene);
  for (const view of scene.views()) viewLinks.get(view)!.cursorChanged();
}

function areaStale(scene: QGraphicsScene, area: QRectF | null, margin: number): void {
  for (const view of scene.views()) viewLinks.get(view)!.stale(area, margin);
}

export interface SceneEvents extends Members<typeof members> {}

export class SceneEvents extends QObject {
  static {
    declareBuiltIn(this, 'QGraphicsScene', members);
    Object.assign(sceneHooks, { itemLost, itemAdded, cursorChanged, areaStale });
  }

  views(): QGraphicsView[] {
    return inputOf(sceneOf(this)).views.flatMap((view) => view.deref() ?? []);
  }

  /** Whether a view shows the scene in the active window. Only then has an item the focus. */
  isActive(): boolean {
    const scene = sceneOf(this);
    return inputOf(scene).activations > 0 || scene.views().some((view) => view.visible && view.isActiveWindow);
  }

  hasFocus(): boolean {
    return inputOf(sceneOf(this)).hasFocus;
  }

  setFocus(reason: Qt.FocusReason = Qt.FocusReason.OtherFocusReason): void {
    focusScene(sceneOf(this), reason);
  }

  clearFocus(): void {
    if (this.hasFocus()) send(this, new QFocusEvent(EventType.FocusOut));
  }

  /** In a scene that is not active, this is the item that will get the focus. */
  focusItem(): QGraphicsItem | null {
    const { focusItem, passiveFocusItem } = inputOf(sceneOf(this));
    return focusItem ?? (passiveFocusItem && !this.isActive() ? passiveFocusItem : null);
  }

  setFocusItem(item: QGraphicsItem | null, reason: Qt.FocusReason = Qt.FocusReason.OtherFocusReason): void {
    if (item) return item.setFocus(reason);
    if (!this.isActive()) inputOf(sceneOf(this)).passiveFocusItem = null;
    moveFocus(sceneOf(this), null, reason);
  }

  /** The item that gets all mouse events for now, as during a drag. */
  mouseGrabberItem(): QGraphicsItem | null {
    return inputOf(sceneOf(this)).mouseGrabbers.at(-1) ?? null;
  }

  /** Sends an event to an item through its scene event filters. */
  sendEvent(item: QGraphicsItem, event: QEvent): boolean {
    if (item?.scene() !== sceneOf(this)) throw new Error('QGraphicsScene.sendEvent(): the item is not in this scene');
    return sendToItem(sceneOf(this), item, event);
  }

  override event(event: QEvent): boolean {
    const [scene, type] = [sceneOf(this), event.type()];
    const input = inputOf(scene);
    const handler = SCENE_HANDLERS[type];
    if (handler) (this[handler] as (event: QEvent) => void)(event);
    else if (type === EventType.ShortcutOverride) return routeShortcutOverride(scene, event as QKeyEvent);
    else if (type === EventType.GraphicsSceneLeave) routeLeave(scene);
    else if (type === EventType.WindowActivate) {
      input.activations++;
      if (input.passiveFocusItem) this.setFocus(Qt.FocusReason.ActiveWindowFocusReason);
    } else if (type === EventType.WindowDeactivate) {
      input.activations = Math.max(0, input.activations - 1);
      if (!this.isActive()) this.clearFocus();
    } else return super.event(event);
    return true;
  }

  /** Gives the focus and the press to the items under the mouse. A press that none accepts clears the selection. */
  mousePressEvent(event: QGraphicsSceneMouseEvent): void {
    routePress(sceneOf(this), event);
  }

  mouseDoubleClickEvent(event: QGraphicsSceneMouseEvent): void {
    routePress(sceneOf(this), event);
  }

  mouseMoveEvent(event: QGraphicsSceneMouseEvent): void {
    routeMove(sceneOf(this), event);
  }

  mouseReleaseEvent(event: QGraphicsSceneMouseEvent): void {
    routeRelease(sceneOf(this), event);
  }

  wheelEvent(event: QGraphicsSceneWheelEvent): void {
    offerToItemsUnder(sceneOf(this), event);
  }

  contextMenuEvent(event: QGraphicsSceneContextMenuEvent): void {
    offerToItemsUnder(sceneOf(this), event);
  }

  /** Shows the tool tip of the topmost item that has one. */
  helpEvent(event: QGraphicsSceneHelpEvent): void {
    const scene = sceneOf(this);
    const item = itemsUnder(scene, event).find((each) => each.toolTip());
    const view = viewOf(scene, event.widget());
    if (item && view) viewLinks.get(view)!.showTip(item.toolTip(), event.screenPos());
    event.setAccepted(!!item);
  }

  keyPressEvent(event: QKeyEvent): void {
    routeKey(sceneOf(this), event);
  }

  keyReleaseEvent(event: QKeyEvent): void {
    routeKey(sceneOf(this), event);
  }

  focusInEvent(event: QFocusEvent): void {
    const input = inputOf(sceneOf(this));
    input.hasFocus = true;
    if (input.passiveFocusItem) moveFocus(sceneOf(this), input.passiveFocusItem, event.reason());
  }

  focusOutEvent(event: QFocusEvent): void {
    const input = inputOf(sceneOf(this));
    const item = input.focusItem;
    input.hasFocus = false;
    moveFocus(sceneOf(this), null, event.reason());
    if (item?.scene() === sceneOf(this) && !input.focusItem) input.passiveFocusItem = item;
  }

  dragEnterEvent(event: QGraphicsSceneDragDropEvent): void {
    routeDragEnter(sceneOf(this), event);
  }

  dragMoveEvent(event: QGraphicsSceneDragDropEvent): void {
    routeDragMove(sceneOf(this), event);
  }

  dragLeaveEvent(event: QGraphicsSceneDragDropEvent): void {
    routeDragEnd(sceneOf(this), event);
  }

  dropEvent(event: QGraphicsSceneDragDropEvent): void {
    routeDragEnd(sceneOf(this), event);
  }
}
