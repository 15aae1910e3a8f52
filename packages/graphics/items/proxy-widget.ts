import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { QRect, QRectF, QSize, QSizeF } from '../../core/geometry.js';
import { type Members, signal } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { isDestroyed, onDestroyed } from '../../core/object-data.js';
import { destroy, type QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import type { RectArguments } from '../../core/rect.js';
import type { QFocusEvent } from '../../dispatch/index.js';
import type { QWidget } from '../../kernel/index.js';
import { stateOf } from '../../kernel/state.js';
import { childWidgets } from '../../kernel/tree/children.js';
import { QPen } from '../../paint/pen.js';
import type { QPainter } from '../../paint/painter.js';
import { wrong } from '../../util/errors.js';
import { GraphicsItemFlag as Flag } from '../enums.js';
import { checkedNumber } from '../item-data.js';
import { rectFrom } from '../item-geometry.js';
import type { QGraphicsItem } from '../item.js';
import { QGraphicsObject } from '../object.js';
import type { QStyleOptionGraphicsItem } from '../style-option.js';
import { Embedding } from '../view/embedding.js';

const members = {
  geometryChanged: signal(),
};

const embedded = new WeakSet<QWidget>();

function checkWidget(widget: QWidget): void {
  if (!widget?.isWidgetType?.()) wrong('a QWidget', widget, 'QGraphicsProxyWidget.setWidget()');
  if (embedded.has(widget) || widget.parentWidget())
    throw new Error('QGraphicsProxyWidget.setWidget(): the widget has a parent, or is in a scene already');
}

function firstTabStop(widget: QWidget): QWidget | undefined {
  if (!widget.visible || !widget.enabled) return undefined;
  if (widget.focusPolicy & Qt.FocusPolicy.TabFocus) return widget;
  for (const child of childWidgets(widget)) {
    const stop = firstTabStop(child);
    if (stop) return stop;
  }
  return undefined;
}

export interface QGraphicsProxyWidget extends Members<typeof members> {}

/** Shows a live widget in a scene. The widget lies over the painted items, in one of the scene's views. */
export class QGraphicsProxyWidget extends QGraphicsObject {
  static override readonly Type: number = 12;

  static {
    declareBuiltIn(this, 'QGraphicsProxyWidget', members);
  }

  #widget: QWidget | null = null;
  #embedding: Embedding | undefined;
  #observer: ResizeObserver | undefined;
  #size = new QSizeF(0, 0);
  /** What the item and the widget last agreed on. The one that differs from it has changed. */
  #agreed = { visible: true, enabled: true };

  constructor(parent: QGraphicsItem | null = null) {
    super(parent);
    this.setFlag(Flag.ItemIsFocusable);
    this.visibleChanged.connect(() => this.#agree());
    this.enabledChanged.connect(() => this.#agree());
    this.xChanged.connect(this.geometryChanged);
    this.yChanged.connect(this.geometryChanged);
    onDestroyed(this, () => {
      const widget = this.#widget;
      this.setWidget(null);
      if (widget && !isDestroyed(widget)) destroy(widget);
    });
  }

  override type(): number {
    return QGraphicsProxyWidget.Type;
  }

  widget(): QWidget | null {
    return this.#widget;
  }

  /** The widget is destroyed with the item, and the item with the widget. Null gives the widget back. */
  setWidget(widget: QWidget | null): void {
    if (widget === this.#widget) return;
    if (widget !== null) checkWidget(widget);
    this.#release();
    if (!widget) return;
    const isHidden = stateOf(widget).hidden;
    const embedding = new Embedding(this, {
      placed: () => this.#agree(),
      focusMoved: (isInside) => this.#followFocus(isInside),
    });
    [this.#widget, this.#embedding] = [widget, embedding];
    embedded.add(widget);
    this.#takePosition(widget);
    widget.setParent(null, Qt.WindowType.Widget);
    embedding.element.append(widget);
    widget.setVisible(!isHidden);
    this.#agreed = { visible: true, enabled: true };
    widget.installEventFilter(this);
    widget.destroyed.connect(this, this.#dropWidget);
    embedding.enter(this.scene());
    this.#measure();
    this.#observer = new ResizeObserver(() => this.#measure());
    this.#observer.observe(widget);
  }

  size(): QSizeF {
    this.#measure();
    return new QSizeF(this.#size);
  }

  /** The widget's minimum and maximum size hold. */
  resize(...size: [size: QSize] | [width: number, height: number]): void {
    const lengths = size[0] instanceof QSize ? [size[0].width(), size[0].height()] : size;
    const [width, height] = [0, 1].map((axis) => Math.max(0, checkedNumber(lengths[axis], 'resize()')));
    if (!this.#widget) return this.#setSize(new QSizeF(width, height));
    this.#widget.resize(Math.round(width), Math.round(height));
    this.#measure();
  }

  rect(): QRectF {
    const size = this.size();
    return new QRectF(0, 0, size.width(), size.height());
  }

  geometry(): QRectF {
    return this.rect().translated(this.x(), this.y());
  }

  setGeometry(...args: RectArguments): void {
    const rect: QRect = rectFrom(args, 'setGeometry()');
    this.setPos(rect.x(), rect.y());
    this.resize(rect.width(), rect.height());
  }

  adjustSize(): void {
    this.#widget?.adjustSize();
    this.#measure();
  }

  /** Where a descendant of the widget lies, in the item's coordinates. */
  subWidgetRect(widget: QWidget): QRectF {
    const rect = new QRectF(widget.rect);
    let each: QWidget | null = widget;
    for (; each && each !== this.#widget; each = each.parentWidget()) rect.translate(each.x, each.y);
    return each ? rect : new QRectF();
  }

  boundingRect(): QRectF {
    return new QRectF(0, 0, this.#size.width(), this.#size.height());
  }

  /** Paints the widget's background, and an outline wherever the widget itself cannot be. */
  paint(painter: QPainter, option: QStyleOptionGraphicsItem, target: QWidget | null = null): void {
    if (!this.#widget) return;
    if (!this.#widget.testAttribute(Qt.WidgetAttribute.WA_TranslucentBackground))
      painter.fillRect(this.boundingRect(), option.palette.window());
    if (target && target === this.#embedding!.view?.viewport()) return;
    painter.setPen(new QPen(option.palette.mid().color(), 0));
    painter.drawRect(this.boundingRect().adjusted(0.5, 0.5, -0.5, -0.5));
  }

  override eventFilter(_watched: QObject, event: QEvent): boolean {
    const type = event.type();
    if (type === EventType.ShowToParent || type === EventType.HideToParent || type === EventType.EnabledChange)
      this.#agree();
    if (type === EventType.Move) this.#takePosition(this.#widget!);
    return false;
  }

  override focusInEvent(event: QFocusEvent): void {
    const widget = this.#widget;
    if (widget && !this.#embedding!.hasFocus())
      (widget.focusWidget() ?? firstTabStop(widget))?.setFocus(event.reason());
  }

  override focusOutEvent(event: QFocusEvent): void {
    if (this.#embedding?.hasFocus()) this.#embedding.view?.setFocus(event.reason());
  }

  #followFocus(isInside: boolean): void {
    const view = this.#embedding?.view;
    if (!view) return;
    if (isInside) {
      this.setFocus();
      if (!view.items(view.viewport().rect).includes(this)) view.ensureVisible(this);
    } else if (this.scene()?.focusItem() === this) {
      // Otherwise a view that is reached by Tab would hand the focus straight back.
      this.clearFocus();
      if (!view.hasFocus()) this.scene()?.clearFocus();
    }
  }

  /** `move()` on the widget moves the item. */
  #takePosition(widget: QWidget): void {
    const position = stateOf(widget).wantedPosition;
    if (!position || position.isNull()) return;
    this.setPos(position.x(), position.y());
    widget.move(0, 0);
  }

  #agree(): void {
    const [widget, agreed] = [this.#widget, this.#agreed];
    if (!widget) return;
    const isOn = widget.isEnabledTo(widget.parentWidget());
    if (this.isVisible() !== agreed.visible) widget.setVisible((agreed.visible = this.isVisible()));
    else if (widget.isHidden() === agreed.visible) this.setVisible((agreed.visible = !agreed.visible));
    if (this.isEnabled() !== agreed.enabled) widget.setEnabled((agreed.enabled = this.isEnabled()));
    else if (isOn !== agreed.enabled) this.setEnabled((agreed.enabled = isOn));
  }

  #measure(): void {
    const widget = this.#widget;
    if (!widget) return;
    const isKnown = widget.visible || stateOf(widget).wantedSize?.isValid();
    const size = isKnown ? widget.size : widget.sizeHint().expandedTo(widget.minimumSize).boundedTo(widget.maximumSize);
    this.#setSize(new QSizeF(size));
  }

  #setSize(size: QSizeF): void {
    if (size.equals(this.#size)) return;
    this.prepareGeometryChange();
    this.#size = size;
    this.geometryChanged.emit();
  }

  #dropWidget(): void {
    this.#release();
    this.deleteLater();
  }

  #release(): void {
    const widget = this.#widget;
    if (!widget) return;
    this.#widget = null;
    embedded.delete(widget);
    widget.removeEventFilter(this);
    widget.destroyed.disconnect(this, this.#dropWidget);
    this.#observer?.disconnect();
    this.#embedding!.close();
    this.#embedding = undefined;
    if (!isDestroyed(widget)) widget.setParent(null);
    this.update();
  }
}
