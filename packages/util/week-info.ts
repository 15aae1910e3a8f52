import { browserLocale } from './page-locale.js';

/** Days count from 1 for Monday to 7 for Sunday. */
export interface WeekInfo {
  firstDay: number;
  weekend: number[];
}

const FROM_SUNDAY =
  'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW';
const FROM_SATURDAY = 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY';
const FREE_ON_FRIDAY = 'BH DZ EG IL IQ JO KW LY OM QA SA SD SY YE';

/** The lists of territories serve where the browser does not tell. */
export function weekInfoOf(tag: string | undefined): WeekInfo {
  const locale = new Intl.Locale(tag ?? browserLocale());
  const known = locale as { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo };
  const isIn = (territories: string): boolean => territories.includes(locale.maximize().region ?? '?');
  return (
    known.getWeekInfo?.() ??
    known.weekInfo ?? {
      firstDay: isIn(FROM_SUNDAY) ? 7 : isIn(FROM_SATURDAY) ? 6 : 1,
      weekend: isIn(FREE_ON_FRIDAY) ? [5, 6] : isIn('IN UG') ? [7] : [6, 7],
    }
  );
}
