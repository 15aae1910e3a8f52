// The members of QGraphicsItem that have to do with input, as its base class.
import { EventType } from '../../core/event-type.js';
import { type QEvent, Qt } from '../../core/index.js';
import { type KeyBinding, QCursor, type QFocusEvent, type QKeyEvent } from '../../dispatch/index.js';
import { findKeyBinding } from '../../dispatch/keys/key-table.js';
import { warnOnce } from '../../util/errors.js';
import { GraphicsItemFlag } from '../enums.js';
import { ItemShape } from '../item-shape.js';
import type { QGraphicsItem } from '../item.js';
import { hasFlag, installFilter, removeFilter } from './delivery.js';
import { moveFocus, waitingForFocus } from './focus.js';
import { grabKeyboard, grabMouse, ungrabKeyboard, ungrabMouse } from './grabs.js';
import { inputOf, itemInputOf, setItemInput, trackMouse } from './input-state.js';
import type {
  QGraphicsSceneContextMenuEvent,
  QGraphicsSceneDragDropEvent,
  QGraphicsSceneHoverEvent,
  QGraphicsSceneMouseEvent,
  QGraphicsSceneWheelEvent,
} from './scene-events.js';
import { dragItem, pressItem, releaseItem } from './select-and-move.js';

/** The handlers that the scene and the items both have. */
export const HANDLERS = {
  [EventType.GraphicsSceneMousePress]: 'mousePressEvent',
  [EventType.GraphicsSceneMouseMove]: 'mouseMoveEvent',
  [EventType.GraphicsSceneMouseRelease]: 'mouseReleaseEvent',
  [EventType.GraphicsSceneMouseDoubleClick]: 'mouseDoubleClickEvent',
  [EventType.GraphicsSceneWheel]: 'wheelEvent',
  [EventType.GraphicsSceneContextMenu]: 'contextMenuEvent',
  [EventType.GraphicsSceneDragEnter]: 'dragEnterEvent',
  [EventType.GraphicsSceneDragMove]: 'dragMoveEvent',
  [EventType.GraphicsSceneDragLeave]: 'dragLeaveEvent',
  [EventType.GraphicsSceneDrop]: 'dropEvent',
  [EventType.KeyPress]: 'keyPressEvent',
  [EventType.KeyRelease]: 'keyReleaseEvent',
  [EventType.FocusIn]: 'focusInEvent',
  [EventType.FocusOut]: 'focusOutEvent',
} as const;

const ITEM_HANDLERS: Record<number, (keyof ItemEvents & `${string}Event`) | undefined> = {
  ...HANDLERS,
  [EventType.GraphicsSceneHoverEnter]: 'hoverEnterEvent',
  [EventType.GraphicsSceneHoverMove]: 'hoverMoveEvent',
  [EventType.GraphicsSceneHoverLeave]: 'hoverLeaveEvent',
};

const itemOf = (base: ItemEvents): QGraphicsItem => base as QGraphicsItem;

function focusTarget(item: QGraphicsItem): QGraphicsItem {
  for (let proxy = item.focusProxy(); proxy; proxy = proxy.focusProxy()) item = proxy;
  return item;
}

function canGrab(item: QGraphicsItem, method: string): boolean {
  const can = !!item.scene() && item.isVisible();
  if (!can) warnOnce(`QGraphicsItem.${method}(): the item is hidden, or in no scene.`);
  return can;
}

export abstract class ItemEvents extends ItemShape {
  /** The keys of a subclass. They drive `keyPressEvent()`, ShortcutOverride and the key guide, as a widget's do. */
  declare static keyBindings?: readonly KeyBinding<never>[];

  acceptedMouseButtons(): number {
    return itemInputOf(itemOf(this)).acceptedButtons;
  }

  setAcceptedMouseButtons(buttons: number): void {
    const item = itemOf(this);
    const scene = item.scene();
    setItemInput(item, { acceptedButtons: buttons & 0x1f });
    if (!buttons && scene?.mouseGrabberItem() === item && inputOf(scene).isImplicitGrab) ungrabMouse(scene, item);
  }

