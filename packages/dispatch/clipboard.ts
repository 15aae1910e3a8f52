// The system's clipboard as far as browsers allow it, backed by the last thing copied in the page.
import type { QMimeData } from '../models/mime-data.js';
import * as Qt from '../core/qt.js';
import type { QKeyEvent } from './events/key-event.js';
import { ALT, CTRL, META } from './keys/chord.js';

export interface Clip {
  text: string;
  html?: string;
  /** All the formats, where QClipboard has set or read them. */
  data?: QMimeData;
}

let lastCopy: Clip = { text: '' };
/** What is being pasted, where that is known without asking the browser. */
let atHand: Clip | undefined;
let isOwn = false;
let changed: (() => void) | undefined;

export const knownClip = (): Clip => lastCopy;
export const isOwnClip = (): boolean => isOwn;

export function watchClip(watcher: () => void): void {
  changed = watcher;
}

/** Notes what the browser has given. The page's own copy has more formats, so it stays if this is only its echo. */
export function keepClip(clip: Clip, isNew = false): Clip {
  const lines = ({ text }: Clip): string => text.replaceAll('\r\n', '\n');
  const addsHtml = clip.html && !lastCopy.html;
  // Pictures and files cannot be compared.
  const isOpaque = clip.data?.hasImage() || clip.data?.hasFiles();
  if (!isNew && !isOpaque && !addsHtml && lines(clip) === lines(lastCopy)) return lastCopy;
  [lastCopy, isOwn] = [clip, false];
  changed?.();
  return clip;
}

export function writeClipboard(clip: Clip): void {
  let written = false;
  const write = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', clip.text);
    if (clip.html) event.clipboardData?.setData('text/html', clip.html);
    event.preventDefault();
    written = true;
  };
  [lastCopy, isOwn] = [clip, true];
  addEventListener('copy', write, true);
  document.execCommand('copy');
  removeEventListener('copy', write, true);
  // A refusal loses nothing: the page can still paste its last copy.
  if (!written) navigator.clipboard?.writeText(clip.text).catch(() => {});
  changed?.();
}

/** Gives `use` the clipboard: at once inside `pasteByKey()` and `pasteByEvent()`, else once the browser has answered. */
export async function readClipboard(use: (clip: Clip) => void): Promise<void> {
  if (atHand) return use(atHand);
  const text = await navigator.clipboard?.readText().catch(() => undefined);
  use(text === undefined ? lastCopy : keepClip({ text }));
}

function pasteNow(clip: Clip | undefined, paste: () => unknown): void {
  atHand = clip;
  try {
    paste();
  } finally {
    atHand = undefined;
  }
}

/** The command for a paste key. The browser answers its own paste keys with a `paste` event, which needs no permission. */
export function pasteByKey(event: QKeyEvent, paste: () => unknown): void {
  const chord = event.keyCombination();
  const isBrowsers =
    chord === (CTRL | Qt.Key.Key_V) || (event.key() === Qt.Key.Key_Insert && !(chord & (CTRL | ALT | META)));
  const isReal = event.nativeEvent()?.isTrusted;
  if (isReal && isBrowsers) event.acceptForBrowser();
  else pasteNow(isReal ? undefined : lastCopy, paste);
}

/** Answers the browser's `paste` event by calling `paste`, in which `readClipboard()` has the event's data. */
export function pasteByEvent(event: ClipboardEvent, paste: () => unknown): void {
  const data = event.clipboardData;
  event.preventDefault();
  const clip = { text: data?.getData('text/plain') ?? '', html: data?.getData('text/html') };
  keepClip(clip);
  pasteNow(clip, paste);
}
