/** Qt's names of keys that type nothing, in runs of consecutive codes from 0x1000000 + the given offset. */
export type NameRuns = Record<number, string>;

const COMMON_KEYS: NameRuns = {
  0x0:
    'Esc,Tab,Backtab,Backspace,Return,Enter,Ins,Del,Pause,Print,SysReq,Clear,,,,,Home,End,Left,Up,Right,' +
    'Down,PgUp,PgDown',
  0x20: 'Shift,Control,Meta,Alt,CapsLock,NumLock,ScrollLock',
  0x55: 'Menu,,,Help',
  0x61: 'Back,Forward,Stop,Refresh',
  0x70: 'Volume Down,Volume Mute,Volume Up',
  0x80: 'Media Play,Media Stop,Media Previous,Media Next,Media Record,Media Pause,Toggle Media Play/Pause',
  0x90: 'Home Page,Favorites,Search',
  0xa0: 'Launch Mail',
  0xcf: 'Copy,Cut',
  0xe2: 'Paste',
};

/** What people, browsers and macOS menus call some keys. */
const ALIASES =
  'Escape=Esc,⎋=Esc,Insert=Ins,Delete=Del,⌦=Del,⌫=Backspace,↵=Return,↩=Return,⏎=Return,⌤=Enter,⇥=Tab,⇤=Backtab,' +
  'Page Up=PgUp,⇞=PgUp,Page Down=PgDown,PgDn=PgDown,⇟=PgDown,↖=Home,↘=End,←=Left,↑=Up,→=Right,↓=Down,Ctrl=Control,' +
  'Caps Lock=CapsLock,Num Lock=NumLock,Scroll Lock=ScrollLock,Print Screen=Print,Context Menu=Menu,' +
  'MediaPlayPause=Toggle Media Play/Pause';

const names = new Map<number, string>();
const codes = new Map<string, number>([
  ['plus', 43],
  ['minus', 45],
  ['comma', 44],
]);

function learn(name: string, code: number): void {
  const lower = name.toLowerCase();
  codes.set(lower, code).set(lower.replaceAll(' ', ''), code);
  if (!names.has(code)) names.set(code, name);
}

export function learnKeyNames(runs: NameRuns): void {
  for (const [offset, run] of Object.entries(runs)) {
    run.split(',').forEach((name, step) => name && learn(name, 0x1000000 + Number(offset) + step));
  }
}

learn('Space', 32);
for (let number = 1; number <= 35; number++) learn(`F${number}`, 0x100002f + number);
learnKeyNames(COMMON_KEYS);
for (const pair of ALIASES.split(',')) {
  const [alias, name] = pair.split('=');
  learn(alias, namedKey(name)!);
}

export function keyName(key: number): string | undefined {
  return names.get(key);
}

export function keyNames(): Iterable<[key: number, name: string]> {
  return names;
}

/** The key of that name, in any letter case. */
export function namedKey(name: string): number | undefined {
  return codes.get(name.toLowerCase());
}

/** The key that types `char`: its upper case, unless that leaves Latin-1 or takes two letters (ÿ, ß). */
export function characterKey(char: string): number {
  const code = char.codePointAt(0)!;
  const upper = char.toUpperCase();
  const upperCode = upper.codePointAt(0)!;
  return upper.length > char.length || (code < 256 && upperCode > 255) ? code : upperCode;
}