  /** Whether it is told of a mouse that moves over it with no button down. */
  acceptHoverEvents(): boolean {
    return itemInputOf(itemOf(this)).acceptsHover;
  }

  setAcceptHoverEvents(accepts: boolean): void {
    setItemInput(itemOf(this), { acceptsHover: !!accepts });
    if (accepts) trackMouse(itemOf(this).scene());
  }

  acceptDrops(): boolean {
    return itemInputOf(itemOf(this)).acceptsDrops;
  }

  setAcceptDrops(accepts: boolean): void {
    setItemInput(itemOf(this), { acceptsDrops: !!accepts });
  }

  /** What a screen reader calls the item. Without one it hears the item's text or tool tip. Qt has no such name. */
  accessibleName(): string {
    return itemInputOf(itemOf(this)).accessibleName;
  }

  setAccessibleName(name: string): void {
    setItemInput(itemOf(this), { accessibleName: String(name) });
  }

  isUnderMouse(): boolean {
    const item = itemOf(this);
    return (item.scene()?.views() ?? []).some((view) =>
      item.contains(item.mapFromScene(view.mapToScene(view.viewport().mapFromGlobal(QCursor.pos())))),
    );
  }

  /** Takes all the scene's mouse events until `ungrabMouse()`. */
  grabMouse(): void {
    const item = itemOf(this);
    if (canGrab(item, 'grabMouse')) grabMouse(item.scene()!, item);
  }

  /** Undoes `grabMouse()`. */
  ungrabMouse(): void {
    const item = itemOf(this);
    if (item.scene()) ungrabMouse(item.scene()!, item);
  }

  /** Takes all the scene's keys until `ungrabKeyboard()`. */
  grabKeyboard(): void {
    const item = itemOf(this);
    if (canGrab(item, 'grabKeyboard')) grabKeyboard(item.scene()!, item);
  }

  ungrabKeyboard(): void {
    const item = itemOf(this);
    if (item.scene()) ungrabKeyboard(item.scene()!, item);
  }

  hasFocus(): boolean {
    const scene = itemOf(this).scene();
    return !!scene?.isActive() && scene.focusItem() === focusTarget(itemOf(this));
  }

  /** Needs the flag ItemIsFocusable. In a scene that is not active, the item gets the focus when the scene does. */
  setFocus(reason: Qt.FocusReason = Qt.FocusReason.OtherFocusReason): void {
    if (!hasFlag(itemOf(this), GraphicsItemFlag.ItemIsFocusable)) return;
    const item = focusTarget(itemOf(this));
    const scene = item.scene();
    if (!item.isEnabled()) return;
    if (scene) moveFocus(scene, item, reason);
    else waitingForFocus.add(item);
  }

  clearFocus(): void {
    const item = itemOf(this);
    const scene = item.scene();
    waitingForFocus.delete(item);
    if (!scene) return;
    const input = inputOf(scene);
    if (input.passiveFocusItem === item && !scene.isActive()) input.passiveFocusItem = null;
    if (input.focusItem === focusTarget(item)) moveFocus(scene, null, Qt.FocusReason.OtherFocusReason);
  }

  /** The item that has the focus, or will get it back, if it is this one or a descendant. */
  focusItem(): QGraphicsItem | null {
    const item = itemOf(this);
    const input = item.scene() && inputOf(item.scene()!);
    const focus = input?.focusItem ?? input?.passiveFocusItem;
    return focus && (focus === item || item.isAncestorOf(focus)) ? focus : null;
  }

  focusProxy(): QGraphicsItem | null {
    const proxy = itemInputOf(itemOf(this)).focusProxy?.deref();
    return proxy?.scene() === itemOf(this).scene() ? proxy : null;
  }

