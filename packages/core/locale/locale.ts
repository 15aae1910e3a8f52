import { wrong } from '../../util/errors.js';
import { optionalClasses } from '../../util/optional-classes.js';
import { browserLocale, defaultLocale, pageLocale } from '../../util/page-locale.js';
import { weekInfoOf } from '../../util/week-info.js';
import { dateAt, dateTimeAt, QDate, QDateTime, QTime, timeAt } from '../date-time.js';
import type { DayOfWeek, LayoutDirection } from '../qt.js';
import { type Kind, readDate, type Reading, writeDate } from '../time/date-text.js';
import { readingOf } from '../time/moment.js';
import { Value } from '../value.js';
import { FormatType } from './dates.js';
import {
  C,
  type EnumOf,
  type Identity,
  identityNamed,
  languageCode,
  languages,
  matching,
  nearest,
  scripts,
  territories,
} from './identity.js';
import { LocaleData } from './locale-data.js';
import { NumberOption, SHORTEST, withCurrency } from './numbers.js';
import type { LANGUAGES, SCRIPTS, TERRITORIES } from './tables.js';

/** A format such as `yyyy-MM-dd`, or a `QLocale.FormatType`. */
type Format = string | number;

/** The number, which is 0 where the text is none or out of range, and whether it worked. */
type Parsed = [value: number, ok: boolean];

const TagSeparator = { Dash: 45, Underscore: 95 } as const;

let chosenDefault: QLocale | undefined;

const identityOf = (language: number, script: number, territory: number): Identity => [
  languages.code(language),
  scripts.code(script),
  territories.code(territory),
];

/** Writes and reads numbers, dates and times as a language and territory do. The browser's Intl has the data. */
export class QLocale extends Value {
  static readonly Language: EnumOf<typeof LANGUAGES> = languages.values;
  static readonly Script: EnumOf<typeof SCRIPTS> = scripts.values;
  static readonly Territory: EnumOf<typeof TERRITORIES> = territories.values;
  static readonly Country: EnumOf<typeof TERRITORIES> = territories.values;
  static readonly FormatType = FormatType;
  static readonly NumberOption = NumberOption;
  static readonly TagSeparator = TagSeparator;
  static readonly FloatingPointPrecisionOption = { FloatingPointShortest: SHORTEST } as const;
  static readonly CurrencySymbolFormat = { CurrencyIsoCode: 0, CurrencySymbol: 1, CurrencyDisplayName: 2 } as const;
  static readonly DataSizeFormat = { DataSizeIecFormat: 0, DataSizeTraditionalFormat: 2, DataSizeSIFormat: 3 } as const;
  static readonly QuotationStyle = { StandardQuotation: 0, AlternateQuotation: 1 } as const;
  static readonly MeasurementSystem = {
    MetricSystem: 0,
    ImperialUSSystem: 1,
    ImperialSystem: 1,
    ImperialUKSystem: 2,
  } as const;
  static readonly DefaultTwoDigitBaseYear = 1900;

  /** The browser's. Its `uiLanguages()` has all that the user prefers. */
  static system(): QLocale {
    const locale = new QLocale(browserLocale());
    locale.#isSystem = true;
    return locale;
  }

  /** English without group separators, the same everywhere: for files and protocols. */
  static c(): QLocale {
    return new QLocale('C');
  }

  /** For `new QLocale()`, and for the widgets shown from now on. It outranks `<html lang>`. */
  static setDefault(locale: QLocale | string): void {
    chosenDefault = new QLocale(locale);
    defaultLocale.tag = chosenDefault.toString();
  }

  static matchingLocales(language: number, script: number, territory: number): QLocale[] {
    const found = matching(identityOf(language, script, territory)).map((each) => new QLocale(each.join('-')));
    return language <= 1 && !script && !territory ? [QLocale.c(), ...found] : found;
  }

