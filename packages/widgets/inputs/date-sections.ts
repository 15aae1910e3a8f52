// Typing into and stepping the sections of a date. No DOM.
import {
  DATE,
  type DateFormat,
  daysInMonth,
  fieldsOf,
  HALF,
  HOUR,
  lowest,
  MILLISECOND,
  momentOf,
  MONTH,
  WEEKDAY,
  withDayInMonth,
  YEAR,
} from '../../util/date-format.js';
import { ACCEPTABLE, INTERMEDIATE, INVALID, type State } from '../shared/validation.js';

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

/** A reading of one section. */
interface SectionReading {
  state: State;
  piece: string;
  isFull: boolean;
}

function isInRange({ minimum, maximum }: Dates, moment: number): boolean {
  return moment >= minimum && moment <= maximum;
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
function canReachRange(dates: Dates, typed: string[], i: number, offset: number): boolean {
  const { format, value, minimum, maximum } = dates;
  const { token, width } = format.sections[i];
  const piece = typed[i].trim();
  const filled = (digit: string): string =>
    piece.slice(0, offset).padEnd(offset + width - piece.length, digit) + piece.slice(offset);
  if (token === 'yyyy') return +filled('9') >= fieldsOf(minimum)[YEAR] && +filled('0') <= fieldsOf(maximum)[YEAR];
  if (width > 2) return true;
  const moments = [piece, ...[...'0123456789'].map(filled)]
    .map((each) => withDayInMonth(format.fields(typed.with(i, each), value)))
    .filter(Number.isFinite);
  return !moments.length || moments.some((moment) => isInRange(dates, moment));
}

/** Judges one section. The parameters are those of `read()`. */
function readSection(
  dates: Dates,
  typed: string[],
  i: number,
  isEdited: boolean,
  offset: number,
  strict: boolean,
): SectionReading {
  const { format, value, maximum } = dates;
  const section = format.sections[i];
  const { token, field, most, width, names } = section;
  const piece = typed[i].trim();
  if (!piece) return { state: isEdited && typed[i] ? INVALID : INTERMEDIATE, piece: typed[i], isFull: false };
  const number = format.numberOf(i, piece);
  if (names) {
    const name = names.find((each) => each.toLowerCase().startsWith(piece.toLowerCase()));
    if (!name) return { state: INVALID, piece, isFull: false };
    const isFull = !Number.isNaN(number);
    return { state: isFull ? ACCEPTABLE : INTERMEDIATE, piece: name.slice(0, piece.length), isFull };
  }

  const top = field === DATE ? daysInMonth(format.fields(typed, value)) || most : field === HOUR ? 23 : most;
  const outgrows = (): boolean =>
    number * 10 > top ||
    (strict && width === 2 && withDayInMonth(format.fields(typed.with(i, `${piece}0`), value)) > maximum);
  const isAtEnd = offset >= piece.length;
  // Year 0 is filled up, as in Qt, but is never taken.
  const isYearZero = token === 'yyyy' && !number;
  if (isYearZero && isAtEnd && (strict || piece.length > 1))
    return { state: INTERMEDIATE, piece: '0000', isFull: false };
  const isFull = !isYearZero && (piece.length === width || (field !== MILLISECOND && isAtEnd && outgrows()));
  const isDone = !isYearZero && number >= lowest(section) && (isFull || piece.length >= token.length);
  const canGoOn = (): boolean => !strict || !isEdited || canReachRange(dates, typed, i, offset);
  const isPossible = number <= most && (isFull ? isDone : canGoOn());
  const state = !isPossible ? INVALID : isDone ? ACCEPTABLE : INTERMEDIATE;
  if (!isFull) return { state, piece, isFull };
  return { state, piece: number > top && isEdited ? `${top}` : piece.padStart(token.length, '0'), isFull };
}

/**
 * Judges the pieces of a text. `edited` is the section with the cursor, which is `offset` into it.
 * Unless it is `strict`, the text may pass through moments outside the range.
 */
export function read(dates: Dates, typed: string[], edited: number, offset: number, strict: boolean): Reading {
  const { format, value } = dates;
  const pieces = [...typed];
  let state: State = ACCEPTABLE;
  let isFull = false;
  for (const i of format.sections.keys()) {
    const section = readSection(dates, typed, i, i === edited, offset, strict);
    pieces[i] = section.piece;
    if (section.state === INVALID) return { state: INVALID, pieces, moment: NaN, isFull };
    if (section.state === INTERMEDIATE) state = INTERMEDIATE;
    if (i === edited) isFull = section.isFull;
  }
  if (state !== ACCEPTABLE) return { state, pieces, moment: NaN, isFull };

  const fields = format.fields(pieces, value);
  const field = format.sections[edited]?.field;
  let moment = withDayInMonth(fields);
  if (field === WEEKDAY || field === HALF) moment = withField(moment, field, fields[field]);
  if (isInRange(dates, moment))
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
  const section = format.sections[index];
  const { field } = section;
  const fields = fieldsOf(value);
  const least = lowest(section);
  const most = field === DATE ? daysInMonth(fields) : field === HOUR ? 23 : field === YEAR ? 9999 : section.most;
  const count = most - least + 1;
  const wanted = fields[field] + (field === HALF ? Math.sign(steps) : steps);
  // As in Qt, AM wraps down to PM, but PM does not wrap up.
  const number =
    wraps && (field !== HALF || steps < 0)
      ? least + ((((wanted - least) % count) + count) % count)
      : Math.max(least, Math.min(most, wanted));
  let moment = withField(value, field, number);
  if (!isInRange(dates, moment)) {
    const isToMaximum = wraps ? steps < 0 : steps > 0;
    const end = fieldsOf(isToMaximum ? maximum : minimum)[field];
    moment = withField(moment, field, end);
    // The smaller sections may leave that outside the range.
    if (wraps && !isInRange(dates, moment)) moment = withField(moment, field, end + Math.sign(steps));
  }
  const restored = field <= MONTH && day ? withField(moment, DATE, Math.max(day, fieldsOf(moment)[DATE])) : moment;
  return [restored, moment, value].find((each) => isInRange(dates, each))!;
}
