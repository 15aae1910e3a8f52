import { type CSSResultGroup, unsafeCSS } from 'lit';
import { type Parent, setCustomState, setHostAttribute, setHostStyle } from '../../../authoring/api.js';
import { EventType } from '../../../core/event-type.js';
import type { QEvent } from '../../../core/event.js';
import { type QPoint, QRect, QSize } from '../../../core/geometry.js';
import { type Members, oneOf } from '../../../core/members.js';
import { declareBuiltIn, markChanged } from '../../../core/meta.js';
import { renderNow } from '../../../core/pending-renders.js';
import * as Qt from '../../../core/qt.js';
import type { Connection } from '../../../core/signal.js';
import type { QHelpEvent, QMouseEvent } from '../../../dispatch/events/pointer-events.js';
import { QWidget } from '../../../kernel/index.js';
import { requestToolTip } from '../../../kernel/interfaces/views.js';
import type { QAbstractItemModel } from '../../../models/abstract-item-model.js';
import { textOf } from '../../../models/values.js';
import type { QPainter } from '../../../paint/painter.js';
import { wrong } from '../../../util/errors.js';
import { toNumber } from '../../../util/numbers.js';
import { ResizeMode } from '../enums.js';
import type { PinnedSide } from '../grid/pins.js';
import { div } from '../item-dom.js';
import { type RowChange, watchModel } from '../model-link.js';
import { fitSections } from './header-fit.js';
import { members } from './header-members.js';
import { HeaderMouse } from './header-mouse.js';
import { paintSection } from './header-painter.js';
import { HeaderState } from './header-state.js';
import styles from './header-view.scss?inline';
import { restoreHeader, saveHeader } from './saved-header.js';
import type { Section, Sections } from './sections.js';

export interface QHeaderView extends Members<typeof members> {}

/** The titles of a view's columns or rows. A section has a logical index in the model, and a visual one on screen. */
export class QHeaderView extends QWidget {
  /** What sizes a section: the user, the program, the spare room or its contents. */
  static readonly ResizeMode = ResizeMode;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QHeaderView', members, {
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
  readonly _state: HeaderState;
  readonly #sections: Sections;
  readonly #mouse: HeaderMouse;
  readonly #orientation: Qt.Orientation;
  readonly #cells: HTMLElement[] = [];
  #model: QAbstractItemModel | null = null;
  #connections: Connection[] = [];
  #defaultSize = 100;
  #offset = 0;
  #movable = false;
  #clickable = false;

