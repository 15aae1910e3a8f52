import type { Axis } from '../../../authoring/api.js';
import { type QPoint, QRect } from '../../../core/geometry.js';
import { type QItemSelection, SelectionFlag } from '../../../models/item-selection.js';
import { noIndex, type QModelIndex } from '../../../models/model-index.js';
import { QPersistentModelIndex, release } from '../../../models/persistent-model-index.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { ScrollHint } from '../enums.js';
import { linesWithin } from '../item-sizes.js';
import { cellSizeFor } from '../styled-item-delegate.js';
import type { Aria, ItemSurface, Place, SearchOrder } from '../item-surface.js';
import type { RowChange } from '../model-link.js';
import { contextOf, type ViewContext } from '../view-context.js';
import { GridGeometry, type GridTracks } from './grid-geometry.js';
import { type GridContent, GridPainter, type RowFacts } from './grid-painter.js';
import type { Area, Track } from './ruler.js';

/** The surface of a view whose items stand in rows and columns. Only the sizes that differ take memory. */
export abstract class Grid<View extends QAbstractItemView> implements ItemSurface, GridTracks, GridContent {
  readonly view: View;
  readonly context: ViewContext;
  readonly geometry: GridGeometry;
  readonly #painter: GridPainter;

  constructor(view: View) {
    this.view = view;
    this.context = contextOf(view);
    this.geometry = new GridGeometry(this.context, this);
    this.#painter = new GridPainter(this.context, this, this.geometry);
  }

  abstract track(axis: Axis): Track;
  abstract fitTracks(): void;
  abstract placeOf(index: QModelIndex): Place | null;
  abstract rowFacts(row: number): RowFacts;
  /** The items from one corner of an area to the other. */
  abstract selectionIn(area: Area): QItemSelection;
  abstract modelChanged(change: RowChange): void;
  abstract describe(): [role: string, aria?: Aria];
  abstract itemRole(): string;

  /** Opens what hides an item. */
  protected uncover?(index: QModelIndex): void;
  /** Learns the heights of the page of rows that ends at one. */
  protected measureAbove?(row: number): void;

  visualRect(index: QModelIndex): QRect {
    this.context.frame.layOutNow();
    return this.rectOf(index);
  }

  indexAt(point: QPoint): QModelIndex {
    this.context.frame.layOutNow();
    return this.itemAt(this.geometry.placeAt(point));
  }

  scrollTo(index: QModelIndex, hint: ScrollHint): void {
    const item = new QPersistentModelIndex(index);
    this.uncover?.(index);
    this.context.frame.whenSized(() => {
      const place = this.placeOf(item);
      release(item);
      if (!place) return;
      this.measureAbove?.(place[0]);
      this.arrange();
      this.geometry.reveal(1, place[0], hint);
      this.geometry.reveal(0, place[1], ScrollHint.EnsureVisible);
    });
  }

  offset(axis: Axis): number {
    this.context.frame.layOutNow();
    return this.geometry.offset(axis);
  }

  setSelection(rect: QRect, command: number): void {
    this.context.frame.layOutNow();
    this.context.selector.selectBetween(
      this.nearestPlace(rect.topLeft()),
      this.nearestPlace(rect.bottomRight()),
      command,
    );
  }

  sizeHintForColumn(column: number): number {
    const { view } = this;
    const rows = this.track(1);
    let width = -1;
    const count = this.sampledRows();
    const length = count < 0 ? rows.length : count * rows.unit || this.context.frame.size[1];
    for (const row of rows.within(count < 0 ? 0 : this.geometry.offset(1), length)) {
      const index = this.rowFacts(row).indexAt(0).siblingAtColumn(column);
      const widget = view.indexWidget(index)?.scrollWidth ?? -1;
      if (index.isValid()) width = Math.max(width, widget, cellSizeFor(view, index).width() + this.indentOf(index));
    }
    return width;
  }

  visibleIndexes(): QModelIndex[] {
    this.context.frame.layOutNow();
    const columns = this.geometry.visible(0);
    const places = this.geometry.visible(1).flatMap((row) => columns.map((column): Place => [row, column]));
    // The cells of a span count once.
    const items = new Map(places.map((place) => [this.areaOf(place).join(), this.itemAt(place)]));
    return [...items.values()].filter((index) => index.isValid());
  }

  updateGeometries(): void {
    this.geometry.arrange();
  }

  arrange(): void {
    this.geometry.arrange();
  }

  measureEnd(): void {
    this.measureAbove?.(this.track(1).count - 1);
    this.arrange();
  }

  renderField(): unknown {
    return this.view.viewport();
  }

  paint(): void {
    this.#painter.paint();
  }

  rectOf(index: QModelIndex): QRect {
    const place = this.placeOf(index);
    return place ? this.geometry.rectOf(this.areaOf(place), this.indentOf(index)) : new QRect();
  }

  clipOf(index: QModelIndex): string {
    const pins = this.geometry.pins();
    const place = pins.any && this.placeOf(index);
    if (!place) return '';
    const [, left, , right] = this.areaOf(place);
    const [start, end] = pins.extent(left, right);
    return pins.clip(left, right, this.context.frame.isMirrored, [start + this.indentOf(index), end]);
  }

  elementOf(index: QModelIndex): HTMLElement | undefined {
    return this.#painter.elementOf(index);
  }

  areaOf([row, column]: Place): Area {
    return [row, column, row, column];
  }

  linesIn(index: QModelIndex): number {
    return linesWithin(this.context.frame, this.rectOf(index));
  }

  nearestPlace(point: QPoint): Place {
    return this.geometry.placeAt(point, 'nearest');
  }

  itemAt(place: Place): QModelIndex {
    if (place[0] < 0 || place[1] < 0) return noIndex;
    const [row, column] = this.areaOf(place);
    return this.rowFacts(row).indexAt(column);
  }

  selectBetween(from: Place, to: Place, command: number): void {
    if (Math.min(...from, ...to) < 0) return;
    const [top, bottom] = [from[0], to[0]].sort((a, b) => a - b);
    const [left, right] = [from[1], to[1]].sort((a, b) => a - b);
    this.selectArea([top, left, bottom, right], command);
  }

  selectAll(): void {
    this.selectBetween([0, 0], [this.track(1).count - 1, this.track(0).count - 1], SelectionFlag.ClearAndSelect);
  }

  searchOrder(): SearchOrder {
    const rows = this.track(1);
    const [row, column] = this.placeOf(this.view.currentIndex()) ?? [-1, this.track(0).at(0)];
    return [rows.count, row, (each) => (rows.size(each) ? this.itemAt([each, column]) : noIndex)];
  }

  dropLayout(): ReturnType<ItemSurface['dropLayout']> {
    return 'stacked';
  }

  protected selectArea(area: Area, command: number): void {
    this.view.selectionModel()!.select(this.selectionIn(area), command);
  }

  /** How many rows from the first in view decide a column's width: 0 for those in view, and -1 for all. */
  protected sampledRows(): number {
    return 100;
  }

  protected indentOf(_index: QModelIndex): number {
    return 0;
  }
}
