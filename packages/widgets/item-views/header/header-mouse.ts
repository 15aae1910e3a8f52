// Clicking, resizing and moving a header's sections.
import * as Qt from '../../../core/qt.js';
import type { QMouseEvent } from '../../../dispatch/events/pointer-events.js';
import { dragStart } from '../../../dispatch/state/drag-start.js';
import type { HeaderState } from './header-state.js';
import type { QHeaderView } from './header-view.js';

const GRIP = 4;

interface Press {
  logical: number;
  position: number;
  /** The size that a section had when its edge was pressed. */
  size?: number;
  /** Whether that is its near edge, as it is for a section pinned to the end. */
  isNear?: boolean;
  /** The sizes that the sections had before this drag's cascade changed them. */
  before?: Map<number, number>;
  /** The visual index that a dragged section would get. */
  target?: number;
  entered?: number;
}

export class HeaderMouse {
  readonly #state: HeaderState;
  readonly #header: QHeaderView;
  #press: Press | undefined;

  constructor(state: HeaderState) {
    this.#state = state;
    this.#header = state.header;
  }

  /** The part names that a drag gives a section. */
  partsOf(visual: number): string {
    if (this.#press?.target === undefined) return '';
    const from = this.#header.visualIndex(this.#press.logical);
    if (visual === from) return ' dragged';
    return visual !== this.#press.target ? '' : visual < from ? ' drop-before' : ' drop-after';
  }

  press(event: QMouseEvent): void {
    const header = this.#header;
    if (event.button() !== Qt.MouseButton.LeftButton) return;
    const position = this.#positionOf(event);
    const edge = this.#edgeAt(position);
    const logical = header.logicalIndexAt(event.pos());
    this.#press = undefined;
    if (edge >= 0) {
      const isNear = header.visualIndex(edge) >= this.#state.pins.end;
      if (!header.sectionResizeMode(edge))
        this.#press = { logical: edge, position, size: header.sectionSize(edge), isNear };
    } else if (logical >= 0) {
      this.#press = { logical, position, entered: logical };
      if (header.sectionsClickable()) header.sectionPressed.emit(logical);
    }
  }

  move(event: QMouseEvent): void {
    const [header, press] = [this.#header, this.#press];
    if (!press || !event.buttons()) return;
    const { track } = this.#state.sections;
    const position = this.#positionOf(event);
    if (press.isNear) return header.resizeSection(press.logical, press.size! - position + press.position);
    if (press.size !== undefined && header.cascadingSectionResizes)
      return this.#cascade(press.logical, position - press.position, (press.before ??= new Map<number, number>()));
    if (press.size !== undefined) return header.resizeSection(press.logical, press.size + position - press.position);
    const inContent = this.#state.pins.toContent(position);
    const over = track.nearest(inContent);
    const from = header.visualIndex(press.logical);
    if (header.sectionsMovable() && (from || header.firstSectionMovable)) {
      if (press.target === undefined && Math.abs(position - press.position) < dragStart.distance) return;
      // A section gives way once the pointer has passed its middle.
      const side = Math.sign(inContent - track.position(over) - track.size(over) / 2);
      const direction = Math.sign(over - from);
      const [first, last] = this.#state.sections.groupAt(from);
      const target = Math.min(side === direction ? over : over - direction, last);
      press.target = Math.max(target, first, header.firstSectionMovable ? 0 : 1);
      header.requestUpdate();
    } else if (header.sectionsClickable() && press.entered !== header.logicalIndex(over)) {
      header.sectionEntered.emit((press.entered = header.logicalIndex(over)));
    }
  }

  release(event: QMouseEvent): void {
    const [header, press] = [this.#header, this.#press];
    this.#press = undefined;
    if (!press || press.size !== undefined) return;
    header.requestUpdate();
    if (press.target !== undefined) return header.moveSection(header.visualIndex(press.logical), press.target);
    if (!header.sectionsClickable() || header.logicalIndexAt(event.pos()) !== press.logical) return;
    const first = Number(this.#state.data(press.logical, Qt.ItemDataRole.InitialSortOrderRole) ?? 0) as Qt.SortOrder;
    const order = header.sortIndicatorOrder();
    if (header.sortIndicatorSection() !== press.logical) header.setSortIndicator(press.logical, first);
    else if (header.sortIndicatorClearable && order !== first) header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder);
    else header.setSortIndicator(press.logical, (1 - order) as Qt.SortOrder);
    header.sectionClicked.emit(press.logical);
  }

  doubleClick(event: QMouseEvent): void {
    const header = this.#header;
    const edge = this.#edgeAt(this.#positionOf(event));
    if (edge >= 0 && !header.sectionResizeMode(edge)) header.sectionHandleDoubleClicked.emit(edge);
    else header.sectionDoubleClicked.emit(header.logicalIndexAt(event.pos()));
  }

  /** Moves the far edge of a section. Those in its way shrink in turn, and the one that it leaves behind grows. */
  #cascade(logical: number, distance: number, before: Map<number, number>): void {
    const header = this.#header;
    const sizes = new Map(before);
    const visual = header.visualIndex(logical);
    /** Changes sections from `start` on by `amount` in all, and returns by how much it could. */
    const spread = (start: number, step: number, amount: number): number => {
      let left = amount;
      for (let at = start; left && at >= 0 && at < header.count(); at += step) {
        const each = header.logicalIndex(at);
        if (header.isSectionHidden(each) || header.sectionResizeMode(each)) continue;
        const size = before.get(each) ?? header.sectionSize(each);
        before.set(each, size);
        sizes.set(each, this.#state.bounded(size + left));
        left -= sizes.get(each)! - size;
      }
      return amount - left;
    };
    spread(visual + 1, 1, -spread(visual, -1, Math.round(distance)));
    for (const [each, size] of sizes) header.resizeSection(each, size);
  }

  #positionOf(event: QMouseEvent): number {
    return this.#state.along(this.#state.isAcross ? event.pos().x() : event.pos().y());
  }

  /** The section that the edge at a position resizes, or -1. */
  #edgeAt(position: number): number {
    const header = this.#header;
    const { pins, sections } = this.#state;
    const [before, under, after] = [-GRIP, 0, GRIP].map((by) => sections.track.at(pins.toContent(position + by)));
    if (before === after) return -1;
    // The last section that scrolls shares an edge with the first that is pinned to the end.
    const isOwn = under < pins.end && pins.extent(before)[1] <= position + GRIP;
    return header.logicalIndex(Math.max(before, after) >= pins.end && !(isOwn && before < pins.end) ? after : before);
  }
}
