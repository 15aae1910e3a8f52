import type { Axis } from '../../authoring/api.js';
import type { QPoint, QRect } from '../../core/geometry.js';
import type { QModelIndex } from '../../models/model-index.js';
import type { ScrollHint } from './enums.js';
import type { RowChange } from './model-link.js';

/** A position among a view's items, down and then across. A grid counts in rows and columns, other views in pixels. */
export type Place = readonly [row: number, column: number];

/** ARIA attributes, without their prefix. */
export type Aria = Record<string, unknown>;

/** How many items a keyboard search passes, which is the current one, and how to get each. */
export type SearchOrder = [count: number, current: number, itemAt: (position: number) => QModelIndex];

export interface RubberBand {
  /** Stretches it between two points of the viewport, and selects what it covers. */
  stretch(from: QPoint, to: QPoint, command: number): void;
  hide(): void;
}

/** Where a view's items are, and their DOM. Lists, tables and trees have a grid; other views have a FreeSurface. */
export interface ItemSurface {
  // Qt's contract of a view, for where a subclass does not override it.
  visualRect(index: QModelIndex): QRect;
  indexAt(point: QPoint): QModelIndex;
  scrollTo(index: QModelIndex, hint: ScrollHint): void;
  offset(axis: Axis): number;
  setSelection(rect: QRect, command: number): void;
  sizeHintForColumn(column: number): number;
  visibleIndexes(): QModelIndex[];
  updateGeometries(): void;

  // The model
  modelSet?(): void;
  modelChanged?(change: RowChange): void;

  // Painting
  /** Brings sizes up to date that depend on what has scrolled into view. */
  arrange?(): void;
  /** Learns the sizes of the last page, before the view scrolls there. */
  measureEnd?(): void;
  /** The view's role, and its ARIA attributes. */
  describe(): [role: string, aria?: Aria];
  /** The viewport, with its headers. */
  renderField(): unknown;
  paint(): void;
  /** An item's box as last laid out. Unlike `visualRect()`, it has nothing painted first. */
  rectOf(index: QModelIndex): QRect;
  /** The CSS clip path for a widget over an item that is partly under pinned columns. */
  clipOf?(index: QModelIndex): string;
  elementOf(index: QModelIndex): HTMLElement | undefined;

  // Selecting, searching and dropping
  /** Null for an item that is not shown. */
  placeOf(index: QModelIndex): Place | null;
  nearestPlace(point: QPoint): Place;
  itemAt(place: Place): QModelIndex;
  selectBetween(from: Place, to: Place, command: number): void;
  selectAll(): void;
  searchOrder(): SearchOrder;
  /** The rubber band, where a drag selects with one. */
  rubberBand?(): RubberBand | undefined;
  /** A drop goes between items that are side by side or stacked. In a tree it may also go into one. */
  dropLayout(): 'sideways' | 'stacked' | 'tree';
}
