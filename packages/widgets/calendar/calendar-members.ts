import { bool, int, oneOf, property, signal, type WritableProperty } from '../../authoring/api.js';
import { QDate } from '../../core/date-time.js';
import * as Qt from '../../core/qt.js';
import { dateMembers } from '../inputs/date-members.js';

export const HorizontalHeaderFormat = {
  NoHorizontalHeader: 0,
  SingleLetterDayNames: 1,
  ShortDayNames: 2,
  LongDayNames: 3,
} as const;
export const VerticalHeaderFormat = { NoVerticalHeader: 0, ISOWeekNumbers: 1 } as const;
export const SelectionMode = { NoSelection: 0, SingleSelection: 1 } as const;

export type DateLike = QDate | Date | string;

export const toDate = (date: DateLike): QDate => new QDate(dateMembers.date.convert(date));

const date = (initial: QDate): WritableProperty<QDate, DateLike> => property(initial, toDate);

export const calendarMembers = {
  /** Today, until it is set. It stays within the range. */
  selectedDate: date(new QDate(2000, 1, 1)),
  minimumDate: date(new QDate(1, 1, 1)),
  maximumDate: date(new QDate(9999, 12, 31)),
  /** That of the page's language, until it is set. */
  firstDayOfWeek: oneOf(Qt.DayOfWeek, Qt.DayOfWeek.Monday),
  gridVisible: bool(false, 'isGridVisible'),
  selectionMode: oneOf(SelectionMode, SelectionMode.SingleSelection),
  horizontalHeaderFormat: oneOf(HorizontalHeaderFormat, HorizontalHeaderFormat.ShortDayNames),
  verticalHeaderFormat: oneOf(VerticalHeaderFormat, VerticalHeaderFormat.ISOWeekNumbers),
  navigationBarVisible: bool(true, 'isNavigationBarVisible'),
  /** Whether a date can be typed. */
  dateEditEnabled: bool(true, 'isDateEditEnabled'),
  /** The milliseconds after the last key at which a typed date is taken. */
  dateEditAcceptDelay: int(1500),
  selectionChanged: signal(),
  clicked: signal<[date: QDate]>(),
  /** Return, or a double click. */
  activated: signal<[date: QDate]>(),
  currentPageChanged: signal<[year: number, month: number]>(),
};
