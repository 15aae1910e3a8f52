import { type IconShapes, type QPainter, type QPoint, QRect } from 'cutelit';
import { Brush, Circle, Eraser, PaintBucket, Pencil, Pipette, Slash, Square } from 'lucide';
import { PAPER } from './picture.js';

export interface Tool {
  name: string;
  key: string;
  icon: IconShapes;
  tip: string;
  /** Draws with the pen that the user chose. Tools that act at one point have none. */
  draw?(painter: QPainter, from: QPoint, to: QPoint): void;
  /** A shape is drawn afresh from where the stroke began. Other strokes go on from their last point. */
  isShape?: boolean;
  isSmooth?: boolean;
  color?: string;
  width?: number;
}

function segment(painter: QPainter, from: QPoint, to: QPoint): void {
  if (from.equals(to)) painter.drawPoint(to);
  else painter.drawLine(from, to);
}

function between(from: QPoint, to: QPoint): QRect {
  const size = to.minus(from);
  return new QRect(Math.min(from.x(), to.x()), Math.min(from.y(), to.y()), Math.abs(size.x()), Math.abs(size.y()));
}

export const TOOLS = {
  pencil: { name: '&Pencil', key: 'P', icon: Pencil, tip: 'Draw single pixels', draw: segment, width: 1 },
  brush: { name: '&Brush', key: 'B', icon: Brush, tip: 'Paint a smooth stroke', draw: segment, isSmooth: true },
  line: { name: '&Line', key: 'L', icon: Slash, tip: 'Draw a straight line', draw: segment, isShape: true },
  rectangle: {
    name: '&Rectangle',
    key: 'R',
    icon: Square,
    tip: 'Draw a rectangle from corner to corner',
    draw: (painter, from, to) => painter.drawRect(between(from, to)),
    isShape: true,
  },
  ellipse: {
    name: 'Ellip&se',
    key: 'O',
    icon: Circle,
    tip: 'Draw an ellipse from corner to corner',
    draw: (painter, from, to) => painter.drawEllipse(between(from, to)),
    isShape: true,
    isSmooth: true,
  },
  fill: { name: '&Fill', key: 'F', icon: PaintBucket, tip: 'Fill an area of one colour' },
  eraser: { name: '&Eraser', key: 'E', icon: Eraser, tip: 'Paint white', draw: segment, color: PAPER },
  picker: { name: 'P&ick Colour', key: 'I', icon: Pipette, tip: 'Take a colour from the picture' },
} satisfies Record<string, Tool>;
