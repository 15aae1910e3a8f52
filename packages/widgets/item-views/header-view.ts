import { type CSSResultGroup, unsafeCSS } from 'lit';
import { wrong } from '../../core/errors.js';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { type QPoint, QRect, type QSize } from '../../core/geometry.js';
import { bool, flags, int, type Members, oneOf, signal, toNumber } from '../../core/members.js';
import { declareClass } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import type { Connection } from '../../core/signal.js';
import type { QHelpEvent, QMouseEvent } from '../../dispatch/pointer-events.js';
import type { QAbstractItemModel } from '../../models/abstract-item-model.js';
import { noIndex } from '../../models/model-index.js';
import { textOf } from '../../models/values.js';
import { paintNow } from '../kernel/paint.js';
import { setState } from '../kernel/state.js';
import { type Parent, QWidget } from '../kernel/widget.js';
import { type QAbstractItemView, showItemTip } from './abstract-item-view.js';
import { ResizeMode } from './enums.js';
import { fitSections } from './header-fit.js';
import { HeaderMouse } from './header-mouse.js';
import { paintSection } from './header-painter.js';
import styles from './header-view.scss?inline';
import { div } from './item-painter.js';
import { type RowChange, watchModel } from './model-link.js';
import { type Section, Sections, shifted } from './sections.js';
import { textWidth } from './styled-item-delegate.js';

const members = {
  defaultAlignment: flags(Qt.AlignmentFlag, Qt.AlignmentFlag.AlignCenter),
  /** Setting it gives that size to every section that shows. */
  defaultSectionSize: int(100),
  minimumSectionSize: int(18),
  maximumSectionSize: int(1048575),
  firstSectionMovable: bool(true, 'isFirstSectionMovable'),
  /** Whether the sections of selected items stand out. */
  highlightSections: bool(),
  showSortIndicator: bool(false, 'isSortIndicatorShown'),
  /** Whether a third click takes the sorting off. */
  sortIndicatorClearable: bool(false, 'isSortIndicatorClearable'),
  stretchLastSection: bool(),

  sectionClicked: signal<[logical: number]>(),
  sectionCountChanged: signal<[before: number, now: number]>(),
  sectionDoubleClicked: signal<[logical: number]>(),
  sectionEntered: signal<[logical: number]>(),
  sectionHandleDoubleClicked: signal<[logical: number]>(),
  sectionMoved: signal<[logical: number, oldVisual: number, newVisual: number]>(),
  sectionPressed: signal<[logical: number]>(),
  sectionResized: signal<[logical: number, before: number, now: number]>(),
  sortIndicatorChanged: signal<[logical: number, order: Qt.SortOrder]>(),
  sortIndicatorClearableChanged: signal<[clearable: boolean]>(),
};

export interface QHeaderView extends Members<typeof members> {}

