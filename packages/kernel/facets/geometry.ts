import { QPoint, QRect, QSize } from '../../core/geometry.js';
import { geometric, int, type Members, readOnly, type WritableProperty } from '../../core/members.js';
import type { Reactions } from '../../core/meta.js';
import { isFloating } from '../../dispatch/state/widget-tree.js';
import { valueOf } from '../../util/arguments.js';
import {
  applyLimits,
  mapGlobal,
  NO_MAXIMUM,
  positionOf,
  requestPosition,
  requestSize,
  sizeOf,
  sizePolicyOf,
} from '../geometry/geometry.js';
import { withMoveEvent } from '../geometry/move-events.js';
import { restoreGeometry, saveGeometry } from '../geometry/saved-geometry.js';
import { invalidateLayout, isLayout } from '../geometry/layout-managers.js';
import { type Policy, QSizePolicy, sizePolicy } from '../geometry/size-policy.js';
import { stateOf } from '../state.js';
import { childWidgets } from '../tree/children.js';
import type { QWidget } from '../widget.js';
import { widgetOf } from './facet.js';
import { followHints, hintsChanged, sizesMayChange } from '../geometry/applied-hints.js';
import { ownHeightForWidth, ownHint } from '../geometry/size-hints.js';
import { setCustomState } from '../element/host.js';

type SizeArguments = [QSize] | [width: number, height: number];

const size = (initial?: number): WritableProperty<QSize> => geometric(QSize, new QSize(initial), 'a QSize');

function limit(this: QWidget): void {
  applyLimits(this);
}

const members = {
  sizePolicy: sizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred),
  minimumWidth: int(),
  minimumHeight: int(),
  maximumWidth: int(NO_MAXIMUM),
  maximumHeight: int(NO_MAXIMUM),
  minimumSize: size(0),
  maximumSize: size(NO_MAXIMUM),
  /** Relative to the parent. A window's is relative to the viewport, and leaves its title bar out. */
  geometry: geometric(QRect, new QRect(0, 0, -1, -1), 'a QRect'),
  pos: geometric(QPoint, new QPoint(), 'a QPoint'),
  size: size(),
  rect: readOnly<QRect>(),
  /** The smallest rectangle around the children that are not hidden. */
  childrenRect: readOnly<QRect>(),
  x: readOnly<number>(),
  y: readOnly<number>(),
  width: readOnly<number>(),
  height: readOnly<number>(),
};

const reactions: Reactions<QWidget, typeof members> = {
  minimumWidth: limit,
  minimumHeight: limit,
  maximumWidth: limit,
  maximumHeight: limit,
};

export interface GeometryFacet extends Members<typeof members> {}

/** QWidget's place and size. */
export class GeometryFacet {
  /** @internal */
  static _declaration = { members, reactions };

  get geometry(): QRect {
    return new QRect(positionOf(widgetOf(this)), sizeOf(widgetOf(this)));
  }

  set geometry(rect: QRect) {
    widgetOf(this).pos = rect.topLeft();
    widgetOf(this).size = rect.size();
  }

  get pos(): QPoint {
    return positionOf(widgetOf(this));
  }

  set pos(position: QPoint) {
    withMoveEvent(widgetOf(this), () => requestPosition(widgetOf(this), position));
  }

  get size(): QSize {
    return sizeOf(widgetOf(this));
  }

  set size(size: QSize) {
    requestSize(widgetOf(this), size);
    sizesMayChange();
  }

  get rect(): QRect {
    return new QRect(new QPoint(), widgetOf(this).size);
  }

  /** The box around its children that are not hidden. */
  get childrenRect(): QRect {
    return childWidgets(widgetOf(this))
      .filter((child) => !child.isHidden() && !isFloating(child))
      .reduce((all, child) => all.united(child.geometry), new QRect());
  }

  get x(): number {
    return widgetOf(this).pos.x();
  }

  get y(): number {
    return widgetOf(this).pos.y();
  }

  get width(): number {
    return widgetOf(this).size.width();
  }

  get height(): number {
    return widgetOf(this).size.height();
  }

  get minimumSize(): QSize {
    return new QSize(widgetOf(this).minimumWidth, widgetOf(this).minimumHeight);
  }

  set minimumSize(size: QSize) {
    widgetOf(this).minimumWidth = size.width();
    widgetOf(this).minimumHeight = size.height();
  }

  get maximumSize(): QSize {
    return new QSize(widgetOf(this).maximumWidth, widgetOf(this).maximumHeight);
  }

  set maximumSize(size: QSize) {
    widgetOf(this).maximumWidth = size.width();
    widgetOf(this).maximumHeight = size.height();
  }

  get sizePolicy(): QSizePolicy {
    return new QSizePolicy(sizePolicyOf(widgetOf(this)));
  }

