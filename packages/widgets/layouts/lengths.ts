// What the rows and columns of a layout need, in pixels, as Qt works it out. Only queries use it: CSS places the items.
import type { Axis, LayoutSizes } from '../../authoring/api.js';
import { QSize } from '../../core/index.js';
import type { QLayoutItem } from '../../kernel/index.js';

/** An item, a row or a column, along one axis. */
export interface Length {
  hint: number;
  least: number;
  most: number;
  stretch: number;
  expands: boolean;
  /** Whether it takes no spacing. */
  isEmpty: boolean;
}

type Measure = 'hint' | 'least' | 'most';

export interface PlacedItem {
  item: QLayoutItem;
  start: number[];
  span: number[];
  stretches: number[];
}

/** The largest size that a layout speaks of. */
const LAYOUT_MAXIMUM = 524287;

const sum = (numbers: number[]): number => numbers.reduce((all, each) => all + each, 0);
const largest = (numbers: number[]): number => numbers.reduce((all, each) => Math.max(all, each), 0);

/** An item's height in a column of a width. */
function heightIn(item: QLayoutItem, width: number): number {
  return item.hasHeightForWidth() ? item.heightForWidth(width) : item.sizeHint().height();
}

function lengthOf(item: QLayoutItem, axis: Axis, stretch = 0): Length {
  const [hint, least, most] = [item.sizeHint(), item.minimumSize(), item.maximumSize()].map((size) =>
    axis ? size.height() : size.width(),
  );
  return { hint, least, most, stretch, expands: !!(item.expandingDirections() & (1 << axis)), isEmpty: item.isEmpty() };
}

export function newLength(least = 0, stretch = 0, most = stretch ? LAYOUT_MAXIMUM : least): Length {
  return { hint: least, least, most, stretch, expands: false, isEmpty: true };
}

/** Puts an item in a row or column. The largest maximum of those that expand counts, else the smallest of all. */
function join(line: Length, item: Length): void {
  if (line.expands) line.most = item.expands ? Math.max(line.most, item.most) : line.most;
  else if (item.expands || (line.isEmpty && (!item.isEmpty || !line.most))) line.most = item.most;
  else if (line.isEmpty === item.isEmpty) line.most = Math.min(line.most, item.most);
  line.hint = Math.max(line.hint, item.hint);
  line.least = Math.max(line.least, item.least);
  line.expands ||= item.expands;
  line.isEmpty &&= item.isEmpty;
}

const spacingOf = (lines: Length[], gap: number): number =>
  gap * Math.max(lines.filter((line) => !line.isEmpty).length - 1, 0);
const total = (lines: Length[], measure: Measure, gap: number): number =>
  sum(lines.map((line) => line[measure])) + spacingOf(lines, gap);

/** The size that each line gets of some room. */
function shareOut(lines: Length[], room: number, gap: number): number[] {
  room -= spacingOf(lines, gap);
  const wanted = lines.map(({ stretch, hint, least }) => (stretch ? least : Math.max(hint, least)));
  const [stretches, expands] = [lines.some((line) => line.stretch), lines.some((line) => line.expands)];
  const allWanted = sum(wanted);
  const isShort = room < allWanted;
  // Each line loses the same, or else grows to its share, until it meets a limit.
  const sizesAt = (level: number): number[] =>
    lines.map((line, index) => {
      if (isShort) return Math.max(wanted[index] - room - allWanted + level, line.least);
      const weight = stretches ? line.stretch : expands ? +line.expands : 1;
      return Math.max(Math.min(level * weight, line.most), wanted[index]);
    });
  let [low, high] = [0, room + (isShort ? allWanted : 0)];
  for (let step = 0; step < 32; step++) {
    const middle = (low + high) / 2;
    if (sum(sizesAt(middle)) < room) low = middle;
    else high = middle;
  }
  let end = 0;
  return sizesAt(high).map((size) => -Math.round(end) + Math.round((end += size)));
}

function sizesOf(lines: Length[][], gaps: number[]): LayoutSizes {
  const size = (measure: Measure): QSize =>
    new QSize(total(lines[0], measure, gaps[0]), total(lines[1], measure, gaps[1]));
  const [across, down] = lines.map((each) => +each.some((line) => line.expands || line.stretch));
  return { hint: size('hint'), least: size('least'), most: size('most'), expands: across | (down << 1) };
}

export function boxSizes(items: QLayoutItem[], stretches: number[], axis: Axis, gap: number): LayoutSizes {
  const along = items.map((item, index) => lengthOf(item, axis, stretches[index]));
  const across = newLength(0, 0, LAYOUT_MAXIMUM);
  for (const item of items) {
    if (item.widget() && item.isEmpty()) continue;
    const length = lengthOf(item, (1 - axis) as Axis);
    // A stretch expands along the box, whichever way that runs.
    if (item.spacerItem()?.sizeHint().isNull() && item.expandingDirections() === 3) length.expands = false;
    join(across, length);
    // Unless one expands, it is the last widget whose maximum counts, as in Qt.
    across.isEmpty = true;
  }
  const sizes = sizesOf(axis ? [[across], along] : [along, [across]], [gap, gap]);
  sizes.most = sizes.most.expandedTo(sizes.least);
  sizes.hint = sizes.hint.expandedTo(sizes.least).boundedTo(sizes.most);
  if (!items.some((item) => item.hasHeightForWidth())) return sizes;
  sizes.heightForWidth = (width) =>
    axis
      ? sum(
          items.map((item) =>
            heightIn(item, Math.max(Math.min(width, item.maximumSize().width()), item.minimumSize().width())),
          ),
        ) + spacingOf(along, gap)
      : largest(shareOut(along, width, gap).map((share, index) => heightIn(items[index], share)));
  return sizes;
}

