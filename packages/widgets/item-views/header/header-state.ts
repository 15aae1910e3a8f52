import { markChanged } from '../../../core/meta.js';
import * as Qt from '../../../core/qt.js';
import { noIndex } from '../../../models/model-index.js';
import { textOf } from '../../../models/values.js';
import { wrong } from '../../../util/errors.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { ResizeMode } from '../enums.js';
import { type PinnedSide, Pins } from '../grid/pins.js';
import { fontOf, textWidth } from '../item-sizes.js';
import type { RowChange } from '../model-link.js';
import type { QHeaderView } from './header-view.js';
import { restoreSections, type SavedSections } from './saved-header.js';
import { Sections, shifted } from './sections.js';

/** What a header asks of the view that it belongs to. */
export interface HeaderOwner {
  readonly view: QAbstractItemView;
  /** How far the view has scrolled along the header, and how much of the header is in view. */
  offset(): number;
  room(): number;
  /** How much room the items of a section need. */
  contentsHint(logical: number): number;
  sectionsResized(): void;
}

/** A header's sections and measures, which its painter, its mouse and its view share. */
export class HeaderState {
  readonly header: QHeaderView;
  readonly isAcross: boolean;
  readonly sections: Sections;
  /** Missing for a header on its own. */
  owner: HeaderOwner | undefined;
  /** The mode of the sections that have none of their own. */
  mode: ResizeMode = ResizeMode.Interactive;
  precision = 100;
  /** While `paintSection()` is overridden and running: what shows the standard title. */
  paintStandard: (() => void) | undefined;
  /** The sections that were last stretched, by visual index. */
  stretched: number[] = [];
  sort: [logical: number, order: Qt.SortOrder] = [0, Qt.SortOrder.DescendingOrder];
  /** A restored state that has more sections than the model so far. */
  awaited: SavedSections | undefined;

  constructor(header: QHeaderView, orientation: Qt.Orientation) {
    this.header = header;
    this.isAcross = orientation === Qt.Orientation.Horizontal;
    this.sections = new Sections(this.isAcross ? 'column' : 'row', 100);
  }

  /** How much of it is in view. */
  get room(): number {
    return this.owner?.room() ?? (this.isAcross ? this.header.clientWidth : this.header.clientHeight);
  }

  get pins(): Pins {
    return new Pins(this.sections.track, this.room, this.header.offset());
  }

  /** A coordinate as a distance from the header's start. */
  along(position: number): number {
    return this.isAcross && this.header.isRightToLeft() ? this.room - 1 - position : position;
  }

  data(logical: number, role: number): unknown {
    return this.header.model()?.headerData(logical, this.header.orientation(), role) ?? undefined;
  }

  titleWidth(logical: number): number {
    return 18 + textWidth(textOf(this.data(logical, 0)), `600 ${fontOf(this.owner?.view)}`);
  }

  bounded(size: number): number {
    return Math.max(Math.min(Math.floor(size), this.header.maximumSectionSize), this.header.minimumSectionSize, 1);
  }

  contentsSize(logical: number): number {
    const { header } = this;
    return this.bounded(
      Math.max(this.owner?.contentsHint(logical) ?? 0, header.hidden ? 0 : header.sectionSizeHint(logical)),
    );
  }

  fitToContents(logical: number): void {
    this.header.resizeSection(logical, this.contentsSize(logical));
  }

  pin(logical: number, side: PinnedSide): void {
    const { header, sections } = this;
    if (![null, 'start', 'end'].includes(side)) wrong("'start', 'end' or null", side, 'setSectionPinned()');
    if (side && !this.isAcross) throw new TypeError('setSectionPinned(): only columns can be pinned, not rows');
    if (!sections.has(logical) || side === header.sectionPinned(logical)) return;
    const from = sections.visual(logical);
    sections.pin(logical, side ?? undefined);
    markChanged(header);
    if (sections.visual(logical) !== from) header.sectionMoved.emit(logical, from, sections.visual(logical));
  }

  /** Keeps the sections and the sort indicator with their items. */
  follow(change: RowChange): void {
    const { header, sections } = this;
    const view = this.owner?.view;
    if (view && view.model() !== header.model()) return header.setModel(view.model());
    const before = header.count();
    const root = view?.rootIndex() ?? noIndex;
    sections.follow(change, header.model(), root);
    if (change.kind === 'columns' && this.isAcross && change.parent.equals(root) && this.sort[0] < before) {
      this.sort[0] = shifted(this.sort[0], change.first, change.count);
    }
    if (this.awaited && header.count() !== before) {
      const isAppended = header.count() > before && !('first' in change && change.first < before);
      if (isAppended) restoreSections(this, this.awaited, before);
      else this.awaited = undefined;
    }
    header.requestUpdate();
    if (header.count() !== before) header.sectionCountChanged.emit(before, header.count());
  }
}
