import type * as Qt from '../core/qt.js';
import type { RectArguments } from '../core/rect.js';
import { copyOf } from '../core/value.js';
import { QCursor } from '../dispatch/cursor.js';
import type { QWidget } from '../kernel/index.js';
import type { QPainter } from '../paint/painter.js';
import { wrong } from '../util/errors.js';
import { attachEffect, type QGraphicsEffect } from './effect.js';
import { CacheMode, GraphicsItemChange as Change, GraphicsItemFlag as Flag } from './enums.js';
import { ItemEvents } from './events/item-events.js';
import { announce, bySiblingOrder, checkedData, checkedNumber, dataOf, effectiveOpacity } from './item-data.js';
import { extrasOf, isAncestor, type ItemData, notify } from './item-data.js';
import { inherit, setEnabled, setParent, setSelected, setVisible } from './item-tree.js';
import type { QGraphicsItemGroup } from './items/group.js';
import type { QGraphicsObject } from './object.js';
import { sceneHooks, touch, touchSubtree } from './scene-data.js';
import type { QGraphicsScene } from './scene.js';
import type { QStyleOptionGraphicsItem } from './style-option.js';

function ordered(value: unknown, where: string): number {
  return Number.isNaN(value) ? wrong('a number', value, where) : checkedNumber(value, where);
}

function checkedFlags(flags: unknown): number {
  return Number.isInteger(flags) ? (flags as number) : wrong('a QGraphicsItem.GraphicsItemFlag', flags, 'setFlags()');
}

/** Something in a QGraphicsScene. A subclass writes `boundingRect()` and `paint()`. */
export abstract class QGraphicsItem extends ItemEvents {
  /** What an item can do, such as being moved or selected by the user. */
  static readonly GraphicsItemFlag = Flag;
  /** What `itemChange()` is told of. */
  static readonly GraphicsItemChange = Change;
  /** Only a hint, which keeps its value. */
  static readonly CacheMode = CacheMode;
  static readonly Type: number = 1;
  /** The least number for the `type()` of your own classes. */
  static readonly UserType = 65536;

  constructor(parent: QGraphicsItem | null = null) {
    super();
    if (parent !== null) setParent(dataOf(this), checkedData(parent, new.target.name));
    dataOf(this).isBuilt = true;
  }

  /** Paints in the item's coordinates. `widget` is the view's viewport, or null for a picture. */
  abstract paint(painter: QPainter, option: QStyleOptionGraphicsItem, widget?: QWidget | null): void;

  type(): number {
    return QGraphicsItem.Type;
  }

  /** Hears of changes. For those that are yet to happen, it returns the value to use. */
  itemChange(_change: Change, value: unknown): unknown {
    return value;
  }

  /** Called twice by the scene's `advance()`: with 0 before any item moves, then with 1. */
  advance(_phase: number): void {}

  /** Has the item painted again. All of it is, whatever part is named. */
  update(..._part: [] | RectArguments): void {
    touch(dataOf(this));
  }

  /** Call this before `boundingRect()` or `shape()` changes. */
  prepareGeometryChange(): void {
    touch(dataOf(this));
  }

  scene(): QGraphicsScene | null {
    return dataOf(this).scene?.scene ?? null;
  }

  parentItem(): QGraphicsItem | null {
    return dataOf(this).parent?.item ?? null;
  }

  /** Keeps `pos()`, so the item may move in the scene. It joins its parent's scene. */
  setParentItem(parent: QGraphicsItem | null): void {
    setParent(dataOf(this), parent === null ? null : checkedData(parent, 'setParentItem()'));
  }

  /** The parent item, if it is a QGraphicsObject. */
  parentObject(): QGraphicsObject | null {
    return this.parentItem()?.toGraphicsObject() ?? null;
  }

  toGraphicsObject(): QGraphicsObject | null {
    return dataOf(this).isObject ? (this as unknown as QGraphicsObject) : null;
  }

  topLevelItem(): QGraphicsItem {
    let top = dataOf(this);
    while (top.parent) top = top.parent;
    return top.item;
  }