/** The titles of a view's columns or rows. A section has a logical index in the model, and a visual one on screen. */
export class QHeaderView extends QWidget {
  static readonly ResizeMode = ResizeMode;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareClass(this, 'QHeaderView', members, {
      minimumSectionSize() {
        this.maximumSectionSize = Math.max(this.maximumSectionSize, this.minimumSectionSize);
        this.#keepInBounds();
      },
      maximumSectionSize() {
        this.minimumSectionSize = Math.min(this.minimumSectionSize, this.maximumSectionSize);
        this.#keepInBounds();
      },
      sortIndicatorClearable() {
        this.sortIndicatorClearableChanged.emit(this.sortIndicatorClearable);
      },
    });
  }

  /** @internal */
  readonly _sections: Sections;
  /** @internal The view that it belongs to, and how much room the items of a section need there. */
  _view: QAbstractItemView | undefined;
  /** @internal */
  _contentsHint: ((logical: number) => number) | undefined;
  /** @internal */
  readonly _mouse = new HeaderMouse(this);
  /** @internal The mode of the sections that have none of their own. */
  _mode: ResizeMode = ResizeMode.Interactive;
  /** @internal The sections whose size is not their own but was fitted. */
  _fitted: number[] = [];
  readonly #orientation: Qt.Orientation;
  readonly #cells: HTMLElement[] = [];
  /** @internal */
  _model: QAbstractItemModel | null = null;
  #connections: Connection[] = [];
  #sort: [logical: number, order: Qt.SortOrder] = [0, Qt.SortOrder.DescendingOrder];
  #defaultSize = 100;
  #offset = 0;
  #movable = false;
  #clickable = false;

  constructor(orientation: Qt.Orientation = Qt.Orientation.Horizontal, parent: Parent = null) {
    super(parent);
    this.#orientation = oneOf(Qt.Orientation, orientation).convert(orientation);
    this._sections = new Sections(this._isAcross ? 'column' : 'row', 100);
    if (this._isAcross) return;
    this.defaultSectionSize = 30;
    this.defaultAlignment = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter;
  }

  orientation(): Qt.Orientation {
    return this.#orientation;
  }

  model(): QAbstractItemModel | null {
    return this._model;
  }

  /** For a header on its own. A view's headers have the view's model. */
  setModel(model: QAbstractItemModel | null): void {
    if (model && !model.headerDataChanged) wrong('a QAbstractItemModel or null', model, 'setModel()');
    for (const each of this.#connections.splice(0)) each.disconnect();
    this._model = model;
    const follow = (change: RowChange = { kind: 'reset' }): void => this._follow(change);
    if (model) this.#connections = [model.headerDataChanged.connect(this, () => this.headerDataChanged())];
    if (model && !this._view)
      this.#connections.push(...watchModel(model, this, follow), model.modelReset.connect(this, follow));
    follow();
  }

  headerDataChanged(_orientation?: Qt.Orientation, _first?: number, _last?: number): void {
    this._changed();
  }

  /** A header has no frame, and is its own viewport. */
  viewport(): QWidget {
    return this;
  }

  count(): number {
    return this._sections.track.count;
  }

  length(): number {
    paintNow();
    return this._sections.track.length;
  }

  offset(): number {
    return this._view?._layout.offset(this._isAcross ? 0 : 1) ?? this.#offset;
  }

  /** For a header on its own. A view's headers scroll with it. */
  setOffset(offset: number): void {
    this.#offset = toNumber(offset);
    this.requestUpdate();
  }

  setOffsetToSectionPosition(visual: number): void {
    if (this._sections.has(visual)) this.setOffset(this._sections.track.position(visual));
  }

  setOffsetToLastSection(): void {
    this.setOffset(Math.max(this.length() - this._room, 0));
  }

  // Order

  logicalIndex(visual: number): number {
    return this._sections.logical(visual);
  }

  visualIndex(logical: number): number {
    return this._sections.visual(logical);
  }

  visualIndexAt(position: number): number {
    return this._sections.track.at(this._along(position) + this.offset());
  }

  logicalIndexAt(position: number | QPoint, y?: number): number {
    const [across, down] = typeof position === 'number' ? [position, y ?? position] : [position.x(), position.y()];
    return this.logicalIndex(this.visualIndexAt(this._isAcross ? across : down));
  }

  moveSection(from: number, to: number): void {
    const logical = this.logicalIndex(from);
    if (from === to || logical < 0 || !this._sections.has(to)) return;
    this._sections.reorder((order) => order.splice(to, 0, ...order.splice(from, 1)));
    this._changed();
    this.sectionMoved.emit(logical, from, to);
  }

  swapSections(first: number, second: number): void {
    const [a, b] = [this.logicalIndex(first), this.logicalIndex(second)];
    if (a === b || a < 0 || b < 0) return;
    this._sections.reorder((order) => Object.assign(order, { [first]: b, [second]: a }));
    this._changed();
    this.sectionMoved.emit(a, first, second);
    this.sectionMoved.emit(b, second, first);
  }

  sectionsMoved(): boolean {
    return !!this._sections.order;
  }

  sectionsMovable(): boolean {
    return this.#movable;
  }

  setSectionsMovable(movable: boolean): void {
    this.#movable = movable;
  }

  sectionsClickable(): boolean {
    return this.#clickable;
  }

  setSectionsClickable(clickable: boolean): void {
    this.#clickable = clickable;
    this.requestUpdate();
  }

  // Sizes

  get defaultSectionSize(): number {
    return this.#defaultSize;
  }

  set defaultSectionSize(size: number) {
    if (size < 0 || size > this.maximumSectionSize) return;
    const sections = this._sections;
    // A million rows take no pass unless somebody listens.
    const heard = this.sectionResized._isConnected() ? this.count() : 0;
    const before = Array.from({ length: heard }, (_, visual) => sections.track.size(visual));
    this.#defaultSize = size;
    for (const [logical, state] of [...sections.states])
      sections.change(logical, { size: state.hidden ? (state.size ?? sections.track.unit) : undefined });
    sections.rebuild(this.count(), Math.max(size, 1));
    before.forEach(
      (old, visual) => old && old !== size && this.sectionResized.emit(this.logicalIndex(visual), old, size),
    );
  }

  sectionSize(logical: number): number {
    paintNow();
    return this.#sizeOf(logical);
  }

  sectionPosition(logical: number): number {
    paintNow();
    return this._sections.has(logical) ? this._sections.track.position(this.visualIndex(logical)) : -1;
  }

  sectionViewportPosition(logical: number): number {
    if (!this._sections.has(logical)) return -1;
    const position = this.sectionPosition(logical) - this.offset();
    return this._isAcross && this.isRightToLeft() ? this._room - position - this.#sizeOf(logical) : position;
  }

  resizeSection(logical: number, size: number): void {
    this.#change(logical, { size: this._bounded(toNumber(size)) });
  }

  /** The room that the section's title needs. */
  sectionSizeHint(logical: number): number {
    if (!this._sections.has(logical)) return -1;
    const given = this._data(logical, Qt.ItemDataRole.SizeHintRole) as QSize | undefined;
    if (given) return this._isAcross ? given.width() : given.height();
    if (!this._isAcross) return this.minimumSectionSize;
    const marks = Number(this.showSortIndicator) + Number(!!this._data(logical, Qt.ItemDataRole.DecorationRole));
    return this._bounded(this._titleWidth(logical) + 20 * marks);
  }

  sectionResizeMode(logical: number): ResizeMode {
    return (this._sections.states.get(logical)?.mode ?? this._mode) as ResizeMode;
  }

  /** For all sections, or for one. */
  setSectionResizeMode(...args: [mode: ResizeMode] | [logical: number, mode: ResizeMode]): void {
    const mode = oneOf(ResizeMode, 0).convert(args.at(-1) as ResizeMode);
    if (args.length === 1) {
      this._mode = mode;
      for (const logical of [...this._sections.states.keys()]) this._sections.change(logical, { mode: undefined });
    } else if (this._sections.has(args[0])) this._sections.change(args[0], { mode });
    this._changed();
  }

  /** Sizes all sections once, as the mode would. */
  resizeSections(mode: ResizeMode): void {
    const { length } = this._sections.track.steps;
    for (let logical = 0; logical < this.count(); logical++) {
      if (mode === ResizeMode.ResizeToContents) this._fitToContents(logical);
      else if (mode === ResizeMode.Stretch) this.resizeSection(logical, this._room / length);
    }
  }

  isSectionHidden(logical: number): boolean {
    return !!this._sections.states.get(logical)?.hidden;
  }

  setSectionHidden(logical: number, hidden: boolean): void {
    this.#change(logical, { hidden });
  }

  hideSection(logical: number): void {
    this.setSectionHidden(logical, true);
  }

  showSection(logical: number): void {
    this.setSectionHidden(logical, false);
  }

  hiddenSectionCount(): number {
    return this.count() - this._sections.track.steps.length;
  }

  sectionsHidden(): boolean {
    return !!this.hiddenSectionCount();
  }

  // Sorting

  sortIndicatorSection(): number {
    return this.#sort[0];
  }

  sortIndicatorOrder(): Qt.SortOrder {
    return this.#sort[1];
  }

  setSortIndicator(logical: number, order: Qt.SortOrder): void {
    if (logical === this.#sort[0] && order === this.#sort[1]) return;
    this.#sort = [logical, order];
    this.requestUpdate();
    this.sortIndicatorChanged.emit(logical, order);
  }

  setSortIndicatorShown(shown: boolean): void {
    this.showSortIndicator = shown;
  }

  // Events

  override mousePressEvent(event: QMouseEvent): void {
    this._mouse.press(event);
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    this._mouse.move(event);
  }

  override mouseReleaseEvent(event: QMouseEvent): void {
    this._mouse.release(event);
  }

  override mouseDoubleClickEvent(event: QMouseEvent): void {
    this._mouse.doubleClick(event);
  }

  override event(event: QEvent): boolean {
    if (event.type() === EventType.ShowToParent || event.type() === EventType.HideToParent) this._view?.update();
    if (event.type() !== EventType.ToolTip) return super.event(event);
    const logical = this.logicalIndexAt((event as QHelpEvent).pos());
    const text = logical >= 0 && textOf(this._data(logical, Qt.ItemDataRole.ToolTipRole));
    if (!text) return super.event(event);
    const [start, size] = [this.sectionViewportPosition(logical), this.#sizeOf(logical)];
    const rect = this._isAcross ? new QRect(start, 0, size, this.height) : new QRect(0, start, this.width, size);
    showItemTip(event as QHelpEvent, text, this, rect);
    return true;
  }

  protected override render(): unknown {
    setState(this, 'vertical', !this._isAcross);
    setState(this, 'clickable', this.#clickable);
    if (!this._view) fitSections(this);
    const offset = this.offset();
    const shown = this.isHidden() ? [] : this._sections.track.within(offset, this._room);
    this._reflect('role', this._isAcross && this._view && 'row');
    return shown.map((visual, at) => paintSection(this, (this.#cells[at] ??= div({})), visual, offset));
  }

  /** @internal */
  get _isAcross(): boolean {
    return this.#orientation === Qt.Orientation.Horizontal;
  }

  /** @internal How much of it is in view. */
  get _room(): number {
    return this._view?._layout.size[this._isAcross ? 0 : 1] ?? (this._isAcross ? this.clientWidth : this.clientHeight);
  }

  /** @internal A coordinate as a distance from the header's start. */
  _along(position: number): number {
    return this._isAcross && this.isRightToLeft() ? this._room - 1 - position : position;
  }

  /** @internal */
  _data(logical: number, role: number): unknown {
    return this._model?.headerData(logical, this.#orientation, role) ?? undefined;
  }

  /** @internal */
  _titleWidth(logical: number): number {
    return 18 + textWidth(textOf(this._data(logical, 0)), `600 ${this._view?._font() ?? '13px system-ui'}`);
  }

  /** @internal */
  _fitToContents(logical: number): void {
    this.resizeSection(logical, this._contentsSize(logical));
  }

  /** @internal */
  _follow(change: RowChange): void {
    if (this._view && this._view.model() !== this._model) return this.setModel(this._view.model());
    const before = this.count();
    const root = this._view?.rootIndex() ?? noIndex;
    this._sections.follow(change, this._model, root);
    if (change.kind === 'columns' && this._isAcross && change.parent.equals(root) && this.#sort[0] < before) {
      this.#sort[0] = shifted(this.#sort[0], change.first, change.count);
    }
    this.requestUpdate();
    if (this.count() !== before) this.sectionCountChanged.emit(before, this.count());
  }

  /** @internal */
  override _changed(): void {
    this._view?.update();
    super._changed();
  }

  #sizeOf(logical: number): number {
    return this._sections.has(logical) ? this._sections.track.size(this.visualIndex(logical)) : 0;
  }

  /** @internal */
  _bounded(size: number): number {
    return Math.max(Math.min(Math.floor(size), this.maximumSectionSize), this.minimumSectionSize, 1);
  }

  /** @internal */
  _contentsSize(logical: number): number {
    return this._bounded(Math.max(this._contentsHint?.(logical) ?? 0, this.hidden ? 0 : this.sectionSizeHint(logical)));
  }

  #keepInBounds(): void {
    const { states, track } = this._sections;
    const unit = this._bounded(track.unit);
    const candidates =
      unit !== track.unit && this.sectionResized._isConnected() ? Array(this.count()).keys() : states.keys();
    for (const logical of [...candidates].sort((a, b) => this.visualIndex(a) - this.visualIndex(b)))
      this.resizeSection(logical, states.get(logical)?.size ?? track.unit);
    if (unit !== track.unit) this._sections.rebuild(this.count(), unit);
  }

  #change(logical: number, change: Section): void {
    if (!this._sections.has(logical)) return;
    const before = this.#sizeOf(logical);
    this._sections.change(logical, change);
    this._changed();
    if (this.#sizeOf(logical) !== before) this.sectionResized.emit(logical, before, this.#sizeOf(logical));
  }
}