  setFocusProxy(proxy: QGraphicsItem | null): void {
    const item = itemOf(this);
    if (proxy && proxy.scene() !== item.scene())
      throw new Error('QGraphicsItem.setFocusProxy(): the proxy must be in the same scene');
    for (let each: QGraphicsItem | null | undefined = proxy; each; each = itemInputOf(each).focusProxy?.deref())
      if (each === item) throw new Error('QGraphicsItem.setFocusProxy(): the proxies would form a loop');
    setItemInput(item, { focusProxy: proxy && new WeakRef(proxy) });
  }

  /** Lets `filter.sceneEventFilter()` see this item's events first. Both must be in the same scene. */
  installSceneEventFilter(filter: QGraphicsItem): void {
    const scene = itemOf(this).scene();
    if (scene && filter.scene() === scene) installFilter(scene, itemOf(this), filter);
    else warnOnce('QGraphicsItem.installSceneEventFilter(): add both items to the same scene first.');
  }

  removeSceneEventFilter(filter: QGraphicsItem): void {
    const scene = itemOf(this).scene();
    if (scene) removeFilter(scene, itemOf(this), filter);
  }

  /** Whether its `sceneEventFilter()` sees the events of its descendants first. */
  filtersChildEvents(): boolean {
    return itemInputOf(itemOf(this)).filtersChildEvents;
  }

  setFiltersChildEvents(filters: boolean): void {
    setItemInput(itemOf(this), { filtersChildEvents: !!filters });
  }

  /** Returns true to keep the event from the watched item. */
  sceneEventFilter(_watched: QGraphicsItem, _event: QEvent): boolean {
    return false;
  }

  /** Gets each of the item's events, and calls its handler. Returns whether it knew the event. */
  sceneEvent(event: QEvent): boolean {
    const type = event.type();
    if (type !== EventType.FocusOut && !itemOf(this).isVisible()) return true;
    if (type === EventType.ShortcutOverride && findKeyBinding(this, event as QKeyEvent)?.overrides) event.accept();
    const handler = ITEM_HANDLERS[type];
    if (handler) (this[handler] as (event: QEvent) => void)(event);
    return !!handler;
  }

  /** Selects a selectable item. An item that ignores the press gets no moves and no release. */
  mousePressEvent(event: QGraphicsSceneMouseEvent): void {
    pressItem(itemOf(this), event);
  }

  /** Moves a movable item, and the other selected ones with it. */
  mouseMoveEvent(event: QGraphicsSceneMouseEvent): void {
    dragItem(itemOf(this), event);
  }

  mouseReleaseEvent(event: QGraphicsSceneMouseEvent): void {
    releaseItem(itemOf(this), event);
  }

  mouseDoubleClickEvent(event: QGraphicsSceneMouseEvent): void {
    this.mousePressEvent(event);
  }

  hoverEnterEvent(_event: QGraphicsSceneHoverEvent): void {
    itemOf(this).update();
  }

  hoverMoveEvent(_event: QGraphicsSceneHoverEvent): void {}

  hoverLeaveEvent(_event: QGraphicsSceneHoverEvent): void {
    itemOf(this).update();
  }

  wheelEvent(event: QGraphicsSceneWheelEvent): void {
    event.ignore();
  }

  contextMenuEvent(event: QGraphicsSceneContextMenuEvent): void {
    event.ignore();
  }

  keyPressEvent(event: QKeyEvent): void {
    const binding = findKeyBinding(this, event);
    if (!binding || binding.command(this, event) === false) event.ignore();
  }

  keyReleaseEvent(event: QKeyEvent): void {
    event.ignore();
  }

  focusInEvent(_event: QFocusEvent): void {
    itemOf(this).update();
  }

  focusOutEvent(_event: QFocusEvent): void {
    itemOf(this).update();
  }

  dragEnterEvent(_event: QGraphicsSceneDragDropEvent): void {}

  dragMoveEvent(_event: QGraphicsSceneDragDropEvent): void {}

  dragLeaveEvent(_event: QGraphicsSceneDragDropEvent): void {}

  dropEvent(_event: QGraphicsSceneDragDropEvent): void {}
}