  constructor(orientation: Qt.Orientation = Qt.Orientation.Horizontal, parent: Parent = null) {
    super(parent);
    this.#orientation = oneOf(Qt.Orientation, orientation).convert(orientation);
    this._state = new HeaderState(this, this.#orientation);
    this.#sections = this._state.sections;
    this.#mouse = new HeaderMouse(this._state);
    if (this._state.isAcross) return;
    this.defaultSectionSize = 30;
    this.defaultAlignment = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter;
  }

  orientation(): Qt.Orientation {
    return this.#orientation;
  }

  model(): QAbstractItemModel | null {
    return this.#model;
  }

  /** For a header on its own. A view's headers have the view's model. */
  setModel(model: QAbstractItemModel | null): void {
    if (model && !model.headerDataChanged) wrong('a QAbstractItemModel or null', model, 'setModel()');
    for (const each of this.#connections.splice(0)) each.disconnect();
    this.#model = model;
    const follow = (change: RowChange = { kind: 'reset' }): void => this._state.follow(change);
    if (model) this.#connections = [model.headerDataChanged.connect(this, () => this.headerDataChanged())];
    if (model && !this._state.owner)
      this.#connections.push(...watchModel(model, this, follow), model.modelReset.connect(this, follow));
    follow();
  }

  headerDataChanged(_orientation?: Qt.Orientation, _first?: number, _last?: number): void {
    markChanged(this);
    // A table's rows hold a copy of their titles.
    if (!this._state.isAcross) this._state.owner?.sectionsResized();
  }

  /** A header has no frame, and is its own viewport. */
  viewport(): QWidget {
    return this;
  }

  count(): number {
    return this.#sections.track.count;
  }

  length(): number {
    renderNow();
    return this.#sections.track.length;
  }

  offset(): number {
    return this._state.owner?.offset() ?? this.#offset;
  }

  /** For a header on its own. A view's headers scroll with it. */
  setOffset(offset: number): void {
    this.#offset = toNumber(offset);
    this.requestUpdate();
  }

  setOffsetToSectionPosition(visual: number): void {
    if (this.#sections.has(visual)) this.setOffset(this.#sections.track.position(visual));
  }

  /** Scrolls the header to its end. */
  setOffsetToLastSection(): void {
    this.setOffset(Math.max(this.length() - this._state.room, 0));
  }

  // Order

  /** The model's number for the section that stands at this place. */
  logicalIndex(visual: number): number {
    return this.#sections.logical(visual);
  }

  /** The place at which the model's section stands, after sections have been moved. */
  visualIndex(logical: number): number {
    return this.#sections.visual(logical);
  }

  /** The place in the order of the section at this pixel. */
  visualIndexAt(position: number): number {
    return this.#sections.track.at(this._state.pins.toContent(this._state.along(position)));
  }

  logicalIndexAt(position: number | QPoint, y?: number): number {
    const [across, down] = typeof position === 'number' ? [position, y ?? position] : [position.x(), position.y()];
    return this.logicalIndex(this.visualIndexAt(this._state.isAcross ? across : down));
  }

  /** Both numbers are places in the order as shown. The model does not change. */
  moveSection(from: number, to: number): void {
    const logical = this.logicalIndex(from);
    if (logical < 0 || !this.#sections.has(to)) return;
    const [first, last] = this.#sections.groupAt(from);
    to = Math.max(first, Math.min(to, last));
    if (from === to) return;
    this.#sections.reorder((order) => order.splice(to, 0, ...order.splice(from, 1)));
    markChanged(this);
    this.sectionMoved.emit(logical, from, to);
  }

  swapSections(first: number, second: number): void {
    const [a, b] = [this.logicalIndex(first), this.logicalIndex(second)];
    if (a === b || a < 0 || b < 0 || this.sectionPinned(a) !== this.sectionPinned(b)) return;
    this.#sections.reorder((order) => Object.assign(order, { [first]: b, [second]: a }));
    markChanged(this);
    this.sectionMoved.emit(a, first, second);
    this.sectionMoved.emit(b, second, first);
  }

  sectionPinned(logical: number): PinnedSide {
    return this.#sections.states.get(logical)?.pinned ?? null;
  }

  /** Moves a column to one side, where it stays while the others scroll. Null lets it scroll again. */
  setSectionPinned(logical: number, side: PinnedSide): void {
    this._state.pin(logical, side);
  }

  /** Whether sections have been moved from the model's order. */
  sectionsMoved(): boolean {
    return !!this.#sections.order;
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
    const sections = this.#sections;
    // A million rows take no pass unless somebody listens.
    const heard = this.sectionResized._isConnected() ? this.count() : 0;
    const before = Array.from({ length: heard }, (_, visual) => sections.track.size(visual));
    this.#defaultSize = size;
    for (const [logical, state] of sections.states.entries())
      sections.change(logical, { size: state.hidden ? (state.size ?? sections.track.unit) : undefined });
    sections.rebuild(this.count(), Math.max(size, 1));
    before.forEach(
      (old, visual) => old && old !== size && this.sectionResized.emit(this.logicalIndex(visual), old, size),
    );
  }

  resetDefaultSectionSize(): void {
    this.defaultSectionSize = this._state.isAcross ? 100 : 30;
  }

  resizeContentsPrecision(): number {
    return this._state.precision;
  }

  /** How many rows are asked when a column is fitted to its contents: 0 for those in view, and -1 for all. */
  setResizeContentsPrecision(precision: number): void {
    this._state.precision = toNumber(precision);
    markChanged(this);
  }

  /** How many sections have the resize mode `Stretch`. */
  stretchSectionCount(): number {
    const { states } = this.#sections;
    const own = states.values.filter(({ mode }) => mode !== undefined);
    const others = this._state.mode === ResizeMode.Stretch ? this.count() - own.length : 0;
    return others + own.filter(({ mode }) => mode === ResizeMode.Stretch).length;
  }

  sectionSize(logical: number): number {
    renderNow();
    return this.#sizeOf(logical);
  }

  /** Pixels from the start of the first section, whatever has been scrolled. */
  sectionPosition(logical: number): number {
    renderNow();
    return this.#sections.has(logical) ? this.#sections.track.position(this.visualIndex(logical)) : -1;
  }

  /** Pixels from the header's visible edge. */
  sectionViewportPosition(logical: number): number {
    if (!this.#sections.has(logical)) return -1;
    renderNow();
    const [position] = this._state.pins.extent(this.visualIndex(logical));
    return this._state.isAcross && this.isRightToLeft()
      ? this._state.room - position - this.#sizeOf(logical)
      : position;
  }

  resizeSection(logical: number, size: number): void {
    this.#change(logical, { size: this._state.bounded(toNumber(size)) });
  }

  /** The room that the section's title needs. */
  sectionSizeHint(logical: number): number {
    if (!this.#sections.has(logical)) return -1;
    const size = this.sectionSizeFromContents(logical);
    return this._state.bounded(this._state.isAcross ? size.width() : size.height());
  }

  /** Override it to give titles more room. The header is as thick as its first hundred sections ask. */
  sectionSizeFromContents(logical: number): QSize {
    const given = this._state.data(logical, Qt.ItemDataRole.SizeHintRole) as QSize | undefined;
    if (given) return new QSize(given);
    const marks = Number(this.showSortIndicator) + Number(!!this._state.data(logical, Qt.ItemDataRole.DecorationRole));
    return new QSize(this._state.titleWidth(logical) + 20 * marks, this.minimumSectionSize);
  }

  /** Override it to draw a section inside `rect`. Here it shows the standard title. */
  paintSection(_painter: QPainter, _rect: QRect, _logical: number): void {
    this._state.paintStandard?.();
  }

  updateSection(_logical: number): void {
    this.requestUpdate();
  }

  sectionResizeMode(logical: number): ResizeMode {
    return (this.#sections.states.get(logical)?.mode ?? this._state.mode) as ResizeMode;
  }

  /** For all sections, or for one. */
  setSectionResizeMode(...args: [mode: ResizeMode] | [logical: number, mode: ResizeMode]): void {
    const mode = oneOf(ResizeMode, 0).convert(args.at(-1) as ResizeMode);
    if (args.length === 1) {
      this._state.mode = mode;
      for (const [logical] of this.#sections.states.entries()) this.#sections.change(logical, { mode: undefined });
    } else if (this.#sections.has(args[0])) this.#sections.change(args[0], { mode });
    markChanged(this);
  }

  /** Sizes all sections once, as the mode would. */
  resizeSections(mode: ResizeMode): void {
    const { length } = this.#sections.track.steps;
    for (let logical = 0; logical < this.count(); logical++) {
      if (mode === ResizeMode.ResizeToContents) this._state.fitToContents(logical);
      else if (mode === ResizeMode.Stretch) this.resizeSection(logical, this._state.room / length);
    }
  }

  isSectionHidden(logical: number): boolean {
    return !!this.#sections.states.get(logical)?.hidden;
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
    return this.count() - this.#sections.track.steps.length;
  }

  sectionsHidden(): boolean {
    return !!this.hiddenSectionCount();
  }

  // Sorting

  sortIndicatorSection(): number {
    return this._state.sort[0];
  }

  sortIndicatorOrder(): Qt.SortOrder {
    return this._state.sort[1];
  }

  setSortIndicator(logical: number, order: Qt.SortOrder): void {
    if (logical === this._state.sort[0] && order === this._state.sort[1]) return;
    this._state.sort = [logical, order];
    this.requestUpdate();
    this.sortIndicatorChanged.emit(logical, order);
  }

  setSortIndicatorShown(shown: boolean): void {
    this.showSortIndicator = shown;
  }

  // Saved state

  /** The order, sizes and visibility of the sections, the sort indicator and the header's options, as JSON text. */
  saveState(): string {
    return saveHeader(this._state);
  }

  /** For anything but the state of a header of the same orientation it returns false, and changes nothing. */
  restoreState(state: unknown): boolean {
    return restoreHeader(this._state, state);
  }

  // Events

  override mousePressEvent(event: QMouseEvent): void {
    this.#mouse.press(event);
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    this.#mouse.move(event);
  }

  override mouseReleaseEvent(event: QMouseEvent): void {
    this.#mouse.release(event);
  }

  override mouseDoubleClickEvent(event: QMouseEvent): void {
    this.#mouse.doubleClick(event);
  }

  override event(event: QEvent): boolean {
    if (event.type() === EventType.ShowToParent || event.type() === EventType.HideToParent) this.#updateView();
    if (event.type() !== EventType.ToolTip) return super.event(event);
    const logical = this.logicalIndexAt((event as QHelpEvent).pos());
    const text = logical >= 0 && textOf(this._state.data(logical, Qt.ItemDataRole.ToolTipRole));
    if (!text) return super.event(event);
    const [start, size] = [this.sectionViewportPosition(logical), this.#sizeOf(logical)];
    const rect = this._state.isAcross ? new QRect(start, 0, size, this.height) : new QRect(0, start, this.width, size);
    requestToolTip((event as QHelpEvent).globalPos(), text, this, rect);
    return true;
  }

  protected override render(): unknown {
    setCustomState(this, 'vertical', !this._state.isAcross);
    setCustomState(this, 'clickable', this.#clickable);
    if (!this._state.owner) fitSections(this._state);
    const base = QHeaderView.prototype;
    if (this.sectionSizeFromContents !== base.sectionSizeFromContents) this.#fitThickness();
    const draws = this.paintSection !== base.paintSection;
    const { pins } = this._state;
    const shown = this.isHidden() ? [] : pins.visible();
    setHostAttribute(this, 'role', this._state.isAcross && this._state.owner ? 'row' : null);
    return shown.map((visual, at) =>
      paintSection(this._state, (this.#cells[at] ??= div({})), visual, pins, this.#mouse.partsOf(visual), draws),
    );
  }

  /** @internal */
  override _changed(): void {
    // A base constructor's properties come before the state.
    if (#sections in this) this.#updateView();
    super._changed();
  }

  #fitThickness(): void {
    const side = this._state.isAcross ? 'height' : 'width';
    const length = Math.min(this.count(), 100);
    const sizes = Array.from({ length }, (_, logical) => this.sectionSizeFromContents(logical)[side]());
    setHostStyle(this, `min-${side}`, `${Math.max(0, ...sizes)}px`);
  }

  #updateView(): void {
    const view = this._state.owner?.view;
    if (view) markChanged(view);
  }

  #sizeOf(logical: number): number {
    return this.#sections.has(logical) ? this.#sections.track.size(this.visualIndex(logical)) : 0;
  }

  #keepInBounds(): void {
    const { states, track } = this.#sections;
    const unit = this._state.bounded(track.unit);
    const candidates =
      unit !== track.unit && this.sectionResized._isConnected()
        ? Array(this.count()).keys()
        : states.entries().map(([logical]) => logical);
    for (const logical of [...candidates].sort((a, b) => this.visualIndex(a) - this.visualIndex(b)))
      this.resizeSection(logical, states.get(logical)?.size ?? track.unit);
    if (unit !== track.unit) this.#sections.rebuild(this.count(), unit);
  }

  #change(logical: number, change: Section): void {
    if (!this.#sections.has(logical)) return;
    const before = this.#sizeOf(logical);
    this.#sections.change(logical, change);
    markChanged(this);
    if (this.#sizeOf(logical) !== before) this.sectionResized.emit(logical, before, this.#sizeOf(logical));
  }
}
