"""Dates, times and time zones, and what locales make of them and of numbers. No step depends on the local time zone."""

import json
from random import Random

from .mixes import Steps
from .table import family

DATE = "new QDate({1971..2036}, {1..12}, {1..30})"
ANY_DATE = "new QDate({-2,-1,0,1,99,1582,1900,2000,2020,2021,2024,9999,10000}, {1,2,2,12,13}, {1,3,28,29,31})"
TIME = "new QTime({0..23}, {0..59}, {0..59}, {0,0,5,40,500,999})"
ZONE = 'QTimeZone.{utc(),fromSecondsAheadOfUtc(3600),fromSecondsAheadOfUtc(-16200),fromSecondsAheadOfUtc(45900)}'
STANDARD = "Qt.DateFormat.{TextDate,ISODate,ISODateWithMs,RFC2822Date}"
DATE_FORMAT = "{d,dd,ddd d,dddd dd}{.,/, }{M,MM,MMM,MMMM}{-, 'of' , }{yy,yyyy}"
TIME_FORMAT = "{h,hh,H,HH}:{m,mm}{,:s,:ss,:ss.z,:ss.zzz}{,, AP, ap, A}"
SHOWN = "toString(Qt.DateFormat.ISODateWithMs)"
NAMES = "C,en_US,en_GB,de_DE,de_AT,fr_FR,es_ES,it_IT,nl_NL,pt_BR,pl_PL,ru_RU,sv_SE,tr_TR,ja_JP,zh_CN,hi_IN,ar_EG"
LOCALE = f'l = new QLocale("{{{NAMES}}}")'
NUMBER = "{,-}{0,7,12,999,1234,56789,1234567,987654321}.{5,25,125,004,00007,999}"


def damaged(rng: Random, text: str) -> str:
    if rng.random() < 0.5:
        at = rng.randint(0, len(text))
        text = text[:at] + rng.choice(["", "0", "9", " ", "-", ":", "x"]) + text[at + rng.randint(0, 1):]
    return json.dumps(text)


def standard_texts(rng: Random) -> Steps:
    texts = {
        "ISODate": ["2024-02-29", "2023-12-31T24:00:00Z", "2021-07-04T08:09:10.1239+05:30", "2021-07-04 08:09-0800", "2021/07/04T08:09,5+02", "2021-07-04T08Z"],
        "TextDate": ["Thu Mar 5 2020", "Thu Mar 5 01:02:03 2020 GMT", "Wed Mar 4 23:32:03.5 2020 GMT-0130", "Sat Dec 12 2020 10:20 UTC+0100"],
        "RFC2822Date": ["Thu, 05 Mar 2020 01:02:03 +0100", "5 Mar 2020 01:02 -0530", "Thu Mar 5 01:02:03 2020 +0000", "05 Mar 2020"]}
    for _ in range(8):
        name = rng.choice(list(texts))
        text, kind = damaged(rng, rng.choice(texts[name])), f"Qt.DateFormat.{name}"
        yield f"? [QDate.fromString({text}, {kind}), QDateTime.fromString({text}, {kind}).{SHOWN}]"
        text = damaged(rng, rng.choice(["08:09", "23:59:59.9996", "08:09:10,25", "24:00:00"]))
        yield f"? QTime.fromString({text}, Qt.DateFormat.{rng.choice(['ISODate', 'TextDate'])}).{SHOWN}"


def number_texts(rng: Random) -> Steps:
    name, group, point = rng.choice([("C", ",", "."), ("en_US", ",", "."), ("de_DE", ".", ","), ("fr_FR", " ", ","), ("es_ES", ".", ","), ("hi_IN", ",", ".")])
    yield f'l = new QLocale("{name}")'
    for _ in range(12):
        if rng.random() < 0.2:
            yield f"l.setNumberOptions(QLocale.NumberOption.Reject{rng.choice(['GroupSeparator', 'LeadingZeroInExponent', 'TrailingZeroesAfterDot'])})"
        plain = rng.choice(["", "", "-", "+", " "]) + rng.choice(["", "0", "12", "40000", "1,234", "12,345", "1,234,567", "12,34,567", "3000000000"]) + rng.choice(["", "", ".", ".5", ".250", "e3", ".5E-02"])
        text = damaged(rng, plain.translate({44: group, 46: point}))
        yield f"? [l.toDouble({text}), l.to{rng.choice(['Int', 'UInt', 'Short', 'UShort', 'LongLong'])}({text})]"


