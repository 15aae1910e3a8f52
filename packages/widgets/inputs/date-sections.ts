// Typing into and stepping the sections of a date. No DOM.
import {
  DATE,
  type DateFormat,
  daysInMonth,
  fieldsOf,
  HALF,
  HOUR,
  MILLISECOND,
  momentOf,
  MONTH,
  WEEKDAY,
  withDayInMonth,
  YEAR,
} from '../../core/date-format.js';
import { ACCEPTABLE, INTERMEDIATE, INVALID, type State } from '../line-edit/validation.js';

export interface Dates {
  format: DateFormat;
  value: number;
  minimum: number;
  maximum: number;
}

export interface Reading {
  state: State;
  /** The sections, tidied. */
  pieces: string[];
  moment: number;
  /** Whether no further character fits into the edited section. */
  isFull: boolean;
}

/** Where each piece starts and ends in the text. */
export function spansOf({ separators }: DateFormat, pieces: string[]): [start: number, end: number][] {
  let position = 0;
  return pieces.map((piece, i) => [(position += separators[i].length), (position += piece.length)]);
}

/** Pads unfinished numbers with zeros, where the format has them. A year of four digits is not guessed. */
export function padded({ sections }: DateFormat, pieces: string[]): string[] {
  return pieces.map((piece, i) => {
    const { token, field, names } = sections[i];
    return names || token === 'yyyy' || token.length === 1
      ? piece
      : piece[field === MILLISECOND ? 'padEnd' : 'padStart'](token.length, '0');
  });
}

/** Whether more digits at `offset` of an unfinished number can still give a moment in the range. */
function canReachRange(
  { format, value, minimum, maximum }: Dates,
  typed: string[],
  i: number,
  offset: number,
): boolean {
  const { token, width } = format.sections[i];
  const piece = typed[i].trim();
  const filled = (digit: string): string =>
    piece.slice(0, offset).padEnd(offset + width - piece.length, digit) + piece.slice(offset);
  if (token === 'yyyy') return +filled('9') >= fieldsOf(minimum)[YEAR] && +filled('0') <= fieldsOf(maximum)[YEAR];
  const moments = [piece, ...[...'0123456789'].map(filled)]
    .map((each) => withDayInMonth(format.fields(typed.with(i, each), value)))
    .filter(Number.isFinite);
  return width > 2 || !moments.length || moments.some((moment) => moment >= minimum && moment <= maximum);
}

/**
 * Judges the pieces of a text. `edited` is the section with the cursor, which is `offset` into it.
 * Unless it is `strict`, the text may pass through moments outside the range.
 */
export function read(dates: Dates, typed: string[], edited: number, offset: number, strict: boolean): Reading {
  const { format, value, minimum, maximum } = dates;
  const pieces = [...typed];
  let state: State = ACCEPTABLE;
  let isFull = false;
  for (const [i, { token, field, least, most, width, names }] of format.sections.entries()) {
    const piece = (pieces[i] = typed[i].trim() || typed[i]);
    const number = format.numberOf(i, piece);
    const name = names?.find((each) => each.toLowerCase().startsWith(piece.toLowerCase()));
    let isDone = !Number.isNaN(number);
    let isPossible = true;
    let full = isDone;
    if (!piece.trim()) isDone = full = false;
    else if (names) [pieces[i], isPossible] = [name?.slice(0, piece.length) ?? piece, !!name];
    else {
      const top = field === DATE ? daysInMonth(format.fields(typed, value)) || most : field === HOUR ? 23 : most;
      const outgrows = (): boolean =>
        number * 10 > top ||
        (strict && width === 2 && withDayInMonth(format.fields(typed.with(i, `${piece}0`), value)) > maximum);
      full = piece.length === width || (field !== MILLISECOND && offset >= piece.length && outgrows());
      isDone = (number >= least || field === HOUR) && (full || piece.length >= token.length);
      isPossible = number <= most && (isDone || !full);
      // Year 0 is filled up, as in Qt, but is never taken.
      if (token === 'yyyy' && !number) isDone = full = false;
      if (full) pieces[i] = number > top && i === edited ? `${top}` : piece.padStart(token.length, '0');
      else if (token === 'yyyy' && !number && offset >= piece.length && (strict || piece.length > 1))
        pieces[i] = '0000';
      else if (strict && i === edited) isPossible &&= canReachRange(dates, typed, i, offset);
    }
    if (!isPossible) return { state: INVALID, pieces, moment: NaN, isFull };
    if (!isDone) state = INTERMEDIATE;
    if (i === edited) isFull = full;
  }
  if (state !== ACCEPTABLE) return { state, pieces, moment: NaN, isFull };

  const fields = format.fields(pieces, value);
  const field = format.sections[edited]?.field;
  let moment = withDayInMonth(fields);
  if (field === WEEKDAY || field === HALF) moment = withField(moment, field, fields[field]);
  if (moment >= minimum && moment <= maximum)
    return {
      state,
      pieces: format.pieces(moment).map((piece, i) => (i === edited || +piece === +pieces[i] ? pieces[i] : piece)),
      moment,
      isFull,
    };
  return { state: strict && isFull && !Number.isNaN(moment) ? INVALID : INTERMEDIATE, pieces, moment, isFull };
}

function withField(moment: number, field: number, number: number): number {
  const fields = fieldsOf(moment);
  if (field === HALF) return momentOf(fields.with(HOUR, (fields[HOUR] % 12) + 12 * number));
  if (field !== WEEKDAY) return withDayInMonth(fields.with(field, number));
  // Another weekday is sought within the month.
  const day = fields[DATE] + number - fields[WEEKDAY];
  return momentOf(fields.with(DATE, day < 1 ? day + 7 : day > daysInMonth(fields) ? day - 7 : day));
}

/** Steps one section, which never carries into the next. `day` is the one to return to when the month allows. */
export function step(dates: Dates, index: number, steps: number, wraps: boolean, day = 0): number {
  const { format, value, minimum, maximum } = dates;
  const { field, ...written } = format.sections[index];
  const fields = fieldsOf(value);
  const isInRange = (moment: number): boolean => moment >= minimum && moment <= maximum;
  const least = field === HOUR ? 0 : written.least;
  const most = field === DATE ? daysInMonth(fields) : field === HOUR ? 23 : field === YEAR ? 9999 : written.most;
  const count = most - least + 1;
  const wanted = fields[field] + (field === HALF ? Math.sign(steps) : steps);
  // As in Qt, AM wraps down to PM, but PM does not wrap up.
  const number =
    wraps && (field !== HALF || steps < 0)
      ? least + ((((wanted - least) % count) + count) % count)
      : Math.max(least, Math.min(most, wanted));
  let moment = withField(value, field, number);
  if (!isInRange(moment)) {
    const ends = [minimum, maximum].map((end) => withField(moment, field, fieldsOf(end)[field]));
    // At the end of the range it stops, and only from there does it wrap.
    const end = ends[Number(steps > 0)];
    moment = wraps && (end === value || !isInRange(end)) ? ends[Number(steps < 0)] : end;
  }
  const restored = field <= MONTH && day ? withField(moment, DATE, Math.max(day, fieldsOf(moment)[DATE])) : moment;
  return [restored, moment, value].find(isInRange)!;
}