  set sizePolicy(policy: QSizePolicy) {
    stateOf(widgetOf(this)).ownSizePolicy = policy === members.sizePolicy.initial ? undefined : policy;
    widgetOf(this).updateGeometry();
  }

  setSizePolicy(this: QWidget, ...policy: [QSizePolicy] | [horizontal: Policy, vertical: Policy]): void {
    this.sizePolicy = valueOf(QSizePolicy, policy);
  }

  setGeometry(this: QWidget, ...rect: [QRect] | [x: number, y: number, width: number, height: number]): void {
    this.geometry = valueOf(QRect, rect);
  }

  move(this: QWidget, ...position: [QPoint] | [x: number, y: number]): void {
    this.pos = valueOf(QPoint, position);
  }

  resize(this: QWidget, ...size: SizeArguments): void {
    this.size = valueOf(QSize, size);
  }

  /** The window's place, size and state as JSON text, for `restoreGeometry()`. */
  saveGeometry(this: QWidget): string {
    return saveGeometry(this);
  }

  /** Keeps the window inside the viewport. For anything but a saved geometry it returns false, and changes nothing. */
  restoreGeometry(this: QWidget, geometry: unknown): boolean {
    return restoreGeometry(this, geometry);
  }

  /** Gives the widget the size that its content needs. */
  adjustSize(this: QWidget): void {
    this.size = new QSize();
  }

  setMinimumSize(this: QWidget, ...size: SizeArguments): void {
    this.minimumSize = valueOf(QSize, size);
  }

  setMaximumSize(this: QWidget, ...size: SizeArguments): void {
    this.maximumSize = valueOf(QSize, size);
  }

  setFixedSize(this: QWidget, ...size: SizeArguments): void {
    this.minimumSize = this.maximumSize = valueOf(QSize, size);
  }

  setFixedWidth(this: QWidget, width: number): void {
    this.minimumWidth = this.maximumWidth = width;
  }

  setFixedHeight(this: QWidget, height: number): void {
    this.minimumHeight = this.maximumHeight = height;
  }

  /** The size that the widget would like. It is invalid for a widget with neither a layout nor content. */
  sizeHint(): QSize {
    return ownHint(widgetOf(this), false);
  }

  /** The size below which a layout does not shrink the widget, unless it has a `minimumSize`. */
  minimumSizeHint(): QSize {
    return ownHint(widgetOf(this), true);
  }

  hasHeightForWidth(): boolean {
    return widgetOf(this).layout()?.hasHeightForWidth() ?? sizePolicyOf(widgetOf(this)).hasHeightForWidth();
  }

  /** The height that the widget needs at a width, or -1 if its height does not depend on that. */
  heightForWidth(width: number): number {
    return ownHeightForWidth(widgetOf(this), width);
  }

  /** Tells the widget's layout that its hints, policy or visibility have changed. */
  updateGeometry(this: QWidget): void {
    setCustomState(
      this,
      'keeps-room',
      isLayout(this.parentNode) && stateOf(this).ownSizePolicy?.retainSizeWhenHidden(),
    );
    hintsChanged(this);
    invalidateLayout(this.parentNode);
  }

  /** Global positions are in the viewport's coordinates. */
  mapToGlobal(this: QWidget, point: QPoint): QPoint {
    return mapGlobal(this, point, true);
  }

  /** Turns a point of the browser's viewport into the widget's own coordinates. */
  mapFromGlobal(this: QWidget, point: QPoint): QPoint {
    return mapGlobal(this, point, false);
  }

  mapToParent(this: QWidget, point: QPoint): QPoint {
    return point.plus(this.pos);
  }

  mapFromParent(this: QWidget, point: QPoint): QPoint {
    return point.minus(this.pos);
  }

  /** The innermost visible widget inside it that is at a point. */
  childAt(this: QWidget, ...position: [QPoint] | [x: number, y: number]): QWidget | null {
    const point = valueOf(QPoint, position);
    const child = childWidgets(this).findLast(
      (each) => each.visible && !isFloating(each) && each.geometry.contains(point),
    );
    return child ? (child.childAt(child.mapFromParent(point)) ?? child) : null;
  }

  /** Turns a point of this widget into the coordinates of another. */
  mapTo(this: QWidget, other: QWidget, point: QPoint): QPoint {
    return other.mapFromGlobal(this.mapToGlobal(point));
  }

  mapFrom(this: QWidget, other: QWidget, point: QPoint): QPoint {
    return other.mapTo(this, point);
  }
}

/** Runs when a widget has entered or left a document. */
export function followOverriddenHints(widget: QWidget): void {
  const own = GeometryFacet.prototype;
  const overrides = (name: 'sizeHint' | 'minimumSizeHint' | 'heightForWidth'): boolean => widget[name] !== own[name];
  const isSized = overrides('sizeHint') || overrides('heightForWidth');
  if (isSized || overrides('minimumSizeHint')) followHints(widget, { isSized });
}
