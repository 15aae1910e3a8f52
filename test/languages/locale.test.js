import { expect } from 'chai';
import {
  QCalendarWidget,
  QDate,
  QDateTime,
  QDateTimeEdit,
  QDoubleSpinBox,
  QDoubleValidator,
  QLocale,
  QRegularExpression,
  QRegularExpressionMatch,
  Qt,
  QTime,
  QValidator,
  QWidget,
} from 'cutelit';
import { owned } from '../support/page.js';

let seed;
const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
const pick = (choices) => choices[random(choices.length)];
const NAMES = 'C en_US en_IN de_CH fr_FR es_ES sv_SE ru_RU fi_FI he_IL ar_EG fa_IR bn_BD ja_JP ko_KR th_TH'.split(' ');

beforeEach(() => (seed = 19));

describe('QLocale', () => {
  it('reaches the widgets inside the one that has it, until it is unset', () => {
    const parent = owned(new QWidget(document.body));
    const box = new QDoubleSpinBox(parent);
    box.value = 1.5;
    parent.setLocale(new QLocale(QLocale.Language.German));
    expect([box.text, box.locale.name()]).to.eql(['1,50', 'de_DE']);
    parent.unsetLocale();
    expect(box.text).to.equal('1.50');
  });

  it('serves a validator', () => {
    const validator = new QDoubleValidator();
    validator.setLocale(new QLocale('de_AT'));
    expect([validator.locale(), validator.validate('1,5', 0)[0]]).to.eql(['de-AT', QValidator.State.Acceptable]);
  });

  it('reads back the numbers, dates and times that it writes', () => {
    for (const locale of NAMES.map((name) => new QLocale(name))) {
      for (let round = 0; round < 12; round++) {
        const number = (random(2e9) - 1e9) / 10 ** random(14);
        const text = locale.toString(number, pick(['f', 'e', 'g']), -128);
        expect(locale.toDouble(text), `${locale} ${text}`).to.eql([number, true]);
        const [date, time] = [new QDate(1950, 1, 1).addDays(random(36000)), new QTime(random(24), random(60))];
        const shown = locale.toString(date, round % 2);
        expect(locale.toDate(shown, round % 2, 1950).toJSON(), `${locale} ${shown}`).to.equal(date.toJSON());
        expect(locale.toTime(locale.toString(time, 1), 1).toJSON(), `${locale}`).to.equal(time.toJSON());
      }
    }
  });

  it('gives new locales and widgets the default', () => {
    const before = new QLocale();
    try {
      QLocale.setDefault(new QLocale('fr_CA'));
      const box = owned(new QDoubleSpinBox(document.body));
      expect([new QLocale().name(), box.text]).to.eql(['fr_CA', '0,00']);
      expect(QLocale.system().language()).to.equal(new QLocale(navigator.language).language());
    } finally {
      QLocale.setDefault(before);
    }
  });
});

describe('dates', () => {
  it('are read back from each standard form', () => {
    for (let round = 0; round < 200; round++) {
      const moment = QDateTime.fromSecsSinceEpoch(random(2e9) * 3 - 1e9).toOffsetFromUtc((random(97) - 48) * 900);
      const format = pick(Object.values(Qt.DateFormat));
      const back = QDateTime.fromString(moment.toString(format), format);
      expect([+back, back.offsetFromUtc()], moment.toJSON()).to.eql([+moment, moment.offsetFromUtc()]);
    }
  });

  it('are copied by widgets, and keep their instant in an edit', () => {
    const [calendar, date] = [owned(new QCalendarWidget()), new QDate(2030, 1, 1)];
    calendar.setDateRange(date, date.addDays(9));
    date.setDate(1999, 1, 1);
    calendar.selectedDate.setDate(1999, 1, 1);
    expect([calendar.minimumDate.year(), calendar.selectedDate.year()]).to.eql([2030, 2030]);
    const edit = owned(new QDateTimeEdit());
    edit.dateTime = '2030-06-01T12:00:00+05:30';
    expect(edit.dateTime.toUTC().toJSON()).to.equal('2030-06-01T06:30:00Z');
  });
});

describe('QRegularExpression', () => {
  it("wraps a match of JavaScript's own", () => {
    const match = new QRegularExpressionMatch(/(a)(?<second>a)/d.exec('-aa'));
    expect([match.capturedTexts(), match.capturedStart('second')]).to.deep.equal([['aa', 'a', 'a'], 2]);
    expect(new QRegularExpressionMatch(/x/.exec('')).hasMatch()).to.equal(false);
  });

  const PIECES =
    String.raw`a b . ( ) (?: (?> (?= (?<! (?<n> (?i) [ ] [^ - | * + ? {2} ^ $ \ \1 \b \w \Q \E # & <`.split(' ');

  it('makes of any text a pattern that works in every way, or an error of its own', () => {
    for (let round = 0; round < 3000; round++) {
      const pattern = Array.from({ length: 1 + random(7) }, () => pick(PIECES)).join('');
      const expression = new QRegularExpression(pattern, random(128));
      if (expression.isValid()) {
        expect(expression.toRegExp()).to.be.a('regexp');
        expect([...expression.globalMatch('ab a', 0, random(3))].length, pattern).to.be.below(11);
      } else {
        expect(expression.errorString(), pattern).to.not.match(/^Invalid|^invalid|^nothing/);
        expect(expression.patternErrorOffset(), pattern).to.be.within(0, pattern.length);
      }
      expect(new QRegularExpression(QRegularExpression.escape(pattern), 8).match(pattern).captured()).to.equal(pattern);
    }
  });

  it('finds named groups and partial matches, in a RegExp too', () => {
    for (const pattern of [String.raw`^(?>\d+)-(?<to>\d+)`, /^\d+-(?<to>\d+)/]) {
      const expression = new QRegularExpression(pattern);
      expect(expression.namedCaptureGroups()).to.eql(['', 'to']);
      expect([expression.match('12-34').captured('to'), expression.match('12-34').capturedStart(1)]).to.eql(['34', 3]);
      expect(
        expression.match('12-', 0, QRegularExpression.MatchType.PartialPreferCompleteMatch).hasPartialMatch(),
      ).to.equal(true);
    }
  });
});
