// The properties and signals of a header.
import { bool, flags, int, signal } from '../../../core/members.js';
import * as Qt from '../../../core/qt.js';

export const members = {
  /** Whether dragging an edge takes the room from the neighbouring sections, and gives it to them. */
  cascadingSectionResizes: bool(),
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
  /** The pointer has moved onto a section. */
  sectionEntered: signal<[logical: number]>(),
  sectionHandleDoubleClicked: signal<[logical: number]>(),
  sectionMoved: signal<[logical: number, oldVisual: number, newVisual: number]>(),
  sectionPressed: signal<[logical: number]>(),
  sectionResized: signal<[logical: number, before: number, now: number]>(),
  sortIndicatorChanged: signal<[logical: number, order: Qt.SortOrder]>(),
  sortIndicatorClearableChanged: signal<[clearable: boolean]>(),
};
