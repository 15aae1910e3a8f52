// Places a document's blocks, frames and tables, for painting it and for telling its size.
import * as Qt from '../../../core/qt.js';
import { WrapMode } from '../../../paint/text-option.js';
import { LineHeightTypes } from '../formats/block-format.js';
import type { QTextLength } from '../formats/frame-format.js';
import { Property as P } from '../formats/properties.js';
import { rootInsets } from './root-insets.js';
import type { Line } from './block-tree.js';
import { type Format, objectOf, PLAIN, type TextObject } from './format.js';
import { type LineBox, LineBreaker, numberIn } from './line-boxes.js';
import { resourcesOf } from './resources.js';
import { type Cell, cellRange, columnsOf, type Frame, frameRange, positionOf, structureOf } from './structure.js';
import { bufferOf } from './text-buffer.js';
import type { QTextDocument } from './text-document.js';
import type { TextStore } from './text-store.js';

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  height: number;
  readonly format: Format;
}

export interface BlockBox extends Box {
  readonly block: Line;
  readonly lines: (LineBox & { x: number; y: number })[];
}

/** A frame, a table or a cell. Its border is that of `frame`. */
export interface FrameBox extends Box {
  readonly frame: TextObject;
  readonly isCell: boolean;
}

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

function lineHeight(format: Format, own: number): number {
  const [given, type] = [numberIn(format, P.LineHeight), numberIn(format, P.LineHeightType)];
  if (type === LineHeightTypes.ProportionalHeight) return (own * given) / 100;
  if (type === LineHeightTypes.MinimumHeight) return Math.max(own, given);
  return type === LineHeightTypes.FixedHeight ? given : type ? own + given : own;
}

export class Boxes {
  /** By their numbers. Hidden blocks have none. */
  readonly blocks = new Map<number, BlockBox>();
  /** Outer ones come first. */
  readonly frames: FrameBox[] = [];
  readonly breaker: LineBreaker;
  readonly idealWidth: number;
  readonly width: number;
  readonly height: number;
  readonly #store: TextStore;
  readonly #indentWidth: number;
  readonly #alignment: number;
  readonly #wraps: boolean;
  /** The width of a cell's or a frame's content where nothing is wrapped, and where everything is. */
  readonly #extremes = new Map<Cell, [least: number, most: number]>();

  /** A negative `textWidth` wraps nothing. */
  constructor(document: QTextDocument, textWidth: number) {
    const buffer = bufferOf(document);
    const { store, option } = buffer;
    [this.#store, this.#indentWidth, this.#alignment] = [store, document.indentWidth, option.alignment()];
    this.#wraps = option.wrapMode() !== WrapMode.NoWrap && option.wrapMode() !== WrapMode.ManualWrap;
    this.breaker = new LineBreaker(document.defaultFont, option.tabStopDistance() || 80, resourcesOf(buffer).byName);
    const { children } = structureOf(store);
    const [above, right, below, left] = rootInsets(buffer, document.documentMargin);
    const room = textWidth < 0 ? this.#widthOf([0, store.length], children, Infinity) : textWidth - left - right;
    const [bottom, used] = this.#flow([0, store.length], children, left, above, room);
    this.idealWidth = used + left + right;
    this.width = Math.max(this.idealWidth, textWidth);
    this.height = bottom + below;
  }

  /** The blocks that take room, and the frames. The empty block in front of a table takes none. */
  *#partsOf([first, last]: [number, number], frames: readonly Frame[]): Generator<Line | Frame> {
    const store = this.#store;
    const starts = new Map(frames.map((frame) => [frameRange(store, frame)[0], frame]));
    for (let position = first; position <= last;) {
      const block = store.lineAt(position);
      const frame = block.to < last ? starts.get(block.to + 1) : undefined;
      if (block.data?.visible !== false && (block.text || frame?.object.kind !== 'table')) yield block;
      if (frame) yield frame;
      position = frame ? positionOf(store, frame.after) : block.to + 1;
    }
  }