/** Lets the lines that an item spans grow until they hold it. */
function widen(lines: Length[], item: Length, gap: number): void {
  for (const measure of ['least', 'hint'] as const) {
    if (total(lines, measure, gap) >= item[measure]) continue;
    const shares = shareOut(lines, item[measure], gap);
    const over = measure === 'least' ? item.least - spacingOf(lines, gap) - sum(shares) : 0;
    lines.forEach((line, index) => {
      const extra = Math.floor((over * (index + 1)) / lines.length) - Math.floor((over * index) / lines.length);
      line[measure] = Math.max(line[measure], shares[index] + extra);
      line.most = Math.max(line.most, line.least);
    });
  }
}

function fillLines(given: Length[], cells: PlacedItem[], axis: Axis, gap: number, lengths: Length[]): Length[] {
  const lines = given.map((line) => ({ ...line }));
  const spanned = ({ start, span }: PlacedItem): Length[] => lines.slice(start[axis], start[axis] + span[axis]);
  const takeStretch = (cell: PlacedItem): void =>
    spanned(cell).forEach((line, index) => {
      if (!given[cell.start[axis] + index].stretch) line.stretch = Math.max(line.stretch, cell.stretches[axis]);
    });
  cells.forEach((cell, index) => {
    if (cell.span[axis] > 1 || (cell.item.widget() && cell.item.isEmpty())) return;
    takeStretch(cell);
    join(lines[cell.start[axis]], lengths[index]);
  });
  for (const line of cells.filter((cell) => cell.span[axis] > 1).flatMap(spanned)) {
    if (line.isEmpty && !line.most) line.most = LAYOUT_MAXIMUM;
    line.isEmpty = false;
  }
  cells.forEach((cell, index) => {
    if (cell.span[axis] < 2) return;
    takeStretch(cell);
    widen(spanned(cell), lengths[index], gap);
  });
  return lines;
}

/** `given` has the columns and the rows with their own minimums and stretches. */
export function gridSizes(cells: PlacedItem[], given: Length[][], gaps: number[]): LayoutSizes {
  const lengths = ([0, 1] as const).map((axis) => cells.map(({ item }) => lengthOf(item, axis)));
  const lines = ([0, 1] as const).map((axis) => fillLines(given[axis], cells, axis, gaps[axis], lengths[axis]));
  const sizes = sizesOf(lines, gaps);
  if (!cells.some(({ item }) => item.hasHeightForWidth())) return sizes;
  sizes.heightForWidth = (width) => {
    const widths = shareOut(lines[0], width, gaps[0]);
    const heights = cells.map(({ item, start, span }, index) => {
      if (!item.hasHeightForWidth()) return lengths[1][index];
      const height = item.heightForWidth(sum(widths.slice(start[0], start[0] + span[0])) + gaps[0] * (span[0] - 1));
      return { ...lengths[1][index], hint: height, least: height };
    });
    return total(fillLines(given[1], cells, 1, gaps[1], heights), 'hint', gaps[1]);
  };
  return sizes;
}

/** An item in the first column is a label, unless it spans both. */
export function formSizes(cells: PlacedItem[], gaps: number[]): LayoutSizes {
  const shown = cells.filter(({ item }) => !item.isEmpty() || item.spacerItem());
  const roleOf = ({ start, span }: PlacedItem): number => (span[0] > 1 ? 2 : start[0]);
  const widthOf = (role: number, measure: Measure): number =>
    largest(shown.filter((cell) => roleOf(cell) === role).map(({ item }) => lengthOf(item, 0)[measure]));
  const gap = cells.some((cell) => roleOf(cell) === 0) && cells.some((cell) => roleOf(cell) === 1) ? gaps[0] : 0;
  const heightWith = (heightOf: (cell: PlacedItem) => number): number => {
    const rows = new Map<number, number>();
    for (const cell of shown) rows.set(cell.start[1], Math.max(rows.get(cell.start[1]) ?? 0, heightOf(cell)));
    return sum([...rows.values()]) + gaps[1] * Math.max(rows.size - 1, 0);
  };
  const size = (measure: Measure): QSize =>
    new QSize(
      Math.max(widthOf(0, measure) + gap + widthOf(1, measure), widthOf(2, measure)),
      heightWith(({ item }) => lengthOf(item, 1)[measure]),
    );
  const label = widthOf(0, 'hint');
  return {
    hint: size('hint'),
    least: size('least'),
    most: new QSize(LAYOUT_MAXIMUM),
    expands: shown.reduce((all, { item }) => all | item.expandingDirections(), 0),
    heightForWidth: shown.some(({ item }) => item.hasHeightForWidth())
      ? (width) => heightWith((cell) => heightIn(cell.item, [label, width - label - gap, width][roleOf(cell)]))
      : undefined,
  };
}