  static languageToString(language: number): string {
    return languages.title(language);
  }
  static scriptToString(script: number): string {
    return scripts.title(script);
  }
  static territoryToString(territory: number): string {
    return territories.title(territory);
  }
  static countryToString(territory: number): string {
    return territories.title(territory);
  }

  static languageToCode(language: number): string {
    return languages.code(language);
  }
  static scriptToCode(script: number): string {
    return scripts.code(script);
  }
  static territoryToCode(territory: number): string {
    return territories.code(territory);
  }
  static countryToCode(territory: number): string {
    return territories.code(territory);
  }

  static codeToLanguage(code: string): number {
    return languages.value(languageCode(code));
  }
  static codeToScript(code: string): number {
    return scripts.value(code);
  }
  static codeToTerritory(code: string): number {
    return territories.value(code);
  }
  static codeToCountry(code: string): number {
    return territories.value(code);
  }

  readonly #data: LocaleData;
  #options: number;
  #isSystem = false;

  /** A name is like `de`, `de_CH` or `sr-Latn`; an unknown one gives the C locale. Without arguments, the default. */
  constructor(name?: string | QLocale);
  constructor(language: number, territory?: number);
  constructor(language: number, script: number, territory: number);
  constructor(first?: string | number | QLocale, second = 0, third?: number) {
    super();
    const found =
      typeof first === 'number' && nearest(identityOf(first, third === undefined ? 0 : second, third ?? second));
    const given = typeof first === 'number' ? undefined : first;
    const tag = pageLocale() ?? browserLocale();
    const source = found || (given ?? chosenDefault ?? (tag === browserLocale() ? QLocale.system() : tag));
    if (source instanceof QLocale) {
      [this.#data, this.#options, this.#isSystem] = [source.#data, source.#options, source.#isSystem];
      return;
    }
    if (!found && typeof source !== 'string') wrong('a name such as "de_CH", or a QLocale.Language', first, 'QLocale');
    this.#data = LocaleData.of(found || identityNamed(source as string));
    this.#options = this.#data.identity === C ? NumberOption.OmitGroupSeparator : 0;
  }

  equals(other: QLocale): boolean {
    return this.#data === other.#data && this.#options === other.#options;
  }

  // Names

  language(): number {
    return languages.value(this.#data.identity[0]);
  }
  script(): number {
    return scripts.value(this.#data.identity[1]);
  }
  territory(): number {
    return territories.value(this.#data.identity[2]);
  }
  country(): number {
    return this.territory();
  }

  /** The language and the territory, such as `de_DE`. */
  name(separator: number = TagSeparator.Underscore): string {
    const [language, , territory] = this.#data.identity;
    return territory ? language + String.fromCharCode(separator) + territory : language;
  }

  /** The shortest tag that means it, such as `de` or `de-CH`. */
  bcp47Name(separator: number = TagSeparator.Dash): string {
    return this.#data.isC ? 'en' : this.#data.shortestTag.replaceAll('-', String.fromCharCode(separator));
  }

  /** The tags to look for a translation under, best first. */
  uiLanguages(separator: number = TagSeparator.Dash): string[] {
    const preferred = (this.#isSystem && globalThis.navigator?.languages) || [];
    const tags = [this, ...preferred.map((tag) => new QLocale(tag))].flatMap((each) => each.#data.tags);
    return [...new Set(tags)].map((tag) => tag.replaceAll('-', String.fromCharCode(separator)));
  }

  nativeLanguageName(): string {
    return this.#data.nativeLanguageName();
  }
  nativeTerritoryName(): string {
    return this.#data.nativeTerritoryName();
  }
  nativeCountryName(): string {
    return this.nativeTerritoryName();
  }

  // Text

  textDirection(): LayoutDirection {
    return this.#data.isRightToLeft() ? 1 : 0;
  }

  measurementSystem(): number {
    const territory = this.#data.identity[2];
    return /US|LR|MM/.test(territory) ? 1 : territory === 'GB' ? 2 : 0;
  }

  /** The locale to sort by, which on the web is the same one. */
  collation(): QLocale {
    return new QLocale(this);
  }

  toUpper(text: string): string {
    return text.toLocaleUpperCase(this.#data.tag);
  }
  toLower(text: string): string {
    return text.toLocaleLowerCase(this.#data.tag);
  }

  quoteString(text: string, style = 0): string {
    const [open, close] = this.#data.quotes().slice(2 * style);
    return open + text + close;
  }

  /** Such as "a, b and c". */
  createSeparatedList(texts: readonly string[]): string {
    return this.#data.isC ? texts.join(', ') : new Intl.ListFormat([this.#data.tag, 'en']).format(texts);
  }

  /** Its language tag, such as `de-DE`, for Intl and for `lang`. */
  override toString(): string;
  /** `format` is `f` for a fixed number of decimals, `e` for an exponent, or `g` for significant digits. */
  override toString(value: number | bigint, format?: string, precision?: number): string;
  override toString(value: QDate | QTime | QDateTime, format?: Format): string;
  override toString(...given: [value?: unknown, format?: Format, precision?: number]): string {
    const [value, format, precision = 6] = given;
    if (!given.length) return this.#data.tag;
    if (typeof value === 'number' || typeof value === 'bigint')
      return this.#data.numbers().write(value, format as string, precision, this.#options);
    const kind = value instanceof QDate ? 'date' : value instanceof QTime ? 'time' : 'both';
    if (kind === 'both' && !(value instanceof QDateTime))
      wrong('a number, a QDate, a QTime or a QDateTime', value, 'QLocale.toString()');
    return writeDate(readingOf(value as QDate), this.#format(format, kind), kind, this.#data.dates());
  }

  // Numbers

  numberOptions(): number {
    return this.#options;
  }
  setNumberOptions(options: number): void {
    this.#options = options;
  }

  decimalPoint(): string {
    return this.#data.numbers().signs.decimal;
  }
  groupSeparator(): string {
    return this.#data.numbers().signs.group;
  }
  negativeSign(): string {
    return this.#data.numbers().signs.minus;
  }
  positiveSign(): string {
    return this.#data.numbers().signs.plus;
  }
  /** The percent sign. */
  percent(): string {
    return this.#data.numbers().signs.percent;
  }
  /** The sign before an exponent, as the E of 1E6. */
  exponential(): string {
    return this.#data.numbers().signs.exponent;
  }
  zeroDigit(): string {
    return this.#data.numbers().digits[0];
  }

  /** Reads a number as the locale writes it. Gives the number, and whether the text was one. */
  toDouble(text: string): Parsed {
    const number = this.#data.numbers().read(text, false, this.#options);
    return [Number(number ?? 0), number !== undefined];
  }

  toFloat(text: string): Parsed {
    const [value, ok] = this.toDouble(text);
    const single = Math.fround(value);
    return [single, ok && Number.isFinite(single) === Number.isFinite(value) && !single === !value];
  }

  toShort(text: string): Parsed {
    return this.#toWhole(text, -(2 ** 15), 2 ** 15);
  }
  toUShort(text: string): Parsed {
    return this.#toWhole(text, 0, 2 ** 16);
  }
  toInt(text: string): Parsed {
    return this.#toWhole(text, -(2 ** 31), 2 ** 31);
  }
  toUInt(text: string): Parsed {
    return this.#toWhole(text, 0, 2 ** 32);
  }
  /** It fails from 2⁵³ on, where a number would lose digits. So do the other long forms. */
  toLongLong(text: string): Parsed {
    return this.#toWhole(text, 1 - 2 ** 53, 2 ** 53);
  }
  toULongLong(text: string): Parsed {
    return this.#toWhole(text, 0, 2 ** 53);
  }
  toLong(text: string): Parsed {
    return this.toLongLong(text);
  }
  toULong(text: string): Parsed {
    return this.toULongLong(text);
  }

  currencySymbol(format = 1): string {
    return this.#data.currency(format);
  }

  /** By default with the territory's own symbol, and the decimals that its currency has. */
  toCurrencyString(value: number, symbol = '', precision = -1): string {
    const amount = this.toString(Math.abs(value), 'f', precision < 0 ? this.#data.currencyDecimals() : precision);
    const shown = symbol || this.currencySymbol() || this.currencySymbol(0);
    return withCurrency(this.#data.tag, amount, shown, value < 0 ? this.negativeSign() : '');
  }

  /** Such as "1.18 MiB". */
  formattedDataSize(bytes: number, precision = 2, format = 0): string {
    const base = format & 1 ? 1000 : 1024;
    let power = 0;
    while (power < 6 && Math.abs(bytes) >= base ** (power + 1)) power++;
    const number = this.toString(bytes / base ** power, 'f', Math.min(precision, 3 * power));
    return `${number} ${this.#data.sizeUnit(power, !(format & 2))}`;
  }

  // Dates and times

  /** As it stands in a date, where some languages inflect it. Months and days count from 1. */
  monthName(month: number, format = 0): string {
    return this.#data.dates().namesOf('month', format, true)[month - 1] ?? '';
  }
  /** The name as a heading has it, which some languages spell otherwise than in a date. */
  standaloneMonthName(month: number, format = 0): string {
    return this.#data.dates().namesOf('month', format, false)[month - 1] ?? '';
  }
  dayName(day: number, format = 0): string {
    return this.#data.dates().namesOf('weekday', format, true)[day - 1] ?? '';
  }
  standaloneDayName(day: number, format = 0): string {
    return this.#data.dates().namesOf('weekday', format, false)[day - 1] ?? '';
  }

  amText(): string {
    return this.#data.dates().names('Ap')[0];
  }
  pmText(): string {
    return this.#data.dates().names('Ap')[1];
  }

  firstDayOfWeek(): DayOfWeek {
    return (this.#data.isC ? 1 : weekInfoOf(this.#data.tag).firstDay) as DayOfWeek;
  }

  /** The working days. */
  weekdays(): DayOfWeek[] {
    const { weekend } = weekInfoOf(this.#data.tag);
    return ([1, 2, 3, 4, 5, 6, 7] as const).filter((day) => !weekend.includes(day));
  }

  dateFormat(format = 0): string {
    return this.#data.dates().format('date', format);
  }
  timeFormat(format = 0): string {
    return this.#data.dates().format('time', format);
  }
  dateTimeFormat(format = 0): string {
    return `${this.dateFormat(format)} ${this.timeFormat(format)}`;
  }

  /** A year of two digits is one of the hundred from `baseYear` on. Text that does not fit gives an invalid date. */
  toDate(text: string, format?: Format, baseYear?: number): QDate {
    return dateAt(this.#read(text, format, 'date', baseYear).moment);
  }
  toTime(text: string, format?: Format): QTime {
    return timeAt(this.#read(text, format, 'time').moment);
  }
  toDateTime(text: string, format?: Format, baseYear?: number): QDateTime {
    return dateTimeAt(this.#read(text, format, 'both', baseYear));
  }

  #toWhole(text: string, least: number, limit: number): Parsed {
    const value = Number(this.#data.numbers().read(text, true, this.#options));
    return value >= least && value < limit ? [value + 0, true] : [0, false];
  }

  #format(format: Format = FormatType.LongFormat, kind: Kind): string {
    if (typeof format === 'string') return format;
    return kind === 'both' ? this.dateTimeFormat(format) : this.#data.dates().format(kind, format);
  }

  #read(text: string, format: Format | undefined, kind: Kind, baseYear?: number): Reading {
    return readDate(text, this.#format(format, kind), kind, this.#data.dates(), baseYear);
  }
}

declare module '../../util/optional-classes.js' {
  interface OptionalClasses {
    QLocale: typeof QLocale;
  }
}

optionalClasses.QLocale = QLocale;
