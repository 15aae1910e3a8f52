import {
  QColor,
  QFont,
  QFontMetricsF,
  QGraphicsItem,
  type QPainter,
  QPainterPath,
  QPen,
  QPointF,
  QRectF,
  QStyle,
  type QStyleOptionGraphicsItem,
  Qt,
} from 'cutelit';
import { formatValue, type GraphNode, hasOutput, KINDS, LIMITS } from './graph.js';

const { ItemIsMovable, ItemIsSelectable, ItemSendsGeometryChanges } = QGraphicsItem.GraphicsItemFlag;
const { ItemPositionChange, ItemPositionHasChanged, ItemSelectedHasChanged } = QGraphicsItem.GraphicsItemChange;
const { AlignLeft, AlignRight, AlignVCenter } = Qt.AlignmentFlag;

export const NODE_WIDTH = 150;
const [HEADER, ROW, PADDING, CORNER] = [28, 24, 12, 7];
const [PORT_RADIUS, PORT_REACH] = [5, 12];
/** Below this scale text cannot be read. */
const TEXT_DETAIL = 0.3;

/** The number of an input, or the output. */
export type Port = number | 'output';

export const clampPlace = (value: number): number => Math.round(Math.max(-LIMITS.place, Math.min(LIMITS.place, value)));

export function faded(color: QColor, opacity: number): QColor {
  const result = new QColor(color);
  result.setAlphaF(opacity);
  return result;
}

export class NodeItem extends QGraphicsItem {
  readonly wires = new Set<WireItem>();
  node: GraphNode;
  #value = NaN;

  constructor(node: GraphNode) {
    super();
    this.node = node;
    this.setFlags(ItemIsMovable | ItemIsSelectable | ItemSendsGeometryChanges);
  }

  present(node: GraphNode, value: number): void {
    this.node = node;
    this.#value = value;
    this.setPos(node.x, node.y);
    this.setAccessibleName(`${node.name}, ${KINDS[node.kind].title}, ${formatValue(value)}`);
    this.update();
  }

  portPos(port: Port): QPointF {
    return this.mapToScene(this.#center(port));
  }

  portAt(scenePos: QPointF): Port | undefined {
    return this.#ports().find((port) => this.portPos(port).minus(scenePos).manhattanLength() <= PORT_REACH);
  }

  override boundingRect(): QRectF {
    return this.#body().adjusted(-PORT_REACH, -4, PORT_REACH, 4);
  }

  override itemChange(change: QGraphicsItem.GraphicsItemChange, value: unknown): unknown {
    if (change === ItemPositionChange && value instanceof QPointF)
      return new QPointF(clampPlace(value.x()), clampPlace(value.y()));
    if (change === ItemPositionHasChanged) for (const wire of this.wires) wire.follow();
    if (change === ItemSelectedHasChanged) this.setZValue(value ? 1 : 0);
    return value;
  }

  override paint(painter: QPainter, option: QStyleOptionGraphicsItem): void {
    const { palette } = option;
    const [body, color, ink] = [this.#body(), new QColor(KINDS[this.node.kind].color), palette.text().color()];
    const isSelected = option.state & QStyle.StateFlag.State_Selected;
    painter.setPen(Qt.PenStyle.NoPen);
    painter.setBrush(new QColor(0, 0, 0, 22));
    painter.drawRoundedRect(body.adjusted(-1, 1, 1, 3), CORNER + 1, CORNER + 1);
    painter.setBrush(palette.button());
    painter.drawRoundedRect(body, CORNER, CORNER);
    painter.setBrush(color);
    painter.drawRoundedRect(new QRectF(0, 0, NODE_WIDTH, HEADER), CORNER, CORNER);
    painter.drawRect(new QRectF(0, HEADER - CORNER, NODE_WIDTH, CORNER));
    painter.setBrush(Qt.BrushStyle.NoBrush);
    painter.setPen(isSelected ? new QPen(palette.accent().color(), 2.5) : new QPen(faded(ink, 0.2), 1));
    const gap = isSelected ? 2 : 0;
    painter.drawRoundedRect(body.adjusted(-gap, -gap, gap, gap), CORNER + gap, CORNER + gap);
    if (option.levelOfDetailFromTransform(painter.worldTransform()) < TEXT_DETAIL) return;

    painter.setPen(new QPen(faded(ink, 0.7), 1.5));
    for (const port of this.#ports()) {
      painter.setBrush(port !== 'output' && this.node.inputs[port] === null ? palette.base() : color);
      painter.drawEllipse(this.#center(port), PORT_RADIUS, PORT_RADIUS);
    }
    this.#paintText(painter, ink);
  }

  #paintText(painter: QPainter, ink: QColor): void {
    const { title, inputs } = KINDS[this.node.kind];
    const width = NODE_WIDTH - 2 * PADDING;
    const font = new QFont(painter.font());
    font.setPixelSize(13);
    const write = (text: string, y: number, side: number, color: QColor, isBold: boolean): void => {
      font.setBold(isBold);
      painter.setFont(font);
      painter.setPen(color);
      const short = new QFontMetricsF(font).elidedText(text, Qt.TextElideMode.ElideRight, width);
      painter.drawText(new QRectF(PADDING, y - ROW / 2, width, ROW), side | AlignVCenter, short);
    };
    write(this.node.name || title, HEADER / 2, AlignLeft, new QColor('white'), true);
    const labels = inputs.length > 1 ? inputs : [];
    labels.forEach((label, at) => write(label, this.#center(at).y(), AlignLeft, faded(ink, 0.75), false));
    const value = formatValue(this.#value);
    write(value, this.#center('output').y(), AlignRight, ink, !Number.isNaN(this.#value));
  }

  #ports(): Port[] {
    return [...this.node.inputs.keys(), ...(hasOutput(this.node) ? ['output' as const] : [])];
  }

  #body(): QRectF {
    return new QRectF(0, 0, NODE_WIDTH, HEADER + Math.max(1, this.node.inputs.length) * ROW + PADDING);
  }

  #center(port: Port): QPointF {
    if (port === 'output') return new QPointF(NODE_WIDTH, (HEADER + this.#body().height()) / 2);
    return new QPointF(0, HEADER + PADDING / 2 + (port + 0.5) * ROW);
  }
}

/** A port, or a loose end that follows the mouse. */
export type WireEnd = { item: NodeItem; port: Port } | QPointF;

export class WireItem extends QGraphicsItem {
  from: WireEnd;
  to: WireEnd;
  #path = new QPainterPath();

  constructor(from: WireEnd, to: WireEnd) {
    super();
    this.from = from;
    this.to = to;
    this.setZValue(-1);
    this.setAcceptedMouseButtons(Qt.MouseButton.NoButton);
    this.follow();
  }

  follow(): void {
    const [from, to] = [this.from, this.to].map((end) => (end instanceof QPointF ? end : end.item.portPos(end.port)));
    const bend = new QPointF(Math.max(36, Math.abs(to.x() - from.x()) / 2), 0);
    this.prepareGeometryChange();
    this.#path = new QPainterPath(from);
    this.#path.cubicTo(from.plus(bend), to.minus(bend), to);
  }

  override boundingRect(): QRectF {
    return this.#path.boundingRect().adjusted(-2, -2, 2, 2);
  }

  override paint(painter: QPainter, { palette }: QStyleOptionGraphicsItem): void {
    const isLoose = this.from instanceof QPointF || this.to instanceof QPointF;
    painter.strokePath(
      this.#path,
      new QPen(isLoose ? palette.accent().color() : faded(palette.text().color(), 0.55), 2),
    );
  }
}
