/** Qt's names of the keys that type nothing, in runs of consecutive codes from 0x1000000 + the given offset. */
const RUNS: Record<number, string> = {
  0x0:
    'Esc,Tab,Backtab,Backspace,Return,Enter,Ins,Del,Pause,Print,SysReq,Clear,,,,,Home,End,Left,Up,Right,' +
    'Down,PgUp,PgDown',
  0x20: 'Shift,Control,Meta,Alt,CapsLock,NumLock,ScrollLock',
  0x55: 'Menu,,,Help',
  0x61: 'Back,Forward,Stop,Refresh',
  0x70: 'Volume Down,Volume Mute,Volume Up,Bass Boost,Bass Up,Bass Down,Treble Up,Treble Down',
  0x80: 'Media Play,Media Stop,Media Previous,Media Next,Media Record,Media Pause,Toggle Media Play/Pause',
  0x90: 'Home Page,Favorites,Search,Standby,Open URL',
  0xa0:
    'Launch Mail,Launch Media,Launch (0),Launch (1),Launch (2),Launch (3),Launch (4),Launch (5),' +
    'Launch (6),Launch (7),Launch (8),Launch (9),Launch (A),Launch (B),Launch (C),Launch (D),Launch (E),' +
    'Launch (F),Monitor Brightness Up,Monitor Brightness Down,Keyboard Light On/Off,' +
    'Keyboard Brightness Up,Keyboard Brightness Down,Power Off,Wake Up,Eject,Screensaver,WWW,Memo,' +
    'LightBulb,Shop,History,Add Favorite,Hot Links,Adjust Brightness,Finance,Community,Media Rewind,' +
    'Back Forward,Application Left,Application Right,Book,CD,Calculator,To-do list,Clear Grab,Close,Copy,' +
    'Cut,Display,DOS,Documents,Spreadsheet,Browser,Game,Go,iTouch,Logoff,Market,Meeting,Keyboard Menu,' +
    'Menu PB,My Sites,News,Home Office,Option,Paste,Phone,Calendar,Reply,Reload,Rotate Windows,' +
    'Rotation PB,Rotation KB,Save,Send,Spellchecker,Split Screen,Support,Task Panel,Terminal,Tools,Travel,' +
    'Video,Word Processor,XFer,Zoom In,Zoom Out,Away,Messenger,WebCam,Mail Forward,Pictures,Music,Battery,' +
    'Bluetooth,Wireless,Ultra Wide Band,Media Fast Forward,Audio Repeat,Audio Random Play,Subtitle,' +
    'Audio Cycle Track,Time,Hibernate,View,Top Menu,Power Down,Suspend,Adjust contrast,Launch (G),' +
    'Launch (H),Touchpad Toggle,Touchpad On,Touchpad Off,Microphone Mute,Red,Green,Yellow,Blue,Channel Up,' +
    'Channel Down,Guide,Info,Settings,Microphone Volume Up,Microphone Volume Down,,New,Open,Find,Undo,' +
    'Redo',
  0x1121:
    'Kanji,Muhenkan,Henkan,Romaji,Hiragana,Katakana,Hiragana Katakana,Zenkaku,Hankaku,Zenkaku Hankaku,' +
    'Touroku,Massyo,Kana Lock,Kana Shift,Eisu Shift,Eisu toggle,Hangul,Hangul Start,Hangul End,' +
    'Hangul Hanja,Hangul Jamo,Hangul Romaja,Code input,Hangul Jeonja,Hangul Banja,Hangul PreHanja,' +
    'Hangul PostHanja,,Multiple Candidate,Previous Candidate,Hangul Special',
  0x10000: 'Select,Yes,No',
  0x20001: 'Cancel,Printer,Execute,Sleep,Play,Zoom,,,,Exit',
  0x100000:
    'Context1,Context2,Context3,Context4,Call,Hangup,Flip,Toggle Call/Hangup,Voice Dial,' + 'Last Number Redial',
  0x100020: 'Camera Shutter,Camera Focus',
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

learn('Space', 32);
for (let number = 1; number <= 35; number++) learn(`F${number}`, 0x100002f + number);
for (const [offset, run] of Object.entries(RUNS)) {
  run.split(',').forEach((name, step) => name && learn(name, 0x1000000 + Number(offset) + step));
}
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