FAMILIES = {
    "dates": family(f"d = {DATE}; t = {TIME}", "", f"d, d.isValid(), d.dayOfWeek(), d.dayOfYear(), d.daysInYear(), d.weekNumber()[0], t.{SHOWN}", f"""
d = {ANY_DATE}
d = QDate.fromJulianDay({{1721000..2500000}}); ? d.toJulianDay()
? d.setDate({{1990..2030}}, {{1..12}}, {{27..31}})
d = d.add{{Days,Months,Years}}({{-400..400}})
? new QDate({{1990..2030}}, 1, 1).addDays({{-4..4}}).weekNumber()
? [d.getDate(), d.daysInMonth(), d.daysTo({DATE}), QDate.isLeapYear({{-5,-1,0,1900,2000,2023,2024}})]
? [d.toString({STANDARD}), t.toString({STANDARD})]
? [d.toString("{DATE_FORMAT} h"), t.toString("{TIME_FORMAT} d")]
f = "{DATE_FORMAT}"; ? QDate.fromString({DATE}.toString(f), f, {{1900,1950,2000}})
f = "{TIME_FORMAT}"; ? QTime.fromString(t.toString(f), f).{SHOWN}
? t.setHMS({{0..24}}, {{0..60}}, {{0..60}}, {{0..999}})
t = QTime.fromMSecsSinceStartOfDay({{0..86399999}}); ? [t.msecsSinceStartOfDay(), t.msecsTo({TIME}), t.secsTo({TIME})]
t = t.add{{M,}}Secs({{-99999..99999}})"""),
    "date-times": family(f"m = new QDateTime({DATE}, {TIME}, {ZONE})", "", f"m.{SHOWN}, m.toMSecsSinceEpoch(), m.toSecsSinceEpoch(), m.offsetFromUtc(), m.timeSpec()", f"""
m = QDateTime.from{{M,}}SecsSinceEpoch({{-999999999..1999999999}}, {ZONE})
m = m.add{{MSecs,Secs,Days,Months}}({{-400..400}})
m = m.{{toUTC(),toOffsetFromUtc(-7200),toTimeSpec(Qt.TimeSpec.UTC)}}
m = m.toTimeZone({ZONE})
m = new QDate({{1971..2036}}, {{1..12}}, {{1..28}}).{{start,end}}OfDay({ZONE})
m.setTimeZone({ZONE})
m.setOffsetFromUtc({{-12..12}} * 1800)
m.setDate(new QDate({{1971..2036}}, {{1..12}}, {{1..28}}))
m.setTime({TIME})
m.set{{M,}}SecsSinceEpoch({{0..1999999999}})
o = new QDateTime({DATE}, {TIME}, {ZONE}); ? [m.daysTo(o), m.secsTo(o), m.msecsTo(o), m < o]
f = {STANDARD}; ? [m.toString(f), QDateTime.fromString(m.toString(f), f).{SHOWN}]
f = "yyyy-MM-dd {TIME_FORMAT} {{t,tt,ttt}}"; ? [m.toString(f), QDateTime.fromString(m.toString(f), f).{SHOWN}]
? [m.timeZoneAbbreviation(), m.isDaylightTime(), m.timeZone().fixedSecondsAheadOfUtc(), m.timeRepresentation().isUtcOrFixedOffset()]"""),
    "time-zones": family('z = zone("{Europe/Berlin,America/New_York,Europe/London,Australia/Sydney}"); m = QDateTime.fromSecsSinceEpoch(1700000000, z)', "",
                         f"m.{SHOWN}, m.isDaylightTime(), m.timeZoneAbbreviation(), z.standardTimeOffset(m), z.daylightTimeOffset(m), z.offsetFromUtc(m)", f"""
m = new QDateTime(new QDate(2024, {{3,10}}, {{10,27,31,6}}), new QTime({{1,2}}, 30), z, QDateTime.TransitionResolution.{{RelativeToBefore,RelativeToAfter,PreferBefore,PreferAfter,PreferStandard,PreferDaylightSaving}})
m = new QDateTime(new QDate(2024, {{4,11}}, {{3,7}}), new QTime({{1,2}}, 30), z)
m = m.addSecs({{-4..4}} * 1800)
m = m.add{{Days,Months}}({{-7..7}})
m = m.date().{{start,end}}OfDay(z)
? [m.toString({STANDARD}), m.toUTC().{SHOWN}]"""),
    "standard-date-texts": standard_texts,
    "number-texts": number_texts,
    "locale-names": family(LOCALE, "", "l.name(), l.bcp47Name(), l.language(), l.script(), l.territory(), l.textDirection(), l.measurementSystem()", """
l = new QLocale("{de,en,fr,pt,es,zh,sr,ar,he,no,uz,xx}{,,_CH,-US,_TW,_BR,-Latn,_Hant_HK,_DE.UTF-8,-419,_ZZ}")
l = new QLocale(QLocale.Language.{German,French,Chinese,Serbian,Persian,C,Swahili}, QLocale.Country.{AnyTerritory,Switzerland,Taiwan,Canada,Kenya})
l = new QLocale(QLocale.Language.{Chinese,Serbian,English}, QLocale.Script.{Any,Latin,TraditionalHan}Script, QLocale.Country.{AnyTerritory,HongKong,Montenegro})
? [QLocale.languageToString(l.language()), QLocale.territoryToString(l.territory()), QLocale.scriptToString(l.script())]
? [QLocale.territoryToCode(l.territory()), QLocale.scriptToCode(l.script()), QLocale.codeToTerritory("{de,US,419,zz}"), QLocale.codeToScript("{Latn,cyrl,x}")]
? [l.uiLanguages(), l.quoteString("a", QLocale.QuotationStyle.{Standard,Alternate}Quotation)]"""),
    "locale-numbers": family(LOCALE, "", "l.numberOptions()", f"""
? l.toString({{,-}}{{0,12,1234,12345,1234567890}})
? l.toString({NUMBER}, "{{f,e,g,E,G}}", {{0..8}})
? l.toString({NUMBER}{{,e-7,e12}}, "{{f,e,g}}", -128)
? l.toDouble(l.toString({NUMBER}, "{{f,e,g}}", 5))
l.setNumberOptions(QLocale.NumberOption.{{DefaultNumberOptions,OmitGroupSeparator,OmitLeadingZeroInExponent,IncludeTrailingZeroesAfterDot}})
? [l.decimalPoint(), l.groupSeparator(), l.negativeSign(), l.positiveSign(), l.percent(), l.exponential(), l.zeroDigit()]
? [l.toCurrencyString({NUMBER}), l.toCurrencyString({NUMBER}, "¤", {{0..3}})]
? l.currencySymbol(QLocale.CurrencySymbolFormat.Currency{{IsoCode,Symbol,DisplayName}})
? l.formattedDataSize({{0,999,1000,1024,1234567,98765432101}}, {{0..4}}, QLocale.DataSizeFormat.DataSize{{Iec,Traditional,SI}}Format)"""),
    "locale-dates": family(LOCALE, "", "l.firstDayOfWeek()", f"""
? l.{{month,standaloneMonth}}Name({{1..12}}, QLocale.FormatType.{{Long,Short}}Format)
? l.{{day,standaloneDay}}Name({{1..7}}, QLocale.FormatType.{{Long,Short,Narrow}}Format)
? [l.weekdays(), l.amText(), l.pmText(), l.nativeLanguageName(), l.nativeTerritoryName()]
? [l.createSeparatedList(["a", "b", "c"]), l.toUpper("title"), l.toLower("TITLE")]
? l.{{date,time,dateTime}}Format(QLocale.FormatType.{{Long,Short}}Format)
f = QLocale.FormatType.{{Long,Short}}Format; s = l.toString({DATE}, f); ? [s, l.toDate(s, f, 1950)]
f = QLocale.FormatType.ShortFormat; s = l.toString({TIME}, f); ? [s, l.toTime(s, f).{SHOWN}]
f = "{DATE_FORMAT} {TIME_FORMAT} tt"; s = l.toString(new QDateTime({DATE}, {TIME}, {ZONE}), f); ? s"""),
}
