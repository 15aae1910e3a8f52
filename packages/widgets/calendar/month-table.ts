// The six weeks that a calendar shows.
import { html, nothing } from 'lit';
import { QDate } from '../../core/date-time.js';
import type { DayOfWeek } from '../../core/qt.js';
import { translate } from '../../core/translate.js';
import type { QTextCharFormat } from '../text/formats/char-format.js';
import { weekInfoOf } from '../../util/week-info.js';
import { formatDate, formatNumber } from './calendar-locale.js';

export interface Month {
  /** The month's first day. */
  page: QDate;
  locale: string | undefined;
  firstDayOfWeek: DayOfWeek;
  selectedDate: QDate;
  showsSelection: boolean;
  dayNames: 'narrow' | 'short' | 'long' | undefined;
  hasWeekNumbers: boolean;
  headerFormat: QTextCharFormat | undefined;
  weekdayFormats: ReadonlyMap<number, QTextCharFormat>;
  /** By the date's number. */
  dateFormats: ReadonlyMap<number, QTextCharFormat>;
  isAllowed(date: QDate): boolean;
}

/** The first row always has a day of the month before, as in Qt. */
export function daysOf(page: QDate, firstDayOfWeek: number): QDate[] {
  const before = (page.dayOfWeek() - firstDayOfWeek + 7) % 7 || 7;
  return Array.from({ length: 42 }, (_, index) => page.addDays(index - before));
}

export const idOf = (date: QDate): string => `day-${date.toJSON()}`;

/** A later format wins. */
function cssOf(...formats: (QTextCharFormat | undefined)[]): string {
  return formats
    .flatMap((format) => {
      if (!format) return [];
      const [ink, ground] = [format.foreground(), format.background()];
      const lines = `${format.fontUnderline() ? 'underline' : ''} ${format.fontStrikeOut() ? 'line-through' : ''}`;
      return [
        ink.style() && `--ink: ${ink.color()}`,
        ground.style() && `--ground: ${ground.color()}`,
        format.fontWeight() !== 400 && `font-weight: ${format.fontWeight()}`,
        format.fontItalic() && 'font-style: italic',
        format.fontPointSize() > 0 && `font-size: ${format.fontPointSize()}pt`,
        lines.trim() && `text-decoration: ${lines}`,
      ];
    })
    .filter(Boolean)
    .join(';');
}

export function renderMonth(month: Month): unknown {
  const { page, locale, weekdayFormats, headerFormat } = month;
  const days = daysOf(page, month.firstDayOfWeek);
  const weeks = Array.from({ length: 6 }, (_, week) => days.slice(7 * week, 7 * week + 7));
  const today = QDate.currentDate();
  const weekend = weekInfoOf(locale).weekend.filter((day) => !weekdayFormats.has(day)) as number[];

  const name = (date: QDate): unknown =>
    html`<th
      part="day-name"
      role="columnheader"
      aria-label=${formatDate(date, locale, { weekday: 'long' })}
      .style=${cssOf(headerFormat, weekdayFormats.get(date.dayOfWeek()))}
    >
      ${formatDate(date, locale, { weekday: month.dayNames })}
    </th>`;

  const number = (week: QDate[]): unknown =>
    html`<th part="week-number" role="rowheader" .style=${cssOf(headerFormat)}>
      ${formatNumber(week.find((date) => date.dayOfWeek() === 1)!.weekNumber()[0], locale)}
    </th>`;

  const cell = (date: QDate): unknown => {
    const own = month.dateFormats.get(+date);
    const states = {
      selected: month.showsSelection && date.equals(month.selectedDate),
      today: date.equals(today),
      weekend: weekend.includes(date.dayOfWeek()),
      'other-month': date.month() !== page.month(),
    };
    const parts = Object.entries(states).flatMap(([part, holds]) => (holds ? part : []));
    return html`<td
      id=${idOf(date)}
      part=${['day', ...parts].join(' ')}
      title=${own?.toolTip() || nothing}
      aria-label=${formatDate(date, locale, { dateStyle: 'full' })}
      aria-current=${states.today ? 'date' : nothing}
      aria-selected=${states.selected}
      aria-disabled=${!month.isAllowed(date)}
      .style=${cssOf(weekdayFormats.get(date.dayOfWeek()), own)}
    >
      ${formatNumber(date.day(), locale)}
    </td>`;
  };

  const corner = html`<th class="corner" .style=${cssOf(headerFormat)}>
    <span>${translate('QCalendarWidget', 'Week')}</span>
  </th>`;
  const isShown = days.some((date) => date.equals(month.selectedDate));
  return html`<table
    role="grid"
    aria-label=${formatDate(page, locale, { month: 'long', year: 'numeric' })}
    aria-activedescendant=${isShown ? idOf(month.selectedDate) : nothing}
  >
    ${
      month.dayNames
        ? html`<tr>
            ${month.hasWeekNumbers ? corner : nothing}${weeks[0].map(name)}
          </tr>`
        : nothing
    }
    ${weeks.map(
      (week) =>
        html`<tr>
          ${month.hasWeekNumbers ? number(week) : nothing}${week.map(cell)}
        </tr>`,
    )}
  </table>`;
}