  /** From the bottom to the top. */
  childItems(): QGraphicsItem[] {
    return [...(dataOf(this).children ?? [])].sort(bySiblingOrder).map((child) => child.item);
  }

  isAncestorOf(item: QGraphicsItem | null): boolean {
    return !!item && isAncestor(dataOf(this), checkedData(item, 'isAncestorOf()'));
  }

  commonAncestorItem(other: QGraphicsItem | null): QGraphicsItem | null {
    let a: ItemData | null = dataOf(this);
    let b = other && checkedData(other, 'commonAncestorItem()');
    while (a && b && a !== b) {
      if (a.depth > b.depth) a = a.parent;
      else b = b.parent;
    }
    return b && (a?.item ?? null);
  }

  group(): QGraphicsItemGroup | null {
    if (!dataOf(this).isInGroup) return null;
    let each = dataOf(this).parent;
    while (each && !each.isGroup) each = each.parent;
    return (each?.item ?? null) as QGraphicsItemGroup | null;
  }

  setGroup(group: QGraphicsItemGroup | null): void {
    if (group) group.addToGroup(this);
    else this.group()?.removeFromGroup(this);
  }

  zValue(): number {
    return dataOf(this).z;
  }

  /** Among siblings, a higher value is on top. With equal values, the one added later is. */
  setZValue(z: number): void {
    const data = dataOf(this);
    z = ordered(notify(data, Change.ItemZValueChange, ordered(z, 'setZValue()')), 'itemChange()');
    if (z === data.z) return;
    data.z = z;
    touchSubtree(data);
    notify(data, Change.ItemZValueHasChanged, z);
    if (data.flags & Flag.ItemNegativeZStacksBehindParent) this.setFlag(Flag.ItemStacksBehindParent, z < 0);
    announce(data, 'zChanged');
  }

  /** Puts the item beneath a sibling of the same `zValue()`. */
  stackBefore(sibling: QGraphicsItem): void {
    const [data, other] = [dataOf(this), checkedData(sibling, 'stackBefore()')];
    const siblings = data.parent?.children ?? data.scene?.index.all.filter((each) => !each.parent);
    if (!siblings || other.parent !== data.parent || other.scene !== data.scene)
      throw new RangeError('stackBefore(): the items are not siblings');
    const { order } = other;
    if (data.order <= order) return;
    for (const each of siblings) if (each.order >= order && each.order < data.order) each.order++;
    data.order = order;
    touchSubtree(data);
  }

  flags(): Flag {
    return dataOf(this).flags;
  }

  setFlag(flag: Flag, enabled = true): void {
    checkedFlags(flag);
    this.setFlags(enabled ? dataOf(this).flags | flag : dataOf(this).flags & ~flag);
  }

  setFlags(flags: Flag): void {
    const data = dataOf(this);
    if (checkedFlags(flags) === data.flags) return;
    flags = checkedFlags(notify(data, Change.ItemFlagsChange, flags));
    const changed = flags ^ data.flags;
    if (!changed) return;
    touchSubtree(data);
    data.flags = flags;
    if (changed & flags & Flag.ItemNegativeZStacksBehindParent)
      data.flags = data.z < 0 ? flags | Flag.ItemStacksBehindParent : flags & ~Flag.ItemStacksBehindParent;
    inherit(data);
    if (changed & ~flags & Flag.ItemIsFocusable && data.scene)
      sceneHooks.itemLost?.(data.scene.scene, this, 'unfocusable');
    if (!(flags & Flag.ItemIsSelectable) && this.isSelected()) this.setSelected(false);
    notify(data, Change.ItemFlagsHaveChanged, data.flags);
  }

  isVisible(): boolean {
    return dataOf(this).isVisible;
  }

  /** Whether the item would be visible if `ancestor` were. */
  isVisibleTo(ancestor: QGraphicsItem | null): boolean {
    let each: ItemData | null = dataOf(this);
    for (; each?.wantsVisible; each = each.parent)
      if (each.item === ancestor || each.parent?.item === ancestor) return true;
    return !each && !ancestor;
  }

