// The standard buttons, their roles, and the order in which each platform puts the roles.
import type { ValueOf } from '../../util/types.js';

export const ButtonRole = {
  InvalidRole: -1,
  AcceptRole: 0,
  RejectRole: 1,
  DestructiveRole: 2,
  ActionRole: 3,
  HelpRole: 4,
  YesRole: 5,
  NoRole: 6,
  ResetRole: 7,
  ApplyRole: 8,
} as const;
export type ButtonRole = ValueOf<typeof ButtonRole>;

export const StandardButton = {
  NoButton: 0,
  Ok: 0x400,
  Save: 0x800,
  SaveAll: 0x1000,
  Open: 0x2000,
  Yes: 0x4000,
  YesToAll: 0x8000,
  No: 0x10000,
  NoToAll: 0x20000,
  Abort: 0x40000,
  Retry: 0x80000,
  Ignore: 0x100000,
  Close: 0x200000,
  Cancel: 0x400000,
  Discard: 0x800000,
  Help: 0x1000000,
  Apply: 0x2000000,
  Reset: 0x4000000,
  RestoreDefaults: 0x8000000,
} as const;
export type StandardButton = number;

export const ButtonLayout = { WinLayout: 0, MacLayout: 1, KdeLayout: 2, GnomeLayout: 3, AndroidLayout: 4 } as const;
export type ButtonLayout = ValueOf<typeof ButtonLayout>;

/** From Ok to RestoreDefaults. */
const TEXTS =
  'OK,Save,Save All,Open,&Yes,Yes to &All,&No,N&o to All,Abort,Retry,Ignore,Close,Cancel,Discard,Help,Apply,Reset,Restore Defaults';
const ROLES = '000055661001124877';

/** The English text and the role of one standard button. Nothing for any other number. */
export function standardButtonFacts(button: StandardButton): { text: string; role: ButtonRole } | undefined {
  const index = Math.log2(button / StandardButton.Ok);
  return ROLES[index] ? { text: TEXTS.split(',')[index], role: Number(ROLES[index]) as ButtonRole } : undefined;
}

/**
 * By layout, a row's order and a column's. A digit is a role, `+` the accepting buttons after the first, and `~` the
 * spare room.
 */
const ORDERS = [
  ['7~50+263184', '350+261874~'],
  ['4783~2+1065', '5601+2~3874'],
  ['47~5630+821', '0+8356~7214'],
  ['47~382+1065', '5601+283~74'],
  ['472~38+1605', '3506+1827~4'],
];

/** The buttons in their order, with null for the spare room. */
export function arrange<T>(roles: ReadonlyMap<T, ButtonRole>, layout: ButtonLayout, vertical: boolean): (T | null)[] {
  const withRole = (role: number): T[] => [...roles.keys()].filter((button) => roles.get(button) === role);
  const order = ORDERS[layout][Number(vertical)];
  // These layouts fill a row from its far end.
  const fromTheEnd = !vertical && layout !== ButtonLayout.WinLayout && layout !== ButtonLayout.KdeLayout;
  return [...order].flatMap((mark, index): (T | null)[] => {
    if (mark === '~') return [null];
    const all = withRole(mark === '+' ? ButtonRole.AcceptRole : Number(mark));
    const buttons = mark === '+' ? all.slice(1) : mark === '0' ? all.slice(0, 1) : all;
    return fromTheEnd && index > order.indexOf('~') && mark !== '3' ? buttons.reverse() : buttons;
  });
}
