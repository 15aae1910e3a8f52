import { BrushStyle, PenCapStyle, PenJoinStyle, PenStyle } from '../core/qt.js';
import { round, Value } from '../core/value.js';
import { warnOnce, wrong } from '../util/errors.js';
import { type BrushLike, QBrush, toBrush } from './brush.js';
import { type ColorLike, type QColor, toColor } from './color.js';

/** Whatever can stand for a pen. */
export type PenLike = QPen | ColorLike | PenStyle;

const BLACK = new QBrush('#000');
const DASHES: Partial<Record<PenStyle, number[]>> = {
  [PenStyle.DashLine]: [4, 2],
  [PenStyle.DotLine]: [1, 2],
  [PenStyle.DashDotLine]: [4, 2, 1, 2],
  [PenStyle.DashDotDotLine]: [4, 2, 1, 2, 1, 2],
};

function oneOf<T>(values: Record<string, T>, value: T, name: string): T {
  return Object.values(values).includes(value) ? value : wrong(`a Qt.${name}`, value, 'QPen');
}

function finite(value: number): number {
  return Number.isFinite(value) ? value : wrong('a number', value, 'QPen');
}

/** How lines and outlines are drawn. By default solid, black, 1 wide, with square caps and bevelled joins. */
export class QPen extends Value {
  #brush = BLACK;
  #width = 1;
  #style: PenStyle = PenStyle.SolidLine;
  #cap: PenCapStyle = PenCapStyle.SquareCap;
  #join: PenJoinStyle = PenJoinStyle.BevelJoin;
  #dashes: readonly number[] = [];
  #dashOffset = 0;
  #miterLimit = 2;
  #cosmetic = false;

  constructor(pen?: PenLike);
  constructor(brush: BrushLike, width?: number, style?: PenStyle, cap?: PenCapStyle, join?: PenJoinStyle);
  constructor(first?: PenLike | BrushLike, width?: number, style?: PenStyle, cap?: PenCapStyle, join?: PenJoinStyle) {
    super();
    if (first instanceof QPen) this.#copy(first);
    else if (typeof first === 'number' && width === undefined) this.setStyle(first as PenStyle);
    else if (first !== undefined) this.setBrush(first);
    if (width !== undefined) this.setWidthF(width);
    if (style !== undefined) this.setStyle(style);
    if (cap !== undefined) this.setCapStyle(cap);
    if (join !== undefined) this.setJoinStyle(join);
  }

  color(): QColor {
    return this.#brush.color();
  }

  setColor(color: ColorLike): void {
    this.#brush = new QBrush(toColor(color, 'setColor()'));
  }

  brush(): QBrush {
    return new QBrush(this.#brush);
  }

  setBrush(brush: BrushLike): void {
    this.#brush = toBrush(brush, 'QPen');
  }

  isSolid(): boolean {
    return this.#brush.style() === BrushStyle.SolidPattern;
  }

  width(): number {
    return round(this.#width);
  }

  setWidth(width: number): void {
    this.setWidthF(width);
  }

  widthF(): number {
    return this.#width;
  }

  /** 0 makes the pen cosmetic, and one pixel wide. */
  setWidthF(width: number): void {
    if (finite(width) >= 0 && width < 32768) this.#width = width;
    else warnOnce('a QPen ignores a width that is not from 0 to 32767.');
  }

  style(): PenStyle {
    return this.#style;
  }

  setStyle(style: PenStyle): void {
    if (style === this.#style) return;
    this.#style = oneOf(PenStyle, style, 'PenStyle');
    this.#dashes = [];
    this.#dashOffset = 0;
  }

  capStyle(): PenCapStyle {
    return this.#cap;
  }

  setCapStyle(cap: PenCapStyle): void {
    this.#cap = oneOf(PenCapStyle, cap, 'PenCapStyle');
  }

  joinStyle(): PenJoinStyle {
    return this.#join;
  }

  setJoinStyle(join: PenJoinStyle): void {
    this.#join = oneOf(PenJoinStyle, join, 'PenJoinStyle');
  }

  /** The lengths of dashes and gaps in turn, in pen widths. */
  dashPattern(): number[] {
    return [...(DASHES[this.#style] ?? this.#dashes)];
  }

  setDashPattern(pattern: readonly number[]): void {
    if (!pattern.length) return;
    this.#dashes = [...pattern.map(finite), ...(pattern.length % 2 ? [1] : [])];
    this.#style = PenStyle.CustomDashLine;
  }

  dashOffset(): number {
    return this.#dashOffset;
  }

  setDashOffset(offset: number): void {
    if (finite(offset) === this.#dashOffset) return;
    this.#dashOffset = offset;
    this.#dashes = this.dashPattern();
    this.#style = PenStyle.CustomDashLine;
  }

  miterLimit(): number {
    return this.#miterLimit;
  }

  setMiterLimit(limit: number): void {
    this.#miterLimit = finite(limit);
  }

  /** A cosmetic pen keeps its width under any transform. */
  isCosmetic(): boolean {
    return this.#cosmetic || !this.#width;
  }

  setCosmetic(cosmetic: boolean): void {
    this.#cosmetic = Boolean(cosmetic);
  }

  equals(other: PenLike): boolean {
    const pen = new QPen(other);
    return this.#shape() === pen.#shape() && this.#brush.equals(pen.#brush);
  }

  #shape(): string {
    return `${[this.#width, this.#style, this.#cap, this.#join, this.#miterLimit, this.#cosmetic, this.#dashOffset, this.#dashes]}`;
  }

  #copy(other: QPen): void {
    this.#brush = other.#brush;
    this.#width = other.#width;
    this.#style = other.#style;
    this.#cap = other.#cap;
    this.#join = other.#join;
    this.#dashes = other.#dashes;
    this.#dashOffset = other.#dashOffset;
    this.#miterLimit = other.#miterLimit;
    this.#cosmetic = other.#cosmetic;
  }
}
