// What editing and pasting share in reading text as an item's value.
import { QDate, QTime } from '../../../core/date-time.js';
import type { QModelIndex } from '../../../models/model-index.js';
import { DateFormat } from '../../../util/date-format.js';
import { dateAt, dateTimeAt, timeAt } from '../../inputs/moments.js';
import { readWholeDate } from '../../inputs/whole-date.js';
import { usableLocale } from '../../../util/page-locale.js';
import { tryItem } from '../cell-errors.js';
import * as Qt from '../../../core/qt.js';
import { displayFormatOf } from './display-format.js';

/** What a column holds is judged by this many rows above and below an item. */
const NEIGHBOURS = 10;

export const valueOf = (index: QModelIndex): unknown => index.data(Qt.ItemDataRole.EditRole) ?? index.data();

export function valuesAround(index: QModelIndex): unknown[] {
  const indexes = Array.from({ length: 2 * NEIGHBOURS + 1 }, (_, at) =>
    index.siblingAtRow(index.row() + at - NEIGHBOURS),
  );
  return indexes.map((each) => tryItem(each, () => valueOf(each))).filter((value) => (value ?? null) !== null);
}

/** A date of the same class as `sample`, if the text is one. */
export function readDateLike(sample: unknown, text: string, locale: string | undefined): unknown {
  const parts = sample instanceof QDate ? 'date' : sample instanceof QTime ? 'time' : 'both';
  const moment = readWholeDate(new DateFormat(displayFormatOf(locale, parts), usableLocale(locale)), text, 0);
  if (Number.isNaN(moment)) return undefined;
  const value = { date: dateAt, time: timeAt, both: dateTimeAt }[parts](moment);
  return sample instanceof Date ? value.toJSDate() : value;
}
