import type { NameRuns } from './key-names.js';

/** The keys of special keyboards. They weigh more than all the others, so they come with QApplication. */
export const RARE_KEYS: NameRuns = {
  0x73: 'Bass Boost,Bass Up,Bass Down,Treble Up,Treble Down',
  0x93: 'Standby,Open URL',
  0xa1:
    'Launch Media,Launch (0),Launch (1),Launch (2),Launch (3),Launch (4),Launch (5),Launch (6),Launch (7),' +
    'Launch (8),Launch (9),Launch (A),Launch (B),Launch (C),Launch (D),Launch (E),Launch (F),' +
    'Monitor Brightness Up,Monitor Brightness Down,Keyboard Light On/Off,Keyboard Brightness Up,' +
    'Keyboard Brightness Down,Power Off,Wake Up,Eject,Screensaver,WWW,Memo,LightBulb,Shop,History,' +
    'Add Favorite,Hot Links,Adjust Brightness,Finance,Community,Media Rewind,Back Forward,' +
    'Application Left,Application Right,Book,CD,Calculator,To-do list,Clear Grab,Close,,,Display,DOS,' +
    'Documents,Spreadsheet,Browser,Game,Go,iTouch,Logoff,Market,Meeting,Keyboard Menu,Menu PB,My Sites,' +
    'News,Home Office,Option,,Phone,Calendar,Reply,Reload,Rotate Windows,Rotation PB,Rotation KB,Save,' +
    'Send,Spellchecker,Split Screen,Support,Task Panel,Terminal,Tools,Travel,Video,Word Processor,XFer,' +
    'Zoom In,Zoom Out,Away,Messenger,WebCam,Mail Forward,Pictures,Music,Battery,Bluetooth,Wireless,' +
    'Ultra Wide Band,Media Fast Forward,Audio Repeat,Audio Random Play,Subtitle,Audio Cycle Track,Time,' +
    'Hibernate,View,Top Menu,Power Down,Suspend,Adjust contrast,Launch (G),Launch (H),Touchpad Toggle,' +
    'Touchpad On,Touchpad Off,Microphone Mute,Red,Green,Yellow,Blue,Channel Up,Channel Down,Guide,Info,' +
    'Settings,Microphone Volume Up,Microphone Volume Down,,New,Open,Find,Undo,Redo',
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