  /** Hiding an item hides its children, and deselects it. */
  setVisible(visible: boolean): void {
    setVisible(dataOf(this), (dataOf(this).wantsVisible = !!visible));
  }

  show(): void {
    this.setVisible(true);
  }

  hide(): void {
    this.setVisible(false);
  }

  isEnabled(): boolean {
    return dataOf(this).isEnabled;
  }

  setEnabled(enabled: boolean): void {
    setEnabled(dataOf(this), (dataOf(this).wantsEnabled = !!enabled));
  }

  /** The members of a group are selected with it. */
  isSelected(): boolean {
    return this.group()?.isSelected() ?? dataOf(this).isSelected;
  }

  /** Only a visible, enabled item with ItemIsSelectable can be selected. */
  setSelected(selected: boolean): void {
    const group = this.group();
    if (group) group.setSelected(selected);
    else setSelected(dataOf(this), !!selected);
  }

  opacity(): number {
    return dataOf(this).opacity;
  }

  /** With that of the ancestors. */
  effectiveOpacity(): number {
    return effectiveOpacity(dataOf(this));
  }

  setOpacity(opacity: number): void {
    const data = dataOf(this);
    opacity = ordered(notify(data, Change.ItemOpacityChange, ordered(opacity, 'setOpacity()')), 'itemChange()');
    opacity = Math.min(Math.max(opacity, 0), 1);
    if (opacity === data.opacity) return;
    data.opacity = opacity;
    touchSubtree(data);
    notify(data, Change.ItemOpacityHasChanged, opacity);
    announce(data, 'opacityChanged');
  }

  toolTip(): string {
    return dataOf(this).extras.toolTip;
  }

  setToolTip(toolTip: string): void {
    const data = dataOf(this);
    extrasOf(data).toolTip = String(notify(data, Change.ItemToolTipChange, toolTip) ?? '');
    notify(data, Change.ItemToolTipHasChanged, data.extras.toolTip);
  }

  cursor(): QCursor {
    return new QCursor(dataOf(this).extras.cursor ?? undefined);
  }

  hasCursor(): boolean {
    return !!dataOf(this).extras.cursor;
  }

  setCursor(cursor: QCursor | Qt.CursorShape): void {
    const data = dataOf(this);
    extrasOf(data).cursor = new QCursor(notify(data, Change.ItemCursorChange, new QCursor(cursor)));
    if (data.scene) sceneHooks.cursorChanged?.(data.scene.scene, this);
    notify(data, Change.ItemCursorHasChanged, this.cursor());
  }

  unsetCursor(): void {
    const data = dataOf(this);
    if (!data.extras.cursor) return;
    extrasOf(data).cursor = null;
    if (data.scene) sceneHooks.cursorChanged?.(data.scene.scene, this);
  }

  /** What `setData()` stored under that key. */
  data(key: number): unknown {
    return copyOf(dataOf(this).extras.values?.get(key));
  }

  setData(key: number, value: unknown): void {
    (extrasOf(dataOf(this)).values ??= new Map()).set(key, copyOf(value));
  }

  cacheMode(): CacheMode {
    return dataOf(this).extras.cacheMode;
  }

  /** Only a hint: an exposed item is always painted anew. */
  setCacheMode(mode: CacheMode): void {
    if (!Object.values(CacheMode).includes(mode)) wrong('a QGraphicsItem.CacheMode', mode, 'setCacheMode()');
    extrasOf(dataOf(this)).cacheMode = mode;
  }

  graphicsEffect(): QGraphicsEffect | null {
    return dataOf(this).extras.effect;
  }

  /** The effect applies to the item and its children as one picture. It leaves any item that had it before. */
  setGraphicsEffect(effect: QGraphicsEffect | null): void {
    attachEffect(dataOf(this), effect);
  }
}

// Only a namespace lets `QGraphicsItem.GraphicsItemChange` name a type too. It emits no code.
// eslint-disable-next-line @typescript-eslint/no-namespace
export declare namespace QGraphicsItem {
  type GraphicsItemFlag = Flag;
  type GraphicsItemChange = Change;
  type CacheMode = import('./enums.js').CacheMode;
}