  #sidesOf({ data }: Line): [left: number, right: number, indent: number] {
    const format = data?.start.format ?? PLAIN;
    const steps = numberIn(format, P.BlockIndent) + numberIn(objectOf(format)?.format ?? PLAIN, P.ListIndent);
    return [
      numberIn(format, P.BlockLeftMargin) + steps * this.#indentWidth,
      numberIn(format, P.BlockRightMargin),
      numberIn(format, P.TextIndent),
    ];
  }

  #linesOf(block: Line, room: number): LineBox[] {
    const wraps = this.#wraps && !block.data?.start.format.get(P.BlockNonBreakableLines);
    return this.breaker.linesOf(block, wraps ? room : Infinity, this.#sidesOf(block)[2]);
  }

  /** The width that content takes with no room, or with all the room it wants. */
  #widthOf(range: [number, number], frames: readonly Frame[], room: number): number {
    let width = 0;
    for (const part of this.#partsOf(range, frames)) {
      if ('cells' in part) width = Math.max(width, sum(this.#columnWidths(part, room)) + this.#spareOf(part));
      else
        for (const line of this.#linesOf(part, room))
          width = Math.max(width, line.width + sum(this.#sidesOf(part).slice(0, 2)));
    }
    return width;
  }

  /** The room between a cell's edge and its text, and between two cells. */
  #gapsOf({ object: { kind, format } }: Frame): [inset: number, spacing: number] {
    const border = numberIn(format, P.FrameBorder);
    if (kind !== 'table') return [border + numberIn(format, P.FramePadding), 0];
    const padding = numberIn(format, P.TableCellPadding);
    return format.get(P.TableBorderCollapse)
      ? [padding + border / 2, 0]
      : [padding + border, numberIn(format, P.TableCellSpacing)];
  }

  /** The width of a frame that is not its columns'. */
  #spareOf(frame: Frame): number {
    const { format } = frame.object;
    return (
      numberIn(format, P.FrameLeftMargin) +
      numberIn(format, P.FrameRightMargin) +
      this.#gapsOf(frame)[1] * (columnsOf(frame) + 1)
    );
  }

  #columnWidths(frame: Frame, room: number): number[] {
    const { kind, format } = frame.object;
    const [least, most] = [0, 0].map(() => Array<number>(columnsOf(frame)).fill(0));
    for (const cell of frame.cells) {
      const measure = (given: number): number =>
        this.#widthOf(cellRange(this.#store, cell), framesIn(cell), given) + 2 * this.#gapsOf(frame)[0];
      const extremes = this.#extremes.get(cell) ?? [measure(0), measure(Infinity)];
      this.#extremes.set(cell, extremes);
      for (let column = cell.column; column < cell.column + cell.columnSpan; column++)
        [least, most].forEach(
          (widths, at) => (widths[column] = Math.max(widths[column], extremes[at] / cell.columnSpan)),
        );
    }
    const wanted = (length: unknown, whole: number): number | undefined => {
      const pixels = (length as QTextLength | undefined)?.type() ? (length as QTextLength).value(whole) : NaN;
      return Number.isFinite(pixels) ? pixels : undefined;
    };
    const own = wanted(format.get(P.FrameWidth), room) ?? (kind === 'frame' && room < Infinity ? room : undefined);
    const available = (own ?? room) - this.#spareOf(frame);
    (format.get(P.TableColumnWidthConstraints) as QTextLength[] | undefined)
      ?.slice(0, least.length)
      .forEach((length, at) => {
        const width = wanted(length, available);
        if (width !== undefined) least[at] = most[at] = Math.max(width, least[at]);
      });
    const [needed, content] = [sum(least), sum(most)];
    if (available >= content)
      return own === undefined ? most : most.map((width) => width + (available - content) / most.length);
    const share = Math.max(available - needed, 0) / (content - needed || 1);
    return least.map((width, at) => width + (most[at] - width) * share);
  }

  /** Returns where the content ends, and the width that it uses. */
  #flow(
    range: [number, number],
    frames: readonly Frame[],
    x: number,
    y: number,
    room: number,
  ): [bottom: number, used: number] {
    let [used, marginAbove]: [number, number | undefined] = [0, undefined];
    for (const part of this.#partsOf(range, frames)) {
      const format = 'cells' in part ? part.object.format : (part.data?.start.format ?? PLAIN);
      const [top, bottom] =
        'cells' in part ? [P.FrameTopMargin, P.FrameBottomMargin] : [P.BlockTopMargin, P.BlockBottomMargin];
      if (marginAbove !== undefined) y += Math.max(marginAbove, numberIn(format, top));
      const [height, width] =
        'cells' in part ? this.#placeFrame(part, x, y, room) : this.#placeBlock(part, format, x, y, room);
      [y, used, marginAbove] = [y + height, Math.max(used, width), numberIn(format, bottom)];
    }
    return [y, used];
  }

  #offsetFor(alignment: number, free: number): number {
    return (
      Math.max(free, 0) *
      (alignment & Qt.AlignmentFlag.AlignRight ? 1 : alignment & Qt.AlignmentFlag.AlignHCenter ? 0.5 : 0)
    );
  }

  #placeBlock(block: Line, format: Format, x: number, y: number, room: number): [height: number, used: number] {
    const [left, right] = this.#sidesOf(block);
    const box: BlockBox = { x: x + left, y, width: room - left - right, height: 0, format, block, lines: [] };
    let used = 0;
    for (const line of this.#linesOf(block, box.width)) {
      const offset = this.#offsetFor(numberIn(format, P.BlockAlignment) || this.#alignment, box.width - line.width);
      box.lines.push({ ...line, x: box.x + offset, y: y + box.height });
      box.height += lineHeight(format, Math.ceil(line.ascent + line.descent));
      used = Math.max(used, left + line.width + right);
    }
    this.blocks.set(block.number, box);
    return [box.height, used];
  }

  #placeFrame(frame: Frame, x: number, y: number, room: number): [height: number, used: number] {
    const [{ object }, widths, [inset, spacing]] = [frame, this.#columnWidths(frame, room), this.#gapsOf(frame)];
    const used = sum(widths) + this.#spareOf(frame);
    x +=
      numberIn(object.format, P.FrameLeftMargin) +
      this.#offsetFor(numberIn(object.format, P.BlockAlignment), room - used);
    const width = sum(widths) + spacing * (widths.length + 1);
    const whole: FrameBox = { x, y, width, height: 0, format: object.format, frame: object, isCell: false };
    this.frames.push(whole);
    const lefts = [x + spacing];
    for (const each of widths) lefts.push(lefts.at(-1)! + each + spacing);
    const tops = Array<number>(frame.grid.length + 1).fill(y + spacing);
    const boxes = frame.cells.map((cell) => {
      const { row, column, rowSpan, columnSpan, block } = cell;
      tops[row] = Math.max(tops[row], tops[row - 1] ?? 0);
      const across = lefts[column + columnSpan] - lefts[column] - spacing;
      const box = {
        x: lefts[column],
        y: tops[row],
        width: across,
        height: 0,
        format: block.start.charFormat,
        frame: object,
        isCell: true,
      };
      if (object.kind === 'table') this.frames.push(box);
      const [bottom] = this.#flow(
        cellRange(this.#store, cell),
        framesIn(cell),
        box.x + inset,
        box.y + inset,
        across - 2 * inset,
      );
      tops[row + rowSpan] = Math.max(tops[row + rowSpan], bottom + inset + spacing);
      return box;
    });
    frame.cells.forEach(({ row, rowSpan }, at) => (boxes[at].height = tops[row + rowSpan] - tops[row] - spacing));
    whole.height = tops.at(-1)! - y;
    return [whole.height, used];
  }
}

const framesIn = (cell: Cell): Frame[] => cell.frame.children.filter(({ outer }) => outer === cell);
